import pytest

from compliance import InputError
from tests.small_rules import check, evaluated, no_slit, rulebook, specimen, taking

INPUTS = {
    "stress": taking("stress", example="300 psi"),
    "hdb": taking("stress", optional=True, round_to="10 psi"),
    "at": taking("temperature", optional=True),
    "flaw": taking("length", optional=True, may_be_zero=True),
    "life": taking("time", optional=True),
    "method": taking("choice", choices=["usual", "RPM"], optional=True),
}
STRESS = {"stress": "300 psi"}


def claimed(inputs, rows=None, **more):
    book = rulebook({"it": check(no_slit(), inputs=INPUTS, allows_pressure=True)})
    return evaluated(book, [{"check": "own.it", **inputs}], rows or [specimen("A")], **more)


def on_pressure(inputs):
    columns = "id,temperature_c,pressure_psig,hours,status"
    return claimed(inputs, columns=columns, component="fusion_fitting")


def fields_refused(make, inputs):
    with pytest.raises(InputError) as caught:
        make(inputs)
    problems = caught.value.problems
    assert all(each.place.file == "submission.json" for each in problems)
    assert all(each.cause and each.remedy for each in problems)
    return [each.field for each in problems]


@pytest.mark.parametrize(
    ("inputs", "name", "value"),
    [
        # The ISO formula: 60 × (11 − 1) / 2.
        ({"pressure": "60 psig", "dr": 11}, "stress", "300 psi"),
        ({"pressure": "60 psig", "dr": 3}, "stress", "60 psi"),
        (STRESS | {"hdb": "1596 psi"}, "hdb", "1600 psi"),
        (STRESS | {"at": "-5 C"}, "at", "-5 °C"),
        (STRESS | {"flaw": "0 mm"}, "flaw", "0 mm"),
        (STRESS | {"life": "0.5 h"}, "life", "0.5 h"),
        (STRESS | {"method": " rpm "}, "method", "RPM"),
    ],
)
def test_an_input_is_given_its_type(inputs, name, value):
    assert claimed(inputs).claims[0].inputs[name].replace("−", "-") == value


@pytest.mark.parametrize(
    ("inputs", "fields"),
    [
        ({}, ["stress"]),
        ({"stress": "300", "stres": "300 psi"}, ["stres", "stress"]),
        (STRESS | {"life": "0 h", "flaw": "-1 mm"}, ["flaw", "life"]),
        (STRESS | {"at": "293 C"}, ["at"]),
        (STRESS | {"method": "other"}, ["method"]),
        (STRESS | {"pressure": "60 psig"}, ["stress"]),
        (STRESS | {"dr": 11}, ["stress"]),
        ({"pressure": "60 psig"}, ["dr"]),
        ({"pressure": "60 psig", "dr": 2}, ["dr"]),
    ],
)
def test_an_input_that_no_pipe_could_have_is_refused(inputs, fields):
    assert fields_refused(claimed, inputs) == fields


@pytest.mark.parametrize(
    "inputs", [{}, STRESS | {"pressure": "60 psig"}, {"pressure": "60 psig", "dr": 11}]
)
def test_specimens_on_pressure_take_a_claim_on_pressure_alone(inputs):
    assert fields_refused(on_pressure, inputs) == ["pressure"]


def test_a_stress_in_psig_is_warned_of():
    (warning,) = claimed({"stress": "60 psig"}).warnings
    assert "submission.json" in warning and "60 psig" in warning and "'dr'" in warning
    assert claimed(STRESS).warnings == claimed({"pressure": "60 psig", "dr": 11}).warnings == ()
