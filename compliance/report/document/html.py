"""The report and the certificate as HTML, which the PDF is made from."""

from base64 import b64encode
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from jinja2 import Environment
from markupsafe import Markup

from compliance.model.result import Finding, Note, Reference, Result
from compliance.report.plots import programme, rupture
from compliance.report.templating import new_environment
from compliance.report.text import checklist, planning, queries, summary, tables, wording
from compliance.report.text.summary import UNLIMITED, Room
from compliance.resources import bundled
from compliance.version import __version__

Paper = Literal["letter", "a4"]
END_OF_PAGE_ONE = "end-of-summary"
FONTS = {400: "SourceSans3-Regular.ttf", 600: "SourceSans3-Semibold.ttf"}


@dataclass(frozen=True)
class Issue:
    """The id, date and signer that a certificate has and a report lacks."""

    id: str
    date: str
    signer: str


@cache
def environment() -> Environment:
    """Return the Jinja environment of reports and web pages, with the helpers that they call."""
    jinja = new_environment()
    jinja.globals |= {"wording": wording, "summary": summary, "tables": tables, "queries": queries}
    jinja.globals |= {"ahead": planning, "ahead_plots": programme, "version": __version__}
    jinja.globals["checklist"] = checklist
    return jinja


def view(result: Result) -> dict[str, Any]:
    """Return the template variables for a result, which the web page uses too."""
    cited: list[Finding | Reference | Note] = []
    for claim in result.claims:
        cited += [f for f in claim.findings if f.outcome != "not_applicable"]
        cited += [*claim.references, *claim.notes]
    cited += [f for f in result.declared if f.outcome != "not_applicable"]
    sources = [each.source for each in cited]
    return {
        "result": result,
        "plots": rupture,
        "sources": {source: number for number, source in enumerate(dict.fromkeys(sources), 1)},
        "references": list({r.id: r for claim in result.claims for r in claim.references}.values()),
    }


def font_faces(location: str | None) -> Markup:
    """Return ``@font-face`` rules for the fonts under ``location``, or embedded if it is None."""

    def url(name: str) -> str:
        if location:
            return f"{location}{name}"
        return (
            "data:font/ttf;base64,"
            + b64encode((bundled("templates") / "fonts" / name).read_bytes()).decode()
        )

    return Markup(
        "".join(
            f'@font-face{{font-family:"Pipecert Sans";font-weight:{weight};src:url("{url(name)}")}}'
            for weight, name in FONTS.items()
        )
    )


def render_html(
    result: Result,
    *,
    paper: Paper = "letter",
    issue: Issue | None = None,
    fonts: str | None = None,
    room: Room = UNLIMITED,
    page_one_only: bool = False,
) -> str:
    """Return a self-contained HTML page. For a PDF, ``fonts`` says where to load the fonts from."""
    return (
        environment()
        .get_template("report/document.html")
        .render(
            view(result),
            paper=paper,
            issue=issue,
            font_faces=font_faces(fonts),
            named=fonts is None,
            room=room,
            page_one_only=page_one_only,
            END_OF_PAGE_ONE=END_OF_PAGE_ONE,
        )
    )
