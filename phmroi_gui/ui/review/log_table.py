"""The log, in the shared table. Whole rows come in through the log's own reader."""

import datetime
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit, QStyleOptionViewItem, QWidget

from ...files.review_log import ReadLog, read_log
from ...files.sheets.columns import SheetColumn
from ...files.tables import dates
from ...files.tables.grid import Ambiguous, Reading
from ...files.tables.reader import FILE_FILTER, Pasted, Source
from ...model.errors import InputError, Path
from ...model.project import Project
from ...model.review import OUTCOMES, LogEntry
from ...model.wording import counted
from ..file_dialog import choose_file
from ..forms.questions import ask_which, is_about_reading
from ..forms.table.edits import Items
from ..forms.table.intake import Cells
from ..forms.table.model import CellEditors
from ..forms.table.widget import ItemsTable
from ..item_views import Index
from ..jobs import JobRunner
from ..store import Store
from ..widgets import ENTER_KEYS, ComboBox, Dialog, label

ENTRIES: Path = ("review", "entries")
_WANTED = {"date": "yyyy-mm-dd", "outcome": "caught, …"}


class _Completing(CellEditors):
    """A cell's editor that offers the usual words of its column. Enter ends the last row."""

    def __init__(self, table: "LogTable") -> None:
        super().__init__(table.view)
        self._table = table

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        table = self._table
        is_last = table.current_row() == len(table.model.items) - 1
        is_enter = isinstance(event, QKeyEvent) and event.key() in ENTER_KEYS
        is_taken = super().eventFilter(watched, event)
        if is_taken and is_enter and is_last and not table.view.holds_bad_text():
            last = table.model.items[-1]
            if last.date and last.outcome:
                table.add()
        return is_taken

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = super().createEditor(parent, option, index)
        if isinstance(editor, QLineEdit):
            words = self._table.usual_words(self._table.model.columns[index.column()].path[0])
            completer = QCompleter(list(words), editor)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
            editor.setCompleter(completer)
        return editor


class LogTable(ItemsTable):
    """An import adds the rows that the log does not have yet."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ENTRIES, lambda _: _new_entry(store.root), put=self._with_dates)
        self.model.placeholder = _hint
        self.view.setItemDelegate(_Completing(self))
        self._asking: Callable[[Ambiguous], None] = lambda error: None
        self.runner = JobRunner(self)
        self.runner.finished.connect(self._add)
        self.runner.refused.connect(self._not_read)

    def usual_words(self, column: str) -> Sequence[str]:
        project = self.store.root
        if column == "mode":
            owners = (*project.classes, *project.lrus)
            return list(dict.fromkeys(mode.name for each in owners for mode in each.modes))
        named = {"asset": project.lrus, "technique": project.techniques}.get(column, ())
        return OUTCOMES if column == "outcome" else [each.name for each in named]

    def _with_dates(self, entries: Items, step: str) -> None:
        kept = set(self.model.items)
        plain = tuple(each if each in kept else _with_a_plain_date(each) for each in entries)
        self.store.edit({ENTRIES: plain}, step)

    def import_rows(self) -> None:
        choose_file(self, "Import a Log", FILE_FILTER, self.import_from)

    def _paste(self, selection: Cells | None) -> None:
        text = QGuiApplication.clipboard().text()
        if selection is None or ("\t" in text and selection[1][0] == 0):
            self.import_from(Pasted(text))
        else:
            super()._paste(selection)

    def import_from(
        self,
        source: Source,
        columns: Mapping[str, str] | None = None,
        reading: Reading | None = None,
    ) -> None:
        self._asking = partial(self._ask, source, columns or {}, reading or Reading())
        self.runner.start(partial(read_log, source, columns, reading))

    def _not_read(self, error: InputError) -> None:
        if isinstance(error, Ambiguous):
            self._asking(error)
        else:
            self._refuse(f"No row was taken. {error.message}")

    def _ask(
        self, source: Source, columns: Mapping[str, str], reading: Reading, error: Ambiguous
    ) -> None:
        if is_about_reading(error):
            ask_which(self, error, reading, partial(self.import_from, source, columns))
            return
        role = error.option.removesuffix("_column")
        dialog, choice = Dialog(self, "Which Column?"), ComboBox(error.choices, "Column", "", 24)
        dialog.add(label(error.message, wrap=True), choice)
        dialog.accepted.connect(
            lambda: self.import_from(source, {**columns, role: choice.currentData()}, reading)
        )
        dialog.open()

    def _add(self, log: ReadLog) -> None:
        there, new = Counter(self.model.items), []
        for entry in log.entries:
            there[entry] -= 1
            if there[entry] < 0:
                new.append(replace(entry, row=0))
        if self._try((*self.model.items, *new), "Import the Log"):
            said = [f"Added {counted(len(new), 'row')}."]
            if known := len(log.entries) - len(new):
                said.append(f"The log had {known:,} of them already.")
            self.tell(" ".join((*said, *log.warnings, *log.notes)))


def _new_entry(project: Project) -> LogEntry:
    """It names the asset, where only one can be meant."""
    forecast = project.review.forecast
    lrus = [project.lru_with(each.lru) for each in forecast.assets] if forecast else project.lrus
    return LogEntry(asset=lrus[0].name if len(lrus) == 1 and lrus[0] else "")


def _hint(entry: LogEntry, column: SheetColumn) -> str:
    return "" if column.value(entry) else _WANTED.get(column.path[0], "")


def _with_a_plain_date(entry: LogEntry) -> LogEntry:
    if not (typed := entry.date.strip()):
        return entry
    try:
        day = dates.day_of(typed, dates.date_order([typed], None))
    except Ambiguous:
        raise InputError(
            f"{typed} could be more than one date. Write it as in 2027-03-15."
        ) from None
    return entry.with_values({"date": datetime.date.fromordinal(int(day)).isoformat()})
