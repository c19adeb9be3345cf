"""The specimens: correcting how they are read, and excluding some."""

from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter, Response

from compliance.intake.headings.options import Source
from compliance.intake.validation import validate
from compliance.model.errors import InputError, Place
from compliance.model.query import Query
from compliance.model.specimen import STATUSES, Specimen
from compliance.report.terminal import reading
from compliance.web.open_draft import Current, OpenDraft
from compliance.web.responses import Posted, PostedForm, beside, go, page
from compliance.web.table_view import IGNORE, MEANINGS, table_view, unread_sheets
from compliance.workspace import exclusions
from compliance.workspace.draft import PASTED, Draft, base_name
from compliance.workspace.succession import ADDED
from compliance.workspace.uploads import draft_from, take_in

router = APIRouter()

_PAGE_ROWS = 500
_CAUSES = {"test": "a fault of the test rig", "pipe": "a failure of the pipe"}


@router.get("/data")
def data(opened: Current, start: str = "") -> Response:
    return data_page(opened, start=int(start) if start.isdecimal() and len(start) < 9 else 0)


def data_page(
    opened: OpenDraft, error: InputError | None = None, form: Posted | None = None, start: int = 0
) -> Response:
    draft = opened.draft
    views = [table_view(draft, source) for source in draft.sources]
    problems = list(error.problems if error else ())
    specimens: tuple[Specimen, ...] = ()
    strays, found = [], tuple[Query, ...]()
    try:
        strays = exclusions.strays(draft)
        records = exclusions.without_strays(draft).records()
        specimens, found = records.specimens, records.queries
    except InputError as unread:
        # What is wrong within one file is shown with that file.
        problems += [] if any(each.problems for each in views) else unread.problems
    return page(
        "data",
        422 if error else 200,
        opened=opened,
        views=views,
        specimens=specimens,
        start=start,
        step=_PAGE_ROWS,
        strays=strays,
        found=found,
        causes=_CAUSES,
        accepted=exclusions.named(draft.deviations),
        unread=unread_sheets(draft),
        errors=beside(problems, ("reason", "accepted_by", "replaces", "by")),
        entered=form.fields if form else {},
        pasted=draft.files[PASTED].decode(errors="replace") if PASTED in draft.files else None,
        meanings={**MEANINGS, IGNORE: "ignore it"},
        statuses=STATUSES,
        reading=reading,
        base_name=base_name,
        replaceable=replaceable(draft),
    )


def replaceable(draft: Draft) -> dict[str, str]:
    """Return the choices for a new file: to replace one of the draft's files, or to be added."""
    held = {key: f"replaces {base_name(key)}" for key in map(draft.key_of, draft.sources)}
    return held | {ADDED: "comes in addition"} if held or draft.name else {}


def needs_attention(draft: Draft) -> bool:
    """Return whether a verdict is blocked by a problem that is settled on the specimens page."""
    with suppress(InputError):
        draft.records()
        return bool(draft.unused)
    return True


@router.post("/data")
def correct(opened: Current, form: PostedForm) -> Response:
    files, is_saved = form.files["files"], opened.project is not None
    try:
        draft = exclusions.followed(opened.draft, _with_choices(opened.draft, form))
        if files:
            draft = take_in(draft, draft_from(files), form.text("replaces"), ask=is_saved)
        opened.save(draft, form)
    except InputError as error:
        return data_page(opened, error)
    is_done = (form.text("next") or (is_saved and files)) and not needs_attention(draft)
    return go(f"{opened.base}/{'data' if not is_done else 'changes' if is_saved else 'claims'}")


@router.post("/exclusions")
def exclude(opened: Current, form: PostedForm) -> Response:
    action, _, subject = form.fields.get("action", "").partition(" ")
    ids = [value for key, value in form.fields.items() if key.startswith("specimen.")]
    accepted_by = form.text("accepted_by") if action == "deviation" else None
    try:
        if action in ("restore", "unaccept"):
            draft = exclusions.withdrawn(opened.draft, subject, only_deviation=action == "unaccept")
        else:
            reason, reference = form.text("reason"), form.text("reference")
            cause = form.text("cause") if form.text("cause") in _CAUSES else ""
            draft = exclusions.excluding(opened.draft, ids, reason, accepted_by, reference, cause)
        opened.save(draft, form)
    except InputError as error:
        return data_page(opened, error, form)
    return go(f"{opened.base}/data#exclusions")


def _with_choices(draft: Draft, form: Posted) -> Draft:
    sources = [_corrected(source, f"source.{i}.", form) for i, source in enumerate(draft.sources)]
    sources = [each for i, each in enumerate(sources) if form.text("remove") != str(i)]
    unused = {str(i): name for i, name in enumerate(draft.unused)}
    if name := unused.get(form.text("use")):
        sources.append(Source(file=name))
    kept = {*map(draft.key_of, sources), *unused.values()} - {unused.get(form.text("discard"))}
    files = {name: data for name, data in draft.files.items() if name in kept}
    if "pasted" in form.fields and PASTED in files:
        files[PASTED] = form.fields["pasted"].encode()
    if sources == draft.sources and files.items() <= draft.files.items():
        return replace(draft, files=files)  # The submission is still as it was uploaded.
    return draft.edited(files=files, sources=sources)


def _corrected(source: Source, prefix: str, form: Posted) -> Source:
    """Return the source with the form's choices applied, keeping options that the form lacks."""
    if f"{prefix}decimal" not in form.fields:
        return source
    headings = {k: v for k, v in form.fields.items() if k.startswith(f"{prefix}heading.")}
    chosen = {text: form.text(key.replace("heading", "column")) for key, text in headings.items()}
    columns = {key: text for key, text in source.columns.items() if text not in chosen}
    defaults = {
        **source.defaults,
        **{k: form.text(f"{prefix}{k}") for k in ("status", "temperature")},
    }
    words = {k: v for k, v in form.fields.items() if k.startswith(f"{prefix}word.")}
    means = {word: form.text(key.replace("word", "means")) for key, word in words.items()}
    written = {
        **source.model_dump(),
        **{key: form.text(f"{prefix}{key}") or None for key in ("sheet", "decimal", "dates")},
        "columns": columns | {key: text for text, key in chosen.items() if key not in ("", IGNORE)},
        "ignore": [text for text in source.ignore if text not in chosen]
        + [text for text, key in chosen.items() if key == IGNORE],
        "statuses": {word: to for word, to in (source.statuses | means).items() if to},
        "defaults": {key: value for key, value in defaults.items() if value},
    }
    return validate(Source, written, Place(source.file))
