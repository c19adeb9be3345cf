"""Adds uploaded files to a draft, and asks the user where a file's place is unclear."""

from dataclasses import replace

from compliance.intake.documents.specimen_file import is_submission
from compliance.intake.headings.options import Source
from compliance.intake.programme.own_cells import file_record
from compliance.intake.workbooks.detection import is_workbook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.workspace import answers
from compliance.workspace.draft import Draft, ExclusionEntry, base_name
from compliance.workspace.exclusions import followed, named
from compliance.workspace.packing import carried, is_pdf, recorded, unzipped
from compliance.workspace.succession import ADDED, predecessor, superseded

_KEYS = (".p12", ".pfx", ".pem", ".key")


def draft_from(uploads: list[SourceFile]) -> Draft:
    files = [each for file in uploads for each in _opened(file)]
    mains = [file for file in files if is_submission(file)]
    documents = [file for file in mains if not is_workbook(file)]
    # Beside a YAML file, a pipecert workbook is one of its specimen files.
    mains = documents or mains
    if len(mains) > 1 or len({file.name for file in files}) < len(files):
        cause = "There are several submissions here, or two files of one name"
        raise InputError.at(None, cause, "Give one submission with its specimen files.")
    others = {file.name: file.data for file in files if file not in mains}
    if not mains:
        return Draft(others, [Source(file=name) for name in others])
    return Draft.of(mains[0], others)


def _opened(upload: SourceFile) -> list[SourceFile]:
    files = carried(upload) if is_pdf(upload) else unzipped(upload)
    for file in files:
        if file.name.lower().endswith(_KEYS):
            remedy = "Give it where you sign or verify, and not with the data."
            raise InputError.at(Place(upload.name), "is a key or a public certificate", remedy)
        if recorded(file):
            remedy = "To look at it, give it by itself on the first page."
            raise InputError.at(Place(file.name), "is a result, and holds no data files", remedy)
    return files


def take_in(draft: Draft, given: Draft, replaces: str = "", *, ask: bool = False) -> Draft:
    """Return the draft with the given files, each read with the options of the file it replaces.

    ``replaces`` is the key of the file to replace, or ``ADDED``, or empty to have that worked out.
    With ``ask``, a file that continues no earlier one raises an error, because adding it might
    count its specimens twice. pipecert's own workbook replaces every file that it continues.
    """
    held = list(dict.fromkeys(map(draft.key_of, draft.sources)))
    if replaces not in ("", ADDED) and (replaces not in held or len(given.files) > 1):
        raise InputError.at(None, "One file can replace one other", "Choose again.", "replaces")
    if given.original:
        return _with_submission(draft, given, replaces)
    new = draft
    for name, data in given.files.items():
        file = SourceFile(name, data)
        is_whole = replaces != ADDED and file_record(file) is not None
        if is_whole:
            old = [*superseded(draft, held, file, ask and not replaces), replaces]
        else:
            old = [replaces or predecessor(draft, held, file, ask)]
        if name in new.files and name not in old and name not in new.unused:
            raise _same_name(name)
        new = _with_programme(new, old, file) if is_whole else _replaced(new, old[0], file)
        held = [key for key in held if key not in old]
    return followed(draft, new)


def _same_name(name: str) -> InputError:
    remedy = "Rename it, or let it replace that one."
    return InputError.at(Place(name), "has the name of another file here", remedy)


def _replaced(draft: Draft, old: str, file: SourceFile) -> Draft:
    if old == ADDED:
        sources = [*draft.sources, Source(file=file.name)]
    elif old not in draft.files and base_name(old) == file.name:
        # The submission names this file, which had not been given yet.
        return replace(draft, files=draft.files | {file.name: file.data})
    else:
        renamed = {"file": file.name}
        sources = [
            s.model_copy(update=renamed) if draft.key_of(s) == old else s for s in draft.sources
        ]
    files = {name: data for name, data in draft.files.items() if name != old}
    return draft.edited(files=files | {file.name: file.data}, sources=sources)


def _with_programme(draft: Draft, old: list[str], file: SourceFile) -> Draft:
    """Put pipecert's workbook in the place of these files.

    It needs none of their reading options, except those that were chosen for an earlier workbook.
    """
    earlier = (s for s in draft.sources if draft.key_of(s) in old and s.file in draft.files)
    source = next((s for s in earlier if file_record(draft.file_of(s))), Source(file=file.name))
    sources = [each for each in draft.sources if draft.key_of(each) not in old]
    sources.insert(0, source.model_copy(update={"file": file.name, "sheet": None}))
    files = {name: data for name, data in draft.files.items() if name not in old}
    return draft.edited(files=files | {file.name: file.data}, sources=sources)


def _with_submission(draft: Draft, given: Draft, replaces: str) -> Draft:
    """Merge an uploaded submission into the draft.

    What the submission states overrides the draft. The draft's files stay unless a new file
    continues them.
    """
    if not (draft.sources or draft.claims or draft.goal or draft.particulars):
        return given
    held, earlier = list(dict.fromkeys(map(draft.key_of, draft.sources))), {}
    for key in dict.fromkeys(map(given.key_of, given.sources)):
        file = SourceFile(key, given.file_of(Source(file=key)).data)
        earlier[key] = replaces or predecessor(draft, held, file, ask=True)
    choices = {(draft.key_of(each), each.sheet): each for each in draft.sources}
    sources = [
        choices.get((earlier[given.key_of(s)], s.sheet), s).model_copy(
            update={key: getattr(s, key) for key in s.model_fields_set}
        )
        for s in given.sources
    ]
    staying = [key for key in held if key not in earlier.values()]
    for key in (key for key in staying if key in given.files):
        raise _same_name(key)
    sources += [each for each in draft.sources if draft.key_of(each) in staying]
    files = given.files | {key: data for key, data in draft.files.items() if key in staying}
    kept = followed(draft, draft.edited(files=files, sources=sources))
    return given.edited(
        files=files,
        sources=sources,
        particulars=draft.particulars | given.particulars,
        claims=given.claims + [each for each in draft.claims if not _among(each, given.claims)],
        goal=given.goal or draft.goal,
        exclusions=_joined(given.exclusions, kept.exclusions),
        deviations=_joined(given.deviations, kept.deviations),
        answers=answers.joined(draft.answers, given.answers),
    )


def _among(claim: dict[str, str], claims: list[dict[str, str]]) -> bool:
    return any(
        each == claim or ("id" in claim and each.get("id") == claim["id"]) for each in claims
    )


def _joined(first: list[ExclusionEntry], rest: list[ExclusionEntry]) -> list[ExclusionEntry]:
    taken = set(named(first))
    left = ({**e, "specimens": [id for id in e["specimens"] if id not in taken]} for e in rest)
    return first + [each for each in left if each["specimens"]]
