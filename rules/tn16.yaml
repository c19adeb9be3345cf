format: 1
id: tn16
title: PPI TN-16, Rate Process Method for Projecting Performance of Polyethylene Piping Components
version: "3"
publications:
  - "PPI TN-16/2008, Rate Process Method for Projecting Performance of Polyethylene Piping Components"
  - 'Palermo, Correlating Aldyl "A" and Century PE Pipe Rate Process Method Projections with Actual Field Performance'

constants:
  hottest:
    title: Highest test temperature
    value: 95 C
    source: PPI TN-16/2008, 3.1
    basis: primary
  stress_spacing:
    title: Least difference between stress levels, taken as a share of the lower one
    value: 10 %
    source: PPI TN-16/2008, 3.2, which does not say of which stress
    basis: interpretation
  confidence:
    title: One-sided level of the lower prediction limit (the "5 % LCL")
    value: 95 %
    source: PPI TN-16/2008, 5.1; the prediction limit reproduces its example
    basis: primary
  slit_level_size:
    title: Failures, all slit, that show a level to be below the ductile range
    value: 3
    source: PPI TN-16/2008, 3.2, which gives three specimens to a level
    basis: interpretation
  lack_of_fit_level:
    title: Significance level of the lack-of-fit test
    value: 0.05
    source: PPI TN-16/2008, 1.0, which names the test and no level
    basis: interpretation

tables:
  matrices:
    title: Stress levels at each temperature (hottest first), and specimens at each level
    source: PPI TN-16/2008, 3.1, 3.2, Tables I and II
    basis: primary
    columns:
      [name: text, apart: temperature difference, specimens: number, t1: number, t2: number, t3: number]
    rows:
      - [Table I, 10 K, 3, 3, 2, 1]
      - [Table II, 20 K, 4, 3, 2, "-"]

definitions:
  matrix_for:
    title: The choice of temperatures and levels that comes nearest to one of the tables
    takes: [slits, table]
    means:
      best_matrix: slits
      baths: {own_temperatures: slits}
      levels: {known: [table.t1, table.t2, table.t3]}
      number: table.specimens
      apart: table.apart
      spacing: stress_spacing
      hottest: hottest
      typical: [80 C, 90 C, 70 C, 60 C]
      manifold: common.manifold
  overstressed_in:
    title: The conditions that gave a ductile failure
    takes: [failures]
    means:
      keep: {common.conditions: failures}
      as: condition
      where: {any: {select: condition.specimens, status: [ductile]}}
  matrix_slits:
    title: The slit failures at conditions that were not overstressed
    takes: [failures]
    means: {without: {select: failures, status: [slit]}, these: {common.members: {overstressed_in: failures}}}
  is_slit_level:
    title: Whether a condition has enough failures, all slit
    takes: [condition]
    means:
      all:
        - {is: {count: condition.specimens}, at_least: slit_level_size}
        - not: {any: {select: condition.specimens, status: [ductile, mixed, failed]}}
  lies_below_slits:
    title: Whether a condition lies below a level of slit failures at its temperature
    takes: [condition, failures]
    means:
      any:
        keep: {common.conditions: failures}
        as: other
        where:
          all:
            - {is: other.temperature, equals: condition.temperature}
            - {is: other.stress, over: condition.stress}
            - is_slit_level: other
  too_hot_slits:
    title: The slits above the highest test temperature; cooler specimens in the same bath hide none
    let:
      slits: {common.slits: all_specimens}
    means:
      join:
        - {select: slits, test_temperature: {over: hottest}}
        - {select: slits, reading: {over: {warm: hottest, by: common.temperature_tolerance}}}
        - common.members: {keep: {own_temperatures: slits}, as: bath, where: {is: bath.temperature, over: hottest}}
  lower_life:
    title: The lower prediction limit of life at the service conditions
    takes: [rpm]
    means: {lower_time: rpm, at: claim.temperature, stress: claim.stress, confidence: confidence, limit: prediction}

  # Plans only: no verdict reads this.
  matrix_plan:
    title: The further testing that fills one of the tables
    takes: [slits, table]
    let:
      hot: {select: specimens, test_temperature: {at_least: 58 C}}
    means:
      fill_matrix: {matrix_for: {join: [slits, {select: hot, status: [running]}]}, table: table}
      trial_stresses: [600 psi, 450 psi, 300 psi]
      overstressed: {select: hot, status: [ductile]}
      fit: {fit: slits, model: rate_process}
      until: slit failure
      clearance: {multiply: stress_spacing, by: 2}

blocks:
  # ---- What decides ----------------------------------------------------------------------------
  applicability:
    takes: [failures]
    evidence: {select: failures, status: [slit]}
    let:
      overstressed: {overstressed_in: failures}
      out_of_order: {keep: overstressed, as: condition, where: {lies_below_slits: condition, failures: failures}}
      left_out: {without: {common.possible_slits: all_specimens}, these: specimens}
      other_series: {series_names: left_out}
    all_of:
      - id: component
        title: The method is not for mechanical fittings
        measure: component
        none_of: [mechanical_fitting]
        otherwise: fail
        source: PPI TN-16/2008, 2.0
        basis: primary
        specimens: []
        message: The component is {observed}.
        remedy: Qualify a mechanical fitting by another method.
      - id: hottest
        title: No slit failure is from above the highest test temperature
        none: {select: too_hot_slits, among: specimens}
        otherwise: fail
        source: PPI TN-16/2008, 3.1
        basis: primary
        message: "Tested above {hottest}: {found:detail}."
        remedy: Repeat them at {hottest} or below. Then exclude these, with a deviation that QA accepts.
      - id: hottest-other-series
        title: No other series has a slit failure from above the highest test temperature
        none: {without: too_hot_slits, these: specimens}
        otherwise: incomplete
        source: PPI TN-16/2008, 3.1, applied to the series that the claim leaves out
        basis: interpretation
        message: "Tested above {hottest}: {found:detail}."
        remedy: If they are no part of this evaluation, exclude them, with a deviation that QA accepts.
      - id: no-mixed-failure
        title: No specimen failed in a mixed mode
        none: {select: failures, status: [mixed]}
        otherwise: fail
        source: PPI TN-16/2008, 5.3
        basis: primary
        message: "Mixed: {found:detail}."
        remedy: Test at lower stresses, where every failure is slit.
      - id: no-ductile-below-slits
        title: No ductile failure lies below a level whose failures are all slit
        none: {select: {common.members: out_of_order}, status: [ductile]}
        otherwise: fail
        source: PPI TN-16/2008, 3.2 and 5.3; a lower stress cannot be the remedy for these
        basis: interpretation
        message: "Ductile, below a level that failed slit: {found:detail}."
        remedy: The modes are out of order, so no one mechanism explains them. Check those records.
      - id: not-overstressed
        title: No condition gave a ductile failure
        level: advice
        none: {common.members: {without: overstressed, these: out_of_order}}
        source: PPI TN-16/2008, 3.2
        basis: interpretation
        message: "Overstressed, and set aside from the matrix: {found:detail}."
        remedy: Use lower stresses at that temperature. Any slit among these stays in the fit.
    notes:
      - when: {any: left_out}
        text: >-
          The claim leaves out the series {other_series}, whose failures {left_out} are slit or of
          unknown mode. It says nothing of pipe under those loads.
        beside_a_pass: warning
        source: Palermo, on the slopes of different secondary loads
        basis: interpretation

  no_burst_in_service:
    takes: [of]
    all_of:
      - id: no-ductile-failure-in-service
        title: No ductile failure shifts to the service stress or less, and to less than the life
        none:
          keep: {select: of, status: [ductile]}
          as: specimen
          where:
            all:
              - {is: {shifts.stress_at: claim.temperature, of: specimen}, at_most: claim.stress}
              - {is: {shifts.time_at: claim.temperature, of: specimen}, under: claim.life}
        otherwise: fail
        source: Popelar's shift, as quoted by Walsh; the projection itself knows no ductile failure
        basis: interpretation
        message: "Equivalent to a burst within {claim.life} at {claim.stress} or less: {found:detail}."
        remedy: Claim a lower stress, a shorter life or a cooler service.

  can_be_fitted:
    takes: [slits, rpm, tested]
    all_of:
      - id: point-count
        title: There are more slit failures than coefficients
        measure: {count: slits}
        at_least: 4
        otherwise: incomplete
        source: PPI TN-16/2008, 4.0
        basis: interpretation
        message: "{observed} slit failures; the fit needs {limit}."
        remedy: Test the TN-16 matrix to slit failure.
      - id: temperature-span
        title: The test temperatures span enough to fix the temperature term
        measure: {gap: {greatest: tested}, above: {least: tested}}
        at_least: 20 K
        otherwise: incomplete
        source: PPI TN-16/2008, 3.1
        basis: primary
        message: The slit failures span {observed}; they must span {limit}.
        remedy: Test to slit failure at another temperature.
      - id: solvable
        title: The conditions fix all three coefficients
        measure: {stated: rpm}
        equals: yes
        otherwise: incomplete
        source: PPI TN-16/2008, 4.0
        basis: interpretation
        message: "The equation can be fitted."
        if_missed: "The equation cannot be fitted: {rpm:why}."
        remedy: Test to slit failure at more stresses and temperatures.
    plan: {easiest: {each: matrices, as: table, take: {matrix_plan: slits, table: table}}}

  life_is_reached:
    takes: [slits, rpm, tested]
    let:
      mean: {mean_time: rpm, at: claim.temperature, stress: claim.stress}
      weakest: {lowest: {lot_fits: rpm, least: d2837.lot_size}, as: lot, by: {lower_life: lot.fit}}
      p: {lots_p: rpm, least: d2837.lot_size}
    all_of:
      - id: lower-limit
        title: The lower prediction limit reaches the claimed life
        measure: {lower_life: rpm}
        at_least: claim.life
        otherwise: fail
        source: PPI TN-16/2008, 5.1
        basis: primary
        message: The lower limit is {observed} against {limit}; the mean is {mean:years}.
        remedy: Claim a shorter life, a lower stress or a cooler service.
      - id: weakest-lot
        title: Where lots differ, the weakest reaches the claimed life
        when: {d2837.lots_differ: rpm}
        measure: {lower_life: weakest.fit}
        at_least: claim.life
        otherwise: incomplete
        source: Our reading; the publications are silent on lots that differ
        basis: interpretation
        specimens: weakest.specimens
        message: The lots differ (p = {p}). The lower limit of lot {weakest.name} is {observed}, against {limit}.
        remedy: Find why that lot is weaker, or claim the life that it reaches.
      - id: within-tested-stress
        title: The service stress is no higher than the slit failures, shifted to the service temperature
        measure: claim.stress
        at_most: {greatest: {each: slits, as: specimen, take: {shifts.stress_at: claim.temperature, of: specimen}}}
        otherwise: incomplete
        source: Popelar's shift, as quoted by Walsh; above its slits, a pipe may fail ductile
        basis: interpretation
        message: The service stress is {observed}; shifted to {claim.temperature}, the slit failures reach {limit}.
        remedy: Claim a lower stress, or test to slit failure at a higher one.
      - id: within-tested-temperature
        title: The service temperature is no higher than the hottest test
        measure: claim.temperature
        at_most: {greatest: tested}
        otherwise: incomplete
        source: PPI TN-16/2008, 1.0, which projects from hot tests to a cooler service
        basis: interpretation
        message: The service is at {observed}; the hottest slit failures are at {limit}.
        remedy: Claim a cooler service, or test hotter.
      - id: heat-shortens-life
        title: The fitted time falls as temperature rises
        let:
          usual: {mean: {each: slits, as: specimen, take: specimen.stress}}
        measure: {mean_time: rpm, at: {greatest: tested}, stress: usual}
        under: {mean_time: rpm, at: {least: tested}, stress: usual}
        otherwise: incomplete
        source: PPI TN-16/2008, 4.0
        basis: interpretation
        message: At {usual} the fit gives {observed} at the hottest test and {limit} at the coolest.
        remedy: Check the temperatures for a mix-up. This fit cannot be projected.

  known_modes:
    all_of:
      - id: known-modes
        title: The mode of every failure is known
        none: {select: specimens, status: [failed]}
        otherwise: incomplete
        message: "Mode not stated: {found:detail}."
        remedy: Examine them, and record each as ductile, slit or mixed.
        source: PPI TN-16/2008, 4.0
        basis: interpretation

  matrix:
    takes: [slits]
    for_each: matrices
    as: table
    need: any
    if_none: The rule set has no matrix.
    prefer: {subtract: matrix.missing, from: 0}
    subject: "{table.name}"
    let:
      matrix: {matrix_for: slits, table: table}
    evidence: matrix.specimens
    all_of:
      - id: matrix
        title: The slit failures fill Table I or Table II
        measure: matrix.missing
        at_most: 0
        otherwise: incomplete
        message: "{table.name} is filled."
        if_missed: "{table.name} needs {observed} more to fail slit: {matrix.lacking}."
        remedy: >-
          Test those to slit failure. Levels at one temperature must differ by {stress_spacing},
          and temperatures by {table.apart}.
        source: PPI TN-16/2008, 3.1, 3.2, Tables I and II
        basis: primary
    plan: {matrix_plan: slits, table: table}

  one_series:
    takes: [slits]
    all_of:
      - id: one-series
        title: The slit failures are of one series, unless the claim pools several on purpose
        when: {not: series_chosen}
        let:
          names: {series_names: slits}
        measure: {count: names}
        at_most: 1
        otherwise: incomplete
        message: No series are mixed.
        if_missed: "The slit failures are of {observed} series: {names}."
        remedy: Different loads have different slopes. Name one under 'series', or list those to pool.
        source: Palermo, on the slopes of different secondary loads
        basis: interpretation

  falling_line:
    takes: [rpm]
    all_of:
      - id: stress-coefficient
        title: Time to failure falls as stress rises (C is negative)
        measure: {coefficient: rpm, name: C}
        under: 0
        otherwise: fail
        message: C is {observed}.
        if_missed: The fitted time does not fall as stress rises (C is {observed}, and must be negative).
        remedy: Check the stresses and times for a mix-up. No life can be projected from this fit.
        source: PPI TN-16/2008, 4.0
        basis: interpretation

  # ---- Figures, plot and advice. Only life_is_reached bears on the verdict. -----------------------
  projection_reported:
    takes: [slits, rpm, tested]
    all_of:
      - {use: life_is_reached, given: {slits: slits, rpm: rpm, tested: tested}}
      - id: lack-of-fit
        title: The equation fits as well as the replicates agree
        level: advice
        measure: {lack_of_fit_p: rpm, manifold: common.manifold}
        at_least: lack_of_fit_level
        source: PPI TN-16/2008, 1.0
        basis: interpretation
        let: {f: {lack_of_fit_f: rpm, manifold: common.manifold}}
        message: Lack of fit gives F = {f}, p = {observed}.
        remedy: Look at the residuals for a second failure mechanism.
      - {use: d2837.lot_count, given: {points: slits}}
    values:
      mean_hours: {label: Mean life, measure: {mean_time: rpm, at: claim.temperature, stress: claim.stress}, unit: h}
      lower_hours: {label: Lower limit, measure: {lower_life: rpm}, unit: h}
      lack_of_fit_p: {label: Lack-of-fit p, measure: {lack_of_fit_p: rpm, manifold: common.manifold}}
    show:
      - chart: rpm
        title: Rate process fit of the slit failures
        at: claim.temperature
        until: {greatest: [claim.life, 50 years]}
        confidence: confidence
        intercepts: [100000 h, 50 years]
        manifold: common.manifold

  slits_occur:
    all_of:
      - id: slits-occur
        title: The material does fail slit, as the method needs
        level: advice
        when: {any: specimens}
        measure: {any: {common.possible_slits: specimens}}
        equals: yes
        source: PPI TN-16/2008, 1.0
        basis: primary
        specimens: []
        message: It does.
        if_missed: No specimen has failed slit so far.
        remedy: >-
          Some resins never do within a reasonable time, and the rate process method (RPM) does not
          apply to them. For those, the standard method of tr3.validation needs no slit.

checks:
  matrix:
    title: Rate Process Method test matrix
    statement: The slit failures meet the test matrix of PPI TN-16
    allows_pressure: yes
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: more-hours-never-hurt
      - holds: a-just-started-specimen-never-lifts-a-block
      - holds: a-just-started-specimen-never-hurts
    let:
      failures: {select: specimens, failed: yes}
    all_of:
      - {use: matrix, given: {slits: {matrix_slits: failures}}}
      - use: known_modes
      - {use: applicability, given: {failures: failures}}
      - use: slits_occur
    set_aside:
      - {specimens: {select: specimens, failed: no}, reason: not failed}
      - {specimens: {common.members: {overstressed_in: failures}}, reason: at a condition that gave a ductile failure}

  projection:
    title: Rate Process Method projection
    statement: >-
      The lower limit of projected life at {claim.temperature} and {claim.stress} is at least
      {claim.life}
    allows_pressure: yes
    inputs:
      temperature: {title: Service temperature, type: temperature, example: 20 C}
      stress: {title: Service hoop stress, type: stress, example: 300 psi}
      life: {title: Life to be shown, type: time, example: 50 years}
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: more-hours-never-hurt
      - holds: a-just-started-specimen-never-lifts-a-block
      - holds: a-just-started-specimen-never-hurts
      - {holds: a-higher-claim-never-helps, of: [life]}
      - holds: claim-units-never-matter
    let:
      failures: {select: specimens, failed: yes}
      slits: {select: specimens, status: [slit]}
      rpm: {fit: slits, model: rate_process}
      # By the slits alone, or a specimen that is in no fit could widen the tested range.
      tested: {each: {own_temperatures: slits}, as: bath, take: bath.temperature}
    evidence: slits
    all_of:
      # 1. The slit failures give a falling fit, which reaches the life.
      - provided:
          - {use: can_be_fitted, given: {slits: slits, rpm: rpm, tested: tested}}
          - use: known_modes
          - {use: one_series, given: {slits: slits}}
        all_of:
          - provided:
              - {use: falling_line, given: {rpm: rpm}}
            all_of:
              - {use: projection_reported, given: {slits: slits, rpm: rpm, tested: tested}}
            values:
              a: {label: A, measure: {coefficient: rpm, name: A}}
              b: {label: B, measure: {coefficient: rpm, name: B}}
              c: {label: C, measure: {coefficient: rpm, name: C}}
      # 2. The method applies, and no ductile failure of any series contradicts it.
      - {use: applicability, given: {failures: failures}}
      - {use: no_burst_in_service, given: {of: all_specimens}}
      # 3. Advice.
      - use: slits_occur
      - id: full-matrix
        title: The slit failures fill Table I or Table II
        level: advice
        let:
          closest:
            lowest: {each: matrices, as: table, take: {matrix_for: {matrix_slits: failures}, table: table}}
            as: matrix
            by: matrix.missing
        measure: closest.missing
        at_most: 0
        source: PPI TN-16/2008, 3.2
        basis: primary
        message: "The matrix is filled."
        if_missed: "The matrix needs {observed} more to fail slit: {closest.lacking}."
        remedy: A projection from fewer specimens is less sure.
    show:
      - {point: claimed life, at: claim.temperature, stress: claim.stress, time: claim.life}
    set_aside:
      - {specimens: {select: specimens, failed: no}, reason: not failed}
      - {specimens: {select: specimens, status: [ductile]}, reason: "ductile: only slit failures are fitted"}
    notes:
      - text: A projection is an estimate, to be weighed with the other factors of a design.
        source: PPI TN-16/2008, 5.2 and 5.3
        basis: primary
