from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest

import compliance
from compliance import InputError
from tests.build import VALIDATION
from tests.command import EXAMPLES, PASSPHRASE, run_python

SUBMISSION = {"material": {"name": "Synthetic <b>resin</b>", "pent": None}, "claims": [VALIDATION]}
ROWS = [
    {
        "id": f"V{n}",
        "temperature_c": 80.1,
        "stress_mpa": 5.725,
        "hours": 250.125,
        "status": "running",
    }
    for n in range(6)
]


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        iter(ROWS),
        pd.DataFrame(ROWS),
        pd.DataFrame(ROWS).set_index("id"),
        pd.DataFrame(ROWS).astype({"stress_mpa": np.float32}).assign(excluded=np.nan, lot=pd.NA),
        pd.DataFrame(ROWS).assign(hours=timedelta(hours=250.125), started=datetime(2026, 3, 2)),
    ],
)
def test_rows_and_frames_read_alike(rows):
    result = compliance.check(SUBMISSION, specimens=rows)
    assert (result.outcome, result.warnings) == ("pass", ())
    assert {(s.id[0], s.stress_mpa, s.hours) for s in result.specimens} == {("V", 5.725, 250.125)}


def test_a_key_that_only_a_later_row_has_is_not_lost():
    rows = [*ROWS[:5], {**ROWS[5], "excluded": "cap leak"}]
    assert compliance.check(SUBMISSION, specimens=rows).outcome == "incomplete"


def test_the_mapping_may_say_how_to_read_the_rows_or_name_a_file():
    frame = pd.DataFrame(ROWS).drop(columns="status").rename(columns={"hours": "Clock (h)"})
    options = {"columns": {"hours": "Clock (h)"}, "defaults": {"status": "stopped"}}
    assert compliance.check({**SUBMISSION, "specimens": options}, specimens=frame).outcome == "pass"
    named = {**SUBMISSION, "specimens": EXAMPLES / "failing" / "specimens.csv"}
    assert compliance.check(named).outcome == "fail"


@pytest.mark.parametrize(
    ("submission", "rows", "words"),
    [
        (SUBMISSION, [*ROWS, {**ROWS[0], "id": "X", "hours": np.nan}], "row 8.*hours"),
        (SUBMISSION, {"hours": [1]}, "neither a list of dicts"),
        ({**SUBMISSION, "specimens": "a.csv"}, ROWS, "both as rows and as a file"),
        (EXAMPLES / "passing" / "submission.yaml", ROWS, "beside a file"),
        ({**SUBMISSION, "claims": [{**VALIDATION, "hdb": 1600}]}, ROWS, "no unit"),
    ],
)
def test_bad_input(submission, rows, words):
    with pytest.raises(InputError, match=words):
        compliance.check(submission, specimens=rows)


def test_survey_plan_and_forecast_take_rows_too():
    assert compliance.survey(specimens=ROWS).claims[-1]["hdb"] == "1600 psi"
    assert [s.count for s in compliance.plan(SUBMISSION, specimens=ROWS[:4]).schedule.steps] == [2]
    assert compliance.forecast(SUBMISSION, specimens=ROWS).chance == 1


def test_a_certificate_made_from_a_frame_replays(tmp_path, keys):
    signing = {"key": keys / "lab.p12", "passphrase": PASSPHRASE}
    compliance.certify(SUBMISSION, tmp_path / "c.pdf", specimens=pd.DataFrame(ROWS), **signing)
    found = compliance.verify(tmp_path / "c.pdf", keys / "lab.pem")
    assert (found.outcome, len(found.result.specimens)) == ("pass", 6)


def test_results_show_themselves_in_a_notebook_as_text():
    html = compliance.check(SUBMISSION, specimens=ROWS[:5])._repr_html_()
    assert all(part in html for part in ("INCOMPLETE", "5 of 6", "&lt;b&gt;resin"))
    assert "<pre" in compliance.survey(specimens=ROWS)._repr_html_()
    assert "on track" in compliance.forecast(SUBMISSION, specimens=ROWS)._repr_html_()


def test_life_is_there_after_a_plain_import():
    assert run_python("import compliance; print(compliance.life.rpm.__name__)") == "rpm\n"


def test_rows_alone_can_be_surveyed_but_are_no_submission():
    assert compliance.survey(ROWS) == compliance.survey(specimens=ROWS)
    with pytest.raises(compliance.InputError, match="a list is no submission"):
        compliance.check(ROWS)
