"""Finds signs that a text with no stated encoding was decoded in the wrong one.

Nearly any bytes can be decoded as Western text. So this lists what such text is known to look
like, and any other word casts doubt.
"""

import re
from contextlib import suppress

from compliance.intake.files import assumed_encoding
from compliance.model.document import SourceFile
from compliance.model.errors import Place, Problem

_WORD = re.compile("[A-Za-z\x80-\x9f\xa1-\U0010ffff]+")
_WESTERN_SIGNS = re.compile("[«»“”„\u2018’¿¡±×÷§€£©®™•·–—…°ºª²³¹µ¼½¾‰†‡\xad]")
_WESTERN_LETTERS = re.compile("(?:[A-Za-z]|(?<![^A-Za-z]{2})[À-ÖØ-öø-ÿŠšŽžŒœ])*")
# What a Western code page makes of the letters ł and Ł, and of Chinese and Japanese characters.
_MISPLACED_SIGN = re.compile("[³¹¿£][a-zà-ÿ]|[a-zà-ÿ][À-ÖØ-Þ]|[^\0-\x7f]{4}")
# A few Chinese characters in GBK are by chance valid UTF-8, for phonetic signs and Greek letters.
_UNLIKELY_IN_UTF8 = re.compile("(?![μΩ])[\u0180-\u03ff\u0460-\u058f]")
# ISO 2022 switches to Japanese, Korean or Chinese with these bytes, which are all ASCII.
_SWITCH = re.compile(r"\x1b\$[^\s,;]*")
_ONLY_KOREAN = re.compile(rb"(?:[\0-\x7f]|[\x80-\xc8].)*+", re.DOTALL)
_KANA = re.compile("[\u3040-\u30ff]")
_OTHERS = {
    "gb18030": "simplified Chinese",
    "cp950": "traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
    "cp1251": "Cyrillic",
    "cp1250": "Central European",
}


def encoding_doubts(file: SourceFile, text: str) -> list[Problem]:
    """Return one warning if ``text``, which is the file in an assumed encoding, looks garbled."""
    data, assumed = file.data, assumed_encoding(file.data)
    if not assumed or not (word := _garbled_word(data, text, assumed)):
        return []
    row = text.count("\n", 0, word.start()) + 1
    choices = ", ".join(f"{code} ({use})" for code, use in _OTHERS.items() if _is_valid(data, code))
    cause = (
        f"was read as {assumed}, which may be the wrong encoding: line {row} has {word[0][:40]!r}"
    )
    remedy = "Save it as UTF-8, or name its 'encoding'" + (
        f", such as {choices}." if choices else "."
    )
    return [Problem(Place(file.name), cause, remedy, "encoding")]


def _garbled_word(data: bytes, text: str, assumed: str) -> re.Match[str] | None:
    if text.isascii():
        return _SWITCH.search(text)
    words = (word for word in _WORD.finditer(text) if not word[0].isascii())
    if assumed == "cp1252":
        return next((word for word in words if not _is_western(word[0])), None)
    if assumed == "utf-8":
        may_be_gbk = _is_valid(data, "gb2312") and max(text) < "\u0800"
        return _UNLIKELY_IN_UTF8.search(text) if may_be_gbk else None
    # Korean and EUC Japanese are valid GBK too. Korean syllables all start with a byte below C9.
    is_korean = _is_valid(data, "euc_kr") and _ONLY_KOREAN.fullmatch(data)
    return next(words, None) if is_korean or _KANA.search(text) else None


def _is_western(word: str) -> bool:
    if _MISPLACED_SIGN.search(word) or (len(word) > 1 and not re.search("[A-Za-z]", word)):
        return False
    return all(map(_WESTERN_LETTERS.fullmatch, _WESTERN_SIGNS.split(word)))


def _is_valid(data: bytes, encoding: str) -> bool:
    with suppress(UnicodeDecodeError):
        data.decode(encoding)
        return True
    return False
