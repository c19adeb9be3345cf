"""A column that is not read is queried, unless it identifies things or repeats what was read."""

import pytest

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


@both_formats
@pytest.mark.parametrize(
    "column",
    [
        ("Anything", "", ""),
        ("Operator", "J. Smith", "NF"),
        ("Station no.", 4, "B-12"),
        ("Material", "PE100 black", "PE100 black"),
        ("Length (mm)", 350, 352),
        ("log t", 2.327, 3.097),
        ("Tage", 8.9, 52.1),
        ("1/T", 0.002832, 0.002832),
        ("target_stress_psi", 825, 825),
        ("Required hours", 200, 200),
        ("Appearance", "ductile", "no failure"),
        ("Sign", "=", ">"),
    ],
    ids=str,
)
def test_a_harmless_column(write, column):
    assert queries(write(with_column(*column))) == ()


@both_formats
@pytest.mark.parametrize(
    ("column", "specimens"),
    [
        (("Valid", "no", "no"), ("V1", "V2")),
        (("Valid", 1, 0), ("V1", "V2")),
        (("Sign", "<", ""), ("V1",)),
        (("Sign", ">", ">"), ("V1",)),
        (("Station", 4, "4 (leaking)"), ("V2",)),
        (("Bath", 1, "УТЕЧКА"), ("V2",)),
        (("Target stress (psi)", 825, "see note"), ("V2",)),
        (("Material", "Resin A", "Resin B"), ("V1", "V2")),
        (("Datum des Bruchs", "", "2026-11-10"), ("V2",)),
        (("Przestój (h)", 48, 48), ("V1", "V2")),
        (("Appearance", "brittle", ""), ("V1",)),
        (("Required hours", 212.5, 212.5), ("V1",)),
    ],
    ids=str,
)
def test_any_other_column_is_one_query(write, column, specimens):
    (query,) = queries(write(with_column(*column)))
    assert (query.specimens, repr(column[0]) in query.text) == (specimens, True)


def test_a_sign_in_a_column_with_no_heading():
    rows = [
        [*row[:3], sign, *row[3:]] for row, sign in zip([HEAD, *ROWS], ["", "<", ""], strict=True)
    ]
    assert kinds(as_csv(rows)) == kinds(as_xlsx(rows)) == ["column"]


def test_a_columns_id_changes_with_its_cells_but_not_with_more_of_the_same():
    def id(*cells):
        rows = [[f"V{n}", 80, 825, 200, "running", cell] for n, cell in enumerate(cells)]
        return queries(as_csv([[*HEAD, "Valid"], *rows]))[0].id

    assert id("yes", "yes") == id("yes", "yes", "yes") != id("yes", "no")
    assert id("yes", "no", "yes") != id("yes", "no", "no")


def test_a_default_does_not_hide_a_lower_stress_that_is_ignored():
    data = as_csv([HEAD, *ROWS])
    assert kinds(data, ignore=HEAD[2], defaults={"stress": "850 psi"}) == ["column"]
    assert kinds(data, ignore=HEAD[2], defaults={"stress": "825 psi"}) == []


def test_an_hour_meter_keeps_its_id():
    ids = {queries(as_csv(with_column("Hour meter", 35000, n)))[0].id for n in (36000, 37000)}
    assert len(ids) == 1


@both_formats
@pytest.mark.parametrize(
    ("column", "options", "count"),
    [
        (("Photo", "a.jpg", "b.jpg"), {"ignore": "Photo"}, 0),
        (("Mode", "ductile", ""), {"ignore": "Mode"}, 0),
        (("Mode", "brittle", ""), {"ignore": "Mode"}, 1),
        (("Finding", "", "brittle crack near the middle"), {"ignore": "Finding"}, 1),
        (("Sign", "<", ""), {"ignore": "Sign"}, 1),
        (("Medium", "chlorinated", "water"), {"ignore": "Medium"}, 1),
        (("Excluded", "no", "bath fault"), {"ignore": "Excluded"}, 1),
        (("Downtime (h)", 0, 48), {"ignore": "Downtime (h)"}, 1),
        (("Time (h)", 212.5, 1251), {"columns": {"hours": "Hours"}}, 0),
        (("Time (h)", 92, 1251), {"columns": {"hours": "Hours"}}, 1),
        (("Days", 9, 52), {"columns": {"hours": "Hours"}}, 0),
        (("Days", 30, 52), {"columns": {"hours": "Hours"}}, 1),
    ],
    ids=str,
)
def test_an_ignored_column_is_still_compared(write, column, options, count):
    assert kinds(write(with_column(*column)), **options) == ["column"] * count


@both_formats
@pytest.mark.parametrize(
    ("heading", "word"), [("Status", "slit"), ("Status", "Riss"), ("Wynik", "Pęknięcie")]
)
def test_a_default_does_not_hide_a_status_that_is_ignored(write, heading, word):
    data = write([[*HEAD[:4], heading], ["V1", 80, 825, 250, word]])
    assert kinds(data, ignore=heading, defaults={"status": "running"}) == ["column"]


@pytest.mark.parametrize(
    ("heading", "count"),
    [("Hours (h) (estimated)", 1), ("Time (h) [soll]", 1), ("Time (h) (actual)", 0)],
)
def test_unknown_words_in_a_heading_that_was_read(heading, count):
    assert kinds(as_csv([[*HEAD[:3], heading, "Status"], *ROWS])) == ["heading"] * count


@both_formats
@pytest.mark.parametrize(
    "positions",
    [
        ("0°", "90°", "180°", "270°"),
        (0, 90, 180, 270),
        ("12 o'clock", "3 o'clock", "6 o'clock", "9 o'clock"),
        ("e1", "e2", "e3", "e4"),
    ],
)
@pytest.mark.parametrize(("least", "expected"), [(0.216, []), (0.2, ["wall"])])
def test_readings_of_the_wall_are_held_against_the_one_that_is_used(
    write, positions, least, expected
):
    head = [
        "id",
        "Temp (°F)",
        "Pressure (psig)",
        "OD (in)",
        *positions,
        "Min wall (in)",
        "Hours",
        "Status",
    ]
    row = ["V1", 176, 165, 2.376, 0.229, 0.216, 0.224, 0.221, least, 212.5, "ductile"]
    assert kinds(write([head, row])) == expected
