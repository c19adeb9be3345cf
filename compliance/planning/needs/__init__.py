"""Works out what each claim lacks. Rule sets call these measures under ``plan``."""

from compliance.planning.needs import hours, lines, matrix

MODULES = (hours, matrix, lines)
