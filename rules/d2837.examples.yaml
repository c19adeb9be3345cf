# Synthetic data. Figures are worked from the closed formulas in docs/standards.md.
format: 1
data:
  # Eighteen points exactly on a line whose LTHS is $lths: each halving of time adds 2 % of stress.
  line: &line
    - $at, 1.061208 psi, 12500 h, ductile, stress x $lths
    - 2 x $at, 1.08243216 psi, 6250 h, ductile, stress x $lths
    - 3 x $at, 1.1040808032 psi, 3125 h, ductile, stress x $lths
    - 6 x $at, 1.14868566764928 psi, 781.25 h, ductile, stress x $lths
    - 6 x $at, 1.21899441999475713024 psi, 97.65625 h, ductile, stress x $lths

examples:
  - name: categories
    check: d2837.hdb
    claim: {hdb: $hdb psi, temperature: 73 F, scope: regression}
    specimens: [*line]
    usually: {$at: 23 C}
    columns: [$lowest, $under, $hdb]
    rows:
      - [190, 189.99, 200]
      - [240, 239.99, 250]
      - [300, 299.99, 315]
      - [380, 379.99, 400]
      - [480, 479.99, 500]
      - [600, 599.99, 630]
      - [760, 759.99, 800]
      - [960, 959.99, 1000]
      - [1200, 1199.99, 1250]
      - [1530, 1529.99, 1600]
      - [1920, 1919.99, 2000]
      - [2400, 2399.99, 2500]
      - [3020, 3019.99, 3150]
      - [3830, 3829.99, 4000]
    cases:
      - {$lths: $lowest, category: pass at $hdb psi of $hdb psi}
      - {$lths: $under, outcome: fail}

  - name: a straight line
    check: d2837.hdb
    claim: {hdb: $hdb psi, temperature: 73 F, scope: regression, series: $series}
    specimens: [*line, $more]
    usually: {$at: 23 C, $lths: 1600, $hdb: 1600, $more: "-", $series: "-"}
    cases:
      - {=lths_psi: 1600, =strength_50y_psi: 1533.888, =lcl_psi: 1600, line-falls: pass at -35.00279,
         line-slope-known: pass, has-category: pass, no-deciding-specimen: pass, line-no-slit: pass,
         line-no-doubtful-slit: pass, validated: n/a, outcome: pass}
      - {$hdb: 2000, category: fail at 1600 psi of 2000 psi}
      - {$lths: 189, has-category: fail}
      - {$lths: 0.5, has-category: fail}
      - {$lths: 4799.9, has-category: pass}
      - {$lths: 4800, has-category: fail}
      - {$more: "23 C, 1710 psi, 9999 h, slit", line-no-slit: fail at 1}
      - {$more: "23 C, 1710 psi, 9999 h, mixed", line-no-slit: fail}
      - {$more: "23 C, 1710 psi, 10000 h, slit", line-no-slit: pass, outcome: pass}
      - {$more: "25 C, 1710 psi, 9999 h, slit", line-no-doubtful-slit: incomplete at 1}
      - {$more: "23 C, 1710 psi, 9999 h, failed", line-no-doubtful-slit: incomplete at 1}
      - {$more: "23 C, 1710 psi, 9999 h, slit, series b; 23 C, 1800 psi, 1000 h, ductile, series a", $series: a,
         line-no-slit: pass, line-no-doubtful-slit: incomplete}
      # Solved for an LTHS of 1420 psi and an LCL of 1207 psi, which is exactly 85 % of it.
      - {$lths: 1598.96484816193, $more: "23 C, 2371.87191854385 psi, 100 h, ductile", $hdb: 1250,
         line-lcl-ratio: pass at 85 % of 85 %, =lths_psi: 1420, =lcl_psi: 1207, no-deciding-specimen: advice}
      - {$lths: 1598.96484816193, $more: "23 C, 2371.87191854385 psi, 100 h, ductile, series a", $series: a,
         file-line-suitable: pass}
      - {$more: "23 C, 2374 psi, 100 h, ductile", $hdb: 1250, line-lcl-ratio: fail}
      - {$more: "23 C, 1400 psi, 100 h, ductile", line-slope-known: fail at -46.77299, =lths_psi: "-"}
      - {$more: "23 C, 500 psi, 100 h, ductile", line-falls: fail, =lths_psi: "-"}
      # Unfailed specimens: too young, old but below the line, and exactly on it.
      - {$more: "23 C, 1800 psi, 9999 h, running", =lths_psi: 1600}
      - {$more: "23 C, 1500 psi, 10000 h, running", =lths_psi: 1600}
      - {$more: "23 C, 1697.9328 psi, 12500 h, running", line-points: pass at 18 of 18}

  - name: equal times
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression}
    specimens: ["23 C, 1700/1800/1900 psi, 500 h, ductile"]
    cases:
      - {line-falls: advice at 0 of 0, line-slope-known: advice at 0 of 0, outcome: incomplete}

  - name: the 50-year strength
    check: d2837.hdb
    claim: {hdb: 1250 psi, temperature: 73 F, scope: regression}
    specimens: ["23 C, $a psi, 12500 h, ductile; 2 x 23 C, $b psi, 6250 h, ductile; 3 x 23 C, $c psi, 3125 h, ductile",
                "6 x 23 C, $d/$e psi, 781.25/97.65625 h, ductile"]
    columns: [$a, $b, $c, $d, $e, $category]
    rows:
      # Each LTHS is 1600 psi. The 50-year strength is 80.01, exactly 80, and 79.99 % of it.
      - [2190.1654, 2431.8077, 2700.1105, 3328.7881, 4556.6228, 1600]
      - [2190.550822060975, 2432.3782823871325, 2700.902462085807, 3330.1551537789974, 4559.296318563235, 1600]
      - [2190.9364, 2432.9491, 2701.6948, 3331.5229, 4561.9717, 1250]
    cases:
      - {=hdb_psi: $category}

  - name: time bands
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression}
    specimens:
      - 23 C, 2150/2160/2170 psi, 9.9/9.9/$short h, ductile
      - 23 C, 2140/1950/1850 psi, $ten/100/$thousand h, ductile
      - $middle x 23 C, 1800 psi, 3000 h, ductile; 23 C, 1840/1750 psi, $from/$to h, ductile
      - 23 C, 1740/1730 psi, $over/8000 h, ductile; 23 C, 1800 psi, $longest h, $status
    usually: {$short: 9.9, $ten: 10, $thousand: 999.9, $middle: 7, $from: 1000, $to: 6000, $over: 6000.1,
              $longest: 10000.1, $status: ductile}
    cases:
      - {line-points: pass at 18 of 18}
      - {line-points: pass at 6 of 6}
      - {line-points: pass at 9 of 3}
      - {$middle: 6, line-points: incomplete at 17 of 18, =lths_psi: "-", outcome: incomplete}
      - {$short: 1000, line-points: incomplete at 5 of 6}
      - {$ten: 9.9, line-points: incomplete at 2 of 3}
      - {$short: 9.9, $ten: 10, $thousand: 1000, $from: 9, line-points: incomplete at 2 of 3}
      - {$over: 6000, line-points: incomplete at 2 of 3}
      - {$longest: 10000, line-points: incomplete at 0 of 1}
      - {$longest: 10000, $status: running, line-points: pass at 1 of 1}
      - {$longest: 9999, $status: running, line-points: incomplete at 0 of 1}
      - {$from: 999.9, line-points: pass at 8 of 3}
      - {$to: 6000.1, line-points: pass at 8 of 3}

  - name: validation
    check: d2837.hdb
    claim: {hdb: 1250 psi, temperature: $rating}
    others:
      - {check: tr3.validation, hdb: $validated psi, temperature: 23 C}
    specimens: [*line, "6 x 80 C, 825 psi, $hours h, running"]
    usually: {$at: 24 C, $lths: 1600, $rating: 73 F, $validated: 1250, $hours: 200}
    cases:
      - {validated: pass at 1 of 1, outcome: pass}
      - {$validated: 1600, validated: pass}
      - {$validated: 1000, validated: incomplete at 0}
      - {$hours: 199, validated: incomplete}
      - {$rating: 25 C, validated: pass}
      - {$rating: 25.1 C, validated: incomplete}
      - {$rating: 10 C, validated: pass}

  - name: lots that differ
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression}
    specimens: [*line, "$count x 23 C, 1.14868566764928 psi, 781.25 h, ductile, stress x $weak, lot b", $more]
    usually: {$at: 23 C, $lths: 1600, $count: 3, $more: "-"}
    cases:
      - {$weak: 1530, weakest-lot: pass at 1600 psi of 1600 psi, lot-count: advice at 1 of 1}
      - {$weak: 1529, weakest-lot: incomplete at 1250 psi}
      - {$weak: 1529, $count: 2, weakest-lot: n/a, outcome: pass}
      - {$weak: 1600, $more: "23 C, 1837.897068238848 psi, 781.25 h, ductile, lot c", lot-count: pass at 2}

  - name: lots that may differ by chance
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression}
    specimens: [*line, "23 C, 1795.5106/1742.8334 psi, 781.25 h, ductile; 23 C, $weak psi, 781.25 h, ductile, lot b"]
    usually: {$at: 23 C, $lths: 1540}
    cases:
      # By statsmodels, p is 0.0106 and then 0.0077, and the weaker lot gives 1521 and 1520 psi.
      - {$weak: 1768.799/1733.9467/1751.2862, outcome: pass}
      - {$weak: 1767.9057/1733.071/1750.4017, weakest-lot: incomplete}

  - name: a series that is left out
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression, series: a}
    specimens:
      - *line
      - 23 C, 1.061208/1.08243216/1.08243216 psi, 12500/6250/6250 h, ductile, stress x $own, series a
      - 3 x 23 C, 1.1040808032 psi, 3125 h, ductile, stress x $own, series a
      - 6 x 23 C, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, ductile, stress x $own, series a
      - $more
    usually: {$at: 23 C, $own: 1530, $more: "-"}
    cases:
      - {$lths: 1530, no-weaker-series: pass at 1600 psi of 1600 psi, file-line-suitable: pass,
         all-series: pass at 1600 psi of 1600 psi, outcome: pass}
      - {$lths: 1529, no-weaker-series: incomplete at 1250 psi, all-series: incomplete at 1250 psi}
      - {$lths: 1529, $own: 1540, all-series: pass, no-weaker-series: incomplete}
      - {$lths: 1530, $more: "23 C, 3000 psi, 100 h, ductile", no-weaker-series: n/a, file-line-suitable: incomplete}

  - name: a few weak points in another series
    check: d2837.hdb
    claim: {hdb: 1600 psi, temperature: 73 F, scope: regression, series: a}
    specimens:
      - 23 C, 1.061208/1.08243216/1.08243216 psi, 12500/6250/6250 h, ductile, stress x 1600, series a, lot 1
      - 3 x 23 C, 1.1040808032 psi, 3125 h, ductile, stress x 1600, series a, lot 1
      - 6 x 23 C, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, ductile, stress x 1600, series a, lot 1
      - $count x $at, 1.08243216 psi, 6250 h, $status, stress x $weak, lot $lot
    usually: {$count: 6, $at: 23 C, $status: ductile, $weak: 1500, $lot: 1}
    cases:
      # By numpy's polyfit, the joined line gives 1480 and 1534 psi.
      - {all-series: incomplete at 1250 psi, no-weaker-series: n/a, =lths_psi: 1600, outcome: incomplete}
      - {$count: 3, $weak: 1520, all-series: pass at 1600 psi, outcome: pass}
      - {$count: 3, $weak: 1520, $lot: 2, all-series: incomplete at 1250 psi}
      - {$at: 40 C, all-series: n/a, outcome: pass}
      - {$status: running, all-series: n/a, outcome: pass}

excused_mutants:
  "d2837.metric_category: * to *er": No figure in another unit is exactly 0.5 % from a category.
  "d2837.distribution: row * aim *": It shapes plans, and no verdict.
  "d2837.lots_differ: under * to at_most": Only data tuned to nine digits give a p of exactly the level.
