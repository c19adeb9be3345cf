"""The two signature fields of a certificate."""

from typing import Any

from pyhanko.pdf_utils.rw_common import PdfHandler
from pyhanko.sign.fields import enumerate_sig_fields

PREPARER, APPROVER = "Preparer", "QA approval"


def widget(pdf: PdfHandler, name: str) -> Any:
    _, _, reference = next(enumerate_sig_fields(pdf, with_name=name))
    return reference.get_object()


def pages(pdf: PdfHandler) -> list[Any]:
    return _leaves(pdf.root["/Pages"])


def _leaves(node: Any) -> list[Any]:
    if "/Kids" not in node:
        return [node]
    return [page for kid in node["/Kids"] for page in _leaves(kid.get_object())]
