import gc
import shutil

import pytest
from typer.testing import CliRunner

from compliance.cli.arguments import expanded
from compliance.cli.main import app
from tests.command import EXAMPLES, pipecert


@pytest.fixture
def lots(tmp_path, monkeypatch):
    for name, example in (("Lot 1", "passing"), ("Lot 2", "passing"), ("Lot [1]", "failing")):
        shutil.copytree(EXAMPLES / example, tmp_path / name)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("Lot [1]/submission.yaml", ["Lot [1]/submission.yaml"]),
        ("Lot [2]/submission.yaml", ["Lot [2]/submission.yaml"]),
        ("Lot [1]/*.yaml", ["Lot [1]/submission.yaml"]),
        ("Lot ?", ["Lot 1", "Lot 2"]),
        ("Lot *", ["Lot 1", "Lot 2", "Lot [1]"]),
        ("Batch *", ["Batch *"]),
    ],
)
def test_only_stars_and_question_marks_make_a_pattern(lots, given, meant):
    assert expanded(["check", given]) == ["check", *meant]


def test_home_and_variables_are_expanded_unless_the_path_exists(lots, monkeypatch):
    monkeypatch.setenv("HOME", str(lots))
    monkeypatch.setenv("LOT", "Lot 1")
    assert expanded(["~/Lot [1]", "$LOT"]) == [str(lots / "Lot [1]"), "Lot 1"]
    (lots / "$LOT").mkdir()
    assert expanded(["$LOT"]) == ["$LOT"]


def test_the_shell_is_offered_completions():
    words = {"_PIPECERT_COMPLETE": "complete_bash", "COMP_WORDS": "pipecert ce", "COMP_CWORD": "1"}
    assert pipecert(env=words).stdout.split() == ["certify"]


def test_a_command_leaves_the_garbage_collector_as_it_was_and_serve_never_changes_it(monkeypatch):
    usual, seen = gc.get_threshold(), []
    monkeypatch.setattr("compliance.web.server.run", lambda *_: seen.append(gc.get_threshold()))
    assert CliRunner().invoke(app, ["serve"]).exit_code == 0
    assert CliRunner().invoke(app, ["rules", "list"]).exit_code == 0
    assert (seen, gc.get_threshold()) == ([usual], usual)
