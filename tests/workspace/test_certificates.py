"""A filed certificate is current only while the project holds the very files that it carries."""

import shutil

import pytest

import compliance
from compliance.workspace.folders import CERTIFICATES, MARKER, SUBMISSION
from tests.command import PASSPHRASE
from tests.web.conftest import owner  # noqa: F401
from tests.web.visits import SIX, document


def hold(folder, submission, specimens):
    (folder / SUBMISSION).write_text(submission, "utf-8")
    (folder / "s.csv").write_text(specimens, "utf-8")


@pytest.fixture(scope="module")
def certified(tmp_path_factory, keys):
    folder = tmp_path_factory.mktemp("project")
    (folder / MARKER).touch()
    (folder / CERTIFICATES).mkdir()
    hold(folder, document(), SIX)
    out = folder / CERTIFICATES / "certificate.pdf"
    compliance.certify(folder / SUBMISSION, out, key=keys / "lab.p12", passphrase=PASSPHRASE)
    return folder


@pytest.mark.parametrize(
    ("submission", "specimens", "is_current"),
    [
        pytest.param(document(), SIX, True, id="unchanged"),
        pytest.param(document(), SIX.replace(",250,", ",260,"), False, id="other hours"),
        pytest.param(document(material={"name": "Lot 8"}), SIX, False, id="another material"),
    ],
)
def test_a_certificate_of_earlier_files_is_not_current(
    owner,  # noqa: F811
    certified,
    tmp_path,
    submission,
    specimens,
    is_current,
):
    hold(shutil.copytree(certified, tmp_path / "workspace" / "lot"), submission, specimens)
    project, projects = owner.get("/projects/lot").text, owner.get("/").text
    assert ("of earlier data" in project) != is_current
    for page in (project, projects):
        assert ("Have QA approve the certificate." in page) == is_current
        assert ("Sign the certificate." in page) != is_current
