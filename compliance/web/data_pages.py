"""Bringing data in, and correcting how it is read."""

from fastapi import APIRouter, Response

from compliance.intake.files import read_file
from compliance.intake.source import Source
from compliance.intake.validation import validate
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.specimen import STATUSES
from compliance.report import reading
from compliance.resources import bundled
from compliance.web.draft import PASTED, Draft
from compliance.web.pages import Form, Held, Posted, go, page
from compliance.web.table_view import IGNORE, MEANINGS, table_view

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
def start() -> Response:
    return page("start", examples=_EXAMPLES, pasted="", errors={})


@router.post("/")
def begin(form: Form, store: Held) -> Response:
    try:
        draft = Draft.from_files(_uploads(form))
    except InputError as error:
        errors, pasted = {"files": list(map(str, error.problems))}, form.fields.get("pasted", "")
        return page("start", 422, examples=_EXAMPLES, pasted=pasted, errors=errors)
    return go(f"/work/{store.put(draft)}/{'data' if draft.sources else 'claims'}")


def _uploads(form: Posted) -> list[SourceFile]:
    if (example := form.text("example")) in _EXAMPLES:
        return [read_file(path) for path in sorted((bundled("examples") / example).iterdir())]
    if form.text("blank"):
        return []
    pasted = [SourceFile(PASTED, form.fields["pasted"].encode())] if form.text("pasted") else []
    if not (uploads := form.files["files"] + pasted):
        raise InputError.at(None, "Nothing was given", "Choose a file, or paste some cells.")
    return uploads


@router.get("/work/{token}/data")
def data(token: str, store: Held) -> Response:
    draft = store.get(token, Draft)
    return page(
        "data",
        token=token,
        views=[table_view(draft, source) for source in draft.sources],
        pasted=draft.files[PASTED].decode(errors="replace") if PASTED in draft.files else None,
        meanings={**MEANINGS, IGNORE: "not read"},
        statuses=STATUSES,
        reading=reading,
    )


@router.post("/work/{token}/data")
def correct(token: str, form: Form, store: Held) -> Response:
    draft = store.get(token, Draft)
    files = dict(draft.files)
    sources = [_corrected(source, f"source.{i}.", form) for i, source in enumerate(draft.sources)]
    if "pasted" in form.fields:
        files[PASTED] = form.fields["pasted"].encode()
    for file in form.files["files"]:
        files[file.name] = file.data
        if not any(
            source.file.replace("\\", "/").split("/")[-1] == file.name for source in sources
        ):
            sources.append(Source(file=file.name))
    sources = [each for i, each in enumerate(sources) if form.text("remove") != str(i)]
    draft = draft.edited(files=files, sources=sources)
    store.put(draft, token)
    ready = form.text("next") and not any(table_view(draft, each).problems for each in sources)
    return go(f"/work/{token}/{'claims' if ready else 'data'}")


def _corrected(source: Source, prefix: str, form: Posted) -> Source:
    """The source with the form's choices. What the form does not show stays as it was."""
    if f"{prefix}decimal" not in form.fields:
        return source
    headings = {k: v for k, v in form.fields.items() if k.startswith(f"{prefix}heading.")}
    chosen = {text: form.text(key.replace("heading", "column")) for key, text in headings.items()}
    columns = {key: text for key, text in source.columns.items() if text not in chosen}
    defaults = {
        **source.defaults,
        **{k: form.text(f"{prefix}{k}") for k in ("status", "temperature")},
    }
    written = {
        **source.model_dump(),
        **{key: form.text(f"{prefix}{key}") or None for key in ("sheet", "decimal", "dates")},
        "columns": columns | {key: text for text, key in chosen.items() if key not in ("", IGNORE)},
        "ignore": [text for text in source.ignore if text not in chosen]
        + [text for text, key in chosen.items() if key == IGNORE],
        "defaults": {key: value for key, value in defaults.items() if value},
    }
    return validate(Source, written, Place(source.file))
