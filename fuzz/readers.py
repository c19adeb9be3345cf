"""Fuzzes the readers of specimen files and of YAML. Anything but an InputError is a fault.

Run it with ``make fuzz``. It keeps its inputs in out/fuzz, and writes a faulty one there as
crash-*, timeout-* or oom-*. Give such a file as the argument to see the fault again.
"""

import random
import re
import sys
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["compliance.intake"], enable_loader_override=False):
    from compliance.intake.documents.submission import submission_from
    from compliance.intake.headings.options import ReadOptions
    from compliance.intake.tables.reading import read_table
    from compliance.intake.workbooks.detection import is_workbook, read_workbook
    from compliance.intake.workbooks.formats import markup, xls, xlsb  # noqa: F401

from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from fuzz.seeds import all_seeds

OUT = Path("out/fuzz")
SEEDS = all_seeds()
# Within markup: an attribute's value, the text of an element, or a whole element.
_PIECES = tuple(
    map(re.compile, (rb'(?<==")[^"<]*', rb"(?<=>)[^<>]+", rb"(?s)<([\w:]+)[^<>]*(/>|>.*?</\1>)"))
)
_AWKWARD = [
    *(
        b"",
        b"0",
        b"-1",
        b"1e308",
        b"1e999",
        b"nan",
        b"99999",
        b"1048577",
        b"4294967296",
        b"9" * 400,
    ),
    *(b"XFD1048576", b"A0", b"A1:XFD9", b"[h]:mm", b"yyyy-mm-dd", b"9999-12-31T23:59:59"),
    *("²".encode(), "٣".encode(), b"PT99999999999H", b"1" * 5000),
]


def read(data: bytes) -> None:
    if not data:
        return
    seed = SEEDS[data[0] % len(SEEDS)]
    file = SourceFile(seed.name, seed.pack(data[1:]))
    with suppress(InputError):
        if seed.name.endswith(".yaml"):
            submission_from(file, {})
            return
        # Formulas and names are followed only when they are asked for.
        for grid in read_workbook(file) if is_workbook(file) else ():
            grid.named("as_of")
            for row in grid.rows[:20]:
                for index in range(min(len(row.cells), 20)):
                    grid.formula(row.number, index)
        read_table(file, ReadOptions())


def mutate(data: bytes, most: int, seed: int) -> bytes:
    """Keep the choice of seed, and mostly keep markup well formed, so that it is read further."""
    chance, choice, content = random.Random(seed), data[:1], data[1:]
    pieces = list(chance.choice(_PIECES).finditer(content)) if content[:1] == b"<" else []
    if not pieces or chance.random() < 0.1:
        return choice + atheris.Mutate(content or b"\0", max(most - 1, 1))
    piece, other = chance.choice(pieces), chance.choice(pieces)[0]
    if other.startswith(b"<"):
        new = chance.choice([b"", other, piece[0] + other])
    else:
        new = chance.choice([chance.choice(_AWKWARD), other, atheris.Mutate(piece[0] or b"1", 200)])
    return (choice + content[: piece.start()] + new + content[piece.end() :])[:most]


def main() -> None:
    (corpus := OUT / "inputs").mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS):
        (corpus / f"seed-{number}").write_bytes(bytes([number]) + seed.content)
    flags = [f"-artifact_prefix={OUT}/", "-max_len=30000", "-timeout=30", "-rss_limit_mb=1500"]
    inputs = [] if any(Path(each).is_file() for each in sys.argv[1:]) else [str(corpus)]
    atheris.Setup([sys.argv[0], *flags, *sys.argv[1:], *inputs], read, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
