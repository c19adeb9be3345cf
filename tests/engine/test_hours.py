from datetime import date, timedelta

import pytest

from compliance import InputError
from tests.build import VALIDATION, as_csv, judge
from tests.command import pipecert

STARTED = "temperature_c,stress_psi,hours,status,started,excluded"


def ran(hours, started="", excluded="", **dates):
    rows = [(80, 825, hours, "running", started, excluded)] * 6
    return judge(VALIDATION, rows, STARTED, laboratory={"name": "Lab", **dates})


def test_sixty_years_is_the_most():
    assert ran(60 * 8760).outcome == "pass"
    with pytest.raises(InputError, match="row 2: .*525,601 hours.*over 60 years"):
        ran(60 * 8760 + 1)
    assert ran(60 * 8760 + 1, excluded="timer fault").outcome == "incomplete"


@pytest.mark.parametrize(
    ("started", "start"), [("", "2026-03-02"), ("2026-03-02", "2025-01-01"), ("", "2 March 2026")]
)
def test_hours_fit_between_the_start_and_the_end_of_testing(started, start):
    # Twelve days are 288 h; with 1 % and a day, 314.88 h.
    dates = {"test_start": start, "test_end": "2026-03-14"}
    assert ran(314.88, started, **dates).outcome == "pass"
    with pytest.raises(InputError, match="314.9 hours, but 288 h lie"):
        ran(314.9, started, **dates)


def test_a_date_that_cannot_be_read_checks_nothing_and_says_so():
    result = ran(900, test_start="2026-03-02", test_end="spring")
    assert result.outcome == "pass"
    assert "no hours were checked against test_end" in result.warnings[0]


def test_hours_that_end_in_the_future_are_told_and_not_certified(tmp_path, keys):
    rows = [(80, 825, 250 + i, "running", date.today() - timedelta(days=3), "") for i in range(6)]
    (tmp_path / "s.csv").write_text(as_csv(rows, STARTED))
    (tmp_path / "s.yaml").write_text(
        f"format: 1\nmaterial: {{name: Synthetic}}\nspecimens: s.csv\nclaims: [{VALIDATION}]"
    )
    checked = pipecert("check", "s.yaml", "--format", "json", cwd=tmp_path)
    assert (checked.returncode, "future" in checked.stderr) == (0, True)
    assert "future" not in checked.stdout
    run = pipecert("certify", "s.yaml", "--key", keys / "lab.p12", "--out", "c.pdf", cwd=tmp_path)
    assert (run.returncode, "future" in run.stderr) == (2, True)
    assert not (tmp_path / "c.pdf").exists()
