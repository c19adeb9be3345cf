# Synthetic data, but for TN-16's example. Fitted figures are from statsmodels.
format: 1
data:
  # Eighteen points exactly on a line whose LTHS is $lths: each halving of time adds 2 % of stress.
  line: &line
    - $at, 1.061208 psi, 12500 h, ductile, stress x $lths
    - 2 x $at, 1.08243216 psi, 6250 h, ductile, stress x $lths
    - 3 x $at, 1.1040808032 psi, 3125 h, ductile, stress x $lths
    - 6 x $at, 1.14868566764928 psi, 781.25 h, ductile, stress x $lths
    - 6 x $at, 1.21899441999475713024 psi, 97.65625 h, ductile, stress x $lths
  # The example of PPI TN-16/2008, section 4.0.
  published: &published
    - 80 C, 600 psi, 30/32/23/19/27/22 h, slit
    - 80 C, 300 psi, 280/222/198/379/194/243 h, slit
    - 80 C, 175 psi, 728/1413/1485/985/1548/996 h, slit
    - 60 C, 600 psi, 207/163/390/547/416/130 h, slit
    - 60 C, 300 psi, 3472/3198/2672/3936/2790 h, slit
  line_at_140f: &line_at_140f
    - 60 C, 1061.208 psi, 12500 h, ductile; 2 x 60 C, 1082.43216 psi, 6250 h, ductile
    - 3 x 60 C, 1104.0808032 psi, 3125 h, ductile
    - 6 x 60 C, 1148.68566764928/1218.99441999475713 psi, 781.25/97.65625 h, ductile

examples:
  - name: Tables 3 and 4
    check: tr3.validation
    claim: {hdb: $hdb psi, temperature: $rating}
    specimens: ["3 x $edges C, $stress psi, $hours h, stopped"]
    columns: [$rating, $hdb, $edges, $stress, $hours]
    rows:
      - [73 F, 1600, 88/92, 735, 70]
      - [73 F, 1250, 88/92, 575, 70]
      - [73 F, 1000, 88/92, 460, 70]
      - [73 F, 800, 88/92, 365, 70]
      - [73 F, 630, 88/92, 290, 70]
      - [73 F, 500, 88/92, 230, 70]
      - [23 C, 1600, 78/82, 825, 200]
      - [23 C, 1250, 78/82, 645, 200]
      - [23 C, 1000, 78/82, 515, 200]
      - [23 C, 800, 78/82, 415, 200]
      - [23 C, 630, 78/82, 325, 200]
      - [23 C, 500, 78/82, 260, 200]
      - [140 F, 1250, 88/92, 860, 3800]
      - [140 F, 1000, 88/92, 690, 3800]
      - [140 F, 800, 88/92, 550, 3800]
      - [140 F, 630, 88/92, 435, 3800]
      - [140 F, 500, 88/92, 345, 3800]
      - [140 F, 400, 88/92, 275, 3800]
      - [60 C, 1250, 78/82, 970, 11300]
      - [60 C, 1000, 78/82, 775, 11300]
      - [60 C, 800, 78/82, 620, 11300]
      - [60 C, 630, 78/82, 490, 11300]
      - [60 C, 500, 78/82, 390, 11300]
      - [60 C, 400, 78/82, 310, 11300]
    cases:
      - {log-average: pass at $hours h of $hours h, specimen-count: pass at 6 of 6,
         =required_stress_psi: $stress, outcome: pass}

  - name: the standard method
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 23 C, series: $series}
    specimens: ["$count x 80 C, 825 psi, $hours h, running, series a", $more]
    usually: {$count: 6, $hours: 200, $more: "-", $series: "-"}
    cases:
      - {no-early-slit: pass, no-doubtful-slit: pass, no-slit-elsewhere: pass}
      - {$count: 5, specimen-count: incomplete at 5}
      - {$hours: 199.99, specimen-count: incomplete at 0, =log_average_hours: 199.99}
      - {$count: 0, $more: "6 x 80 C, 825 psi, 199.99 h, ductile", log-average: incomplete at 199.99 h}
      - {$count: 5, $hours: 1000, $more: "80 C, 825 psi, 0.1 h, stopped", specimen-count: incomplete at 5}
      # No cut parts specimens within 2 % of the lowest stress.
      - {$more: "80 C, 841.5 psi, 100 h, ductile", outcome: incomplete}
      - {$more: "80 C, 841.6 psi, 100 h, ductile", outcome: pass}
      - {$more: "80 C, 825 psi, 10 h, running", outcome: pass}
      - {$more: "3 x 80 C, 1000 psi, 3 h, ductile", outcome: pass}
      - {$more: "80 C, 841 psi, 199 h, slit", no-early-slit: fail at 1}
      - {$more: "80 C, 400 psi, 199 h, mixed", no-early-slit: fail}
      - {$more: "80 C, 842 psi, 199 h, slit", no-early-slit: pass, no-doubtful-slit: incomplete at 1}
      - {$more: "80 C, 825 psi, 200 h, slit", outcome: pass}
      - {$more: "90 C, 735 psi, 69 h, slit", outcome: fail}
      - {$more: "80 C, 825 psi, 199 h, failed", no-doubtful-slit: incomplete}
      - {$more: "80 C, 825 psi, 199 h, slit, series b", $series: a, no-early-slit: pass, no-doubtful-slit: incomplete}
      - {$more: "70 C, 825 psi, 595.8 h, slit", no-slit-elsewhere: incomplete at 1}
      - {$more: "70 C, 825 psi, 595.9 h, slit", no-slit-elsewhere: pass}
      - {$more: "23 C, 1500 psi, 100000 h, slit", no-slit-elsewhere: pass}

  - name: stepping down
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens: ["80 C, $above psi, $early h, ductile", $more]
    usually: {$above: 825, $early: 50, $more: "6 x 80 C, 700 psi, 1200 h, running"}
    cases:
      - {log-average: pass at 1200 h of 1200 h, =required_stress_psi: 700}
      - {$above: 809, outcome: pass}
      - {$above: 808, outcome: incomplete}
      - {$above: 841, outcome: pass}
      - {$above: 842, outcome: incomplete}
      - {$early: 200, outcome: incomplete}
      - {$more: "80 C, 686 psi, 900 h, ductile; 6 x 80 C, 595 psi, 7200 h, running", =required_hours: 7200,
         =required_stress_psi: 595, outcome: pass}
      - {$more: "80 C, 714 psi, 900 h, ductile; 6 x 80 C, 595 psi, 7200 h, running", outcome: pass}
      - {$more: "80 C, 700/595 psi, 900/5000 h, ductile; 6 x 80 C, 505 psi, 43200 h, running", outcome: incomplete}
      - {$more: "80 C, 714 psi, 1199 h, slit", no-early-slit: fail}
      # The table's step is just met in spite of the early failure, so a later slit is allowed.
      - {$more: "80 C, 825 psi, 800/200/200/200/200 h, stopped; 80 C, 700 psi, 900 h, slit", outcome: pass}

  - name: a stepped stress is rounded down
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens: ["90 C, 735 psi, 20 h, ductile; 6 x 90 C, 620 psi, 420 h, running"]
    cases:
      - {=required_stress_psi: 620, =required_hours: 420, outcome: pass}

  - name: the rate process method
    check: tr3.validation
    claim: {hdb: $hdb psi, temperature: 23 C, method: rpm}
    specimens:
      - *line
      - 6 x $hot C, 600 psi, 200 h, slit
      - $two x $hot C, $low psi, $long h, slit
      - $three x $cool C, $stress psi, $hours h, $status
    usually: {$at: 23 C, $lths: 1600, $hdb: 1600, $hot: 90, $two: 6, $low: 500, $long: 600, $three: 6,
              $cool: 80, $stress: 600, $hours: 1078.4203825, $status: running}
    cases:
      - {rpm-conditions: pass at 1 of 1, rpm-falls: pass, rpm-specimen-count: pass at 6 of 6,
         rpm-log-average: pass of 1078.42 h, outcome: pass}
      - {$hours: 1078.42, rpm-log-average: incomplete}
      - {$status: slit, rpm-slit-log-average: pass}
      - {$status: slit, $hours: 1078.42, rpm-slit-log-average: fail}
      - {$three: 5, rpm-specimen-count: incomplete at 5}
      - {$two: 5, rpm-conditions: incomplete at 0}
      - {$long: 200, rpm-falls: incomplete at 0 of 0}
      - {$hdb: 2000, category: fail}
      - {$low: 525, rpm-conditions: pass}
      - {$low: 525.5, rpm-conditions: incomplete}
      - {$low: 450, rpm-conditions: pass}
      - {$low: 449.5, rpm-conditions: incomplete}
      - {$hot: 95, rpm-conditions: pass}
      - {$hot: 96, rpm-conditions: incomplete}
      - {$hours: 9000, $cool: 70, rpm-log-average: pass of 6414.985 h}
      - {$hours: 9000, $cool: 69, outcome: incomplete}
      - {$hours: 9000, $cool: 81, outcome: incomplete}
      - {$hours: 9000, $stress: 576, outcome: pass}
      - {$hours: 9000, $stress: 575.9, outcome: incomplete}
      - {$hours: 9000, $stress: 624, outcome: pass}
      - {$hours: 9000, $stress: 624.1, outcome: incomplete}

  - name: a short condition III beside one that passes
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 23 C, method: rpm}
    specimens:
      - *line
      - 6 x 90 C, 600/500 psi, 200/600 h, slit; 6 x 70 C, 600 psi, 9000 h, running
      - $count x 80 C, 600 psi, $hours h, slit
      - $more
    usually: {$at: 23 C, $lths: 1600, $count: 6, $hours: 1000, $more: "80 C, 600 psi, 0.1 h, running"}
    cases:
      - {$more: "-", outcome: fail}
      - {rpm-no-short-condition: incomplete at 6}
      - {$more: "6 x 81 C, 600 psi, 1 h, running", rpm-no-short-condition: incomplete at 6, outcome: incomplete}
      - {$count: 5, outcome: pass}
      - {$hours: 1078.4203825, outcome: pass}
      - {$more: "80 C, 600 psi, 5000 h, running", outcome: pass}
      - {$more: "80 C, 600 psi, 1696.35449156947 h, running", rpm-no-short-condition: pass}

  - name: a late slit on the line itself
    check: tr3.validation
    claim: {hdb: 1250 psi, temperature: 23 C, method: rpm}
    specimens: [*line, "6 x 90 C, 600/500 psi, 200/600 h, slit; 6 x 80 C, 600 psi, 3000 h, running", $more]
    usually: {$at: 23 C, $lths: 1600}
    cases:
      - {$more: "23 C, 1600 psi, 99999 h, slit", rpm-no-slit-on-line: incomplete at 1}
      - {$more: "23 C, 1600 psi, 100000 h, slit", rpm-no-slit-on-line: pass, outcome: pass}

  - name: validation by ISO 9080 at 90 C
    check: tr3.validation
    claim: {hdb: 1000 psi, temperature: 140 F, method: iso9080}
    specimens: [*line, *line_at_140f, $more]
    usually: {$at: 90 C, $lths: 700, $more: "-"}
    cases:
      - {$more: "2 x 90 C, 700 psi, 6250 h, running", iso-t-max: pass of 5500 h, iso-data-level: pass,
         iso-ductile-count: pass at 18 of 18, iso-lcl-ratio: pass, iso-no-early-slit: pass,
         iso-no-doubtful-slit: pass, outcome: pass}
      - {$more: "90 C, 997.1774 psi, 100 h, ductile", iso-lcl-ratio: pass at 90 % of 90 %}
      - {$more: "90 C, 998 psi, 100 h, ductile", iso-lcl-ratio: incomplete}
      - {$more: "90 C, 700 psi, 5499 h, slit", iso-no-early-slit: fail at 1}
      - {$more: "90 C, 700 psi, 5500 h, slit", iso-no-early-slit: pass, outcome: pass}
      - {$more: "90 C, 700 psi, 5499 h, failed", iso-no-doubtful-slit: incomplete at 1}
      - {$more: "90 C, 700 psi, 5500 h, failed", iso-no-doubtful-slit: pass}
      - {$more: "80 C, 700 psi, 16999 h, slit", outcome: fail}
      - {$more: "70 C, 500 psi, 100 h, slit", no-slit-elsewhere: incomplete}

  - name: Table 5
    check: tr3.validation
    claim: {hdb: 1000 psi, temperature: 140 F, method: iso9080}
    specimens: ["2 x $edges C, 600 psi, $hours h, running; $last", $more]
    usually: {$edges: 88/92, $last: "90 C, 600 psi, $hours h, running", $more: "-"}
    cases:
      - {$hours: 5500, iso-t-max: pass at 5500 h of 5500 h, iso-data-level: incomplete}
      - {$hours: 5499, iso-t-max: incomplete at 5499 h}
      - {$hours: 6000, iso-data-level: pass at 6000 h of 6000 h}
      - {$hours: 6000, $last: "-", iso-t-max: incomplete}
      - {$hours: 6000, $more: "17 x 90 C, 700 psi, 100 h, ductile", iso-ductile-count: incomplete at 17}
      - {$edges: 78/82, $last: "80 C, 600 psi, $hours h, running", $hours: 17000,
         iso-t-max: pass at 17000 h of 17000 h, iso-data-level-passed: pass}
      - {$edges: 78/82, $last: "-", $hours: 10000, iso-data-level-passed: incomplete at 10000 h of 10000 h}

  - name: substantiation
    check: tr3.substantiation
    specimens: ["$ductile x $at, 850 psi, 100 h, ductile; $count x $at, $stress psi, $hours h, $status", $more]
    usually: {$at: 80 C, $ductile: 3, $count: 6, $stress: 750, $hours: 6000, $status: running, $more: "-"}
    cases:
      - {specimen-count: pass at 6 of 6, log-average-unfailed: pass at 6000 h of 6000 h, reference: pass at 3 of 3,
         no-early-slit: pass, no-doubtful-slit: pass, slits-above-the-set: pass, no-slit-elsewhere: pass, outcome: pass}
      - {$at: 78 C, outcome: pass}
      - {$at: 82 C, outcome: pass}
      - {$at: 88 C, $hours: 2400, log-average-unfailed: pass of 2400 h}
      - {$at: 92 C, $hours: 2400, outcome: pass}
      - {$hours: 5999, specimen-count: incomplete}
      - {$count: 5, $more: "80 C, 750 psi, 5000 h, ductile", log-average-unfailed: incomplete}
      - {$status: slit, $hours: 6000.1, log-average: pass, outcome: pass}
      - {$status: slit, $hours: 6000, log-average: incomplete at 6000 h of 6000 h}
      - {$count: 5, outcome: incomplete}
      - {$ductile: 2, reference: incomplete at 2}
      - {$ductile: 0, $more: "80 C, 900/850/800 psi, 50/100/300 h, ductile; 80 C, 860 psi, 7000 h, slit", reference: incomplete at 1}
      - {$stress: 749.9, outcome: incomplete}
      - {$more: "80 C, 750 psi, 100 h, running", outcome: pass}
      - {$count: 0, $more: "80 C, 752/757.3/761.8/767/771.6/776.8 psi, 6100 h, running", outcome: pass}
      - {$more: "80 C, 765 psi, 5999 h, slit", no-early-slit: fail at 1}
      - {$more: "80 C, 500 psi, 5999 h, slit", no-early-slit: fail}
      - {$more: "80 C, 750 psi, 6000 h, slit", outcome: pass}
      # 750 psi is within 2 % of 765.3 psi, and not of 765.4 psi.
      - {$more: "80 C, 765.3 psi, 5999 h, slit", no-early-slit: pass, outcome: incomplete}
      - {$more: "80 C, 765.4 psi, 5999 h, slit", slits-above-the-set: advice at 1, outcome: pass}
      - {$more: "80 C, 750 psi, 5999 h, failed", outcome: incomplete}
      - {$ductile: 0, $more: "80 C, 750 psi, 5999 h, slit", outcome: incomplete}
      - {$more: "90 C, 700 psi, 2399 h, failed", outcome: incomplete}
      - {$more: "90 C, 700 psi, 2400 h, slit", outcome: pass}
      - {$count: 0, $ductile: 0, $more: "90/80 C, 700 psi, 2000 h, slit", no-doubtful-slit: incomplete at 1}
      - {$more: "80 C, 835 psi, 877 h, slit", no-slit-elsewhere: incomplete at 1}
      - {$more: "70 C, 800 psi, 2609.6 h, slit", no-slit-elsewhere: incomplete at 1}
      - {$more: "70 C, 800 psi, 2609.7 h, slit", no-slit-elsewhere: pass}

  - name: substantiation by a validated 140 F HDB
    check: tr3.substantiation
    claim: {method: validated_140f}
    others:
      - {check: tr3.validation, hdb: $hdb psi, temperature: $rating}
      - {check: $rated, hdb: 1000 psi, temperature: 140 F}
    specimens: [*line_at_140f, *line, "6 x 90 C, 690 psi, $hours h, running"]
    usually: {$rating: 140 F, $rated: d2837.hdb, $hours: 3800, $hdb: 1000, $at: 40 C, $lths: 1250}
    cases:
      - {validated-140f: pass at 1 of 1, hdb-140f: pass at 1 of 1}
      - {$rated: "-", hdb-140f: advice at 0, outcome: pass}
      - {$hours: 3799, validated-140f: incomplete at 0}
      - {$rating: 73 F, validated-140f: incomplete}
      - {$hdb: 800, high-enough-140f: pass at 800 psi of 800 psi}
      - {$hdb: 630, high-enough-140f: incomplete}
      - {$hdb: 630, $at: 23 C, high-enough-140f: pass of 625 psi}

  - name: a slit at 73 °F beside a validation at 140 °F
    check: tr3.substantiation
    claim: {method: validated_140f}
    others: [{check: tr3.validation, hdb: 1000 psi, temperature: 140 F, method: rpm}]
    specimens: [*line_at_140f, "6 x 90 C, 600/500 psi, 200/600 h, slit; 6 x 80 C, 600 psi, 90000 h, running", $more]
    cases:
      - {$more: "-", outcome: pass}
      - {$more: "23 C, 1500 psi, 5000 h, slit", outcome: incomplete}

  - name: substantiation by the rate process method
    check: tr3.substantiation
    claim: {method: rpm}
    specimens: [*line, "6 x 90 C, 600/500 psi, 200/600 h, slit; 6 x 80 C, 600 psi, 3000 h, running", $more]
    usually: {$at: 23 C, $lths: 1600}
    cases:
      - {$more: "-", rpm-log-average: pass of 1247.753 h, rpm-no-early-slit: pass, rpm-no-doubtful-slit: pass, outcome: pass}
      - {$more: "80 C, 600 psi, 1247 h, slit", rpm-no-early-slit: fail at 1}
      - {$lths: 1606, $more: "80 C, 600 psi, 1252.07961905 h, slit", outcome: pass}
      - {$more: "9 x 80 C, 600 psi, 1 h, running", outcome: pass}
      - {$more: "80 C, 600 psi, 1247 h, failed", rpm-no-doubtful-slit: incomplete at 1}
      - {$more: "70 C, 600 psi, 100 h, slit", rpm-no-early-slit: fail at 1}
      - {$more: "70 C, 620 psi, 100 h, slit; 2 x 70 C, 640 psi, 0.1 h, running", rpm-no-hidden-slit: incomplete at 1}
      - {$more: "70 C, 600 psi, 100 h, slit; 7 x 68.6 C, 600 psi, 0.1 h, running", rpm-no-hidden-slit: incomplete at 1}
      - {$more: "80 C, 576 psi, 100 h, slit; 20 x 80 C, 560 psi, 0.1 h, running", rpm-no-hidden-slit: incomplete at 1}
      - {$more: "70 C, 624 psi, 100 h, slit; 2 x 70 C, 640 psi, 0.1 h, running", rpm-no-hidden-slit: incomplete at 1}
      - {$lths: 1606, $more: "80 C, 600 psi, 1252.07961905 h, slit; 20 x 80 C, 623/645 psi, 0.1 h, running", rpm-no-hidden-slit: pass}
      - {$more: "67 C, 300 psi, 100 h, slit", no-slit-elsewhere: incomplete at 1}
      - {$more: "68 C, 300 psi, 100 h, slit", outcome: pass}

  - name: a slit at condition III in another series
    check: tr3.substantiation
    claim: {method: rpm, series: a}
    specimens:
      - *line
      - 6 x 90 C, 600/500 psi, 200/600 h, slit, series a; 6 x 80 C, 600 psi, 3000 h, running, series a
      - 80 C, $stress psi, $hours h, slit, series b
    usually: {$at: 23 C, $lths: 1606, $hours: 1000}
    cases:
      - {$stress: 600, $hours: 1252.07961905, outcome: pass}
      - {$stress: 576, rpm-no-doubtful-slit: incomplete}
      - {$stress: 624, rpm-no-doubtful-slit: incomplete}
      - {$stress: 625, outcome: pass}

  - name: slit failures before 10,000 h
    check: tr3.brittle_hdb
    claim: {hdb: $hdb psi, temperature: 140 F}
    specimens: [*line_at_140f, $slits]
    usually: {$hdb: 800}
    cases:
      - {$slits: "4 x 80 C, 800/700/600 psi, 20000/40000/90000 h, slit; 4 x 60 C, 900/800 psi, 100000/200000 h, slit",
         =ductile_lths_psi: 1000, category: pass at 800 psi, outcome: pass}
      - {$slits: "4 x 80 C, 800/700/600 psi, 20000/40000/90000 h, slit; 4 x 60 C, 1000/900 psi, 400000/900000 h, slit",
         $hdb: 1000, category: pass at 1000 psi}
      - {$slits: "4 x 80 C, 800/700 psi, 20000/40000 h, slit; 4 x 60 C, 900/800 psi, 100000/200000 h, slit",
         matrix: incomplete, =hdb_psi: "-"}

  - name: the published slit failures
    check: tr3.brittle_hdb
    claim: {hdb: 800 psi, temperature: 140 F, series: $series}
    specimens: [*line_at_140f, *published, $more]
    cases:
      - {$series: "-", $more: "-", =brittle_lths_psi: 105.28896, has-category: fail, no-slit-left-out: pass}
      - {$series: a, $more: "60 C, 1100 psi, 3000 h, ductile, series a", no-slit-left-out: incomplete at 29}

  - name: interpolation
    check: tr3.interpolated_hdb
    claim: {hdb: 1250 psi, temperature: $rating, scope: $scope}
    others:
      - {check: tr3.validation, hdb: 1600 psi, temperature: 23 C}
      - {check: tr3.validation, hdb: 1000 psi, temperature: 140 F}
      - {check: d2837.hdb, hdb: 1600 psi, temperature: $cooler}
      - {check: d2837.hdb, hdb: $hdb psi, temperature: 140 F, scope: $hotter}
    specimens: [*line, *line_at_140f, "6 x 90 C, 735 psi, 3800 h, running", $more]
    usually: {$at: 23 C, $lths: 1600, $rating: 38 C, $scope: validated, $cooler: 73 F, $hotter: validated,
              $hdb: 1000, $more: "-"}
    cases:
      - {=lths_psi: 1339.558, bracketed: pass at 2 of 2, ends-validated: pass at 1 of 1, outcome: pass}
      - {no-slit-between: pass, ends-in-full: pass at 1000 psi of 1000 psi}
      - {$hdb: 800, ends-in-full: advice at 800 psi, =lths_psi: 1252.744, outcome: pass}
      - {$hdb: 630, category: fail}
      - {$lths: 1610, =lths_psi: 1345.217}
      - {$scope: regression, $more: "21 C, 900 psi, 500 h, slit", bracketed: incomplete}
      - {$scope: regression, $more: "62 C, 900 psi, 500 h, slit", bracketed: incomplete}
      # These read as 23 °C and 60 °C once a running specimen joins them to a line's bath.
      - {$scope: regression, $more: "25.5 C, 1500 psi, 500 h, slit; 24 C, 1400 psi, 50 h, running", no-slit-between: incomplete at 1}
      - {$scope: regression, $more: "57.5 C, 900 psi, 500 h, slit; 59 C, 900 psi, 50 h, running", no-slit-between: incomplete at 1}
      - {$scope: regression, $more: "62.1/20.9 C, 900 psi, 500 h, slit", no-slit-between: pass}
      - {$scope: regression, $more: "40 x 24.9 C, 1400 psi, 50 h, running", =lths_psi: 1339.558}
      - {$scope: regression, $more: "38 C, 1000 psi, 9999 h, slit", no-slit-between: incomplete at 1}
      - {$scope: regression, $more: "38 C, 1000 psi, 10000 h, slit", no-slit-between: pass}
      - {$cooler: 25 C, ends-validated: pass}
      - {$hotter: regression, ends-validated: incomplete at 0}
      - {$hotter: regression, $scope: regression, outcome: pass}
      - {$rating: 55 C, category: fail}
      - {$rating: 60 C, bracketed: incomplete at 1}
      - {$rating: 23 C, bracketed: incomplete at 1}
      - {$more: "60 C, 1070 psi, 9000 h, slit", bracketed: incomplete}
      - {$more: "23 C, 2380 psi, 100 h, ductile", bracketed: incomplete}
      # This point brings the LCL to 85 % of the LTHS.
      - {$more: "23 C, 2373.407441716 psi, 100 h, ductile", bracketed: pass}

  - name: the design factor
    check: tr3.design_factor
    claim: {factor: $factor}
    material: {pent: $pent}
    others:
      - {check: tr3.validation, hdb: $hdb psi, temperature: 73 F}
      - {check: tr3.validation, hdb: 1000 psi, temperature: 140 F}
      - {check: d2837.hdb, hdb: $hdb psi, temperature: 73 F, scope: $scope}
      - {check: $rated, hdb: 1000 psi, temperature: 140 F}
      - {check: tr3.substantiation, method: validated_140f}
    specimens: [*line, *line_at_140f, "6 x 90 C, 735 psi, 3800 h, running", $more]
    usually: {$at: 23 C, $lths: 1600, $hdb: 1600, $factor: 0.63, $pent: 500 h, $scope: validated,
              $rated: d2837.hdb, $more: "-"}
    cases:
      - {validated-hdb: pass at 1 of 1, substantiated: pass at 1 of 1, lcl-ratio: pass,
         pent: pass at 500 h of 500 h, =hds_psi: 1000, outcome: pass}
      - {$factor: 0.5, $pent: "-", $rated: "-", =hds_psi: 800, outcome: pass}
      - {$factor: 0.6, outcome: error}
      - {$scope: regression, validated-hdb: incomplete at 0}
      - {$rated: "-", substantiated: incomplete at 0}
      - {$pent: 499 h, pent: fail}
      - {$pent: "-", pent: incomplete}
      - {$pent: ">500 h", outcome: pass}
      - {$pent: ">499 h", pent: incomplete}
      - {$hdb: 1250, $more: "23 C, 2279.2627 psi, 100 h, ductile", lcl-ratio: pass at 90 % of 90 %, =hds_psi: 800}
      - {$hdb: 1250, $more: "23 C, 2280 psi, 100 h, ductile", lcl-ratio: fail}

  - name: preferred numbers
    check: tr3.design_factor
    claim: {factor: 0.5}
    others:
      - {check: tr3.validation, hdb: $hdb psi, temperature: 23 C, method: rpm}
      - {check: d2837.hdb, hdb: $hdb psi, temperature: 23 C}
    specimens: [*line, "6 x 90 C, 600/500 psi, 200/600 h, slit; 6 x 80 C, 600 psi, 90000 h, running"]
    usually: {$at: 23 C, $lths: 2500}
    columns: [$hdb, $hds]
    rows: [[379, "-"], [380, 200], [500, 250], [630, 315], [800, 400], [1000, 500], [1250, 630], [2000, 1000], [2500, 1250]]
    cases:
      - {=hds_psi: $hds}

  - name: the file's line
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens: [*line, "6 x 80 C, 825 psi, 200 h, running", $more]
    usually: {$at: 23 C, $more: "-"}
    cases:
      - {$lths: 1530, line-category: pass at 1600 psi of 1600 psi, outcome: pass}
      - {$lths: 1529, line-category: fail at 1250 psi}
      - {$lths: 150, line-category: fail at 0 psi}
      - {$lths: 1600, $more: "23 C, 2400 psi, 100 h, ductile", file-line-suitable: incomplete}

  - name: a line that is short of points
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens:
      - 2 x 23 C, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, ductile, stress x $lths
      - 6 x 80 C, 825 psi, 200 h, running
    cases:
      - {$lths: 1530, line-so-far: pass at 1600 psi of 1600 psi}
      - {$lths: 1529, line-so-far: advice, outcome: pass}

  - name: the lots of a listing
    check: tr3.listing
    claim: {hdb: $hdb psi, temperature: 73 F, grade: $grade}
    component: $component
    others:
      - {check: tr3.validation, hdb: $validated psi, temperature: 73 F}
      - {check: d2837.hdb, hdb: $rated psi, temperature: 73 F, scope: $scope}
    specimens:
      - 6 x 90 C, 735 psi, 70 h, running
      - 23 C, 1.061208 psi, $top h, ductile, stress x $a, lot A
      - 2 x 23 C, 1.08243216 psi, 6250 h, ductile, stress x $a, lot A
      - 3 x 23 C, 1.1040808032 psi, 3125 h, ductile, stress x $a, lot A
      - 6 x 23 C, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, ductile, stress x $a, lot A
      - 23 C, 1.1040808032 psi, 3125 h, ductile, stress x 1600, lot B
      - 9 x 23 C, 1.21899441999475713024 psi, 97.65625 h, ductile, stress x 1600, lot B
      - 23 C, 1.1040808032 psi, $long h, ductile, stress x $c, lot $third
      - $short x 23 C, 1.21899441999475713024 psi, 97.65625 h, ductile, stress x $c, lot $third
      - $more
    usually: {$hdb: 1600, $grade: standard, $validated: 1600, $rated: 1600, $scope: validated, $component: pipe,
              $a: 1600, $c: 1600, $top: 12500, $long: 3125, $short: 9, $third: C, $more: "-"}
    cases:
      - {=lots: 3, =lowest_lths_psi: 1600, lots: pass at 3 of 3, full-lots: pass at 1 of 1, all-points: pass,
         full-lot-category: pass, short-lot-category: pass, no-early-slit: pass, validated-hdb: pass at 1 of 1,
         validated: n/a, outcome: pass}
      - {$short: 8, lots: incomplete at 2, =lots: 2}
      - {$long: 2000, $c: 1620, lots: pass}
      - {$long: 1999, $c: 1620, lots: incomplete at 2}
      - {$third: b, lots: incomplete at 2}
      - {$third: "Lot B.", lots: incomplete at 2}
      - {$third: LotB, lots: incomplete at 2}
      - {$third: LOT_B, lots: incomplete at 2}
      - {$third: "No. B", lots: incomplete at 2}
      - {$third: unknown, lots: incomplete at 2}
      - {$top: 10000, full-lots: incomplete at 0}
      - {$a: 1530, full-lot-category: pass at 1530 psi of 1530 psi, =lowest_lths_psi: 1530}
      - {$a: 1529.9, full-lot-category: fail}
      - {$c: 1530, short-lot-category: pass at 1530 psi of 1530 psi}
      - {$c: 1529.9, short-lot-category: incomplete, outcome: incomplete}
      - {$more: "23 C, 1500 psi, 100 h, ductile, lot C", short-lot-category: incomplete at 0 psi}
      - {$more: "23 C, 2374 psi, 100 h, ductile, lot A", full-lot-category: fail at 0 psi}
      # A fourth lot is short of E-2, and weak.
      - {$more: "3 x 23 C, 1.1040808032/1.21899441999475713024 psi, 3125/97.65625 h, ductile, stress x 1500, lot D",
         lots: pass at 3, all-points: incomplete}
      - {$more: "23 C, 1710 psi, 9999 h, slit", no-early-slit: incomplete at 1}
      - {$more: "23 C, 1710 psi, 9999 h, failed, lot B", no-early-slit: incomplete at 1}
      - {$rated: 1250, validated-hdb: incomplete at 0}
      - {$scope: regression, validated-hdb: incomplete at 0}
      - {$component: joint, pipe: incomplete}

  - name: an experimental grade
    check: tr3.listing
    claim: {hdb: 1600 psi, temperature: 73 F, grade: experimental}
    others: [{check: tr3.validation, hdb: $validated psi, temperature: 73 F}]
    specimens:
      - 6 x 90 C, 735 psi, 70 h, running
      - 23 C, 1.1040808032 psi, 3125 h, ductile, stress x $lths, lot A
      - $short x 23 C, 1.21899441999475713024 psi, 97.65625 h, ductile, stress x $lths, lot A
    usually: {$validated: 1600, $lths: 1600, $short: 9}
    cases:
      - {lots: pass at 1 of 1, full-lots: n/a, validated: pass at 1 of 1, validated-hdb: n/a, outcome: pass}
      - {$lths: 1530, all-points: pass at 1530 psi of 1530 psi, outcome: pass}
      - {$short: 8, lots: incomplete at 0, all-points: n/a}
      - {$validated: 1250, validated: incomplete at 0}

excused_mutants:
  "tr3.*lcl-ratio: at_least 90 % to over": Only data tuned to nine digits give a ratio of exactly the limit.
  "tr3.average_so_far: at_least * to over": It chooses the average that is shown, and no verdict.
  "tr3.grades: row 1 full_lots 0 to -1": Under 1 the rule does not apply, so it shapes a plan, and no verdict.
  "tr3.interpolated_hdb/no-slit-between: at_* to *": A slit at exactly the tolerance is at that end, and takes its line away.
