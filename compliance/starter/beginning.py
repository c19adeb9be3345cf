"""What a new submission starts with."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from compliance.engine.compile.check import Check
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets import schema
from compliance.engine.run.assessment import evaluate
from compliance.model.errors import InputError, Place
from compliance.model.particulars import Material
from compliance.model.result import Units
from compliance.model.submission import Goal, Submission


@dataclass(frozen=True)
class Beginning:
    """The contents of a new submission. ``goal_inputs`` are those that the user gave."""

    name: str
    checks: list[Check]
    units: Units
    goal: schema.Goal | None = None
    goal_inputs: Mapping[str, str] = field(default_factory=dict)


def begin(
    rulebook: Rulebook,
    name: str,
    checks: Sequence[str],
    goal: str | None,
    goal_inputs: Mapping[str, str],
    system: str | None,
) -> Beginning:
    """Return the contents of a new submission.

    ``system`` is us or si, or None for the goal's own.
    """
    for id in (id for id in checks if id in rulebook.unclaimed):
        raise InputError.at(None, f"{id} is run on every submission", "Leave it out.")
    chosen = [rulebook.check(id) for id in checks or ([] if goal else ["tr3.validation"])]
    if goal is None:
        return Beginning(name, chosen, Units(stress="MPa" if system == "si" else "psi"))
    wanted = Goal(designation=goal, place=Place("the goal"), inputs=goal_inputs)
    empty = Submission(material=Material(name="New"), claims=(), goal=wanted)
    own = evaluate(empty, rulebook, brief=True).units
    is_us = system == "us" if system else own.stress == "psi"
    units = Units(temperature="°F") if is_us else Units(stress="MPa")
    return Beginning(name, chosen, units, rulebook.goal(goal).spec, goal_inputs)
