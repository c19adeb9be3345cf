"""The schedule and the forecast, for a terminal."""

from collections.abc import Iterator

from compliance.model.forecast import Forecast
from compliance.model.result import ClaimResult, Result
from compliance.report.terminal.columns import columns
from compliance.report.text import planning, wording
from compliance.report.text.escape import printable

INDENT = " " * 12


def _marked(mark: str, text: str) -> str:
    return f"{mark.upper():<12}{text}"


def headline(result: Result) -> Iterator[str]:
    if result.goal:
        yield _marked("goal", result.goal.description or result.goal.statement)
    if result.outlook:
        yield from _overall(result.outlook)


def _overall(forecast: Forecast) -> Iterator[str]:
    yield _marked("outlook", forecast.text)
    yield from (INDENT + each.text for each in forecast.records)
    if forecast.advice:
        yield INDENT + forecast.advice


def claim_outlook(claim: ClaimResult, result: Result) -> Iterator[str]:
    """Yield the claim's outlook unless it passes and should go on passing."""
    for each in result.outlook.claims if result.outlook else ():
        if each.id == claim.id and (claim.outcome != "pass" or each.status != "on track"):
            yield f"{INDENT}Outlook: {planning.claim_line(each)}"


def nothing_to_plan(result: Result) -> str:
    if result.outcome == "pass":
        return "Nothing more is needed."
    if any(claim.outcome == "incomplete" for claim in result.claims):
        return "No schedule is made for this kind of pipe. Each claim says what it still lacks."
    return "No further testing is planned, as none would put this right."


def schedule(result: Result) -> Iterator[str]:
    assert result.schedule is not None
    yield _marked("schedule", result.schedule.text)
    yield from (
        f"{INDENT}Next: {each}" for each in planning.sentences(result.schedule, result.units)
    )
    if table := planning.new_specimens(result.schedule, result.units):
        yield from ("", *(f"  {line}" for line in columns(table).split("\n")), "")
    yield from (INDENT + note for note in result.schedule.notes)


def render_forecast(forecast: Forecast, result: Result) -> str:
    lines = [*headline(result), *_overall(forecast)]
    lines += [_marked("warning", warning) for warning in wording.warnings(result)]
    lines += [_marked("declared", each.message) for each in wording.against_declared(result)]
    for claim, each in zip(result.claims, forecast.claims, strict=True):
        status = each.status if claim.outcome == "pass" else planning.status(each, forecast)
        lines += ["", _marked(status, f"{claim.statement} [{claim.id}]")]
        lines.append(INDENT + planning.claim_line(each))
    if forecast.specimens:
        lines += ["", *planning.fitted_lines(forecast, result.units), ""]
        lines += columns(planning.running_specimens(forecast)).split("\n")
    if forecast.assumptions:
        lines += [
            "",
            f"This is no verdict. Its {forecast.simulations} simulated endings assume:",
        ]
        lines += [f"  {each}" for each in forecast.assumptions]
    return "\n".join(map(printable, lines))
