# Synthetic data.
format: 1
material: {name: Synthetic lot, pent: 500 h}
laboratory: {name: Example Laboratory}
listing: {owner: Example Resins}
specimens:
  file: specimens.csv
  columns: {hours: Lasted}
  defaults: {temperature: 80 C}
  decimal: comma
claims:
  - {check: company.lot_release, stress: 800 psi}
