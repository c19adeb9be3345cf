"""A project saved by version 0.2. Every later version must open it; never regenerate it."""

import shutil
from pathlib import Path

import compliance
from tests.web.conftest import owner  # noqa: F401

PROJECT = Path(__file__).parent / "1" / "project"
(CERTIFICATE,) = PROJECT.glob("certificates/*.pdf")


def test_its_certificate_replays_with_a_goal_and_a_deviation():
    found = compliance.verify(CERTIFICATE, CERTIFICATE.with_suffix(".pem"), require_approval=True)
    assert (found.outcome, found.pages_compared, found.rules.replaced) == ("pass", True, ())
    assert [each.reference for each in found.result.deviations] == ["NCR 114"]


def test_the_commands_read_it_and_its_history():
    paths = [*sorted(PROJECT.glob("history/*.yaml")), PROJECT / "submission.yaml"]
    assert [len(compliance.check(path).specimens) for path in paths] == [0, 58, 59, 59, 59]


def test_the_page_shows_its_uploads_and_its_certificate(owner, tmp_path):  # noqa: F811
    shutil.copytree(PROJECT, tmp_path / "workspace" / "saved")
    page = owner.get("/projects/saved").text
    for words in ("month-3.csv", "month-18.csv", "with QA’s approval; of these data"):
        assert words in page
