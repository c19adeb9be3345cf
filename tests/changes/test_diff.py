import json

import pytest

from compliance.changes.records import compare_records
from tests.build import submission
from tests.command import EXAMPLES, pipecert

COLUMNS = "id,temperature_c,stress_psi,hours,status,excluded"
CLAIM = {"check": "tr3.validation", "hdb": "1600 psi", "temperature": "73 F"}
SLIT, RUNNING = ("A", 80, 825, 90, "slit", ""), ("A", 80, 825, 90, "running", "")
OTHER = ("B", 80, 825, 300, "ductile", "")


def compared(old, new, columns=COLUMNS, new_columns=None):
    return compare_records(
        submission([CLAIM], old, columns), submission([CLAIM], new, new_columns or columns)
    )


@pytest.mark.parametrize(
    ("was", "now", "kinds", "lost"),
    [
        (SLIT, SLIT, [], False),
        (SLIT, None, ["vanished"], True),
        (SLIT, ("A", 80, 825, 90, "ductile", ""), ["rewritten"], True),
        (SLIT, ("A", 80, 825, 290, "slit", ""), ["rewritten"], True),
        (SLIT, ("A", 80, 825, 290, "running", ""), ["rewritten"], True),
        (SLIT, ("A", 80, 826, 90, "slit", ""), ["rewritten"], True),
        (SLIT, ("A", 60, 825, 90, "slit", ""), ["rewritten"], True),
        (SLIT, ("A", 80, 825, 90, "slit", "cap leaked"), ["excluded"], False),
        (("A", 80, 825, 90, "failed", ""), SLIT, ["completed"], False),
        (RUNNING, ("A", 80, 825, 89.9, "running", ""), ["hours_fell"], True),
        (RUNNING, ("A", 80, 825, 50, "ductile", ""), ["hours_fell"], True),
        (RUNNING, ("A", 80, 825, 500, "ductile", ""), [], False),
        (RUNNING, ("A", 80, 825, 500, "stopped", ""), [], False),
    ],
)
def test_what_an_auditor_would_flag(was, now, kinds, lost):
    changes = compared([was, OTHER], [OTHER, now] if now else [OTHER])
    assert ([each.kind for each in changes.flags], changes.lost_or_rewritten) == (kinds, lost)


def test_specimens_without_ids_are_followed_through_a_sort():
    columns = "temperature_c,stress_psi,hours,status"
    old = [(80, 825, 90, "slit"), (80, 825, 100, "running"), (80, 825, 40, "running")]
    new = [(60, 900, 5, "running"), (80, 825, 140, "running"), (80, 825, 150, "ductile"), old[0]]
    changes = compared(old, new, columns)
    assert (changes.flags, changes.ran_on) == ((), ("#2",))
    assert [each.id for each in (*changes.new_specimens, *changes.new_failures)] == ["#1", "#3"]
    assert compared(old, new[:3], columns).lost_or_rewritten


def test_other_units_rewrite_nothing():
    columns = "id,temperature_f,stress_mpa,hours,status,excluded"
    assert compared([SLIT], [("A", 176, 5.69, 90, "slit", "")], new_columns=columns).flags == ()


def test_the_command_shows_the_claim_that_moved_and_exits_by_the_records(tmp_path):
    head = "id,temperature_c,stress_psi,hours,status\n"
    for name, hours, count in (("old", 100, 6), ("new", 250, 6), ("cut", 250, 5)):
        (tmp_path / name).mkdir()
        rows = "".join(f"V{n}\x1b,80,825,{hours + n},running\n" for n in range(count))
        (tmp_path / name / "s.csv").write_text(head + rows)
        document = {"format": 1, "material": {"name": "M"}, "specimens": "s.csv", "claims": [CLAIM]}
        (tmp_path / name / "submission.yaml").write_text(json.dumps(document))
    run = pipecert("diff", "old", "new", "--format", "json", cwd=tmp_path)
    (claim,) = json.loads(run.stdout)["claims"]
    assert (run.returncode, claim["old_outcome"], claim["new_outcome"]) == (0, "incomplete", "pass")
    run = pipecert("diff", "new/s.csv", "cut/s.csv", cwd=tmp_path)
    assert (run.returncode, "has vanished" in run.stdout, "\x1b" in run.stdout) == (1, True, False)
    assert pipecert("diff", EXAMPLES / "passing", tmp_path / "none.yaml").returncode == 2
