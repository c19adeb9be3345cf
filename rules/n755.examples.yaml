# Synthetic designs. The cells are those of Table 3021-1, as Krishnaswamy and Shim print it.
format: 1
examples:
  - name: the cells
    check: n755.design
    material: {cell_class: PE445474C}
    claim: {temperature: $temperature, duration: $duration years, stress: $stress}
    usually: {$temperature: $f F, $duration: $years, $stress: $psi psi}
    columns: [$c, $f, $years, $mpa, $psi]
    rows:
      - [21.1, 70, 10, 5.79, 840]
      - [21.1, 70, 20, 5.79, 840]
      - [21.1, 70, 30, 5.65, 820]
      - [21.1, 70, 40, 5.65, 820]
      - [21.1, 70, 50, 5.52, 800]
      - [40, 104, 10, 4.27, 620]
      - [40, 104, 20, 4.27, 620]
      - [40, 104, 30, 4.27, 620]
      - [40, 104, 40, 4.27, 620]
      - [40, 104, 50, 4.27, 620]
      - [48.9, 120, 10, 3.59, 520]
      - [60, 140, 10, 2.96, 430]
    cases:
      - {stress: pass at $psi psi of $psi psi, =table_years: $years, outcome: pass}
      - {$temperature: $c C, $stress: $mpa MPa, stress: pass at $mpa MPa of $mpa MPa, =allowable_psi: $psi}
      - {$stress: $psi.1 psi, stress: fail}

  - name: no interpolation
    check: n755.design
    material: {cell_class: PE445474C}
    claim: {temperature: $temperature, duration: $years years, stress: 400 psi}
    usually: {$temperature: 60 F, $years: 10}
    cases:
      - {$temperature: 70.1 F, =allowable_psi: 620}
      - {$temperature: 21.11 C, =allowable_psi: 620}
      - {$temperature: 104.1 F, =allowable_psi: 520}
      - {$temperature: 40.01 C, =allowable_psi: 520}
      - {$temperature: 120.1 F, =allowable_psi: 430}
      - {$temperature: 48.91 C, =allowable_psi: 430}
      - {$years: 20.1, =allowable_psi: 820}
      - {$years: 40.1, =allowable_psi: 800}
      - {$temperature: 120 F, $years: 10.1, cell: fail}
      - {$temperature: 140 F, $years: 10.1, cell: fail}
      - {$temperature: 140 F, cell: pass, temperature: pass at 60 C of 60 C}
      - {$temperature: 140.1 F, temperature: fail}
      - {$years: 50, duration: pass at 50 years of 50 years}
      - {$years: 50.1, duration: fail}

  - name: the draft revision
    check: n755.design
    material: {cell_class: PE445474C}
    claim: {temperature: $temperature, duration: 50 years, stress: $stress, edition: rev1-draft}
    usually: {$temperature: 60 C}
    cases:
      - {$stress: 500 psi, draft-stress: pass at 500 psi of 500 psi, outcome: pass}
      - {$stress: 3.45 MPa, draft-stress: pass of 3.45 MPa}
      - {$stress: 501 psi, draft-stress: fail, draft-stress-cooler: n/a}
      - {$temperature: 59.9 C, $stress: 500 psi, draft-stress-cooler: pass at 500 psi of 500 psi}
      - {$temperature: 59.9 C, $stress: 501 psi, draft-stress-cooler: incomplete, outcome: incomplete}

  - name: flaws and material
    check: n755.design
    material: {cell_class: $class, pent: $pent}
    claim: {temperature: 70 F, duration: 50 years, stress: 500 psi, wall: $wall, flaw_depth: $flaw, diameter: $diameter}
    usually: {$class: PE445474C, $pent: "-", $wall: 0.7 in, $flaw: "-", $diameter: "-"}
    cases:
      - {flaw: n/a, pent: n/a, cell-class-stated: pass, cell-class-digit: pass at 7 of 7,
         cell-class-specified: pass at 0 of 0, cell-class-by-hdb: pass, cell-class-hdb: pass,
         cell-class-colour: pass, outcome: pass}
      - {$flaw: 0.07 in, flaw: pass at 10 % of 10 %}
      - {$flaw: 0.0701 in, flaw: fail}
      - {$flaw: 0.01 in, $wall: "-", flaw: incomplete}
      - {$pent: 500 h, pent: pass at 500 h of 500 h, appendix-pent: advice, outcome: pass}
      - {$pent: 499 h, pent: fail}
      - {$pent: 2000 h, appendix-pent: pass at 2000 h of 2000 h}
      - {$class: "-", cell-class-stated: incomplete}
      - {$class: PE556674C, outcome: pass}
      - {$class: PE645474C, cell-class-specified: incomplete at 1}
      - {$class: PE465474C, cell-class-specified: incomplete at 1}
      - {$class: PE448994C, cell-class-specified: incomplete at 3}
      - {$pent: '>500 h', pent: pass, appendix-pent: n/a}
      - {$pent: '>499 h', pent: n/a, outcome: pass}
      - {$diameter: 12 in, large-diameter: pass at 12 in of 12 in}
      - {$diameter: 305 mm, large-diameter: advice, outcome: pass}
      - {$class: PE345474C, cell-class-digit: fail at 3 of 4}
      - {$class: PE435474C, cell-class-digit: fail at 3 of 4}
      - {$class: PE444474C, cell-class-digit: fail at 4 of 5}
      - {$class: PE445374C, cell-class-digit: fail at 3 of 4}
      - {$class: PE445464C, cell-class-digit: fail at 6 of 7}
      - {$class: PE745474C, cell-class-specified: incomplete at 1}
      - {$class: PE475474C, cell-class-specified: incomplete at 1}
      - {$class: PE447474C, cell-class-specified: incomplete at 1}
      - {$class: PE445774C, cell-class-specified: incomplete at 1}
      - {$class: PE445484C, cell-class-specified: incomplete at 1}
      - {$class: PE445475C, cell-class-by-hdb: incomplete, outcome: incomplete}
      - {$class: PE445476C, outcome: incomplete}
      - {$class: PE445473C, cell-class-hdb: fail}
      - {$class: PE445477C, cell-class-hdb: fail}
      - {$class: PE445474E, cell-class-colour: fail}

excused_mutants:
  "n755.temperatures_rev0: row 4 * to 141 F": The rule on temperature has already refused anything hotter.
