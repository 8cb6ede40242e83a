"""The order in each row of a table whose columns have their roles."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...model.errors import InputError
from ...model.progress import Progress
from ..life_data.statuses import same_code
from ..tables import words
from ..tables.grid import Reading, Row, Value, as_text
from ..tables.layout import Layout, layout_of
from ..tables.numbers import is_number
from ..tables.roles import ColumnRoles, column_named
from ..tables.skipping import BadRows
from .cells import OrderCells
from .choices import OrderChoices
from .descriptions import WordGroups
from .headers import hours_in_unit
from .kinds import codes_in

ONE_ASSET = "The asset"
NO_PART = "(not named)"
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
            wanted = {cell for cell in cells if same_code(cell) in codes}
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
    """A job whose kind of work has no meaning yet."""

    asset: str
    part: str
    day: float
    kind: Value
    mode: str
    cost: float
    downtime: float
    line: int


@dataclass
class OrderRows:
    """What became of each row of the table."""

    bad: BadRows
    orders: list[Order] = field(default_factory=list)
    days_seen: dict[str, list[float]] = field(default_factory=dict)  # of all rows, kept or not
    not_kept: Counter[str] = field(default_factory=Counter)  # rows, by asset
    no_orders: list[Row] = field(default_factory=list)  # titles, totals and footers


class OrderReader:
    """Reads the rows that are kept as orders, and the others for their dates."""

    def __init__(
        self,
        layout: Layout,
        column_roles: ColumnRoles,
        choices: OrderChoices,
        reading: Reading,
        progress: Progress,
    ) -> None:
        self.layout, self.column_roles, self._reading = layout, column_roles, reading
        self._roles = column_roles.by_role
        self.filter = RowFilter(layout, choices.only)
        self.cells = OrderCells(layout, column_roles, reading, progress)
        self.parts = WordGroups(choices.part_words) if choices.part_words else None
        self.modes = WordGroups(choices.mode_words) if choices.mode_words else None
        self._downtime_hours = (
            hours_in_unit(c.header) if (c := self._roles.get("downtime")) else 1.0
        )

    def read(self, progress: Progress) -> OrderRows:
        layout = self.layout
        rows = OrderRows(BadRows(layout.grid, self._reading), no_orders=list(layout.above))
        for index, row in enumerate(layout.body):
            if not index % _ROWS_A_REPORT:
                progress.tick(index / len(layout.body))
            kept = self.filter.keeps(row)
            try:
                asset, day = self._asset_and_day(row)
                if kept:
                    rows.orders.append(self._order(row, asset, day))
                else:
                    rows.not_kept[asset] += 1
                rows.days_seen.setdefault(asset, []).append(day)
            except InputError as error:
                if self._is_no_order(row):
                    rows.no_orders.append(row)
                elif kept:
                    rows.bad.add(row, error.message)
        return rows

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

    def _asset_and_day(self, row: Row) -> tuple[str, float]:
        date, unit = self._roles["time"], self._roles.get("unit")
        if (day := self.cells.day(row, date)) is None:
            raise InputError(f"There is no date in {date.name}. Fill it in.")
        if unit is None:
            return ONE_ASSET, day
        if not (asset := self.cells.name(row, unit)):
            raise InputError(f"The asset in {unit.name} is empty. Fill it in.")
        return asset, day

    def _order(self, row: Row, asset: str, day: float) -> Order:
        cells, width = self.cells, len(self.layout.columns)
        if len(row.cells) > width and any(map(is_number, row.cells[width:])):
            raise InputError(
                f"It has {len(row.cells)} cells, for {width} columns. Put quotes round a cell "
                "that holds the separator."
            )
        cost = cells.amount(row, column, "cost") if (column := self._roles.get("cost")) else 0.0
        downtime = self._downtime(row, day)
        part = self._group(row, "group", self.parts)
        if not part and "group" in self._roles:
            part = NO_PART
        mode = self._group(row, "mode", self.modes)
        kind = row.cell(column.index) if (column := self._roles.get("status")) else ""
        return Order(asset, part, day, kind, mode, cost, downtime, row.number)

    def _group(self, row: Row, key: str, by_words: WordGroups | None) -> str:
        if by_words:
            return by_words.name_of(as_text(row.cell(self._roles["description"].index)))
        return self.cells.name(row, column) if (column := self._roles.get(key)) else ""

    def _downtime(self, row: Row, day: float) -> float:
        if column := self._roles.get("downtime"):
            if (downtime := self.cells.amount(row, column, "downtime")) < 0:
                raise InputError(f"The downtime in {column.name} is below 0. Correct it.")
            return downtime * self._downtime_hours
        if (column := self._roles.get("finish")) and (finish := self.cells.day(row, column)):
            if finish < day:
                raise InputError(f"The date in {column.name} is before the job's own. Correct it.")
            return (finish - day) * 24
        return 0.0
