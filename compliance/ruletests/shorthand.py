"""Specimens in one line: ``6 x 80 C, 825 psi, 200 h, running, series a``.

Values parted by / give one specimen each. ``stress x 1600`` scales the line's stresses. A number of
cycles, as in ``1500 cycles``, may stand for the hours.
"""

import re
from collections.abc import Iterator
from typing import Any, cast, get_args

from compliance.engine.language.refusal import quantity_in, refuse
from compliance.model.document import Text, place_of
from compliance.model.errors import Place
from compliance.model.quantity import Dimension, Quantity
from compliance.model.specimen import STATUSES, Cause, Specimen, Status

_LINE = re.compile(r"(?:([0-9]{1,4}) x )?([^,]+),([^,]+),([^,]+), *(\w+)((?:,[^,]+)*)")
_FORM = (
    "Write: 6 x 80 C, 825 psi, 200 h, running. Then series, lot, medium, excluded, cause (test or "
    "pipe) or 'stress x'."
)


def specimens_from(lines: list[str], place: Place) -> tuple[Specimen, ...]:
    parts = (each.strip() for line in lines for each in line.split(";"))
    fields = (each for part in parts if part != "-" for each in _read(Text.at(part, place)))
    return tuple(Specimen(id=f"S{n}", place=place, **each) for n, each in enumerate(fields, 1))


def _read(line: str) -> Iterator[dict[str, Any]]:
    match = _LINE.fullmatch(line)
    if match is None or match[5] not in STATUSES:
        refuse(line, f"{line!r} is not a line of specimens", _FORM)
    parts = (part.strip().replace("stress x", "scale", 1) for part in match[6].split(",")[1:])
    extras = dict(part.partition(" ")[::2] for part in parts)
    scale = _quantities(extras.pop("scale", "1"), "number", line)[0].exact
    is_cause = extras.get("cause", "test") in get_args(Cause)
    if set(extras) - {"series", "lot", "medium", "excluded", "cause"} or not is_cause:
        refuse(line, f"{line!r} has an unknown part", _FORM)
    dimensions: tuple[Dimension, ...] = ("temperature", "stress", "time")
    lists = [_quantities(match[i], dimension, line) for i, dimension in enumerate(dimensions, 2)]
    length = max(map(len, lists))
    if any(len(values) not in (1, length) for values in lists):
        refuse(line, f"the lists in {line!r} differ in length", _FORM)
    for index in [*range(length)] * int(match[1] or 1):
        temperature, stress, hours = (values[index % len(values)] for values in lists)
        scaled = Quantity.of(stress.number * scale, stress.unit)
        status = cast(Status, match[5])
        yield {
            "temperature": temperature,
            "stress": scaled,
            "hours": hours,
            "status": status,
            **extras,
        }


def _quantities(text: str, dimension: Dimension, line: str) -> list[Quantity]:
    *numbers, last = (each.strip() for each in text.split("/"))
    number, _, unit = last.partition(" ")
    place = place_of(line, Place("examples"))
    return [quantity_in(Text.at(f"{each} {unit}", place), dimension) for each in (*numbers, number)]
