"""Evaluates every claim of a submission."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from types import SimpleNamespace

from compliance.engine.claim_result import Judged, claim_result
from compliance.engine.hours import refuse_impossible_hours
from compliance.engine.judging.compiler import Check
from compliance.engine.judging.evidence import display_for, is_on_pressure, observe
from compliance.engine.judging.group import EVIDENCE, SUBJECT
from compliance.engine.judging.inputs import Inputs, bind_inputs
from compliance.engine.language.display import Display
from compliance.engine.language.frames import Frame, Run
from compliance.engine.language.observations import Specimens
from compliance.engine.rulebook import Rulebook
from compliance.model.document import place_of
from compliance.model.errors import InputError, Problem, suggest
from compliance.model.figures import listed
from compliance.model.particulars import read_pent
from compliance.model.quantity import Quantity
from compliance.model.result import FileRecord, Result, SpecimenRecord, Units, worst
from compliance.model.submission import Claim, Submission


def evaluate(submission: Submission, rulebook: Rulebook, *, brief: bool = False) -> Result:
    """``brief`` gives the same verdicts, but describes only what missed and what was excluded."""
    refuse_impossible_hours(submission, rulebook)
    evaluation = Evaluation(submission, rulebook)
    claims = tuple(
        claim_result(judged, submission, rulebook, evaluation.other_ways(judged), brief)
        for judged in evaluation.judged()
    )
    used = {id for claim in claims for id, _, _ in rulebook.check(claim.check).parts}
    unused = [
        f"The rule set {id} was given, but no claim here uses it."
        for id in rulebook.sets
        if id not in used and rulebook.is_custom(id)
    ]
    return Result(
        outcome=worst(claim.outcome for claim in claims),
        submission=submission.files[0].name if submission.files else "",
        material=submission.material,
        component=submission.component,
        laboratory=submission.laboratory,
        listing=submission.listing,
        units=Units(
            temperature=evaluation.display.temperature.symbol,
            stress=evaluation.display.stress.symbol,
            load="pressure" if evaluation.on_pressure else "stress",
        ),
        rule_sets=tuple(map(rulebook.record, sorted(used))),
        files=tuple(FileRecord(name=file.name, sha256=file.sha256) for file in submission.files),
        warnings=(*map(str, submission.warnings), *rulebook.warnings, *unused),
        harmless=(*(str(each) for each in submission.warnings if each.harmless), *unused),
        claims=claims,
        specimens=tuple(
            SpecimenRecord.of(s) for s in submission.specimens if s.excluded or not brief
        ),
    )


@dataclass(frozen=True)
class _Bound:
    claim: Claim
    check: Check
    inputs: Inputs


class Evaluation:
    """Judges each claim once, when it is first asked for, so their order cannot matter."""

    def __init__(self, submission: Submission, rulebook: Rulebook) -> None:
        self.submission, self.rulebook = submission, rulebook
        self.on_pressure = is_on_pressure(submission)
        self._observed: dict[str, Specimens] = {}
        self._judged: dict[int, Judged] = {}
        self._bound: list[_Bound] = []
        problems: list[Problem] = []
        for claim in _with_ids(submission.claims):
            try:
                self._bound.append(self._bind(claim))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*dict.fromkeys(problems))

    @cached_property
    def display(self) -> Display:
        specimens = self.submission.specimens
        loads = [load for s in specimens if (load := s.stress or s.pressure)]
        return display_for([s.temperature for s in specimens] + loads, Display())

    @cached_property
    def _series(self) -> list[str]:
        return sorted({s.series for s in self.submission.specimens if s.series})

    def judged(self) -> list[Judged]:
        return [self._judge_once(index) for index in range(len(self._bound))]

    def try_claim(self, claim: Claim) -> Judged:
        """Judge a claim that the submission does not make, beside those that it does."""
        return self._judge(self._bind(claim))

    def frame(self, check: Check, inputs: Inputs, series: tuple[str, ...] = ()) -> Frame:
        everyone = self._observations(check.spec.medium) if check.reads_specimens else []
        material = self.submission.material
        pent = read_pent(material.pent)[0] if material.pent else None
        given = {
            "claim": SimpleNamespace(**inputs),
            "material": SimpleNamespace(**{**vars(material), "pent": pent}),
            "component": self.submission.component,
            "specimens": [s for s in everyone if s.series in series] if series else everyone,
            "all_specimens": everyone,
            "series_chosen": bool(series),
        }
        typed = [value for value in inputs.values() if isinstance(value, Quantity)]
        display = self.display if everyone else display_for(typed, self.display)
        display = replace(display, typed=tuple(typed))
        return Frame(Run(display, given, self._claims), {SUBJECT: None, EVIDENCE: None})

    def other_ways(self, judged: Judged) -> list[str]:
        """The other choices of the check's ``suggest`` input with which the claim would pass."""
        claim, spec = judged.claim, judged.check.spec
        if spec.suggest is None or judged.outcome == "pass":
            return []
        ways = []
        for choice in spec.inputs[spec.suggest].choices:
            if choice != judged.inputs[spec.suggest]:
                try:
                    other = replace(claim, inputs={**claim.inputs, spec.suggest: choice})
                    ways += [choice] if self.try_claim(other).outcome == "pass" else []
                except InputError:
                    continue
        return ways

    def _bind(self, claim: Claim) -> _Bound:
        check = self.rulebook.check(claim.check)
        if claim.series and not check.reads_specimens:
            cause = f"{check.id} uses no specimens, so 'series' would change nothing"
            raise InputError.at(
                place_of(claim.series[0], claim.place), cause, "Remove it.", "series"
            )
        for name in (name for name in claim.series if name not in self._series):
            cause = f"no specimen has the series {name!r}"
            remedy = suggest(name, self._series)
            raise InputError.at(place_of(name, claim.place), cause, remedy, "series")
        on_pressure = self.on_pressure and check.reads_specimens
        if on_pressure and not check.spec.allows_pressure:
            raise InputError.at(
                claim.place,
                f"{check.id} needs hoop stresses, and the specimens give pressure alone",
                "Give their outside diameter and wall.",
            )
        if self.submission.component == "fusion_fitting" and not self.submission.specimens:
            alone = "pressure" in claim.inputs and "dr" not in claim.inputs
            on_pressure = check.spec.allows_pressure and alone
        bound = _Bound(claim, check, bind_inputs(claim, check.spec, on_pressure))
        self._accept(bound)
        return bound

    def _accept(self, bound: _Bound) -> None:
        if not bound.check.accepts:
            return
        claim, frame = bound.claim, self.frame(bound.check, bound.inputs)
        for name, when, measure, choices in bound.check.accepts:
            if when and when.known(frame) is False:
                continue
            valid = choices.known(frame) or []
            if bound.inputs[name] is not None and measure.known(frame) not in valid:
                shown = listed(list(dict.fromkeys(map(str, valid))), most=99, word="or")
                raise InputError.at(
                    place_of(claim.inputs.get(name), claim.place),
                    f"{claim.check} has no table entry for {name} {claim.inputs.get(name)}",
                    f"With the claim's other inputs, it takes {shown}.",
                    name,
                )

    def _observations(self, medium: str) -> Specimens:
        if medium not in self._observed:
            usable = [
                s for s in self.submission.specimens if s.excluded is None and s.medium == medium
            ]
            self._observed[medium] = observe(usable, self.rulebook.conventions)
        return self._observed[medium]

    def _judge(self, bound: _Bound) -> Judged:
        frame = self.frame(bound.check, bound.inputs, bound.claim.series)
        return Judged(bound.claim, bound.check, bound.inputs, frame, bound.check.root.judge(frame))

    def _judge_once(self, index: int) -> Judged:
        if index not in self._judged:
            self._judged[index] = self._judge(self._bound[index])
        return self._judged[index]

    def _claims(self, check: str) -> list[SimpleNamespace]:
        indices = (index for index, each in enumerate(self._bound) if each.check.id == check)
        return [self._judge_once(index).record for index in indices]


def _with_ids(claims: tuple[Claim, ...]) -> list[Claim]:
    """A claim with no id takes its check's, numbered from the second on."""
    taken = Counter(claim.id for claim in claims)
    named = []
    for claim in claims:
        if claim.id is not None and taken[claim.id] > 1:
            raise InputError.at(
                place_of(claim.id, claim.place),
                f"two claims have the id {claim.id!r}",
                "Give each its own.",
                "id",
            )
        id, number = claim.id or claim.check, 1
        while claim.id is None and id in taken:
            number += 1
            id = f"{claim.check}-{number}"
        taken[id] = 1
        named.append(replace(claim, id=id))
    return named
