"""What a submission's pipe is made of, and the input that cannot belong to such a pipe."""

from collections.abc import Iterator

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets.files import builtin_files
from compliance.intake.limits import MOST_PROBLEMS
from compliance.model.document import place_of
from compliance.model.errors import InputError, Place, Problem
from compliance.model.specimen import MOST_STRESS, Composition
from compliance.model.submission import Claim, Submission


def made_of(submission: Submission, rulebook: Rulebook) -> Composition:
    """Return polyethylene, unless some claim is under a check for another kind of pipe."""
    other = _other_than_polyethylene(submission, rulebook)
    return rulebook.check(other.check).spec.made_of if other else "polyethylene"


def is_for(composition: Composition, check: str, rulebook: Rulebook) -> bool:
    """Whether a check suits such a pipe. A company's check that does not say suits any."""
    spec = rulebook.check(check).spec
    is_bound = "made_of" in spec.model_fields_set or check.partition(".")[0] in builtin_files()
    return spec.made_of == composition or not is_bound


def refuse_other_compositions(submission: Submission, rulebook: Rulebook) -> None:
    """Refuse the claims, declarations and stresses that do not fit the submission's pipe."""
    composition = made_of(submission, rulebook)
    problems = list(_overstressed(submission, composition))
    if other := _other_than_polyethylene(submission, rulebook):
        problems += _of_polyethylene(submission, rulebook, other)
    if problems:
        raise InputError(*list(dict.fromkeys(problems))[:MOST_PROBLEMS])


def _other_than_polyethylene(submission: Submission, rulebook: Rulebook) -> Claim | None:
    others = (c for c in submission.claims if _composition(c, rulebook) != "polyethylene")
    return next(others, None)


def _composition(claim: Claim, rulebook: Rulebook) -> Composition:
    try:
        return rulebook.check(claim.check).spec.made_of
    except InputError:  # The judge reports an unknown check, with the other errors of the claims.
        return "polyethylene"


def _overstressed(submission: Submission, composition: Composition) -> Iterator[Problem]:
    for s in submission.specimens:
        # A stress that was worked out from a pressure has never had this limit.
        if s.stress and s.stress.value > MOST_STRESS[composition] and not (s.pressure and s.dr):
            cause = f"stress {s.stress} is beyond any test of {composition} pipe"
            yield Problem(s.place_of("stress"), cause, "Check the number and its unit.", "stress")


def _of_polyethylene(submission: Submission, rulebook: Rulebook, other: Claim) -> Iterator[Problem]:
    composition = _composition(other, rulebook)
    why = f"is for polyethylene, and {other.check} is for {composition} pipe"
    remedy = "Remove it. Each material needs a submission of its own."
    goal, main = submission.goal, Place(other.place.file)
    for claim in submission.claims:
        if not is_for(composition, claim.check, rulebook):
            if goal and claim.place is goal.place:
                yield Problem(goal.place, f"the goal {goal.designation} {why}", remedy, "goal")
            else:
                place = place_of(claim.check, claim.place)
                yield Problem(place, f"{claim.check} {why}", remedy, "check")
    for name in ("designation", "cell_class"):
        if text := getattr(submission.material, name):
            cause = f"a {name.replace('_', ' ')} {why}"
            yield Problem(place_of(text, main), cause, remedy, f"material.{name}")
