"""What page one says, in words that need no knowledge of the rule sets."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import NamedTuple, get_args

from compliance.model.figures import counted, listed
from compliance.model.result import ClaimResult, Finding, Particular, Result
from compliance.model.specimen import UNFAILED
from compliance.report.text import wording

_LABELS = {"designation": "designation", "cell_class": "cell class", "pent": "PENT"}


@dataclass(frozen=True)
class Room:
    """How many items of each list, and how many characters of a text, fit on page one.

    Page one gives the number of items that it leaves out.
    """

    claims: int
    warnings: int
    exclusions: int
    unchecked: int
    characters: int
    margins: bool = True
    queries: int = 0

    def clip(self, text: str, share: float = 1) -> str:
        most, text = int(self.characters * share), " ".join(text.split())
        return text if len(text) <= most else f"{text[: most - 1]}…"


_ALL = 10**9
# Queries have a section of their own, so page one never quotes more than a few.
QUERIES_QUOTED = 3
UNLIMITED = Room(_ALL, _ALL, _ALL, _ALL, _ALL, queries=QUERIES_QUOTED)
# These are tried in order. The last fits on the page however long the texts are.
ROOMS = (
    Room(8, 5, 6, 8, 700),
    Room(12, 4, 4, 6, 480, margins=False),
    Room(12, 3, 3, 4, 300, margins=False),
    Room(8, 3, 2, 3, 240, margins=False),
    Room(4, 2, 2, 2, 160, margins=False),
    Room(2, 1, 1, 1, 90, margins=False),
)


class SummaryLine(NamedTuple):
    """One line of page one. It is ``weighty`` if the verdict depends on what it says."""

    lead: str
    text: str
    weighty: bool = False


def tightest(claim: ClaimResult) -> Finding | None:
    """Return the finding whose limit was met most narrowly.

    A limit with a unit is preferred to a count, and a standard's own limit to an interpretation.
    """

    def rank(finding: Finding) -> tuple[bool, bool, float]:
        share = abs((finding.margin or 0) / float(finding.limit or 1))
        return not finding.unit, finding.basis == "interpretation", share

    measured = (
        each
        for each in claim.findings
        if (each.level, each.outcome) == ("required", "pass")
        and each.margin is not None
        and each.limit
        and each.comparison
        and each.unit not in ("°C", "°F")
    )
    return min(measured, key=rank, default=None)


def only_declared(result: Result) -> list[str]:
    stated = ((name, getattr(result.material, name)) for name in get_args(Particular))
    return [
        f"{_LABELS[name]} {text}" for name, text in stated if text and name not in result.confirmed
    ]


def real_warnings(result: Result) -> list[str]:
    return [each for each in wording.other_warnings(result) if each not in result.harmless]


def exceptions(result: Result) -> list[SummaryLine]:
    """Return a line for each deviation and exclusion, saying whether the verdict depends on it."""
    lines = []
    for each, text in zip(result.deviations, wording.deviations(result), strict=True):
        outcomes = [
            f"{id} would {'fail' if to == 'fail' else 'be incomplete'}"
            for id, to in each.decides.items()
        ]
        effect = f"Deviation that decides the verdict: without it, {listed(outcomes, most=4)}."
        lines.append(
            SummaryLine(
                effect if outcomes else "Deviation that decides nothing.", text, bool(outcomes)
            )
        )
    accepted = {id for each in result.deviations for id in each.specimens}
    kinds = wording.exclusion_kinds(result)
    groups: dict[wording.Exclusion, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for s in result.specimens:
        if s.excluded and (s.id not in accepted or s.id in result.test_faults):
            groups[kinds[s.id]][s.excluded].append(s.id)
    for (kind, decides), reasons in groups.items():
        quoted = (f"{listed(ids, most=len(ids))}: “{reason}”" for reason, ids in reasons.items())
        count = sum(map(len, reasons.values()))
        lead = f"{count} excluded: {kind}." if kind else f"{count} excluded."
        lines.append(SummaryLine(lead, "; ".join(quoted), decides))
    return sorted(lines, key=lambda line: not line.weighty)


def tested(result: Result) -> str:
    """Return sentences on how many specimens were tested, of which lots, and when."""
    used = [s for s in result.specimens if not s.excluded]
    if not result.specimens:
        return "No specimens."
    failed, out = sum(s.status not in UNFAILED for s in used), len(result.specimens) - len(used)
    lots = sorted({s.lot for s in used if s.lot})
    unnamed = sum(not s.lot for s in used)
    text = f"{counted(len(used), 'specimen')} ({failed} failed, {len(used) - failed} unfailed)"
    text += f", and {out} excluded. " if out else ". "
    text += f"{counted(len(lots), 'lot')}: {listed(lots)}" if lots else "No lot is named"
    text += f"; {unnamed} name no lot. " if lots and unnamed else ". "
    return text + _period(result)


def last_day_of_testing(result: Result) -> date | None:
    """Return the latest day on which a specimen, or the laboratory, shows that a test ran."""
    moments = [_dated_span(result)[1]]
    with suppress(ValueError):
        moments.append(datetime.fromisoformat(getattr(result.laboratory, "test_end", "") or ""))
    return max((each.date() for each in moments if each), default=None)


def _dated_span(result: Result) -> tuple[datetime | None, datetime | None]:
    spans = [
        (datetime.fromisoformat(s.started).replace(tzinfo=None), s.lasted.value)
        for s in result.specimens
        if s.started and not s.excluded
    ]
    spans = [(start, hours) for start, hours in spans if start.year < 9000]
    first = min((start for start, _ in spans), default=None)
    last = max((start + timedelta(hours=min(hours, 1e6)) for start, hours in spans), default=None)
    return first, last


def _period(result: Result) -> str:
    lab, (first, last) = result.laboratory, _dated_span(result)
    start = (lab and lab.test_start) or (first and f"{first:%Y-%m-%d}")
    end = (lab and lab.test_end) or (last and f"{last:%Y-%m-%d}")
    if not (start or end):
        return "Test dates are not stated."
    return f"Tested{f' from {start}' if start else ''}{f' to {end}' if end else ''}."


def unchecked(result: Result) -> list[SummaryLine]:
    """Return, for each standard, the figures used that nobody has confirmed against its text."""
    groups: dict[str, dict[str, None]] = defaultdict(dict)
    values = set()
    for each in (
        r for claim in result.claims for r in claim.references if r.basis == "unconfirmed"
    ):
        values.add(each.value)
        if not each.confirmation:
            groups[each.source.partition(",")[0]][_figure(each.title, each.value)] = None
    for f in (f for claim in result.claims for f in claim.findings if f.basis == "unconfirmed"):
        # Limits from constants and tables were listed above. A limit of 0 or yes is not listed.
        is_own = isinstance(f.limit, float) and f.limit and f.shown.limit not in values
        is_said = any(
            each.source == f.source and not each.value
            for c in result.claims
            for each in c.references
        )
        if is_own and not is_said and f.level == "required" and not f.confirmation:
            groups[f.source.partition(",")[0]][_figure(f.title, f.shown.limit)] = None
    return [
        SummaryLine(f"{source}:", "; ".join(figures) + ".") for source, figures in groups.items()
    ]


def _figure(title: str, value: str | None) -> str:
    title = title.partition(";")[0]
    words = title if title[1:2].isupper() else title[:1].lower() + title[1:]
    return f"{words} ({value})" if value else words


def size(result: Result) -> int:
    """Return roughly how many lines page one would take with nothing left out."""
    texts = [
        *real_warnings(result),
        *(each.text for each in (*exceptions(result), *unchecked(result))),
    ]
    return 3 * len(result.claims) + sum(len(text) // 120 + 1 for text in texts)


def is_cut(result: Result, room: Room) -> bool:
    """Return whether page one leaves anything out, or cuts a text short."""
    warnings, excepted, doubted = real_warnings(result), exceptions(result), unchecked(result)
    lists = (
        (result.claims, room.claims),
        (warnings, room.warnings),
        (excepted, room.exclusions),
        (doubted, room.unchecked),
    )
    texts = [(text, 1.0) for line in (*excepted, *doubted) for text in (line.lead, line.text)]
    texts += [(text, 1) for text in (*warnings, tested(result))]
    texts += [(result.material.name, 0.35), (listed(only_declared(result)), 0.6)]
    texts += [(value, 0.2) for _, value in wording.particulars(result)]
    too_long = any(room.clip(text, share) != UNLIMITED.clip(text) for text, share in texts)
    return too_long or not room.margins or any(len(items) > most for items, most in lists)
