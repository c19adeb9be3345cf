format: 1
id: mode3
title: Jana JP 916, Jana Mode 3 Shift Functions
version: "2"
publications:
  - "Jana JP 916, Jana Mode 3 Shift Functions"

constants:
  least_specimens:
    title: Specimens that a condition needs to be projected
    value: 3
    source: Jana JP 916, which gives no number
    basis: interpretation
  hottest:
    title: A pass needs a projected condition at no more than this temperature
    value: 95 C
    source: Jana JP 916, which gives no limit; Krishnaswamy and Shim note a transition above it
    basis: interpretation
  least_time:
    title: That condition needs a log average of at least this
    value: 1000 h
    source: Jana JP 916, which gives no limit; a short test shows no attack by chlorine
    basis: interpretation

definitions:
  projected:
    title: A test time shifted to the service temperature, and then to the service stress
    takes: [time, temperature, stress]
    let:
      shifted_time:
        arrhenius_shift: time
        from: temperature
        to: claim.temperature
        energy: shifts.mode3_time_energy
        gas_constant: shifts.gas_constant
      shifted_stress:
        arrhenius_shift: stress
        from: temperature
        to: claim.temperature
        energy: shifts.mode3_stress_energy
        gas_constant: shifts.gas_constant
    means:
      multiply: shifted_time
      by: {power: {ratio: shifted_stress, to: claim.stress}, exponent: shifts.mode3_stress_exponent}
  life_from:
    title: The projection of a condition's log average
    takes: [condition]
    means: {projected: {log_average: condition.specimens}, temperature: condition.temperature, stress: condition.stress}
  time_to_reach:
    title: The log average at which a condition would project to the claimed life
    takes: [condition]
    means: {multiply: {log_average: condition.specimens}, by: {ratio: claim.life, to: {life_from: condition}}}

checks:
  projection:
    title: Projected life in chlorinated water
    statement: >-
      The projected Mode 3 life in chlorinated water at {claim.temperature} and {claim.stress} is at
      least {claim.life}
    medium: chlorinated
    allows_pressure: yes
    inputs:
      temperature: {title: Service temperature, type: temperature, example: 23 C}
      stress: {title: Service hoop stress, type: stress, example: 800 psi}
      life: {title: Life to be shown, type: time, example: 50 years}
    invariants:
      - holds: more-hours-never-hurt
      - {holds: a-higher-claim-never-helps, of: [life, stress, temperature]}
      - holds: claim-units-never-matter
    let:
      ductile: {select: specimens, status: [ductile]}
      tested: {common.conditions: {without: specimens, these: ductile}}
      large: {keep: tested, as: condition, where: {is: {count: condition.specimens}, at_least: least_specimens}}
      projected_specimens: {common.members: large}
      trial_hours: {multiply: 1 h, by: {ratio: claim.life, to: {projected: 1 h, temperature: 90 C, stress: 450 psi}}}
    all_of:
      - all_of:
          - id: condition-size
            title: A condition has enough specimens in chlorinated water
            measure: {greatest: {join: [[0], {each: tested, as: condition, take: {count: condition.specimens}}]}}
            at_least: least_specimens
            otherwise: incomplete
            specimens: projected_specimens
            message: The largest condition has {observed} of {limit} specimens, ductile failures aside.
            remedy: Test more in chlorinated water, and give their 'medium' as chlorinated.
            source: Jana JP 916, which gives no number
            basis: interpretation
          - id: long-enough
            title: A projected condition is cool enough, and has lasted long enough
            when: {any: large}
            let:
              cool: {keep: large, as: condition, where: {is: condition.temperature, at_most: hottest}}
            measure: {greatest: {each: cool, as: condition, take: {log_average: condition.specimens}}}
            at_least: least_time
            otherwise: incomplete
            specimens: projected_specimens
            message: The longest log average at {hottest} or less is {observed}; it must reach {limit}.
            if_unknown: No condition of {least_specimens} specimens is at {hottest} or less.
            remedy: Test at {hottest} or less, at a stress low enough to last {least_time}.
            source: Jana JP 916, which gives no limit
            basis: interpretation
        plan:
          easiest:
            join:
              - each_known: {keep: tested, as: condition, where: {is: condition.temperature, at_most: hottest}}
                as: condition
                take:
                  reach_log_average: condition.specimens
                  number: least_specimens
                  time: {greatest: [least_time, time_to_reach: condition]}
                  at: condition.temperature
                  stress: condition.stress
                  leave_out_short: no
                  manifold: common.manifold
              - [{new_specimens: least_specimens, at: 90 C, stress: 450 psi, time: {greatest: [least_time, trial_hours]}}]
      - for_each: large
        as: condition
        need: all
        if_none: not_applicable
        subject: "{condition.temperature}, {condition.stress}"
        let:
          average: {log_average: condition.specimens}
          life: {life_from: condition}
          needed: {time_to_reach: condition}
          some_unfailed: {any: {select: condition.specimens, failed: no}}
        evidence: condition.specimens
        all_of:
          - id: life
            title: Each condition that has all failed projects to the claimed life
            when: {not: some_unfailed}
            measure: life
            at_least: claim.life
            otherwise: fail
            message: A log average of {average} projects to {observed}, against {limit}.
            remedy: Claim a shorter life, a lower stress or a cooler service.
            source: Jana JP 916, equations 1 to 3
            basis: primary
          - id: life-so-far
            title: Each condition with an unfailed specimen projects to the claimed life
            when: some_unfailed
            measure: life
            at_least: claim.life
            otherwise: incomplete
            message: A log average of {average} so far projects to {observed}, against {limit}.
            remedy: That condition needs a log average of {needed}.
            source: Jana JP 916, equations 1 to 3
            basis: primary
        show:
          - {point: required, at: condition.temperature, stress: condition.stress, time: needed}
        plan:
          reach_log_average: condition.specimens
          number: least_specimens
          time: needed
          at: condition.temperature
          stress: condition.stress
          leave_out_short: no
          manifold: common.manifold
      - {use: tn16.no_burst_in_service, given: {of: {join: [all_specimens, tested_in: water]}}}
      - id: no-short-slit
        title: No slit in a smaller group, or in another series, projects short
        none:
          keep: {common.possible_slits: {without: all_specimens, these: projected_specimens}}
          as: specimen
          where:
            is: {projected: specimen.hours, temperature: specimen.temperature, stress: specimen.stress}
            under: claim.life
        otherwise: incomplete
        message: "Projects to under {claim.life}: {found:detail}."
        remedy: Bring that condition up to {least_specimens} specimens, so that it can be judged.
        source: Jana JP 916, which is silent on single results
        basis: interpretation
    values:
      projected_hours:
        label: Shortest projection
        measure: {least: {each: large, as: condition, take: {life_from: condition}}}
        unit: h
    set_aside:
      - {specimens: ductile, reason: "ductile: not a Mode 3 failure"}
      - {specimens: specimens, reason: "at a condition of fewer than {least_specimens} specimens"}
    notes:
      - text: The shift constants are empirical, from tests to ASTM F2263. The projection is a mean, with no lower limit.
        source: Jana JP 916
        basis: primary
