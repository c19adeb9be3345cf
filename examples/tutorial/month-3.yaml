# Synthetic data: the compound of docs/tutorial.md, three months into its testing.
format: 1
material:
  name: Synthetic PE4710 black
  producer: Example Resins
  cell_class: PE445574C
  pent: '>2000 h'
laboratory:
  name: Example Laboratory
goal: {designation: PE4710, hdb_140f: 1000 psi}
specimens: month-3.csv
