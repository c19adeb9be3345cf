"""Hypothesis strategies for the change that each invariant makes to a submission."""

from dataclasses import dataclass, replace
from random import Random

from hypothesis import strategies as st

from compliance.model.quantity import CYCLE, HOUR, Quantity, Unit, units_of
from compliance.model.specimen import STATUSES, UNFAILED, Medium, Specimen
from compliance.model.submission import Submission
from compliance.ruletests.properties import scatter
from compliance.ruletests.properties.scatter import pick
from compliance.ruletests.properties.subject import Subject, with_input

Pair = tuple[Submission, Submission]


@dataclass(frozen=True)
class Given:
    """``inputs`` are those that the invariant's declaration names."""

    subject: Subject
    submission: Submission
    inputs: tuple[str, ...] = ()

    @property
    def counted(self) -> list[Specimen]:
        return [s for s in self.submission.specimens if s.excluded is None]

    def replacing(self, changed: list[Specimen]) -> Submission:
        by_id = {s.id: s for s in changed}
        specimens = tuple(by_id.get(s.id, s) for s in self.submission.specimens)
        return replace(self.submission, specimens=specimens)


def reordered(draw: st.DrawFn, given: Given) -> Pair:
    before, seed = given.submission, draw(st.integers(0, 99))
    specimens, others = list(before.specimens[::-1]), list(before.claims[-2::-1])
    if seed:
        Random(seed).shuffle(specimens)
        Random(seed).shuffle(others)
    return before, replace(before, specimens=tuple(specimens), claims=(*others, before.claims[-1]))


def _equivalents(quantity: Quantity, unit: Unit) -> tuple[Quantity, Quantity]:
    """The quantity and its conversion. If that cannot be exact, the first moves to meet it."""
    converted = Quantity.of(Quantity.from_base(quantity.exact, unit).number, unit)
    if converted.exact == quantity.exact:
        return quantity, converted
    base = next(u for u in units_of(unit.dimension) if u.times == u.per and not u.zero)
    return Quantity.of(converted.exact, base), converted


def in_other_units(draw: st.DrawFn, given: Given) -> Pair:
    temperature, stress, time = (
        pick(draw, units[1:] + units[:1])
        for units in (units_of("temperature"), units_of("stress"), units_of("time"))
    )
    sides: tuple[list[Specimen], list[Specimen]] = [], []
    # A file may mix units, as when two laboratories add to it.
    for s in given.submission.specimens[:: pick(draw, (1, 2))]:
        readings, hours = _equivalents(s.temperature, temperature), _equivalents(s.hours, time)
        hours = (s.hours, s.hours) if s.cycles else hours
        stresses = _equivalents(s.stress, stress) if s.stress else (None, None)
        for i, side in enumerate(sides):
            side.append(s._replace(temperature=readings[i], stress=stresses[i], hours=hours[i]))
    return given.replacing(sides[0]), given.replacing(sides[1])


def with_claim_in_other_units(draw: st.DrawFn, given: Given) -> Pair:
    before = after = given.submission
    for name, quantity in given.subject.quantities(before).items():
        others = [u for u in units_of(quantity.unit.dimension) if u is not quantity.unit]
        old, new = _equivalents(quantity, pick(draw, others or [quantity.unit]))
        before, after = with_input(before, name, old), with_input(after, name, new)
    return before, after


def with_irrelevant_specimens(draw: st.DrawFn, given: Given) -> Pair:
    """Excluded ones that did not fail, or any that were tested in the other medium."""
    before, subject = given.submission, given.subject
    other: Medium = "chlorinated" if subject.check.spec.medium == "water" else "water"
    if subject.reads_other_medium or pick(draw, (False, True)):
        added = draw(scatter.specimens_near(before.specimens, UNFAILED))._replace(excluded="leak")
    else:
        added = draw(scatter.specimens_near(before.specimens, STATUSES))._replace(medium=other)
    return before, scatter.with_added(before, [added] * pick(draw, (1, 6)))


def with_one_turned_slit(draw: st.DrawFn, given: Given) -> Pair:
    sound = [s for s in given.counted if s.status in (*UNFAILED, "ductile")]
    turned = [scatter.one_of_the(draw, sound)._replace(status="slit")] if sound else []
    return given.submission, given.replacing(turned)


def with_early_slit(draw: st.DrawFn, given: Given) -> Pair:
    slit = draw(scatter.specimens_near(given.counted, ["slit"]))
    least = min((s.hours for s in given.counted), key=lambda h: h.value, default=slit.hours)
    early = slit._replace(hours=scatter.scaled(least, pick(draw, (0.5, 0.1, 0.01))))
    return given.submission, scatter.with_added(given.submission, [early])


def with_more_hours(draw: st.DrawFn, given: Given) -> Pair:
    """For one unfailed specimen or for all. Half the time one is first added, part-way through."""
    part_way = pick(draw, (False, True))
    if part_way or not any(s.status in UNFAILED for s in given.counted):
        added = draw(scatter.specimens_near(given.counted, ["running"], (0.5, 0.1, 0.99)))
        given = replace(given, submission=scatter.with_added(given.submission, [added]))
    unfailed = [s for s in given.counted if s.status in UNFAILED]
    if pick(draw, ("all", "one")) == "one":
        unfailed = [scatter.one_of_the(draw, unfailed)]
    factor = pick(draw, (2, 1.01, 1.2, 5, 20))
    return given.submission, given.replacing([scatter.moved(s, 0, 1, factor) for s in unfailed])


def with_just_started(draw: st.DrawFn, given: Given) -> Pair:
    """Beside a specimen, or halfway from one to its neighbour, where it may join two groups."""
    new = draw(scatter.specimens_near(given.counted, ["running"]))
    between = pick(draw, (False, True))
    if between and given.counted:
        new = _halfway(scatter.one_of_the(draw, given.counted), given.counted)
    unit = CYCLE if new.cycles else HOUR
    new = new._replace(status="running", hours=Quantity.of(pick(draw, (1, 0.1)), unit))
    added = [new] * pick(draw, (1, 2, 6))
    return given.submission, scatter.with_added(given.submission, added)


def _halfway(one: Specimen, specimens: list[Specimen]) -> Specimen:
    def apart(other: Specimen) -> tuple[float, float]:
        share = other.stress.value / one.stress.value - 1 if other.stress and one.stress else 0
        return other.temperature.value - one.temperature.value, share

    # A kelvin parts baths about as 2 % parts levels.
    gaps = {gap: abs(gap[0]) + abs(gap[1]) * 50 for gap in map(apart, specimens)}
    kelvins, share = min((g for g in gaps if gaps[g] >= 2), key=gaps.__getitem__, default=(0, 0))
    return scatter.moved(one, kelvins / 2, 1 + share / 2, 1)


def with_higher_claim(draw: st.DrawFn, given: Given) -> Pair:
    """From the example's value or from above it, so that a passing example also serves."""
    before, quantities = given.submission, given.subject.quantities(given.submission)
    if not (names := [name for name in given.inputs if name in quantities]):
        return before, before
    name = pick(draw, names)

    def raised(value: Quantity, share: float) -> Quantity:
        if value.unit.dimension == "temperature":
            return scatter.warmed(value, share * 40)
        return scatter.scaled(value, 1 + share)

    low = raised(quantities[name], pick(draw, (0, 0.01, 0.25, 1)))
    high = raised(low, pick(draw, (0.25, 0.01, 0.1, 1)))
    return with_input(before, name, low), with_input(before, name, high)
