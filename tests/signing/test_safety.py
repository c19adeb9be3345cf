"""What is not signed or overwritten, and what approving needs."""

import io
import os
import re
import shutil

import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

import compliance
from compliance import InputError
from compliance.signing.sign import stamp
from tests.command import PASSPHRASE, pdf_text, pipecert, tool
from tests.signing.documents import SUBMISSION, certify
from tests.signing.pki import party

# Unicode has not assigned this, so no font has it.
NO_GLYPH = "\u0378"


def test_text_with_no_glyph_is_reported_but_not_signed(keys, tmp_path):
    shutil.copy(SUBMISSION.with_name("specimens.csv"), tmp_path)
    source, out = tmp_path / "s.yaml", tmp_path / "c.pdf"
    text = f"format: 1\nmaterial:\n  name: Synthetic {NO_GLYPH}\n"
    rest = SUBMISSION.read_text("utf-8").partition("Example Resins\n")[2]
    source.write_text(text + rest, "utf-8")
    run = pipecert("certify", source, "--key", keys / "lab.p12", "--out", out)
    assert (run.returncode, out.exists()) == (2, False)
    assert re.match(r"error: s.yaml, line 3: .*U\+0378.*Install a font", run.stderr)
    run = pipecert("report", source, "--out", out)
    assert (run.returncode, "U+0378" in run.stderr) == (0, True)


def test_a_signer_whose_name_has_no_glyph(keys, certificate, tmp_path):
    key = party(f"Example {NO_GLYPH}").p12(tmp_path / "k.p12")
    with pytest.raises(InputError, match=r"U\+0378"):
        certify(tmp_path, key)
    with pytest.raises(InputError, match=r"U\+0378"):
        compliance.approve(
            certificate, tmp_path / "a.pdf", key=key, passphrase=PASSPHRASE, trust=keys / "lab.pem"
        )


@pytest.fixture
def approve(keys, certificate):
    def run(out, *more, **options):
        who = "--key", keys / "qa.p12", "--trust", keys / "lab.pem"
        return pipecert("approve", certificate, *who, "--out", out, *more, **options)

    return run


def test_approve_overwrites_a_certificate_only_by_force(approve, certificate, approved, tmp_path):
    for other in (certificate, approved):
        shutil.copy(other, out := tmp_path / "other.pdf")
        run = approve(out)
        assert (run.returncode, "--force" in run.stderr) == (2, True)
        assert out.read_bytes() == other.read_bytes()
    assert approve(out, "--force").returncode == 0
    assert out.read_bytes() != approved.read_bytes()
    assert approve(certificate, "--force").returncode == 2


def test_approve_needs_pango_only_for_other_scripts(approve, verify, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    env = {"PYTHONPATH": os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])}
    role, out = "Jakość, Качество, Ποιότητα", tmp_path / "a.pdf"
    assert approve(out, "--role", role, env=env).returncode == 0
    assert verify(out.read_bytes(), require_approval=True).outcome == "pass"
    assert role in pdf_text(out)
    run = approve(tmp_path / "b.pdf", "--role", "איכות", env=env)
    assert (run.returncode, "needs the Pango library" in run.stderr) == (2, True)


@pytest.mark.parametrize("pango", [True, False])
def test_the_longest_words_stay_inside_the_field(keys, certificate, tmp_path, monkeypatch, pango):
    def missing():
        raise InputError.at(None, "No Pango")

    if not pango:
        monkeypatch.setattr(stamp, "weasyprint", missing)
    key, out = party("W" * 64).p12(tmp_path / "k.p12"), tmp_path / "a.pdf"
    words = {"role": "W" * 60, "meaning": "WWWWW " * 19 + "last."}
    compliance.approve(
        certificate, out, key=key, passphrase=PASSPHRASE, trust=keys / "lab.pem", **words
    )
    page = tool("pdftotext", "-bbox", "-l", 1, out, "-")
    boxes = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(?:W+|last\.)<', page)
    lefts, tops, rights, bottoms = zip(*(map(float, each) for each in boxes), strict=True)
    x1, y1, x2, y2 = (
        PdfFileReader(io.BytesIO(out.read_bytes())).embedded_signatures[1].sig_field["/Rect"]
    )
    assert "last." in page
    assert max(rights) - min(lefts) < x2 - x1
    assert max(bottoms) - min(tops) < y2 - y1
