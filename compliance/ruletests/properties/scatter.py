"""Hypothesis strategies for what a laboratory might have found in place of an example."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Context, Decimal
from random import Random
from typing import TypeVar

from hypothesis import strategies as st

from compliance.model.errors import Place
from compliance.model.quantity import CELSIUS, HOUR, PSI, Quantity
from compliance.model.specimen import STATUSES, Specimen, Status
from compliance.model.submission import Submission
from compliance.ruletests.properties.subject import Start

T = TypeVar("T")

# Each list leads with its plainest value, which is where Hypothesis shrinks to.
# Readings crowd around the edges of a bath, as that is where a specimen gets lost.
_KELVINS = (0, 0, 0, 0, 1, -1, 1.5, -1.5, 2, -2, 2.5, -2.5, 2.5, -2.5, 3, -3, 10, -10)
_STRESSES = (1, 1, 1, 1, 1.01, 0.99, 1.02, 0.98, 1.03, 0.97, 1.05, 0.95, 1.1, 0.85, 0.6)
_TIMES = (1, 0.5, 0.1, 0.01, 0.99, 1.01, 2, 10)
_FALLBACK = Specimen(
    "S0",
    Quantity.of(80, CELSIUS),
    Quantity.of(800, PSI),
    Quantity.of(200, HOUR),
    "running",
    Place("generated"),
)


def scaled(quantity: Quantity, factor: float) -> Quantity:
    """To the five digits that a laboratory might record."""
    if factor == 1:
        return quantity
    return Quantity.of(
        Context(prec=5).multiply(quantity.number, Decimal(str(factor))), quantity.unit
    )


def warmed(temperature: Quantity, kelvins: float) -> Quantity:
    if not kelvins:
        return temperature
    return Quantity.of(round(temperature.value + kelvins, 1), CELSIUS)


def moved(specimen: Specimen, kelvins: float, stress: float, hours: float) -> Specimen:
    return specimen._replace(
        temperature=warmed(specimen.temperature, kelvins),
        stress=specimen.stress and scaled(specimen.stress, stress),
        hours=scaled(specimen.hours, hours),
    )


def with_added(submission: Submission, added: Sequence[Specimen]) -> Submission:
    taken = {s.id for s in submission.specimens}
    ids = (id for n in range(1, len(taken) + len(added) + 1) if (id := f"S{n}") not in taken)
    fresh = (s._replace(id=id) for s, id in zip(added, ids, strict=False))
    return replace(submission, specimens=(*submission.specimens, *fresh))


def pick(draw: st.DrawFn, values: Sequence[T]) -> T:
    """As ``sampled_from``, which takes longer to build than a claim does to judge."""
    return values[draw(st.integers(0, len(values) - 1))]


def one_of_the(draw: st.DrawFn, specimens: Sequence[Specimen]) -> Specimen:
    """Each temperature and status is as likely as another, or a lone slit would seldom be met."""
    kinds = defaultdict(list)
    for each in reversed(specimens or [_FALLBACK]):
        kinds[round(each.temperature.value), each.status].append(each)
    return pick(draw, pick(draw, list(kinds.values())))


@st.composite
def specimens_near(
    draw: st.DrawFn,
    specimens: Sequence[Specimen] = (),
    statuses: Sequence[Status] = STATUSES,
    times: Sequence[float] = _TIMES,
) -> Specimen:
    """One more specimen, tested much as one of these was, for ``times`` its hours."""
    model = one_of_the(draw, specimens)
    changes = [pick(draw, each) for each in (_KELVINS, _STRESSES, times)]
    return moved(model, *changes)._replace(status=pick(draw, statuses), excluded=None)


@st.composite
def scattered(draw: st.DrawFn, submission: Submission) -> Submission:
    """Readings within 0.5 K, stresses within 1 % and hours within 30 %, or all as they were."""
    # Most examples stand on a limit, so that only scatter upward leaves their pass standing.
    lowest = pick(draw, (None, 0, -1))
    if lowest is None:
        return submission
    random, spread = Random(draw(st.integers(0, 9999))), pick(draw, (0.03, 0.3))
    specimens = tuple(
        moved(
            each,
            random.uniform(-0.5, 0.5),
            1 + 0.01 * random.uniform(lowest, 1),
            1 + spread * random.uniform(lowest, 1),
        )
        for each in submission.specimens
    )
    return replace(submission, specimens=specimens)


@st.composite
def spoilt(draw: st.DrawFn, submission: Submission) -> Submission:
    """With an early failure more, a specimen fewer, or a specimen of any kind more."""
    specimens = submission.specimens
    how = pick(draw, ("slit", "slit", "fewer", "any"))
    if not specimens:
        return submission
    if how == "fewer":
        gone = one_of_the(draw, specimens)
        return replace(submission, specimens=tuple(s for s in specimens if s is not gone))
    if how == "slit":
        near = specimens_near(specimens, ("slit", "slit", "mixed", "failed"), (0.5, 0.1, 0.01))
        return with_added(submission, [draw(near)])
    return with_added(submission, [draw(specimens_near(specimens))])


@st.composite
def submissions(
    draw: st.DrawFn, starts: Sequence[Start], passing: bool | None = None
) -> Submission:
    """An example under scatter. ``passing`` aims at a pass or at a near miss, with no promise."""
    passes = [each for each in starts if each.judged.outcome == "pass"]
    if passes and (passing or pick(draw, (False, True))):
        starts = passes
    # By example first, or one with a long table of rows would crowd the others out.
    example = pick(draw, sorted({each.example for each in starts}))
    start = pick(draw, [each for each in starts if each.example == example])
    submission = draw(scattered(start.case.submission))
    must_spoil = passing is False and start.judged.outcome == "pass"
    if must_spoil or pick(draw, (False, False, True)):
        submission = draw(spoilt(submission))
    return submission
