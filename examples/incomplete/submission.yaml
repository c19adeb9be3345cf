# Synthetic data: one specimen is understressed, and the rest have further to run.
format: 1
material:
  name: Synthetic PE pipe compound B
  producer: Example Resins
laboratory:
  name: Example Laboratory
specimens: specimens.csv
claims:
  - check: tr3.validation
    hdb: 1600 psi
    temperature: 73 F
