"""JUnit XML for CI. An incomplete claim is a failure there, since a skip would show as green."""

from xml.etree.ElementTree import Element, SubElement, tostring

from compliance.model.result import Result
from compliance.report.text import queries, wording
from compliance.report.text.escape import printable


def suite(name: str, result: Result, *, strict: bool = False) -> str:
    """With ``strict``, each open query is a test that failed."""
    failures = sum(claim.outcome != "pass" for claim in result.claims)
    against = wording.against_declared(result)
    blocking = result.open_queries if strict else ()
    tests = len(result.claims) + len(against) + len(blocking)
    element = _suite(name, tests=tests, failures=failures + len(against) + len(blocking), errors=0)
    for query in blocking:
        case = SubElement(element, "testcase", classname=printable(name), name=query.id)
        SubElement(case, "failure", type="query", message=printable(query.text))
    for finding in against:
        case = SubElement(element, "testcase", classname=printable(name), name=finding.rule)
        failure = SubElement(
            case, "failure", type=finding.outcome, message=printable(finding.message)
        )
        failure.text = printable(finding.remedy or "")
    for claim in result.claims:
        case = SubElement(element, "testcase", classname=printable(name), name=printable(claim.id))
        if claim.outcome != "pass":
            reasons = " ".join(finding.message for finding in wording.decisive(claim))
            failure = SubElement(case, "failure", type=claim.outcome, message=printable(reasons))
            failure.text = "\n".join(map(printable, wording.next_steps(claim)))
        said = claim.statement, *(note.text for note in claim.notes)
        SubElement(case, "system-out").text = "\n".join(map(printable, said))
    excluded = [f"Excluded: {line}" for line in wording.exclusions(result)]
    if warnings := wording.other_warnings(result) + queries.lines(result) + excluded:
        SubElement(element, "system-err").text = "\n".join(map(printable, warnings))
    return tostring(element, encoding="unicode")


def error_suite(name: str, messages: list[str]) -> str:
    element = _suite(name, tests=1, failures=0, errors=1)
    case = SubElement(element, "testcase", classname=printable(name), name="input")
    error = SubElement(case, "error", message=printable(messages[0]))
    error.text = "\n".join(map(printable, messages))
    return tostring(element, encoding="unicode")


def document(suites: list[str]) -> str:
    head = '<?xml version="1.0" encoding="UTF-8"?>'
    return "\n".join([head, '<testsuites name="pipecert">', *suites, "</testsuites>"])


def _suite(name: str, **counts: int) -> Element:
    return Element("testsuite", {"name": printable(name)} | {k: str(n) for k, n in counts.items()})
