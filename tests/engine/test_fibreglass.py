"""ASTM D2992 on scattered data. Its rule examples hold the limits."""

import csv
import random

import numpy as np
import pytest
from scipy import stats

import compliance
from compliance.model.errors import InputError
from tests.command import EXAMPLES, pipecert

EXAMPLE = EXAMPLES / "fibreglass"
CYCLIC = {"check": "d2992.hdb", "hdb": "6300 psi", "temperature": "23 C", "procedure": "cyclic"}


def on_the_axis(times, stresses, life):
    """The reduced major axis is the first principal component of the standardised logarithms."""
    logs = np.log10([times, stresses])
    direction = np.linalg.eigh(np.corrcoef(logs))[1][:, -1] * logs.std(1)
    return 10 ** (logs[1].mean() + direction[1] / direction[0] * (np.log10(life) - logs[0].mean()))


def cyclic_rows(seed=3):
    draw = random.Random(seed)
    return [
        {"id": f"C{n}", "temperature_c": round(draw.gauss(23, 0.3), 1), "status": "failed"}
        | {"cycles": round(aim), "stress_psi": round(30_000 * aim**-0.075 * draw.gauss(1, 0.03))}
        for n, aim in enumerate(np.geomspace(1500, 2.2e7, 19))
    ]


def submission(claim, **more):
    return {"material": {"name": "Synthetic"}, "claims": [claim], **more}


def test_the_static_example_agrees_with_an_independent_fit():
    with (EXAMPLE / "specimens.csv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file) if r["status"] == "failed" and not r["excluded"]]
    psig, od, wall, hours = (
        np.array([float(row[key]) for row in rows])
        for key in ("pressure_psig", "od_in", "wall_in", "hours")
    )
    stress = psig * (od - wall) / (2 * wall)
    result = compliance.check(EXAMPLE / "submission.yaml")
    values = result.claims[0].values
    assert (result.outcome, result.warnings, values["hdb_psi"]) == ("pass", (), 12_500)
    assert values["lths_psi"] == pytest.approx(on_the_axis(hours, stress, 438_000))
    assert values["correlation"] == pytest.approx(-stats.pearsonr(np.log(hours), np.log(stress))[0])


def test_a_cyclic_line_is_read_at_657_million_cycles_and_is_not_the_least_squares_one():
    rows = cyclic_rows()
    cycles, stress = ([row[key] for row in rows] for key in ("cycles", "stress_psi"))
    found = compliance.check(submission(CYCLIC), specimens=rows).claims[0].values["lths_psi"]
    assert found == pytest.approx(on_the_axis(cycles, stress, 657e6))
    line = stats.linregress(np.log10(stress), np.log10(cycles))
    assert found != pytest.approx(10 ** ((np.log10(657e6) - line.intercept) / line.slope), rel=1e-3)


def test_a_short_line_says_what_to_test_and_has_no_forecast():
    result = compliance.plan(submission(CYCLIC), specimens=cyclic_rows()[:-1])
    remedies = [each.remedy for each in result.claims[0].findings if each.missed]
    assert (result.outcome, result.schedule, result.outlook) == ("incomplete", None, None)
    assert any("The line needs 1 more over 15 million cycles" in each for each in remedies)


def test_it_cannot_share_a_submission_with_polyethylene():
    with pytest.raises(InputError, match="is for polyethylene"):
        compliance.check(submission(CYCLIC, goal="PE4710"), specimens=cyclic_rows())


def test_a_new_submission_starts_out_incomplete(tmp_path):
    assert pipecert("init", tmp_path, "--check", "d2992.hdb").returncode == 0
    assert compliance.check(tmp_path / "submission.yaml").outcome == "incomplete"


def test_a_cyclic_certificate_replays(tmp_path):
    public = compliance.keygen("Example Laboratory", key := tmp_path / "k.p12", passphrase="x" * 12)
    out = tmp_path / "certificate.pdf"
    compliance.certify(
        submission(CYCLIC), out, specimens=cyclic_rows(), key=key, passphrase="x" * 12
    )
    assert compliance.verify(out, public).outcome == "pass"
