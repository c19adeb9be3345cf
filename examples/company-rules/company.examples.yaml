format: 1
examples:
  - name: the release test
    check: company.lot_release
    specimens: ["$count x $at C, $stress MPa, $hours h, running", $more]
    usually: {$count: 3, $at: 80, $stress: 5.4, $hours: 165, $more: "-"}
    cases:
      - {lasted: pass at 3 of 3, no-early-slit: pass, known-modes: pass, outcome: pass}
      - {$count: 2, lasted: incomplete at 2}
      - {$hours: 164.9, lasted: incomplete at 0}
      - {$stress: 5.39, $hours: 1000, lasted: incomplete}
      - {$at: 78, outcome: pass}
      - {$at: 82, outcome: pass}
      - {$more: "80 C, 5.4 MPa, 164.9 h, slit", no-early-slit: fail at 1}
      - {$more: "80 C, 5.4 MPa, 165 h, slit", outcome: pass}
      - {$more: "80 C, 4 MPa, 999 h, slit", no-early-slit: fail}
      - {$more: "80 C, 5.4 MPa, 100 h, failed", known-modes: incomplete at 1}

  - name: a retest after a ductile failure
    check: company.lot_release
    specimens: ["80 C, 5.4 MPa, 90 h, ductile", "3 x 80 C, $stress MPa, $hours h, running"]
    columns: [$stress, $time, $lower, $sooner]
    rows:
      - [5.3, 256, 5.29, 255.9]
      - [5.2, 399, 5.19, 398.9]
      - [5.1, 629, 5.09, 628.9]
      - [5.0, 1000, 4.99, 999.9]
    cases:
      - {$hours: $time, outcome: pass}
      - {$hours: $sooner, outcome: incomplete}
      - {$hours: $time, $stress: $lower, outcome: incomplete}
