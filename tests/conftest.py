import pytest
from hypothesis import HealthCheck, settings

import compliance
from tests.command import EXAMPLES, PASSPHRASE

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def keys(tmp_path_factory):
    """A folder with lab.p12 and qa.p12, and their .pem files."""
    folder = tmp_path_factory.mktemp("keys")
    compliance.keygen("Example Laboratory", folder / "lab.p12", passphrase=PASSPHRASE)
    compliance.keygen("Example QA", folder / "qa.p12", passphrase=PASSPHRASE)
    return folder


@pytest.fixture(scope="session")
def certificate(keys):
    path, source = keys / "certificate.pdf", EXAMPLES / "passing" / "submission.yaml"
    compliance.certify(source, path, key=keys / "lab.p12", passphrase=PASSPHRASE)
    return path


@pytest.fixture(scope="session")
def approved(keys, certificate):
    path = keys / "approved.pdf"
    compliance.approve(
        certificate, path, key=keys / "qa.p12", passphrase=PASSPHRASE, trust=keys / "lab.pem"
    )
    return path
