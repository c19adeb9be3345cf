"""Small submissions, built in memory."""

import csv
import io
import json

from compliance.intake.documents.submission import submission_from
from compliance.intake.headings.options import ReadOptions
from compliance.intake.tables.reading import gather, read_table
from compliance.loading import load_rules
from compliance.model.document import SourceFile
from compliance.planning.needs.plans import evaluate_with_plans
from tests.command import EXAMPLES

HEADINGS = "temperature_c,stress_psi,hours,status"
VALIDATION = {"check": "tr3.validation", "hdb": "1600 psi", "temperature": "73 F"}

# PPI TR-3 as Walsh tabulates it: rating, HDB, test °C, stress and hours.
TR3_CELLS = [
    (rating, hdb, celsius, stress, hours)
    for rating, hdbs, celsius, stresses, hours in [
        ("73 F", (1600, 1250, 1000, 800, 630, 500), 90, (735, 575, 460, 365, 290, 230), 70),
        ("73 F", (1600, 1250, 1000, 800, 630, 500), 80, (825, 645, 515, 415, 325, 260), 200),
        ("140 F", (1250, 1000, 800, 630, 500, 400), 90, (860, 690, 550, 435, 345, 275), 3800),
        ("140 F", (1250, 1000, 800, 630, 500, 400), 80, (970, 775, 620, 490, 390, 310), 11300),
    ]
    for hdb, stress in zip(hdbs, stresses, strict=True)
]

# The example of PPI TN-16/2008.
TN16 = [
    (*map(float, line.split()), "slit")
    for line in (EXAMPLES / "tn16" / "specimens.txt").read_text("utf-8").splitlines()[2:]
]


def as_csv(rows, headings=HEADINGS):
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows([headings.split(","), *rows])
    return out.getvalue()


def submission(claims, rows=None, headings=HEADINGS, **more):
    document = {"format": 1, "material": {"name": "Synthetic"}, "claims": claims, **more}
    if rows is not None:
        document["specimens"] = "specimens.csv"
    main = SourceFile("submission.json", json.dumps(document).encode())
    return submission_from(main, {"specimens.csv": as_csv(rows or [], headings).encode()})


def judge(claims, rows=None, headings=HEADINGS, rules=None, **more):
    claims = [claims] if isinstance(claims, dict) else claims
    return evaluate_with_plans(submission(claims, rows, headings, **more), load_rules(rules))


def finding(result, name, claim=-1):
    """The worst finding of a rule."""
    found = [each for each in result.claims[claim].findings if each.rule.endswith(f".{name}")]
    return max(found, key=lambda each: each.missed)


def read(data, name="specimens.csv", **options):
    data = data.encode() if isinstance(data, str) else data
    return read_table(SourceFile(name, data), ReadOptions(**options))


def values(table):
    return [
        (
            s.id,
            round(s.temperature.value, 6),
            round(s.stress.value, 1),
            round(s.hours.value, 6),
            s.status,
        )
        for s in gather([table])
    ]


def line_rows(lths, celsius=23, slope=0.03, scatter=0.0):
    """Eighteen ductile failures that fill D2837's bands, about a line with this LTHS."""
    times = [
        12,
        25,
        48,
        90,
        160,
        310,
        520,
        840,
        1300,
        2100,
        3000,
        4200,
        5400,
        6500,
        7600,
        8800,
        9600,
        10900,
    ]
    return [
        (celsius, lths * (1e5 / hours) ** slope * (1 + scatter * (-1) ** i), hours, "ductile")
        for i, hours in enumerate(times)
    ]


def edited_rules(folder, name, old, new):
    """A folder that holds one built-in rule set with one change."""
    text = load_rules().sets[name].file.data.decode()
    assert old in text
    folder.mkdir(exist_ok=True)
    (folder / f"{name}.yaml").write_text(text.replace(old, new), encoding="utf-8")
    return folder
