"""The Jinja environment of reports and web pages, with the helpers that their templates call."""

from functools import cache

from jinja2 import Environment

from compliance.report.plots import programme
from compliance.report.templating import new_environment
from compliance.report.text import planning, summary, tables, wording
from compliance.version import __version__


@cache
def environment() -> Environment:
    jinja = new_environment()
    jinja.globals |= {"wording": wording, "summary": summary, "tables": tables}
    jinja.globals |= {"ahead": planning, "ahead_plots": programme, "version": __version__}
    return jinja
