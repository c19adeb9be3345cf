"""Ditto marks, a laboratory's own status words, and its units and code page."""

import pytest

import compliance
from compliance import InputError
from compliance.intake.documents.submission import submission_from
from compliance.model.document import SourceFile
from tests.build import VALIDATION, read, values
from tests.intake.queries.asking import HEAD, as_csv, both_formats, kinds


@both_formats
@pytest.mark.parametrize("mark", ['"', "〃", "Ditto", "do.", "同上", "-//-"])
def test_a_ditto_mark_is_the_value_above(write, mark):
    rows = [
        ["V1", 80, 825, 200, "NF", "L7"],
        ["Average", 70, 700, 200],
        ["V2", *[mark] * 5],
        ["V3", *[mark] * 5],
    ]
    table = read(write([[*HEAD, "Lot"], *rows]))
    assert [row[1:] for row in values(table)] == [(80, 825, 200, "stopped")] * 3
    assert [each.lot for each in table.specimens] == ["L7"] * 3


def test_a_ditto_mark_with_nothing_above_it_is_refused():
    with pytest.raises(InputError, match="cell B2"):
        read(as_csv([HEAD, ["V1", "〃", 825, 200, "NF"]]))


def with_statuses(*words):
    return [HEAD, *([f"V{n}", 80, 825, 200, word] for n, word in enumerate(words))]


@both_formats
@pytest.mark.parametrize(
    "statuses",
    [
        {"хрупкое": "slit", "✓": "running", "1": "ductile", "-": "stopped"},
        {"slit": "хрупкое", "running": ["✓", "trwa"], "ductile": "1", "stopped": "-"},
    ],
)
def test_statuses_maps_a_laboratorys_own_words(write, statuses):
    data = write(with_statuses("Хрупкое", "✓", 1, "-", "mixed"))
    found = [row[-1] for row in values(read(data, statuses=statuses))]
    assert (found, kinds(data, statuses=statuses)) == (
        ["slit", "running", "ductile", "stopped", "mixed"],
        [],
    )


def test_a_mapping_does_not_reach_a_word_that_is_in_doubt():
    with pytest.raises(InputError, match=r"'S\?' is not understood.*statuses"):
        read(as_csv(with_statuses("S?")), statuses={"S": "stopped"})


def test_a_mapping_against_the_plain_meaning_of_a_word_is_queried():
    assert kinds(as_csv(with_statuses("Brittle")), statuses={"brittle": "running"}) == ["status"]
    assert kinds(as_csv(with_statuses("Burst")), statuses={"burst": "ductile"}) == []


@pytest.mark.parametrize(
    ("statuses", "words"),
    [({"x": "brittel"}, "cannot be 'brittel'"), ({"slit": "x", "ductile": "X"}, "two statuses")],
)
def test_a_bad_mapping_is_an_input_error(statuses, words):
    document = {
        "material": {"name": "A"},
        "claims": [VALIDATION],
        "specimens": {"statuses": statuses},
    }
    with pytest.raises(InputError, match=words):
        compliance.check(document, specimens=[])


@pytest.mark.parametrize("unit", ["(kgf/cm²)", "kgf/cm2", "[kg/cm2]"])
def test_kilograms_force(unit):
    # 1 kgf/cm² is 14.2233 psi.
    assert values(read(f"temperature_c,Stress {unit},hours,status\n80,58,5,D\n"))[0][2] == 825.0


def test_missing_values_and_whole_floats_in_rows_from_a_data_frame():
    nan = float("nan")
    row = {"temperature_c": 80.0, "stress_psi": 825.0, "hours": 250.0, "status": "running"}
    rows = [{**row, "id": id, "lot": lot, "excluded": nan} for id, lot in ((1.0, 7.0), (2.0, nan))]
    document = {"material": {"name": "A"}, "claims": [VALIDATION]}
    result = compliance.check(
        document | {"exclusions": [{"specimens": [2.0], "reason": "Leak"}]}, specimens=rows
    )
    assert [(s.id, s.lot, s.excluded) for s in result.specimens] == [
        ("1", "7", None),
        ("2", None, "Leak"),
    ]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("示例聚乙烯", "gbk"), ("Größe Résine", "cp1252"), ("Composição", "cp1252")],
)
def test_a_submission_in_the_code_page_of_its_country(name, encoding):
    text = f"format: 1\nmaterial: {{name: {name}}}\nclaims: [{{check: tn16.matrix}}]\n"
    found = submission_from(SourceFile("s.yaml", text.encode(encoding)), {})
    assert (found.material.name, found.queries) == (name, ())
