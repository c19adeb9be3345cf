"""Finds the records that a person could settle, and says how each is supposed to be settled."""

import math
import statistics
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal

from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.measures.codes import reason_names
from compliance.engine.measures.comparisons import off_the_line
from compliance.engine.run.evidence import observe
from compliance.engine.run.findings import specimens_of
from compliance.model.errors import InputError
from compliance.model.figures import as_written, listed
from compliance.model.forecast import Record
from compliance.model.quantity import Quantity, hoop_stress
from compliance.model.specimen import UNFAILED, Specimen, Status
from compliance.model.submission import Submission
from compliance.planning.forecast.settling import (
    MOST_NAMED,
    Settling,
    record_of,
    rescheduled,
    settled,
)
from compliance.planning.lifetimes.lives import Lives
from compliance.planning.schedule.scheduler import Scheduler

# A query about more specimens than this is about their table, and not about any one of them.
_FEW = 3


def find_settlings(submission: Submission, scheduler: Scheduler) -> list[Settling]:
    """Return what could be settled. Each kind is sought once the kinds before it are settled."""
    found: list[Settling] = []
    for find in _FINDERS:
        if more := list(find(scheduler)):
            with suppress(InputError):
                scheduler = rescheduled(settled(submission, found + more), scheduler)
                found += more
    return found


def missing_pent(scheduler: Scheduler) -> Record | None:
    result = scheduler.assessment.result
    judgements = (j for claim in scheduler.claims for j in claim.verdict.judgements)
    if result.material.pent or not any(
        j.missed and j.rule.id.endswith(".pent") for j in judgements
    ):
        return None
    text = f"The PENT time is not stated. Enter it as the material's 'pent' in {result.submission}."
    return Record(kind="pent", text=text)


def _blocking(scheduler: Scheduler, *, advice: bool = False) -> set[str]:
    """Return the ids of the specimens that a rule forbids, or that a review objects to."""
    claims = scheduler.claims
    missed = (j for c in claims for j in c.verdict.judgements if j.missed and j.observed)
    forbidding = (j for j in missed if j.rule.spec.none is not None and (j.required or advice))
    objected = (o.specimens for c in claims for o in c.objections if o.blocks)
    return {s.id for found in (*map(specimens_of, forbidding), *objected) for s in found}


def _as_test_fault(s: Observation) -> Specimen:
    return s.specimen._replace(status="failed", excluded="a fault of the test", cause="test")


def _expected_hours(scheduler: Scheduler, doubted: Specimens) -> Callable[[Observation], float]:
    """Return what gives a specimen's ductile life, by a line that leaves the doubted ones out."""
    others, assumed = [s for s in scheduler.specimens if s not in doubted], scheduler.assumed
    lives = Lives(others, assumed.typical_strengths(scheduler.claims), assumed)

    def hours(s: Observation) -> float:
        line = lives.ductile(bath := s.test_temperature.value)
        at_1, at_10 = (math.log10(line.stress_for(bath, each)) for each in (1, 10))
        return float(10 ** min((math.log10(s.stress.value) - at_1) / min(at_10 - at_1, -1e-6), 9))

    return hours


def _slips(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the figures that would agree with the others if their decimal point were moved."""
    factor = scheduler.assumed["slip_factor"]
    for bath in sorted({s.test_temperature.value for s in scheduler.specimens}):
        own = [s for s in scheduler.specimens if s.test_temperature.value == bath]
        if len(own) < _FEW:
            continue
        usual = statistics.median_low(s.stress.value for s in own)
        far = [s for s in own if not 1 / factor < s.stress.value / usual < factor]
        rest = [s for s in own if s not in far]
        for s in far if len(rest) > len(far) else ():
            yield from _slip_in_load(s, rest)
        failures = [s for s in rest if s.status == "ductile"]
        if len(failures) >= scheduler.assumed["common.stray_among"]:
            strays = off_the_line(failures, scheduler.assumed["common.stray_errors"], factor)
            for s in strays:
                expected = _expected_hours(scheduler, [*strays, *far])(s)
                if power := round(math.log10(expected / s.hours.value)):
                    yield _slip(s, "hours", power, "is far off the line through the others")


def _slip_in_load(s: Observation, others: Specimens) -> Iterator[Settling]:
    for field in ("wall", "od", "pressure", "stress"):
        values = [each.value for o in others if (each := getattr(o.specimen, field))]
        if values and (own := getattr(s.specimen, field)):
            ratio = statistics.median(values) / own.value
            # The ratio must be near a power of ten, and not just large.
            if (power := round(math.log10(ratio))) and 0.5 < ratio / 10**power < 2:
                yield _slip(s, field, power, "is far from those beside it")
                return


def _slip(s: Observation, field: str, power: int, why: str) -> Settling:
    typed: Quantity = getattr(s.specimen, field)
    meant = Quantity.of(typed.number * Decimal(10) ** power, typed.unit)
    new = s.specimen._replace(**{field: meant})  # type: ignore[arg-type]
    dr = new.od.exact / new.wall.exact if new.od and new.wall else new.dr
    if field in ("wall", "od", "pressure") and new.pressure and dr and dr > 2:
        new = new._replace(dr=dr, stress=hoop_stress(new.pressure, dr))
    name = {"od": "diameter", "hours": "time"}.get(field, field)
    shown = [f"{as_written(float(q.number))} {q.unit.symbol}" for q in (typed, meant)]
    text = f", {shown[0]}, {why}. Check whether it should be {shown[1]}."
    record = record_of("slip", [s], field, f"The {name} of ", text)
    return Settling(record, {s.id: new}, is_plain=field != "hours")


def _leaks(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the failures of unknown mode that came far too early to be ductile."""
    unknown = [s for s in scheduler.specimens if s.status == "failed"]
    if not unknown:
        return
    factor = scheduler.assumed["leak_factor"]
    # Where most failures have no mode, the line has to be fitted to them.
    is_usual = 2 * len(unknown) > sum(s.status not in UNFAILED for s in scheduler.specimens)
    expected = _expected_hours(scheduler, [] if is_usual and len(unknown) > _FEW else unknown)

    def is_early(s: Observation) -> bool:
        # A specimen at as high a stress must have outlasted it, or the resin may just be weak.
        least = s.stress.value * (1 - scheduler.assumed["common.level_split"])
        beside = (o for o in scheduler.lives.at(s.temperature.value) if o.stress.value >= least)
        longest = max((o.hours.value for o in beside), default=0)
        return min(longest, expected(s)) >= factor * s.hours.value

    def is_rare(s: Observation) -> bool:
        # Where many fail early, the pipe is a likelier cause than so many leaks.
        beside = scheduler.lives.at(s.temperature.value)
        most = max(1, scheduler.assumed["leak_share"] * len(beside))
        return sum(each in beside for each in early) <= most

    early = [*filter(is_early, unknown)]
    if early := [*filter(is_rare, early)]:
        hours = listed([f"{as_written(round(s.hours.value, 1))} h" for s in early], MOST_NAMED)
        text = (
            f" failed very early, after {hours}, and no mode is recorded. If a seal or a cap "
            "leaked, exclude it with the reason and the cause 'test'. If the pipe failed, record "
            "its mode."
        )
        yield Settling(
            record_of("leak", early, "status", "", text),
            {s.id: _as_test_fault(s) for s in early},
            is_plain=any(s.id in _blocking(scheduler) for s in early),
        )


def _blank_modes(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the failures of unknown mode: as ductile, unless the data point to slits.

    They do so where a slit is recorded at as high a stress, and where the doubted failures
    came far sooner than the line through those above them allows.
    """
    unknown = [s for s in scheduler.specimens if s.status == "failed"]
    if not unknown:
        return
    judgements = [j for c in scheduler.claims for j in c.verdict.judgements if j.required]
    doubted = _blocking(scheduler) | {
        s.id
        for j in judgements
        if j.missed and j.rule.id.endswith(".inferred-ductile")
        for s in specimens_of(j)
    }
    slits_wanted = any(j.missed and j.rule.id.endswith(".known-modes") for j in judgements)
    named = [s for s in unknown if s.id in doubted]

    below_a_knee = _far_below_the_line(scheduler, named, unknown)

    def mode(s: Observation) -> Status:
        if s in below_a_knee:
            return "slit"
        least = s.stress.value * (1 - scheduler.assumed["common.level_split"])
        above = (o for o in scheduler.lives.at(s.temperature.value) if o.stress.value >= least)
        return "slit" if slits_wanted or any(o.status == "slit" for o in above) else "ductile"

    modes = {s.id: mode(s) for s in unknown}
    supposed = listed(sorted({modes[s.id] for s in named or unknown}), word="or")
    text = f". Look at each pipe and record its mode. The outlook supposes {supposed} failures."
    yield Settling(
        record_of("mode", named or unknown, "status", "No mode is recorded for ", text),
        {s.id: s.specimen._replace(status=modes[s.id]) for s in unknown},
        is_plain=bool(named),
    )


def _far_below_the_line(scheduler: Scheduler, doubted: Specimens, unknown: Specimens) -> Specimens:
    """Return the failures of unknown mode, from the doubted ones down, that look like a knee."""
    found: list[Observation] = []
    for bath in dict.fromkeys(s.test_temperature for s in doubted):
        top = max(s.stress.value for s in doubted if s.test_temperature == bath)
        own = [s for s in unknown if s.test_temperature == bath and s.stress.value <= top]
        expected = _expected_hours(scheduler, own)
        sooner = statistics.median(expected(s) / s.hours.value for s in own)
        found += own if sooner >= scheduler.assumed["slit_factor"] else []
    return found


def _undeclared_faults(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the excluded failures that count as the pipe's, though nothing says that they are."""
    judge, put_back = scheduler.assessment.judge, scheduler.assessment.result.put_back
    out = [s for s in judge.submission.specimens if s.id in put_back and s.status == "failed"]
    unsaid = observe([s for s in out if s.cause is None], judge.rulebook.conventions)
    of_pipe = reason_names(
        unsaid, [row.word for row in scheduler.assumed.datum("common.pipe_words")]
    )
    if found := [s for s in unsaid if s not in of_pipe]:
        reasons = listed([*dict.fromkeys(f"“{s.specimen.excluded}”" for s in found)])
        text = (
            f" says {reasons}, which does not declare a fault of the test, so it "
            "counts as a failure of the pipe. If the rig was at fault, give it the cause 'test'."
        )
        yield Settling(
            record_of("exclusion", found, "excluded", "The exclusion of ", text),
            {s.id: _as_test_fault(s) for s in found},
            is_plain=any(s.id in _blocking(scheduler) for s in found),
        )


def _leaks_recorded_as_slits(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the exclusions whose reason blames a closure, while their mode blames the pipe."""
    judge = scheduler.assessment.judge
    out = (s for s in judge.submission.specimens if s.excluded and s.cause != "pipe")
    slits = observe([s for s in out if s.status == "slit"], judge.rulebook.conventions)
    of_closure, of_pipe = (
        reason_names(slits, [row.word for row in scheduler.assumed.datum(words)])
        for words in ("closure_words", "common.pipe_words")
    )
    if found := [s for s in of_closure if s not in of_pipe]:
        text = (
            " blames a closure, but the mode is recorded as slit, which is a failure of the pipe. "
            "Look at the pipe, and correct whichever is wrong. The outlook supposes a leak."
        )
        record = record_of("exclusion", found, "status", "The exclusion of ", text)
        yield Settling(record, {s.id: _as_test_fault(s) for s in found})


def _blank_lots(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the specimens with no lot, at a temperature where each lot needs a line of its own."""
    asked = (c.inputs.get("temperature") for c in scheduler.claims if c.check.id == "tr3.listing")
    lines = (scheduler.lives.at(at.value) for at in asked if isinstance(at, Quantity))
    on_lines = {s.id for line in lines for s in line}
    above, supposed = None, {}
    for s in scheduler.specimens:
        above = s.lot or above
        if s.id in on_lines and not s.lot:
            supposed[s] = above
    if supposed:
        which = "the lot above it" if any(supposed.values()) else "one lot"
        text = f". Enter it on every row. The outlook supposes that each is of {which}."
        record = record_of("lot", list(supposed), "lot", "No lot is recorded for ", text)
        changes = {s.id: s.specimen._replace(lot=lot or "A") for s, lot in supposed.items()}
        yield Settling(record, dict(changes), is_plain=True)


def _open_queries(scheduler: Scheduler) -> Iterator[Settling]:
    """Yield the open queries about failures that may decide a claim.

    A slit that someone has seen is the pipe's, whatever else is in doubt about its row.
    """
    deciding = _blocking(scheduler, advice=True)
    for query in scheduler.assessment.result.open_queries:
        failed = (s for s in scheduler.specimens if s.status not in (*UNFAILED, "slit"))
        asked = [s for s in failed if s.id in query.specimens]
        if asked and len(query.specimens) > _FEW:
            asked = [s for s in asked if s.id in deciding]
        if 0 < len(asked) <= _FEW:
            text = (
                " is open. Answer it, and correct the record if it is wrong. The outlook supposes "
                "that this result does not count."
            )
            record = record_of("query", asked, "", f"The query {query.id} about ", text)
            yield Settling(record, dict.fromkeys(s.id for s in asked))


_FINDERS = (
    _slips,
    _leaks,
    _blank_modes,
    _undeclared_faults,
    _leaks_recorded_as_slits,
    _blank_lots,
    _open_queries,
)
