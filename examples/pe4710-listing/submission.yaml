# Synthetic data: three lots of a PE4710, one tested past 10,000 h and two past 2000 h.
format: 1
material:
  name: Synthetic PE4710 black, three lots
  producer: Example Resins
  designation: PE4710
  cell_class: PE445574C
  pent: '>2000 h'
  compound: SR-4710B
  process: extrusion
  formulation: new
laboratory:
  name: Example Laboratory
  address: 1 Example Road, Example City
  technician: Laboratory technician
  test_start: 2024-09-02
  test_end: 2026-02-16
listing:
  owner: Example Resins
  address: 2 Example Road, Example City
  contact: Quality manager
  request: routine
  statement_by: Laboratory manager
  statement_date: 2026-02-20
specimens: specimens.csv
goal: {designation: PE4710, listing: standard}
