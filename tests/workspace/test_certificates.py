"""A filed certificate is current only while the project holds the very files that it carries."""

import pytest

import compliance
from compliance.loading import load_rules
from compliance.web.project_view import project_view
from compliance.workspace.cache import ResultCache
from compliance.workspace.folders import CERTIFICATES, SUBMISSION
from compliance.workspace.project import Project
from compliance.workspace.summary import summary_of
from tests.command import PASSPHRASE
from tests.web.visits import SIX, document


@pytest.fixture(scope="module")
def project(tmp_path_factory, keys):
    folder = tmp_path_factory.mktemp("project")
    (folder / CERTIFICATES).mkdir()
    hold(folder, document(), SIX)
    out = folder / CERTIFICATES / "certificate.pdf"
    compliance.certify(folder / SUBMISSION, out, key=keys / "lab.p12", passphrase=PASSPHRASE)
    return Project(folder)


def hold(folder, submission, specimens):
    (folder / SUBMISSION).write_text(submission, "utf-8")
    (folder / "s.csv").write_text(specimens, "utf-8")


@pytest.mark.parametrize(
    ("submission", "specimens", "is_current"),
    [
        pytest.param(document(), SIX, True, id="unchanged"),
        pytest.param(document(), SIX.replace(",250,", ",260,"), False, id="other hours"),
        pytest.param(document(material={"name": "Lot 8"}), SIX, False, id="another material"),
    ],
)
def test_a_certificate_of_earlier_files_is_not_current(project, submission, specimens, is_current):
    hold(project.folder, submission, specimens)
    cache, draft = ResultCache(load_rules()), project.draft()
    view = project_view(project, draft, cache.result(draft), cache)
    assert [found for _, found in view["certificates"]] == [is_current]
    for action in (view["action"], summary_of(project, cache).action):
        assert ("approve" in action, "Sign" in action) == (is_current, not is_current)
