"""Finds whether tags and simple style rules strike out, raise or hide the text of a web page."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from compliance.intake.workbooks.formatting import Font

_SIMPLE = re.compile(r"(?:.*[\s>])?([\w-]*(?:[.#][\w-]+)?)")
_COMMENT = re.compile(r"<!--|-->|/\*[^*]*\*/")


class Shown(NamedTuple):
    font: Font = Font()
    hidden: bool = False

    def including(self, other: "Shown") -> "Shown":
        font = Font(self.font.struck or other.font.struck, self.font.raised or other.font.raised)
        return Shown(font, self.hidden or other.hidden)


def _effect(css: str) -> Shown:
    css = "".join(css.lower().split())
    struck = any("line-through" in each.partition("decoration")[2] for each in css.split(";"))
    raised = bool(re.search(r"vertical-align:(super|sub)", css))
    return Shown(Font(struck, raised), bool(re.search(r"display:none|visibility:(hid|col)", css)))


class Rules:
    """Only the last tag, class or id of a selector is matched, so a rule may apply too widely."""

    def __init__(self) -> None:
        self._rules = {
            **dict.fromkeys(("s", "strike", "del"), Shown(Font(struck=True))),
            **dict.fromkeys(("sup", "sub"), Shown(Font(raised=True))),
        }

    def add(self, css: str) -> None:
        for rule in _COMMENT.sub("", css).lower().split("}"):
            selectors, _, body = rule.rpartition("{")
            if (effect := _effect(body)) == Shown() or "@media" in selectors:
                continue
            for selector in selectors.split(","):
                match = _SIMPLE.fullmatch(selector.strip()[-200:])
                # A rule for a bare tag within something else would catch every such tag.
                if match and (match[1] == match[0] or not match[1].isalnum()):
                    self._rules[match[1]] = effect.including(self._rules.get(match[1], Shown()))

    def apply(self, tag: str, about: Mapping[str, str], around: Shown) -> Shown:
        """Return how an element is shown, given its attributes and how its parent is shown."""
        shown = around._replace(hidden=True) if "hidden" in about else around
        marks = [f".{name}" for name in about.get("class", "").split()] + [f"#{about.get('id')}"]
        for key in (tag, *(f"{prefix}{m}".lower() for m in marks for prefix in ("", tag[:20]))):
            if key in self._rules:
                shown = shown.including(self._rules[key])
        return shown.including(_effect(about["style"])) if "style" in about else shown
