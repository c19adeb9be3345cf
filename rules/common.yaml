format: 1
id: common
title: Conventions that every check shares
version: "3"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  temperature_tolerance:
    title: Temperature tolerance; a specimen is at a temperature when its reading is within this of it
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
  level_split:
    title: Neighbouring stresses more than this far apart are different levels
    value: 4 %
    source: Our reading; on one manifold, stresses differ as the walls do
    basis: interpretation
  level_span:
    title: Stresses that span more than this are split at their widest gap
    value: 8 %
    source: Our reading; on one manifold, stresses differ as the walls do
    basis: interpretation
  level_width:
    title: In a rule that names no manifold, a level reaches this far above its lowest stress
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
  lone_distance:
    title: A single specimen this far from every other temperature may be a slip of the pen
    value: 5 K
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  stray_errors:
    title: A failure may be a slip of the pen when it is this many standard errors off its line
    value: 5
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  stray_factor:
    title: Its time must also be off by this factor
    value: 10
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  most_strays:
    title: Failures that are looked for together, since each widens the scatter that hides the others
    value: 3
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  stray_share:
    title: No more than this share of a line's failures are looked for together
    value: 25 %
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  stray_among:
    title: Specimens needed before any of them is called lone or stray
    value: 7
    source: Our choice; it gives a query and no verdict
    basis: interpretation
  plan_patience:
    title: A plan asks for at most this many times the required hours to make up for early failures
    value: 2
    source: Our choice; it affects plans and no verdict
    basis: interpretation
  plan_slope:
    title: A plan takes a stress from a line only if its slope of log time on log stress is this or beyond
    value: -10
    source: Our choice; it affects plans and no verdict
    basis: interpretation
  plan_slope_level:
    title: That slope must also differ from zero at this significance level
    value: 0.001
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
  rig_words:
    title: Parts of the test rig, one of which the reason for a test fault names
    source: Our reading; the publications allow a leak at an end closure to be left out
    basis: interpretation
    columns: [word: text]
    rows: [[cap], [seal], [closure], [hose], [gauge], [bath], [power]]
  pipe_rig_words:
    title: Further parts of the rig, where the component on test is pipe
    source: Our reading; a fitting is the specimen itself in any other test
    basis: interpretation
    columns: [word: text]
    rows: [[fitting]]
  pipe_words:
    title: Words by which a reason speaks of the pipe
    source: Our reading; the publications allow no failure of the pipe to be left out
    basis: interpretation
    columns: [word: text]
    rows:
      [[wall], [sidewall], [crack], [slit], [split], [burst], [brittle], [brittleness], [embrittle],
       [ductile], [ductility], [rupture], [fracture], [pinhole], [pin hole], [weld], [fusion], [outlier]]
  elsewhere_words:
    title: Words by which a reason that names the rig may put the fault elsewhere
    source: Our choice; it gives a query and no verdict
    basis: interpretation
    columns: [word: text]
    rows:
      [[away], [beyond], [mid], [middle], [midspan], [centre], [center], [body], [barrel], [mm], [cm],
       [intact], [not at], [not cap], [not the cap], [was tight], [were tight]]
  leak_words:
    title: Words by which a reason says that a specimen lost its water
    source: Our choice; it gives a query and no verdict
    basis: interpretation
    columns: [word: text]
    rows: [[leak], [leakage], [weep], [wept]]

definitions:
  manifold:
    title: How far the stresses of one level may differ
    means: {split_levels: level_split, span: level_span}
  conditions:
    title: The specimens by test temperature and stress level
    takes: [of]
    means: {conditions: of, manifold: manifold}
  members:
    title: The specimens of these conditions or test temperatures
    takes: [groups]
    means: {join: {each: groups, as: group, take: group.specimens}}
  near:
    title: The specimens at a temperature; 73 °F is a little under 23 °C, and hides nothing that 23 °C would find
    takes: [of, at]
    means: {join: [{select: of, at: at}, {select: of, at: {whole_degrees: at}}]}
  short_of:
    title: The unfailed specimens that have not reached a time, and so could still slit before it
    takes: [of, time]
    means: {select: of, failed: no, hours: {under: time}}
  all_slit:
    title: Whether every one of these has failed slit
    takes: [of]
    means: {not: {any: {without: of, these: {slits: of}}}}
  pent_against:
    title: The PENT time; a lower bound that is under the limit says nothing
    takes: [limit]
    means:
      if: {either: [not: material.pent_is_bound, {is: material.pent, at_least: limit}]}
      then: material.pent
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
  speaking_of_the_pipe:
    title: The excluded specimens whose reason speaks of the pipe
    takes: [out]
    means: {reason_names: out, any_of: {each: pipe_words, as: row, take: row.word}}
  naming_the_rig:
    title: The excluded specimens whose reason names a part of the rig, and nothing of the pipe
    takes: [out]
    let:
      always: {each: rig_words, as: row, take: row.word}
      parts: {if: {tested_as: pipe}, then: {join: [always, {each: pipe_rig_words, as: row, take: row.word}]}, else: always}
    means: {without: {reason_names: out, any_of: parts}, these: {speaking_of_the_pipe: out}}
  test_faults:
    title: >-
      The excluded failures with no mode that are declared faults of the test: by their cause, or
      else by their reason, provided that the file counts no other failure with no mode
    takes: [out, counted]
    let:
      no_mode: {select: out, status: [failed]}
      by_cause: {select: no_mode, cause: test}
      by_reason: {without: {naming_the_rig: no_mode}, these: {select: no_mode, cause: pipe}}
    means: {if: {any: {select: counted, status: [failed]}}, then: by_cause, else: {join: [by_cause, by_reason]}}
  pipe_failures:
    title: The excluded failures of the pipe itself, which are all but the test faults
    takes: [out, counted]
    means: {without: {select: out, failed: yes}, these: {test_faults: out, counted: counted}}

  # Queries only: no verdict reads these two.
  is_lone:
    title: Whether a test temperature has one specimen, far from every other
    takes: [bath, baths]
    let:
      distances: {each: {without: baths, these: [bath]}, as: other, take: {distance: other.temperature, from: bath.temperature}}
    means: {all: [{is: {count: bath.specimens}, equals: 1}, {is: {least: distances}, at_least: lone_distance}]}
  strays:
    title: The failures far off the line through the others at their test temperature
    takes: [failures]
    means:
      join:
        each: {keep: {temperatures: failures}, as: bath, where: {is: {count: bath.specimens}, at_least: stray_among}}
        as: bath
        take: {off_the_line: bath.specimens, errors: stray_errors, factor: stray_factor, most: most_strays, share: stray_share}

  # ---- Plans only: no verdict reads this -----------------------------------------------------------
  line_to_aim_by:
    title: A line, if its slope is known well enough for a plan to take a stress from it
    takes: [line]
    means:
      if:
        all:
          - {is: {coefficient: line, name: b}, at_most: plan_slope}
          - {is: {coefficient_p: line, name: b}, under: plan_slope_level}
      then: line

blocks:
  tested_as_pipe:
    all_of:
      - id: pipe
        title: A compound is rated from tests of pipe
        measure: component
        equals: pipe
        otherwise: incomplete
        source: Our reading; PPI TR-3, ASTM D2837 and ISO 9080 describe tests of pipe
        basis: interpretation
        specimens: []
        message: The specimens are pipe.
        if_missed: The component is {observed}, not pipe.
        remedy: Test the compound as pipe. Fittings and joints can be claimed under tn16.

reviews:
  exclusions:
    title: The pass does not depend on excluding failures of the pipe
    put_back: &not_accepted {without: {pipe_failures: excluded, counted: specimens}, these: accepted}
    otherwise: incomplete
    source: Our reading; the publications allow no failure of the pipe to be left out
    basis: interpretation
    message: "It passes only with {found} excluded. With those failures put back: {reason}"
    let:
      no_mode: {select: *not_accepted, status: [failed]}
    remedy: >-
      Count them. [If the test rig was at fault for {no_mode}, and not the pipe, give the exclusion the
      cause 'test'. ]If QA has found that the compound is not at fault, record its acceptance under
      'deviations'.
  deviations:
    title: The pass does not depend on a deviation
    when: {any: accepted}
    put_back: {pipe_failures: excluded, counted: specimens}
    otherwise: warning
    source: Our reading; the publications allow no failure of the pipe to be left out
    basis: interpretation
    message: >-
      The pass of {claims} needs the deviation that excludes {found}. Without it, the outcome is
      {outcome}.
  methods:
    title: The standard method does not fail where another method passes
    checks: [tr3.validation, tr3.substantiation]
    inputs: {method: standard}
    count_in: {join: [specimens, *not_accepted]}
    only_if: fail
    otherwise: warning
    source: Our reading; PPI TR-3 offers each method, and is silent on methods that disagree
    basis: interpretation
    message: >-
      The pass of {claims} is by another method. The standard method fails on the same file, with
      {found}. {reason}
  series:
    title: The pass does not depend on leaving the failures of another series out
    count_in: {join: [{select: specimens, failed: yes}, *not_accepted]}
    otherwise: warning
    source: Our reading; one submission is one compound
    basis: interpretation
    message: >-
      The pass of {claims} depends on the choice of series, which leaves out {found:detail}. With the
      failures of every series counted, the outcome is {outcome}.
  test_faults:
    title: The pass does not depend on a test fault
    put_back: {test_faults: excluded, counted: specimens}
    otherwise: mark
    source: Our reading; a reader should know which exclusions the pass depends on
    basis: interpretation
    message: The pass of {claims} needs the exclusion of {found}.
  repeats:
    title: The pass does not depend on failures that repeat another exactly
    take_out: {repeated: {select: specimens, failed: yes}}
    otherwise: warning
    source: Our reading; a row that was copied looks just like this
    basis: interpretation
    message: >-
      The pass of {claims} needs {found}, which equal another failure in temperature, stress and
      hours, and are possible duplicates.
    remedy: Check them against the test records.
  reason:
    title: No exclusion speaks of the pipe where the record says that the pipe did not fail
    let:
      unfailed: {select: excluded, failed: no}
    ask_about:
      join:
        - speaking_of_the_pipe: {join: [{select: excluded, cause: test}, unfailed]}
        - {select: unfailed, cause: pipe}
    source: Our own check of the records
    basis: interpretation
    message: >-
      The exclusion of {found:reason} speaks of the pipe, but the record says that the test was at
      fault, or that the specimen did not fail.
    remedy: If the pipe failed, its row needs its mode and the cause 'pipe'. If not, reword the reason.
  unclear_reason:
    title: No exclusion without a cause leaves it open whether the pipe failed
    let:
      no_cause: {without: excluded, these: {join: [{select: excluded, cause: test}, {select: excluded, cause: pipe}]}}
      unfailed: {select: no_cause, failed: no}
      explained: {join: [{naming_the_rig: unfailed}, {speaking_of_the_pipe: unfailed}]}
    ask_about:
      join:
        - reason_names: {test_faults: no_cause, counted: specimens}
          any_of: {each: elsewhere_words, as: row, take: row.word}
        - reason_names: {without: unfailed, these: explained}
          any_of: {each: leak_words, as: row, take: row.word}
    source: Our own check of the records
    basis: interpretation
    message: The exclusion of {found:reason} does not count as a failure of the pipe, but its reason could mean one.
    remedy: Give it the cause 'test' or 'pipe'. If the pipe failed, record its mode too.
  lone_temperature:
    title: No specimen stands alone at a temperature far from the others
    let:
      baths: {temperatures: specimens}
    when: {all: [{is: {count: specimens}, at_least: stray_among}, {is: {count: baths}, over: 1}]}
    ask_about: {members: {keep: baths, as: bath, where: {is_lone: bath, baths: baths}}}
    source: Our own check of the records
    basis: interpretation
    message: "Alone, and far from every other temperature: {found:detail}."
    remedy: Check the temperature and its unit.
  stray_failure:
    title: No failure lies far off its line
    ask_about:
      join:
        - strays: {select: {giving: specimens, cycles: no}, status: [ductile, failed]}
        - strays: {select: {giving: specimens, cycles: no}, status: [slit]}
        - strays: {select: {giving: specimens, cycles: yes}, failed: yes}
    source: Our own check of the records
    basis: interpretation
    message: "Far off the line through the other failures at that temperature: {found:detail}."
    remedy: Check the temperature, stress and hours.
