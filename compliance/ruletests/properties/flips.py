"""Searches for the value at which a rule's outcome flips, and holds it against the stated limit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Context, Decimal
from itertools import islice, zip_longest
from random import Random
from typing import Literal

from compliance.engine.compile.rule import Rule
from compliance.engine.run.findings import specimens_of
from compliance.model.quantity import Quantity
from compliance.model.submission import Submission
from compliance.ruletests.properties import stated
from compliance.ruletests.properties.knobs import Knob, knobs_of
from compliance.ruletests.properties.pasting import as_example
from compliance.ruletests.properties.shrinking import shrunk
from compliance.ruletests.properties.stated import Reading
from compliance.ruletests.properties.subject import Start, Subject

# How near its limit a measure must come from both sides, and a knob to the place of a jump.
_CLOSE, _NARROW = 1e-6, Decimal("1e-9")
_MOST_HALVINGS = 70
# A jump smaller than this, across the knob's own value, is a rounding of that value.
_ROUNDING = 0.05

# "limit": the flip is at the limit, but no data give the limit exactly, so the side is not shown.
Shown = Literal["nothing", "limit", "limit and side"]
_RANKS: tuple[Shown, ...] = ("nothing", "limit", "limit and side")


@dataclass(frozen=True)
class Flip:
    """What the search showed of one rule."""

    rule: str
    shown: Shown
    cases: int
    fault: str | None = None


@dataclass(frozen=True)
class _Point:
    number: Decimal
    reading: Reading


class _Wrong(Exception):
    pass


def find_flip(subject: Subject, rule: Rule, turns: int, seed: int, *, thorough: bool) -> Flip:
    """From the examples nearest the limit, until it is confirmed or the ``turns`` are spent.

    A ``thorough`` search goes on from every other example that names the rule.
    """
    search = _Search(subject, rule, Random(f"{seed} {rule.id}"))
    try:
        starts = search.starts()
        shown = search.from_(starts[:6], turns)
        for start in starts if thorough else ():
            if search.key in start[0].case.expected:
                shown = max(shown, search.from_([start], turns // 20), key=_RANKS.index)
    except _Wrong as wrong:
        return Flip(rule.id, "nothing", search.cases, f"{rule.id}: {wrong}")
    if shown == "limit" and not all(reading.margin for _, reading in starts):
        shown = "limit and side"  # An example stands exactly on it, and was held against the text.
    return Flip(rule.id, shown, search.cases)


class _Search:
    def __init__(self, subject: Subject, rule: Rule, random: Random) -> None:
        self.subject, self.rule, self.random = subject, rule, random
        self.key, self.cases = str(rule.spec.id), 0

    def starts(self) -> list[tuple[Start, Reading]]:
        """Nearest the limit first, by turns a miss and a pass."""
        found = []
        for start in self.subject.starts:
            readings = stated.readings(start.judged, self.rule)
            if any(stated.contradiction(r, start.judged, self.subject.rulebook) for r in readings):
                self._read(start.case.submission)
            if reading := stated.deciding(readings):
                found.append((start, reading))
        self.random.shuffle(found)

        def order(each: tuple[Start, Reading]) -> tuple[float, bool, int]:
            start, reading = each
            named = self.key in start.case.expected
            return reading.distance, not named, len(start.case.submission.specimens)

        found.sort(key=order)
        # What a ``none`` rule found shows what to turn, and its passes do not.
        first = bool(found) and found[0][1].passed and self.rule.spec.none is None
        sides = [[each for each in found if each[1].passed == side] for side in (first, not first)]
        return [each for pair in zip_longest(*sides) for each in pair if each]

    def from_(self, starts: list[tuple[Start, Reading]], turns: int) -> Shown:
        best: Shown = "nothing"
        flips = 0
        for knob, here, number in islice(self._turns(starts), turns):
            there = self._read(knob.turned(number))
            if there and there.passed != here.passed:
                shown = self._narrow(knob, _Point(knob.value, here), _Point(number, there))
                best, flips = max(best, shown, key=_RANKS.index), flips + 1
                # Narrowing is what takes the time.
                if best != "nothing" or flips == 4:
                    break
        return best

    def _turns(
        self, starts: list[tuple[Start, Reading]]
    ) -> Iterator[tuple[Knob, Reading, Decimal]]:
        """The likeliest first: a small turn of a knob of the measure's kind, on its specimens."""
        turns = []
        for place, (start, reading) in enumerate(starts):
            cited = {s.id for s in specimens_of(reading.judgement)}
            for knob in knobs_of(self.subject, start.case.submission):
                alike = knob.unit.dimension == reading.observed.unit.dimension
                alike = alike and knob.whole == reading.is_count
                aside = bool(knob.ids and cited and not knob.ids & cited)
                for size in range(3):
                    cost = place / 2 + size + 2 * (not alike) + 3 * aside + self.random.random()
                    turns += [(cost, knob, reading, number) for number in knob.steps(size)]
        return (turn[1:] for turn in sorted(turns, key=lambda turn: turn[0]))

    def _narrow(self, knob: Knob, near: _Point, far: _Point) -> Shown:
        for step in range(_MOST_HALVINGS):
            ends = near.reading, far.reading
            if all(each.distance <= _CLOSE for each in ends):
                return "limit" if all(each.margin for each in ends) else "limit and side"
            if _are_neighbours(*ends):
                return "limit and side"
            if (number := _between(knob, near, far, step)) is None:
                return self._jump(knob, near, far)
            if (reading := self._read(knob.turned(number))) is None:
                break
            if reading.passed == near.reading.passed:
                near = _Point(number, reading)
            else:
                far = _Point(number, reading)
        return "nothing"

    def _jump(self, knob: Knob, near: _Point, far: _Point) -> Shown:
        """The measure, or the limit, moves in steps here, as a category does."""
        passing, missing = sorted((near, far), key=lambda each: not each.reading.passed)
        limit = passing.reading.limit
        low, high = sorted(each.reading.observed.value for each in (near, far))
        for each in () if knob.rounded or knob.whole else (passing, missing):
            value = Quantity.of(each.number, knob.unit)
            if (
                knob.unit.dimension == limit.unit.dimension
                and low <= value.value <= high <= low + _ROUNDING * abs(low)
                and not math.isclose(value.value, limit.value, rel_tol=_CLOSE)
            ):
                # The end that lies on the limit by rounding is the one that is judged wrongly.
                wrong = min((passing, missing), key=lambda end: end.reading.distance)
                example = self._example(knob.turned(wrong.number), not wrong.reading.passed)
                flip = f"{float(value.number):.7g} {knob.unit.symbol}".strip()
                raise _Wrong(f"it states {limit}, but flips with {knob.name} at {flip}\n{example}")
        return "nothing" if near.reading.margin and far.reading.margin else "limit and side"

    def _read(self, submission: Submission) -> Reading | None:
        """Every finding on the way is held against the rule's text."""
        self.cases += 1
        readings, wrong = self._judge(submission)
        if wrong:
            (small,) = shrunk((submission,), lambda sides: self._judge(sides[0])[1] is not None)
            words, should_pass = self._judge(small)[1] or wrong
            raise _Wrong(f"{words}\n{self._example(small, should_pass)}")
        return stated.deciding(readings)

    def _judge(self, submission: Submission) -> tuple[list[Reading], tuple[str, bool] | None]:
        try:
            judged = self.subject.judge(submission)
        except Exception as error:
            return [], (f"judging it crashes with {error!r}", False)
        if judged is None:
            return [], None
        readings = stated.readings(judged, self.rule)
        found = (stated.contradiction(each, judged, self.subject.rulebook) for each in readings)
        return readings, next(filter(None, found), None)

    def _example(self, submission: Submission, should_pass: bool) -> str:
        spec = self.rule.spec
        miss = str(spec.otherwise) if spec.level == "required" else "advice"
        expected = {self.key: "pass" if should_pass else miss}
        return as_example(f"the limit of {self.key}", [(submission, expected)])


def _are_neighbours(first: Reading, second: Reading) -> bool:
    """A count on its limit, and the next count."""
    margins = sorted(abs(each.margin) for each in (first, second))
    return first.is_count and second.is_count and margins == [0, 1]


def _between(knob: Knob, near: _Point, far: _Point, step: int) -> Decimal | None:
    """The next number to try, or None when there is no room left."""
    low, high = sorted((near.number, far.number))
    if knob.whole:
        return (low + high) // 2 if high - low > 1 else None
    scale = max(abs(low), abs(high))
    if high - low <= _NARROW * scale:
        return None
    first, second = near.reading.margin, far.reading.margin
    # Interpolation finds a smooth measure's limit in a few steps; halving finds a jump.
    if step < 12 and step % 3 != 2 and first != second and not near.reading.is_count:
        guess = near.number + (far.number - near.number) * Decimal(first / (first - second))
        inset = min(scale * _NARROW * 10, (high - low) / 4)
        return min(max(Context(prec=11).plus(guess), low + inset), high - inset)
    # The fewest digits in the middle half, as limits are most often round numbers.
    middle, reach = (low + high) / 2, (high - low) / 4
    rounded = (Context(prec=digits).plus(middle) for digits in range(1, 29))
    return next(each for each in rounded if abs(each - middle) <= reach)
