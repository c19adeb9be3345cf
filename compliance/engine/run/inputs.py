"""Gives a claim's inputs the types that its check declares."""

from collections.abc import Mapping

from compliance.engine.measures.arithmetic import round_
from compliance.engine.rulesets import schema
from compliance.model.document import place_of
from compliance.model.errors import BadValue, InputError, Place, Problem, suggest
from compliance.model.quantity import (
    Dimension,
    Quantity,
    hoop_stress,
    is_gauge,
    parse_quantity,
)
from compliance.model.specimen import temperature_fault
from compliance.model.submission import Claim

Inputs = dict[str, Quantity | str | None]
Specs = Mapping[str, schema.Input]

_PRESSURE = schema.Input.model_construct(title="Pressure", type="stress")
_DR = schema.Input.model_construct(title="Dimension ratio", type="number")


def accepted_inputs(check: schema.Check) -> dict[str, schema.Input]:
    """Return a check's inputs. One that takes ``stress`` also takes ``pressure`` with ``dr``."""
    extra = {"pressure": _PRESSURE, "dr": _DR} if "stress" in check.inputs else {}
    return {**check.inputs, **extra}


def bind_inputs(claim: Claim, check: schema.Check, on_pressure: bool) -> Inputs:
    """Return a claim's typed inputs. With ``on_pressure``, a pressure stands in for the stress."""
    values = _read(claim.inputs, accepted_inputs(check), claim.place, claim.check, ("id", "series"))
    if "stress" in check.inputs:
        values["stress"] = _stress(values, claim, on_pressure)
    return _complete(values, check.inputs, claim.place, claim.check)


def typed_inputs(written: Mapping[str, str], specs: Specs, place: Place, owner: str) -> Inputs:
    return _complete(_read(written, specs, place, owner), specs, place, owner)


def _read(
    written: Mapping[str, str], specs: Specs, place: Place, owner: str, also: tuple[str, ...] = ()
) -> Inputs:
    problems = [
        Problem(
            place_of(name, place),
            f"unknown key {name!r} for {owner}",
            suggest(name, [*specs, *also]),
            name,
        )
        for name in written
        if name not in specs
    ]
    values: Inputs = {}
    for name, spec in specs.items():
        text = written.get(name, spec.default)
        try:
            values[name] = None if text is None else _typed(text, spec)
        except BadValue as error:
            where = place_of(written.get(name), place)
            problems.append(Problem(where, f"{name}: {error.cause}", error.remedy, name))
    if problems:
        raise InputError(*problems)
    return values


def _complete(values: Inputs, specs: Specs, place: Place, owner: str) -> Inputs:
    problems = []
    for name, spec in specs.items():
        if values[name] is None and not spec.optional:
            example = f", such as '{name}: {spec.example}'" if spec.example else ""
            problems.append(Problem(place, f"{owner} needs {name}", f"Add it{example}.", name))
    if problems:
        raise InputError(*problems)
    return values


def gauge_warnings(claim: Claim, check: schema.Check) -> list[Problem]:
    """Warn of a hoop stress given in psig. It is probably a pressure, and several times too low."""
    return [
        Problem(
            place_of(text, claim.place),
            f"{name} is given as {text}, a gauge pressure, and was taken as a hoop stress",
            "For a pressure, give 'pressure' with 'dr'." if name == "stress" else "Check it.",
            name,
        )
        for name, text in claim.inputs.items()
        if name in check.inputs and is_gauge(text)
    ]


def _typed(text: str, spec: schema.Input) -> Quantity | str:
    if spec.type == "choice":
        for choice in spec.choices:
            if choice.casefold() == text.strip().casefold():
                return str(choice)
        raise BadValue(f"{text!r} is not a choice", suggest(text, spec.choices))
    quantity = measured(text, spec.type, may_be_zero=spec.may_be_zero)
    return round_(quantity, parse_quantity(spec.round_to, spec.type)) if spec.round_to else quantity


def measured(text: str, dimension: Dimension, *, may_be_zero: bool = False) -> Quantity:
    """Read a quantity, and refuse a value that no pipe could have."""
    quantity = parse_quantity(text, dimension)
    if dimension == "temperature":
        if fault := temperature_fault(quantity):
            raise BadValue(fault, "Check the number and its unit.")
    elif quantity.value < 0 or (quantity.value == 0 and not may_be_zero):
        raise BadValue(f"{text!r} is not positive", "Give a value above zero.")
    return quantity


def _stress(
    values: Mapping[str, Quantity | str | None], claim: Claim, on_pressure: bool
) -> Quantity | str | None:
    stress, pressure, dr = values["stress"], values["pressure"], values["dr"]

    def error(cause: str, remedy: str, name: str) -> InputError:
        return InputError.at(place_of(claim.inputs.get(name), claim.place), cause, remedy, name)

    if on_pressure:
        if stress or dr or not pressure:
            raise error(
                "the specimens give pressure and no dimensions",
                "Give the claim a pressure, with no stress and no dr.",
                "pressure",
            )
        return pressure
    if stress and (pressure or dr):
        raise error("stress is given beside pressure or dr", "Give one or the other.", "stress")
    if not isinstance(pressure, Quantity):
        return stress
    if not isinstance(dr, Quantity):
        raise error("pressure needs dr", "Add the dimension ratio, such as 'dr: 11'.", "dr")
    if dr.value <= 2:
        raise error(f"no pipe has dr {dr}", "Give the outside diameter over the wall.", "dr")
    return hoop_stress(pressure, dr.exact)
