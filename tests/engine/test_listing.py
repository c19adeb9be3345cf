"""A listing rests on a line for each lot. Expected lines are fitted here with numpy."""

import csv

import numpy as np
import pytest

import compliance
from compliance.model.errors import InputError
from compliance.report.document.html import render_html
from compliance.report.terminal.results import render_text
from tests.build import HEADINGS, VALIDATION, judge, line_rows
from tests.command import EXAMPLES, pipecert

THREE_LOTS = EXAMPLES / "pe4710-listing"
HDB = {"hdb": "1600 psi", "temperature": "73 F"}
CLAIMS = [VALIDATION, {"check": "d2837.hdb", **HDB}, {"check": "tr3.listing", **HDB}]


def lot(name, lths, points=18, series=""):
    return [(*row, name, series) for row in line_rows(lths, scatter=0.004)[:points]]


def listed(*lots, claims=CLAIMS):
    rows = [(80, 825, 210 + n, "running", "", "") for n in range(6)]
    return judge(claims, rows + [row for each in lots for row in each], f"{HEADINGS},lot,series")


def test_a_short_lots_line_is_that_of_its_own_failures():
    with (THREE_LOTS / "specimens.csv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file) if r["lot"] == "24-131" and not r["excluded"]]
    psig, od, wall, hours = (
        np.array([float(row[key]) for row in rows])
        for key in ("pressure_psig", "od_in", "wall_in", "hours")
    )
    b, a = np.polyfit(np.log10(psig * (od - wall) / (2 * wall)), np.log10(hours), 1)
    claim = compliance.check(THREE_LOTS / "submission.yaml").claims[-1]
    assert [(each.name, each.level) for each in claim.lots] == [
        ("24-117", "E-10"),
        ("24-131", "E-2"),
        ("24-158", "E-2"),
    ]
    short = claim.lots[1]
    assert (short.points, short.longest_hours, short.category_psi) == (11, hours.max(), 1600)
    assert short.lths_psi == pytest.approx(10 ** ((5 - a) / b))
    assert claim.values == {"lots": 3, "lowest_lths_psi": short.lths_psi}


def test_a_weak_fourth_lot_blocks_although_three_others_are_enough():
    sound = lot("A", 1680), lot("B", 1680, 10), lot("C", 1680, 10)
    assert listed(*sound).claims[-1].outcome == "pass"
    assert listed(*sound, lot("D", 1490, 10)).claims[-1].outcome == "incomplete"
    assert listed(*sound, lot("D", 1490)).claims[-1].outcome == "fail"


def test_a_series_hides_no_lot():
    sound = lot("A", 1680, 18, "s"), lot("B", 1680, 10, "s"), lot("C", 1680, 10, "s")
    claims = [VALIDATION, *({**each, "series": "s"} for each in CLAIMS[1:])]
    assert listed(*sound, lot("D", 1490, 18, "t"), claims=claims).claims[-1].outcome == "fail"


def test_every_view_has_the_lots_and_a_lots_name_stays_text():
    result = listed(lot("<b>A</b>", 1680), lot("B", 1640, 4), lot("C", 1640, 1))
    html, text = render_html(result), render_text(result, brief=True)
    assert "<td>&lt;b&gt;A&lt;/b&gt;</td><td>18</td><td>10,900</td><td>E-10</td>" in html
    assert "<b>A</b>" not in html and "The line of each lot" in html
    assert ["C", "1", "12", "–", "–", "–", "–"] in [line.split() for line in text.splitlines()]
    assert "lot B has 4 (longest 90 h)" in text


@pytest.mark.parametrize(
    ("goal", "expected"),
    [
        ({"designation": "PE4710"}, []),
        ({"designation": "PE2708", "listing": "experimental"}, [("1250 psi", "73 °F")]),
        (
            {"designation": "PE3608", "listing": "standard", "hdb_140f": "800 psi"},
            [("1600 psi", "73 °F"), ("800 psi", "140 °F")],
        ),
        (
            {"designation": "PE100", "listing": "standard", "hdb_140f": "1000 psi"},
            [("1000 psi", "140 °F")],
        ),
    ],
)
def test_a_goal_adds_a_listing_at_each_temperature_of_an_hdb(goal, expected):
    result = judge([], goal=goal)
    added = [each.inputs for each in result.claims if each.check == "tr3.listing"]
    assert [(each["hdb"], each["temperature"]) for each in added] == expected
    assert all(each["grade"] == goal["listing"] for each in added)
    assert ("listing needs more" in result.goal.statement) == (not expected)


def test_a_goal_with_no_hdb_has_nothing_to_list():
    with pytest.raises(InputError, match="rates only an MRS"):
        judge([], goal={"designation": "PE100", "listing": "standard"})


def test_init_offers_the_listing_and_takes_it(tmp_path):
    offered = pipecert("init", tmp_path / "a", "--goal", "PE4710")
    assert "a line for each of three lots" in offered.stderr
    pipecert("init", tmp_path / "b", "--goal", "PE4710", "--listing", "standard")
    assert "listing: standard" in (tmp_path / "b" / "submission.yaml").read_text("utf-8")
