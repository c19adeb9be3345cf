import json

import pytest

import compliance
from compliance import InputError
from tests.build import as_csv, read

GOOD = """\
format: 1
material: {name: "Résine 4.10"}
specimens: specimens.csv
claims:
  - {check: tr3.validation, hdb: 1600 psi, temperature: 73 °F}
"""


@pytest.fixture
def check(tmp_path):
    (tmp_path / "specimens.csv").write_text(as_csv([(80, 825, 200, "running")] * 3))
    (tmp_path / "more").mkdir()
    (tmp_path / "more" / "late.csv").write_text(as_csv([(80, 825, 210, "running")] * 3))

    def run(data):
        (tmp_path / "submission.yaml").write_bytes(data.encode() if isinstance(data, str) else data)
        return compliance.check(tmp_path / "submission.yaml")

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_as_windows_editors_save_it(check, encoding):
    text = GOOD.replace("specimens.csv", "[specimens.csv, more\\late.csv]").replace("\n", "\r\n")
    result = check(text.encode(encoding))
    assert (result.outcome, result.material.name) == ("pass", "Résine 4.10")
    assert bool(result.warnings) == (encoding == "cp1252")
    assert [file.name for file in result.files] == [
        "submission.yaml",
        "specimens.csv",
        "more/late.csv",
    ]


def test_json_with_tabs_and_escapes(check):
    document = {
        "format": 1,
        "material": {"name": "\U0001d4ab"},
        "claims": [{"check": "tn16.matrix"}],
    }
    assert check(json.dumps(document, indent="\t")).material.name == "\U0001d4ab"


def test_an_absolute_path_stays_out_of_the_result(check, tmp_path):
    assert (
        str(tmp_path)
        not in check(GOOD.replace("specimens.csv", str(tmp_path / "specimens.csv"))).to_json()
    )


def test_the_checklists_particulars_are_kept_as_written(check):
    more = "laboratory: {name: L, test_start: 2025-01-06}\nlisting: {owner: 0123}\n"
    result = check(GOOD.replace("name:", "process: Molding, cell_class: pe 445574c, name:") + more)
    assert (result.laboratory.test_start, result.listing.owner) == ("2025-01-06", "0123")
    assert (result.material.process, result.material.cell_class) == ("moulding", "PE445574C")


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (GOOD + "format: 1\n", "line 6.*repeated"),
        (GOOD.replace("specimens:", "specimen:"), "line 3.*Did you mean specimens"),
        (GOOD.replace("name:", "pent: 500, name:"), "line 2.*no unit"),
        (GOOD.replace("name:", "cell_class: PE4710, name:"), "line 2.*six digits"),
        (GOOD.replace("format: 1", "format: 2"), "line 1.*format"),
        (GOOD.replace("specimens.csv", "absent.csv"), "line 3.*absent.csv"),
        (
            GOOD.replace("specimens.csv", "[specimens.csv, ./specimens.csv]"),
            "line 3.*already listed",
        ),
        (GOOD.replace("specimens.csv", "{file: specimens.csv, columns: {hour_s: A}}"), "line 3"),
        (GOOD.replace("1600 psi", "[1600 psi]"), "line 5.*one value"),
        (GOOD.replace("  - {", "\t- {"), "line 5.*spaces"),
        (GOOD.partition("claims")[0] + "claims: []", "line 4.*claims is empty"),
        (GOOD + "---\n" + GOOD, "line 7.*second document"),
        (GOOD + "x: !!python/name:os.getcwd ''", "line 6.*tag"),
        (GOOD + "x: &x [*x]", "line 6.*alias"),
        (GOOD + "x: " + "[" * 5000, "line 6.*(deeper|depth)"),
        (GOOD + "x: " + "[" * 70 + "]" * 70, "line 6.*deeper"),
        (BOMB, "aliases"),
        (GOOD + "#" * 1_000_000, "1 MB"),
        ("", "is empty"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_bad_submission_is_refused_with_its_line(check, text, words):
    with pytest.raises(InputError, match=f"submission.yaml.*{words}"):
        check(text)


def test_too_many_specimens():
    with pytest.raises(InputError, match="100,000 specimens"):
        read(as_csv([(80, 825, 200, "running")] * 100_001))


def test_too_large_a_file(check, tmp_path):
    with (tmp_path / "specimens.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="50 MB"):
        check(GOOD)
