"""The cells of work orders, as days and amounts. Each distinct cell is read once."""

import datetime
import math
import re
from itertools import islice

from ...model.errors import InputError, quoted
from ...model.numbers import parse_number
from ...model.progress import Progress
from ..tables import dates, words
from ..tables.grid import Reading, Row, Value, as_text, computed, watched
from ..tables.layout import Layout, SourceColumn
from ..tables.numbers import decimal_marks
from ..tables.roles import ColumnRoles

_EARLIEST = datetime.date(1901, 1, 1).toordinal()  # a date before this stands for "none"
_LARGEST_AMOUNT = 1e15
_ENOUGH_PLAIN = 20_000
_PLAIN = re.compile(r"[0-9]{1,12}(?:\.[0-9]{1,2})?")  # the same under either decimal mark


class OrderCells:
    """Settles the decimal marks and the order of dates from all the rows, and then reads each."""

    def __init__(
        self, layout: Layout, column_roles: ColumnRoles, reading: Reading, progress: Progress
    ) -> None:
        amounts = {
            column.index: _telling(layout, column, progress)
            for key in ("cost", "downtime")
            if (column := column_roles[key])
        }
        self._marks, self.assumed = decimal_marks(
            layout.grid, amounts, reading.decimal, (), progress
        )
        dated = [column for key in ("time", "finish") if (column := column_roles[key])]
        days: dict[str, Value] = {}  # a cell for each date, whatever its time of day
        for column in dated:
            cells = (row.cell(column.index) for row in watched(layout.body, progress))
            days |= {cell[:11]: cell for cell in cells if isinstance(cell, str)}
        self.date_order = dates.date_order(days.values(), reading.date_order)
        self._days: dict[Value, float] = {}
        self._clocks: dict[str, float] = {}  # as fractions of a day
        self._times_of_day: dict[Value, float] = {}

    def day(self, row: Row, column: SourceColumn) -> float | None:
        """None if the cell gives no date."""
        cell = row.cell(column.index)
        date, clock = _date_and_clock(cell)
        if date in self._days and clock in self._clocks:
            day = self._days[date] + self._clocks[clock]
        elif words.is_gap(cell) or not as_text(cell).strip("0./-: "):  # SAP has 00.00.0000
            return None
        else:
            try:
                day = dates.day_of(computed(cell), self.date_order)
                self._days[date] = dates.day_of(date, self.date_order)
                self._clocks[clock] = day - self._days[date]
            except InputError as error:
                raise InputError(f"The date in {column.name}: {error.message}") from None
        return day if _EARLIEST <= day < dates.NOT_YET else None

    def clock(self, row: Row, column: SourceColumn) -> float:
        """The fraction of a day. 0 if the cell gives none."""
        cell = row.cell(column.index)
        if (fraction := self._times_of_day.get(cell)) is None:
            fraction = 0.0 if words.is_gap(cell) else dates.time_of_day(cell)
            if fraction is None:
                raise InputError(
                    f"The time of day in {column.name}: {quoted(as_text(cell))} is none. Write it "
                    "as in 14:30."
                )
            self._times_of_day[cell] = fraction
        return fraction

    def amount(self, row: Row, column: SourceColumn, what: str) -> float:
        """0 if the cell gives none."""
        cell = row.cell(column.index)
        if isinstance(cell, str) and _PLAIN.fullmatch(cell):
            return float(cell)
        if words.is_gap(cell):
            return 0.0
        try:
            amount = self._number(computed(cell), self._marks[column.index])
        except InputError as error:
            raise InputError(f"The {what} in {column.name}: {error.message}") from None
        if not math.isfinite(amount) or abs(amount) > _LARGEST_AMOUNT:
            raise InputError(f"The {what} {quoted(as_text(cell))} is too large. Correct it.")
        return amount

    def _number(self, cell: Value, mark: str) -> float:
        if not isinstance(cell, str):
            return cell
        if cell.endswith("-"):  # a credit, as SAP writes it
            return -parse_number(cell[:-1], mark)
        if cell.startswith("(") and cell.endswith(")"):  # and as accounts do
            return -parse_number(cell[1:-1], mark)
        if ":" in cell and not isinstance(hours := words.split_time(cell)[0], str):
            return hours
        return parse_number(cell, mark)


def _telling(layout: Layout, column: SourceColumn, progress: Progress) -> list[Value]:
    """The cells that the decimal mark could change, and enough others to show which it is."""
    cells = (row.cell(column.index) for row in watched(layout.body, progress))
    first = list(islice(cells, _ENOUGH_PLAIN))
    return first + [cell for cell in cells if isinstance(cell, str) and not _PLAIN.fullmatch(cell)]


def _date_and_clock(cell: Value) -> tuple[Value, str]:
    """Nearly every cell with a time of day is distinct, but its two halves are not."""
    if isinstance(cell, str) and (colon := cell.find(":")) > 0:
        cut = max(cell.rfind(" ", 0, colon), cell.rfind("T", colon - 3, colon))
        if cut > 0 and colon - cut <= 3:
            return cell[:cut].rstrip(", "), cell[cut:]
    return cell, ""
