"""A merged cell has the value that it shows, and never one that is left underneath."""

import pytest

from compliance import InputError
from tests.build import read, values
from tests.intake.books import HEAD, STRUCK, WORKBOOKS, Marked, Tab, html, xml2003
from tests.intake.workbooks.test_formulas import first_sheet

every_workbook = pytest.mark.parametrize("write", WORKBOOKS)
FIRST = ["V6", 80, 830, 260]


def shown(grid):
    return [[grid.shown_at(row, index) for index in range(len(row.cells))] for row in grid.rows]


@every_workbook
def test_a_status_left_underneath_is_not_read(write):
    rows = [[*FIRST, Marked("brittle", down=2)], ["V7", 80, 830, 150, Marked("running", STRUCK)]]
    table = read(write(Tab([HEAD, *rows])))
    assert values(table) == [("V6", 80, 830, 260, "slit"), ("V7", 80, 830, 150, "slit")]
    assert table.warnings == []


@every_workbook
def test_a_block_shows_its_value_in_every_row_and_column(write):
    # Excel 2003 XML cannot store a cell underneath the first row of a merge.
    under = "" if write is xml2003 else "old"
    rows = [["a", Marked("new", across=2, down=2), under], ["b", "old", 7], ["c", "d", "e"]]
    grid = first_sheet(write(Tab(rows)))
    assert shown(grid) == [["a", "new", "new"], ["b", "new", "new"], ["c", "d", "e"]]
    assert [row.filled for row in grid.rows[:2]] == [["a", "new"], ["b"]]


@every_workbook
def test_an_empty_merge_shows_nothing(write):
    rows = [["a", Marked("", down=2)], ["b", "old"]]
    assert shown(first_sheet(write(Tab(rows)))) == [["a", ""], ["b", ""]]


@every_workbook
def test_a_time_left_underneath_is_not_read(write):
    rows = [[*FIRST[:3], Marked(260, down=2), "slit"], ["V7", 80, 830, 9000, "slit"]]
    with pytest.raises(InputError, match="cell D3.*hours is empty"):
        read(write(Tab([HEAD, *rows])))


@every_workbook
def test_a_specimen_that_is_two_rows_tall_counts_once(write):
    row = [80, 830, 260, "slit"]
    tab = Tab([HEAD[1:], [Marked(cell, down=2) for cell in row], row])
    assert len(read(write(tab)).specimens) == 1


@pytest.mark.parametrize("write", [*WORKBOOKS, html])
def test_a_status_merged_across_from_another_column_is_read(write):
    rows = [[*HEAD[:4], "Remarks", "Status"], [*FIRST, Marked("slit", across=2), ""]]
    table = read(write(Tab(rows)), defaults={"status": "running"})
    assert values(table) == [("V6", 80, 830, 260, "slit")]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("<td rowspan=2>new<td>a<tr><td hidden>old<td>b", [["new", "a"], ["new", "b"]]),
        (
            "<td rowspan=2>new<td hidden>1<td>a<tr><td hidden>2<td>b",
            [["new", "1", "a"], ["new", "2", "b"]],
        ),
    ],
    ids=["under the merge", "in a hidden column"],
)
def test_a_hidden_cell_of_a_web_page_moves_no_other(rows, expected):
    assert shown(first_sheet(f"<table><tr>{rows}</table>".encode())) == expected
