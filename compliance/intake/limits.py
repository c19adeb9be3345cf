"""The sizes beyond which input is refused, so that no file can exhaust the machine."""

from compliance.model.errors import InputError, Place

MEGABYTE = 1_000_000

FILE_BYTES = 50 * MEGABYTE
SPECIMENS = 100_000
# Specimens, with room for titles, headings and notes.
FILLED_ROWS = SPECIMENS + 200
ROWS = 1_048_576
CELLS = 5_000_000
SHEETS = 10_000
# A workbook can store a text once and show it in many cells. Each of them counts.
CHARACTERS = 50_000_000
# Merged cells, formulas, comments, hidden rows and columns, and text with a font of its own.
MARKINGS = 2_000_000
# Beyond this many references, it is left unknown whether a formula depends on the clock.
FORMULA_STEPS = 3_000_000
YAML_BYTES = MEGABYTE
YAML_DEPTH = 60
YAML_NODES = 100_000
MOST_PROBLEMS = 25


def too_many_specimens(place: Place) -> InputError:
    return InputError.at(
        place, f"there are more than {SPECIMENS:,} specimens, the limit", "Split the submission."
    )


def too_many_cells(place: Place) -> InputError:
    return InputError.at(
        place,
        f"the table spreads over more than the limit of {CELLS:,} cells or {ROWS:,} rows",
        "Delete stray cells and unused columns, or copy the table to a new file.",
    )


def too_many_sheets(place: Place) -> InputError:
    return InputError.at(
        place,
        f"it has more than the limit of {SHEETS:,} sheets",
        "Copy the sheets of specimens to a new file.",
    )


def too_much_text(place: Place) -> InputError:
    return InputError.at(
        place,
        f"the cells hold more than the limit of {CHARACTERS:,} characters of text",
        "Delete any long text that is repeated in many cells, or split the file.",
    )


def too_many_markings(place: Place) -> InputError:
    return InputError.at(
        place,
        f"more cells than the limit of {MARKINGS:,} are merged, hidden, marked or calculated",
        "Copy the table to a new file, and paste it as values.",
    )


def too_large(place: Place, limit: int, what: str = "is") -> InputError:
    return InputError.at(
        place,
        f"{what} larger than the limit of {limit // MEGABYTE} MB",
        "Check that it is the right file, or split it.",
    )
