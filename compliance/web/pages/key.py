"""The page that makes a key, and the reading of keys from forms. No key or passphrase is stored."""

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING

from fastapi import APIRouter, Response

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.web.responses import Posted, PostedForm, beside, download, page
from compliance.workspace.folders import slug
from compliance.workspace.packing import unzipped, zipped

if TYPE_CHECKING:
    from pyhanko.sign.signers import Signer

router = APIRouter()

SIGNING_FIELDS = ("key", "passphrase", "role", "meaning")


def signer_from(form: Posted) -> AbstractContextManager["Signer"]:
    """Open the uploaded key, which may still be in the zip that it was downloaded in."""
    from compliance.signing.keys.identity import open_signer

    given, passphrase = form.file("key", "key file"), form.fields.get("passphrase", "")
    files = unzipped(given)
    keys = [each for each in files if each.name.lower().endswith((".p12", ".pfx"))] or files
    if len(keys) > 1:
        raise InputError.at(Place(given.name), "does not hold one key", "Give the .p12.", "key")
    return open_signer(keys[0], lambda: passphrase, form.files["chain"])


def trust_from(form: Posted) -> tuple[SourceFile, ...]:
    """Return the uploaded certificates to trust, leaving out any secret key inside a zip."""
    return tuple(
        each
        for file in form.files["trust"]
        for each in unzipped(file)
        if each is file or not each.name.lower().endswith((".p12", ".pfx"))
    )


def public_file(signer: "Signer") -> SourceFile:
    from asn1crypto import pem

    from compliance.signing.keys.x509 import as_der

    return SourceFile("signer.pem", pem.armor("CERTIFICATE", as_der(signer.signing_cert)))


@router.get("/key")
def key_form() -> Response:
    return page("key", errors={}, name="")


@router.post("/key")
def make_key(form: PostedForm) -> Response:
    from compliance.signing.keys.keygen import make_identity

    name, passphrase = form.text("name"), form.fields.get("passphrase", "")
    try:
        if passphrase != form.fields.get("again"):
            raise InputError.at(None, "The two passphrases differ", "Type both again.", "again")
        key, public = make_identity(name, passphrase)
    except InputError as error:
        errors = beside(error.problems, ("name", "passphrase", "again"))
        return page("key", 422, errors=errors, name=name)
    stem = slug(name, "signer")
    files = SourceFile(f"{stem}-secret-key.p12", key), SourceFile(f"{stem}-public.pem", public)
    return download(f"{stem}-key.zip", zipped(files), "application/zip")
