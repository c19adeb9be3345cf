"""Turns HTML into PDF/A-3b with WeasyPrint."""

import contextlib
import io
import logging
import sys
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from typing import Any, NamedTuple

from compliance.model.errors import InputError
from compliance.report.document.font_folder import font_folder
from compliance.report.document.html import FONTS
from compliance.resources import bundled
from compliance.windows import pango

FONT_LOCATION = "pipecert://fonts/"
INSTALL_PANGO = (
    "Install it. Debian or Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0. Fedora: sudo dnf install pango. macOS: brew install pango."
)
_POINTS_PER_PIXEL = 0.75
# Pango's font maps and the log handler below are not safe to share between threads.
_ONE_AT_A_TIME = threading.Lock()


class Attachment(NamedTuple):
    name: str
    data: bytes
    description: str
    relationship: str = "Source"


@dataclass(frozen=True)
class Rendered:
    """A PDF, with what was found in laying it out.

    ``boxes`` are the rectangles of the first page's elements that have an id, in PDF points.
    ``missing`` are the characters that no font has, which are drawn as empty boxes.
    """

    data: bytes
    boxes: dict[str, tuple[float, float, float, float]]
    missing: tuple[str, ...] = ()


@cache
def weasyprint() -> Any:
    try:
        # Without Pango, the import prints its own advice on standard output.
        with contextlib.redirect_stdout(io.StringIO()), pango.libraries_from(pango.wheel_folder()):
            import weasyprint as module
    except (OSError, ImportError) as error:
        cause = "A PDF needs the Pango library, which could not be loaded"
        remedy = pango.remedy() if sys.platform == "win32" else INSTALL_PANGO
        raise InputError.at(
            None, cause, f"{remedy} check and HTML reports work without it."
        ) from error
    return module


def pango_version() -> str:
    number = weasyprint().text.ffi.pango.pango_version()
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"


@cache
def _fonts() -> Any:
    fonts = weasyprint().text.fonts.FontConfiguration()
    # WeasyPrint's own folder is removed only by garbage collection, which the command skips.
    fonts._folder = font_folder()
    return fonts


def _fetcher() -> Any:
    urls = weasyprint().urls
    allowed = {
        FONT_LOCATION + name: bundled("templates") / "fonts" / name for name in FONTS.values()
    }

    class BundledOnly(urls.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url not in allowed:
                raise ValueError(f"{url} is not a bundled asset")
            return urls.URLFetcherResponse(url, allowed[url].read_bytes())

    return BundledOnly()


@contextlib.contextmanager
def _failing_on_logged_errors() -> Iterator[None]:
    """Raise if WeasyPrint logs an error, which is all it does when a plot or attachment fails."""
    records: list[logging.LogRecord] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            records.append(record)

    logger, handler = logging.getLogger("weasyprint"), Collector()
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if errors := [record.getMessage() for record in records if record.levelno >= logging.ERROR]:
        raise RuntimeError(f"the PDF could not be drawn whole: {errors[0]}")


def html_to_pdf(
    html: str, attachments: Sequence[Attachment] = (), *, archive: bool = True, warn: bool = True
) -> Rendered:
    """Render HTML as a PDF. Without ``warn``, the caller must report any missing characters."""
    library, now = weasyprint(), datetime.now(UTC)
    options: dict[str, Any] = {"pdf_variant": "pdf/a-3b"} if archive else {}
    with _ONE_AT_A_TIME, _failing_on_logged_errors():
        document = library.HTML(string=html, url_fetcher=_fetcher()).render(
            font_config=_fonts(), **options
        )
        files = [
            library.Attachment(
                file_obj=io.BytesIO(each.data),
                name=each.name,
                description=each.description,
                relationship=each.relationship,
                created=now,
                modified=now,
            )
            for each in attachments
        ]
        data = document.write_pdf(attachments=files, finisher=_list_each_file_once, **options)
    page, scale = document.pages[0], _POINTS_PER_PIXEL
    boxes = {
        name: (x1 * scale, (page.height - y2) * scale, x2 * scale, (page.height - y1) * scale)
        for name, (x1, y1, x2, y2) in page.anchors.items()
    }
    missing = tuple(chr(code) for font in document.fonts.values() for code in font.missing)
    if missing and warn:
        codes = ", ".join(f"U+{ord(each):04X}" for each in missing[:10])
        logging.getLogger("compliance").warning("warning: No installed font has %s.", codes)
    return Rendered(data, boxes, missing)


def _list_each_file_once(document: Any, pdf: Any) -> None:
    """Remove repeats from the associated files, where WeasyPrint lists each attachment twice."""
    if "AF" in pdf.catalog:
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
