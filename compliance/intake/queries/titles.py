"""Queries the text around a table: its titles, keys, section rows and notes."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from compliance.intake.queries.remarks import EXCLUDE, is_restatement
from compliance.intake.queries.words import (
    LONGEST,
    Figure,
    agrees,
    harmless,
    identifies,
    is_name,
    known_phrases,
    label_of,
    quantities,
    restating,
    speaks_of_chlorine,
    text_of,
    unknown_words,
    without_figures,
)
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.delimited import SPACED
from compliance.intake.workbooks.grid import Grid, Row, narrow, shown
from compliance.model.errors import Place, Remedy
from compliance.model.quantity import units_of
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED, Specimen

_MOST_QUOTED = 12
_KEY = re.compile(
    r"(?<![^\s,;:(])[\"']?(?P<sign>[^\W\d_]{1,3}|[>≥+])[\"']?\s*(?:=|:|\s[-–]\s|\smeans\s|表示)"
    r"(?P<meaning>[^,;=|()]+?)(?=$|[,;|()]|\.\s|\s+\S{1,3}\s*[=:])"
)
# PE100, D1598, TR-3, and a letter after a word, as in "Resin B".
_CODE = re.compile(
    r"(?<![A-Za-z])[A-Z]{1,4}-?[0-9]+[A-Z]?(?![A-Za-z])|(?<=[a-z] )[A-Z]\b(?! ?[=:])"
)
_NUMBERING = re.compile(
    r"\b(?:[Nn]o|[Nn]r)\b\.?(?=[\s:]*\S*[0-9])|#(?= ?[0-9])|(?<=[0-9]) ?[x×] ?(?=[0-9])"
)
_UNIT_FIRST = re.compile(r"[(\[]([^()\[\]]{1,8})[)\]][\s:=]*([0-9][0-9.,]*)")
_BARE_CONDITION = re.compile(
    r"(temp\w*|stress|pressure)[\s.:=]*([0-9]+(?:[.,][0-9]+)?)(?![0-9-])", re.IGNORECASE
)
_TIMED_TEST = re.compile(r"[0-9][0-9.,]* ?-?(?:h|hours?) tests?\b", re.IGNORECASE)
_CAPITALISED = re.compile(r"(?:[A-Z][\w&.-]*,? ){1,4}([A-Z]\w+)\b\.?")


class Text(NamedTuple):
    """A row of cells or a piece of loose text. ``what`` names it in a query, as "a note"."""

    place: Place
    cells: list[str]
    what: str

    @classmethod
    def of(cls, grid: Grid, row: Row, what: str) -> "Text":
        cells = list(map(text_of, row.filled))
        cells = [" ".join(cells)] if grid.separator == SPACED else cells
        return cls(grid.place(row.number), cells, what)

    @property
    def line(self) -> str:
        return " ".join(" ".join(self.cells).split())


class Titles:
    """Judges texts against the specimens that they stand over or under.

    ``statuses`` has the laboratory's own words for them, and ``used`` the words in its table.
    """

    def __init__(
        self,
        specimens: Sequence[Specimen],
        statuses: Mapping[str, str] | None = None,
        used: Iterable[str] = (),
    ) -> None:
        self._specimens, self._used = specimens, used
        self._statuses = {
            **vocabulary().status,
            **{squash(k): v for k, v in (statuses or {}).items()},
        }

    def doubts(self, texts: Iterable[Text], *, as_one: bool = False) -> Iterator[Doubt]:
        """A doubt for each text that is not harmless. ``as_one`` makes one of a whole block."""
        unknown = []
        for text in texts:
            if own := self.wrong_key(text) or self._chlorine(text):
                yield own
            elif not self.is_harmless(text.cells):
                unknown.append(text)
        for block in [unknown] if as_one and unknown else [[each] for each in unknown]:
            quotes = "; ".join(shown(each.line, 300) for each in block[:_MOST_QUOTED])
            quotes += f", and {len(block) - _MOST_QUOTED} more rows" * (len(block) > _MOST_QUOTED)
            yield self._doubt(
                block,
                "title" if as_one else "note",
                f"{block[0].what} says {quotes}, which pipecert did not act on",
                f"Check that it changes nothing in the table. {EXCLUDE}",
            )

    def is_harmless(self, cells: Sequence[str], more: frozenset[str] = frozenset()) -> bool:
        """Whether the cells hold only names, ordinary title words, and what was read."""
        if sum(map(len, cells)) > LONGEST:
            return False
        text = " | ".join(_without_labels([narrow(each) for each in cells]))
        if named := self._named(text):
            return is_restatement(text, named)
        text = _KEY.sub(lambda key: " " if self._is_right_key(key) else key[0], _as_key(text))
        text = _UNIT_FIRST.sub(r" \2 \1", text.replace(" | ", " "))
        is_rating = bool(known_phrases(text, harmless().ratings)) or bool(more)

        def fits(figure: Figure) -> bool:
            is_size = figure.unit.dimension == "length"
            return is_rating or is_size or self._was_read(figure)

        text = without_figures(_NUMBERING.sub(" ", _TIMED_TEST.sub(" ", text)), fits)
        text = text if is_rating else _BARE_CONDITION.sub(self._checked, text)
        text = _CODE.sub(" ", _without_organisations(text).replace("&", " ").replace("±", " "))
        return all(word.isdigit() for word in unknown_words(text, self._known | more))

    def _was_read(self, figure: Figure) -> bool:
        return not self._specimens or any(map(figure.restates, self._specimens))

    def _checked(self, condition: re.Match[str]) -> str:
        """Nothing in place of "Temp 80" if it is right in some unit, and else a question mark."""
        units = units_of("temperature" if condition[1].lower().startswith("temp") else "stress")
        figures = (Figure(quantities(condition[2], unit), unit) for unit in units)
        return " " if any(map(self._was_read, figures)) else " ? "

    @cached_property
    def _known(self) -> frozenset[str]:
        words, known, specimens = harmless(), vocabulary(), self._specimens
        media = {each.medium for each in specimens} or {"water"}
        found = words.anywhere | words.titles | words.ratings
        found |= {word for word, medium in known.medium.items() if medium in media}
        if "chlorinated" in media:
            found |= known.chlorine_words | words.chlorinated | words.chlorine_tests
        if statuses := {each.status for each in specimens}:
            found |= frozenset.intersection(*map(restating, statuses))
        loads = (q for s in specimens[:1] for q in (s.temperature, s.stress, s.pressure) if q)
        return found | {squash(each.unit.symbol) for each in loads}

    @cached_property
    def _by_id(self) -> dict[str, Specimen]:
        """A bare number or a word in a note is too often something other than an id."""
        return {s.id: s for s in self._specimens if re.search(r"[A-Za-z].*[0-9]", s.id)}

    def _named(self, text: str) -> list[Specimen]:
        words = dict.fromkeys(re.findall(r"[A-Za-z0-9]+(?:[-/_][A-Za-z0-9]+)*", text))
        return [self._by_id[word] for word in words if word in self._by_id]

    def _is_right_key(self, key: re.Match[str]) -> bool:
        """Whether a key such as "D = ductile" gives the meaning with which the sign is read."""
        sign, meaning = key["sign"], squash(key["meaning"])
        read, said = self._statuses.get(squash(sign)), self._statuses.get(meaning)
        if not sign.isalpha():
            return said in UNFAILED
        if read is None:
            return said is not None
        return (
            said == read or meaning in restating(read) or (said in UNFAILED and agrees(said, read))
        )

    def wrong_key(self, text: Text) -> Doubt | None:
        """The doubt, if a key gives a letter in the table another meaning than it was read with."""
        for key in _KEY.finditer(_as_key(narrow(" | ".join(text.cells))[:LONGEST])):
            sign = squash(key["sign"])
            if sign in self._statuses and not self._is_right_key(key) and sign in self._signs:
                cause = (
                    f"{text.what} says {shown(text.line, 300)}, but the status {key['sign']} was "
                    f"read as {self._statuses[sign]}"
                )
                remedy = Remedy.by(
                    "statuses",
                    f"Give its meaning under 'statuses', as in {{{key['sign']}: failed}}.",
                )
                return self._doubt([text], "key", cause, remedy)
        return None

    @cached_property
    def _signs(self) -> set[str]:
        return set(map(squash, self._used))

    def _chlorine(self, text: Text) -> Doubt | None:
        in_water = all(each.medium == "water" for each in self._specimens)
        if not (in_water and speaks_of_chlorine(text.line)):
            return None
        cause = f"{text.what} says {shown(text.line, 300)}, but plain water was taken as the medium"
        remedy = "If the water was chlorinated, add a column 'medium' or give it under 'defaults'."
        return self._doubt([text], "medium", cause, remedy)

    def _doubt(self, texts: list[Text], kind: str, cause: str, remedy: str) -> Doubt:
        topic = "\n".join(each.line for each in texts)
        rows = tuple(each.place for each in self._named(topic) or self._specimens)
        return Doubt(texts[0].place, cause, remedy, kind=kind, topic=topic.casefold(), rows=rows)


def _as_key(text: str) -> str:
    """The text with each key written as "D = ductile", even "Ductile (D)" or one in two cells."""

    def turned(match: re.Match[str]) -> str:
        return f" {match[2]} = {match[1]}," if squash(match[1]) in vocabulary().status else match[0]

    text = re.sub(r"(\w[\w ]{2,30}) \(([A-Z]{1,3})\)", turned, text)
    return re.sub(r"(^|\| )([A-Z]{1,3}|>)(?: \| =)? \| (?=[^\W\d])", r"\1\2 = ", text)


def _without_labels(cells: list[str]) -> Iterator[str]:
    """The cells without names that have a label, as in "Client: Example Resins"."""
    at = 0
    while at < len(cells):
        text, _, value = re.sub(r"^(\w+ by) (?!:)", r"\1:", cells[at]).partition(":")
        label = "" if re.search("[0-9]", text) else label_of(text)
        if not value.strip() and identifies(label, ""):
            following = "".join(cells[at + 1 : at + 2])
            at += identifies(label, following) and not following.endswith(":")
        elif not identifies(label, value):
            yield cells[at]
        at += 1


def _without_organisations(text: str) -> str:
    endings = harmless().organisations

    def replaced(match: re.Match[str]) -> str:
        words = match[0].split()
        last = max((i for i, word in enumerate(words) if squash(word) in endings), default=-1)
        name = " ".join(words[: last + 1])
        return " ".join(words[last + 1 :]) if is_name(name) else match[0]

    def chinese(match: re.Match[str]) -> str:
        ends = (match[0].rfind(each) + len(each) for each in endings if each in match[0])
        end = max(ends, default=0)
        return match[0][end:] if is_name(match[0][:end]) else match[0]

    return re.sub("[\u3400-\u9fff]+", chinese, _CAPITALISED.sub(replaced, text))
