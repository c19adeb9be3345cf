"""A Hypothesis strategy that leaves failures out of a claim, by exclusion or by series."""

from dataclasses import replace

from hypothesis import strategies as st

from compliance.engine.run.findings import specimens_of
from compliance.model.specimen import UNFAILED, Cause, Specimen, Status
from compliance.model.submission import Submission
from compliance.ruletests.properties import scatter
from compliance.ruletests.properties.changes import Given, Pair
from compliance.ruletests.properties.scatter import pick

# None of these makes a test fault of a failure with no mode.
_EXCLUSIONS: tuple[tuple[str, Cause | None], ...] = (
    ("outlier", None),
    ("leak", None),
    ("cracked in the pipe wall", None),
    ("split beside the end cap", None),
    ("leak at the end cap", "pipe"),
)
_MODES: tuple[Status, ...] = ("ductile", "ductile", "slit", "failed")


def with_failures_left_out(draw: st.DrawFn, given: Given) -> Pair:
    """The submission with every failure counted, and then with the harmful ones left out."""
    how = pick(draw, ("excluded", "moved", "both"))
    before = _with_everything_counted(given, name_series=how != "excluded")
    weak = _weak_failures(draw, before) if pick(draw, (False, True)) else []
    given = replace(given, submission=scatter.with_added(before, weak))
    added = list(given.submission.specimens[len(before.specimens) :])
    harmful = added or _blamed(draw, given)
    if how != "excluded":
        harmful = [s._replace(series="left-out") for s in harmful]
    if how != "moved":
        reason, cause = pick(draw, _EXCLUSIONS)
        harmful = [s._replace(excluded=reason, cause=cause) for s in harmful]
    return given.submission, given.replacing(harmful)


def _with_everything_counted(given: Given, name_series: bool) -> Submission:
    """No failure is excluded, and a claim that names any series names them all."""
    specimens = tuple(
        s._replace(series=s.series or "main", excluded=None, cause=None)
        for s in given.submission.specimens
        if s.excluded is None or s.status not in UNFAILED
    )
    series = tuple(sorted({str(s.series) for s in specimens}))
    check = given.subject.rulebook.check
    claims = tuple(
        replace(claim, series=series)
        if claim.series or (name_series and check(claim.check).reads_specimens)
        else claim
        for claim in given.submission.claims
    )
    return replace(given.submission, specimens=specimens, claims=claims)


def _weak_failures(draw: st.DrawFn, submission: Submission) -> list[Specimen]:
    """Up to nine failures like those of the file, but at a lower stress or sooner."""
    if not submission.specimens:
        return []
    like = scatter.one_of_the(draw, submission.specimens)
    models = [s for s in submission.specimens if s.status == like.status]
    models = sorted(models, key=lambda s: abs(s.temperature.value - like.temperature.value))
    stress, hours = pick(draw, ((0.9, 1), (1, 0.1), (0.8, 1), (1, 0.01), (0.95, 0.5)))
    status = pick(draw, _MODES)
    lot = pick(draw, (None, "weak"))
    return [
        scatter.moved(s, 0, stress, hours)._replace(status=status, lot=lot or s.lot)
        for s in models[: pick(draw, (1, 3, 9))]
    ]


def _blamed(draw: st.DrawFn, given: Given) -> list[Specimen]:
    """The failures that one missed rule names, or else any one failure."""
    failures = [s for s in given.counted if s.status not in UNFAILED]
    judged = given.subject.judge(given.submission)
    missed = (j for j in judged.verdict.judgements if j.missed) if judged else ()
    named = [{s.id for s in specimens_of(each)} for each in missed]
    choices = [found for ids in named if (found := [s for s in failures if s.id in ids])]
    if choices:
        return pick(draw, choices)[: pick(draw, (9, 1))]
    return [scatter.one_of_the(draw, failures)] if failures else []
