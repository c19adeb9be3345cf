"""Assembles the application and serves it on loopback."""

import errno
import os
import socket
import sys
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.errors import InputError, Place
from compliance.resources import bundled
from compliance.web.access import AccessTokens, Admission
from compliance.web.guard import Guard
from compliance.web.open_draft import PREFIXES
from compliance.web.pages import (
    certificate,
    claims,
    data,
    key,
    project,
    queries,
    rules,
    start,
    verdict,
)
from compliance.web.responses import page
from compliance.web.store import Store
from compliance.workspace.cache import ResultCache
from compliance.workspace.project import Workspace

# 10048 and 10013 are Winsock's numbers for the same errors.
_IN_USE, _FORBIDDEN = (errno.EADDRINUSE, 10048), (errno.EACCES, 10013)


def create_app(rulebook: Rulebook, workspace: Path | None = None) -> FastAPI:
    """Return the application. Without a workspace, it cannot save projects."""
    # The rules are compiled here, so that requests on several threads only read them.
    rulebook.validate()
    app = FastAPI(docs_url=None, redoc_url=None, openapi_url=None)
    app.state.rulebook, app.state.store = rulebook, Store()
    app.state.cache, app.state.key = ResultCache(rulebook), AccessTokens()
    app.state.workspace = Workspace(workspace.absolute()) if workspace else None
    for pages in (start, project, certificate, key, rules):
        app.include_router(pages.router)
    for prefix in PREFIXES:
        for pages in (data, claims, verdict, queries):
            app.include_router(pages.router, prefix=prefix)
    for name, folder in (("fonts", "fonts"), ("static", "web/static")):
        app.mount(f"/{name}", StaticFiles(directory=bundled("templates") / folder))
    for kind in (InputError, HTTPException, Exception):
        app.add_exception_handler(kind, _trouble)
    app.add_middleware(Admission, tokens=app.state.key)
    app.add_middleware(Guard)
    return app


def _trouble(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return page("trouble", 422, messages=error.problems)
    if isinstance(error, HTTPException):
        return page("trouble", error.status_code, messages=[error.detail])
    return page("trouble", 500, messages=[f"Internal error: {error!r}. Please report it."])


def run(
    rulebook: Rulebook,
    port: int,
    browser: bool,
    tell: Callable[[str], None],
    workspace: Path | None = None,
) -> None:
    if workspace and workspace.exists() and not workspace.is_dir():
        raise InputError.at(Place(str(workspace)), "is not a folder", "Name one with --workspace.")
    app, listener = create_app(rulebook, workspace), _listen(port)
    address, tokens = f"http://127.0.0.1:{listener.getsockname()[1]}/", app.state.key
    tell(f"pipecert is at {address}?token={tokens.token} (Ctrl+C stops it)")
    desktop = sys.platform != "linux" or {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
    # Started from an icon there is no terminal, and the browser is the only way to the token.
    if browser and desktop and (sys.stderr is None or sys.stdout is None or sys.stderr.isatty()):
        webbrowser.open(f"{address}?token={tokens.ticket}")
    # uvicorn's own log set-up needs a standard output.
    config = uvicorn.Config(
        app, log_config=None, log_level="critical", access_log=False, proxy_headers=False
    )
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", port))
    except OSError as error:
        remedy = "Choose another with --port; --port 0 picks a free one."
        if error.errno in _IN_USE:
            why = "another program has it"
            remedy = f"If that is pipecert, use its page or stop it. {remedy}"
        else:
            why = "the system reserves it" if error.errno in _FORBIDDEN else str(error.strerror)
        raise InputError.at(None, f"Port {port} cannot be used: {why}", remedy) from error
