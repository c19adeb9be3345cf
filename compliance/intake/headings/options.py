"""What a submission may say about how to read a specimen file."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from compliance.intake.validation import Words
from compliance.model.document import Items, Text
from compliance.model.particulars import Frozen


def _as_list(node: object) -> object:
    if isinstance(node, list):
        return node
    if node is None:
        return []
    return Items.at([node], node.place) if isinstance(node, Text) else [node]


def _mark(word: object) -> object:
    marks = {"comma": ",", "point": ".", "dot": ".", "period": "."}
    return marks.get(word.lower(), word) if isinstance(word, str) else word


ONE_OR_MORE = BeforeValidator(_as_list)


class ReadOptions(Frozen):
    """``columns`` maps a field to its heading. ``defaults`` fill absent columns and empty cells."""

    sheet: Words | None = None
    columns: dict[Words, Words] = Field(default_factory=dict)
    ignore: Annotated[list[Words], ONE_OR_MORE] = Field(default_factory=list)
    defaults: dict[Words, Words] = Field(default_factory=dict)
    decimal: Annotated[Literal[".", ","] | None, BeforeValidator(_mark)] = None
    dates: Literal["dmy", "mdy"] | None = None
    encoding: Words | None = None


class Source(ReadOptions):
    file: Words
