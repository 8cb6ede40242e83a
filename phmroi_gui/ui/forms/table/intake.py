"""Working pasted cells and imported rows into a table's items."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from ....files.sheets import items as sheets
from ....files.sheets import merging
from ....files.tables.grid import Ambiguous, Reading
from ....model.errors import InputError
from ...jobs import Job, JobRunner
from ..questions import ask_which
from . import clipboard, edits
from .model import ItemsModel

_ROWS_AT_ONCE = 100
Cells = tuple[list[int], list[int]]
"""The rows and the columns of a selection."""


class RowIntake(QObject):
    """Asks what is ambiguous, and works on many rows off the GUI thread. It changes nothing."""

    merged = Signal(object)  # a Merged, with the items that the table should now have
    pasted_sheet = Signal(object)  # whole rows as a Sheet, for `merge` once its columns are agreed
    started = Signal(str)
    refused = Signal(str)

    def __init__(
        self, owner: QWidget, model: ItemsModel, new_item: Callable[[str], Any], noun: str
    ) -> None:
        super().__init__(owner)
        self._owner, self._model, self._new_item, self._noun = owner, model, new_item, noun
        self._basis: edits.Items = ()  # what a paste or an import started from
        self._selection: Cells | None = None  # of the paste in hand
        self._reading = Reading()  # the answers so far about it
        self.runner = JobRunner(self)
        self.runner.finished.connect(self._performed)
        self.runner.refused.connect(self._failed)

    def paste(self, selection: Cells | None, reading: Reading | None = None) -> None:
        """Lay the clipboard's cells over the selection, or with none take them as whole rows."""
        copied, model = QGuiApplication.clipboard().text(), self._model
        if not copied.strip():
            self.refused.emit("There is nothing to paste. Copy some cells first.")
            return
        first_column = selection[1][0] if selection else None
        if first_column is not None and first_column >= len(model.inputs):
            self.refused.emit(f"{model.columns[first_column].label} cannot be changed here.")
            return
        reading = reading or Reading(terms=model.terms())
        labelled, template = None, self._new_item(self._noun)
        if cells := clipboard.copied():
            reading = replace(reading, decimal=cells.decimal)
            labelled = cells.by_meaning(type(template), model.inputs, first_column)
        paste = edits.Paste(
            labelled or copied,
            model.items,
            model.inputs,
            template,
            self._noun,
            selection,
            has_header=labelled is not None,
        )
        self._selection, self._reading = selection, reading
        size = max(copied.count("\n"), len(selection[0]) if selection else 0)
        self._perform(partial(edits.pasted, paste, reading), size)

    def merge(self, sheet: sheets.Sheet) -> None:
        job = partial(merging.merge, sheet, self._model.items, self._new_item(self._noun))
        self._perform(job, len(sheet.records))

    def _perform(self, job: Job, rows: int) -> None:
        self._basis = self._model.items
        if rows > _ROWS_AT_ONCE:
            self.started.emit(f"Reading {rows:,} rows…")
            self.runner.start(job)
        else:
            self.runner.run_here(job)

    def _performed(self, outcome: sheets.Sheet | merging.Merged) -> None:
        if isinstance(outcome, sheets.Sheet):
            self.pasted_sheet.emit(outcome)
        elif self._basis is not self._model.items:
            self.refused.emit("No row was taken, because the table changed meanwhile. Try again.")
        else:
            self.merged.emit(outcome)

    def _failed(self, error: InputError) -> None:
        if isinstance(error, Ambiguous):
            ask_which(self._owner, error, self._reading, partial(self.paste, self._selection))
        else:
            self.refused.emit(f"No row was taken. {error.message}")
