"""Filling a worksheet from the top down."""

import math
import textwrap
from collections.abc import Sequence
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from ...model.numbers import significant
from ...model.results import Cell, Table
from ...model.wording import places
from ..result_tables import decimals_of, full_rows, numeric_columns
from . import charts
from .book import FILLS, Book, Formula

_LINE_POINTS = 15
_MOST_LINES = 26  # a row is at most 409 points high
_A4 = 9
_RULED = {"bottom": 1, "bottom_color": "#E4E7EB"}


def number_format(decimals: int | None) -> str:
    return "General" if decimals is None else f"#,##0.{'0' * decimals}".rstrip(".")


def money_format(symbol: str, decimals: int) -> str:
    """Each character of the symbol is escaped, since a format is a little language."""
    if symbol[-1].isalpha():
        symbol += " "
    sign = "".join(f"\\{each}" for each in symbol)
    return f"{sign}{number_format(decimals)};-{sign}{number_format(decimals)}"


def address(row: int, column: int) -> str:
    return str(xl_rowcol_to_cell(row - 1, column - 1))


class SheetWriter:
    """`row` is the next row to be written."""

    def __init__(self, book: Book, name: str, widths: Sequence[float], wide: bool = False) -> None:
        self.book, self.widths, self.row = book, list(widths), 1
        self.sheet = sheet = book.add_sheet(name)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)  # on screen and on paper
        if wide:
            sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.fit_to_pages(max(math.ceil(sum(widths) / (220 if wide else 150)), 1), 0)
        sheet.set_margins(left=0.5, right=0.5)
        sheet.set_footer("&C&A, page &P of &N")

    def put(
        self,
        row: int,
        column: int,
        value: Cell | Formula,
        shown_as: str | None = None,
        bold: bool = False,
        fill: str = "",
        **style: object,
    ) -> None:
        """A cell with a number format stands to the right, and one without it to the left."""
        if shown_as:
            style |= {"num_format": shown_as, "align": "right"}
        else:
            style |= {"align": "left", "indent": 1}
        if fill:
            style["bg_color"] = FILLS[fill]
        style |= {"bold": bold, "valign": "top", "text_wrap": True}
        self.book.write(self.sheet, row, column, value, **style)

    def span(self, row: int, first: int, last: int, text: str, **style: Any) -> None:
        """One text across several columns. `style` is as for `put`."""
        self.sheet.merge_range(row - 1, first - 1, row - 1, last - 1, "")
        self.put(row, first, text, **style)

    def chart(self, chart: Any) -> None:
        self.sheet.insert_chart(self.row, 0, chart)
        self.row += charts.ROWS

    def cells(
        self,
        values: Sequence[Cell | Formula],
        formats: Sequence[str | None],
        bold: bool = False,
        fill: str = "",
    ) -> int:
        """One row of a table, whose number is returned. A column of text has no format."""
        lines = 1
        for column, (value, shown_as) in enumerate(zip(values, formats, strict=True), 1):
            self.put(self.row, column, value, shown_as, bold, fill, **_RULED)
            if isinstance(value, str):
                lines = max(lines, _lines(value, self._width(column)))
        return self._end_row(lines)

    def table_row(
        self, values: Sequence[Cell | Formula], formats: Sequence[str | None], marked: bool
    ) -> int:
        if marked:
            return self.cells(values, formats, bold=True, fill="marked")
        return self.cells(values, formats)

    def header(self, titles: Sequence[str], formats: Sequence[str | None]) -> int:
        return self.cells(titles, formats, bold=True, fill="header")

    def paragraph(self, text: str, bold: bool = False, fill: str = "", size: int = 11) -> None:
        """Across the page. No program fits a merged row to its text, so that is done here."""
        across = min(len(self.widths), 8)
        width = sum(self.widths[:across]) * 11 / size
        most = int(width * _MOST_LINES * 0.7)
        while text:
            cut = len(text) if len(text) <= most else max(text.rfind(" ", 0, most), most // 2)
            part, text = text[:cut], text[cut:].lstrip()
            self.span(self.row, 1, across, part, bold=bold, fill=fill, font_size=size)
            self._end_row(_lines(part, width) * size / 11)

    def heading(self, text: str) -> None:
        if self.row > 1:
            self.row += 1
        self.paragraph(text, bold=True, size=13)

    def table(self, table: Table) -> None:
        self.heading(table.title)
        numeric = numeric_columns(table)
        self.header([x.title for x in table.columns], ["General" if x else None for x in numeric])
        for index, row in enumerate(full_rows(table)):
            formats = [
                number_format(_decimals(decimals_of(column, cell), cell)) if right else None
                for column, cell, right in zip(table.columns, row, numeric, strict=True)
            ]
            self.table_row(row, formats, marked=index in table.marked)
        self.paragraph(table.note, size=9)

    def repeat(self, first: int, last: int) -> None:
        """Keep these rows in view, on screen and on paper."""
        self.sheet.freeze_panes(last, 0)
        self.sheet.repeat_rows(first - 1, last - 1)

    def _width(self, column: int) -> float:
        return self.widths[column - 1] if column <= len(self.widths) else 9

    def _end_row(self, lines: float) -> int:
        self.sheet.set_row(self.row - 1, _LINE_POINTS * min(lines, _MOST_LINES) + 1)
        self.row += 1
        return self.row - 1


def _lines(text: str, width: float) -> int:
    return max(len(textwrap.wrap(text, max(int(width) - 2, 1))), 1)


def _decimals(wanted: int | None, cell: Cell) -> int | None:
    """Where none are asked for: four significant digits, or all that a typed number has."""
    if wanted is not None or isinstance(cell, str) or not cell or not math.isfinite(cell):
        return wanted
    typed = places([cell]) if significant(cell) == cell else None
    return min(max(3 - math.floor(math.log10(abs(cell))), 0), 15) if typed is None else typed
