"""The specimens that a calculator works on."""

from pathlib import Path

from compliance.engine.language.observations import Specimens
from compliance.engine.run.evidence import observe
from compliance.intake.documents.specimen_file import load_specimens
from compliance.life.calculation import Worksheet
from compliance.model.errors import InputError, Place
from compliance.model.figures import listed


def usable_specimens(sheet: Worksheet, path: str | Path, medium: str) -> Specimens:
    submission, _ = load_specimens(Path(path))
    sheet.warnings += map(str, submission.warnings)
    usable = [s for s in submission.specimens if s.excluded is None and s.medium == medium]
    if left := [s.id for s in submission.specimens if s.excluded or s.medium != medium]:
        sheet.warnings.append(f"Left out as excluded, or as not in {medium}: {listed(left)}.")
    if not usable:
        remedy = "Check the 'medium' and 'excluded' columns."
        raise InputError.at(Place(str(path)), f"has no specimen whose medium is {medium}", remedy)
    if len({s.stress is None for s in usable}) > 1:
        cause = "gives stress for some specimens and pressure alone for others"
        raise InputError.at(Place(str(path)), cause, "Give every specimen's diameter and wall.")
    sheet.on_pressure = usable[0].stress is None
    if sheet.on_pressure:
        sheet.warnings.append("The specimens give pressure alone, so each stress is a pressure.")
    return observe(usable, sheet.rulebook.conventions)
