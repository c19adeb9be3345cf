"""Lays out the sheets of the report."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from compliance.model.figures import listed
from compliance.model.fit import Fit, LotLine
from compliance.model.result import ClaimResult, Finding, Result, SpecimenRecord
from compliance.report.text import checklist, planning, queries, summary, tables, wording
from compliance.report.text.units import in_stress_unit
from compliance.report.workbook import specimens
from compliance.report.workbook.formulas import stress_format
from compliance.report.workbook.line_sheet import LineSheet
from compliance.report.workbook.pages import Entry, Formula, Number, Page, Verdict
from compliance.report.workbook.writing import HEADING, Writer
from compliance.version import __version__

_VALIDATIONS = ("tr3.validation", "tr3.substantiation")


def report_workbook(result: Result) -> bytes:
    writer = Writer()
    _particulars(Page(writer, "Particulars", (26, 12, 70, 45)), result)
    with_lots = [claim for claim in result.claims if claim.lots]
    lots = Page(writer, "Lots", (22, 10, 13, 8, 13, 13, 12, 15, 22)) if with_lots else None
    for claim in result.claims:
        _strengths(writer, claim, result)
    lines = _lines(writer, result)
    if lots:
        for claim in with_lots:
            _lots(lots, claim, lines, result)
    _validation(Page(writer, "Validation", (*specimens.WIDTHS, 44)), result)
    _exclusions(Page(writer, "Exclusions", (*specimens.WIDTHS, 36, 8, 36)), result)
    _deviations(Page(writer, "Deviations", (26, 60, 22, 16, 36)), result)
    _queries(Page(writer, "Queries", (18, 10, 80, 44, 18)), result)
    _findings(Page(writer, "Findings", (18, 11, 80, 24, 14, 44)), result)
    _all_specimens(Page(writer, "All specimens", (*specimens.WIDTHS, 11, 30, 30)), result)
    return writer.close()


def _particulars(page: Page, result: Result) -> None:
    page.heading(f"Report of findings: {result.material.name}")
    page.line(f"This is an unsigned report, and not a certificate. {wording.NOT_A_LISTING}")
    rows = [("Outcome", f"{result.outcome.upper()}: {wording.tally(result)}.")]
    rows += [("Goal", result.goal.description or result.goal.statement)] if result.goal else []
    rows += [*wording.particulars(result), ("Tested", summary.tested(result))]
    rows += [("Declared, not checked", each) for each in summary.only_declared(result)]
    rows += [("Declared", each.with_remedy) for each in wording.against_declared(result)]
    rows += [("Warning", each) for each in summary.real_warnings(result)]
    rows += [("Left out", f"{each.lead} {each.text}") for each in summary.exceptions(result)]
    rows += [("Queries", queries.tally(result.queries))] if result.queries else []
    rows += [("Outlook, no verdict", result.outlook.text)] if result.outlook else []
    page.labelled(rows)
    page.heading("Claims")
    page.table(("Claim", "Outcome", "Statement", "Figures"), map(_claim_row, result.claims))
    if checklist.is_printed(result):
        is_listing = wording.is_for_listing(result)
        page.heading(checklist.TITLE if is_listing else "Particulars")
        page.labelled((i.label, i.text or f"Empty ({i.key})") for i in checklist.items(result))
        for text in (checklist.REST, checklist.WHOSE_STATEMENT) if is_listing else ():
            page.line(text, font_color="#505050")
    if unchecked := summary.unchecked(result):
        page.heading("Figures that were not checked against the standard's text")
        for each in unchecked:
            page.line(f"{each.lead} {each.text}")
    page.heading(f"Rule sets and files, each with its SHA-256 (pipecert {__version__})")
    for each_set in result.rule_sets:
        own = "" if each_set.builtin else ", not built in"
        page.line(f"{each_set.id} version {each_set.version}{own}: {each_set.sha256}")
    for file in result.files:
        page.line(f"{file.name}: {file.sha256}")


def _claim_row(claim: ClaimResult) -> list[Entry]:
    said = [f"{claim.statement}.", *(each.with_remedy for each in wording.decisive(claim))]
    figures = "\n".join(f"{each.label}: {each.text}" for each in claim.figures)
    return [claim.id, Verdict(claim.outcome), "\n".join(said), figures]


def _lines(writer: Writer, result: Result) -> dict[Fit, LineSheet]:
    """Write a sheet for each fit, the lots' first. Claims that rest on one fit share its sheet."""
    served: dict[Fit, list[str]] = defaultdict(list)
    for claim in result.claims:
        for fit in claim.fits:
            served[fit].append(claim.id)
    sheets = {}
    for fit in sorted(served, key=lambda fit: fit.lot is None):
        if fit.method:
            at = planning.temperature(fit.method.temperature_c, result.units)
            title = f"Lot {fit.lot[:17]}" if fit.lot else "Cyclic line" if fit.in_cycles else "Line"
            title = (
                f"Fit for {served[fit][0]}" if fit.method.has_temperature else f"{title} at {at}"
            )
            sheets[fit] = LineSheet(writer, title, fit, fit.method, result)
            sheets[fit].write(listed(list(dict.fromkeys(served[fit]))))
    return sheets


def _lots(page: Page, claim: ClaimResult, lines: Mapping[Fit, LineSheet], result: Result) -> None:
    unit, shown = result.units.stress, stress_format(result.units.stress)
    factor = in_stress_unit(1, result.units)
    sheets = {fit.lot: lines[fit] for fit in claim.fits if fit.lot and fit in lines}

    def row(lot: LotLine) -> list[Entry]:
        sheet = sheets.get(lot.name)

        def live(formula: str, name: str, value: float | None, shown: str) -> Entry:
            if sheet is None or name not in sheet.cells or value is None:
                return Number(value, shown)
            return Formula(formula.format(sheet.page.cell(sheet.cells[name])), value, shown)

        lths = lot.lths_psi and lot.lths_psi * factor
        scaled = "{}" + f"*{factor:.12g}" * (factor != 1)
        return [
            lot.name,
            live("{}", "n", lot.points, "0"),
            live("MAX({})", "times", lot.longest_hours, "0"),
            lot.level or "–",
            live(scaled, "mean0", lths, shown),
            live(scaled, "lower0", lths and lot.lcl_ratio and lths * lot.lcl_ratio, shown),
            live("{}", "ratio", lot.lcl_ratio, "0.0%"),
            Number(lot.category_psi and lot.category_psi * factor, "0" if factor == 1 else "0.00"),
            sheet.page.name if sheet else "It has no line yet.",
        ]

    page.heading(f"{claim.title}: {claim.outcome}")
    page.line(f"{claim.statement} [{claim.id}].")
    headings = ("Lot", "Points", "Longest (h)", "Level", f"LTHS ({unit})", f"LCL ({unit})")
    page.table((*headings, "LCL/LTHS", f"Category ({unit})", "Sheet"), map(row, claim.lots))
    page.line("Levels and categories are pipecert's, and do not follow a change to the specimens.")


def _strengths(writer: Writer, claim: ClaimResult, result: Result) -> None:
    if not (rows := tables.strength_rows(claim.strengths, result.units)):
        return
    page = Page(writer, "Strengths", [11] * (2 + 2 * len(rows[0].lives)))
    page.heading("Mean strength and LPL, by temperature and life")
    page.line(f"{claim.statement} [{claim.id}]: {claim.outcome}.")
    headings = [f"{kind}, {life}" for life in rows[0].lives for kind in ("Mean", "LPL")]
    page.entries((f"At ({result.units.temperature})", *headings, "Limit (years)"), **HEADING)
    shown = "0" if result.units.stress == "psi" else "0.00"
    for row in rows:
        stresses = (Number(each, shown) for pair in row.lives.values() for each in pair)
        page.entries([row.temperature, *stresses, Number(row.limit_years, "0.0")])
    page.line(tables.about_strengths(claim, result.units))


def _specimen_table(
    page: Page,
    result: Result,
    headings: Sequence[str],
    rows: Sequence[tuple[SpecimenRecord, Sequence[Entry]]],
) -> None:
    """Write specimens, each followed by its entries for these further headings."""
    writing = specimens.SpecimenRows(result.units)
    if not rows:
        page.line("None.")
        return
    page.entries([*writing.headings([s for s, _ in rows]), *headings], **HEADING)
    for s, more in rows:
        page.entries([*writing.entries(s, page.row), *more])


def _validation(page: Page, result: Result) -> None:
    page.heading("Validation and substantiation")
    claims = [claim for claim in result.claims if claim.check in _VALIDATIONS]
    # A validation also reads the line that it validates, which has a sheet of its own.
    fits = (fit for claim in result.claims if claim.check == "d2837.hdb" for fit in claim.fits)
    on_lines = {each.specimen for fit in fits for each in fit.residuals}
    for claim in claims:
        page.heading(f"{claim.title}: {claim.outcome}")
        page.line(f"{claim.statement} [{claim.id}].")
        for each in claim.targets:
            load = (
                f" at {planning.stress(each.stress_psi, result.units)}" if each.stress_psi else ""
            )
            bath = planning.temperature(each.temperature_c, result.units)
            page.line(f"{each.label.capitalize()}: {each.hours:,.0f} h{load}, at {bath}.")
        page.labelled((each.label, each.text) for each in claim.figures)
        page.labelled(("Missing", each.with_remedy) for each in wording.decisive(claim))
        tests = set(claim.counted) - on_lines
        _specimen_table(page, result, (), [(s, ()) for s in result.specimens if s.id in tests])
        page.labelled(("Not counted", each) for each in tables.not_counted(claim, result))
    if not claims:
        page.line("The submission claims none.")


def _exclusions(page: Page, result: Result) -> None:
    page.heading("Excluded specimens")
    kinds = wording.exclusion_kinds(result)
    rows = [(s, (s.excluded, s.cause, kinds[s.id].kind)) for s in result.specimens if s.excluded]
    _specimen_table(page, result, ("Reason", "Cause", "Taken as"), rows)


def _deviations(page: Page, result: Result) -> None:
    page.heading("Deviations")
    page.table(
        ("Specimens", "Reason", "Accepted by", "Reference", "Without it"),
        (
            [
                *(", ".join(each.specimens), each.reason, each.accepted_by, each.reference),
                "; ".join(f"{id}: {to}" for id, to in each.decides.items()) or "Nothing changes.",
            ]
            for each in result.deviations
        ),
    )


def _queries(page: Page, result: Result) -> None:
    page.heading("Queries")
    page.line(queries.MEANING)
    page.table(
        ("Query", "State", "Doubt", "Answer", "By"),
        (
            (q.id, "open" if q.answer is None else "answered", q.text, q.answer, q.by)
            for q in result.queries
        ),
    )
    for each in queries.unmatched(result):
        page.line(queries.unmatched_text(each))


def _findings(page: Page, result: Result) -> None:
    def rows(name: str, findings: Sequence[Finding]) -> Iterator[list[Entry]]:
        for each, text, figures in tables.finding_rows(findings):
            basis = each.basis + ", confirmed" * bool(each.confirmation)
            yield [name, Verdict(wording.mark(each)), text, figures, basis, each.source]

    page.heading("Findings")
    every = [row for claim in result.claims for row in rows(claim.id, claim.findings)]
    every += rows("declared", result.declared)
    page.table(("Claim", "Outcome", "Finding", "Observed; limit", "Basis", "Source"), every)
    page.heading("Notes")
    page.labelled((claim.id, note.text) for claim in result.claims for note in claim.notes)
    page.labelled((basis.capitalize(), f"{text}.") for basis, text in wording.BASES.items())


def _all_specimens(page: Page, result: Result) -> None:
    page.heading("All specimens")
    rows = [
        (
            s,
            (
                (s.started or "")[:10],
                wording.remarks(
                    s.model_copy(update={"lot": None, "series": None, "started": None})
                ),
                ", ".join(filter(None, (s.file, s.sheet, f"row {s.row}" * bool(s.row)))),
            ),
        )
        for s in result.specimens
    ]
    _specimen_table(page, result, ("Started", "Remarks", "Read from"), rows)
    page.sheet.freeze_panes(2, 1)
