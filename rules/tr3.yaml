format: 1
id: tr3
title: PPI TR-3, validation, substantiation, design factor and listing for polyethylene
version: "3"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  set_size:
    title: Specimens that a validation needs at one condition
    value: 6
    source: PPI TR-3, standard method for validation
    basis: unconfirmed
  stress_tolerance:
    title: A stress within this of a required one counts as that stress
    value: 2 %
    source: Our reading; the tables give nominal stresses only
    basis: interpretation
  least_spread:
    title: A set that is cut off at some stress reaches at least this far above the lowest
    value: 2 %
    source: Our reading; a narrower cut could pick among the specimens of one manifold
    basis: interpretation
  step_drop:
    title: Drop in stress at each step down
    value: 15 %
    source: PPI TR-3, standard method for validation
    basis: unconfirmed
  step_rounding:
    title: A stepped-down stress is rounded down to this
    value: 5 psi
    source: PPI TR-3, standard method for validation
    basis: unconfirmed
  step_time_factor:
    title: Rise in time at each step down
    value: 6
    source: PPI TR-3, standard method for validation
    basis: unconfirmed
  steps_allowed:
    title: Number of steps down allowed
    value: 2
    source: PPI TR-3, standard method for validation
    basis: unconfirmed
  rpm_hottest:
    title: Highest temperature of conditions I and II
    value: 95 C
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  rpm_least_stress_gap:
    title: Condition II lies at least this far below condition I
    value: 75 psi
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  rpm_most_stress_gap:
    title: Condition II lies at most this far below condition I
    value: 150 psi
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  rpm_least_cooling:
    title: Condition III is at least this much cooler than condition I
    value: 10 K
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  rpm_most_cooling:
    title: Condition III is at most this much cooler than condition I
    value: 20 K
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  rpm_stress_tolerance:
    title: Condition III lies within this of the stress of condition I
    value: 4 %
    source: PPI TR-3, rate process method for validation
    basis: unconfirmed
  substantiation_set_size:
    title: Specimens that a substantiation needs at one condition
    value: 6
    source: PPI TR-3, substantiation, as described by Walsh
    basis: secondary
  reach:
    title: A substantiation condition lies at most this far below the all-ductile stress
    value: 100 psi
    source: PPI TR-3, substantiation, as described by Walsh
    basis: secondary
  reference_failures:
    title: Ductile failures that establish the all-ductile stress
    value: 3
    source: PPI TR-3, substantiation
    basis: unconfirmed
  ambient:
    title: The 73 °F rating temperature
    value: 23 C
    source: PPI TR-3, as tabulated by Walsh
    basis: secondary
  elevated:
    title: The 140 °F rating temperature
    value: 60 C
    source: PPI TR-3, as tabulated by Walsh
    basis: secondary
  least_140f_share:
    title: To substantiate, a validated 140 °F HDB is at least this share of the 73 °F category
    value: 50 %
    source: Our reading; a lower row of Table 4 tests too gently
    basis: interpretation
  assumed_category:
    title: The 73 °F category that this takes where the file has no such line
    value: 1600 psi
    source: Our reading; it is the highest HDB in Table 3
    basis: interpretation
  higher_factor:
    title: The design factor for water that has further requirements
    value: 0.63
    source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
    basis: secondary
  higher_factor_pent:
    title: Least PENT time for that factor
    value: 500 h
    source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
    basis: secondary
  least_hds:
    title: A design stress under this is given no preferred number, as the nearest would overstate it
    value: 190 psi
    source: Our reading; it is where the HDB category of 200 psi begins
    basis: interpretation
  e2_time:
    title: A lot at level E-2 has a point of at least this time
    value: 2000 h
    source: PPI TR-3, levels of data, as Walsh names them
    basis: secondary
  e2_quick_aim:
    title: A plan aims most points of such a lot at about this time
    value: 200 h
    source: &plan_choice Our choice; it affects plans, and no verdict
    basis: interpretation
  e2_long_aim:
    title: It aims the long ones at this time
    value: 3000 h
    source: *plan_choice
    basis: interpretation
  e2_most_long:
    title: Where a short lot misses the category, a plan adds long points until it has this many
    value: 6
    source: *plan_choice
    basis: interpretation
  e2_points:
    title: A lot at level E-2 has at least this many points
    value: 10
    source: PPI TR-3, levels of data
    basis: unconfirmed

tables:
  conditions_by_hdb:
    title: Test stress and time that validate each HDB
    source: PPI TR-3, as tabulated by Walsh (Tables 3 and 4)
    basis: secondary
    columns: [rating: temperature, hdb: stress, temperature: temperature, stress: stress, time: time]
    rows:
      - [23 C, 1600 psi, 90 C, 735 psi, 70 h]
      - [23 C, 1250 psi, 90 C, 575 psi, 70 h]
      - [23 C, 1000 psi, 90 C, 460 psi, 70 h]
      - [23 C, 800 psi, 90 C, 365 psi, 70 h]
      - [23 C, 630 psi, 90 C, 290 psi, 70 h]
      - [23 C, 500 psi, 90 C, 230 psi, 70 h]
      - [23 C, 1600 psi, 80 C, 825 psi, 200 h]
      - [23 C, 1250 psi, 80 C, 645 psi, 200 h]
      - [23 C, 1000 psi, 80 C, 515 psi, 200 h]
      - [23 C, 800 psi, 80 C, 415 psi, 200 h]
      - [23 C, 630 psi, 80 C, 325 psi, 200 h]
      - [23 C, 500 psi, 80 C, 260 psi, 200 h]
      - [60 C, 1250 psi, 90 C, 860 psi, 3800 h]
      - [60 C, 1000 psi, 90 C, 690 psi, 3800 h]
      - [60 C, 800 psi, 90 C, 550 psi, 3800 h]
      - [60 C, 630 psi, 90 C, 435 psi, 3800 h]
      - [60 C, 500 psi, 90 C, 345 psi, 3800 h]
      - [60 C, 400 psi, 90 C, 275 psi, 3800 h]
      - [60 C, 1250 psi, 80 C, 970 psi, 11300 h]
      - [60 C, 1000 psi, 80 C, 775 psi, 11300 h]
      - [60 C, 800 psi, 80 C, 620 psi, 11300 h]
      - [60 C, 630 psi, 80 C, 490 psi, 11300 h]
      - [60 C, 500 psi, 80 C, 390 psi, 11300 h]
      - [60 C, 400 psi, 80 C, 310 psi, 11300 h]
  iso_times:
    title: Least t_max and data level for validating the 140 °F HDB by ISO 9080
    source: PPI TR-3, as tabulated by Walsh (Table 5)
    basis: secondary
    columns: [temperature: temperature, time: time, longest_at_least: time, longest_over: time]
    rows:
      - [90 C, 5500 h, 6000 h, "-"]
      - [80 C, 17000 h, "-", 10000 h]
  substantiation_times:
    title: Log-average time that substantiates the 73 °F line to 50 years
    source: PPI TR-3, substantiation, as described by Walsh
    basis: secondary
    columns: [temperature: temperature, time: time]
    rows:
      - [90 C, 2400 h]
      - [80 C, 6000 h]
  design_stresses:
    title: The preferred numbers, to the nearest of which a hydrostatic design stress (HDS) is rounded
    source: Our reading of the HDS of PE4710, PE3608 and PE2708, as PPI and Performance Pipe's PP 816-TN give them
    basis: interpretation
    columns: [hds: stress]
    rows: [[200 psi], [250 psi], [315 psi], [400 psi], [500 psi], [630 psi], [800 psi], [1000 psi], [1250 psi]]
  grades:
    title: The lots that each grade of listing needs at E-2 or better, and how many of them at E-10
    source: PPI TR-3, data for a listing
    basis: unconfirmed
    columns: [grade: text, lots: number, full_lots: number]
    rows:
      - [experimental, 1, 0]
      - [standard, 3, 1]
  new_lots:
    title: What a plan calls the lots that have no specimen yet
    source: *plan_choice
    basis: interpretation
    columns: [name: text]
    rows: [[A], [B], [C]]
  not_lots:
    title: What a laboratory writes where the lot is not known, in capitals and without spaces
    source: Our reading; such specimens may come from any of the named lots
    basis: interpretation
    columns: [name: text]
    rows: [["?"], [N/A], [NONE], [UNKNOWN], [TBD], [MIXED], [VARIOUS]]

definitions:
  # ---- Sets and slits, for validation and substantiation alike -------------------------------------
  best_set_of:
    title: >-
      Of the sets that some specimens form, the one that reaches a number and a time, or else the
      nearest. A set is one level, or all up to some stress; it holds no unfailed specimen that is
      short of the time, and no stress that is barred
    takes: [pool, number, time, barred_from]
    means:
      best_set: {without: pool, these: {common.short_of: pool, time: time}}
      number: number
      time: time
      sets: levels_and_lower_stresses
      manifold: common.manifold
      least_spread: least_spread
      under: barred_from
  early_at:
    title: The specimens of any series at a step's or a row's temperature with fewer hours than its time
    takes: [step]
    means: {select: all_specimens, at: step.temperature, hours: {under: step.time}}
  shifted_early:
    title: The possible slits among these that shift to under a time at a temperature
    takes: [of, time, to]
    means:
      keep: {common.possible_slits: of}
      as: specimen
      where: {is: {shifts.time_at: to, of: specimen}, under: time}
  away_from:
    title: The specimens of any series at none of these rows' temperatures
    takes: [rows]
    means: {select: all_specimens, not_at: {each: rows, as: row, take: row.temperature}}

  # ---- Validation by the standard method -----------------------------------------------------------
  rows_for:
    title: The rows of Tables 3 and 4 for a rating temperature
    takes: [temperature]
    means: {keep: conditions_by_hdb, as: row, where: {is: row.rating, equals: {whole_degrees: temperature}}}
  table_rows:
    title: Those for this HDB (one at 90 °C, one at 80 °C)
    takes: [hdb, at]
    means: {keep: {rows_for: at}, as: row, where: {is: row.hdb, equals: hdb}}
  as_step:
    title: A step is a test temperature, a stress and a time
    takes: [row]
    means: {record: {temperature: row.temperature, stress: row.stress, time: row.time}}
  step_below:
    title: One step down, at the same temperature, for a lower stress and a longer time
    takes: [step]
    means:
      record:
        temperature: step.temperature
        stress: {round_down: {decrease: step.stress, by: step_drop}, to: step_rounding}
        time: {multiply: step.time, by: step_time_factor}
  steps_from:
    title: The table's own steps, and each step down that an early ductile failure has earned
    takes: [rows]
    means:
      sequence: {each: rows, as: row, take: {as_step: row}}
      as: step
      while: {may_step_down: step}
      next: {step_below: step}
      repeats: steps_allowed
  pool_for:
    title: The specimens at a step's temperature, at or above its stress
    takes: [step]
    means: {select: specimens, at: step.temperature, table_stress: {at_least: step.stress}}
  set_for:
    title: The best set of the specimens at a step's temperature, at or above its stress
    takes: [step]
    let:
      no_bar: {if: no, then: step.stress}
    means: {best_set_of: {pool_for: step}, number: set_size, time: step.time, barred_from: no_bar}
  early_ductile_at:
    title: The ductile failures before a step's time, at its stress
    takes: [step]
    means:
      select: {early_at: step}
      among: specimens
      status: [ductile]
      table_stress:
        at_least: {decrease: step.stress, by: stress_tolerance}
        at_most: {increase: step.stress, by: stress_tolerance}
  may_step_down:
    title: Whether a step is not met, and gave an early ductile failure at its stress
    takes: [step]
    let:
      set: {set_for: step}
    means:
      all:
        - any: {early_ductile_at: step}
        - either: [{is: {count: set}, under: set_size}, {is: {log_average: set}, under: step.time}]
  forbidden_slits:
    title: The claim's own early slits, at no more than the step's stress plus the tolerance
    takes: [step]
    means:
      common.own_slits:
        select: {early_at: step}
        table_stress: {at_most: {increase: step.stress, by: stress_tolerance}}
  doubtful_early_slits:
    title: The other early failures that are, or could be, slit
    takes: [step]
    means: {without: {common.possible_slits: {early_at: step}}, these: {forbidden_slits: step}}

  # ---- The rate process method ---------------------------------------------------------------------
  slit_conditions:
    title: The conditions that are cool enough and have enough failures, all slit
    means:
      keep: {common.conditions: {select: specimens, failed: yes, test_temperature: {at_most: rpm_hottest}}}
      as: condition
      where:
        all:
          - {is: {count: condition.specimens}, at_least: set_size}
          - not: {any: {select: condition.specimens, status: [ductile, mixed, failed]}}
  pairs_below:
    title: The pairs of a condition I with each condition II, at its temperature and a lower stress
    takes: [high, conditions]
    means:
      each:
        keep: conditions
        as: low
        where:
          all:
            - {is: low.temperature, equals: high.temperature}
            - {is: {subtract: low.stress, from: high.stress}, at_least: rpm_least_stress_gap, at_most: rpm_most_stress_gap}
      as: low
      take: {record: {one: high, two: low, specimens: {join: [high.specimens, low.specimens]}}}
  third_conditions:
    title: The conditions that can serve as III, being cooler than condition I and at its stress
    takes: [one, of]
    means: {thirds_among: {common.conditions: of}, one: one}
  thirds_among:
    title: Those of some conditions that can serve as III
    takes: [conditions, one]
    means:
      keep: conditions
      as: condition
      where:
        all:
          - {is: {gap: one.temperature, above: condition.temperature}, at_least: rpm_least_cooling, at_most: rpm_most_cooling}
          - is: condition.stress
            at_least: {decrease: one.stress, by: rpm_stress_tolerance}
            at_most: {increase: one.stress, by: rpm_stress_tolerance}
  time_set_for:
    title: The fit's mean time at a condition's own temperature and stress
    takes: [three, rpm]
    means: {mean_time: rpm, at: three.temperature, stress: three.stress}
  short_thirds:
    title: The conditions III that the failures make by themselves, all slit and short of their time
    takes: [one, rpm]
    let:
      failures: {select: specimens, failed: yes}
      # Unfailed specimens can move a bath's temperature out of the range of a condition III.
      alone:
        each: {own_temperatures: failures}
        as: bath
        take: {stress_levels: bath.specimens, at: bath.temperature, manifold: common.manifold}
    means:
      keep: {thirds_among: {join: [{common.conditions: failures}, {join: alone}]}, one: one}
      as: three
      where:
        all:
          - {is: {count: three.specimens}, at_least: set_size}
          - common.all_slit: three.specimens
          - {is: {log_average: three.specimens}, under: {time_set_for: three, rpm: rpm}}
  early_by_reading:
    title: The possible slits whose own reading and stress suit a condition III, before their own time
    takes: [one, rpm]
    means:
      keep:
        select: {common.possible_slits: all_specimens}
        reading: {at_least: {cool: one.temperature, by: rpm_most_cooling}, at_most: {cool: one.temperature, by: rpm_least_cooling}}
        stress:
          at_least: {decrease: one.stress, by: rpm_stress_tolerance}
          at_most: {increase: one.stress, by: rpm_stress_tolerance}
      as: specimen
      where: {is: specimen.hours, under: {time_set_for: specimen, rpm: rpm}}
  other_series_at:
    title: The specimens of other series that would belong to a condition III
    takes: [three, one]
    let:
      others: {without: all_specimens, these: specimens}
    means:
      select: {join: [{select: others, at: three.temperature}, {select: others, test_temperature: {equals: three.temperature}}]}
      stress:
        at_least: {decrease: one.stress, by: rpm_stress_tolerance}
        at_most: {increase: one.stress, by: rpm_stress_tolerance}

  # ---- Substantiation ------------------------------------------------------------------------------
  all_ductile_at:
    title: The ductile failures at a row's temperature, above the stress of every other kind of failure
    takes: [row]
    means: {top_run: {select: specimens, at: row.temperature, failed: yes}, status: ductile}
  lowest_stress:
    title: The lowest stress of these specimens
    takes: [of]
    means: {least: {each: of, as: specimen, take: specimen.stress}}
  reference_at:
    title: The reference, or all-ductile stress, which is the lowest of those if they are enough
    takes: [row]
    let:
      ductile: {all_ductile_at: row}
    means: {if: {is: {count: ductile}, at_least: reference_failures}, then: {lowest_stress: ductile}}
  floor_at:
    title: The lowest stress that may substantiate
    takes: [row]
    means: {subtract: reach, from: {reference_at: row}}
  barred_stress:
    title: An early slit bars the sets that reach to within the tolerance of its stress
    takes: [row]
    means: {decrease: {lowest_stress: {common.possible_slits: {early_at: row}}}, by: stress_tolerance}
  least_140f_hdb:
    title: The least 140 °F HDB whose validation substantiates the 73 °F line
    let:
      line: {d2837.file_line: ambient}
    means: {multiply: {first_known: [line.category, assumed_category]}, by: least_140f_share}

  # ---- Interpolation and the design factor ---------------------------------------------------------
  sound_lines:
    title: The complete, suitable lines with no early slit, each at the test temperature of its failures
    means:
      keep:
        each: {own_temperatures: {select: specimens, failed: yes}}
        as: bath
        take:
          record:
            temperature: bath.temperature
            analysis: {d2837.analysis_of: {d2837.points_at: specimens, at: bath.temperature}}
      as: line
      where: {d2837.is_sound: line.analysis, at: line.temperature}
  validated_hdb:
    title: The highest validated HDB that passes at a line's temperature
    takes: [line]
    means: {greatest: {each: {d2837.validated_at: {claims: d2837.hdb}, at: line.temperature}, as: other, take: other.hdb}}
  end_strength:
    title: The strength at which an end enters, which is its validated HDB if that is under its line's category
    takes: [line]
    means:
      if:
        all:
          - {is: claim.scope, equals: validated}
          - surely: {is: {validated_hdb: line}, under: {d2837.category_or_none: line.analysis.rated}}
      then: {validated_hdb: line}
      else: line.analysis.rated
  hds_of:
    title: An HDB times a design factor, to the nearest preferred number
    takes: [hdb, factor]
    let:
      product: {multiply: hdb, by: factor}
    means:
      if: {is: product, at_least: least_hds}
      then: {nearest: {each: design_stresses, as: row, take: row.hds}, to: product}

  # ---- Lots, for a listing --------------------------------------------------------------------------
  lot_of:
    title: One lot's own D2837 line at a temperature, from all series, with its level
    takes: [name, at]
    let:
      points: {d2837.points_at: {select: all_specimens, lot: name}, at: at}
      analysis: {d2837.analysis_of: points}
      at_e10: {d2837.has_its_points: points}
      at_e2:
        all:
          - {is: {count: points}, at_least: e2_points}
          - any: {select: points, hours: {at_least: e2_time}}
    means:
      record:
        name: name
        at: at
        running: {select: all_specimens, at: at, lot: name, status: [running]}
        analysis: analysis
        at_e10: at_e10
        at_e2: at_e2
        level: {if: at_e10, then: {words: E-10}, else: {if: at_e2, then: {words: E-2}}}
        category: {if: {d2837.is_suitable: analysis}, then: {d2837.category_of: analysis.rated}}
  least_lths_for:
    title: Where the category of an HDB begins
    takes: [hdb]
    let:
      category: {first: d2837.categories, as: row, where: {is: row.hdb, at_least: hdb}}
    means: category.lowest
  named_lots:
    title: The names of the lots that some specimens come from
    takes: [of]
    means:
      keep: {lot_names: of}
      as: name
      where: {is: {compact: name}, none_of: {each: not_lots, as: row, take: row.name}}
  lots_at:
    title: The named lots that have specimens at a temperature
    takes: [at]
    means: {each: {named_lots: {select: all_specimens, at: at}}, as: name, take: {lot_of: name, at: at}}

  # ---- Wording and plans only: no verdict reads these ----------------------------------------------
  progress_of:
    title: How far a lot has come, in words
    takes: [lot]
    let:
      count: {count: lot.analysis.points}
      longest: {longest_time: lot.analysis.points}
    means: {words: "lot {lot.name} has {count}[ (longest {longest})]"}
  lots_to_test:
    title: The lots on which a plan builds, the furthest first, with new ones if there are too few
    takes: [number, at]
    let:
      names: {distinct: {join: [{named_lots: all_specimens}, {each: new_lots, as: row, take: row.name}]}}
      by_time:
        top: {each: names, as: name, take: {lot_of: name, at: at}}
        number: {count: names}
        as: lot
        by: {total_time: {join: [lot.analysis.points, lot.running]}}
      leading: {top: {join: [{keep: by_time, as: lot, where: lot.at_e10}, by_time]}, number: 1}
    means: {top: {join: [leading, {keep: by_time, as: lot, where: lot.at_e2}, by_time]}, number: number}
  short_line_plan:
    title: What gives a lot the points of level E-2, with so many long ones
    takes: [lot, long_points]
    means:
      from_lot:
        fill_bands: lot.analysis.points
        open_bands:
          - record: {name: {words: in all}, number: e2_points, aim: e2_quick_aim, at_least: 0 h}
          - record: {name: {words: "of {e2_time} or more"}, number: long_points, aim: e2_long_aim, at_least: e2_time}
        at: lot.at
        running: lot.running
        line: {common.line_to_aim_by: lot.analysis.line}
        until: ductile failure
      lot: lot.name
  full_line_plan:
    title: What gives a lot the points of level E-10
    takes: [lot]
    means:
      from_lot:
        fill_bands: lot.analysis.points
        bands: d2837.distribution
        at: lot.at
        running: lot.running
        line: {common.line_to_aim_by: lot.analysis.line}
        until: ductile failure
        unfailed_from: d2837.unfailed_from
        must_raise: yes
      lot: lot.name
  lot_chart:
    title: A lot's own line, out to the LTHS
    takes: [lot, at]
    means:
      chart: lot.analysis.line
      title: Line of lot {lot.name} at {at}
      lot: lot.name
      at: at
      until: d2837.intercept
      confidence: d2837.confidence
      limit: mean
      intercepts: [d2837.intercept]
      manifold: common.manifold
  understressed_at:
    title: The specimens at a step's temperature and under its stress
    takes: [step]
    means: {without: {select: specimens, at: step.temperature}, these: {pool_for: step}}
  near_misses_at:
    title: Those of them that came within 10 % of the stress
    takes: [step]
    means: {select: {understressed_at: step}, table_stress: {at_least: {decrease: step.stress, by: 10 %}}}
  average_so_far:
    title: The log average of a full set, or else of the nearest one with its running specimens
    takes: [set, pool, number, time]
    let:
      hopeful: {best_set: pool, number: number, time: time, sets: levels_and_lower_stresses, manifold: common.manifold}
    means: {log_average: {if: {is: {count: set}, at_least: number}, then: set, else: hopeful}}
  rpm_plan:
    title: Slit failures at conditions I and II, the first being the one most nearly done
    let:
      ductile: {select: specimens, status: [ductile], test_temperature: {at_least: 80 C}}
      begun:
        keep: {common.conditions: {select: specimens, status: [slit, running], test_temperature: {at_least: 80 C, at_most: rpm_hottest}}}
        as: condition
        where: {not: {any: {select: ductile, at: condition.temperature, stress: {at_most: condition.top_stress}}}}
      lead: {highest: begun, as: condition, by: {count: condition.specimens}}
      at: {first_known: [lead.temperature, 90 C]}
      gap: {mean: [rpm_least_stress_gap, rpm_most_stress_gap]}
      one: {round: {first_known: [lead.stress, 600 psi]}, to: 1 psi}
      others: {keep: begun, as: other, where: {all: [{is: other.temperature, equals: at}, {is: {subtract: one, from: other.stress}, at_least: rpm_least_stress_gap, at_most: rpm_most_stress_gap}]}}
      higher: {first: others}
      two: {round: {first_known: [higher.stress, {subtract: gap, from: one}]}, to: 1 psi}
    means:
      together:
        each: [one, two]
        as: stress
        take:
          fail_at: {select: specimens, at: at, status: [slit, running], stress: {at_least: {decrease: stress, by: common.level_split}, at_most: {increase: stress, by: common.level_split}}}
          number: set_size
          at: at
          stress: stress
          mode: slit
  substantiation_plan:
    title: Ductile failures that give a reference, and a set within reach of it
    takes: [row]
    let:
      here: {select: specimens, at: row.temperature}
      others: {without: {select: here, failed: yes}, these: {select: here, status: [ductile]}}
      clear_of_others: {greatest: {join: [[0 psi], {each: others, as: specimen, take: specimen.stress}]}}
      # With no reference yet, start from the stress that validates the highest HDB.
      trial: {first: conditions_by_hdb, as: other, where: {is: other.temperature, equals: row.temperature}}
      least_aim: {round_up: {increase: clear_of_others, by: 5 %}, to: 5 psi}
      reference: {reference_at: row}
      held: {last: {common.conditions: {select: here, failed: no}}, as: level, where: {is: {count: level.specimens}, over: reference_failures}}
      held_from: {lowest_stress: held.specimens}
      in_reach: {add: reach, to: held_from}
      # A lower reference would bring specimens that are already on test within reach.
      lower: {surely: {all: [{is: in_reach, at_least: least_aim}, not: {surely: {is: reference, at_most: in_reach}}]}}
      bursting:
        select: here
        status: [running]
        stress:
          over: {if: lower, then: {increase: held.top_stress, by: common.level_split}, else: {greatest: [trial.stress, least_aim]}}
          at_most: {if: lower, then: in_reach, else: 100000 psi}
      started: {lowest_stress: {join: [bursting, all_ductile_at: row]}}
      # Walls vary, so a reference that is still to come is aimed with room to spare.
      aim:
        if: lower
        then: {round_down: {decrease: in_reach, by: stress_tolerance}, to: 1 psi}
        else: {first_known: [reference, {round_down: started, to: 1 psi}]}
      floor: {if: lower, then: held_from, else: {subtract: reach, from: {first_known: [reference, started]}}}
      lacking: {greatest: [{if: lower, then: 1, else: 0}, {subtract: {count: {all_ductile_at: row}}, from: reference_failures}]}
      bar: {first_known: [barred_stress: row, 100000 psi]}
      first_aim: {greatest: [trial.stress, least_aim]}
      first_floor: {round_up: {subtract: reach, from: {increase: first_aim, by: stress_tolerance}}, to: 1 psi}
      afresh:
        if: {is: first_floor, under: bar}
        then:
          together:
            - {fail_at: [], number: reference_failures, at: row.temperature, stress: first_aim, mode: ductile, within: {divide: row.time, by: 3}}
            - {hold: [], number: substantiation_set_size, time: row.time, at: row.temperature, stress: first_floor, manifold: common.manifold, begun: {any: here}}
    means:
      if: {stated: floor}
      then:
        if: {is: floor, under: bar}
        then:
          together:
            - {fail_at: bursting, number: lacking, at: row.temperature, stress: aim, mode: ductile, instead: afresh}
            - hold: {select: here, stress: {at_least: floor, under: {least: [bar, aim]}}}
              number: substantiation_set_size
              time: row.time
              at: row.temperature
              stress: {round_up: floor, to: 1 psi}
              manifold: common.manifold
      else: afresh

blocks:
  # ---- Validation by the standard method -----------------------------------------------------------
  validation_by_table:
    takes: [hdb, at]
    let:
      rows: {table_rows: hdb, at: at}
      steps: {steps_from: rows}
    all_of:
      # 1. One step is met.
      - for_each: steps
        as: step
        need: any
        if_none: The table has no row for this HDB.
        all_of: [{use: step_is_met_and_reported, given: {step: step, rows: rows}}]
      # 2. No step has an early slit.
      - for_each: steps
        as: step
        need: all
        if_none: not_applicable
        all_of: [{use: step_has_no_early_slit, given: {step: step}}]
      # 3. No slit at another temperature contradicts the line.
      - {use: no_slit_shifts_early, given: {of: {away_from: rows}, time: d2837.intercept, at: at}}
      # 4. The file's own line does not contradict the HDB.
      - {use: line_bears_out, given: {line: {d2837.file_line: at}, hdb: hdb, at: at}}

  step_is_met:
    takes: [step, set]
    all_of:
      - id: specimen-count
        title: Enough specimens are at the table's temperature and stress
        measure: {count: set}
        at_least: set_size
        otherwise: incomplete
        source: PPI TR-3, standard method for validation
        basis: unconfirmed
        let: {near_misses: {near_misses_at: step}, short: {common.short_of: {pool_for: step}, time: step.time}}
        message: >-
          {observed} of {limit} specimens count at {step.temperature} and {step.stress} or
          more[; {near_misses:stress}][; unfailed and short of {step.time}: {short}].
        remedy: Test more specimens at that temperature and stress, each for {step.time} or to failure.
      - id: log-average
        title: The log-average time reaches the table's time
        when: {any: set}
        measure: {log_average: set}
        at_least: step.time
        otherwise: incomplete
        source: PPI TR-3, validation of the HDB, as tabulated by Walsh (Tables 3 and 4)
        basis: secondary
        let:
          still_running: {select: set, status: [running]}
          few: {if: {is: {count: set}, under: set_size}, then: set}
        message: "The log average[ of {few} alone] at {step.temperature} is {observed}; it must reach {limit}."
        remedy: >-
          [Keep {still_running} on test. ]Early ductile failures at the table's stress allow a
          step down to a lower stress for a longer time.

  step_has_no_early_slit:
    takes: [step]
    subject: "{step.temperature}, {step.stress}, {step.time}"
    all_of:
      - id: no-early-slit
        title: No specimen failed slit before the table's time
        none: {forbidden_slits: step}
        otherwise: fail
        source: PPI TR-3, validation of the HDB, as described by Walsh
        basis: secondary
        message: "Slit before {step.time}: {found:detail}."
        remedy: This HDB is not validated. Claim a lower one, or use the check tr3.brittle_hdb.
      - id: no-doubtful-slit
        title: No early slit at a higher stress or in another series, and no early failure of unknown mode
        none: {doubtful_early_slits: step}
        otherwise: incomplete
        source: PPI TR-3, validation of the HDB, which is silent on these
        basis: interpretation
        message: "Could be a forbidden slit, before {step.time}: {found:detail}."
        remedy: Record any mode that is missing. To exclude a slit takes a deviation that QA accepts.

  no_slit_shifts_early:
    takes: [of, time, at]
    all_of:
      - id: no-slit-elsewhere
        title: No other slit shifts to within the time that the line must hold
        none: {shifted_early: of, time: time, to: at}
        otherwise: incomplete
        source: Popelar's shift, as quoted by Walsh
        basis: interpretation
        message: "Equivalent to a slit before {time} at {at}: {found:detail}."
        remedy: Record any mode that is missing. To exclude a slit takes a deviation that QA accepts.

  line_bears_out:
    takes: [line, hdb, at]
    all_of:
      - id: line-category
        title: The file's line reaches the HDB that is validated
        when: {stated: line.category}
        measure: line.category
        at_least: hdb
        otherwise: fail
        source: Our reading; a validation confirms a line, and one submission is one compound
        basis: interpretation
        specimens: line.analysis.points
        message: The line at {at} gives {line.analysis.rated}, in the category {observed}; the claim is {limit}.
        remedy: There is no such HDB to validate. Claim the line's category.
      - {use: d2837.file_line_is_suitable, given: {line: line, at: at}}
      - id: line-so-far
        title: A line that is still short of points heads for the HDB
        level: advice
        casts_doubt: yes
        when: {not: line.complete}
        measure: {d2837.category_or_none: line.analysis.rated}
        at_least: hdb
        source: Our reading; a validation confirms a line, and one submission is one compound
        basis: interpretation
        specimens: line.analysis.points
        message: >-
          The line at {at} is short of points. So far it gives {line.analysis.rated}, in the category
          {observed}; the claim is {limit}.
        if_unknown: The file has no line at {at}.
        remedy: Once that line has its points, a category under the claim fails it.
    notes:
      - when: {not: {stated: line.category}}
        text: The test passed, and the HDB itself is not established here.
        beside_a_pass: statement
        source: Our reading; an HDB is established by its ASTM D2837 line
        basis: interpretation

  # Figures, plot and plan. Only `set` and `all_of` bear on the verdict.
  step_is_met_and_reported:
    takes: [step, rows]
    let:
      set: {set_for: step}
      pool: {pool_for: step}
      here: {select: specimens, at: step.temperature}
    all_of: [{use: step_is_met, given: {step: step, set: set}}]
    subject: "{step.temperature}, {step.stress}, {step.time}"
    evidence: set
    values:
      required_hours: {label: Required time, measure: step.time, unit: h}
      log_average_hours: {label: Log-average time, measure: {average_so_far: set, pool: pool, number: set_size, time: step.time}, unit: h}
      required_stress_psi: {label: Required stress, measure: step.stress, unit: psi}
    show:
      - {point: required, at: step.temperature, stress: step.stress, time: step.time}
    set_aside:
      - {specimens: {understressed_at: step}, reason: "under {step.stress}"}
      - {specimens: {common.short_of: pool, time: step.time}, reason: "unfailed and short of {step.time}"}
      - {specimens: here, reason: at a stress outside the set that decides}
      - {specimens: specimens, reason: "not at {step.temperature}"}
    notes:
      - when: {is: step.stress, none_of: {each: rows, as: row, take: row.stress}}
        text: >-
          Ductile failures came too early at the table's stress, so the test stepped down to
          {step.stress} for {step.time}.
        source: PPI TR-3, standard method for validation
        basis: unconfirmed
    plan: {hold: pool, number: set_size, time: step.time, at: step.temperature, stress: step.stress, manifold: common.manifold, begun: {any: here}}

  # ---- The rate process method ---------------------------------------------------------------------
  rate_process:
    takes: [at, strength, time, slits_forbidden]
    let:
      conditions: slit_conditions
      pairs: {join: {each: conditions, as: high, take: {pairs_below: high, conditions: conditions}}}
    provided:
      # 1. There are conditions I and II.
      - all_of:
          - id: rpm-conditions
            title: Conditions I and II each gave enough failures, all slit
            measure: {count: pairs}
            at_least: 1
            otherwise: incomplete
            source: PPI TR-3, rate process method for validation
            basis: unconfirmed
            specimens: {common.members: pairs}
            message: "Pairs of conditions that can serve as I and II: {observed}."
            remedy: >-
              At one temperature up to {rpm_hottest}, test {set_size} specimens to slit failure at each
              of two stresses {rpm_least_stress_gap} to {rpm_most_stress_gap} apart.
          - use: tn16.slits_occur
        plan: rpm_plan
    all_of:
      # 2. The line itself has no slit.
      - id: rpm-no-slit-on-line
        title: No specimen at the rating temperature failed slit within the time that the line must hold
        none: {common.slits: {select: {common.near: all_specimens, at: at}, hours: {under: time}}}
        otherwise: incomplete
        source: PPI TR-3, rate process method for validation, which is silent on this
        basis: interpretation
        message: "Slit before {time} at {at}: {found:detail}."
        remedy: It contradicts the claim. To exclude a slit takes a deviation that QA accepts.
      # 3. For one pair, a condition III reaches the time that the fit sets.
      - for_each: pairs
        as: pair
        need: any
        if_none: There are no conditions I and II.
        let:
          rpm:
            fit: pair.specimens
            model: rate_process
            through: {point: strength of the line, at: at, stress: strength, time: time}
        all_of: [{use: pair_is_confirmed, given: {pair: pair, rpm: rpm, at: at, time: time, slits_forbidden: slits_forbidden}}]

  pair_is_confirmed:
    takes: [pair, rpm, at, time, slits_forbidden]
    let:
      warmest: {cool: pair.one.temperature, by: rpm_least_cooling}
      coolest: {cool: pair.one.temperature, by: rpm_most_cooling}
    evidence: pair.specimens
    provided:
      - id: rpm-falls
        title: Condition II outlasted condition I (C is negative)
        measure: {coefficient: rpm, name: C}
        under: 0
        otherwise: incomplete
        source: PPI TR-3, rate process method for validation, which is silent on this
        basis: interpretation
        message: C is {observed}.
        if_missed: Condition II, at the lower stress, did not outlast condition I (C is {observed}).
        remedy: No time can be set for condition III. Check the records of conditions I and II.
    all_of:
      - all_of:
          - for_each: {third_conditions: pair.one, of: specimens}
            as: three
            need: any
            if_none: There is no condition III, at {pair.one.stress} and {coolest} to {warmest}.
            all_of:
              - use: third_is_met_and_reported
                given: {three: three, one: pair.one, rpm: rpm, time: time, slits_forbidden: slits_forbidden}
        plan:
          new_specimens: set_size
          at: warmest
          stress: pair.one.stress
          time: {mean_time: rpm, at: warmest, stress: pair.one.stress}
      - {use: no_third_is_hidden, given: {one: pair.one, rpm: rpm, slits_forbidden: slits_forbidden}}
      - use: no_slit_shifts_early
        given:
          of: {select: all_specimens, test_temperature: {under: {cool: coolest, by: common.temperature_tolerance}}}
          time: time
          at: at

  # Unfailed specimens move a condition's temperature, stress and outcome. They must hide no failures.
  no_third_is_hidden:
    takes: [one, rpm, slits_forbidden]
    let:
      thirds: {third_conditions: one, of: specimens}
      reached: {keep: thirds, as: three, where: {is: {log_average: three.specimens}, at_least: {time_set_for: three, rpm: rpm}}}
    all_of:
      - id: rpm-no-short-condition
        title: No full condition III of slit failures is short of its time, beside specimens that are unfailed
        none: {without: {common.members: {short_thirds: one, rpm: rpm}}, these: {common.members: reached}}
        otherwise: incomplete
        source: PPI TR-3, rate process method for validation, which is silent on this
        basis: interpretation
        message: "By themselves these fall short of the time that the fit sets: {found:detail}."
        remedy: Unless the unfailed specimens there make up the log average, use the check tr3.brittle_hdb.
      - id: rpm-no-hidden-slit
        title: No early slit would be at a condition III but for the specimens beside it
        when: slits_forbidden
        none: {without: {early_by_reading: one, rpm: rpm}, these: {common.members: thirds}}
        otherwise: incomplete
        source: PPI TR-3, substantiation, which is silent on this
        basis: interpretation
        message: "Could be a forbidden slit: {found:detail}."
        remedy: Record any mode that is missing. To exclude a slit takes a deviation that QA accepts.

  third_is_met:
    takes: [three, set, required, time]
    let:
      average: {log_average: set}
    provided:
      - id: rpm-specimen-count
        title: Condition III has enough specimens
        measure: {count: set}
        at_least: set_size
        otherwise: incomplete
        source: PPI TR-3, rate process method for validation
        basis: unconfirmed
        let: {short: {without: three.specimens, these: set}}
        message: >-
          {observed} of {limit} specimens count at {three.temperature} and
          {three.stress}[; unfailed and short of {required}: {short}].
        remedy: Test more specimens there, for a log average of {required}.
    all_of:
      - id: rpm-log-average
        title: Condition III reaches the time that the fit sets
        when: {not: {common.all_slit: three.specimens}}
        measure: average
        at_least: required
        otherwise: incomplete
        source: PPI TR-3, rate process method for validation, as described by Walsh
        basis: secondary
        message: The log average is {observed}; it must reach {limit}.
        remedy: Keep condition III on test, or repeat it.
      - id: rpm-slit-log-average
        title: Condition III, having all failed slit, reached the time that the fit sets
        when: {common.all_slit: three.specimens}
        measure: average
        at_least: required
        otherwise: fail
        source: PPI TR-3, rate process method for validation, as described by Walsh
        basis: secondary
        message: The log average is {observed}; it had to reach {limit}.
        remedy: The line turns down before {time}. Use the check tr3.brittle_hdb.

  third_has_no_early_slit:
    takes: [three, one, required]
    let:
      early: {select: {join: [three.specimens, {other_series_at: three, one: one}]}, hours: {under: required}}
    all_of:
      - id: rpm-no-early-slit
        title: No specimen at condition III failed slit before that time
        none: {common.own_slits: early}
        otherwise: fail
        source: PPI TR-3, substantiation by the rate process method, as described by Walsh
        basis: secondary
        message: "Slit before {required}: {found:detail}."
        remedy: The line is not substantiated to 50 years.
      - id: rpm-no-doubtful-slit
        title: No early failure at condition III is of unknown mode, or a slit in another series
        none: {common.doubtful_slits: early}
        otherwise: incomplete
        source: PPI TR-3, substantiation, which is silent on these
        basis: interpretation
        message: "Could be a forbidden slit, before {required}: {found:detail}."
        remedy: Record any mode that is missing. To exclude a slit takes a deviation that QA accepts.

  # Figures, plot and plan. Only `let` and `all_of` bear on the verdict.
  third_is_met_and_reported:
    takes: [three, one, rpm, time, slits_forbidden]
    let:
      required: {time_set_for: three, rpm: rpm}
      set:
        if: slits_forbidden
        then: {without: three.specimens, these: {common.short_of: three.specimens, time: required}}
        else: three.specimens
    all_of:
      - {use: third_is_met, given: {three: three, set: set, required: required, time: time}}
      - when: slits_forbidden
        use: third_has_no_early_slit
        given: {three: three, one: one, required: required}
    subject: condition III, {three.temperature}, {three.stress}
    evidence: three.specimens
    values:
      required_hours: {label: Required time, measure: required, unit: h}
      log_average_hours: {label: Log-average time, measure: {first_known: [log_average: set, log_average: three.specimens]}, unit: h}
    show:
      - {point: required at III, at: three.temperature, stress: three.stress, time: required}
      - chart: rpm
        title: Rate process fit of conditions I and II and the line's strength at {time}
        at: three.temperature
        until: {multiply: required, by: 3}
        manifold: common.manifold
    plan:
      reach_log_average: three.specimens
      number: set_size
      time: required
      at: three.temperature
      stress: three.stress
      leave_out_short: no
      each_must_reach: slits_forbidden
      manifold: common.manifold

  # ---- Validation by ISO 9080 ----------------------------------------------------------------------
  validation_by_iso9080:
    takes: [at]
    all_of:
      # 1. One of the table's temperatures is met, and neither has an early slit.
      - for_each: iso_times
        as: row
        need: any
        if_none: The table has no temperatures.
        subject: "{row.temperature}"
        prefer: {count: here}
        let:
          here: {select: specimens, at: row.temperature}
          analysis: {d2837.analysis_of: {select: here, status: [ductile]}}
        evidence: {longest: here, number: iso9080.longest_times}
        all_of:
          - {use: iso_times_are_reached, given: {row: row, here: here, analysis: analysis}}
          - {use: iso_line_is_suitable, given: {row: row, analysis: analysis}}
          - id: iso-no-early-slit
            title: No specimen failed slit before the table's time
            none: {common.own_slits: {early_at: row}}
            otherwise: fail
            source: PPI TR-3, validation by ISO 9080, as described by Walsh
            basis: secondary
            message: "Slit before {row.time}: {found:detail}."
            remedy: This HDB is not validated. Use the check tr3.brittle_hdb.
        show:
          - {point: required t_max, at: row.temperature, time: row.time}
      # 2. No other failure could be such a slit.
      - for_each: iso_times
        as: row
        need: all
        if_none: not_applicable
        subject: "{row.temperature}"
        all_of:
          - id: iso-no-doubtful-slit
            title: No early failure is of unknown mode, or a slit in another series
            none: {common.doubtful_slits: {early_at: row}}
            otherwise: incomplete
            source: PPI TR-3, validation by ISO 9080, which is silent on these
            basis: interpretation
            message: "Could be a forbidden slit, before {row.time}: {found:detail}."
            remedy: Record any mode that is missing. To exclude a slit takes a deviation that QA accepts.
      - {use: no_slit_shifts_early, given: {of: {away_from: iso_times}, time: d2837.intercept, at: at}}

  iso_times_are_reached:
    takes: [row, here, analysis]
    let:
      five: {longest: here, number: iso9080.longest_times}
    all_of:
      - all_of:
          - id: iso-t-max
            title: The log average of the five longest times reaches the table's time
            measure:
              if: {is: {count: five}, at_least: iso9080.longest_times}
              then: {log_average: five}
            at_least: row.time
            otherwise: incomplete
            message: The five longest times at {row.temperature} average {observed}; they must reach {limit}.
            if_unknown: There are fewer than {iso9080.longest_times} specimens at {row.temperature}.
            remedy: Keep the longest specimens on test, or add some at a lower stress.
            source: PPI TR-3, as tabulated by Walsh (Table 5)
            basis: secondary
        values:
          required_hours: {label: Required time, measure: row.time, unit: h}
          log_average_hours: {label: Log average of the five longest, measure: {log_average: five}, unit: h}
        plan:
          lengthen_longest: here
          number: iso9080.longest_times
          time: row.time
          at: row.temperature
          stress: {round_down: {mean_stress: {common.line_to_aim_by: analysis.line}, time: {multiply: row.time, by: 2}}, to: 1 psi}
      - id: iso-data-level
        title: The longest time reaches the data level
        when: {stated: row.longest_at_least}
        measure: {longest_time: here}
        at_least: row.longest_at_least
        otherwise: incomplete
        message: The longest time at {row.temperature} is {observed}; it must reach {limit}.
        remedy: Keep the longest specimen on test.
        source: PPI TR-3, as tabulated by Walsh (Table 5)
        basis: secondary
      - id: iso-data-level-passed
        title: The longest time is beyond the data level
        when: {stated: row.longest_over}
        measure: {longest_time: here}
        over: row.longest_over
        otherwise: incomplete
        message: The longest time at {row.temperature} is {observed}; it must be over {limit}.
        remedy: Keep the longest specimen on test.
        source: PPI TR-3, as tabulated by Walsh (Table 5)
        basis: secondary

  iso_line_is_suitable:
    takes: [row, analysis]
    evidence: analysis.points
    provided:
      - id: iso-ductile-count
        title: Enough ductile failures make a regression at that temperature
        measure: {count: analysis.points}
        at_least: 18
        otherwise: incomplete
        source: PPI TR-3, as tabulated by Walsh (Table 5), which calls for a regression
        basis: interpretation
        message: "{observed} of {limit} ductile failures at {row.temperature}."
        remedy: Test more specimens to ductile failure there, over a range of stresses.
    all_of:
      - all_of:
          - id: iso-lcl-ratio
            title: That regression is suitable, with its LCL close to its LTHS
            measure: analysis.lcl_ratio
            at_least: 90 %
            otherwise: incomplete
            source: PPI TR-3, validation by ISO 9080
            basis: unconfirmed
            message: The LCL at {row.temperature} is {observed} of the LTHS; it must be {limit}.
            remedy: Add ductile failures, over a wider range of times.
        show: [{d2837.line_chart: analysis.line, at: row.temperature}]
    plan:
      fill_bands: analysis.points
      bands: {top: d2837.distribution, number: 1, as: band, by: band.number}
      at: row.temperature
      running: {select: specimens, at: row.temperature, status: [running]}
      line: {common.line_to_aim_by: analysis.line}
      until: ductile failure

  # ---- Substantiation by the standard method -------------------------------------------------------
  substantiation_by_table:
    all_of:
      # 1. At one of the table's temperatures, a set within reach of the reference lasts the time.
      - for_each: substantiation_times
        as: row
        need: any
        if_none: The table has no temperatures.
        prefer: {if: {any: {select: specimens, at: row.temperature}}, then: 1, else: 0}
        all_of: [{use: row_is_met_and_reported, given: {row: row}}]
      # 2. At neither is there an early slit at the lowest stress that could pass.
      - for_each: substantiation_times
        as: row
        need: all
        if_none: not_applicable
        subject: "{row.temperature}"
        let: {floor: {floor_at: row}}
        all_of:
          - id: no-early-slit
            title: No specimen failed slit early at the lowest stress that may substantiate, or below it
            when: {stated: floor}
            none: {common.own_slits: {select: {early_at: row}, stress: {at_most: {increase: floor, by: stress_tolerance}}}}
            otherwise: fail
            source: PPI TR-3, substantiation, as described by Walsh
            basis: interpretation
            message: "Slit before {row.time}, where the lowest stress allowed is {floor}: {found:detail}."
            remedy: The line is not substantiated to 50 years by this method.
      # 3. No slit at any temperature contradicts the line.
      - {use: no_slit_shifts_early, given: {of: all_specimens, time: d2837.fifty_years, at: ambient}}

  row_is_met:
    takes: [row, pool, set]
    let:
      ductile: {all_ductile_at: row}
      floor: {floor_at: row}
      early_slits: {common.possible_slits: {early_at: row}}
      some_unfailed: {any: {select: set, failed: no}}
    provided:
      - id: reference
        title: Enough failures establish a stress above which all are ductile
        measure: {count: ductile}
        at_least: reference_failures
        otherwise: incomplete
        source: PPI TR-3, substantiation
        basis: unconfirmed
        specimens: ductile
        message: "{observed} of {limit} ductile failures at {row.temperature}, counting only those at stresses above every other kind of failure."
        remedy: Test more to ductile failure, at no more than {reach} above the long-term specimens.
    all_of:
      - id: specimen-count
        title: Enough specimens are within reach of the all-ductile stress, and below every early slit
        measure: {count: set}
        at_least: substantiation_set_size
        otherwise: incomplete
        source: PPI TR-3, substantiation, as described by Walsh
        basis: secondary
        let:
          short: {common.short_of: pool, time: row.time}
          too_low: {without: {select: specimens, at: row.temperature, failed: no}, these: pool}
          bar: {barred_stress: row}
        message: >-
          {observed} of {limit} specimens count at {row.temperature} and {floor} or
          more[, and under {bar}][; {too_low:stress}][; unfailed and short of {row.time}: {short}].
        remedy: Test more specimens at that stress, each for {row.time}.
      - id: log-average
        title: With every specimen failed, the log-average time exceeds the required time
        when: {all: [any: set, not: some_unfailed]}
        measure: {log_average: set}
        over: row.time
        otherwise: incomplete
        source: PPI TR-3, substantiation, as described by Walsh
        basis: secondary
        message: The log average at {row.temperature} is {observed}; it must exceed {limit}.
        remedy: Test at a lower stress, down to {floor}.
      - id: log-average-unfailed
        title: With a specimen unfailed, the log-average time reaches the required time
        when: some_unfailed
        measure: {log_average: set}
        at_least: row.time
        otherwise: incomplete
        source: PPI TR-3, substantiation, as described by Walsh; an unfailed time is a lower bound
        basis: interpretation
        message: The log average at {row.temperature} is {observed}; it must reach {limit}.
        remedy: Keep the specimens on test.
      - id: slits-above-the-set
        title: No specimen failed slit early at a higher stress either
        level: advice
        none: early_slits
        source: PPI TR-3, substantiation, as described by Walsh, which allows the lower stress for this reason
        basis: interpretation
        message: "Slit or of unknown mode, before {row.time}: {found:detail}."
        remedy: Only specimens at stresses more than {stress_tolerance} below these can substantiate.

  # Figures, plot and plan. Only `pool`, `set` and `all_of` bear on the verdict.
  row_is_met_and_reported:
    takes: [row]
    let:
      here: {select: specimens, at: row.temperature}
      pool: {select: here, stress: {at_least: {floor_at: row}}}
      set: {best_set_of: pool, number: substantiation_set_size, time: row.time, barred_from: {barred_stress: row}}
      elsewhere:
        join:
          each: {without: substantiation_times, these: [row]}
          as: other
          take: {common.possible_slits: {early_at: other}}
    all_of:
      - {use: row_is_met, given: {row: row, pool: pool, set: set}}
      - id: no-doubtful-slit
        title: No failure before the required time at the table's other temperature is, or could be, slit
        none: elsewhere
        otherwise: incomplete
        source: PPI TR-3, substantiation, which is silent on this
        basis: interpretation
        message: "Slit or of unknown mode, and early, at the table's other temperature: {found:detail}."
        remedy: Record any mode that is missing. Otherwise, substantiate at that temperature, at a lower stress.
    subject: "{row.temperature}"
    evidence: set
    values:
      required_hours: {label: Required time, measure: row.time, unit: h}
      log_average_hours: {label: Log-average time, measure: {average_so_far: set, pool: pool, number: substantiation_set_size, time: row.time}, unit: h}
      reference_psi: {label: All-ductile stress, measure: {reference_at: row}, unit: psi}
    show:
      - {point: required, at: row.temperature, stress: {floor_at: row}, time: row.time}
    set_aside:
      - {specimens: {common.short_of: here, time: row.time}, reason: "unfailed and short of {row.time}"}
      - {specimens: here, reason: at a stress outside the set that decides}
      - {specimens: specimens, reason: "not at {row.temperature}"}
    plan:
      under_a_reference: {if: {not: {any: elsewhere}}, then: {substantiation_plan: row}}
      of: here
      number: substantiation_set_size
      time: row.time
      at: row.temperature
      reach: reach
      failures: reference_failures
      reference: {reference_at: row}
      manifold: common.manifold

  # ---- Substantiation by a validated 140 °F HDB ----------------------------------------------------
  substantiation_by_140f:
    let:
      least: least_140f_hdb
      validations:
        keep: {claims: tr3.validation}
        as: other
        where:
          all:
            - {is: other.outcome, equals: pass}
            - {is: {whole_degrees: other.temperature}, equals: elevated}
      ids: {each: validations, as: other, take: other.id}
    all_of:
      - id: validated-140f
        title: A validation claim at 140 °F passes
        measure: {count: validations}
        at_least: 1
        otherwise: incomplete
        source: PPI TR-3, substantiation, as described by Walsh
        basis: secondary
        message: "It follows from {ids}."
        if_missed: "No tr3.validation claim at 140 °F passes."
        let: {unclaimed: {if: {not: {any: {claims: tr3.validation}}}, then: least}}
        remedy: "[Claim one, for an HDB of {unclaimed} or more.]"
      - id: high-enough-140f
        title: That validation is for an HDB high enough to test the 73 °F line
        when: {any: validations}
        measure: {greatest: {each: validations, as: other, take: other.hdb}}
        at_least: least
        otherwise: incomplete
        source: Our reading; a lower row of Table 4 tests too gently
        basis: interpretation
        message: The HDB validated at 140 °F is {observed}; it must be at least {limit}.
        remedy: Validate a higher one, or substantiate by the standard method.
      - {use: no_slit_shifts_early, given: {of: {common.near: all_specimens, at: ambient}, time: d2837.fifty_years, at: ambient}}
      - id: hdb-140f
        title: A claim under d2837.hdb establishes that 140 °F HDB
        level: advice
        when: {any: validations}
        measure: {count: {d2837.validated_at: {claims: d2837.hdb}, at: elevated}}
        at_least: 1
        source: PPI TR-3, substantiation, as described by Walsh
        basis: interpretation
        message: "One does."
        if_missed: "No passing d2837.hdb claim establishes the 140 °F HDB that was validated."
        remedy: The design factor {higher_factor} needs one, with its 140 °F line.

  lot_bears_out:
    takes: [lot, hdb]
    subject: lot {lot.name}
    evidence: lot.analysis.points
    let:
      strength: {if: {stated: lot.category}, then: lot.analysis.rated, else: 0 psi}
      shown:
        if: {d2837.is_suitable: lot.analysis}
        then: {words: "Lot {lot.name} has an LTHS of {lot.analysis.lths}[, in the category {lot.category}]; the claim is {hdb}"}
        else: {words: "The line of lot {lot.name} is unsuitable[: its LCL is {lot.analysis.lcl}, and its LTHS {lot.analysis.lths}]"}
    all_of:
      - id: full-lot-category
        title: Every lot at E-10 has a suitable line in the category
        when: lot.at_e10
        measure: strength
        at_least: {least_lths_for: hdb}
        otherwise: fail
        message: "{shown}."
        remedy: Find why that lot is weaker or scatters, or claim the category that it reaches.
        source: PPI TR-3, data for a listing
        basis: unconfirmed
      - id: short-lot-category
        title: Every lot at E-2 has a suitable line in the category
        when: {not: lot.at_e10}
        measure: strength
        at_least: {least_lths_for: hdb}
        otherwise: incomplete
        message: "{shown}."
        remedy: A short line is uncertain. Add longer points to that lot, and check its records.
        source: PPI TR-3, data for a listing
        basis: unconfirmed
    plan: {if: {not: lot.at_e10}, then: {short_line_plan: lot, long_points: e2_most_long}}

checks:
  validation:
    title: Validation of the HDB
    statement: The {claim.hdb} HDB at {claim.temperature} is validated ({claim.method:words})
    inputs:
      hdb: {title: HDB, type: stress, example: 1600 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 73 F}
      method:
        title: Method
        type: choice
        choices: [standard, rpm, iso9080]
        default: standard
        words: {standard: standard method, rpm: rate process method, iso9080: ISO 9080 method}
    suggest: method
    accepts:
      - input: temperature
        when: {is: claim.method, equals: standard}
        measure: {whole_degrees: claim.temperature}
        one_of: {each: conditions_by_hdb, as: row, take: row.rating}
      - input: hdb
        when: {is: claim.method, equals: standard}
        one_of: {each: {rows_for: claim.temperature}, as: row, take: row.hdb}
      - input: temperature
        when: {is: claim.method, equals: iso9080}
        measure: {whole_degrees: claim.temperature}
        one_of: [elevated]
    invariants:
      - holds: leaving-failures-out-never-helps
      - {holds: a-slit-never-helps, where: {method: [standard]}}
      - {holds: an-early-slit-never-helps, where: {method: [standard]}}
      - {holds: more-hours-never-hurt, where: {method: [standard]}}
      - {holds: a-just-started-specimen-never-lifts-a-block, where: {method: [standard]}}
      - {holds: a-just-started-specimen-never-hurts, where: {method: [standard]}}
      - holds: claim-units-never-matter
    let:
      # The line comes from every series, and never from a typed-in strength.
      analysis: {d2837.analysis_of: {d2837.points_at: all_specimens, at: claim.temperature}}
    all_of:
      - when: {is: claim.method, equals: standard}
        use: validation_by_table
        given: {hdb: claim.hdb, at: claim.temperature}
      - when: {is: claim.method, equals: rpm}
        provided:
          - all_of:
              - use: d2837.rating
                given: {of: all_specimens, analysis: analysis, at: claim.temperature, hdb: claim.hdb}
            plan: {if: {not: {d2837.has_its_points: analysis.points}}, then: {alongside: rpm_plan}}
        all_of:
          - use: rate_process
            given: {at: claim.temperature, strength: analysis.lths, time: d2837.intercept, slits_forbidden: no}
      - when: {is: claim.method, equals: iso9080}
        all_of:
          - {use: validation_by_iso9080, given: {at: claim.temperature}}
          - use: d2837.rating
            given: {of: all_specimens, analysis: analysis, at: claim.temperature, hdb: claim.hdb}
      - use: common.tested_as_pipe
    survey:
      - highest: hdb
        claim:
          hdb: {each: {rows_for: ambient}, as: row, take: row.hdb}
          temperature: [73 F]
          method: [standard, rpm]
      - highest: hdb
        claim:
          hdb: {each: {rows_for: elevated}, as: row, take: row.hdb}
          temperature: [140 F]
          method: [standard, rpm, iso9080]

  substantiation:
    title: Substantiation to 50 years
    statement: The 73 °F line is substantiated as linear to 50 years ({claim.method:words})
    inputs:
      method:
        title: Method
        type: choice
        choices: [standard, validated_140f, rpm]
        default: standard
        words: {standard: standard method, validated_140f: by a validated 140 °F HDB, rpm: rate process method}
    suggest: method
    rests_on: [tr3.validation, d2837.hdb]
    invariants:
      - holds: leaving-failures-out-never-helps
      - {holds: a-slit-never-helps, where: {method: [standard]}}
      - {holds: an-early-slit-never-helps, where: {method: [standard]}}
      - {holds: more-hours-never-hurt, where: {method: [standard]}}
      - {holds: a-just-started-specimen-never-lifts-a-block, where: {method: [standard]}}
      - {holds: a-just-started-specimen-never-hurts, where: {method: [standard]}}
    all_of:
      - when: {is: claim.method, equals: standard}
        use: substantiation_by_table
      - when: {is: claim.method, equals: validated_140f}
        use: substantiation_by_140f
      - when: {is: claim.method, equals: rpm}
        let:
          analysis: {d2837.analysis_of: {d2837.points_at: all_specimens, at: ambient}}
        provided:
          - provided:
              - all_of: [{use: d2837.point_counts, given: {analysis: analysis, at: ambient}}]
                plan: {alongside: rpm_plan}
            meanwhile: advise
            all_of:
              - {use: d2837.suitability, given: {analysis: analysis, at: ambient}}
          - {use: d2837.one_mode, given: {of: all_specimens, at: ambient}}
        all_of:
          - use: rate_process
            given: {at: ambient, strength: analysis.strength_50y, time: d2837.fifty_years, slits_forbidden: yes}
      - use: common.tested_as_pipe
    survey:
      - claim: {method: [standard, validated_140f, rpm]}

  brittle_hdb:
    title: HDB where slit failures occur before 10,000 h
    statement: The HDB at {claim.temperature} is at least {claim.hdb}, allowing for slit failures
    inputs:
      hdb: {title: HDB, type: stress, example: 800 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 140 F}
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: a-just-started-specimen-never-lifts-a-block
      - {holds: a-higher-claim-never-helps, of: [hdb]}
    let:
      ductile: {d2837.analysis_of: {select: specimens, at: claim.temperature, status: [ductile]}}
      slits: {select: specimens, status: [slit]}
      rpm: {fit: slits, model: rate_process}
      brittle_lths: {mean_stress: rpm, at: claim.temperature, time: d2837.intercept}
    provided:
      - provided:
          - {use: d2837.point_counts, given: {analysis: ductile, at: claim.temperature}}
        meanwhile: advise
        all_of:
          - all_of:
              - {use: d2837.suitability, given: {analysis: ductile, at: claim.temperature}}
            values:
              ductile_lths_psi: {label: Ductile LTHS, measure: {if: {stated: ductile.lcl}, then: ductile.lths}, unit: psi}
      - evidence: slits
        provided:
          - {use: tn16.matrix, given: {slits: slits}}
          - use: tn16.known_modes
          - {use: tn16.one_series, given: {slits: slits}}
          - id: no-slit-left-out
            title: No series that the claim leaves out has a slit failure
            none: {without: {common.possible_slits: all_specimens}, these: specimens}
            otherwise: incomplete
            message: "Slit, or of unknown mode, in another series: {found:detail}."
            remedy: Add that series to the claim.
            source: PPI TR-3, HDB when brittle failures occur before 10,000 h, which fits all slit failures
            basis: interpretation
          - {use: tn16.applicability, given: {failures: {common.slits: specimens}}}
        all_of:
          - all_of:
              - {use: tn16.falling_line, given: {rpm: rpm}}
            values:
              brittle_lths_psi: {label: Brittle LTHS, measure: brittle_lths, unit: psi}
            show:
              - chart: rpm
                title: Rate process fit of the slit failures
                at: claim.temperature
                until: d2837.fifty_years
                intercepts: [d2837.intercept, d2837.fifty_years]
                manifold: common.manifold
      - use: common.tested_as_pipe
    all_of:
      - evidence: {join: [ductile.points, slits]}
        all_of:
          - use: d2837.category
            given: {strength: {least: [ductile.rated, brittle_lths]}, hdb: claim.hdb, at: claim.temperature}
    set_aside:
      - {specimens: {select: specimens, failed: no}, reason: not failed}
      - {specimens: specimens, reason: "ductile, and not at {claim.temperature}"}
    notes:
      - text: The lower of the ductile and the brittle strength is categorised.
        source: PPI TR-3, HDB when brittle failures occur before 10,000 h
        basis: unconfirmed
      - text: The 5 % circumferential expansion criterion was not evaluated.
        source: ASTM D2837
        basis: unconfirmed

  interpolated_hdb:
    title: HDB interpolated between two temperatures
    statement: The interpolated HDB at {claim.temperature} is at least {claim.hdb} ({claim.scope:words})
    inputs:
      hdb: {title: HDB, type: stress, example: 1250 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 100 F}
      scope:
        title: Scope
        type: choice
        choices: [validated, regression]
        default: validated
        words: {regression: "regression only, not a validated HDB"}
    rests_on: [d2837.hdb]
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: an-early-slit-never-helps
      - holds: a-just-started-specimen-never-lifts-a-block
      - {holds: a-higher-claim-never-helps, of: [hdb]}
    let:
      lines: sound_lines
      cooler: {keep: lines, as: line, where: {is: line.temperature, under: claim.temperature}}
      hotter: {keep: lines, as: line, where: {is: line.temperature, over: claim.temperature}}
      low: {highest: cooler, as: line, by: line.temperature}
      high: {lowest: hotter, as: line, by: line.temperature}
      sound_at: {each: lines, as: line, take: line.temperature}
      strength:
        interpolate: [end_strength: low, end_strength: high]
        known_at: [low.temperature, high.temperature]
        at: claim.temperature
    evidence: {join: [low.analysis.points, high.analysis.points]}
    provided:
      - id: bracketed
        title: Complete, suitable D2837 data lie on both sides of the temperature
        measure: {count: {known: [low, high]}}
        at_least: 2
        otherwise: incomplete
        message: The lines are at {low.temperature} and {high.temperature}.
        if_missed: "A line is needed below {claim.temperature} and another above it. Complete, suitable lines with no early slit are at: {sound_at}."
        remedy: >-
          There is no extrapolation. A d2837.hdb claim at a cooler and at a hotter temperature shows
          what each line lacks.
        source: PPI TR-3, interpolation of the HDB, as Performance Pipe's PP 303 and PP 310 describe it
        basis: secondary
      - use: common.tested_as_pipe
    all_of:
      - all_of:
          - {use: d2837.category, given: {strength: strength, hdb: claim.hdb, at: claim.temperature}}
        values:
          lths_psi: {label: Interpolated strength, measure: strength, unit: psi}
      - id: no-slit-between
        title: No early slit lies at or between the two temperatures
        none:
          common.possible_slits:
            select: all_specimens
            reading:
              at_least: {cool: low.temperature, by: common.temperature_tolerance}
              at_most: {warm: high.temperature, by: common.temperature_tolerance}
            hours: {under: d2837.ductile_until}
        otherwise: incomplete
        message: "Slit or of unknown mode, before {d2837.ductile_until}: {found:detail}."
        remedy: A ductile line cannot be assumed there. Use the check tr3.brittle_hdb.
        source: PPI TR-3, interpolation of the HDB, which is silent on this
        basis: interpretation
      - for_each: [low, high]
        as: line
        need: all
        if_none: There are no lines.
        subject: "{line.temperature}"
        evidence: line.analysis.points
        all_of:
          - id: ends-validated
            title: The HDB at each of the two temperatures is claimed, validated and passes
            when: {is: claim.scope, equals: validated}
            measure: {count: {d2837.validated_at: {claims: d2837.hdb}, at: line.temperature}}
            at_least: 1
            otherwise: incomplete
            message: "Passing, validated d2837.hdb claims at {line.temperature}: {observed}."
            remedy: Claim it under d2837.hdb, with its validation.
            source: PPI TR-3, interpolation of the HDB, as Performance Pipe's PP 303 and PP 310 describe it
            basis: secondary
          - id: ends-in-full
            title: The HDB validated at each of the two temperatures is the one that its line gives
            level: advice
            when: {is: claim.scope, equals: validated}
            measure: {validated_hdb: line}
            at_least: {d2837.category_of: line.analysis.rated}
            message: The HDB validated at {line.temperature} is {observed}; the line gives {limit}.
            remedy: That end enters at the validated HDB. Claim and validate its full category to raise it.
            source: PPI TR-3, interpolation of the HDB, which is silent on this
            basis: interpretation
        show: [{d2837.line_chart: line.analysis.line, at: line.temperature}]
    notes:
      - when: {is: claim.scope, equals: regression}
        text: This is regression only, not a validated HDB.
        source: PPI TR-3 and ASTM D2837, validation of polyethylene, as described by Walsh
        basis: secondary
      - text: The 5 % circumferential expansion criterion was not evaluated.
        source: ASTM D2837
        basis: unconfirmed

  design_factor:
    title: Design factor for water service
    statement: The material qualifies for the design factor {claim.factor}
    inputs:
      factor: {title: Design factor, type: number, example: 0.63}
    accepts:
      - {input: factor, one_of: [0.5, higher_factor]}
    rests_on: [d2837.hdb, tr3.substantiation]
    invariants:
      - holds: leaving-failures-out-never-helps
    let:
      ratings: {d2837.validated_at: {claims: d2837.hdb}, at: ambient}
      rating_ids: {each: ratings, as: other, take: other.id}
      rating: {highest: ratings, as: other, by: other.hdb}
    all_of:
      - id: validated-hdb
        title: A validated HDB at 73 °F passes
        measure: {count: ratings}
        at_least: 1
        otherwise: incomplete
        message: "It follows from {rating_ids}."
        if_missed: "No validated d2837.hdb claim at 73 °F passes."
        let: {unclaimed: {if: {not: {any: {claims: d2837.hdb}}}, then: {words: Claim one.}}}
        remedy: "[{unclaimed}]"
        source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
        basis: secondary
      - when: {is: claim.factor, equals: higher_factor}
        let:
          rated_at_140f: {any: {d2837.validated_at: {claims: d2837.hdb}, at: elevated}}
          substantiations:
            keep: {claims: tr3.substantiation}
            as: other
            where:
              all:
                - {is: other.outcome, equals: pass}
                - either: [{is: other.method, none_of: [validated_140f]}, rated_at_140f]
          ids: {each: substantiations, as: other, take: other.id}
        all_of:
          - id: substantiated
            title: The 73 °F line is substantiated to 50 years
            measure: {count: substantiations}
            at_least: 1
            otherwise: incomplete
            message: "It follows from {ids}."
            if_missed: "No tr3.substantiation claim that counts here passes.[ {unrated}]"
            let:
              unclaimed: {if: {not: {any: {claims: tr3.substantiation}}}, then: {words: Claim one.}}
              unrated:
                if:
                  all:
                    - any: {keep: {claims: tr3.substantiation}, as: other, where: {is: other.method, equals: validated_140f}}
                    - not: rated_at_140f
                then: {words: "The method validated_140f counts only once a validated d2837.hdb claim at 140 °F passes."}
            remedy: "[{unclaimed}]"
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
          - id: lcl-ratio
            title: The LCL at 73 °F is close enough to the LTHS
            when: {any: ratings}
            measure: {least: {each: ratings, as: other, take: other.lcl_ratio}}
            at_least: 90 %
            otherwise: fail
            message: The LCL is {observed} of the LTHS; it must be {limit}.
            remedy: More points, over a wider range of times, narrow the limit.
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
          - id: pent
            title: The PENT time is long enough
            measure: {common.pent_against: higher_factor_pent}
            at_least: higher_factor_pent
            otherwise: fail
            message: PENT is {observed}; it must be at least {limit}.
            if_unknown: A PENT of {higher_factor_pent} or more is not stated. Give it as 'pent' under 'material'.
            remedy: The factor {higher_factor} needs a PENT test of {higher_factor_pent} or more.
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
      - use: common.tested_as_pipe
    values:
      hds_psi:
        label: Hydrostatic design stress at this factor
        measure: {hds_of: rating.hdb, factor: claim.factor}
        unit: psi

  listing:
    title: Data for a PPI listing
    statement: >-
      For an HDB of {claim.hdb} at {claim.temperature}, the data meet our reading of the requirements
      for {claim.grade:words}
    inputs:
      hdb: {title: HDB, type: stress, example: 1600 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 73 F}
      grade:
        title: Grade
        type: choice
        choices: [standard, experimental]
        default: standard
        words: {standard: a standard grade, experimental: an experimental grade}
    rests_on: [d2837.hdb, tr3.validation]
    suggest: grade
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: a-slit-never-helps
      - holds: an-early-slit-never-helps
      - holds: a-just-started-specimen-never-lifts-a-block
      - {holds: a-higher-claim-never-helps, of: [hdb]}
      - holds: claim-units-never-matter
    let:
      grade: {first: grades, as: row, where: {is: row.grade, equals: claim.grade}}
      lots: {lots_at: claim.temperature}
      rated_lots: {keep: lots, as: lot, where: lot.at_e2}
      rated_names: {each: rated_lots, as: lot, take: lot.name}
      # One lot that was typed in two ways is still one lot.
      lot_count: {count: {distinct: {each: rated_names, as: name, take: {lot_key: name}}}}
      whole: {d2837.analysis_of: {d2837.points_at: all_specimens, at: claim.temperature}}
    evidence: whole.points
    all_of:
      # 1. There are enough lots, each tested for long enough.
      - let:
          short_lots:
            each: {keep: lots, as: lot, where: {not: lot.at_e2}}
            as: lot
            take: {progress_of: lot}
          unnamed: {without: whole.points, these: {join: {each: lots, as: lot, take: lot.analysis.points}}}
          to_test: {lots_to_test: grade.lots, at: claim.temperature}
        all_of:
          - id: lots
            title: Enough lots are at level E-2 or better
            measure: lot_count
            at_least: grade.lots
            otherwise: incomplete
            message: >-
              {observed} of {limit} lots[ ({rated_names})] have {e2_points} points at {claim.temperature},
              one of them at {e2_time} or more.[ So far, {short_lots}.]
            remedy: "Test each lot to failure on a line of its own.[ Give the lot of {unnamed}.]"
            source: PPI TR-3, data for a listing
            basis: unconfirmed
          - id: full-lots
            title: Enough lots are at level E-10
            when: {is: grade.full_lots, over: 0}
            measure: {count: {keep: lots, as: lot, where: lot.at_e10}}
            at_least: grade.full_lots
            otherwise: incomplete
            message: "{observed} of {limit} lots have all the points that ASTM D2837 needs at {claim.temperature}."
            remedy: Test one lot until it has those points by itself.
            source: PPI TR-3, data for a listing
            basis: unconfirmed
        plan:
          together:
            join:
              - each: {keep: {top: to_test, number: grade.full_lots}, as: lot, where: {not: lot.at_e10}}
                as: lot
                take: {full_line_plan: lot}
              - each: {keep: to_test, as: lot, where: {not: lot.at_e2}}
                as: lot
                take: {short_line_plan: lot, long_points: 1}
      # 2. No lot, and no point outside the lots, says otherwise.
      - for_each: rated_lots
        as: lot
        need: all
        if_none: not_applicable
        all_of:
          - {use: lot_bears_out, given: {lot: lot, hdb: claim.hdb}}
      - id: all-points
        title: The line through all points is suitable, and it and its weakest lot reach the category
        when: {any: rated_lots}
        let:
          strength: {if: {d2837.is_suitable: whole}, then: {d2837.weakest_strength: whole.line}}
          category: {d2837.category_of: strength}
        measure: strength
        at_least: {least_lths_for: claim.hdb}
        otherwise: incomplete
        message: >-
          All points at {claim.temperature}, or their weakest lot where the lots differ, give {strength}[,
          in the category {category}]; the claim is {claim.hdb}.
        if_unknown: The line through all points at {claim.temperature} is unsuitable.
        remedy: Compare the lots' lines. Check the records of the weakest lot, and of any points with no lot.
        source: Our reading; one submission is one compound
        basis: interpretation
      - id: no-early-slit
        title: No early failure is or could be slit
        none: {common.possible_slits: {d2837.early_at: all_specimens, at: claim.temperature}}
        otherwise: incomplete
        message: "Slit or of unknown mode, before {d2837.ductile_until}: {found:detail}."
        remedy: Record the mode of each. With early slits, a single line does not apply; see the check tr3.brittle_hdb.
        source: PPI TR-3, HDB when brittle failures occur before 10,000 h, as described by Walsh
        basis: secondary
      - use: common.tested_as_pipe
      # 3. The HDB is validated.
      - id: validated
        title: A passing validation claim, at this temperature or a hotter one, covers this HDB
        when: {is: claim.grade, equals: experimental}
        let:
          validations: {d2837.validations_for: claim.hdb, at: claim.temperature}
          ids: {each: validations, as: other, take: other.id}
          unclaimed: {if: {not: {any: {d2837.covering: claim.hdb, at: claim.temperature}}}, then: claim.hdb}
        measure: {count: validations}
        at_least: 1
        otherwise: incomplete
        message: "It is validated by {ids}."
        if_missed: "No passing tr3.validation claim covers {claim.hdb} at {claim.temperature} or hotter."
        remedy: "[Add a tr3.validation claim for {unclaimed}.]"
        specimens: []
        source: PPI TR-3 and ASTM D2837, as described by Walsh; that a hotter validation serves is our reading
        basis: secondary
      - id: validated-hdb
        title: A validated HDB at this temperature passes, and is high enough
        when: {is: claim.grade, equals: standard}
        let:
          ratings:
            keep: {d2837.validated_at: {claims: d2837.hdb}, at: claim.temperature}
            as: other
            where: {is: other.hdb, at_least: claim.hdb}
          ids: {each: ratings, as: other, take: other.id}
          unclaimed: {if: {not: {any: {claims: d2837.hdb}}}, then: claim.hdb}
        measure: {count: ratings}
        at_least: 1
        otherwise: incomplete
        message: "It follows from {ids}."
        if_missed: "No validated d2837.hdb claim for at least {claim.hdb} at {claim.temperature} passes."
        remedy: "[Add a d2837.hdb claim for {unclaimed}, with its validation.]"
        specimens: []
        source: PPI TR-3 and ASTM D2837, as described by Walsh
        basis: secondary
    values:
      lots:
        label: Lots at E-2 or better
        measure: lot_count
      lowest_lths_psi:
        label: Lowest LTHS among them
        measure: {least: {each: rated_lots, as: lot, take: lot.analysis.lths}}
        unit: psi
    show:
      - each: lots
        as: lot
        take:
          lot_line: lot.name
          points: lot.analysis.points
          level: lot.level
          lths: lot.analysis.lths
          lcl_ratio: lot.analysis.lcl_ratio
          category: {if: lot.at_e2, then: lot.category}
      - {each_known: lots, as: lot, take: {lot_chart: lot, at: claim.temperature}}
      - point: least LTHS for the HDB
        at: claim.temperature
        stress: {least_lths_for: claim.hdb}
        time: d2837.intercept
    set_aside:
      - specimens: {select: all_specimens, not_at: [claim.temperature]}
        reason: not at {claim.temperature}
      - specimens: {select: all_specimens, at: claim.temperature, failed: no}
        reason: unfailed, and either short of {d2837.unfailed_from} or not raising the LTHS
    notes:
      - text: >-
          Only PPI's Hydrostatic Stress Board lists a material. The numbers of lots and points are
          unconfirmed, and the levels E-4, E-6 and E-8 are not judged, since their counts are not known here.
        source: PPI TR-3, data for a listing
        basis: unconfirmed
