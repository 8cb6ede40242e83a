"""The grid of the Options table: its editors, its keys, and rows tall enough for their words."""

from PySide6.QtCore import QAbstractItemModel, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QLineEdit, QStyleOptionViewItem, QWidget

from ... import theme
from ...forms.cell_grid import CellGrid, MovingDown
from ...item_views import Index, Role
from ...widgets import ENTER_KEYS, ComboBox
from .model import OptionsModel

_TITLES_WIDTH = 25  # in average characters, as is the next
_LEAST_COLUMN = 11
_PADDING = 10
_ROWS_FITTED = 32


class _Editors(MovingDown):
    """Gives each cell the editor that suits its input."""

    def __init__(self, view: "OptionsView") -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """A bad cell has a red frame, which the selection's colour cannot hide."""
        super().paint(painter, option, index)
        if self._view.table.cell(index.row(), index.column()).problem:
            painter.save()
            painter.setPen(QPen(theme.colour("bad"), 3))
            painter.drawRect(option.rect.adjusted(1, 1, -2, -2))
            painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        grid = self._view.table.grid
        choices = grid.choices(grid.rows[index.row()], index.column())
        if choices is None:
            return QLineEdit(parent)
        box = ComboBox(choices)
        box.setParent(parent)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        box.activated.connect(self._view.finish_editing)
        QTimer.singleShot(0, box, box.showPopup)
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if editor.property("filled"):  # a refresh of the table must not undo the typing
            return
        editor.setProperty("filled", True)
        if isinstance(editor, ComboBox):
            editor.setCurrentIndex(max(editor.findData(index.data(Role.EditRole)), 0))
        elif isinstance(editor, QLineEdit):
            editor.setText(index.data(Role.EditRole))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, ComboBox):
            model.setData(index, editor.currentData())
        elif isinstance(editor, QLineEdit):
            model.setData(index, editor.text())


class _Titles(QHeaderView):
    """The rows' titles. Qt would measure 200 of them at each edit, for a width that is fixed."""

    def sizeHint(self) -> QSize:
        return QSize(self.maximumWidth(), 0)


class OptionsView(CellGrid):
    """Shows an OptionsModel, and fits the rows in view to their text."""

    def __init__(self, table: OptionsModel) -> None:
        super().__init__()
        self.table = table
        self._heights: dict[tuple[object, ...], int] = {}  # of the rows last fitted, by content
        self.setVerticalHeader(_Titles(Qt.Orientation.Vertical, self))
        self.setModel(table)
        self.setItemDelegate(_Editors(self))
        self.setAccessibleName("Options")
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        titles = self.verticalHeader()
        titles.setSectionsClickable(True)
        titles.setHighlightSections(True)
        titles.setFixedWidth(_TITLES_WIDTH * self.fontMetrics().averageCharWidth())
        wrapped = Qt.AlignmentFlag(Qt.TextFlag.TextWordWrap.value)
        titles.setDefaultAlignment(Qt.AlignmentFlag.AlignVCenter | wrapped)
        table.refreshed.connect(self._fit)
        self.verticalScrollBar().valueChanged.connect(self._fit_rows)

    def go_to(self, row: int, column: int) -> None:
        """The nearest cell that there is."""
        row, column = min(row, self.table.rowCount() - 1), min(column, self.table.columnCount() - 1)
        self.setCurrentIndex(self.table.index(max(row, 0), max(column, 0)))

    def holds_bad_text(self) -> bool:
        at = self.currentIndex()
        return bool(self.table.cell(at.row(), at.column()).problem)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        at = self.currentIndex()
        if at.isValid() and event.key() in ENTER_KEYS:
            self.edit(at)
        elif at.row() > 0 and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.table.type_in(self.table.grid.rows[at.row()], at.column(), "")
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Each column holds its longest word, and they share the room that is left."""
        columns, rows = range(self.table.columnCount()), self._rows_in_view()
        least = _LEAST_COLUMN * self.fontMetrics().averageCharWidth()
        widths = [max(least, *(self._longest_word(row, at) for row in rows)) for at in columns]
        titles = self.verticalHeader().width()
        room = self.width() - titles - self.verticalScrollBar().sizeHint().width() - 4
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width + max(room - sum(widths), 0) // len(widths))
        self._fit_rows()

    def _rows_in_view(self) -> range:
        """And some beyond, which is every row of a short table."""
        top = max(self.rowAt(0), 0)
        return range(
            max(top - _ROWS_FITTED // 4, 0), min(top + _ROWS_FITTED, self.table.rowCount())
        )

    def _fit_rows(self) -> None:
        """Measuring wrapped text is slow, so a row is fitted again only if it has changed."""
        titles, columns = self.verticalHeader().width(), range(self.table.columnCount())
        room = self.font().key(), titles, *map(self.columnWidth, columns)
        heights = {}
        for row in self._rows_in_view():
            title = self.table.headerData(row, Qt.Orientation.Vertical, Role.DisplayRole)
            content = room, title, *(self.table.cell(row, column) for column in columns)
            if (height := self._heights.get(content)) is None:
                box, wrap = QRect(0, 0, titles - _PADDING, 0), Qt.TextFlag.TextWordWrap
                tall = self.fontMetrics().boundingRect(box, wrap, title).height()
                height = max(tall, self.sizeHintForRow(row)) + 6
            heights[content] = height
            self.setRowHeight(row, height)
        self._heights = heights

    def _longest_word(self, row: int, column: int) -> int:
        words = self.table.cell(row, column).shown.split()
        width = max(map(self.fontMetrics().horizontalAdvance, words), default=0)
        bold = 1.15 if row == 0 else 1.0
        return min(round(width * bold) + _PADDING, self.verticalHeader().width())
