"""The report and the certificate as HTML, which the PDF is made from."""

from base64 import b64encode
from dataclasses import dataclass
from typing import Any, Literal

from markupsafe import Markup

from compliance.model.result import Finding, Note, Reference, Result
from compliance.report.document.environment import environment
from compliance.report.plots import rupture as rupture_plots
from compliance.report.text.summary import UNLIMITED, Room
from compliance.resources import bundled

Paper = Literal["letter", "a4"]
END_OF_PAGE_ONE = "end-of-summary"
FONTS = {400: "SourceSans3-Regular.ttf", 600: "SourceSans3-Semibold.ttf"}


@dataclass(frozen=True)
class Issue:
    """What makes a report a certificate."""

    id: str
    date: str
    signer: str


def view(result: Result) -> dict[str, Any]:
    """What the templates for a result need, here and on the web page."""
    cited: list[Finding | Reference | Note] = []
    for claim in result.claims:
        cited += [f for f in claim.findings if f.outcome != "not_applicable"]
        cited += [*claim.references, *claim.notes]
    cited += [f for f in result.declared if f.outcome != "not_applicable"]
    sources = [each.source for each in cited]
    return {
        "result": result,
        "plots": rupture_plots,
        "sources": {source: number for number, source in enumerate(dict.fromkeys(sources), 1)},
        "references": list({r.id: r for claim in result.claims for r in claim.references}.values()),
    }


def font_faces(location: str | None) -> Markup:
    """``@font-face`` rules for fonts under a location, or with the fonts inside them."""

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
    """One page that needs no other file, unless ``fonts`` says where the fonts are, for a PDF."""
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
