# A synthetic example of a company's own check.
format: 1
id: company
title: Lot release
version: "1"

constants:
  least_time:
    title: Least log-average time at 80 °C
    value: 100 h
    source: Example company procedure
    basis: primary

checks:
  lot_release:
    title: Lot release test
    statement: The lot passes the release test at {claim.stress}
    inputs:
      stress: {title: Test stress, type: stress, example: 800 psi}
    let:
      tested: {select: specimens, at: 80 C, table_stress: {at_least: claim.stress}}
    evidence: tested
    all_of:
      - id: log-average
        title: The log-average time is long enough
        measure: {log_average: tested}
        at_least: least_time
        otherwise: incomplete
        remedy: Keep the specimens on test.
        source: Example company procedure
        basis: primary
      - id: no-early-slit
        title: No specimen failed slit early
        none: {select: tested, status: [slit, mixed, failed], hours: {under: least_time}}
        otherwise: fail
        message: "Slit, or of unknown mode: {found:detail}."
        source: Example company procedure
        basis: primary
    values:
      log_average_hours: {label: Log-average time, measure: {log_average: tested}, unit: h}
