# Nothing here bears on a verdict. It shapes schedules and forecasts.
format: 1
id: outlook
title: What schedules and forecasts assume
version: "3"
publications:
  - "PPI TN-16/2008, Rate Process Method for Projecting Performance of Polyethylene Piping Components"

constants:
  # ---- The typical ductile line, which stands in until a temperature has failures of its own -------
  typical_lths:
    title: Strength at 100,000 h and 23 °C, where no claim suggests one
    value: 1700 psi
    source: &ours Our assumption; it affects schedules and forecasts, and no verdict
    basis: interpretation
  typical_slope:
    title: Slope of log time on log stress
    value: -30
    source: *ours
    basis: interpretation
  typical_stress_rate:
    title: Fall in log stress per K along Popelar's time shift; it takes 1600 psi at 73 °F to 1000 psi at 140 °F
    value: 0.0092
    source: *ours
    basis: interpretation
  typical_scatter:
    title: Standard deviation of log time about a line
    value: 0.25
    source: *ours
    basis: interpretation
  strength_doubt:
    title: Standard deviation of a resin's strength about the typical one
    value: 8 %
    source: *ours
    basis: interpretation
  first_doubt:
    title: The most doubt in a strength that a schedule allows for, as the next failures will correct it
    value: 2.5 %
    source: *ours
    basis: interpretation
  shift_doubt:
    title: Doubt in a strength that is shifted from another temperature's line, for each K
    value: 0.15 %
    source: *ours
    basis: interpretation
  slope_doubt:
    title: Standard deviation of a resin's slope about the typical one
    value: 7
    source: *ours
    basis: interpretation
  some_failures:
    title: Failures from which a line counts as fitted
    value: 3
    source: *ours
    basis: interpretation
  enough_failures:
    title: Failures from which a line is fitted with no help from the typical one
    value: 8
    source: *ours
    basis: interpretation
  shortest_timed:
    title: A burst within this time is only known to have lasted no longer
    value: 0.2 h
    source: *ours
    basis: interpretation
  slope_errors:
    title: A fitted slope is known when it is this many standard errors from zero
    value: 3
    source: *ours
    basis: interpretation

  # ---- Bounds --------------------------------------------------------------------------------------
  least_stress:
    title: No stress from a line is under this share of the typical one for 1000 h, or of the lowest that has failed there
    value: 30 %
    source: *ours
    basis: interpretation
  most_stress:
    title: None is over this many times the typical one, unless a failure there has been timed at more
    value: 2
    source: *ours
    basis: interpretation
  most_for_a_line:
    title: No schedule starts more specimens than this for one line
    value: 40
    source: *ours
    basis: interpretation
  least_dr:
    title: A pipe's dimension ratio is over this
    value: 2
    source: *ours
    basis: interpretation
  most_dr:
    title: A pipe's dimension ratio is under this
    value: 1000
    source: *ours
    basis: interpretation

  # ---- Scouts, which find a line before most of its specimens are started -------------------------
  scouts:
    title: Number of scouts at one temperature
    value: 4
    source: *ours
    basis: interpretation
  scout_ratio:
    title: The first is aimed at the quickest time, and each further one at this many times as long
    value: 5
    source: *ours
    basis: interpretation
  found_from:
    title: Failures from which a line counts as found
    value: 2
    source: *ours
    basis: interpretation
  burst_time:
    title: A failure within this time is too quick to be of use
    value: 10 h
    source: *ours
    basis: interpretation
  burst_chance:
    title: Scouts aside, no specimen is started with more than this chance of that
    value: 10 %
    source: *ours
    basis: interpretation
  load_margin:
    title: A specimen that counts only if it is loaded is aimed this far above the least load
    value: 8 %
    source: *ours
    basis: interpretation

  # ---- The reference that a substantiation rests on ------------------------------------------------
  reference_least:
    title: The set waits for a reference whose ductile life is at least this share of the set's time
    value: 12 %
    source: *ours
    basis: interpretation
  reference_most:
    title: The lowest specimen for a reference is aimed at this share of that time
    value: 33 %
    source: *ours
    basis: interpretation
  reference_wait:
    title: Such a specimen is waited for until it has run this share of that time
    value: 50 %
    source: *ours
    basis: interpretation
  counted_on:
    title: No further one is started if one on test has this chance of a low enough ductile failure by then
    value: 75 %
    source: *ours
    basis: interpretation
  set_outlasts:
    title: The reference must also leave the set a ductile life of this many times its time
    value: 2
    source: *ours
    basis: interpretation
  wall_spread:
    title: Stresses on one manifold reach this far above that of its thickest wall
    value: 3 %
    source: *ours
    basis: interpretation

  # ---- The typical slit line, used only where slits have been seen or are asked for ----------------
  slit_temperature:
    title: Temperature of the typical slit time
    value: 80 C
    source: *ours
    basis: interpretation
  slit_stress:
    title: Stress of the typical slit time
    value: 500 psi
    source: *ours
    basis: interpretation
  slit_time:
    title: The typical slit time there
    value: 1000 h
    source: *ours
    basis: interpretation
  slit_doubt:
    title: Standard deviation of its log among resins
    value: 1
    source: *ours
    basis: interpretation
  slit_b:
    title: Rate process coefficient B, for stress in psi
    value: 9342
    source: PPI TN-16/2008, 4.0, whose example we take as typical
    basis: interpretation
  slit_c:
    title: Rate process coefficient C, for stress in psi
    value: -1120
    source: PPI TN-16/2008, 4.0, whose example we take as typical
    basis: interpretation
  slit_slope_doubt:
    title: Standard deviation of the slopes in temperature and stress, as a share of each
    value: 30 %
    source: *ours
    basis: interpretation

  # ---- Room for scatter ----------------------------------------------------------------------------
  add_below:
    title: Specimens are added to a time band when its chance of filling in time is under this
    value: 85 %
    source: *ours
    basis: interpretation
  add_until:
    title: They are added until that chance is this
    value: 96 %
    source: *ours
    basis: interpretation
  blind_until:
    title: Before a line has been found, they are added only until that chance is this
    value: 75 %
    source: *ours
    basis: interpretation
  lateness:
    title: A band is in time if it fills no more than this later than fresh specimens are meant to fill it
    value: 10 %
    source: *ours
    basis: interpretation
  patience:
    title: Beside a line that takes longer in any case, a band may take this many times as long
    value: 2.5
    source: *ours
    basis: interpretation
  quick_share:
    title: A band that takes under this share of the time left gets no spares while a later review could still top it up
    value: 15 %
    source: *ours
    basis: interpretation
  quickest_aim:
    title: No new specimen of a line is aimed to fail sooner than this
    value: 25 h
    source: *ours
    basis: interpretation
  spare_from:
    title: A set that must last this long gets spares, against a leak or an early failure
    value: 1000 h
    source: *ours
    basis: interpretation
  spares:
    title: Number of those spares
    value: 1
    source: *ours
    basis: interpretation
  outlast_factor:
    title: A specimen that only has to last is aimed at this many times the hours
    value: 4
    source: *ours
    basis: interpretation
  hopeless_below:
    title: A running specimen is not counted on when its chance of lasting the time is under this
    value: 30 %
    source: *ours
    basis: interpretation
  first_review:
    title: When to come back while a line rests on few failures
    value: 730 h
    source: *ours
    basis: interpretation
  usual_review:
    title: When to come back otherwise, at the latest
    value: 2190 h
    source: *ours
    basis: interpretation

  # ---- Forecasts -----------------------------------------------------------------------------------
  on_track:
    title: A chance of at least this is on track
    value: 80 %
    source: *ours
    basis: interpretation
  out_of_reach:
    title: At this chance or under, the schedule orders nothing but scouts
    value: 0.5 %
    source: *ours
    basis: interpretation
  off_track:
    title: A chance under this is off track; in between, it is at risk
    value: 30 %
    source: *ours
    basis: interpretation
  late_share:
    title: The late finish is the one that this share of the simulated programmes meet
    value: 90 %
    source: *ours
    basis: interpretation
  longest_wait:
    title: No specimen is waited for longer than this
    value: 30000 h
    source: *ours
    basis: interpretation
  knee_unseen:
    title: No chance is higher than this while a test that exists to find a knee has not run its time
    value: 90 %
    source: *ours
    basis: interpretation
  second_look:
    title: A claim that fails is judged again after this long, while its specimens run on
    value: 4380 h
    source: *ours
    basis: interpretation
  last_look:
    title: It is judged for the last time after this much longer
    value: 13140 h
    source: *ours
    basis: interpretation
  record_matters:
    title: A doubtful record is named when settling it moves the chance by this much
    value: 15 %
    source: *ours
    basis: interpretation
  leak_factor:
    title: A failure of unknown mode looks like a leak when it comes this many times sooner than expected
    value: 20
    source: *ours
    basis: interpretation
  leak_share:
    title: It does not look like one if more than one specimen at its temperature, and more than this share, failed so early
    value: 20 %
    source: *ours
    basis: interpretation
  slit_factor:
    title: Doubted failures of unknown mode are supposed slit when they come this many times sooner than ductile ones would
    value: 10
    source: *ours
    basis: interpretation
  slip_factor:
    title: A figure may have a misplaced decimal point when it is off by this factor
    value: 4
    source: *ours
    basis: interpretation

tables:
  typical_strengths:
    title: The typical strength at 100,000 h behind a claim, as a factor on an input; at the claim's temperature if none is given
    source: *ours
    basis: interpretation
    columns: [check: text, input: text, factor: number, temperature: temperature]
    rows:
      - [d2837.hdb, hdb, 1.07, "-"]
      - [tr3.brittle_hdb, hdb, 1.07, "-"]
      - [tr3.validation, hdb, 1.07, "-"]
      - [iso9080.mrs, mrs, 1.2, 20 C]
  headings:
    title: The value that says where a claim is heading, the input that it must reach, and the figure behind it
    source: *ours
    basis: interpretation
    columns: [check: text, value: text, input: text, figure: text]
    rows:
      - [d2837.hdb, hdb_psi, hdb, lths_psi]
      - [tr3.interpolated_hdb, hdb_psi, hdb, lths_psi]
      - [tr3.brittle_hdb, hdb_psi, hdb, brittle_lths_psi]
      - [iso9080.mrs, mrs_mpa, mrs, lpl_mpa]
      - [tn16.projection, lower_hours, life, mean_hours]
      - [mode3.projection, projected_hours, life, "-"]
  knee_tests:
    title: The checks whose tests exist to find a knee that no line has shown
    source: *ours
    basis: interpretation
    columns: [check: text]
    rows: [[tr3.validation], [tr3.substantiation], [iso9080.mrs]]
  milestones:
    title: The values of an input that a claim passes in turn, with their names and the one other check that an early one needs
    source: *ours
    basis: interpretation
    columns: [check: text, input: text, value: text, name: text, needs: text]
    rows:
      - [tr3.listing, grade, experimental, E-2, tr3.validation]
      - [tr3.listing, grade, standard, standard grade, "-"]
  closure_words:
    title: Words by which the reason for an exclusion blames an end closure
    source: *ours
    basis: interpretation
    columns: [word: text]
    rows: [[cap], [endcap], [closure], [seal], [fitting], [gasket]]
  lower_goals:
    title: The goals to try, in this order, when a goal is out of reach
    source: *ours
    basis: interpretation
    columns: [goal: text, lower: text]
    rows: [[PE4710, PE3608], [PE4710, PE2708], [PE3608, PE2708], [PE100, PE80]]
  risks:
    title: What an outlook says of the rule that most often stands in a claim's way, by the last part of its id
    source: *ours
    basis: interpretation
    columns: [rule: text, words: text]
    rows:
      - [category, "The line may end in a lower category."]
      - [class, "The lower prediction limit may end in a lower class."]
      - [holds-with-all, "With the unfinished temperatures in the fit, the class may be lower."]
      - [line-category, "The line may end below the HDB that is validated."]
      - [line-lcl-ratio, "The failures may scatter too widely about the line."]
      - [lcl-ratio, "The failures may scatter too widely about the 73 °F line."]
      - [weakest-lot, "One lot may be too weak."]
      - [line-points, "The line may stay short of points in a time band."]
      - [observations, "A temperature may stay short of observations."]
      - [line-no-slit, "An early slit failure would rule this line out."]
      - [no-early-slit, "A slit failure before the required time rules this test out."]
      - [no-doubtful-slit, "An early failure that is, or could be, slit stands in the way."]
      - [no-slit-elsewhere, "A slit failure at another temperature points to a knee."]
      - [stray-slits-are-late, "The slit failures may be too early to ignore, and too few for a line of their own."]
      - [inferred-slits, "Failures with no recorded mode lie below a knee, and are taken as slit."]
      - [specimen-count, "Too few specimens may last the required time."]
      - [log-average, "The specimens may fail before the required time."]
      - [rpm-conditions, "The rate process method needs slit failures, and this resin may give too few."]
      - [validated, "It needs a validation that passes."]
      - [validated-140f, "It needs a validation at 140 °F that passes."]
      - [validated-hdb, "It needs a validated HDB at 73 °F."]
      - [substantiated, "It needs a substantiation that passes."]
      - [pent, "The PENT time is too short."]
      - [exclusions, "It would pass only by leaving out a failure of the pipe."]
