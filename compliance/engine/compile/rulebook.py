"""The rule sets in force, with their checks compiled when first needed."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, Self, cast

from compliance.engine.compile.check import Check, compile_check
from compliance.engine.compile.goal import Goal, compile_goal
from compliance.engine.compile.review import Review, compile_review
from compliance.engine.language.kinds import (
    GAP,
    STRESS,
    TEMPERATURE,
    Kind,
    fits,
    list_of,
    record_of,
)
from compliance.engine.language.refusal import refuse
from compliance.engine.measures.codes import compact
from compliance.engine.rulesets import confirmations, schema
from compliance.engine.rulesets.files import BuiltinSets, builtin_files
from compliance.engine.rulesets.rule_set import Datum, RuleSet
from compliance.model.document import SourceFile, Text
from compliance.model.errors import InputError, Place, Problem, suggest
from compliance.model.quantity import Quantity
from compliance.model.result import Confirmation, Reference, RuleSetRecord

# The data of the rule set "common" that prepare specimens, with their types.
CONVENTIONS = {
    "temperature_split": GAP,
    "temperature_span": GAP,
    "stress_rounding": STRESS,
    "temperature_readings": list_of(record_of({"written": TEMPERATURE, "read_as": TEMPERATURE})),
}
_CONVENTION_USES = {
    ("common", "tables" if kind.item else "constants", name) for name, kind in CONVENTIONS.items()
}
_OUTDATED = (
    "The rule sets that were given fit only an earlier release's built-in sets, so those were "
    "used. They pass some data that today's rules do not. Make your changes again on the sets "
    "that 'pipecert rules export' writes."
)


class Rulebook:
    """``records`` are the files of confirmations that came with the sets.

    ``outdated`` says that an earlier release's sets stand in for the built-in ones.
    """

    def __init__(
        self,
        sets: Mapping[str, RuleSet],
        records: Iterable[tuple[SourceFile, confirmations.Confirmations]] = (),
        *,
        outdated: bool = False,
    ) -> None:
        self.sets, self._outdated = sets, outdated
        self._records = list(records)
        self._checks: dict[str, Check] = {}
        self._compiling: list[str] = []
        self.record, self.reference = cache(self._record), cache(self._reference)

    @property
    def check_ids(self) -> list[str]:
        return [f"{id}.{name}" for id, each in self.sets.items() for name in each.spec.checks]

    @property
    def claimable(self) -> list[str]:
        """The checks that a claim can name."""
        return [id for id in self.check_ids if id not in self.unclaimed]

    @cached_property
    def unclaimed(self) -> list[str]:
        """The checks of what a submission declares."""
        return [
            f"{each.id}.{name}"
            for each in self._searched("declared")
            for name, check in each.spec.checks.items()
            if check.unclaimed
        ]

    @cached_property
    def reviews(self) -> list[Review]:
        return [
            compile_review(each, name, self.sets)
            for each in self._searched("common")
            for name in each.spec.reviews
        ]

    @cached_property
    def goals(self) -> dict[str, tuple[RuleSet, str]]:
        """Where each goal stands, by its designation."""
        found: dict[str, tuple[RuleSet, str]] = {}
        for each in self._searched("goals"):
            for name, goal in each.spec.goals.items():
                if found.setdefault(compact(goal.designation), (each, name)) != (each, name):
                    cause = f"two goals have the designation {goal.designation}"
                    refuse(goal.designation, cause, "Give yours a name of its own.")
        return found

    def goal(self, designation: str) -> Goal:
        if (found := self.goals.get(compact(designation))) is None:
            place = designation.place if isinstance(designation, Text) else None
            names = [str(each.spec.goals[name].designation) for each, name in self.goals.values()]
            remedy = f"Use one of: {', '.join(names)}." if names else "These rule sets have none."
            raise InputError.at(place, f"unknown goal {designation!r}", remedy, "goal")
        return compile_goal(*found, self.sets, self.check)

    def _searched(self, builtin_home: str) -> list[RuleSet]:
        """Return the sets to search. If all are built in, only this one is read, to save time."""
        ids = [builtin_home] if isinstance(self.sets, BuiltinSets) else self.sets
        return [self.sets[id] for id in ids]

    @property
    def files(self) -> list[SourceFile]:
        """All that is needed to build the same rulebook again."""
        sets = [SourceFile(f"{id}.yaml", each.file.data) for id, each in self.sets.items()]
        return sets + [
            SourceFile(f"confirmations-{number}.yaml", file.data)
            for number, (file, _) in enumerate(self._records, 1)
        ]

    def check(self, id: str) -> Check:
        if id in self._checks:
            return self._checks[id]
        set_id, _, name = id.partition(".")
        if set_id not in self.sets or name not in self.sets[set_id].spec.checks:
            place = id.place if isinstance(id, Text) else None
            raise InputError.at(
                place, f"unknown check {id!r}", suggest(id, self.check_ids), "check"
            )
        if id in self._compiling:
            cycle = " → ".join([*self._compiling[self._compiling.index(id) :], id])
            refuse(id, f"checks rest on each other in a cycle: {cycle}", "Break the cycle.")
        self._compiling.append(id)
        try:
            check = compile_check(self.sets[set_id], name, self.sets, self.check)
        finally:
            self._compiling.pop()
        if check.reads_specimens:
            check = replace(check, uses=check.uses | _CONVENTION_USES)
        self._checks[str(id)] = check
        return check

    def datum(self, id: str, kind: Kind | None = None) -> Datum:
        """A constant or table by its full id, such as ``common.level_width``."""
        set_id, _, name = id.partition(".")
        home = self.sets.get(set_id)
        found = home.data.get(name) if home else None
        if found is None or (kind and not fits(kind, found.kind, {})):
            raise InputError.at(
                Place(home.file.name if home else "rules"),
                f"{id} is missing or has the wrong type",
                "Restore it: 'pipecert rules export DIR' writes the built-in sets.",
            )
        return found

    def constant(self, id: str, kind: Kind) -> Quantity | None:
        """Return a constant, or None if this version of its rule set lacks it."""
        set_id, _, name = id.partition(".")
        if set_id not in self.sets or name not in self.sets[set_id].data:
            return None
        return cast(Quantity, self.datum(id, kind).value)

    @cached_property
    def conventions(self) -> dict[str, Any]:
        rounding = self.datum("common.stress_rounding", CONVENTIONS["stress_rounding"])
        if isinstance(rounding.value, Quantity) and rounding.value.value <= 0:
            refuse(
                rounding.spec.title, "stress_rounding is not positive", "Give a step such as 1 psi."
            )
        return {
            name: self.datum(f"common.{name}", kind).value for name, kind in CONVENTIONS.items()
        }

    def is_custom(self, id: str) -> bool:
        return not isinstance(self.sets, BuiltinSets) and not self.record(id).builtin

    def _record(self, id: str) -> RuleSetRecord:
        found, builtin = self.sets[id], builtin_files().get(id)
        return RuleSetRecord(
            id=str(id),
            title=str(found.spec.title),
            version=str(found.spec.version),
            sha256=found.file.sha256,
            publications=tuple(found.spec.publications),
            builtin=builtin is not None and builtin.data == found.file.data,
        )

    def _reference(self, id: str) -> Reference:
        spec = self.datum(id).spec
        return Reference(
            id=id,
            title=spec.title,
            value=str(self.datum(id).value) if isinstance(spec, schema.Constant) else None,
            source=spec.source,
            basis=spec.basis,
            confirmation=self.confirmed.get(id),
        )

    def fingerprint(self, id: str) -> str | None:
        """Return the digest that a confirmation holds. For a rule, it covers its whole check."""
        set_id, _, rest = id.partition(".")
        home, name = self.sets.get(set_id), rest.partition(".")[0]
        if home and rest in home.data:
            section = "constants" if rest in home.spec.constants else "tables"
            parts = [(set_id, section, rest)]
        elif home and name in home.spec.checks and id in self.check(f"{set_id}.{name}").rules:
            parts = sorted(self.check(f"{set_id}.{name}").parts)
        else:
            return None
        written = [self.sets[s].document[p][n] for s, p, n in parts]
        # Invariants only test a check, so declaring one voids no confirmation.
        return confirmations.fingerprint(
            id, [{key: part[key] for key in part if key != "invariants"} for part in written]
        )

    @cached_property
    def confirmed(self) -> dict[str, Confirmation]:
        """The confirmations that still hold, by the id of what they confirm."""
        return {
            str(entry.rule): Confirmation(**entry.model_dump(exclude={"rule", "fingerprint"}))
            for entry in self._entries()
            if self.fingerprint(entry.rule) == entry.fingerprint
        }

    @cached_property
    def warnings(self) -> list[str]:
        void = [
            f"The confirmation of {entry.rule} by {entry.by} ({entry.date}) is void: that rule has "
            "changed since, or does not exist. Check it and confirm it again."
            for entry in self._entries()
            if entry.rule not in self.confirmed
        ]
        traps = () if isinstance(self.sets, BuiltinSets) else map(str, self.traps)
        return [*[_OUTDATED] * self._outdated, *traps, *void]

    @cached_property
    def traps(self) -> list[Problem]:
        """The warnings of terms that are valid, but that their authors probably did not mean."""
        found = [trap for id in self.check_ids for trap in self.check(id).traps]
        found += [trap for review in self.reviews for trap in review.traps]
        found += [trap for each in self.sets.values() for trap in each.repeated_rows()]
        return list(dict.fromkeys(found))

    def _entries(self) -> list[confirmations.Entry]:
        return [entry for _, record in self._records for entry in record.confirmations]

    def _must_apply(self, review: schema.Review) -> None:
        """Refuse a review that names an unknown check, input or choice, as it would never run."""
        for id in review.checks:
            inputs = self.check(id).spec.inputs
            for name, choice in review.inputs.items():
                if name not in inputs or choice not in inputs[name].choices:
                    cause = f"{id} has no input {name} with the choice {choice!r}"
                    refuse(choice, cause, f"'pipecert rules show {id}' lists its inputs.")

    def validate(self) -> Self:
        """Compile every check, so that no error waits for the data that would reach it."""
        checks = [self.check(id) for id in self.check_ids]
        if any(check.reads_specimens for check in checks):
            _ = self.conventions
        used = {use for check in checks for use in check.uses}
        used |= {use for name in self.goals for use in self.goal(name).uses}
        used |= {use for review in self.reviews for use in review.uses}
        for id in filter(self.is_custom, self.sets):
            for review in self.sets[id].spec.reviews.values():
                self._must_apply(review)
            for section in ("definitions", "blocks"):
                for name in getattr(self.sets[id].spec, section):
                    if (id, section, name) not in used:
                        refuse(name, f"no check uses {name}, so it never runs", "Use or remove it.")
        return self
