# A synthetic company procedure. docs/writing-rules.md explains it step by step.
format: 1
id: company
title: Lot release
version: "1"

constants:
  bath: {title: Test temperature, value: 80 C, source: Example company procedure, basis: primary}
  sample: {title: Specimens in a test, value: 3, source: Example company procedure, basis: primary}

tables:
  tests:
    title: The release test, then the retests that may follow a ductile failure
    source: Example company procedure
    basis: primary
    columns: [stress: stress, time: time]
    rows:
      - [5.4 MPa, 165 h]
      - [5.3 MPa, 256 h]
      - [5.2 MPa, 399 h]
      - [5.1 MPa, 629 h]
      - [5.0 MPa, 1000 h]

definitions:
  time_for:
    title: The time of the first test whose stress a specimen has, or else of the last
    takes: [specimen]
    let:
      own: {first: tests, as: test, where: {is: specimen.stress, at_least: test.stress}}
      mildest: {last: tests}
    means: {first_known: [own.time, mildest.time]}
  early:
    title: The failures among these that came before their time
    takes: [of]
    means:
      keep: {select: of, at: bath, failed: yes}
      as: specimen
      where: {is: specimen.hours, under: {time_for: specimen}}
  allowed_tests:
    title: The release test, and every retest once a specimen has burst early in it
    let:
      release: {first: tests}
      bursts: {select: {early: specimens}, status: [ductile], stress: {at_least: release.stress}}
    means: {if: {any: bursts}, then: tests, else: [release]}

checks:
  lot_release:
    title: Lot release test
    statement: The lot passes the release test at {bath}
    all_of:
      - for_each: allowed_tests
        as: test
        need: any
        if_none: The table is empty.
        subject: "{test.stress}, {test.time}"
        let:
          loaded: {select: specimens, at: bath, stress: {at_least: test.stress}}
          lasted: {select: loaded, hours: {at_least: test.time}}
        evidence: lasted
        all_of:
          - id: lasted
            title: Enough specimens lasted the time at the stress
            measure: {count: lasted}
            at_least: sample
            otherwise: incomplete
            message: "{observed} of {limit} specimens lasted {test.time} at {test.stress} or more."
            remedy: Keep them on test, or add specimens.
            source: Example company procedure
            basis: primary
        plan: {hold: loaded, number: sample, time: test.time, at: bath, stress: test.stress, manifold: common.manifold}
      - id: no-early-slit
        title: No specimen failed slit before its time
        none: {select: {early: all_specimens}, status: [slit, mixed]}
        otherwise: fail
        message: "Slit too early: {found:detail}."
        remedy: Hold the lot.
        source: Example company procedure
        basis: primary
      - id: known-modes
        title: Every early failure has its mode recorded
        none: {select: {early: all_specimens}, status: [failed]}
        otherwise: incomplete
        message: "Of unknown mode: {found:detail}."
        remedy: Record whether it was ductile or slit.
        source: Example company procedure
        basis: primary
    invariants:
      - holds: a-slit-never-helps
      - holds: more-hours-never-hurt
      - holds: a-just-started-specimen-never-lifts-a-block
      - holds: leaving-failures-out-never-helps
