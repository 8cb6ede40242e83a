"""A table of a column's values, each of which can be ticked under one of a few headings."""

from collections.abc import Collection, Mapping, Sequence

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ...item_views import tick
from ...notation import written
from ...widgets import tooltip

_FIRST_TICK = 2  # after the value and its count


class TickTable(QTableWidget):
    """`headings` has each one's help. A tick under one takes the row's tick from the others."""

    ticked = Signal(str, int)  # a value, and its heading's place or -1 for none

    def __init__(self, noun: str, headings: Mapping[str, str]) -> None:
        super().__init__(0, _FIRST_TICK + len(headings))
        self._counts: dict[str, int] = {}
        self._values: list[str] = []
        self.setAccessibleName(noun)
        for place, (heading, tip) in enumerate({noun: "", "Orders": "", **headings}.items()):
            item = QTableWidgetItem(heading)
            item.setToolTip(tooltip(tip))
            self.setHorizontalHeaderItem(place, item)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.itemChanged.connect(self._changed)

    def offer(self, counts: Mapping[str, int], ticks: Sequence[Collection[str]]) -> None:
        """`ticks` has the ticked values under each heading."""
        with QSignalBlocker(self):
            if counts != self._counts:
                self._fill(counts)
            for row, value in enumerate(self._values):
                for place, values in enumerate(ticks):
                    self.box(row, place).setCheckState(tick(value in values))

    def _fill(self, counts: Mapping[str, int]) -> None:
        self._counts, self._values = dict(counts), list(counts)
        self.setRowCount(len(counts))
        for row, (value, count) in enumerate(counts.items()):
            self.setItem(row, 0, QTableWidgetItem(value[:100] or "(empty)"))
            number = QTableWidgetItem(written(f"{count:,}"))
            number.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.setItem(row, 1, number)
            for place in range(_FIRST_TICK, self.columnCount()):
                self.setItem(row, place, QTableWidgetItem())

    def box(self, row: int, heading: int) -> QTableWidgetItem:
        item = self.item(row, _FIRST_TICK + heading)
        assert item is not None
        return item

    def under(self, heading: int) -> tuple[str, ...]:
        """The values that are ticked there."""
        return tuple(
            value
            for row, value in enumerate(self._values)
            if self.box(row, heading).checkState() == Qt.CheckState.Checked
        )

    def _changed(self, item: QTableWidgetItem) -> None:
        heading = item.column() - _FIRST_TICK if item.checkState() == Qt.CheckState.Checked else -1
        with QSignalBlocker(self):
            for place in range(self.columnCount() - _FIRST_TICK):
                self.box(item.row(), place).setCheckState(tick(place == heading))
        self.ticked.emit(self._values[item.row()], heading)
