"""A workbook made in memory. Text stays text, and only a `Formula` is written as a formula."""

import io
import math
from dataclasses import dataclass
from typing import Any, TypeAlias

from xlsxwriter import Workbook

from ...model.errors import InputError
from ...model.numbers import exact
from ...model.results import Cell
from ...version import VERSION
from ..tables.write import looks_like_a_formula, storable

Worksheet: TypeAlias = Any  # XlsxWriter's, whose methods have no complete types
LONGEST_CELL = 32_767  # Excel's limit
FILLS = {"header": "#DDE7F0", "marked": "#EEF5FC", "warning": "#FFF3CD", "input": "#FFFF99"}


@dataclass(frozen=True)
class Formula:
    """With its value, for the programs that show a workbook without calculating it."""

    text: str
    value: Cell


class _EveryDigit(float):
    """A number that is stored exactly, where XlsxWriter would round it to 16 digits."""

    def __format__(self, _: str) -> str:
        return exact(self)


class Book:
    """Sheets stand in the order in which they are added. Rows and columns count from 1."""

    def __init__(self, title: str = "", author: str = "") -> None:
        self._data = io.BytesIO()
        self._book: Any = Workbook(self._data, {"in_memory": True})  # the disk may be full
        self._book.set_properties(
            {"title": storable(title), "author": storable(author) or f"PHM ROI {VERSION}"}
        )
        self._formats: dict[frozenset[tuple[str, object]], Any] = {}

    def add_sheet(self, name: str) -> Worksheet:
        return self._book.add_worksheet(name)

    def new_chart(self, kind: str, subtype: str | None = None) -> Any:
        return self._book.add_chart({"type": kind, "subtype": subtype})

    def write(
        self, sheet: Worksheet, row: int, column: int, value: Cell | Formula, **style: object
    ) -> None:
        """`style` is XlsxWriter's. NaN leaves the cell empty, and infinity is the text INF."""
        place = row - 1, column - 1
        if isinstance(value, Formula):
            stored = "" if value.value is None else value.value
            sheet.write_formula(*place, value.text, self._format(style), stored)
        elif value is None or value == "" or value != value:
            sheet.write_blank(*place, None, self._format(style))
        elif isinstance(value, str):
            if len(value) > LONGEST_CELL:
                raise InputError(
                    f"A cell would pass {LONGEST_CELL:,} characters. Export as CSV instead."
                )
            if looks_like_a_formula(value):
                style["quote_prefix"] = True  # it stays text when the cell is edited
            sheet.write_string(*place, storable(value), self._format(style))
        elif math.isinf(value):
            sheet.write_string(*place, exact(value), self._format(style))
        else:
            sheet.write_number(*place, _EveryDigit(value), self._format(style))

    def finished(self) -> bytes:
        self._book.close()
        return self._data.getvalue()

    def _format(self, style: dict[str, object]) -> Any:
        if not style:
            return None
        if (key := frozenset(style.items())) not in self._formats:
            self._formats[key] = self._book.add_format(style)
        return self._formats[key]
