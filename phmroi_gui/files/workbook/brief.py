"""The brief as a workbook that finance can check."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...model.project import Project
from ...model.results import Cell, Result, Table
from ...model.wording import titled
from ...studies.appraisal import exhibits, savings
from ...studies.appraisal.appraisal import Appraisal
from ...studies.appraisal.returns import Returns
from ...studies.brief import TIMING, Brief
from ...studies.dossier import Dossier
from ...version import VERSION
from ..byline import byline, title_of
from ..result_tables import figures_table
from . import charts
from .book import Book, Formula
from .cash_flow import CONVENTION, CashFlowSheets
from .page import SheetWriter, money_format

_PLAIN_NUMBER = re.compile(r"-?\d{1,3}(,\d{3})*(\.\d+)?")
_LONGEST_NAME = 31  # of a sheet, in Excel
_SUMMARY_WIDTHS = (32, 16, 17, 9, 11, 28)


def brief_workbook(brief: Brief, dossier: Dossier, inputs: Sequence[Table]) -> bytes:
    """It opens on the answer."""
    project = dossier.project
    book = Book(title_of(project), project.report.author)
    money = money_format(project.currency, brief.appraisal.decimals)
    for table in brief.sheets[:1]:
        _list(book, table, brief.verdict)
    cash = _summary_and_cash_flow(book, brief, project, money)
    _savings(book, brief.appraisal, project.currency, money)
    for table in brief.sheets[1:]:
        _list(book, table)
    results = (table for each in dossier.analyses for table in each.tables)
    every = (brief.turning, *brief.details, *brief.appendix, *results)
    shown = {each.title for each in brief.sheets}
    details = {each.title: each for each in every if each and each.title not in shown}
    _tables(book, "Details", list(details.values()), brief.precision)
    if dossier.studies:
        _studies(book, dossier.studies)
    _tables(book, "Inputs", [_with_numbers(each) for each in inputs])
    if cash:
        cash.timing(book)
        cash.by_month(book)
    return book.finished()


def _summary_and_cash_flow(
    book: Book, brief: Brief, project: Project, money: str
) -> CashFlowSheets | None:
    appraisal, page = brief.appraisal, SheetWriter(book, "Summary", _SUMMARY_WIDTHS)
    page.paragraph(title_of(project), bold=True, size=16)
    page.paragraph(brief.equipment)
    page.paragraph(f"{byline(project)} · PHM ROI {VERSION}", size=9)
    page.paragraph(brief.verdict, bold=True, fill="marked", size=12)
    for paragraph in brief.support:
        page.paragraph(paragraph)
    for warning in brief.warnings:
        page.paragraph(f"Warning: {warning}", fill="warning")
    flowing = [each for each in appraisal.ranked if each.flows]
    cash = None
    if appraisal.period and flowing:
        page.row += 1
        rate = page.cells(["Discount rate", appraisal.period.rate], [None, "0.00%"], bold=True)
        page.put(rate, 2, appraisal.period.rate, "0.00%", True, "input")
        base = page.cells(["Discounted to year", appraisal.period.base_year], [None, "General"])
        page.paragraph(
            "Change the yellow cell, and the NPVs, the payback years, the cash flow and its chart "
            "follow. The sentences and the Savings and Details sheets stay as they were written.",
            size=9,
        )
        cells = f"Summary!$B${rate}", f"Summary!$B${base}"
        cash = CashFlowSheets(flowing, appraisal.period, money, *cells)
        by_year = cash.by_year(book)
    _options(page, appraisal, cash, money)
    if brief.assumptions:
        page.heading(brief.assumptions.title)
        for label, figure, *said in brief.assumptions.rows:
            page.paragraph(f"{label}: {'. '.join(map(str, filter(None, (figure, *said))))}.")
    page.paragraph(" ".join(brief.sureness))
    if cash and (shown := exhibits.charted(appraisal)):
        lines = [(x.name, 1, 4 + 3 * flowing.index(x), cash.year_rows) for x in shown]
        titles = "Cumulative cash flow", "Year", titled("Saved so far", project.currency)
        page.chart(charts.line_chart(book, by_year.sheet, titles, lines, shown_as=money))
    if remarks := [each.words for each in project.report.remarks]:
        page.heading("Remarks")
        for remark in remarks:
            page.paragraph(remark)
    page.heading("Basis")
    page.paragraph(" ".join((*brief.notes, *((TIMING, CONVENTION) if cash else ()))))
    return cash


def _options(
    page: SheetWriter, appraisal: Appraisal, cash: CashFlowSheets | None, money: str
) -> None:
    def returns(option: Returns) -> tuple[Cell | Formula, ...]:
        if cash is None or option not in cash.options:
            return option.npv, None, None
        npv, irr, payback = cash.returns(cash.options.index(option))
        if (option.outlay or 0.0) <= 0:
            return npv, None, None
        is_huge = 100 * (option.irr or 0.0) > exhibits.HIGHEST_IRR
        return npv, f"over {exhibits.HIGHEST_IRR}%" if is_huge else irr, payback

    page.heading("The options")
    formats = None, money, money, "0.0%", "0", None
    page.header(["Option", "Outlay", "NPV", "IRR", "Payback year", "Remark"], formats)
    for option in appraisal.ranked:
        cells = option.name, option.outlay, *returns(option), exhibits.remark_on(appraisal, option)
        page.table_row(cells, formats, marked=option is appraisal.chosen)
    page.paragraph(f"For {appraisal.whole}, against {appraisal.today.name}.", size=9)


def _savings(book: Book, appraisal: Appraisal, currency: str, money: str) -> None:
    if (bars := savings.bars_by_category(appraisal)) is None:
        return
    page, formats = SheetWriter(book, "Savings", (50, 22, 30)), (None, money)
    page.heading(bars.title)
    page.paragraph(f"{bars.note} They are at the discount rate of the brief.")
    first = page.header(["Item", "Saved (+) or spent (−)"], formats) + 1
    lines = savings.lines_by_category(appraisal)
    for line in lines:
        page.cells(line, formats)
    total = Formula(f"SUM(B{first}:B{page.row - 1})", sum(value for _, value in lines))
    last = page.cells([bars.categories[-1], total], formats, bold=True, fill="marked")
    titles = bars.title, "", titled("Saved (+) or spent (−)", currency)
    rows = first, last
    page.chart(charts.bar_chart(book, page.sheet, titles, [("Saving", 2)], rows, shown_as=money))


def _list(book: Book, table: Table, lead: str = "") -> None:
    """A long table on a sheet of its own, to be sorted and filtered."""
    texts = (
        [len(x) for x in column if isinstance(x, str)] for column in zip(*table.rows, strict=True)
    )
    widths = [min(max(10, *lengths, 0), 70) + 4 for lengths in texts]
    page = SheetWriter(book, table.title[:_LONGEST_NAME], widths, wide=True)
    page.paragraph(lead, bold=True, fill="marked", size=12)
    header = page.row + (2 if lead else 1)
    page.table(table)
    page.repeat(header, header)
    page.sheet.autofilter(header - 1, 0, header + len(table.rows) - 1, len(widths) - 1)


def _studies(book: Book, studies: Sequence[Result]) -> None:
    """Those that were run beside the decision, one below another."""
    most = max([4, *(len(table.columns) for each in studies for table in each.tables)])
    page = SheetWriter(book, "Studies", [46, *[17] * (most - 1)], wide=True)
    for each in studies:
        page.heading(each.title)
        page.paragraph(each.verdict, bold=True, fill="marked")
        for warning in each.warnings:
            page.paragraph(f"Warning: {warning}", fill="warning")
        for table in (figures_table(each.figures), *each.tables):
            if table.rows:
                page.table(table)


def _tables(book: Book, name: str, tables: Sequence[Table], sureness: Sequence[str] = ()) -> None:
    most = max([4, *(len(each.columns) for each in tables)])
    page = SheetWriter(book, name, [46, *[26 if most <= 6 else 17] * (most - 1)], wide=most > 4)
    for table in tables:
        page.table(table)
    if sureness:
        page.heading("How it was worked out")
    for sentence in sureness:
        page.paragraph(sentence)


def _with_numbers(table: Table) -> Table:
    """A report prints inputs as text. Here those that are numbers are numbers, names apart."""

    def read(cell: Cell) -> Cell:
        is_number = isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell)
        return float(str(cell).replace(",", "")) if is_number else cell

    return replace(table, rows=tuple((name, *map(read, rest)) for name, *rest in table.rows))
