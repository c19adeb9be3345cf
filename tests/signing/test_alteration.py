import io
import random
import re

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields

import compliance
from compliance import InputError
from compliance.signing.pdf.form import widget
from compliance.signing.sign import signatures
from compliance.signing.verify.attachments import extract
from tests.command import EXAMPLES, PASSPHRASE, pdf_text, tool
from tests.signing.documents import signed_elsewhere, signer, timestamped, updated
from tests.signing.pki import authority, party


def test_two_signatures_that_pdfsig_also_accepts(verify, approved):
    found = verify(approved.read_bytes(), require_approval=True)
    assert (found.intact, found.trusted, found.approved, found.replayed, found.outcome) == (
        True,
        True,
        True,
        True,
        "pass",
    )
    words = tool("pdfsig", approved)
    assert words.count("Signature is Valid") == words.count("ETSI.CAdES.detached") == 2
    assert "Total document signed" in words


def test_approval_replaces_the_words_awaiting_approval(certificate, approved):
    assert "Awaiting approval" in pdf_text(certificate)
    text = pdf_text(approved)
    assert "Awaiting approval" not in text
    assert re.search(r"Example QA Quality assurance · signed digitally \d{4}-.* approve it", text)


def test_a_flipped_byte_anywhere(verify, approved):
    data = approved.read_bytes()
    padding = data.rindex(b"0000>") - 50
    for at in [1, padding, len(data) - 3, *random.Random(1).sample(range(len(data)), 25)]:
        assert verify(data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]).outcome == "fail", at


def new_title(writer):
    info = writer.trailer_view.raw_get("/Info")
    info.get_object()["/Title"] = generic.TextStringObject("Another title")
    writer.mark_update(info)


def new_author(writer):
    info = writer.trailer_view.raw_get("/Info")
    info.get_object()["/Author"] = generic.TextStringObject("Another laboratory")
    writer.mark_update(info)


def new_xmp_title(writer):
    packet = writer.root["/Metadata"].data.replace(b"compound A", b"compound B")
    writer.root["/Metadata"] = writer.add_object(generic.StreamObject(stream_data=packet))
    writer.update_root()
    writer._update_meta = lambda: None


def new_note(writer):
    note = {"/Subtype": generic.NameObject("/FreeText"), "/Rect": box(50, 500, 300, 600)}
    writer.register_annotation(writer.find_page_for_modification(0)[0], added(writer, note))


def new_field_on_the_page(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("Cover", box=(50, 500, 300, 600)))


def new_field_with_an_odd_box(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("Cover"))
    writer.root["/AcroForm"]["/Fields"][-1].get_object()["/Rect"] = box(50, 500, 300, 600, 0)


def new_page_content(writer):
    stream = generic.StreamObject(stream_data=b"1 g 0 0 300 300 re f")
    writer.add_stream_to_page(0, writer.add_object(stream))


def new_attachment(writer):
    file = writer.root["/AF"][0].get_object()
    file["/EF"]["/F"] = writer.add_object(generic.StreamObject(stream_data=b"{}"))
    writer.update_container(file)


def box(*numbers):
    return generic.ArrayObject(map(generic.NumberObject, numbers))


def added(writer, entries):
    named = {generic.NameObject(key): value for key, value in entries.items()}
    return writer.add_object(generic.DictionaryObject(named))


CHANGES = pytest.mark.parametrize(
    "change",
    [
        new_title,
        new_author,
        new_xmp_title,
        new_note,
        new_field_on_the_page,
        new_field_with_an_odd_box,
        new_page_content,
        new_attachment,
    ],
)


@CHANGES
def test_an_incremental_update(verify, certificate, approved, change):
    for path in (certificate, approved):
        found = verify(updated(path.read_bytes(), change))
        assert (found.intact, found.outcome) == (False, "fail")
        assert "cannot be read" not in found.problem


@CHANGES
def test_a_change_that_a_timestamp_then_covers(verify, approved, change):
    assert not verify(timestamped(updated(approved.read_bytes(), change), authority())).intact


def test_an_approval_that_is_only_drawn(verify, certificate):
    def draw(writer):
        field = widget(writer, signatures.APPROVER)
        drawing = writer.get_object(field["/AP"].raw_get("/N").reference)
        reference = field["/AP"].raw_get("/N").reference
        writer.objects[0, reference.idnum] = generic.StreamObject(
            {key: drawing.raw_get(key) for key in ("/BBox", "/Subtype")}, b"0 0 99 40 re f"
        )
        field["/V"] = added(writer, {"/SubFilter": generic.NameObject("/Unknown")})
        writer.update_container(field)

    def unsign(writer):
        del (field := widget(writer, signatures.APPROVER))["/V"]
        writer.update_container(field)

    drawn = updated(certificate.read_bytes(), draw)
    assert "cannot be checked" in verify(drawn).problem
    assert "were altered" in verify(updated(drawn, unsign)).problem


def test_a_timestamp_in_the_approvals_field(verify, certificate):
    assert not verify(
        timestamped(certificate.read_bytes(), authority(), signatures.APPROVER)
    ).intact


@pytest.mark.parametrize("generation", [0, 1])
def test_page_content_under_another_generation(verify, certificate, generation):
    def replace(writer):
        number = writer.root["/Pages"]["/Kids"][0].get_object().raw_get("/Contents").idnum
        writer.objects[generation, number] = generic.StreamObject(stream_data=b"0 0 99 99 re f")

    assert "were altered" in verify(updated(certificate.read_bytes(), replace)).problem


def test_a_third_signature(verify, approved):
    found = verify(signed_elsewhere(approved.read_bytes(), party("Example Buyer"), field="Buyer"))
    assert found.problem.startswith("Example Buyer signed outside the field")


@CHANGES
def test_a_change_that_an_approval_then_covers(verify, keys, certificate, change):
    data = certificate.read_bytes()
    change(writer := IncrementalPdfFileWriter(io.BytesIO(data)))
    with signer(keys, "qa.p12") as qa:
        before = signatures.sign_approval(updated(data, change), qa, "QA", "Approved")
        along_with = signatures._sign(writer, signatures.APPROVER, qa, "QA", "Approved", None)
    assert not verify(before).intact
    assert not verify(along_with).intact


@pytest.mark.parametrize("tail", [b"\n", b"% more\n", b"\0" * 9])
def test_appended_bytes(verify, approved, tail):
    assert verify(approved.read_bytes() + tail).outcome == "fail"


def test_the_approval_cut_off(verify, certificate, approved):
    cut = approved.read_bytes()[: certificate.stat().st_size]
    assert (verify(cut).outcome, verify(cut, require_approval=True).outcome) == (
        "pass",
        "incomplete",
    )


def test_an_unsigned_report(verify, tmp_path):
    compliance.write_report(EXAMPLES / "passing" / "submission.yaml", tmp_path / "r.pdf")
    found = verify((tmp_path / "r.pdf").read_bytes())
    assert (found.outcome, found.trusted, found.approved) == ("fail", False, False)
    assert "unsigned" in found.problem


def test_a_file_that_is_no_pdf(verify):
    with pytest.raises(InputError, match="not a PDF"):
        verify(b"id,hours\n")


def test_the_right_name_with_another_key(certificate, tmp_path):
    found = compliance.verify(certificate, party("Example Laboratory").pem(tmp_path / "other.pem"))
    assert (found.intact, found.replayed, found.trusted, found.outcome) == (
        True,
        True,
        False,
        "incomplete",
    )


def test_an_untrusted_approver_approves_nothing(keys, approved):
    found = compliance.verify(approved, keys / "lab.pem", require_approval=True)
    assert (found.approved, found.outcome) == (False, "incomplete")


def test_the_preparer_cannot_approve(verify, keys, certificate, tmp_path):
    with pytest.raises(InputError, match="preparer's own key"):
        compliance.approve(
            certificate,
            tmp_path / "a.pdf",
            key=keys / "lab.p12",
            passphrase=PASSPHRASE,
            trust=keys / "lab.pem",
        )
    with signer(keys, "lab.p12") as lab:
        writer = IncrementalPdfFileWriter(io.BytesIO(certificate.read_bytes()))
        assert (
            verify(
                signatures._sign(writer, signatures.APPROVER, lab, "QA", "Approved", None)
            ).outcome
            == "fail"
        )


def test_extraction_stays_inside_its_folder_and_overwrites_nothing(tmp_path):
    names = ["../up.txt", str(tmp_path / "absolute.txt"), "..\\back.txt", "..", "a/../../b"]
    written = extract(dict.fromkeys(names, b"x"), tmp_path / "out")
    assert len(written) == len(names)
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    with pytest.raises(InputError, match="already exists"):
        extract({"up.txt": b"y"}, tmp_path / "out")
