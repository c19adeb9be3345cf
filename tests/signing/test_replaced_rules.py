"""A pass that rests on replaced rule sets needs a verifier who gives the same sets."""

import shutil

import pytest
from fastapi.testclient import TestClient

import compliance
from compliance import InputError
from compliance.loading import load_rules, rulebook_from
from compliance.model.document import SourceFile
from compliance.report.text.verification import render_verification
from compliance.signing.verify import replacements
from compliance.web.server import create_app
from tests.build import edited_rules
from tests.command import EXAMPLES, PASSPHRASE, ROOT, pipecert
from tests.signing.documents import SUBMISSION, certify, signed

SHORT = EXAMPLES / "incomplete" / "submission.yaml"
LENIENT = "tr3", "80 C, 825 psi, 200 h", "80 C, 800 psi, 100 h"


@pytest.fixture(scope="module")
def lenient(keys, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lenient")
    rules = edited_rules(folder / "rules", *LENIENT)
    return certify(folder, keys / "lab.p12", source=SHORT, rules=rules), rules


def test_verify_and_approve_need_the_same_sets(keys, lenient, tmp_path):
    pdf, rules = lenient
    other = edited_rules(tmp_path / "other", *LENIENT[:2], "80 C, 800 psi, 90 h")
    trust, out = ("--trust", keys / "lab.pem"), tmp_path / "a.pdf"
    for command in (("verify",), ("approve", "--key", keys / "qa.p12", "--out", out)):
        refused = pipecert(*command, pdf, *trust)
        assert (refused.returncode, out.exists()) == (3, False)
        assert "passes only by replaced rules" in refused.stdout.splitlines()[0]
        assert pipecert(*command, pdf, *trust, "--rules", other).returncode == 3
        assert pipecert(*command, pdf, *trust, "--rules", rules).returncode == 0


def test_the_library_refuses_to_approve_it(keys, lenient, tmp_path):
    options = {"key": keys / "qa.p12", "passphrase": PASSPHRASE, "trust": keys / "lab.pem"}
    with pytest.raises(InputError, match=r"replaced rule sets \(tr3\).*--rules"):
        compliance.approve(lenient[0], tmp_path / "a.pdf", **options)


def test_it_is_named_with_what_the_built_in_sets_conclude(keys, lenient, tmp_path):
    found = compliance.verify(lenient[0], keys / "lab.pem", extract=tmp_path)
    rules = found.rules
    assert (found.replayed, rules.differing, rules.replaced) == (True, ("tr3",), ("tr3",))
    assert rules.installed_outcome == "incomplete"
    assert "conclude: incomplete. tr3.validation: " in render_verification(found)
    again = compliance.check(tmp_path / "submission.yaml", tmp_path / "rules")
    assert again.to_json() == (tmp_path / "result.json").read_text("utf-8")


@pytest.mark.parametrize("given", [False, True])
def test_the_web_page_accepts_the_sets_that_it_was_started_with(keys, lenient, given):
    app = create_app(load_rules(lenient[1] if given else None))
    files = {"certificate": lenient[0].read_bytes(), "trust": (keys / "lab.pem").read_bytes()}
    with TestClient(app, base_url="http://127.0.0.1:8765") as client:
        page = client.post("/verify", files=files).text
    assert "It replaces or leaves out built-in rule sets: tr3" in page
    assert ("NOT VERIFIED" in page, "Sign the approval" in page) == (not given, given)


def test_line_ends_do_not_make_another_set(keys, lenient, tmp_path):
    pdf, rules = lenient
    (tmp_path / "tr3.yaml").write_bytes((rules / "tr3.yaml").read_bytes().replace(b"\n", b"\r\n"))
    assert compliance.verify(pdf, keys / "lab.pem", rules=tmp_path).outcome == "pass"


def test_a_replacement_that_decides_nothing(keys, lenient, tmp_path):
    found = compliance.verify(
        certify(tmp_path, keys / "lab.p12", rules=lenient[1]), keys / "lab.pem"
    )
    assert (found.outcome, found.rules.replaced) == ("pass", ("tr3",))
    assert "Today's built-in rules conclude: pass" in render_verification(found)


def test_a_replacement_that_only_rewords_the_claim(keys, tmp_path):
    rules = edited_rules(tmp_path / "rules", "tr3", "{claim.hdb} HDB at", "2000 psi HDB at")
    found = compliance.verify(certify(tmp_path, keys / "lab.p12", rules=rules), keys / "lab.pem")
    assert "2000 psi" in found.result.claims[0].statement
    assert (found.outcome, found.rules.installed_outcome) == ("incomplete", "pass")


def test_an_added_set_replaces_nothing(keys, tmp_path):
    shutil.copy(SUBMISSION.with_name("specimens.csv"), tmp_path)
    claim = "  - {check: company.lot_release}\n"
    (source := tmp_path / "s.yaml").write_text(SUBMISSION.read_text("utf-8") + claim, "utf-8")
    pdf = certify(tmp_path, keys / "lab.p12", source=source, rules=EXAMPLES / "company-rules")
    found = compliance.verify(pdf, keys / "lab.pem")
    assert (found.outcome, found.rules.added, found.rules.replaced) == ("pass", ("company",), ())
    assert "checks that are not built in, from: company" in render_verification(found)


def test_a_set_that_is_left_out_is_named(verify, keys):
    files = [each for each in load_rules().files if each.name != "n755.yaml"]
    rulebook = rulebook_from(files, with_builtin=False)
    found = verify(signed(keys, compliance.check(SUBMISSION), rulebook=rulebook))
    assert (found.outcome, found.rules.replaced) == ("pass", ("n755",))


class TestAfterAStricterRelease:
    """Today's sets become the earlier release, and the new tr3 asks for 999 h."""

    @pytest.fixture(autouse=True)
    def releases(self, monkeypatch):
        old = dict(replacements.builtin_files())
        self.new = old | {
            "tr3": SourceFile("tr3.yaml", old["tr3"].data.replace(b"psi, 200 h", b"psi, 999 h")),
            "n755": SourceFile("n755.yaml", old["n755"].data + b"# Revised.\n"),
        }
        monkeypatch.setattr(replacements, "builtin_files", lambda: self.new)
        monkeypatch.setattr(replacements, "earlier_releases", lambda: [old])

    def test_an_old_certificate_verifies_and_the_first_line_disagrees(self, verify, certificate):
        found = verify(certificate.read_bytes())
        assert (found.outcome, found.rules.earlier_release) == ("pass", True)
        first, second, *_ = render_verification(found).splitlines()
        assert first.endswith("But today's built-in rules do not pass it.")
        assert second.startswith("WARNING")
        assert "999 h" in second

    def test_a_mixture_of_releases_is_a_replacement(self, verify, keys):
        rulebook = rulebook_from([self.new["n755"]])
        found = verify(signed(keys, compliance.check(SUBMISSION), rulebook=rulebook))
        assert (found.replayed, found.outcome) == (True, "incomplete")
        assert found.rules.replaced == ("tr3",)

    def test_an_old_replacement_is_still_accepted_when_given(self, verify, lenient):
        data, rules = lenient[0].read_bytes(), load_rules(lenient[1])
        assert (verify(data).outcome, verify(data, rules=rules).outcome) == ("incomplete", "pass")


def test_the_first_releases_sets_are_no_replacement(keys, tmp_path):
    pdf = certify(tmp_path, keys / "lab.p12", rules=ROOT / "rules" / "earlier" / "1")
    found = compliance.verify(pdf, keys / "lab.pem")
    assert (found.outcome, found.rules.replaced) == ("pass", ())
