"""Checks that nothing but an approval, timestamps and validation data was added after signing."""

import io
import re
from collections.abc import Iterable, Iterator
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfStrictReadError
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader
from pyhanko.sign import diff_analysis
from pyhanko.sign.diff_analysis import constants
from pyhanko.sign.diff_analysis.rules.form_field_rules import SigFieldModificationRule
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import EmbeddedPdfSignature

from compliance.signing.pdf import form
from compliance.signing.pdf.metadata import description


class Altered(Exception):
    """The file is not as it was signed, or was never signed as a certificate."""


def open_pdf(data: bytes) -> PdfFileReader:
    try:
        return PdfFileReader(io.BytesIO(data))
    except PdfStrictReadError as error:
        # poppler reuses an object's number without first freeing it; see _reuses_numbers. pyHanko
        # has no error class for that case, so pyproject.toml caps its version.
        if "orphaned generation" not in str(error):
            raise
    reader = PdfFileReader(io.BytesIO(data), strict=False)
    reader.strict = True
    return reader


def updater(data: bytes) -> IncrementalPdfFileWriter:
    """Return a writer that appends to the document and leaves its bytes as they are."""
    reader = open_pdf(data)
    return IncrementalPdfFileWriter(reader.stream, prev=reader)


def as_signed(data: bytes, signature: EmbeddedPdfSignature) -> PdfFileReader:
    """Return the document as it was when this signature was made."""
    return open_pdf(data[: _end(signature)])


def require_only_additions(
    data: bytes, signers: list[EmbeddedPdfSignature], last: EmbeddedPdfSignature
) -> None:
    """Raise ``Altered`` unless all that follows the first signature is permitted.

    ``last`` is the last of the signatures and document timestamps.
    """
    reader = last.reader
    if reader.xrefs.hybrid_xrefs_present or not _ends_with_updates(data, last):
        raise Altered("The file was altered or added to after it was last signed.")
    if _end(signers[0]) == len(data):
        return
    certified = as_signed(data, signers[0])
    for each in (each for each in signers if _end(each) < len(data)):
        if not _only_adds(each, awaits_approval=each is not signers[-1]):
            raise Altered("The pages or attachments were altered after the file was signed.")
    if not all(map(_is_unseen, _new_annotations(certified, reader))):
        raise Altered("Something was put on a page after the file was signed.")
    if description(certified) != description(reader):
        raise Altered("The title or other metadata were altered after the file was signed.")


def _end(signature: EmbeddedPdfSignature) -> int:
    return int(signature.byte_range[2] + signature.byte_range[3])


def _ends_with_updates(data: bytes, last: EmbeddedPdfSignature) -> bool:
    """Return whether only whole updates follow the last signature, with no unlisted object."""
    xrefs, start = last.reader.xrefs, _end(last)
    later = range(last.signed_revision + 1, xrefs.total_revisions)
    if not later:
        return start == len(data)
    places = [
        xrefs.get_historical_ref(ref, each)
        for each in later
        for ref in xrefs.explicit_refs_in_revision(each)
    ] + [xrefs.get_xref_container_info(each).start_location for each in later]
    heads = re.compile(rb"(?<!\d)\d+\s+\d+\s+obj\b").finditer(data, start)
    ends = [*re.compile(rb"startxref\s+\d+\s+%%EOF(?:\r\n|\r|\n)?").finditer(data, start)]
    return (
        len(ends) == len(later)
        and ends[-1].end() == len(data)
        and all(head.start() in places or head.start() - 1 in places for head in heads)
    )


def _only_adds(signature: EmbeddedPdfSignature, awaits_approval: bool) -> bool:
    changes = _POLICY.review_file(
        signature.reader, signature.signed_revision, doc_mdp=MDPPerm.FILL_FORMS
    )
    fixed = {form.PREPARER} if awaits_approval else {form.PREPARER, form.APPROVER}
    return (
        isinstance(changes, diff_analysis.DiffResult)
        and not changes.changed_form_fields & fixed
        and not _reuses_numbers(signature, awaits_approval)
    )


def _reuses_numbers(signature: EmbeddedPdfSignature, awaits_approval: bool) -> bool:
    """Return whether a later revision frees a signed object's number or gives it to another.

    pyHanko tells objects apart by number and generation, but some readers use the number alone.
    """
    xrefs, taken = signature.reader.xrefs, _numbers_taken(signature, awaits_approval)
    return any(
        taken.keys() & xrefs.get_xref_data(each).freed
        or any(
            taken.get(ref.idnum, ref.generation) != ref.generation
            for ref in xrefs.explicit_refs_in_revision(each)
        )
        for each in range(signature.signed_revision + 1, xrefs.total_revisions)
    )


def _numbers_taken(signature: EmbeddedPdfSignature, awaits_approval: bool) -> dict[int, int | None]:
    """Return each signed object's generation by its number, with None for a missing object."""
    xrefs, revision = signature.reader.xrefs, signature.signed_revision
    signed = signature.reader.get_historical_resolver(revision)
    taken: dict[int, int | None] = {
        ref.idnum: None for ref in signed.collect_dependencies(signed.root)
    }
    for each in range(revision + 1):
        taken |= {ref.idnum: ref.generation for ref in xrefs.explicit_refs_in_revision(each)}
    if awaits_approval:
        del taken[form.widget(signed, form.APPROVER)["/AP"].raw_get("/N").idnum]
    return taken


def _new_annotations(certified: PdfFileReader, reader: PdfFileReader) -> Iterator[Any]:
    for before, after in zip(form.pages(certified), form.pages(reader), strict=True):
        known = _annotations(before)
        yield from (each for number, each in _annotations(after).items() if number not in known)


def _annotations(page: Any) -> dict[int, Any]:
    listed = list.__iter__(page["/Annots"]) if "/Annots" in page else ()
    return {each.idnum: each.get_object() for each in listed}


def _is_unseen(annotation: Any) -> bool:
    """Return whether an annotation is a form field of no size, as a document timestamp is."""
    box = list(annotation["/Rect"])
    return bool(annotation["/Subtype"] == "/Widget" and len(box) == 4 and box[:2] == box[2:])


class _NewObjects(diff_analysis.WhitelistRule):
    """Permits new objects. They can be seen only through a changed object, which is checked."""

    def apply(
        self, old: HistoricalResolver, new: HistoricalResolver
    ) -> Iterable[diff_analysis.ReferenceUpdate]:
        refs = new.reader.xrefs.explicit_refs_in_revision(new.revision)
        known = old.reader.xrefs.get_historical_ref
        return (
            diff_analysis.ReferenceUpdate(ref) for ref in refs if known(ref, old.revision) is None
        )


# Signing programs note in the field when it was changed, how it is drawn, and that it locks.
_SIGNING_KEYS = constants.VALUE_UPDATE_KEYS | {"/M", "/MK", "/Lock"}
_POLICY = diff_analysis.StandardDiffPolicy(
    global_rules=[
        *diff_analysis.DEFAULT_DIFF_POLICY.global_rules,
        _NewObjects().as_qualified(diff_analysis.ModificationLevel.LTA_UPDATES),
    ],
    form_rule=diff_analysis.FormUpdatingRule(
        [
            diff_analysis.SigFieldCreationRule(),  # type: ignore[no-untyped-call]
            SigFieldModificationRule(value_update_keys=_SIGNING_KEYS),
        ]
    ),
)
