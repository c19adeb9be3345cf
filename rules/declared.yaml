format: 1
id: declared
title: What a submission declares of its material
version: "2"
publications:
  - "Performance Pipe, technical note PP 816-TN"

constants:
  hds_step:
    title: The last two digits of a designation count this much hydrostatic design stress (HDS)
    value: 100 psi
    source: The designation code, as explained in Performance Pipe's PP 816-TN
    basis: secondary

tables:
  cells_in_designation:
    title: The digits of a designation that repeat a cell of the cell class
    source: The designation code, as explained in Performance Pipe's PP 816-TN
    basis: secondary
    columns: [property: text, digit: number, place: number]
    rows:
      - [density, 1, 1]
      - [slow crack growth, 2, 5]
  pent_cells:
    title: Least PENT time of each slow crack growth cell
    source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
    basis: secondary
    columns: [cell: number, pent: time]
    rows:
      - [4, 10 h]
      - [5, 30 h]
      - [6, 100 h]
      - [7, 500 h]
  hdb_cells:
    title: The HDB at 73 °F that the sixth cell stands for
    source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
    basis: secondary
    columns: [cell: number, hdb: stress]
    rows:
      - [1, 800 psi]
      - [2, 1000 psi]
      - [3, 1250 psi]
      - [4, 1600 psi]
  mrs_designations:
    title: The MRS that an ISO designation stands for
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
    columns: [designation: text, mrs: stress]
    rows:
      - [PE80, 8 MPa]
      - [PE100, 10 MPa]

definitions:
  codes:
    title: The designations of the form PEabcc, such as PE4710
    means: {codes_in: {first_known: [material.designation, none]}, prefix: PE, digits: [4]}
  iso_rows:
    title: The ISO designations that are declared
    means:
      keep: mrs_designations
      as: row
      where: {surely: {is: row.designation, one_of: {codes_in: material.designation, prefix: PE, digits: [2, 3]}}}
  hds_in:
    title: The HDS that a designation stands for
    takes: [code]
    means: {multiply: hds_step, by: {add: {digit: code, place: 4}, to: {multiply: {digit: code, place: 3}, by: 10}}}
  best_hds:
    title: The highest HDS that an HDB can earn; none for no HDB
    takes: [hdb]
    means: {if: {stated: hdb}, then: {first_known: [{tr3.hds_of: hdb, factor: tr3.higher_factor}, 0 psi]}}
  cell_hdb:
    title: The HDB that the cell class declares
    let:
      row: {first: hdb_cells, as: other, where: {is: other.cell, equals: {digit: material.cell_class, place: 6}}}
    means: row.hdb
  passing:
    title: The claims among these that pass
    takes: [claims]
    means: {keep: claims, as: other, where: {is: other.outcome, equals: pass}}

blocks:
  pent_meets_cell:
    takes: [cell]
    let:
      row: {first: pent_cells, as: other, where: {is: other.cell, equals: cell}}
    all_of:
      - id: pent
        title: The PENT time meets the slow crack growth cell
        when: {stated: {common.pent_against: row.pent}}
        measure: material.pent
        at_least: row.pent
        otherwise: fail
        source: ASTM D3350-05, as tabulated in Performance Pipe's PP 816-TN
        basis: secondary
        message: PENT is {observed}; the slow crack growth cell {cell} needs {limit}.
        remedy: Correct the PENT time, or declare the cell that it reaches.

  designation_agrees:
    takes: [code, line]
    all_of:
      - when: {stated: material.cell_class}
        for_each: cells_in_designation
        as: row
        need: all
        if_none: not_applicable
        subject: "{code}, {row.property}"
        all_of:
          - id: cell
            title: The cell class is at least what the designation says
            measure: {digit: material.cell_class, place: row.place}
            at_least: {digit: code, place: row.digit}
            otherwise: fail
            source: The designation code, as explained in Performance Pipe's PP 816-TN
            basis: secondary
            message: "{code} needs the {row.property} cell {limit}; {material.cell_class} has {observed}."
            remedy: Correct the designation or the cell class.
      - {use: pent_meets_cell, given: {cell: {digit: code, place: 2}}}
      - id: hds-by-cell
        title: The HDB in the cell class can earn the designation's HDS
        when: {stated: cell_hdb}
        measure: {best_hds: cell_hdb}
        at_least: {hds_in: code}
        otherwise: fail
        source: The designation code, as explained in Performance Pipe's PP 816-TN
        basis: interpretation
        message: "{code} stands for an HDS of {limit}; the HDB in {material.cell_class} earns {observed} at most."
        remedy: Correct the designation or the cell class.
      - id: hds-by-line
        title: The file's 73 °F line can earn the designation's HDS
        when: {stated: line.category}
        measure: {best_hds: line.category}
        at_least: {hds_in: code}
        otherwise: fail
        source: Our reading; one submission is one compound
        basis: interpretation
        specimens: line.analysis.points
        message: >-
          {code} stands for an HDS of {limit}; the 73 °F line, in the category {line.category}, earns
          {observed} at most.
        remedy: Declare a designation that the line supports.

checks:
  material:
    title: Designation, cell class and PENT
    statement: Nothing in the submission contradicts its designation, cell class or PENT
    unclaimed: yes
    allows_pressure: yes
    rests_on: [tr3.design_factor]
    invariants:
      - holds: leaving-failures-out-never-helps
    let:
      # Only pipe rates a compound.
      line: {if: {is: component, equals: pipe}, then: {d2837.file_line: tr3.ambient}}
    all_of:
      # 1. The designation agrees with the cell class, the PENT and the line.
      - for_each: codes
        as: code
        need: all
        if_none: not_applicable
        subject: "{code}"
        all_of: [{use: designation_agrees, given: {code: code, line: line}}]
      # 2. The cell class agrees with the PENT and the line.
      - when: {stated: material.cell_class}
        subject: "{material.cell_class}"
        all_of:
          - {use: pent_meets_cell, given: {cell: {digit: material.cell_class, place: 5}}}
          - id: hdb-by-line
            title: The file's 73 °F line reaches the HDB in the cell class
            when: {all: [stated: cell_hdb, stated: line.category]}
            measure: line.category
            at_least: cell_hdb
            otherwise: fail
            source: Our reading; one submission is one compound
            basis: interpretation
            specimens: line.analysis.points
            message: "{material.cell_class} declares an HDB of {limit}; the 73 °F line is in the category {observed}."
            remedy: Declare the sixth cell that the line supports.
      # 3. A declared HDB or HDS does not stand beside an unsuitable line.
      - when: {all: [stated: line, either: [any: codes, stated: cell_hdb]]}
        use: d2837.file_line_is_suitable
        given: {line: line, at: tr3.ambient}
      # 4. Whether the claims bear the designation out.
      - id: hds-shown
        title: A passing claim shows the designation's HDS, and the cell class bears out its other digits
        level: advice
        confirms: designation
        let:
          code: {first: codes, as: other, where: {is: other, equals: {compact: material.designation}}}
        when: {all: [stated: code, stated: material.cell_class]}
        measure: {greatest: {each: {passing: {claims: tr3.design_factor}}, as: other, take: other.hds_psi}}
        at_least: {hds_in: code}
        source: The designation code, as explained in Performance Pipe's PP 816-TN
        basis: interpretation
        specimens: []
        message: The claims show an HDS of {observed}; {code} stands for {limit}.
        if_unknown: No passing claim shows an HDS, so the designation is only as declared.
        remedy: The designation is only as declared.

  mrs:
    title: ISO designation
    statement: Nothing in the submission contradicts its ISO designation
    unclaimed: yes
    allows_pressure: yes
    rests_on: [iso9080.mrs]
    invariants:
      - holds: leaving-failures-out-never-helps
    all_of:
      - when: {any: iso_rows}
        for_each: iso_rows
        as: row
        need: all
        if_none: not_applicable
        subject: "{row.designation}"
        let:
          # Its LPL is known only where the data are complete.
          rating: {tried: iso9080.mrs, inputs: {mrs: row.mrs}}
        all_of:
          - id: mrs
            title: Complete ISO 9080 data reach the designation's MRS
            when: {stated: rating.lpl_mpa}
            measure: rating.lpl_mpa
            at_least: row.mrs
            otherwise: fail
            source: Our reading; one submission is one compound
            basis: interpretation
            message: "{row.designation} stands for an MRS of {limit}; the data give an LPL of {observed}."
            remedy: Declare a designation that the data support.
          - id: mrs-shown
            title: A passing claim shows the designation's MRS
            level: advice
            confirms: designation
            when: {is: row.designation, equals: {compact: material.designation}}
            measure: {greatest: {each: {passing: {claims: iso9080.mrs}}, as: other, take: other.mrs}}
            at_least: row.mrs
            source: Abstracts of ISO 9080 and ISO 12162
            basis: secondary
            message: The claims show an MRS of {observed}; {row.designation} stands for {limit}.
            if_unknown: No passing claim shows an MRS, so the designation is only as declared.
            remedy: The designation is only as declared.
