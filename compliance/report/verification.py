"""A verification in words, for the terminal and the web page."""

from compliance.model.verification import Signature, Verification
from compliance.report import wording
from compliance.report.escape import printable


def headline(found: Verification) -> tuple[str, str]:
    if found.outcome == "pass":
        approved = ", and approved" if found.approved else "; it is awaiting approval"
        return "VERIFIED", f"The certificate is intact, trusted and replayed{approved}."
    if found.outcome == "fail":
        return "NOT VALID", found.problem or ""
    lack = "it is awaiting approval" if found.trusted else "a signer is not trusted"
    return "NOT VERIFIED", f"The certificate is intact, but {lack}."


def answers(found: Verification) -> list[tuple[str, str, str]]:
    """Each question that verification answers: its name, yes or no, and why."""
    if not found.intact:
        rest = [(name, "no", "Not checked.") for name in ("trusted", "approved", "replayed")]
        return [("intact", "no", found.problem or ""), *rest]
    doubts = " ".join(each.doubt for each in found.signatures if each.doubt)
    approval = "Awaiting approval."
    for each in found.signatures[1:]:
        approval = f"By {each.name}{'' if each.trusted else ', who is not trusted'}."
    rows = [
        ("intact", True, "Nothing has changed since it was signed."),
        ("trusted", found.trusted, doubts or "You trust every signer's certificate."),
        ("approved", found.approved, approval),
        (
            "replayed",
            found.replayed,
            found.problem or "The attached data and rules give its result.",
        ),
    ]
    return [(name, "yes" if holds else "no", why) for name, holds, why in rows]


def rules_warning(found: Verification) -> str | None:
    rules = found.rules
    if rules is None or not rules.differing:
        return None
    conclusion = (
        f"The built-in rules conclude: {rules.installed_outcome}."
        if rules.installed_outcome
        else f"The built-in rules cannot judge it: {rules.installed_problem}."
    )
    names = ", ".join(rules.differing)
    return f"The attached rules differ from the installed built-in ones ({names}). {conclusion}"


def when(signature: Signature) -> str:
    if signature.timestamp:
        clock = "a trusted timestamp" if signature.timestamp_trusted else "an untrusted timestamp"
    else:
        clock = "the signer's clock"
    moment = (signature.timestamp or signature.signed or "")[:19].replace("T", " ")
    return f"{moment} UTC, by {clock}" if moment else "undated"


def render_verification(found: Verification) -> str:
    lines = [": ".join(headline(found))]
    if warning := rules_warning(found):
        lines.append(f"{'WARNING':<12}{warning}")
    lines += ["", *(f"{name + ':':<10}{answer:<5}{why}" for name, answer, why in answers(found))]
    for each in found.signatures:
        lines += ["", f"{each.role.capitalize()}: {each.name}, {when(each)}", f"  {each.meaning}"]
        lines.append(f"  certificate SHA-256 {each.fingerprint}")
    if result := found.result:
        lines += ["", f"Certificate {found.certificate}: {result.material.name}"]
        lines += [f"{claim.outcome.upper():<12}{claim.statement}" for claim in result.claims]
        lines += [f"{'WARNING':<12}{warning}" for warning in result.warnings]
        lines += [f"{'EXCLUDED':<12}{line}" for line in wording.exclusions(result)]
    return "\n".join(map(printable, lines))
