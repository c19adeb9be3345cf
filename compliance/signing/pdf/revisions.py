"""What may be added to a signed certificate: an approval, timestamps and validation data."""

import io
import re
from collections.abc import Iterable, Iterator
from typing import Any

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfStrictReadError
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader
from pyhanko.sign import diff_analysis as diff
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
        # poppler reuses an object's number without first freeing it; see _reuses_numbers.
        if "orphaned generation" not in str(error):
            raise
    reader = PdfFileReader(io.BytesIO(data), strict=False)
    reader.strict = True
    return reader


def updater(data: bytes) -> IncrementalPdfFileWriter:
    """A writer that adds to the document, and leaves its bytes as they are."""
    reader = open_pdf(data)
    return IncrementalPdfFileWriter(reader.stream, prev=reader)


def as_signed(data: bytes, signature: EmbeddedPdfSignature) -> PdfFileReader:
    """The document as that signer saw it."""
    return open_pdf(data[: _end(signature)])


def require_only_additions(
    data: bytes, signers: list[EmbeddedPdfSignature], last: EmbeddedPdfSignature
) -> None:
    """``last`` is the last of the signatures and document timestamps."""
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
    """What follows the last signature is whole updates, with no object that they do not list."""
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
    review = _POLICY.review_file(
        signature.reader, signature.signed_revision, doc_mdp=MDPPerm.FILL_FORMS
    )
    fixed = {form.PREPARER} if awaits_approval else {form.PREPARER, form.APPROVER}
    return (
        isinstance(review, diff.DiffResult)
        and not review.changed_form_fields & fixed
        and not _reuses_numbers(signature, awaits_approval)
    )


def _reuses_numbers(signature: EmbeddedPdfSignature, awaits_approval: bool) -> bool:
    """pyHanko tells objects apart by number and generation, but some readers by number alone."""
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
    """The generation of each signed object, and None for one that is referred to but absent."""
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
    """A document timestamp is a form field with no size."""
    box = list(annotation["/Rect"])
    return bool(annotation["/Subtype"] == "/Widget" and len(box) == 4 and box[:2] == box[2:])


class _Leftovers(diff.WhitelistRule):
    """Objects that are new. One shows only through a changed object, which other rules judge."""

    def apply(
        self, old: HistoricalResolver, new: HistoricalResolver
    ) -> Iterable[diff.ReferenceUpdate]:
        refs = new.reader.xrefs.explicit_refs_in_revision(new.revision)
        known = old.reader.xrefs.get_historical_ref
        return (diff.ReferenceUpdate(ref) for ref in refs if known(ref, old.revision) is None)


# Signing programs note in the field when it was changed, how it is drawn, and that it locks.
_SIGNING_KEYS = constants.VALUE_UPDATE_KEYS | {"/M", "/MK", "/Lock"}
_POLICY = diff.StandardDiffPolicy(
    global_rules=[
        *diff.DEFAULT_DIFF_POLICY.global_rules,
        _Leftovers().as_qualified(diff.ModificationLevel.LTA_UPDATES),
    ],
    form_rule=diff.FormUpdatingRule(
        [
            diff.SigFieldCreationRule(),  # type: ignore[no-untyped-call]
            SigFieldModificationRule(value_update_keys=_SIGNING_KEYS),
        ]
    ),
)
