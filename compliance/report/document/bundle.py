"""The files that a PDF carries, from which its verdict can be worked out again."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Literal

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.particulars import Frozen
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.report.document.html import END_OF_PAGE_ONE, Issue, Paper, render_html
from compliance.report.document.pdf import FONT_LOCATION, Attachment, Rendered, html_to_pdf
from compliance.report.text.summary import QUERIES_QUOTED, ROOMS, UNLIMITED, Room, size
from compliance.version import __version__

MANIFEST, RESULT = "manifest.json", "result.json"
_SHORT = 30


class AttachedFile(Frozen):
    """A file's ``name`` in the submission, and the name of its ``attachment`` in the PDF."""

    name: str
    attachment: str


class Manifest(Frozen):
    """The list of attachments. ``data`` starts with the submission. A report has no id."""

    format: Literal[1] = 1
    pipecert: str
    certificate: str | None
    data: list[AttachedFile]
    rules: list[AttachedFile]


def render_pdf(
    result: Result,
    submission: Submission,
    rulebook: Rulebook,
    paper: Paper = "letter",
    issue: Issue | None = None,
) -> Rendered:
    attachments = [Attachment(RESULT, result.to_json().encode(), "The result", "Data")]

    def attach(name: str, wanted: str, data: bytes, description: str) -> AttachedFile:
        taken = {MANIFEST, *(each.name.casefold() for each in attachments)}
        label = safe_name(wanted)
        while label.casefold() in taken:
            label = f"_{label}"
        attachments.append(Attachment(label, data, description))
        return AttachedFile(name=name, attachment=label)

    manifest = Manifest(
        pipecert=__version__,
        certificate=issue.id if issue else None,
        rules=[attach(f.name, f"rules-{f.name}", f.data, "Rules") for f in rulebook.files],
        data=[attach(f.name, f.name, f.data, "Submitted file") for f in submission.files],
    )
    listing = manifest.model_dump_json(indent=1).encode()
    attachments.append(Attachment(MANIFEST, listing, "What each attachment is", "Data"))
    rendered = _fitted(result, attachments, paper, issue)
    if issue and rendered.missing and (spelt := _spelt_out(result, rendered.missing)) != result:
        return _fitted(spelt, attachments, paper, issue)
    return rendered


def _spelt_out(result: Result, missing: Sequence[str]) -> Result:
    """Return the result with each character that no font has as its code, in quoted remarks only.

    A sign in a laboratory's remark must not stop a certificate. The attachments keep it as it is.
    """
    codes = {ord(each): f"[U+{ord(each):04X}]" for each in missing}
    quoting = {*(each.text for each in result.queries), *result.harmless}
    changes = {
        "queries": tuple(
            q.model_copy(update={"text": q.text.translate(codes)}) for q in result.queries
        ),
        "warnings": tuple(w.translate(codes) if w in quoting else w for w in result.warnings),
        "harmless": tuple(each.translate(codes) for each in result.harmless),
    }
    return result.model_copy(update=changes)


def _fitted(
    result: Result, attachments: list[Attachment], paper: Paper, issue: Issue | None
) -> Rendered:
    """Render the document, with as much on page one as fits there."""
    html = partial(render_html, result, paper=paper, issue=issue, fonts=FONT_LOCATION)

    def whole(room: Room) -> Rendered:
        return html_to_pdf(html(room=room), attachments, warn=issue is None)

    if result.outcome != "pass":
        return whole(UNLIMITED)
    # Open queries are quoted on page one only if nothing else has to give way to them.
    rooms = [replace(ROOMS[0], queries=QUERIES_QUOTED)] * bool(result.open_queries) + [*ROOMS]
    # Only rendering shows whether page one fits. A short one probably does, so the whole document
    # is tried at once.
    if size(result) <= _SHORT and END_OF_PAGE_ONE in (rendered := whole(rooms[0])).boxes:
        return rendered
    for room in rooms[:-1]:
        trial = html_to_pdf(html(room=room, page_one_only=True), archive=False, warn=False)
        if END_OF_PAGE_ONE in trial.boxes:
            return whole(room)
    return whole(ROOMS[-1])


def safe_name(name: str) -> str:
    """Return the name without its folder and without characters special to a file system."""
    base = PurePosixPath(name.replace("\\", "/")).name
    return re.sub(r"[^\w. +-]", "_", base).strip(". ")[-100:] or "file"


def safe_path(name: str) -> str:
    """Return a relative path that keeps its folders but cannot lead to a parent folder."""
    return "/".join(safe_name(part) for part in name.split("/") if part.strip(". ")) or "file"
