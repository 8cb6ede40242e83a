"""Single cells of field data, as ages, counts and dates."""

import math
from collections.abc import Sequence

from ...model.errors import InputError, quoted
from ...model.fields import LARGEST
from ...model.numbers import parse_number
from ...model.progress import Progress
from ...studies.fit.data import MAX_QUANTITY
from ..tables import dates, words
from ..tables.grid import Grid, Reading, Row, Value, as_text, computed, watched
from ..tables.layout import SourceColumn
from ..tables.numbers import decimal_marks, is_number
from . import time_units


class Cells:
    """Settles the decimal marks and the order of dates from all the rows, and then reads each."""

    def __init__(
        self,
        grid: Grid,
        rows: Sequence[Row],
        times: Sequence[SourceColumn],
        counts: Sequence[SourceColumn],
        reading: Reading,
        progress: Progress | None,
    ) -> None:
        numbers = {
            column.index: [
                words.split_time(r.cell(column.index))[0] for r in watched(rows, progress)
            ]
            for column in times
            if not column.dated
        }
        numbers |= {column.index: [row.cell(column.index) for row in rows] for column in counts}
        whole = [column.index for column in counts]
        self._marks, self.assumed = decimal_marks(grid, numbers, reading.decimal, whole, progress)
        dated = [column for column in times if column.dated]
        days = (row.cell(column.index) for column in dated for row in watched(rows, progress))
        self.order = dates.date_order(days, reading.date_order)
        self.unit = ""  # as the cells name it
        self.marked_running = False

    def _number(self, cell: Value, column: SourceColumn, what: str) -> float:
        if cell == "":
            raise InputError(
                f"The {what} in {column.name} is empty. Fill it in, or remove the row."
            )
        try:
            cell = computed(cell)
            if column.dated:
                return dates.day_of(cell, self.order)
            return parse_number(cell, self._marks[column.index]) if isinstance(cell, str) else cell
        except InputError as error:
            said = f"The {what} in {column.name}: {error.message}"
            if len(parts := as_text(cell).split()) > 1 and is_number(parts[0]) and not column.dated:
                said += " If the cell holds two columns, give the separator (--separator space)."
            raise InputError(said) from None

    def time(self, row: Row, column: SourceColumn, what: str = "time") -> tuple[float, bool]:
        """An age or a day, and whether it is marked as still running."""
        cell = row.cell(column.index)
        if column.dated:
            return self._number(cell, column, "date"), False
        number, unit, running = words.split_time(cell)
        time = self._number(number, column, what)
        if not 0 <= time <= LARGEST:
            raise InputError(
                f"The {what} is {quoted(as_text(cell))}. It must be from 0 to {LARGEST:g}; mark a "
                "suspension in a status column."
            )
        if unit:
            self.note_unit(unit)
        self.marked_running = self.marked_running or running
        return time, running

    def time_or(self, lacking: float, row: Row, column: SourceColumn, what: str) -> float:
        """An age or a day that may be left out."""
        cell = row.cell(column.index)
        if words.is_gap(cell):
            return lacking
        if lacking == math.inf and (words.is_endless(cell) or words.status_word(cell) is False):
            return lacking
        time = self.time(row, column, what)[0]
        return lacking if column.dated and time >= dates.NOT_YET else time

    def note_unit(self, spelt: str) -> None:
        unit = time_units.unit_named(spelt) or spelt
        if self.unit not in ("", unit):
            raise InputError(f"The times mix the units '{self.unit}' and '{unit}'. Convert to one.")
        self.unit = unit

    def count(self, row: Row, column: SourceColumn) -> float:
        units = self._number(row.cell(column.index), column, "quantity")
        if not (0 <= units <= MAX_QUANTITY and units.is_integer()):
            raise InputError(
                f"The quantity is {quoted(as_text(row.cell(column.index)))}. It must be a whole "
                f"number from 0 to {MAX_QUANTITY:,.0f}."
            )
        return units
