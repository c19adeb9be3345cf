"""What a submission may say about how to read a specimen file."""

from typing import Annotated, Literal, get_args

from pydantic import BeforeValidator, Field

from compliance.intake.validation import Words
from compliance.model.document import Items, Text
from compliance.model.particulars import Frozen


def _as_list(node: object) -> list[object]:
    if isinstance(node, list):
        return node
    if node is None:
        return []
    return Items.at([node], node.place) if isinstance(node, Text) else [node]


def _mark(word: object) -> object:
    marks = {"comma": ",", "point": ".", "dot": ".", "period": "."}
    return marks.get(word.lower(), word) if isinstance(word, str) else word


StatusWord = Literal["ductile", "slit", "mixed", "failed", "running", "stopped", "planned"]


def _by_word(node: object) -> object:
    """The statuses by word. A user may also write each status before its words."""
    if not isinstance(node, dict):
        return node
    statuses, pairs = get_args(StatusWord), list[tuple[object, object]]()
    for key, value in node.items():
        if isinstance(value, str) and value.lower() in statuses:
            pairs.append((key, value.lower()))
        elif key in statuses and (words := _as_list(value)):
            pairs += [(word, str(key)) for word in words]
        else:
            pairs.append((key, value))
    if not all(isinstance(word, str) for word, _ in pairs):
        raise ValueError("write each word with its status, as in {geplatzt: ductile}")
    meanings: dict[str, object] = {}
    for word, status in pairs:
        if meanings.setdefault(str(word).casefold(), status) != status:
            raise ValueError(f"{str(word)!r} is given two statuses. Keep one.")
    return dict(pairs)


ONE_OR_MORE = BeforeValidator(_as_list)


class ReadOptions(Frozen):
    """How to read one specimen file.

    ``columns`` maps a field to its heading. ``defaults`` fill absent columns and empty cells.
    ``statuses`` maps each of the laboratory's own words to its status.
    """

    sheet: Words | None = None
    columns: dict[Words, Words] = Field(default_factory=dict)
    ignore: Annotated[list[Words], ONE_OR_MORE] = Field(default_factory=list)
    defaults: dict[Words, Words] = Field(default_factory=dict)
    statuses: Annotated[dict[Words, StatusWord], BeforeValidator(_by_word)] = Field(
        default_factory=dict
    )
    decimal: Annotated[Literal[".", ","] | None, BeforeValidator(_mark)] = None
    dates: Literal["dmy", "mdy", "ymd"] | None = None
    encoding: Words | None = None


class Source(ReadOptions):
    file: Words
