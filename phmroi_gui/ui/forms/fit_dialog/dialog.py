"""The fit dialog: getting the data, running the fits, and handing one over."""

import dataclasses
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from ....files.life_data.repeats import DatedLog
from ....files.life_data.statuses import UnknownStatus
from ....files.tables.grid import Ambiguous, Reading, Way
from ....files.tables.reader import Pasted, Source
from ....files.work_orders.choices import ROLES as ORDER_ROLES
from ....files.work_orders.choices import OrderChoices
from ....files.work_orders.recognising import ORDERS
from ....model.errors import InputError
from ....model.results import Result
from ....model.units import OPERATING_HOURS
from ....studies.fit import Fitted, fitted
from ....studies.fit.several import Attempt, fit_each_part
from ....studies.work_orders.use import PartRecord
from ...widgets import ENTER_KEYS, ComboBox, button, column, label, refusal_said, row, say, tooltip
from ..table_dialog import TableDialog
from ..work_orders.dialog import WorkOrdersDialog
from . import job
from .conversion import Conversion
from .data_side import DataSide
from .fit_side import FitSide
from .parts import AddParts, PartsDialog

HINT = (
    "Open a CSV, text or Excel file, or paste cells from a spreadsheet.\n\n"
    "The simplest has one row a unit: its age, and whether it failed (F) or was still working "
    "(S). Dates of installation and removal, meter readings, inspection results, and several "
    "parts or failure modes in one table are read too."
)
_ROLES_HINT = "No fit yet. Answer the question, or choose above each column what it is for."
_MOST_LISTED = 1000


class FitDialog(TableDialog):
    """Calls `chosen` on Use, with the selected life in `unit` and the record of its fit.

    With `add_parts`, a table of several parts can be handed over whole. Either may refuse with
    an InputError.
    """

    def __init__(
        self,
        parent: QWidget,
        chosen: Callable[[Fitted], object],
        unit: str = OPERATING_HOURS,
        add_parts: AddParts | None = None,
    ) -> None:
        super().__init__(parent, "Fit from Field Data", "Field Data")
        self._chosen, self._add_parts = chosen, add_parts
        self._unit = unit
        self._source: Source = ""
        self._reading = Reading()
        self._outcome: job.FitAttempt | None = None
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refuse)
        self.runner.running_changed.connect(self._show_busy)
        self.table = DataSide()
        self.table.changed.connect(self.read_as)
        sides = QHBoxLayout()
        sides.setSpacing(12)
        sides.addWidget(self.table)
        sides.addWidget(self._fit_side(), 1)
        self.table.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 44)
        self.table.preview.setFixedHeight(self.fontMetrics().height() * 12)
        self.add(self.table.preview)
        self.body.addLayout(sides, 1)
        self.conversion = Conversion(unit)
        self.conversion.unit_chosen.connect(lambda name: self.table.choose(time_unit=name))
        self.conversion.factor.textEdited.connect(self.error.hide)
        self.conversion.start_afresh()
        self.add(self.conversion)
        self.ok.setText("Use")
        self.ok.setToolTip(tooltip("Take the selected distribution."))
        self._clear(HINT)
        self.setFocus()  # it has no field yet, and a stray key should press no button

    def _fit_side(self) -> QWidget:
        self.part = ComboBox(name="Part", tip="Each part is fitted by itself.")
        tip = "For one mode, other failures count as suspensions."
        self.mode = ComboBox(name="Failure mode", tip=tip)
        self._subsets = {}
        for box in (self.part, self.mode):
            box.activated.connect(self._subset_chosen)
            self._subsets[box] = row(label(box.accessibleName()), box, wide=box)
        self.add_all = button(
            "Add All Parts to &Library…",
            self._fit_all,
            "Make an LRU of each part, with its fitted life",
        )
        self._subset_row = row(*self._subsets.values(), self.add_all)
        self._subset_row.hide()
        self.fits = FitSide()
        self.fits.selection_changed.connect(self._show_selected)
        self.hint = label(HINT, "muted", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hint.setMargin(40)
        self.hint.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        return column(self._subset_row, self.hint, self.fits)

    # Getting data

    def load(self, source: Source, reading: Reading | None = None) -> None:
        self._source, self.fits.picked = source, ""
        self.table.start_afresh()
        self.conversion.start_afresh()
        self._read(reading or Reading())

    def _read(self, reading: Reading) -> None:
        self._reading, self._outcome = reading, None
        self.source_name.setText(self._source_text)
        self.encoding.select(reading.encoding or "")
        self.encoding.setEnabled(not isinstance(self._source, Pasted))
        self._subset_row.hide()
        self._clear("Reading…")
        self.runner.start(partial(job.open_and_fit, self._source, reading, self.table.choices))

    @property
    def _source_text(self) -> str:
        name = "Pasted cells" if isinstance(self._source, Pasted) else Path(self._source).name
        sheet = self._outcome.layout.grid.sheet if self._outcome else ""
        return f"{name}, sheet {sheet}" if sheet else name

    def read_in(self, encoding: str | None) -> None:
        # The statuses that were ticked may be spelt otherwise now.
        self.table.choices = dataclasses.replace(self.table.choices, failed=None)
        self._read(dataclasses.replace(self._reading, encoding=encoding))

    def read_as(self, reading: Reading | None = None) -> None:
        self._reading = reading or self._reading
        if not (outcome := self._outcome):
            self._read(self._reading)
            return
        self._clear("Fitting…")
        self._subset_row.setEnabled(False)
        self.runner.start(
            partial(job.refit, outcome.layout, self._reading, self.table.choices, outcome.selection)
        )

    def _subset_chosen(self) -> None:
        if self._outcome and self._outcome.understood:
            wanted = job.LivesToFit(self.part.currentData(), self.mode.currentData() or None)
            self._clear("Fitting…")
            self.runner.start(partial(job.fit_selected, self._outcome, wanted))

    def answered(self, way: Way) -> None:
        if way.settings.get("repeats") == ORDERS:
            self._read_as_orders(way)
            return
        columns: dict[str, str | None] = {
            name.removesuffix("_column"): value
            for name, value in way.settings.items()
            if name.endswith("_column")
        }
        others = {
            name: value for name, value in way.settings.items() if not name.endswith("_column")
        }
        self.table.choose_columns(columns, **others)

    def _read_as_orders(self, way: Way) -> None:
        def take(parts: Mapping[str, PartRecord], hours_a_year: float) -> None:
            if len(parts) == 1:
                self._chosen(next(iter(parts.values())).fitted)
            elif self._add_parts:
                self._add_parts({name: record.fitted for name, record in parts.items()})
            else:
                raise InputError("One life is wanted here. Keep the rows of only one part.")

        chosen = self.table.choices.columns | {"time": way.settings.get("time_column")}
        columns = {role.key: name for role in ORDER_ROLES if (name := chosen.get(role.key))}
        orders = WorkOrdersDialog(self, take, None, self._unit)
        orders.accepted.connect(self.reject)  # the life has been handed over
        orders.open()
        orders.load(self._source, self._reading, OrderChoices(columns))

    # Showing

    def _clear(self, hint: str) -> None:
        """Nothing of the last fit may stay on offer once the data have changed."""
        self.ok.setEnabled(False)
        self.add_all.setEnabled(False)
        self.fits.clear()
        self.table.withdraw()
        self.answers.offer()
        self.hint.setText(hint)
        self.hint.show()
        say(self.error, "")

    def _show_busy(self, running: bool) -> None:
        self.setCursor(Qt.CursorShape.BusyCursor if running else Qt.CursorShape.ArrowCursor)

    def _refuse(self, error: InputError) -> None:
        if not self.fits.selected():
            understood = self._outcome and self._outcome.understood
            self.hint.setText("No fit." if understood else _ROLES_HINT if self._outcome else HINT)
        say(self.error, error.message)
        if isinstance(error, DatedLog):
            self.answers.offer([Way("Read as Work Orders…", {"repeats": ORDERS})])
        elif isinstance(error, UnknownStatus):
            self.table.ask_statuses()
        elif isinstance(error, Ambiguous):
            self.ask(error, self._reading)

    def _finished(self, outcome: job.FitAttempt | Mapping[str, Attempt]) -> None:
        if not isinstance(outcome, job.FitAttempt):
            self._offer_parts(outcome)
            return
        self._outcome = outcome
        self.source_name.setText(self._source_text)
        self.encoding.setEnabled(self.encoding.isEnabled() and not outcome.layout.grid.sheet)
        self.table.show_outcome(outcome)
        self._show_subsets(outcome)
        if outcome.data:
            self.conversion.show_unit(outcome.data.unit)
        if outcome.problem:
            self._refuse(outcome.problem)
        if outcome.ranking:
            self.hint.hide()
            self.fits.show_ranking(outcome.ranking, outcome.results)

    def _show_subsets(self, outcome: job.FitAttempt) -> None:
        parts = outcome.understood.field.parts if outcome.understood else []
        modes = {"": "All together"} | {mode: mode for mode in outcome.modes[:_MOST_LISTED]}
        self.part.offer({part: part for part in parts[:_MOST_LISTED]}, outcome.selection.part)
        self.mode.offer(modes, outcome.selection.mode)
        several_parts, several_modes = len(parts) > 1, len(outcome.modes) > 1
        self._subsets[self.part].setVisible(several_parts)
        self._subsets[self.mode].setVisible(several_modes)
        self.add_all.setVisible(several_parts and self._add_parts is not None)
        self.add_all.setEnabled(True)
        self._subset_row.setVisible(several_parts or several_modes)
        self._subset_row.setEnabled(True)

    def selected(self) -> Result | None:
        return selected[1] if (selected := self.fits.selected()) else None

    def _show_selected(self) -> None:
        if result := self.selected():
            self.ok.setEnabled(result.detail is not None)
            self.table.notes.setPlainText(
                "\n\n".join([result.verdict, *result.warnings, *result.notes])
            )

    # Handing over

    @property
    def part_name(self) -> str:
        """The selected part, or else what the data are called."""
        if self._outcome and self._outcome.selection.part:
            return self._outcome.selection.part
        return "Fitted LRU" if isinstance(self._source, Pasted) else Path(self._source).stem

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field that changes the data refits, and does not also press Use."""
        editing = self.table.as_of.hasFocus() or self.conversion.unit.hasFocus()
        if not (editing and event.key() in ENTER_KEYS):
            super().keyPressEvent(event)

    def accept(self) -> None:
        self.table.commit()
        self.conversion.commit()
        outcome, selected = self._outcome, self.fits.selected()
        if not (self.ok.isEnabled() and selected and outcome and outcome.data):
            return
        source = ", ".join(
            filter(None, (self._source_text, outcome.selection.part, outcome.selection.mode))
        )
        with refusal_said(self.error):
            self._chosen(fitted(selected[0], outcome.data, self.conversion.value(), source))
            super().accept()

    def _fit_all(self) -> None:
        with refusal_said(self.error):
            self.conversion.value()
            if self._outcome and self._outcome.understood:
                say(self.error, "")
                lives = self._outcome.understood.field
                self.runner.start(partial(fit_each_part, lives, None, None))

    def _offer_parts(self, attempts: Mapping[str, Attempt]) -> None:
        assert self._add_parts is not None
        with refusal_said(self.error):
            factor = self.conversion.value()
            parts = PartsDialog(self, attempts, factor, self._source_text, self._add_parts)
            parts.accepted.connect(self.reject)  # there is no one life left to use
            parts.open()
