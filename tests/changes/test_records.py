import pytest

from compliance.changes.records import compare_records
from tests.build import VALIDATION, submission

RECORD = {"id": "A", "temperature_c": 80, "stress_psi": 1000, "hours": 1000, "status": "slit"}
DEVIATION = {"specimens": ["A"], "reason": "Metal inclusion.", "accepted_by": "QA"}


def holding(*changes, **more):
    """A submission with one specimen for each set of changes. None leaves a column out."""
    rows = [{k: v for k, v in (RECORD | each).items() if v is not None} for each in changes]
    return submission([VALIDATION], [list(r.values()) for r in rows], ",".join(rows[0]), **more)


def flags(was, now):
    return compare_records(holding(was), holding(now)).flags


def kinds(was, now):
    return [each.kind for each in flags(was, now)]


@pytest.mark.parametrize(
    ("column", "before", "after"),
    [
        ("lot", "L1", "L2"),
        ("series", "one", "two"),
        ("started", "2026-01-05 09:00", "2026-01-04 09:00"),
    ],
)
def test_a_lot_series_or_start_may_be_added_but_not_changed_or_removed(column, before, after):
    assert kinds({column: before}, {column: before}) == []
    (added,), (changed,) = flags({}, {column: after}), flags({column: before}, {column: after})
    (removed,) = flags({column: before}, {})
    assert [each.kind for each in (added, changed, removed)] == ["completed", *["rewritten"] * 2]
    assert {each.specimens for each in (added, changed, removed)} == {("A",)}
    assert column.removesuffix("ed") in changed.text.split()
    assert after in added.text and before in changed.text and after in changed.text


@pytest.mark.parametrize(
    ("was", "now", "words"),
    [
        ({}, {"medium": "chlorinated"}, ("water", "chlorinated")),
        ({}, {"temperature_c": 80.1}, ("80 °C", "80.1 °C")),
        ({}, {"stress_psi": 1000.1}, ("1000 psi", "1000.1 psi")),
        ({}, {"hours": 1000.001}, ("1000 h", "1000.001 h")),
        ({"status": "stopped"}, {"status": "running"}, ("stopped", "running")),
        ({"status": "failed"}, {"status": "stopped"}, ("failed", "stopped")),
        ({"status": "failed"}, {"hours": 1100}, ("failed", "slit")),
        (
            {"stress_psi": None, "pressure_psig": 160},
            {"stress_psi": None, "pressure_psig": 161},
            ("160", "161"),
        ),
        ({}, {"stress_psi": None, "pressure_psig": 1000}, ("1000 psi",)),
    ],
)
def test_any_change_to_a_finished_record_is_a_rewrite(was, now, words):
    (flag,) = flags(was, now)
    assert (flag.kind, flag.specimens) == ("rewritten", ("A",))
    assert [each for each in words if each not in flag.text] == []


@pytest.mark.parametrize(
    ("was", "now", "kind"),
    [
        ({"status": "failed"}, {"status": "slit"}, "completed"),
        ({"status": "running"}, {"status": "running", "hours": 999.9}, "hours_fell"),
        ({"status": "running"}, {"status": "slit", "hours": 999.9}, "hours_fell"),
    ],
)
def test_a_mode_that_is_added_and_hours_that_fall(was, now, kind):
    (flag,) = flags(was, now)
    assert (flag.kind, flag.specimens) == (kind, ("A",))
    assert was["status"] in flag.text and now["status"] in flag.text


def test_a_failure_of_unknown_mode_may_stay_so():
    assert kinds({"status": "failed"}, {"status": "failed"}) == []


# 1000 psi is 6.8948 MPa, and 80 °C is 176 °F.
@pytest.mark.parametrize(
    ("now", "expected"),
    [
        ({"stress_psi": None, "stress_mpa": 6.9}, []),
        ({"stress_psi": None, "stress_mpa": 6.92}, ["rewritten"]),
        ({"stress_psi": None, "stress_mpa": 6.87}, ["rewritten"]),
        ({"temperature_c": None, "temperature_f": 176.5}, []),
        ({"temperature_c": None, "temperature_f": 177}, ["rewritten"]),
        ({"temperature_c": None, "temperature_f": 175}, ["rewritten"]),
    ],
)
def test_another_unit_is_allowed_only_its_rounding(now, expected):
    assert kinds({}, now) == expected


@pytest.mark.parametrize(("before", "after"), [("", "Leak"), ("Leak", ""), ("Leak", "Dry bath")])
def test_every_change_to_an_exclusion_is_flagged_with_its_reasons(before, after):
    (flag,) = flags({"excluded": before}, {"excluded": after})
    assert (flag.kind, flag.specimens) == ("excluded", ("A",))
    assert before in flag.text and after in flag.text and "None" not in flag.text
    assert kinds({"excluded": after}, {"excluded": after}) == []


def test_losses_come_first_and_a_new_specimen_may_arrive_excluded():
    old = holding({"id": "B", "excluded": ""}, {"id": "C", "excluded": ""})
    new = holding({"excluded": "Leak"}, {"id": "B", "hours": 9, "excluded": ""})
    found = compare_records(old, new).flags
    assert [(each.kind, *each.specimens) for each in found] == [
        ("vanished", "C"),
        ("rewritten", "B"),
        ("excluded", "A"),
    ]
    assert "slit at 1000 h (80 °C, 1000 psi)" in found[0].text


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ([DEVIATION], [DEVIATION], []),
        ([], [DEVIATION], [("A",)]),
        ([DEVIATION], [DEVIATION | {"specimens": ["A", "B"]}], [("B",)]),
        ([DEVIATION], [DEVIATION | {"reason": "A void"}], [("A",)]),
        ([DEVIATION], [DEVIATION | {"accepted_by": "Production"}], [("A",)]),
    ],
)
def test_a_new_or_changed_deviation_is_flagged(before, after, expected):
    rows = {"excluded": "Inclusion"}, {"id": "B", "excluded": "Inclusion"}
    found = compare_records(holding(*rows, deviations=before), holding(*rows, deviations=after))
    assert [(f.kind, f.specimens) for f in found.flags] == [("deviation", ids) for ids in expected]
    for flag in found.flags:
        assert after[0]["accepted_by"] in flag.text and after[0]["reason"] in flag.text


def test_what_happened_to_each_specimen():
    histories = {
        "burst": (("running", 100), ("ductile", 150)),
        "burst-at-once": (("running", 100), ("ductile", 100)),
        "taken-off": (("running", 100), ("stopped", 150)),
        "ran": (("running", 100), ("running", 150)),
        "stood": (("running", 100), ("running", 100)),
        "old-failure": (("slit", 100), ("slit", 100)),
        "old-stop": (("stopped", 100), ("stopped", 100)),
        "new-failure": (None, ("slit", 50)),
        "new-stop": (None, ("stopped", 50)),
        "new-start": (None, ("running", 50)),
    }

    def at(moment):
        states = {id: each[moment] for id, each in histories.items() if each[moment]}
        return holding(*({"id": id, "status": s, "hours": h} for id, (s, h) in states.items()))

    changes = compare_records(at(0), at(1))
    assert (changes.flags, changes.ran_on) == ((), ("ran",))
    assert [each.id for each in changes.new_failures] == ["burst", "burst-at-once", "new-failure"]
    assert [each.id for each in changes.new_specimens] == ["new-failure", "new-stop", "new-start"]
    assert [(each.id, each.text) for each in changes.stopped] == [
        ("taken-off", "stopped at 150 h (80 °C, 1000 psi)")
    ]


def unnamed(*states):
    return holding(
        *({"id": None, "status": s, "hours": h, **dict(*more)} for s, h, *more in states)
    )


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ([("slit", 90), ("slit", 50)], [("slit", 50)], [("vanished", "#1")]),
        ([("slit", 50)], [("ductile", 90), ("slit", 60)], [("rewritten", "#2")]),
        ([("running", 40), ("running", 90)], [("running", 50), ("ductile", 95)], []),
        ([("running", 90)], [("running", 40), ("ductile", 95)], []),
        ([("running", 90)], [("running", 95, {"stress_psi": 1000.1})], [("vanished", "#1")]),
        ([("running", 90)], [("running", 95, {"temperature_c": 80.1})], [("vanished", "#1")]),
    ],
)
def test_specimens_without_ids_are_paired_by_their_closest_likeness(old, new, expected):
    found = compare_records(unnamed(*old), unnamed(*new)).flags
    assert [(each.kind, *each.specimens) for each in found] == expected


def test_a_specimen_with_an_id_is_not_taken_for_another_like_it():
    assert kinds({}, {"id": "B"}) == ["vanished"]
