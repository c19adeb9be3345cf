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
  cause: [cause, exclusion cause]
  downtime:
    [downtime, time down, outage, stillstand, outage time, interruption time, lost time, stillstandszeit, ausfallzeit,
     unterbrechungszeit, temps d'arret, tiempo de parada, 停机时间, 中断时间]

# Put new names here. They are used only where the names above leave a gap, so that a file that was
# already read, and the certificates that carry it, keep their meaning.
more_headings:
  id: [编号, 序号, 试样, 样品, 试样编号, 样品编号, 试样号, 样品号, 试件编号, 編號, 試樣編號, 樣品編號]
  temperature:
    [oven temp, oven temperature, 温度, 试验温度, 测试温度, 实验温度, 水温, 水浴温度, 溫度, 試驗溫度, 測試溫度]
  stress:
    [hoop str, circ stress, 应力, 环应力, 环向应力, 试验应力, 试验环应力, 静液压应力, 應力, 環應力, 環向應力]
  pressure:
    [test press, test pres, pres, int press, int pressure, internal press, gauge press, gage pressure,
     hydro press, hydro pressure, hydrostatic press, applied press, actual press, water pressure,
     压力, 试验压力, 测试压力, 内压, 静液压, 壓力, 試驗壓力, 內壓]
  od: [外径, 平均外径, 外徑, 平均外徑]
  wall: [壁厚, 最小壁厚]
  dr: [标准尺寸比, 尺寸比]
  hours:
    [time to break, 时间, 试验时间, 测试时间, 破坏时间, 失效时间, 破裂时间, 持续时间, 试验时长, 時間,
     試驗時間, 測試時間, 破壞時間, 失效時間]
  status:
    [状态, 结果, 试验结果, 试验状态, 测试结果, 破坏形式, 破坏类型, 破坏模式, 破坏方式, 失效模式, 失效形式,
     失效类型, 狀態, 結果, 試驗結果, 破壞形式, 破壞類型, 破壞模式]
  series: [系列]
  lot: [批号, 批次, 批號]
  started: [date in, startdatum, date de debut, fecha de inicio, 开始, 开始时间, 开始日期, 起始时间, 開始, 開始時間, 開始日期]
  ended: [date out, enddatum, date de fin, fecha de fin, 结束, 结束时间, 结束日期, 终止时间, 結束, 結束時間, 結束日期]
  medium: [介质, 试验介质, 介質, 試驗介質]
  excluded: [剔除, 剔除原因, 排除, 排除原因]

# Under Start or End, these are the two halves of one moment.
moment_parts: [date, time, day, clock, time of day, datum, zeit, uhrzeit, heure, fecha, hora, 日期, 时间, 時間]
# These give the time of day of a start, of an end, or of whichever date stands to their left.
clock_headings:
  started: [time on, time in, on time]
  ended: [time off, time out, off time, time ended, time stopped, time failed, time of failure]
  either: [time, time of day, clock, uhrzeit, zeit, heure, hora, ora, 时刻, 时间]
# These give the pressure cycles of a cyclic test. They are read only in a table that needs them.
cycle_headings:
  [cycles, cycles to failure, cycles to fail, cycles at failure, failure cycles, number of cycles,
   no of cycles, cycle count, pressure cycles, total cycles, cycles run, cycles on test, n cycles,
   cycles n, life cycles, time cycles, lastwechsel, lastspiele, zyklen, nombre de cycles, ciclos,
   cicli, 循环次数, 循環次數]
# With one of these in its heading, an end is the date of a failure.
failure_dates: [failure, failed, fail]
# Over a units row, an unknown heading gives the hours or the temperature only if it has no other words.
plain_words:
  [time, times, duration, period, life, temp, temperature, test, tested, testing, result, results,
   actual, measured, recorded, elapsed, total, run, running, failure, fail, failed, rupture, burst,
   break, fracture, to, on, of, at, in, until, under, the, pressure, load, bath, water, tank, oven,
   specimen, sample, pipe, condition, conditions, standzeit, zeit, bis, zum, bruch, endurance]
# Over "Time" or "Temperature", these make it another one.
qualifiers:
  [minimum, min, maximum, max, room, ambient, air, limit, spec, specification, expected,
   estimated, predicted, calculated, design, service, soak, ramp, pressurisation, pressurization]
# A heading with one of these may count the specimens of a group, and so may one of the second list.
count_words:
  ["n", qty, quantity, count, pcs, pieces, specimens, samples, replicates, anzahl, stuck, 数量, 试样数,
   试样数量, 样品数量, 數量]
id_or_count: ["no", nr, number, "#"]

# Headings that carry their own unit.
headings_with_units:
  hours:
    h: [hours, hour, hrs, hr, h, hours on test, hours to failure, hrs to failure, test hours,
        hrs on test, actual hours,
        hours to fail, hours elapsed, hours run, failure hours, elapsed hours, total hours, stunden, heures, horas]
    days: [days, days on test, days to failure]
  downtime:
    h: [hours down, hours lost]
  temperature:
    C: [°C, celsius, deg c]
    F: [fahrenheit, deg f]

# A section row or a sheet's name with one of these is refused: its specimens may not count.
void_words:
  [leak, leaks, leaked, leaking, leakage, void, voided, invalid, invalidated, not valid, discard,
   discarded, disregard, ignore, reject, rejected, scrap, scrapped, exclude, excluded, omit, omitted,
   not use, not count, not counted, retest, retested, rerun, aborted, cancelled, canceled, suspect,
   doubtful, questionable, undicht, leck, leckage, ungultig, verworfen, fuite, invalide, non valide,
   annule, fuga, invalido, anulado, 漏, 无效, 無效, 作废, 作廢, 剔除, 重做, 重测]

units:
  C: [deg c, degrees c, degree c, oc, 摄氏度]
  F: [deg f, degrees f, degree f, of]
  psi: [lb/in2, lbf/in2, p.s.i.]
  kPa: [kPag]
  kgf/cm2: [kgf/cm2, kgf/cm2 g, kg/cm2, kg/cm2 g, kgf/sq cm, kg/sq cm]
  min: [minuten, minutos, minute, 分钟, 分鐘]
  days: [tage, jours, dias, 天]
  MPa: [MN/m2, 兆帕]
  mm: [毫米]
  h: [小时, 小時, std, stunden, heures, horas, decimal hours, "hhh:mm", "hhhh:mm", "hhh:mm:ss", "hhhh:mm:ss",
      "hours:minutes", "h:min", "h:mm", "hh:mm", "h:mm:ss", "hh:mm:ss"]

status:
  ductile:
    [ductile, d, duct, ductile failure, failed ductile, ductile rupture, ballooning,
     balloon, ductile balloon, parrot beak, duktilbruch, ductiel,
     duc, ductile d, ductile burst, ductile fracture, ductile break, fail ductile, ballooned, zahbruch,
     verformungsbruch, rupture ductile, duttile, duktil, zah, ductil,
     韧性, 韧性破坏, 韧性破裂, 韧性失效, 韧性断裂, 延性, 延性破坏, 韌性, 韌性破壞]
  slit:
    [slit, b, brittle, brittle failure, failed brittle, slit failure, failed slit, brittle like,
     brittle slit, slit brittle, sproede, bros,
     brit, brittle b, brittle crack, brittle fracture, brittle break,
     fail brittle, fail slit, sprodbruch, rupture fragile, scg, slow crack growth, sprod, sprode, fragile, fragil,
     脆性, 脆性破坏, 脆性破裂, 脆性失效, 脆性断裂, 脆性破壞]
  mixed: [mixed, mixed mode, mixed failure, ductile brittle, brittle ductile, ductile slit, d/b, gemischt, mixte,
          mischbruch, mixta, 混合, 混合破坏, 韧脆混合, 混合破壞]
  failed: [failed, fail, failure, f, burst, leak, leaked, rupture, ruptured, bruch, pinhole, weep,
           broken, break, leakage, leaking, gebrochen, undicht, rompu, fuite, rotura, rottura,
           failed unknown, failed mode unknown, unknown mode, 破坏, 破裂, 失效, 已破坏, 渗漏, 泄漏, 破壞]
  running:
    [running, still running, on test, still on test, under test, in test, in progress, ongoing,
     testing, test running, running no failure, laeuft, laufend, lauft noch, en curso, in corso,
     active, in process, still on, test continuing, under pressure, not yet failed, in prufung,
     en ensayo, continuing, lauft, en cours, 进行中, 试验中, 测试中, 运行中, 在试, 仍在试验, 進行中,
     試驗中, 測試中]
  stopped:
    [stopped, nf, no failure, no fail, not failed, did not fail, non failure, unfailed, survived,
     suspended, terminated, discontinued, removed, off test, taken off test, censored, run out,
     none, non failed, withdrawn, aborted, removed unfailed, no rupture, no burst, ohne bruch,
     pas de rupture, sans rupture, sin rotura, nessuna rottura, geen breuk,
     nof, dnf, test stopped, stopped no failure, removed without failure, pulled, taken off,
     interrupted, intact, no break, no leak, unbroken, non rompu, sin fallo, kein bruch, abgebrochen, arrete,
     未破坏, 无破坏, 未破裂, 无破裂, 未失效, 无破裂无渗漏, 不破裂不渗漏, 未破裂未渗漏, 停止, 已停止, 终止, 中止,
     未破壞, 無破裂]

# The status of a specimen whose test has not started.
planned:
  [planned, not started, not yet started, scheduled, geplant, prevu, planifie, planificado, 计划, 未开始]

medium:
  water: [water, plain water, tap water, h2o, water in water, water in air, water/water, water/air, wasser, eau, agua,
          distilled water, distilled, deionized water, deionised water, deionized, deionised, di water,
          demineralized water, demineralised water, demin water, ro water, purified water, pure water,
          fresh water, mains water, 水, 蒸馏水, 去离子水, 自来水, 纯水, 水-水, 蒸餾水]
  chlorinated: [chlorinated, chlorinated water, chlorine, cl2, 氯水, 含氯水, 氯化水]

# What stands for an empty cell, outside the id column.
blank: [n/a, na, none, nil, nan, "null"]
not_excluded: ["no", "n", "false", "0", included, include, not excluded, valid, ok, nein, non,
               falsch, faux, falso, f, nee, nej, nei, nao, nie, keep, retained, not applicable, "0.0",
               否, 无, 無, 不, 有效, 保留, 不剔除, 未剔除, 不排除, 未排除]
excluded: ["yes", "y", x, "1", ja, si, 是]

# The first words of a row that is not a specimen.
note_rows: [note, notes, nb, remark, remarks, comment, comments, legend, source, hinweis, anmerkung,
            注, 备注, 備註, 说明]
summary_rows:
  [mean value, requirement, required, gepruft, confidential,
   total, totals, sum, count, average, avg, mean, log average, log avg, geometric mean, median, min,
   max, minimum, maximum, std dev, standard deviation, tested by, checked by, approved by, prepared by,
   operator, technician, reviewed by, laboratory, end, signed, signature, date, printed, exported, generated, page, end of report, mittelwert,
   试验员, 审核, 批准, 日期]
# Rows that may also stand between the specimens. An average's label may go on, as in "Mean of 6".
average_words: [average, averages, avg, mean, geomean, mittelwert, moyenne, promedio, 平均, 平均值, 对数平均, 对数平均值]
statistics:
  [mean value, median, min, max, minimum, maximum, std dev, stdev, standard deviation, total, totals,
   subtotal, sum, count, 最小值, 最大值, 标准差, 合计, 小计]
section_words:
  [bath, tank, oven, rig, station, series, group, set, lot, batch, condition, conditions, phase, stage,
   level, temperature, stress, hoop, tests, specimens, samples, failures, results, validation,
   regression, bad, becken, serie, reihe, gruppe, 组, 組, 水箱, 水槽, 水浴, 批次, 温度]
chlorine_words: [chlorine, chlorinated, cl2, clo2, hypochlorite, ppm, chlor, 氯水, 含氯水]

# In a title, a temperature beside one of these is not plainly that of the test.
other_temperatures:
  [room, ambient, air, conditioning, conditioned, hdb, hds, lths, mrs, design, service, rating, rated,
   validate, validating, extrapolated, extrapolation, reference, storage, stored, melt, mfr, oit,
   density, max, maximum, min, minimum, tolerance, not, except, raum, raumtemperatur, 室温, 环境, 调节]
# A sheet with one of these in its name is read among others only if the submission names it.
aside_sheets:
  [old, obsolete, superseded, draft, backup, example, examples, demo, dummy, template, plan, planned,
   forecast, predicted, beispiel, vorlage, 示例, 模板]
# After one of these, "23C" is a name.
naming_words: [lot, batch, sample, specimen, "no", nr, room, rig, station, order, job, rev, table, line]

# Status words that say nothing alone, but may stand beside a column that does.
neutral_status: [pass, passed, ok, complete, completed, finished, done, ended]

# Words that make a heading mean something else, as in "Remaining hours" and "Inside diameter".
other_meanings:
  [remaining, required, requirement, planned, target, specified, conditioning, log, abs, absolute,
   inner, inside]
# Words of a column that holds what really happened. With a unit, it may not be left unread.
actual_words: [actual, measured, failed, failure, endurance]
# Units that pipecert lacks. A mapped column that names one is refused.
other_units: [ksi, psia, bara, atm, pa, weeks, wochen, months, "mm:ss", cm, m,
              week, wk, wks, month, mo, kh, khr, khrs, ms, gpa, mbar, mil, mils, 周]
