"""pipecert's examples, and the sheets that it writes itself, raise no query."""

import pytest

import compliance
from compliance.intake.documents.specimen_file import load_specimens
from compliance.starter.specimen_sheet import planned_rows
from compliance.starter.workbooks import specimen_workbook
from tests.command import EXAMPLES
from tests.intake.queries.asking import queries

FILES = [
    *EXAMPLES.glob("*/submission.yaml"),
    *EXAMPLES.glob("tutorial/*.yaml"),
    *EXAMPLES.glob("*.csv"),
]


@pytest.mark.parametrize("path", sorted(FILES), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_an_example(path):
    assert load_specimens(path)[0].queries == ()


@pytest.mark.parametrize(("goal", "dr"), [("PE4710", 11), ("PE100", None), ("PE100", 17.6)])
def test_a_plans_sheet_once_it_is_filled_in(goal, dr):
    document = {"material": {"name": "Synthetic"}, "goal": goal}
    result = compliance.plan(document, dr=dr, forecast=False)
    rows = [[*row[:3], 100, "running", *row[5:]] for row in planned_rows(result)]
    assert any("Run to failure" in row[-1] for row in rows)
    assert queries(specimen_workbook(result.units, rows)) == ()
    rows[0][-1] += " Leaked."
    assert len(queries(specimen_workbook(result.units, rows))) == 1
