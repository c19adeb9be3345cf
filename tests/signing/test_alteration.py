import io
import random
import re

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

import compliance
from compliance import InputError
from compliance.engine.loading import load_rules
from compliance.intake.files import read_file
from compliance.intake.submission import load_submission
from compliance.model.document import SourceFile
from compliance.signing import sign
from compliance.signing.attachments import extract
from compliance.signing.identity import open_signer
from compliance.signing.verify import verify_certificate
from tests.build import edited_rules
from tests.command import EXAMPLES, PASSPHRASE, pdf_text, tool
from tests.signing.pki import party


@pytest.fixture
def verify(keys):
    trust = [read_file(keys / name) for name in ("lab.pem", "qa.pem")]
    return lambda data, **options: verify_certificate(SourceFile("c.pdf", data), trust, **options)


def signer(keys, name):
    return open_signer(read_file(keys / name), lambda: PASSPHRASE)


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


def new_page_content(writer):
    stream = generic.StreamObject(stream_data=b"1 g 0 0 300 300 re f")
    writer.add_stream_to_page(0, writer.add_object(stream))


def new_attachment(writer):
    file = writer.root["/AF"][0].get_object()
    file["/EF"]["/F"] = writer.add_object(generic.StreamObject(stream_data=b"{}"))
    writer.update_container(file)


CHANGES = pytest.mark.parametrize("change", [new_title, new_page_content, new_attachment])


def updated(data, change):
    change(writer := IncrementalPdfFileWriter(io.BytesIO(data)))
    writer.write(out := io.BytesIO())
    return out.getvalue()


@CHANGES
def test_an_incremental_update(verify, certificate, approved, change):
    for path in (certificate, approved):
        found = verify(updated(path.read_bytes(), change))
        assert (found.intact, found.outcome) == (False, "fail")


@CHANGES
def test_a_change_that_an_approval_then_covers(verify, keys, certificate, change):
    data = certificate.read_bytes()
    change(writer := IncrementalPdfFileWriter(io.BytesIO(data)))
    with signer(keys, "qa.p12") as qa:
        before = sign.sign_approval(updated(data, change), qa, "QA", "Approved")
        along_with = sign._sign(writer, sign.APPROVER, qa, "QA", "Approved", None)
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


def forged_data(result):
    return result, load_submission(EXAMPLES / "failing" / "submission.yaml")


def forged_figure(result):
    claim = result.claims[0]
    claim = claim.model_copy(update={"values": {**claim.values, "log_average_hours": 999.0}})
    return result.model_copy(update={"claims": (claim,)}), load_submission(
        EXAMPLES / "passing" / "submission.yaml"
    )


@pytest.mark.parametrize("forge", [forged_data, forged_figure])
def test_a_signed_result_that_does_not_follow_from_its_data(verify, keys, tmp_path, forge):
    result, submission = forge(compliance.check(EXAMPLES / "passing" / "submission.yaml"))
    with signer(keys, "lab.p12") as lab:
        (tmp_path / "c.pdf").write_bytes(
            sign.sign_certificate(result, submission, load_rules(), lab)
        )
    found = verify((tmp_path / "c.pdf").read_bytes())
    assert (found.intact, found.trusted, found.replayed, found.outcome) == (
        True,
        True,
        False,
        "fail",
    )
    with pytest.raises(InputError, match="does not follow"):
        compliance.approve(
            tmp_path / "c.pdf",
            tmp_path / "a.pdf",
            key=keys / "qa.p12",
            passphrase=PASSPHRASE,
            trust=keys / "lab.pem",
        )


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
            verify(sign._sign(writer, sign.APPROVER, lab, "QA", "Approved", None)).outcome == "fail"
        )


def test_other_rules_are_named_with_what_the_built_in_ones_conclude(keys, tmp_path):
    folder = edited_rules(tmp_path / "rules", "tr3", "80 C, 825 psi, 200 h", "80 C, 800 psi, 100 h")
    source = EXAMPLES / "incomplete" / "submission.yaml"
    compliance.certify(
        source, tmp_path / "c.pdf", key=keys / "lab.p12", passphrase=PASSPHRASE, rules=folder
    )
    found = compliance.verify(tmp_path / "c.pdf", keys / "lab.pem", extract=tmp_path / "out")
    assert (found.replayed, found.rules.differing, found.rules.installed_outcome) == (
        True,
        ("tr3",),
        "incomplete",
    )
    assert "Not the built-in rules" in pdf_text(tmp_path / "c.pdf", "-l", 1)
    again = compliance.check(tmp_path / "out" / "submission.yaml", tmp_path / "out" / "rules")
    assert again.to_json() == (tmp_path / "out" / "result.json").read_text("utf-8")


def test_extraction_stays_inside_its_folder_and_overwrites_nothing(tmp_path):
    names = ["../up.txt", str(tmp_path / "absolute.txt"), "..\\back.txt", "..", "a/../../b"]
    written = extract(dict.fromkeys(names, b"x"), tmp_path / "out")
    assert len(written) == len(names)
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    with pytest.raises(InputError, match="already exists"):
        extract({"up.txt": b"y"}, tmp_path / "out")
