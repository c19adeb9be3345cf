"""What a sheet shows, in every format that can carry it."""

import io

import openpyxl
import pytest
import xlwt
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from compliance import InputError
from compliance.intake.documents.specimen_file import unclaimed
from tests.build import read, values
from tests.intake.books import (
    EXPECTED,
    FORMATS,
    HEAD,
    PLAIN,
    RAISED,
    ROWS,
    STRUCK,
    Marked,
    Tab,
    changed,
    xls,
    xlsx,
)

every_format = pytest.mark.parametrize("write", FORMATS)

MISREADS = {
    "footnote": (3, Marked([("55", PLAIN), ("1", RAISED)]), "cell D2.*superscript"),
    "correction": (3, Marked([("251", STRUCK), ("55", PLAIN)]), "cell D2.*struck.*'251'"),
    "corrected mode": (4, Marked([("ductile ", STRUCK), ("slit", PLAIN)]), "cell E2.*struck"),
    "footnote on a mode": (4, Marked([("D", PLAIN), ("b", RAISED)]), "cell E2.*superscript"),
    "minutes": (3, Marked(212.5, around=("", " min")), "cell D2.*unit"),
    "fahrenheit": (1, Marked(80, around=("", " °F")), "cell B2.*unit"),
    "weeks": (3, Marked(212.5, around=("", " weeks")), "cell D2.*weeks"),
    "unfailed": (3, Marked(212.5, around=(">", "")), "cell [DE]2.*unfailed"),
    "upper bound": (3, Marked(212.5, around=("<", "")), "cell D2.*<"),
    "bound on stress": (2, Marked(825, around=("≥", "")), "cell C2.*bound"),
}


@every_format
@pytest.mark.parametrize("name", MISREADS)
def test_a_cell_that_shows_something_else_is_refused(write, name):
    column, cell, words = MISREADS[name]
    with pytest.raises(InputError, match=words):
        read(write(changed(column, cell)))


@every_format
def test_markings_that_change_nothing_give_no_warning(write):
    head = [*HEAD[:3], Marked([("Time", PLAIN), ("1", RAISED), (" (h)", PLAIN)]), "Status"]
    rows = [
        ["0123", Marked(80, around=("", " °C")), 825, Marked(212.5, around=("", " hrs")), "D"],
        ["V-2", 80, Marked([("830 lb/in", PLAIN), ("2", RAISED)]), Marked(1251, around=(">", ""))],
    ]
    table = read(write(Tab([head, *rows])))
    assert (values(table), table.warnings) == (EXPECTED, [])


@every_format
def test_a_format_gives_the_unit_that_the_heading_lacks(write):
    rows = [[*HEAD[:3], "Time", "Status"], ["A", 80, 825, Marked(90, around=("", " min")), "slit"]]
    assert values(read(write(Tab(rows))))[0][3] == 1.5


DOUBTS = {
    "struck row": (
        Tab([HEAD, [Marked(cell, STRUCK) for cell in ROWS[0]], ROWS[1]]),
        "row is struck out, and was read: '0123 80 825 212.5 ductile'",
    ),
    "struck cell": (changed(3, Marked(212.5, STRUCK)), "hours '212.5' is struck out"),
    "hidden row": (Tab([HEAD, *ROWS], hidden_rows=(1,)), "hidden, and was read: '0123 80"),
    "comment": (changed(3, Marked(212.5, comment="Timer stuck")), "0123 says 'Timer stuck'"),
    "marked id": (changed(0, Marked([("012", PLAIN), ("3", RAISED)])), "'3' is in superscript"),
}


@pytest.mark.parametrize(
    ("write", "name"),
    # xlwt writes no comments. LibreOffice's are tried in test_libreoffice.py.
    [(write, name) for write in FORMATS for name in DOUBTS if (write, name) != (xls, "comment")],
)
def test_a_sign_of_doubt_is_quoted_by_row_and_changes_no_value(write, name):
    tab, words = DOUBTS[name]
    table = read(write(tab))
    assert values(table) == EXPECTED
    assert [(w.place.row, words in w.cause, w.harmless) for w in table.warnings] == [
        (2, True, False)
    ]


@every_format
def test_a_partly_struck_heading_is_refused(write):
    heading = Marked([("Time (", PLAIN), ("h", STRUCK), (" min)", PLAIN)])
    with pytest.raises(InputError, match="cell D1.*partly struck"):
        read(write(changed(3, heading, row=-1)))


def edited(change):
    book = openpyxl.load_workbook(io.BytesIO(xlsx(Tab([HEAD, *ROWS]))))
    change(book.active)
    book.save(out := io.BytesIO())
    return out.getvalue()


def with_format(code):
    return edited(lambda sheet: setattr(sheet["D2"], "number_format", code))


@pytest.mark.parametrize(
    "code", ["0.0,", "0%", r"0\ \m\i\n", '[>=200]">"0;0', '0"+"', '0"0"', '0" min (est.)"']
)
def test_formats_that_mislead(code):
    with pytest.raises(InputError, match="cell D2"):
        read(with_format(code))


@pytest.mark.parametrize(
    "code",
    [
        "#,##0.00",
        "0.00E+00",
        '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)',
        '[>=1000]">"0;0',
        '[Red]0.0;"<"0;"none"',
        'General" h"',
        "# ?/?",
    ],
)
def test_formats_that_do_not(code):
    table = read(with_format(code))
    assert (values(table), table.warnings) == (EXPECTED, [])


@pytest.mark.parametrize(("code", "words"), [('0" est."', "adds 'est.'"), (";;;", "nothing")])
def test_a_format_that_is_not_understood_is_quoted(code, words):
    assert words in read(with_format(code)).warnings[0].cause


def test_a_hidden_column_and_a_conditional_strike_are_warned_of():
    def change(sheet):
        sheet.column_dimensions["D"].hidden = True
        sheet.conditional_formatting.add("A2:E3", FormulaRule(["$F2"], font=Font(strike=True)))

    conditional, hidden = read(edited(change)).warnings
    assert "conditional format" in conditional.cause
    assert "'Time (h)' is hidden" in hidden.cause


def test_an_error_value_in_xls_does_not_take_the_default():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for r, c, cell in Tab([HEAD, ROWS[0][:4]]).each():
        sheet.write(r, c, cell.value)
    sheet.row(1).set_cell_error(4, "#REF!")
    book.save(out := io.BytesIO())
    with pytest.raises(InputError, match="cell E2.*error value"):
        read(out.getvalue(), defaults={"status": "running"})


def test_many_hidden_rows_are_one_query_that_names_them_all():
    rows = [[f"V{n}", 80, 825, 200, "running"] for n in range(28)]
    (query,) = unclaimed([read(xlsx(Tab([HEAD, *rows], hidden_rows=range(1, 29))))]).queries
    assert query.specimens == tuple(row[0] for row in rows)
    assert "27 more like it" in query.text
