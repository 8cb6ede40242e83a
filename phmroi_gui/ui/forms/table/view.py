"""The grid of a table of items: its keys, its column widths, and names that stay in view."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView

from ... import theme
from ...item_views import Index
from ...widgets import ENTER_KEYS
from ..cell_grid import CellGrid
from .model import CellEditors, ItemsModel

_WIDEST_COLUMN = 230
_SAMPLE_ROWS = 30
EMPTY_HINT = "No rows yet. Add one, paste rows from a spreadsheet, or import a file."


class ItemsView(CellGrid):
    """Shows an ItemsModel, with the table's commands on its keys and in its menu."""

    entered_cell = Signal()  # Enter was pressed on a cell that is not being edited

    def __init__(self, model: ItemsModel) -> None:
        super().__init__()
        self._model = model
        self.hint = EMPTY_HINT
        self._keys: list[tuple[QKeySequence, QAction]] = []
        self.setModel(model)
        self.setItemDelegate(CellEditors(self))
        self.setWordWrap(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        margin = self.verticalHeader()
        margin.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        margin.setDefaultSectionSize(self.fontMetrics().height() + 8)
        margin.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.horizontalScrollBar().valueChanged.connect(self._keep_names_in_view)

    def add_command(self, text: str, slot: Callable[[], object], key: str = "") -> None:
        """An entry of the context menu, with a key that works while no cell is being edited."""
        action = QAction(f"{text}\t{key}" if key else text, self)
        action.triggered.connect(lambda: slot())
        self.addAction(action)
        if key:
            self._keys.append((QKeySequence(key), action))

    def holds_bad_text(self) -> bool:
        at = self.currentIndex()
        return (at.row(), at.column()) in self._model.bad

    def widen_columns(self) -> None:
        """Make room for the headers and the first rows. A column never shrinks by itself."""
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        rows = {*range(min(self._model.rowCount(), _SAMPLE_ROWS)), self.currentIndex().row()} - {-1}
        first_time = not self.property("sized")
        for index, column in enumerate(self._model.columns):
            texts = [self._model.displayed(row, index) for row in rows]
            padding = 30 if column.spec.kind == "choice" else 14
            wanted = max(map(metrics.horizontalAdvance, texts), default=0) + padding
            least = 90 if column.spec.kind == "text" else 50
            least = least if first_time else self.columnWidth(index)
            width = max(min(wanted, _WIDEST_COLUMN), header.sectionSizeHint(index), least)
            self.setColumnWidth(index, width)
        self.setProperty("sized", True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.editor() is None:
            if event.key() in ENTER_KEYS:
                self.entered_cell.emit()
                return
            pressed = QKeySequence(event.keyCombination())
            whole_row = self.selectionModel().isRowSelected(self.currentIndex().row())
            if event.key() == Qt.Key.Key_Delete and whole_row:
                pressed = QKeySequence("Ctrl+Del")
            for keys, action in self._keys:
                if keys == pressed:
                    action.trigger()
                    return
        super().keyPressEvent(event)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if self.isVisible() and self.hasAutoScroll():
            self.scrollTo(current)  # again, since the first scroll may have widened the margin

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.items:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(20, 0, -20, 0), centred, self.hint)

    def _keep_names_in_view(self, offset: int) -> None:
        """Once the first column has scrolled away, the margin shows it in place of row numbers."""
        wanted = offset > 0 and self._model.columns[0].spec.kind == "text"
        if wanted != self._model.names_in_margin:
            self._model.names_in_margin = wanted
            margin = self.verticalHeader()
            margin.setMinimumWidth(min(self.columnWidth(0), 130) if wanted else 0)
            margin.setMaximumWidth(130)
            margin.headerDataChanged(Qt.Orientation.Vertical, 0, max(self._model.rowCount() - 1, 0))
            self.updateGeometries()
