"""The terminal view: the verdict and what to do next, then every finding."""

import re
import textwrap
from collections.abc import Iterator
from typing import get_args

from compliance.model.figures import listed
from compliance.model.result import ClaimResult, Finding, Particular, Result
from compliance.model.survey import Survey
from compliance.report.terminal import planning
from compliance.report.terminal.columns import columns
from compliance.report.text import checklist, queries, tables, wording
from compliance.report.text.escape import printable
from compliance.report.text.planning import WAIT, may_yet_pass

_INDENT = planning.INDENT
_COLOURS = {"PASS": 32, "FAIL": 31, "ERROR": 31, "INCOMPLETE": 33, "WARNING": 33, "QUERY": 33}


def render_text(result: Result, *, brief: bool = False) -> str:
    lines = [*_lead(result)]
    for claim in () if brief else result.claims:
        lines += ["", *_details(claim)]
    if result.declared and not brief:
        lines += ["", "What is declared"]
        ran = (each for each in result.declared if each.outcome != "not_applicable")
        lines += [line for each in ran for line in _finding(each)]
        shown = (wording.as_declared(result, name) for name in get_args(Particular))
        lines += [f"  {'; '.join(filter(None, shown))}"]
    if not brief:
        lines += ["", "Rule sets"]
        lines += [
            f"  {each.id} version {each.version}, "
            f"{'built in' if each.builtin else 'NOT BUILT IN'}, SHA-256 {each.sha256}"
            for each in result.rule_sets
        ]
        lines += [f"  {line}" for line in wording.confirmations(result)]
    return "\n".join(map(printable, lines))


def render_plan(result: Result) -> str:
    lines = [*planning.headline(result), *_warnings(result), *filter(None, _declared(result))]
    for claim in result.claims:
        lines += [_headline(claim), *planning.claim_outlook(claim, result)]
        steps = result.schedule.steps if result.schedule else ()
        if claim.outcome == "fail" and not any(claim.id in step.claims for step in steps):
            lines.append(f"{_INDENT}The evidence contradicts it; more hours will not complete it.")
        # A finding is left out here if the schedule has a step for it.
        lines += [
            _INDENT + finding.message
            for finding in wording.decisive(claim)
            if claim.plan is None or wording.is_left_by(claim.plan, finding)
        ]
        lines += _next(claim, result)
    lines += [
        "",
        *(planning.schedule(result) if result.schedule else [planning.nothing_to_plan(result)]),
    ]
    return "\n".join(map(printable, lines))


def render_survey(survey: Survey) -> str:
    lines = [*_warnings(survey)]
    for rating in survey.ratings:
        lines += [rating.title]
        if claim := rating.supported:
            lines += [f"  supported {claim.statement}", *_figures(claim)]
        if claim := rating.nearest_miss:
            lines += [
                f"  not yet   {claim.statement}"
                if claim.outcome == "incomplete"
                else f"  fails     {claim.statement}"
            ]
            lines += [_INDENT + finding.message for finding in wording.decisive(claim)[:3]]
        lines.append("")
    if not survey.claims:
        lines.append("These specimens support no claim yet.")
    return "\n".join(map(printable, lines)).strip()


def _figures(claim: ClaimResult) -> Iterator[str]:
    if claim.figures:
        yield _INDENT + "; ".join(f"{each.label}: {each.text}" for each in claim.figures)


def _warnings(result: Result | Survey) -> Iterator[str]:
    if isinstance(result, Survey):
        yield from (f"{'WARNING':<12}{each}" for each in wording.warnings(result))
        return
    yield from (f"{'WARNING':<12}{each}" for each in wording.other_warnings(result))
    yield from queries.lines(result)
    yield from (_INDENT + each for each in queries.how_to_answer(result.queries, result.submission))


def _lead(result: Result) -> Iterator[str]:
    yield f"{result.outcome.upper()}: {result.material.name}: {wording.tally(result)}"
    yield from filter(None, [queries.tally(result.queries)])
    yield from planning.headline(result)
    yield from _warnings(result)
    yield from (f"{'EXCLUDED':<12}{line}" for line in wording.exclusions(result))
    yield from (f"{'DEVIATION':<12}{line}" for line in wording.deviations(result))
    yield from checklist.lines(result)
    yield from _declared(result)
    for claim in result.claims:
        yield ""
        yield _headline(claim)
        yield from planning.claim_outlook(claim, result)
        yield from (_INDENT + finding.message for finding in wording.decisive(claim))
        yield from _next(claim, result)
        yield from _figures(claim)
        if knees := wording.knees(claim, result.units):
            yield f"{_INDENT}Knees: {'; '.join(knees)}"
        yield from _lots(claim, result)
        for finding in wording.advice(claim):
            yield f"{_INDENT}Advice: {finding.message} {finding.remedy or ''}".rstrip()
    if result.schedule and result.schedule.steps:
        yield ""
        yield from planning.schedule(result)


def _lots(claim: ClaimResult, result: Result) -> Iterator[str]:
    if claim.lots:
        table = tables.lot_table(claim.lots, result.units)
        rows = [list(table), *zip(*table.values(), strict=True)]
        yield from (_INDENT + line for line in columns(rows).split("\n"))


def _declared(result: Result) -> Iterator[str]:
    for finding in wording.against_declared(result):
        yield ""
        yield f"{finding.outcome.upper():<12}What is declared: {finding.message}"
        waits = finding.outcome == "fail" and may_yet_pass(result)
        yield f"{_INDENT}Next: {WAIT if waits else finding.remedy}"


def _headline(claim: ClaimResult) -> str:
    return f"{claim.outcome.upper():<12}{claim.statement} [{claim.id}]"


def _next(claim: ClaimResult, result: Result) -> Iterator[str]:
    steps = wording.next_steps(claim, result.schedule)
    if claim.outcome == "fail" and may_yet_pass(result, claim.id):
        steps = [WAIT]
    return (f"{_INDENT}Next: {step}" for step in steps)


def _details(claim: ClaimResult) -> Iterator[str]:
    yield f"{claim.id}: {claim.title}"
    for finding in claim.findings:
        yield from _finding(finding)
    for group in claim.set_aside:
        yield f"  Not counted ({group.reason}): {listed(list(group.specimens), most=30)}"
    for note in claim.notes:
        yield f"  Note: {note.text} ({note.basis})"


def _finding(finding: Finding) -> Iterator[str]:
    subject = f" ({finding.subject})" if finding.subject else ""
    yield f"  {wording.mark(finding):<10} {finding.rule}: {finding.title}{subject}"
    indent, shown = f"{_INDENT} ", finding.shown
    yield indent + finding.message
    if finding.outcome == "not_applicable":
        return
    limit = f"{finding.comparison} {shown.limit}".strip()
    figures = {"observed": shown.observed, "limit": shown.limit and limit, "margin": shown.margin}
    if any(figures.values()):
        yield indent + ", ".join(f"{name} {text}" for name, text in figures.items() if text)
    if finding.specimens:
        yield f"{indent}specimens {listed(list(finding.specimens), most=12)} ({finding.rows})"
    yield f"{indent}{finding.basis}: {finding.source}"


def for_screen(text: str, width: int, colour: bool) -> str:
    """Wrap to the window, and colour the verdict that begins a line."""
    lines = []
    for line in text.split("\n"):
        hanging = " " * 14
        wrapped = textwrap.fill(
            line, max(width, 40), subsequent_indent=hanging, break_on_hyphens=False
        )
        word = re.match("[A-Z]*", wrapped)
        if colour and word and word[0] in _COLOURS:
            wrapped = f"\x1b[1;{_COLOURS[word[0]]}m{word[0]}\x1b[0m{wrapped[word.end() :]}"
        lines.append(wrapped)
    return "\n".join(lines)
