"""A text in an encoding that it does not name is read rightly, or else raises a doubt."""

import pytest

from compliance import InputError
from tests.build import read
from tests.intake.books import HEAD, Tab, html


def table(lot):
    return f"id,temperature_c,stress_psi,hours,status,lot\nV1,80,830,50,slit,{lot}\n"


def doubts(found):
    return [each for each in found.warnings if "encoding" in each.cause and not each.harmless]


@pytest.mark.parametrize(
    ("lot", "encoding"),
    [
        ("甲", "gbk"),
        ("安", "gbk"),
        ("未", "gbk"),
        ("失效", "gbk"),
        ("第一批", "big5"),
        ("試驗", "big5"),
        ("ロット1", "cp932"),
        ("試験", "cp932"),
        ("ロット試験", "euc_jp"),
        ("試験", "iso2022_jp"),
        ("시편", "cp949"),
        ("партия", "cp1251"),
        ("Łódź", "cp1250"),
        ("Próbka mała", "cp1250"),
        ("δοκιμή", "cp1253"),
        ("Prüfling", "cp850"),
    ],
)
def test_garbled_text_is_a_doubt_until_its_encoding_is_named(lot, encoding):
    data = table(lot).encode(encoding)
    (doubt,) = doubts(read(data))
    assert "line 2" in doubt.cause
    named = read(data, encoding=encoding)
    assert (named.specimens[0].lot, doubts(named)) == (lot, [])


@pytest.mark.parametrize(
    ("lot", "encoding"),
    [
        *((lot, "cp1252") for lot in ("Größe Ø110", "produção", "l’été à 80 °C", "N/mm² ± 1")),
        *((lot, "cp1252") for lot in ("«Prüfling» – März", "Nº 5 µm", "Häämäki Å1")),
        *((lot, "utf-8") for lot in ("партия", "σ 5 μm", "80 °C", "Łódź", "试样", "ロット")),
        ("未", "utf-8-sig"),
        ("第一批", "gbk"),
    ],
)
def test_text_that_is_read_rightly_is_no_doubt(lot, encoding):
    found = read(table(lot).encode(encoding))
    assert (found.specimens[0].lot, doubts(found)) == (lot, [])


def test_headings_that_make_sense_settle_the_encoding():
    found = read("試樣編號,溫度(℃),環應力(MPa),時間(h),狀態\nV1,80,5.5,50,脆性\n".encode("big5"))
    assert (found.specimens[0].status, doubts(found)) == ("slit", [])


def test_a_web_page_that_names_no_encoding():
    rows = [[HEAD[0], "temperature_c", *HEAD[2:]], ["試験1", 80, 825, 5, "slit"]]
    assert len(doubts(read(html(Tab(rows)).decode().encode("cp932")))) == 1


def test_a_refusal_of_garbled_text_names_the_encoding():
    with pytest.raises(InputError, match="(?s)cell B2.*wrong encoding.*cp932"):
        read(table("a").replace(",80,", ",80℃,").encode("cp932"))
