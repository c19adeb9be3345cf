"""Timestamps, renewal, expiry and revocation."""

import json

import pytest

import compliance
from compliance import InputError
from compliance.signing.sign.timestamps import renew_certificate
from tests.command import pipecert, tool
from tests.signing.documents import SUBMISSION, certify, timestamped
from tests.signing.pki import DER, PEM, authority, day, party

YEAR = 365


def test_a_timestamp_outlives_the_signers_certificate(tmp_path, keys, service, go_to):
    # This key has 3072 bits, for which pyHanko would ask the service for SHA-384.
    stamped = certify(tmp_path / "a", keys / "lab.p12", timestamp_url=service.url)
    plain = certify(tmp_path / "b", keys / "lab.p12")
    trust = [keys / "lab.pem", service.authority.pem(tmp_path / "t.pem")]
    go_to(12 * YEAR)
    assert compliance.verify(stamped, trust).outcome == "pass"
    for pdf, trusted in ((plain, trust), (stamped, trust[:1])):
        found = compliance.verify(pdf, trusted)
        assert found.outcome == "incomplete"
        assert "expired on" in found.signatures[0].doubt


@pytest.mark.parametrize("path", ["nonsense", "wrong"])
def test_a_service_that_gives_no_timestamp(tmp_path, keys, approved, service, path):
    with pytest.raises(InputError, match="gave no timestamp"):
        certify(tmp_path, keys / "lab.p12", timestamp_url=service.url + path)
    with pytest.raises(InputError, match="gave no timestamp"):
        compliance.renew(approved, tmp_path / "r.pdf", timestamp_url=service.url + path)
    assert not list(tmp_path.iterdir())


def test_renewed_every_nine_years_it_verifies_at_thirty(verify, approved, service, go_to, tmp_path):
    data, authorities = approved.read_bytes(), []
    for year in (9, 18, 27):
        service.day = year * YEAR
        service.authority = authority(f"Example {year}", days=(service.day - 1, (year + 10) * YEAR))
        authorities.append(service.authority.pem(tmp_path / f"{year}.pem"))
        data = renew_certificate(data, service.url)
    go_to(30 * YEAR)
    found = verify(data, *authorities, require_approval=True)
    assert (found.outcome, found.warnings, len(found.renewals)) == ("pass", (), 3)
    assert {each.timestamp[:10] for each in found.signatures} == {f"{day(9 * YEAR):%Y-%m-%d}"}
    assert verify(approved.read_bytes(), *authorities).outcome == "incomplete"
    # Without the first, nothing shows that the signatures were made before the keys expired.
    assert verify(data, *authorities[1:]).outcome == "incomplete"


def test_only_a_timestamp_authority_proves_a_time(verify, approved, go_to, tmp_path):
    person = party("Example Person", days=(-1, 40 * YEAR))
    go_to(12 * YEAR)
    found = verify(timestamped(approved.read_bytes(), person), person.pem(tmp_path / "p.pem"))
    assert (found.outcome, "is not for timestamps" in found.warnings[0]) == ("incomplete", True)


def test_a_renewal_does_not_cover_a_later_approval(verify, certificate, keys, service, tmp_path):
    compliance.renew(certificate, tmp_path / "r.pdf", timestamp_url=service.url)
    options = "--key", keys / "qa.p12", "--trust", keys / "lab.pem", "--out", tmp_path / "a.pdf"
    assert pipecert("approve", tmp_path / "r.pdf", *options).returncode == 0
    found = verify((tmp_path / "a.pdf").read_bytes(), service.authority.pem(tmp_path / "t.pem"))
    assert [each.timestamp_trusted for each in found.signatures] == [True, False]


def test_the_renew_command(keys, approved, service, tmp_path):
    def renew(source, out, *more):
        return pipecert("renew", source, "--timestamp-url", service.url, "--out", out, *more)

    out, long = tmp_path / "r.pdf", tmp_path / "long.pdf"
    long.write_bytes(approved.read_bytes() + b"x")
    assert (renew(long, out).returncode, out.exists()) == (1, False)
    run = renew(approved, out)
    assert (run.returncode, "by Example Timestamps" in run.stdout) == (0, True)
    assert out.read_bytes().startswith(approved.read_bytes())
    assert tool("pdfsig", out).count("Signature is Valid") >= 2
    again = [(approved, out), (approved, out, "--force"), (out, out, "--force")]
    assert [renew(*each).returncode for each in again] == [2, 0, 2]
    trust = "--trust", service.authority.pem(tmp_path / "t.pem")
    found = json.loads(pipecert("verify", out, *trust, "--format", "json").stdout)
    assert [each["trusted"] for each in found["renewals"]] == [True]


def test_an_altered_renewal(verify, approved):
    data = timestamped(approved.read_bytes(), authority())
    at = data.rindex(b"/T (Timestamp") + 5
    assert "does not match" in verify(data[:at] + b"X" + data[at + 1 :]).problem


@pytest.mark.parametrize(("days", "warned"), [(360, True), (370, False)])
def test_certify_and_verify_warn_a_year_ahead(tmp_path, days, warned):
    lab, out = party("Example Signer", days=(-1, days)), tmp_path / "c.pdf"
    words = f"Example Signer expires on {lab.certificate.not_valid_after_utc:%Y-%m-%d}"
    made = pipecert("certify", SUBMISSION, "--key", lab.p12(tmp_path / "k.p12"), "--out", out)
    checked = pipecert("verify", out, "--trust", lab.pem(tmp_path / "lab.pem"))
    assert (made.returncode, checked.returncode) == (0, 0)
    assert (words in made.stderr, words in checked.stdout) == (warned, warned)


def test_after_renewal_the_warning_is_about_the_authority(verify, approved, go_to, tmp_path):
    stamps = authority(days=(-1, 20 * YEAR))
    data, trust = timestamped(approved.read_bytes(), stamps), stamps.pem(tmp_path / "t.pem")
    go_to(10 * YEAR - 100)
    assert (len(verify(approved.read_bytes()).warnings), verify(data, trust).warnings) == (2, ())
    go_to(20 * YEAR - 100)
    assert "Example Timestamps expires on" in verify(data, trust).warnings[0]


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    folder, root = tmp_path_factory.mktemp("company"), party("Example Root", ca=True)
    issuing = party("Example Issuing", root, ca=True)
    lab = party("Example Signer", issuing)
    return root, issuing, lab, certify(folder, lab.p12(folder / "k.p12", issuing)).read_bytes()


@pytest.mark.parametrize("encoding", [PEM, DER])
def test_a_revocation_list(verify, company, tmp_path, encoding):
    root, issuing, lab, data = company

    def doubt(trusted, by, revoked):
        crl = by.crl(tmp_path / "ca.crl", revoked, encoding=encoding)
        return verify(data, trusted.pem(tmp_path / "t.pem"), crl).signatures[0].doubt

    revoked = f"was revoked on {day(-1):%Y-%m-%d}."
    assert doubt(root, issuing, lab) == f"The certificate of Example Signer {revoked}"
    assert doubt(lab, issuing, lab).endswith(revoked)
    assert doubt(root, root, issuing).endswith(f"that of Example Issuing, which {revoked}")
    assert doubt(root, issuing, party("Example Other", issuing)) is None
    assert doubt(root, party("Example Other CA", ca=True), lab) is None


@pytest.mark.parametrize(("stamped", "outcome"), [(5, "pass"), (15, "incomplete")])
def test_revocation_spares_what_was_stamped_before(
    verify, company, go_to, tmp_path, stamped, outcome
):
    root, issuing, lab, data = company
    stamps = authority(issuer=root)
    trust = root.pem(tmp_path / "r.pem"), issuing.crl(tmp_path / "i.crl", lab, on=10)
    data = timestamped(data, stamps, on=stamped)
    go_to(20)
    assert verify(data, *trust).outcome == outcome
    # Whoever stole an authority's key could have stamped any date.
    assert not verify(data, *trust, root.crl(tmp_path / "r.crl", stamps, on=18)).trusted


def test_an_old_list_still_counts_and_is_called_old(verify, company, tmp_path):
    root, issuing, lab, data = company
    found = verify(data, root.pem(tmp_path / "r.pem"), issuing.crl(tmp_path / "c", lab, due=-1))
    assert (found.trusted, "due to be replaced" in found.warnings[0]) == (False, True)


def test_a_list_that_its_issuer_did_not_sign(verify, company, tmp_path):
    root, issuing, _, data = company
    forged = party("Example Root", ca=True).crl(tmp_path / "forged.crl", issuing)
    with pytest.raises(InputError, match="forged.crl.*Example Root did not sign"):
        verify(data, root.pem(tmp_path / "r.pem"), forged)
