"""The draft that a request is about, whether it is held in memory or saved as a project."""

import threading
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import quote

from fastapi import Depends, HTTPException, Request

from compliance.web.responses import Held, Posted
from compliance.web.store import Store
from compliance.workspace.draft import Draft
from compliance.workspace.project import Project, Workspace

PREFIXES = ("/work/{token}", "/projects/{project}")
SAVING = threading.Lock()
_LOCKED = (
    "Saved projects open only from the full address that “pipecert serve” printed, with its "
    "token. It is new each time pipecert starts."
)
_STALE = (
    "The project was changed, in another tab or in its folder, after this page was shown. "
    "Nothing was saved. Load the page again, and repeat your change."
)


@dataclass(frozen=True)
class OpenDraft:
    """A draft and where it is kept. ``base`` is the URL path under which its pages are."""

    base: str
    draft: Draft
    store: Store
    token: str = ""
    project: Project | None = None

    @property
    def verdict(self) -> str:
        return self.base if self.project else f"{self.base}/verdict"

    def save(self, draft: Draft, form: Posted) -> None:
        if self.project is None:
            self.store.put(draft, self.token)
            return
        with SAVING:
            expected = {self.draft.fingerprint, form.text("revision") or self.draft.fingerprint}
            if expected != {self.project.draft().fingerprint}:
                raise HTTPException(409, _STALE)
            self.project.save(draft, form.files["files"])


def address_of(project: Project) -> str:
    return f"/projects/{quote(project.name, safe='')}"


def open_workspace(request: Request) -> Workspace | None:
    """Return the workspace, or None if there is none or this visitor lacks the token."""
    workspace: Workspace | None = request.app.state.workspace
    return workspace if request.state.admitted else None


def _workspace(request: Request) -> Workspace:
    if (workspace := open_workspace(request)) is None:
        raise HTTPException(403, _LOCKED)
    return workspace


def project_of(request: Request) -> Project:
    if (project := _workspace(request).project(request.path_params["project"])) is None:
        raise HTTPException(404, "There is no such project in this workspace.")
    return project


def _open_draft(request: Request, store: Held) -> OpenDraft:
    if token := request.path_params.get("token"):
        return OpenDraft(f"/work/{token}", store.get(token, Draft), store, token)
    project = project_of(request)
    return OpenDraft(address_of(project), project.draft(), store, project=project)


Current = Annotated[OpenDraft, Depends(_open_draft)]
Projects = Annotated[Workspace, Depends(_workspace)]
