format: 1
id: d3350
title: ASTM D3350, oxidative resistance categories
version: "2"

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
  bottom_of:
    title: The stress that each specimen of a level reaches
    takes: [level]
    means: {least: {each: level.specimens, as: specimen, take: specimen.table_stress}}
  levels_from:
    title: The levels of the specimens at the test temperature that are each at or above a stress
    takes: [of, stress]
    means:
      stress_levels: {select: of, at: test_temperature, table_stress: {at_least: stress}}
      at: test_temperature
      manifold: common.manifold
  levels_of:
    title: The levels under a cell, but for those that reach the next cell's stress
    takes: [cell]
    means:
      keep: {levels_from: specimens, stress: cell.stress}
      as: level
      where: {is: {time_for: {bottom_of: level}}, equals: cell.time}
  is_sound:
    title: Whether a level is full and reaches its time; an early slit in it is then only scatter
    takes: [level]
    means:
      all:
        - {is: {count: level.specimens}, at_least: level_size}
        - {is: {log_average: level.specimens}, at_least: {time_for: {bottom_of: level}}}
  sharing:
    title: Those of some levels that share a specimen with this one, as where a manifold straddles a cell's stress
    takes: [level, levels]
    means: {keep: levels, as: other, where: {any: {select: other.specimens, among: level.specimens}}}
  early_slits_in:
    title: The possible slits of a level that are short of its time, and in no sound level
    takes: [level, sound]
    let:
      limits: {each: {join: [[level], {sharing: level, levels: sound}]}, as: other, take: {time_for: {bottom_of: other}}}
    means:
      select: {common.possible_slits: {without: level.specimens, these: {common.members: sound}}}
      hours: {under: {least: limits}}

  # Plans only: no verdict reads this.
  completed:
    title: The further testing that brings a level to its number and time
    takes: [level]
    means:
      reach_log_average: level.specimens
      number: level_size
      time: {time_for: {bottom_of: level}}
      at: test_temperature
      stress: {round_up: level.stress, to: 1 psi}
      leave_out_short: no
      manifold: common.manifold

blocks:
  level_is_met:
    takes: [level, time, may_fail]
    let:
      average: {log_average: level.specimens}
      is_final: {all: [may_fail, common.all_slit: level.specimens]}
    provided:
      - id: specimen-count
        title: One stress level has enough specimens
        measure: {count: level.specimens}
        at_least: level_size
        otherwise: incomplete
        source: ASTM D3350, whose text we have not seen
        basis: interpretation
        message: "{observed} of {limit} specimens at {level.temperature} and {level.stress}."
        remedy: Test more at that level, for a log average of {time}.
    all_of:
      - id: log-average
        title: The level's log-average time reaches the category's time
        when: {not: is_final}
        measure: average
        at_least: time
        otherwise: incomplete
        source: ASTM D3350
        basis: unconfirmed
        message: The log average at {level.stress} is {observed}; it must reach {limit}.
        remedy: Keep the level on test, or repeat it.
      - id: slit-log-average
        title: A level that has all failed slit reached the category's time
        when: is_final
        measure: average
        at_least: time
        otherwise: fail
        source: ASTM D3350
        basis: unconfirmed
        message: The log average at {level.stress} is {observed}; it had to reach {limit}.
        remedy: Claim a lower category.

checks:
  chlorine:
    title: Chlorine resistance category
    statement: The compound meets the oxidative resistance category {claim.category}
    medium: chlorinated
    inputs:
      category: {title: Category, type: choice, choices: [CC1, CC2, CC3], example: CC3}
    invariants:
      - holds: a-slit-never-helps
      - holds: more-hours-never-hurt
    let:
      cells: {keep: times, as: row, where: {is: row.category, equals: claim.category}}
      mildest: {first: cells}
      levels: {join: {each: cells, as: cell, take: {levels_of: cell}}}
      sound: {keep: levels, as: level, where: {is_sound: level}}
      doubtful:
        join:
          each: {levels_from: all_specimens, stress: 0 psi}
          as: level
          take: {early_slits_in: level, sound: sound}
    all_of:
      # 1. One level is met, and no other has all failed slit short of its time.
      - all_of:
          - for_each: levels
            as: level
            need: any
            if_none: There are no specimens in chlorinated water at {test_temperature} and {mildest.stress} or more.
            let:
              cell: {cell_for: {bottom_of: level}}
              straddles: {any: {sharing: level, levels: {without: sound, these: [level]}}}
            all_of:
              - {use: level_is_met, given: {level: level, time: cell.time, may_fail: {not: straddles}}}
            subject: "{level.temperature}, {level.stress}"
            evidence: level.specimens
            values:
              required_hours: {label: Required time, measure: cell.time, unit: h}
              log_average_hours: {label: Log-average time, measure: {log_average: level.specimens}, unit: h}
            show:
              - {point: required, at: test_temperature, stress: cell.stress, time: cell.time}
            plan: {if: {not: {any: doubtful}}, then: {completed: level}}
        plan:
          if: {not: {any: doubtful}}
          then:
            easiest:
              each: {keep: cells, as: cell, where: {not: {any: {levels_of: cell}}}}
              as: cell
              take: {new_specimens: level_size, at: test_temperature, stress: cell.stress, time: cell.time}
      # 2. No milder test has slit sooner.
      - id: no-slit-when-cooler
        title: No specimen in a cooler bath, within the table's stresses, slit before the category's time
        let:
          hardest: {last: cells}
        none:
          keep:
            select: {common.possible_slits: all_specimens}
            reading: {under: {cool: test_temperature, by: common.temperature_tolerance}}
            stress: {at_most: {increase: hardest.stress, by: common.level_split}}
          as: specimen
          where: {is: specimen.hours, under: {time_for: specimen.table_stress}}
        otherwise: incomplete
        source: Our reading; a cooler test is a milder one, and one submission is one compound
        basis: interpretation
        message: "Slit or of unknown mode, and early even for {test_temperature}: {found:detail}."
        remedy: Check its temperature. To exclude a slit takes a deviation that QA accepts.
      # 3. No early slit stands outside a sound level.
      - all_of:
          - id: no-doubtful-slit
            title: Any slit before its level's time is in a full level that reaches that time
            none: doubtful
            otherwise: incomplete
            source: ASTM D3350, whose text we have not seen
            basis: interpretation
            message: "Slit or of unknown mode, and early: {found:detail}."
            remedy: >-
              Record any mode that is missing. That level needs {level_size} specimens whose log
              average reaches its time.
        plan:
          together:
            each:
              keep: {levels_from: specimens, stress: mildest.stress}
              as: level
              where: {any: {select: level.specimens, among: doubtful}}
            as: level
            take: {completed: level}
    set_aside:
      - {specimens: {select: specimens, at: test_temperature}, reason: at a stress other than the one that decides}
      - {specimens: specimens, reason: "not at {test_temperature}"}
    survey:
      - claim: {category: [CC3, CC2, CC1]}
