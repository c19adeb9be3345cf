"""What pipecert uses of its libraries beyond their documented interfaces.

Each test fails if a new release of the library has changed that part. Run them before raising a
cap in pyproject.toml.
"""

import inspect
import io

import pytest
from asn1crypto import core, x509
from hypothesis import configuration
from hypothesis.internal.conjecture import engine, providers
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfStrictReadError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import PdfFileWriter
from starlette.formparsers import MultiPartParser

from compliance.report.document.html import FONTS, font_faces
from compliance.report.document.pdf import weasyprint
from compliance.ruletests.properties.trials import _isolated_hypothesis
from compliance.signing.keys.names import accept_all_names
from compliance.signing.pdf.revisions import open_pdf


def test_weasyprint_copies_fonts_into_the_folder_that_it_is_given(tmp_path):
    library, folder = weasyprint(), tmp_path / "fonts"
    folder.mkdir()
    fonts = library.text.fonts.FontConfiguration()
    fonts._folder = folder
    library.CSS(string=str(font_faces(None)), font_config=fonts)
    assert len(list(folder.iterdir())) == len(FONTS)


def test_asn1crypto_compares_names_that_mix_text_directions():
    accept_all_names()
    first, again, other = (
        x509.Name.build({"common_name": f"Example מעבדה {each}"}) for each in ("A", "A", "B")
    )
    assert (first == again, first == other) == (True, False)


def test_asn1crypto_reads_a_unique_identifier_that_is_text():
    accept_all_names()
    # The object identifier 2.5.4.45, followed by a UTF-8 string.
    contents = bytes.fromhex("060355042d") + core.UTF8String("A7").dump()
    part = x509.NameTypeAndValue.load(bytes([0x30, len(contents)]) + contents)
    assert part.native == {"type": "unique_identifier", "value": "A7"}


def test_pyhanko_words_its_error_for_a_reused_object_number_as_expected():
    writer, original, updated = PdfFileWriter(stream_xrefs=False), io.BytesIO(), io.BytesIO()
    number = writer.add_object(generic.NumberObject(1)).idnum
    writer.write(original)
    update = IncrementalPdfFileWriter(original)
    update.objects[1, number] = generic.NumberObject(2)
    update.write(updated)
    with pytest.raises(PdfStrictReadError, match="orphaned generation"):
        PdfFileReader(updated)
    assert open_pdf(updated.getvalue()).strict


def test_hypothesis_still_uses_the_names_that_are_patched():
    assert "self.generate_mutations_from(" in inspect.getsource(engine)
    assert "return _get_local_constants()" in inspect.getsource(providers)
    assert "CONSTANTS_CACHE[key]" in inspect.getsource(providers)


def test_hypothesis_gets_its_folder_back():
    def folder():
        return configuration.storage_directory(intent_to_write=False).home_directory

    before = folder()
    with _isolated_hypothesis():
        assert folder() != before
    assert folder() == before


def test_starlette_reads_the_size_from_which_uploads_go_to_disk():
    assert "self.spool_max_size" in inspect.getsource(MultiPartParser)
