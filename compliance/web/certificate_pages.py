"""Verifying and approving a certificate, and making a key. No key or passphrase is ever held."""

import io
import zipfile
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fastapi import APIRouter, Response

from compliance.engine.rulebook import Rulebook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.verification import Verification
from compliance.report import verification as words
from compliance.signing.approval import MEANING, ROLE, require_approvable
from compliance.web.pages import Form, Held, Posted, Rules, beside, download, go, page

if TYPE_CHECKING:
    from pyhanko.sign.signers import Signer

router = APIRouter()

SIGNING_FIELDS = ("key", "passphrase", "role", "meaning")


@dataclass(frozen=True)
class Signed:
    """A certificate, with the public certificates to trust for it."""

    name: str
    pdf: bytes
    trust: tuple[SourceFile, ...]
    made_here: bool = False
    require_approval: bool = False

    @property
    def size(self) -> int:
        return len(self.pdf) + sum(len(file.data) for file in self.trust)

    def verified(self, rules: Rulebook) -> Verification:
        from compliance.signing.verify import verify_certificate

        file = SourceFile(self.name, self.pdf)
        return verify_certificate(
            file, self.trust, require_approval=self.require_approval, rules=rules
        )


def signer_from(form: Posted) -> AbstractContextManager["Signer"]:
    from compliance.signing.identity import open_signer

    key, passphrase = form.file("key", "key file"), form.fields.get("passphrase", "")
    return open_signer(key, lambda: passphrase, form.files["chain"])


def public_file(signer: "Signer") -> SourceFile:
    from compliance.signing.certificates import as_der

    return SourceFile("signer.der", as_der(signer.signing_cert))


@router.get("/verify")
def verify_form() -> Response:
    return page("verify", errors={}, required=False)


@router.post("/verify")
def verify(form: Form, store: Held, rulebook: Rules) -> Response:
    required = bool(form.text("approval"))
    try:
        file = form.file("certificate", "certificate")
        signed = Signed(file.name, file.data, tuple(form.files["trust"]), require_approval=required)
        signed.verified(rulebook)
    except InputError as error:
        place, names = error.problems[0].place, [each.name for each in form.files["trust"]]
        field = "trust" if place and place.file in names else "certificate"
        return page("verify", 422, errors={field: [str(error)]}, required=required)
    return go(f"/certificate/{store.put(signed)}")


@router.get("/certificate/{token}")
def certificate(token: str, store: Held, rulebook: Rules) -> Response:
    return _certificate_page(token, store.get(token, Signed), rulebook, {}, ROLE, MEANING)


def _certificate_page(
    token: str,
    signed: Signed,
    rulebook: Rulebook,
    errors: dict[str, list[str]],
    role: str,
    meaning: str,
) -> Response:
    return page(
        "certificate",
        422 if errors else 200,
        token=token,
        signed=signed,
        found=signed.verified(rulebook),
        words=words,
        errors=errors,
        role=role,
        meaning=meaning,
    )


@router.get("/certificate/{token}/download")
def fetch(token: str, store: Held) -> Response:
    signed = store.get(token, Signed)
    return download(signed.name, signed.pdf, "application/pdf")


@router.post("/certificate/{token}")
def approve(token: str, form: Form, store: Held, rulebook: Rules) -> Response:
    from compliance.signing.sign import sign_approval

    signed, role, meaning = store.get(token, Signed), form.text("role"), form.text("meaning")
    try:
        require_approvable(signed.verified(rulebook), signed.name)
        with signer_from(form) as signer:
            pdf = sign_approval(signed.pdf, signer, role, meaning)
            approved = Signed(
                "approved.pdf", pdf, (*signed.trust, public_file(signer)), made_here=True
            )
    except InputError as error:
        return _certificate_page(
            token, signed, rulebook, beside(error.problems, SIGNING_FIELDS), role, meaning
        )
    return go(f"/certificate/{store.put(approved)}")


@router.get("/key")
def key_form() -> Response:
    return page("key", errors={}, name="")


@router.post("/key")
def make_key(form: Form) -> Response:
    from compliance.signing.keygen import make_identity

    name, passphrase = form.text("name"), form.fields.get("passphrase", "")
    try:
        if passphrase != form.fields.get("again"):
            raise InputError.at(None, "The two passphrases differ", "Type both again.", "again")
        key, public = make_identity(name, passphrase)
    except InputError as error:
        errors = beside(error.problems, ("name", "passphrase", "again"))
        return page("key", 422, errors=errors, name=name)
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("secret-key.p12", key)
        archive.writestr("public-certificate.pem", public)
    return download("pipecert-key.zip", packed.getvalue(), "application/zip")
