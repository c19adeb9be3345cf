import threading
from datetime import datetime
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest
from asn1crypto import tsp

from compliance.intake.files import read_file
from compliance.model.document import SourceFile
from compliance.signing.trust import signers
from compliance.signing.verify.verification import verify_certificate
from tests.signing.documents import Stamper
from tests.signing.pki import authority, day


@pytest.fixture
def verify(keys):
    """Verifies bytes, trusting the laboratory, QA and any further files."""

    def run(data, *also, **options):
        trust = map(read_file, (keys / "lab.pem", keys / "qa.pem", *also))
        return verify_certificate(SourceFile("c.pdf", data), trust, **options)

    return run


@pytest.fixture
def go_to(monkeypatch):
    """Sets the verifier's clock to a day, counted from today."""

    def set_clock(number):
        class Later(datetime):
            @classmethod
            def now(cls, tz=None):
                return day(number)

        monkeypatch.setattr(signers, "datetime", Later)

    return set_clock


@pytest.fixture
def service():
    """A timestamp service that takes only SHA-256. A test may change its authority and day."""
    state = SimpleNamespace(authority=authority(), day=0)

    def answer(path, request):
        imprint = request["message_imprint"]
        if path == "/nonsense" or imprint["hash_algorithm"]["algorithm"].native != "sha256":
            return b"nonsense"
        if path == "/wrong":
            imprint["hashed_message"] = bytes(32)
        return Stamper(state.authority, state.day).request_tsa_response(request).dump()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(answer(self.path, request))

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        state.url = f"http://127.0.0.1:{server.server_port}/"
        yield state
        server.shutdown()
