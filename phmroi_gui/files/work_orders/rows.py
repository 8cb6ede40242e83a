"""The order in each row of a table whose columns have their roles."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import compress
from operator import attrgetter
from typing import NamedTuple

from ...model.errors import InputError
from ...model.progress import Progress
from ...studies.work_orders.history import Job, Work
from ..tables import words
from ..tables.grid import Reading, Row, Value, as_text, watched
from ..tables.layout import Layout, layout_of
from ..tables.names import NO_PART, CellNames
from ..tables.numbers import is_number
from ..tables.roles import ColumnRoles, column_named
from ..tables.skipping import BadRows
from .cells import OrderCells
from .choices import OrderChoices
from .descriptions import WordGroups, wording
from .headers import hours_in_unit
from .kinds import codes_in

ONE_ASSET = "The asset"
NOTHING_KEPT = "No row has all the values that are to be kept. Keep more of them."
_ROWS_A_REPORT = 2000


class RowFilter:
    """Keeps the rows that have one of the wanted values in each of some columns."""

    def __init__(self, layout: Layout, only: tuple[tuple[str, tuple[str, ...]], ...]) -> None:
        self.kept: dict[int, set[Value]] = {}  # by the column's position
        for name, values in only:
            if (column := column_named(layout.columns, name)) is None:
                raise InputError("To keep some rows, name a column by its header or its number.")
            cells = ["", *layout.distinct(column)]
            codes = codes_in(column, values, cells[1:])
            wanted = {cell for cell in cells if words.same_code(cell) in codes}
            self.kept[column.index] = self.kept.get(column.index, set()) | wanted

    def keeps(self, row: Row) -> bool:
        return not self.kept or all(
            row.cell(index) in wanted for index, wanted in self.kept.items()
        )

    def kept_part_of(self, layout: Layout) -> Layout:
        """The table with only the rows that are kept."""
        if not (body := tuple(filter(self.keeps, layout.body))):
            raise InputError(NOTHING_KEPT)
        top = layout.grid.rows[: len(layout.grid.rows) - len(layout.body)]
        return layout_of(replace(layout.grid, rows=(*top, *body)))


class Order(NamedTuple):
    """A row as it was read, before its kind of work or its words have a meaning."""

    asset: str
    part: str
    day: float
    kind: Value
    mode: str
    cost: float
    downtime: float
    line: int
    row: Row


class OrderRows:
    """Every row, read once. It serves any choices that leave the columns their roles."""

    def __init__(
        self, layout: Layout, column_roles: ColumnRoles, reading: Reading, progress: Progress
    ) -> None:
        self.layout, self._roles = layout, dict(column_roles.by_role)
        self._reading = replace(reading, skip_bad_rows=False)
        self.cells = OrderCells(layout, column_roles, reading, progress)
        self._names = CellNames()
        self._downtime_hours = (
            hours_in_unit(c.header) if (c := self._roles.get("downtime")) else 1.0
        )
        self.orders: list[Order] = []  # by asset and day
        self.unreadable: list[tuple[Row, str]] = []  # with the reason
        self.no_orders = list(layout.above)  # titles, totals and footers
        self.days_seen: dict[str, list[float]] = {}  # by asset, in order
        self._wordings: list[str] = []
        for asset, orders in watched(self._by_asset(progress).items(), progress):
            orders.sort(key=attrgetter("day"))
            self.orders += orders
            self.days_seen[asset] = [order.day for order in orders]

    def serve(self, column_roles: ColumnRoles, reading: Reading) -> bool:
        same_reading = self._reading == replace(reading, skip_bad_rows=False)
        return same_reading and self._roles == column_roles.by_role

    def wordings(self, progress: Progress) -> list[str]:
        """The `wording` of each order's description."""
        if not self._wordings:
            index = self._roles["description"].index
            orders = watched(self.orders, progress)
            self._wordings = [wording(as_text(order.row.cell(index))) for order in orders]
        return self._wordings

    def _by_asset(self, progress: Progress) -> dict[str, list[Order]]:
        orders: dict[str, list[Order]] = defaultdict(list)
        for index, row in enumerate(self.layout.body):
            if not index % _ROWS_A_REPORT:
                progress.tick(index / len(self.layout.body))
            try:
                order = self._order(row)
                orders[order.asset].append(order)
            except InputError as error:
                if self._is_no_order(row):
                    self.no_orders.append(row)
                else:
                    self.unreadable.append((row, error.message))
        return orders

    def _is_no_order(self, row: Row) -> bool:
        """A header again, a line of units, a comment, a total or a footer."""
        layout = self.layout
        if layout.header and row.cells == layout.header.cells:
            return True
        if words.is_figure(row.cell(self._roles["time"].index)):
            return False
        unit = self._roles.get("unit")
        if unit and layout.distinct(unit)[row.cell(unit.index)] > 1 and len(row.filled) > 1:
            return False
        at_an_end = row is layout.body[0] or row in layout.body[-5:]
        wordy = len(row.filled) == 1 or not any(c.isdigit() for x in row.filled for c in str(x))
        return row.looks_like_comment or row.looks_like_summary or (at_an_end and wordy)

    def _order(self, row: Row) -> Order:
        cells, roles, width = self.cells, self._roles, len(self.layout.columns)
        if (day := cells.day(row, roles["time"])) is None:
            raise InputError(f"There is no date in {roles['time'].name}. Fill it in.")
        if column := roles.get("clock"):
            day = int(day) + cells.clock(row, column)
        asset = ONE_ASSET
        if (column := roles.get("unit")) and not (asset := self._names.of(row, column)):
            raise InputError(f"The asset in {column.name} is empty. Fill it in.")
        if len(row.cells) > width and any(map(is_number, row.cells[width:])):
            raise InputError(
                f"It has {len(row.cells)} cells, for {width} columns. Put quotes round a cell "
                "that holds the separator."
            )
        cost = cells.amount(row, column, "cost") if (column := roles.get("cost")) else 0.0
        part = (self._names.of(row, column) or NO_PART) if (column := roles.get("group")) else ""
        mode = self._names.of(row, column) if (column := roles.get("mode")) else ""
        kind = row.cell(column.index) if (column := roles.get("status")) else ""
        return Order(asset, part, day, kind, mode, cost, self._downtime(row, day), row.number, row)

    def _downtime(self, row: Row, day: float) -> float:
        if column := self._roles.get("downtime"):
            if (downtime := self.cells.amount(row, column, "downtime")) < 0:
                raise InputError(f"The downtime in {column.name} is below 0. Correct it.")
            return downtime * self._downtime_hours
        if not ((column := self._roles.get("finish")) and (finish := self.cells.day(row, column))):
            return 0.0
        if clock := self._roles.get("finish_clock"):
            finish = int(finish) + self.cells.clock(row, clock)
        elif "clock" in self._roles and finish.is_integer():
            day = int(day)  # only whole days can be told
        if finish < day:
            raise InputError(f"The date in {column.name} is before the job's own. Correct it.")
        return (finish - day) * 24


class KeptOrders:
    """The orders that the user keeps, with the parts and modes that the user's words give."""

    def __init__(
        self, rows: OrderRows, column_roles: ColumnRoles, choices: OrderChoices, progress: Progress
    ) -> None:
        self.rows, self.column_roles = rows, column_roles
        self.filter = RowFilter(rows.layout, choices.only)
        kept = [True] * len(rows.orders)
        if choices.only:
            kept = [self.filter.keeps(order.row) for order in watched(rows.orders, progress)]
        self.orders = list(compress(rows.orders, kept))
        self.parts: WordGroups | None = None
        self.modes: WordGroups | None = None
        if choices.part_words or choices.mode_words:
            wordings = list(compress(rows.wordings(progress), kept))
            if choices.part_words:
                self.parts = WordGroups(choices.part_words, wordings, progress)
            if choices.mode_words:
                self.modes = WordGroups(choices.mode_words, wordings, progress)

    def bad_rows(self, reading: Reading) -> BadRows:
        bad = BadRows(self.rows.layout.grid, reading)
        for row, reason in self.rows.unreadable:
            if self.filter.keeps(row):
                bad.add(row, reason)
        return bad

    def jobs(self, meant: Mapping[Value, Work]) -> Iterator[Job]:
        """One for each order."""
        parts = self.parts.names if self.parts else (order.part for order in self.orders)
        modes = self.modes.names if self.modes else (order.mode for order in self.orders)
        for order, part, mode in zip(self.orders, parts, modes, strict=True):
            asset, _, day, kind, _, cost, downtime, line, _ = order
            yield Job(asset, part, day, meant[kind], mode, cost, downtime, line)
