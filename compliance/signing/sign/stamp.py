"""Draws what a signature field shows: a name, and a few lines under it."""

import io
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any

import uharfbuzz
from pyhanko.pdf_utils import generic, layout
from pyhanko.pdf_utils.content import PdfContent, PdfResources
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter, init_xobject_dictionary
from pyhanko.stamp import StaticStampStyle

from compliance.model.errors import InputError
from compliance.report.document.html import FONTS, environment, font_faces
from compliance.report.document.pdf import FONT_LOCATION, html_to_pdf, weasyprint
from compliance.resources import bundled
from compliance.signing.sign.glyphs import named, require_glyphs

Size = tuple[float, float]
Rows = list[tuple[int, float, str]]
_REGULAR, _BOLD = 400, 600
_SIDE, _TOP, _LEADING = 7.0, 4.0, 1.2
_NAME_SIZE, _TEXT_SIZE = 11.5, 8.0


def stamp_style(lines: list[str], size: Size) -> StaticStampStyle:
    corner = layout.SimpleBoxLayoutRule(
        layout.AxisAlignment.ALIGN_MIN, layout.AxisAlignment.ALIGN_MIN
    )
    return StaticStampStyle(
        border_width=0, background=_Stamp(lines, size), background_layout=corner
    )


def appearance(writer: BasePdfFileWriter, lines: list[str], size: Size) -> generic.IndirectObject:
    """Return a drawing of the lines, with its fonts embedded as PDF/A requires.

    Pango is used if it is installed, as it is quicker and finds a font for any script. Otherwise
    only the bundled font is available.
    """
    rows = _rows([unicodedata.normalize("NFC", line) for line in lines], size)
    try:
        weasyprint()
    except InputError as error:
        if lacking := [c for weight, _, text in rows for c in text if not _glyph(c, weight)]:
            cause = f"Showing {named(lacking)} in the signature field needs the Pango library"
            raise InputError.at(None, cause, error.problems[0].remedy) from error
        return _in_bundled_font(writer, rows, size)
    return _in_any_font(writer, rows, size)


def _in_any_font(writer: BasePdfFileWriter, rows: Rows, size: Size) -> generic.IndirectObject:
    box = {"width": size[0], "height": size[1], "side": _SIDE, "top": _TOP, "leading": _LEADING}
    template = environment().get_template("report/stamp.html")
    html = template.render(box, rows=rows, font_faces=font_faces(FONT_LOCATION))
    rendered = html_to_pdf(html, archive=False, warn=False)
    require_glyphs(rendered.missing)
    page = PdfFileReader(io.BytesIO(rendered.data))
    form: generic.IndirectObject = writer.import_page_as_xobject(page)
    return form


def _in_bundled_font(writer: BasePdfFileWriter, rows: Rows, size: Size) -> generic.IndirectObject:
    from pyhanko.pdf_utils.font.opentype import GlyphAccumulator

    fonts = {weight: GlyphAccumulator(writer, io.BytesIO(_font(weight)), 1) for weight in FONTS}
    commands, top = [b"0.106 0.141 0.188 rg"], size[1] - _TOP
    for weight, points, text in rows:
        place = f"BT /F{weight} 1 Tf {points:.2f} 0 0 {points:.2f} {_SIDE} {top - points:.2f} Tm "
        commands.append(place.encode() + fonts[weight].shape(text).graphics_ops + b" ET")
        top -= points * _LEADING
    for font in fonts.values():
        font.prepare_write()  # type: ignore[no-untyped-call]
    resources = PdfResources()  # type: ignore[no-untyped-call]
    for weight, font in fonts.items():
        resources.font[f"/F{weight}"] = font.as_resource()
    drawing = init_xobject_dictionary(b"\n".join(commands), *size, resources.as_pdf_object())
    return writer.add_object(drawing)


def _rows(lines: list[str], size: Size) -> Rows:
    """Return each row's weight, size and text. Long text is set smaller, until all of it fits."""
    width, scale = size[0] - 2 * _SIDE, 1.0
    name = max(_TEXT_SIZE, min(_NAME_SIZE, width / (_width(lines[0], _BOLD) + 0.1)))
    styles = [(_BOLD, name), *[(_REGULAR, _TEXT_SIZE)] * (len(lines) - 1)]
    while True:
        rows = [
            (weight, points * scale, row)
            for (weight, points), line in zip(styles, lines, strict=True)
            for row in _wrapped(line, weight, width / (points * scale))
        ]
        if sum(points for _, points, _ in rows) * _LEADING <= size[1] - _TOP:
            return rows
        scale *= 0.95


def _wrapped(text: str, weight: int, ems: float) -> Iterator[str]:
    while _width(text, weight) > ems:
        most = next(at for at in range(len(text)) if _width(text[: at + 1], weight) > ems)
        end = space if (space := text.rfind(" ", 0, most + 1)) > 0 else most
        yield text[:end]
        text = text[end:].lstrip()
    yield text


def _width(text: str, weight: int) -> float:
    return sum(_advance(each, weight) for each in text)


def _advance(character: str, weight: int) -> float:
    """Return a character's width in ems, or a generous guess if the bundled font lacks it."""
    if glyph := _glyph(character, weight):
        return float(_metrics(weight).get_glyph_h_advance(glyph) / _metrics(weight).face.upem)
    return 1.0 if unicodedata.east_asian_width(character) in "WF" else 0.7


def _glyph(character: str, weight: int) -> int | None:
    glyph: int | None = _metrics(weight).get_nominal_glyph(ord(character))
    return glyph


@cache
def _font(weight: int) -> bytes:
    return (bundled("templates") / "fonts" / FONTS[weight]).read_bytes()


@cache
def _metrics(weight: int) -> Any:
    harfbuzz: Any = uharfbuzz
    return harfbuzz.Font(harfbuzz.Face(_font(weight)))


class _Stamp(PdfContent):
    def __init__(self, lines: list[str], size: Size) -> None:
        super().__init__(box=layout.BoxConstraints(*size))
        self._lines, self._size = lines, size

    def render(self) -> bytes:
        assert self.writer is not None
        self.resources.xobject["/Stamp"] = appearance(self.writer, self._lines, self._size)
        return b"/Stamp Do"
