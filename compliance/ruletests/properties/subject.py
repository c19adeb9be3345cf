"""A check under test, with the examples that its properties start from."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

from compliance.engine.compile.check import Check
from compliance.engine.compile.rule import Rule
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.inputs import accepted_inputs
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.errors import InputError
from compliance.model.quantity import Quantity, parse_quantity
from compliance.model.submission import Submission
from compliance.ruletests.examples import Case, ExampleFile, cases_of
from compliance.ruletests.runner import judge_last


@dataclass(frozen=True, eq=False)
class Start:
    """A case of an example, with its verdict. ``example`` numbers the example that it is from."""

    example: int
    case: Case
    judged: JudgedClaim


@dataclass(frozen=True, eq=False)
class Subject:
    rulebook: Rulebook
    check: Check
    files: list[ExampleFile]

    @cached_property
    def starts(self) -> list[Start]:
        own = (e for file in self.files for e in file.examples if e.check == self.check.id)
        return [
            Start(number, case, judged)
            for number, example in enumerate(own)
            for case in cases_of(example)
            if (judged := self.judge(case.submission))
        ]

    @cached_property
    def own_rules(self) -> list[Rule]:
        """A block's rule is one rule. It belongs to the check whose examples name it most."""
        cases = ((e.check, case) for f in self.files for e in f.examples for case in e.cases)
        named = Counter(f"{check}.{key}" for check, case in cases for key in case)
        every = [
            r for id in self.rulebook.check_ids for r in self.rulebook.check(id).rules.values()
        ]
        return [
            rule
            for rule in self.check.rules.values()
            if rule is max((r for r in every if r.spec is rule.spec), key=lambda r: named[r.id])
        ]

    def judge(self, submission: Submission, *, warn: bool = False) -> JudgedClaim | None:
        """None for a submission that is refused as bad input."""
        try:
            return judge_last(submission, self.rulebook, warn=warn)
        except InputError:
            return None

    @cached_property
    def reads_other_medium(self) -> bool:
        return _reads_other_medium(self.check, self.check.spec.medium, self.rulebook)

    def quantities(self, submission: Submission) -> dict[str, Quantity]:
        """The inputs of the claim under test that are quantities, as it writes them."""
        written = submission.claims[-1].inputs
        return {
            str(name): parse_quantity(written[name], spec.type)
            for name, spec in accepted_inputs(self.check.spec).items()
            if name in written and spec.type != "choice"
        }


def _reads_other_medium(check: Check, medium: str, rulebook: Rulebook) -> bool:
    parts = [rulebook.sets[id].document[section][name] for id, section, name in check.parts]
    return (
        check.spec.medium != medium
        or "tested_in" in repr(parts)
        or any(
            _reads_other_medium(rulebook.check(c), medium, rulebook) for c in check.spec.rests_on
        )
    )


def in_full(quantity: Quantity) -> str:
    """With every digit, so that it reads back as the same quantity."""
    return f"{quantity.number.normalize():f} {quantity.unit.symbol.lstrip('°')}".strip()


def with_input(submission: Submission, name: str, value: Quantity) -> Submission:
    *others, claim = submission.claims
    changed = replace(claim, inputs={**claim.inputs, name: in_full(value)})
    return replace(submission, claims=(*others, changed))
