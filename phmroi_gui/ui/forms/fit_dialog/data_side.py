"""The fit dialog's data: the role of each column, what the rows mean, and the lives in them."""

import dataclasses
import datetime
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from ....files.life_data.choices import INSPECTIONS, REPEATS, ROLES, Choices
from ....files.life_data.statuses import MOST_CODES
from ....files.tables.grid import as_text
from ....files.tables.roles import NONE
from ...results.table import TableView
from ...widgets import ComboBox, button, check_box, label, lay_down, row, say, tooltip
from ..questions import ask_for_several
from ..role_preview import RolePreview
from .job import FitAttempt, lives_table

# Choosing the first of these for a column does away with the others, which also give the ages.
_RIVALS = {
    "time": ("start", "end", "upper"),
    "start": ("time", "lower", "upper"),
    "end": ("time", "lower", "upper"),
    "lower": ("start", "end"),
    "upper": ("time", "start", "end"),
}


class DataSide(QWidget):
    """Its owner places `preview`, which wants the whole width."""

    changed = Signal()  # of `choices`

    def __init__(self) -> None:
        super().__init__()
        self.choices = Choices()
        self._outcome: FitAttempt | None = None
        self.preview = RolePreview(ROLES)
        self.preview.role_chosen.connect(self._role_chosen)
        self.lives = TableView()
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName("Notes on the data and the fit")
        self.tabs = QTabWidget()
        self.tabs.addTab(self.lives, "Lives as Understood")
        self.tabs.addTab(self.notes, "Notes")
        self.counts = label(role="heading", wrap=True)
        layout = lay_down(self, self.counts, self.tabs, tall=self.tabs)
        layout.insertLayout(0, self._meanings())
        layout.addStretch()
        self.start_afresh()

    def _meanings(self) -> QFormLayout:
        tip = (
            "Gaps suit a meter's readings or the dates of replacements. The last row suits a "
            "sensor log of one life."
        )
        self.repeats = ComboBox(REPEATS, tip=tip)
        self.inspections = ComboBox(INSPECTIONS, tip="When the failures of a row happened.")
        self.repeats.activated.connect(lambda: self.choose(repeats=self.repeats.currentData()))
        self.inspections.activated.connect(
            lambda: self.choose(inspections=self.inspections.currentData())
        )
        self.as_of = QLineEdit()
        self.as_of.setToolTip(tooltip("The day on which the data were taken, such as 2024-12-31."))
        self.as_of.editingFinished.connect(self.commit)
        tip = "Swap failures and suspensions, where the codes mean the opposite."
        self.flip = check_box("&Flip", tip)
        self.flip.clicked.connect(lambda flip: self.choose(flip=flip))
        self.statuses = button(
            "Which &Statuses Failed…", self.ask_statuses, "Say which words or codes are failures"
        )
        tip = "Say which codes mean a failure at some time before the row's age (left-censored)"
        self.earlier = button("Which Failed Ear&lier…", self._ask_earlier, tip)
        self._earlier_row = row(self.earlier, None)
        self._form = form = QFormLayout()
        form.addRow("&Repeats of a unit", self.repeats)
        form.addRow("Failures &happened", self.inspections)
        form.addRow("&As-of date", self.as_of)
        form.addRow(row(self.statuses, self.flip, None))
        form.addRow(self._earlier_row)
        for box in (self.repeats, self.inspections):
            box.setPlaceholderText("Choose")
        return form

    def start_afresh(self) -> None:
        self.choices, self._outcome = Choices(), None
        self.preview.show_rows([], [])
        self.flip.setChecked(False)
        self.as_of.clear()
        self.withdraw()
        self.hide()
        self.preview.hide()

    def withdraw(self) -> None:
        """Take away what was understood, which no longer follows from the choices."""
        self.lives.clear()
        self.notes.clear()
        say(self.counts, "")

    def choose(self, **changes: Any) -> None:
        self.choices = dataclasses.replace(self.choices, **changes)
        self.changed.emit()

    def commit(self) -> None:
        if (typed := self.as_of.text().strip() or None) != self.choices.as_of:
            self.choose(as_of=typed)

    def choose_columns(self, columns: dict[str, str | None], **changes: Any) -> None:
        """Columns by role. Each is taken from any other role that the user gave it."""
        before = self.choices.columns
        taken = set(columns.values()) - {NONE, None}
        rivals = {
            rival for role, to in columns.items() if to in taken for rival in _RIVALS.get(role, ())
        }
        after = {
            key: None if was in taken or key in rivals else was for key, was in before.items()
        } | columns
        if after["status"] != before["status"]:
            changes["failed"] = changes["failed_earlier"] = None
        if after["unit"] != before["unit"] or rivals:
            changes.setdefault("repeats", None)
        if rivals or after["inspected"] != before["inspected"]:
            changes.setdefault("inspections", None)
        if rivals:
            changes.setdefault("time_unit", None)
        changes.setdefault(
            "ignored", frozenset(i for i in self.choices.ignored if str(i + 1) not in taken)
        )
        self.choose(**{f"{key}_column": column for key, column in after.items()}, **changes)

    def _role_chosen(self, index: int, role: str) -> None:
        number = str(index + 1)
        if role:
            self.choose_columns({role: number})
            return
        freed: dict[str, str | None] = {
            k: None for k, was in self.choices.columns.items() if was == number
        }
        self.choose_columns(freed, ignored=self.choices.ignored | {index}, **self._without(index))

    def _without(self, index: int) -> dict[str, None]:
        """The choices that mean nothing once this column is not used."""
        column_roles = self._outcome.column_roles if self._outcome else None
        role = column_roles.role_of(column_roles.columns[index]) if column_roles else ""
        return dict.fromkeys(
            {"status": ("failed", "failed_earlier"), "unit": ("repeats",)}.get(role, ())
        )

    def ask_statuses(self) -> None:
        outcome = self._outcome
        if not (outcome and outcome.column_roles and (status := outcome.column_roles["status"])):
            return
        failed = outcome.understood.failed if outcome.understood else ()
        names = [as_text(cell) for cell in outcome.layout.distinct(status)][:MOST_CODES]
        ask_for_several(
            self,
            "Which Statuses Failed?",
            f"Tick the values of {status.name} that mean a failure. The others are suspensions: "
            "the unit was still working, or came off for another reason.",
            {name: name in failed for name in names},
            self._failed_chosen,
        )

    def _failed_chosen(self, failed: tuple[str, ...]) -> None:
        column_roles = self._outcome.column_roles if self._outcome else None
        if column_roles and (status := column_roles["status"]):
            self.flip.setChecked(False)
            self.choose(failed=failed, failed_earlier=None, status_column=status.number, flip=False)

    def _ask_earlier(self) -> None:
        earlier = self.choices.failed_earlier or ()
        ask_for_several(
            self,
            "Which Failed Earlier?",
            "Tick the statuses of units that were found failed, at some unknown time before the "
            "row's age (left-censored).",
            {name: name in earlier for name in self.choices.failed or ()},
            lambda ticked: self.choose(failed_earlier=ticked),
        )

    def show_outcome(self, outcome: FitAttempt) -> None:
        layout, column_roles, understood = outcome.layout, outcome.column_roles, outcome.understood
        if self._outcome is None or self._outcome.layout is not layout:
            self.preview.show_rows([column.title for column in layout.columns], layout.body)
        self._outcome = outcome
        self.show()
        self.preview.show()
        if column_roles:
            self.preview.show_roles([column_roles.role_of(column) for column in layout.columns])
            self.statuses.setEnabled(column_roles.has("status"))
            time = column_roles["time"]
            logged = column_roles.has("unit") or bool(
                time
                and (time.dated or not column_roles.has("entry", "failures", "lower", "quantity"))
            )
            inspected = bool(time and not time.dated and not column_roles.has("lower", "unit"))
            self._form.setRowVisible(self.repeats, logged)
            self._form.setRowVisible(self.inspections, inspected)
        self._form.setRowVisible(self._earlier_row, len(self.choices.failed or ()) > 1)
        self.tabs.setVisible(understood is not None)
        settled = understood or self.choices
        self.repeats.select(settled.repeats or ("separate" if understood else ""))
        self.inspections.select(settled.inspections or ("exact" if understood else ""))
        as_of = understood.as_of if understood else None
        self._form.setRowVisible(self.as_of, bool(as_of or self.choices.as_of))
        if as_of:
            day = datetime.date.fromordinal(int(as_of))
            self.as_of.setPlaceholderText(f"{day}, the latest date in the table")
        if understood and outcome.data:
            say(self.counts, f"{outcome.data.counts} read")
            self.lives.show_table(
                lives_table(understood.field, outcome.selection, layout.grid.row_word)
            )
            self.notes.setPlainText("\n\n".join([*outcome.data.warnings, *outcome.data.notes]))
