"""The Qt model and the cell editors behind a table of items."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractItemModel, QObject, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLineEdit, QStyleOptionViewItem, QWidget

from ....files.sheets.columns import SheetColumn, built
from ....model.distributions import Distribution
from ....model.errors import InputError
from ....model.fields import BLANK
from ....model.life_fit import LifeFit
from ....model.measures import Terms
from ....model.sources import DerivedInput, derived_input
from ... import theme
from ...item_views import AS_A_NUMBER, FlatModel, Index, Role, tick
from ...notation import written
from ...widgets import ComboBox, tooltip
from .. import origins, text
from ..cell_grid import MovingDown

NO_VALUE: Any = object()
_HEADER_LETTERS = 16


class BadCell(NamedTuple):
    """Text that was refused, which stays in its cell with the reason."""

    typed: str
    message: str
    value: Any = NO_VALUE  # good in itself, but at odds with other cells so far


class ItemsModel(FlatModel):
    """Shows `items`, and hands each edit to `write(items, text)`, which may raise InputError."""

    marks_changed = Signal()
    understood = Signal(str)  # what was made of a unit or a sum that was typed

    def __init__(
        self,
        columns: Sequence[SheetColumn],
        write: Callable[[tuple[Any, ...], str], None],
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self.columns, self._write = tuple(columns), write
        self.inputs = self.columns  # any columns after these can only be read
        self.items: tuple[Any, ...] = ()
        self.bad: dict[tuple[int, int], BadCell] = {}
        self.advice: dict[tuple[int, int], str] = {}  # what a run found wrong with stored values
        self.names_in_margin = False
        self.terms: Callable[[], Terms] = lambda: text.terms_at(None, ())
        self.placeholder: Callable[[Any, SheetColumn], str] = lambda item, column: ""
        self.doubt: Callable[[Any, SheetColumn], str] = lambda item, column: ""  # marks a cell
        self._editing = False

    def show_beside(self, columns: Sequence[SheetColumn]) -> None:
        """Have these columns, which cannot be edited, after the inputs."""
        self.beginResetModel()
        self.columns = (*self.inputs, *columns)
        self.endResetModel()

    def show_items(self, items: tuple[Any, ...]) -> None:
        old = self.items
        self.advice = {}
        self.bad = {
            (row, column): cell
            for (row, column), cell in self.bad.items()
            if row < len(items) and (self._editing or items[row] == old[row])
        }
        if len(items) != len(old):
            self.beginResetModel()
            self.items = items
            self.endResetModel()
        else:
            self.items = items
        self.repaint()

    def repaint(self) -> None:
        super().repaint()
        self.marks_changed.emit()

    def shape(self) -> tuple[int, int]:
        return len(self.items), len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            if role != Role.DisplayRole or section >= len(self.items):
                return None
            return self.shown(section, 0) if self.names_in_margin else str(section + 1)
        column = self.columns[section]
        if role == Role.DisplayRole:
            unit = [f"({written(column.spec.unit)})"] if column.spec.unit else []
            return "\n".join([*_two_lines(column.label), *unit])
        if role == Role.ToolTipRole:
            return tooltip(text.explanation(column.spec))
        return written(column.title) if role == Role.AccessibleTextRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flag = Qt.ItemFlag
        if not index.isValid():
            return flag.NoItemFlags
        if index.column() >= len(self.inputs):
            return flag.ItemIsEnabled | flag.ItemIsSelectable
        ticked = self.columns[index.column()].spec.kind == "flag"
        how = flag.ItemIsUserCheckable if ticked else flag.ItemIsEditable
        return flag.ItemIsEnabled | flag.ItemIsSelectable | how

    def value(self, row: int, column: int) -> Any:
        return self.columns[column].value(self.items[row])

    def derived(self, row: int, column: int) -> DerivedInput | None:
        return derived_input(self.items[row], self.columns[column].path)

    def shown(self, row: int, column: int) -> str:
        if bad := self.bad.get((row, column)):
            return bad.typed
        value = self.value(row, column)
        return "" if value is None else text.editable(self.columns[column].spec, value)

    def _stand_in(self, row: int, column: int) -> str:
        """Grey words for a value that says little by itself, such as "all" for none."""
        if (row, column) in self.bad:
            return ""
        return self.placeholder(self.items[row], self.columns[column])

    def displayed(self, row: int, column: int) -> str:
        return self._stand_in(row, column) or self.shown(row, column)

    def data(self, index: Index, role: int = 0) -> Any:
        if not index.isValid():
            return None
        place = index.row(), index.column()
        spec = self.columns[place[1]].spec
        if role in (Role.DisplayRole, Role.ForegroundRole) and (words := self._stand_in(*place)):
            return words if role == Role.DisplayRole else theme.colour("disabled")
        if role in (Role.DisplayRole, Role.EditRole):
            return None if spec.kind == "flag" else self.shown(*place)
        if role == Role.CheckStateRole and spec.kind == "flag":
            return tick(self.value(*place))
        if role == Role.TextAlignmentRole and spec.numeric:
            return AS_A_NUMBER
        if role == Role.FontRole and (derived := self.derived(*place)):
            return origins.font_for(derived)
        if role == Role.BackgroundRole:
            return self._fill(place)
        return tooltip(self._tip(place)) if role == Role.ToolTipRole else None

    def _fill(self, place: tuple[int, int]) -> QColor | None:
        if place in self.bad or place in self.advice:
            return theme.colour("bad_fill")
        derived = self.derived(*place)
        if (derived and derived.is_overridden) or self._doubt_at(*place):
            return theme.colour("warning_fill")
        return theme.colour("uncertain") if isinstance(self.value(*place), Distribution) else None

    def _doubt_at(self, row: int, column: int) -> str:
        return self.doubt(self.items[row], self.columns[column])

    def _tip(self, place: tuple[int, int]) -> str:
        if problem := self.bad[place].message if place in self.bad else self.advice.get(place):
            return problem
        spec, derived = self.columns[place[1]].spec, self.derived(*place)
        origin = origins.origin_in_words(derived, spec) if derived else self._doubt_at(*place)
        return "\n".join(filter(None, (self.shown(*place), origin, text.explanation(spec))))

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row, column = index.row(), index.column()
        if role == Role.CheckStateRole:
            self.set_value(row, column, Qt.CheckState(value) == Qt.CheckState.Checked)
        elif value != self.shown(row, column):  # what is shown may be rounded
            try:
                self._take_text(row, column, value)
            except InputError as error:
                self.bad[row, column] = BadCell(value, error.message)
                self.repaint()
        return True

    def _take_text(self, row: int, column: int, typed: str) -> None:
        spec = self.columns[column].spec
        if spec.may_be_blank and not typed.strip():
            self.set_value(row, column, BLANK)
            return
        value, reading = text.understood(spec, typed, self.terms(), self.value(row, column))
        self.set_value(row, column, value)
        self.understood.emit(f"{spec.label}: {reading}" if reading else "")

    def set_value(self, row: int, column: int, value: Any, fit: LifeFit | None = None) -> None:
        """Store a value, with those of its row that were waiting for it, and a life's `fit`."""
        waiting = {
            c: cell.value
            for (r, c), cell in self.bad.items()
            if r == row and cell.value is not NO_VALUE
        }
        spec = self.columns[column].spec
        for changes in (waiting | {column: value}, {column: value}):
            try:
                self._store(row, changes, f"Change {spec.label}", fit)
            except InputError as error:
                self.bad[row, column] = BadCell(text.editable(spec, value), error.message, value)
            else:
                self.bad = {k: v for k, v in self.bad.items() if k[0] != row or k[1] not in changes}
                self._retry_waiting()
                break
        self.repaint()

    def _retry_waiting(self) -> None:
        """An edit may have made room for a value in another row, as among shares that sum to 1."""
        for (row, column), cell in list(self.bad.items()):
            if cell.value is NO_VALUE:
                continue
            try:
                self._store(row, {column: cell.value}, f"Change {self.columns[column].label}", None)
            except InputError as error:
                self.bad[row, column] = cell._replace(message=error.message)
            else:
                del self.bad[row, column]

    def _store(self, row: int, changes: dict[int, Any], step: str, fit: LifeFit | None) -> None:
        old = self.items[row]
        new = built(type(old), {self.columns[c].path: v for c, v in changes.items()}, old)
        if fit:
            new = replace(new, life_fit=fit)
        self._editing = True
        try:
            self._write((*self.items[:row], new, *self.items[row + 1 :]), step)
        finally:
            self._editing = False


def _two_lines(label: str) -> list[str]:
    """A long label is broken at the space that is nearest its middle."""
    spaces = [place for place, letter in enumerate(label) if letter == " "]
    if len(label) <= _HEADER_LETTERS - 4 or not spaces:
        return [label]
    cut = min(spaces, key=lambda place: abs(place - len(label) / 2))
    return [label[:cut], label[cut + 1 :]]


class CellEditors(MovingDown):
    """A list for a choice, and a line of text for anything else."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, ItemsModel)
        column = model.columns[index.column()]
        editor: QWidget
        if column.spec.kind == "choice":
            editor = box = ComboBox(column.spec.choices)
            box.activated.connect(self._picked)
        else:
            editor = QLineEdit()
        editor.setParent(parent)
        editor.setAccessibleName(written(column.title))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, ComboBox):
            editor.setCurrentIndex(editor.findText(index.data()))
        elif isinstance(editor, QLineEdit) and not editor.isModified():
            editor.setText(index.data(Role.EditRole))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(model, ItemsModel)
        if isinstance(editor, QLineEdit):
            model.setData(index, editor.text())
        elif isinstance(editor, ComboBox) and editor.currentIndex() >= 0:
            model.set_value(index.row(), index.column(), editor.currentData())

    def _picked(self) -> None:
        self.commitData.emit(self.sender())
