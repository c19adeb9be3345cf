# The words that laboratories use. Case, accents, spaces and punctuation are ignored.
# A word with two meanings (S, R, pass, OK) is left out on purpose, so that it is refused.

headings:
  id:
    [id, specimen, specimen id, specimen no, specimen number, specimen name, specimen ref, sample,
     spec id, spec no, pipe id, pipe no, pipe number, campione, provino, prov, monster,
     sample id, sample no, sample number, sample name, test piece, test id, test no, test number,
     "no", nr, number, "#", probe, probe nr, probennummer, eprouvette, echantillon, probeta, muestra]
  temperature:
    [temperature, temp, t, test temperature, test temp, bath temperature, bath temp, water temp,
     water temperature, actual temp, actual temperature, avg temp, average temperature, tank temp,
     tank temperature, prueftemperatur, badtemperatur, temperatura di prova, temperatuur, temperatura de ensayo, temperatur, pruftemperatur, temperatura, temperature d'essai]
  stress:
    [stress, hoop stress, hoop, test stress, actual stress, applied stress, circumferential stress,
     hoop stress σ, stress σ, test hoop stress, calculated hoop stress, fiber stress, fibre stress,
     wall stress, stress level, σh, prufspannung, contrainte de paroi, contrainte circonferentielle,
     tension circunferencial, tensao, spanning, ring stress, sustained stress, s, σ, sigma, esfuerzo, tensione,
     sforzo, ringspanning, spannung, umfangsspannung, vergleichsspannung, contrainte, tension]
  pressure:
    [pressure, test pressure, internal pressure, gauge pressure, press, p, druck, prufdruck,
     pression, presion, pressione, pressao, druk, tryck, pression d'essai, actual pressure,
     hydrostatic pressure, innendruck, sustained pressure, applied pressure]
  od:
    [od, outside diameter, outer diameter, external diameter, outside dia, mean od, average od,
     avg od, mean outside diameter, average outside diameter, diameter, dia, d, dem,
     outside ø, ø, od avg, diametre, diametro esterno, buitendiameter, pipe od, pipe diameter, diametro exterior, durchmesser, aussendurchmesser, diametre exterieur]
  wall:
    [wall, wall thickness, thickness, min wall, minimum wall, wall min, min wall thickness,
     minimum wall thickness, wall thickness min, tmin, mindestwanddicke, espessura, wanddikte,
     wall thk, min wall thk, thk, wandstarke, spessore, wt, t, e, emin, wanddicke, epaisseur, espesor]
  dr: [dr, sdr, dimension ratio]
  hours:
    [time, t, failure time, fail time, time to failure, time to fail, time to rupture, rupture time,
     ttf, tf, test time, time on test, elapsed, elapsed time, duration, test duration, run time,
     running time, time under test, exposure time, time to burst, burst time, life, lifetime,
     total time, actual time, failed after, time at failure, laufzeit, prufzeit, versagenszeit, dauer,
     temps a la rupture, duree d'essai, duracion, durata, tijd, tid, zeit bis zum bruch, bruchzeit, temps de rupture, tiempo de falla, tiempo de rotura, tempo,
     zeit, standzeit, prufdauer, temps, duree, tiempo]
  status:
    [status, test status, state, result, test result, outcome, mode, failure mode, fail mode,
     mode of failure, failure type, type of failure, failure, fracture type, fail type,
     results, fracture, type of fracture, rupture type, nature of failure, specimen status, bruchbild,
     resultat, etat, resultado, tipo de rotura, modo de fallo, tipo di rottura, esito, stato,
     break type, fracture mode, versagensart, ergebnis, type de rupture, statut, estado, bruchart,
     mode de rupture, tipo de falla]
  series: [series, test series, serie, reihe]
  lot: [lot, lot no, lot number, lot id, batch, batch no, batch number, charge, lote]
  started:
    [started, start, start date, start time, start date time, date started, time started,
     started at, start of test, date on test, test start, date on, on test date, beginn, debut]
  ended:
    [ended, end, end date, end time, end date time, date ended, test end, stop date, stop time,
     ended at, stop, stopped at, failed at, end of test, date off test, date time of failure,
     finish, finished, date off, failure date, date failed, date of failure, ende, fin]
  medium: [medium, test medium, environment, test environment, fluid, test fluid, prufmedium]
  excluded:
    [excluded, exclude, exclusion, excluded reason, exclusion reason, reason excluded,
     reason for exclusion, ausgeschlossen, exclu]

# Headings that carry their own unit.
headings_with_units:
  hours:
    h: [hours, hour, hrs, hr, h, hours on test, hours to failure, hrs to failure, test hours,
        hrs on test, actual hours,
        hours to fail, hours elapsed, hours run, failure hours, elapsed hours, total hours, stunden, heures, horas]
    days: [days, days on test, days to failure]
  temperature:
    C: [°C, celsius, deg c]
    F: [fahrenheit, deg f]

# Columns that are left unread without a warning.
ignored_headings:
  [note, notes, comment, comments, remark, remarks, operator, technician, station, bath, tank,
   channel, bemerkung, bemerkungen, remarques]

units:
  C: [deg c, degrees c, degree c, oc]
  F: [deg f, degrees f, degree f, of]
  psi: [lb/in2, lbf/in2, p.s.i.]
  MPa: [MN/m2]
  kPa: [kPag]
  min: [minuten, minutos]
  days: [tage, jours, dias]
  h: [std, stunden, heures, horas, decimal hours, "hhh:mm", "hhhh:mm", "hhh:mm:ss", "hhhh:mm:ss",
      "hours:minutes", "h:min", "h:mm", "hh:mm", "h:mm:ss", "hh:mm:ss"]

status:
  ductile:
    [ductile, d, duct, ductile failure, failed ductile, ductile rupture, ballooning,
     balloon, ductile balloon, parrot beak, duktilbruch, ductiel,
     duc, ductile d, ductile burst, ductile fracture, ductile break, fail ductile, ballooned, zahbruch,
     verformungsbruch, rupture ductile, duttile, duktil, zah, ductil]
  slit:
    [slit, b, brittle, brittle failure, failed brittle, slit failure, failed slit, brittle like,
     brittle slit, slit brittle, sproede, bros,
     brit, brittle b, brittle crack, brittle fracture, brittle break,
     fail brittle, fail slit, sprodbruch, rupture fragile, scg, slow crack growth, sprod, sprode, fragile, fragil]
  mixed: [mixed, mixed mode, mixed failure, ductile brittle, brittle ductile, ductile slit, d/b, gemischt, mixte,
          mischbruch, mixta]
  failed: [failed, fail, failure, f, burst, leak, leaked, rupture, ruptured, bruch, pinhole, weep,
           broken, break, leakage, leaking, gebrochen, undicht, rompu, fuite, rotura, rottura,
           failed unknown, failed mode unknown, unknown mode]
  running:
    [running, still running, on test, still on test, under test, in test, in progress, ongoing,
     testing, test running, running no failure, laeuft, laufend, lauft noch, en curso, in corso,
     active, in process, still on, test continuing, under pressure, not yet failed, in prufung,
     en ensayo, continuing, lauft, en cours]
  stopped:
    [stopped, nf, no failure, no fail, not failed, did not fail, non failure, unfailed, survived,
     suspended, terminated, discontinued, removed, off test, taken off test, censored, run out,
     none, non failed, withdrawn, aborted, removed unfailed, no rupture, no burst, ohne bruch,
     pas de rupture, sans rupture, sin rotura, nessuna rottura, geen breuk,
     nof, dnf, test stopped, stopped no failure, removed without failure, pulled, taken off,
     interrupted, intact, no break, no leak, unbroken, non rompu, sin fallo, kein bruch, abgebrochen, arrete]

medium:
  water: [water, plain water, tap water, h2o, water in water, water in air, water/water, water/air, wasser, eau, agua]
  chlorinated: [chlorinated, chlorinated water, chlorine, cl2]

# What stands for an empty cell, outside the id column.
blank: [n/a, na, none, nil, nan, "null"]
not_excluded: ["no", "n", "false", "0", included, include, not excluded, valid, ok, nein, non,
               falsch, faux, falso, f, nee, nej, nei, nao, nie, keep, retained, not applicable, "0.0"]
excluded: ["yes", "y", x, "1", ja, si]

# The first words of a row that is not a specimen.
note_rows: [note, notes, nb, remark, remarks, comment, comments, legend, source, hinweis, anmerkung]
summary_rows:
  [mean value, requirement, required, gepruft, confidential,
   total, totals, sum, count, average, avg, mean, log average, log avg, geometric mean, median, min,
   max, minimum, maximum, std dev, standard deviation, tested by, checked by, approved by, prepared by,
   operator, technician, reviewed by, laboratory, end, signed, signature, date, printed, exported, generated, page, end of report, mittelwert]

# Status words that say nothing alone, but may stand beside a column that does.
neutral_status: [pass, passed, ok, complete, completed, finished, done, ended]

# Words that make a heading mean something else, as in "Remaining hours" and "Inside diameter".
other_meanings:
  [remaining, required, requirement, planned, target, specified, conditioning, log, abs, absolute,
   inner, inside]
# Words of a column that holds what really happened. With a unit, it may not be left unread.
actual_words: [actual, measured, failed, failure, endurance]
# Units that pipecert lacks. A mapped column that names one is refused.
other_units: [ksi, psia, bara, kgf/cm2, kg/cm2, atm, pa, weeks, wochen, months, "mm:ss", cm, m]
