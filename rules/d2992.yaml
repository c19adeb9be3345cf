format: 1
id: d2992
title: ASTM D2992, hydrostatic design basis of fibreglass pipe
version: "3"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  correlation_level:
    title: Two-sided level at which the correlation must differ from zero
    value: 1 %
    source: ASTM D2992
    basis: unconfirmed
  top_of_categories:
    title: The highest category ends under this strength
    value: 47000 psi
    source: ASTM D2992, table of categories
    basis: unconfirmed
  unit_tolerance:
    title: A claimed HDB in another unit is the category that it is within this of
    value: 0.5 %
    source: Our reading; metric tables print 12,500 psi as 86.2 MPa
    basis: interpretation
  survey_from:
    title: A survey takes the pipe for fibreglass when every static test is above this stress
    value: 4800 psi
    source: Our choice; it affects surveys and no verdict
    basis: interpretation

tables:
  lives:
    title: Lives at which the line is read, and their cycles at 1500 an hour
    source: ASTM D2992
    basis: unconfirmed
    columns: [life: time, cycles: time]
    rows:
      - [50 years, 657000000 cycles]
      - [100000 h, 150000000 cycles]
  static_points:
    title: Least number of static failures in each time band; a remedy aims at "aim"
    source: ASTM D2992, static procedure
    basis: unconfirmed
    columns:
      [name: text, number: number, at_least: time, over: time, at_most: time, under: time, aim: time]
    rows:
      - [in all, 18, "-", "-", "-", "-", 300 h]
      - [from 10 to under 1000 h, 4, 10 h, "-", "-", 1000 h, 100 h]
      - [from 1000 to 6000 h, 3, 1000 h, "-", 6000 h, "-", 2500 h]
      - [over 6000 h, 3, "-", 6000 h, "-", "-", 8000 h]
      - ["over 10,000 h", 1, "-", 10000 h, "-", "-", 12000 h]
  cyclic_points:
    title: Least number of cyclic failures in each band of cycles; a remedy aims at "aim"
    source: ASTM D2992, cyclic procedure
    basis: unconfirmed
    columns:
      [name: text, number: number, at_least: time, over: time, at_most: time, under: time, aim: time]
    rows:
      - [in all, 18, "-", "-", "-", "-", 100000 cycles]
      - ["from 1000 to under 10,000 cycles", 3, 1000 cycles, "-", "-", 10000 cycles, 3000 cycles]
      - ["from 10,000 to under 100,000 cycles", 3, 10000 cycles, "-", "-", 100000 cycles, 30000 cycles]
      - ["from 100,000 to under 1 million cycles", 3, 100000 cycles, "-", "-", 1000000 cycles, 300000 cycles]
      - [from 1 to under 10 million cycles, 3, 1000000 cycles, "-", "-", 10000000 cycles, 3000000 cycles]
      - [over 15 million cycles, 1, "-", 15000000 cycles, "-", "-", 18000000 cycles]
  categories:
    title: HDB categories of fibreglass pipe by their lowest strength
    source: ASTM D2992, table of categories
    basis: unconfirmed
    columns: [lowest: stress, hdb: stress]
    rows:
      - [2400 psi, 2500 psi]
      - [3020 psi, 3150 psi]
      - [3830 psi, 4000 psi]
      - [4800 psi, 5000 psi]
      - [6000 psi, 6300 psi]
      - [7600 psi, 8000 psi]
      - [9600 psi, 10000 psi]
      - [12000 psi, 12500 psi]
      - [15300 psi, 16000 psi]
      - [19000 psi, 20000 psi]
      - [24000 psi, 25000 psi]
      - [30000 psi, 31500 psi]
      - [38000 psi, 40000 psi]

definitions:
  category_of:
    title: The HDB category of a strength; undetermined outside the table
    takes: [strength]
    let:
      row: {last: categories, as: category, where: {is: strength, at_least: category.lowest}}
    means: {if: {is: strength, under: top_of_categories}, then: row.hdb}
  metric_category:
    title: The category that an HDB in another unit stands for; undetermined if it is near none
    takes: [hdb]
    let:
      category: {nearest: {each: categories, as: row, take: row.hdb}, to: hdb}
    means:
      if:
        all:
          - not: {same_unit: hdb, to: category}
          - {is: hdb, at_least: {decrease: category, by: unit_tolerance}, at_most: {increase: category, by: unit_tolerance}}
      then: category
  analysis_of:
    title: The line through some failures, with its correlation and its strength at a life
    takes: [points, life]
    let:
      line: {major_axis: points}
      r: {correlation: line}
    means:
      record:
        points: points
        line: line
        r: r
        size_of_r: {greatest: [r, {multiply: r, by: -1}]}
        least_r: {critical_correlation: line, level: correlation_level}
        strength: {axis_stress: line, time: life}

  # Surveys only: no verdict reads this.
  tested_temperatures:
    title: The temperatures at which some of these specimens failed
    takes: [of]
    means: {each: {own_temperatures: {select: of, failed: yes}}, as: bath, take: bath.temperature}

blocks:
  point_counts:
    takes: [analysis, bands, at]
    all_of:
      - for_each: bands
        as: band
        need: all
        if_none: The rule set has no bands.
        subject: "{band.name}"
        let:
          members: {in_band: analysis.points, band: band}
        evidence: members
        all_of:
          - id: line-points
            title: The line has enough failures in each band
            topic: distribution
            measure: {count: members}
            at_least: band.number
            otherwise: incomplete
            source: ASTM D2992
            basis: unconfirmed
            let:
              short: {subtract: {count: members}, from: band.number}
              stress: {axis_stress: analysis.line, time: band.aim}
            message: "{observed} of {limit} failures {band.name} at {at}."
            remedy: >-
              The line needs {short} more {band.name}, so run further specimens to failure.[ So far
              it gives {stress} for {band.aim}.]

  suitability:
    takes: [analysis]
    provided:
      - id: line-falls
        title: The stress falls as the time to failure rises (r is negative)
        measure: analysis.r
        under: 0
        otherwise: fail
        source: ASTM D2992
        basis: unconfirmed
        message: The correlation r is {observed}.
        if_missed: The specimens at lower stresses did not last longer, as the correlation r is {observed}.
        remedy: The data are unsuitable. Check the stresses and times for a mix-up.
    all_of:
      - id: correlation
        title: The size of the correlation reaches its critical value
        measure: analysis.size_of_r
        at_least: analysis.least_r
        otherwise: fail
        source: ASTM D2992
        basis: unconfirmed
        message: The size of the correlation is {observed} ({limit} needed).
        remedy: The data are unsuitable. Look for the cause of the scatter, and test over a wider range of stress.

  category:
    takes: [strength, hdb]
    let:
      category: {category_of: strength}
      claimed: {first: categories, as: row, where: {is: row.hdb, at_least: hdb}}
    provided:
      - id: has-category
        title: The strength lies within the table of categories
        measure: {stated: category}
        equals: yes
        otherwise: fail
        source: ASTM D2992, table of categories
        basis: unconfirmed
        message: "{strength} has a category."
        if_missed: "{strength} is outside every HDB category."
        remedy: Check the stresses and their unit.
    all_of:
      - id: category
        title: The category is at least the claimed HDB
        measure: category
        at_least: hdb
        otherwise: fail
        source: ASTM D2992, table of categories
        basis: unconfirmed
        message: "{strength} is in the category {observed}; the claim is {limit}[, which begins at {claimed.lowest}]."
        remedy: Claim {observed}.
    values:
      hdb_psi: {label: HDB category, measure: category, unit: psi}

  series_hides_nothing:
    takes: [whole, left_out, hdb]
    let:
      strength: {if: {is: whole.size_of_r, at_least: whole.least_r}, then: whole.strength}
    all_of:
      - id: all-series
        title: The line also reaches the category with the failures of the other series in it
        when: {any: left_out}
        measure: {category_of: strength}
        at_least: hdb
        otherwise: incomplete
        source: Our reading; one submission is one product
        basis: interpretation
        specimens: left_out
        message: With {left_out} of the other series in the line, it gives {strength}, in the category {observed}; the claim is {limit}.
        if_unknown: With {left_out} of the other series in the line, it is unsuitable or has no category.
        remedy: >-
          Claim what all series give. Jointed specimens, or another construction, belong in a
          submission of their own, or are excluded under a deviation that QA accepts.

checks:
  hdb:
    title: Hydrostatic design basis of fibreglass pipe
    statement: "The {claim.procedure} HDB of the fibreglass pipe at {claim.temperature}, for {claim.life}, is at least {claim.hdb}"
    made_of: fibreglass
    allows_cycles: yes
    inputs:
      hdb: {title: HDB, type: stress, example: 12500 psi, round_to: 1 psi, read_as: {metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 23 C}
      procedure: {title: Procedure, type: choice, choices: [static, cyclic], default: static}
      life: {title: "Life (50 years or 100000 h)", type: time, default: 50 years}
    accepts:
      - {input: life, one_of: {each: lives, as: row, take: row.life}}
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: more-hours-never-hurt
      - holds: a-just-started-specimen-never-lifts-a-block
      - holds: a-just-started-specimen-never-hurts
      - {holds: a-higher-claim-never-helps, of: [hdb]}
      - holds: claim-units-never-matter
    let:
      cyclic: {is: claim.procedure, equals: cyclic}
      chosen: {first: lives, as: row, where: {is: row.life, equals: claim.life}}
      life: {if: cyclic, then: chosen.cycles, else: chosen.life}
      bands: {if: cyclic, then: cyclic_points, else: static_points}
      tested: {select: {giving: specimens, cycles: cyclic}, at: claim.temperature}
      by_the_other: {without: {select: specimens, at: claim.temperature}, these: tested}
      analysis: {analysis_of: {select: tested, failed: yes}, life: life}
      every_series: {select: {giving: all_specimens, cycles: cyclic}, at: claim.temperature, failed: yes}
      left_out: {without: every_series, these: specimens}
      claimed: {first: categories, as: row, where: {is: row.hdb, at_least: claim.hdb}}
    evidence: analysis.points
    all_of:
      # 1. The line has its failures. Until then, what it shows is provisional.
      - provided:
          - {use: point_counts, given: {analysis: analysis, bands: bands, at: claim.temperature}}
        meanwhile: advise
        all_of:
          # 2. It is suitable.
          - {use: suitability, given: {analysis: analysis}}
          # 3. It reaches the category, with the failures of any other series too.
          - when: {stated: analysis.strength}
            all_of:
              - {use: category, given: {strength: analysis.strength, hdb: claim.hdb}}
              - use: series_hides_nothing
                given: {whole: {analysis_of: every_series, life: life}, left_out: left_out, hdb: claim.hdb}
            values:
              lths_psi: {label: Long-term strength, measure: analysis.strength, unit: psi}
        values:
          correlation: {label: "Correlation |r|", measure: analysis.size_of_r}
      - id: procedure
        title: Some specimens were tested by the claim's procedure
        level: advice
        when: {not: {any: tested}}
        none: by_the_other
        source: ASTM D2992, as described by Walsh
        basis: secondary
        message: The claim is {claim.procedure}, but {found} were read as tests by the other procedure.
        remedy: >-
          Static specimens give hours, and cyclic ones give cycles. Correct the claim's 'procedure'.
          If the table has cycles beside hours or dates, map that column as 'cycles' under 'columns'.
    show:
      - {axis_chart: analysis.line, title: "ASTM D2992 {claim.procedure} line at {claim.temperature}", at: claim.temperature, until: life}
      - {point: least strength for the HDB, at: claim.temperature, stress: claimed.lowest, time: life}
    set_aside:
      - {specimens: {select: specimens, not_at: [claim.temperature]}, reason: "not at {claim.temperature}"}
      - {specimens: by_the_other, reason: "not tested by the {claim.procedure} procedure"}
      - {specimens: {select: tested, failed: no}, reason: "unfailed, and only failures enter the line"}
    notes:
      - text: >-
          Every failure counts, whatever its mode. Only the hoop stress line is judged: not a pressure
          or strain basis, the end restraint, or the reconfirmation of a changed product.
        source: Our reading; the publications describe ASTM D2992 only in outline
        basis: interpretation
    survey:
      - highest: hdb
        claim:
          hdb: {each: categories, as: row, take: row.hdb}
          temperature: {tested_temperatures: {giving: specimens, cycles: no}}
      - highest: hdb
        claim:
          hdb: {each: categories, as: row, take: row.hdb}
          temperature: {tested_temperatures: {giving: specimens, cycles: yes}}
          procedure: [cyclic]
          life: [50 years]
