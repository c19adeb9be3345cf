# Synthetic data.
format: 1
examples:
  - name: a slit in a cooler bath
    check: d3350.chlorine
    claim: {category: CC1}
    specimens:
      - 6 x 90 C, 450 psi, 1200 h, running, medium chlorinated
      - $at C, $stress psi, $hours h, slit, medium chlorinated
    usually: {$at: 87.9, $stress: 468, $hours: 1199}
    cases:
      - {no-slit-when-cooler: incomplete at 1}
      - {$hours: 1200, no-slit-when-cooler: pass, outcome: pass}
      - {$stress: 469, outcome: pass}
      - {$at: 88, no-slit-when-cooler: pass}

  - name: the cells
    check: d3350.chlorine
    claim: {category: $category}
    specimens: ["6 x 90 C, $stress psi, $hours h, running, medium chlorinated"]
    columns: [$category, $at, $under, $hours]
    rows:
      - [CC1, 360, 359, 2700]
      - [CC1, 400, 399, 1900]
      - [CC1, 450, 449, 1200]
      - [CC2, 360, 359, 7400]
      - [CC2, 400, 399, 5100]
      - [CC2, 450, 449, 3400]
      - [CC3, 360, 359, 16200]
      - [CC3, 400, 399, 11100]
      - [CC3, 450, 449, 7400]
    cases:
      - {$stress: $at, log-average: pass at $hours h of $hours h, outcome: pass}
      - {$stress: $under, outcome: incomplete}

  - name: levels
    check: d3350.chlorine
    claim: {category: CC3}
    specimens: ["$count x $at, 450 psi, $hours h, $status, medium $medium", $more]
    usually: {$count: 6, $at: 90 C, $hours: 7400, $status: running, $medium: chlorinated, $more: "-"}
    cases:
      - {specimen-count: pass at 6 of 6, no-doubtful-slit: pass}
      - {$at: 88 C, outcome: pass}
      - {$at: 92 C, outcome: pass}
      - {$medium: water, outcome: incomplete}
      - {$count: 5, specimen-count: incomplete at 5}
      - {$hours: 7399, log-average: incomplete}
      - {$status: slit, slit-log-average: pass at 7400 h of 7400 h}
      - {$status: slit, $hours: 7399, slit-log-average: fail}
      - {$count: 5, $hours: 9000, $more: "90 C, 450 psi, 7000 h, slit, medium chlorinated", outcome: pass}
      - {$count: 0, $more: "3 x 90 C, 450 psi, 3700/14800 h, failed, medium chlorinated", outcome: pass}
      - {$more: "6 x 90 C, 400 psi, 11000 h, slit, medium chlorinated", outcome: fail}
      - {$more: "6 x 90 C, 400 psi, 11000 h, failed, medium chlorinated", no-doubtful-slit: incomplete}
      - {$more: "6 x 90 C, 400 psi, 100 h, slit, medium chlorinated; 90 C, 400 psi, 1 h, running, medium chlorinated",
         no-doubtful-slit: incomplete at 6}
      - {$more: "90 C, 400 psi, 11099 h, slit, medium chlorinated", no-doubtful-slit: incomplete at 1}
      - {$more: "90 C, 400 psi, 11100 h, slit, medium chlorinated", outcome: pass}
      - {$more: "90 C, 300 psi, 16199 h, slit, medium chlorinated", no-doubtful-slit: incomplete}

  - name: a manifold that straddles a cell's stress
    check: d3350.chlorine
    claim: {category: CC3}
    specimens: ["$count x 90 C, 453 psi, 8000 h, slit, medium chlorinated; 90 C, 448 psi, $hours h, slit, medium chlorinated"]
    cases:
      - {$count: 6, $hours: 7400, outcome: pass}
      - {$count: 6, $hours: 7399, no-doubtful-slit: incomplete at 1, outcome: incomplete}
      - {$count: 5, $hours: 8000, slit-log-average: fail of 11100 h}
