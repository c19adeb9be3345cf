"""What every view of a result says in the same words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from compliance.model.figures import figure, listed
from compliance.model.fit import Knee
from compliance.model.plan import Plan, Schedule
from compliance.model.quantity import MPA, Quantity
from compliance.model.result import (
    Basis,
    ClaimResult,
    Finding,
    Outcome,
    Result,
    SpecimenRecord,
    Units,
    worst,
)
from compliance.model.survey import Survey
from compliance.report.text.units import in_stress_unit, in_temperature_unit

NOT_A_LISTING = (
    "It is not a listing, approval or endorsement by PPI, ASTM, ISO, ASME or any other standards "
    "body."
)
BASES: dict[Basis, str] = {
    "primary": "read in the document that sets the rule",
    "secondary": "read in a publication that quotes the rule",
    "unconfirmed": "general engineering knowledge, not checked against the standard's text",
    "interpretation": "pipecert's reading where the text is silent or ambiguous",
}
_VERBS: dict[Outcome, tuple[str, str]] = {
    "pass": ("passes", "pass"),
    "fail": ("fails", "fail"),
    "incomplete": ("is incomplete", "are incomplete"),
}
_NO_PLAN = Plan.model_construct()


def tally(result: Result) -> str:
    """Return the count of outcomes, as in ``2 of 3 claims pass, 1 is incomplete``."""
    against = worst(each.outcome for each in against_declared(result))
    declared = "is contradicted" if against == "fail" else "is in doubt"
    claims = _claim_tally(result.claims)
    return f"{claims}; what is declared {declared}" if against_declared(result) else claims


def _claim_tally(claims: Sequence[ClaimResult]) -> str:
    counts, total = Counter(claim.outcome for claim in claims), len(claims)
    if total == 1:
        return f"the claim {_VERBS[claims[0].outcome][0]}"
    verbs = {outcome: forms[counts[outcome] != 1] for outcome, forms in _VERBS.items()}
    rest = [f"{counts[each]} {verbs[each]}" for each in _VERBS if each != "pass" and counts[each]]
    return ", ".join([f"{counts['pass']} of {total} claims {verbs['pass']}", *rest])


def mark(finding: Finding) -> str:
    """Return the word shown for a finding's outcome. Advice is never shown as a pass or a fail."""
    if finding.outcome == "not_applicable":
        return "n/a"
    if finding.level == "advice":
        return "advice" if finding.missed else "noted"
    return finding.outcome


def decisive(claim: ClaimResult) -> list[Finding]:
    """Return the findings that kept a claim from passing."""
    findings = () if claim.outcome == "pass" else claim.findings
    missed = (f for f in findings if f.outcome == claim.outcome and f.level == "required")
    return list({f.message: f for f in missed}.values())


def against_declared(result: Result) -> list[Finding]:
    """Return the findings that speak against the declared designation, cell class or PENT."""
    missed = (each for each in result.declared if each.missed and each.level == "required")
    return list({each.message: each for each in missed}.values())


def as_declared(result: Result, name: str) -> str | None:
    """Return a designation, cell class or PENT, marked "as declared" unless the data confirm it."""
    text: str | None = getattr(result.material, name)
    return text if not text or name in result.confirmed else f"{text}, as declared"


def knees(claim: ClaimResult, units: Units) -> list[str]:
    def words(knee: Knee) -> str:
        stress = in_stress_unit(Quantity.of(knee.stress_mpa, MPA).value, units)
        at = f"{in_temperature_unit(knee.temperature_c, units):.0f} {units.temperature}"
        return f"{figure(stress)} {units.stress} and {figure(knee.hours)} h at {at}"

    return [words(knee) for knee in claim.knees]


def deviations(result: Result) -> list[str]:
    return [
        f"{listed(list(each.specimens), most=30)}: {each.reason.rstrip('.')}. Accepted by "
        f"{each.accepted_by}{f' ({each.reference})' if each.reference else ''}."
        for each in result.deviations
    ]


def advice(claim: ClaimResult) -> list[Finding]:
    return [finding for finding in claim.findings if mark(finding) == "advice"]


def is_left_by(plan: Plan, finding: Finding) -> bool:
    """Return whether the plan lists the finding among those that its steps do not settle."""
    return finding.with_remedy in plan.notes


def next_steps(claim: ClaimResult, schedule: Schedule | None = None) -> list[str]:
    """Return what to do next for a claim.

    Remedies that the plan does not cover come first, since testing may be in vain without them. If
    there is a schedule, the claim's own steps are left out, because the schedule lists them.
    """
    plan = claim.plan or _NO_PLAN
    uncovered = (
        finding.remedy for finding in decisive(claim) if not plan.steps or is_left_by(plan, finding)
    )
    own = () if schedule else (step.text for step in plan.steps)
    steps = [*dict.fromkeys(filter(None, uncovered)), *own]
    if plan.faster:
        faster = " ".join(step.text for step in plan.faster)
        steps.append(f"To finish sooner than {'scheduled' if schedule else 'that'}: {faster}")
    return steps


def custom_rules(result: Result | Survey) -> str | None:
    names = [f"{each.id} version {each.version}" for each in result.rule_sets if not each.builtin]
    return f"Not the built-in rules: {', '.join(names)}." if names else None


def warnings(result: Result | Survey) -> list[str]:
    return list(filter(None, (custom_rules(result), *result.warnings)))


def other_warnings(result: Result) -> list[str]:
    """Return the warnings that are not open queries, for a view that lists those apart."""
    asked = {each.text for each in result.open_queries}
    return [each for each in warnings(result) if each not in asked]


class Exclusion(NamedTuple):
    """What an exclusion is taken for, and whether the verdict depends on it."""

    kind: str
    decides: bool = False


def exclusion_kinds(result: Result) -> dict[str, Exclusion]:
    """Return the kind of each excluded specimen. Only the laboratory saw it, so none says that the
    pipe did not fail."""
    findings = (*result.declared, *(each for claim in result.claims for each in claim.findings))
    deciding = {id for each in findings if each.missed for id in each.specimens}
    accepted = {id for each in result.deviations for id in each.specimens}

    def kind(id: str) -> Exclusion:
        if losing := result.test_faults.get(id):
            effect = f"if it were put back, {listed(list(losing), most=4)} would lose the pass"
            return Exclusion(f"declared a test fault; {effect}", True)
        if id in result.test_faults:
            return Exclusion("declared a test fault")
        if id in accepted:
            return Exclusion("under a deviation")
        if id in deciding:
            return Exclusion("a failure of the pipe that decides the verdict", True)
        if id in result.put_back:
            effect = "; the claims pass with it too" * (result.outcome == "pass")
            return Exclusion(f"a failure of the pipe{effect}")
        return Exclusion("")

    return {s.id: kind(s.id) for s in result.specimens if s.excluded}


def exclusions(result: Result) -> list[str]:
    kinds, groups = exclusion_kinds(result), defaultdict(list)
    for specimen in (each for each in result.specimens if each.excluded):
        groups[specimen.excluded, kinds[specimen.id].kind].append(specimen.id)
    return [
        f"{listed(ids, most=30)}: {reason}{f' ({kind})' if kind else ''}"
        for (reason, kind), ids in groups.items()
    ]


def confirmations(result: Result) -> list[str]:
    lines = [
        f"{id}: confirmed by {each.by} on {each.date} against {each.edition}, {each.clause}"
        for claim in result.claims
        for id, each in (
            *((finding.rule, finding.confirmation) for finding in claim.findings),
            *((reference.id, reference.confirmation) for reference in claim.references),
        )
        if each
    ]
    return list(dict.fromkeys(lines))


def is_for_listing(result: Result) -> bool:
    """Return whether the submission claims a listing's data, or says anything of a listing."""
    described = result.listing is not None and any(vars(result.listing).values())
    return described or any(claim.check == "tr3.listing" for claim in result.claims)


def particulars(result: Result) -> Iterator[tuple[str, str]]:
    """Return labels and values for who tested what. A designation is included only if confirmed.

    What only a listing needs is left to its checklist.
    """
    material, lab, is_plain = result.material, result.laboratory, not is_for_listing(result)
    rows = {
        "Producer": material.producer,
        "Designation shown": "designation" in result.confirmed and material.designation,
        "Compound": material.compound,
        "Component": result.component.replace("_", " "),
        "Process": is_plain and material.process,
        "Formulation": is_plain and material.formulation,
        "Laboratory": lab.name if lab else "not stated",
        "Technician": is_plain and lab and lab.technician,
    }
    return ((label, value) for label, value in rows.items() if isinstance(value, str) and value)


def by_file(
    specimens: Iterable[SpecimenRecord],
) -> dict[tuple[str, str | None], list[SpecimenRecord]]:
    groups = defaultdict(list)
    for specimen in specimens:
        groups[specimen.file, specimen.sheet].append(specimen)
    return groups


def remarks(specimen: SpecimenRecord) -> str:
    parts = {
        "Excluded: ": specimen.excluded,
        "cause ": specimen.excluded and specimen.cause,
        "series ": specimen.series,
        "lot ": specimen.lot,
        "medium ": specimen.medium if specimen.medium != "water" else None,
        "started ": specimen.started and specimen.started[:10],
    }
    return "; ".join(label + text for label, text in parts.items() if text)
