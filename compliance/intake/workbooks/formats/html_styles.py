"""What tags and simple style rules do to the text of an HTML table."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from compliance.intake.workbooks.formatting import Font

_STRIKING, _RAISING = ("s", "strike", "del"), ("sup", "sub")
_SIMPLE = re.compile(r"(?:.*[\s>])?([\w-]*(?:[.#][\w-]+)?)")


class Shown(NamedTuple):
    font: Font = Font()
    hidden: bool = False


class Rules:
    """Of a selector, only its last tag, class or id is heeded, which errs toward a warning."""

    def __init__(self) -> None:
        self._rules: dict[str, str] = {}

    def add(self, css: str) -> None:
        for rule in re.sub(r"<!--|-->|/\*[^*]*\*/", "", css).lower().split("}"):
            selectors, _, body = rule.rpartition("{")
            for selector in selectors.split(",") if "@media" not in selectors else ():
                match = _SIMPLE.fullmatch(selector.strip()[-200:])
                # A rule for a bare tag within something else would catch every such tag.
                if match and (match[1] == match[0] or not match[1].isalnum()):
                    self._rules[match[1]] = f"{self._rules.get(match[1], '')};{body}"[-2000:]

    def apply(self, tag: str, about: Mapping[str, str], around: Shown) -> Shown:
        marks = [f".{name}" for name in about.get("class", "").split()] + [f"#{about.get('id')}"]
        keys = [tag, *(f"{prefix}{mark}".lower() for mark in marks for prefix in ("", tag))]
        css = ";".join([*(self._rules.get(key, "") for key in keys), about.get("style", "")])
        css = "".join(css.lower().split())
        struck = tag in _STRIKING or bool(re.search(r"decoration[^;]*line-through", css))
        raised = tag in _RAISING or bool(re.search(r"vertical-align:(super|sub)", css))
        hidden = "hidden" in about or bool(re.search(r"display:none|visibility:(hid|col)", css))
        font = Font(around.font.struck or struck, around.font.raised or raised)
        return Shown(font, around.hidden or hidden)
