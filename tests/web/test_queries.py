"""Answers, status words and causes, as they are given on the page."""

import re

from tests.web.visits import HEAD, SIX, attached, document, draft, project, result

NOTED = SIX.replace("status", "status,notes").replace(
    "250,running", "250,running,<b>hose</b> swapped"
)


def test_an_answer_closes_its_query_outlasts_an_upload_and_can_be_withdrawn(owner):
    home = project(owner, NOTED)
    (query,) = result(owner, home)["queries"]
    page = owner.get(home).text
    assert ("1 open, 0 answered" in page, "<b>hose" in page) == (True, False)
    entered = {f"answer.{query['id']}": "The pressure held"}
    refused = owner.post(f"{home}/answers", data=entered)
    assert (refused.status_code, 'value="The pressure held"' in refused.text) == (422, True)
    assert "0 open, 1 answered" in owner.post(f"{home}/answers", data=entered | {"by": "QA"}).text
    owner.post(f"{home}/upload", files=attached({"s.csv": NOTED.replace(",25", ",95")}))
    later = result(owner, home)
    assert later["specimens"][0]["hours"] == 950
    assert [(q["answer"], q["by"]) for q in later["queries"]] == [("The pressure held", "QA")]
    owner.post(f"{home}/answers", data={"withdraw": query["id"]})
    assert result(owner, home)["queries"][0]["answer"] is None


def test_an_uploaded_answer_survives_an_edit(owner):
    answer = {"query": "remark-000000", "answer": "Long settled", "by": "QA"}
    work = draft(
        owner, {"s.yaml": document(answers=[answer]), "s.csv": SIX + "X,80,825,3,failed\n"}
    )
    form = {"specimen.6": "X", "reason": "Leak", "cause": "test", "action": "exclude"}
    assert "a fault of the test rig" in owner.post(f"{work}/exclusions", data=form).text
    found = result(owner, work)
    assert (found["answers"], found["specimens"][-1]["cause"]) == ([answer], "test")


def test_a_status_word_is_mapped_on_the_page(owner):
    work = draft(owner, {"s.yaml": document(), "s.csv": HEAD + "V1,80,825,20,kruche\n"})
    page = owner.get(f"{work}/data").text
    name = re.search(r'name="(source.0.word.\d+)" value="kruche"', page)[1]
    form = {"source.0.decimal": "", name: "kruche", name.replace("word", "means"): "slit"}
    assert '<option value="slit" selected>' in owner.post(f"{work}/data", data=form).text
    assert result(owner, work)["specimens"][0]["status"] == "slit"
