"""A result's table: sortable, copied as cells, and quick with many thousand rows."""

import re
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QResizeEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTableView

from ...files.export import export_table
from ...files.report.columns import widened
from ...files.result_tables import Row, cell_text, full_rows, numeric_columns
from ...files.tables.write import delimited
from ...model.currency import with_units_fixed
from ...model.results import Table
from .. import theme
from ..charts.commands import Commands
from ..charts.lettering import wrapped
from ..charts.palette import faded
from ..item_views import FlatModel, Index, Role, selected_lines
from ..notation import decimal_mark, written
from ..widgets import tooltip

_EMPTY = Table("", (), ())
_MEASURED_ROWS = 300
_PADDING = 18


class TableModel(FlatModel):
    """A result's Table for Qt, in the order in which the user has sorted it."""

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self._bold = QFont(parent.font())
        self._bold.setBold(True)
        self.set_table(_EMPTY)

    def set_table(self, table: Table) -> None:
        self.beginResetModel()
        self.table = table
        self.rows = full_rows(table)
        self.order = list(range(len(self.rows)))
        self.numeric = numeric_columns(table)
        self.titles = [written(each.title) for each in table.columns]  # as wrapped in the header
        self._marked = set(table.marked)
        self.endResetModel()

    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.table.columns)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = self.order[index.row()], index.column()
        if role in (Role.DisplayRole, Role.ToolTipRole):
            text = written(cell_text(self.table.columns[column], self.rows[row][column]))
            return text if role == Role.DisplayRole else tooltip(text) if len(text) > 20 else None
        if role == Role.TextAlignmentRole:
            return self._alignment(column)
        if role == Role.FontRole and row in self._marked:
            return self._bold
        if role == Role.BackgroundRole and row in self._marked:
            return faded(theme.colour("uncertain"), 0.6)
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.titles):
            return None
        if role == Role.TextAlignmentRole:
            return self._alignment(section)
        if role != Role.DisplayRole:
            return None
        title = self.titles[section]
        return title if self.numeric[section] else "  " + title.replace("\n", "\n  ")

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if self.numeric[column] else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Numbers by value, then text; blanks come last. Column -1 is the table's own order."""
        self.beginResetModel()
        self.order = list(range(len(self.rows)))
        if 0 <= column < len(self.titles):
            cells: list[Any] = [row[column] for row in self.rows]
            texts = [i for i in self.order if isinstance(cells[i], str) and cells[i]]
            numbers = [i for i, c in enumerate(cells) if not isinstance(c, str | None) and c == c]
            down = order == Qt.SortOrder.DescendingOrder
            numbers.sort(key=cells.__getitem__, reverse=down)
            texts.sort(key=lambda i: _natural(cells[i]), reverse=down)
            self.order = list(dict.fromkeys([*numbers, *texts, *self.order]))
        self.endResetModel()


def _natural(text: str) -> list[str | int]:
    """Pump 2 comes before Pump 10."""
    parts = re.split(r"([0-9]{1,18})", text.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


class _Padded(QStyledItemDelegate):
    """Sets text in from the left, so that it does not run on from the number before it."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if option.displayAlignment & Qt.AlignmentFlag.AlignLeft:
            option.text = f"  {option.text}"


class TableView(QTableView):
    """A click on a header sorts up, a second down, and a third restores the order."""

    def __init__(self) -> None:
        super().__init__()
        self._model = TableModel(self)
        self._needs: list[tuple[float, float, float]] = []
        self._fitted_to = QSize()
        self.setModel(self._model)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setItemDelegate(_Padded(self))
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.commands = Commands(self, lambda: self.table.title)
        self.commands.add("&Copy", self.copy, "Ctrl+C")
        self.commands.add("Copy &Whole Table", self.copy_all)
        self.commands.add_save("Save as &Excel…", "xlsx", self.save)
        self.commands.add_save("Save as CS&V…", "csv", self.save)
        self.commands.addSeparator()
        self.commands.add("&Sort by This Column", self._sort_by_current)

    def sizeHint(self) -> QSize:
        return QSize(320, 150)

    @property
    def table(self) -> Table:
        return self._model.table

    def show_table(self, table: Table) -> None:
        """A newer table with the same title and columns keeps the sorting and the scrolling."""
        if table is self.table:
            return
        same = (table.title, table.columns) == (self.table.title, self.table.columns)
        header, scrolled = self.horizontalHeader(), self.verticalScrollBar().value()
        self._model.set_table(table)
        self.setAccessibleName(table.title)
        if not same:
            header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        elif header.sortIndicatorSection() >= 0:
            self._model.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self._measure()
        self._fit_columns()
        self.verticalScrollBar().setValue(scrolled if same else 0)

    def rewrite(self) -> None:
        self._measure()
        self._fit_columns()
        self.viewport().update()

    def clear(self) -> None:
        self.show_table(_EMPTY)

    def copy(self) -> None:
        """Copy the selected cells, or with none selected the whole table. No digit is lost."""
        rows, columns = selected_lines(self)
        if not rows or (len(rows), len(columns)) == (len(self.table.rows), len(self.table.columns)):
            self.copy_all()
            return
        shown = self._sorted_rows()
        self._to_clipboard([tuple(shown[r][c] for c in columns) for r in rows])

    def copy_all(self) -> None:
        titles = tuple(written(each.title) for each in self.table.columns)
        self._to_clipboard([titles, *self._sorted_rows()])

    def save(self, path: str) -> None:
        export_table(path, with_units_fixed(self.table))

    def selected_rows(self) -> list[Row]:
        return [self._model.rows[self._model.order[row]] for row in selected_lines(self)[0]]

    def _sorted_rows(self) -> list[Row]:
        return [self._model.rows[index] for index in self._model.order]

    def _to_clipboard(self, rows: list[Row]) -> None:
        QGuiApplication.clipboard().setText(delimited(rows, "\t", decimal_mark()))

    def _sort_by_current(self) -> None:
        header, column = self.horizontalHeader(), max(self.currentIndex().column(), 0)
        up = Qt.SortOrder.AscendingOrder
        again = header.sortIndicatorSection() == column and header.sortIndicatorOrder() == up
        self.sortByColumn(column, Qt.SortOrder.DescendingOrder if again else up)
        self.setCurrentIndex(self._model.index(0, column))

    def _measure(self) -> None:
        """The widths of each column's cells, of its title's longest word, and of its title."""
        bold = QFont(self.font())
        bold.setBold(True)
        plain, heavy = QFontMetricsF(self.font()), QFontMetricsF(bold)
        rows, self._needs = self._model.rows, []
        for index, column in enumerate(self.table.columns):
            cells = [row[index] for row in rows[:_MEASURED_ROWS]]
            numbers = [
                c for row in rows[_MEASURED_ROWS:] if isinstance(c := row[index], int | float)
            ]
            cells += [min(numbers), max(numbers)] if numbers else []
            texts = sorted((cell_text(column, cell) for cell in cells), key=len)[-10:]
            stressed = [
                cell_text(column, rows[i][index]) for i in self.table.marked[:50] if i < len(rows)
            ]
            content = max(
                [0, *map(plain.horizontalAdvance, texts), *map(heavy.horizontalAdvance, stressed)]
            )
            title = plain.horizontalAdvance(written(column.title))
            word = max([title / 2.6, *map(plain.horizontalAdvance, column.title.split())])
            self._needs.append((content, word, title))

    def _fit_columns(self) -> None:
        """Titles wrap, and then long text is cut, before the table scrolls sideways."""
        if not self._needs:
            return
        room = self.maximumViewportSize().width() - _PADDING * len(self._needs) - 1
        if (len(self.table.rows) + 2) * self.verticalHeader().defaultSectionSize() > self.height():
            room -= self.verticalScrollBar().sizeHint().width()
        least = [
            max(content if numeric else min(content, 150), word)
            for (content, word, _), numeric in zip(self._needs, self._model.numeric, strict=True)
        ]
        widths = widened(least, [content for content, _, _ in self._needs], room)
        widths = widened(widths, [title for _, _, title in self._needs], room)
        widths = widened(widths, [width + 140 for width in widths], room)
        metrics = QFontMetricsF(self.font())
        for index, (column, width) in enumerate(zip(self.table.columns, widths, strict=True)):
            self._model.titles[index] = "\n".join(wrapped(written(column.title), metrics, width))
            self.setColumnWidth(index, int(width) + _PADDING)
        self._model.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(widths) - 1)
        self.updateGeometries()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.size() != self._fitted_to:  # not for a scroll bar that a dragged column brings
            self._fitted_to = self.size()
            self._fit_columns()
