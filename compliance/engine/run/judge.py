"""Binds a submission's claims to their checks, and judges them."""

from collections import Counter
from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property
from types import SimpleNamespace
from typing import NamedTuple, cast, get_args

from compliance.engine.compile.check import Check
from compliance.engine.compile.group import EVIDENCE, SUBJECT
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.display import Display
from compliance.engine.language.frames import Frame, Run, Term, Undetermined
from compliance.engine.language.observations import Specimens
from compliance.engine.measures.codes import compact
from compliance.engine.run.evidence import display_for, is_on_pressure, observe
from compliance.engine.run.inputs import Inputs, Specs, bind_inputs
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.document import place_of
from compliance.model.errors import InputError, Place, Problem, suggest
from compliance.model.figures import listed
from compliance.model.particulars import read_pent
from compliance.model.quantity import Dimension, Quantity, parse_quantity
from compliance.model.result import Particular
from compliance.model.specimen import Medium, Specimen
from compliance.model.submission import Claim, Submission


class _Bound(NamedTuple):
    claim: Claim
    check: Check
    inputs: Inputs


class Judge:
    """Judges each claim once, when it is first asked for, so their order cannot matter."""

    def __init__(
        self,
        submission: Submission,
        rulebook: Rulebook,
        in_every_series: frozenset[str] = frozenset(),
    ) -> None:
        """``in_every_series`` names specimens that count whichever series a claim has chosen."""
        self._in_every_series = in_every_series
        self.submission, self.rulebook, self._with_advice = submission, rulebook, True
        self.on_pressure = is_on_pressure(submission)
        self._observed: dict[str, Specimens] = {}
        self._cycled: dict[str, Specimens] = {}
        self._judged: dict[int, JudgedClaim] = {}
        self._bound: list[_Bound] = []
        problems: list[Problem] = []
        for claim in with_ids(submission.claims):
            try:
                self._bound.append(self._bind(claim))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*dict.fromkeys(problems))
        vars(self).pop("display", None)  # Binding asked for it before every claim was known.

    @cached_property
    def display(self) -> Display:
        """The units to show: those of the specimens, or else of their headings or of the claims."""
        specimens = self.submission.specimens
        typed = [v for each in self._bound for v in each.inputs.values() if isinstance(v, Quantity)]
        loads = [load for s in specimens if (load := s.stress or s.pressure)]
        headed = [Quantity.of(1, unit) for unit in self.submission.units]
        return display_for([s.temperature for s in specimens] + loads or headed or typed, Display())

    @cached_property
    def _series(self) -> list[str]:
        named = [s.series for s in self.submission.specimens]
        named += [s.series for s in self.submission.planned]
        return sorted(set(filter(None, named)))

    @cached_property
    def _material(self) -> SimpleNamespace:
        """The material as rules see it. A goal is added to its designation, to be checked alike."""
        material, goal = self.submission.material, self.submission.goal
        pent, is_bound = read_pent(material.pent) if material.pent else (None, False)
        designation = material.designation
        if goal and compact(goal.designation) != compact(designation or ""):
            designation = " / ".join(filter(None, (designation, goal.designation)))
        seen = {"pent": pent, "pent_is_bound": is_bound, "designation": designation}
        return SimpleNamespace(**{**vars(material), **seen})

    def judged(self) -> list[JudgedClaim]:
        return [self._judge_once(index) for index in range(len(self._bound))]

    @cached_property
    def declared(self) -> list[JudgedClaim]:
        """The verdicts on what the submission declares of its material, if anything."""
        if not any(getattr(self._material, name) for name in get_args(Particular)):
            return []
        claims = (Claim(check=id, place=Place(id)) for id in self.rulebook.unclaimed)
        return [self._judge(_Bound(c, self.rulebook.check(c.check), {})) for c in claims]

    @property
    def component(self) -> str:
        return self.submission.component

    def with_specimens(
        self, specimens: tuple[Specimen, ...], in_every_series: frozenset[str] = frozenset()
    ) -> "Judge":
        return Judge(replace(self.submission, specimens=specimens), self.rulebook, in_every_series)

    def supposing(self, specimens: Specimens) -> "Judge":
        """Return a quick judge of the same claims on simulated specimens. It gives no advice."""
        other = copy(self)
        other.submission = replace(self.submission, specimens=tuple(s.specimen for s in specimens))
        other._with_advice, other._judged = False, {}
        other._observed = {
            m: [s for s in specimens if s.specimen.medium == m] for m in get_args(Medium)
        }
        vars(other).pop("declared", None)
        return other

    def again(self, other: JudgedClaim, inputs: Mapping[str, str]) -> JudgedClaim:
        """Another judge's claim, judged on this one's specimens and with these inputs."""
        if inputs:
            return self.try_claim(replace(other.claim, inputs={**other.claim.inputs, **inputs}))
        for index, bound in enumerate(self._bound):
            if bound.claim == other.claim:
                return self._judge_once(index)
        return self._judge(_Bound(other.claim, other.check, other.inputs))

    def tried(self, check: str, inputs: dict[str, str]) -> SimpleNamespace:
        try:
            return self.try_claim(Claim(check=check, place=Place(check), inputs=inputs)).record
        except InputError as error:
            raise Undetermined(error.problems[0].cause) from error

    def try_claim(self, claim: Claim) -> JudgedClaim:
        """Judge a claim that the submission does not make, beside those that it does."""
        return self._judge(self._bind(claim))

    def frame(self, check: Check, inputs: Inputs, series: tuple[str, ...] = ()) -> Frame:
        spec = check.spec
        everyone = (
            self.observations(spec.medium, spec.allows_cycles) if check.reads_specimens else []
        )
        chosen = (s for s in everyone if s.series in series or s.id in self._in_every_series)
        given = {
            "claim": SimpleNamespace(**inputs),
            "material": self._material,
            "component": self.submission.component,
            "specimens": list(chosen) if series else everyone,
            "all_specimens": everyone,
            "series_chosen": bool(series),
        }
        typed = [value for value in inputs.values() if isinstance(value, Quantity)]
        display = self.display if everyone else display_for(typed, self.display)
        display = replace(display, typed=tuple(typed))
        return Frame(Run(display, given, self, self._with_advice), {SUBJECT: None, EVIDENCE: None})

    def inputs_of(self, claim: Claim) -> Inputs:
        return self._bind(claim).inputs

    def read(self, written: Mapping[str, str], specs: Specs, readings: dict[str, Term]) -> Inputs:
        """The inputs that stand for another value, by their ``read_as``, with that value."""
        found: Inputs = {}
        for name in (name for name in readings if name in written):
            given = {"written": parse_quantity(written[name], cast(Dimension, specs[name].type))}
            if value := readings[name].known(Frame(Run(Display(), given, self), {})):
                found[name] = value
        return found

    def _bind(self, claim: Claim) -> _Bound:
        check = self.rulebook.check(claim.check)
        if check.spec.unclaimed:
            cause = f"{check.id} is run on every submission, and is not claimed"
            raise InputError.at(place_of(claim.check, claim.place), cause, "Remove it.", "check")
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
        inputs = bind_inputs(claim, check.spec, on_pressure)
        bound = _Bound(
            claim, check, inputs | self.read(claim.inputs, check.spec.inputs, check.readings)
        )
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

    def observations(self, medium: str, with_cycles: bool = False) -> Specimens:
        """Return the specimens that count in a medium. Those that give cycles must be asked for."""
        if medium not in self._observed:
            self._observed[medium] = self._observe(medium, cycled=False)
        if with_cycles and medium not in self._cycled:
            self._cycled[medium] = self._observe(medium, cycled=True)
        timed = self._observed[medium]
        return timed + self._cycled[medium] if with_cycles else timed

    def _observe(self, medium: str, cycled: bool) -> Specimens:
        usable = (s for s in self.submission.specimens if s.excluded is None and s.medium == medium)
        return observe([s for s in usable if bool(s.cycles) == cycled], self.rulebook.conventions)

    def _judge(self, bound: _Bound) -> JudgedClaim:
        frame = self.frame(bound.check, bound.inputs, bound.claim.series)
        return JudgedClaim(
            bound.claim, bound.check, bound.inputs, frame, bound.check.root.judge(frame)
        )

    def _judge_once(self, index: int) -> JudgedClaim:
        if index not in self._judged:
            self._judged[index] = self._judge(self._bound[index])
        return self._judged[index]

    def claims(self, check: str) -> list[SimpleNamespace]:
        indices = (index for index, each in enumerate(self._bound) if each.check.id == check)
        return [self._judge_once(index).record for index in indices]


def with_ids(claims: tuple[Claim, ...]) -> list[Claim]:
    """Return the claims, each with an id. A missing one is the check's, numbered if it repeats."""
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
