"""The lives in each row of a table whose columns have their roles."""

import re
from math import inf

from ...model.errors import InputError, quoted
from ...model.progress import Progress
from ...studies.fit import ObservedLife
from ..tables import dates, words
from ..tables.grid import Reading, Row, as_text, watched
from ..tables.layout import Layout, SourceColumn
from ..tables.names import NO_PART, CellNames
from ..tables.numbers import is_number
from ..tables.roles import ColumnRoles
from . import headers
from .cells import Cells
from .choices import Choices
from .columns import units_column
from .statuses import Status, Statuses

_MEANT_AS_TIME = re.compile(
    r"[-+]?\d\S*(?: \S{1,3})?|=.*|#?n/?a|nan|null|#\S+[!?]|\?", re.IGNORECASE
)
_NO_NAME = re.compile(r"|#\S+[!?]")  # nothing, or a spreadsheet's error
Ends = tuple[float, float, float]
"""The lower and upper bound of a life, and how many units have it."""


class RowReader:
    """Turns each row into lives, by the roles of its columns."""

    def __init__(
        self,
        layout: Layout,
        column_roles: ColumnRoles,
        choices: Choices,
        reading: Reading,
        progress: Progress | None,
    ) -> None:
        self.layout, self.column_roles, self.choices, self.progress = (
            layout,
            column_roles,
            choices,
            progress,
        )
        self.statuses = None
        if status := column_roles["status"]:
            of_modes = status is column_roles["mode"] and headers.mode(status.header)
            self.statuses = Statuses(layout, status, choices, of_modes)
        sides = self._columns("failures", "suspensions")
        self.times = self._columns("time", "upper", "lower", "start", "end") or sides
        counts = self._columns("quantity", "inspected") + (
            sides if column_roles.has("time") else []
        )
        self._check_kinds()
        self.rows, self.skipped = self._data_rows()
        self.ages = [*self.times, *self._columns("entry")]
        self.cells = Cells(layout.grid, self.rows, self.ages, counts, reading, progress)
        self.units_column = None if self.is_dated else units_column(column_roles)
        self.as_of = self._as_of() if self.is_dated else inf
        self.open_ends = 0  # lives that were run on to the as-of date
        self.names = CellNames()

    def _columns(self, *keys: str) -> list[SourceColumn]:
        return [column for key in keys if (column := self.column_roles[key])]

    @property
    def is_dated(self) -> bool:
        return self.times[0].dated

    def _check_kinds(self) -> None:
        start, end = self.column_roles["start"], self.column_roles["end"]
        if start and end and end.sample and start.dated != end.dated and (end.dated or end.numeric):
            raise InputError(
                f"Only one of {start.name} and {end.name} holds dates. Choose two columns of "
                "dates, or two of a meter's readings."
            )
        for column in self._columns(
            "lower", "upper", "entry", "quantity", "inspected", "failures", "suspensions"
        ):
            if column.dated:
                raise InputError(
                    f"There are dates in {column.name}, where numbers are needed. Dates can be the "
                    "start and the end of a life, or the times in a log."
                )

    def _as_of(self) -> float:
        """The day to which the units that are still in service have lasted."""
        latest = 0.0
        for row in watched(self.rows, self.progress):
            for column in self.times:
                try:
                    day = self.cells.time_or(inf, row, column, "date")
                except InputError:  # it is reported with its line, later
                    continue
                latest = max(latest, day) if day < inf else latest
        given = dates.given_day(self.choices.as_of, self.cells.order, "as-of date")
        if given is None:
            return latest
        if given < int(latest):
            raise InputError(
                f"The as-of date is before {dates.spelt(latest)}, which is in the table. Give the "
                "day on which the data were taken."
            )
        return max(given, latest)

    def _data_rows(self) -> tuple[list[Row], list[Row]]:
        """Rows of words before the first record and after the last are units and footers."""
        body, header, statuses = self.layout.body, self.layout.header, self.statuses

        def has_status(row: Row) -> bool:
            return bool(statuses and row.cell(statuses.column.index) in statuses.telling)

        def is_record(row: Row) -> bool:
            cells = [row.cell(column.index) for column in self.times]
            timed = any(words.is_figure(c) or _MEANT_AS_TIME.fullmatch(as_text(c)) for c in cells)
            return timed or has_status(row)

        def is_total(row: Row) -> bool:
            return not has_status(row) and row.looks_like_summary

        first = next((i for i, row in enumerate(body) if is_record(row)), 0)
        last = next((i for i in reversed(range(len(body))) if is_record(body[i])), len(body))
        rows: list[Row] = []
        skipped: list[Row] = []
        for index, row in enumerate(watched(body, self.progress)):
            outside = not first <= index <= last and not any(map(is_number, row.filled[1:]))
            repeated = header is not None and row.cells == header.cells
            (skipped if outside or repeated or (index > 0 and is_total(row)) else rows).append(row)
        return rows, skipped

    def lives(self, row: Row) -> list[ObservedLife]:
        column_roles, width = self.column_roles, len(self.layout.columns)
        if self.layout.grid.separator in (",", " ") and any(map(is_number, row.cells[width:])):
            raise InputError(
                f"It has {len(row.cells)} cells, for {width} columns. Name each column, and put "
                "quotes round a number that holds the separator."
            )
        self._check_unit_named(row)
        if self.units_column and (unit := as_text(row.cell(self.units_column.index))):
            self.cells.note_unit(unit)
        row_ends = (
            self._sides(row) if column_roles.has("failures", "suspensions") else [self._ends(row)]
        )
        entry = 0.0
        if column := column_roles["entry"]:
            entry = self.cells.time_or(0.0, row, column, "entry age")
        part = (self.names.of(row, column) or NO_PART) if (column := column_roles["group"]) else ""
        mode = self.names.of(row, column) if (column := column_roles["mode"]) else ""
        lives = []
        for lower, upper, units in row_ends:
            if entry > (lower if upper == inf else upper):
                raise InputError(
                    f"The entry age in {column_roles.by_role['entry'].name} is above the time. "
                    "Both must be ages since new: correct the row, or set the entry column to none."
                )
            life = ObservedLife(max(lower, entry), upper, units, entry, part, mode, row.number)
            lives.append(_flipped(life) if self.choices.flip else life)
        return lives

    def _check_unit_named(self, row: Row) -> None:
        if (column := self.column_roles["unit"]) is None or self.choices.repeats not in (
            "gaps",
            "last",
        ):
            return
        if _NO_NAME.fullmatch(name := self.names.of(row, column)):
            held = quoted(name) if name else "empty"
            raise InputError(f"The unit in {column.name} is {held}. Fill it in.")

    def _sides(self, row: Row) -> list[Ends]:
        """Failures and suspensions that have a column each."""
        column_roles, cells = self.column_roles, self.cells
        filled = [
            (column, key == "failures")
            for key in ("failures", "suspensions")
            if (column := column_roles[key]) and row.cell(column.index) != ""
        ]
        if (timed := column_roles["time"]) is None:
            ages = [(cells.time(row, column)[0], failed) for column, failed in filled]
            return [(age, age if failed else inf, 1) for age, failed in ages]
        age = cells.time(row, timed)[0]
        if inspected := column_roles["inspected"]:
            total, failures = (
                cells.count(row, inspected),
                cells.count(row, column_roles.by_role["failures"]),
            )
            if failures > total:
                raise InputError("More units failed than were inspected. Correct the row.")
            return [(age, age, failures), (age, inf, total - failures)]
        return [
            (age, age if failed else inf, cells.count(row, column)) for column, failed in filled
        ]

    def _ends(self, row: Row) -> Ends:
        column_roles = self.column_roles
        units = self.cells.count(row, column) if (column := column_roles["quantity"]) else 1.0
        if column_roles.has("lower"):
            return *self._bounds(row), units
        if column_roles.has("start"):
            age, running = self._difference(row)
        else:
            age, running = self.cells.time(row, column_roles.by_role["time"])
        status = self._status(row, may_lack=running and column_roles.has("start"))
        if status is None:
            status = Status.RUNNING if running else Status.FAILED
        if running and status is not Status.RUNNING:
            if end := column_roles["end"]:
                raise InputError(f"The status is failed, but {end.name} gives no end. Fill it in.")
            raise InputError("The time is marked as still running, but the status is failed.")
        if status is Status.FAILED_BETWEEN:
            raise InputError(
                "The failure is between two ages, but there is one column of them. Choose the "
                "lower and the upper column."
            )
        lower = 0.0 if status is Status.FAILED_EARLIER else age
        return lower, inf if status is Status.RUNNING else age, units

    def _status(self, row: Row, may_lack: bool) -> Status | None:
        if self.statuses is None:
            return None
        cell = row.cell(self.statuses.column.index)
        return None if may_lack and cell == "" else self.statuses.of(cell)

    def _difference(self, row: Row) -> tuple[float, bool]:
        start, end = self.column_roles.by_role["start"], self.column_roles.by_role["end"]
        began = self.cells.time(row, start, "start")[0]
        ended = self.cells.time_or(inf, row, end, "end")
        if running := ended == inf:
            if not self.is_dated:
                raise InputError(
                    f"The end in {end.name} is empty. Give the meter's latest reading, and mark "
                    "the unit as a suspension."
                )
            ended, self.open_ends = self.as_of, self.open_ends + 1
        if ended < began:
            raise InputError(
                f"The end in {end.name} is before the start in {start.name}. Correct it."
            )
        return ended - began, running

    def _bounds(self, row: Row) -> tuple[float, float]:
        low, high = self.column_roles.by_role["lower"], self.times[0]
        if all(words.is_gap(row.cell(column.index)) for column in (low, high)):
            raise InputError(f"There is no age in {low.name} or {high.name}. Give one.")
        lower = self.cells.time_or(0.0, row, low, "lower bound")
        upper = self.cells.time_or(inf, row, high, "upper bound")
        if upper < lower:
            raise InputError(
                f"The age in {high.name} is below that in {low.name}. Correct it, or leave it "
                "empty if the unit has not failed."
            )
        status = self._status(row, may_lack=self.column_roles.has("upper"))
        if status is Status.RUNNING and upper < inf:
            column = self.column_roles.by_role["status"]
            censored = "cens" in f"{column.header} {row.cell(column.index)}".casefold()
            if censored and lower < upper and self.column_roles.has("upper"):
                raise InputError(
                    f"The bounds say that the unit failed, and {column.name} that it is censored. "
                    "If the bounds are right, set the status column to none."
                )
            return upper, inf
        if status is Status.FAILED and upper == inf:
            return lower, lower
        if status is Status.FAILED_EARLIER and upper in (lower, inf):
            return 0.0, lower
        return lower, upper


def _flipped(life: ObservedLife) -> ObservedLife:
    if life.failed and life.lower != life.upper:
        raise InputError("A failure between two ages cannot be flipped. Do without flipping.")
    return life._replace(upper=inf if life.failed else life.lower)
