# Synthetic data: a fibreglass pipe under static pressure, with two specimens still running.
format: 1
material:
  name: Synthetic glass-reinforced epoxy pipe
  producer: Example Composites
laboratory:
  name: Example Laboratory
specimens: specimens.csv
claims:
  - {check: d2992.hdb, hdb: 12500 psi, temperature: 23 C, procedure: static, life: 50 years}
