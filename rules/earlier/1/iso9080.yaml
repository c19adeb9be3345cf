format: 1
id: iso9080
title: ISO/TR 9080:1992 and ISO 9080:2012, extrapolation and minimum required strength
version: "1"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  longest_times:
    title: Number of longest times whose log average is t_max
    value: 5
    source: PPI TR-3's use of ISO 9080, as described by Walsh
    basis: secondary
  least_t_max:
    title: In the 1992 edition, a factor above 1 needs this t_max
    value: 8760 h
    source: ISO/TR 9080:1992, as described by Walsh
    basis: interpretation
  service_temperature:
    title: Temperature at which the MRS is set
    value: 20 C
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
  service_life:
    title: Time at which the MRS is set
    value: 50 years
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
  confidence:
    title: One-sided level of the lower prediction limit (LPL)
    value: 97.5 %
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
  shortest_failure:
    title: Failures up to this time are dropped
    value: 10 h
    source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
    basis: secondary
  shortest_unfailed:
    title: An unfailed specimen is an observation beyond this time
    value: 1000 h
    source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
    basis: secondary
  least_temperatures:
    title: Number of complete test temperatures needed
    value: 2
    source: ISO 9080:2012, as described by Walsh
    basis: secondary
  c3_level:
    title: The term c3 is dropped when its p exceeds this
    value: 0.05
    source: ISO 9080:2012
    basis: unconfirmed
  knee_level:
    title: Significance level of the knee test
    value: 0.05
    source: ISO 9080:2012
    basis: unconfirmed
  knee_candidates:
    title: Number of stresses at which a knee is tried
    value: 50
    source: ISO 9080:2012
    basis: unconfirmed

tables:
  factors_1992:
    title: Extrapolation factor K_e, for δT from 0 up to and including each bound
    source: ISO/TR 9080:1992, as tabulated by Walsh (Table 2)
    basis: secondary
    columns: [up_to: temperature difference, ke: number]
    rows:
      - [10 K, 1]
      - [15 K, 3]
      - [20 K, 5]
      - [25 K, 9]
      - [30 K, 16]
      - [35 K, 28]
      - [40 K, 50]
  factors_2012:
    title: Extrapolation factor k_e for polyolefins, for δT from and including each bound
    source: ISO 9080:2012
    basis: unconfirmed
    columns: [from: temperature difference, ke: number]
    rows:
      - [0 K, 1]
      - [10 K, 2.5]
      - [15 K, 4]
      - [20 K, 6]
      - [25 K, 12]
      - [30 K, 18]
      - [35 K, 30]
      - [40 K, 50]
      - [50 K, 100]
  distribution:
    title: Least number of observations at each temperature; a plan aims new specimens at "aim"
    source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
    basis: secondary
    columns:
      [name: text, number: number, at_least: time, over: time, at_most: time, under: time, aim: time]
    rows:
      - [in all, 30, "-", "-", "-", "-", 300 h]
      - [over 7000 h, 4, "-", 7000 h, "-", "-", 7500 h]
      - [over 9000 h, 1, "-", 9000 h, "-", "-", 9500 h]
  classes:
    title: The values to which the LPL is rounded down
    source: ISO 12162
    basis: unconfirmed
    columns: [mrs: stress]
    rows:
      - [3.15 MPa]
      - [4 MPa]
      - [5 MPa]
      - [6.3 MPa]
      - [8 MPa]
      - [10 MPa]
      - [11.2 MPa]
      - [12.5 MPa]
      - [14 MPa]
      - [16 MPa]

definitions:
  factor_for:
    title: The table's factor for a δT; undetermined where the data cannot serve
    takes: [delta, old_edition]
    let:
      old: {first: factors_1992, as: row, where: {is: delta, at_least: 0 K, at_most: row.up_to}}
      new: {last: factors_2012, as: row, where: {is: delta, at_least: row.from}}
    means: {if: old_edition, then: old.ke, else: new.ke}
  t_max_for:
    title: The t_max that a life needs at a δT
    takes: [life, delta, old_edition]
    let:
      share: {divide: life, by: {factor_for: delta, old_edition: old_edition}}
    means:
      if: old_edition
      then: {in_hours: {least: [life, {greatest: [least_t_max, share]}]}}
      else: {in_hours: share}
  is_complete:
    title: Whether a temperature has enough observations in every band
    takes: [bath]
    means:
      not:
        any:
          keep: distribution
          as: band
          where: {is: {count: {in_band: bath.specimens, band: band}}, under: band.number}
  model_of:
    title: The four-parameter fit, or the three-parameter one where c3 is not significant
    takes: [points]
    let:
      four: {fit: points, model: four_parameter, unit: MPa}
    means:
      if: {is: {coefficient_p: four, name: c3}, over: c3_level}
      then: {fit: points, model: three_parameter, unit: MPa}
      else: four
  lpl_of:
    title: The stress whose lower prediction limit is the service life
    takes: [model]
    means: {lower_stress: model, at: service_temperature, time: service_life, confidence: confidence, limit: prediction}
  class_of:
    title: The MRS for an LPL, or zero below the lowest class
    takes: [lpl]
    let:
      row: {last: classes, as: class, where: {is: lpl, at_least: class.mrs}}
    means: {if: {is: lpl, at_least: {least: {each: classes, as: class, take: class.mrs}}}, then: row.mrs, else: 0 MPa}

blocks:
  extrapolation:
    takes: [of, at, life, old_edition]
    let:
      # The whole-degree test temperatures that just earn each factor.
      useful:
        if: old_edition
        then: {each: factors_1992, as: row, take: {round_down: {warm: at, by: row.up_to}, to: 1 C}}
        else: {each: factors_2012, as: row, take: {round_up: {warm: at, by: row.from}, to: 1 C}}
    all_of:
      - for_each: {temperatures: of}
        as: bath
        need: any
        if_none: There are no specimens.
        subject: "{bath.temperature}"
        prefer: [limit_time, {count: bath.specimens}]
        let:
          five: {longest: bath.specimens, number: longest_times}
          t_max: {if: {is: {count: five}, at_least: longest_times}, then: {log_average: five}}
          delta: {gap: bath.temperature, above: at}
          table_ke: {factor_for: delta, old_edition: old_edition}
          ke: {if: {all: [old_edition, {is: t_max, under: least_t_max}]}, then: {least: [1, table_ke]}, else: table_ke}
          limit_time: {multiply: t_max, by: ke}
          needed: {t_max_for: life, delta: delta, old_edition: old_edition}
        evidence: five
        provided:
          - id: specimen-count
            title: A test temperature has enough specimens to give t_max
            measure: {count: five}
            at_least: longest_times
            otherwise: incomplete
            message: "{observed} of {limit} specimens at {bath.temperature}."
            remedy: Test more specimens there[, for a log average of {needed}].
            source: PPI TR-3's use of ISO 9080, as described by Walsh
            basis: interpretation
          - id: temperature-gap
            title: The table has a factor for the gap between test and service temperature
            measure: {stated: table_ke}
            equals: yes
            otherwise: incomplete
            message: "δT is {delta}, from {bath.temperature} to {at}."
            if_missed: "The table has no factor for δT = {delta}, from {bath.temperature} to {at}."
            remedy: These data cannot serve that temperature. Test at one of {useful}.
            source: ISO/TR 9080:1992, as tabulated by Walsh (Table 2)
            basis: secondary
        all_of:
          - all_of:
              - id: time-limit
                title: The extrapolation time limit, K_e × t_max, reaches the life
                when: old_edition
                measure: limit_time
                at_least: life
                otherwise: incomplete
                message: "K_e = {ke} times t_max = {t_max} at {bath.temperature} allows {observed}, against {limit}."
                remedy: The five longest times there need a log average of {needed}.
                source: ISO/TR 9080:1992, as tabulated by Walsh (Table 2)
                basis: secondary
              - id: time-limit-2012
                title: The extrapolation time limit, k_e × t_max, reaches the life
                when: {not: old_edition}
                measure: limit_time
                at_least: life
                otherwise: incomplete
                message: "k_e = {ke} times t_max = {t_max} at {bath.temperature} allows {observed}, against {limit}."
                remedy: The five longest times there need a log average of {needed}.
                source: ISO 9080:2012
                basis: unconfirmed
              - id: one-year
                title: t_max is long enough to earn a factor above 1
                level: advice
                when: {all: [old_edition, {is: table_ke, over: 1}]}
                measure: t_max
                at_least: least_t_max
                message: t_max is {observed}; the factor {table_ke} needs {limit}.
                remedy: Until then the factor is 1.
                source: ISO/TR 9080:1992, as described by Walsh
                basis: interpretation
            values:
              ke: {label: Extrapolation factor, measure: ke}
              t_max_hours: {label: t_max, measure: t_max, unit: h}
              limit_hours: {label: Extrapolation time limit, measure: limit_time, unit: h}
        show:
          - {point: required t_max, at: bath.temperature, time: needed}
        plan:
          lengthen_longest: bath.specimens
          number: longest_times
          time: needed
          at: bath.temperature
          # Low enough to outlast the time: from the line if there is one.
          stress:
            round_down:
              first_known:
                - mean_stress: {fit: {select: bath.specimens, failed: yes}, model: line}
                  time: {multiply: needed, by: 4}
                - decrease: {least: {each: bath.specimens, as: specimen, take: specimen.stress}}
                  by: 10 %
            to: 1 psi
    plan:
      easiest:
        each_known: {keep: useful, as: temperature, where: {is: temperature, at_most: 95 C}}
        as: temperature
        take:
          new_specimens: longest_times
          at: temperature
          time: {t_max_for: life, delta: {gap: temperature, above: at}, old_edition: old_edition}

checks:
  extrapolation:
    title: Extrapolation time limit
    statement: The data may be extrapolated to {claim.life} at {claim.temperature} ({claim.edition:words})
    inputs:
      temperature: {title: Service temperature, type: temperature, example: 20 C}
      life: {title: Life, type: time, example: 50 years}
      edition:
        title: Edition
        type: choice
        choices: [1992, 2012]
        default: 1992
        words: {1992: "ISO/TR 9080:1992", 2012: "ISO 9080:2012"}
    allows_pressure: yes
    all_of:
      - use: extrapolation
        given: {of: specimens, at: claim.temperature, life: claim.life, old_edition: {is: claim.edition, equals: 1992}}
    set_aside:
      - {specimens: specimens, reason: not among the five longest times at the temperature that decides}
    notes:
      - text: This limits how far the data may be extrapolated. It says nothing of strength.
        source: ISO/TR 9080:1992, as described by Walsh
        basis: secondary
    survey:
      - highest: life
        claim:
          life: [1 year, 2 years, 5 years, 10 years, 25 years, 50 years, 100 years]
          temperature: [service_temperature]
          edition: [1992]
      - highest: life
        claim:
          life: [1 year, 2 years, 5 years, 10 years, 25 years, 50 years, 100 years]
          temperature: [service_temperature]
          edition: [2012]

  mrs:
    title: Minimum required strength
    statement: The MRS is at least {claim.mrs} (ISO 9080:2012)
    inputs:
      mrs: {title: MRS, type: stress, example: 10 MPa}
    let:
      observations:
        join:
          - {select: specimens, failed: yes, hours: {over: shortest_failure}}
          - {select: specimens, failed: no, hours: {over: shortest_unfailed}}
      baths: {temperatures: observations}
      complete: {keep: baths, as: bath, where: {is_complete: bath}}
      complete_at: {each: complete, as: bath, take: bath.temperature}
      incomplete: {without: baths, these: complete}
      lacking: {greatest: [0, {subtract: {count: complete}, from: least_temperatures}]}
      kept:
        join:
          - complete
          - {keep: incomplete, as: bath, where: {any: {common.slits: bath.specimens}}}
          - {top: incomplete, number: lacking, as: bath, by: {count: bath.specimens}}
      data: {join: {each: kept, as: bath, take: bath.specimens}}
      ductile: {select: data, status: [ductile]}
      slit: {common.slits: data}
      branches:
        each: {keep: [ductile, slit], as: points, where: {any: points}}
        as: points
        take: {record: {points: points, model: {model_of: points}, example: {first: points}}}
      lower: {lowest: branches, as: branch, by: {lpl_of: branch.model}}
      lpl: {lpl_of: lower.model}
      mrs: {class_of: lpl}
    evidence: data
    provided:
      - all_of:
          - id: temperatures
            title: Enough test temperatures are complete
            measure: {count: complete}
            at_least: least_temperatures
            otherwise: incomplete
            message: "Complete: {complete_at}."
            if_missed: "{observed} of {limit} temperatures are complete[: {complete_at}]."
            remedy: Complete each temperature's observations, or test at another.
            source: ISO 9080:2012, as described by Walsh
            basis: secondary
        plan:
          together:
            each:
              top: {keep: [20 C, 60 C], as: at, where: {not: {any: {select: observations, at: at}}}}
              number: {greatest: [0, {subtract: {count: baths}, from: least_temperatures}]}
              as: at
              by: at
            as: at
            take: {fill_bands: [], bands: distribution, at: at, running: [], until: failure}
      - for_each: kept
        as: bath
        need: all
        if_none: not_applicable
        all_of:
          - for_each: distribution
            as: band
            need: all
            if_none: The rule set has no time bands.
            subject: "{bath.temperature}, {band.name}"
            evidence: {in_band: bath.specimens, band: band}
            all_of:
              - id: observations
                title: Each temperature has enough observations in each time band
                topic: distribution
                measure: {count: {in_band: bath.specimens, band: band}}
                at_least: band.number
                otherwise: incomplete
                message: "{observed} of {limit} observations {band.name} at {bath.temperature}."
                remedy: Test more specimens in that band.
                source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
                basis: secondary
        plan:
          fill_bands: bath.specimens
          bands: distribution
          at: bath.temperature
          running: {select: specimens, at: bath.temperature, status: [running]}
          line: {fit: {select: bath.specimens, status: [ductile]}, model: line}
          until: failure
      - id: known-modes
        title: The mode of every failure is known
        none: {select: observations, status: [failed]}
        otherwise: incomplete
        message: "Mode not stated: {found:detail}."
        remedy: Examine them, and record each as ductile or slit.
        source: ISO 9080:2012, which fits each mode apart
        basis: interpretation
      - id: no-slit-left-out
        title: No series that the claim leaves out has a slit failure
        none: {without: {common.possible_slits: all_specimens}, these: specimens}
        otherwise: incomplete
        message: "Slit, or of unknown mode, in another series: {found:detail}."
        remedy: Add that series to the claim, or exclude them for a stated reason.
        source: ISO 9080:2012, which fits each mode apart
        basis: interpretation
      - when: {any: slit}
        evidence: slit
        all_of:
          - id: slit-points
            title: The slit branch has enough points
            measure: {count: slit}
            at_least: 20
            otherwise: incomplete
            message: "{observed} of {limit} slit failures."
            remedy: Test more specimens to slit failure.
            source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
            basis: secondary
          - for_each: {temperatures: slit}
            as: bath
            need: all
            if_none: not_applicable
            subject: "{bath.temperature}"
            evidence: bath.specimens
            all_of:
              - id: slit-points-each
                title: The slit branch has enough points at each of its temperatures
                measure: {count: bath.specimens}
                at_least: 5
                otherwise: incomplete
                message: "{observed} of {limit} slit failures at {bath.temperature}."
                remedy: Test more specimens to slit failure there.
                source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
                basis: secondary
    all_of:
      - provided:
          - for_each: branches
            as: branch
            need: all
            if_none: There are no failures to fit.
            subject: "{branch.example.status} branch"
            evidence: branch.points
            all_of:
              - id: branch-fit
                title: Each branch gives a lower prediction limit
                let:
                  own_lpl: {lpl_of: branch.model}
                measure: {stated: own_lpl}
                equals: yes
                otherwise: incomplete
                message: "The {branch.example.status} branch gives an LPL of {own_lpl}."
                if_missed: "The {branch.example.status} branch gives no LPL: {own_lpl:why}."
                remedy: Each branch needs failures at several stresses, at two or more temperatures.
                source: Abstracts of ISO 9080 and ISO 12162
                basis: secondary
              - id: lack-of-fit
                title: The equation fits as well as the replicates agree
                level: advice
                let:
                  f: {lack_of_fit_f: branch.model}
                measure: {lack_of_fit_p: branch.model}
                at_least: 0.05
                message: Lack of fit gives F = {f}, p = {observed}.
                remedy: Look at the residuals for a knee or a curve.
                source: ISO 9080:2012
                basis: unconfirmed
            show:
              - chart: branch.model
                title: ISO 9080 fit of the {branch.example.status} branch
                at: service_temperature
                until: service_life
                confidence: confidence
                intercepts: [100000 h, service_life]
        all_of:
          - provided:
              - use: extrapolation
                given: {of: data, at: service_temperature, life: service_life, old_edition: no}
            meanwhile: advise
            values:
              lpl_mpa: {label: LPL, measure: lpl, unit: MPa}
            all_of:
              - evidence: lower.points
                all_of:
                  - id: class
                    title: The MRS is at least the claimed one
                    measure: mrs
                    at_least: claim.mrs
                    otherwise: fail
                    message: An LPL of {lpl} gives an MRS of {observed}; the claim is {limit}.
                    remedy: Claim a lower MRS.
                    source: ISO 12162
                    basis: unconfirmed
                  - id: no-deciding-specimen
                    title: Leaving out any one specimen keeps the MRS
                    level: advice
                    let:
                      others: {each: {without: branches, these: [lower]}, as: branch, take: {lpl_of: branch.model}}
                    none:
                      each:
                        keep: {each_left_out: lower.model}
                        as: refit
                        where: {not: {surely: {is: {class_of: {least: {join: [[lpl_of: refit.fit], others]}}}, equals: mrs}}}
                      as: refit
                      take: refit.specimen
                    message: "The MRS would change without any one of: {found}."
                    remedy: The rating is borderline. Check those records, and consider more points.
                    source: Our own check of sensitivity
                    basis: interpretation
                values:
                  mrs_mpa: {label: MRS, measure: {if: {is: mrs, over: 0 MPa}, then: mrs}, unit: MPa}
      - for_each: kept
        as: bath
        need: all
        if_none: not_applicable
        subject: "{bath.temperature}"
        let:
          failures: {select: bath.specimens, failed: yes}
          joint: {knee: failures, candidates: knee_candidates}
        evidence: failures
        all_of:
          - id: knee
            title: The knee test agrees with the recorded modes
            level: advice
            measure: {is: joint.p, under: knee_level}
            equals: {all: [any: {select: failures, status: [ductile]}, any: {common.slits: failures}]}
            message: "Knee found: {observed} (p = {joint.p}, best at {joint.stress}); both modes recorded: {limit}."
            remedy: Check the recorded modes at {bath.temperature}.
            source: ISO 9080:2012
            basis: unconfirmed
    show:
      - {point: claimed MRS, at: service_temperature, stress: claim.mrs, time: service_life}
    set_aside:
      - {specimens: observations, reason: at a further temperature that is short of observations and has no slit}
      - {specimens: {select: specimens, failed: yes}, reason: "failed within {shortest_failure}"}
      - {specimens: specimens, reason: "unfailed, and not beyond {shortest_unfailed}"}
    survey:
      - highest: mrs
        claim:
          mrs: {each: classes, as: row, take: row.mrs}
