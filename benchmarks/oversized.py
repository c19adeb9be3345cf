"""Files past each stated limit."""

import zipfile
from pathlib import Path

import xlsxwriter

HEADINGS, ROW = "temperature_c,stress_psi,hours,status\n", "80,825,200,running\n"


def write_oversized(folder: Path) -> dict[str, Path]:
    folder.mkdir()
    aliases = "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 30))
    texts = {
        "100,001 specimens.csv": HEADINGS + ROW * 100_001,
        "49 MB of rows.csv": HEADINGS + ROW * 2_570_000,
        "51 MB.csv": "x" * 51_000_000,
        "deep nesting.yaml": "[" * 900_000,
        "alias expansion.yaml": f"a0: &a0 [x]\n{aliases}",
    }
    for name, text in texts.items():
        (folder / name).write_text(text)
    with xlsxwriter.Workbook(folder / "100,001 specimens.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS.strip().split(","))
        for row in range(1, 100_002):
            sheet.write_row(row, 0, (80, 825, 200, "running"))
    archive = zipfile.ZipFile(folder / "1 GB unpacked.xlsx", "w", zipfile.ZIP_DEFLATED)
    with archive, archive.open("xl/worksheets/sheet1.xml", "w") as part:
        for _ in range(1000):
            part.write(bytes(1_000_000))
    return {path.name: path for path in sorted(folder.iterdir())}
