"""Synthetic files for the fuzzer to start from, and the way that its inputs become files.

The first byte of an input chooses one part of one seed, and the rest replaces that part. The file
is then packed again, so that a changed byte reaches the readers and does not just break a checksum.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from compliance.intake.workbooks.formats.xls_container import contained, workbook_stream
from tests.intake import books
from tests.intake.books import HEAD, PLAIN, RAISED, ROWS, STRUCK, Marked, Tab
from tests.intake.workbooks import test_formulas

TABLE = Tab(
    [
        [Marked("Bath 2 at 80 °C", across=5)],
        [*HEAD, "Started", "Remarks"],
        [ROWS[0][0], Marked(80, down=2), Marked(825, around=("", " psi")), *ROWS[0][3:]],
        [Marked("V-2", STRUCK), "", 830, ">1251", "running", "2026-03-02 08:30"],
        [Marked([("V-3", PLAIN), ("a", RAISED)]), 80, 825, Marked("165:30", comment="Reset"), "D"],
    ],
    hidden_rows=(3,),
)
TEXTS = (
    'Lot 7\nid,Temp (°C),Stress (psi),Time (h),Status,Remarks\nV1,80,825,212.5,D,"a, b"\n',
    "sep=;\nid;temperature_c;stress_mpa;started;ended;status\nV1;80;5,5;2.3.2026;14.3.2026;slit\n",
    "Specimen  Temp  Stress  Time  Status\n          °F    psi     h\nV1  176  830  >1,251  NF\n",
)
SUBMISSION = b"""format: 1
material: &m {name: "Resin #12"}
claims:
  - {check: tn16.matrix, <<: *m}
specimens: [{id: V1, temperature: 80 C, stress: 825 psi, hours: 200, status: slit}]
"""
_UNREAD_PARTS = ("theme", "docProps", "[Content_Types]", "vml", "mimetype", "manifest")


class Seed(NamedTuple):
    name: str
    content: bytes
    pack: Callable[[bytes], bytes] = bytes


def _with_part(parts: dict[str, bytes], name: str, content: bytes) -> bytes:
    return books.zipped(parts | {name: content})


def _parts_of(kind: str, data: bytes) -> Iterator[Seed]:
    parts = books.unzipped(data)
    for name, content in parts.items():
        if not any(word in name for word in _UNREAD_PARTS) and not name.startswith("_rels"):
            yield Seed(f"lab.{kind}", content, partial(_with_part, parts, name))


def _examples(kind: str) -> list[bytes]:
    return [getattr(books, kind)(TABLE), getattr(test_formulas, f"{kind}_with_formulas")()]


def all_seeds() -> list[Seed]:
    seeds = [Seed("lab.csv", text.encode()) for text in TEXTS]
    seeds += [Seed("lab.csv", TEXTS[0].replace("a, b", "接头泄漏").encode("gbk"))]
    seeds += [Seed("submission.yaml", SUBMISSION), Seed("lab.html", books.html(TABLE))]
    seeds += [Seed("lab.xls", books.xls(TABLE))]
    for kind in ("xlsx", "xlsb"):
        seeds += [seed for data in _examples(kind) for seed in _parts_of(kind, data)]
    for data in _examples("xls"):
        seeds += [Seed("lab.xls", workbook_stream(data).rstrip(b"\0") + bytes(3), contained)]
    return seeds + [Seed("lab.xml", data) for data in _examples("fods") + _examples("xml2003")]
