"""The things in a submission that a search can turn, one number each."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from compliance.model.particulars import read_pent
from compliance.model.quantity import ONE, Quantity, Unit
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission
from compliance.ruletests.properties.scatter import with_added
from compliance.ruletests.properties.subject import Subject, in_full, with_input


@dataclass(frozen=True, eq=False)
class Knob:
    """``turned`` gives the submission with ``value`` changed. A ``whole`` knob has no fractions.

    ``rounded`` says that the rule set itself states a rounding of this number.
    """

    name: str
    value: Decimal
    unit: Unit
    turned: Callable[[Decimal], Submission]
    ids: frozenset[str] = frozenset()
    whole: bool = False
    rounded: bool = False

    def steps(self, size: int) -> list[Decimal]:
        """A value to each side: near for size 0, and far for size 2."""
        if self.whole:
            return [n for n in (self.value - 4**size, self.value + 4**size) if n >= 0]
        if self.unit.dimension == "temperature":
            apart = Decimal(("0.5", "5", "25")[size])
            return [self.value - apart, self.value + apart]
        factor = Decimal(("1.024", "1.25", "10")[size])
        return [self.value / factor, self.value * factor]


def knobs_of(subject: Subject, submission: Submission) -> Iterator[Knob]:
    for name, quantity in subject.quantities(submission).items():
        spec = subject.check.spec.inputs.get(name)
        turned = partial(_input, submission, name, quantity.unit)
        rounded = bool(spec and spec.round_to)
        yield Knob(f"the claim's {name}", quantity.number, quantity.unit, turned, rounded=rounded)
    yield from _material_knobs(submission)
    for index, claim in enumerate(submission.claims[:-1]):
        turned = partial(_claims, submission, index)
        yield Knob(f"the number of {claim.check} claims", Decimal(1), ONE, turned, whole=True)
    for group in _groups(submission.specimens):
        ids = frozenset(s.id for s in group)
        turned = partial(_counted, submission, group)
        yield Knob("the number of specimens", Decimal(len(group)), ONE, turned, ids, whole=True)
        for name in ("hours", "stress", "temperature"):
            if (first := getattr(group[0], name)) and (first.value or name == "temperature"):
                turned = partial(_moved, submission, ids, name, first)
                rounded = name != "hours"
                yield Knob(
                    f"specimen {name}", first.number, first.unit, turned, ids, False, rounded
                )


def _input(submission: Submission, name: str, unit: Unit, number: Decimal) -> Submission:
    return with_input(submission, name, Quantity.of(number, unit))


def _material_knobs(submission: Submission) -> Iterator[Knob]:
    material = submission.material

    def stating(**changed: str) -> Submission:
        return replace(submission, material=material.model_copy(update=changed))

    def with_cell(place: int, digit: Decimal) -> Submission:
        return stating(cell_class=f"{cells[:place]}{min(int(digit), 9)}{cells[place + 1 :]}")

    if material.pent and not (read := read_pent(material.pent))[1]:
        unit = read[0].unit
        yield Knob(
            "PENT", read[0].number, unit, lambda n: stating(pent=in_full(Quantity.of(n, unit)))
        )
    cells = material.cell_class or ""
    for place in (place for place, digit in enumerate(cells) if digit.isdigit()):
        turned = partial(with_cell, place)
        yield Knob(f"cell {place - 1}", Decimal(cells[place]), ONE, turned, whole=True)


def _claims(submission: Submission, index: int, count: Decimal) -> Submission:
    claims = submission.claims
    repeated = (claims[index],) * int(count)
    return replace(submission, claims=(*claims[:index], *repeated, *claims[index + 1 :]))


def _groups(specimens: tuple[Specimen, ...]) -> list[tuple[Specimen, ...]]:
    """The last, which is most often an example's point; all; each bath; and each condition."""
    baths, conditions = defaultdict(list), defaultdict(list)
    for s in specimens:
        baths[s.temperature, s.status].append(s)
        conditions[s.temperature, s.status, s.stress].append(s)
    groups = [specimens[-1:], specimens, *baths.values(), *conditions.values()]
    return list({tuple(s.id for s in each): tuple(each) for each in groups if each}.values())


def _counted(submission: Submission, group: tuple[Specimen, ...], count: Decimal) -> Submission:
    gone = {s.id for s in group[int(count) :]}
    kept = replace(submission, specimens=tuple(s for s in submission.specimens if s.id not in gone))
    return with_added(kept, [group[-1]] * (int(count) - len(group)))


def _moved(
    submission: Submission, ids: frozenset[str], name: str, first: Quantity, number: Decimal
) -> Submission:
    """The first takes the number, and the others keep their distance or their ratio to it."""
    target = Quantity.of(number, first.unit)

    def moved(specimen: Specimen) -> Specimen:
        old: Quantity = getattr(specimen, name)
        if name == "temperature":
            exact = old.exact + target.exact - first.exact
            new = Quantity.of(Quantity.from_base(exact, old.unit).number, old.unit)
            return specimen._replace(temperature=new)
        new = Quantity.of(old.number * number / first.number, old.unit)
        return specimen._replace(hours=new) if name == "hours" else specimen._replace(stress=new)

    specimens = tuple(moved(s) if s.id in ids else s for s in submission.specimens)
    return replace(submission, specimens=specimens)
