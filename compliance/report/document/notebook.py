"""A result, forecast or survey as a notebook shows it."""

from markupsafe import Markup

from compliance.model.forecast import Forecast
from compliance.model.result import Result
from compliance.model.survey import Survey
from compliance.report.document.html import environment
from compliance.report.terminal.results import render_survey, render_text
from compliance.report.text import planning
from compliance.report.text.escape import printable


def show(shown: Result | Forecast | Survey, kind: str) -> str:
    if kind == "html" and isinstance(shown, Result):
        return environment().get_template("notebook.html").render(result=shown)
    text = _text(shown)
    return (
        Markup('<pre style="white-space:pre-wrap">{}</pre>').format(text)
        if kind == "html"
        else text
    )


def _text(shown: Result | Forecast | Survey) -> str:
    if isinstance(shown, Forecast):
        claims = (f"{c.id}: {c.status}. {planning.claim_line(c)}" for c in shown.claims)
        return "\n".join(map(printable, (shown.text, *claims, *shown.assumptions)))
    return render_text(shown, brief=True) if isinstance(shown, Result) else render_survey(shown)
