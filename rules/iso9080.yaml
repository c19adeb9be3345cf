format: 1
id: iso9080
title: ISO/TR 9080:1992 and ISO 9080:2012, extrapolation and minimum required strength
version: "3"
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
  least_load:
    title: An unfailed specimen is loaded from this share of the stress at which its bath's failures occur
    value: 85 %
    source: Our reading; a specimen with little load survives whatever the pipe is
    basis: interpretation
  ductile_slope:
    title: Failures of unknown mode are taken as ductile only with a slope of log t on log S of this or beyond
    value: -15
    source: Our reading; the knee test finds no knee in a bath where everything slits
    basis: interpretation
  least_temperatures:
    title: Number of complete test temperatures needed
    value: 2
    source: ISO 9080:2012, as described by Walsh
    basis: secondary
  hottest:
    title: Specimens above this test temperature serve neither check
    value: 110 C
    source: Our reading; nearer its melting point, polyethylene is another material
    basis: interpretation
  least_failures:
    title: Failures that a complete temperature has among its observations
    value: 15
    source: Our reading; unfailed specimens alone give no line
    basis: interpretation
  least_apart:
    title: A second complete temperature lies at least this far from the one at 20 or 23 °C
    value: 10 K
    source: ISO 9080:2012
    basis: unconfirmed
  branch_size:
    title: Points that a slit branch needs
    value: 20
    source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
    basis: secondary
  branch_size_each:
    title: Points that a slit branch needs at each of its temperatures
    value: 5
    source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
    basis: secondary
  specimens_1992:
    title: Specimens that the 1992 edition asks for at each temperature
    value: 30
    source: ISO/TR 9080:1992, as described by Walsh
    basis: secondary
  temperatures_1992:
    title: Number of such temperatures
    value: 3
    source: ISO/TR 9080:1992, as described by Walsh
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
  plan_temperature:
    title: A plan for the MRS takes this as its second temperature, being the coolest from which a year's test reaches the service life
    value: 60 C
    source: Our choice; it affects plans and no verdict
    basis: interpretation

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
    source: ISO 9080:2012; only 6, 12 and 18 were read in a publication, Enviropipes' limits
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
  room_temperatures:
    title: One complete temperature is one of these
    source: ISO 9080:2012
    basis: unconfirmed
    columns: [temperature: temperature]
    rows: [[20 C], [23 C]]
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
  reported_lives:
    title: The lives in a report's table of strengths
    source: Our choice, after the reports of ISO laboratories; it affects no verdict
    basis: interpretation
    columns: [life: time]
    rows: [[1 year], [10 years], [50 years], [100 years]]
  reported_temperatures:
    title: The temperatures in that table, as far as the hottest that was tested
    source: Our choice, after the reports of ISO laboratories; it affects no verdict
    basis: interpretation
    columns: [temperature: temperature]
    rows: [[20 C], [30 C], [40 C], [50 C], [60 C], [70 C], [80 C], [90 C], [95 C]]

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
  cool_enough:
    title: Those of these specimens that are not too hot, by their test temperature or by their own reading
    takes: [of]
    means:
      select: of
      test_temperature: {at_most: hottest}
      reading: {at_most: {warm: hottest, by: common.temperature_tolerance}}
  usable:
    title: The claim's specimens that are not too hot
    means: {cool_enough: specimens}
  counted_failures:
    title: The failures among these that were not too quick
    takes: [of]
    means: {select: of, failed: yes, hours: {over: shortest_failure}}
  unloaded_in:
    title: >-
      A temperature's unfailed specimens that are not loaded, being well under both the lowest stress
      of its failures and the stress that their line gives for the specimen's own hours
    takes: [bath]
    let:
      failures: {counted_failures: bath.specimens}
      lowest: {least: {each: failures, as: specimen, take: specimen.stress}}
      line: {fit: failures, model: line}
    means:
      keep: {select: bath.specimens, failed: no, hours: {over: shortest_unfailed}}
      as: specimen
      where:
        all:
          - surely: {is: specimen.stress, under: {multiply: lowest, by: least_load}}
          - not: {surely: {is: specimen.stress, at_least: {multiply: {mean_stress: line, time: specimen.hours}, by: least_load}}}
  unloaded:
    title: The unfailed specimens that have run long enough, but are not loaded
    means: {join: {each: {temperatures: usable}, as: bath, take: {unloaded_in: bath}}}
  observations:
    title: The failures that were not too quick, and the loaded, unfailed specimens that have run long enough
    means:
      join:
        - counted_failures: usable
        - {without: {select: usable, failed: no, hours: {over: shortest_unfailed}}, these: unloaded}
  is_complete:
    title: Whether a temperature has enough observations in every band, and enough failures
    takes: [bath]
    means:
      all:
        - {is: {count: {select: bath.specimens, failed: yes}}, at_least: least_failures}
        - not:
            any:
              keep: distribution
              as: band
              where: {is: {count: {in_band: bath.specimens, band: band}}, under: band.number}
  at_room_temperature:
    title: Those of these test temperatures that are 20 or 23 °C
    takes: [baths]
    means:
      keep: baths
      as: bath
      where:
        is: {least: {each: room_temperatures, as: row, take: {distance: bath.temperature, from: row.temperature}}}
        at_most: common.temperature_tolerance
  widest_from_room:
    title: The greatest distance from one of those to another of these test temperatures
    takes: [baths]
    means:
      greatest:
        each: {at_room_temperature: baths}
        as: room
        take: {greatest: {each: baths, as: other, take: {distance: other.temperature, from: room.temperature}}}
  wanted:
    title: The fullest of the short temperatures that would make up for what the complete ones lack
    takes: [short, complete]
    let:
      rooms: {at_room_temperature: short}
      has_room: {any: {at_room_temperature: complete}}
      has_other: {any: {without: complete, these: {at_room_temperature: complete}}}
    means:
      join:
        - {top: rooms, number: {if: has_room, then: 0, else: 1}, as: bath, by: {count: bath.specimens}}
        - {top: {without: short, these: rooms}, number: {if: has_other, then: 0, else: 1}, as: bath, by: {count: bath.specimens}}
  knee_of:
    title: The best joint in a temperature's failures, found without their labels
    takes: [bath]
    means: {knee: {select: bath.specimens, failed: yes}, candidates: knee_candidates}
  is_knee:
    title: Whether a joint is a knee, being significant and a downturn
    takes: [joint]
    means: {all: [{is: joint.p, under: knee_level}, joint.downturn]}
  slits_in:
    title: A temperature's slit failures, and those of unknown mode below the stress of a knee
    takes: [bath]
    let:
      unknown: {select: bath.specimens, status: [failed]}
      joint: {knee_of: bath}
      inferred:
        if: {all: [any: unknown, surely: {is_knee: joint}]}
        then: {select: unknown, stress: {under: joint.stress}}
        else: []
    means: {join: [common.slits: bath.specimens, inferred]}
  slope_of:
    title: The slope of log time on log stress of a temperature's failures, less its slits
    takes: [bath, slits]
    means: {coefficient: {fit: {without: {select: bath.specimens, failed: yes}, these: slits}, model: line}, name: b}
  doubtful_in:
    title: A temperature's failures that are slit, or of unknown mode and not shown to be ductile
    takes: [bath]
    let:
      slits: {slits_in: bath}
    means:
      if: {surely: {is: {slope_of: bath, slits: slits}, at_most: ductile_slope}}
      then: slits
      else: {common.possible_slits: bath.specimens}
  branch_of:
    title: The slits that form a branch, if there are enough at enough temperatures
    takes: [slits]
    let:
      baths: {keep: {temperatures: slits}, as: bath, where: {is: {count: bath.specimens}, at_least: branch_size_each}}
      points: {common.members: baths}
    means:
      if: {all: [{is: {count: baths}, at_least: least_temperatures}, {is: {count: points}, at_least: branch_size}]}
      then: points
      else: []
  is_late:
    title: Whether a slit's time, times the factor of its test temperature, reaches the service life
    takes: [specimen]
    let:
      ke: {factor_for: {gap: specimen.test_temperature, above: service_temperature}, old_edition: no}
    means: {surely: {is: {multiply: specimen.hours, by: ke}, at_least: service_life}}
  is_clear:
    title: Whether a temperature has no slit, and reaches the service life by its own extrapolation limit
    takes: [bath, slits]
    let:
      ke: {factor_for: {gap: bath.temperature, above: service_temperature}, old_edition: no}
      t_max: {log_average: {longest: bath.specimens, number: longest_times}}
    means:
      all:
        - not: {any: {select: slits, test_temperature: {equals: bath.temperature}}}
        - surely: {is: {multiply: t_max, by: ke}, at_least: service_life}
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
  branches_of:
    title: The ductile and the slit branch, each with its fit, where it has points
    takes: [ductile, slit]
    means:
      keep:
        - record: {name: {words: ductile}, points: ductile, model: {model_of: ductile}}
        - record: {name: {words: slit}, points: slit, model: {model_of: slit}}
      as: branch
      where: {any: branch.points}
  lower_branch:
    title: The branch with the lower LPL
    takes: [branches]
    means: {lowest: branches, as: branch, by: {lpl_of: branch.model}}
  lowest_lpl:
    title: The LPL of the lower branch
    takes: [ductile, slit]
    let:
      lower: {lower_branch: {branches_of: ductile, slit: slit}}
    means: {lpl_of: lower.model}
  class_of:
    title: The MRS for an LPL, or zero below the lowest class
    takes: [lpl]
    let:
      row: {last: classes, as: class, where: {is: lpl, at_least: class.mrs}}
    means: {if: {is: lpl, at_least: {least: {each: classes, as: class, take: class.mrs}}}, then: row.mrs, else: 0 MPa}

  # Advice, tables and plans only: no verdict reads these.
  limit_by:
    title: >-
      The time to which one test temperature may be extrapolated at another. It ends at the first
      slit, there or in a cooler bath, that is not in the fit.
    takes: [bath, at, stray]
    let:
      five: {longest: bath.specimens, number: longest_times}
      t_max: {if: {is: {count: five}, at_least: longest_times}, then: {log_average: five}}
      slit_times:
        each: {select: stray, test_temperature: {at_most: bath.temperature}}
        as: specimen
        take: specimen.hours
    means:
      multiply: {least: {join: [[t_max], slit_times]}}
      by: {factor_for: {gap: bath.temperature, above: at}, old_edition: no}
  strength_within:
    title: The mean strength and the LPL of the lower branch, if the life is within the limit
    takes: [life, at, limit, branches]
    let:
      within: {is: life, at_most: limit}
      means: {each: branches, as: branch, take: {mean_stress: branch.model, at: at, time: life}}
      lpls:
        each: branches
        as: branch
        take: {lower_stress: branch.model, at: at, time: life, confidence: confidence, limit: prediction}
    means:
      strength_for: life
      at: at
      limit: limit
      mean: {if: within, then: {least: means}}
      lower: {if: within, then: {least: lpls}}
  strengths_at:
    title: One temperature's row in the table of strengths
    takes: [at, baths, branches, stray]
    let:
      limit: {greatest: {each_known: baths, as: bath, take: {limit_by: bath, at: at, stray: stray}}}
    means:
      each: reported_lives
      as: row
      take: {strength_within: row.life, at: at, limit: limit, branches: branches}
  look_first:
    title: The remedy that comes before any other, where some of these failures have no recorded mode
    takes: [of]
    let:
      unknown: {select: of, status: [failed]}
    means:
      if: {any: unknown}
      then: {words: "The modes of {unknown} were inferred. Look at those pipes and record their modes first."}
  hot_enough:
    title: Those of these test temperatures from which a test of usual length reaches the service life
    takes: [baths]
    means: {keep: baths, as: bath, where: {is: bath.temperature, at_least: plan_temperature}}
  fullest_or:
    title: The one of these test temperatures that has most specimens, or else the usual one
    takes: [baths, usual]
    let:
      fullest: {highest: baths, as: bath, by: {count: bath.specimens}}
    means: {first_known: [fullest.temperature, usual]}
  observations_plan:
    title: The further testing that completes a temperature, with the t_max that it needs if it is hot
    takes: [of, at]
    let:
      needed: {t_max_for: service_life, delta: {gap: at, above: service_temperature}, old_edition: no}
      five: {longest: of, number: longest_times}
      reached: {surely: {all: [{is: {count: five}, at_least: longest_times}, {is: {log_average: five}, at_least: needed}]}}
      for_t_max:
        record:
          name: {words: "of {needed} or more"}
          number: longest_times
          at_least: needed
          aim: {round_up: {increase: needed, by: 5 %}, to: 100 h}
    means:
      fill_bands: of
      bands: distribution
      open_bands: {if: {all: [{is: at, at_least: plan_temperature}, not: reached]}, then: [for_t_max]}
      at: at
      running: {without: {select: specimens, at: at, status: [running]}, these: unloaded}
      line: {common.line_to_aim_by: {fit: {select: of, status: [ductile, failed]}, model: line}}
      until: failure
      shortest: shortest_failure
      unfailed_from: shortest_unfailed
      failures: least_failures
      least_load: least_load
  useful_temperatures:
    title: The test temperatures, in whole degrees, that just earn each factor
    takes: [at, old_edition]
    means:
      if: old_edition
      then: {each: factors_1992, as: row, take: {round_down: {warm: at, by: row.up_to}, to: 1 C}}
      else: {each: factors_2012, as: row, take: {round_up: {warm: at, by: row.from}, to: 1 C}}
  deciding_specimens:
    title: The points of the lower branch without any one of which the MRS would change
    takes: [lower, branches]
    let:
      mrs: {class_of: {lpl_of: lower.model}}
      others: {each: {without: branches, these: [lower]}, as: branch, take: {lpl_of: branch.model}}
    means:
      each:
        keep: {each_left_out: lower.model}
        as: refit
        where: {not: {surely: {is: {class_of: {least: {join: [[lpl_of: refit.fit], others]}}}, equals: mrs}}}
      as: refit
      take: refit.specimen

blocks:
  extrapolation:
    takes: [of, at, life, old_edition]
    let:
      useful: {useful_temperatures: at, old_edition: old_edition}
    all_of:
      - for_each: {temperatures: of}
        as: bath
        need: any
        if_none: There are no specimens at {hottest} or less.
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
          # Specimens that have only just started are no observations yet, but they will be.
          lengthen_longest:
            join:
              - bath.specimens
              - without: {select: specimens, test_temperature: {equals: bath.temperature}, status: [running], hours: {at_most: shortest_unfailed}}
                these: bath.specimens
          number: longest_times
          time: needed
          at: bath.temperature
          # Low enough to outlast the time: from the line if there is one.
          stress:
            round_down:
              first_known:
                - mean_stress: {common.line_to_aim_by: {fit: {select: bath.specimens, failed: yes}, model: line}}
                  time: {multiply: needed, by: 4}
                - decrease: {least: {each: bath.specimens, as: specimen, take: specimen.stress}}
                  by: 10 %
            to: 1 psi

  temperatures_suffice:
    takes: [baths, complete]
    let:
      complete_at: {each: complete, as: bath, take: bath.temperature}
      rooms: {each: room_temperatures, as: row, take: row.temperature}
    all_of:
      - id: temperatures
        title: Enough test temperatures are complete
        measure: {count: complete}
        at_least: least_temperatures
        otherwise: incomplete
        source: ISO 9080:2012, as described by Walsh
        basis: secondary
        message: "Complete: {complete_at}."
        if_missed: "{observed} of {limit} temperatures are complete[: {complete_at}]."
        remedy: Complete each temperature's observations, or test at another.
      - id: room-temperature
        title: One complete temperature is 20 or 23 °C
        measure: {count: {at_room_temperature: complete}}
        at_least: 1
        otherwise: incomplete
        source: ISO 9080:2012
        basis: unconfirmed
        message: One is.
        if_missed: Neither of {rooms} is complete.
        remedy: Complete the observations at one of them.
      - id: temperatures-apart
        title: Another complete temperature is far enough from that one
        when: {all: [any: {at_room_temperature: complete}, {is: {count: complete}, over: 1}]}
        measure: {widest_from_room: complete}
        at_least: least_apart
        otherwise: incomplete
        source: ISO 9080:2012
        basis: unconfirmed
        message: The complete temperatures are {observed} apart; they must be {limit}.
        remedy: Complete a hotter temperature.
    # A temperature with an observation has its own plan. This starts one, or goes on with one that has none yet.
    plan:
      together:
        each:
          join:
            - keep: [{fullest_or: {at_room_temperature: baths}, usual: service_temperature}]
              as: at
              where: {not: {any: {at_room_temperature: {temperatures: observations}}}}
            - keep: [{fullest_or: {hot_enough: baths}, usual: plan_temperature}]
              as: at
              where: {not: {any: {hot_enough: {temperatures: observations}}}}
        as: at
        take: {observations_plan: {select: observations, at: at}, at: at}

  temperature_is_complete:
    takes: [bath]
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
            source: An extract of ISO 9080:2012, clause 4, and AS/NZS 1462.29:2019
            basis: secondary
            message: "{observed} of {limit} observations {band.name} at {bath.temperature}."
            remedy: Test more specimens in that band.
      - subject: "{bath.temperature}"
        evidence: {select: bath.specimens, failed: yes}
        all_of:
          - id: failures
            title: Enough of each temperature's observations are failures
            measure: {count: {select: bath.specimens, failed: yes}}
            at_least: least_failures
            otherwise: incomplete
            source: Our reading; unfailed specimens alone give no line
            basis: interpretation
            message: "{observed} of {limit} failures at {bath.temperature}."
            remedy: Test more specimens to failure there.
    plan: {observations_plan: bath.specimens, at: bath.temperature}

  branch_gives_a_limit:
    takes: [branch]
    subject: "{branch.name} branch"
    evidence: branch.points
    all_of:
      - id: branch-fit
        title: Each branch gives a lower prediction limit
        let: {own_lpl: {lpl_of: branch.model}, look: {look_first: branch.points}}
        measure: {stated: own_lpl}
        equals: yes
        otherwise: incomplete
        source: Abstracts of ISO 9080 and ISO 12162
        basis: secondary
        message: "The {branch.name} branch gives an LPL of {own_lpl}."
        if_missed: "The {branch.name} branch gives no LPL: {own_lpl:why}."
        remedy: "[{look} ]Each branch needs failures at several stresses, at two or more temperatures."
      - id: lack-of-fit
        title: The equation fits as well as the replicates agree
        level: advice
        measure: {lack_of_fit_p: branch.model, manifold: common.manifold}
        at_least: 0.05
        source: ISO 9080:2012
        basis: unconfirmed
        let: {f: {lack_of_fit_f: branch.model, manifold: common.manifold}}
        message: Lack of fit gives F = {f}, p = {observed}.
        remedy: Look at the residuals for a knee or a curve.
    show:
      - chart: branch.model
        title: ISO 9080 fit of the {branch.name} branch
        at: service_temperature
        until: service_life
        confidence: confidence
        intercepts: [100000 h, service_life]
        manifold: common.manifold

  class_is_reached:
    takes: [branches]
    let:
      lower: {lower_branch: branches}
      lpl: {lpl_of: lower.model}
      mrs: {class_of: lpl}
    evidence: lower.points
    all_of:
      - id: class
        title: The MRS is at least the claimed one
        measure: mrs
        at_least: claim.mrs
        otherwise: fail
        source: ISO 12162
        basis: unconfirmed
        message: An LPL of {lpl} gives an MRS of {observed}; the claim is {limit}.
        let: {look: {look_first: lower.points}}
        remedy: "[{look} ]Claim a lower MRS."
      - id: no-deciding-specimen
        title: Leaving out any one specimen keeps the MRS
        level: advice
        none: {deciding_specimens: lower, branches: branches}
        source: Our own check of sensitivity
        basis: interpretation
        message: "The MRS would change without any one of: {found}."
        remedy: The rating is borderline. Check those records, and consider more points.
    values:
      lpl_mpa: {label: LPL, measure: lpl, unit: MPa}
      mrs_mpa: {label: MRS, measure: {if: {is: mrs, over: 0 MPa}, then: mrs}, unit: MPa}

  knee_agrees:
    takes: [bath]
    subject: "{bath.temperature}"
    let:
      joint: {knee_of: bath}
      ductile: {select: bath.specimens, status: [ductile]}
      slit: {common.slits: bath.specimens}
    evidence: {select: bath.specimens, failed: yes}
    all_of:
      - id: knee
        title: The knee test agrees with the recorded modes
        level: advice
        when: {either: [any: ductile, any: slit]}
        measure: {is_knee: joint}
        equals: {all: [any: ductile, any: slit]}
        source: ISO 9080:2012
        basis: unconfirmed
        message: "Knee found at {bath.temperature}: {observed} (p = {joint.p}, best at {joint.stress}); both modes recorded: {limit}."
        remedy: Check the recorded modes there.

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
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: a-slit-never-helps
      - holds: more-hours-never-hurt
      - {holds: a-higher-claim-never-helps, of: [life]}
      - holds: claim-units-never-matter
    let:
      old_edition: {is: claim.edition, equals: 1992}
    all_of:
      - all_of:
          - use: extrapolation
            given: {of: usable, at: claim.temperature, life: claim.life, old_edition: old_edition}
        plan:
          easiest:
            each_known:
              keep: {useful_temperatures: claim.temperature, old_edition: old_edition}
              as: temperature
              where: {is: temperature, at_most: 95 C}
            as: temperature
            take:
              new_specimens: longest_times
              at: temperature
              time: {t_max_for: claim.life, delta: {gap: temperature, above: claim.temperature}, old_edition: old_edition}
      - id: programme-1992
        title: The programme is as large as the 1992 edition asks of a full evaluation
        level: advice
        when: {is: claim.edition, equals: 1992}
        measure: {count: {keep: {temperatures: usable}, as: bath, where: {is: {count: bath.specimens}, at_least: specimens_1992}}}
        at_least: temperatures_1992
        source: ISO/TR 9080:1992, as described by Walsh
        basis: secondary
        message: "{observed} of {limit} temperatures have {specimens_1992} specimens."
        remedy: The time limit holds without them, but a strength to that edition would not.
    set_aside:
      - {specimens: {without: specimens, these: usable}, reason: "above {hottest}"}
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
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: more-hours-never-hurt
      - {holds: a-higher-claim-never-helps, of: [mrs]}
    let:
      baths: {temperatures: observations}
      complete: {keep: baths, as: bath, where: {is_complete: bath}}
      short: {without: baths, these: complete}
      slits: {join: {each: baths, as: bath, take: {slits_in: bath}}}
      inferred_slits: {select: slits, status: [failed]}
      # A short temperature is set aside, unless it has a slit or the others cannot do without it.
      needed: {join: [{keep: short, as: bath, where: {any: {common.slits: bath.specimens}}}, {wanted: short, complete: complete}]}
      kept: {join: [complete, needed]}
      left_out: {select: {common.members: {without: baths, these: kept}}, failed: yes}
      # Slits that are only inferred ask for a look at the pipes, and not for more testing.
      unsettled: {select: inferred_slits, among: {join: [left_out, early_stray]}}
      all_ductile: {without: {select: observations, failed: yes}, these: slits}
      # While a needed temperature is short, or modes are unsettled, the provisional fit takes every temperature.
      ductile: {if: {either: [any: needed, any: unsettled]}, then: all_ductile, else: {without: all_ductile, these: left_out}}
      stray: {without: slits, these: {branch_of: slits}}
      late_stray: {keep: stray, as: specimen, where: {is_late: specimen}}
      clear: {keep: complete, as: bath, where: {is_clear: bath, slits: {join: [slits, common.slits: usable]}}}
      coolest_clear: {least: {each: clear, as: bath, take: bath.temperature}}
      cleared_stray:
        keep: {without: stray, these: late_stray}
        as: specimen
        where: {surely: {is: specimen.test_temperature, over: coolest_clear}}
      early_stray: {without: stray, these: {join: [late_stray, cleared_stray]}}
      # With early strays the fit is only provisional, and must not look better for leaving them out.
      slit: {if: {all: [any: early_stray, stated: {lpl_of: {model_of: slits}}]}, then: slits, else: {branch_of: slits}}
      branches: {branches_of: ductile, slit: slit}
      unknown: {select: observations, status: [failed]}
      others: {without: all_specimens, these: specimens}
      other_failures: {counted_failures: {cool_enough: others}}
      joined_baths: {temperatures: {join: [observations, other_failures]}}
      other_slits:
        if: {any: others}
        then: {select: others, among: {join: [common.slits: others, {join: {each: joined_baths, as: bath, take: {doubtful_in: bath}}}]}}
        else: others
      other_ductile: {without: other_failures, these: other_slits}
    evidence: {common.members: kept}
    meanwhile: advise
    provided:
      # 1. The temperatures are enough, and each that is kept is complete.
      - {use: temperatures_suffice, given: {baths: {temperatures: usable}, complete: complete}}
      - for_each: kept
        as: bath
        need: all
        if_none: not_applicable
        all_of: [{use: temperature_is_complete, given: {bath: bath}}]
      # 2. Failures with no recorded mode can be told apart.
      - id: inferred-slits
        title: No slit that the knee test infers is left out of the fit, unless it does no harm
        none: unsettled
        otherwise: incomplete
        source: Our reading; ISO 9080:2012 fits each mode apart
        basis: interpretation
        message: "These have no recorded mode, and lie below a knee, so they are taken as slit: {found:detail}."
        remedy: Look at those pipes and record their modes. That may be all that is needed.
      - for_each: complete
        as: bath
        need: all
        if_none: not_applicable
        subject: "{bath.temperature}"
        let:
          inferred: {without: {select: bath.specimens, status: [failed]}, these: slits}
        all_of:
          - id: inferred-ductile
            title: Failures that are inferred to be ductile lie on a line as flat as a ductile one
            when: {any: inferred}
            measure: {slope_of: bath, slits: slits}
            at_most: ductile_slope
            otherwise: incomplete
            source: Our reading; the knee test finds no knee in a bath where everything slits
            basis: interpretation
            specimens: inferred
            message: The slope of log time on log stress at {bath.temperature} is {observed}; ductile failures give {limit} or beyond.
            if_unknown: The failures at {bath.temperature} give no slope, by which their mode could be told.
            remedy: They may be slit. Look at {inferred} and record their modes. That may be all that is needed.
      # 3. No slit is left out of the fit, unless it does no harm.
      - id: no-slit-left-out
        title: No series that the claim leaves out has a slit failure
        none: other_slits
        otherwise: incomplete
        source: ISO 9080:2012, which fits each mode apart
        basis: interpretation
        let: {look: {look_first: other_slits}}
        message: "Slit, or of unknown mode and not shown to be ductile, in another series: {found:detail}."
        remedy: "[{look} ]Add that series to the claim."
      - id: stray-slits-are-late
        title: Slits too few for a branch lie beyond the service life, or are hotter than a bath that is clear of them
        none: {without: early_stray, these: inferred_slits}
        otherwise: incomplete
        source: ISO 9080:2012
        basis: unconfirmed
        message: "Slit within the equivalent of {service_life}, and too few for a branch: {found:detail}."
        remedy: >-
          Test to slit failure until there are {branch_size}, with {branch_size_each} or more at each
          of their temperatures, of which there must be {least_temperatures}. Or complete a cooler
          temperature that has no slit, and that reaches {service_life} by its own extrapolation limit.
      # 4. The data may be extrapolated to the service life.
      - when: {not: {any: needed}}
        all_of:
          - use: extrapolation
            given: {of: {common.members: kept}, at: service_temperature, life: service_life, old_edition: no}
        # A few specimens at a further temperature would be set aside, so a hotter one must be complete.
        plan:
          if: {all: [{is: {count: complete}, at_least: least_temperatures}, not: {any: {hot_enough: complete}}]}
          then: {observations_plan: {select: observations, at: hotter}, at: hotter}
        let:
          hotter: {fullest_or: {hot_enough: {temperatures: usable}}, usual: plan_temperature}
      - use: common.tested_as_pipe
    all_of:
      # 5. Each branch gives an LPL, and the lower one reaches the class.
      - provided:
          - for_each: branches
            as: branch
            need: all
            if_none: There are no failures to fit.
            all_of: [{use: branch_gives_a_limit, given: {branch: branch}}]
        all_of: [{use: class_is_reached, given: {branches: branches}}]
        show:
          - crossings: {model_of: ductile}
            with: {model_of: slit}
            at: {each: {temperatures: usable}, as: bath, take: bath.temperature}
          - join:
              each:
                keep: reported_temperatures
                as: row
                where: {is: row.temperature, at_most: {greatest: {each: complete, as: bath, take: bath.temperature}}}
              as: row
              take: {strengths_at: row.temperature, baths: complete, branches: branches, stray: {without: slits, these: slit}}
      # 6. It does so with the temperatures that were set aside, and with the other series, too.
      - let:
          unfinished: {greatest: {each: {temperatures: left_out}, as: bath, take: bath.temperature}}
        plan: {observations_plan: {select: observations, at: unfinished}, at: unfinished}
        all_of:
          - id: holds-with-all
            title: The claim also holds with the failures at the temperatures that were set aside
            when: {any: left_out}
            let:
              lpl: {lowest_lpl: all_ductile, slit: slit}
              look: {look_first: left_out}
            measure: {class_of: lpl}
            at_least: claim.mrs
            otherwise: incomplete
            source: Our reading; one submission is one compound
            basis: interpretation
            specimens: left_out
            message: With the unfinished temperatures in the fit, the LPL is {lpl} and the MRS {observed}; the claim is {limit}.
            remedy: "[{look} ]Complete those temperatures, or claim the MRS that holds with them."
      - id: all-series
        title: The claim also holds with the failures of the other series in the fit
        when: {any: other_ductile}
        let:
          kept_at: {each: kept, as: bath, take: bath.temperature}
          at_kept: {without: other_ductile, these: {select: other_ductile, not_at: kept_at}}
          lpl:
            least:
              - {lowest_lpl: {join: [ductile, at_kept]}, slit: slit}
              - {lowest_lpl: {join: [all_ductile, other_ductile]}, slit: slit}
        measure: {class_of: lpl}
        at_least: claim.mrs
        otherwise: incomplete
        source: Our reading; one submission is one compound
        basis: interpretation
        specimens: other_ductile
        message: With {other_ductile} of the other series in the fit, the LPL is {lpl} and the MRS {observed}; the claim is {limit}.
        remedy: >-
          Claim what all series give. Squeezed or jointed specimens belong in a submission of their own,
          or are excluded under a deviation that QA accepts.
      # 7. Advice.
      - id: no-cleared-slit
        title: No early slit is left out of the fit on the strength of a cooler bath
        level: advice
        none: cleared_stray
        source: Our reading; a cooler bath that reaches the service life with no slit is the nearer evidence
        basis: interpretation
        message: >-
          These slits are too few for a branch, and stay out of the fit because {coolest_clear} is
          complete, has no slit and reaches {service_life}: {found:detail}.
        remedy: The MRS stands. These slits would matter in a hotter service.
      - id: loaded
        title: Every unfailed specimen is loaded
        level: advice
        none: unloaded
        source: Our reading; a specimen with little load survives whatever the pipe is
        basis: interpretation
        message: >-
          These are under {least_load} of the stress at which their bath's failures occur, and so count
          neither as observations nor toward t_max: {found:detail}.
        remedy: If observations are short, test specimens nearer to the line in their place.
      - for_each: kept
        as: bath
        need: all
        if_none: not_applicable
        all_of: [{use: knee_agrees, given: {bath: bath}}]
    show:
      - {point: claimed MRS, at: service_temperature, stress: claim.mrs, time: service_life}
    notes:
      - when: {any: unknown}
        text: >-
          The failure mode of {unknown} was not recorded, and was inferred by the knee test, which can
          miss a late knee.
        beside_a_pass: warning
        source: Our reading; ISO 9080:2012 fits each mode apart
        basis: interpretation
      - when: {all: [any: late_stray, not: {any: early_stray}]}
        text: "Too few for a branch, and late enough to stay out of the fit: the slits {late_stray}."
        source: ISO 9080:2012
        basis: unconfirmed
    set_aside:
      - {specimens: {without: specimens, these: usable}, reason: "above {hottest}"}
      - {specimens: unloaded, reason: "unfailed, and under {least_load} of the stress at which failures occur"}
      - {specimens: observations, reason: at a further temperature that is short of observations and has no slit}
      - {specimens: {select: specimens, failed: yes}, reason: "failed within {shortest_failure}"}
      - {specimens: specimens, reason: "unfailed, and not beyond {shortest_unfailed}"}
    survey:
      - highest: mrs
        claim:
          mrs: {each: classes, as: row, take: row.mrs}
