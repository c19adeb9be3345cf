"""Runs the reviews, which judge each pass again with the evidence that was left out of it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, get_args

from compliance.engine.compile.review import Review
from compliance.engine.language.frames import Frame, Run, Undetermined, with_names
from compliance.engine.language.observations import Specimens
from compliance.engine.run.evidence import observe
from compliance.engine.run.findings import describe, specimens_of
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim, Objection
from compliance.model.errors import InputError
from compliance.model.figures import listed
from compliance.model.query import Query, rule_query
from compliance.model.result import DeviationRecord, Outcome
from compliance.model.specimen import Medium


class _Case(NamedTuple):
    """A review that found specimens to act on."""

    review: Review
    frame: Frame
    specimens: Specimens

    def words(self, found: Specimens, **texts: str) -> tuple[str, str | None]:
        """The review's message and remedy."""
        frame = self.frame.child(
            {"found": found, "claims": "", "outcome": "", "reason": "", **texts}
        )
        remedy = self.review.remedy
        return self.review.message.evaluate(frame), remedy.evaluate(frame) if remedy else None

    def text(self, found: Specimens, **texts: str) -> str:
        return " ".join(filter(None, self.words(found, **texts)))


class Reviewer:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._found: dict[str, _Case] = {}
        self._retrials: dict[str, Judge | InputError] = {}

    def reviewed(self, judged: JudgedClaim) -> JudgedClaim:
        """The claim with its final outcome: a review may turn its pass into incomplete."""
        for case in self._cases(otherwise="incomplete") if judged.outcome == "pass" else ():
            if objection := self._retry(case, judged):
                return replace(judged, objections=(objection,))
        return judged

    def with_warnings(self, judged: JudgedClaim) -> JudgedClaim:
        """Like ``reviewed``, but a pass also gets the objections that only warn or mark."""
        judged = self.reviewed(judged)
        if judged.outcome != "pass":
            return judged
        cases = (*self._cases(otherwise="warning"), *self._cases(otherwise="mark"))
        objections = tuple(filter(None, (self._retry(case, judged) for case in cases)))
        return replace(judged, objections=objections) if objections else judged

    @property
    def put_back(self) -> tuple[str, ...]:
        """The excluded failures of the pipe, with which every pass is judged again."""
        cases = (case for case in self._cases(action="put_back") if not case.review.marks)
        return tuple(dict.fromkeys(s.id for case in cases for s in case.specimens))

    def test_faults(self, reviewed: list[JudgedClaim]) -> dict[str, tuple[str, ...]]:
        """Each test fault, with the claims that would lose their pass if it were put back."""
        marked = [
            (judged.name, each.specimens)
            for judged in reviewed
            for each in judged.objections
            if each.review.marks
        ]
        return {
            s.id: tuple(dict.fromkeys(name for name, found in marked if s in found))
            for case in self._cases(otherwise="mark")
            for s in case.specimens
        }

    def warnings(self, reviewed: list[JudgedClaim]) -> Iterator[str]:
        """One warning for each cause, however many claims it touches."""
        for case in self._cases():
            if case.review.spec.action == "warn_of":
                yield case.text(case.specimens)
            alike = defaultdict(list)
            for judged in reviewed if case.review.spec.otherwise == "warning" else ():
                for each in (each for each in judged.objections if each.review is case.review):
                    words = case.text(each.specimens, outcome=each.outcome, reason=each.reason)
                    alike[words].append((judged.name, each))
            for group in alike.values():
                names, first = listed([name for name, _ in group]), group[0][1]
                yield case.text(
                    first.specimens, claims=names, outcome=first.outcome, reason=first.reason
                )

    def queries(self) -> Iterator[Query]:
        for case in self._cases(action="ask_about"):
            specimens = [s.specimen for s in case.specimens]
            yield rule_query(case.review.id, case.text(case.specimens), specimens)

    def deviations(self, reviewed: list[JudgedClaim]) -> tuple[DeviationRecord, ...]:
        return tuple(
            DeviationRecord(
                **vars(deviation),
                decides={
                    judged.name: each.outcome
                    for judged in reviewed
                    for each in judged.objections
                    if each.review.spec.otherwise == "warning"
                    and any(s.id in deviation.specimens for s in each.specimens)
                },
            )
            for deviation in self._judge.submission.deviations
        )

    def _cases(self, **wanted: str) -> Iterator[_Case]:
        """The reviews that have these settings, and that find specimens to act on."""
        for review in self._judge.rulebook.reviews if self._judge.submission.specimens else ():
            if all(getattr(review.spec, name) == value for name, value in wanted.items()):
                if review.id not in self._found:
                    self._found[review.id] = self._case(review)
                if self._found[review.id].specimens:
                    yield self._found[review.id]

    def _case(self, review: Review) -> _Case:
        run = Run(self._judge.display, self._given, self._judge)
        frame = with_names(Frame(run, {}), review.names)
        try:
            applies = review.when is None or review.when.evaluate(frame)
            return _Case(review, frame, review.specimens.evaluate(frame) if applies else [])
        except Undetermined as error:
            # A review that never ran must not look like one that found nothing.
            cause = f"The review {review.id} cannot be worked out: {error}"
            raise InputError.at(None, cause, "Mend it in its rule set.") from error

    @cached_property
    def _given(self) -> dict[str, Any]:
        judge, submission = self._judge, self._judge.submission
        out = [s for s in submission.specimens if s.excluded is not None]
        excluded = observe([s for s in out if s.stress or s.pressure], judge.rulebook.conventions)
        accepted = {id for each in submission.deviations for id in each.specimens}
        return {
            "specimens": [s for each in get_args(Medium) for s in judge.observations(each, True)],
            "excluded": excluded,
            "accepted": [s for s in excluded if s.id in accepted],
        }

    def _retrial(self, case: _Case) -> Judge | InputError:
        """The judge of the same claims, once the review has acted on its specimens."""
        if case.review.id not in self._retrials:
            spec, ids = case.review.spec, frozenset(s.id for s in case.specimens)
            reason = str(spec.title) if spec.action == "take_out" else None
            specimens = tuple(
                s._replace(excluded=reason) if s.id in ids else s
                for s in self._judge.submission.specimens
            )
            in_every_series = ids if spec.action == "count_in" else frozenset()
            try:
                retrial = self._judge.with_specimens(specimens, in_every_series)
                self._retrials[case.review.id] = retrial
            except InputError as error:
                self._retrials[case.review.id] = error
        return self._retrials[case.review.id]

    def _changed(self, case: _Case, judged: JudgedClaim) -> Specimens:
        """The specimens with which the second judgement differs from the first."""
        spec = case.review.spec
        if spec.checks and judged.check.id not in spec.checks:
            return []
        if spec.inputs:
            is_same = all(judged.inputs.get(name) == text for name, text in spec.inputs.items())
            return [] if is_same else case.specimens
        if spec.action != "count_in":
            return case.specimens
        # A claim with no series of its own may rest on one that has.
        claims = [judged.claim] if judged.claim.series else self._judge.submission.claims
        chosen = [claim.series for claim in claims if claim.series]
        return [
            s
            for s in case.specimens
            if any(s.series not in series or s.specimen.excluded is not None for series in chosen)
        ]

    def _retry(self, case: _Case, judged: JudgedClaim) -> Objection | None:
        if not (found := self._changed(case, judged)):
            return None
        spec, retrial = case.review.spec, self._retrial(case)
        outcome: Outcome = "incomplete"
        try:
            if isinstance(retrial, InputError):
                raise retrial
            again = retrial.again(judged, spec.inputs)
        except InputError as error:
            reason = f"{error.problems[0].cause}."
        else:
            if again.outcome == "pass":
                return None
            outcome, reason = again.outcome, _reason(again)
            others = (each for each in retrial.judged() if each.outcome != "pass")
            if spec.only_if:
                found = _cited([again], found, only=spec.only_if) or found
            else:
                # A claim that rests on another cites no specimens of its own.
                found = _cited([judged, again], found) or _cited(others, found) or found
        if spec.only_if not in (None, outcome):
            return None
        words = case.words(found, claims=judged.name, outcome=outcome, reason=reason)
        return Objection(case.review, found, outcome, reason, *words)


def _reason(again: JudgedClaim) -> str:
    missed = (j for j in again.verdict.judgements if j.required and j.outcome == again.outcome)
    first = next(missed, None)
    return describe(first, again.frame.run.display, {}).message if first else again.gap or ""


def _cited(
    claims: Iterable[JudgedClaim], among: Specimens, only: Outcome | None = None
) -> Specimens:
    """Return the specimens of ``among`` that the deciding rules of these claims name."""
    ids = {
        s.id
        for claim in claims
        for each in claim.verdict.judgements
        if each.required
        and (each.missed or claim.outcome == "pass")
        and only in (None, each.outcome)
        for s in specimens_of(each)
    }
    return [s for s in among if s.id in ids]
