"""The pages that show the rule sets, and the style sheet."""

from fastapi import APIRouter, HTTPException, Response

from compliance.report.document.html import environment, font_faces
from compliance.report.rules.reference import sections_of
from compliance.web.responses import Rules, page

router = APIRouter()


@router.get("/rules")
def rule_sets(rulebook: Rules) -> Response:
    return page("rule_sets", records=[rulebook.record(id) for id in rulebook.sets])


@router.get("/rules/{id}")
def rule_set(id: str, rulebook: Rules) -> Response:
    if id not in rulebook.sets:
        raise HTTPException(404, "There is no such rule set.")
    text = rulebook.sets[id].file.data.decode(errors="replace").replace("\r", "")
    return page(
        "rule_set",
        record=rulebook.record(id),
        sections=sections_of(rulebook, id),
        text=text,
    )


@router.get("/style.css")
def style() -> Response:
    """Return the report's style sheet followed by that of the web pages."""
    sheets = (
        environment().get_template(name).render() for name in ("report/report.css", "web/web.css")
    )
    return Response("\n".join([font_faces("/fonts/"), *sheets]), media_type="text/css")
