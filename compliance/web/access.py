"""Admits only the visitor who has the token, since other users can reach the port too."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send


class AccessTokens:
    """The two secrets that admit a visitor.

    ``token`` is printed in the terminal. ``ticket`` is valid only once, because it is passed on the
    browser's command line, which other users can read.
    """

    def __init__(self) -> None:
        self.token, self.ticket = secrets.token_urlsafe(24), secrets.token_urlsafe(24)

    def admits(self, given: str) -> bool:
        if secrets.compare_digest(given.encode(), self.ticket.encode()):
            self.ticket = secrets.token_urlsafe(24)
            return True
        return secrets.compare_digest(given.encode(), self.token.encode())


class Admission:
    """Sets ``state.admitted``, and turns a token in the address into a cookie."""

    def __init__(self, app: ASGIApp, tokens: AccessTokens) -> None:
        self._app, self._tokens = app, tokens

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request = Request(scope)
        # Cookies are shared between ports, and two servers must not sign each other out.
        name = f"pipecert-{request.url.port}"
        arrives = self._tokens.admits(request.query_params.get("token", ""))
        request.state.admitted = arrives or self._tokens.admits(request.cookies.get(name, ""))

        async def with_cookie(message: Message) -> None:
            if arrives and message["type"] == "http.response.start":
                cookie = f"{name}={self._tokens.token}; Path=/; HttpOnly; SameSite=Strict"
                MutableHeaders(scope=message).append("Set-Cookie", cookie)
            await send(message)

        return await self._app(scope, receive, with_cookie)
