"""Two statements of a specimen's time must agree."""

from datetime import datetime, timedelta

import pytest

from compliance import InputError
from compliance.intake.documents.specimen_file import unclaimed
from tests.build import read
from tests.intake.queries.asking import HEAD, Formula, as_csv, as_xlsx, both_formats, hours, kinds

START = datetime(2026, 3, 16, 8)


def table(headings, *rows):
    return [[*HEAD[:3], *headings], *([f"V{n}", 80, 825, *row] for n, row in enumerate(rows, 1))]


def after(hours):
    return START + timedelta(hours=hours)


@both_formats
@pytest.mark.parametrize(
    ("heading", "status", "expected"),
    [
        ("Date failed", "On test", ["end"]),
        ("Failure date", "no failure", ["end"]),
        ("End", "running", ["end"]),
        ("End", "stopped", []),
        ("Date failed", "ductile", []),
    ],
)
def test_an_end_on_a_row_that_has_not_failed(write, heading, status, expected):
    assert (
        kinds(write(table(["Start", heading, "Hours", "Status"], [START, after(208), 208, status])))
        == expected
    )
    assert kinds(write(table([heading, "Hours", "Status"], [after(208), 208, status]))) == expected


@pytest.mark.parametrize(
    ("status", "expected"), [("brittle", ["clock"]), ("stopped", ["clock"]), ("running", [])]
)
@pytest.mark.parametrize("formula", ["=(NOW()-D2)*24", "=(TODAY()-D2)*24", "=(Clock!A1-D2)*24"])
def test_hours_that_go_on_counting(formula, status, expected):
    rows = table(["Start", "Hours", "Status"], [START, Formula(formula, 1032.4), status])
    assert kinds(as_xlsx(rows, Clock=[[Formula("=NOW()", 46140)]])) == expected


@pytest.mark.parametrize(
    ("stored", "expected"), [(190, []), (208, ["hours", "clock"]), (180, ["hours", "clock"])]
)
def test_a_stored_formula_is_held_against_its_dates(stored, expected):
    formula = Formula('=(IF(E2="",NOW(),E2)-D2)*24', stored)
    rows = table(["Start", "End", "Hours", "Status"], [START, after(190), formula, "slit"])
    assert kinds(as_xlsx(rows)) == expected


@both_formats
def test_typed_hours_beyond_the_times_of_day(write):
    rows = table(["Start", "End", "Hours", "Status"], [START, after(190), 205, "stopped"])
    assert kinds(write(rows)) == ["hours"]


def test_two_readings_of_the_same_specimens_in_two_files():
    weeks = (table(["Start", "Hours", "Status"], [START, h, "running"]) for h in (168, 336))
    tables = [read(as_csv([row[1:] for row in rows]), f"{n}.csv") for n, rows in enumerate(weeks)]
    assert [each.specimens for each in unclaimed(tables).queries] == [("#1", "#2")]


def test_a_failure_with_the_hours_of_those_still_running_as_in_an_export():
    rows = [START, 1032.4, "running"], [START, 1032.4, "brittle"]
    assert kinds(as_csv(table(["Start", "Hours", "Status"], *rows))) == ["clock"]


@both_formats
@pytest.mark.parametrize(
    ("start", "second", "expected"),
    [
        (START, 336.5, []),
        (START, 340, ["running"]),
        ("2026-03-16", 340, []),
        ("2026-03-16", 504, ["running"]),
    ],
)
def test_running_specimens_that_started_together(write, start, second, expected):
    rows = [start, 336, "running"], [start, second, "running"], [start, 100, "stopped"]
    assert kinds(write(table(["Start", "Hours", "Status"], *rows))) == expected


@pytest.mark.parametrize(
    ("write", "times", "expected"),
    [
        (as_xlsx, [timedelta(hours=212), timedelta(hours=230), 8.85], ["duration"]),
        (as_xlsx, [212, 230, timedelta(days=150)], ["duration"]),
        (as_csv, ["212:30", "230:00", 8.85], ["duration"]),
        (as_csv, [212, 230, "165:30"], []),
    ],
)
def test_bare_numbers_and_durations_in_one_column(write, times, expected):
    assert kinds(write(table(["Hours", "Status"], *([each, "D"] for each in times)))) == expected


@both_formats
@pytest.mark.parametrize(
    ("heading", "downtime"),
    [("downtime_h", 48), ("Down time (days)", 2), ("Stillstandszeit [h]", "48:00")],
)
def test_downtime_is_taken_off_the_dates(write, heading, downtime):
    rows = ([START, after(219), each, "D"] for each in (downtime, 0, ""))
    data = write(table(["Start", "End", heading, "Status"], *rows))
    assert (hours(data), kinds(data)) == ([171, 219, 219], [])


@pytest.mark.parametrize(
    ("given", "end", "expected"),
    [(171, after(219), []), (219, after(219), ["hours"]), (219, "", ["downtime"])],
)
def test_hours_that_are_given_win_over_downtime(given, end, expected):
    data = as_csv(
        table(["Start", "End", "downtime_h", "Hours", "Status"], [START, end, 48, given, "D"])
    )
    assert (hours(data), kinds(data)) == ([given], expected)


@pytest.mark.parametrize(
    ("heading", "downtime", "words"),
    [
        ("downtime_h", 219, "not less than"),
        ("downtime_h", -1, "cannot be"),
        ("Downtime", 2, "no unit"),
    ],
)
def test_a_downtime_that_cannot_be_used_is_refused(heading, downtime, words):
    with pytest.raises(InputError, match=f"F2.*{words}"):
        hours(
            as_csv(table(["Start", "End", heading, "Status"], [START, after(219), downtime, "D"]))
        )


def dated(*periods):
    return table(["Start", "End", "Status"], *([*each, "D"] for each in periods))


@both_formats
@pytest.mark.parametrize(
    ("start", "end", "order", "expected"),
    [
        ("26.03.02 8:00", "26.03.08 14:00", "ymd", 150),
        ("26/03/02 8:00", "26/03/08 14:00", "ymd", 150),
        ("02.03.2026 8:00", "08.03.2026 14:00", "dmy", 150),
    ],
)
def test_dates_that_could_be_in_another_order(write, start, end, order, expected):
    data = write(dated((start, end)))
    assert kinds(data) == ["dates"]
    assert (hours(data, dates=order), kinds(data, dates=order)) == ([expected], [])


@pytest.mark.parametrize("mark", "./-")
def test_a_year_of_one_digit_asks_for_the_order(mark):
    data = as_csv(dated(("26.3.2 8:00".replace(".", mark), "26.3.8 14:00".replace(".", mark))))
    with pytest.raises(InputError, match="year could.*ymd"):
        hours(data)
    assert hours(data, dates="ymd") == [150]


@pytest.mark.parametrize(
    "period",
    [
        ("16.03.2026 8:00", "22.03.2026 14:00"),
        ("3/16/26 8:00", "3/22/26 14:00"),
        (datetime(2026, 3, 2, 8), datetime(2026, 3, 8, 14)),
    ],
)
def test_dates_that_have_one_order(period):
    assert (hours(as_xlsx(dated(period))), kinds(as_xlsx(dated(period)))) == ([150], [])


@both_formats
def test_dates_of_which_a_spreadsheet_converted_only_some(write):
    data = write(dated((datetime(2026, 2, 3, 8), "13/03/2026 09:00")))
    assert kinds(data) == kinds(data, dates="dmy") == ["dates"]


def test_dates_that_a_spreadsheet_swapped_throughout():
    data = as_xlsx(dated(*((datetime(2026, 2, 3, 8), datetime(2026, m, 3, 9)) for m in (8, 9))))
    assert (kinds(data), kinds(data, dates="mdy")) == (["dates"], [])


@both_formats
@pytest.mark.parametrize(
    "headings",
    [
        ["Date On", "Time On", "Date Off", "Time Off"],
        ["Date in", "Time in", "Date out", "Time out"],
        ["Start date", "Time", "End date", "Time"],
        ["Beginn", "Uhrzeit", "Ende", "Uhrzeit"],
    ],
)
def test_a_date_beside_its_time_of_day(write, headings):
    data = write(
        table([*headings, "Status"], ["2026-03-16", "16:00", "2026-03-25", "8:30 AM", "D"])
    )
    assert (hours(data), kinds(data)) == ([208.5], [])


@both_formats
@pytest.mark.parametrize(
    ("headings", "rows", "expected"),
    [
        (["Days", "Hours"], [[9, 10], [0, 20.5], [365, 0], ["", 3]], [226, 20.5, 8760, 3]),
        (["Tage", "Stunden"], [[9, 10]], [226]),
        (["Days", "Hours", "Minutes"], [[9, 10, 30]], [226.5]),
        (["Days", "Hours"], [[9, 226], [0.5, 12]], [226, 12]),
    ],
)
def test_days_beside_hours(write, headings, rows, expected):
    data = write(table([*headings, "Status"], *([*each, "D"] for each in rows)))
    assert (hours(data), kinds(data)) == (expected, [])


@pytest.mark.parametrize("text", ["9d 10h", "9 days, 10:00:00", "9 d 10 h 0 min"])
def test_days_and_hours_in_one_cell(text):
    assert hours(as_csv(table(["Hours", "Status"], [text, "D"]))) == [226]


@pytest.mark.parametrize(("given", "expected"), [(208, []), (220, ["hours"])])
def test_hours_are_held_against_the_times_of_day(given, expected):
    headings = ["Date On", "Date Off", "Time On", "Time Off", "Hours", "Status"]
    row = ["3/16/2026", "3/25/2026", "16:00", "8:00", given, "D"]
    assert kinds(as_csv(table(headings, row))) == expected


def test_the_hours_alone_are_queried_beside_their_days():
    data = as_csv(table(["Days", "Hours", "Status"], [9, 10, "D"]))
    assert kinds(data, columns={"hours": "Hours"}) == ["column"]
