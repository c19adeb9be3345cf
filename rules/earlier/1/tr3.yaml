format: 1
id: tr3
title: PPI TR-3, validation, substantiation and design factor for polyethylene
version: "1"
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
  hds_rounding:
    title: The hydrostatic design stress is rounded down to this
    value: 10 psi
    source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
    basis: secondary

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

definitions:
  rows_for:
    title: The table's rows for a rating temperature
    takes: [temperature]
    means: {keep: conditions_by_hdb, as: row, where: {is: row.rating, equals: {whole_degrees: temperature}}}
  pool_for:
    title: The specimens at a step's temperature, at or above its stress
    takes: [step]
    means: {select: specimens, at: step.temperature, table_stress: {at_least: step.stress}}
  set_for:
    title: The set that meets a step, or comes nearest
    takes: [step]
    means: {best_set: {pool_for: step}, number: set_size, time: step.time, sets: levels_and_lower_stresses}
  may_step_down:
    title: Whether a step is not met, and gave an early ductile failure at its stress
    takes: [step]
    let:
      set: {set_for: step}
    means:
      all:
        - any:
            select: specimens
            status: [ductile]
            at: step.temperature
            hours: {under: step.time}
            table_stress:
              at_least: {decrease: step.stress, by: stress_tolerance}
              at_most: {increase: step.stress, by: stress_tolerance}
        - either:
            - {is: {count: set}, under: set_size}
            - {is: {log_average: set}, under: step.time}
  shifted_early:
    title: The possible slits away from the tables' temperatures that shift to under a time
    takes: [time, to, rows]
    means:
      keep:
        common.possible_slits:
          select: all_specimens
          not_at: {each: rows, as: row, take: row.temperature}
      as: specimen
      where:
        is: {exponential_shift: specimen.hours, from: specimen.temperature, to: to, rate: shifts.popelar_time_rate}
        under: time

blocks:
  no_slit_elsewhere:
    takes: [time, at, rows]
    all_of:
      - id: no-slit-elsewhere
        title: No slit at another temperature shifts to within the time that the line must hold
        none: {shifted_early: time, to: at, rows: rows}
        otherwise: incomplete
        message: "Equivalent to a slit before {time} at {at}: {found:detail}."
        remedy: It contradicts the claim. Exclude it only for a stated reason.
        source: Popelar's shift, as quoted by Walsh
        basis: interpretation

  validation_by_table:
    takes: [hdb, at]
    let:
      rows: {keep: {rows_for: at}, as: row, where: {is: row.hdb, equals: hdb}}
      steps:
        sequence:
          each: rows
          as: row
          take: {record: {temperature: row.temperature, stress: row.stress, time: row.time}}
        as: step
        while: {may_step_down: step}
        repeats: steps_allowed
        next:
          record:
            temperature: step.temperature
            stress: {round_down: {decrease: step.stress, by: step_drop}, to: step_rounding}
            time: {multiply: step.time, by: step_time_factor}
    all_of:
      - for_each: steps
        as: step
        need: any
        if_none: The table has no row for this HDB.
        subject: "{step.temperature}, {step.stress}, {step.time}"
        let:
          here: {select: specimens, at: step.temperature}
          set: {set_for: step}
          understressed: {without: here, these: {pool_for: step}}
          near_misses:
            select: understressed
            table_stress: {at_least: {decrease: step.stress, by: 10 %}}
          short: {select: {without: {pool_for: step}, these: set}, failed: no, hours: {under: step.time}}
          still_running: {select: set, status: [running]}
        evidence: set
        all_of:
          - id: specimen-count
            title: Enough specimens are at the table's temperature and stress
            measure: {count: set}
            at_least: set_size
            otherwise: incomplete
            message: >-
              {observed} of {limit} specimens at {step.temperature} and {step.stress} or
              more[; {near_misses:stress}][; left out as short of the time: {short}].
            remedy: Test more specimens at that temperature and stress.
            source: PPI TR-3, standard method for validation
            basis: unconfirmed
          - id: log-average
            title: The log-average time reaches the table's time
            when: {any: set}
            measure: {log_average: set}
            at_least: step.time
            otherwise: incomplete
            message: The log average at {step.temperature} is {observed}; it must reach {limit}.
            remedy: >-
              [Keep {still_running} on test. ]Early ductile failures at the table's stress allow a
              step down to a lower stress for a longer time.
            source: PPI TR-3, validation of the HDB, as tabulated by Walsh (Tables 3 and 4)
            basis: secondary
        values:
          required_hours: {label: Required time, measure: step.time, unit: h}
          log_average_hours: {label: Log-average time, measure: {log_average: set}, unit: h}
          required_stress_psi: {label: Required stress, measure: step.stress, unit: psi}
        show:
          - {point: required, at: step.temperature, stress: step.stress, time: step.time}
        set_aside:
          - {specimens: understressed, reason: "under {step.stress}"}
          - {specimens: short, reason: "unfailed and short of {step.time}"}
          - {specimens: here, reason: at a stress outside the set that decides}
          - {specimens: specimens, reason: "not at {step.temperature}"}
        notes:
          - when: {is: step.stress, none_of: {each: rows, as: row, take: row.stress}}
            text: >-
              Ductile failures came too early at the table's stress, so the test stepped down to
              {step.stress} for {step.time}.
            source: PPI TR-3, standard method for validation
            basis: unconfirmed
        plan:
          reach_log_average: {pool_for: step}
          number: set_size
          time: step.time
          at: step.temperature
          stress: step.stress
          sets: levels_and_lower_stresses
          begun: {any: here}

      - for_each: steps
        as: step
        need: all
        if_none: not_applicable
        subject: "{step.temperature}, {step.stress}, {step.time}"
        let:
          early: {select: all_specimens, at: step.temperature, hours: {under: step.time}}
          forbidden:
            common.own_slits:
              select: early
              table_stress: {at_most: {increase: step.stress, by: stress_tolerance}}
        all_of:
          - id: no-early-slit
            title: No specimen failed slit before the table's time
            none: forbidden
            otherwise: fail
            message: "Slit before {step.time}: {found:detail}."
            remedy: This HDB is not validated. Claim a lower one, or use the check tr3.brittle_hdb.
            source: PPI TR-3, validation of the HDB, as described by Walsh
            basis: secondary
          - id: no-doubtful-slit
            title: No early slit at a higher stress or in another series, and no early failure of unknown mode
            none: {without: {common.possible_slits: early}, these: forbidden}
            otherwise: incomplete
            message: "Could be a forbidden slit, before {step.time}: {found:detail}."
            remedy: Record any mode that is missing. Exclude a specimen only for a stated reason.
            source: PPI TR-3, validation of the HDB, which is silent on these
            basis: interpretation

      - {use: no_slit_elsewhere, given: {time: d2837.intercept, at: at, rows: rows}}

  rate_process:
    takes: [at, strength, time, slits_forbidden]
    let:
      all_slit:
        keep: {conditions: {select: specimens, failed: yes, test_temperature: {at_most: rpm_hottest}}}
        as: condition
        where:
          all:
            - {is: {count: condition.specimens}, at_least: set_size}
            - not: {any: {select: condition.specimens, status: [ductile, mixed, failed]}}
      pairs:
        join:
          each: all_slit
          as: high
          take:
            each:
              keep: all_slit
              as: low
              where:
                all:
                  - {is: low.temperature, equals: high.temperature}
                  - is: {subtract: low.stress, from: high.stress}
                    at_least: rpm_least_stress_gap
                    at_most: rpm_most_stress_gap
            as: low
            take: {record: {one: high, two: low}}
    provided:
      - id: rpm-conditions
        title: Conditions I and II each gave enough failures, all slit
        measure: {count: pairs}
        at_least: 1
        otherwise: incomplete
        specimens: {join: {each: pairs, as: pair, take: {join: [pair.one.specimens, pair.two.specimens]}}}
        message: "Pairs of conditions that can serve as I and II: {observed}."
        remedy: >-
          At one temperature up to {rpm_hottest}, test {set_size} specimens to slit failure at each
          of two stresses {rpm_least_stress_gap} to {rpm_most_stress_gap} apart.
        source: PPI TR-3, rate process method for validation
        basis: unconfirmed
    all_of:
      - id: rpm-no-slit-on-line
        title: No specimen at the rating temperature failed slit within the time that the line must hold
        none: {common.slits: {select: all_specimens, at: at, hours: {under: time}}}
        otherwise: incomplete
        message: "Slit before {time} at {at}: {found:detail}."
        remedy: It contradicts the claim. Exclude it only for a stated reason.
        source: PPI TR-3, rate process method for validation, which is silent on this
        basis: interpretation
      - for_each: pairs
        as: pair
        need: any
        if_none: There are no conditions I and II.
        let:
          fitted: {join: [pair.one.specimens, pair.two.specimens]}
          rpm:
            fit: fitted
            model: rate_process
            through: {point: strength of the line, at: at, stress: strength, time: time}
          lowest_stress: {decrease: pair.one.stress, by: stress_tolerance}
          highest_stress: {increase: pair.one.stress, by: stress_tolerance}
          warmest: {cool: pair.one.temperature, by: rpm_least_cooling}
          coolest: {cool: pair.one.temperature, by: rpm_most_cooling}
        evidence: fitted
        provided:
          - id: rpm-falls
            title: Condition II outlasted condition I (C is negative)
            measure: {coefficient: rpm, name: C}
            under: 0
            otherwise: incomplete
            message: C is {observed}.
            if_missed: Condition II, at the lower stress, did not outlast condition I (C is {observed}).
            remedy: No time can be set for condition III. Check the records of conditions I and II.
            source: PPI TR-3, rate process method for validation, which is silent on this
            basis: interpretation
        all_of:
          - all_of:
              - for_each:
                  keep: {conditions: specimens}
                  as: condition
                  where:
                    all:
                      - {is: condition.temperature, at_least: coolest, at_most: warmest}
                      - {is: condition.stress, at_least: lowest_stress, at_most: highest_stress}
                as: three
                need: any
                if_none: There is no condition III, at {pair.one.stress} and {coolest} to {warmest}.
                subject: condition III, {three.temperature}, {three.stress}
                let:
                  required: {mean_time: rpm, at: three.temperature, stress: three.stress}
                  average: {log_average: three.specimens}
                  all_failed_slit:
                    not: {any: {without: three.specimens, these: {common.slits: three.specimens}}}
                evidence: three.specimens
                provided:
                  - id: rpm-specimen-count
                    title: Condition III has enough specimens
                    measure: {count: three.specimens}
                    at_least: set_size
                    otherwise: incomplete
                    message: "{observed} of {limit} specimens at {three.temperature} and {three.stress}."
                    remedy: Test more specimens there, for a log average of {required}.
                    source: PPI TR-3, rate process method for validation
                    basis: unconfirmed
                all_of:
                  - id: rpm-log-average
                    title: Condition III reaches the time that the fit sets
                    when: {not: all_failed_slit}
                    measure: average
                    at_least: required
                    otherwise: incomplete
                    message: The log average is {observed}; it must reach {limit}.
                    remedy: Keep condition III on test, or repeat it.
                    source: PPI TR-3, rate process method for validation, as described by Walsh
                    basis: secondary
                  - id: rpm-slit-log-average
                    title: Condition III, having all failed slit, reached the time that the fit sets
                    when: all_failed_slit
                    measure: average
                    at_least: required
                    otherwise: fail
                    message: The log average is {observed}; it had to reach {limit}.
                    remedy: The line turns down before {time}. Use the check tr3.brittle_hdb.
                    source: PPI TR-3, rate process method for validation, as described by Walsh
                    basis: secondary
                  - when: slits_forbidden
                    let:
                      early:
                        join:
                          - {select: three.specimens, hours: {under: required}}
                          - select: {without: all_specimens, these: specimens}
                            at: three.temperature
                            stress: {at_least: lowest_stress, at_most: highest_stress}
                            hours: {under: required}
                    all_of:
                      - id: rpm-no-early-slit
                        title: No specimen at condition III failed slit before that time
                        none: {common.own_slits: early}
                        otherwise: fail
                        message: "Slit before {required}: {found:detail}."
                        remedy: The line is not substantiated to 50 years.
                        source: PPI TR-3, substantiation by the rate process method, as described by Walsh
                        basis: secondary
                      - id: rpm-no-doubtful-slit
                        title: No early failure at condition III is of unknown mode, or a slit in another series
                        none: {common.doubtful_slits: early}
                        otherwise: incomplete
                        message: "Could be a forbidden slit, before {required}: {found:detail}."
                        remedy: Record any mode that is missing. Exclude a specimen only for a stated reason.
                        source: PPI TR-3, substantiation, which is silent on these
                        basis: interpretation
                values:
                  required_hours: {label: Required time, measure: required, unit: h}
                  log_average_hours: {label: Log-average time, measure: average, unit: h}
                show:
                  - {point: required at III, at: three.temperature, stress: three.stress, time: required}
                  - chart: rpm
                    title: Rate process fit of conditions I and II and the line's strength at {time}
                    at: three.temperature
                    until: {multiply: required, by: 3}
                plan:
                  reach_log_average: three.specimens
                  number: set_size
                  time: required
                  at: three.temperature
                  stress: three.stress
                  leave_out_short: no
            plan:
              new_specimens: set_size
              at: warmest
              stress: pair.one.stress
              time: {mean_time: rpm, at: warmest, stress: pair.one.stress}

  validation_by_iso9080:
    for_each: iso_times
    as: row
    need: any
    if_none: The table has no temperatures.
    subject: "{row.temperature}"
    prefer: {count: here}
    let:
      here: {select: specimens, at: row.temperature}
      five: {longest: here, number: iso9080.longest_times}
      ductile: {select: here, status: [ductile]}
      analysis: {d2837.analysis_of: ductile}
      early: {select: all_specimens, at: row.temperature, hours: {under: row.time}}
    evidence: five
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
          stress: {round_down: {mean_stress: analysis.line, time: {multiply: row.time, by: 2}}, to: 1 psi}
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
      - evidence: ductile
        provided:
          - id: iso-ductile-count
            title: Enough ductile failures make a regression at that temperature
            measure: {count: ductile}
            at_least: 18
            otherwise: incomplete
            message: "{observed} of {limit} ductile failures at {row.temperature}."
            remedy: Test more specimens to ductile failure there, over a range of stresses.
            source: PPI TR-3, as tabulated by Walsh (Table 5), which calls for a regression
            basis: interpretation
        all_of:
          - all_of:
              - id: iso-lcl-ratio
                title: That regression is suitable, with its LCL close to its LTHS
                measure: analysis.lcl_ratio
                at_least: 90 %
                otherwise: incomplete
                message: The LCL at {row.temperature} is {observed} of the LTHS; it must be {limit}.
                remedy: Add ductile failures, over a wider range of times.
                source: PPI TR-3, validation by ISO 9080
                basis: unconfirmed
            show:
              - chart: analysis.line
                title: Ductile line at {row.temperature}
                at: row.temperature
                until: d2837.fifty_years
                confidence: d2837.confidence
                limit: mean
                intercepts: [d2837.intercept, d2837.fifty_years]
      - id: iso-no-early-slit
        title: No specimen failed slit before the table's time
        none: {common.own_slits: early}
        otherwise: fail
        message: "Slit before {row.time}: {found:detail}."
        remedy: This HDB is not validated. Use the check tr3.brittle_hdb.
        source: PPI TR-3, validation by ISO 9080, as described by Walsh
        basis: secondary
    show:
      - {point: required t_max, at: row.temperature, time: row.time}

  substantiation_by_table:
    let:
      # With an early slit on record, no plan can help.
      worth_testing:
        not:
          any:
            join: {each: substantiation_times, as: row, take: {common.slits: {select: all_specimens, at: row.temperature, hours: {under: row.time}}}}
    all_of:
      - for_each: substantiation_times
        as: row
        need: any
        if_none: The table has no temperatures.
        let:
          here: {select: specimens, at: row.temperature}
          all_ductile: {top_run: {select: here, failed: yes}, status: ductile}
          reference:
            if: {is: {count: all_ductile}, at_least: reference_failures}
            then: {least: {each: all_ductile, as: specimen, take: specimen.stress}}
          # A plan with no reference yet starts from the stress that validates the highest HDB.
          trial: {first: conditions_by_hdb, as: other, where: {is: other.temperature, equals: row.temperature}}
          others: {without: {select: here, failed: yes}, these: {select: here, status: [ductile]}}
          clear_of_others: {greatest: {join: [[0 psi], {each: others, as: specimen, take: specimen.stress}]}}
          aim:
            first_known:
              - reference
              - greatest: [trial.stress, {round_up: {increase: clear_of_others, by: 5 %}, to: 5 psi}]
          lowest_allowed: {round_up: {subtract: reach, from: aim}, to: 1 psi}
          # New specimens must not share a level with older ones below them.
          fresh_stress:
            if: {any: {select: here, stress: {under: lowest_allowed, at_least: {decrease: lowest_allowed, by: common.level_width}}}}
            then: {round_up: {increase: lowest_allowed, by: common.level_width}, to: 1 psi}
            else: lowest_allowed
          ductile_lacking: {greatest: [0, {subtract: {count: all_ductile}, from: reference_failures}]}
        all_of:
          - for_each: {conditions: here}
            as: condition
            need: any
            if_none: There are no specimens at {row.temperature}.
            subject: "{condition.temperature}, {condition.stress}"
            let:
              set: {best_set: condition.specimens, number: substantiation_set_size, time: row.time}
              average: {log_average: set}
              below: {subtract: condition.stress, from: reference}
              within_reach: {surely: {is: below, at_most: reach}}
              some_unfailed: {any: {select: set, failed: no}}
              has_lasted:
                all:
                  - {is: {count: set}, at_least: substantiation_set_size}
                  - {is: average, at_least: row.time}
            evidence: set
            all_of:
              - id: specimen-count
                title: One condition has enough specimens
                measure: {count: set}
                at_least: substantiation_set_size
                otherwise: incomplete
                message: "{observed} of {limit} specimens at {condition.temperature} and {condition.stress}."
                remedy: Test more specimens at that condition.
                source: PPI TR-3, substantiation, as described by Walsh
                basis: secondary
              - id: log-average
                title: With every specimen failed, the log-average time exceeds the required time
                when: {not: some_unfailed}
                measure: average
                over: row.time
                otherwise: incomplete
                message: The log average at {row.temperature} is {observed}; it must exceed {limit}.
                remedy: Test at a lower stress, down to {reach} below the all-ductile stress.
                source: PPI TR-3, substantiation, as described by Walsh
                basis: secondary
              - id: log-average-unfailed
                title: With a specimen unfailed, the log-average time reaches the required time
                when: some_unfailed
                measure: average
                at_least: row.time
                otherwise: incomplete
                message: The log average at {row.temperature} is {observed}; it must reach {limit}.
                remedy: Keep the specimens on test.
                source: PPI TR-3, substantiation, as described by Walsh; an unfailed time is a lower bound
                basis: interpretation
              - provided:
                  - id: reference
                    title: Enough failures establish a stress above which all are ductile
                    measure: {count: all_ductile}
                    at_least: reference_failures
                    otherwise: incomplete
                    specimens: all_ductile
                    message: "{observed} of {limit} ductile failures at {row.temperature}, counting only those at stresses above every other kind of failure."
                    remedy: Test more to ductile failure, at no more than {reach} above the long-term condition.
                    source: PPI TR-3, substantiation
                    basis: unconfirmed
                all_of:
                  - id: within-reach
                    title: The condition is not too far below the all-ductile stress
                    measure: below
                    at_most: reach
                    otherwise: incomplete
                    message: "{condition.stress} is {observed} below {reference}; it may be {limit} below."
                    remedy: Test at a higher stress, or show ductile failures at a lower one.
                    source: PPI TR-3, substantiation, as described by Walsh
                    basis: secondary
              - id: no-early-slit
                title: No specimen failed slit early, at that condition or a lower stress
                when: {all: [within_reach, {is: {count: condition.specimens}, at_least: substantiation_set_size}]}
                none:
                  common.slits:
                    select: here
                    stress: {at_most: condition.top_stress}
                    hours: {under: row.time}
                otherwise: fail
                message: "Slit before {row.time}: {found:detail}."
                remedy: The line is not substantiated to 50 years by this method.
                source: PPI TR-3, substantiation, as described by Walsh
                basis: secondary
            values:
              required_hours: {label: Required time, measure: row.time, unit: h}
              log_average_hours: {label: Log-average time, measure: average, unit: h}
              reference_psi: {label: All-ductile stress, measure: reference, unit: psi}
            show:
              - {point: required, at: row.temperature, stress: {subtract: reach, from: reference}, time: row.time}
            set_aside:
              - {specimens: condition.specimens, reason: "unfailed and short of {row.time}"}
              - {specimens: here, reason: at a stress other than the one that decides}
              - {specimens: specimens, reason: "not at {row.temperature}"}
            plan:
              if: worth_testing
              then:
                together:
                  - new_specimens:
                      if: within_reach
                      then: 0
                      else:
                        if: {is: {subtract: condition.stress, from: clear_of_others}, under: reach}
                        then: {greatest: [1, ductile_lacking]}
                    at: row.temperature
                    stress: {round_down: {add: reach, to: condition.stress}, to: 1 psi}
                    until: ductile failure
                  - if: has_lasted
                    then: {new_specimens: 0, at: row.temperature}
                    else:
                      reach_log_average: condition.specimens
                      number: substantiation_set_size
                      time: row.time
                      at: row.temperature
                      stress: condition.stress
        plan:
          if: worth_testing
          then:
            together:
              - {new_specimens: ductile_lacking, at: row.temperature, stress: aim, until: ductile failure}
              - new_specimens: substantiation_set_size
                at: row.temperature
                stress: fresh_stress
                time: row.time

      - for_each: substantiation_times
        as: row
        need: all
        if_none: not_applicable
        subject: "{row.temperature}"
        all_of:
          - id: no-doubtful-slit
            title: No failure before the required time is, or could be, slit
            none: {common.possible_slits: {select: all_specimens, at: row.temperature, hours: {under: row.time}}}
            otherwise: incomplete
            message: "Slit or of unknown mode, before {row.time}: {found:detail}."
            remedy: >-
              While these stand, more testing cannot complete the claim. Record any mode that is
              missing, or use the method rpm. Exclude a specimen only for a stated reason.
            source: PPI TR-3, substantiation, which is silent on other conditions
            basis: interpretation

      - {use: no_slit_elsewhere, given: {time: d2837.fifty_years, at: ambient, rows: substantiation_times}}

checks:
  validation:
    title: Validation of the HDB
    statement: The {claim.hdb} HDB at {claim.temperature} is validated ({claim.method:words})
    inputs:
      hdb: {title: HDB, type: stress, example: 1600 psi, round_to: 1 psi}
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
    let:
      # The line comes from every series, and never from a typed-in strength.
      analysis: {d2837.analysis_of: {d2837.points_at: all_specimens, at: claim.temperature}}
    all_of:
      - when: {is: claim.method, equals: standard}
        use: validation_by_table
        given: {hdb: claim.hdb, at: claim.temperature}
      - when: {is: claim.method, equals: rpm}
        provided:
          - use: d2837.rating
            given: {of: all_specimens, analysis: analysis, at: claim.temperature, hdb: claim.hdb}
        all_of:
          - use: rate_process
            given: {at: claim.temperature, strength: analysis.lths, time: d2837.intercept, slits_forbidden: no}
      - when: {is: claim.method, equals: iso9080}
        all_of:
          - use: validation_by_iso9080
          - {use: no_slit_elsewhere, given: {time: d2837.intercept, at: claim.temperature, rows: iso_times}}
          - for_each: iso_times
            as: row
            need: all
            if_none: not_applicable
            subject: "{row.temperature}"
            all_of:
              - id: iso-no-doubtful-slit
                title: No early failure is of unknown mode, or a slit in another series
                none: {common.doubtful_slits: {select: all_specimens, at: row.temperature, hours: {under: row.time}}}
                otherwise: incomplete
                message: "Could be a forbidden slit, before {row.time}: {found:detail}."
                remedy: Record any mode that is missing. Exclude a specimen only for a stated reason.
                source: PPI TR-3, validation by ISO 9080, which is silent on these
                basis: interpretation
          - use: d2837.rating
            given: {of: all_specimens, analysis: analysis, at: claim.temperature, hdb: claim.hdb}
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
    all_of:
      - when: {is: claim.method, equals: standard}
        use: substantiation_by_table
      - when: {is: claim.method, equals: validated_140f}
        let:
          validations:
            keep: {claims: tr3.validation}
            as: other
            where:
              all:
                - {is: other.outcome, equals: pass}
                - {is: {whole_degrees: other.temperature}, equals: elevated}
          ids: {each: validations, as: other, take: other.id}
          ratings: {d2837.validated_at: {claims: d2837.hdb}, at: elevated}
        all_of:
          - id: validated-140f
            title: A validation claim at 140 °F passes
            measure: {count: validations}
            at_least: 1
            otherwise: incomplete
            message: "It follows from {ids}."
            if_missed: "No tr3.validation claim at 140 °F passes."
            remedy: Add or complete one.
            source: PPI TR-3, substantiation, as described by Walsh
            basis: secondary
          - id: hdb-140f
            title: A claim under d2837.hdb establishes that 140 °F HDB
            level: advice
            measure: {count: ratings}
            at_least: 1
            message: "One does."
            if_missed: "No passing d2837.hdb claim establishes the 140 °F HDB that was validated."
            remedy: Add one, with its 140 °F line.
            source: PPI TR-3, substantiation, as described by Walsh
            basis: interpretation
      - when: {is: claim.method, equals: rpm}
        let:
          analysis: {d2837.analysis_of: {d2837.points_at: all_specimens, at: ambient}}
        provided:
          - provided:
              - {use: d2837.point_counts, given: {analysis: analysis, at: ambient}}
            meanwhile: advise
            all_of:
              - {use: d2837.suitability, given: {analysis: analysis, at: ambient}}
          - {use: d2837.one_mode, given: {of: all_specimens, at: ambient}}
        all_of:
          - use: rate_process
            given: {at: ambient, strength: analysis.strength_50y, time: d2837.fifty_years, slits_forbidden: yes}
    survey:
      - claim: {method: [standard, validated_140f, rpm]}

  brittle_hdb:
    title: HDB where slit failures occur before 10,000 h
    statement: The HDB at {claim.temperature} is at least {claim.hdb}, allowing for slit failures
    inputs:
      hdb: {title: HDB, type: stress, example: 800 psi, round_to: 1 psi}
      temperature: {title: Rating temperature, type: temperature, example: 140 F}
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
            remedy: Add that series to the claim, or exclude them for a stated reason.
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
      hdb: {title: HDB, type: stress, example: 1250 psi, round_to: 1 psi}
      temperature: {title: Rating temperature, type: temperature, example: 100 F}
      scope:
        title: Scope
        type: choice
        choices: [validated, regression]
        default: validated
        words: {regression: "regression only, not a validated HDB"}
    rests_on: [d2837.hdb]
    let:
      lines:
        keep:
          each: {temperatures: specimens}
          as: bath
          take:
            record:
              temperature: bath.temperature
              analysis: {d2837.analysis_of: {d2837.points_at: specimens, at: bath.temperature}}
        as: line
        where: {d2837.is_sound: line.analysis, at: line.temperature}
      cooler: {keep: lines, as: line, where: {is: line.temperature, under: claim.temperature}}
      hotter: {keep: lines, as: line, where: {is: line.temperature, over: claim.temperature}}
      low: {highest: cooler, as: line, by: line.temperature}
      high: {lowest: hotter, as: line, by: line.temperature}
      sound_at: {each: lines, as: line, take: line.temperature}
      strength:
        interpolate: [low.analysis.rated, high.analysis.rated]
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
        source: PPI TR-3, interpolation of the HDB
        basis: unconfirmed
    all_of:
      - all_of:
          - {use: d2837.category, given: {strength: strength, hdb: claim.hdb, at: claim.temperature}}
        values:
          lths_psi: {label: Interpolated strength, measure: strength, unit: psi}
      - id: no-slit-between
        title: No early slit lies between the two temperatures
        none:
          common.possible_slits:
            select: all_specimens
            test_temperature: {over: low.temperature, under: high.temperature}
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
            remedy: "Add or complete one, or claim the lines alone with 'scope: regression'."
            source: PPI TR-3, interpolation of the HDB
            basis: unconfirmed
          - id: ends-in-full
            title: The HDB validated at each of the two temperatures is the one that its line gives
            level: advice
            when: {is: claim.scope, equals: validated}
            measure:
              greatest: {each: {d2837.validated_at: {claims: d2837.hdb}, at: line.temperature}, as: other, take: other.hdb}
            at_least: {d2837.category_of: line.analysis.rated}
            message: The HDB validated at {line.temperature} is {observed}; the line gives {limit}.
            remedy: The interpolation uses the line, so validate its full category.
            source: PPI TR-3, interpolation of the HDB, which is silent on this
            basis: interpretation
        show:
          - chart: line.analysis.line
            title: ASTM D2837 line at {line.temperature}
            at: line.temperature
            until: d2837.fifty_years
            confidence: d2837.confidence
            limit: mean
            intercepts: [d2837.intercept, d2837.fifty_years]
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
      - {input: factor, one_of: [0.5, 0.63]}
    rests_on: [d2837.hdb, tr3.substantiation]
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
        remedy: Add or complete one.
        source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
        basis: secondary
      - when: {is: claim.factor, equals: 0.63}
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
            if_missed: "No tr3.substantiation claim that counts here passes."
            remedy: >-
              Add or complete one. The method validated_140f counts only beside a passing,
              validated d2837.hdb claim at 140 °F.
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
          - id: lcl-ratio
            title: The LCL at 73 °F is close enough to the LTHS
            measure: {least: {each: ratings, as: other, take: other.lcl_ratio}}
            at_least: 90 %
            otherwise: fail
            message: The LCL is {observed} of the LTHS; it must be {limit}.
            if_unknown: There is no passing 73 °F line to take it from.
            remedy: Claim the factor 0.5.
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
          - id: pent
            title: The PENT time is long enough
            measure: material.pent
            at_least: 500 h
            otherwise: fail
            message: PENT is {observed}; it must be at least {limit}.
            if_unknown: PENT is not stated. Give it as 'pent' under 'material'.
            remedy: The factor 0.5 does not need it.
            source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
            basis: secondary
    values:
      hds_psi:
        label: Hydrostatic design stress at this factor
        measure: {round_down: {multiply: rating.hdb, by: claim.factor}, to: hds_rounding}
        unit: psi
