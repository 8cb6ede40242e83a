"""The rows of a form: where each stands, and whether it is hidden or folded away."""

from dataclasses import dataclass, field

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QToolButton, QWidget

from ..widgets import ENTER_KEYS, banner


class Fold(QToolButton):
    """A heading that shows or hides the rows under it: click it, or press Space, Enter or an arrow.

    It is open while it is checked, so `setChecked` opens and closes it.
    """

    def __init__(self, title: str, opened: bool) -> None:
        super().__init__()
        self.setText(title.replace("&", "&&"))
        self.setProperty("role", "fold")
        self.setCheckable(True)
        self.setChecked(opened)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggled.connect(self._point)
        self._point()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self.toggle()
        elif event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.setChecked(event.key() == Qt.Key.Key_Right)
        else:
            super().keyPressEvent(event)

    def _point(self) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if self.isChecked() else Qt.ArrowType.RightArrow)


@dataclass(eq=False)
class FormRow:
    """A line of widgets, and under it the notes that have something to say."""

    cells: list[tuple[QWidget, int, int]]  # each with its first column and its span
    notes: list[QLabel] = field(default_factory=list)
    wanted: bool = True
    fold: Fold | None = None
    shown: bool = True
    is_heading: bool = False  # of the rows up to the next heading or fold

    def add_note(self, role: str) -> QLabel:
        self.notes.append(note := banner(role))
        return note

    def say(self, note: QLabel, text: str) -> None:
        note.setText(text)
        note.setVisible(self.shown and bool(text))

    def holds(self, widget: QWidget) -> bool:
        return any(each is widget or each.isAncestorOf(widget) for each, _, _ in self.cells)

    def show(self, shown: bool) -> None:
        if shown != self.shown:
            self.shown = shown
            for widget, _, _ in self.cells:
                widget.setVisible(shown)
            for note in self.notes:
                note.setVisible(shown and bool(note.text()))


class Rows:
    """Rows stand in the order that they were added, but a folded one stands under its heading."""

    def __init__(self, grid: QGridLayout, columns: int) -> None:
        self._grid, self._columns = grid, columns
        self._rows: list[FormRow] = []
        self._headings: dict[Fold, FormRow] = {}
        self._next_line = 0
        self.filling: Fold | None = None  # takes the rows that are added

    def add(self, row: FormRow) -> None:
        row.fold = self.filling
        self._rows.append(row)
        self._place(row)
        if self.filling:
            self.update()

    def add_fold(self, fold: Fold) -> None:
        self.filling = None
        self.add(heading := FormRow([(fold, 0, self._columns)]))
        self._headings[fold], self.filling = heading, fold
        fold.toggled.connect(lambda: self.update())
        self.update()

    def holding(self, widget: QWidget) -> FormRow | None:
        return next((row for row in self._rows if row.holds(widget)), None)

    def refill(self, fold: Fold, rows: list[FormRow]) -> None:
        """Put just these rows in the fold. Those that leave it go back to their own places."""
        if set(rows) == {row for row in self._rows if row.fold is fold}:
            return
        for row in self._rows:
            if row in rows or row.fold is fold:
                row.fold = fold if row in rows else None
        self._next_line = 0
        for row in (each for each in self._rows if each.fold is None):
            self._place(row)
            for under in self._rows:
                if under.fold and self._headings[under.fold] is row:
                    self._place(under)
        self.update()

    def update(self) -> None:
        """Show what should be seen. A heading with nothing under it is hidden."""
        bare = self._bare_headings()
        for row in self._rows:
            folds = [fold for fold, heading in self._headings.items() if heading is row]
            empty = folds and not any(x.wanted and x.fold is folds[0] for x in self._rows)
            closed = row.fold and not (row.fold.isChecked() and self._headings[row.fold].wanted)
            row.show(row.wanted and not empty and not closed and row not in bare)

    def _bare_headings(self) -> set[FormRow]:
        """Those that have lost all their rows to a fold."""
        under: dict[FormRow, list[FormRow]] = {}
        rows: list[FormRow] = []
        for row in self._rows:
            if row.is_heading or row in self._headings.values():
                rows = under[row] = []
            else:
                rows.append(row)
        return {
            heading
            for heading, rows in under.items()
            if heading.is_heading and rows and not any(x.fold is heading.fold for x in rows)
        }

    def _place(self, row: FormRow) -> None:
        for widget, first, span in row.cells:
            self._grid.removeWidget(widget)
            self._grid.addWidget(widget, self._next_line, first, 1, span)
        for below, note in enumerate(row.notes, 1):
            self._grid.removeWidget(note)
            self._grid.addWidget(note, self._next_line + below, 0, 1, self._columns)
        self._next_line += 1 + len(row.notes)
