format: 1
id: shifts
title: Time-temperature shift functions
version: "2"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"
  - "Krishnaswamy and Shim, A Review of Service Life Prediction Models for High Density Polyethylene Piping for Nuclear Safety-Related Applications"
  - "Jana JP 916, Jana Mode 3 Shift Functions"

constants:
  popelar_time_rate:
    title: Popelar's time shift, the rate in exp(rate × ΔT), per K
    value: 0.109
    source: Popelar, Kenner and Wooster, as quoted by Walsh and by Krishnaswamy and Shim
    basis: secondary
  popelar_stress_rate:
    title: Popelar's stress shift, the rate in exp(rate × ΔT), per K
    value: 0.0116
    source: Popelar, Kenner and Wooster, as quoted by Walsh and by Krishnaswamy and Shim
    basis: secondary
  mode3_time_energy:
    title: Mode 3 activation energy for time (Q1), J/mol
    value: 55000
    source: Jana JP 916, Jana Mode 3 Shift Functions, equation 1
    basis: primary
  mode3_stress_energy:
    title: Mode 3 activation energy for stress (Q2), J/mol
    value: 10500
    source: Jana JP 916, Jana Mode 3 Shift Functions, equation 2
    basis: primary
  mode3_stress_exponent:
    title: Mode 3 stress exponent (n)
    value: 3.5
    source: Jana JP 916, Jana Mode 3 Shift Functions, equation 3
    basis: primary
  gas_constant:
    title: Gas constant, J/(mol·K)
    value: 8.314
    source: The molar gas constant, to four figures
    basis: unconfirmed

definitions:
  time_at:
    title: A specimen's time, shifted to a temperature by Popelar
    takes: [to, of]
    means: {exponential_shift: of.hours, from: of.temperature, to: to, rate: popelar_time_rate}
  stress_at:
    title: A specimen's stress, shifted to a temperature by Popelar
    takes: [to, of]
    means: {exponential_shift: of.stress, from: of.temperature, to: to, rate: popelar_stress_rate}
