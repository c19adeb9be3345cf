format: 1
material:
  name: Synthetic PE4710 black
component: pipe
specimens:
- file: ../uploads/2026-12-21-2/month-18.csv
claims: []
goal:
  designation: PE4710
  hdb_140f: 1000 psi
exclusions:
- specimens:
  - X1
  reason: Metal inclusion at the origin
deviations:
- specimens:
  - X1
  reason: Metal inclusion at the origin
  accepted_by: QA department
  reference: NCR 114
