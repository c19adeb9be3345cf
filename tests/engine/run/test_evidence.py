import pytest

from compliance import InputError
from compliance.engine.run.judge import Judge
from tests.small_rules import check, no_slit, rulebook, submitted


def judge_of(rows, columns, **more):
    return Judge(submitted(["it"], rows, columns, **more), rulebook({"it": check(no_slit())}))


def test_a_specimen_as_rules_see_it():
    rows = [("A", 193, 824.6, 9, "slit", "one", "L1"), ("B", 176, 824.4, 9, "slit", "one", "L1")]
    judge = judge_of(rows, "id,temperature_f,stress_psi,hours,status,series,lot")
    first, second = judge.observations("water")
    assert (first.id, first.status, first.series, first.lot) == ("A", "slit", "one", "L1")
    assert (first.temperature.value, first.test_temperature.value) == (90, 90)
    assert (first.stress.value, first.table_stress.value, first.hours.value) == (824.6, 825, 9)
    assert (second.test_temperature.value, second.table_stress.value) == (80, 824)


@pytest.mark.parametrize(
    ("component", "ratios"), [("pipe", ("", "")), ("pipe", (11, "")), ("fusion_fitting", (11, ""))]
)
def test_pressure_alone_serves_only_for_every_specimen_of_a_fitting(component, ratios):
    rows = [(id, 80, 160, dr, 9, "slit") for id, dr in zip("AB", ratios, strict=True)]
    with pytest.raises(InputError) as caught:
        judge_of(rows, "id,temperature_c,pressure_psig,dr,hours,status", component=component)
    (problem,) = caught.value.problems
    assert (problem.place.row, bool(problem.remedy)) == (2 + ratios.index(""), True)


@pytest.mark.parametrize(
    ("units", "expected"),
    [(["psi", "psi", "MPa"], "psi"), (["psi", "MPa"], "MPa"), (["psi", "MPa", "MPa"], "MPa")],
)
def test_results_are_in_the_unit_of_most_specimens(units, expected):
    rows = [(80, {"psi": "800 psi", "MPa": "5 MPa"}[each], 9, "slit") for each in units]
    assert judge_of(rows, "temperature_c,stress,hours,status").display.stress.symbol == expected
