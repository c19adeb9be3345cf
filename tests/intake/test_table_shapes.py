"""Headings, titles, sections and remarks, which every format can carry."""

import pytest

from compliance import InputError
from tests.build import read, values

HEAD = "id,temperature_c,stress_psi,hours,status\n"
FIRST, SECOND = "V1,80,825,212.5,ductile\n", "V2,80,830,1251,running\n"
EXPECTED = [("V1", 80, 825, 212.5, "ductile"), ("V2", 80, 830, 1251, "running")]
CHINESE = (
    "试样编号,试验温度(℃),环应力(psi),破坏时间(小时),破坏形式\n"
    "V1,80,825,212.5,韧性破坏\nV2,80,830,1251,试验中\n"
)
UNTITLED = "id,stress_psi,hours,status\nV1,825,212.5,D\n"


def wide(text):
    return "".join(chr(ord(c) + 0xFEE0) if c in "0123456789.()>" else c for c in text)


SAME = {
    "full width": wide("id,Temp(℃),Stress(psi),Time(h),status\n")
    + f"V1,{wide('80,825,212.5')},D\nV2,{wide('80,830,>1251')},\n",
    "chinese": CHINESE,
    "chinese code page": CHINESE.encode("gbk"),
    "chinese over english": CHINESE.replace("\n", "\nid,Temp (°C),Stress (psi),Hours,Status\n", 1),
    "both languages": "编号 No.,温度 Temp (°C),应力 Stress (psi),时间/Time (h),结果 Result\n"
    + FIRST
    + SECOND,
    "abbreviated pressure": "id,Temp (°C),Test Press. (psig),SDR,hours,status,Medium\n"
    "V1,80,165,11,212.5,D,Distilled water\nV2,80,166,11,1251,running,DI water\n",
    "plain words over units": "id,Test bath,Stress,Elapsed test time,status\n,°C,psi,h,\n"
    + FIRST
    + SECOND,
    "label over headings": "Tested by,,,Day shift\nid,Temp (°C),Stress (psi),Hours,status\n"
    + FIRST
    + SECOND,
    "averages": HEAD
    + FIRST
    + "Log average of 1,80,825,212.5,\n,,Mean,212.5,\n"
    + SECOND
    + "Avg (80 °C),,,1251,\n",
    "sections": HEAD + "Bath 1,,,,\n" + FIRST + "80 °C / 830 psi,,,,\n" + SECOND,
    "group over headings": "Pipe,Conditions,,Results,\nid,Temp (°C),Stress (psi),Hours,status\n"
    + FIRST
    + SECOND,
    "sections in other words": HEAD + "Resin B\n" + FIRST + "Still on test,,,,\n" + SECOND,
    "failure over date and time": "id,temperature_c,stress_psi,Start,,Failure,,status\n"
    ",,,Date,Time,Date,Time,\nV1,80,825,2026-01-01,08:00,2026-01-10,04:30,D\n"
    "V2,80,830,2026-01-01,0:00,2026-02-22,3:00,running\n",
    "date and time": "id,temperature_c,stress_psi,Start,,End,,status\n,,,Date,Time,Date,Time,\n"
    "V1,80,825,2026-01-01,08:00,2026-01-10,04:30,D\nV2,80,830,2026年1月1日,0:00,2026年2月22日,3:00,running\n",
}


@pytest.mark.parametrize("name", SAME)
def test_an_ordinary_table(name):
    table = read(SAME[name])
    assert values(table) == EXPECTED
    # The last two give a running specimen an end.
    assert {w.field for w in table.warnings if not w.harmless} <= {"ended"}


REFUSED = {
    "minimum time": (
        "id,Temp,Stress,Minimum time,status\n,°C,psi,h,\n" + FIRST,
        "D1.*Minimum time",
    ),
    "room": ("id,Room,Stress,Time,status\n,°C,psi,h,\n" + FIRST, "cell B1.*Room"),
    "room over temp": (",Room,,Test,\nid,Temp (°C),stress_psi,hours,status\n" + FIRST, "B1.*Room"),
    "typed footnote": (HEAD + "V1,80,825,55¹,slit\n", "cell D2.*footnote"),
    "equal groups": (HEAD.replace("id", "No.") + "6,80,825,200,NF\n6,90,735,70,NF\n", "A1.*group"),
    "unequal groups": (
        HEAD.replace("id", "Number") + "6,80,825,200,NF\n3,90,735,70,NF\n",
        "A1.*group",
    ),
    "counted groups": (HEAD.replace("id", "No. of specimens") + "6,80,825,200,NF\n", "A1.*group"),
    "average with a status": (HEAD + FIRST + "Average,80,825,212.5,ductile\n", "A3.*average"),
    "void section": (HEAD + FIRST + "Invalid tests,,,,\n" + SECOND, "row 3"),
    "chlorine section": (HEAD + FIRST + "Bath 2 chlorinated,,,,\n" + SECOND, "row 3"),
    "only an id": (HEAD + FIRST + "V7,,,,\n" + SECOND, "row 3"),
    "only conditions": (HEAD + FIRST + "X7,80 °C,825 psi,,\n" + SECOND, "row 3"),
    "a row in one cell": (HEAD + FIRST + "X7 80C 830psi 12h slit\n" + SECOND, "row 3"),
    "time of day": (
        "temperature_c,stress_psi,Start date,Start time,Failure date,Failure time,status\n"
        "80,825,2026-01-01,18:00,2026-01-01,21:00,slit\n",
        "cell F1.*time of day",
    ),
    "stroked mode": (HEAD + "V1,80,825,5,d\u0336b\n", "cell E2"),
    "transposed": (
        "id,V1,V2\ntemperature_c,80,80\nstress_psi,825,830\nhours,5,6\nstatus,D,B\n",
        "transposed.*Paste Special",
    ),
    "side by side": (f"{HEAD[:-1]},,{HEAD}{FIRST[:-1]},,{SECOND}", "cell G1.*side by side"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_names_its_cause(name):
    data, words = REFUSED[name]
    with pytest.raises(InputError, match=words):
        read(data)


def test_the_remedies_work():
    mapped = read(REFUSED["minimum time"][0], columns={"hours": "Minimum time h"})
    assert values(mapped) == EXPECTED[:1]
    assert values(read(REFUSED["unequal groups"][0], columns={"id": "Number"}))[1][0] == "3"
    assert values(read(REFUSED["equal groups"][0], ignore="No."))[1][0] == "#2"


@pytest.mark.parametrize("ids", [(1, 2, 3), (7, 8, 9), (3, 1, 2), (1, 4, 6), (104, 107, 99)])
def test_running_numbers_are_ids(ids):
    rows = "".join(f"{id},80,{800 + id},200,NF\n" for id in ids)
    assert [row[0] for row in values(read(HEAD.replace("id", "No.") + rows))] == list(map(str, ids))


def test_wider_names_leave_a_table_that_is_complete_without_them_as_it_was():
    table = read(f"编号,Test Press. (psig),{HEAD[3:]}A,165,{FIRST[3:]}")
    assert (values(table)[0][0], table.specimens[0].pressure) == ("#1", None)


def test_newer_readings_leave_a_table_that_was_accepted_as_it_was():
    text = f"Results,,Test\n{HEAD[:-1]},Tage,0°,Pressure kg/cm2\nV1,80,825,10,D,3,0.2,11\n"
    table = read(text + "Leak check passed\nV2,80,825,12,D,3,0.2,11\n")
    assert [(s.hours.value, s.pressure) for s in table.specimens] == [(10, None), (12, None)]


def test_a_wider_name_prevails_over_a_default():
    table = read(CHINESE, defaults={"status": "running", "temperature": "60 C"})
    assert values(table) == EXPECTED


@pytest.mark.parametrize(
    ("title", "celsius"),
    [
        ("Hydrostatic test of PE445574C at 80°C", 80),
        ("Test temperature (°C),60", 60),
        ("Temperature:,60,°C", 60),
        ("Bath 3 - 176 F (80 C)", 80),
        ("80 °C ± 1 °C", 80),
        ("试验温度 80℃", 80),
        ("Room temperature,23 °C\nBath,90 °C", 90),
        ("Validation of the 73 °F HDB", None),
        ("Results at 60/80 °C", None),
        ("Results at 60 °C and 80 °C", None),
        ("Lot 23C", None),
        ("Bath 2C", None),
    ],
)
def test_a_title_gives_the_temperature_only_where_it_is_plain(title, celsius):
    if celsius:
        assert values(read(f"{title}\n{UNTITLED}"))[0][1] == celsius
    else:
        with pytest.raises(InputError, match="no column for temperature"):
            read(f"{title}\n{UNTITLED}")


def test_each_section_has_its_own_temperature():
    text = f"Bath 1 at 80 °C\n{UNTITLED}Bath 2 at 90 °C\nV2,735,70,NF\n"
    assert [row[1] for row in values(read(text))] == [80, 90]
    with pytest.raises(InputError, match="row 5.*temperature is empty"):
        read(text.replace(" at 90 °C", ""))


@pytest.mark.parametrize(
    ("title", "warned"),
    [("Tests at 60 °C", True), ("Tests at 176 °F", False), ("73 °F HDB", False)],
)
def test_a_title_against_the_default(title, warned):
    table = read(f"{title}\n{UNTITLED}", defaults={"temperature": "80 C"})
    assert values(table)[0][1] == 80
    assert [(w.place.row, title in w.cause, w.harmless) for w in table.warnings] == [
        (1, True, False)
    ] * warned


@pytest.mark.parametrize(
    ("status", "remark", "warned"),
    [
        ("ductile", "Leak at fitting", True),
        ("running", "test void; power cut", True),
        ("ductile", "looks brittle", True),
        ("ductile", "not ductile", True),
        ("ductile", "failed at the end cap", True),
        ("running", "burst on Sunday", True),
        ("slit", "ballooned", True),
        ("ductile", "no ballooning but a slit", True),
        ("ductile", "Average", True),
        ("ductile", "接头渗漏", True),
        ("ductile", "ductile balloon in mid-span", True),
        ("slit", "small crack", True),
        ("ductile", "avoid station 4", True),
        ("ductile", "ductile balloon", False),
        ("running", "no leaks", False),
        ("stopped", "not failed; removed at 200 h", False),
        ("stopped", "无破裂无渗漏", False),
    ],
)
def test_remarks(status, remark, warned):
    warnings = read(f"{HEAD[:-1]},Remarks\nV1,80,825,200,{status},{remark}\n").warnings
    assert [(w.place.cell, remark in w.cause, w.harmless) for w in warnings] == [
        ("F2", True, False)
    ] * warned


def test_averages_and_plain_sections_are_harmless_and_other_notes_are_not():
    text = HEAD + "Bath 1\n" + FIRST + "Average,,,212.5,\nNote: the bath cooled\n"
    assert [warning.harmless for warning in read(text).warnings] == [True, True, False]
