format: 1
id: goals
title: Ratings to work toward, and the claims that each needs
version: "3"
publications:
  - "Performance Pipe, technical note PP 816-TN"

goals:
  pe4710:
    designation: PE4710
    title: A 1600 psi HDB, substantiated, with the design factor 0.63 for an HDS of 1000 psi
    source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
    basis: secondary
    inputs: &hot
      listing: &listing
        title: PPI listing
        type: choice
        optional: yes
        choices: [standard, experimental]
        words:
          standard: "standard grade, with a line for each of three lots: one to 10,000 h and two to 2000 h"
          experimental: experimental grade, with a line of one lot to 2000 h
      hdb_140f: {title: HDB at 140 °F, type: stress, optional: yes, example: 1000 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
    offer: &for_a_listing
      title: for a PPI listing, which adds a line for each of three lots
      inputs: {listing: standard}
      without: A PPI listing needs more, namely a line for each of three lots.
    claims:
      - &line_1600 {id: hdb-73, check: d2837.hdb, inputs: {hdb: 1600 psi, temperature: 73 F}}
      - &validation_1600
        id: validation-73
        check: tr3.validation
        inputs: {hdb: 1600 psi, temperature: 73 F}
        by: [inputs: {method: standard}, inputs: {method: rpm}]
      - &line_140f
        id: hdb-140
        when: {stated: goal.hdb_140f}
        check: d2837.hdb
        inputs: {hdb: goal.hdb_140f, temperature: 140 F}
      - &validation_140f
        id: validation-140
        when: {stated: goal.hdb_140f}
        check: tr3.validation
        inputs: {hdb: goal.hdb_140f, temperature: 140 F}
        by: [inputs: {method: standard}, inputs: {method: iso9080}, inputs: {method: rpm}]
      - id: substantiation
        check: tr3.substantiation
        by:
          # The design factor takes this only beside the 140 °F HDB, which must be high enough.
          - when: {surely: {is: goal.hdb_140f, at_least: {multiply: 1600 psi, by: tr3.least_140f_share}}}
            inputs: {method: validated_140f}
          - inputs: {method: standard}
          - inputs: {method: rpm}
      - &higher_factor {id: design-factor, check: tr3.design_factor, inputs: {factor: 0.63}}
      - &listing_1600
        id: listing-73
        when: {stated: goal.listing}
        check: tr3.listing
        inputs: {hdb: 1600 psi, temperature: 73 F, grade: goal.listing}
      - &listing_140f
        id: listing-140
        when: {all: [stated: goal.listing, stated: goal.hdb_140f]}
        check: tr3.listing
        inputs: {hdb: goal.hdb_140f, temperature: 140 F, grade: goal.listing}

  pe3608:
    designation: PE3608
    title: A 1600 psi HDB, with the design factor 0.5 for an HDS of 800 psi
    source: PPI's 2015 comparison of PE4710 and PE3608, and WL Plastics note WL123
    basis: secondary
    inputs: *hot
    offer: *for_a_listing
    claims:
      - *line_1600
      - *validation_1600
      - *line_140f
      - *validation_140f
      - {id: design-factor, check: tr3.design_factor, inputs: {factor: 0.5}}
      - *listing_1600
      - *listing_140f

  pe2708:
    designation: PE2708
    title: A 1250 psi HDB, substantiated, with the design factor 0.63 for an HDS of 800 psi
    source: The designation code and the HDS of PE2708, in Performance Pipe's PP 816-TN
    basis: secondary
    inputs:
      listing: *listing
      hdb_140f: {title: HDB at 140 °F, type: stress, optional: yes, example: 800 psi, round_to: 1 psi, read_as: {d2837.metric_category: written}}
    offer: *for_a_listing
    claims:
      - {id: hdb-73, check: d2837.hdb, inputs: {hdb: 1250 psi, temperature: 73 F}}
      - id: validation-73
        check: tr3.validation
        inputs: {hdb: 1250 psi, temperature: 73 F}
        by: [inputs: {method: standard}, inputs: {method: rpm}]
      - *line_140f
      - *validation_140f
      - id: substantiation
        check: tr3.substantiation
        by:
          - when: {surely: {is: goal.hdb_140f, at_least: {multiply: 1250 psi, by: tr3.least_140f_share}}}
            inputs: {method: validated_140f}
          - inputs: {method: standard}
          - inputs: {method: rpm}
      - *higher_factor
      - id: listing-73
        when: {stated: goal.listing}
        check: tr3.listing
        inputs: {hdb: 1250 psi, temperature: 73 F, grade: goal.listing}
      - *listing_140f

  pe100:
    designation: PE100
    title: An MRS of 10 MPa
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
    inputs: *hot
    claims:
      - {id: mrs, check: iso9080.mrs, inputs: {mrs: 10 MPa}}
      - *line_140f
      - *validation_140f
      - &listing_140f_alone
        id: listing-140
        when: {stated: goal.listing}
        check: tr3.listing
        inputs: {hdb: goal.hdb_140f, temperature: 140 F, grade: goal.listing}
        if_unknown: >-
          A listing is checked for an HDB, and this goal rates only an MRS. Leave the listing out, or
          give an HDB at 140 °F too.

  pe80:
    designation: PE80
    title: An MRS of 8 MPa
    source: Abstracts of ISO 9080 and ISO 12162
    basis: secondary
    inputs: *hot
    claims:
      - {id: mrs, check: iso9080.mrs, inputs: {mrs: 8 MPa}}
      - *line_140f
      - *validation_140f
      - *listing_140f_alone
