"""The sizes beyond which input is refused, so that no file can exhaust the machine."""

from compliance.model.errors import InputError, Place

MEGABYTE = 1_000_000

FILE_BYTES = 50 * MEGABYTE
SPECIMENS = 100_000
# Specimens, with room for titles, headings and notes.
FILLED_ROWS = SPECIMENS + 200
ROWS = 1_048_576
CELLS = 5_000_000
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


def too_large(place: Place, limit: int, what: str = "is") -> InputError:
    return InputError.at(
        place,
        f"{what} larger than the limit of {limit // MEGABYTE} MB",
        "Check that it is the right file, or split it.",
    )
