format: 1
examples:
  - name: lot release
    check: company.lot_release
    claim: {stress: 800 psi}
    specimens: ["3 x 80 C, 800 psi, $hours h, running", $more]
    usually: {$hours: 100, $more: "-"}
    cases:
      - {log-average: pass at 100 h of 100 h, no-early-slit: pass, outcome: pass}
      - {$hours: 99.9, log-average: incomplete}
      - {$more: "80 C, 800 psi, 99 h, slit", no-early-slit: fail at 1}
      - {$more: "80 C, 800 psi, 100 h, slit", no-early-slit: pass}
