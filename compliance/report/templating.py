"""How every template is rendered. Everything is escaped, and an unknown name is an error."""

import re
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from compliance.model.figures import counted, figure, listed, reading
from compliance.report.text.escape import printable
from compliance.resources import bundled


def _finish(value: object) -> object:
    if isinstance(value, str) and not isinstance(value, Markup):
        return printable(value, keep_lines=True)
    return "" if value is None else value


def _kept_whole(text: str) -> str:
    """Return the text with a no-break space between each number and its unit."""
    return re.sub(r"(?<=[0-9]) (?=[^ ]{1,5}(?:$|[ ;)]))", "\u00a0", text)


def new_environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(bundled("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finish,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters |= {"figure": figure, "reading": reading, "listed": listed, "zip": zip}
    jinja.filters |= {"counted": counted, "kept_whole": _kept_whole}
    # This filter escapes HTML but keeps tabs, for text that a form will send back.
    jinja.filters["verbatim"] = escape
    return jinja


# Plots have their own environment, because that of documents imports the plots.
plot_environment = cache(new_environment)
