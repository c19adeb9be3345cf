"""Verifying and approving a certificate, whether it was uploaded or is a project's."""

from dataclasses import dataclass, replace
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, HTTPException, Request, Response

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.verification import Verification
from compliance.report.text import verification
from compliance.signing.sign.approval import MEANING, ROLE, require_approvable
from compliance.web.open_draft import SAVING, address_of, project_of
from compliance.web.pages.key import SIGNING_FIELDS, public_file, signer_from, trust_from
from compliance.web.responses import Cache, Held, PostedForm, Rules, beside, download, go, page
from compliance.web.store import Store
from compliance.workspace.certificates import APPROVED, certificates_of, file_certificate
from compliance.workspace.folders import slug
from compliance.workspace.history import uploads_of
from compliance.workspace.project import Project, Version
from compliance.workspace.uploads import draft_from

router = APIRouter()

_HELD, _FILED = "/certificate/{token}", "/projects/{project}/certificates/{name}"
CHANGED = (
    "Nothing was signed: this changed after you saw it, perhaps in another tab. "
    "What it is now is shown here. Read it, and sign again if you agree."
)


@dataclass(frozen=True)
class Signed:
    """A certificate, with the public certificates to trust for it.

    ``outdated`` says that its project has changed since it was signed. ``lossy`` are the project's
    uploads that lost or rewrote a record. ``unreadable`` is the reason why the project cannot be
    read now, if it cannot.
    """

    name: str
    pdf: bytes
    trust: tuple[SourceFile, ...]
    made_here: bool = False
    require_approval: bool = False
    project: Project | None = None
    outdated: bool = False
    lossy: tuple[Version, ...] = ()
    unreadable: str | None = None

    @property
    def sha256(self) -> str:
        return SourceFile(self.name, self.pdf).sha256

    @property
    def size(self) -> int:
        return len(self.pdf) + sum(len(file.data) for file in self.trust)

    def verified(self, rules: Rulebook) -> Verification:
        from compliance.signing.verify.verification import verify_certificate

        file = SourceFile(self.name, self.pdf)
        return verify_certificate(
            file, self.trust, require_approval=self.require_approval, rules=rules
        )


def kept(signed: Signed, store: Store) -> Response:
    """Save the certificate in its project, or else in memory, and redirect to its page."""
    if signed.project is None:
        return go(f"/certificate/{store.put(signed)}")
    with SAVING:
        pdf = SourceFile(signed.name, signed.pdf)
        filed = file_certificate(signed.project, pdf, list(signed.trust))
    return go(f"{address_of(signed.project)}/certificates/{quote(filed.path.name)}")


def _signed(request: Request, store: Held, cache: Cache) -> Signed:
    if token := request.path_params.get("token"):
        return store.get(token, Signed)
    project, name = project_of(request), request.path_params["name"]
    for filed in (each for each in certificates_of(project) if each.path.name == name):
        lossy = tuple(each.version for each in uploads_of(project, cache) if each.is_lossy)
        signed = Signed(name, filed.pdf().data, filed.signers(), project=project, lossy=lossy)
        try:
            return replace(signed, outdated=not filed.is_of(project.draft().submission()))
        except InputError as error:
            return replace(signed, outdated=True, unreadable=str(error.problems[0]))
    raise HTTPException(404, "This project has no such certificate.")


RequestedCertificate = Annotated[Signed, Depends(_signed)]


@router.get("/verify")
def verify_form() -> Response:
    return page("verify", errors={}, required=False)


@router.post("/verify")
def verify(form: PostedForm, store: Held, rulebook: Rules) -> Response:
    required = bool(form.text("approval"))
    try:
        file = form.file("certificate", "certificate")
        signed = Signed(file.name, file.data, trust_from(form), require_approval=required)
        signed.verified(rulebook)
    except InputError as error:
        place, names = error.problems[0].place, [each.name for each in form.files["trust"]]
        field = "trust" if place and place.file in names else "certificate"
        return page("verify", 422, errors={field: [str(error)]}, required=required)
    return go(f"/certificate/{store.put(signed)}")


@router.get(_HELD)
@router.get(_FILED)
def certificate(request: Request, signed: RequestedCertificate, rulebook: Rules) -> Response:
    return _certificate_page(request.url.path, signed, rulebook, {}, {})


def _certificate_page(
    path: str,
    signed: Signed,
    rulebook: Rulebook,
    errors: dict[str, list[str]],
    entered: dict[str, str],
    status: int = 422,
) -> Response:
    return page(
        "certificate",
        status if errors else 200,
        here=quote(path),
        home=signed.project and address_of(signed.project),
        signed=signed,
        found=signed.verified(rulebook),
        words=verification,
        errors=errors,
        entered={"role": ROLE, "meaning": MEANING} | entered,
    )


@router.get(f"{_HELD}/download")
@router.get(f"{_FILED}/download")
def fetch(signed: RequestedCertificate) -> Response:
    return download(signed.name, signed.pdf, "application/pdf")


@router.post(f"{_HELD}/trust")
def trust(signed: RequestedCertificate, form: PostedForm, store: Held, rulebook: Rules) -> Response:
    form.file("trust", "public certificate")
    trusting = replace(signed, trust=(*signed.trust, *trust_from(form)))
    trusting.verified(rulebook)
    return kept(trusting, store)


@router.post(f"{_HELD}/open")
def open_data(signed: RequestedCertificate, store: Held) -> Response:
    return go(f"/work/{store.put(draft_from([SourceFile(signed.name, signed.pdf)]))}/data")


@router.post(_HELD)
@router.post(_FILED)
def approve(
    request: Request, signed: RequestedCertificate, form: PostedForm, store: Held, rulebook: Rules
) -> Response:
    from compliance.signing.sign.signatures import sign_approval

    path, entered = request.url.path, {k: form.text(k) for k in ("role", "meaning", "timestamp")}
    # A project's file may have been replaced since the page was shown. One in memory cannot be.
    if signed.project and form.text("seen") != signed.sha256:
        return _certificate_page(path, signed, rulebook, {"seen": [CHANGED]}, entered, 409)
    try:
        require_approvable(found := signed.verified(rulebook), signed.name)
        with signer_from(form) as signer:
            role, meaning, url = entered.values()
            pdf = sign_approval(signed.pdf, signer, role, meaning, url or None)
            trusted = (*signed.trust, public_file(signer))
    except InputError as error:
        errors = beside(error.problems, SIGNING_FIELDS)
        return _certificate_page(path, signed, rulebook, errors, entered)
    stem = f"{slug(found.result.material.name if found.result else '', 'material')}-certificate"
    name = f"{signed.name.removesuffix('.pdf') if signed.project else stem}{APPROVED}.pdf"
    return kept(Signed(name, pdf, trusted, made_here=True, project=signed.project), store)
