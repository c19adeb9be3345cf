# Synthetic data. 7400 h at 450 psi and 90 °C is 456,670.9 h at 988 psi and 23 °C by JP 916's equations.
format: 1
examples:
  - name: the projection
    check: mode3.projection
    claim: {temperature: 23 C, stress: 988 psi, life: $life}
    specimens: ["$count x 90 C, 450 psi, 7400 h, $status, medium chlorinated", $more]
    usually: {$life: 50 years, $count: 3, $status: slit, $more: "-"}
    cases:
      - {condition-size: pass at 3 of 3, life: pass at 456670.9 h, no-short-slit: pass, outcome: pass}
      - {$life: 456671 h, life: fail}
      - {$life: 456671 h, $status: running, life-so-far: incomplete}
      - {$count: 2, condition-size: incomplete at 2}
      - {$status: ductile, condition-size: incomplete at 0}
      - {$more: "90 C, 700 psi, 10 h, ductile, medium chlorinated; 3 x 90 C, 450 psi, 10 h, slit", outcome: pass}
      - {$more: "90 C, 450 psi, 10 h, ductile, medium chlorinated", no-ductile-failure-in-service: fail at 1}
      - {$more: "23 C, 988 psi, 9000 h, ductile", no-ductile-failure-in-service: fail at 1}
      - {$more: "3 x 80 C, 450 psi, 7400 h, slit, medium chlorinated", life: fail}
      - {$more: "80 C, 450 psi, 7400 h, slit, medium chlorinated", no-short-slit: incomplete at 1}

  - name: tested at the service condition
    check: mode3.projection
    claim: {temperature: 90 C, stress: 450 psi, life: 7400 h}
    specimens: ["3 x 90 C, $stress psi, $hours h, $status, medium chlorinated", $more]
    usually: {$stress: 450, $hours: 7400, $more: "-"}
    cases:
      - {$status: slit, life: pass at 7400 h of 7400 h}
      - {$status: running, life-so-far: pass at 7400 h of 7400 h}
      - {$status: running, $stress: 500, $more: "90 C, 450 psi, 7400 h, slit, medium chlorinated", no-short-slit: pass}

  - name: a test that is long and cool enough
    check: mode3.projection
    claim: {temperature: 23 C, stress: 100 psi, life: 50 years}
    specimens: ["3 x $at C, 450 psi, $hours h, slit, medium chlorinated"]
    cases:
      - {$at: 95, $hours: 1000, long-enough: pass at 1000 h of 1000 h, outcome: pass}
      - {$at: 95, $hours: 999, long-enough: incomplete at 999 h}
      - {$at: 96, $hours: 1000, long-enough: incomplete}
