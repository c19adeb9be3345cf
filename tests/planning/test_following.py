"""A laboratory does only what the schedule says, on resins that share nothing with our fits."""

import random
from collections import Counter

import pytest

import compliance
from benchmarks.follow import GOALS, MONTH, Laboratory, Slitting, follow, laboratory
from benchmarks.resins import Resin
from compliance.engine.run.assessment import assess
from compliance.loading import load_rules
from compliance.planning.look_ahead import look_ahead

LISTING = GOALS["PE4710 listing"][0]


def lab_of(lths, seed=0, **more):
    return Laboratory(Resin(lths=lths, knee=1e10, **more), random.Random(seed))


def planned(lab, goal, stations=None, forecast=False):
    return look_ahead(lab.submission(goal, stations), load_rules(), forecast=forecast)


def new(result):
    return [step for step in result.schedule.steps if step.action == "add"]


def after(lab, goal, *months):
    for month in months:
        lab.follow(planned(lab, goal).schedule)
        lab.now = month * MONTH
    return lab


@pytest.mark.parametrize("goal", ["PE4710", "PE100", "PE80"])
def test_a_weak_resin_gets_usable_stresses_and_a_bounded_programme(goal):
    stresses = []

    def watch(_, schedule):
        stresses.extend(step.stress_psi for step in schedule.steps if step.action == "add")

    run = follow(laboratory("weak", goal, 3), goal, watch=watch, last_month=12)
    assert 100 < min(stresses) < max(stresses) < 3000
    assert run.specimens <= 150


def test_a_first_iso_schedule_scouts_and_orders_nothing_that_is_set_aside():
    steps = new(planned(lab_of(1750), "PE100"))
    assert len({step.temperature_c for step in steps}) == 2
    assert sum(step.count for step in steps if step.hours < 1000) <= 8


def test_nothing_more_is_ordered_once_the_line_is_plainly_too_low():
    lab = after(lab_of(1280, scatter=0.15), "PE3608", 1, 2, 3, 6)
    result = planned(lab, "PE3608", forecast=True)
    assert (result.outlook.status, new(result)) == ("off track", [])
    assert result.outlook.within_reach.designation == "PE2708"
    assert new(planned(lab, "PE3608")) == []


@pytest.mark.parametrize("forecast", [True, False])
def test_a_hopeless_plan_orders_nothing_with_or_without_its_outlook(forecast, tmp_path):
    lab = after(lab_of(1300, scatter=0.15), "PE4710", 1)
    assert new(planned(lab, "PE4710"))
    for source in lab.submission("PE4710").files:
        (tmp_path / source.name).write_bytes(source.data)
    schedule = compliance.plan(tmp_path / "submission.json", forecast=forecast).schedule
    assert schedule.out_of_reach
    assert all(step.scout for step in schedule.new_steps)


def test_a_resin_that_slits_near_its_ductile_stress_is_substantiated_at_80_c():
    lab = Laboratory(Slitting(slit_slope=-14), random.Random(1))
    follow(lab, "PE4710", last_month=6)
    assert {round(s.celsius, -1) for s in lab.specimens.values()} == {20, 80}


def test_a_specimen_for_the_reference_is_not_taken_off_and_ordered_again():
    lab = laboratory("slitting", "PE4710", "2 1")
    follow(lab, "PE4710", last_month=3)
    hot = [s for s in lab.specimens.values() if s.celsius > 70]
    highest = max((s for s in hot if s.began == MONTH), key=lambda s: s.psig)
    assert MONTH < highest.life < 2 * MONTH
    assert lab.status(highest) == "ductile"


def test_the_stations_are_never_exceeded_and_their_cost_is_said():
    lab, held = lab_of(1750), []

    def watch(_, schedule):
        running = (s for s in lab.specimens.values() if lab.status(s) == "running")
        held.append(len({(s.began, s.celsius, s.psig) for s in running}))

    follow(lab, "PE4710", stations=8, last_month=9, watch=watch)
    assert max(held) == 8
    few, many = (planned(lab_of(1750), "PE100", count).schedule for count in (3, 60))
    assert few.delay_months > many.delay_months == 0
    assert f"3 stations should cost about {few.delay_months} months" in " ".join(few.notes)
    assert max(step.hours for step in few.steps) > 7000


def test_a_listing_has_one_long_lot_and_two_short_ones():
    lab = lab_of(1750)
    run = follow(lab, LISTING)
    assert (run.month <= 18, run.specimens <= 95) == (True, True)
    lots = assess(lab.submission(LISTING), load_rules()).result.claims[-1].lots
    assert Counter(lot.level for lot in lots) == {"E-10": 1, "E-2": 2}


def test_the_outlook_dates_the_experimental_grade_long_before_the_standard_one():
    lab = after(lab_of(1750), LISTING, 1, 2)
    outlook = planned(lab, LISTING, forecast=True).outlook
    early, standard = outlook.milestones
    assert early.likely_hours < 4 * MONTH < 10 * MONTH < standard.likely_hours
    assert f"Milestones: {early.text}; standard grade in 1" in outlook.text
    early, standard = planned(
        after(lab, LISTING, 3, 6, 8), LISTING, forecast=True
    ).outlook.milestones
    assert (early.text, standard.reached) == ("E-2 is reached", False)


def test_a_goal_with_no_listing_has_no_lots_and_no_milestones():
    result = planned(lab_of(1750), "PE4710", forecast=True)
    assert ({step.lot for step in new(result)}, result.outlook.milestones) == ({None}, ())
    assert "A PPI listing needs more" in result.goal.statement


def test_a_resin_that_bursts_at_once_gets_scouts_and_no_long_test():
    lab = lab_of(700)
    for celsius, psi in ((20, 2000), (20, 1900), (60, 1200)):
        lab.start(10, celsius, psi)
    lab.now = MONTH
    result = planned(lab, "PE100", forecast=True)
    assert "out of reach" in result.schedule.text
    assert {step.scout for step in new(result)} == {True}
    assert sum(step.count for step in new(result)) <= 8


def test_an_unfinished_temperature_that_lowers_the_class_is_completed():
    lab = lab_of(1600, scatter=0.1)
    assert follow(lab, "PE100").month <= 24
    lab.start(6, 70, lab.resin.burst_stress(70, 300) * 1.25)
    for s in list(lab.specimens.values())[-6:]:
        s.life, s.mode = lab.draw.uniform(20, 90), "ductile"
    lab.now += MONTH
    result = planned(lab, "PE100")
    missed = {f.rule for f in result.claims[0].findings if f.outcome == "incomplete"}
    assert "iso9080.mrs.holds-with-all" in missed
    assert {round(step.temperature_c, -1) for step in new(result)} == {70}


def test_a_listing_asks_for_blank_lots_before_it_orders_their_tests_again():
    lab = after(lab_of(1750), LISTING, 1, 2)
    for s in list(lab.specimens.values())[1::2]:
        s.lot = ""
    result = planned(lab, LISTING, forecast=True)
    assert "lot" in [each.kind for each in result.outlook.records]
    assert result.schedule.text.startswith("Settle the records of S2, S4")


def test_a_way_that_is_offered_as_sooner_is_sooner():
    plans = [claim.plan for claim in planned(lab_of(1750), LISTING).claims if claim.plan]
    assert len(plans) >= 3
    for plan in plans:
        assert all(step.hours < max(s.hours for s in plan.steps) for step in plan.faster)


def test_one_slit_does_not_put_a_resin_that_would_pass_out_of_reach():
    lab, said = laboratory("slitting", "PE4710", "2 53"), []
    follow(lab, "PE4710", last_month=5, watch=lambda _, schedule: said.append(schedule))
    assert any(lab.status(s) == "slit" for s in lab.specimens.values())
    assert said[-1].new_steps
    assert not any(schedule.out_of_reach for schedule in said)
