format: 1
id: tn16
title: PPI TN-16, Rate Process Method for Projecting Performance of Polyethylene Piping Components
version: "1"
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
      levels: {known: [table.t1, table.t2, table.t3]}
      number: table.specimens
      apart: table.apart
      spacing: stress_spacing
      hottest: hottest
      typical: [80 C, 90 C, 70 C, 60 C]
  conditions_with:
    title: The specimens at conditions that have both ductile and slit failures
    takes: [failures]
    let:
      both:
        keep: {conditions: failures}
        as: condition
        where:
          all:
            - any: {select: condition.specimens, status: [ductile]}
            - any: {select: condition.specimens, status: [slit]}
    means: {join: {each: both, as: condition, take: condition.specimens}}

blocks:
  applicability:
    takes: [failures]
    evidence: {select: failures, status: [slit]}
    let:
      too_hot: {select: all_specimens, test_temperature: {over: hottest}}
      ductile: {select: failures, status: [ductile]}
      beside_slits: {if: {any: ductile}, then: {select: {conditions_with: failures}, among: ductile}, else: []}
    all_of:
      - id: component
        title: The method is not for mechanical fittings
        measure: component
        none_of: [mechanical_fitting]
        otherwise: fail
        specimens: []
        message: The component is {observed}.
        remedy: Qualify a mechanical fitting by another method.
        source: PPI TN-16/2008, 2.0
        basis: primary
      - id: hottest
        title: No slit failure is from above the highest test temperature
        none: {common.own_slits: too_hot}
        otherwise: fail
        message: "Tested above {hottest}: {found:detail}."
        remedy: Repeat them at {hottest} or below, and mark these excluded with the reason.
        source: PPI TN-16/2008, 3.1
        basis: primary
      - id: hottest-other-series
        title: No other series has a slit failure from above the highest test temperature
        none: {without: {common.slits: too_hot}, these: specimens}
        otherwise: incomplete
        message: "Tested above {hottest}: {found:detail}."
        remedy: If they are no part of this evaluation, mark them excluded with the reason.
        source: PPI TN-16/2008, 3.1, applied to the series that the claim leaves out
        basis: interpretation
      - id: no-mixed-failure
        title: No specimen failed in a mixed mode
        none: {select: failures, status: [mixed]}
        otherwise: fail
        message: "Mixed: {found:detail}."
        remedy: Test at lower stresses, where every failure is slit.
        source: PPI TN-16/2008, 5.3
        basis: primary
      - id: one-mode-per-condition
        title: No condition has both slit and ductile failures
        none: beside_slits
        otherwise: fail
        message: "Ductile beside slit failures: {found:detail}."
        remedy: Replace that condition by one at a lower stress, where every failure is slit.
        source: PPI TN-16/2008, 3.2 and 5.3
        basis: primary
      - id: not-overstressed
        title: No condition gave only ductile failures
        level: advice
        none: {without: ductile, these: beside_slits}
        message: "Overstressed, and set aside: {found:detail}."
        remedy: Use lower stresses at that temperature.
        source: PPI TN-16/2008, 3.2
        basis: interpretation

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
    plan:
      fill_matrix:
        matrix_for:
          join: [slits, {select: specimens, status: [running], test_temperature: {at_least: 58 C}}]
        table: table
      trial_stresses: [600 psi, 450 psi, 300 psi]
      overstressed: {select: specimens, status: [ductile], test_temperature: {at_least: 58 C}}
      fit: {fit: slits, model: rate_process}
      until: slit failure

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

checks:
  matrix:
    title: Rate Process Method test matrix
    statement: The slit failures meet the test matrix of PPI TN-16
    allows_pressure: yes
    let:
      slits: {select: specimens, status: [slit]}
    all_of:
      - {use: matrix, given: {slits: slits}}
      - use: known_modes
      - {use: applicability, given: {failures: {select: specimens, failed: yes}}}
    set_aside:
      - {specimens: {select: specimens, failed: no}, reason: not failed}
      - {specimens: {select: specimens, status: [ductile]}, reason: "ductile: only slit failures count"}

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
    let:
      slits: {select: specimens, status: [slit]}
      rpm: {fit: slits, model: rate_process}
      tested: {each: slits, as: specimen, take: specimen.test_temperature}
    evidence: slits
    all_of:
      - provided:
          - all_of:
              - id: point-count
                title: There are more slit failures than coefficients
                measure: {count: slits}
                at_least: 4
                otherwise: incomplete
                message: "{observed} slit failures; the fit needs {limit}."
                remedy: Test the TN-16 matrix to slit failure.
                source: PPI TN-16/2008, 4.0
                basis: interpretation
              - id: temperature-span
                title: The test temperatures span enough to fix the temperature term
                measure: {gap: {greatest: tested}, above: {least: tested}}
                at_least: 20 K
                otherwise: incomplete
                message: The slit failures span {observed}; they must span {limit}.
                remedy: Test to slit failure at another temperature.
                source: PPI TN-16/2008, 3.1
                basis: primary
              - id: solvable
                title: The conditions fix all three coefficients
                measure: {stated: rpm}
                equals: yes
                otherwise: incomplete
                message: "The equation can be fitted."
                if_missed: "The equation cannot be fitted: {rpm:why}."
                remedy: Test to slit failure at more stresses and temperatures.
                source: PPI TN-16/2008, 4.0
                basis: interpretation
            plan:
              easiest:
                each: matrices
                as: table
                take:
                  fill_matrix: {matrix_for: slits, table: table}
                  trial_stresses: [600 psi, 450 psi, 300 psi]
                  overstressed: {select: specimens, status: [ductile], test_temperature: {at_least: 58 C}}
                  until: slit failure
          - use: known_modes
          - {use: one_series, given: {slits: slits}}
        all_of:
          - provided:
              - {use: falling_line, given: {rpm: rpm}}
            values:
              a: {label: A, measure: {coefficient: rpm, name: A}}
              b: {label: B, measure: {coefficient: rpm, name: B}}
              c: {label: C, measure: {coefficient: rpm, name: C}}
            all_of:
              - let:
                  mean: {mean_time: rpm, at: claim.temperature, stress: claim.stress}
                  lower:
                    lower_time: rpm
                    at: claim.temperature
                    stress: claim.stress
                    confidence: confidence
                    limit: prediction
                all_of:
                  - id: lower-limit
                    title: The lower prediction limit reaches the claimed life
                    measure: lower
                    at_least: claim.life
                    otherwise: fail
                    message: The lower limit is {observed} against {limit}; the mean is {mean:years}.
                    remedy: Claim a shorter life, a lower stress or a cooler service.
                    source: PPI TN-16/2008, 5.1
                    basis: primary
                  - id: heat-shortens-life
                    title: The fitted time falls as temperature rises
                    let:
                      usual: {mean: {each: slits, as: specimen, take: specimen.stress}}
                    measure: {mean_time: rpm, at: {greatest: tested}, stress: usual}
                    under: {mean_time: rpm, at: {least: tested}, stress: usual}
                    otherwise: incomplete
                    message: At {usual} the fit gives {observed} at the hottest test and {limit} at the coolest.
                    remedy: Check the temperatures for a mix-up. This fit cannot be projected.
                    source: PPI TN-16/2008, 4.0
                    basis: interpretation
                  - id: lack-of-fit
                    title: The equation fits as well as the replicates agree
                    level: advice
                    let:
                      f: {lack_of_fit_f: rpm}
                    measure: {lack_of_fit_p: rpm}
                    at_least: lack_of_fit_level
                    message: Lack of fit gives F = {f}, p = {observed}.
                    remedy: Look at the residuals for a second failure mechanism.
                    source: PPI TN-16/2008, 1.0
                    basis: interpretation
                values:
                  mean_hours: {label: Mean life, measure: mean, unit: h}
                  lower_hours: {label: Lower limit, measure: lower, unit: h}
                  lack_of_fit_p: {label: Lack-of-fit p, measure: {lack_of_fit_p: rpm}}
                show:
                  - chart: rpm
                    title: Rate process fit of the slit failures
                    at: claim.temperature
                    until: {greatest: [claim.life, 50 years]}
                    confidence: confidence
                    intercepts: [100000 h, 50 years]
      - {use: applicability, given: {failures: {select: specimens, failed: yes}}}
      - id: full-matrix
        title: The slit failures fill Table I or Table II
        level: advice
        let:
          nearest:
            lowest: {each: matrices, as: table, take: {matrix_for: slits, table: table}}
            as: matrix
            by: matrix.missing
        measure: nearest.missing
        at_most: 0
        message: "The matrix is filled."
        if_missed: "The matrix needs {observed} more to fail slit: {nearest.lacking}."
        remedy: A projection from fewer specimens is less sure.
        source: PPI TN-16/2008, 3.2
        basis: primary
    show:
      - {point: claimed life, at: claim.temperature, stress: claim.stress, time: claim.life}
    set_aside:
      - {specimens: {select: specimens, failed: no}, reason: not failed}
      - {specimens: {select: specimens, status: [ductile]}, reason: "ductile: only slit failures are fitted"}
    notes:
      - text: A projection is an estimate, to be weighed with the other factors of a design.
        source: PPI TN-16/2008, 5.2 and 5.3
        basis: primary
