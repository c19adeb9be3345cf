"""What the sheets of one file share, and the errors that refuse a whole file."""

from compliance.intake import limits
from compliance.intake.workbooks.formulas import Formulas
from compliance.model.errors import InputError, Place


class Workbook:
    """Holds a file's formulas, and counts what its sheets ask for against the limits.

    A few bytes can describe millions of cells, so a reader counts them before it makes them.
    """

    def __init__(self, file: str) -> None:
        self.file, self.formulas = file, Formulas()
        self._sheets = self._cells = self._characters = self._markings = 0

    def count_sheet(self) -> None:
        self._sheets += 1
        if self._sheets > limits.SHEETS:
            raise limits.too_many_sheets(Place(self.file))

    def count_cells(self, count: int, sheet: str | None) -> None:
        self._cells += count
        if self._cells > limits.CELLS:
            raise limits.too_many_cells(Place(self.file, sheet=sheet))

    def count_text(self, characters: int, sheet: str | None) -> None:
        self._characters += characters
        if self._characters > limits.CHARACTERS:
            raise limits.too_much_text(Place(self.file, sheet=sheet))

    def count_markings(self, count: int, sheet: str | None) -> None:
        self._markings += max(count, 0)
        if self._markings > limits.MARKINGS:
            raise limits.too_many_markings(Place(self.file, sheet=sheet))


def has_password(file: str) -> InputError:
    return InputError.at(
        Place(file),
        "is encrypted with a password",
        "Open it, and save a copy with none. In Excel, clear it under File > Info > Protect "
        "Workbook > Encrypt with Password.",
    )


def damaged(file: str, why: object) -> InputError:
    return InputError.at(
        Place(file),
        f"cannot be read as a workbook ({str(why)[:120]})",
        "If a spreadsheet program opens it, save it again as xlsx. If not, get another copy.",
    )


def not_a_workbook(file: str, what: str) -> InputError:
    return InputError.at(
        Place(file), f"is {what}", "Open the table in a spreadsheet program, and save it as xlsx."
    )
