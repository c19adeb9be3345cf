# Words that are known to cast no doubt. Any other word in a remark, a title or an unread column
# raises a query. Case, accents and spaces are ignored. Never list a negation here on its own.

# These may stand in any remark or title.
anywhere:
  [the, a, an, of, at, after, in, on, to, for, and, with, by, is, was, as, per, from, test, tested,
   specimen, sample, pipe, mode, type, status, still, lot, batch, series,
   der, die, das, bei, nach, und, von, fur, mit, im, noch, probe, rohr, prufung,
   le, la, les, de, du, des, et, apres, essai, tube, el, en, del, con, tras, ensayo, di, dopo, prova,
   的, 于, 后, 试样, 试验, 管材]
# A remark that says only this says nothing.
nothing:
  [ok, okay, fine, good, normal, none, nil, n/a, nan, no remarks, no remark, no comment, no comments,
   nothing to report, i.o., in ordnung, keine, ras, 无, 無, 正常]

# These restate a status, as do the reader's own words for ductile, slit, mixed and running.
any_failure:
  [failed, failure, failures, fail, burst, rupture, ruptured, fracture, break, bruch, gebrochen,
   rotura, rottura, 破坏, 破裂, 失效, 破壞]
no_failure:
  [no failure, no failures, not failed, not yet failed, did not fail, unfailed, without failure, nf,
   intact, no leak, no leaks, no leakage, no burst, no rupture, kein bruch, ohne bruch, sans rupture,
   pas de rupture, sin rotura, 未破坏, 无破坏, 未破裂, 无破裂, 无渗漏, 未渗漏]
stopped:
  [stopped, removed, taken off, off test, terminated, discontinued, completed, finished, survived,
   beendet, arrete, 停止, 已停止]

# These may stand in a title, a note, a heading or the name of a sheet.
titles:
  [tests, testing, report, reports, result, results, data, record, records, log, sheet, table, list,
   summary, export, raw, overview, programme, program, form, page, cover, synthetic, laboratory, lab,
   hydrostatic, hydro, sustained, constant, internal, pressure, resistance, strength, long term,
   elevated, temperature, temperatures, temp, stress, hoop, stress rupture, creep rupture, creep,
   time to failure, times to failure, failure data, failure times, validation, substantiation,
   static, cyclic, fibreglass, fiberglass, regression, qualification, quality, control, qc, qa, specimens, samples, pipes, polyethylene,
   plastic, resin, compound, material, grade, black, blue, yellow, orange, natural, hdpe, mdpe, pe, rc,
   sdr, dr, dn, ips, od, bath, baths, tank, oven, rig, station, manifold, group, phase, stage, level,
   medium, condition, conditions, standard, method, according, accordance, astm, iso, din, ppi, tr, tn, gb/t,
   geo, geometric, arithmetic, note, notes, nb, key, legend, rev, revision, confidential, end of report, shift, day shift,
   exported, printed, generated, created, issued, date, dated, run, units, under, inside, outside,
   monthly, weekly, annual, night shift, week, month, year, first, second, third, one, two, three, main, all,
   january, february, march, april, may, june, july, august, september, october, november, december,
   jan, feb, mar, apr, jun, jul, aug, sep, oct, nov, dec,
   prufbericht, prufprotokoll, protokoll, ergebnisse, prufergebnisse, messwerte, daten, tabelle, blatt,
   zeitstand, innendruck, innendruckversuch, innendruckprufung, zeitstandinnendruckversuch, versuch,
   zeitstandversuch, zeitstandprufung, temperatur, pruftemperatur, bad, becken, serie, reihe, gruppe,
   rohre, proben, legende, hinweis, rapport, resultats, essais, d'essai, pression, hydrostatique,
   interne, feuille, feuil, bain, informe, resultados, ensayos, presion, hidrostatica, hidrostatico,
   hoja, datos, bano, rapporto, risultati, pressione, foglio, dati, blad, resultaten, planilha, arkusz,
   лист, 静液压, 强度, 测试, 检测, 报告, 记录, 结果, 数据, 原始, 表, 工作表, 聚乙烯, 温度, 水箱, 水槽, 水浴,
   组, 批次, 注, 靜液壓, 試驗, 報告, 記錄, 結果, シート]
# A figure beside one of these is a rating or a requirement, and is not compared with the table.
ratings:
  [hdb, hds, lths, mrs, rating, rated, requirement, required, target, room, ambient, conditioning,
   anforderung, exigence, 要求, 室温]
# These may stand in a title over specimens that are read as chlorinated.
chlorinated: [free, ph, orp, mv, mg/l, loop, oxidative]
# Beside the reader's words for chlorine, these too say that the water was not plain.
chlorine_tests: [f2263, f2023, orp, naocl, chlore, chloree, clorada, cloro, gechlort, 氯]
# These end the name of a company or a laboratory.
organisations:
  [Ltd, Limited, Inc, LLC, Corp, Corporation, Company, Co, GmbH, AG, SA, BV, AB, SpA, Laboratory,
   Laboratories, Labs, Lab, Institute, Resins, Plastics, Polymers, 公司, 检测中心, 实验室, 研究院]

# A heading or a label over the name of a person or a company. "No." or "name" may follow it.
people:
  [operator, technician, tech, analyst, engineer, inspector, initials, tested by, checked by,
   approved by, prepared by, reviewed by, measured by, entered by, exported by, printed by, laboratory,
   lab, client, customer, project, prufer, bearbeiter, gepruft, kunde, auftraggeber, operateur,
   technicien, operador, cliente, operatore, 试验员, 操作员, 检验员, 审核, 批准, 委托单位, 客户]
# The same over a number or a code, where a word that is not listed under "titles" is a remark.
things:
  [job, order, work order, report, reference, ref, certificate, standard, test standard, method,
   test method, station, test station, bath, tank, oven, rig, manifold, channel, port, cell, slot,
   position, gauge, transducer, equipment, serial, row, item, index, unnamed, size, pipe size,
   nominal size, dn, length, free length, specimen length, mass, colour, color, extruder,
   production date, date received, end cap type,
   auftrag, norm, becken, bad, prufstand, kanal, lange, poste, estacion, 工位, 通道, 水箱, 设备, 标准, 规格, 长度]
# These identify too, but a submission is about one compound, so their column has one value.
materials:
  [material, resin, compound, grade, product, producer, manufacturer, supplier, designation, werkstoff,
   hersteller, materiau, matiere, materiale, 材料, 牌号, 原料, 生产厂家]
# Further labels of a title block.
labels:
  [date, report date, test date, start date, printed, exported, generated, issued, updated, as of,
   signed, signature, page, lot, batch, pipe, sample, address, phone, email, datum, stand, charge,
   fecha, 日期, 批号, 样品名称]
label_endings: ["no", nr, number, id, name, code, 号, 编号]

remark_headings:
  [note, notes, comment, comments, remark, remarks, observation, observations, bemerkung, bemerkungen,
   anmerkung, kommentar, remarque, remarques, commentaire, commentaires, observaciones, comentarios,
   osservazioni, opmerking, opmerkingen, uwagi, примечание, 备注, 備註, 说明, 備考]
# A heading made of these words and of figures may hold further readings of the wall or the diameter.
dimensions:
  [wall, thickness, thk, wt, t, e, w, od, d, diameter, outside, min, max, minimum, maximum, mean, avg,
   average, nominal, reading, point, pos, position, deg, o'clock, st, nd, rd, th, mm, in, at, wanddicke,
   uhr, 壁厚, 外径]
# A column with one of these in its heading changes while a test runs. It is queried only once.
counters: [meter, counter, timer, elapsed, remaining, days, last read, last reading, last checked]
# Before the name of a field, these say what was intended, and not what happened.
intended: [target, nominal, required, specified, planned, minimum, set, setpoint, soll, 目标, 规定]

# A short reason for an exclusion is taken at its word if it has one of these, or a word for a void test.
reasons:
  ["yes", "y", x, "1", "true", ja, si, oui, 是, wahr, exclude, outlier, duplicate, error, fault, faulty,
   wrong, damage, damaged, defect, defective, inclusion, contamination, contaminated, scratch,
   scratched, cap, caps, endcap, seal, closure, hose, gauge, bath, power, outage, fitting, pump, valve,
   heater, timer, rig, pressure, temperature, operator, wall, crack, cracked, weld, fusion, mislabelled,
   ausreisser, endkappe, stromausfall, 停电, 夹具, 端盖, 密封, 故障, 异常]
# A reason that has one of these may mean that the specimen counts.
keeping:
  [valid, ok, okay, good, fine, keep, kept, retain, retained, include, included, accept, accepted,
   acceptable, approved, count, counts, counted, use, used, usable, pass, passed, not excluded,
   not exclude, gultig, gewertet, valide, valable, valido, valida, geldig, 有效, 保留, 合格]
# These do not speak of a leak that happened.
leak_checks: [leak check, leak checked, leak test, leak tested, leak tight, leak free]
negations: ["no", not, non, never, cannot, nicht, kein, keine, pas, 不, 未]
# Excluding a specimen does not settle a remark that has one of these, or a word for a failure mode.
of_the_pipe:
  [wall, sidewall, pipe wall, crack, cracks, cracked, split, pinhole, pin hole, fracture, fractured,
   riss, rohrwand, fissure, grieta, 裂纹, 开裂, 管壁]
