"""Queries and their answers in words, for every view."""

from collections.abc import Sequence

from compliance.model.query import Answer, Query
from compliance.model.result import Result

MEANING = (
    "A query is a doubt about the data that a person should settle. It changes no verdict, and an "
    "answer changes no data."
)


def tally(queries: Sequence[Query]) -> str:
    """Return the number of open and of answered queries, or nothing if there are none."""
    answered = sum(each.answer is not None for each in queries)
    return f"Queries: {len(queries) - answered} open, {answered} answered." if queries else ""


def unmatched(result: Result) -> list[Answer]:
    """Return the answers that close nothing, as when the doubtful content has since changed."""
    ids = {each.id.lower() for each in result.queries}
    return [each for each in result.answers if each.query.lower() not in ids]


def with_id(query: Query) -> str:
    """Return the query's id and text, and its answer if it has one."""
    answer = f" Answered by {query.by}: {query.answer}" if query.answer is not None else ""
    return f"[{query.id}] {query.text}{answer}"


def unmatched_text(answer: Answer) -> str:
    return f"[{answer.query}] matches no query now. {answer.by} answered: {answer.answer}"


def how_to_answer(queries: Sequence[Query], submission: str = "") -> list[str]:
    """Return the lines that say how to close the open queries, or none if none is open."""
    first = next((each.id for each in queries if each.answer is None), None)
    if first is None:
        return []
    if not submission or submission.lower().endswith((".yaml", ".yml", ".json")):
        return [
            "Correct the data, or answer each query in the submission:",
            f"answers: [{{query: {first}, answer: WHAT YOU FOUND, by: WHO YOU ARE}}]",
        ]
    return [
        "Correct the data, or answer each query on the workbook's sheet Answers, under the "
        "headings query, answer and by."
    ]


def lines(result: Result) -> list[str]:
    """Return a labelled line for each query, open ones first, and for each unmatched answer."""
    still_open = [f"{'QUERY':<12}{with_id(each)}" for each in result.open_queries]
    closed = [f"{'ANSWERED':<12}{with_id(q)}" for q in result.queries if q.answer is not None]
    return still_open + closed + [f"{'NOTE':<12}{unmatched_text(a)}" for a in unmatched(result)]
