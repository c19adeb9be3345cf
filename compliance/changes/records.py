"""Compares the records of two submissions. No claim is judged here."""

from collections.abc import Iterator

from compliance.changes.pairing import pair, same
from compliance.model.changes import Changes, Event, Flag, Kind
from compliance.model.figures import as_written, listed
from compliance.model.specimen import UNFAILED, Specimen
from compliance.model.submission import Submission
from compliance.report.terminal import reading


def compare_records(old: Submission, new: Submission) -> Changes:
    later = pair(old.specimens, new.specimens)
    earlier = {later[each.id].id: each for each in old.specimens if each.id in later}
    flags = [
        _flag("vanished", each, f"has vanished. It was {_described(each)}")
        for each in old.specimens
        if each.id not in later
    ]
    failures, added, stopped, ran_on = [], [], [], []
    for now in new.specimens:
        was = earlier.get(now.id)
        flags += _exclusion(was, now)
        if was is None:
            added.append(_event(now))
        else:
            flags += [*_result(was, now), *_conditions(was, now), *_cause(was, now)]
        if now.status not in UNFAILED and (was is None or was.status in UNFAILED):
            failures.append(_event(now))
        elif was and was.status == "running" and now.status == "stopped":
            stopped.append(_event(now))
        elif was and now.status == "running" and now.hours.value > was.hours.value:
            ran_on.append(now.id)
    flags += _deviations(old, new, later)
    return Changes(
        flags=tuple(sorted(flags, key=lambda each: not each.is_loss)),
        new_failures=tuple(failures),
        new_specimens=tuple(added),
        stopped=tuple(stopped),
        ran_on=tuple(ran_on),
    )


def _flag(kind: Kind, specimen: Specimen, text: str) -> Flag:
    return Flag(kind=kind, specimens=(specimen.id,), text=f"{specimen.id} {text.rstrip('.')}.")


def _state(specimen: Specimen) -> str:
    if specimen.cycles:
        return f"{specimen.status} at {as_written(specimen.cycles)} cycles"
    return f"{specimen.status} at {as_written(round(specimen.hours.value, 3))} h"


def _described(specimen: Specimen) -> str:
    temperature, load = reading.cells(specimen)[2:4]
    return f"{_state(specimen)} ({temperature}, {load})"


def _event(specimen: Specimen) -> Event:
    return Event(id=specimen.id, text=_described(specimen))


def _result(was: Specimen, now: Specimen) -> Iterator[Flag]:
    story, same_hours = f"was {_state(was)}, and is now {_state(now)}", same(was.hours, now.hours)
    if bool(was.cycles) != bool(now.cycles):
        yield _flag("rewritten", now, f"was rewritten: it {story}")
    elif was.status == "failed" and now.status not in ("failed", *UNFAILED) and same_hours:
        yield _flag("completed", now, f"has been given a failure mode: it {story}")
    elif was.status != "running" and (was.status != now.status or not same_hours):
        yield _flag("rewritten", now, f"was rewritten: it {story}")
    elif now.hours.value < was.hours.value and not same_hours:
        count = "cycles" if now.cycles else "hours"
        yield _flag("hours_fell", now, f"has {count} that fell: it {story}")


def _conditions(was: Specimen, now: Specimen) -> Iterator[Flag]:
    load = "stress" if was.stress else "pressure"
    for name, column in (("temperature", 2), (load, 3)):
        if not same(getattr(was, name), getattr(now, name), temperature=name == "temperature"):
            before, after = reading.cells(was)[column], reading.cells(now)[column]
            text = f"was rewritten: its {name} was {before}, now {after}"
            yield _flag("rewritten", now, text + _measurements(was, now) * (name == "stress"))
    for name in ("medium", "lot", "series", "started"):
        before, after = getattr(was, name), getattr(now, name)
        label = "start" if name == "started" else name
        if before is None and after is not None:
            yield _flag("completed", now, f"has been given the {label} {after}")
        elif before != after:
            text = f"was rewritten: its {label} was {before}, now {after or 'empty'}"
            yield _flag("rewritten", now, text)


def _measurements(was: Specimen, now: Specimen) -> str:
    """The changed measurements from which a stress is calculated."""
    labels = {"pressure": "pressure", "od": "diameter", "wall": "wall"}
    pairs = ((label, getattr(was, name), getattr(now, name)) for name, label in labels.items())
    return "".join(
        f"; its {label} was {before}, now {after}"
        for label, before, after in pairs
        if before and after and not same(before, after)
    )


def _cause(was: Specimen, now: Specimen) -> Iterator[Flag]:
    """Flag a changed cause. One that comes or goes with its exclusion is covered by that flag."""
    if was.cause == now.cause or (now.cause is None and now.excluded is None):
        return
    if was.cause:
        text = f"was rewritten: its cause was {was.cause}, now {now.cause or 'empty'}"
        yield _flag("rewritten", now, text)
    elif was.excluded is not None:
        yield _flag("completed", now, f"has been given the cause {now.cause}")


def _exclusion(was: Specimen | None, now: Specimen) -> Iterator[Flag]:
    before = was.excluded if was else None
    if now.excluded == before:
        return
    if before is None:
        yield _flag("excluded", now, f"is newly excluded, {_state(now)}: {now.excluded}")
    elif now.excluded is None:
        yield _flag("excluded", now, f"is no longer excluded. The reason was: {before}")
    else:
        yield _flag("excluded", now, f"was excluded for “{before}”, and now for “{now.excluded}”")


def _deviations(old: Submission, new: Submission, later: dict[str, Specimen]) -> Iterator[Flag]:
    known = {
        (later[id].id, each.reason, each.accepted_by)
        for each in old.deviations
        for id in each.specimens
        if id in later
    }
    for each in new.deviations:
        if ids := [id for id in each.specimens if (id, each.reason, each.accepted_by) not in known]:
            text = f"A new deviation for {listed(ids)}, accepted by {each.accepted_by}: "
            yield Flag(
                kind="deviation", specimens=tuple(ids), text=f"{text}{each.reason.rstrip('.')}."
            )
