"""Warns where YAML takes the end of a name, as in "Lot #12", for a comment."""

import re

import yaml

from compliance.intake.files import decode
from compliance.intake.yaml_reader import Loader
from compliance.model.document import SourceFile
from compliance.model.errors import Place
from compliance.model.query import Doubt

# A real comment has a space after its mark, and is in words.
_CUT = re.compile(r" #\S.*| +# ?[A-Za-z]{0,3}-?[0-9][\w-]*(?: *| \S+ *)| # [A-Z] *| +#[0-9].*")
_NOT_A_NAME = re.compile(r"[>+-]?[0-9.]+ ?\S{0,5}")


def cut_names(file: SourceFile) -> list[Doubt]:
    """A doubt for each name that a comment cuts short. The file must be valid YAML."""
    text = decode(file)[0].replace("\xa0", " ")
    if " #" not in text or text.lstrip().startswith("{"):
        return []
    lines, warnings = text.split("\n"), []
    for event in yaml.parse(text, Loader=Loader):
        if not isinstance(event, yaml.ScalarEvent) or event.style or not event.end_mark:
            continue
        number, column = event.end_mark.line, event.end_mark.column
        rest = "".join(lines[number : number + 1])[column:]
        if _CUT.fullmatch(rest[:200]) and not _NOT_A_NAME.fullmatch(event.value):
            whole = f"{event.value}{rest}".strip()[:200]
            cause = f"{whole!r} was read as {event.value!r}, as ' #' starts a comment"
            remedy = "Put quotes around the whole name, or a space after the # of a comment."
            warnings.append(Doubt(Place(file.name, number + 1), cause, remedy, kind="name"))
    return warnings
