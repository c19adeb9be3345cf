"""Works out which of a draft's files an upload takes the place of."""

from contextlib import suppress

from compliance.changes.pairing import pair, same
from compliance.intake.headings.layout import find_layout
from compliance.intake.headings.options import ReadOptions
from compliance.intake.programme.names import SPECIMENS
from compliance.intake.programme.own_cells import file_record
from compliance.intake.queries.words import text_of
from compliance.intake.tables.reading import gather, open_grid, read_tables
from compliance.intake.tables.rows import is_planned_word
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.specimen import Specimen
from compliance.workspace.draft import Draft, base_name

ADDED = "+"


def predecessor(draft: Draft, held: list[str], file: SourceFile, ask: bool) -> str:
    """Return the key of the file that this one replaces, or ``ADDED``.

    With ``ask``, a file that continues no earlier one raises an error, whatever its name.
    """
    found = [key for key in held if base_name(key) == base_name(file.name)]
    if ask and len(found) == 1 and _shares_no_id(draft, found[0], file):
        raise _question(file, "has the name of an earlier file, but none of its specimens")
    found = found or [key for key in held if ask and _continues(draft, key, file)]
    if len(found) == 1:
        return found[0]
    if found or (ask and held and not _is_empty(draft)):
        cause = "may replace an earlier file, or come in addition; its specimens do not say which"
        raise _question(file, cause)
    return ADDED


def superseded(draft: Draft, held: list[str], file: SourceFile, ask: bool) -> list[str]:
    """Return the keys of the files whose place a workbook of the whole programme takes.

    They are those with which it shares an id, and those with no started specimen. With ``ask``, a
    workbook that may be another project's raises an error.
    """
    ids, started = _written_ids(file), _started_ids(draft, held)
    found = [key for key in held if not started[key] or started[key] & ids]
    record = file_record(file)
    # Every programme numbers its specimens from N1, so the ids alone cannot tell.
    if ask and record and draft.name and record.material.split() != draft.name.split():
        raise _question(file, f"was written for {record.material!r}, and not {draft.name!r}")
    records = (file_record(SourceFile(key, draft.files.get(key, b""))) for key in found)
    if ask and record and any(each and record.is_older_than(each) for each in records):
        raise _question(file, "is an older workbook than the one that this project has")
    if ask and any(started.values()) and not any(each & ids for each in started.values()):
        raise _question(file, "shares no specimen's id with this project")
    return found


def _question(file: SourceFile, cause: str) -> InputError:
    remedy = "Choose whether it replaces a file or comes in addition, and give it again."
    return InputError.at(Place(file.name), cause, remedy, "replaces")


def _written_ids(file: SourceFile, *, only_started: bool = False) -> set[str]:
    """Return the ids in pipecert's workbook, even if a wrong cell keeps it from being read."""
    with suppress(InputError):
        grid = open_grid(file, options := ReadOptions(sheet=SPECIMENS))
        if layout := find_layout(grid, options):
            ids, statuses = (
                [c.index for c in layout.columns if c.meaning and c.meaning.field == field][:1]
                for field in ("id", "status")
            )
            return {
                text_of(row.at(index))
                for row in grid.rows[layout.end :]
                for index in ids
                if not (only_started and any(is_planned_word(row.at(i)) for i in statuses))
            } - {""}
    return set()


def _started_ids(draft: Draft, held: list[str]) -> dict[str, set[str]]:
    """Return the ids of each file's specimens. A file that cannot be read has one that is empty."""
    found: dict[str, set[str]] = {key: set() for key in held}
    tables = []
    for source in (each for each in draft.sources if draft.key_of(each) in found):
        file = SourceFile(key := draft.key_of(source), draft.files.get(key, b""))
        try:
            tables += read_tables(file, source)
        except InputError:
            found[key] |= _written_ids(file, only_started=True) if file_record(file) else {""}
    try:
        specimens = list(gather(tables))
    except InputError:
        specimens = [each for table in tables for each in table.specimens]
    for each in specimens:
        found[each.place.file].add(each.id)
    return found


def _is_empty(draft: Draft) -> bool:
    with suppress(InputError):
        return not draft.evidence().specimens
    return False


def _read_as(draft: Draft, key: str, data: bytes) -> tuple[Specimen, ...]:
    """Return the specimens in a file's content, read with the options of the draft's file."""
    sources = [each for each in draft.sources if draft.key_of(each) == key]
    return Draft({key: data}, sources).evidence().specimens


def _shares_no_id(draft: Draft, key: str, file: SourceFile) -> bool:
    with suppress(InputError):
        old, new = (_read_as(draft, key, data) for data in (draft.files.get(key, b""), file.data))
        return (
            bool(old) and not pair(old, new) and {s.id for s in old}.isdisjoint(s.id for s in new)
        )
    return False


def _continues(draft: Draft, key: str, file: SourceFile) -> bool:
    """Return whether most specimens of the old file are in the new one, at the same conditions."""
    with suppress(InputError):
        old = _read_as(draft, key, draft.files.get(key, b""))
        later = pair(old, _read_as(draft, key, file.data))
        pairs = ((each, later[each.id]) for each in old if each.id in later)
        alike = sum(
            same(a.temperature, b.temperature, temperature=True) and same(a.stress, b.stress)
            for a, b in pairs
        )
        return 2 * alike > len(old)
    return False
