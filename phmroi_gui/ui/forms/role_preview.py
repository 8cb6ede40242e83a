"""The first rows of a user's table, with a choice of role above each column."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...files.tables.grid import Row, as_text
from ...files.tables.roles import Role
from ..widgets import ComboBox, tooltip

MOST_ROWS = 100
MOST_COLUMNS = 100
NOT_USED = "Not used"
_WIDEST_CELL = 26  # characters


class _Header(QHeaderView):
    """Has room above each name for a list."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.room = ComboBox().sizeHint().height() + 4
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)

    def sizeHint(self) -> QSize:
        return super().sizeHint() + QSize(0, self.room)


class RolePreview(QTableWidget):
    """It only reports a choice. Its owner decides what follows, and calls `show_roles`."""

    role_chosen = Signal(int, str)  # a column's position, and a role's key or "" for none

    def __init__(self, roles: Sequence[Role], unused: str = NOT_USED) -> None:
        super().__init__()
        self._roles, self._unused = roles, unused
        self.boxes: list[ComboBox] = []
        self._header = _Header(self)
        self.setHorizontalHeader(self._header)
        self.setAccessibleName("The first rows")
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self._header.sectionResized.connect(self._place_boxes)
        self._header.geometriesChanged.connect(self._place_boxes)
        self.horizontalScrollBar().valueChanged.connect(self._place_boxes)

    def show_rows(self, titles: Sequence[str], rows: Sequence[Row]) -> None:
        titles, rows = titles[:MOST_COLUMNS], rows[:MOST_ROWS]
        for box in self.boxes:
            box.hide()
            box.deleteLater()
        self.boxes = []
        self.clear()
        self.setColumnCount(len(titles))
        self.setRowCount(len(rows))
        self.setHorizontalHeaderLabels(list(titles))
        self.setVerticalHeaderLabels([str(row.number) for row in rows])
        for index, title in enumerate(titles):
            texts = [as_text(row.cell(index))[:100] for row in rows]
            for place, text in enumerate(texts):
                self.setItem(place, index, QTableWidgetItem(text))
            self.boxes.append(self._box(title))
            shown = [title, *(text[:_WIDEST_CELL] for text in texts)]
            self.setColumnWidth(index, max(map(self.fontMetrics().horizontalAdvance, shown)) + 24)
        self.show_roles([""] * len(titles))

    def show_roles(self, keys: Sequence[str]) -> None:
        """A role's key for each column, or "" for none."""
        helps = {role.key: role.help for role in self._roles}
        for index, (box, key) in enumerate(zip(self.boxes, keys, strict=False)):
            box.select(key)
            box.setToolTip(tooltip(helps.get(key, "Choose what this column is for.")))
            font = box.font()
            font.setBold(bool(key))
            box.setFont(font)
            needed = box.fontMetrics().horizontalAdvance(box.currentText()) + 42
            self.setColumnWidth(index, max(self.columnWidth(index), needed))
        self._place_boxes()

    def _box(self, title: str) -> ComboBox:
        box = ComboBox({"": self._unused} | {role.key: role.label for role in self._roles})
        for index, role in enumerate(self._roles, 1):
            box.setItemData(index, tooltip(role.help), Qt.ItemDataRole.ToolTipRole)
        box.setParent(self._header.viewport())
        box.setAccessibleName(f"Role of {title}")
        box.setMaxVisibleItems(20)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 40)
        box.activated.connect(self._chosen)
        box.installEventFilter(self)
        QWidget.setTabOrder(self.boxes[-1] if self.boxes else self, box)
        box.show()
        return box

    def _chosen(self) -> None:
        for index, box in enumerate(self.boxes):
            if box is self.sender():
                self.role_chosen.emit(index, box.currentData())

    def _place_boxes(self) -> None:
        header = self._header
        for index, box in enumerate(self.boxes):
            left, width = header.sectionViewportPosition(index), header.sectionSize(index)
            box.setGeometry(left + 1, 2, width - 3, header.room - 4)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and isinstance(watched, ComboBox):
            top = max(self.rowAt(0), 0)
            if watched in self.boxes:
                self.scrollTo(self.model().index(top, self.boxes.index(watched)))
        return super().eventFilter(watched, event)
