"""The options as Qt's table model. Bad text stays in its cell, and never reaches the project."""

import dataclasses
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFont

from ....model.errors import InputError, Path, quoted
from ....model.options import Address, Option
from ... import theme
from ...forms.plain_form import NO_EFFECT
from ...item_views import ROOT, FlatModel, Index, Role
from ...notation import written
from ...sockets.store import OPTIONS, MainStore
from ...widgets import tooltip
from .grid import Cell, OptionCells, with_output_renamed
from .rows import NAME, Row, rows_read_under

_NOT_OWN = "As in the main form, or as this option's other rows set it. Type to change it."


class OptionsModel(FlatModel):
    """A column for each option, and a row for each input that one of them changes."""

    refreshed = Signal()

    def __init__(self, store: MainStore) -> None:
        super().__init__()
        self._store = store
        self.grid = OptionCells(store.root, ())
        self.offered: set[Address] = set()
        self.reading = ""  # what was made of the last unit or sum
        self._bad: dict[tuple[str, Row], Cell] = {}  # by the option's name and the row
        self._typing = False
        self._cells: dict[tuple[int, int], Cell] = {}

    def refresh(self) -> None:
        """Rows and columns come and go at the end, so that the cursor and any editor stay put."""
        if self._typing:  # it refreshes once, when the rows that the edit brings are known
            return
        grid = OptionCells(self._store.root, self._store.under_options(), self.offered)
        self.offered |= grid.changed_inputs
        options = grid.options
        names = [each.name for each in options]
        self._bad = {k: x for k, x in self._bad.items() if k[0] in names and k[1] in grid.rows}
        before, after = self.rowCount(), len(grid.rows)
        if len(options) != self.columnCount():
            self.beginResetModel()
            finish = self.endResetModel
        elif after > before:
            self.beginInsertRows(ROOT, before, after - 1)
            finish = self.endInsertRows
        elif after < before:
            self.beginRemoveRows(ROOT, after, before - 1)
            finish = self.endRemoveRows
        else:
            finish = None
        self.grid, self._cells = grid, {}
        if finish:
            finish()
        self.repaint()
        self.refreshed.emit()

    def cell(self, row: int, column: int) -> Cell:
        if (row, column) not in self._cells:
            key = self.grid.options[column].name, self.grid.rows[row]
            self._cells[row, column] = self._bad.get(key) or self.grid.cell(key[1], column)
        return self._cells[row, column]

    def problems(self) -> list[str]:
        """Bad typing, and why an option cannot be run."""
        said = [f"Option {quoted(name)}: {cell.problem}" for (name, _), cell in self._bad.items()]
        for column, option in enumerate(self.grid.options):
            if self.grid.faults[column]:
                said.append(self.grid.faults[column])
            elif problem := self.cell(self.rowCount() - 1, column).problem:
                said.append(f"Option {quoted(option.name)}: {problem}")
        return said

    @property
    def bad_typing(self) -> InputError | None:
        for (name, row), cell in self._bad.items():
            column = [each.name for each in self.grid.options].index(name)
            path = *OPTIONS, column, "row", self.grid.rows.index(row)
            return InputError(f"Option {quoted(name)}: {cell.problem}", path)
        return None

    def discard(self) -> None:
        self._bad.clear()
        self.refresh()

    def put(self, options: tuple[Option, ...], step: str) -> None:
        self._store.edit({OPTIONS: options}, step)

    def type_in(self, row: Row, column: int, typed: str) -> None:
        name = self.grid.options[column].name
        self._bad.pop((name, row), None)
        self._typing = True
        try:
            options, reading = self.grid.typed_in(row, column, typed)
            if row == NAME:
                self._rename(options, name, options[column].name)
            else:
                self.put(options, f"Change {name}")
                self.offered.update(rows_read_under(row, options[column]))
            self.reading = reading
        except InputError as error:
            self._bad[name, row], self.reading = Cell(typed, typed, True, "", error.message), ""
        finally:
            self._typing = False
        self.refresh()

    def set_value(self, row: Address, column: int, value: Any) -> None:
        name = self.grid.options[column].name
        self._bad.pop((name, row), None)
        self.put(self.grid.with_value(row, column, value), f"Change {name}")
        self.refresh()

    def _rename(self, options: tuple[Option, ...], old: str, new: str) -> None:
        dataclasses.replace(self._store.root, options=options)  # refuses a name that is taken
        self._bad = {(new if x == old else x, row): cell for (x, row), cell in self._bad.items()}
        studies = with_output_renamed(self._store.root.studies, old, new)
        changes: dict[Path, object] = {OPTIONS: options, ("studies",): studies}
        changes["review",] = self._store.root.review.with_option_renamed(old, new)
        self._store.edit(changes, "Rename Option")

    # What Qt asks

    def shape(self) -> tuple[int, int]:
        return len(self.grid.rows), len(self.grid.options)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            title = f"Option {section + 1}" if section else "Today"
            return title if role == Role.DisplayRole else None
        if not 0 <= section < self.rowCount():
            return None
        if role == Role.ToolTipRole:
            return tooltip(self.grid.help(self.grid.rows[section]))
        return (
            written(self.grid.title(self.grid.rows[section])) if role == Role.DisplayRole else None
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        cell, is_name = self.cell(index.row(), index.column()), index.row() == 0
        match role:
            case Role.DisplayRole:
                return cell.shown
            case Role.EditRole:
                return cell.typed
            case Role.ToolTipRole:
                idle = f"{NO_EFFECT}: {cell.idle}." if cell.idle else ""
                origin = cell.shown if cell.own else _NOT_OWN
                return tooltip(cell.problem or idle or origin)
            case Role.BackgroundRole if cell.problem or (
                is_name and self.grid.faults[index.column()]
            ):
                return theme.colour("bad_fill")
            case Role.ForegroundRole if not cell.own:
                return theme.colour("muted")
            case Role.FontRole:
                font = QFont()
                font.setBold(is_name)
                font.setItalic(not cell.own)
                font.setStrikeOut(cell.own and bool(cell.idle))
                return font
            case Role.TextAlignmentRole:
                return Qt.AlignmentFlag.AlignCenter
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value != self.cell(index.row(), index.column()).typed:
            self.type_in(self.grid.rows[index.row()], index.column(), value)
        return True
