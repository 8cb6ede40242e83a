"""An editable table of a list of inputs, which works like a small spreadsheet."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ....files.sheets import items as sheets
from ....files.sheets import merging
from ....files.sheets.columns import SheetColumn, columns_of, plain_columns
from ....files.tables.grid import too_large
from ....model import paths
from ....model.errors import InputError, Path
from ....model.excerpts import excerpt_of, with_rows_of
from ....model.fields import specs
from ....model.measures import Terms
from ....model.project import Project
from ....model.renaming import Followed
from ....model.sources import putting_back
from ....model.vocabulary import IS_PLAIN
from ...item_views import selected_lines
from ...store import Store
from ...widgets import ComboBox, banner, label, lay_down, say, tooltip
from .. import origins
from ..text import terms_at
from . import clipboard, edits
from .edits import Items
from .files import SheetFiles, left_out, summary
from .intake import Cells, RowIntake
from .model import ItemsModel
from .view import ItemsView


class ItemsTable(QWidget):
    """Edits the `items` field at `path`. Every change is one step of the store.

    `columns` are dotted attribute names. With `put(items, text)` the owner writes the new tuple
    itself, and may refuse it by raising InputError.
    """

    current_changed = Signal(int)  # -1 if there is no row

    def __init__(
        self,
        store: Store,
        path: Path,
        new_item: Callable[[str], Any],
        columns: Sequence[str | SheetColumn] | None = None,
        *,
        put: Callable[[Items, str], None] | None = None,
    ) -> None:
        super().__init__()
        self.store, self.path, self._new_item, self._put = store, path, new_item, put
        self._spec = paths.spec_at(store.root, path)
        self._noun = self._spec.tag.replace("-", " ").capitalize().replace("Lru", "LRU")
        known = {".".join(column.path): column for column in columns_of(self._spec.of)}
        if IS_PLAIN.get():
            known = plain_columns(self._spec.of)
        shown = [known[x] if isinstance(x, str) else x for x in columns or known]
        self.model = ItemsModel(shown, self._write, self)
        self.view = ItemsView(self.model)
        self.view.setObjectName(str(path[-1]))
        self.view.setAccessibleName(self._spec.label)
        self.files = SheetFiles(self, self._spec.of)
        self.error = banner("problem")
        self.notice = label(role="muted", wrap=True)
        self.intake = RowIntake(self, self.model, new_item, self._noun)
        self._refusal = ""
        self._current: tuple[int, int] = (-1, 0)  # the row, and how many rows there were
        layout = lay_down(self, self.view, self.error, self.notice, tall=self.view)
        layout.setSpacing(4)
        layout.insertLayout(0, self._buttons())
        self.setFocusProxy(self.view)
        self.view.entered_cell.connect(self._enter)
        self.view.selectionModel().currentChanged.connect(self._moved)
        self.model.marks_changed.connect(self._show_problem)
        self.model.terms = self.files.terms = self.terms
        self.model.understood.connect(self.tell)
        self.files.read.connect(self._merge)
        self.files.written.connect(self.tell)
        self.files.refused.connect(self._refuse)
        self.intake.merged.connect(self._take)
        self.intake.pasted_sheet.connect(self.files.offer)
        self.intake.started.connect(self.tell)
        self.intake.refused.connect(self._refuse)
        store.changed.connect(self.refresh)
        self.tell("")
        self.refresh()

    def _buttons(self) -> QHBoxLayout:
        bar = QHBoxLayout()
        bar.setSpacing(3)
        self.view.add_command("Copy", self.copy, "Ctrl+C")
        self.view.add_command("Copy with Header", partial(self.copy, True), "Ctrl+Shift+C")
        self.view.add_command("Paste Here", self.paste_here, "Ctrl+V")
        self._tools: dict[str, QToolButton] = {}
        for name, slot, key, tip in (
            ("Add", self.add, "Ins", "Add a row"),
            ("Duplicate", self.duplicate, "Ctrl+D", "Copy the selected rows"),
            ("Remove", self.remove, "Ctrl+Del", "Remove the selected rows"),
            ("Distribution…", self.open_distribution, "Enter", "Give this cell a distribution"),
            (origins.PUT_BACK, self.put_back, origins.PUT_BACK_KEY, origins.PUT_BACK_TIP),
            (
                "Paste",
                self.paste_rows,
                "Ctrl+Shift+V",
                "Add whole rows that you copied from a "
                "spreadsheet, or update those of the same name. Ctrl+V pastes at the current cell",
            ),
            ("Import…", self.import_rows, "", "Add or update rows from a spreadsheet"),
            ("Export…", self.export, "", "Save the table as an xlsx or CSV file"),
        ):
            if name == origins.PUT_BACK and "source" not in specs(self._spec.of):
                continue
            tool = self._tools[name] = QToolButton()
            tool.setText(name)
            tool.setToolTip(tooltip(f"{tip} ({key})" if name != "Paste" and key else tip))
            tool.clicked.connect(self.view.finish_editing)
            tool.clicked.connect(lambda _=False, slot=slot: slot())
            self.view.add_command("Paste Rows" if name == "Paste" else name, slot, key)
            if name == "Paste":
                bar.addStretch(1)
            bar.addWidget(tool)
        if not any(column.spec.kind == "uncertain" for column in self.model.columns):
            self._tools["Distribution…"].hide()
        return bar

    # For the owner

    def terms(self) -> Terms:
        """What typed units mean here."""
        return terms_at(self.store.root, self.path)

    def stored(self) -> Items:
        """The rows to show. A subclass that shows them otherwise also gives `put`."""
        items: Items = self.store.get(self.path)
        return items

    def place_of(self, row: int) -> int:
        """Where a row's item is in the store."""
        return row

    def row_of(self, place: int) -> int:
        """The row of the item at this place in the store."""
        return place

    def put_followed(self, followed: Followed, step: str) -> None:
        """For a `put` whose edit reaches other parts of the project."""
        after = followed.project
        parts = [str(self.path[0]), *after.parts_changed_since(self.store.root), "options"]
        self.store.edit({(part,): getattr(after, part) for part in parts}, step)
        if followed.remark:
            self.tell(followed.remark)

    def hide_tool(self, name: str) -> None:
        """For an owner that offers the command elsewhere."""
        self._tools[name].hide()

    def rewrite(self) -> None:
        self.model.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.model.columns) - 1)
        self.view.widen_columns()

    def current_row(self) -> int:
        return self.view.currentIndex().row()

    def select_row(self, row: int) -> None:
        self._go_to(row, max(self.view.currentIndex().column(), 0))

    def refresh(self) -> None:
        try:
            items = self.stored()
        except (IndexError, AttributeError):
            return  # what was shown is gone; the owner is about to set another path
        if items is not self.model.items or self.model.advice or not items:
            here = self.view.currentIndex()
            row, column = max(here.row(), 0), max(here.column(), 0)
            self._refusal = ""
            say(self.notice, "")
            self.model.show_items(items)
            if not self.view.currentIndex().isValid():
                self._go_to(min(row, len(items) - 1), column)
            self.view.widen_columns()
            self._moved()

    def commit(self) -> InputError | None:
        """Take in what is being typed. Returns the first bad value that is on screen."""
        self.view.finish_editing()
        return self.problem

    @property
    def problem(self) -> InputError | None:
        for (row, column), cell in self.model.bad.items():
            path = (*self.path, self.place_of(row), *self.model.columns[column].path)
            return InputError(f"Row {row + 1}: {cell.message}", path)
        return None

    def discard(self) -> None:
        """Put the stored values back in the bad cells."""
        self.model.bad = {}
        self.model.repaint()

    def point_at(self, error: InputError) -> QWidget | None:
        """Mark the cell that an error is about, if it is here, and return the grid."""
        if error.path[: len(self.path)] != self.path:
            return None
        row, *rest = error.path[len(self.path) :] or (None,)
        if isinstance(row, int) and row < len(self.store.get(self.path)):
            row = self.row_of(row)
            columns = enumerate(self.model.columns)
            column = next((i for i, c in columns if tuple(rest[: len(c.path)]) == c.path), 0)
            self.model.advice = {(row, column): error.message}
            if self.view.editor() is None:  # a live run must not interrupt typing
                self._go_to(row, column)
                self.model.repaint()
        return self.view

    # Commands

    def add(self) -> None:
        items = self.model.items
        new = self._new_item(next(self.free_names()))
        if self._try((*items, new), f"Add {self._noun}"):
            self._go_to(len(items), 0)
            self.view.setFocus()

    def free_names(self) -> Iterator[str]:
        return edits.free_names(self.model.items, self._noun)

    def duplicate(self) -> None:
        rows = self._selected()[0]
        if rows and self._try(edits.duplicated(self.model.items, rows), "Duplicate Rows"):
            self.select_row(rows[-1] + 1)

    def remove(self) -> None:
        rows = set(self._selected()[0])
        kept = tuple(item for row, item in enumerate(self.model.items) if row not in rows)
        if rows and self._try(kept, "Remove Rows"):
            self.select_row(min(*rows, len(kept) - 1))

    def put_back(self) -> None:
        """The selected cells follow their LRUs again."""
        rows, columns = self._selected()
        items = list(self.model.items)
        for row in rows:
            cells = (self.model.columns[column].path for column in columns)
            items[row] = paths.replace(items[row], putting_back(items[row], cells))
        self._try(tuple(items), origins.PUT_BACK)

    def open_distribution(self) -> None:
        from ..distribution_dialog import DistributionDialog

        row, column = self.current_row(), self.view.currentIndex().column()
        if row >= 0 and (declared := self.model.columns[column]).spec.kind == "uncertain":
            owner = paths.get(self.model.items[row], declared.path[:-1])

            def chosen(value: Any) -> None:
                self.model.set_value(row, column, value, dialog.life_fit)

            value = self.model.value(row, column)
            dialog = DistributionDialog(self, declared.spec, value, chosen, owner)
            dialog.open()

    def import_rows(self) -> None:
        self.files.choose_import()

    def export(self) -> None:
        name = self._spec.name.replace("_", "-")
        self.files.choose_export(self.model.items, name, left_out(self._excerpt(self.model.items)))

    def copy(self, with_header: bool = False) -> None:
        rows, indexes = self._selected()
        columns = [self.model.columns[index] for index in indexes]
        whole = len(columns) == len(self.model.inputs)
        items = [self.model.items[row] for row in rows]
        try:
            excerpt = self._excerpt(items) if whole else None
            clipboard.copy(items, columns, with_header, whole, excerpt)
        except InputError as error:
            self._refuse(error.message)

    def paste_here(self) -> None:
        """Lay the copied cells over the table from the current cell; with a header, as rows."""
        selection = self._selected()
        self._paste(selection if selection[0] else None)

    def paste_rows(self) -> None:
        self._paste(None)

    # Inside

    def _excerpt(self, items: Sequence[Any]) -> Project | None:
        """For the rows that hold more than their cells: modes, or what a technique sees."""
        if self.path == ("lrus",):
            return excerpt_of(self.store.root, items)
        return Project(techniques=tuple(items)) if self.path == ("techniques",) else None

    def _paste(self, selection: Cells | None) -> None:
        cells = clipboard.copied()
        try:
            if excerpt := cells.excerpt_for(self._spec.of) if cells else None:
                self.put_followed(with_rows_of(self.store.root, excerpt), "Paste Rows")
                return
        except InputError as error:
            self._refuse(f"No row was taken. {error.message}")
            return
        self.intake.paste(selection)

    def _merge(self, sheet: sheets.Sheet) -> None:
        self.intake.merge(sheet)

    def _take(self, merged: merging.Merged) -> None:
        if self._try(merged.items, "Paste or Import Rows"):
            self.discard()
            if merged.added and not merged.updated:
                self._go_to(len(self.model.items) - merged.added, 0)
            self.tell(summary(merged))

    def _write(self, items: Items, step: str) -> None:
        if len(items) > sheets.MAX_ITEMS:
            raise too_large(f"{sheets.MAX_ITEMS:,} rows")
        if self._put is None:
            self.store.edit({self.path: items}, step)
        elif items != self.model.items:
            self._put(items, step)

    def _try(self, items: Items, step: str) -> bool:
        try:
            self._write(items, step)
        except InputError as error:
            self._refuse(error.message)
            return False
        return True

    def _selected(self) -> tuple[list[int], list[int]]:
        """The rows and the columns of the selection, or else of the current cell.

        Columns that can only be read count only where no other is selected.
        """
        rows, columns = selected_lines(self.view)
        if not rows and (here := self.view.currentIndex()).isValid():
            return [here.row()], [here.column()]
        return rows, [x for x in columns if x < len(self.model.inputs)] or columns

    def _go_to(self, row: int, column: int) -> None:
        index = self.model.index(row, column)
        model = self.view.selectionModel()
        model.setCurrentIndex(index, model.SelectionFlag.ClearAndSelect)

    def _enter(self) -> None:
        index = self.view.currentIndex()
        if not index.isValid() or index.column() >= len(self.model.inputs):
            return
        kind = self.model.columns[index.column()].spec.kind
        if kind == "uncertain":
            self.open_distribution()
        elif kind == "flag":
            ticked = index.data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked
            self.model.set_value(index.row(), index.column(), not ticked)
        else:
            self.view.edit(index)
            if isinstance(editor := self.view.editor(), ComboBox):
                editor.showPopup()

    def _moved(self, *_: QModelIndex) -> None:
        here = self.view.currentIndex()
        uncertain = here.isValid() and self.model.columns[here.column()].spec.kind == "uncertain"
        self._tools["Distribution…"].setEnabled(uncertain)
        if tool := self._tools.get(origins.PUT_BACK):
            derived = self.model.derived(here.row(), here.column()) if here.isValid() else None
            tool.setVisible(bool(derived and derived.is_overridden))
        for name in ("Duplicate", "Remove"):
            self._tools[name].setEnabled(here.isValid())
        if (now := (here.row(), len(self.model.items))) != self._current:
            self._current = now
            self.current_changed.emit(here.row())

    def tell(self, message: str) -> None:
        self._refuse("")
        say(self.notice, message)

    def _refuse(self, message: str) -> None:
        self._refusal = message
        say(self.notice, "")
        self._show_problem()

    def _show_problem(self) -> None:
        typed = problem.message if (problem := self.problem) else ""
        say(self.error, self._refusal or typed or next(iter(self.model.advice.values()), ""))
