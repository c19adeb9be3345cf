format: 1
id: life
title: Constants of the service life calculators
version: "1"
publications:
  - "Krishnaswamy and Shim, A Review of Service Life Prediction Models for High Density Polyethylene Piping for Nuclear Safety-Related Applications"
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"
  - "PPI TN-16/2008, Rate Process Method for Projecting Performance of Polyethylene Piping Components"

constants:
  coldest:
    title: Lowest temperature for which the calculators give a figure without a warning
    value: 0 C
    source: Our choice; the publications go no lower than ground temperature
    basis: interpretation
  hottest:
    title: Highest temperature at which the models hold
    value: 95 C
    source: Krishnaswamy and Shim, who note a transition in polyethylene above it
    basis: secondary
  least_span:
    title: Least span of test temperatures for a rate process fit
    value: 20 K
    source: PPI TN-16/2008, 3.1
    basis: primary
  gas_constant:
    title: Gas constant as the PENT and crack growth equations print it, kJ/(mol·K)
    value: 0.00831
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_temperature:
    title: Temperature of the PENT test
    value: 80 C
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_k:
    title: Stress intensity of the PENT specimen, MPa·√m
    value: 0.468
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_energy:
    title: Usual activation energy of the PENT correlation, kJ/mol
    value: 90
    source: Krishnaswamy and Shim, equation 9
    basis: secondary
  pent_least_energy:
    title: Lowest reported activation energy, kJ/mol
    value: 85
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_most_energy:
    title: Highest reported activation energy, kJ/mol
    value: 110
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_exponent:
    title: Usual exponent of stress intensity in the PENT correlation
    value: 3
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_least_exponent:
    title: Lowest reported exponent
    value: 2.5
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  pent_most_exponent:
    title: Highest reported exponent
    value: 4
    source: Krishnaswamy and Shim, equation 8
    basis: secondary
  crack_energy:
    title: Activation energy of slow crack growth in one grade, kJ/mol
    value: 104
    source: Krishnaswamy and Shim, equation 10
    basis: secondary
  crack_exponent:
    title: Exponent of stress intensity in slow crack growth in one grade
    value: 3.7
    source: Krishnaswamy and Shim, equation 10
    basis: secondary
  deepest_flaw:
    title: Share of the wall up to which the geometry factor holds
    value: 0.6
    source: The usual polynomial for a single edge crack in tension
    basis: unconfirmed
  example_b:
    title: Rate process coefficient B of one HDPE grade, for stress in MPa
    value: 5649.93
    source: Krishnaswamy and Shim, equation 1
    basis: secondary
  example_c:
    title: Rate process coefficient C of one HDPE grade, for stress in MPa
    value: -748.81
    source: Krishnaswamy and Shim, equation 1
    basis: secondary
  example_stress:
    title: Stress at which that grade's temperature factor is compared
    value: 500 psi
    source: Krishnaswamy and Shim, equation 2
    basis: secondary

tables:
  geometry:
    title: Terms of the geometry factor Y, in powers of flaw depth over wall
    source: The usual polynomial for a single edge crack in tension
    basis: unconfirmed
    columns: [power: number, coefficient: number]
    rows:
      - [0, 1.12]
      - [1, -0.231]
      - [2, 10.55]
      - [3, -21.72]
      - [4, 30.39]
  rules_of_thumb:
    title: Factor on time for each step of temperature
    source: ISO/TR 9080:1992, as described by Walsh
    basis: secondary
    columns: [factor: number, step: temperature difference]
    rows:
      - [2.5, 10 K]
      - [3, 10 K]
  nishio:
    title: Nishio's factors on time for brittle failure between two temperatures
    source: Nishio, as described by Walsh
    basis: secondary
    columns: [factor: number, service: temperature, test: temperature]
    rows:
      - [3000, 20 C, 80 C]
      - [10000, 20 C, 80 C]
