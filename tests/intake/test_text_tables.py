import csv
import io

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from compliance import InputError
from tests.build import read, values
from tests.command import EXAMPLES

CLEAN = (
    "id,temperature_c,stress_psi,hours,status\n"
    "0123,80,825,212.5,ductile\n"
    "NA,80,825,1251,running\n"
    "1E3,80,825,165.5,slit\n"
)
EXPECTED = [
    ("0123", 80, 825, 212.5, "ductile"),
    ("NA", 80, 825, 1251, "running"),
    ("1E3", 80, 825, 165.5, "slit"),
]
HEAD = "id,temperature_c,stress_psi,hours,status\n"

SAME = {
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "bom and crlf": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "old mac": CLEAN.replace("\n", "\r"),
    "sep line": "sep=~\n" + CLEAN.replace(",", "~"),
    "padded": CLEAN.replace(",", " , "),
    "aligned": CLEAN.replace(",", "    "),
    "single spaces": CLEAN.replace(",", " "),
    "markdown": "".join(
        f"| {line.replace(',', ' | ')} |\n" + "|---|---|\n" * (i == 0)
        for i, line in enumerate(CLEAN.split())
    ),
    "german": (
        "Probe;Temperatur [°C];Spannung [MPa];Standzeit [h];Bruchart\n"
        "0123;80,0;5,688;212,5;duktil\n"
        "NA;80;5,688;1.251;läuft\n"
        "1E3;80;5,688;165:30;spröde\n"
    ).encode("cp1252"),
    "titled": (
        "Results,,,,\n"
        "\n"
        "Sample No.,Temp (°F),Hoop stress (psi),Time to failure (hrs),Mode\n"
        '="0123",176,825,212.5,D\n'
        "\n"
        'NA,176,825,">1,251",\n'
        "1E3,176,825,165.5,Brittle\n"
        ",,,,\n"
        "Average,176,825,543,\n"
        "* means, as usual, still on test\n"
    ),
    "units row": "ID\tTemp.\tStress\tTime\tStatus\n-\t°C\t[psi]\t(h)\t-\n"
    + CLEAN.partition("\n")[2].replace(",", "\t"),
    "units in cells": (
        "id;temperature;stress;time;status\n"
        "0123;80 °C;825 psi;212.5 h;D\n"
        "NA;176F;5.688 MPa;1 251 h;on test\n"
        "1E3;353.15 K;825psi;165 h 30 min;B\n"
    ),
    "status and mode": (
        "id,temperature_c,stress_psi,hours,Status,Failure mode\n"
        "0123,80,825,212.5,Failed,Ductile\n"
        "NA,80,825,1251,On test,n/a\n"
        "1E3,80,825,165.5,Failed,SCG\n"
    ),
    "pressure": (
        "id,T (°C),P (psig),OD (in),Wall (mm),t (h),status\n"
        "0123,80,165,1.1,2.54,212.5,D\n"
        "NA,80,165,1.1,2.54,1251,running\n"
        "1E3,80,165,1.1,2.54,165.5,slit\n"
    ),
    "start and end": (
        "id,temperature_c,stress_psi,Start,End,status\n"
        "0123,80,825,2026-01-01 08:00,2026-01-10 04:30,D\n"
        "NA,80,825,01/01/2026 00:00,22/02/2026 03:00,running\n"
        "1E3,80,825,1 Jan 2026 8:00 AM,8 Jan 2026 5:30 AM,slit\n"
    ),
    "label above": "Medium:,water\n" + CLEAN,
    "pass beside a mode": CLEAN.replace("status", "Result,Mode")
    .replace("ductile", "Completed,ductile")
    .replace("running", "Pass,On test")
    .replace("slit", "Fail,slit"),
    "footnotes": CLEAN.replace("hours", "Time to burst¹ (h)")
    + "Tested per ASTM D1598 at 80 C in 2 in pipe for at least 100 h\nOperator,Shift 2\n",
    "units twice": CLEAN.replace("status\n", "status\n,(°C),(psi),(h),\n"),
    "repeated headings": CLEAN.replace("NA,", HEAD + "NA,"),
}


@pytest.mark.parametrize("name", SAME)
def test_an_ordinary_file_reads_as_the_clean_one(name):
    assert values(read(SAME[name])) == EXPECTED


REFUSED = {
    "no unit": ("id,temperature,stress_psi,hours,status\nA,80,825,5,slit\n", "cell B1.*no unit"),
    "unknown unit": ("id,temperature_c,Stress (ksi),hours,status\nA,80,1,5,slit\n", "cell C1.*ksi"),
    "scaled hours": (
        "temperature_c,stress_psi,Hours (x1000),status\n80,825,5,slit\n",
        "cell C1.*x1000",
    ),
    "clashing unit": (HEAD + "A,80,5.7 MPa,5,slit\n", "cell C2.*unit of its heading"),
    "fahrenheit as celsius": (HEAD + "A,176,825,5,slit\n", "cell B2.*outside"),
    "psi as mpa": (HEAD.replace("psi", "mpa") + "A,80,825,5,slit\n", "cell C2.*beyond"),
    "ambiguous point": (
        HEAD.replace(",", ";") + "A;80;825;1.251;slit\n",
        "cell D2.*ambiguous.*decimal",
    ),
    "ambiguous comma": (HEAD + 'A,80,825,"1,251",slit\n', "cell D2.*ambiguous"),
    "two marks": (
        HEAD.replace(",", ";") + "A;80;825;1.5;slit\nB;80;825;1,5;slit\n",
        "cell D3.*decimal mark",
    ),
    "unquoted comma": (
        "status,temperature_c,stress_psi,hours\nslit,80,825,1,251\n",
        "row 2.*5 cells",
    ),
    "date for hours": (HEAD + "A,80,825,2026-01-08,slit\n", "cell D2.*date"),
    "upper bound": (HEAD + "A,80,825,<10,slit\n", "cell D2.*hours"),
    "unfailed slit": (HEAD + "A,80,825,>150,slit\n", "cell E2.*unfailed"),
    "zero hours": (HEAD + "A,80,825,0,slit\n", "hours must be positive"),
    "infinite hours": (HEAD + "A,80,825,inf,running\n", "hours.*finite"),
    "unknown status": (HEAD + "A,80,825,5,pass\n", "cell E2.*status"),
    "doubted status": (HEAD + "A,80,825,5,ductile?\n", "cell E2.*status"),
    "no status": (HEAD + "A,80,825,5,\n", "cell E2.*status is empty"),
    "only an id": (CLEAN + "V7,,,,\n", "row 5.*empty"),
    "wrong separator": (CLEAN + "V7;80;825;150;slit\n", "row 5"),
    "spaces in the last row": (CLEAN + "V7 80 825 150 slit\n", "row 5"),
    "section heading": (CLEAN.replace("NA,", "These were tested in chlorine\nNA,"), "row 3"),
    "row above headings": ("V0,80,825,10,slit\n" + CLEAN, "row 1.*above the headings"),
    "open quote": (CLEAN.replace("NA", '"NA'), "row 3.*quot"),
    "swallowed row": (
        HEAD[:-1] + ',notes\nA,80,825,5,running,"x\nB,80,825,5,slit,y"\n',
        "row 2.*swallows",
    ),
    "repeated id": (CLEAN + "NA,80,825,5,slit\n", "row 5.*repeated.*row 3"),
    "two stresses": ("temperature_c,stress_psi,stress_mpa,hours,status\n80,825,5,5,slit\n", "both"),
    "twin columns": (
        "temperature_c,stress_psi,hours,Time (h),status\n80,825,5,6,slit\n",
        "cell D1.*both give hours",
    ),
    "misspelt medium": (
        HEAD[:-1] + ",meduim\nA,80,825,5,slit,chlorinated\n",
        "Did you mean medium",
    ),
    "no status column": (
        "temperature_c,stress_psi,hours\n80,825,5\n",
        "no column for status.*defaults",
    ),
    "ambiguous dates": (
        "temperature_c,stress_psi,start,end,status\n80,825,01/02/2026,03/02/2026,slit\n",
        "ambiguous",
    ),
    "hours beyond the dates": (
        HEAD[:-1] + ",started,ended\nA,80,825,1500,stopped,2026-03-02 08:00,2026-03-08 14:00\n",
        "1500 h disagrees with the 150 h",
    ),
    "hour meter": (
        "temperature_c,stress_psi,Start (h),End (h),status\n80,825,35210,35260,slit\n",
        "not a date",
    ),
    "short years": (
        "temperature_c,stress_psi,start,end,status\n80,825,26-03-02,26-03-04,slit\n",
        "year could be",
    ),
    "remaining hours": (
        "Temp,Stress,Remaining,Status\n°C,psi,hours,\n80,825,950,running\n",
        "no column for hours",
    ),
    "absolute pressure": (
        "temperature_c,Pressure (bar) (abs),sdr,hours,status\n80,11,11,5,slit\n",
        "no column for stress",
    ),
    "actual time unread": (
        HEAD[:-1] + ",Endurance (h)\nA,80,825,1000,slit,50\n",
        "looks like a result",
    ),
    "doubtful exclusion": (HEAD[:-1] + ",excluded\nA,80,825,5,slit,☐\n", "not a reason"),
    "slit in a last line": (CLEAN + "V7 80C 830psi 12h slit\n", "row 5"),
    "empty": ("", "is empty"),
    "binary": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither text nor a workbook"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_doubtful_file_is_refused_with_its_place(name):
    data, words = REFUSED[name]
    with pytest.raises(InputError, match=f"specimens.csv.*{words}"):
        values(read(data))


@pytest.mark.parametrize(("decimal", "hours"), [("point", 1.251), ("comma", 1251)])
def test_the_submission_settles_the_decimal_mark(decimal, hours):
    assert values(read(REFUSED["ambiguous point"][0], decimal=decimal))[0][3] == hours


def test_columns_and_defaults_cover_the_rest():
    table = read(
        "Load,Lasted\n825,212\n830,>300\n",
        columns={"stress_psi": "Load", "hours": "lasted"},
        defaults={"temperature": "176 F", "status": "slit"},
    )
    assert values(table) == [("#1", 80, 825, 212, "slit"), ("#2", 80, 830, 300, "running")]


def test_tn16s_table_as_printed():
    found = values(
        read((EXAMPLES / "tn16" / "specimens.txt").read_bytes(), defaults={"status": "slit"})
    )
    assert (len(found), found[0], found[-1]) == (
        29,
        ("#1", 80, 600, 30, "slit"),
        ("#29", 60, 300, 2790, "slit"),
    )


@pytest.mark.parametrize(
    "word", ["no", "Nee", "No - retained", "Not applicable", "FALSE", "0", "-", "n/a", ""]
)
def test_a_no_does_not_exclude(word):
    assert read(f"{HEAD[:-1]},excluded\nA,80,825,5,slit,{word}\n").specimens[0].excluded is None


@pytest.mark.parametrize(
    ("pressure", "stress", "warned"),
    [(165, 825, False), (164, 825, False), (160, 800, True), (170, 825, True)],
)
def test_stress_that_disagrees_with_pressure_is_reported_and_the_lower_used(
    pressure, stress, warned
):
    table = read(
        f"temperature_c,stress_psi,pressure_psig,od_in,wall_in,hours,status\n80,825,{pressure},1.1,0.1,5,slit\n"
    )
    assert (table.specimens[0].stress.value, bool(table.warnings)) == (stress, warned)


def test_nothing_is_passed_over_in_silence():
    table = read(HEAD[:-1] + ",Valid\nA,80,825,5,slit,no\nNote: bath cooled on Monday\n")
    assert [(w.place.row, w.cause[:19], w.harmless) for w in table.warnings] == [
        (1, "the column 'Valid' ", False),
        (3, "a note says 'Note: ", False),
    ]


def test_all_errors_are_reported_at_once_up_to_a_limit():
    for rows, reported in ((3, 6), (500, 26)):
        with pytest.raises(InputError) as error:
            read(HEAD + "".join(f"{n},80,x,5,y\n" for n in range(rows)))
        assert len(error.value.problems) == reported


rows = st.lists(
    st.tuples(
        st.sampled_from([23, 60, 79.5, 80]),
        st.integers(100_000, 3_000_000).map(lambda n: n / 1000),
        st.one_of(st.integers(1, 99_999), st.integers(1, 9_999_999).map(lambda n: n / 1000)),
        st.sampled_from(["ductile", "slit", "mixed", "failed", "running", "stopped"]),
    ),
    min_size=1,
    max_size=5,
)


@settings(max_examples=400)
@given(
    rows,
    st.sampled_from(",;\t|"),
    st.sampled_from([(".", ""), (".", ","), (",", ""), (",", "."), (",", "\xa0"), (".", "'")]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.permutations(range(5)),
    st.booleans(),
)
def test_a_table_in_any_dialect_reads_back_equal_or_is_refused(
    rows, separator, marks, encoding, quoting, order, title
):
    # Where commas part the cells, 1.251 is a fraction by rule.
    assume((separator, marks[1]) != (",", "."))

    def written(cell):
        return (
            cell
            if isinstance(cell, str)
            else f"{cell:,}".removesuffix(".0").translate({ord("."): marks[0], ord(","): marks[1]})
        )

    table = [(f"0{n}", *row) for n, row in enumerate(rows)]
    lines = [("Specimen", "Temp. (°C)", "Stress (psi)", "Time (h)", "Status"), *table]
    out = io.StringIO()
    writer = csv.writer(out, delimiter=separator, quoting=quoting)
    writer.writerows([["Sustained pressure results"], []] * title)
    writer.writerows([written(line[i]) for i in order] for line in lines)
    try:
        found = read(out.getvalue().encode(encoding)).specimens
    except InputError as error:
        assert "ambiguous" in str(error)
    else:
        assert [
            (s.id, s.temperature.value, s.stress.value, s.hours.value, s.status) for s in found
        ] == table


@pytest.mark.parametrize("heading", ["Life (weeks)", "Life (x1000 h)", "log t", "TTF (mm:ss)"])
def test_a_mapped_column_keeps_a_unit_that_is_not_understood(heading):
    with pytest.raises(InputError, match="unit.*not understood"):
        read(CLEAN.replace("hours", heading), columns={"hours": heading})


def test_a_stress_above_what_the_nominal_ratio_allows_is_reported():
    table = read(
        "temperature_c,stress_psi,pressure_psig,SDR,hours,status\n80,830,100,SDR 11,5,slit\n"
    )
    assert (table.specimens[0].stress.value, len(table.warnings)) == (500, 1)


def test_hours_short_of_the_dates_count_with_a_warning():
    table = read(
        HEAD[:-1] + ",started,ended\nA,80,825,90,stopped,2026-03-02 08:00,2026-03-08 14:00\n"
    )
    assert values(table) == [("A", 80, 825, 90, "stopped")]
    assert "90 h disagrees with the 150 h" in str(table.warnings[0])
