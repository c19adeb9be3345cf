"""The shape of a rule set file. Terms stay as written here; ``terms`` gives them their types."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import (
    AfterValidator,
    Discriminator,
    Field,
    Tag,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from compliance.engine.language.bounds import COMPARISONS
from compliance.intake.validation import PLACED, Words
from compliance.model.particulars import Frozen
from compliance.model.quantity import Dimension
from compliance.model.result import Basis, Level, Particular
from compliance.model.specimen import Composition, Medium


def _present(value: object) -> object:
    if value is None:
        raise ValueError("it is empty. Give it a value, or remove it.")
    return value


Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$"), PLACED]
RuleId = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_-]*$"), PLACED]
# An empty limit or condition must not be taken for an absent one.
RawTerm = Annotated[Any, AfterValidator(_present), WithJsonSchema({"title": "term"})]
Names = Annotated[dict[Name, RawTerm], Field(default_factory=dict)]


class Cited(Frozen):
    title: Words
    source: Words
    basis: Basis


class Constant(Cited):
    value: Words


class Table(Cited):
    """A cell of ``-`` is blank."""

    columns: list[dict[Name, Dimension | Literal["text"]]] = Field(min_length=1)
    rows: list[Annotated[list[Words], PLACED]] = Field(min_length=1)

    @field_validator("columns", mode="before")
    @classmethod
    def _are_names_with_types(cls, written: object) -> object:
        types = [*get_args(Dimension), "text"]
        if not isinstance(written, list) or not all(
            isinstance(each, dict) and len(each) == 1 and next(iter(each.values())) in types
            for each in written
        ):
            raise ValueError(
                "write a list of names with their types, as in [stress: stress, hold: time]. The "
                f"types are {', '.join(types)}. Units go in the cells."
            )
        return written

    @field_validator("rows", mode="before")
    @classmethod
    def _are_lists(cls, written: object) -> object:
        if not isinstance(written, list) or not all(isinstance(each, list) for each in written):
            raise ValueError(
                "write each row as its cells in the order of the columns, as in - [5.4 MPa, 165 h]."
            )
        return written


class Definition(Frozen):
    """A named term. It is called like a measure, the first of ``takes`` being its main argument."""

    title: Words
    takes: list[Name] = Field(default_factory=list)
    let: Names
    means: RawTerm


class Rule(Cited):
    id: RuleId
    level: Level = "required"
    topic: Literal["distribution"] | None = None
    confirms: Particular | None = None
    casts_doubt: bool = False
    when: RawTerm = None
    let: Names
    measure: RawTerm = None
    none: RawTerm = None
    at_least: RawTerm = None
    over: RawTerm = None
    at_most: RawTerm = None
    under: RawTerm = None
    equals: RawTerm = None
    one_of: RawTerm = None
    none_of: RawTerm = None
    otherwise: Literal["fail", "incomplete"] | None = None
    specimens: RawTerm = None
    message: Words | None = None
    if_missed: Words | None = None
    if_unknown: Words | None = None
    remedy: Words | None = None

    @property
    def comparisons(self) -> list[str]:
        return [name for name in COMPARISONS if getattr(self, name) is not None]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        measured = self.measure is not None
        if measured == (self.none is not None) or len(self.comparisons) != measured:
            raise ValueError(
                f"rule {self.id} needs either 'none', or 'measure' with exactly one of "
                f"{', '.join(COMPARISONS)}."
            )
        if self.level == "required" and self.otherwise is None:
            raise ValueError(f"rule {self.id} needs 'otherwise': fail or incomplete.")
        return self


class Use(Frozen):
    use: Words
    when: RawTerm = None
    given: Names


class Value(Frozen):
    label: Words
    measure: RawTerm
    unit: Words | None = None


class SetAside(Frozen):
    specimens: RawTerm
    reason: Words


class Note(Frozen):
    text: Words
    when: RawTerm = None
    beside_a_pass: Literal["warning", "statement"] | None = None
    source: Words
    basis: Basis


def _node_tag(node: object) -> str:
    keys = node if isinstance(node, dict) else {}
    if "use" in keys:
        return "<use>"
    return "<rule>" if {"id", "measure", "none"} & set(keys) else "<group>"


class Group(Frozen):
    when: RawTerm = None
    for_each: RawTerm = None
    as_: Name | None = Field(None, alias="as")
    need: Literal["all", "any"] | None = None
    if_none: Words | None = None
    prefer: RawTerm = None
    subject: Words | None = None
    let: Names
    evidence: RawTerm = None
    provided: list["Node"] = Field(default_factory=list)
    meanwhile: Literal["skip", "advise"] = "skip"
    all_of: list["Node"] = Field(default_factory=list)
    any_of: list["Node"] = Field(default_factory=list)
    values: dict[Name, Value] = Field(default_factory=dict)
    show: list[RawTerm] = Field(default_factory=list)
    set_aside: list[SetAside] = Field(default_factory=list)
    notes: list[Note] = Field(default_factory=list)
    plan: RawTerm = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if bool(self.all_of) == bool(self.any_of):
            raise ValueError("it needs required rules under either 'all_of' or 'any_of'.")
        if len({part is None for part in (self.for_each, self.as_, self.need, self.if_none)}) > 1:
            raise ValueError("'for_each', 'as', 'need' and 'if_none' go together.")
        return self


Node = Annotated[
    Annotated[Rule, Tag("<rule>")]
    | Annotated[Use, Tag("<use>")]
    | Annotated[Group, Tag("<group>")],
    Discriminator(_node_tag),
]


class Block(Group):
    """Rules that several checks use."""

    takes: list[Name] = Field(default_factory=list)


class Input(Frozen):
    title: Words
    type: Dimension | Literal["choice"]
    choices: list[Words] = Field(default_factory=list)
    words: dict[str, Words] = Field(default_factory=dict)
    default: Words | None = None
    example: Words | None = None
    optional: bool = False
    may_be_zero: bool = False
    round_to: Words | None = None
    read_as: RawTerm = None

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.type == "choice") != bool(self.choices):
            raise ValueError("'choices' goes with 'type: choice', and only with it.")
        if self.choices and self.read_as is not None:
            raise ValueError("'read_as' goes with a quantity, and not with a choice.")
        return self


class Acceptance(Frozen):
    """Refuses, as bad input, a claim that the check's tables cannot judge."""

    input: Name
    when: RawTerm = None
    measure: RawTerm = None
    one_of: RawTerm


class Ladder(Frozen):
    """Claims for ``survey`` to try: each input in ``claim`` with each of its listed values.

    Of the values of the input named ``highest``, only the highest that passes is kept.
    """

    claim: Names
    highest: Name | None = None


InvariantName = Literal[
    "a-slit-never-helps",
    "an-early-slit-never-helps",
    "more-hours-never-hurt",
    "a-just-started-specimen-never-lifts-a-block",
    "a-just-started-specimen-never-hurts",
    "a-higher-claim-never-helps",
    "claim-units-never-matter",
    "leaving-failures-out-never-helps",
]


class Invariant(Frozen):
    """What ``rules test --properties`` tries to break. It has no part in a verdict.

    ``where`` keeps it to claims with these choices. ``of`` names the inputs that are raised.
    """

    holds: InvariantName
    where: dict[Name, list[Words]] = Field(default_factory=dict)
    of: list[Name] = Field(default_factory=list)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if bool(self.of) != (self.holds == "a-higher-claim-never-helps"):
            raise ValueError("'of' goes with a-higher-claim-never-helps, and only with it.")
        return self

    def must_fit(self, inputs: dict[str, Input]) -> None:
        for name, values in self.where.items():
            choices = inputs[name].choices if name in inputs else []
            if not values or not set(values) <= set(choices):
                raise ValueError(f"'where' of {self.holds} must list choices of the input {name}.")
        for name in self.of:
            if name not in inputs or inputs[name].choices:
                raise ValueError(f"{name}, in 'of' of {self.holds}, is no input with a quantity.")


class Check(Group):
    title: Words
    statement: Words
    inputs: dict[Name, Input] = Field(default_factory=dict)
    accepts: list[Acceptance] = Field(default_factory=list)
    medium: Medium = "water"
    made_of: Composition = "polyethylene"
    allows_cycles: bool = False
    allows_pressure: bool = False
    unclaimed: bool = False
    rests_on: list[Words] = Field(default_factory=list)
    suggest: Name | None = None
    survey: list[Ladder] = Field(default_factory=list)
    invariants: list[Invariant] = Field(default_factory=list)

    @model_validator(mode="after")
    def _invariants_fit(self) -> Self:
        for each in self.invariants:
            each.must_fit(self.inputs)
        return self


_RETRIALS = ("put_back", "take_out", "count_in")
_ACTIONS = (*_RETRIALS, "warn_of", "ask_about")


class Review(Cited):
    """A second look at the whole file, whatever is claimed."""

    when: RawTerm = None
    let: Names
    put_back: RawTerm = None
    take_out: RawTerm = None
    count_in: RawTerm = None
    warn_of: RawTerm = None
    ask_about: RawTerm = None
    checks: list[Words] = Field(default_factory=list)
    inputs: dict[Name, Words] = Field(default_factory=dict)
    only_if: Literal["fail"] | None = None
    otherwise: Literal["incomplete", "warning", "mark"] | None = None
    message: Words
    remedy: Words | None = None

    @property
    def action(self) -> str:
        """The key that says what the review does with its specimens."""
        return next(name for name in _ACTIONS if getattr(self, name) is not None)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if sum(getattr(self, name) is not None for name in _ACTIONS) != 1:
            raise ValueError(f"a review needs one of {', '.join(map(repr, _ACTIONS))}.")
        retries, only = self.action in _RETRIALS, f"{', '.join(map(repr, _RETRIALS))}, and only"
        if retries != bool(self.otherwise):
            raise ValueError(f"'otherwise' goes with {only} with those.")
        if not retries and (self.checks or self.inputs or self.only_if):
            raise ValueError(f"'checks', 'inputs' and 'only_if' go with {only} with those.")
        if self.inputs and not self.checks:
            raise ValueError("'inputs' needs 'checks', which names the checks that have them.")
        if self.otherwise == "mark" and self.action != "put_back":
            raise ValueError("'otherwise: mark' goes with 'put_back', and only with it.")
        return self


class Way(Frozen):
    """Further inputs, such as a method, with which a goal's claim may be made."""

    when: RawTerm = None
    inputs: Names


class GoalClaim(Way):
    """Of the ways under ``by``, the first is the usual one. ``if_unknown`` is the error where the
    goal lacks an input that the claim needs."""

    id: RuleId
    check: Words
    if_unknown: Words | None = None
    by: list[Way] = Field(default_factory=list)


class Offer(Frozen):
    """Optional inputs that most users of a goal want. ``without`` says what it lacks otherwise."""

    title: Words
    inputs: dict[Name, Words] = Field(min_length=1)
    without: Words


class Goal(Cited):
    designation: Words
    inputs: dict[Name, Input] = Field(default_factory=dict)
    offer: Offer | None = None
    claims: list[GoalClaim] = Field(min_length=1)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if len({each.id for each in self.claims}) < len(self.claims):
            raise ValueError("two of its claims have the same id.")
        if self.offer and not self.offer.inputs.keys() <= self.inputs.keys():
            raise ValueError("its offer names an input that the goal does not have.")
        return self


class RuleSet(Frozen):
    format: Literal["1"]
    id: Name
    title: Words
    version: Words
    publications: list[Words] = Field(default_factory=list)
    constants: dict[Name, Constant] = Field(default_factory=dict)
    tables: dict[Name, Table] = Field(default_factory=dict)
    definitions: dict[Name, Definition] = Field(default_factory=dict)
    blocks: dict[Name, Block] = Field(default_factory=dict)
    checks: dict[Name, Check] = Field(default_factory=dict)
    reviews: dict[Name, Review] = Field(default_factory=dict)
    goals: dict[Name, Goal] = Field(default_factory=dict)
