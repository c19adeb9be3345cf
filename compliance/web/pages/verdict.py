"""The verdict, its downloads, and certifying it."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response

from compliance.changes import wording
from compliance.engine.run.assessment import evaluate
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Problem
from compliance.model.result import Result
from compliance.planning.look_ahead import dimension_ratio
from compliance.report.document.bundle import render_pdf
from compliance.report.document.html import Paper, render_html, view
from compliance.report.workbook.report import report_workbook
from compliance.starter.programme.workbook import programme_workbook
from compliance.starter.specimen_sheet import planned_rows
from compliance.starter.workbooks import specimen_workbook
from compliance.web.blame import blame
from compliance.web.open_draft import Current, OpenDraft, open_workspace
from compliance.web.pages.certificate import CHANGED, Signed, kept
from compliance.web.pages.claims import claims_page
from compliance.web.pages.data import data_page, needs_attention, replaceable
from compliance.web.pages.key import SIGNING_FIELDS, public_file, signer_from
from compliance.web.responses import Cache, PostedForm, beside, download, page
from compliance.web.table_view import unread_sheets
from compliance.workspace.cache import ResultCache
from compliance.workspace.certificates import certificates_of
from compliance.workspace.draft import Draft
from compliance.workspace.folders import slug
from compliance.workspace.history import uploads_of
from compliance.workspace.packing import submission_zip, with_record
from compliance.workspace.project import Project
from compliance.workspace.summary import next_action

router = APIRouter()


@router.get("/verdict")
def verdict(request: Request, opened: Current, cache: Cache) -> Response:
    return verdict_page(request, opened, cache, {}, {})


def verdict_page(
    request: Request,
    opened: OpenDraft,
    cache: ResultCache,
    errors: dict[str, list[str]],
    entered: dict[str, str],
    status: int = 422,
) -> Response:
    try:
        dr = _ratio(request, cache)
    except InputError as error:
        dr, errors = None, errors | beside(error.problems, ["dr"])
    try:
        result = cache.result(opened.draft, dr=dr)
    except InputError as error:
        return _mending_page(opened, cache, error, [t for each in errors.values() for t in each])
    return page(
        "project" if opened.project else "verdict",
        status if errors else 200,
        opened=opened,
        errors=errors,
        entered=entered,
        dr=dr,
        seen=_fingerprint(result),
        unread=unread_sheets(opened.draft),
        can_save=open_workspace(request) is not None,
        **view(result),
        **(_project_view(opened.project, opened.draft, result, cache) if opened.project else {}),
    )


def _project_view(
    project: Project, draft: Draft, result: Result, cache: ResultCache
) -> dict[str, Any]:
    """Return the template variables that a project's page needs besides those of a verdict."""
    submission, uploads = draft.submission(), uploads_of(project, cache)
    certificates = [(each, each.is_of(submission)) for each in certificates_of(project)]
    return {
        "certificates": certificates,
        "action": next_action(result, [each for each, is_current in certificates if is_current]),
        "uploads": uploads,
        "lossy": [each for each in uploads if each.is_lossy],
        "replaceable": replaceable(draft),
        "change_words": wording,
    }


def _ratio(request: Request, cache: ResultCache) -> Decimal | None:
    """Return the dimension ratio of the pipe still to be tested.

    It affects only the schedule, so it is not saved.
    """
    text = request.query_params.get("dr", "").strip()
    return dimension_ratio(text, cache.rulebook) if text else None


def _mending_page(
    opened: OpenDraft, cache: ResultCache, error: InputError, said: list[str]
) -> Response:
    """Return the page on which the user can correct the error."""
    draft = opened.draft
    if needs_attention(draft):
        return data_page(opened, InputError(*(Problem(None, text) for text in said)))
    # Only the generated file's lines can be traced to the form's fields.
    editable = replace(draft, original=None)
    try:
        cache.result(editable)
        errors = blame(draft, error)
    except InputError as traced:
        errors = blame(editable, traced)
    return claims_page(opened, draft, cache.rulebook, errors | {"": said + errors.get("", [])})


def _fingerprint(result: Result) -> str:
    """Return a digest of the result, which includes the digests of its files and rule sets."""
    return SourceFile("result", result.to_json().encode()).sha256


@router.get("/download/{name}")
def fetch(request: Request, opened: Current, name: str, cache: Cache) -> Response:
    draft, named = opened.draft, f"{slug(opened.draft.name, 'material')}-{name}"
    result = cache.result(draft, forecast=name != "result.json", dr=_ratio(request, cache))
    if name == "result.json":
        return download(named, result.to_json().encode(), "application/json")
    if name == "report.html":
        return download(named, with_record(render_html(result), result))
    if name == "report.pdf":
        pdf = render_pdf(result, draft.submission(), cache.rulebook)
        return download(named, pdf.data, "application/pdf")
    if name == "report.xlsx":
        return download(named, report_workbook(result))
    if name == "workbook.xlsx":
        return download(named, programme_workbook(draft.submission(), result))
    if name == "to-test.xlsx":
        rows = planned_rows(result, draft.submission().planned)
        return download(named, specimen_workbook(result.units, rows))
    if name != "submission.zip":
        raise HTTPException(404, "There is no such download.")
    return download(named, submission_zip(draft), "application/zip")


@router.post("/verdict")
def certify(request: Request, opened: Current, form: PostedForm, cache: Cache) -> Response:
    from compliance.signing.sign.signatures import sign_certificate

    paper: Paper = "a4" if form.text("paper") == "a4" else "letter"
    entered = {"paper": paper, "timestamp": form.text("timestamp")}
    try:
        submission = opened.draft.submission()
        result = evaluate(submission, cache.rulebook)
        # The page always posts the digest of the result that it showed. A script that posts to an
        # unsaved draft was shown no result, and need not.
        if (opened.project or "seen" in form.fields) and form.text("seen") != _fingerprint(result):
            return verdict_page(request, opened, cache, {"seen": [CHANGED]}, entered, 409)
        with signer_from(form) as signer:
            url = entered["timestamp"] or None
            pdf = sign_certificate(result, submission, cache.rulebook, signer, paper, url)
            trust = (public_file(signer),)
    except InputError as error:
        return verdict_page(request, opened, cache, beside(error.problems, SIGNING_FIELDS), entered)
    day = f"-{date.today()}" if opened.project else ""
    name = f"{slug(result.material.name, 'material')}-certificate{day}.pdf"
    return kept(Signed(name, pdf, trust, made_here=True, project=opened.project), opened.store)
