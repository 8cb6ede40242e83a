"""The options: the table, its buttons, and what is wrong in it."""

import dataclasses
from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ....model.addresses import declared, name_of
from ....model.errors import InputError
from ....model.naming import unused_name
from ....model.option_edits import AS_TODAY
from ....model.options import MAX_OPTIONS, Address, Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.wording import titled
from ...sockets.store import OPTIONS, MainStore
from ...studies.chooser import Entry, SearchDialog
from ...widgets import banner, button, label, lay_down, say
from ...workspace import Workspace
from ...wrapping import WrappingRow
from .model import OptionsModel
from .rows import NAME, OPTIMISE, Row, approach_rows, changeable, label_of, value_text
from .view import OptionsView

_ABOUT = (
    "Each column is a course of action, and the first is what you do today. Type where an option "
    "differs from the equipment as entered, whose values are in grey. Then press Decide."
)
_NONE_YET = (
    "Press Add Option to weigh named alternatives, such as a monitor against a yearly inspection. "
    "With none, Decide weighs the inputs as entered against running to failure and the best "
    "fixed interval."
)
_MOST_PROBLEMS = 3


def _entries(project: Project, rows: list[Address], progress: Progress) -> list[Entry]:
    """Each entry is named by its position in `rows`, which this fills."""
    entries = []
    for row, value in changeable(project):
        progress.check()
        leaf = declared(row)
        title = titled(label_of(row, project), leaf.spec.unit)
        line = f"{title}  =  {value_text(leaf.spec, value) or 'empty'}"
        entries.append((str(len(rows)), line, f"{title} {name_of(project, row)}".casefold()))
        rows.append(row)
    return entries


class OptionsPage(QWidget):
    """The Options table, with its buttons and its messages."""

    def __init__(self, workspace: Workspace, store: MainStore) -> None:
        super().__init__()
        self._workspace, self._store = workspace, store
        self.table = OptionsModel(store)
        self.table.setParent(self)
        self.view = OptionsView(self.table)
        self.about = label(role="muted", wrap=True)
        self.left_out = banner("warning")
        self.reading = label(role="remark", wrap=True)
        self.problems = banner("problem")
        self._add = button("Add Option", self._add_option, "Another course of action")
        self._copy = button("Duplicate", self._duplicate, "A copy of this option")
        self._earlier = button("Move Left", partial(self._move, -1), "The first is today's")
        self._later = button("Move Right", partial(self._move, 1), "The first is today's")
        self._drop = button("Remove Input", self._remove_input, "Take this row out of all options")
        self._spread = button("Distribution…", self._distribution, "Make this cell uncertain")
        rename = button("Rename", self._rename, "Type this option's name")
        remove = button("Remove", self._remove, "Remove this option; Undo brings it back")
        add_input = button("Add Input…", self._choose_input, "A row for an input that differs")
        self._need_an_option = rename, remove, add_input
        above = WrappingRow(self._add, self._copy, rename, remove, self._earlier, self._later)
        below = WrappingRow(add_input, self._drop, self._spread)
        parts = self.about, above, self.left_out, self.view, self.reading, self.problems, below
        lay_down(self, *parts, tall=self.view, margin=8)
        self.table.refreshed.connect(self._show_state)
        self.view.selectionModel().currentChanged.connect(self._enable)
        store.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.table.refresh()

    def commit(self) -> InputError | None:
        self.view.finish_editing()
        return self.table.bad_typing

    def discard(self) -> None:
        self.table.discard()

    def point_at(self, error: InputError) -> QWidget | None:
        match error.path:
            case ("options", int(column), *inside):
                self.table.refresh()
                self.view.go_to(int(inside[1]) if inside[:1] == ["row"] else 0, column)
                return self.view
        return None

    def _follow(self) -> None:
        self.table.reading = ""
        if self.isVisible() or self.table.bad_typing:  # otherwise it would slow typing elsewhere
            self.table.refresh()

    def _show_state(self) -> None:
        self.about.setText(_ABOUT if self._options else _NONE_YET)
        say(self.reading, self.table.reading)
        say(self.problems, "\n".join(self.table.problems()[:_MOST_PROBLEMS]))
        if not self.view.currentIndex().isValid():
            self.view.go_to(0, 0)
        self._enable()

    def _enable(self) -> None:
        count, row = len(self._options), self._row
        for each in self._need_an_option:
            each.setEnabled(count > 0)
        self._add.setEnabled(count < MAX_OPTIONS)
        self._copy.setEnabled(0 < count < MAX_OPTIONS)
        self._earlier.setEnabled(self._column > 0)
        self._later.setEnabled(0 <= self._column < count - 1)
        self._drop.setEnabled(self._row not in (NAME, OPTIMISE))
        self._spread.setEnabled(isinstance(row, Address) and declared(row).spec.kind == "uncertain")

    @property
    def _options(self) -> list[Option]:
        return list(self.table.grid.options)

    @property
    def _column(self) -> int:
        return self.view.currentIndex().column()

    @property
    def _row(self) -> Row:
        place, rows = self.view.currentIndex().row(), self.table.grid.rows
        return rows[place] if 0 <= place < len(rows) else NAME

    def _put(self, options: Sequence[Option], step: str, column: int) -> None:
        row = self.view.currentIndex().row()
        self.table.put(tuple(options), step)
        self.view.go_to(row, column)
        self.view.setFocus()

    def _free(self, name: str) -> str:
        return unused_name(name, {each.name for each in self._options})

    def _add_option(self) -> None:
        self.view.finish_editing()
        options = self._options or [Option(name=AS_TODAY)]
        options.append(Option(name=self._free(f"Option {len(options) + 1}")))
        self.table.offered |= set(approach_rows(self._workspace.project()))
        self._put(options, "Add Option", len(options) - 1)
        self._rename()

    def _duplicate(self) -> None:
        self.view.finish_editing()
        options, at = self._options, self._column
        options.insert(at + 1, dataclasses.replace(options[at], name=self._free(options[at].name)))
        self._put(options, "Duplicate Option", at + 1)

    def _rename(self) -> None:
        self.view.finish_editing()
        self.view.go_to(0, self._column)
        self.view.setFocus()
        self.view.edit(self.view.currentIndex())

    def _remove(self) -> None:
        self.view.finish_editing()
        options = self._options
        self._put(options, f"Remove {options.pop(self._column).name}", self._column)

    def _move(self, step: int) -> None:
        self.view.finish_editing()
        options, at = self._options, self._column
        options.insert(at + step, options.pop(at))
        self._put(options, "Move Option", at + step)

    def _choose_input(self) -> None:
        self.view.finish_editing()
        note = "The support life and the run settings are the same in every option."
        rows: list[Address] = []
        entries = partial(_entries, self._store.root, rows)
        SearchDialog(self, entries, lambda place: self._add_input(rows[int(place)]), note).open()

    def _add_input(self, row: Address) -> None:
        self.table.offered.add(row)
        self.table.refresh()
        self.view.go_to(self.table.grid.rows.index(row), self._column)
        self.view.setFocus()

    def _remove_input(self) -> None:
        self.view.finish_editing()
        row = self._row
        kept = [each.keeping(lambda other: other != row) for each in self._options]
        self._store.edit({OPTIONS: tuple(kept)}, "Remove Input from Options")
        self.table.offered -= {row}
        self.table.refresh()

    def _distribution(self) -> None:
        from ...forms.distribution_dialog import DistributionDialog  # it loads the charts

        self.view.finish_editing()
        grid, row, column = self.table.grid, self._row, self._column
        assert isinstance(row, Address)  # or the button would be off

        def chosen(value: Any) -> None:
            self.table.set_value(row, column, value)

        DistributionDialog(self, declared(row).spec, grid.value(row, column) or 0.0, chosen).open()
