# Synthetic data: six specimens validate the 1600 psi HDB.
format: 1
material:
  name: Synthetic PE pipe compound A
  producer: Example Resins
laboratory:
  name: Example Laboratory
specimens: specimens.csv
claims:
  - check: tr3.validation
    hdb: 1600 psi
    temperature: 73 F
