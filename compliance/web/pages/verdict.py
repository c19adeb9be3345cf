"""The verdict, its downloads, and certifying it."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from fastapi import APIRouter, HTTPException, Request, Response

from compliance.engine.run.assessment import evaluate
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Problem
from compliance.model.result import Result
from compliance.planning.look_ahead import dimension_ratio
from compliance.report.document.bundle import render_pdf
from compliance.report.document.html import Paper, render_html, view
from compliance.starter.specimen_sheet import planned_rows
from compliance.starter.workbooks import specimen_workbook
from compliance.web.blame import blame
from compliance.web.open_draft import Current, OpenDraft, open_workspace
from compliance.web.pages.certificate import CHANGED, Signed, kept
from compliance.web.pages.claims import claims_page
from compliance.web.pages.data import data_page, needs_attention
from compliance.web.pages.key import SIGNING_FIELDS, public_file, signer_from
from compliance.web.project_view import project_view
from compliance.web.responses import Form, Judging, beside, download, page
from compliance.web.table_view import unread_sheets
from compliance.workspace.cache import ResultCache
from compliance.workspace.folders import slug
from compliance.workspace.packing import submission_zip, with_record

router = APIRouter()


@router.get("/verdict")
def verdict(request: Request, work: Current, judge: Judging) -> Response:
    return verdict_page(request, work, judge, {}, {})


def verdict_page(
    request: Request,
    work: OpenDraft,
    judge: ResultCache,
    errors: dict[str, list[str]],
    entered: dict[str, str],
    status: int = 422,
) -> Response:
    try:
        dr = _ratio(request)
    except InputError as error:
        dr, errors = None, errors | beside(error.problems, ["dr"])
    try:
        result = judge.result(work.draft, dr=dr)
    except InputError as error:
        return _mending_page(work, judge, error, [t for each in errors.values() for t in each])
    return page(
        "project" if work.project else "verdict",
        status if errors else 200,
        work=work,
        errors=errors,
        entered=entered,
        dr=dr,
        seen=_fingerprint(result),
        unread=unread_sheets(work.draft),
        can_save=open_workspace(request) is not None,
        **view(result),
        **(project_view(work.project, work.draft, result, judge) if work.project else {}),
    )


def _ratio(request: Request) -> Decimal | None:
    """That of the pipe still to be tested. It shapes the schedule alone, and so is not saved."""
    text = request.query_params.get("dr", "").strip()
    return dimension_ratio(text) if text else None


def _mending_page(
    work: OpenDraft, judge: ResultCache, error: InputError, said: list[str]
) -> Response:
    """The page on which the error can be put right."""
    draft = work.draft
    if needs_attention(draft):
        return data_page(work, InputError(*(Problem(None, text) for text in said)))
    # Only the generated file's lines can be traced to the form's fields.
    editable = replace(draft, original=None)
    try:
        judge.result(editable)
        errors = blame(draft, error)
    except InputError as traced:
        errors = blame(editable, traced)
    return claims_page(work, draft, judge.rulebook, errors | {"": said + errors.get("", [])})


def _fingerprint(result: Result) -> str:
    """A result holds the digests of its files and rule sets, so this covers them too."""
    return SourceFile("result", result.to_json().encode()).sha256


@router.get("/download/{name}")
def fetch(request: Request, work: Current, name: str, judge: Judging) -> Response:
    draft, named = work.draft, f"{slug(work.draft.name, 'material')}-{name}"
    result = judge.result(draft, forecast=name != "result.json", dr=_ratio(request))
    if name == "result.json":
        return download(named, result.to_json().encode(), "application/json")
    if name == "report.html":
        return download(named, with_record(render_html(result), result))
    if name == "report.pdf":
        pdf = render_pdf(result, draft.submission(), judge.rulebook)
        return download(named, pdf.data, "application/pdf")
    if name == "to-test.xlsx":
        return download(named, specimen_workbook(result.units, planned_rows(result)))
    if name != "submission.zip":
        raise HTTPException(404, "There is no such download.")
    return download(named, submission_zip(draft), "application/zip")


@router.post("/verdict")
def certify(request: Request, work: Current, form: Form, judge: Judging) -> Response:
    from compliance.signing.sign.signatures import sign_certificate

    paper: Paper = "a4" if form.text("paper") == "a4" else "letter"
    entered = {"paper": paper, "timestamp": form.text("timestamp")}
    try:
        submission = work.draft.submission()
        result = evaluate(submission, judge.rulebook)
        # The page always says what it showed. A script that posts to a draft has seen nothing.
        if (work.project or "seen" in form.fields) and form.text("seen") != _fingerprint(result):
            return verdict_page(request, work, judge, {"seen": [CHANGED]}, entered, 409)
        with signer_from(form) as signer:
            url = entered["timestamp"] or None
            pdf = sign_certificate(result, submission, judge.rulebook, signer, paper, url)
            trust = (public_file(signer),)
    except InputError as error:
        return verdict_page(request, work, judge, beside(error.problems, SIGNING_FIELDS), entered)
    day = f"-{date.today()}" if work.project else ""
    name = f"{slug(result.material.name, 'material')}-certificate{day}.pdf"
    return kept(Signed(name, pdf, trust, made_here=True, project=work.project), work.store)
