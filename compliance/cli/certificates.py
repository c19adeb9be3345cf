"""The commands keygen, certify, approve, renew and verify."""

import sys
from pathlib import Path
from typing import Annotated

import typer

import compliance
from compliance.cli import shell
from compliance.report.text.escape import inert_json
from compliance.signing.sign.approval import MEANING, ROLE

app = typer.Typer()

Pdf = Annotated[Path, typer.Argument(metavar="FILE.pdf", help="A certificate.")]
Out = Annotated[Path, typer.Option(metavar="FILE.pdf", help="Where to write the certificate.")]
Key = Annotated[
    str, typer.Option(metavar="KEY.p12", help="A PKCS#12 or PEM key file, or a pkcs11: URI.")
]
Chain = Annotated[
    list[Path] | None,
    typer.Option(metavar="CERT.pem", help="The key's certificate or CA chain, if not in its file."),
]
Trust = Annotated[
    list[Path] | None,
    typer.Option(
        metavar="CERT.pem",
        help="A signer, CA or timestamp authority that you trust, or a CA's revocation list.",
    ),
]
TimestampUrl = Annotated[
    str | None, typer.Option(metavar="URL", help="An RFC 3161 service to timestamp the signature.")
]
Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules", metavar="DIR", help="Rule sets that you accept in place of built-in ones."
    ),
]
Force = Annotated[bool, typer.Option("--force", help="Overwrite another certificate.")]


@app.command(epilog=shell.example('keygen --name "Example Resins laboratory" --out lab.p12'))
def keygen(
    name: Annotated[str, typer.Option(help="The signer's name, as certificates will show it.")],
    out: Annotated[Path, typer.Option(metavar="KEY.p12", help="Where to write the key.")],
    days: Annotated[int, typer.Option(min=1, max=36525, help="How long it is valid.")] = 3653,
) -> None:
    """Make a self-signed identity. The passphrase comes from PIPECERT_PASSPHRASE or a prompt."""
    from compliance.signing.keys.keygen import public_path

    public_path(out)
    public = compliance.keygen(name, out, passphrase=shell.passphrase(new=True), days=days)
    shell.tell(f"Wrote {out}, which is secret, and {public}, to give to those who verify.")


@app.command(epilog=shell.example("certify submission.yaml --key lab.p12 --out certificate.pdf"))
def certify(
    submission: shell.SubmissionArgument,
    key: Key,
    out: Out,
    chain: Chain = None,
    timestamp_url: TimestampUrl = None,
    paper: shell.PaperOption = shell.Paper.letter,
    force: shell.ForceOption = False,
    strict: shell.StrictOption = False,
    rules: shell.RulesOption = None,
) -> None:
    """Write a signed certificate. Short of a pass, write nothing and exit as check does."""
    from compliance.report.terminal.results import render_text

    result = compliance.certify(
        submission,
        out,
        key=key,
        passphrase=shell.passphrase,
        chain=chain,
        rules=rules,
        paper=paper.value,
        timestamp_url=timestamp_url,
        force=force,
        strict=strict,
    )
    shell.show(render_text(result, brief=True))
    outcome = result.strict_outcome if strict else result.outcome
    why = "a query is open" if result.outcome == "pass" else "not every claim passes"
    shell.tell(f"Wrote {out}." if outcome == "pass" else f"No certificate was written: {why}.")
    raise shell.exit_for([outcome])


@app.command(
    epilog=shell.example("approve certificate.pdf --key qa.p12 --trust lab.pem --out approved.pdf")
)
def approve(
    file: Pdf,
    key: Key,
    out: Out,
    trust: Trust = None,
    role: Annotated[str, typer.Option(help="The approver's role.")] = ROLE,
    meaning: Annotated[str, typer.Option(help="What the signature means.")] = MEANING,
    chain: Chain = None,
    timestamp_url: TimestampUrl = None,
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask before signing.")] = False,
    rules: Rules = None,
    force: Force = False,
) -> None:
    """Add QA's signature, after verifying, replaying and showing the certificate."""
    from compliance.report.text.verification import render_verification

    def review(found: "compliance.Verification") -> None:
        shell.show(render_verification(found))
        if found.outcome != "pass":
            shell.tell("Not approved: only a certificate that verifies can be.")
            raise shell.exit_for([found.outcome])
        asking = not yes and sys.stdin.isatty() and len(found.signatures) == 1
        if asking and not typer.confirm("Approve this certificate?", err=True):
            shell.tell("Not approved.")
            raise shell.exit_for(["incomplete"])

    compliance.approve(
        file,
        out,
        key=key,
        passphrase=shell.passphrase,
        trust=trust,
        chain=chain,
        role=role,
        meaning=meaning,
        timestamp_url=timestamp_url,
        review=review,
        rules=rules,
        force=force,
    )
    shell.tell(f"Wrote {out}.")


@app.command(epilog=shell.example("renew approved.pdf --timestamp-url URL --out renewed.pdf"))
def renew(
    file: Pdf,
    timestamp_url: Annotated[str, typer.Option(metavar="URL", help="An RFC 3161 service.")],
    out: Out,
    trust: Trust = None,
    force: Force = False,
) -> None:
    """Add a document timestamp, so that a certificate outlives its signers' keys.

    It needs no key. Exits 1, and writes nothing, if the file is altered or does not replay.
    """
    from compliance.report.text.verification import render_renewal, render_verification

    found = compliance.renew(file, out, timestamp_url=timestamp_url, trust=trust, force=force)
    if found.outcome == "fail":
        shell.show(render_verification(found))
        shell.tell("Not renewed: only an intact certificate can be.")
        raise shell.exit_for([found.outcome])
    shell.show(render_renewal(found, with_trust=bool(trust)))
    shell.tell(f"Wrote {out}.")


@app.command(
    epilog=shell.example("verify approved.pdf --trust lab.pem --trust qa.pem --require-approval")
)
def verify(
    file: Pdf,
    trust: Trust = None,
    require_approval: Annotated[
        bool, typer.Option("--require-approval", help="Insist on QA's signature.")
    ] = False,
    extract: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write an intact file's attachments here.")
    ] = None,
    format: shell.FormatOption = shell.Format.text,
    rules: Rules = None,
) -> None:
    """Check the signatures and replay the verdict, with no network.

    Exits 0 if intact, trusted and replayed; 1 if altered, unsigned or the replay differs; 3 if
    intact, but a signer is not trusted, a required approval is missing, or it passes only by
    replaced rule sets that you did not give with --rules.
    """
    from compliance.report.text.verification import render_verification

    found = compliance.verify(
        file, trust, require_approval=require_approval, extract=extract, rules=rules
    )
    if format == "json":
        print(inert_json(found.model_dump_json()))
    else:
        shell.show(render_verification(found))
    if extract:
        shell.tell(
            f"Wrote the attachments to {extract}." if found.intact else "Nothing was extracted."
        )
    raise shell.exit_for([found.outcome])
