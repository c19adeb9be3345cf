format: 1
id: common
title: Conventions that every check shares
version: "2"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  temperature_tolerance:
    title: A specimen is at a temperature when its reading is within this of it
    value: 2 K
    source: Usual bath tolerance for sustained pressure tests
    basis: unconfirmed
  temperature_split:
    title: Neighbouring readings this far apart, or further, are different test temperatures
    value: 2 K
    source: Our reading; the publications give nominal temperatures only
    basis: interpretation
  temperature_span:
    title: Readings that span more than this are split at their widest gap
    value: 4 K
    source: Our reading; the publications give nominal temperatures only
    basis: interpretation
  level_width:
    title: A stress level holds the specimens up to this far above its lowest
    value: 2 %
    source: Our reading; the publications give nominal stresses only
    basis: interpretation
  stress_rounding:
    title: Against a table in psi, a specimen's stress is first rounded to this
    value: 1 psi
    source: Our reading; the tables are printed in whole psi
    basis: interpretation
  longest_test:
    title: Hours beyond this are an input error
    value: 60 years
    source: Our reading; polyethylene pipe has not been on test for longer
    basis: interpretation
  clock_slack:
    title: Hours may overrun the end of testing, or the present, by this, as dates often have no time of day
    value: 24 h
    source: Our reading; the publications are silent on records
    basis: interpretation
  clock_share:
    title: They may overrun the end of testing by this share as well, for the timer's error
    value: 1 %
    source: Our reading; the publications are silent on records
    basis: interpretation
  plan_patience:
    title: A plan asks for at most this many times the required hours to make up for early failures
    value: 2
    source: Our choice; it affects plans and no verdict
    basis: interpretation

tables:
  temperature_readings:
    title: Readings that stand for another temperature
    source: PPI TR-3 as tabulated by Walsh, which prints 90 °C as 193 °F
    basis: secondary
    columns: [written: temperature, read_as: temperature]
    rows:
      - [193 F, 90 C]

definitions:
  slits:
    title: The slit failures among these; a mixed failure counts where slits are forbidden
    takes: [of]
    means: {select: of, status: [slit, mixed]}
  possible_slits:
    title: The failures among these that are, or could be, slit
    takes: [of]
    means: {select: of, status: [slit, mixed, failed]}
  own_slits:
    title: The slit failures among these that are in the claim's series
    takes: [of]
    means: {select: {slits: of}, among: specimens}
  doubtful_slits:
    title: The failures of unknown mode among these, and the slits in other series
    takes: [of]
    means: {without: {possible_slits: of}, these: {own_slits: of}}
