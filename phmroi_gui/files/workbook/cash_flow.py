"""The sheets of cash flow. The amounts are on Timing, and the rest follows by formula."""

import numpy as np

from ...model.distributions import Floats
from ...model.results import Cell
from ...studies.appraisal.cash import MONTHS, Flows, Period
from ...studies.appraisal.returns import Returns
from .book import Book, Formula
from .page import SheetWriter, address

TIMING, BY_MONTH, BY_YEAR = "Timing", "By month", "Cash flow"
CONVENTION = (
    "In this workbook every amount falls on the first day of a year or at the end of a month, and "
    "is discounted from then. A cost between two such dates is shared between them, so that its "
    "sum and its present value are both kept. Discounting whole years from their ends would give "
    "another NPV."
)
_DATES = MONTHS + 1  # in each year
_FIRST = 4  # the first row of figures on Timing and By month
_FACTOR, _FIRST_OPTION = 4, 5  # columns of Timing


class CashFlowSheets:
    """`rate` and `base_year` are the addresses of those cells."""

    def __init__(
        self, options: list[Returns], period: Period, money: str, rate: str, base_year: str
    ) -> None:
        self.options, self.period, self.money = options, period, money
        self._rate, self._base = rate, base_year
        self._amounts = [each.flows.at_month_ends(period) for each in options if each.flows]
        months = np.arange(period.count)[:, None] * MONTHS + np.arange(_DATES)
        self._factors = (1 + period.rate) ** (period.base_year - months / MONTHS)
        self._last_month = _FIRST + period.count * MONTHS
        self.year_rows = (0, 0)

    def _formats(self, *leading: str | None) -> list[str | None]:
        return [*leading, *[self.money] * len(self.options)]

    def timing(self, book: Book) -> SheetWriter:
        page = SheetWriter(book, TIMING, [8, 18, 13, 13, *[20] * len(self.options)])
        page.heading("When the money flows")
        page.paragraph(f"Savings against today, not discounted. {CONVENTION}")
        formats = self._formats("0", None, "0.000", "0.0000")
        titles = ["Year", "Date", "Years from the start", "Discount factor"]
        page.repeat(*[page.header([*titles, *(x.name for x in self.options)], formats)] * 2)
        for year, month in np.ndindex(self.period.count, _DATES):
            time = year + month / MONTHS
            factor = f"(1+{self._rate})^({self._base}-C{page.row})"
            cells = [
                year + 1,
                f"End of month {month}" if month else "First day",
                time,
                Formula(factor, float(self._factors[year, month])),
            ]
            page.cells([*cells, *(float(each[year, month]) for each in self._amounts)], formats)
        return page

    def by_month(self, book: Book) -> SheetWriter:
        page = SheetWriter(book, BY_MONTH, [12, *[20] * max(len(self.options), 4)])
        page.heading("Savings by month")
        page.paragraph(
            "The amounts on Timing at equal steps, as the NPV and IRR functions need them. A "
            "year's last month and the next year's first day are one date."
        )
        formats = self._formats("0")
        page.repeat(*[page.header(["Month", *(x.name for x in self.options)], formats)] * 2)
        for month in range(self.period.count * MONTHS + 1):
            year, within = divmod(month, MONTHS)
            dates = [(year - 1, MONTHS)] if year and not within else []
            dates += [(year, within)] if year < self.period.count else []
            cells = [
                Formula(
                    "+".join(_timing(y * _DATES + m, _FIRST_OPTION + index) for y, m in dates),
                    sum(float(amounts[each]) for each in dates),
                )
                for index, amounts in enumerate(self._amounts)
            ]
            page.cells([month, *cells], formats)
        return page

    def by_year(self, book: Book) -> SheetWriter:
        """Three columns for each option. Year 0 is the outlay."""
        count = len(self.options)
        page = SheetWriter(book, BY_YEAR, [8, *[15] * max(3 * count, 6)], wide=count > 2)
        page.heading("Cash flow by year")
        page.paragraph("Savings against today. Year 0 is the outlay on the first day.")
        formats: list[str | None] = ["0", *[self.money] * (3 * count)]
        named = page.header([""] * len(formats), [None] * len(formats))
        for index, option in enumerate(self.options):
            page.span(named, 2 + 3 * index, 4 + 3 * index, option.name, bold=True, fill="header")
        page.sheet.set_row(named - 1, 31)
        page.repeat(
            named, page.header(["Year", *["Saving", "Discounted", "So far"] * count], formats)
        )
        self.year_rows = first, last = page.row, page.row + self.period.count
        columns = [self._years(index, first) for index in range(count)]
        for year in range(self.period.count + 1):
            page.cells([year, *(cell for each in columns for cell in each[year])], formats)
        totals: list[Formula | None] = []
        for index, years in enumerate(columns):
            for part in (0, 1):
                ends = (address(row, 2 + 3 * index + part) for row in (first, last))
                value = sum(_value(each[part]) for each in years)
                totals.append(Formula(f"SUM({':'.join(ends)})", value))
            totals.append(None)
        page.cells(["Total", *totals], formats, bold=True, fill="marked")
        page.paragraph("The total of each Discounted column is that option's NPV.", size=9)
        return page

    def _years(self, index: int, first: int) -> list[tuple[Formula | float, ...]]:
        outlay, amounts = self.options[index].outlay or 0.0, self._amounts[index]
        plain: Floats = np.r_[-outlay, amounts.sum(axis=1)]
        present: Floats = np.r_[
            -outlay * self._factors[0, 0], (amounts * self._factors).sum(axis=1)
        ]
        plain[1], present[1] = plain[1] - plain[0], present[1] - present[0]
        saving, discounted = (address(first, 2 + 3 * index + part) for part in (0, 1))
        texts = [("", f"{saving}*{_timing(0, _FACTOR)}")]
        for year in range(self.period.count):
            own, factors = _year_of(year, _FIRST_OPTION + index), _year_of(year, _FACTOR)
            less = (f"-{saving}", f"-{discounted}") if year == 0 else ("", "")
            texts.append((f"SUM({own}){less[0]}", f"SUMPRODUCT({own},{factors}){less[1]}"))
        so_far = present.cumsum()
        return [
            (
                Formula(text[0], float(plain[year])) if year else 0.0 - outlay,
                Formula(text[1], float(present[year])),
                Formula(
                    f"SUM({discounted}:{address(first + year, 3 + 3 * index)})", float(so_far[year])
                ),
            )
            for year, text in enumerate(texts)
        ]

    def returns(self, index: int) -> tuple[Formula, Formula | Cell, Formula]:
        """One option's NPV, IRR and payback year, for any sheet. Call `by_year` first."""
        option, column = self.options[index], 2 + index
        start, second, end = (
            address(row, column) for row in (_FIRST, _FIRST + 1, self._last_month)
        )
        sheet, growth = f"'{BY_MONTH}'!", f"(1+{self._rate})"
        npv = f"({sheet}{start}+NPV({growth}^(1/12)-1,{sheet}{second}:{end}))*{growth}^{self._base}"
        irr: Formula | Cell = "none" if option.irr is None else option.irr
        if (live := self._live_irr(index)) is not None:
            rate = f"IRR({sheet}{start}:{end},{(1 + live) ** (1 / MONTHS) - 1:.6f})"
            irr = Formula(f'IFERROR((1+{rate})^12-1,"none")', live)
        first, last = self.year_rows
        years, so_far = (
            f"'{BY_YEAR}'!{address(first + 1, each)}:{address(last, each)}"
            for each in (1, 4 + 3 * index)
        )
        behind = f"SUMPRODUCT(MAX(({so_far}<=0)*{years}))"
        payback = f"IF('{BY_YEAR}'!{address(last, 4 + 3 * index)}>0,{behind}+1,\"never\")"
        return (Formula(npv, option.npv), irr, Formula(payback, option.payback_year or "never"))

    def _live_irr(self, index: int) -> float | None:
        """What the formula gives. None if months are too coarse for it, as for a huge return."""
        if (ours := self.options[index].irr) is None:
            return None
        years, months = np.indices(self._amounts[index].shape).reshape(2, -1)
        live = Flows(years + months / MONTHS, self._amounts[index].ravel()).irr()
        return live if live is not None and abs(live - ours) < 0.005 else None


def _timing(date: int, column: int) -> str:
    return f"{TIMING}!{address(_FIRST + date, column)}"


def _year_of(year: int, column: int) -> str:
    first = year * _DATES
    return f"{_timing(first, column)}:{address(_FIRST + first + MONTHS, column)}"


def _value(cell: Formula | float) -> float:
    return float(cell.value or 0.0) if isinstance(cell, Formula) else cell
