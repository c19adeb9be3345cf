format: 1
material:
  name: Synthetic PE4710 black
component: pipe
specimens: []
claims: []
goal:
  designation: PE4710
  hdb_140f: 1000 psi
# It was written by hand, as:
# format: 1
# material:
#   name: Synthetic PE4710 black
# specimens: []
# claims: []
# goal:
#   designation: PE4710
#   hdb_140f: 1000 psi
