"""The verdict, its downloads, and certifying it."""

import io
import zipfile
from dataclasses import replace

from fastapi import APIRouter, HTTPException, Response

from compliance.engine.rulebook import Rulebook
from compliance.model.errors import InputError
from compliance.report.bundle import render_pdf, safe_path
from compliance.report.html import Paper, render_html, view
from compliance.starter.specimen_sheet import planned_rows
from compliance.starter.workbooks import specimen_workbook
from compliance.web.certificate_pages import SIGNING_FIELDS, Signed, public_file, signer_from
from compliance.web.claim_pages import claims_page
from compliance.web.draft import Draft
from compliance.web.pages import Form, Held, Rules, beside, download, go, page

router = APIRouter()


@router.get("/work/{token}/verdict")
def verdict(token: str, store: Held, rulebook: Rules) -> Response:
    return _verdict_page(token, store.get(token, Draft), rulebook, {}, {})


def _verdict_page(
    token: str,
    draft: Draft,
    rulebook: Rulebook,
    errors: dict[str, list[str]],
    entered: dict[str, str],
) -> Response:
    try:
        result, _ = draft.judged(rulebook)
    except InputError as error:
        # Only the generated file's lines can be traced to the form's fields.
        editable = replace(draft, original=None)
        try:
            editable.judged(rulebook)
        except InputError as traced:
            return claims_page(token, draft, rulebook, editable.blame(traced))
        return claims_page(token, draft, rulebook, draft.blame(error))
    status = 422 if errors else 200
    return page("verdict", status, token=token, errors=errors, entered=entered, **view(result))


@router.get("/work/{token}/download/{name}")
def fetch(token: str, name: str, store: Held, rulebook: Rules) -> Response:
    result, submission = store.get(token, Draft).judged(rulebook)
    if name == "result.json":
        return download(name, result.to_json().encode(), "application/json")
    if name == "report.html":
        return download(name, render_html(result).encode())
    if name == "report.pdf":
        return download(name, render_pdf(result, submission, rulebook).data, "application/pdf")
    if name == "to-test.xlsx":
        return download(name, specimen_workbook(result.units, planned_rows(result)))
    if name != "submission.zip":
        raise HTTPException(404, "There is no such download.")
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for file in submission.files:
            archive.writestr(safe_path(file.name), file.data)
    return download(name, packed.getvalue(), "application/zip")


@router.post("/work/{token}/verdict")
def certify(token: str, form: Form, store: Held, rulebook: Rules) -> Response:
    from compliance.signing.sign import sign_certificate

    draft = store.get(token, Draft)
    paper: Paper = "a4" if form.text("paper") == "a4" else "letter"
    try:
        result, submission = draft.judged(rulebook)
        with signer_from(form) as signer:
            pdf = sign_certificate(result, submission, rulebook, signer, paper)
            signed = Signed("certificate.pdf", pdf, (public_file(signer),), made_here=True)
    except InputError as error:
        errors = beside(error.problems, SIGNING_FIELDS)
        return _verdict_page(token, draft, rulebook, errors, {"paper": paper})
    return go(f"/certificate/{store.put(signed)}")
