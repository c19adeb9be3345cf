"""Answering queries, and withdrawing an answer."""

from fastapi import APIRouter, Request, Response

from compliance.model.errors import InputError
from compliance.web.open_draft import Current
from compliance.web.pages.data import data_page
from compliance.web.pages.verdict import verdict_page
from compliance.web.responses import Cache, PostedForm, beside, go
from compliance.workspace import answers

router = APIRouter()


@router.post("/answers")
def answer(request: Request, opened: Current, form: PostedForm, cache: Cache) -> Response:
    from_data = form.text("page") == "data"
    names = (name for name in form.fields if name.startswith("answer."))
    given = {name.removeprefix("answer."): form.text(name) for name in names if form.text(name)}
    try:
        if form.text("withdraw"):
            draft = answers.withdrawn(opened.draft, form.text("withdraw"))
        else:
            draft = answers.answering(opened.draft, given, form.text("by"))
        opened.save(draft, form)
    except InputError as error:
        if from_data:
            return data_page(opened, error, form)
        return verdict_page(request, opened, cache, beside(error.problems, ["by"]), form.fields)
    return go(f"{f'{opened.base}/data' if from_data else opened.verdict}#queries")
