# Synthetic data. The lines have no scatter, so their strengths are exact.
format: 1
data:
  line: &line
    - 23 C, 1.061208 psi, 12500 h, ductile, stress x $lths
    - 2 x 23 C, 1.08243216 psi, 6250 h, ductile, stress x $lths
    - 3 x 23 C, 1.1040808032 psi, 3125 h, ductile, stress x $lths
    - 6 x 23 C, 1.14868566764928/1.21899441999475713024 psi, 781.25/97.65625 h, ductile, stress x $lths

examples:
  - name: designation and cell class
    check: declared.material
    material: {designation: $code, cell_class: $class}
    usually: {$code: PE4710, $class: PE445574C}
    cases:
      - {cell: pass at 7 of 7, hds-by-cell: pass at 1000 psi of 1000 psi, hds-shown: n/a, outcome: pass}
      - {$class: PE345574C, cell: fail at 3 of 4}
      - {$class: PE445564C, cell: fail at 6 of 7}
      - {$class: PE411174C, outcome: pass}
      - {$class: PE445573C, hds-by-cell: fail at 800 psi of 1000 psi}
      - {$class: PE445572C, $code: pe 4706, hds-by-cell: pass at 630 psi of 600 psi}
      - {$class: PE445571C, $code: PE4706, hds-by-cell: fail at 500 psi}
      - {$class: PE445575C, hds-by-cell: n/a}
      - {$class: PE345574C, $code: PE3608 / PE4710, outcome: fail}
      - {$class: PE111111C, $code: Premium HDPE, outcome: pass}

  - name: the PENT of each cell
    check: declared.material
    material: {designation: $code, cell_class: $class, pent: $pent h}
    usually: {$code: "-", $class: "-"}
    columns: [$cell, $least, $short, $whole, $named]
    rows:
      - [4, 10, 9.9, PE445544C, PE4410]
      - [5, 30, 29.9, PE445554C, PE4510]
      - [6, 100, 99.9, PE445564C, PE4610]
      - [7, 500, 499.9, PE445574C, PE4710]
    cases:
      - {$class: $whole, $pent: $least, pent: pass at $least h of $least h}
      - {$class: $whole, $pent: $short, pent: fail}
      - {$code: $named, $pent: $short, pent: fail}
      - {$code: $named, $pent: ">$least", pent: pass}
      - {$code: $named, $pent: ">$short", pent: n/a, outcome: pass}

  - name: the HDB of each cell
    check: declared.material
    material: {cell_class: $class}
    specimens: [*line]
    columns: [$class, $hdb, $lowest, $under]
    rows:
      - [PE445571C, 800, 760, 759]
      - [PE445572C, 1000, 960, 959]
      - [PE445573C, 1250, 1200, 1199]
      - [PE445574C, 1600, 1530, 1529]
    cases:
      - {$lths: $lowest, hdb-by-line: pass at $hdb psi of $hdb psi}
      - {$lths: $under, hdb-by-line: fail}

  - name: the designation and the line
    check: declared.material
    material: {designation: $code}
    component: $component
    specimens: [*line, $more]
    usually: {$code: PE4710, $lths: 1600, $more: "-", $component: pipe}
    cases:
      - {hds-by-line: pass at 1000 psi of 1000 psi, file-line-suitable: pass}
      - {$lths: 1529, hds-by-line: fail at 800 psi}
      - {$lths: 100, hds-by-line: fail at 0 psi}
      - {$lths: 1529, $code: PE2708, outcome: pass}
      - {$lths: 1529, $component: joint, outcome: pass}
      - {$more: "23 C, 2400 psi, 100 h, ductile", file-line-suitable: incomplete}

  - name: a designation that the claims show
    check: declared.material
    material: {designation: $code, cell_class: PE445574C}
    others:
      - {check: tr3.validation, hdb: 1600 psi, temperature: 73 F}
      - {check: d2837.hdb, hdb: 1600 psi, temperature: 73 F}
      - {check: tr3.design_factor, factor: 0.5}
    specimens: [*line, "6 x 80 C, 825 psi, 200 h, running"]
    usually: {$lths: 1600}
    cases:
      - {$code: PE3608, hds-shown: pass at 800 psi of 800 psi}
      - {$code: PE4710, hds-shown: advice, outcome: pass}

  - name: an ISO designation
    check: declared.mrs
    material: {designation: $code}
    others: [{check: $claimed, mrs: $mrs MPa}]
    specimens:
      - $long x 20/60 C, 1.1040808032 MPa, 13687.5 h, ductile, stress x $lpl
      - 26 x 20/60 C, 1.1716593810022656 MPa, 1710.9375 h, ductile, stress x $lpl
    usually: {$long: 4, $claimed: iso9080.mrs, $mrs: $least}
    columns: [$code, $least, $short]
    rows:
      - [PE100, 10, 9.99]
      - [PE 80, 8, 7.99]
    cases:
      - {$lpl: $least, mrs: pass at $least MPa of $least MPa, mrs-shown: pass at $least MPa of $least MPa}
      - {$lpl: $least, $mrs: 6.3, mrs-shown: advice}
      - {$lpl: $short, $claimed: "-", mrs: fail}
      - {$lpl: $short, $long: 3, outcome: pass}
