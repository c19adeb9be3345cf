# Synthetic data: both HDBs with their validations, substantiation, and the 0.63 design factor.
format: 1
material:
  name: Synthetic PE4710 black
  producer: Example Resins
  designation: PE4710
  cell_class: PE445574C
  pent: '>2000 h'
  process: extrusion
  formulation: new
laboratory:
  name: Example Laboratory
  test_start: 2024-09-02
  test_end: 2026-02-16
specimens: specimens.csv
claims:
  - {id: hdb-73, check: d2837.hdb, hdb: 1600 psi, temperature: 73 F}
  - {id: validation-73, check: tr3.validation, hdb: 1600 psi, temperature: 73 F}
  - {id: hdb-140, check: d2837.hdb, hdb: 1000 psi, temperature: 140 F}
  - {id: validation-140, check: tr3.validation, hdb: 1000 psi, temperature: 140 F}
  - {id: substantiation, check: tr3.substantiation}
  - {id: design-factor, check: tr3.design_factor, factor: 0.63}
