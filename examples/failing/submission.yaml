# Synthetic data: one specimen failed slit before 200 h.
format: 1
material:
  name: Synthetic PE pipe compound C
  producer: Example Resins
laboratory:
  name: Example Laboratory
specimens: specimens.csv
claims:
  - check: tr3.validation
    hdb: 1600 psi
    temperature: 73 F
