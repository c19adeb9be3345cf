"""Small synthetic rule sets, so that a test of the engine needs none of the built-in ones."""

import json

from compliance.loading import rulebook_from
from compliance.model.document import SourceFile
from compliance.planning.needs.plans import evaluate_with_plans
from tests.build import submission

COLUMNS = "id,temperature_c,stress_psi,hours,status"
CITED = {"title": "Synthetic", "source": "Synthetic", "basis": "interpretation"}
TRUE, FALSE = {"is": 1, "at_least": 1}, {"is": 0, "at_least": 1}
# These cannot be worked out unless the material states its PENT.
UNKNOWN_TIME = "material.pent"
UNKNOWN = {"is": UNKNOWN_TIME, "at_least": "1 h"}
SLITS = {"select": "specimens", "status": ["slit"]}

_CONSTANTS = {
    "temperature_tolerance": "2 K",
    "temperature_split": "2 K",
    "temperature_span": "4 K",
    "stress_rounding": "1 psi",
    "plan_patience": "2",
}
COMMON = {
    "constants": {name: {**CITED, "value": value} for name, value in _CONSTANTS.items()},
    "tables": {
        "temperature_readings": {
            **CITED,
            "columns": [{"written": "temperature"}, {"read_as": "temperature"}],
            "rows": [["193 F", "90 C"]],
        }
    },
}


def rule(id, otherwise="incomplete", **keys):
    return {**CITED, "id": id, "title": id, "otherwise": otherwise, **keys}


def passing(id, **keys):
    return rule(id, measure=1, at_least=1, **keys)


def waiting(id, **keys):
    return rule(id, measure=0, at_least=1, **keys)


def failing(id, **keys):
    return rule(id, "fail", measure=0, at_least=1, **keys)


def lasted(id, number, hours="100 h", **keys):
    """Incomplete until this many specimens have lasted."""
    found = {"select": "specimens", "hours": {"at_least": hours}}
    return rule(id, measure={"count": found}, at_least=number, specimens=found, **keys)


def no_slit(id="no-slit", otherwise="fail", **keys):
    return rule(id, otherwise, none=SLITS, **keys)


def hold(number, hours="100 h", of=(), **keys):
    """A plan for this many specimens at 80 °C and 800 psi."""
    manifold = {"split_levels": "4 %", "span": "8 %"}
    test = {"at": "80 C", "stress": "800 psi", "manifold": manifold}
    return {"hold": of, "number": number, "time": hours, **test, **keys}


def check(*rules, **keys):
    return {"title": "Synthetic", "statement": "It holds", **keys} | (
        {"all_of": rules} if rules else {}
    )


def taking(type, **keys):
    return {"title": "Input", "type": type, **keys}


def rulebook(checks, common=None, **sections):
    """The set ``own`` with these checks, and a ``common`` with only what the engine reads."""
    sets = {"own": {"checks": checks, **sections}, "common": COMMON | (common or {})}
    head = {"format": 1, "title": "Synthetic", "version": "1"}
    files = [
        SourceFile(f"{id}.yaml", json.dumps({**head, "id": id, **body}).encode())
        for id, body in sets.items()
    ]
    return rulebook_from(files, with_builtin=False)


def specimen(id, hours=150, status="stopped", *more):
    return (id, 80, 800, hours, status, *more)


def submitted(claims=(), rows=None, columns=COLUMNS, **more):
    """A claim is the name of a check of the set ``own``, or a mapping."""
    claims = [{"check": f"own.{each}"} if isinstance(each, str) else each for each in claims]
    return submission(claims, rows, columns, **more)


def evaluated(rules, claims=(), rows=None, columns=COLUMNS, **more):
    return evaluate_with_plans(submitted(claims, rows, columns, **more), rules)


def claim_under(one_check, rows=None, **sections):
    """The result of one claim under this check."""
    return evaluated(rulebook({"it": one_check}, **sections), ["it"], rows).claims[0]


def outcomes(claim):
    """Each finding as the last part of its rule's id, and its outcome."""
    return [(each.rule.rpartition(".")[2], each.outcome) for each in claim.findings]
