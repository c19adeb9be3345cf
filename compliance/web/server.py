"""Assembles the application and serves it on loopback."""

import os
import socket
import sys
import webbrowser
from collections.abc import Callable
from contextlib import suppress

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from compliance.engine.rulebook import Rulebook
from compliance.model.errors import InputError
from compliance.resources import bundled
from compliance.web import certificate_pages, claim_pages, data_pages, rule_pages, verdict_pages
from compliance.web.guard import Guard
from compliance.web.pages import page
from compliance.web.store import Store


def create_app(rulebook: Rulebook) -> FastAPI:
    # Compiled now, so that requests on several threads only ever read it.
    rulebook.validate()
    app = FastAPI(docs_url=None, redoc_url=None, openapi_url=None)
    app.state.rulebook, app.state.store = rulebook, Store()
    for pages in (data_pages, claim_pages, verdict_pages, certificate_pages, rule_pages):
        app.include_router(pages.router)
    for name, folder in (("fonts", "fonts"), ("static", "web/static")):
        app.mount(f"/{name}", StaticFiles(directory=bundled("templates") / folder))
    for kind in (InputError, HTTPException, Exception):
        app.add_exception_handler(kind, _trouble)
    app.add_middleware(Guard)
    return app


def _trouble(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        return page("trouble", 422, messages=error.problems)
    if isinstance(error, HTTPException):
        return page("trouble", error.status_code, messages=[error.detail])
    return page("trouble", 500, messages=[f"Internal error: {error!r}. Please report it."])


def run(rulebook: Rulebook, port: int, browser: bool, tell: Callable[[str], None]) -> None:
    app = create_app(rulebook)
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        cause = f"Port {port} cannot be used ({os.strerror(error.errno or 0)})"
        raise InputError.at(None, cause, "Choose another with --port.") from error
    address = f"http://127.0.0.1:{listener.getsockname()[1]}/"
    tell(f"pipecert is at {address} (Ctrl+C stops it)")
    desktop = sys.platform != "linux" or {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
    if browser and desktop and sys.stderr.isatty():
        webbrowser.open(address)
    config = uvicorn.Config(app, log_level="critical", access_log=False, proxy_headers=False)
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])
