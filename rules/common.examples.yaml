# Synthetic data. The conventions are shown through the checks that use them.
format: 1
examples:
  - name: at a temperature
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens: ["6 x $at, $stress, 200 h, running"]
    usually: {$at: 80 C, $stress: 825 psi}
    cases:
      - {$at: 78 C, outcome: pass}
      - {$at: 77.9 C, outcome: incomplete}
      - {$at: 82 C, outcome: pass}
      - {$at: 82.1 C, outcome: incomplete}
      - {$stress: 824.5 psi, outcome: pass}
      - {$stress: 824.49 psi, outcome: incomplete}
      - {$stress: 5.685 MPa, outcome: pass}
      - {$stress: 5.684 MPa, outcome: incomplete}

  - name: test temperatures
    check: iso9080.extrapolation
    claim: {temperature: 50 C, life: 1 h, edition: 2012}
    specimens: ["$readings, 600 psi, 100 h, running"]
    cases:
      - {$readings: 59/59/59/60.9/60.9 C, specimen-count: pass at 5}
      - {$readings: 59/59/59/61/61 C, specimen-count: incomplete at 3}
      - {$readings: 58/59/60/61/62 C, specimen-count: pass at 5}
      - {$readings: 58/59/60/61/62.1 C, specimen-count: incomplete at 4}

  - name: 193 F is 90 C
    check: iso9080.extrapolation
    claim: {temperature: $service, life: 1 h, edition: 2012}
    specimens: ["5 x 193 F, 600 psi, 100 h, running"]
    cases:
      - {$service: 50 C, =ke: 50}
      - {$service: 50.1 C, =ke: 30}

  - name: stress levels
    check: d3350.chlorine
    claim: {category: CC3}
    specimens: ["90 C, $stresses psi, 7400 h, running, medium chlorinated"]
    cases:
      - {$stresses: 500/500/500/500/500/520, specimen-count: pass at 6}
      - {$stresses: 500/500/500/500/500/520.1, specimen-count: incomplete at 5}
      - {$stresses: 500/507/514/521/528/540, specimen-count: pass at 6}
      - {$stresses: 500/507/514/521/528/540.1, specimen-count: incomplete at 5}

  - name: exclusions
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    specimens: ["6 x 80 C, 825 psi, 200 h, running; 80 C, 825 psi, $hours h, $status, excluded $why", $more]
    usually: {$hours: 50, $more: "-", $why: leak at the end cap, $status: failed}
    cases:
      - {$status: slit, outcome: incomplete}
      - {$status: mixed, outcome: incomplete}
      - {$status: ductile, outcome: incomplete}
      - {$status: slit, $hours: 200, outcome: pass}
      - {$status: stopped, outcome: pass}
      - {outcome: pass}
      - {$more: "80 C, 825 psi, 300 h, failed", outcome: incomplete}
      - {$more: "80 C, 825 psi, 300 h, failed", $why: "leak, cause test", outcome: pass}
      - {$why: leak, outcome: incomplete}
      - {$why: "leak, cause test", outcome: pass}
      - {$why: "leak at the end cap, cause pipe", outcome: incomplete}
      - {$why: "bath fault, cause test", $status: slit, outcome: incomplete}
      - {$why: cracked beside the end cap, outcome: incomplete}
      - {$why: leaking fittings, outcome: pass}
      - {$why: over capacity, outcome: incomplete}

  - name: an HDB in another unit
    check: tr3.validation
    claim: {hdb: $hdb, temperature: 60 C}
    specimens: ["6 x 90 C, 690 psi, 3800 h, running"]
    cases:
      - {$hdb: 6.9 MPa, =required_stress_psi: 690, outcome: pass}
      # 1000 psi is 6.894757 MPa, and 0.5 % of that is 0.034474 MPa.
      - {$hdb: 6.9292 MPa, outcome: pass}
      - {$hdb: 6.9293 MPa, outcome: error}
      - {$hdb: 68.603 bar, outcome: pass}
      - {$hdb: 68.602 bar, outcome: error}
      - {$hdb: 1001 psi, outcome: error}

  - name: only pipe rates a compound
    check: tr3.validation
    claim: {hdb: 1600 psi, temperature: 73 F}
    component: $component
    cases:
      - {$component: pipe, pipe: pass}
      - {$component: joint, pipe: incomplete}

excused_mutants:
  "common.level_width: *": Only a rule that names no manifold reads it, and every built-in rule names one.
