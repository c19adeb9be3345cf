"""Keeps pipecert's workbook with openpyxl, as a technician would in a spreadsheet."""

import io
import math
import random
import re
from datetime import datetime, timedelta

import openpyxl

from tests.planning.programmes import SLOPE, Laboratory

START = datetime(2021, 1, 11, 8, 5)


class Book:
    def __init__(self, source):
        self.book = openpyxl.load_workbook(io.BytesIO(source) if type(source) is bytes else source)
        self.sheet = self.book["Specimens"]

    @property
    def headings(self):
        return [cell.value for cell in self.sheet[1]]

    def rows(self, status=None):
        rows = (dict(zip(self.headings, row, strict=True)) for row in [*self.sheet.values][1:])
        return {row["id"]: row for row in rows if status in (None, row["status"])}

    def enter(self, id, **values):
        """A heading that the sheet lacks becomes a new column."""
        number = next(cell.row for cell in self.sheet["A"] if cell.value == id)
        for heading, value in values.items():
            if heading not in self.headings:
                self.sheet.cell(1, self.sheet.max_column + 1, heading)
            self.sheet.cell(number, self.headings.index(heading) + 1).value = value

    @property
    def as_of(self):
        ((sheet, cell),) = self.book.defined_names["as_of"].destinations
        return self.book[sheet][cell.replace("$", "")]

    @property
    def printed(self):
        return "\n".join(" | ".join(map(str, filter(None, r))) for r in self.book["Visit"].values)

    def saved(self, path=None):
        self.book.save(out := io.BytesIO())
        if path:
            path.write_bytes(out.getvalue())
        return out.getvalue()


class Technician:
    """Tests a synthetic resin in psi and inches. No wall, pressure or time is round."""

    def __init__(self, seed=0):
        self.resin, self.random = Laboratory(lths=1760), random.Random(seed)
        self.now, self.tests = START, {}

    def start(self, book, most=None):
        planned = [r for r in book.rows("planned").values() if "Not needed" not in r["instruction"]]
        for row in planned[:most]:
            od = round(self.random.gauss(2.375, 0.002), 4)
            wall = round(self.random.uniform(0.216, 0.228), 4)
            least = 2 * row["target_stress_psi"] * wall / (od - wall)
            pressure = math.ceil(10 * least * self.random.uniform(1, 1.006)) / 10
            celsius = row.get("temperature_c") or (row["temperature_f"] - 32) / 1.8
            stress = pressure * (od - wall) / (2 * wall)
            life = 1e5 * (stress / self.resin.strength(celsius, 1e5)) ** SLOPE
            self.now += timedelta(minutes=self.random.randint(0, 4))
            self.tests[row["id"]] = self.now, life * 10 ** self.random.gauss(0, 0.1), 0
            measured = {"od_in": od, "wall_in": wall, "pressure_psig": pressure}
            book.enter(row["id"], status="running", started=self.now, **measured)
        book.as_of.value = self.now

    def come_back(self, book, days, downtime=0):
        """The bath was down for a while just after the last visit."""
        self.now += timedelta(days=days, minutes=self.random.randint(-50, 50))
        taken_off = re.findall(r"(?m)^(\w+) \|.*No claim needs more hours", book.printed)
        for id in book.rows("running"):
            started, life, down = self.tests[id]
            if downtime:
                self.tests[id] = started, life, (down := down + downtime)
                book.enter(id, downtime_h=down)
            end = started + timedelta(minutes=math.ceil(60 * (life + down)))
            if end < self.now:
                book.enter(id, status="ductile", ended=end)
            elif id in taken_off:
                book.enter(id, status="stopped", ended=self.now)
        book.as_of.value = self.now
