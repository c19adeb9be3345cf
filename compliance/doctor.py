"""Tries each part of pipecert on this computer, in a temporary folder and with no network."""

import shutil
import socket
import sys
import sysconfig
import tempfile
from collections.abc import Callable, Iterator
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import compliance
from compliance.model.errors import InputError
from compliance.resources import bundled

_REINSTALL = "Install pipecert again, in a new virtual environment."


class Diagnosis(NamedTuple):
    """``detail`` says what was tried, or else what is wrong and how to mend it."""

    part: str
    works: bool
    detail: str
    optional: bool


def _example(name: str) -> Path:
    return bundled("examples") / name / "submission.yaml"


def _require(holds: bool, cause: str, remedy: str = _REINSTALL) -> None:
    if not holds:
        raise InputError.at(None, cause, remedy)


def _checks(folder: Path) -> str:
    expected = {"pe4710": "pass", "failing": "fail", "incomplete": "incomplete"}
    for name, outcome in expected.items():
        found = compliance.check(_example(name)).outcome
        _require(found == outcome, f"The example {name} gave {found}, not {outcome}")
    return "Three examples gave their known verdicts."


def _workbooks(folder: Path) -> str:
    for library in ("python_calamine", "xlrd", "xlsxwriter"):
        import_module(library)
    return "The libraries that read and write them load."


def _pdfs(folder: Path) -> str:
    from compliance.report.document.pdf import pango_version

    compliance.write_report(_example("passing"), folder / "report.pdf")
    return f"A report was drawn with Pango {pango_version()}."


def _signatures(folder: Path) -> str:
    secret, key, pdf = "thrown away with the key", folder / "key.p12", folder / "signed.pdf"
    public = compliance.keygen("pipecert doctor", key, passphrase=secret)
    if not (folder / "report.pdf").exists():
        import_module("compliance.signing.verify.verification")
        raise InputError.at(None, "keygen and verify load, but certify needs PDFs", "See above.")
    compliance.certify(_example("passing"), pdf, key=key, passphrase=secret)
    _require(compliance.verify(pdf, public).outcome == "pass", "A new certificate did not verify")
    return "One was signed with a throw-away key, and verified."


def _web_page(folder: Path) -> str:
    import_module("compliance.web.server")
    try:
        socket.create_server(("127.0.0.1", 0)).close()
    except OSError as error:
        cause = f"No port of this computer can be opened ({error.strerror})"
        raise InputError.at(None, cause, "Allow Python to listen on 127.0.0.1.") from error
    return "The server loads, and may listen on 127.0.0.1."


def _tokens(folder: Path) -> str:
    remedy = f'If you sign with one, run: "{sys.executable}" -m pip install "pyhanko[pkcs11]"'
    _require(find_spec("pkcs11") is not None, "Their library is not installed", remedy)
    import_module("pkcs11")
    return "Their library loads. No token was tried."


def _command(folder: Path) -> str:
    found, scripts = shutil.which("pipecert"), sysconfig.get_path("scripts")
    remedy = f'Add {scripts} to it, or type "{sys.executable}" -m compliance instead.'
    _require(found is not None, "pipecert is not on the PATH", remedy)
    return f"pipecert runs {found}."


# Each part has a name, a function that tries it, and a flag that says whether it is optional.
_PARTS: tuple[tuple[str, Callable[[Path], str], bool], ...] = (
    ("Checks", _checks, False),
    ("Workbooks", _workbooks, False),
    ("PDFs", _pdfs, False),
    ("Certificates", _signatures, False),
    ("Web page", _web_page, False),
    ("Hardware tokens", _tokens, True),
    ("Command", _command, True),
)


def _explained(error: Exception) -> str:
    """Return the error with its original cause, which is what a help desk needs."""
    first: BaseException = error
    while first.__cause__:
        first = first.__cause__
    said = " ".join(f"{type(first).__name__}: {first}".split())
    if not isinstance(error, InputError):
        return f"{said.rstrip('.')}. {_REINSTALL}"
    return str(error) if first is error else f"{error} ({said})"


def diagnose() -> Iterator[Diagnosis]:
    """Try each part and yield its diagnosis. A broken part does not stop the others."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for part, trial, optional in _PARTS:
            try:
                works, detail = True, trial(Path(folder))
            except Exception as error:
                works, detail = False, _explained(error)
            yield Diagnosis(part, works, detail, optional)
