import io
import re
import threading
import zipfile

import pytest
from fastapi.testclient import TestClient

import compliance
from compliance.loading import load_rules
from compliance.web.pages import verdict
from compliance.web.server import create_app
from tests.command import EXAMPLES, PASSPHRASE


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(load_rules()), base_url="http://127.0.0.1:8765") as client:
        yield client


def begin(client, **options):
    return client.post("/", **options).url.path.rpartition("/")[0]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "pipes.example"}, 400),
        ({"host": "127.0.0.1.pipes.example"}, 400),
        ({"origin": "http://pipes.example"}, 403),
        ({"origin": "http://127.0.0.1:1"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
        ({"origin": "http://127.0.0.1:8765"}, 200),
    ],
)
def test_only_its_own_page_may_post(client, headers, status):
    assert client.post("/", data={"example": "passing"}, headers=headers).status_code == status


def test_uploads_are_capped_with_or_without_a_length(client):
    assert client.post("/", files={"files": ("big.csv", bytes(52_000_000))}).status_code == 413
    chunks = (b"a" * 1_000_000 for _ in range(52))
    headers = {"content-type": "application/x-www-form-urlencoded"}
    assert client.post("/", content=chunks, headers=headers).status_code == 413


def test_a_submission_can_name_only_the_files_uploaded_with_it(client):
    text = (EXAMPLES / "passing" / "submission.yaml").read_text()
    elsewhere = text.replace("specimens.csv", str(EXAMPLES / "passing" / "specimens.csv"))
    answer = client.get(begin(client, files={"files": ("s.yaml", elsewhere)}) + "/verdict")
    assert (answer.status_code, "not among the files given" in answer.text) == (422, True)


@pytest.mark.parametrize("name", ["passing", "incomplete", "failing", "pe4710", "pe100", "tn16"])
def test_the_page_gives_the_librarys_result(client, name):
    work = begin(client, data={"example": name})
    expected = compliance.check(EXAMPLES / name / "submission.yaml")
    assert client.get(f"{work}/download/result.json").text == expected.to_json()
    for step in ("data", "claims", "verdict"):
        answer = client.get(f"{work}/{step}")
        assert answer.status_code == 200
        assert not re.search(r'(src|href|action)="(?![/#])| style=', answer.text)


def test_an_error_is_beside_its_field_and_the_entries_are_kept(client):
    work = begin(client, data={"blank": "yes"})
    form = {
        "material.name": "Lot 7",
        "claim.0.check": "tn16.matrix",
        "claim.1.check": "tr3.validation",
        "claim.1.hdb": "1600",
        "claim.1.temperature": "73 F",
        "action": "check",
    }
    text = client.post(f"{work}/claims", data=form).text
    assert re.search(r'name="claim.1.hdb" aria-invalid="true"[^>]* value="1600"', text)
    assert re.search(r'id="claim.1.hdb-problem">.*has no unit', text)
    assert 'value="Lot 7"' in text


def test_an_edited_submission_downloads_and_checks_the_same(client, tmp_path):
    work = begin(client, data={"pasted": "Temp\tStress (psi)\tHours\n" + "80 C\t825\t>200\n" * 6})
    client.post(f"{work}/data", data={"source.0.decimal": "", "source.0.status": "slit"})
    client.post(f"{work}/claims", data={"material.name": "no", "action": "accept all"})
    zipfile.ZipFile(io.BytesIO(client.get(f"{work}/download/submission.zip").content)).extractall(
        tmp_path
    )
    result = compliance.check(tmp_path / "submission.yaml")
    assert (result.outcome, result.material.name, result.claims[-1].inputs["hdb"]) == (
        "pass",
        "no",
        "1600 psi",
    )


def test_a_failing_claim_cannot_be_certified_and_a_passphrase_is_never_echoed(client, keys):
    key = {"key": ("lab.p12", (keys / "lab.p12").read_bytes())}
    answer = client.post(
        begin(client, data={"example": "failing"}) + "/verdict",
        files=key,
        data={"passphrase": PASSPHRASE},
    )
    assert (answer.status_code, PASSPHRASE in answer.text) == (422, False)
    answer = client.post(
        begin(client, data={"example": "passing"}) + "/verdict",
        files=key,
        data={"passphrase": "not-this-one"},
    )
    assert ("passphrase is wrong" in answer.text, "not-this-one" in answer.text) == (True, False)


def test_slow_work_does_not_block_other_requests(client, monkeypatch):
    work, begun, release = (
        begin(client, data={"example": "passing"}),
        threading.Event(),
        threading.Event(),
    )
    monkeypatch.setattr(verdict, "render_html", lambda result: str(begun.set() or release.wait(60)))
    answers = []
    slow = threading.Thread(
        target=lambda: answers.append(client.get(f"{work}/download/report.html"))
    )
    slow.start()
    assert begun.wait(60)
    assert client.get("/rules/tr3").status_code == 200
    release.set()
    slow.join()
    assert answers[0].text == "True"


def test_unknown_work(client):
    answer = client.get("/work/nothing/verdict")
    assert (answer.status_code, "start again" in answer.text) == (404, True)
