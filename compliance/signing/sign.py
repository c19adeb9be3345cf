"""Puts PAdES signatures into the two prepared fields of a certificate."""

import io
from datetime import UTC, datetime
from hashlib import sha256

from pyhanko.pdf_utils import generic, layout
from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko.stamp import StaticStampStyle

from compliance.engine.hours import future_hours
from compliance.engine.rulebook import Rulebook
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.report.bundle import render_pdf
from compliance.report.html import Issue, Paper, font_faces
from compliance.report.pdf import FONT_LOCATION, html_to_pdf
from compliance.report.templating import environment
from compliance.signing.certificates import fingerprint_of, name_of, same_key
from compliance.signing.signatures import APPROVER, PREPARER
from compliance.signing.threads import outside_event_loop

Size = tuple[float, float]
_PREPARED = "I prepared this record from the attached data."
_MOST_CHARACTERS = {"role": 60, "meaning": 120}


def sign_certificate(
    result: Result,
    submission: Submission,
    rulebook: Rulebook,
    signer: Signer,
    paper: Paper = "letter",
    timestamp_url: str | None = None,
) -> bytes:
    if result.outcome != "pass":
        raise InputError.at(None, f"The outcome is {result.outcome}", "Only a pass is certified.")
    now, certificate = datetime.now(UTC), signer.signing_cert
    if problems := future_hours(submission, rulebook, now.astimezone()):
        raise InputError(*problems)
    seed = f"{result.to_json()}{fingerprint_of(certificate)}{now.isoformat()}"
    digits = sha256(seed.encode()).hexdigest().upper()
    id = f"PC-{now:%Y%m%d}-{digits[:4]}-{digits[4:8]}-{digits[8:12]}"
    issue = Issue(id, f"{now:%Y-%m-%d}", name_of(certificate))
    rendered = render_pdf(result, submission, rulebook, paper, issue)
    writer = IncrementalPdfFileWriter(io.BytesIO(rendered.data))
    for field, anchor in ((PREPARER, "preparer"), (APPROVER, "approver")):
        x1, y1, x2, y2 = map(round, rendered.boxes[anchor])
        fields.append_signature_field(writer, fields.SigFieldSpec(field, box=(x1, y1, x2, y2)))
    # It is the field's own appearance, not page text, so that approval replaces it.
    waiting = ["Awaiting approval", "Quality assurance has not signed this certificate."]
    widget = _widget(writer, APPROVER)
    widget["/AP"][generic.NameObject("/N")] = _appearance(writer, waiting, _size(widget))
    return _sign(writer, PREPARER, signer, "Preparer", _PREPARED, timestamp_url)


def sign_approval(
    pdf: bytes, signer: Signer, role: str, meaning: str, timestamp_url: str | None = None
) -> bytes:
    """The caller has verified the certificate."""
    for name, text in (("role", role), ("meaning", meaning)):
        if not 0 < len(text.strip()) <= _MOST_CHARACTERS[name] or not text.isprintable():
            cause = f"The {name} must be one line of 1 to {_MOST_CHARACTERS[name]} characters"
            raise InputError.at(None, cause, "It has to fit in the signature field.", name)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    if same_key(writer.prev.embedded_regular_signatures[0].signer_cert, signer.signing_cert):
        raise InputError.at(
            None,
            "This is the preparer's own key, and the preparer cannot approve",
            "A second person must sign, with a key of their own.",
            "key",
        )
    return _sign(writer, APPROVER, signer, role, meaning, timestamp_url)


def _sign(
    writer: IncrementalPdfFileWriter,
    field: str,
    signer: Signer,
    role: str,
    meaning: str,
    timestamp_url: str | None,
) -> bytes:
    if timestamp_url is not None and not timestamp_url.lower().startswith(("http://", "https://")):
        raise InputError.at(None, f"{timestamp_url!r} is not an http or https address", "Check it.")
    name = name_of(signer.signing_cert)
    lines = [name, f"{role} · signed digitally {datetime.now(UTC):%Y-%m-%d %H:%M} UTC", meaning]
    metadata = PdfSignatureMetadata(
        field_name=field,
        name=name,
        reason=f"{role}: {meaning}",
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=field == PREPARER,
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    style = StaticStampStyle(
        border_width=0,
        background=_Stamp(lines, _size(_widget(writer, field))),
        background_layout=layout.SimpleBoxLayoutRule(
            layout.AxisAlignment.ALIGN_MIN, layout.AxisAlignment.ALIGN_MIN
        ),
    )
    stamper = HTTPTimeStamper(timestamp_url, timeout=20) if timestamp_url else None
    try:
        signing = PdfSigner(metadata, signer, timestamper=stamper, stamp_style=style)
        signed = outside_event_loop(lambda: signing.sign_pdf(writer, existing_fields_only=True))
        return bytes(signed.getvalue())
    except (TimestampRequestError, OSError, ValueError) as error:
        if stamper is None:
            raise
        raise InputError.at(
            None,
            f"{timestamp_url} gave no timestamp ({error})",
            "Check the address, or sign without --timestamp-url.",
        ) from error


def _widget(writer: BasePdfFileWriter, name: str) -> generic.DictionaryObject:
    _, _, reference = next(fields.enumerate_sig_fields(writer, with_name=name))
    widget: generic.DictionaryObject = reference.get_object()
    return widget


def _size(widget: generic.DictionaryObject) -> Size:
    x1, y1, x2, y2 = map(float, widget["/Rect"])
    return x2 - x1, y2 - y1


def _appearance(writer: BasePdfFileWriter, lines: list[str], size: Size) -> generic.IndirectObject:
    """Set by WeasyPrint, so its font is embedded as PDF/A requires, and long text wraps."""
    template = environment().get_template("report/stamp.html")
    html = template.render(
        lines=lines, width=size[0], height=size[1], font_faces=font_faces(FONT_LOCATION)
    )
    page = PdfFileReader(io.BytesIO(html_to_pdf(html, archive=False).data))
    form: generic.IndirectObject = writer.import_page_as_xobject(page)
    return form


class _Stamp(PdfContent):
    def __init__(self, lines: list[str], size: Size) -> None:
        super().__init__(box=layout.BoxConstraints(*size))
        self._lines, self._size = lines, size

    def render(self) -> bytes:
        assert self.writer is not None
        self.resources.xobject["/Stamp"] = _appearance(self.writer, self._lines, self._size)
        return b"/Stamp Do"
