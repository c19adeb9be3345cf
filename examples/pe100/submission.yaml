# Synthetic data: an MRS of 10 MPa from three temperatures.
format: 1
material:
  name: Synthetic PE100 blue
  producer: Example Resins
  designation: PE100
laboratory:
  name: Example Laboratory
specimens: specimens.csv
claims:
  - {check: iso9080.mrs, mrs: 10 MPa}
  - {check: iso9080.extrapolation, temperature: 20 C, life: 50 years, edition: 2012}
