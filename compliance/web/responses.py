"""What the routes share: reading a form, and answering with a page or a file."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import quote

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.formparsers import MultiPartParser

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Problem
from compliance.report.document.bundle import safe_name
from compliance.report.document.html import environment
from compliance.web.guard import MOST_BYTES
from compliance.web.store import Store
from compliance.workspace.cache import ResultCache

# Starlette writes a larger upload to disk, and uploads must stay in memory.
MultiPartParser.spool_max_size = MOST_BYTES


@dataclass(frozen=True)
class Posted:
    fields: dict[str, str]
    files: dict[str, list[SourceFile]]

    def text(self, name: str) -> str:
        return self.fields.get(name, "").strip()

    def file(self, name: str, what: str) -> SourceFile:
        if not self.files.get(name):
            raise InputError.at(None, f"No {what} was chosen", "Choose one.", name)
        return self.files[name][0]


async def _posted(request: Request) -> Posted:
    posted = Posted({}, defaultdict(list))
    async with request.form(max_files=100, max_fields=5000, max_part_size=MOST_BYTES) as form:
        for name, value in form.multi_items():
            if isinstance(value, str):
                posted.fields[name] = value
            elif value.filename:
                base = value.filename.replace("\\", "/").rpartition("/")[2]
                posted.files[name].append(SourceFile(base or "file", await value.read()))
    return posted


async def _rulebook(request: Request) -> Rulebook:
    rulebook: Rulebook = request.app.state.rulebook
    return rulebook


async def _store(request: Request) -> Store:
    store: Store = request.app.state.store
    return store


async def _cache(request: Request) -> ResultCache:
    cache: ResultCache = request.app.state.cache
    return cache


Cache = Annotated[ResultCache, Depends(_cache)]
PostedForm = Annotated[Posted, Depends(_posted)]
Rules = Annotated[Rulebook, Depends(_rulebook)]
Held = Annotated[Store, Depends(_store)]


def page(name: str, status: int = 200, /, **context: object) -> HTMLResponse:
    return HTMLResponse(environment().get_template(f"web/{name}.html").render(context), status)


def go(path: str) -> Response:
    return RedirectResponse(path, 303)


def download(name: str, data: bytes, media_type: str = "application/octet-stream") -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(safe_name(name))}"
    return Response(data, media_type=media_type, headers={"Content-Disposition": disposition})


def beside(problems: Iterable[Problem], fields: Iterable[str]) -> dict[str, list[str]]:
    """Return the problems by the name of their form field, or by "" where there is none."""
    known, found = set(fields), defaultdict(list)
    for problem in problems:
        found[problem.field if problem.field in known else ""].append(str(problem))
    return found
