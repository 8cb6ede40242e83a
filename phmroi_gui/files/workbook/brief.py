"""The brief as a workbook that finance can check."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from openpyxl import Workbook

from ...model.project import Project
from ...model.results import Cell, Table
from ...model.wording import titled
from ...studies.business_case import exhibits
from ...studies.business_case.case import Brief, Course
from ...version import VERSION
from ..byline import byline, title_of
from ..tables.write import storable
from . import charts
from .cash_flow import CONVENTION, CashFlowSheets
from .page import Formula, Page, money_format
from .stored_values import saved_with_values

_PLAIN_NUMBER = re.compile(r"-?\d{1,3}(,\d{3})*(\.\d+)?")
_SUMMARY_WIDTHS = (32, 16, 17, 9, 11, 28)
_ORDER = ("Summary", "Cash flow", "Savings", "Decision", "Inputs", "Timing", "By month")


def brief_workbook(brief: Brief, project: Project, inputs: Sequence[Table]) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = storable(project.report.author) or f"PHM ROI {VERSION}"
    book.properties.title = storable(title_of(project))
    money = money_format(project.currency, exhibits.decimals_of(brief.comparison))
    pages = [
        *_summary_and_cash_flow(book, brief, project, money),
        *_savings(book, brief, project.currency, money),
        _tables(book, "Decision", [*filter(None, [brief.turning]), *brief.details], brief.sureness),
        _tables(book, "Inputs", [_with_numbers(each) for each in inputs]),
    ]
    pages.sort(key=lambda each: _ORDER.index(each.sheet.title))
    for place, page in enumerate(pages):
        book.move_sheet(page.sheet, place - book.index(page.sheet))
    return saved_with_values(book, [each.values for each in pages])


def _summary_and_cash_flow(book: Any, brief: Brief, project: Project, money: str) -> list[Page]:
    found, page = brief.comparison, Page(book, "Summary", _SUMMARY_WIDTHS)
    page.paragraph(title_of(project), bold=True, size=16)
    page.paragraph(f"{byline(project)} · PHM ROI {VERSION}", size=9)
    page.paragraph(brief.verdict, bold=True, fill="marked", size=12)
    for finding in brief.findings:
        page.paragraph(finding)
    for warning in brief.warnings:
        page.paragraph(f"Warning: {warning}", fill="warning")
    flowing = [each for each in found.courses if each.flows]
    pages, cash = [page], None
    if found.period and flowing:
        page.row += 1
        rate = page.cells(["Discount rate", found.period.rate], [None, "0.00%"], bold=True)
        page.put(rate, 2, found.period.rate, "0.00%", True, "input", right=True)
        base = page.cells(["Discounted to year", found.period.base_year], [None, "General"])
        page.paragraph(
            "Change the yellow cell, and the NPVs, the payback years, the cash flow and its chart "
            "follow. The sentences and the Savings and Decision sheets stay as they were written.",
            size=9,
        )
        cells = f"Summary!$B${rate}", f"Summary!$B${base}"
        cash = CashFlowSheets(flowing, found.period, money, *cells)
        pages += [cash.by_year(book), cash.timing(book), cash.by_month(book)]
    _options(page, brief, cash, money)
    if cash and (shown := exhibits.charted(found)):
        lines = [(x.name, 1, 4 + 3 * flowing.index(x), cash.year_rows) for x in shown]
        titles = "Cumulative cash flow", "Year", titled("Saved so far", project.currency)
        page.sheet.add_chart(charts.line_chart(pages[1].sheet, titles, lines), f"A{page.row + 1}")
        page.row += charts.ROWS
    if remarks := [each.words for each in project.report.remarks]:
        page.heading("Remarks")
        for remark in remarks:
            page.paragraph(remark)
    page.heading("Basis")
    page.paragraph(" ".join((*brief.notes, *((brief.timing, CONVENTION) if cash else ()))))
    return pages


def _options(page: Page, brief: Brief, cash: CashFlowSheets | None, money: str) -> None:
    def returns(course: Course) -> tuple[Cell | Formula, ...]:
        if cash is None or course not in cash.courses:
            return course.npv, None, None
        return cash.returns(cash.courses.index(course))

    found = brief.comparison
    page.heading("The options")
    formats = None, money, money, "0.0%", "0", None
    page.header(["Option", "Outlay", "NPV", "IRR", "Payback year", "Remark"], formats)
    for place, course in enumerate(found.courses):
        cells = course.name, course.outlay, *returns(course), exhibits.remark_on(found, place)
        page.cells(cells, formats, place == found.chosen, "marked" * (place == found.chosen))
    page.paragraph(f"For {found.whole}, against {found.courses[found.today].name}.", size=9)


def _savings(book: Any, brief: Brief, currency: str, money: str) -> list[Page]:
    found = brief.comparison
    if (bars := exhibits.saving_bars(found)) is None:
        return []
    page, formats = Page(book, "Savings", (50, 22, 30)), (None, money)
    page.heading(bars.title)
    page.paragraph(f"{bars.note} They are at the discount rate of the brief.")
    first = page.header(["Item", "Saved (+) or spent (−)"], formats) + 1
    lines = exhibits.saving_lines(found)
    for line in lines:
        page.cells(line, formats)
    total = Formula(f"SUM(B{first}:B{page.row - 1})", sum(value for _, value in lines))
    last = page.cells([bars.categories[-1], total], formats, bold=True, fill="marked")
    titles = bars.title, "", titled("Saved (+) or spent (−)", currency)
    chart = charts.bar_chart(page.sheet, titles, [("Saving", 2)], (first, last))
    page.sheet.add_chart(chart, f"A{last + 2}")
    return [page]


def _tables(book: Any, name: str, tables: Sequence[Table], sureness: Sequence[str] = ()) -> Page:
    most = max([4, *(len(each.columns) for each in tables)])
    page = Page(book, name, [46, *[26 if most <= 6 else 17] * (most - 1)], wide=most > 4)
    for table in tables:
        page.table(table)
    if sureness:
        page.heading("How sure it is")
    for sentence in sureness:
        page.paragraph(sentence)
    return page


def _with_numbers(table: Table) -> Table:
    """A report prints inputs as text. Here those that are numbers are numbers, names apart."""

    def read(cell: Cell) -> Cell:
        is_number = isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell)
        return float(str(cell).replace(",", "")) if is_number else cell

    return replace(table, rows=tuple((name, *map(read, rest)) for name, *rest in table.rows))
