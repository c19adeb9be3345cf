format: 1
id: d3350
title: ASTM D3350, oxidative resistance categories
version: "1"

constants:
  test_temperature:
    title: Test temperature in chlorinated water
    value: 90 C
    source: NSF's article on PE resin testing
    basis: secondary
  level_size:
    title: Specimens that one stress level needs
    value: 6
    source: ASTM D3350, whose text we have not seen
    basis: interpretation

tables:
  times:
    title: Least log-average time by category and stress; only CC3 at 450 psi was read in a publication
    source: ASTM D3350; NSF's article on PE resin testing gives the last cell
    basis: unconfirmed
    columns: [category: text, stress: stress, time: time]
    rows:
      - [CC1, 360 psi, 2700 h]
      - [CC1, 400 psi, 1900 h]
      - [CC1, 450 psi, 1200 h]
      - [CC2, 360 psi, 7400 h]
      - [CC2, 400 psi, 5100 h]
      - [CC2, 450 psi, 3400 h]
      - [CC3, 360 psi, 16200 h]
      - [CC3, 400 psi, 11100 h]
      - [CC3, 450 psi, 7400 h]

definitions:
  cell_for:
    title: The claimed category's cell of highest stress that a stress reaches
    takes: [stress]
    means:
      last: times
      as: row
      where: {all: [{is: row.category, equals: claim.category}, {is: stress, at_least: row.stress}]}
  time_for:
    title: The time that a stress calls for; below the table, that of the lowest stress
    takes: [stress]
    let:
      cell:
        first_known:
          - cell_for: stress
          - {first: times, as: row, where: {is: row.category, equals: claim.category}}
    means: cell.time
  completed:
    title: The further testing that brings a level to its number and time
    takes: [level]
    means:
      reach_log_average: level.specimens
      number: level_size
      time: {time_for: level.table_stress}
      at: test_temperature
      stress: level.stress
      leave_out_short: no

checks:
  chlorine:
    title: Chlorine resistance category
    statement: The compound meets the oxidative resistance category {claim.category}
    medium: chlorinated
    inputs:
      category: {title: Category, type: choice, choices: [CC1, CC2, CC3], example: CC3}
    let:
      cells: {keep: times, as: row, where: {is: row.category, equals: claim.category}}
      mildest: {first: cells}
      here: {select: specimens, at: test_temperature}
      levels: {keep: {conditions: here}, as: level, where: {stated: {cell_for: level.table_stress}}}
      # In a full level that reaches its time, an early slit is only scatter.
      sound:
        keep: levels
        as: level
        where:
          all:
            - {is: {count: level.specimens}, at_least: level_size}
            - {is: {log_average: level.specimens}, at_least: {time_for: level.table_stress}}
      doubtful:
        keep:
          common.possible_slits:
            without: {select: all_specimens, at: test_temperature}
            these: {join: {each: sound, as: level, take: level.specimens}}
        as: specimen
        where: {is: specimen.hours, under: {time_for: specimen.table_stress}}
    all_of:
      - all_of:
          - for_each: levels
            as: level
            need: any
            if_none: There are no specimens in chlorinated water at {test_temperature} and {mildest.stress} or more.
            subject: "{level.temperature}, {level.stress}"
            let:
              cell: {cell_for: level.table_stress}
              average: {log_average: level.specimens}
              all_failed_slit: {not: {any: {without: level.specimens, these: {common.slits: level.specimens}}}}
            evidence: level.specimens
            provided:
              - id: specimen-count
                title: One stress level has enough specimens
                measure: {count: level.specimens}
                at_least: level_size
                otherwise: incomplete
                message: "{observed} of {limit} specimens at {level.temperature} and {level.stress}."
                remedy: Test more at that level, for a log average of {cell.time}.
                source: ASTM D3350, whose text we have not seen
                basis: interpretation
            all_of:
              - id: log-average
                title: The level's log-average time reaches the category's time
                when: {not: all_failed_slit}
                measure: average
                at_least: cell.time
                otherwise: incomplete
                message: The log average at {level.stress} is {observed}; it must reach {limit}.
                remedy: Keep the level on test, or repeat it.
                source: ASTM D3350
                basis: unconfirmed
              - id: slit-log-average
                title: A level that has all failed slit reached the category's time
                when: all_failed_slit
                measure: average
                at_least: cell.time
                otherwise: fail
                message: The log average at {level.stress} is {observed}; it had to reach {limit}.
                remedy: Claim a lower category.
                source: ASTM D3350
                basis: unconfirmed
            values:
              required_hours: {label: Required time, measure: cell.time, unit: h}
              log_average_hours: {label: Log-average time, measure: average, unit: h}
            show:
              - {point: required, at: test_temperature, stress: cell.stress, time: cell.time}
            plan: {if: {not: {any: doubtful}}, then: {completed: level}}
        plan:
          easiest:
            each:
              keep: {if: {not: {any: doubtful}}, then: cells}
              as: cell
              where: {not: {any: {select: here, table_stress: {at_least: {decrease: cell.stress, by: common.level_width}, at_most: {increase: cell.stress, by: common.level_width}}}}}
            as: cell
            take: {new_specimens: level_size, at: test_temperature, stress: cell.stress, time: cell.time}
      - all_of:
          - id: no-doubtful-slit
            title: Any slit before its stress's time is in a full level that reaches that time
            none: doubtful
            otherwise: incomplete
            message: "Slit or of unknown mode, and early: {found:detail}."
            remedy: >-
              Record any mode that is missing. That level needs {level_size} specimens whose log
              average reaches its time.
            source: ASTM D3350, whose text we have not seen
            basis: interpretation
        plan:
          together:
            each: {keep: levels, as: level, where: {any: {select: level.specimens, among: doubtful}}}
            as: level
            take: {completed: level}
    set_aside:
      - {specimens: here, reason: at a stress other than the one that decides}
      - {specimens: specimens, reason: "not at {test_temperature}"}
    survey:
      - claim: {category: [CC3, CC2, CC1]}
