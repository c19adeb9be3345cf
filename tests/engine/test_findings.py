import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from compliance import InputError
from tests.build import HEADINGS, TN16, VALIDATION, finding, judge, line_rows
from tests.command import EXAMPLES

HDB = {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F", "scope": "regression"}
PROJECTION = {
    "check": "tn16.projection",
    "temperature": "20 C",
    "stress": "300 psi",
    "life": "50 years",
}
EVERY_CHECK = [
    VALIDATION,
    HDB,
    PROJECTION,
    {**VALIDATION, "method": "rpm"},
    {"check": "tr3.validation", "hdb": "1000 psi", "temperature": "140 F", "method": "iso9080"},
    {"check": "tn16.matrix"},
    {"check": "tr3.substantiation"},
    {"check": "tr3.substantiation", "method": "rpm"},
    {"check": "tr3.substantiation", "method": "validated_140f"},
    {"check": "tr3.brittle_hdb", "hdb": "800 psi", "temperature": "140 F"},
    {"check": "tr3.interpolated_hdb", "hdb": "1250 psi", "temperature": "38 C"},
    {"check": "tr3.design_factor", "factor": 0.63},
    {"check": "tr3.listing", "hdb": "1600 psi", "temperature": "73 F"},
    {"check": "iso9080.extrapolation", "temperature": "20 C", "life": "50 years"},
    {"check": "iso9080.mrs", "mrs": "10 MPa"},
    {"check": "mode3.projection", "temperature": "23 C", "stress": "800 psi", "life": "50 years"},
    {"check": "d3350.chlorine", "category": "CC3"},
]


def test_a_finding_has_its_figures_source_and_specimens():
    result = compliance.check(EXAMPLES / "incomplete" / "submission.yaml")
    count = finding(result, "specimen-count")
    assert count.message == (
        "0 of 6 specimens count at 80 °C and 825 psi or more; V6 was at 817.2 psi; "
        "unfailed and short of 200 h: V1, V2, V3, V4 and V5."
    )
    rows = [(80, 825, 250, "running")] * 5 + [(80, 818, 250, "running")]
    result = judge(VALIDATION, [(f"V{n}", *row) for n, row in enumerate(rows, 1)], f"id,{HEADINGS}")
    count = finding(result, "specimen-count")
    assert (count.observed, count.limit, count.margin, count.basis) == (5, 6, -1, "unconfirmed")
    assert (count.specimens, count.rows) == (
        ("V1", "V2", "V3", "V4", "V5"),
        "specimens.csv, rows 2–6",
    )
    assert [(g.reason, g.specimens) for g in result.claims[0].set_aside] == [
        ("under 825 psi", ("V6",))
    ]


def test_findings_are_in_the_users_units():
    rows = [(176, 5.7, 250, "running")] * 5 + [(176, 5.64, 250, "running")]
    message = finding(
        judge(VALIDATION, rows, "temperature_f,stress_mpa,hours,status"), "specimen-count"
    ).message
    assert "176 °F and 5.688 MPa (825 psi)" in message


def test_a_near_miss_is_not_shown_as_the_limit():
    rows = [(80, 825, 200, "running")] * 5 + [(80, 825, 199.999, "ductile")]
    assert finding(judge(VALIDATION, rows), "log-average").shown.observed == "199.9998 h"


def test_every_specimen_is_counted_or_set_aside():
    result = compliance.check(EXAMPLES / "pe4710" / "submission.yaml")
    for claim in result.claims[:5]:
        aside = [id for group in claim.set_aside for id in group.specimens]
        assert sorted([*claim.counted, *aside]) == sorted(s.id for s in result.specimens)
        assert ("excluded: leak at the end cap", ("A22",)) in [
            (g.reason, g.specimens) for g in claim.set_aside
        ]


def test_equal_inputs_give_equal_bytes_wherever_they_are(tmp_path):
    for file in (EXAMPLES / "pe4710").iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    here, there = (
        compliance.check(f / "submission.yaml").to_json() for f in (EXAMPLES / "pe4710", tmp_path)
    )
    assert here == there


@pytest.mark.parametrize("rows", [None, [], [(80, 825, 9999, "running", "leak")] * 6])
def test_no_usable_specimens_is_incomplete_for_every_check(rows):
    result = judge(EVERY_CHECK, rows, f"{HEADINGS},excluded")
    assert {claim.outcome for claim in result.claims} == {"incomplete"}
    assert all(claim.plan.steps or claim.plan.notes for claim in result.claims)


DEGENERATE = {
    "one stress": [(23, 1800, hours, "ductile") for _, _, hours, _ in line_rows(1600)],
    "equal times": [(23, stress, 500, "ductile") for _, stress, _, _ in line_rows(1600)],
    "rising": line_rows(1600, slope=-0.03),
    "two points": line_rows(1600)[:2],
}


@pytest.mark.parametrize("name", DEGENERATE)
def test_degenerate_lines_give_a_reason_and_no_figure(name):
    claim = judge(HDB, DEGENERATE[name]).claims[0]
    assert claim.outcome == ("fail" if name == "rising" else "incomplete")
    assert claim.values == {}
    assert any(each.missed and each.level == "required" for each in claim.findings)


@given(
    st.lists(
        st.tuples(
            st.sampled_from([20, 23, 60, 80, 90, 96]),
            st.sampled_from([0.001, 300, 450, 600, 600.001, 825, 1600, 20_000]),
            st.sampled_from([1e-6, 10, 200, 200.0001, 7400, 12_000, 5e5]),
            st.sampled_from(
                ["ductile", "ductile", "slit", "slit", "mixed", "failed", "running", "stopped"]
            ),
            st.sampled_from(["water", "water", "water", "chlorinated"]),
            st.integers(1, 7),
        ),
        max_size=12,
    )
)
def test_any_data_give_a_result_that_reports(groups):
    from compliance.report.document.html import render_html

    rows = [row[:5] for row in groups for _ in range(row[5])]
    result = judge(EVERY_CHECK, rows, f"{HEADINGS},medium")
    json.loads(result.to_json(), parse_constant=pytest.fail)
    assert result.outcome in render_html(result, fonts="/")
    for claim in result.claims:
        required = {each.outcome for each in claim.findings if each.level == "required"}
        assert (claim.outcome == "pass") == (required - {"not_applicable"} == {"pass"})


def test_a_short_line_is_only_provisional():
    claim = judge(HDB, line_rows(1400)[1:]).claims[0]
    assert claim.outcome == "incomplete"
    assert "hdb_psi" not in claim.values
    assert claim.values["provisional_hdb_psi"] == 1250


def test_the_specimen_that_decides_a_category_is_named():
    rows = [*line_rows(1528), (23, 1665, 11_000, "ductile")]
    found = finding(judge(HDB, rows), "no-deciding-specimen")
    assert (found.level, found.missed, found.specimens) == ("advice", True, ("#19",))


def test_each_lot_has_its_own_line():
    rows = [(*row, "A") for row in line_rows(1600)] + [(*row, "B") for row in line_rows(1700)]
    curves = {c.label: c for c in judge(HDB, rows, f"{HEADINGS},lot").claims[0].fits[0].curves}
    assert curves["lot A"].points[-1] == pytest.approx((438_000, 1600 * 4.38**-0.03))
    assert curves["lot B"].points[-1] == pytest.approx((438_000, 1700 * 4.38**-0.03))


def test_another_method_that_would_pass_is_named():
    result = judge({**VALIDATION, "method": "rpm"}, [(80, 825, 200, "running")] * 6)
    assert result.outcome == "incomplete"
    assert "method: standard" in finding(result, "other-method").message


def test_mrs_with_a_known_knee():
    """The slit branch is made to cross 50 years at 9 MPa, under the ductile one's 11.1 MPa."""
    rng, rows = np.random.default_rng(9), []
    branches = {"ductile": (-48.6, 24_500, -8300), "slit": (-18.6, 8505, -1465.6)}
    for celsius in (20, 60, 80):
        t = celsius + 273.15
        for hours in [*np.geomspace(20, 6000, 36), 8000, 9000, 11_000, 13_000, 15_000]:
            stress, mode = min(
                (10 ** (((np.log10(hours) - a) * t - b) / c), m)
                for m, (a, b, c) in branches.items()
            )
            rows.append((celsius, stress, hours * 10 ** rng.normal(0, 0.02), mode))
    result = judge(
        {"check": "iso9080.mrs", "mrs": "8 MPa"}, rows, "temperature_c,stress_mpa,hours,status"
    )
    claim = result.claims[0]
    assert (claim.outcome, claim.values["mrs_mpa"], len(claim.fits)) == ("pass", 8, 2)
    assert 8 < claim.values["lpl_mpa"] < 9
    assert not finding(result, "knee").missed


def test_a_fusion_fitting_is_fitted_and_claimed_on_pressure():
    rows, headings = (
        [(c, s / 5, h, m) for c, s, h, m in TN16],
        "temperature_c,pressure_psig,hours,status",
    )
    claim = {key: value for key, value in PROJECTION.items() if key != "stress"} | {
        "pressure": "60 psig"
    }
    result = judge(claim, rows, headings, component="fusion_fitting")
    assert round(result.claims[0].values["mean_hours"] / 8760) == 165
    for claims, component in (
        (claim, "pipe"),
        (PROJECTION, "fusion_fitting"),
        (VALIDATION, "fusion_fitting"),
    ):
        with pytest.raises(InputError, match="pressure"):
            judge(claims, rows, headings, component=component)


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ({**VALIDATION, "check": "tr3.validaton"}, "Did you mean tr3.validation"),
        ({**VALIDATION, "hdb": 1600}, "no unit.*psi, MPa"),
        ({**VALIDATION, "temperature": "140 F"}, "1250 psi, 1000 psi"),
        ({**VALIDATION, "temperature": "40 C"}, "23 °C or 60 °C"),
        ({**VALIDATION, "method": "iso9080"}, "60 °C"),
        ({**VALIDATION, "methd": "rpm"}, "Did you mean method"),
        ({**VALIDATION, "series": "b"}, "no specimen has the series 'b'"),
        ({"check": "tr3.validation", "hdb": "1600 psi"}, "needs temperature"),
        ({**PROJECTION, "life": "0 years"}, "not positive"),
        ({**PROJECTION, "pressure": "60 psig", "dr": 11}, "one or the other"),
        ({"check": "tr3.design_factor", "factor": 0.7}, "0.5 or 0.63"),
        ({"check": "tr3.design_factor", "factor": 0.5, "series": "b"}, "uses no specimens"),
        ([{**VALIDATION, "id": "a"}] * 2, "two claims have the id"),
    ],
)
def test_a_bad_claim_is_refused_with_its_place_and_a_remedy(claim, words):
    with pytest.raises(InputError, match=f"submission.json, line 1: .*{words}"):
        judge(claim, [])
