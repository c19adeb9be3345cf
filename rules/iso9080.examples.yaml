# Synthetic data. Fitted figures are from statsmodels.
format: 1
data:
  # Thirty failures at each of two temperatures. With $k at 1, the LPL is 10.7248 MPa.
  ductile: &ductile
    - 2 x 20 C, 12/12/12 MPa, 7200/9000/11250 h, ductile, stress x $k
    - 2 x 20 C, 12.3/12.3/12.3/12.8/12.8/12.8 MPa, 2400/3000/3750/480/600/750 h, ductile, stress x $k
    - 2 x 20 C, 13.4/13.4/13.4/14/14/14 MPa, 80/100/125/16/20/25 h, ductile, stress x $k
    - 2 x $warm, 7.2/7.2/7.2 MPa, 7200/9000/11250 h, ductile, stress x $k
    - 2 x $warm, 7.42/7.42/7.42/7.78/7.78/7.78 MPa, 2400/3000/3750/480/600/750 h, ductile, stress x $k
    - 2 x $warm, 8.22/8.22/8.22/8.66/8.66/8.66 MPa, 80/100/125/16/20/25 h, ductile, stress x $k

examples:
  - name: Table 2 of 1992
    check: iso9080.extrapolation
    claim: {temperature: $service C, life: $years years}
    specimens: ["5 x 60 C, 600 psi, 8760 h, running"]
    columns: [$at, $beyond, $years, $next]
    rows:
      - [50, 49.9, 1, 3]
      - [45, 44.9, 3, 5]
      - [40, 39.9, 5, 9]
      - [35, 34.9, 9, 16]
      - [30, 29.9, 16, 28]
      - [25, 24.9, 28, 50]
      - [20, 19.9, 50, "-"]
    cases:
      - {$service: $at, time-limit: pass at $years years of $years years, =ke: $years}
      - {$service: $beyond, =ke: $next}

  - name: the factors of 2012
    check: iso9080.extrapolation
    claim: {temperature: $service C, life: $years years, edition: 2012}
    specimens: ["5 x 80 C, 600 psi, 8760 h, running"]
    columns: [$at, $short, $years, $before]
    rows:
      - [80, 80.1, 1, "-"]
      - [70, 70.1, 2.5, 1]
      - [65, 65.1, 4, 2.5]
      - [60, 60.1, 6, 4]
      - [55, 55.1, 12, 6]
      - [50, 50.1, 18, 12]
      - [45, 45.1, 30, 18]
      - [40, 40.1, 50, 30]
      - [30, 30.1, 100, 50]
    cases:
      - {$service: $at, time-limit-2012: pass at $years years of $years years}
      - {$service: $short, =ke: $before, outcome: incomplete}

  - name: the time limit
    check: iso9080.extrapolation
    claim: {temperature: $service, life: $life, edition: $edition}
    specimens: ["$count x 60 C, 600 psi, $hours h, running", $more]
    usually: {$service: 20 C, $life: 50 years, $edition: 1992, $count: 5, $hours: 8760, $more: "-"}
    cases:
      - {specimen-count: pass at 5 of 5, temperature-gap: pass, one-year: pass at 8760 h of 8760 h}
      - {$count: 4, specimen-count: incomplete at 4}
      - {$count: 30, $more: "30 x 20/80 C, 600 psi, 10 h, ductile", programme-1992: pass at 3 of 3}
      - {$count: 29, $more: "30 x 20/80 C, 600 psi, 10 h, ductile", programme-1992: advice at 2, outcome: pass}
      - {$hours: 8759, time-limit: incomplete at 8759 h, one-year: advice, =ke: 1}
      - {$hours: 8759, $edition: 2012, time-limit-2012: incomplete at 437950 h}
      - {$service: 19 C, temperature-gap: incomplete}
      - {$service: 60 C, $life: 1 year, one-year: n/a, outcome: pass}
      - {$service: 60.1 C, $life: 1 h, temperature-gap: incomplete}
      - {$more: "9 x 60 C, 900 psi, 10 h, ductile; 5 x 40 C, 900 psi, 9000 h, running", =t_max_hours: 8760, =ke: 50}

  - name: the classes
    check: iso9080.mrs
    claim: {mrs: $mrs MPa}
    specimens: [*ductile]
    usually: {$warm: 60 C}
    columns: [$mrs, $just, $short]
    rows:
      - [3.15, 0.293711804, 0.2936824]
      - [4, 0.372967370, 0.3729300]
      - [5, 0.466209212, 0.4661625]
      - [6.3, 0.587423607, 0.5873647]
      - [8, 0.745934739, 0.7458600]
      - [10, 0.932418424, 0.9323250]
      - [11.2, 1.044308635, 1.0442040]
      - [12.5, 1.165523030, 1.1654062]
      - [14, 1.305385793, 1.3052550]
      - [16, 1.491869478, 1.4917200]
    cases:
      - {$k: $just, class: pass at $mrs MPa of $mrs MPa, no-deciding-specimen: advice}
      - {$k: $short, class: fail}

  - name: an LPL that is exactly a class
    check: iso9080.mrs
    claim: {mrs: 3.15 MPa}
    # No scatter: each halving of time from 50 years adds 2 % of stress.
    specimens:
      - 4 x 20/60 C, 1.1040808032 MPa, 13687.5 h, ductile, stress x $lpl
      - 26 x 20/60 C, 1.1716593810022656 MPa, 1710.9375 h, ductile, stress x $lpl
    cases:
      - {$lpl: 3.15, =mrs_mpa: 3.15}
      - {$lpl: 10, =mrs_mpa: 10}
      - {$lpl: 3.1, =mrs_mpa: "-", class: fail}

  - name: the regression
    check: iso9080.mrs
    claim: {mrs: 10 MPa, series: $series}
    specimens: [*ductile, $more]
    usually: {$k: 1, $warm: 60 C, $more: "-", $series: "-"}
    cases:
      - {=lpl_mpa: 10.7248, temperatures: pass at 2 of 2, room-temperature: pass at 1 of 1, stray-slits-are-late: pass,
         no-slit-left-out: pass,
         branch-fit: pass, lack-of-fit: pass at 0.4090591, no-deciding-specimen: pass, knee: pass, outcome: pass}
      - {$warm: 40 C, time-limit-2012: incomplete, =mrs_mpa: "-", outcome: incomplete}
      # The p of c3 is 0.0455, and then 0.0529.
      - {$more: "60 C, 8.66 MPa, 1600 h, ductile", =lpl_mpa: 10.46172}
      - {$more: "60 C, 8.66 MPa, 3000 h, ductile", =lpl_mpa: 10.24393}
      - {$more: "3 x 60 C, 6.8 MPa, 80746.06 h, ductile", lack-of-fit: pass at 0.05 of 0.05}
      - {$more: "3 x 60 C, 6.8 MPa, 80800 h, ductile", lack-of-fit: advice}
      - {$more: "20 C, 9 MPa, 10 h, ductile; 20 C, 9 MPa, 5000 h, running; 80 C, 9 MPa, 50 h, ductile", =lpl_mpa: 10.7248}
      - {$more: "80 C, 4 MPa, 500 h, slit", observations: incomplete at 1 of 30}
      - {$more: "60 C, 7.78 MPa, 600 h, failed", outcome: pass}
      - {$more: "60 C, 6 MPa, 8760 h, slit", =lpl_mpa: 10.7248, outcome: pass}
      - {$more: "60 C, 6 MPa, 8759 h, slit", stray-slits-are-late: incomplete at 1}
      - {$more: "80 C, 5.6 MPa, 600 h, ductile", holds-with-all: pass at 10 MPa of 10 MPa}
      - {$more: "9 x 23 C, 9 MPa, 600 h, ductile", holds-with-all: incomplete, =lpl_mpa: 10.7248}
      - {$more: "111 C, 1 MPa, 20 h, slit", outcome: pass}
      - {$more: "110 C, 1 MPa, 20 h, slit", outcome: incomplete}
      - {$more: "112.1 C, 1 MPa, 20 h, slit; 110.5/109/109/109 C, 1 MPa, 20 h, running", outcome: pass}
      - {$more: "112 C, 1 MPa, 20 h, slit; 110.5/109/109/109 C, 1 MPa, 20 h, running", outcome: incomplete}
      - {$more: "60 C, 7 MPa, 500 h, slit, series b; 60 C, 8 MPa, 500 h, ductile, series a", $series: a,
         no-slit-left-out: incomplete at 1}

  - name: observations
    check: iso9080.mrs
    claim: {mrs: 10 MPa}
    specimens:
      - 24 x 20 C, 13 MPa, 500 h, ductile; 20 C, 14 MPa, $short h, ductile; 20 C, 12 MPa, $unfailed h, running
      - 20 C, 12 MPa, $long/8000/8000/$longest h, ductile
    usually: {$short: 10.1, $unfailed: 1000.1, $long: 7000.1, $longest: 9000.1}
    cases:
      - {observations: pass at 30 of 30, temperatures: incomplete at 1}
      - {observations: pass at 4 of 4}
      - {observations: pass at 1 of 1}
      - {$short: 10, observations: incomplete at 29}
      - {$unfailed: 1000, observations: incomplete at 29}
      - {$long: 7000, observations: incomplete at 3 of 4}
      - {$longest: 9000, observations: incomplete at 0 of 1}

  - name: a slit branch
    check: iso9080.mrs
    claim: {mrs: 5 MPa}
    specimens:
      - *ductile
      - 26 x 80 C, 2.8 MPa, 2000 h, running; 4 x 80 C, 2.8 MPa, 9500 h, running
      - 5 x 80 C, 5.4/5.7/6 MPa, 1800/400/90 h, ductile
      - 60 C, 5 MPa, 4800/5400/6000/6600/7500 h, slit; 60 C, 6 MPa, 2400/2700/3000/3300/3750 h, slit
      - $hot
    usually: {$k: 1, $warm: 60 C}
    cases:
      - {$hot: "80 C, 3 MPa, 3200/3600/4000/4400/5000 h, slit; 80 C, 4 MPa, 960/1080/1200/1320/1500 h, slit",
         stray-slits-are-late: pass, =lpl_mpa: 6.053631, =mrs_mpa: 5, outcome: pass}
      - {$hot: "9 x 80 C, 3 MPa, 4000 h, slit", stray-slits-are-late: incomplete at 19}
      - {$hot: "5 x 80 C, 3 MPa, 4000 h, slit; 5 x 60 C, 5 MPa, 6000 h, slit", stray-slits-are-late: pass}
      - {$hot: "4 x 80 C, 3 MPa, 4000 h, slit; 10 x 60 C, 5 MPa, 6000 h, slit", stray-slits-are-late: incomplete at 24}
      - {$hot: "10 x 80 C, 3 MPa, 4000 h, slit; 5 x 60 C, 5/6 MPa, 100/90000 h, slit", branch-fit: incomplete, =lpl_mpa: "-"}

  - name: a knee that the labels do not show
    check: iso9080.mrs
    claim: {mrs: 4 MPa}
    specimens:
      - 80 C, 8/7.5/7/6.29548/5.8/5.4/5 MPa, 20/70/270/2200/3000/4000/5400 h, $status
      - 80 C, 8/7.5/7/6.29548/5.8/5.4/5 MPa, $twins h, $status
    usually: {$status: ductile, $twins: 77.9686/272.8901/1052.5761/8576.546/11695.29/15593.72/21051.522}
    cases:
      # The knee's p is 0.04999 (0.0501 with 49 or 51 candidates), and then 0.0501.
      - {knee: advice at yes of no}
      - {$twins: &wider 78.0204/273.0714/1053.2754/8582.244/11703.06/15604.08/21065.508, knee: pass}
      # Of the six or eight below the knee, those short of 4380 h are early.
      - {$status: failed, inferred-slits: incomplete, stray-slits-are-late: pass}
      - {$status: failed, $twins: *wider, inferred-slits: pass}

  - name: an upturn is no knee
    check: iso9080.mrs
    claim: {mrs: 4 MPa}
    specimens: ["2 x 80 C, 8/7/6/5.8/5.6/5.4 MPa, 20/30/45/200/900/4000 h, failed"]
    cases:
      - {inferred-slits: pass}

  - name: survivors with little load
    check: iso9080.mrs
    claim: {mrs: 4 MPa}
    # The line gives 8 MPa at 2000 h, and 6.4 MPa at 20,000 h.
    specimens: ["14 x 60 C, 10/8 MPa, 200/2000 h, ductile; 60 C, $stress MPa, $hours h, running", $more]
    usually: {$more: "-"}
    cases:
      - {$stress: 6.8, $hours: 1500, loaded: pass, observations: incomplete at 29 of 30}
      - {$stress: 6.79, $hours: 1500, loaded: advice at 1, observations: incomplete at 28 of 30}
      - {$stress: 5.4401, $hours: 20000, loaded: pass, observations: incomplete at 1 of 4}
      - {$stress: 5.4399, $hours: 20000, loaded: advice, observations: incomplete at 0 of 4}
      - {$stress: 6.79, $hours: 1500, $more: "60 C, 1 MPa, 10 h, ductile", loaded: advice}
      - {$stress: 1, $hours: 1000, loaded: pass}

  - name: survivors with little load give no t_max
    check: iso9080.mrs
    claim: {mrs: 10 MPa}
    specimens: [*ductile, "5 x 50 C, $stress MPa, 24334 h, running"]
    usually: {$k: 1, $warm: 50 C}
    cases:
      - {$stress: 6.2, time-limit-2012: pass}
      - {$stress: 2, time-limit-2012: incomplete}

  - name: the slope of failures with no mode
    check: iso9080.mrs
    claim: {mrs: 4 MPa}
    # 1.25 to the power 15 is 28.421709.
    specimens: ["26 x 80 C, 10 MPa, 400 h, $status; 4 x 80 C, $stress MPa, $hours h, $status"]
    usually: {$status: failed, $stress: 8}
    cases:
      - {$hours: 11368.684, inferred-ductile: pass at -15 of -15}
      - {$hours: 11368, inferred-ductile: incomplete}
      - {$hours: 11368, $status: ductile, inferred-ductile: n/a}
      - {$hours: 11368, $stress: 10, inferred-ductile: incomplete}

  - name: slits above a clear bath
    check: iso9080.mrs
    claim: {mrs: 10 MPa}
    specimens:
      - *ductile
      - 26 x $hot, 4 MPa, 500 h, slit; 4 x $hot, 4 MPa, 9500 h, running
      - $more
    usually: {$k: 1, $warm: 60 C, $hot: 80 C, $more: "-"}
    cases:
      - {stray-slits-are-late: pass, no-cleared-slit: advice at 26, =lpl_mpa: 10.7248, outcome: pass}
      - {$hot: 40 C, stray-slits-are-late: incomplete at 26, no-cleared-slit: pass}
      - {$warm: 55 C, stray-slits-are-late: incomplete at 26}
      - {$warm: 55 C, $more: "5 x 55 C, 7 MPa, 14600 h, running", stray-slits-are-late: pass}
      - {$warm: 55 C, $more: "5 x 55 C, 7 MPa, 14599 h, running", stray-slits-are-late: incomplete}
      - {$more: "60 C, 6 MPa, 9000 h, slit", stray-slits-are-late: incomplete at 26}
      - {$more: "60 C, 9 MPa, 5 h, slit", stray-slits-are-late: incomplete at 26}

  - name: another series
    check: iso9080.mrs
    claim: {mrs: 10 MPa, series: a}
    specimens:
      - 2 x 20 C, 12/12/12/12.3/12.3/12.3/12.8/12.8/12.8 MPa, 7200/9000/11250/2400/3000/3750/480/600/750 h, ductile, series a
      - 2 x 20 C, 13.4/13.4/13.4/14/14/14 MPa, 80/100/125/16/20/25 h, ductile, series a
      - 2 x 60 C, 7.2/7.2/7.2/7.42/7.42/7.42/7.78/7.78/7.78 MPa, 7200/9000/11250/2400/3000/3750/480/600/750 h, ductile, series a
      - 2 x 60 C, 8.22/8.22/8.22/8.66/8.66/8.66 MPa, 80/100/125/16/20/25 h, ductile, series a
      - $more
    cases:
      - {$more: "20 C, 12.8 MPa, 600 h, ductile", all-series: pass at 10 MPa of 10 MPa, outcome: pass}
      - {$more: "20 C, 12.8 MPa, 600 h, failed", no-slit-left-out: pass, all-series: pass, outcome: pass}
      # With these nine in the fit, the LPL is 5.91 MPa.
      - {$more: "9 x 20 C, 11 MPa, 600 h, ductile", all-series: incomplete at 5 MPa, =lpl_mpa: 10.7248}
      - {$more: "9 x 23 C, 9 MPa, 600 h, ductile", all-series: incomplete}
      - {$more: "20 C, 9 MPa, 10 h, ductile; 20 C, 9 MPa, 5000 h, running", all-series: n/a, outcome: pass}
      - {$more: "80 C, 4 MPa, 500 h, failed", no-slit-left-out: incomplete at 1}

  - name: the temperatures
    check: iso9080.mrs
    claim: {mrs: 10 MPa}
    specimens:
      - 15 x $room/$other C, 11.5 MPa, 9500 h, running
      - $count x $room/$other C, 12 MPa, 1700 h, ductile; $room/$other C, 11.5 MPa, 9500 h, running
    usually: {$room: 20, $other: 60, $count: 15}
    cases:
      - {failures: pass at 15 of 15, temperatures: pass, branch-fit: incomplete}
      - {$count: 14, failures: incomplete at 14, temperatures: incomplete at 0}
      - {$other: 30, temperatures-apart: pass at 10 K of 10 K}
      - {$other: 29, temperatures-apart: incomplete at 9 K}
      - {$other: 23, temperatures-apart: incomplete at 3 K}
      - {$room: 18, room-temperature: pass}
      - {$room: 17, room-temperature: incomplete at 0}
      - {$room: 25, room-temperature: pass}
      - {$room: 26, room-temperature: incomplete}

excused_mutants:
  "iso9080.*: at_most ductile_slope to under": No data give a slope of exactly the limit.
  "iso9080.unloaded_in: at_least to over": No data lie exactly on a share of a fitted stress.
  "iso9080.mrs/cleared_stray: over * to at_least": A bath that is clear has no slit at its own temperature.
  "iso9080.distribution: row * aim *": It shapes plans, and no verdict.
  "iso9080.branch_gives_a_limit/lack-of-fit: at_least 0.05 to over": It is advice, and no data give a p of exactly the level.
  "iso9080.is_knee: under * to at_most": No data give a p of exactly the level.
  "iso9080.model_of: over * to at_least": No data give a p of exactly the level.
  "iso9080.extrapolation/one-year: over 1 to 2": No factor of 1992 lies between 1 and 3.
  "iso9080.class_is_reached: over 0 MPa to 1 MPa": No class lies between 0 and 1 MPa.
  "iso9080.slits_in/inferred: under * to at_most": The joint is one of 50 stresses inside the range, and no specimen's own but by chance.
  "iso9080.temperatures_suffice/temperatures-apart: over 1 to *": With one complete temperature, the rule on their number blocks the claim in the same way.
