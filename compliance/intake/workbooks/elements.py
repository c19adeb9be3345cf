"""Reads XML in little memory, and without its namespaces, which differ between programs."""

import io
from collections.abc import Collection, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, iterparse

_MOST_DEPTH, _MOST_IN_ONE_ELEMENT = 100, 500_000


@lru_cache(maxsize=512)
def _without_namespace(name: str) -> str:
    return name.rpartition("}")[2]


def local(element: Element) -> str:
    return _without_namespace(element.tag)


def attributes(element: Element) -> dict[str, str]:
    return {_without_namespace(key): value for key, value in element.items()}


def children(element: Element, name: str) -> list[Element]:
    return [child for child in element if local(child) == name]


def child_attributes(element: Element, name: str) -> dict[str, str]:
    return next(map(attributes, children(element, name)), {})


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")


def ended(xml: bytes, *names: str) -> Iterator[Element]:
    """Yield each element that has one of these names, with all that is inside it."""
    return (element for _, name, element in walk(xml, names) if name in names)


def walk(xml: bytes, whole: Collection[str]) -> Iterator[tuple[bool, str, Element]]:
    """Yield True, the name and the element at each start tag, and the same with False at its end.

    An element that is named in ``whole`` is yielded only at its end, with all that is inside it.
    Any other has lost its children by then.
    """
    # No spreadsheet makes these declarations, and they can grow past any size limit.
    if any(mark in xml.replace(b"\0", b"") for mark in (b"<!ENTITY", b"<!ATTLIST")):
        raise ValueError("it declares XML entities or attributes")
    ancestors, depth, held = list[Element](), 0, 0
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")) if xml else ():
        if event == "end":
            depth -= depth > 0
            if not depth:
                if not held:
                    ancestors.pop()
                held = 0
                yield False, _without_namespace(element.tag), element
                if ancestors:
                    del ancestors[-1][0]
        elif depth or _without_namespace(element.tag) in whole:
            depth, held = depth + 1, held + 1
            if depth > _MOST_DEPTH or held > _MOST_IN_ONE_ELEMENT:
                raise ValueError("one of its XML elements holds too many others")
        else:
            ancestors.append(element)
            if len(ancestors) > _MOST_DEPTH:
                raise ValueError("its XML is nested too deeply")
            yield True, _without_namespace(element.tag), element
