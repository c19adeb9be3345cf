"""Titles, keys, notes and remarks are queried unless they are known to be harmless."""

import pytest

from tests.build import read
from tests.intake.queries.asking import (
    HEAD,
    ROWS,
    as_csv,
    as_xlsx,
    both_formats,
    kinds,
    queries,
    with_column,
)

HARMLESS = [
    ["Sustained pressure results"],
    ["Hydrostatic test report No. 2026-114"],
    ["Example Resins Ltd"],
    ["Northern Pipe Laboratories - ASTM D1598 stress rupture data"],
    ["PE100 black, 32 x 3 mm, SDR 11, ISO 1167-1"],
    ["Validation of the 1600 psi HDB at 73 °F per PPI TR-3"],
    ["Bath 2 at 176 °F / 825 psi"],
    ["Client:", "Example Resins", "Report no.", "R-17"],
    ["Operator: J. Smith"],
    ["Date", "2026-03-02"],
    ["Material", "PE4710 black"],
    ["Medium:", "water"],
    ["Temperature (°C)", 80],
    ["1000 h test"],
    ["Temp 80"],
    ["Ductile (D), Brittle (B)"],
    ["Exported by RigSoft v2.1"],
    ["Page 1 of 1"],
    ["Key: D = ductile, B = brittle, NF = no failure"],
    ["Note: > means still on test"],
    ["Prüfbericht Zeitstand-Innendruckversuch nach DIN EN ISO 1167"],
    ["Rapport d'essai de pression hydrostatique"],
    ["示例管业有限公司静液压试验报告"],
    ["委托单位", "示例管业"],
]
DOUBTFUL = [
    (["Chlorinated water tests - 4 ppm Cl2"], "medium"),
    (["Medium:", "NaOCl solution"], "medium"),
    (["Essais en eau chlorée"], "medium"),
    (["次氯酸钠溶液试验"], "medium"),
    (["Próba w roztworze podchlorynu"], "title"),
    (["Испытания недействительны"], "title"),
    (["All times include 48 h of conditioning"], "title"),
    (["Times in minutes"], "title"),
    (["Hours x1000"], "title"),
    (["DRAFT - DO NOT USE"], "title"),
    (["Preliminary results"], "title"),
    (["Brittle failures"], "title"),
    (["Stress (psi)", 500], "title"),
    (["Results at 60 °C"], "title"),
    (["Temp 60"], "title"),
    (["Station: KAPUTT"], "title"),
    (["Standard: ASTM F2263"], "medium"),
    (["V2 failed"], "title"),
    (["Client: none of these count"], "title"),
    (["Operator: Smith (V2 leaked)"], "title"),
    (["* = estimated"], "title"),
]


@both_formats
@pytest.mark.parametrize("title", HARMLESS, ids=str)
def test_an_ordinary_title_raises_no_query(write, title):
    assert queries(write([title, HEAD, *ROWS])) == ()


@both_formats
@pytest.mark.parametrize(("title", "kind"), DOUBTFUL, ids=str)
def test_any_other_title_raises_one(write, title, kind):
    assert kinds(write([title, HEAD, *ROWS])) == [kind]


def test_a_block_of_titles_is_one_query_that_quotes_each_doubtful_row():
    titles = [["Sprawozdanie z badań"], ["Test report"], ["Woda zimna"]]
    (query,) = queries(as_csv([*titles, HEAD, *ROWS]))
    assert "'Sprawozdanie z badań'; 'Woda zimna'" in query.text


def test_a_title_about_chlorine_is_harmless_over_chlorinated_specimens():
    data = as_csv([["Chlorinated water tests - 4 ppm Cl2 - pH 6.8"], HEAD, *ROWS])
    assert kinds(data, defaults={"medium": "chlorinated"}) == []


@both_formats
@pytest.mark.parametrize(
    "key",
    [["D = defect, R = running"], ["D", "discarded"], ["Legende: D: Dichtung"], ["D = brittle"]],
)
def test_a_key_that_gives_a_status_letter_another_meaning(write, key):
    assert kinds(write([key, HEAD, ["V1", 80, 825, 200, "D"]])) == ["key"]


def test_a_key_in_the_heading():
    rows = [[*HEAD[:4], "Status (D = brittle)"], ["V1", 80, 825, 200, "D"]]
    assert kinds(as_csv(rows)) == ["key"]


@pytest.mark.parametrize("status", ["running*", "running ✗", "<ductile"])
def test_a_sign_beside_a_status(status):
    assert kinds(as_csv([HEAD, ["V1", 80, 825, 200, status]])) == ["remark"]


@pytest.mark.parametrize(("name", "count"), [("squeezed", 0), ("invalid", 1), ("chlorine loop", 1)])
def test_the_name_of_a_series(name, count):
    assert kinds(as_csv(with_column("Series", name, name))) == ["remark"] * count


def test_a_key_agrees_once_its_letter_is_mapped():
    data = as_csv([["B = ballooning"], HEAD, ["V1", 80, 825, 200, "B"]])
    assert (kinds(data), kinds(data, statuses={"B": "ductile"})) == (["key"], [])


@both_formats
@pytest.mark.parametrize(
    ("note", "specimens"),
    [
        ("Note: V2 was restarted", ("V2",)),
        ("* het bad is twee dagen uitgevallen", ("V1", "V2")),
        ("Tested by: nobody checked the bath", ("V1", "V2")),
    ],
)
def test_a_note_below_the_table(write, note, specimens):
    (query,) = queries(write([HEAD, *ROWS, [note]]))
    assert (query.specimens, note in query.text) == (specimens, True)


@both_formats
def test_sign_offs_averages_and_plain_sections_raise_none(write):
    rows = [
        HEAD,
        ["Ductile failures"],
        ROWS[0],
        ["Log average", "", "", 212.5],
        ["Still on test"],
        ROWS[1],
    ]
    assert queries(write([*rows, ["Checked by", "A. Lee"], ["Date", "2026-03-02"]])) == ()


@both_formats
def test_a_section_title_is_held_against_its_own_rows(write):
    assert kinds(write([HEAD, ROWS[0], ["Ductile failures"], ROWS[1]])) == ["note"]


@both_formats
@pytest.mark.parametrize(
    ("remark", "count"),
    [
        *(
            (each, 0)
            for each in ("OK", "-", "n/a", "Still on test", "no failure at 1251 h", "läuft")
        ),
        *(
            (each, 1)
            for each in (
                "no",
                "x",
                "A",
                "pipe",
                "*",
                "?",
                "OK?",
                "48",
                "still running at 900 h",
                "failed",
            )
        ),
        *((each, 1) for each in ("wyciek przy zaślepce", "течь", "漏れ", "누수", "تسرب", "✗")),
    ],
)
def test_a_remark_on_a_running_specimen(write, remark, count):
    assert kinds(write(with_column("Remarks", "", remark))) == ["remark"] * count


def test_one_remark_on_many_rows_is_one_query_even_if_its_column_is_ignored():
    data = as_csv(with_column("Notes", "Bath down 48 h", "bath down  48 h"))
    assert [each.specimens for each in queries(data, ignore="Notes")] == [("V1", "V2")]


def test_hundreds_of_remarks_are_not_hundreds_of_queries_and_none_is_lost():
    rows = [[f"V{n}", 80, 825, 200, "running", f"photo {n}"] for n in range(300)]
    found = queries(as_csv([[*HEAD, "Notes"], *rows]))
    assert (len(found), sum(len(each.specimens) for each in found)) == (101, 300)


@pytest.mark.parametrize(
    ("id", "count"),
    [("V1*", 1), ("V1 (void)", 1), ("V1 restarted", 1), ("V1 (B)", 0), ("Pipe 1", 0)],
)
def test_a_remark_in_an_id(id, count):
    assert kinds(as_csv([HEAD, [id, *ROWS[0][1:]]])) == ["remark"] * count


@pytest.mark.parametrize(
    ("entry", "is_excluded", "expected"),
    [
        ("valid", False, []),
        ("No - retained", False, []),
        ("No - but it leaked", False, ["remark"]),
        *(
            (each, True, ["exclusion"])
            for each in ("gültig", "valid test", "OK to use", "no leak", "zaliczona")
        ),
        *(
            (each, True, [])
            for each in ("outlier", "end cap leak", "not valid", "yes", "Bath ran dry")
        ),
    ],
)
def test_a_word_that_may_be_no_reason_does_not_exclude_in_silence(entry, is_excluded, expected):
    data = as_csv(with_column("Excluded", entry, ""))
    assert (bool(read(data).specimens[0].excluded), kinds(data)) == (is_excluded, expected)


def test_a_cause_without_an_exclusion():
    assert kinds(as_csv(with_column("Cause", "test", ""))) == ["cause"]
    assert kinds(as_csv(with_column("Cause", "pipe", ""))) == []
    assert read(as_csv([[*HEAD, "Excluded", "Cause"], [*ROWS[0], "Leak", "Test."]])).warnings == []


def test_a_sheet_that_is_not_read_is_queried_only_if_it_may_say_something():
    cover = [["Sustained pressure test report"], ["Client: Example Resins"]]
    assert kinds(as_xlsx([HEAD, *ROWS], Cover=cover, Lists=[["ductile"], ["slit"]])) == []
    (query,) = queries(as_xlsx([HEAD, *ROWS], Notes=[["V2 lost pressure on Sunday"]]))
    assert ("sheet Notes" in query.text, query.specimens) == (True, ("V2",))


@pytest.mark.parametrize(("name", "count"), [("Bath 2", 0), ("Tabelle2", 0), ("Nieważne", 1)])
def test_the_name_of_one_sheet_among_several(name, count):
    assert len(queries(as_xlsx([HEAD, ROWS[0]], **{name: [HEAD, ROWS[1]]}))) == count
