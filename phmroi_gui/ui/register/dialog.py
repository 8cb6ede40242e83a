"""The dialog of an asset register: its columns, what it lacks, and what the import will do."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from ...files.sheets.header import likely_header, roles_of
from ...files.tables.grid import Ambiguous, Grid, Reading, as_text
from ...files.tables.reader import Pasted, Source
from ...model.errors import InputError
from ...model.register import RegisterRow
from ...model.wording import counted
from ...studies.register import Applied, Unanswered
from ...studies.work_orders.history import History
from ..forms.role_preview import MOST_ROWS, RolePreview
from ..forms.table_dialog import TableDialog
from ..notation import written
from ..run_bar import RunBar
from ..store import Store
from ..widgets import button, label, lay_across, lay_down, refusal_said, say
from . import job
from .gaps import GapsGrid
from .orders import RegisterOrdersDialog

_HINT = (
    "Open your asset register as your maintenance system exports it, as CSV or Excel, or paste its "
    "cells.\n\nIt has one row an asset: its tag and class, its failures in some years or an MTBF, "
    "and the cost and downtime of a failure. What it lacks is asked for here."
)
_GAPS = (
    "Type each for all assets or for a class, or leave a grey figure. They stay marked as assumed."
)
_CLASSES_NEXT = (
    "Failure modes and techniques come next: the Plan and Techniques pages offer starters for "
    "pumps, fans, motors and gearboxes."
)
_ADD_ORDERS = "Add &Work Orders…"


class RegisterDialog(TableDialog):
    """The import is tried at each change, so that what is shown is what Import will do."""

    def __init__(self, parent: QWidget, store: Store, said: Callable[[str], object]) -> None:
        tip = "Count each asset's failures from a log of work orders"
        orders = button(_ADD_ORDERS, lambda: self._toggle_orders(), tip)
        super().__init__(parent, "Import an Asset Register", "an Asset Register", orders)
        self._store, self._said, self._orders = store, said, orders
        self._choices = job.RegisterChoices("", Reading())
        self._attempt: job.RegisterAttempt | None = None
        self._grid: Grid | None = None
        self._roles: list[str] = []
        self._orders_name = ""
        self._imports_when_ready = False
        self.hint = label(_HINT, "muted", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._body = self._build_body()
        self.add(self.hint, tall=self.hint)
        self.add(self._body, RunBar(self.runner), tall=self._body)
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refuse)
        self.runner.stopped.connect(lambda: self._refuse(InputError("The reading was stopped.")))
        self.ok.setText("Import")
        self._show_table(False)
        self.setFocus()  # it has no field yet, and a stray key should press no button

    def _build_body(self) -> QWidget:
        self.preview = RolePreview(roles_of(RegisterRow), unused="Keep as it is")
        self.preview.role_chosen.connect(self._role_chosen)
        self.grid = GapsGrid()
        self.grid.gaps.answered.connect(self._answer)
        self._lacking = QWidget()
        about = label("What the register lacks", "heading"), label(_GAPS, "muted", wrap=True)
        lay_down(self._lacking, *about, self.grid, tall=self.grid)
        self.summary = label(role="heading", wrap=True)
        self.remarks = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.remarks.setAccessibleName("Remarks on the import")
        lay_down(outcome := QWidget(), self.summary, self.remarks, tall=self.remarks)
        sides = lay_across(lower := QWidget(), self._lacking, outcome)
        sides.setStretch(0, 2)
        sides.setStretch(1, 1)
        sides.setSpacing(12)
        about_roles = label("Check what each column gives. Kept columns are to sort and filter by.")
        layout = lay_down(body := QWidget(), about_roles, self.preview, lower, tall=lower)
        layout.setStretchFactor(self.preview, 1)
        return body

    # Reading

    def load(self, source: Source) -> None:
        self._choices = job.RegisterChoices(source, Reading(), (), self._choices.history)
        self.encoding.setEnabled(not isinstance(source, Pasted))
        self._show_table(False)
        self.read_as(Reading())

    def read_in(self, encoding: str | None) -> None:
        self.read_as(replace(self._choices.reading, encoding=encoding))

    def read_as(self, reading: Reading) -> None:
        self._choices, self._grid = replace(self._choices, reading=reading), None
        self.encoding.select(reading.encoding or "")
        self._read()

    def _role_chosen(self, index: int, key: str) -> None:
        roles = ["" if each == key else each for each in self._roles]
        roles[index] = key
        if any(roles):  # with none, the header would be followed again
            self._choices, self._roles = replace(self._choices, roles=tuple(roles)), roles
            self._read()
        self.preview.show_roles(self._roles)

    def _toggle_orders(self) -> None:
        if self._choices.history:
            self._use_orders(None, "")
            return
        dialog = RegisterOrdersDialog(self, self._use_orders)
        dialog.open()
        dialog.choose()

    def _use_orders(self, history: History | None, name: str) -> None:
        self._choices, self._orders_name = replace(self._choices, history=history), name
        self._orders.setText("Drop the &Work Orders" if history else _ADD_ORDERS)
        self._read()

    def _read(self) -> None:
        source = self._choices.source
        name = "Pasted cells" if isinstance(source, Pasted) else Path(source).name
        self.source_name.setText(", with ".join(filter(None, (name, self._orders_name))))
        self._attempt, typed = None, dict(self.grid.gaps.typed)
        self._clear()
        self.runner.start(partial(job.read, self._store.root, self._choices, self._grid, typed))

    def _answer(self) -> None:
        if self._attempt and self._attempt.register:
            self._clear()
            typed = dict(self.grid.gaps.typed)
            self.runner.start(partial(job.answer, self._store.root, self._attempt, typed))
        else:
            self._read()

    # Showing

    def _show_table(self, shown: bool) -> None:
        self._body.setVisible(shown)
        self.hint.setVisible(not shown)
        self._orders.setEnabled(shown)
        self.ok.setEnabled(shown)

    def _clear(self) -> None:
        """Nothing of the last attempt may stay on offer once a choice has changed."""
        if self._attempt:
            self._attempt = replace(self._attempt, applied=None, problem=None)
        self._imports_when_ready = False
        say(self.error, "")

    def _refuse(self, error: InputError) -> None:
        self._imports_when_ready = False
        say(self.error, error.message)
        if isinstance(error, Ambiguous):
            self.ask(error, self._choices.reading)

    def _finished(self, attempt: job.RegisterAttempt) -> None:
        self._attempt, is_new = attempt, attempt.grid is not self._grid
        if is_new:
            self._show_rows(attempt.grid)
        if attempt.sheet:
            self._roles = [*attempt.sheet.roles, *[""] * len(self._roles)][: len(self._roles)]
        self.preview.show_roles(self._roles)
        self.grid.gaps.ask(attempt.missing)
        self._lacking.setVisible(bool(attempt.missing))
        self._show_table(True)
        self._show_outcome(attempt)
        if is_new:
            (self.grid if attempt.missing else self.ok).setFocus()
        if self._imports_when_ready:
            self.accept()
        elif bad := self._bad_answer():
            say(self.error, bad)
        elif attempt.problem and not isinstance(attempt.problem, Unanswered):
            self._refuse(attempt.problem)

    def _show_rows(self, grid: Grid) -> None:
        self._grid, header = grid, likely_header(grid, RegisterRow)
        rows = [row for row in grid.rows if header is None or row.number > header.number]
        width = max(len(row.cells) for row in filter(None, (header, *rows[:MOST_ROWS])))
        names = [as_text(header.cell(index))[:60] if header else "" for index in range(width)]
        self._roles = [*self._choices.roles, *[""] * width][:width]
        self.preview.show_rows([name or f"Column {i}" for i, name in enumerate(names, 1)], rows)

    def _show_outcome(self, attempt: job.RegisterAttempt) -> None:
        told = attempt.applied or attempt.register
        remarks = [*(f"Warning: {each}" for each in told.warnings), *told.notes] if told else []
        if attempt.applied and not attempt.applied.project.classes:
            remarks.insert(0, _CLASSES_NEXT)
        self.remarks.setPlainText(written("\n\n".join(remarks)))
        self.summary.setText(_outlook(attempt.applied))

    def _bad_answer(self) -> str:
        return next((message for _, message in self.grid.gaps.bad.values()), "")

    # Handing over

    def accept(self) -> None:
        self.grid.finish_editing()
        self._imports_when_ready = self.runner.running
        if self.runner.running or self._attempt is None:
            return
        problem, applied = self._attempt.problem, self._attempt.applied
        if self._bad_answer() or applied is None:
            say(self.error, self._bad_answer() or (problem.message if problem else ""))
            self.grid.setFocus()
            if not (problem or self._bad_answer()):  # the last attempt was stopped
                self._answer()
            return
        with refusal_said(self.error):
            project = applied.project
            parts = {("lrus",): project.lrus, ("system",): project.system}
            self._store.edit(dict(parts.items()), "Import Register")
            self._said(applied.summary)
            super().accept()


def _outlook(applied: Applied | None) -> str:
    if applied is None:
        return "As read so far"
    if not applied.updated:
        return f"Import adds {counted(applied.added, 'asset')}"
    return (
        f"Import updates {counted(applied.updated, 'asset')} by tag, keeps your edits, and adds "
        f"{applied.added:,}"
    )


def open_register(
    parent: QWidget, store: Store, said: Callable[[str], object], source: Source = ""
) -> None:
    """Without a `source`, a file is asked for. The import is one undo step."""
    dialog = RegisterDialog(parent, store, said)
    dialog.open()
    if source:
        dialog.load(source)
    else:
        dialog.choose()
