"""Properties at the rules' limits. The tables here are typed from the publications."""

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from tests.build import TN16, TR3_CELLS, VALIDATION, finding, judge, line_rows

few = settings(max_examples=4)
a_little = st.floats(1e-9, 1e-3)


@pytest.mark.parametrize(("rating", "hdb", "celsius", "stress", "hours"), TR3_CELLS)
@few
@given(a_little)
def test_tr3_cells(rating, hdb, celsius, stress, hours, share):
    claim = {**VALIDATION, "hdb": f"{hdb} psi", "temperature": rating}

    def outcome(psi, time, status="running", count=6):
        return judge(claim, [(celsius, psi, time, status)] * count).outcome

    assert outcome(stress, hours) == outcome(stress, hours * (1 + share)) == "pass"
    assert outcome(stress - 0.5, hours) == outcome(stress + 1, hours) == "pass"
    assert outcome(stress, hours * (1 - share)) == "incomplete"
    assert outcome(stress - 0.5 - share, hours) == outcome(stress, hours, count=5) == "incomplete"
    assert outcome(stress, hours, "slit") == "pass"
    assert outcome(stress, hours * (1 - share), "slit") == "fail"


@pytest.mark.parametrize(("celsius", "hours"), [(80, 6000), (90, 2400)])
@few
@given(a_little)
def test_substantiation_cells(celsius, hours, share):
    def outcome(time, status, stress=750):
        rows = [(celsius, 850, 100, "ductile")] * 3 + [(celsius, stress, time, status)] * 6
        return judge({"check": "tr3.substantiation"}, rows).outcome

    assert outcome(hours, "running") == outcome(hours * (1 + share), "slit") == "pass"
    assert outcome(hours, "slit") == outcome(hours * (1 - share), "running") == "incomplete"
    assert outcome(hours, "running", 750 - share) == "incomplete"
    assert outcome(hours * (1 - share), "slit") == "fail"


@pytest.mark.parametrize(("celsius", "hours"), [(80, 17_000), (90, 5500)])
@few
@given(a_little)
def test_table_5(celsius, hours, share):
    claim = {
        "check": "tr3.validation",
        "hdb": "1000 psi",
        "temperature": "140 F",
        "method": "iso9080",
    }
    for time, outcome in (
        (hours, "pass"),
        (hours * (1 + share), "pass"),
        (hours * (1 - share), "incomplete"),
    ):
        assert (
            finding(judge(claim, [(celsius, 600, time, "running")] * 5), "iso-t-max").outcome
            == outcome
        )


KE_1992 = [
    (10, 1, 3),
    (15, 3, 5),
    (20, 5, 9),
    (25, 9, 16),
    (30, 16, 28),
    (35, 28, 50),
    (40, 50, None),
]
KE_2012 = [
    (0, None, 1),
    (10, 1, 2.5),
    (15, 2.5, 4),
    (20, 4, 6),
    (25, 6, 12),
    (30, 12, 18),
    (35, 18, 30),
    (40, 30, 50),
    (50, 50, 100),
]


@pytest.mark.parametrize(
    ("edition", "gap", "below", "above"),
    [(1992, *row) for row in KE_1992] + [(2012, *row) for row in KE_2012],
)
@few
@given(a_little)
def test_extrapolation_factors(edition, gap, below, above, share):
    def factor(delta):
        claim = {
            "check": "iso9080.extrapolation",
            "temperature": f"{70 - delta} C",
            "life": "1 h",
            "edition": edition,
        }
        return judge(claim, [(70, 600, 8760, "running")] * 5).claims[0].values.get("ke")

    assert (factor(gap - share), factor(gap + share)) == (below, above)
    assert factor(gap) == (below if edition == 1992 else above)


N755 = [
    (70, 10, 840),
    (70, 20, 840),
    (70, 30, 820),
    (70, 40, 820),
    (70, 50, 800),
    (120, 10, 520),
    (140, 10, 430),
]
N755 += [(104, years, 620) for years in (10, 20, 30, 40, 50)]


@pytest.mark.parametrize(("fahrenheit", "years", "psi"), N755)
@few
@given(a_little)
def test_n755_cells(fahrenheit, years, psi, share):
    def outcome(stress, hotter=0):
        claim = {
            "check": "n755.design",
            "temperature": f"{fahrenheit + hotter} F",
            "duration": f"{years} years",
            "stress": f"{stress} psi",
        }
        return judge(claim, material={"name": "Synthetic", "cell_class": "445574C"}).outcome

    assert outcome(psi) == outcome(psi - share) == outcome(psi, -share) == "pass"
    assert outcome(psi + share) == outcome(psi, share) == "fail"


CATEGORIES = {190: 200, 240: 250, 300: 315, 380: 400, 480: 500, 600: 630, 760: 800, 960: 1000}
CATEGORIES |= {1200: 1250, 1530: 1600, 1920: 2000, 2400: 2500, 3020: 3150, 3830: 4000}


@pytest.mark.parametrize(("lowest", "hdb"), CATEGORIES.items())
@few
@given(a_little)
def test_hdb_categories(lowest, hdb, share):
    claim = {
        "check": "d2837.hdb",
        "hdb": f"{hdb} psi",
        "temperature": "23 C",
        "scope": "regression",
    }
    outcomes = [judge(claim, line_rows(lowest * f)).outcome for f in (1 - share, 1, 1 + share)]
    assert outcomes == ["fail", "pass", "pass"]


@pytest.mark.parametrize("mrs", [3.15, 4, 5, 6.3, 8, 10, 11.2, 12.5, 14, 16])
@few
@given(a_little)
def test_mrs_classes(mrs, share):
    def outcome(lpl):
        times = [9500] * 5 + [20 * 1.2**i for i in range(26)]
        rows = [(c, lpl * (438_000 / t) ** 0.03, t, "ductile") for c in (20, 60) for t in times]
        return judge(
            {"check": "iso9080.mrs", "mrs": f"{mrs} MPa"},
            rows,
            "temperature_c,stress_mpa,hours,status",
        ).outcome

    assert [outcome(mrs * f) for f in (1 - share, 1 + share)] == ["fail", "pass"]


CHLORINE = {"CC1": (2700, 1900, 1200), "CC2": (7400, 5100, 3400), "CC3": (16_200, 11_100, 7400)}


@pytest.mark.parametrize("category", CHLORINE)
@few
@given(a_little)
def test_chlorine_cells(category, share):
    def outcome(stress, hours, status):
        rows = [(90, stress, hours, status, "chlorinated")] * 6
        return judge(
            {"check": "d3350.chlorine", "category": category},
            rows,
            "temperature_c,stress_psi,hours,status,medium",
        ).outcome

    for stress, hours in zip((360, 400, 450), CHLORINE[category], strict=True):
        assert (
            outcome(stress, hours, "slit") == outcome(stress, hours * (1 + share), "slit") == "pass"
        )
        assert outcome(stress, hours * (1 - share), "slit") == "fail"
        assert outcome(stress - 1, hours, "running") == "incomplete"


specimens = st.lists(
    st.tuples(
        st.sampled_from([80, 80, 80, 90]),
        st.sampled_from([700, 740, 820, 827, 830, 838, 850, 900]),
        st.sampled_from([30, 150, 190, 210, 260, 900, 1500]),
        st.sampled_from(["running", "running", "stopped", "ductile"]),
    ),
    max_size=8,
)
nearly_validated = specimens.map(lambda rows: rows + [(80, 828, 230, "running")] * 5)
CLAIMS = [
    VALIDATION,
    {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F"},
    {"check": "tr3.substantiation"},
    {"check": "tr3.design_factor", "factor": 0.5},
    {"check": "tn16.matrix"},
    {"check": "iso9080.extrapolation", "temperature": "75 C", "life": "333 h"},
]


def outcomes(result):
    return {claim.check: claim.outcome for claim in result.claims}


@given(nearly_validated, st.randoms(use_true_random=False))
def test_row_order_claim_order_and_units_change_no_verdict(rows, random):
    rows = rows + line_rows(1620, scatter=0.004)
    expected = outcomes(judge(CLAIMS, rows))
    rows, claims = random.sample(rows, len(rows)), random.sample(CLAIMS, len(CLAIMS))
    assert outcomes(judge(claims, rows)) == expected
    metric = [(c * 1.8 + 32, psi * 0.006894757, hours, status) for c, psi, hours, status in rows]
    assert outcomes(judge(claims, metric, "temperature_f,stress_mpa,hours,status")) == expected


@given(nearly_validated, st.integers(0, 12), st.floats(0.1, 2000))
@example([(80, 825, 10, "running")] + [(80, 825, 200, "running")] * 6, 0, 189.9)
def test_more_hours_never_lose_a_table_pass(rows, index, more):
    assume(judge(VALIDATION, rows).outcome == "pass")
    running = [i for i, row in enumerate(rows) if row[3] == "running"]
    chosen = running[index % len(running)]
    rows[chosen] = (*rows[chosen][:2], rows[chosen][2] + more, "running")
    assert judge(VALIDATION, rows).outcome == "pass"


@given(
    nearly_validated,
    st.integers(100, 1200),
    st.floats(1, 199.99),
    st.sampled_from(["slit", "mixed", "failed"]),
)
def test_a_forbidden_slit_never_leaves_a_pass(rows, stress, hours, status):
    assert judge(VALIDATION, [*rows, (80, stress, hours, status)]).outcome != "pass"


def test_tn16s_published_example():
    claim = {
        "check": "tn16.projection",
        "temperature": "20 C",
        "stress": "300 psi",
        "life": "50 years",
    }
    result = judge([{"check": "tn16.matrix"}, claim], TN16)
    values = result.claims[1].values
    assert result.outcome == "pass"
    assert (round(values["a"], 3), round(values["b"], 1), round(values["c"], 1)) == (
        -16.241,
        9342.2,
        -1120.4,
    )
    assert (int(values["mean_hours"] / 8760), int(values["lower_hours"] / 8760)) == (165, 65)
