import tempfile

import pytest

from compliance import doctor
from compliance.model.errors import InputError
from compliance.report.document.font_folder import font_folder
from tests.command import pipecert


def states(run):
    rows = [line.partition(":")[0] for line in run.stdout.splitlines()[2:]]
    return {row[10:]: row[:10].strip() for row in rows}


def test_a_whole_installation_works_and_nothing_is_left_behind(tmp_path):
    run = pipecert("doctor", env={"TMPDIR": str(tmp_path), "PATH": ""})
    assert (run.returncode, run.stderr, list(tmp_path.iterdir())) == (0, "", [])
    assert {part: state for part, state in states(run).items() if state != "works"} == {
        "Command": "optional"
    }


@pytest.mark.parametrize(
    ("library", "broken", "remedy"),
    [
        ("weasyprint", {"PDFs", "Certificates"}, "apt-get install"),
        ("uvicorn", {"Web page"}, "Install pipecert again"),
    ],
)
def test_a_broken_part_is_named_with_its_remedy(tmp_path, library, broken, remedy):
    (tmp_path / f"{library}.py").write_text("raise OSError('cannot load library')")
    run = pipecert("doctor", cwd=tmp_path)
    assert (run.returncode, remedy in run.stdout) == (1, True)
    assert "OSError: cannot load library" in run.stdout
    assert {part for part, state in states(run).items() if state == "BROKEN"} == broken


def test_a_wrong_verdict_is_a_broken_installation(monkeypatch):
    passing = doctor._example("passing")
    monkeypatch.setattr(doctor, "_example", lambda name: passing)
    first = next(doctor.diagnose())
    assert (first.works, "gave pass, not fail" in first.detail) == (False, True)


def test_fonts_avoid_a_folder_that_the_code_page_cannot_name(tmp_path, monkeypatch):
    (own := tmp_path / "李").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(own))
    monkeypatch.setattr("locale.getpreferredencoding", lambda _: "cp1252")
    with pytest.raises(InputError, match="Set TEMP"):
        font_folder()
    monkeypatch.setenv("PROGRAMDATA", str(tmp_path))
    assert font_folder().parent == tmp_path
