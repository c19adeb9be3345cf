"""XML without its namespaces, which differ between the programs that write a format."""

import io
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse


def local(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def children(element: Element, name: str) -> list[Element]:
    return [child for child in element if local(child) == name]


def child_attributes(element: Element, name: str) -> dict[str, str]:
    return next(map(attributes, children(element, name)), {})


def ended(xml: bytes, *names: str) -> Iterator[Element]:
    """Each element with one of these names, once it is complete. It is then let go."""
    for _, element in iterparse(io.BytesIO(xml)) if xml else ():
        if local(element) in names:
            yield element
            element.clear()


def started_and_ended(xml: bytes) -> Iterator[tuple[bool, str, Element]]:
    """Every element by name: with True as it starts, and with False once it is complete."""
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        yield event == "start", local(element), element


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")
