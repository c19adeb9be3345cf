"""The library's entry points. Bad input raises ``InputError``."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from compliance.intake.documents.in_memory import Rows, submission_of
from compliance.intake.documents.specimen_file import load_specimens
from compliance.intake.documents.submission import load_submission
from compliance.intake.files import Paths, as_paths, read_file
from compliance.loading import load_rules
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.forecast import Forecast
from compliance.model.notebook import Showable
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.model.survey import Survey
from compliance.model.verification import Verification
from compliance.output import refuse_overwrite, require_suffix, write_output
from compliance.planning.look_ahead import dimension_ratio, look_ahead, with_forecast
from compliance.planning.needs.plans import evaluate_with_plans
from compliance.signing.sign.approval import MEANING, ROLE, require_approvable

File = str | Path
# The path of a submission, or a mapping with the same content.
Submitted = File | Mapping[str, Any]
Passphrase = str | Callable[[], str]

# A certificate carries its data files, each of which may be as large as the limit on one.
_PDF_BYTES = 500_000_000
_REPORTS = ".pdf", ".html", ".xlsx", ".htm"


def check(path: Submitted, rules: Paths = None, *, specimens: Rows | None = None) -> Result:
    """Evaluate every claim of a submission. ``rules`` are folders of further rule sets.

    When the submission is a mapping, ``specimens`` may be a list of dicts or a DataFrame. The other
    functions take ``specimens`` in the same way.
    """
    rulebook = load_rules(rules)
    return look_ahead(_load(path, specimens), rulebook)


def plan(
    path: Submitted,
    rules: Paths = None,
    *,
    specimens: Rows | None = None,
    dr: float | None = None,
    forecast: bool = True,
) -> Result:
    """Return the result with its ``schedule``, and its ``outlook`` unless ``forecast`` is off.

    ``dr`` is the dimension ratio of new specimens, for gauge pressures.
    """
    rulebook = load_rules(rules)
    ratio = None if dr is None else dimension_ratio(f"{dr:.12g}", rulebook)
    return look_ahead(_load(path, specimens), rulebook, forecast=forecast, hold_back=True, dr=ratio)


def forecast(path: Submitted, rules: Paths = None, *, specimens: Rows | None = None) -> Forecast:
    """Return a forecast of how the testing will end. Equal inputs give equal forecasts."""
    rulebook = load_rules(rules)
    return with_forecast(_load(path, specimens), rulebook)[1]


def survey(
    path: Submitted | Rows | None = None, rules: Paths = None, *, specimens: Rows | None = None
) -> Survey:
    """Return the highest ratings that a specimen file, some rows or a submission would support."""
    from compliance.planning.survey import survey_of

    if isinstance(path, str | PathLike) and specimens is None:
        return survey_of(load_specimens(Path(path))[0], load_rules(rules))
    if specimens is None and not isinstance(path, str | PathLike | Mapping):
        path, specimens = None, path
    if path is None or isinstance(path, Mapping):
        # A submission needs a claim, though a survey reads none.
        path = {
            "material": {"name": "Unnamed material"},
            **(path or {}),
            "claims": [{"check": "-"}],
        }
    return survey_of(_load(path, specimens), load_rules(rules))


def write_report(
    path: Submitted,
    out: File,
    *,
    specimens: Rows | None = None,
    rules: Paths = None,
    paper: Literal["letter", "a4"] = "letter",
    force: bool = False,
) -> Result:
    """Write the findings, unsigned, as PDF, HTML or a workbook.

    ``force`` overwrites even a signed file.
    """
    rulebook, submission = load_rules(rules), _load(path, specimens)
    target = _target(out, _REPORTS, submission.paths, None if force else 0)
    result = look_ahead(submission, rulebook, forecast=True)
    if target.suffix.lower() == ".pdf":
        from compliance.report.document.bundle import render_pdf

        write_output(target, render_pdf(result, submission, rulebook, paper).data)
    elif target.suffix.lower() == ".xlsx":
        from compliance.report.workbook.report import report_workbook

        _refuse_loss(target, submission)
        write_output(target, report_workbook(result))
    else:
        from compliance.report.document.html import render_html

        write_output(target, render_html(result, paper=paper).encode())
    return result


def write_workbook(
    path: Submitted,
    out: File,
    *,
    specimens: Rows | None = None,
    rules: Paths = None,
    dr: float | None = None,
) -> Result:
    """Write every specimen so far, and the schedule's new ones, as one workbook to keep.

    It takes the place of the submission's specimen files. ``dr`` is as for ``plan``.
    """
    from compliance.starter.programme.workbook import programme_workbook

    rulebook = load_rules(rules)
    ratio = None if dr is None else dimension_ratio(f"{dr:.12g}", rulebook)
    submission = _load(path, specimens)
    target = _target(out, (".xlsx",), submission.paths, None)
    _refuse_loss(target, submission)
    result = look_ahead(submission, rulebook, forecast=True, dr=ratio)
    write_output(target, programme_workbook(submission, result))
    return result


def _refuse_loss(target: Path, submission: Submission) -> None:
    """Raise if the target is a workbook that was filled in, and that the submission lacks."""
    from compliance.changes.records import compare_records
    from compliance.intake.programme.own_cells import file_record

    if not target.exists() or file_record(read_file(target)) is None:
        return
    with suppress(InputError):
        if not compare_records(load_specimens(target)[0], submission).lost_or_rewritten:
            return
    cause = "has entries that the submission's files lack, and would be overwritten"
    remedy = "Name it under 'specimens', and choose another name for the output."
    raise InputError.at(Place(str(target)), cause, remedy)


def keygen(name: str, out: File, *, passphrase: str, days: int = 3653) -> Path:
    """Write a self-signed identity, and return the path of its public certificate."""
    from compliance.signing.keys.keygen import write_identity

    return write_identity(name, Path(out), passphrase, days)


def certify(
    path: Submitted,
    out: File,
    *,
    specimens: Rows | None = None,
    key: File,
    passphrase: Passphrase,
    chain: Paths = None,
    rules: Paths = None,
    paper: Literal["letter", "a4"] = "letter",
    timestamp_url: str | None = None,
    force: bool = False,
    strict: bool = False,
) -> Result:
    """Write a signed certificate if the outcome is pass, and otherwise nothing.

    ``key`` is a PKCS#12 or PEM file, or a ``pkcs11:`` URI. ``force`` overwrites an approved file.
    With ``strict``, nothing is written while a query is open.
    """
    rulebook, submission = load_rules(rules), _load(path, specimens)
    result = evaluate_with_plans(submission, rulebook)
    if (result.strict_outcome if strict else result.outcome) != "pass":
        return result
    from compliance.signing.keys.identity import open_signer
    from compliance.signing.sign.signatures import sign_certificate

    chain = as_paths(chain)
    inputs = [*submission.paths, Path(key), *chain]
    target = _target(out, (".pdf",), inputs, None if force else 1)
    with open_signer(_key(key), _asker(passphrase), _files(chain)) as signer:
        data = sign_certificate(result, submission, rulebook, signer, paper, timestamp_url)
    write_output(target, data)
    return result


def approve(
    path: File,
    out: File,
    *,
    key: File,
    passphrase: Passphrase,
    trust: Paths,
    chain: Paths = None,
    role: str = ROLE,
    meaning: str = MEANING,
    timestamp_url: str | None = None,
    review: Callable[[Verification], None] | None = None,
    rules: Paths = None,
    force: bool = False,
) -> None:
    """Add QA's signature to a certificate that verifies.

    ``review`` is shown the verification before anything is signed, and may raise to stop.
    ``rules`` are as for ``verify``. ``force`` overwrites another certificate.
    """
    from compliance.signing.keys.identity import open_signer
    from compliance.signing.sign.signatures import sign_approval
    from compliance.signing.verify.verification import verify_certificate

    file, trust, chain = read_file(Path(path), limit=_PDF_BYTES), as_paths(trust), as_paths(chain)
    target = _target(out, (".pdf",), [Path(path), Path(key), *trust, *chain], None if force else 0)
    verification = verify_certificate(file, _files(trust), rules=load_rules(rules))
    if review:
        review(verification)
    require_approvable(verification, file.name)
    with open_signer(_key(key), _asker(passphrase), _files(chain)) as signer:
        data = sign_approval(file.data, signer, role, meaning, timestamp_url)
    write_output(target, data)


def renew(
    path: File, out: File, *, timestamp_url: str, trust: Paths = None, force: bool = False
) -> Verification:
    """Add a document timestamp to a certificate that is intact and replays; else write nothing.

    Returns the verification of what was written, or of the file that was refused.
    """
    from compliance.signing.sign.timestamps import renew_certificate
    from compliance.signing.verify.verification import verify_certificate

    file, trust = read_file(Path(path), limit=_PDF_BYTES), as_paths(trust)
    target = _target(out, (".pdf",), [Path(path), *trust], None if force else 0)
    verification = verify_certificate(file, _files(trust))
    if verification.outcome == "fail":
        return verification
    renewed = SourceFile(target.name, renew_certificate(file.data, timestamp_url))
    write_output(target, renewed.data)
    return verify_certificate(renewed, _files(trust))


def verify(
    path: File,
    trust: Paths = None,
    *,
    require_approval: bool = False,
    extract: File | None = None,
    rules: Paths = None,
) -> Verification:
    """Check the signatures and replay the verdict. ``extract`` is for the attachments.

    ``trust`` are certificates and revocation lists. ``rules`` are folders of the rule sets that
    you accept in place of built-in ones.
    """
    from compliance.signing.verify import attachments
    from compliance.signing.verify.verification import attachments_of, verify_certificate

    file = read_file(Path(path), limit=_PDF_BYTES)
    verification = verify_certificate(
        file, _files(trust), require_approval=require_approval, rules=load_rules(rules)
    )
    if extract is not None and verification.intact:
        attachments.extract(attachments_of(file), Path(extract))
    return verification


def _load(submitted: Submitted | Rows, specimens: Rows | None) -> Submission:
    if isinstance(submitted, Mapping):
        return submission_of(submitted, specimens)
    if not isinstance(submitted, str | PathLike):
        cause = f"a {type(submitted).__name__} is no submission"
        raise InputError.at(None, cause, "Give a path, or a mapping with specimens=rows.")
    if specimens is not None:
        cause = "specimens are given beside a file, which names its own"
        raise InputError.at(None, cause, "Give the submission as a mapping.", "specimens")
    return load_submission(Path(submitted))


def _show(shown: Result | Forecast | Survey, kind: str) -> str:
    from compliance.report.document.notebook import show

    return show(shown, kind)


Showable.view = _show


def _files(files: Paths) -> list[SourceFile]:
    return [read_file(path) for path in as_paths(files)]


def _key(key: File) -> SourceFile | str:
    return key if isinstance(key, str) and key.startswith("pkcs11:") else read_file(Path(key))


def _asker(passphrase: Passphrase) -> Callable[[], str]:
    return passphrase if callable(passphrase) else lambda: str(passphrase)


def _target(
    out: File, suffixes: tuple[str, ...], inputs: Iterable[Path], most_signatures: int | None
) -> Path:
    """Return the output's path. Raise if writing there would lose an input or a signature."""
    path = Path(out)
    refuse_overwrite(path, inputs=inputs)
    require_suffix(path, "this kind of file", *suffixes[:3], also=suffixes[3:])
    if most_signatures is not None and path.exists():
        signatures = read_file(path, limit=_PDF_BYTES).data.count(b"/ByteRange")
        if signatures > most_signatures:
            cause = f"is {'an approved or renewed' if signatures > 1 else 'a signed'} certificate"
            raise InputError.at(Place(str(path)), cause, "Choose another name, or give --force.")
    return path
