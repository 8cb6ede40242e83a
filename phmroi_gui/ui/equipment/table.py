"""Every LRU in one table, which can be sorted and filtered without changing the project."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from PySide6.QtCore import Qt, Signal

from ...files.sheets.columns import SheetColumn, built, plain_columns
from ...files.sheets.items import Sheet
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.renaming import with_lrus
from ...model.sockets import Lru
from ...model.values import to_text
from ...studies.register import kept_headers
from ..defaults import new_lru
from ..forms.table import edits
from ..forms.table.edits import Items
from ..forms.table.widget import ItemsTable
from ..store import Store
from .kept import ReadOnlyColumn, assumption_at, register_column

_SHOWN = (
    "name",
    "lru_class",
    "quantity",
    "needed",
    "base_cost",
    "time_to_failure",
    "loss_per_hour",
    "techniques",
    "running_hours_per_year",
    "initial_age",
    "lead_time",
    "unscheduled.time_to_replace",
    "scheduled.time_to_replace",
    "unscheduled.extra_cost",
    "scheduled.extra_cost",
    "approach",
)
_KEPT_IN_FRONT = 2  # of a register's other columns, how many stand beside the class
_IF_EMPTY = {"needed": "all", "loss_per_hour": "usual", "running_hours_per_year": "usual"}


class EquipmentTable(ItemsTable):
    """Rows keep their places until the next sort or filter, so none moves while it is edited."""

    arranged = Signal()

    def __init__(self, store: Store) -> None:
        self._wanted = ""
        self._sorted_by: tuple[int, bool] | None = None  # the column, and whether it descends
        self._order: list[str] | None = None  # the identities to show; None shows all as stored
        self._arranged_from: frozenset[str] = frozenset()
        self._listed: tuple[Items, Items] | None = None  # what was stored, and what is shown of it
        columns = plain_columns(Lru)
        super().__init__(
            store, ("lrus",), new_lru, [columns[x] for x in _SHOWN], put=self._put_rows
        )
        self.model.placeholder = _placeholder
        self.model.doubt = assumption_at
        self.view.widen_columns()
        self.view.horizontalHeader().sectionClicked.connect(self.sort_by)

    def stored(self) -> Items:
        lrus: Items = self.store.root.lrus
        if self._order is None:
            return lrus
        if self._listed is None or self._listed[0] is not lrus:
            places = self.store.root.lru_places
            known = (lrus[places[each]] for each in self._order if each in places)
            added = (lru for lru in lrus if lru.identity not in self._arranged_from)
            self._listed = lrus, (*known, *added)
        return self._listed[1]

    def show_kept_columns(self) -> None:
        """Those that registers brought, such as criticality or area."""
        model, header = self.model, self.view.horizontalHeader()
        wanted, first = kept_headers(self.store.root.lrus), len(model.inputs)
        if wanted == [column.label for column in model.columns[first:]]:
            return
        row = max(self.current_row(), 0)
        for index in range(header.count()):
            header.moveSection(header.visualIndex(index), index)
        model.show_beside([register_column(each) for each in wanted])
        for place in range(min(len(wanted), _KEPT_IN_FRONT)):
            header.moveSection(first + place, _SHOWN.index("lru_class") + 1 + place)
        self.view.widen_columns()
        self.select_row(row)
        if self._sorted_by and self._sorted_by[0] >= first:
            self._sorted_by = None
            self._arrange()

    def place_of(self, row: int) -> int:
        place: int = self.store.root.lru_places[self.model.items[row].identity]
        return place

    def row_of(self, place: int) -> int:
        """The filter is dropped if it hides this LRU."""
        lru = self.store.root.lrus[place]
        if not any(each is lru for each in self.model.items):
            self.filter_by("")
        return next(row for row, each in enumerate(self.model.items) if each is lru)

    def free_names(self) -> Iterator[str]:
        return edits.free_names(self.store.root.lrus, "LRU")

    def selected_lrus(self) -> list[Lru]:
        return [self.model.items[row] for row in self._selected()[0]]

    @property
    def wanted(self) -> str:
        return self._wanted

    def filter_by(self, words: str) -> None:
        """Show the LRUs that have every word in their name, class, techniques or kept columns."""
        self._wanted = words
        self._arrange()

    def sort_by(self, column: int) -> None:
        """Upwards, then downwards, then as stored."""
        if self._sorted_by == (column, True):
            self._sorted_by = None
        else:
            self._sorted_by = column, self._sorted_by == (column, False)
        self._arrange()

    def set_all(self, lrus: Sequence[Lru], column: SheetColumn, value: Any) -> None:
        """One input of several LRUs, as one step. Raises InputError."""
        wanted, rows = {each.identity for each in lrus}, []
        for lru in self.model.items:
            try:
                rows.append(
                    built(Lru, {column.path: value}, lru) if lru.identity in wanted else lru
                )
            except InputError as error:
                raise InputError(f"{lru.name}: {error.message}") from None
        self._write(tuple(rows), f"Change {column.label}")

    def _arrange(self) -> None:
        self.view.finish_editing()
        current = self.selected_lrus()[:1]
        lrus: Sequence[Lru] = self.store.root.lrus
        self._arranged_from = frozenset(self.store.root.lru_places)
        if words := self._wanted.casefold().split():
            lrus = [lru for lru in lrus if all(word in _words_of(lru) for word in words)]
        header = self.view.horizontalHeader()
        header.setSortIndicatorShown(self._sorted_by is not None)
        if self._sorted_by:
            index, descends = self._sorted_by
            column = self.model.columns[index]
            lrus = sorted(lrus, key=lambda lru: _rank(column, lru), reverse=descends)
            order = Qt.SortOrder.DescendingOrder if descends else Qt.SortOrder.AscendingOrder
            header.setSortIndicator(index, order)
        self._order = [lru.identity for lru in lrus] if words or self._sorted_by else None
        self._listed = None
        self.refresh()
        rows = (row for row, lru in enumerate(self.model.items) if current and lru is current[0])
        self.select_row(0 if self._sorted_by else next(rows, 0))
        self.arranged.emit()

    def _merge(self, sheet: Sheet) -> None:
        """Rows are matched by name with every LRU, so none may be hidden."""
        if self._wanted:
            self.filter_by("")
        super()._merge(sheet)

    def _put_rows(self, rows: Items, step: str) -> None:
        lrus = rows if self._order is None else self._in_stored_order(rows)
        if not lrus:
            raise InputError("A project needs at least one LRU. Add another before removing this.")
        followed = with_lrus(self.store.root, lrus)
        self.put_followed(followed, step)

    def _in_stored_order(self, rows: Items) -> Items:
        """With the hidden LRUs. A copy has its original's identity, and comes after it."""
        shown = {lru.identity for lru in self.model.items}
        edited: dict[str, Lru] = {}
        added = []
        for lru in rows:
            if lru.identity in shown and lru.identity not in edited:
                edited[lru.identity] = lru
            else:
                added.append(lru)
        kept = (x for x in self.store.root.lrus if x.identity in edited or x.identity not in shown)
        return (*(edited.get(lru.identity, lru) for lru in kept), *added)


def _words_of(lru: Lru) -> str:
    kept = (column.value for column in lru.register.columns) if lru.register else ()
    return " ".join((lru.name, lru.lru_class, *lru.techniques, *kept)).casefold()


def _rank(column: SheetColumn, lru: Lru) -> tuple[float, str]:
    value = column.value(lru)
    if isinstance(column, ReadOnlyColumn):
        return column.rank(lru)
    if not column.spec.numeric:
        return 0.0, to_text(column.spec, value).casefold()
    if value is None or value is BLANK:
        return -1.0, ""
    return (value if isinstance(value, int | float) else value.expectation), ""


def _placeholder(lru: Lru, column: SheetColumn) -> str:
    value = column.value(lru)
    if value is BLANK:
        return "required"
    if column.path == ("time_to_failure",) and value == math.inf and lru.modes:
        return "by its modes"
    return _IF_EMPTY.get(column.path[0], "") if value is None else ""
