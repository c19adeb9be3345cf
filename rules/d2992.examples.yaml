# Synthetic data. Figures are worked with numpy and scipy from the formulas in docs/standards.md.
format: 1
data:
  # Eighteen failures exactly on a line that gives $strength at 100,000 h: each halving of time adds
  # 2 % of stress.
  line: &line
    - $at, 1.061208 psi, 12500 h, failed, stress x $strength, series a
    - 2 x $at, 1.08243216 psi, 6250 h, ductile, stress x $strength, series a
    - 3 x $at, 1.1040808032 psi, 3125 h, slit, stress x $strength, series a
    - 6 x $at, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, failed, stress x $strength, series a

examples:
  - name: categories
    check: d2992.hdb
    claim: {hdb: $hdb psi, temperature: 23 C, life: 100000 h}
    specimens: [*line]
    usually: {$at: 23 C}
    columns: [$lowest, $under, $hdb]
    rows:
      - [2400, 2399.99, 2500]
      - [3020, 3019.99, 3150]
      - [3830, 3829.99, 4000]
      - [4800, 4799.99, 5000]
      - [6000, 5999.99, 6300]
      - [7600, 7599.99, 8000]
      - [9600, 9599.99, 10000]
      - [12000, 11999.99, 12500]
      - [15300, 15299.99, 16000]
      - [19000, 18999.99, 20000]
      - [24000, 23999.99, 25000]
      - [30000, 29999.99, 31500]
      - [38000, 37999.99, 40000]
    cases:
      - {$strength: $lowest, category: pass at $hdb psi of $hdb psi}
      - {$strength: $under, outcome: fail}

  - name: a static line
    check: d2992.hdb
    claim: {hdb: $hdb, temperature: 23 C, life: $life, series: $series}
    specimens: [*line, $more]
    usually: {$at: 23 C, $strength: 12000, $hdb: 12500 psi, $life: 100000 h, $more: "-", $series: "-"}
    cases:
      - {=lths_psi: 12000, =correlation: 1, =hdb_psi: 12500, line-falls: pass at -1, has-category: pass,
         all-series: n/a, procedure: n/a, outcome: pass}
      - {$life: 50 years, =lths_psi: 11504.159, category: fail at 10000 psi of 12500 psi}
      - {$strength: 2399, has-category: fail}
      - {$strength: 46999.9, has-category: pass}
      - {$strength: 47000, has-category: fail}
      # 12,500 psi is 86.18 MPa. These are 0.48 % and 0.52 % above it, and as far below.
      - {$hdb: 86.6 MPa, category: pass at 12500 psi of 12500 psi}
      - {$hdb: 86.63 MPa, category: fail}
      - {$hdb: 85.77 MPa, category: pass at 12500 psi of 12500 psi}
      - {$hdb: 85.74 MPa, category: pass at 12500 psi of 12436 psi}
      - {$hdb: 12510 psi, category: fail}
      # These enter nowhere.
      - {$more: "23 C, 15000 psi, 20000 h, running; 23 C, 9000 psi, 50 h, stopped", =lths_psi: 12000}
      - {$more: "23 C, 9000 psi, 5000 cycles, failed; 25.1 C, 9000 psi, 50 h, failed", =lths_psi: 12000}
      # The first stress is solved for the critical correlation of 19 points.
      - {$more: "23 C, 11694.08859954901 psi, 100 h, failed", correlation: pass at 0.5750668 of 0.5750668}
      - {$more: "23 C, 11693 psi, 100 h, failed", correlation: fail}
      - {$more: "6 x 23 C, 5000 psi, 100 h, failed", line-falls: fail, =lths_psi: "-"}
      # The same failures in a series that the claim leaves out.
      - {$series: a, $hdb: 10000 psi, $more: "23 C, 11694.08859954901 psi, 100 h, failed, series b",
         all-series: pass at 10000 psi of 10000 psi, outcome: pass}
      - {$series: a, $hdb: 10000 psi, $more: "23 C, 11693 psi, 100 h, failed, series b", all-series: incomplete}
      - {$series: a, $more: "23 C, 12300 psi, 6250 h, slit, series b", all-series: incomplete at 10000 psi,
         =lths_psi: 12000, outcome: incomplete}
      - {$series: a, $more: "23 C, 12300 psi, 6250 cycles, failed, series b", all-series: n/a, outcome: pass}

  - name: no correlation
    check: d2992.hdb
    claim: {hdb: 2500 psi, temperature: 23 C}
    specimens: ["3 x 23 C, 9000/11000/9000/11000/9000/11000 psi, 100/100/3000/3000/12000/12000 h, failed"]
    cases:
      - {line-falls: fail at 0 of 0, =lths_psi: "-", outcome: fail}

  - name: the static time bands
    check: d2992.hdb
    claim: {hdb: 2500 psi, temperature: 23 C}
    specimens:
      - $short x 23 C, 24000 psi, 5 h, failed
      - 23 C, 21000 psi, 100/100/100/$a h, failed
      - 23 C, 18000 psi, 3000/3000/$b h, failed
      - 23 C, 17000 psi, 8000/$c/$d h, failed
    usually: {$short: 8, $a: 100, $b: 3000, $c: 8000, $d: 12000}
    cases:
      - {line-points: pass at 18 of 18, outcome: pass}
      - {$short: 7, line-points: incomplete at 17 of 18, =lths_psi: "-", outcome: incomplete}
      - {$a: 10, $b: 1000, $c: 6000.1, $d: 10000.1, outcome: pass}
      - {$a: 999.9, $b: 6000, outcome: pass}
      - {$a: 9.9, line-points: incomplete at 3 of 4}
      - {$a: 1000, line-points: incomplete at 3 of 4}
      - {$b: 999.9, line-points: incomplete at 2 of 3}
      - {$b: 6000.1, line-points: incomplete at 2 of 3}
      - {$c: 6000, line-points: incomplete at 2 of 3}
      - {$d: 10000, line-points: incomplete at 0 of 1}

  - name: a cyclic line
    check: d2992.hdb
    claim: {hdb: 6300 psi, temperature: $at, procedure: $procedure, life: $life}
    # Each tenth of the cycles adds 10 % of stress.
    specimens:
      - 3 x 23 C, 8000/8800/9680/10648/11712.8/12884.08 psi, 20000000/2000000/200000/20000/2000/200 cycles, failed
      - $more
    usually: {$at: 23 C, $procedure: cyclic, $life: 50 years, $more: "-"}
    cases:
      - {=lths_psi: 6923.3536, =correlation: 1, =hdb_psi: 6300, outcome: pass}
      - {$life: 100000 h, =lths_psi: 7359.8481}
      - {$more: "23 C, 5000 psi, 2000 h, failed; 23 C, 12000 psi, 30000000 cycles, running", =lths_psi: 6923.3536}
      - {$procedure: static, procedure: advice at 18, line-points: incomplete at 0 of 18, outcome: incomplete}
      - {$at: 60 C, procedure: pass, outcome: incomplete}

  - name: the bands of cycles
    check: d2992.hdb
    claim: {hdb: 2500 psi, temperature: 23 C, procedure: cyclic}
    specimens:
      - $short x 23 C, 19000 psi, 500 cycles, failed
      - 23 C, 17000 psi, 3000/3000/$a cycles, failed
      - 23 C, 15000 psi, 30000/30000/$b cycles, failed
      - 23 C, 13500 psi, 300000/300000/$c cycles, failed
      - 23 C, 12000 psi, 3000000/3000000/$d cycles, failed
      - 23 C, 11000 psi, $e cycles, failed
    usually: {$short: 5, $a: 3000, $b: 30000, $c: 300000, $d: 3000000, $e: 20000000}
    cases:
      - {$a: 1000, $b: 10000, $c: 100000, $d: 1000000, $e: 15000001, outcome: pass}
      - {$a: 9999, $b: 99999, $c: 999999, $d: 9999999, outcome: pass}
      - {$short: 4, line-points: incomplete at 17 of 18}
      - {$a: 999, line-points: incomplete at 2 of 3}
      - {$a: 10000, line-points: incomplete at 2 of 3}
      - {$b: 9999, line-points: incomplete at 2 of 3}
      - {$b: 100000, line-points: incomplete at 2 of 3}
      - {$c: 99999, line-points: incomplete at 2 of 3}
      - {$c: 1000000, line-points: incomplete at 2 of 3}
      - {$d: 999999, line-points: incomplete at 2 of 3}
      - {$d: 10000000, line-points: incomplete at 2 of 3}
      - {$e: 15000000, line-points: incomplete at 0 of 1}

excused_mutants:
  "d2992.metric_category: * to *er": No figure in another unit is exactly 0.5 % from a category.
  "d2992.*_points: row * aim *": It shapes a remedy, and no verdict.
