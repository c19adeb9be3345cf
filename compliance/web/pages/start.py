"""The first page: the projects, and opening files."""

from fastapi import APIRouter, Request, Response

from compliance.intake.files import read_file
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.report.document.html import view
from compliance.resources import bundled
from compliance.web.blame import blame
from compliance.web.goal_form import first_goal_fields, goal_from
from compliance.web.open_draft import SAVING, Projects, address_of, open_workspace
from compliance.web.pages.certificate import Signed
from compliance.web.responses import Cache, Held, Posted, PostedForm, go, page
from compliance.workspace.cache import ResultCache
from compliance.workspace.draft import PASTED, Draft
from compliance.workspace.packing import is_signed, recorded
from compliance.workspace.summary import summary_of
from compliance.workspace.uploads import draft_from

router = APIRouter()

_EXAMPLES = {
    "passing": "A validation that passes",
    "incomplete": "One that is incomplete",
    "failing": "One that fails",
    "pe4710": "A whole PE4710 submission",
    "pe100": "A PE100 rating",
    "tn16": "PPI TN-16’s own example",
}


@router.get("/")
def start(request: Request, cache: Cache) -> Response:
    return _start_page(request, cache, {}, {})


def _start_page(
    request: Request, cache: ResultCache, errors: dict[str, list[str]], entered: dict[str, str]
) -> Response:
    workspace = open_workspace(request)
    projects = workspace.projects() if workspace else []
    return page(
        "start",
        422 if errors else 200,
        workspace=workspace,
        locked=request.app.state.workspace and not workspace,
        summaries=[(address_of(each), summary_of(each, cache)) for each in projects],
        goals=first_goal_fields(cache.rulebook),
        examples=_EXAMPLES,
        entered=entered,
        errors=errors,
    )


@router.post("/")
def begin(request: Request, form: PostedForm, store: Held, cache: Cache) -> Response:
    try:
        uploads = _uploads(form)
        if len(uploads) == 1 and is_signed(file := uploads[0]):
            return go(f"/certificate/{store.put(Signed(file.name, file.data, ()))}")
        if len(uploads) == 1 and (result := recorded(uploads[0])):
            return page("record", name=uploads[0].name, **view(result))
        draft = draft_from(uploads)
    except InputError as error:
        return _start_page(request, cache, {"files": list(map(str, error.problems))}, form.fields)
    return go(f"/work/{store.put(draft)}/{'data' if draft.sources or draft.unused else 'claims'}")


@router.post("/projects")
def create(request: Request, form: PostedForm, workspace: Projects, cache: Cache) -> Response:
    name = form.text("material.name")
    draft = Draft({}, [], {"material.name": name} if name else {}, goal=goal_from(form))
    try:
        cache.result(draft)
    except InputError as error:
        return _start_page(request, cache, blame(draft, error), form.fields)
    with SAVING:
        return go(address_of(workspace.create(draft)))


def _uploads(form: Posted) -> list[SourceFile]:
    if (example := form.text("example")) in _EXAMPLES:
        return [read_file(path) for path in sorted((bundled("examples") / example).iterdir())]
    if form.text("blank"):
        return []
    pasted = [SourceFile(PASTED, form.fields["pasted"].encode())] if form.text("pasted") else []
    if not (uploads := form.files["files"] + pasted):
        raise InputError.at(None, "Nothing was given", "Choose a file, or paste some cells.")
    return uploads
