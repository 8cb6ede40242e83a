"""The dialog of work orders: reading them, and handing their parts over."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from ....files.tables.grid import Ambiguous, Reading, Way
from ....files.tables.reader import Pasted, Source
from ....files.work_orders.choices import OrderChoices
from ....files.work_orders.kinds import UnknownWork
from ....model.errors import InputError
from ....model.numbers import parse_typed
from ....model.units import OPERATING_HOURS
from ....studies.fit import MODELS
from ....studies.work_orders.use import PartRecord
from ...notation import decimal_mark
from ...results.view import ResultView
from ...run_bar import RunBar
from ...widgets import ENTER_KEYS, ComboBox, label, lay_down, refusal_said, row, say, tooltip
from ..table_dialog import TableDialog
from . import job
from .choices_side import ChoicesSide

HINT = (
    "Open your maintenance system's export, as CSV or Excel, or paste its cells.\n\n"
    "It has one row a job, with the asset and a date. The kind of work, a description, the cost "
    "and the downtime are used too."
)
_ASKED = "Answer the question above, or choose over each column what it is for."
_HOURS_A_YEAR = 8784
TakeParts = Callable[[Mapping[str, PartRecord], float], object]


class WorkOrdersDialog(TableDialog):
    """Calls `take` with each part that has a life, in `unit`, and how many of those a year has.

    That may refuse with an InputError.
    """

    asks_at_the_top = False  # or the ticks would move under the pointer with each question

    def __init__(
        self, parent: QWidget, take: TakeParts, a_year: float | None, unit: str = OPERATING_HOURS
    ) -> None:
        super().__init__(parent, "From Work Orders", "Work Orders")
        self._take, self._unit = take, unit
        self._source: Source = ""
        self._reading = Reading()
        self._attempt: job.OrdersAttempt | None = None
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refuse)
        self.runner.stopped.connect(lambda: self._clear("Stopped."))
        self.side = ChoicesSide()
        self.side.changed.connect(self.read_as)
        self.side.refused.connect(lambda error: say(self.error, error.message))
        self.side.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 56)
        self.side.preview.setFixedHeight(self.fontMetrics().height() * 10)
        self.results = ResultView(HINT)
        lay_down(right := QWidget(), self.error, self.answers, self.results, tall=self.results)
        sides = row(self.side, right, wide=right)
        self.add(self.side.preview, sides, self._last_row(a_year), tall=sides)
        self.ok.setText("Use")
        self.resize(1320, 820)
        self._show_table(False)
        self._clear(HINT)
        self.setFocus()  # it has no field yet, and a stray key should press no button

    def _last_row(self, a_year: float | None) -> QWidget:
        self.run_bar = RunBar(self.runner)
        self.run_bar.stop.setToolTip(tooltip("Stop reading."))
        self.model = ComboBox({"": "The best fit", **MODELS}, letters=18)
        self.model.activated.connect(lambda: self.read_as())
        self.a_year = QLineEdit(
            "" if a_year is None else f"{a_year:g}".replace(".", decimal_mark())
        )
        self.a_year.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 10)
        self.a_year.setToolTip(tooltip("The orders give lives in days. This converts them."))
        unit = "Running hours" if self._unit == OPERATING_HOURS else self._unit.capitalize()
        captions = label("&Life"), label(f"{unit} a &year")
        captions[0].setBuddy(self.model)
        captions[1].setBuddy(self.a_year)
        self._conversion = row(captions[0], self.model, captions[1], self.a_year)
        return row(self.run_bar, self._conversion, wide=self.run_bar)

    # Reading

    def load(
        self, source: Source, reading: Reading | None = None, choices: OrderChoices | None = None
    ) -> None:
        self._source, self._attempt = source, None
        self.side.start_afresh(choices or OrderChoices())
        self.source_name.setText(self._source_text)
        self.encoding.setEnabled(not isinstance(source, Pasted))
        self._show_table(False)
        self.read_as(reading or Reading())

    @property
    def _source_text(self) -> str:
        return "Pasted cells" if isinstance(self._source, Pasted) else Path(self._source).name

    def read_in(self, encoding: str | None) -> None:
        # What was ticked may be spelt otherwise now.
        columns = OrderChoices(self.side.choices.columns)
        self.load(self._source, replace(self._reading, encoding=encoding), columns)

    def read_as(self, reading: Reading | None = None) -> None:
        self._reading = reading or self._reading
        self.encoding.select(self._reading.encoding or "")
        self._clear("Reading…")
        rest = self._reading, self.side.choices, self.model.currentData() or None
        if self._attempt:
            self.runner.start(partial(job.read_again, self._attempt, *rest))
        else:
            self.runner.start(partial(job.open_and_read, self._source, *rest))

    def answered(self, way: Way) -> None:
        settings = dict(way.settings)
        columns = {
            name.removesuffix("_column"): settings.pop(name)
            for name in way.settings
            if name.endswith("_column")
        }
        self.side.choose(columns={**self.side.choices.columns, **columns}, **settings)

    # Showing

    def _show_table(self, shown: bool) -> None:
        for part in (self.side, self.side.preview, self._conversion):
            part.setVisible(shown)

    def _clear(self, hint: str) -> None:
        """Nothing of the last reading may stay on offer once a choice has changed."""
        if self.answers.isAncestorOf(self.focusWidget() or self):
            self.side.tabs.setFocus()  # or it would pass to Cancel, and Enter would close this
        self.ok.setEnabled(False)
        self.results.clear()
        self.results.hint.setText(hint)
        self.answers.offer()
        say(self.error, "")

    def _refuse(self, error: InputError) -> None:
        self.results.hint.setText(_ASKED if self._attempt else HINT)
        say(self.error, error.message)
        if isinstance(error, UnknownWork):
            say(self.error, f"{error.message} Tick them under Kinds of Work.")
            self.side.tabs.setCurrentIndex(0)
        elif isinstance(error, Ambiguous):
            self.ask(error, self._reading)

    def _finished(self, attempt: job.OrdersAttempt) -> None:
        self._attempt = attempt
        self._show_table(True)
        self.side.show_attempt(attempt)
        if attempt.result:
            self.results.show_result(attempt.result)
        if attempt.problem:
            self._refuse(attempt.problem)
        self.ok.setEnabled(bool(attempt.fits))

    # Handing over

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field that changes the reading reads again, and Escape stops a reading."""
        if event.key() == Qt.Key.Key_Escape and self.runner.running:
            self.runner.stop()
        elif not (event.key() in ENTER_KEYS and any(x.hasFocus() for x in self.side.lines)):
            super().keyPressEvent(event)

    def _units_a_year(self) -> float:
        self.a_year.setFocus()
        if not (typed := self.a_year.text().strip()):
            raise InputError(f"The orders give days. Enter below the {self._unit} in a year.")
        units = parse_typed(typed, decimal_mark())
        if self._unit == OPERATING_HOURS and not 0 < units <= _HOURS_A_YEAR:
            raise InputError(f"The running hours a year must be above 0, up to {_HOURS_A_YEAR:,}.")
        return units

    def accept(self) -> None:
        if not (self.side.commit() and self.ok.isEnabled() and self._attempt):
            return
        unnamed = "Equipment" if isinstance(self._source, Pasted) else Path(self._source).stem
        with refusal_said(self.error):
            a_year = self._units_a_year()
            records = {
                part or unnamed: fit.record(a_year, self._source_text)
                for part, fit in self._attempt.fits.items()
            }
            self._take(records, a_year)
            super().accept()
