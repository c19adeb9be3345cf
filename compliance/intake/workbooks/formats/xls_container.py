"""Takes the records of an xls file out of their container, and puts them in a new one.

The container is a small file system, whose sectors are chained by a table ([MS-CFB]). calamine and
xlrd follow a damaged chain until memory runs out, so neither is given the original.
"""

from collections.abc import Iterator, Sequence
from struct import iter_unpack, pack, unpack_from

_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_RESERVED, _TABLE_SECTOR, _END_OF_CHAIN, _FREE = 0xFFFFFFFA, 0xFFFFFFFD, 0xFFFFFFFE, 0xFFFFFFFF
# A stream that is shorter than a large sector is kept in mini sectors.
_MINI_SECTOR, _LARGE_SECTOR, _ENTRY, _LISTED_IN_HEADER = 64, 4096, 128, 109


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data[: len(data) // 4 * 4])]


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> Iterator[bytes]:
    for _ in range(len(data) // size + 2):
        if sector >= min(_RESERVED, len(table)):
            return
        yield data[sector * size : (sector + 1) * size]
        sector = table[sector]
    raise ValueError("its sectors form a loop")


def _sector_table(header: bytes, data: bytes, size: int) -> list[int]:
    most = len(data) // size + 1
    sectors, more = _numbers(header[76:512]), unpack_from("<I", header, 68)[0]
    while more < most and len(sectors) < most:
        *listed, more = _numbers(data[more * size : (more + 1) * size]) or [_FREE]
        sectors += listed or [_FREE]
    needed = [each for each in sectors if each < _RESERVED][: most * 4 // size + 1]
    return _numbers(b"".join(data[each * size : (each + 1) * size] for each in needed))


def workbook_stream(file: bytes) -> bytes:
    shift = unpack_from("<H", file, 30)[0]
    if not file.startswith(_SIGNATURE) or shift not in (9, 12):
        raise ValueError("its header is damaged")
    size, data = 1 << shift, file[1 << shift :]
    table = _sector_table(file, data, size)
    directory, _, _, mini_table = unpack_from("<4I", file, 48)

    def read(start: int) -> bytes:
        return b"".join(_chain(data, size, table, start))

    listing, places = read(directory), dict[str, tuple[int, int]]()
    for at in range(0, len(listing) - _ENTRY + 1, _ENTRY):
        name = listing[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        places.setdefault(name.lower() if at else "/", unpack_from("<2I", listing, at + 116))
    if not (place := places.get("workbook") or places.get("book")):
        raise ValueError("it holds no sheets")
    start, length = place
    if length >= _LARGE_SECTOR:
        return read(start)[:length]
    sectors = _chain(read(places["/"][0]), _MINI_SECTOR, _numbers(read(mini_table)), start)
    return b"".join(sectors)[:length]


def contained(stream: bytes) -> bytes:
    """Return a container of large sectors: the stream, then the directory, then the table."""
    count = len(stream) // _LARGE_SECTOR + 1
    stream = stream.ljust(count * _LARGE_SECTOR, b"\0")
    own = range(count + 1, count + 2 + (count + 1) // (_LARGE_SECTOR // 4 - 1))
    table = [*range(1, count), _END_OF_CHAIN, _END_OF_CHAIN, *[_TABLE_SECTOR] * len(own)]
    header = _SIGNATURE + pack("<16x5H6x", 0x3E, 4, 0xFFFE, 12, 6)
    header += pack("<9I", 1, len(own), count, 0, _LARGE_SECTOR, _END_OF_CHAIN, 0, _END_OF_CHAIN, 0)
    header += pack(f"<{len(own)}I", *own).ljust(4 * _LISTED_IN_HEADER, b"\xff")
    directory = _entry("Root Entry", 5, 1, 0, 0) + _entry("Workbook", 2, _FREE, 0, len(stream))
    parts = (header.ljust(_LARGE_SECTOR, b"\0"), stream, directory.ljust(_LARGE_SECTOR, b"\0"))
    chains = pack(f"<{len(table)}I", *table).ljust(len(own) * _LARGE_SECTOR, b"\xff")
    return b"".join(parts) + chains


def _entry(name: str, kind: int, child: int, start: int, length: int) -> bytes:
    text = f"{name}\0".encode("utf-16-le")
    return pack("<64sH2B3I36xIQ", text, len(text), kind, 1, _FREE, _FREE, child, start, length)
