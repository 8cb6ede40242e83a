"""A table whose cells are typed in."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QTableView, QWidget

from ..widgets import ENTER_KEYS


class CellGrid(QTableView):
    """What the editable tables share: finishing an entry, and moving on from it."""

    def __init__(self) -> None:
        super().__init__()
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)  # Tab leaves the table; the arrows move inside it
        # Not SelectedClicked: its editor opens after a delay, and loses what is typed meanwhile.
        trigger = self.EditTrigger
        self.setEditTriggers(trigger.DoubleClicked | trigger.EditKeyPressed | trigger.AnyKeyPressed)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.setHighlightSections(False)

    def editor(self) -> QWidget | None:
        """That of the cell which is being edited."""
        return self.indexWidget(self.currentIndex())

    def finish_editing(self) -> None:
        if editor := self.editor():
            self.commitData(editor)
            self.closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint)

    def move_down(self) -> None:
        """After Enter has ended an edit."""
        at = self.currentIndex()
        if (below := at.siblingAtRow(at.row() + 1)).isValid():
            selection = self.selectionModel()
            selection.setCurrentIndex(below, selection.SelectionFlag.ClearAndSelect)

    def holds_bad_text(self) -> bool:
        """Whether what was just typed in the current cell was refused."""
        return False


class MovingDown(QStyledItemDelegate):
    """Enter takes the text at once and moves down, so that a column can be typed in one go."""

    def __init__(self, grid: CellGrid) -> None:
        super().__init__(grid)
        self._grid = grid

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in ENTER_KEYS:
            self._grid.finish_editing()
            if not self._grid.holds_bad_text():
                self._grid.move_down()
            return True
        return super().eventFilter(watched, event)
