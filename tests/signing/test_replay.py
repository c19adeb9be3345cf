"""Verifying vouches only for what the replay produced."""

import json
from dataclasses import replace
from functools import reduce
from operator import getitem

import pytest

import compliance
from compliance import InputError, Result
from compliance.intake.files import read_file
from compliance.model.verification import Verification
from compliance.report.document import bundle
from compliance.report.text.verification import render_verification
from compliance.signing.verify.attachments import Unreplayable, unpack
from compliance.signing.verify.replay import replay
from compliance.signing.verify.verification import attachments_of
from tests.command import EXAMPLES, PASSPHRASE
from tests.signing.documents import SUBMISSION, certify, signed

TRUE, FALSE = "1600 psi HDB at 73 °F", "2000 psi HDB at 140 °F"
CONFIRMATION = {"by": "QA", "date": "2026-01-01", "edition": "2021", "clause": "1"}


@pytest.fixture(scope="module")
def carried(certificate):
    return unpack(attachments_of(read_file(certificate)))


def altered(result, path, change):
    document = json.loads(result.to_json())
    *parents, last = [int(each) if each.isdigit() else each for each in path.split(".")]
    parent = reduce(getitem, parents, document)
    new = change(parent[last]) if callable(change) else change
    assert parent[last] != new
    parent[last] = new
    return Result.model_validate(document)


def other_number(number):
    return (number or 1) * (1 + 3e-6)


ALTERATIONS = {
    "outcome": "fail",
    "submission": "other.yaml",
    "material.name": "Another compound",
    "material.designation": "PE4710",
    "material.cell_class": "PE445574C",
    "material.pent": "5000 h",
    "component": "joint",
    "laboratory.name": "Another laboratory",
    "listing": {"owner": "Another company"},
    "goal": {"designation": "PE4710", "statement": "It is a PE4710", "claims": []},
    "rule_sets.0.id": "other",
    "rule_sets.0.version": "99",
    "rule_sets.0.sha256": "0" * 64,
    "files.1.sha256": "0" * 64,
    "confirmed": ["designation"],
    "put_back": ["V1"],
    "deviations": [{"specimens": ["V1"], "reason": "Inclusion", "accepted_by": "QA"}],
    "specimens": lambda each: each[1:],
    "specimens.0.hours": other_number,
    "specimens.0.temperature_c": other_number,
    "specimens.0.stress_psi": other_number,
    "specimens.0.status": "mixed",
    "specimens.0.excluded": "Leak",
    "specimens.0.lot": "Z",
    "claims": lambda each: each * 2,
    "claims.0.id": "other",
    "claims.0.check": "d2837.hdb",
    "claims.0.statement": lambda text: text.replace(TRUE, FALSE),
    "claims.0.outcome": "fail",
    "claims.0.inputs.hdb": "2000 psi",
    "claims.0.series": ["other"],
    "claims.0.values": {},
    "claims.0.values.log_average_hours": other_number,
    "claims.0.knees": [{"temperature_c": 80, "stress_mpa": 5, "hours": 900}],
    "claims.0.counted": ["V9"],
    "claims.0.findings": lambda each: each[1:],
    "claims.0.findings.0.rule": "other",
    "claims.0.findings.0.level": lambda was: "advice" if was == "required" else "required",
    "claims.0.findings.0.outcome": "fail",
    "claims.0.findings.0.observed": 123.0,
    "claims.0.findings.0.limit": 123.0,
    "claims.0.findings.0.basis": "primary",
    "claims.0.findings.0.specimens": ["V9"],
    "claims.0.findings.0.confirmation": CONFIRMATION,
}


@pytest.mark.parametrize("path", ALTERATIONS)
def test_each_altered_field_is_named(carried, path):
    with pytest.raises(Unreplayable, match="does not follow") as caught:
        replay(replace(carried, result=altered(carried.result, path, ALTERATIONS[path])))
    assert f"result.{path}" in str(caught.value).replace("[", ".").replace("]", "")


def test_a_declared_finding_that_the_rules_did_not_make(carried):
    extra = (*carried.result.declared, carried.result.claims[0].findings[0])
    with pytest.raises(Unreplayable, match="result.declared"):
        replay(replace(carried, result=carried.result.model_copy(update={"declared": extra})))


def test_the_last_digits_may_differ(carried):
    near = altered(carried.result, "claims.0.values.log_average_hours", lambda x: x * (1 + 3e-7))
    assert replay(replace(carried, result=near)).result == carried.result


def test_a_signed_result_that_is_no_pass(verify, keys, monkeypatch):
    source = EXAMPLES / "failing" / "submission.yaml"
    failed = compliance.check(source).model_copy(update={"schedule": None})
    attached = failed.to_json()
    monkeypatch.setattr(Result, "to_json", lambda _: attached)
    found = verify(signed(keys, failed.model_copy(update={"outcome": "pass"}), source))
    assert (found.intact, found.outcome, found.result) == (True, "fail", None)
    assert "certifies nothing" in found.problem


def test_a_signed_result_that_does_not_follow_from_its_data(verify, keys, carried, tmp_path):
    data = signed(keys, carried.result, EXAMPLES / "failing" / "submission.yaml")
    found = verify(data)
    assert (found.intact, found.trusted, found.replayed) == (True, True, False)
    (tmp_path / "c.pdf").write_bytes(data)
    with pytest.raises(InputError, match="does not follow"):
        compliance.approve(
            tmp_path / "c.pdf",
            tmp_path / "a.pdf",
            key=keys / "qa.p12",
            passphrase=PASSPHRASE,
            trust=keys / "lab.pem",
        )


def test_wording_is_shown_from_the_replay(verify, keys, carried):
    result = altered(carried.result, "claims.0.findings.0.message", "Invented.")
    result = altered(result, "claims.0.figures.0.text", "Invented")
    found = verify(signed(keys, altered(result, "warnings", ["Invented."])))
    assert (found.outcome, found.result) == ("pass", compliance.check(SUBMISSION))
    assert "Invented" not in found.model_dump_json() + render_verification(found)


def with_pages(monkeypatch, change):
    render = bundle.render_html
    monkeypatch.setattr(bundle, "render_html", lambda *a, **k: change(render(*a, **k)))


def test_pages_that_claim_more_than_the_attachments(verify, keys, carried, monkeypatch):
    def forge(html):
        return html.replace("\xa0", " ").replace(TRUE, FALSE)

    with_pages(monkeypatch, forge)
    found = verify(signed(keys, carried.result))
    assert (found.intact, found.outcome) == (True, "fail")
    assert "pages do not print" in found.problem


def laid_out(statement, style=""):
    fields = '<div id="preparer" style="height:22mm"></div><div id="approver" style="height:22mm">'
    page = "<style>@page{@bottom-left{content:'Footer'}}</style><title>T</title>"
    return f'{page}{fields}</div><p lang="en" style="{style}">{statement}</p>'


@pytest.mark.parametrize(
    ("gap", "style"),
    [
        (" ", "width:2em;overflow-wrap:anywhere;hyphens:auto"),
        (" ", "text-transform:uppercase"),
        ('<p style="break-before:page">', ""),
    ],
)
def test_any_layout_is_compared(verify, keys, carried, monkeypatch, gap, style):
    statement = carried.result.claims[0].statement.replace(" HDB", f"{gap}HDB", 1)
    with_pages(monkeypatch, lambda _: laid_out(statement, style))
    assert verify(signed(keys, carried.result)).pages_compared


def test_pages_that_cannot_be_read_for_certain_are_not_accused(verify, keys, carried, monkeypatch):
    with_pages(monkeypatch, lambda _: laid_out("מעבדה"))
    found = verify(signed(keys, carried.result))
    assert (found.outcome, found.pages_compared) == ("pass", False)
    assert "pages were not compared" in render_verification(found)


@pytest.mark.parametrize("example", ["pe4710", "pe100"])
def test_the_pages_of_the_examples_are_compared(keys, tmp_path, example):
    pdf = certify(tmp_path, keys / "lab.p12", source=EXAMPLES / example / "submission.yaml")
    found = compliance.verify(pdf, keys / "lab.pem")
    assert (found.outcome, found.pages_compared) == ("pass", True)


@pytest.mark.parametrize("trusted", ["lab.pem", "qa.pem"])
def test_every_signer_must_be_trusted(keys, approved, trusted):
    found = compliance.verify(approved, keys / trusted)
    assert (found.trusted, found.outcome) == (False, "incomplete")
    assert not Verification(intact=True, replayed=True).trusted


def test_a_file_that_is_now_read_differently_is_told_from_an_alteration(carried):
    misread = altered(carried.result, "specimens.0.hours", 9999)
    words = "specimen V1 has hours 9999.0 on the certificate.*misread.*the outcome is pass"
    with pytest.raises(Unreplayable, match=words):
        replay(replace(carried, result=misread))
