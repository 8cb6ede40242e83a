"""Importing, pasting and exporting lists of items, with the questions that may take."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from ....files.sheets import items as sheets
from ....files.sheets.items import Sheet
from ....files.sheets.merging import Merged
from ....files.tables.grid import Ambiguous, Grid, Reading
from ....files.tables.reader import FILE_FILTER, NotThisTable, Source, read_table
from ....model.errors import InputError
from ....model.measures import Terms
from ....model.progress import Progress
from ....model.project import Project
from ....model.wording import counted, joined
from ...file_dialog import choose_file
from ...jobs import JobRunner
from ...widgets import ask
from ..questions import ask_which
from ..text import terms_at
from .columns_dialog import ColumnsDialog


def summary(merged: Merged) -> str:
    """What an import did, and what it left out or assumed."""
    did = f"Added {counted(merged.added, 'row')} and updated {merged.updated:,}."
    return " ".join([merged.read, did, *merged.notes]).strip()


def left_out(excerpt: Project | None) -> str:
    """What a sheet of these LRUs, or else of these techniques, has no room for."""
    if excerpt is None:
        return ""
    lacks = {
        "failure modes": excerpt.classes or any(lru.modes for lru in excerpt.lrus),
        "the data behind fitted lives": any(lru.life_fit for lru in excerpt.lrus),
        "the techniques' prices": excerpt.lrus and excerpt.techniques,
        "what the techniques see": any(each.sights for each in excerpt.techniques),
    }
    if not any(lacks.values()):
        return ""
    return (
        f"The sheet leaves out {joined([what for what, held in lacks.items() if held])}. Imported "
        "back into this project, the rows keep all that. To take it to another project, copy whole "
        f"rows on the {'Equipment' if excerpt.lrus else 'Techniques'} page and paste them there."
    )


def _read(source: Source, cls: type, reading: Reading, progress: Progress) -> Sheet | Grid:
    """The bare table, if no row of it names any input."""
    try:
        return sheets.read_sheet(source, cls, reading, progress)
    except NotThisTable:
        return read_table(source, lambda grid: grid, reading, progress)


def _write(path: str, cls: type, items: Sequence[Any], progress: Progress) -> str:
    sheets.export_items(path, cls, items)
    return f"Exported {counted(len(items), 'row')} to {path}."


class SheetFiles(QObject):
    """Reads and writes sheets of `cls` off the GUI thread. `merging.merge` takes what it reads."""

    read = Signal(object)  # a Sheet, whose unknown columns the user has agreed to leave out
    written = Signal(str)
    refused = Signal(str)

    def __init__(
        self, owner: QWidget, cls: type, check: Callable[[Sheet], object] | None = None
    ) -> None:
        """`check` may refuse a sheet with an InputError while its columns can still be changed."""
        super().__init__(owner)
        self._owner, self._cls, self._check = owner, cls, check
        self._source: Source = ""
        self._reading = Reading()
        self.handed_over: Callable[[Grid, Source], bool] = lambda grid, source: False
        """Lets the owner give a table to another reader, and say that it has."""
        self.terms: Callable[[], Terms] = lambda: terms_at(None, ())
        self.remark = ""  # on the export in hand
        self.runner = JobRunner(self)
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refused)
        self.runner.running_changed.connect(self._show_busy)

    def choose_import(self) -> None:
        choose_file(self._owner, "Import a Table", FILE_FILTER, self.import_from)

    def choose_export(self, items: Sequence[Any], name: str, remark: str = "") -> None:
        def export(path: str) -> None:
            self.runner.start(partial(_write, path, self._cls, tuple(items)))

        self.remark = remark
        choose_file(self._owner, "Export the Table", sheets.SAVE_FILTER, export, f"{name}.xlsx")

    def import_from(self, source: Source, reading: Reading | None = None) -> None:
        self._source, self._reading = source, reading or Reading(terms=self.terms())
        self.runner.start(partial(_read, source, self._cls, self._reading))

    def offer(self, sheet: Sheet) -> None:
        """Hand a sheet on, first asking if it has columns that would be left out."""
        if sheet.is_parts_list:
            self._choose_columns(sheet.grid, sheet.roles)
            return
        if not sheet.unknown:
            self.read.emit(sheet)
            return
        more = [f"There are {len(sheet.unknown) - 8} more."] if len(sheet.unknown) > 8 else []
        answers = {
            "Leave Them Out": partial(self.read.emit, sheet),
            "Choose Columns…": partial(self._choose_columns, sheet.grid, sheet.roles),
            "Cancel": None,
        }
        ask(self._owner, "Unknown Columns", "\n".join([*sheet.unknown[:8], *more]), answers)

    def _choose_columns(self, grid: Grid, roles: Sequence[str]) -> None:
        taken: list[Sheet] = []

        def take(sheet: Sheet) -> None:
            if self._check:
                self._check(sheet)
            taken.append(sheet)

        dialog = ColumnsDialog(self._owner, grid, self._cls, self._reading, roles, take)
        dialog.accepted.connect(lambda: self.read.emit(taken[0]))
        dialog.open()

    def _finished(self, outcome: Sheet | Grid | str) -> None:
        if isinstance(outcome, str):
            self.written.emit(f"{outcome} {self.remark}".strip())
        elif self.handed_over(outcome if isinstance(outcome, Grid) else outcome.grid, self._source):
            return
        elif isinstance(outcome, Sheet):
            self.offer(outcome)
        else:
            self._choose_columns(outcome, ())

    def _refused(self, error: InputError) -> None:
        if isinstance(error, Ambiguous):
            ask_which(self._owner, error, self._reading, partial(self.import_from, self._source))
        else:
            self.refused.emit(error.message)

    def _show_busy(self, running: bool) -> None:
        if running:
            self._owner.setCursor(Qt.CursorShape.BusyCursor)
        else:
            self._owner.unsetCursor()
