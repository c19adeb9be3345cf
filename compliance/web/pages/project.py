"""A project: its page, each month's upload, and what that changed."""

from fastapi import APIRouter, HTTPException, Request, Response

from compliance.changes import wording
from compliance.model.errors import InputError
from compliance.web.open_draft import SAVING, Current, Projects, address_of
from compliance.web.pages.data import needs_attention
from compliance.web.pages.verdict import verdict_page
from compliance.web.responses import Cache, PostedForm, go, page
from compliance.workspace.history import uploads_of
from compliance.workspace.uploads import draft_from, take_in

router = APIRouter()


@router.get("/projects/{project}")
def overview(request: Request, opened: Current, cache: Cache) -> Response:
    return verdict_page(request, opened, cache, {}, {})


@router.post("/work/{token}/save")
def save(opened: Current, workspace: Projects) -> Response:
    with SAVING:
        return go(address_of(workspace.create(opened.draft)))


@router.post("/projects/{project}/upload")
def upload(request: Request, opened: Current, form: PostedForm, cache: Cache) -> Response:
    try:
        form.file("files", "file")
        given = draft_from(form.files["files"])
        opened.save(take_in(opened.draft, given, form.text("replaces"), ask=True), form)
    except InputError as error:
        field = "replaces" if error.problems[0].field == "replaces" else "files"
        return verdict_page(request, opened, cache, {field: list(map(str, error.problems))}, {})
    return go(f"{opened.base}/changes")


@router.get("/projects/{project}/changes")
def changes(opened: Current, cache: Cache, upload: str = "") -> Response:
    uploads = uploads_of(opened.project, cache) if opened.project else []
    chosen = next((each for each in uploads if upload in ("", str(each.version.number))), None)
    if upload and chosen is None:
        raise HTTPException(404, "This project has no such upload.")
    if chosen and chosen.changes is None and not upload and needs_attention(opened.draft):
        return go(f"{opened.base}/data")
    found = None
    if chosen and chosen.before and chosen.changes:
        found = cache.changes(chosen.before, chosen.after)
    return page(
        "changes",
        opened=opened,
        upload=chosen,
        uploads=uploads,
        changes=found,
        change_words=wording,
    )
