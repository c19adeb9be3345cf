"""Writes one synthetic workbook in each format, with the markings that the format can carry."""

import io
import struct
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

PLAIN, STRUCK, RAISED = range(3)
HEAD = ["Specimen", "Temp (°C)", "Stress (psi)", "Time (h)", "Status"]
ROWS = [["0123", 80, 825, 212.5, "ductile"], ["V-2", 80, 830, 1251, "running"]]
EXPECTED = [tuple(row) for row in ROWS]


@dataclass
class Marked:
    """``value`` may be a list of texts, each with its font. ``around`` is added by a format."""

    value: object
    font: int = PLAIN
    around: tuple[str, str] = ("", "")
    comment: str = ""
    across: int = 1
    down: int = 1

    @property
    def runs(self):
        return self.value if isinstance(self.value, list) else []

    @property
    def text(self):
        return "".join(text for text, _ in self.runs) or str(self.value)

    @property
    def is_number(self):
        return isinstance(self.value, int | float)

    @property
    def code(self):
        return '"{}"0.0"{}"'.format(*self.around) if any(self.around) else "General"


@dataclass
class Tab:
    rows: list
    name: str = "Data"
    hidden: bool = False
    hidden_rows: tuple = ()
    cells: list = field(init=False)

    def __post_init__(self):
        self.cells = [
            [(c, v if isinstance(v, Marked) else Marked(v)) for c, v in enumerate(row) if v != ""]
            for row in self.rows
        ]

    def each(self):
        return [(r, c, cell) for r, row in enumerate(self.cells) for c, cell in row]


def changed(column, cell, row=0):
    """The usual table, with one cell replaced."""
    rows = [list(each) for each in (HEAD, *ROWS)]
    rows[row + 1][column] = cell
    return Tab(rows)


def zipped(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return out.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def xlsx(*tabs):
    book = xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True})
    fonts = [{}, {"font_strikeout": True}, {"font_script": 1}]
    for tab in tabs:
        sheet = book.add_worksheet(tab.name)
        for r, c, cell in tab.each():
            style = book.add_format({**fonts[cell.font], "num_format": cell.code})
            if cell.across * cell.down > 1:
                sheet.merge_range(r, c, r + cell.down - 1, c + cell.across - 1, cell.value, style)
            elif cell.runs:
                parts = [
                    p for text, font in cell.runs for p in (book.add_format(fonts[font]), text)
                ]
                sheet.write_rich_string(r, c, *parts)
            else:
                sheet.write(r, c, cell.value, style)
            if cell.comment:
                sheet.write_comment(r, c, cell.comment)
        for row in tab.hidden_rows:
            sheet.set_row(row, options={"hidden": True})
        sheet.hide() if tab.hidden else sheet.activate()
    book.close()
    return out.getvalue()


def xls(*tabs):
    book = xlwt.Workbook()
    fonts = ["", "struck_out on", "escapement superscript"]
    for tab in tabs:
        sheet = book.add_sheet(tab.name, cell_overwrite_ok=True)
        sheet.visibility = int(tab.hidden)
        for r, c, cell in tab.each():
            style = xlwt.easyxf(fonts[cell.font] and f"font: {fonts[cell.font]}", cell.code)
            if cell.runs:
                sheet.write_rich_text(r, c, [(t, xlwt.easyfont(fonts[f])) for t, f in cell.runs])
            elif cell.across * cell.down > 1:
                sheet.write_merge(r, r + cell.down - 1, c, c + cell.across - 1, cell.value, style)
            else:
                sheet.write(r, c, cell.value, style)
        for row in tab.hidden_rows:
            sheet.row(row).hidden = True
    book.save(out := io.BytesIO())
    return out.getvalue()


def _tagged(cell, struck, raised):
    tags = ["{}", struck, raised]
    return "".join(tags[font].format(escape(text)) for text, font in cell.runs) or escape(cell.text)


def fods(*tabs):
    names = ("office", "table", "text", "style")
    spaces = [f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in names]
    spaces += ['xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"']
    fonts = ["", 'style:text-line-through-style="solid"', 'style:text-position="super 58%"']
    styles = [
        f'<style:style style:name="T{n}" style:family="text"><style:text-properties {font}/>'
        "</style:style>"
        for n, font in enumerate(fonts)
    ] + [
        '<style:style style:name="True" style:family="table">'
        '<style:table-properties table:display="false"/></style:style>'
    ]

    def written(cell):
        n, (before, after) = len(styles), map(escape, cell.around)
        styles.append(
            f'<number:number-style style:name="N{n}"><number:text>{before}</number:text>'
            f"<number:number/><number:text>{after}</number:text></number:number-style>"
            f'<style:style style:name="C{n}" style:family="table-cell" '
            f'style:data-style-name="N{n}">'
            f"<style:text-properties {fonts[cell.font]}/></style:style>"
        )
        kind = f'"float" office:value="{cell.value}"' if cell.is_number else '"string"'
        note = f"<office:annotation><text:p>{cell.comment}</text:p></office:annotation>"
        spans = (f'<text:span text:style-name="T{font}">{{}}</text:span>' for font in (1, 2))
        return (
            f'<table:table-cell table:style-name="C{n}" office:value-type={kind} '
            f'table:number-rows-spanned="{cell.down}" '
            f'table:number-columns-spanned="{cell.across}">{note * bool(cell.comment)}'
            f"<text:p>{_tagged(cell, *spans)}</text:p></table:table-cell>"
        )

    body = ""
    for tab in tabs:
        body += f'<table:table table:name="{tab.name}" table:style-name="{tab.hidden}">'
        for r, cells in enumerate(map(dict, tab.cells)):
            state = "collapse" if r in tab.hidden_rows else "visible"
            body += f'<table:table-row table:visibility="{state}">'
            for c in range(len(tab.rows[r])):
                body += written(cells[c]) if c in cells else "<table:table-cell/>"
            body += "</table:table-row>"
        body += "</table:table>"
    return (
        f'<?xml version="1.0" encoding="UTF-8"?><office:document {" ".join(spaces)}>'
        f"<office:automatic-styles>{''.join(styles)}</office:automatic-styles><office:body>"
        f"<office:spreadsheet>{body}</office:spreadsheet></office:body></office:document>"
    ).encode()


def ods(*tabs):
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": fods(*tabs)})


def xml2003(*tabs):
    styles, body = [], ""
    for tab in tabs:
        body += f'<Worksheet ss:Name="{tab.name}"><Table>'
        for r, cells in enumerate(tab.cells):
            body += f'<Row ss:Hidden="{int(r in tab.hidden_rows)}">'
            for c, cell in cells:
                styles.append(
                    f'<Style ss:ID="s{len(styles)}"><Font ss:StrikeThrough="{cell.font}"/>'
                    f"<NumberFormat ss:Format={quoteattr(cell.code)}/></Style>"
                )
                body += (
                    f'<Cell ss:Index="{c + 1}" ss:StyleID="s{len(styles) - 1}" '
                    f'ss:MergeAcross="{cell.across - 1}" ss:MergeDown="{cell.down - 1}">'
                    f'<Data ss:Type="{"Number" if cell.is_number else "String"}">'
                    f"{_tagged(cell, '<S>{}</S>', '<Sup>{}</Sup>')}</Data>"
                    f"<Comment><Data>{cell.comment}</Data></Comment></Cell>"
                )
            body += "</Row>"
        options = "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"
        body += f"</Table>{options * tab.hidden}</Worksheet>"
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">'
        f"<Styles>{''.join(styles)}</Styles>{body}</Workbook>"
    ).encode()


def html(*tabs):
    page = "<html><style>.f1 {text-decoration: line-through}</style><body>"
    for tab in tabs:
        page += f"<h2>{tab.name}</h2>" * (tab.name != "Data") + "<table>"
        for r, cells in enumerate(map(dict, tab.cells)):
            page += '<tr style="display: none">' if r in tab.hidden_rows else "<tr>"
            c = 0
            while c < len(tab.rows[r]):
                cell = cells.get(c, Marked(""))
                text = _tagged(cell, "<del>{}</del>", "<sup>{}</sup>").join(
                    map(escape, cell.around)
                )
                page += (
                    f'<td class=f{cell.font} colspan={cell.across} title="{cell.comment}">{text}'
                )
                c += cell.across
        page += "</table>"
    return page.encode()


def record(kind, body=b""):
    def sevens(n):
        return bytes([n]) if n < 128 else bytes([n & 127 | 128]) + sevens(n >> 7)

    return sevens(kind) + sevens(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _counted(kind, records):
    return record(kind, struct.pack("<2I", len(records), len(records))) + b"".join(records)


def _links(*links):
    each = (f'<Relationship Id="{id}" Type="x/{kind}" Target="{to}"/>' for id, kind, to in links)
    return f"<Relationships>{''.join(each)}</Relationships>"


def _xlsb_cell(column, cell, strings, styles):
    styles.append(cell)
    head = struct.pack("<2I", column, len(styles) - 1)
    if cell.is_number:
        return record(5, head + struct.pack("<d", cell.value))
    runs, at = struct.pack("<I", len(cell.runs)), 0
    for text, font in cell.runs:
        runs, at = runs + struct.pack("<2H", at, font), at + len(text)
    strings.append(record(19, bytes([bool(at)]) + wide(cell.text) + runs * bool(at)))
    return record(7, head + struct.pack("<I", len(strings) - 1))


def xlsb(*tabs):
    parts, strings, styles, book = {}, [], [], record(131) + record(143)
    for n, tab in enumerate(tabs):
        book += record(156, struct.pack("<2I", tab.hidden, n + 1) + wide(f"r{n}") + wide(tab.name))
        data, notes, merges = record(129) + record(148, bytes(16)) + record(145), b"", b""
        for r, cells in enumerate(tab.cells):
            data += record(0, struct.pack("<2IH2B5x", r, 0, 300, 0, 16 * (r in tab.hidden_rows)))
            for c, cell in cells:
                data += _xlsb_cell(c, cell, strings, styles)
                merges += record(
                    176, struct.pack("<4I", r, r + cell.down - 1, c, c + cell.across - 1)
                )
                notes += record(635, struct.pack("<5I16x", 0, r, r, c, c))
                notes += record(637, b"\0" + wide(cell.comment))
        parts[f"xl/worksheets/sheet{n}.bin"] = data + record(146) + merges + record(130)
        parts[f"xl/comments{n}.bin"] = notes
        link = ("c", "comments", f"../comments{n}.bin")
        parts[f"xl/worksheets/_rels/sheet{n}.bin.rels"] = _links(link)
    codes = [record(44, struct.pack("<H", 200 + i) + wide(s.code)) for i, s in enumerate(styles)]
    fonts = [record(43, struct.pack("<4H", 220, *f)) for f in ((0, 0, 0), (8, 0, 0), (0, 0, 1))]
    uses = [record(47, struct.pack("<3H10x", 0, 200 + i, s.font)) for i, s in enumerate(styles)]
    links = [(f"r{n}", "worksheet", f"worksheets/sheet{n}.bin") for n in range(len(tabs))]
    parts["xl/styles.bin"] = _counted(615, codes) + _counted(611, fonts) + _counted(617, uses)
    parts["xl/sharedStrings.bin"] = _counted(159, strings)
    parts["xl/workbook.bin"] = book + record(144) + record(157, bytes(26)) + record(132)
    parts["xl/_rels/workbook.bin.rels"] = _links(*links)
    parts["_rels/.rels"] = _links(("r", "officeDocument", "xl/workbook.bin"))
    return zipped(parts)


WORKBOOKS = [xlsx, xlsb, xls, ods, fods, xml2003]
FORMATS = [*WORKBOOKS, html]
