"""The form fields for choosing a goal, generated from the rule sets."""

from dataclasses import dataclass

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


def goal_from(form: Posted) -> dict[str, str]:
    keys = (key for key in form.fields if key.startswith("goal.") and form.text(key))
    goal = {key.removeprefix("goal."): form.text(key) for key in keys}
    return goal if "designation" in goal else {}
