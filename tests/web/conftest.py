import pytest
from fastapi.testclient import TestClient

from compliance.loading import load_rules
from compliance.web.server import create_app
from tests.signing.conftest import service  # noqa: F401


@pytest.fixture
def owner(tmp_path):
    """A visitor who came by the printed address."""
    app = create_app(load_rules(), tmp_path / "workspace")
    with TestClient(app, base_url="http://127.0.0.1:8765") as client:
        client.get("/", params={"token": app.state.key.token})
        yield client
