format: 1
id: d2837
title: ASTM D2837, hydrostatic design basis
version: "3"
publications:
  - "Walsh, Elevated Temperature Testing and Validation of Long-Term Performance for Polyethylene Piping Materials"

constants:
  intercept:
    title: Time at which the long-term hydrostatic strength (LTHS) is read
    value: 100000 h
    source: ASTM D2837, as described by Walsh
    basis: secondary
  fifty_years:
    title: Time at which the 50-year strength is read
    value: 438000 h
    source: ASTM D2837, as described by Walsh
    basis: secondary
  ductile_until:
    title: A slit failure before this time rules out a single line
    value: 10000 h
    source: PPI TR-3, as described by Walsh
    basis: secondary
  unfailed_from:
    title: An unfailed specimen may join the line from this time
    value: 10000 h
    source: ASTM D2837
    basis: unconfirmed
  confidence:
    title: One-sided level of the lower confidence limit (LCL) on the mean line
    value: 97.5 %
    source: ASTM D2837, two-sided 5 % Student's t
    basis: unconfirmed
  least_lcl_ratio:
    title: Least LCL, as a share of the LTHS, for suitable data
    value: 85 %
    source: ASTM D2837
    basis: unconfirmed
  fifty_year_share:
    title: The 50-year strength is categorised when it is under this share of the LTHS
    value: 80 %
    source: ASTM D2837
    basis: unconfirmed
  top_of_categories:
    title: The highest category ends under this strength
    value: 4800 psi
    source: ASTM D2837, table of categories
    basis: unconfirmed
  unit_tolerance:
    title: A claimed HDB in another unit is the category that it is within this of
    value: 0.5 %
    source: Our reading; metric tables print 1000 psi as 6.9 MPa
    basis: interpretation
  lot_size:
    title: A lot with this many points has an intercept of its own; the other points form one more lot
    value: 3
    source: Our reading; the publications are silent on lots that differ
    basis: interpretation
  lot_level:
    title: Lots differ when the p of their F test is under this
    value: 0.01
    source: Our reading; the publications are silent on lots that differ
    basis: interpretation

tables:
  distribution:
    title: Least number of points in each time band; a plan aims new specimens at "aim"
    source: ASTM D2837, as tabulated by Walsh (Table 1)
    basis: secondary
    columns:
      [name: text, number: number, at_least: time, over: time, at_most: time, under: time, aim: time]
    rows:
      - [in all, 18, "-", "-", "-", "-", 80 h]
      - [under 1000 h, 6, "-", "-", "-", 1000 h, 100 h]
      - [from 10 to under 1000 h, 3, 10 h, "-", "-", 1000 h, 300 h]
      - [from 1000 to 6000 h, 3, 1000 h, "-", 6000 h, "-", 2500 h]
      - [over 6000 h, 3, "-", 6000 h, "-", "-", 7500 h]
      - ["over 10,000 h", 1, "-", 10000 h, "-", "-", 11000 h]
  categories:
    title: HDB categories by their lowest strength
    source: ASTM D2837, table of categories
    basis: unconfirmed
    columns: [lowest: stress, hdb: stress]
    rows:
      - [190 psi, 200 psi]
      - [240 psi, 250 psi]
      - [300 psi, 315 psi]
      - [380 psi, 400 psi]
      - [480 psi, 500 psi]
      - [600 psi, 630 psi]
      - [760 psi, 800 psi]
      - [960 psi, 1000 psi]
      - [1200 psi, 1250 psi]
      - [1530 psi, 1600 psi]
      - [1920 psi, 2000 psi]
      - [2400 psi, 2500 psi]
      - [3020 psi, 3150 psi]
      - [3830 psi, 4000 psi]

definitions:
  points_at:
    title: The failures at a temperature, and each old unfailed specimen that alone raises the LTHS
    takes: [of, at]
    let:
      failures: {select: of, at: at, failed: yes}
      line: {fit: failures, model: line}
      lths: {mean_stress: line, time: intercept}
      raising:
        keep: {each_added: {select: of, at: at, failed: no, hours: {at_least: unfailed_from}}, to: line}
        as: refit
        where: {surely: {is: {mean_stress: refit.fit, time: intercept}, over: lths}}
    means:
      first_known:
        - join: [failures, {each: raising, as: refit, take: refit.specimen}]
        - failures
  points_in:
    title: The points in a time band; an unfailed one that joined counts in every open-ended band
    takes: [points, band]
    means:
      if: {either: [stated: band.under, stated: band.at_most]}
      then: {in_band: points, band: band}
      else: {join: [{in_band: points, band: band}, {select: points, failed: no}]}
  rated_strength:
    title: The LTHS, or the 50-year strength where that is much lower
    takes: [line]
    let:
      lths: {mean_stress: line, time: intercept}
      later: {mean_stress: line, time: fifty_years}
    means:
      if: {is: later, under: {multiply: lths, by: fifty_year_share}}
      then: later
      else: lths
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
    title: The line through some points, with its figures
    takes: [points]
    let:
      line: {fit: points, model: line}
      lths: {mean_stress: line, time: intercept}
      lcl: {lower_stress: line, time: intercept, confidence: confidence, limit: mean}
    means:
      record:
        points: points
        line: line
        lths: lths
        strength_50y: {mean_stress: line, time: fifty_years}
        lcl: lcl
        lcl_ratio: {ratio: lcl, to: lths}
        rated: {rated_strength: line}
  category_or_none:
    title: The highest category that a strength reaches, or zero below the table
    takes: [strength]
    let:
      row: {last: categories, as: category, where: {is: strength, at_least: category.lowest}}
    means: {if: {stated: strength}, then: {first_known: [row.hdb, 0 psi]}}
  has_its_points:
    title: Whether a line has its points in every time band
    takes: [points]
    means:
      not:
        any:
          keep: distribution
          as: band
          where: {is: {count: {points_in: points, band: band}}, under: band.number}
  is_suitable:
    title: Whether a line falls, with its LCL close enough to its LTHS
    takes: [analysis]
    means: {surely: {is: analysis.lcl_ratio, at_least: least_lcl_ratio}}
  line_of:
    title: The line of some specimens at a temperature; it has a category only if it has its points and is suitable
    takes: [of, at]
    let:
      analysis: {analysis_of: {points_at: of, at: at}}
      complete: {has_its_points: analysis.points}
      suitable: {is_suitable: analysis}
    means:
      record:
        analysis: analysis
        complete: complete
        unsuitable: {all: [complete, not: suitable]}
        category: {if: {all: [complete, suitable]}, then: {category_or_none: analysis.rated}}
  file_line:
    title: The file's line, which is that of all series at a temperature
    takes: [at]
    means: {line_of: all_specimens, at: at}
  early_at:
    title: The specimens at a temperature that have not lasted until slits are allowed
    takes: [of, at]
    means: {select: {common.near: of, at: at}, hours: {under: ductile_until}}
  is_sound:
    title: Whether the data at a temperature are complete, of one mode, and suitable
    takes: [analysis, at]
    means:
      all:
        - has_its_points: analysis.points
        - not: {any: {common.possible_slits: {early_at: all_specimens, at: at}}}
        - is_suitable: analysis
  lots_differ:
    title: Whether the lots of a fit differ by more than chance
    takes: [line]
    means: {surely: {is: {lots_p: line, least: lot_size}, under: lot_level}}
  weakest_strength:
    title: The rated strength of a line, or that of its weakest lot where the lots differ
    takes: [line]
    let:
      weakest: {least: {each: {lot_fits: line, least: lot_size}, as: lot, take: {rated_strength: lot.fit}}}
    means: {if: {lots_differ: line}, then: {least: [{rated_strength: line}, weakest]}, else: {rated_strength: line}}
  validated_at:
    title: The passing claims of a validated HDB at a temperature
    takes: [hdb_claims, at]
    means:
      keep: hdb_claims
      as: other
      where:
        all:
          - {is: other.outcome, equals: pass}
          - {is: other.scope, equals: validated}
          - {is: {distance: other.temperature, from: at}, at_most: common.temperature_tolerance}
  validations_for:
    title: Those of the covering validation claims that pass
    takes: [hdb, at]
    means: {keep: {covering: hdb, at: at}, as: other, where: {is: other.outcome, equals: pass}}
  covering:
    title: The validation claims for at least an HDB, at a temperature or a hotter one
    takes: [hdb, at]
    means:
      keep: {claims: tr3.validation}
      as: other
      where:
        all:
          - {is: other.hdb, at_least: hdb}
          - {is: {gap: at, above: other.temperature}, at_most: common.temperature_tolerance}

  # Plots, advice and surveys only: no verdict reads these.
  line_chart:
    title: A line with its lower confidence limit and its intercepts
    takes: [line, at]
    means:
      chart: line
      title: ASTM D2837 line at {at}
      at: at
      until: fifty_years
      confidence: confidence
      limit: mean
      intercepts: [intercept, fifty_years]
      manifold: common.manifold
  deciding_specimens:
    title: The points without any one of which the category would change
    takes: [line, category]
    means:
      each:
        keep: {each_left_out: line}
        as: refit
        where: {not: {surely: {is: {category_of: {rated_strength: refit.fit}}, equals: category}}}
      as: refit
      take: refit.specimen
  worth_a_line:
    title: The test temperatures at which a survey tries a line
    takes: [of]
    let:
      baths: {own_temperatures: {select: of, failed: yes}}
    means:
      each: {keep: baths, as: bath, where: {is: {count: bath.specimens}, at_least: 9}}
      as: bath
      take: bath.temperature

blocks:
  one_mode:
    takes: [of, at]
    let:
      early: {early_at: all_specimens, at: at}
      slits: {common.slits: {select: early, at: at, among: of}}
    evidence: {select: of, at: at, failed: yes}
    all_of:
      - id: line-no-slit
        title: The line has no early slit failure
        none: slits
        otherwise: fail
        message: "Slit before {ductile_until}: {found:detail}."
        remedy: A single line does not apply. Use the check tr3.brittle_hdb.
        source: PPI TR-3, HDB when brittle failures occur before 10,000 h, as described by Walsh
        basis: secondary
      - id: line-no-doubtful-slit
        title: No early failure is of unknown mode, or a slit in another series or just off the temperature
        none: {without: {common.possible_slits: early}, these: slits}
        otherwise: incomplete
        message: "Could be a slit before {ductile_until}: {found:detail}."
        remedy: Record the mode of each, or exclude it with the reason.
        source: PPI TR-3, HDB when brittle failures occur before 10,000 h, as described by Walsh
        basis: interpretation

  point_counts:
    takes: [analysis, at]
    all_of:
      - for_each: distribution
        as: band
        need: all
        if_none: The rule set has no time bands.
        subject: "{band.name}"
        evidence: {points_in: analysis.points, band: band}
        all_of:
          - id: line-points
            title: The line has enough points in each time band
            topic: distribution
            measure: {count: {points_in: analysis.points, band: band}}
            at_least: band.number
            otherwise: incomplete
            message: "{observed} of {limit} points {band.name} at {at}."
            remedy: Test more specimens to failure in that band.
            source: ASTM D2837, as tabulated by Walsh (Table 1)
            basis: secondary
    plan:
      fill_bands: analysis.points
      bands: distribution
      at: at
      running: {select: specimens, at: at, status: [running]}
      line: {common.line_to_aim_by: analysis.line}
      until: ductile failure
      unfailed_from: unfailed_from
      must_raise: yes

  suitability:
    takes: [analysis, at]
    evidence: analysis.points
    provided:
      - id: line-falls
        title: Time to failure falls as stress rises (b is negative)
        measure: {coefficient: analysis.line, name: b}
        under: 0
        otherwise: fail
        message: The slope b is {observed}.
        if_missed: Time does not fall as stress rises, as the slope b is {observed}.
        remedy: The data are unsuitable. Check the stresses and times for a mix-up.
        source: ASTM D2837
        basis: unconfirmed
      - id: line-slope-known
        title: The slope can be told from zero (M is positive)
        measure: {slope_margin: analysis.line, confidence: confidence}
        over: 0
        otherwise: fail
        message: M is {observed}.
        if_missed: The points scatter too widely for the slope to be told from zero (M is {observed}).
        remedy: The data are unsuitable. Look for the cause of the scatter.
        source: ASTM D2837
        basis: unconfirmed
    all_of:
      - all_of:
          - id: line-lcl-ratio
            title: The lower confidence limit is close enough to the LTHS
            measure: analysis.lcl_ratio
            at_least: least_lcl_ratio
            otherwise: fail
            message: The LCL, {analysis.lcl}, is {observed} of the LTHS; it must be {limit}.
            remedy: The data are unsuitable. Look for the cause of the scatter.
            source: ASTM D2837
            basis: unconfirmed
        show: [{line_chart: analysis.line, at: at}]

  category:
    takes: [strength, hdb, at]
    let:
      category: {category_of: strength}
      claimed: {first: categories, as: row, where: {is: row.hdb, at_least: hdb}}
    provided:
      - id: has-category
        title: The strength lies within the table of categories
        when: {stated: strength}
        measure: {stated: category}
        equals: yes
        otherwise: fail
        message: "{strength} has a category."
        if_missed: "{strength} is outside every HDB category."
        remedy: Check the stresses and their unit.
        source: ASTM D2837, table of categories
        basis: unconfirmed
    all_of:
      - id: category
        title: The category is at least the claimed HDB
        measure: category
        at_least: hdb
        otherwise: fail
        message: "{strength} is in the category {observed}; the claim is {limit}[, which begins at {claimed.lowest}]."
        remedy: Claim {observed}.
        source: ASTM D2837, table of categories
        basis: unconfirmed
    values:
      hdb_psi: {label: HDB category, measure: category, unit: psi}
    show:
      - {point: least LTHS for the HDB, at: at, stress: claimed.lowest, time: intercept}

  rating:
    takes: [of, analysis, at, hdb]
    evidence: analysis.points
    all_of:
      - provided:
          - {use: point_counts, given: {analysis: analysis, at: at}}
        meanwhile: advise
        all_of:
          - {use: suitability, given: {analysis: analysis, at: at}}
          - when: {stated: analysis.lcl}
            let:
              category: {category_of: analysis.rated}
            all_of:
              - {use: category, given: {strength: analysis.rated, hdb: hdb, at: at}}
              - id: no-deciding-specimen
                title: Leaving out any one specimen keeps the category
                level: advice
                when: {stated: category}
                none: {deciding_specimens: analysis.line, category: category}
                message: "The category would change without any one of: {found}."
                remedy: The rating is borderline. Check those records, and consider more points.
                source: Our own check of sensitivity
                basis: interpretation
            values:
              lths_psi: {label: LTHS, measure: analysis.lths, unit: psi}
              strength_50y_psi: {label: 50-year strength, measure: analysis.strength_50y, unit: psi}
              lcl_psi: {label: LCL, measure: analysis.lcl, unit: psi}
              lcl_ratio: {label: LCL/LTHS, measure: analysis.lcl_ratio}
      - {use: one_mode, given: {of: of, at: at}}
    set_aside:
      - specimens: {select: of, at: at, failed: no}
        reason: unfailed, and either short of {unfailed_from} or not raising the LTHS

  file_line_is_suitable:
    takes: [line, at]
    evidence: line.analysis.points
    all_of:
      - id: file-line-suitable
        title: The line of all series is suitable, once it has its points
        when: line.complete
        measure: line.unsuitable
        equals: no
        otherwise: incomplete
        source: Our reading; one submission is one compound
        basis: interpretation
        message: The line of all series at {at} is suitable.
        if_missed: >-
          The line of all series at {at} has its points but is unsuitable[: its LCL is
          {line.analysis.lcl}, and its LTHS {line.analysis.lths}].
        remedy: Find why those failures disagree. Data on another compound belong in another submission.

  series_hides_nothing:
    takes: [analysis, at, hdb]
    let:
      whole: {file_line: at}
      left_out: {select: {without: all_specimens, these: specimens}, at: at, status: [ductile, failed]}
      joined: {analysis_of: {points_at: {join: [specimens, left_out]}, at: at}}
      strength: {if: {is_suitable: joined}, then: {weakest_strength: joined.line}}
      rest: {line_of: {without: all_specimens, these: specimens}, at: at}
    all_of:
      - id: no-weaker-series
        title: The series that are left out do not make a line of a lower category
        when: {stated: rest.category}
        measure: rest.category
        at_least: hdb
        otherwise: incomplete
        source: Our reading; one submission is one compound
        basis: interpretation
        specimens: rest.analysis.points
        message: The other series give an LTHS of {rest.analysis.lths}, in the category {observed}.
        remedy: Claim the line of all series. Data on another compound belong in another submission.
      - {use: file_line_is_suitable, given: {line: whole, at: at}}
      - id: all-series
        title: The line also reaches the category with the failures of the other series in it
        when: {all: [any: left_out, has_its_points: analysis.points, not: whole.unsuitable]}
        measure: {category_or_none: strength}
        at_least: hdb
        otherwise: incomplete
        source: Our reading; one submission is one compound
        basis: interpretation
        specimens: left_out
        message: With {left_out} of the other series in the line, it gives {strength}, in the category {observed}; the claim is {limit}.
        if_unknown: With {left_out} of the other series in the line, it is unsuitable.
        remedy: >-
          Claim what all series give. Squeezed or jointed specimens belong in a submission of their own,
          or are excluded under a deviation that QA accepts.

  lots_agree:
    takes: [analysis, hdb]
    let:
      weakest: {lowest: {lot_fits: analysis.line, least: lot_size}, as: lot, by: {rated_strength: lot.fit}}
      strength: {rated_strength: weakest.fit}
      p: {lots_p: analysis.line, least: lot_size}
    all_of:
      - id: weakest-lot
        title: Where lots differ, the weakest reaches the category
        when: {all: [has_its_points: analysis.points, lots_differ: analysis.line]}
        measure: {category_or_none: strength}
        at_least: hdb
        otherwise: incomplete
        source: Our reading; the publications are silent on lots that differ
        basis: interpretation
        specimens: weakest.specimens
        message: The lots differ (p = {p}). Lot {weakest.name} alone gives {strength}, in the category {observed}.
        remedy: Find why that lot is weaker, or claim the category that it reaches.
      - {use: lot_count, given: {points: analysis.points}}

  lot_count:
    takes: [points]
    all_of:
      - id: lot-count
        title: The points come from several lots, as a listing needs
        level: advice
        when: {any: points}
        measure: {count: {lot_names: points}}
        over: 1
        source: PPI TR-3, as described in publications on listing
        basis: secondary
        specimens: []
        let: {names: {lot_names: points}}
        message: "Lots named among these points: {observed}[ ({names})]."
        remedy: A listing needs data from several lots. Give each specimen its 'lot'.

checks:
  hdb:
    title: Hydrostatic design basis
    statement: "The HDB at {claim.temperature} is at least {claim.hdb} ({claim.scope:words})"
    inputs:
      hdb: {title: HDB, type: stress, example: 1600 psi, round_to: 1 psi, read_as: {metric_category: written}}
      temperature: {title: Rating temperature, type: temperature, example: 73 F}
      scope:
        title: Scope
        type: choice
        choices: [validated, regression]
        default: validated
        words: {regression: "regression only, not a validated HDB"}
    rests_on: [tr3.validation]
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: a-slit-never-helps
      - holds: an-early-slit-never-helps
      - holds: a-just-started-specimen-never-lifts-a-block
      - {holds: a-higher-claim-never-helps, of: [hdb]}
      - holds: claim-units-never-matter
    let:
      analysis: {analysis_of: {points_at: specimens, at: claim.temperature}}
    all_of:
      # 1. The line has its points, is suitable, reaches the category, and has no early slit.
      - {use: rating, given: {of: specimens, analysis: analysis, at: claim.temperature, hdb: claim.hdb}}
      # 2. No lot, and no series that is left out, says otherwise.
      - {use: lots_agree, given: {analysis: analysis, hdb: claim.hdb}}
      - {when: series_chosen, use: series_hides_nothing, given: {analysis: analysis, at: claim.temperature, hdb: claim.hdb}}
      - use: common.tested_as_pipe
      # 3. It is validated.
      - id: validated
        title: A passing validation claim, at this temperature or a hotter one, covers this HDB
        when: {is: claim.scope, equals: validated}
        let:
          validations: {validations_for: claim.hdb, at: claim.temperature}
          ids: {each: validations, as: other, take: other.id}
          unclaimed: {if: {not: {any: {covering: claim.hdb, at: claim.temperature}}}, then: claim.hdb}
        measure: {count: validations}
        at_least: 1
        otherwise: incomplete
        source: PPI TR-3 and ASTM D2837, as described by Walsh; that a hotter validation serves is our reading
        basis: secondary
        message: "It is validated by {ids}."
        if_missed: "No passing tr3.validation claim covers {claim.hdb} at {claim.temperature} or hotter."
        remedy: "[Add a tr3.validation claim for {unclaimed}, or claim the line alone with 'scope: regression'.]"
    set_aside:
      - specimens: {select: specimens, not_at: [claim.temperature]}
        reason: not at {claim.temperature}
    notes:
      - text: The 5 % circumferential expansion criterion was not evaluated.
        source: ASTM D2837
        basis: unconfirmed
      - when: {is: claim.scope, equals: regression}
        text: This is regression only, not a validated HDB.
        source: PPI TR-3 and ASTM D2837, validation of polyethylene, as described by Walsh
        basis: secondary
    survey:
      - highest: hdb
        claim:
          hdb: {each: categories, as: row, take: row.hdb}
          temperature: {worth_a_line: specimens}
          scope: [validated]
      - highest: hdb
        claim:
          hdb: {each: categories, as: row, take: row.hdb}
          temperature: {worth_a_line: specimens}
          scope: [regression]
