format: 1
id: n755
title: ASME Code Case N-755, polyethylene pipe for Class 3 service water
version: "2"
publications:
  - "Krishnaswamy and Shim, A Review of Service Life Prediction Models for High Density Polyethylene Piping for Nuclear Safety-Related Applications"

constants:
  least_pent:
    title: Least PENT time
    value: 500 h
    source: ASME Code Case N-755, as described by Krishnaswamy and Shim
    basis: secondary
  appendix_pent:
    title: Least PENT time in the later Section III Appendix XXVI
    value: 2000 h
    source: Abstracts from ASME PVP 2019
    basis: secondary
  flaw_data_diameter:
    title: Above this diameter, the flaw rule lacks test data
    value: 12 in
    source: Krishnaswamy and Shim, on the US NRC's concerns
    basis: secondary
  scaling_diameter:
    title: Above this diameter, tests of small pipe cannot be scaled up
    value: 24 in
    source: Krishnaswamy and Shim, on the limits of the rate process method
    basis: secondary

tables:
  temperatures_rev0:
    title: The rows of the allowable stress table; a design takes the next hotter one
    source: ASME Code Case N-755 Rev. 0, Table 3021-1, as tabulated by Krishnaswamy and Shim
    basis: secondary
    columns: [celsius: temperature, fahrenheit: temperature]
    rows:
      - [21.1 C, 70 F]
      - [40.0 C, 104 F]
      - [48.9 C, 120 F]
      - [60.0 C, 140 F]
  stresses_rev0:
    title: Allowable stress; a design takes the next longer duration, and a cell not listed is blank
    source: ASME Code Case N-755 Rev. 0, Table 3021-1, as tabulated by Krishnaswamy and Shim
    basis: secondary
    columns: [celsius: temperature, duration: time, mpa: stress, psi: stress]
    rows:
      - [21.1 C, 10 years, 5.79 MPa, 840 psi]
      - [21.1 C, 20 years, 5.79 MPa, 840 psi]
      - [21.1 C, 30 years, 5.65 MPa, 820 psi]
      - [21.1 C, 40 years, 5.65 MPa, 820 psi]
      - [21.1 C, 50 years, 5.52 MPa, 800 psi]
      - [40.0 C, 10 years, 4.27 MPa, 620 psi]
      - [40.0 C, 20 years, 4.27 MPa, 620 psi]
      - [40.0 C, 30 years, 4.27 MPa, 620 psi]
      - [40.0 C, 40 years, 4.27 MPa, 620 psi]
      - [40.0 C, 50 years, 4.27 MPa, 620 psi]
      - [48.9 C, 10 years, 3.59 MPa, 520 psi]
      - [60.0 C, 10 years, 2.96 MPa, 430 psi]
  stresses_rev1:
    title: The one known cell of the draft Revision 1
    source: Drafts of ASME Code Case N-755 Rev. 1, as described by Krishnaswamy and Shim
    basis: secondary
    columns: [temperature: temperature, mpa: stress, psi: stress]
    rows:
      - [60 C, 3.45 MPa, 500 psi]
  cell_class:
    title: Least ASTM D3350 cell in places 1 to 5 of 445474C
    source: ASME Code Case N-755 Rev. 0, as described by Krishnaswamy and Shim
    basis: secondary
    columns: [place: number, property: text, least: number]
    rows:
      - [1, density, 4]
      - [2, melt index, 4]
      - [3, flexural modulus, 5]
      - [4, tensile strength, 4]
      - [5, slow crack growth, 7]
  open_cells:
    title: The last numbered cell in each place; any higher digit means "specify value", or nothing
    source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
    basis: secondary
    columns: [place: number, last: number]
    rows:
      - [1, 5]
      - [2, 5]
      - [3, 6]
      - [4, 6]
      - [5, 7]

checks:
  design:
    title: Nuclear service water design
    statement: >-
      {claim.stress} at {claim.temperature} for {claim.duration} is allowed by ASME Code Case N-755
      ({claim.edition:words})
    inputs:
      temperature: {title: Design temperature, type: temperature, example: 104 F}
      duration: {title: Duration at that temperature, type: time, example: 50 years}
      stress: {title: Design hoop stress, type: stress, example: 620 psi}
      wall: {title: Wall thickness, type: length, optional: yes, example: 0.7 in}
      flaw_depth: {title: Deepest flaw, type: length, optional: yes, may_be_zero: yes, example: 0.03 in}
      diameter: {title: Outside diameter, type: length, optional: yes, example: 6.625 in}
      edition:
        title: Edition
        type: choice
        choices: [rev0, rev1-draft]
        default: rev0
        words: {rev0: Rev. 0, rev1-draft: draft Rev. 1}
    invariants:
      - {holds: a-higher-claim-never-helps, of: [stress, temperature, duration, flaw_depth]}
    all_of:
      - provided:
          - id: temperature
            title: The temperature is within the code case
            measure: claim.temperature
            at_most: 60 C
            otherwise: fail
            message: The design is at {observed}; the code case ends at {limit}.
            remedy: Lower the design temperature.
            source: ASME Code Case N-755, Table 3021-1, as tabulated by Krishnaswamy and Shim
            basis: secondary
          - id: duration
            title: The duration is within the code case
            measure: claim.duration
            at_most: 50 years
            otherwise: fail
            message: The design is for {observed}; the code case ends at {limit}.
            remedy: Shorten the design duration.
            source: ASME Code Case N-755, Table 3021-1, as tabulated by Krishnaswamy and Shim
            basis: secondary
        all_of:
          - when: {is: claim.edition, equals: rev0}
            let:
              line:
                first: temperatures_rev0
                as: other
                where: {is: claim.temperature, at_most: {as_printed: [other.celsius, other.fahrenheit], for: claim.temperature}}
              cell:
                first: stresses_rev0
                as: other
                where: {all: [{is: other.celsius, equals: line.celsius}, {is: claim.duration, at_most: other.duration}]}
            provided:
              - id: cell
                title: The table allows that duration at that temperature
                measure: {stated: cell}
                equals: yes
                otherwise: fail
                message: "The row for {line.celsius} has a stress for {claim.duration}."
                if_missed: "The row for {line.celsius} is blank for {claim.duration}."
                remedy: Lower the temperature or shorten the duration.
                source: ASME Code Case N-755 Rev. 0, Table 3021-1, as tabulated by Krishnaswamy and Shim
                basis: secondary
            all_of:
              - id: stress
                title: The stress is within the allowable stress
                measure: claim.stress
                at_most: {as_printed: [cell.mpa, cell.psi], for: claim.stress}
                otherwise: fail
                message: The stress is {observed}; the cell for {line.celsius} and {cell.duration} allows {limit}.
                remedy: Lower the pressure, or use a thicker wall. The table is never interpolated.
                source: ASME Code Case N-755 Rev. 0, Table 3021-1, as tabulated by Krishnaswamy and Shim
                basis: secondary
            values:
              allowable_psi: {label: Allowable stress, measure: cell.psi, unit: psi}
              table_years: {label: Duration of that cell, measure: cell.duration, unit: years}
          - when: {is: claim.edition, equals: rev1-draft}
            let:
              cell: {first: stresses_rev1}
              allowed: {as_printed: [cell.mpa, cell.psi], for: claim.stress}
            all_of:
              - id: draft-stress
                title: At the known cell's temperature, the stress is within it
                when: {is: claim.temperature, at_least: cell.temperature}
                measure: claim.stress
                at_most: allowed
                otherwise: fail
                message: The stress is {observed}; the draft allows {limit}.
                remedy: Lower the pressure, or use a thicker wall.
                source: Drafts of ASME Code Case N-755 Rev. 1, as described by Krishnaswamy and Shim
                basis: secondary
              - id: draft-stress-cooler
                title: Below the known cell's temperature, the stress is within it
                when: {is: claim.temperature, under: cell.temperature}
                measure: claim.stress
                at_most: allowed
                otherwise: incomplete
                message: The stress is {observed}; the only known cell allows {limit}.
                remedy: The draft may allow more when cooler. Add its table in a rule set of your own.
                source: Drafts of ASME Code Case N-755 Rev. 1, as described by Krishnaswamy and Shim
                basis: interpretation
            values:
              allowable_psi: {label: Allowable stress, measure: cell.psi, unit: psi}

      - id: flaw
        title: No flaw is deeper than the allowed share of the wall
        when: {stated: claim.flaw_depth}
        measure: {ratio: claim.flaw_depth, to: claim.wall}
        at_most: 10 %
        otherwise: fail
        message: The flaw is {observed} of the wall; {limit} is allowed.
        if_unknown: A flaw depth is given without the wall. Add 'wall' to the claim.
        remedy: Cut out pipe with a deeper flaw.
        source: ASME Code Case N-755 Rev. 0, 2310a, as described by Krishnaswamy and Shim
        basis: secondary
      - id: pent
        title: The PENT time is long enough
        when: {stated: {common.pent_against: least_pent}}
        measure: material.pent
        at_least: least_pent
        otherwise: fail
        message: PENT is {observed}; it must be at least {limit}.
        remedy: Use a compound with more resistance to slow crack growth.
        source: ASME Code Case N-755, as described by Krishnaswamy and Shim
        basis: secondary

      - provided:
          - id: cell-class-stated
            title: The cell class is stated
            measure: {stated: material.cell_class}
            equals: yes
            otherwise: incomplete
            message: "It is {material.cell_class}."
            if_missed: "The cell class is not stated."
            remedy: Give it as 'cell_class' under 'material'. It must meet PE445474C.
            source: ASME Code Case N-755 Rev. 0, as described by Krishnaswamy and Shim
            basis: secondary
        let:
          rating: {digit: material.cell_class, place: 6}
          by_mrs: {is: rating, one_of: [5, 6]}
          open_places:
            each:
              keep: open_cells
              as: row
              where: {is: {digit: material.cell_class, place: row.place}, over: row.last}
            as: row
            take: row.place
        all_of:
          - for_each: cell_class
            as: row
            need: all
            if_none: The rule set has no cell class.
            subject: place {row.place}, {row.property}
            all_of:
              - id: cell-class-digit
                title: Each of the first five cells is at least that of 445474C
                when: {is: row.place, none_of: open_places}
                measure: {digit: material.cell_class, place: row.place}
                at_least: row.least
                otherwise: fail
                message: The {row.property} cell is {observed}; it must be at least {limit}.
                remedy: Use a compound that meets PE445474C.
                source: ASME Code Case N-755 Rev. 0, as described by Krishnaswamy and Shim
                basis: interpretation
          - id: cell-class-specified
            title: No cell is a "specify value" cell, or a digit that D3350 lacks
            measure: {count: open_places}
            at_most: 0
            otherwise: incomplete
            message: 'Places with a "specify value" cell, or with no such cell: {open_places}.'
            remedy: Give the numbered cell in which the measured value falls.
            source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
            basis: secondary
          - id: cell-class-by-hdb
            title: The sixth cell is an HDB class, not an MRS class
            measure: by_mrs
            equals: no
            otherwise: incomplete
            message: "The sixth cell is {rating}."
            if_missed: "The sixth cell, {rating}, is an MRS class."
            remedy: Give the cell class with its HDB cell.
            source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
            basis: secondary
          - id: cell-class-hdb
            title: The sixth cell is that of the 1600 psi HDB
            when: {not: by_mrs}
            measure: rating
            equals: 4
            otherwise: fail
            message: The sixth cell is {observed}; it must be {limit}.
            remedy: Use a compound that meets PE445474C.
            source: ASME Code Case N-755 Rev. 0, as described by Krishnaswamy and Shim
            basis: interpretation
          - id: cell-class-colour
            title: The compound is black with carbon
            measure: {last_letter: material.cell_class}
            equals: C
            otherwise: fail
            message: The colour code is {observed}; it must be {limit}.
            remedy: Use a compound that meets PE445474C.
            source: ASME Code Case N-755 Rev. 0, as described by Krishnaswamy and Shim
            basis: interpretation

      - id: appendix-pent
        title: PENT also meets the later Section III Appendix XXVI
        level: advice
        measure: {common.pent_against: appendix_pent}
        at_least: appendix_pent
        message: PENT is {observed}; Appendix XXVI asks for {limit}.
        if_unknown: Appendix XXVI asks for a PENT of {appendix_pent}, which is not stated.
        remedy: Check which text governs the project.
        source: Abstracts from ASME PVP 2019
        basis: secondary
      - id: large-diameter
        title: The pipe is of a size for which the flaw rule has test data
        level: advice
        measure: claim.diameter
        at_most: flaw_data_diameter
        message: The diameter is {observed}; test data for the flaw rule end at {limit}.
        if_unknown: No diameter is given. Above {flaw_data_diameter}, the flaw rule lacks test data.
        remedy: Seek test data on flawed pipe of this size, at the design temperature.
        source: Krishnaswamy and Shim, on the US NRC's concerns
        basis: secondary
    notes:
      - when: {is: claim.diameter, over: flaw_data_diameter}
        text: >-
          Large diameters need caution. Above {flaw_data_diameter} the flaw rule lacks test data, most of
          all when hot, and above {scaling_diameter} tests of small pipe have no agreed way to be scaled up.
        source: Krishnaswamy and Shim
        basis: secondary
      - text: The US NRC had not accepted Rev. 0 of this code case when our source was written.
        source: Krishnaswamy and Shim
        basis: secondary
      - text: >-
          The later Section III Appendix XXVI asks for PENT of 2000 h, and allows scratches up to
          5 % of the wall in pipe up to 4 in, and 0.040 in above that.
        source: Abstracts from ASME PVP 2019
        basis: secondary
