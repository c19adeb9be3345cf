# The table is the example in PPI TN-16/2008, "Rate Process Method for Projecting Performance of
# Polyethylene Piping Components", section 4.0, as it is printed there.
format: 1
material:
  name: The pipe lot of PPI TN-16's example
specimens:
  file: specimens.txt
  defaults: {status: slit}
claims:
  - check: tn16.matrix
  - {check: tn16.projection, temperature: 20 C, pressure: 60 psig, dr: 11, life: 50 years}
