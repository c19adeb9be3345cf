import csv
import json
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
import typer

from compliance import __version__
from compliance.batch import find_jobs, run_jobs
from compliance.cli.main import app
from tests.command import EXAMPLES, pipecert

PASSING, FAILING, INCOMPLETE = (
    EXAMPLES / name / "submission.yaml" for name in ("passing", "failing", "incomplete")
)


@pytest.mark.parametrize(
    ("path", "code", "outcome"),
    [(PASSING, 0, "pass"), (FAILING, 1, "fail"), (INCOMPLETE, 3, "incomplete")],
)
def test_exit_codes(path, code, outcome):
    run = pipecert("check", path, "--format", "json")
    assert (run.returncode, json.loads(run.stdout)["outcome"], run.stderr) == (code, outcome, "")


def test_bad_input_goes_to_standard_error():
    run = pipecert("check", "absent.yaml", "--format", "json")
    assert (run.returncode, run.stdout, "absent.yaml" in run.stderr) == (2, "", True)


def test_version():
    assert pipecert("--version").stdout == f"pipecert {__version__}\n"


def test_every_command_has_an_example():
    def walk(command):
        yield command
        for child in getattr(command, "commands", {}).values():
            yield from walk(child)

    assert [
        c.name for c in walk(typer.main.get_command(app)) if "  pipecert " not in (c.epilog or "")
    ] == []


@pytest.fixture
def lots(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "lots", ignore=shutil.ignore_patterns("tutorial"))
    (tmp_path / "lots" / "=broken.yaml").write_text("claims: []\ntables: 1")
    return tmp_path / "lots"


def test_a_folder_carries_on_past_a_bad_file_and_ends_with_a_summary(lots, tmp_path):
    run = pipecert("check", lots, "--summary", tmp_path / "summary.csv")
    assert (run.returncode, "=broken.yaml" in run.stderr) == (2, True)
    assert run.stdout.endswith("9 checked: 6 pass, 1 fail, 1 incomplete, 1 error\n")
    rows = list(csv.reader((tmp_path / "summary.csv").read_text("utf-8-sig").splitlines()))
    assert [row[:2] for row in rows[1:3]] == [
        ["'=broken.yaml", "error"],
        ["failing/submission.yaml", "fail"],
    ]


def test_a_summary_never_replaces_specimens(lots):
    data = lots / "passing" / "specimens.csv"
    before = data.read_bytes()
    assert pipecert("check", lots / "=broken.yaml", "--summary", data).returncode == 2
    assert data.read_bytes() == before


def test_several_give_a_json_line_each_and_the_worst_code():
    run = pipecert("check", PASSING, INCOMPLETE, FAILING, "--format", "json")
    assert run.returncode == 1
    assert [json.loads(line)["outcome"] for line in run.stdout.splitlines()] == [
        "pass",
        "incomplete",
        "fail",
    ]


def test_junit_shows_nothing_short_of_a_pass_as_green(lots):
    root = ElementTree.fromstring(pipecert("check", lots, "--format", "junit").stdout)
    assert [each.get("type") for each in root.iter("failure")] == ["fail", "incomplete"]
    assert len(list(root.iter("error"))) == 1


@pytest.mark.parametrize("name", ["incomplete", "failing", "pe4710"])
def test_the_brief_view_is_the_head_of_the_full_one(name):
    jobs = find_jobs([EXAMPLES / name / "submission.yaml"])
    brief, full = (next(run_jobs(jobs, [], style)).output for style in ("brief", "text"))
    assert full.startswith(f"{brief}\n\n")


def test_an_empty_folder_is_no_pass(tmp_path):
    assert pipecert("check", tmp_path).returncode == 2


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_sharing_the_work_changes_nothing(monkeypatch):
    jobs = find_jobs([PASSING, FAILING, INCOMPLETE] * 8)
    monkeypatch.setattr("compliance.batch._WORTH_SHARING_SECONDS", float("inf"))
    alone = list(run_jobs(jobs, [], "json"))
    monkeypatch.setattr("compliance.batch._WORTH_SHARING_SECONDS", 0)
    assert list(run_jobs(jobs, [], "json")) == alone


def test_a_finished_check_with_no_regression_imports_nothing_heavy(tmp_path):
    table = shutil.copytree(FAILING.parent, tmp_path / "failed") / "specimens.csv"
    table.write_text(table.read_text().replace("running", "stopped"))
    code = (
        "import sys, compliance.cli.main; [compliance.check(p) for p in sys.argv[1:]]; "
        "print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code, PASSING, table.with_name(FAILING.name)],
        capture_output=True,
        text=True,
        check=True,
    )
    assert not {"numpy", "scipy", "weasyprint", "pyhanko", "jinja2", "fastapi"} & set(
        loaded.stdout.split()
    )


@pytest.mark.parametrize(("path", "code"), [(FAILING, 1), (INCOMPLETE, 3)])
def test_certify_writes_nothing_short_of_a_pass(keys, tmp_path, path, code):
    assert (
        pipecert("certify", path, "--key", keys / "lab.p12", "--out", tmp_path / "c.pdf").returncode
        == code
    )
    assert not list(tmp_path.iterdir())


def test_verify_and_approve_exit_codes(keys, certificate, approved, tmp_path):
    lab, qa = ("--trust", keys / "lab.pem"), ("--trust", keys / "qa.pem")
    found = json.loads(
        pipecert("verify", approved, *lab, *qa, "--require-approval", "--format", "json").stdout
    )
    assert [found[key] for key in ("intact", "trusted", "approved", "replayed")] == [True] * 4
    assert pipecert("verify", certificate, *lab, "--require-approval").returncode == 3
    (tmp_path / "long.pdf").write_bytes(certificate.read_bytes() + b"x")
    assert pipecert("verify", tmp_path / "long.pdf", *lab).returncode == 1
    rest = "--key", keys / "qa.p12", "--out", tmp_path / "a.pdf"
    codes = [
        pipecert("approve", *first, *rest).returncode
        for first in ((tmp_path / "long.pdf", *lab), (certificate, *qa), (approved, *lab, *qa))
    ]
    assert (codes, (tmp_path / "a.pdf").exists()) == ([1, 3, 2], False)


def test_no_output_replaces_an_input_a_key_or_a_signature(keys, certificate, approved):
    before = {
        path: path.read_bytes() for path in (PASSING, keys / "lab.p12", certificate, approved)
    }
    for out in before:
        assert pipecert("report", PASSING, "--out", out).returncode == 2
    assert (
        pipecert("certify", PASSING, "--key", keys / "lab.p12", "--out", approved).returncode == 2
    )
    assert (
        pipecert(
            "approve",
            certificate,
            "--key",
            keys / "qa.p12",
            "--trust",
            keys / "lab.pem",
            "--out",
            certificate,
        ).returncode
        == 2
    )
    assert before == {path: path.read_bytes() for path in before}


def test_without_pango(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library')")
    env = {"PYTHONPATH": str(tmp_path)}
    assert pipecert("report", PASSING, "--out", tmp_path / "r.html", env=env).returncode == 0
    run = pipecert("report", PASSING, "--out", tmp_path / "r.pdf", env=env)
    assert (run.returncode, run.stdout, "apt-get install libpango" in run.stderr) == (2, "", True)


def test_read_shows_the_mapping_and_gives_json():
    arguments = "read", EXAMPLES / "tn16" / "specimens.txt", "--default", "status=slit"
    assert "Failure time (hours)  hours in h" in pipecert(*arguments).stdout
    first = json.loads(pipecert(*arguments, "--format", "json").stdout)["specimens"][0]
    assert [first[key] for key in ("temperature_c", "stress_psi", "hours", "status", "row")] == [
        80,
        600,
        30,
        "slit",
        3,
    ]


def test_plan_exits_0_with_its_steps():
    run = pipecert("plan", INCOMPLETE, "--format", "json")
    steps = json.loads(run.stdout)["claims"][0]["steps"]
    assert (run.returncode, [(s["action"], s["count"], s["hours"]) for s in steps]) == (
        0,
        [("continue", 5, 50), ("add", 1, 200)],
    )


def test_exported_rules_are_the_built_in_ones_and_can_be_confirmed(tmp_path):
    assert pipecert("rules", "export", tmp_path).returncode == 0
    assert pipecert("rules", "export", tmp_path).returncode == 2
    for id in ("tr3.set_size", "tr3.validation.specimen-count"):
        pipecert(
            "rules",
            "confirm",
            id,
            "--by",
            "QA",
            "--edition",
            "TR-3",
            "--clause",
            "4.10",
            "--out",
            tmp_path / "c.yaml",
        )
    text = pipecert("check", PASSING, "--rules", tmp_path).stdout
    assert ("NOT BUILT IN" in text, text.count("confirmed by QA"), "TR-3, 4.10" in text) == (
        False,
        2,
        True,
    )


def test_rules_show():
    assert "825 psi" in pipecert("rules", "show", "tr3.validation").stdout
    assert "Did you mean tr3.validation" in pipecert("rules", "show", "tr3.validaton").stderr
