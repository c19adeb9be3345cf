"""Reference values are from the publications that each calculator cites."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx

from compliance import InputError, life
from compliance.life.views import as_svg
from tests.build import HEADINGS, TN16, TR3_CELLS, as_csv
from tests.command import EXAMPLES

TN16_FILE = EXAMPLES / "tn16" / "submission.yaml"
SERVICE = {"temperatures": ["20 C"], "stresses": ["300 psi"]}
CRACK = {
    "rate": "0.002 mm/h",
    "rate_k": "0.468 MPa m^0.5",
    "rate_temperature": "80 C",
    "stress": "2.4 MPa",
    "flaw_depth": "1 mm",
    "wall": "10 mm",
}


@pytest.mark.parametrize(
    ("start", "end", "hours"),
    [(23, 80, 200.3), (23, 90, 67.4), (60, 80, 11_304.2), (60, 90, 3800.6)],
)
def test_popelar_times(start, end, hours):
    there = life.shift(time="100000 h", from_=f"{start} C", to=f"{end} C").values["hours"]
    assert round(there, 1) == hours
    assert life.shift(time=f"{there} h", from_=f"{end} C", to=f"{start} C").values[
        "hours"
    ] == approx(1e5)


def test_popelar_stress():
    assert (
        round(life.shift(stress="1600 psi", from_="23 C", to="80 C").values["stress_psi"], 1)
        == 826.0
    )


@pytest.mark.parametrize(("rating", "hdb", "celsius", "stress", "hours"), TR3_CELLS[:12])
def test_table_3_follows_from_popelars_shift(rating, hdb, celsius, stress, hours):
    values = life.shift(
        time="100000 h", stress=f"{hdb} psi", from_="23 C", to=f"{celsius} C"
    ).values
    assert values["stress_psi"] == approx(stress, abs=3)
    assert round(values["hours"], -1) == hours


def test_jana_mode_3():
    found = life.shift(
        model="mode3",
        time="7400 h",
        stress="450 psi",
        from_="90 C",
        to="23 C",
        service_stress="988 psi",
    )
    assert round(found.values["projected_years"], 1) == 52.1


def test_a_master_curve(tmp_path):
    (tmp_path / "s.csv").write_text(
        as_csv([(80, 826, 200.3, "ductile"), (23, 1800, 50, "running")])
    )
    rows = life.shift(tmp_path / "s.csv", to="23 C").rows
    assert [(row["hours"], row["stress_psi"]) for row in rows] == [
        approx((1e5, 1600), rel=1e-3),
        (50, 1800),
    ]


def test_flaw_k_and_the_pent_test_itself():
    found = life.pent(
        pent="500 h", temperature="80 C", stress="2.4 MPa", flaw_depth="3.5 mm", wall="10 mm"
    )
    assert round(found.values["k_mpa_sqrt_m"], 3) == 0.467
    assert life.pent(pent="500 h", temperature="80 C", k="0.468 MPa·√m").values[
        "life_hours"
    ] == approx(500)
    assert "not accepted industry-wide" in found.warnings[0]


def test_pent_by_equation_8():
    found = life.pent(pent="500 h", temperature="20 C", k="0.234 MPa m^0.5")
    assert found.values["life_hours"] == approx(
        500 * 8 * math.exp(10_830 * (1 / 293.15 - 1 / 353.15)), rel=1e-3
    )


def test_the_slopes_and_test_times_of_the_models():
    rows = {row["model"]: row for row in life.compare().rows}
    slopes = [
        round(rows[name]["slope_k"])
        for name in ("Rate process", "PENT correlation", "Crack growth")
    ]
    assert slopes == [12_083, 10_830, 12_515]
    assert [round(rows[f"Nishio, {factor}"]["test_hours"]) for factor in (10000, 3000)] == [44, 146]
    assert [rows[f"Rule of thumb, {f} per 10 K"]["factor"] for f in (2.5, 3)] == approx(
        [2.5**6, 3**6]
    )
    assert rows["Popelar"]["factor"] == approx(math.exp(0.109 * 60))


def test_crack_growth_against_a_plain_sum():
    edges = np.linspace(1, 6, 200_001)
    a = (edges[1:] + edges[:-1]) / 2
    x = a / 10
    k = (
        (1.12 - 0.231 * x + 10.55 * x**2 - 21.72 * x**3 + 30.39 * x**4)
        * 2.4
        * np.sqrt(np.pi * a / 1000)
    )
    hot = np.sum(np.diff(edges) / (0.002 * (k / 0.468) ** 3.7))
    assert life.crack(temperature="80 C", initiation="100 h", **CRACK).values[
        "life_hours"
    ] == approx(100 + hot)
    cool = life.crack(temperature="20 C", **CRACK).values["growth_hours"]
    assert cool == approx(hot * math.exp(12_515 * (1 / 293.15 - 1 / 353.15)), rel=1e-4)


@pytest.fixture
def two_series(tmp_path):
    rows = [(*row, "control") for row in TN16] + [
        (c, s, h / 10, m, "indented") for c, s, h, m in TN16
    ]
    (tmp_path / "s.csv").write_text(as_csv(rows, f"{HEADINGS},series"))
    return tmp_path / "s.csv"


def test_each_series_is_fitted_apart(two_series):
    control, indented = life.rpm(two_series, **SERVICE).rows
    assert (round(control["mean_years"], 1), round(control["lower_years"], 1)) == (165.1, 65.7)
    assert indented["relative_to_control"] == approx(0.1)


def test_the_quality_control_time_is_the_lower_limit(two_series):
    def row(celsius, stress):
        return [1, 1 / (celsius + 273.15), math.log10(stress) / (celsius + 273.15)]

    fit = sm.OLS([math.log10(each[2]) for each in TN16], [row(*each[:2]) for each in TN16]).fit()
    expected = 10 ** fit.get_prediction([row(80, 600)]).summary_frame(0.1)["obs_ci_lower"][0]
    found = life.rpm(two_series, qc_temperature="80 C", qc_stress="600 psi", **SERVICE)
    assert found.values["qc_minimum_hours"] == approx(expected)


def test_rpm_from_coefficients_in_mpa():
    found = life.rpm(
        coefficients=(-13.57, 5649.93, -748.81),
        coefficient_unit="MPa",
        temperatures=["20 C", "60 C"],
        stresses=["500 psi"],
    )
    cool, warm = (row["mean_hours"] for row in found.rows)
    assert round(math.log(cool / warm) / (1 / 293.15 - 1 / 333.15)) == 12_083


@pytest.mark.parametrize(
    ("calculate", "words"),
    [
        (lambda: life.shift(time="1 h", from_="100 C", to="23 C"), "outside the model's range"),
        (
            lambda: life.pent(pent="1 h", temperature="23 C", k="1 MPa m^0.5", exponent=5),
            "exponent",
        ),
        (
            lambda: life.pent(pent="1 h", temperature="23 C", k="1 MPa m^0.5", energy="60 kJ/mol"),
            "energy",
        ),
        (
            lambda: life.crack(temperature="23 C", **{**CRACK, "flaw_depth": "7 mm"}),
            "60% of the wall",
        ),
        (lambda: life.rpm(coefficients=(13.57, 5649.93, -748.81), **SERVICE), "minus sign"),
        (lambda: life.compare(service="23 C"), "only for 20 °C to 80 °C"),
    ],
)
def test_a_warning_outside_the_range_and_still_a_plot(calculate, words):
    found = calculate()
    assert words in " ".join(found.warnings)
    assert ElementTree.fromstring(as_svg(found)).get("aria-label") == found.title


@pytest.mark.parametrize(
    "calculate",
    [
        lambda: life.shift(time="100", from_="80 C", to="23 C"),
        lambda: life.shift(time="1 h", to="23 C"),
        lambda: life.pent(pent="1 h", temperature="23 C", k="0.4"),
        lambda: life.pent(pent="1 h", temperature="23 C", k="1e-99 MPa m^0.5", exponent=90),
        lambda: life.crack(temperature="23 C", **{**CRACK, "flaw_depth": "10 mm"}),
        lambda: life.rpm(coefficients=(-16, 9000, 1000), **SERVICE),
        lambda: life.rpm(**SERVICE),
    ],
)
def test_bad_input(calculate):
    with pytest.raises(InputError):
        calculate()


def test_a_pressure_with_its_ratio_is_the_hoop_stress():
    # TN-16's example: 60 psig in DR 11 is 300 psi, and gives 165 years.
    found = life.rpm(TN16_FILE, temperatures=["20 C"], pressures=["60 psig"], dr=11)
    assert found.rows[0]["mean_years"] == pytest.approx(165.1, abs=0.05)
    shifted = life.shift(to="80 C", from_="23 C", pressure="320 psig", dr=11)
    assert shifted.values["stress_psi"] == pytest.approx(826.0, abs=0.05)
    flaw = {"pent": "500 h", "temperature": "23 C", "flaw_depth": "1 mm", "wall": "10 mm"}
    assert life.pent(pressure="10 bar", dr=11, **flaw) == life.pent(stress="5 MPa", **flaw)


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"stresses": ["60psig"]}, "gauge pressure.*--pressure, with --dr"),
        ({"stresses": ["4 barg"]}, "gauge pressure"),
        (
            {"stresses": ["300 psi"], "qc_temperature": "80 C", "qc_stress": "120 psig"},
            "--qc-pressure",
        ),
        ({"pressures": ["60 psig"]}, "needs dr"),
        ({"pressures": ["60 psig"], "dr": 2}, "No pipe has dr 2"),
        ({"stresses": ["60 psi"], "dr": 11}, "no pressure"),
    ],
)
def test_a_pressure_is_never_taken_for_a_stress(load, words):
    with pytest.raises(InputError, match=words):
        life.rpm(TN16_FILE, temperatures=["20 C"], **load)
