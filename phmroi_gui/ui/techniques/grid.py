"""The grid of failure modes against techniques."""

from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent
from PySide6.QtWidgets import QHeaderView

from ...model.distributions import Distribution
from ...model.errors import InputError
from ...model.fields import Spec, specs
from ...model.project import Project
from ...model.techniques import Sight, Technique
from ...model.wording import counted, percent
from .. import theme
from ..forms import text
from ..forms.cell_grid import CellGrid, MovingDown
from ..item_views import AS_A_NUMBER, FlatModel, Index, Role
from ..notation import written
from ..store import Store
from ..widgets import ENTER_KEYS, tooltip
from .sights import ModeRow, mode_rows, with_sight, without_sight

_INPUTS = ("coverage", "warning_time")
BLIND_SPOT = "Blind spot"
_WIDEST = 260


class SightsModel(FlatModel):
    """The first column says how much of a mode can be seen. Each technique then has two."""

    said = Signal(str)  # after any typing, with what was made of a unit or a sum

    def __init__(self, store: Store, parent: QObject) -> None:
        super().__init__(parent)
        self._store = store
        self.rows: list[ModeRow] = []
        self.techniques: tuple[Technique, ...] = ()
        self.bad: dict[tuple[int, int], tuple[str, str]] = {}  # refused text by cell, and why

    def refresh(self) -> None:
        project: Project = self._store.root
        rows = mode_rows(project)
        reshaped = (len(rows), len(project.techniques)) != (len(self.rows), len(self.techniques))
        if reshaped:
            self.bad = {}
            self.beginResetModel()
        self.rows, self.techniques = rows, project.techniques
        if reshaped:
            self.endResetModel()
        self.repaint()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)

    def shape(self) -> tuple[int, int]:
        return len(self.rows), 1 + len(_INPUTS) * len(self.techniques)

    def input_at(self, column: int) -> tuple[int, Spec]:
        """The technique's position, and which of its two inputs a column holds."""
        place, which = divmod(column - 1, len(_INPUTS))
        return place, specs(Sight)[_INPUTS[which]]

    def sight_at(self, index: Index) -> Sight | None:
        row, technique = self.rows[index.row()], self.techniques[self.input_at(index.column())[0]]
        return technique.sight_of(row.mode, row.lru_class) if row.lrus else row.own_sight(technique)

    def best_coverage(self, row: ModeRow) -> float:
        """A sight with no warning prevents nothing."""
        sights = (each.sight_of(row.mode, row.lru_class) for each in self.techniques)
        return max((x.coverage for x in sights if x and x.warning_time), default=0.0)

    def blind_spots(self) -> list[str]:
        return [row.title for row in self.rows if row.lrus and not self.best_coverage(row)]

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            if section >= len(self.rows):
                return None
            row = self.rows[section]
            if role == Role.ToolTipRole and row.lrus:
                return tooltip(f"{row.title}: a mode of {counted(row.lrus, 'LRU')}")
            return row.title[:60] if role == Role.DisplayRole else None
        if section == 0 or section >= self.columnCount():
            return "Seen at best" if role == Role.DisplayRole else None
        place, spec = self.input_at(section)
        if role == Role.DisplayRole:
            what = "coverage" if spec.name == "coverage" else f"warning ({written(spec.unit)})"
            return f"{self.techniques[place].name[:30]}\n{what}"
        return tooltip(f"{spec.label}\n{spec.help}") if role == Role.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() > 0 else flags

    def data(self, index: Index, role: int = 0) -> Any:
        if not index.isValid():
            return None
        if role == Role.TextAlignmentRole:
            return AS_A_NUMBER
        row = self.rows[index.row()]
        if index.column() == 0:
            return self._summary(row, role)
        if bad := self.bad.get((index.row(), index.column())):
            return _refused(*bad, role)
        return self._entered(index, role)

    def _entered(self, index: Index, role: int) -> Any:
        row = self.rows[index.row()]
        if (sight := self.sight_at(index)) is None:
            return {Role.DisplayRole: "–", Role.ForegroundRole: theme.colour("disabled")}.get(
                Role(role)
            )
        place, spec = self.input_at(index.column())
        value = getattr(sight, spec.name)
        if role in (Role.DisplayRole, Role.EditRole):
            return (
                written(percent(value)) if spec.name == "coverage" else text.editable(spec, value)
            )
        lacks_warning = spec.name == "warning_time" and bool(sight.coverage) and not value
        if role == Role.BackgroundRole:
            return _fill(value, lacks_warning)
        is_inherited = row.own_sight(self.techniques[place]) is None
        if role == Role.FontRole and is_inherited:
            font = QFont()
            font.setItalic(True)
            return font
        if role == Role.ToolTipRole and lacks_warning:
            return tooltip("With no warning, nothing is prevented. Enter the P-F interval.")
        if role == Role.ToolTipRole and is_inherited:
            return tooltip("From a wider rule. Type here to give this mode its own.")
        return None

    def _summary(self, row: ModeRow, role: int) -> Any:
        best = self.best_coverage(row)
        if role == Role.DisplayRole:
            if not row.lrus:
                return "a wider rule" if self._is_used(row) else "no LRU has it"
            return written(percent(best)) if best else BLIND_SPOT
        if role == Role.BackgroundRole and row.lrus and not best:
            return theme.colour("bad_fill")
        return theme.colour("muted") if role == Role.ForegroundRole and not row.lrus else None

    def _is_used(self, rule: ModeRow) -> bool:
        mode, within = rule.key
        keys = (row.key for row in self.rows if row.lrus)
        return any(mode in ("", each[0]) and within in ("", each[1]) for each in keys)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.bad.pop((index.row(), index.column()), None)
        if value == (self.data(index, Role.EditRole) or ""):  # what is shown may be rounded
            self.said.emit("")
            return True
        spec, sight = self.input_at(index.column())[1], self.sight_at(index)
        try:
            typed, reading = None, ""
            if value.strip():
                terms, before = text.terms_at(self._store.root, ()), getattr(sight, spec.name, None)
                typed, reading = text.understood(spec, value, terms, before)
            self.set_value(index, typed)
            self.said.emit(reading)
        except InputError as error:
            why = f'{self.rows[index.row()].title}: "{value}" was not taken. {error.message}'
            self.bad[index.row(), index.column()] = value, why
            self.said.emit("")
            return False
        return True

    @property
    def problem(self) -> str:
        return next((why for _, why in self.bad.values()), "")

    def set_value(self, index: Index, value: Any) -> None:
        """None clears both of the technique's cells in that row."""
        row, (place, spec) = self.rows[index.row()], self.input_at(index.column())
        technique = self.techniques[place]
        self.bad.pop((index.row(), index.column()), None)
        if value is None:
            technique = without_sight(technique, row)
        else:
            technique = with_sight(technique, row, spec.name, value)
        self._store.edit({("techniques", place): technique}, f"Change {spec.label}")


def _refused(typed: str, why: str, role: int) -> Any:
    if role in (Role.DisplayRole, Role.EditRole):
        return typed
    if role == Role.BackgroundRole:
        return theme.colour("bad_fill")
    return tooltip(why) if role == Role.ToolTipRole else None


def _fill(value: Any, lacks_warning: bool) -> QColor | None:
    if lacks_warning:
        return theme.colour("warning_fill")
    return theme.colour("uncertain") if isinstance(value, Distribution) else None


class SightsGrid(CellGrid):
    """A row for each failure mode, and what each technique sees of it."""

    def __init__(self, sights: SightsModel) -> None:
        super().__init__()
        self.sights = sights
        self.setModel(sights)
        self.setItemDelegate(MovingDown(self))
        self.setAccessibleName("What each technique sees")
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setWordWrap(False)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setResizeContentsPrecision(60)

    def holds_bad_text(self) -> bool:
        at = self.currentIndex()
        return (at.row(), at.column()) in self.sights.bad

    def fit_columns(self) -> None:
        for column in range(self.sights.columnCount()):
            title = self.horizontalHeader().sectionSizeHint(column)
            self.setColumnWidth(
                column, min(max(self.sizeHintForColumn(column) + 8, title, 96), _WIDEST)
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        at = self.currentIndex()
        if at.column() > 0 and event.key() in ENTER_KEYS:
            self.edit(at)
        elif at.column() > 0 and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.sights.setData(at, "")
        else:
            super().keyPressEvent(event)
