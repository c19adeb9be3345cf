"""A verification in words, for the terminal and the web page."""

from compliance.model.result import DeviationRecord
from compliance.model.verification import Renewal, RulesComparison, Signature, Verification
from compliance.report.text import queries, wording
from compliance.report.text.escape import printable


def headline(found: Verification) -> tuple[str, str]:
    if found.outcome == "pass":
        approved = ", and approved" if found.approved else "; it is awaiting approval"
        but = " But today's built-in rules do not pass it." if _is_disputed(found.rules) else ""
        return "VERIFIED", f"The certificate is intact, trusted and replayed{approved}.{but}"
    if found.outcome == "fail":
        return "NOT VALID", found.problem or ""
    lacks = {
        "a signer is not trusted": not found.trusted,
        "it passes only by replaced rules": not found.rules_accepted,
        "it is awaiting approval": found.approval_required and len(found.signatures) < 2,
    }
    lack = ", and ".join(words for words, holds in lacks.items() if holds)
    return "NOT VERIFIED", f"The certificate is intact, but {lack}."


def _is_disputed(rules: RulesComparison | None) -> bool:
    return bool(
        rules and (rules.installed_problem or rules.installed_outcome not in (None, "pass"))
    )


def answers(found: Verification) -> list[tuple[str, str, str]]:
    """Return a row for each question that verification answers: its name, yes or no, and why."""
    if not found.intact:
        rest = [(name, "no", "Not checked.") for name in ("trusted", "approved", "replayed")]
        return [("intact", "no", found.problem or ""), *rest]
    doubts = " ".join(each.doubt for each in found.signatures if each.doubt)
    approval = "Awaiting approval."
    for each in found.signatures[1:]:
        approval = f"By {each.name}{'' if each.trusted else ', who is not trusted'}."
    rows = [
        ("intact", True, "Its pages, attachments and metadata are as they were signed."),
        ("trusted", found.trusted, doubts or "You trust every signer's certificate."),
        ("approved", found.approved, approval),
        ("replayed", found.replayed, found.problem or _replayed(found)),
    ]
    return [(name, "yes" if holds else "no", why) for name, holds, why in rows]


def _replayed(found: Verification) -> str:
    pages = (
        "Its pages print each claim below; the rest of their text was not compared."
        if found.pages_compared
        else "Its pages were not compared: read the claims below against them."
    )
    return f"The attached data and rules give its result. {pages}"


def warnings(found: Verification) -> list[str]:
    """Return the warnings that are shown whatever the outcome of the verification."""
    return [*filter(None, [rules_warning(found)]), *found.warnings]


def rules_warning(found: Verification) -> str | None:
    rules = found.rules
    if rules is None:
        return None
    parts = []
    if rules.added:
        parts.append(f"It uses checks that are not built in, from: {', '.join(rules.added)}.")
    if rules.replaced:
        parts.append(f"It replaces or leaves out built-in rule sets: {', '.join(rules.replaced)}.")
    elif _is_disputed(rules):
        parts.append("It was made with the built-in rules of an earlier release.")
    if rules.replaced or _is_disputed(rules):
        parts.append(_conclusion(rules))
    if not rules.accepted:
        parts.append("If you accept its rule sets, give your own copy of them with --rules.")
    return " ".join(parts) or None


def _conclusion(rules: RulesComparison) -> str:
    if rules.installed_outcome is None:
        return f"Today's built-in rules cannot judge it: {rules.installed_problem}."
    if rules.installed_outcome == "pass" and not rules.accepted:
        return "Today's built-in rules pass its data, but do not state what it states."
    conclusion = f"Today's built-in rules conclude: {rules.installed_outcome}."
    return " ".join([conclusion, *rules.installed_objections[:3]])


def when(signature: Signature) -> str:
    if signature.timestamp is None:
        signed = signature.signed
        return f"{_moment(signed)}, by the signer's clock" if signed else "undated"
    if signature.timestamp_trusted:
        return f"no later than {_moment(signature.timestamp)}, by a trusted timestamp"
    return f"{_moment(signature.timestamp)}, by an untrusted timestamp"


def renewed(renewal: Renewal) -> str:
    authority = f"{renewal.authority}{'' if renewal.trusted else ' (not trusted)'}"
    return f"{_moment(renewal.time)}, by {authority}, whose certificate ends on {renewal.expires}"


def _moment(iso: str) -> str:
    return f"{iso[:19].replace('T', ' ')} UTC"


def _deviation(deviation: DeviationRecord) -> str:
    accepted = f"accepted by {deviation.accepted_by}"
    decides = f" The pass of {', '.join(deviation.decides)} rests on it." * bool(deviation.decides)
    return f"{', '.join(deviation.specimens)}: {deviation.reason} ({accepted}).{decides}"


def render_renewal(found: Verification, *, with_trust: bool) -> str:
    """Return the text for a renewal: only the new timestamp, unless trust files were given."""
    if with_trust:
        return render_verification(found)
    latest = found.renewals[-1]
    lines = [
        f"Timestamped {_moment(latest.time)} by {latest.authority}.",
        f"  certificate SHA-256 {latest.fingerprint}",
        f"It counts for those who --trust that authority. Renew again before {latest.expires}.",
        "It helps a signature only if its signer's certificate is still valid today.",
    ]
    return "\n".join(map(printable, lines))


def render_verification(found: Verification) -> str:
    lines = [": ".join(headline(found))]
    lines += [f"{'WARNING':<12}{warning}" for warning in warnings(found)]
    lines += ["", *(f"{name + ':':<10}{answer:<5}{why}" for name, answer, why in answers(found))]
    for each in found.signatures:
        lines += ["", f"{each.role.capitalize()}: {each.name}, {when(each)}"]
        lines += [f"  {each.meaning}"] if each.meaning else []
        lines.append(f"  certificate SHA-256 {each.fingerprint}")
    for renewal in found.renewals:
        lines += ["", f"Renewed: {renewed(renewal)}"]
        lines.append(f"  certificate SHA-256 {renewal.fingerprint}")
    if result := found.result:
        lines += ["", f"Certificate {found.certificate}: {result.material.name}"]
        goal, asked = result.goal, {each.text for each in result.open_queries}
        lines += [f"{'GOAL':<12}{goal.description or goal.statement}"] if goal else []
        lines += [f"{c.outcome.upper():<12}{c.statement} [{c.check}]" for c in result.claims]
        lines += [
            f"{'WARNING':<12}{warning}" for warning in result.warnings if warning not in asked
        ]
        lines += queries.lines(result)
        lines += [f"{'EXCLUDED':<12}{line}" for line in wording.exclusions(result)]
        lines += [f"{'DEVIATION':<12}{_deviation(each)}" for each in result.deviations]
    return "\n".join(map(printable, lines))
