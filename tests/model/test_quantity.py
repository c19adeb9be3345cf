from dataclasses import FrozenInstanceError

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.model.errors import BadValue, Place
from compliance.model.figures import figure, figures_apart
from compliance.model.quantity import parse_quantity


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("176 °F", "temperature", 80),
        ("353.15K", "temperature", 80),
        ("50 years", "time", 438_000),
        ("0.7 in", "length", 17.78),
        ("60 psig", "stress", 60),
    ],
)
def test_conversions_are_exact(text, dimension, value):
    assert parse_quantity(text, dimension).value == value


@pytest.mark.parametrize("text", ["1 MPa", "1000 kPa", "10 bar"])
def test_metric_stress(text):
    assert parse_quantity(text, "stress").value == pytest.approx(145.0377377)


@pytest.mark.parametrize(
    "text", ["1600", "1,600 psi", "1 600 psi", "1600 h", "nan psi", "1e999 psi"]
)
def test_refused(text):
    with pytest.raises(BadValue):
        parse_quantity(text, "stress")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (244.2919, "244.3"),
        (1529.96, "1529.96"),
        (199.996, "199.996"),
        (438_000, "438,000"),
        (0, "0"),
    ],
)
def test_a_figure_is_never_falsely_round(value, text):
    assert figure(value) == text


@given(st.floats(0.01, 1e6), st.floats(-1e-3, 1e-3))
def test_shown_figures_keep_their_order(limit, share):
    observed = limit * (1 + share)
    first, second = (float(text.replace(",", "")) for text in figures_apart(observed, limit))
    assert (first < second, first > second) == (observed < limit, observed > limit)


def test_quantities_of_two_dimensions_are_never_equal():
    assert parse_quantity("80 C") != parse_quantity("80 psi")
    assert parse_quantity("80 C") == parse_quantity("176 F")
    assert len({parse_quantity("80 C"), parse_quantity("80 psi"), parse_quantity("176 F")}) == 2


def test_a_quantity_and_a_place_cannot_be_changed():
    with pytest.raises(FrozenInstanceError):
        parse_quantity("80 C").value = 90
    with pytest.raises(FrozenInstanceError):
        Place("specimens.csv").row = 2
