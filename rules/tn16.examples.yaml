# Synthetic data, but for the published example. Figures are from TN-16 or from statsmodels.
format: 1
data:
  # The example of PPI TN-16/2008, section 4.0.
  published: &published
    - 80 C, 600 psi, 30/32/23/19/27/22 h, slit
    - 80 C, 300 psi, 280/222/198/379/194/243 h, slit
    - 80 C, 175 psi, 728/1413/1485/985/1548/996 h, slit
    - 60 C, 600 psi, 207/163/390/547/416/130 h, slit
    - 60 C, 300 psi, 3472/3198/2672/3936/2790 h, slit

examples:
  - name: Table I
    check: tn16.matrix
    specimens:
      - 3 x 90 C, 500/550/$third psi, 10 h, slit
      - 3 x $t2, 600/450 psi, 50 h, slit
      - $last x $t3, 600 psi, 90 h, slit
      - $more
    usually: {$third: 605, $t2: 80 C, $t3: 70 C, $last: 3, $more: "-"}
    cases:
      - {matrix: pass at 0 of 0, outcome: pass}
      - {$last: 2, matrix: incomplete at 1}
      - {$last: 0, matrix: incomplete at 3}
      - {$third: 604.9, matrix: incomplete at 3}
      - {$t3: 71 C, matrix: incomplete at 3}
      # Specimens that have not failed move no slit to another test temperature.
      - {$t3: 71 C, $more: "6 x 69.5 C, 600 psi, 1 h, running", matrix: incomplete at 3}
      - {$more: "6 x 71.5 C, 600 psi, 1 h, running", outcome: pass}

  - name: Table II
    check: tn16.matrix
    specimens:
      - 4 x 80 C, 500/550/605 psi, 10 h, slit
      - 4 x $t2, 600 psi, 200 h, slit
      - $last x $t2, 450 psi, 600 h, slit
    usually: {$t2: 60 C, $last: 4}
    cases:
      - {matrix: pass at 0}
      - {$last: 3, matrix: incomplete at 1}
      - {$last: 0, matrix: incomplete at 4}
      - {$t2: 61 C, outcome: incomplete}

  - name: what rules the method out
    check: tn16.matrix
    claim: {series: $series}
    specimens: [*published, $more]
    usually: {$series: "-"}
    cases:
      - {$more: "-", component: pass, hottest: pass, hottest-other-series: pass, no-mixed-failure: pass,
         no-ductile-below-slits: pass, slits-occur: pass, not-overstressed: pass, known-modes: pass, outcome: pass}
      - {$more: "95 C, 300 psi, 30 h, slit", hottest: pass}
      - {$more: "96 C, 300 psi, 30 h, slit", hottest: fail at 1}
      - {$more: "96 C, 300 psi, 30 h, slit, series b; 80 C, 300 psi, 250 h, slit, series a", $series: a,
         hottest: pass, hottest-other-series: incomplete at 1}
      - {$more: "80 C, 450 psi, 60 h, mixed", no-mixed-failure: fail at 1}
      - {$more: "60 C, 600 psi, 80 h, ductile", not-overstressed: advice at 7, matrix: incomplete at 4}
      - {$more: "60 C, 300 psi, 80 h, ductile", no-ductile-below-slits: fail at 1}
      - {$more: "70 C, 300 psi, 80 h, ductile; 3 x 70 C, 450 psi, 200 h, slit", no-ductile-below-slits: fail}
      - {$more: "70 C, 300 psi, 80 h, ductile; 2 x 70 C, 450 psi, 200 h, slit", outcome: pass}
      - {$more: "80 C, 800 psi, 3/5 h, ductile; 80 C, 800 psi, 12 h, slit", outcome: pass}
      # Cooler specimens pull the test temperature down, and hide no slit.
      - {$more: "96 C, 300 psi, 30 h, slit; 5 x 94.5 C, 300 psi, 30 h, running", hottest: fail at 1}
      - {$more: "97.1/95.5 C, 300 psi, 30 h, slit; 5 x 94 C, 300 psi, 30 h, slit", hottest: fail at 1}
      - {$more: "97/95.5 C, 300 psi, 30 h, slit; 5 x 94 C, 300 psi, 30 h, slit", hottest: pass}
      - {$more: "95 C, 300 psi, 30 h, slit; 5 x 96.5 C, 300 psi, 30 h, running", hottest: fail at 1}
      - {$more: "80 C, 950 psi, 2 h, ductile", not-overstressed: advice at 1, outcome: pass}
      - {$more: "80 C, 450 psi, 60 h, failed", known-modes: incomplete at 1}

  - name: a mechanical fitting
    check: tn16.matrix
    component: mechanical_fitting
    specimens: [*published]
    cases:
      - {component: fail}

  - name: the published projection
    check: tn16.projection
    claim: {temperature: 20 C, stress: 300 psi, life: $life, series: $series}
    specimens: [*published, $more]
    usually: {$life: 50 years, $more: "-", $series: "-"}
    cases:
      - {lower-limit: pass at 575700 h, =a: -16.24066, =b: 9342.219, =c: -1120.407, =mean_hours: 1446354,
         stress-coefficient: pass, lack-of-fit: pass at 0.5688984, full-matrix: pass at 0, one-series: pass at 1}
      - {$life: 575700 h, lower-limit: pass}
      - {$life: 575701 h, lower-limit: fail}
      - {$more: "60 C, 175 psi, 6274.622 h, slit", lack-of-fit: pass at 0.05 of 0.05}
      - {$more: "60 C, 175 psi, 6270 h, slit", lack-of-fit: advice}
      - {$more: "60 C, 300 psi, 400 h, slit, series indented", one-series: incomplete at 2, =a: "-"}
      - {$more: "60 C, 300 psi, 400 h, failed", known-modes: incomplete, =a: "-"}

  - name: few points
    check: tn16.projection
    claim: {temperature: 60 C, stress: 300 psi, life: 1 h}
    specimens: ["80 C, 600 psi, 25 h, slit; $cool, 600 psi, 250 h, slit", $more]
    usually: {$cool: 60 C, $more: "80 C, 300 psi, 240/260 h, slit"}
    cases:
      - {point-count: pass at 4 of 4, temperature-span: pass at 20 K of 20 K, solvable: pass,
         full-matrix: advice, outcome: pass}
      - {$more: "80 C, 300 psi, 240 h, slit", point-count: incomplete at 3}
      - {$cool: 61 C, temperature-span: incomplete at 19 K, =a: "-"}
      - {$more: "80 C, 600 psi, 24/26 h, slit", solvable: incomplete, =a: "-"}
      - {$more: "80 C, 300 psi, 25/25 h, slit", stress-coefficient: fail at 0 of 0, =lower_hours: "-"}
      - {$more: "80 C, 300 psi, 10/12 h, slit", stress-coefficient: fail}

  - name: heat that does no harm
    check: tn16.projection
    claim: {temperature: 80 C, stress: 300 psi, life: 1 h}
    specimens: ["80 C, 600/300 psi, 10/1000 h, slit; 2 x 60 C, 450 psi, $hours h, slit"]
    cases:
      - {$hours: 70, heat-shortens-life: pass}
      - {$hours: 67.6199738622, heat-shortens-life: incomplete}
      - {$hours: 60, heat-shortens-life: incomplete}

  - name: a matrix one short
    check: tn16.projection
    claim: {temperature: 60 C, stress: 300 psi, life: 1 h}
    specimens: ["4 x 80 C, 600/450/300 psi, 25/60/250 h, slit; 4 x 60 C, 600 psi, 250 h, slit; 3 x 60 C, 450 psi, 700 h, slit"]
    cases:
      - {full-matrix: advice at 1 of 0}

  - name: a lower limit that is exactly the life
    check: tn16.projection
    claim: {temperature: 60 C, stress: 300 psi, life: 1000 h}
    specimens: ["2 x 80 C, 600 psi, 10 h, slit; 2 x 60 C, 600/300 psi, 100/1000 h, slit"]
    cases:
      - {lower-limit: pass at 1000 h of 1000 h}

  - name: nothing slits
    check: tn16.matrix
    specimens: ["6 x 90 C, 600 psi, 9000 h, running"]
    cases:
      - {slits-occur: advice, outcome: incomplete}

  - name: within what was tested
    check: tn16.projection
    claim: {temperature: $at, stress: $stress psi, life: 5 h}
    specimens: ["2 x 80 C, 600 psi, 10 h, slit; 2 x 60 C, 600/300 psi, 100/1000 h, slit", $more]
    usually: {$at: 80 C, $stress: 600, $more: "-"}
    cases:
      - {within-tested-stress: pass at 600 psi of 600 psi, within-tested-temperature: pass at 80 C of 80 C,
         no-ductile-failure-in-service: pass, outcome: pass}
      - {$stress: 600.1, within-tested-stress: incomplete}
      - {$at: 80.1 C, $stress: 500, within-tested-temperature: incomplete}
      - {$at: 80.1 C, $stress: 500, $more: "81.5 C, 600 psi, 1 h, running", within-tested-temperature: incomplete}
      - {$more: "61.5 C, 600 psi, 1 h, running", outcome: pass}
      - {$more: "80 C, 600 psi, 4.9 h, ductile, series b", no-ductile-failure-in-service: fail at 1}
      - {$more: "80 C, 600 psi, 5 h, ductile", no-ductile-failure-in-service: pass}
      - {$more: "80 C, 600.1 psi, 4.9 h, ductile", no-ductile-failure-in-service: pass}
      # 10 K take 673.7 psi to 599.9 psi, and 673.9 psi to 600.1 psi.
      - {$more: "70 C, 673.7 psi, 14 h, ductile", no-ductile-failure-in-service: fail}
      - {$more: "70 C, 673.9 psi, 14 h, ductile", no-ductile-failure-in-service: pass}

  - name: lots that differ
    check: tn16.projection
    claim: {temperature: 60 C, stress: 300 psi, life: $life h}
    specimens:
      - 30 x 80/60/60 C, 600/600/300 psi, 10/100/1000 h, slit, lot a
      - 80/60/60 C, 600/600/300 psi, 5/50/500 h, slit, lot b
    cases:
      - {$life: 500, weakest-lot: pass at 500 h of 500 h, outcome: pass}
      - {$life: 501, weakest-lot: incomplete, lower-limit: pass}

excused_mutants:
  "tn16.projection_reported/lack-of-fit: at_least * to over": It is advice, and no data give a p of exactly the level.
  "tn16.lies_below_slits: over * to at_least": An overstressed condition is no level of slits, so it never lies below itself.
