"""The form fields for choosing a goal, generated from the rule sets."""

from dataclasses import dataclass
from urllib.parse import parse_qsl, urlencode

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets.schema import Input
from compliance.web.responses import Posted


@dataclass(frozen=True)
class GoalFields:
    """``choices`` has a label for each designation. ``inputs`` has the inputs of all goals."""

    choices: dict[str, str]
    inputs: dict[str, Input]


def goal_fields(rulebook: Rulebook) -> GoalFields:
    specs = [home.spec.goals[name] for home, name in rulebook.goals.values()]
    return GoalFields(
        {str(each.designation): f"{each.designation}: {each.title}" for each in specs},
        {name: spec for each in reversed(specs) for name, spec in each.inputs.items()},
    )


def first_goal_fields(rulebook: Rulebook) -> GoalFields:
    """Return the fields for a new project, with the goals that have an offer first."""
    plain = goal_fields(rulebook)
    specs = [home.spec.goals[name] for home, name in rulebook.goals.values()]
    offers = [(each.designation, each.offer) for each in specs if each.offer]
    taken = {name for _, offer in offers for name in offer.inputs}
    return GoalFields(
        {f"{name}?{urlencode(offer.inputs)}": f"{name} {offer.title}" for name, offer in offers}
        | plain.choices,
        {name: spec for name, spec in plain.inputs.items() if name not in taken},
    )


def goal_from(form: Posted) -> dict[str, str]:
    keys = (key for key in form.fields if key.startswith("goal.") and form.text(key))
    goal = {key.removeprefix("goal."): form.text(key) for key in keys}
    designation, _, offered = goal.get("designation", "").partition("?")
    return goal | {"designation": designation} | dict(parse_qsl(offered)) if designation else {}
