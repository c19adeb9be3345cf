"""Keeps other sites, and oversized requests, away from the application."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from compliance.intake.limits import FILE_BYTES, MEGABYTE

MOST_BYTES = FILE_BYTES + MEGABYTE
_TOO_LARGE = f"The upload is larger than the limit of {FILE_BYTES // MEGABYTE} MB."
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'; object-src 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        received = 0

        async def capped() -> Message:
            nonlocal received
            message = await receive()
            if (received := received + len(message.get("body", b""))) > MOST_BYTES:
                raise HTTPException(413, _TOO_LARGE)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = _refusal(Headers(scope=scope), scope["method"])
        return await (refusal or self._app)(scope, capped, with_headers)


def _refusal(headers: Headers, method: str) -> PlainTextResponse | None:
    host = headers.get("host", "")
    # An outside site can point its own name at 127.0.0.1, but the Host header shows that name.
    if not _LOOPBACK.fullmatch(host):
        return PlainTextResponse("pipecert answers only at 127.0.0.1 and localhost.", 400)
    foreign = method != "GET" and headers.get("sec-fetch-site", "none") not in (
        "same-origin",
        "none",
    )
    if foreign or headers.get("origin", f"http://{host}") != f"http://{host}":
        return PlainTextResponse("pipecert takes no requests from other sites.", 403)
    length = headers.get("content-length", "")
    if length.isdecimal() and int(length) > MOST_BYTES:
        return PlainTextResponse(_TOO_LARGE, 413)
    return None
