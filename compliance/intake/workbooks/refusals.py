"""Why a whole workbook cannot be read."""

from compliance.model.errors import InputError, Place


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
