import compliance
from tests.build import as_csv
from tests.command import EXAMPLES, pipecert


def test_the_highest_ratings_and_the_nearest_miss():
    survey = compliance.survey(EXAMPLES / "pe4710" / "specimens.csv")
    assert {
        "check": "d2837.hdb",
        "hdb": "1600 psi",
        "temperature": "23 °C",
        "scope": "validated",
    } in survey.claims
    assert {
        "check": "d2837.hdb",
        "hdb": "1000 psi",
        "temperature": "60 °C",
        "scope": "validated",
    } in survey.claims
    assert {"check": "tr3.substantiation", "method": "standard"} in survey.claims
    misses = [
        r.nearest_miss.inputs["hdb"]
        for r in survey.ratings
        if r.supported and r.supported.check == "d2837.hdb"
    ]
    assert sorted(misses) == ["1250 psi", "2000 psi"]


def test_mrs_and_extrapolation():
    claims = compliance.survey(EXAMPLES / "pe100" / "specimens.csv").claims
    assert {"check": "iso9080.mrs", "mrs": "11.2 MPa"} in claims
    assert {
        "check": "iso9080.extrapolation",
        "temperature": "20 °C",
        "life": "100 years",
        "edition": "2012",
    } in claims


def test_a_near_miss_is_the_rating_that_was_aimed_at(tmp_path):
    (tmp_path / "five.csv").write_text(as_csv([(80, 645, 250, "running")] * 5))
    survey = compliance.survey(tmp_path / "five.csv")
    rating = next(r for r in survey.ratings if r.nearest_miss.check == "tr3.validation")
    assert (rating.supported, rating.nearest_miss.inputs["hdb"]) == (None, "1250 psi")


def test_the_written_submission_passes(tmp_path):
    out = tmp_path / "claims" / "submission.yaml"
    source = EXAMPLES / "pe4710" / "specimens.csv"
    assert pipecert("survey", source, "--out", out).returncode == 0
    assert compliance.check(out).outcome == "pass"
    assert pipecert("survey", source, "--out", out).returncode == 2
