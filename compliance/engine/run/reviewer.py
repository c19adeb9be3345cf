"""Runs the reviews: judges each pass again with specimens put back or taken out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from compliance.engine.compile.review import Review
from compliance.engine.language.frames import Frame, Run, Undetermined, with_names
from compliance.engine.language.observations import Specimens
from compliance.engine.run.evidence import observe
from compliance.engine.run.findings import describe, specimens_of
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim, Objection
from compliance.model.errors import InputError
from compliance.model.figures import listed
from compliance.model.result import DeviationRecord, Outcome


class _Case(NamedTuple):
    """A review that found specimens to act on."""

    review: Review
    frame: Frame
    specimens: Specimens

    def words(self, found: Specimens, **texts: str) -> tuple[str, str | None]:
        frame = self.frame.child(
            {"found": found, "claims": "", "outcome": "", "reason": "", **texts}
        )
        remedy = self.review.remedy
        return self.review.message.evaluate(frame), remedy.evaluate(frame) if remedy else None


class Reviewer:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._retrials: dict[str, Judge | InputError] = {}

    def reviewed(self, judged: JudgedClaim) -> JudgedClaim:
        """With an objection from each review that it does not survive, up to one that blocks."""
        objections = []
        retrials = (case for case in self._cases if case.review.spec.warn_of is None)
        for case in sorted(retrials, key=lambda case: case.review.spec.otherwise == "warning"):
            if judged.outcome == "pass" and (objection := self._retry(case, judged)):
                objections.append(objection)
                if objection.blocks:
                    break
        return replace(judged, objections=tuple(objections)) if objections else judged

    @property
    def put_back(self) -> tuple[str, ...]:
        cases = (case for case in self._cases if case.review.spec.put_back is not None)
        return tuple(dict.fromkeys(s.id for case in cases for s in case.specimens))

    def warnings(self, reviewed: list[JudgedClaim]) -> Iterator[str]:
        for case in self._cases:
            if case.review.spec.warn_of is not None:
                yield " ".join(filter(None, case.words(case.specimens)))
            alike = defaultdict(list)
            for judged in reviewed:
                for each in judged.objections:
                    if each.review is case.review and not each.blocks:
                        alike[tuple(each.specimens), each.outcome].append(judged.name)
            for (found, outcome), names in alike.items():
                words = case.words(list(found), claims=listed(names), outcome=outcome)
                yield " ".join(filter(None, words))

    def deviations(self, reviewed: list[JudgedClaim]) -> tuple[DeviationRecord, ...]:
        return tuple(
            DeviationRecord(
                **vars(deviation),
                decides={
                    judged.name: each.outcome
                    for judged in reviewed
                    for each in judged.objections
                    if not each.blocks and any(s.id in deviation.specimens for s in each.specimens)
                },
            )
            for deviation in self._judge.submission.deviations
        )

    @cached_property
    def _cases(self) -> list[_Case]:
        judge, cases = self._judge, []
        submission, rulebook = judge.submission, judge.rulebook
        if not (submission.specimens and rulebook.reviews):
            return []
        out = [s for s in submission.specimens if s.excluded is not None]
        excluded = observe([s for s in out if s.stress or s.pressure], rulebook.conventions)
        accepted = {id for each in submission.deviations for id in each.specimens}
        given = {
            "specimens": judge.observations("water") + judge.observations("chlorinated"),
            "excluded": excluded,
            "accepted": [s for s in excluded if s.id in accepted],
        }
        for review in rulebook.reviews:
            frame = with_names(Frame(Run(judge.display, given, judge), {}), review.names)
            try:
                applies = review.when is None or review.when.evaluate(frame)
                found = review.specimens.evaluate(frame) if applies else []
            except Undetermined as error:
                # A review that never ran must not look like one that found nothing.
                cause = f"The review {review.id} cannot be worked out: {error}"
                raise InputError.at(None, cause, "Mend it in its rule set.") from error
            cases += [_Case(review, frame, found)] if found else []
        return cases

    def _retrial(self, case: _Case) -> Judge | InputError:
        if case.review.id not in self._retrials:
            submission, ids = self._judge.submission, {s.id for s in case.specimens}
            reason = None if case.review.spec.put_back is not None else str(case.review.spec.title)
            specimens = tuple(
                s._replace(excluded=reason) if s.id in ids else s for s in submission.specimens
            )
            try:
                self._retrials[case.review.id] = self._judge.with_specimens(specimens)
            except InputError as error:
                self._retrials[case.review.id] = error
        return self._retrials[case.review.id]

    def _retry(self, case: _Case, judged: JudgedClaim) -> Objection | None:
        retrial, found = self._retrial(case), case.specimens
        outcome: Outcome = "incomplete"
        if isinstance(retrial, InputError):
            reason = f"{retrial.problems[0].cause}."
        elif (again := retrial.again(judged)).outcome == "pass":
            return None
        else:
            outcome, reason = again.outcome, _reason(again)
            others = (each for each in retrial.judged() if each.outcome != "pass")
            # A claim that rests on another cites no specimens of its own.
            found = _cited([judged, again], found) or _cited(others, found) or found
        words = case.words(found, claims=judged.name, outcome=outcome, reason=reason)
        return Objection(case.review, found, outcome, *words)


def _reason(again: JudgedClaim) -> str:
    missed = (j for j in again.verdict.judgements if j.required and j.outcome == again.outcome)
    first = next(missed, None)
    return describe(first, again.frame.run.display, {}).message if first else again.gap or ""


def _cited(claims: Iterable[JudgedClaim], among: Specimens) -> Specimens:
    """Those that the rules which decided these claims name."""
    ids = {
        s.id
        for claim in claims
        for each in claim.verdict.judgements
        if each.required and (each.missed or claim.outcome == "pass")
        for s in specimens_of(each)
    }
    return [s for s in among if s.id in ids]
