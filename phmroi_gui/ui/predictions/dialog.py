"""The dialog: a table of predictions and the costs on the left, their worth on the right."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QSplitter, QWidget

from ...files.atomic import is_same_file
from ...files.predictions.columns import ROLES
from ...files.predictions.reader import EXAMPLE, source_name
from ...files.tables.grid import Ambiguous, Reading, Way
from ...files.tables.reader import Pasted, Source
from ...model.currency import currency_of, in_currency
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.predictions import Pricing
from ...model.project import Project
from ...studies.predictions import PricedPredictions
from ...studies.predictions.adoption import as_today, lead_time_advice
from ...studies.predictions.result import dossier_of
from ...studies.predictions.use import event_costs
from ..file_dialog import choose_file
from ..forms.plain_form import PlainForm
from ..forms.role_preview import RolePreview
from ..forms.table_dialog import TableDialog
from ..report import write_dossier
from ..results.view import ResultView
from ..run_bar import RunBar
from ..store import Store
from ..widgets import ENTER_KEYS, button, column, delayed, refusal_said, row, say, tooltip
from . import job
from .use_dialog import UseDialog

HINT = (
    "Open a CSV or Excel file of a model's predictions on units that ran to failure, or paste "
    "its cells.\n\nIt has one row for each unit and moment: the unit, its age, its true remaining "
    "life (RUL) or its age at failure, and one column for each model's prediction."
)
COSTS_HINT = "Enter the Planned Cost and the Failure Cost."
_REPORTS = "PDF (*.pdf);;Web page (*.html);;Excel (*.xlsx)"
_PAUSE_MS = 350


class PredictionsDialog(TableDialog):
    """A table of predictions, its columns' roles and costs, and what the predictions are worth."""

    used = Signal(str)  # what Use did, and what is left to do

    def __init__(self, parent: QWidget, store: Store, index: int) -> None:
        example = button("E&xample", lambda: self.load(EXAMPLE), "Two made-up models of 40 pumps")
        super().__init__(parent, "Measure from Predictions", "Predictions", example)
        self._store, self._index = store, index
        self._table: job.ChosenTable | None = None
        self._outcome: job.MeasuredTable | None = None
        self._priced: PricedPredictions | None = None
        self.runner.finished.connect(self._finished)
        self.runner.refused.connect(self._refuse)
        self.runner.stopped.connect(self._stopped)
        self._pause = delayed(self, _PAUSE_MS, self._measure)
        self.view = ResultView(HINT)
        sides = QSplitter(childrenCollapsible=False)
        sides.addWidget(self._inputs())
        sides.addWidget(self.view)
        sides.setStretchFactor(1, 1)
        sides.setSizes([520, 800])
        self.report = button("Save &Report…", self._choose_report, "As PDF, web page or workbook")
        self.bar = RunBar(self.runner)
        self.bar.stop.setToolTip(tooltip("Stop reading or measuring"))
        self.bar.add_before_stop(self.report)
        self.add(sides, row(self.bar, self.buttons, wide=self.bar), tall=sides)
        self.ok.setText("Use…")
        self.ok.setToolTip(tooltip("Make the model an option of the business case."))
        self._clear(HINT)
        self.setFocus()  # it has no data yet, and a stray key should press no button

    @property
    def _project(self) -> Project:
        project: Project = self._store.root
        return project

    def _inputs(self) -> QWidget:
        self.preview = RolePreview(ROLES)
        self.preview.role_chosen.connect(self._role_chosen)
        self.preview.hide()
        self._spacer = QWidget()
        self._spacer.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        today = as_today(self._project)
        lru, system = today.lrus[self._index], today.system
        known = system and event_costs(lru, system)
        costs: tuple[Any, Any] = known or (BLANK, BLANK)
        self.draft = Store(Pricing(planned_cost=costs[0], failure_cost=costs[1]), self)
        self.form = PlainForm(self.draft)
        self.form.add("planned_cost")
        origin = f"Both start as the mean costs of LRU {quoted(lru.name)}." if known else ""
        self.form.add("failure_cost", gloss=origin)
        lead = "From alarm to replacement, in the file's unit of time."
        self.form.add("lead_time", gloss=f"{lead} {lead_time_advice(today, self._index)}".strip())
        self.form.add("in_a_row")
        self.form.add("threshold", gloss="Leave it empty to have it chosen.")
        self.form.add("score", gloss="The predictions rise towards failure.")
        self.draft.changed.connect(self._terms_changed)
        self.form.validity_changed.connect(self._validity_changed)
        return column(self.preview, self.form, self._spacer)

    # Getting data

    def load(self, source: Source) -> None:
        self._table, self._outcome = job.ChosenTable(source), None
        self.source_name.setText(source_name(source))
        self.encoding.select("")
        self.encoding.setEnabled(not isinstance(source, Pasted))
        self.preview.hide()
        self._spacer.show()
        self._measure()

    def _change_table(self, **changes: Any) -> None:
        assert self._table is not None
        self._table = replace(self._table, **changes)
        self._measure()

    def _role_chosen(self, index: int, key: str) -> None:
        if self._outcome:
            self._change_table(choices=job.with_role(self._outcome, index, key))

    def answered(self, way: Way) -> None:
        assert self._table is not None
        settings: dict[str, Any] = dict(way.settings)
        if chosen := settings.pop("prediction_column", None):
            settings["prediction_columns"] = (chosen,)
        self._change_table(choices=replace(self._table.choices, **settings))

    def read_as(self, reading: Reading) -> None:
        self._change_table(reading=reading)

    def read_in(self, encoding: str | None) -> None:
        assert self._table is not None
        self.read_as(replace(self._table.reading, encoding=encoding))

    # Measuring

    def _terms_changed(self) -> None:
        if self._table:
            self._withdraw()
            self._pause.start()

    def _validity_changed(self) -> None:
        """A bad entry leaves the draft as it was, and so does mending it."""
        if self.form.problem or not (self._priced or self.runner.running):
            self._terms_changed()

    def _measure(self) -> None:
        self._pause.stop()
        if not self._table:
            return
        pricing: Pricing = self.draft.root
        table = self._table = replace(self._table, score=pricing.score)
        self._clear("Measuring…")
        with currency_of(self._project):
            self.runner.start(partial(job.measure, table, pricing, self._outcome))

    def _withdraw(self) -> None:
        """Nothing stays on offer once the table or the terms have changed."""
        self._priced = None
        self.ok.setEnabled(False)
        self.report.setEnabled(False)
        self.view.setEnabled(False)

    def _clear(self, hint: str) -> None:
        self._withdraw()
        self.view.clear()
        self.view.setEnabled(True)
        self.view.hint.setText(hint)
        self.answers.offer()
        say(self.error, "")

    def _stopped(self) -> None:
        self._clear("Stopped. Open a file, or change an entry, to measure again.")

    def _refuse(self, error: InputError) -> None:
        roles = "Nothing is measured yet. Above each column, choose what it is for."
        self._clear(roles if self._outcome and not self._outcome.records else HINT)
        say(self.error, error.message)
        if isinstance(error, Ambiguous) and self._table:
            self.ask(error, self._table.reading)

    def _finished(self, outcome: job.MeasuredTable) -> None:
        layout, columns = outcome.layout, outcome.columns
        if not (self._outcome and self._outcome.layout is layout):
            self.preview.show_rows([each.title for each in layout.columns], layout.body)
        self._outcome = outcome
        self.preview.show_roles([columns.role_of(x) if columns else "" for x in layout.columns])
        self.preview.show()
        self._spacer.hide()
        self.form.reword("lead_time", unit=outcome.records.time_unit if outcome.records else "")
        if outcome.problem:
            self._refuse(outcome.problem)
        elif self.form.problem:
            self._clear("Correct the entry that is marked.")
        elif not outcome.priced:
            self._clear(COSTS_HINT)
        elif not self._pause.isActive():  # or else the terms have changed meanwhile
            self._priced = in_currency(outcome.priced, self._project)
            self.view.setEnabled(True)
            self.view.show_result(self._priced)
            self.ok.setEnabled(True)
            self.report.setEnabled(True)

    # Handing over

    def _choose_report(self) -> None:
        name = f"{Path(self.source_name.text()).stem} report"
        choose_file(self, "Save Report", _REPORTS, self._write_report, name)

    def _write_report(self, path: str) -> None:
        assert self._priced is not None and self._table is not None
        source = self._table.source
        with refusal_said(self.error):
            if not isinstance(source, Pasted) and is_same_file(source, path):
                raise InputError(f"{path} holds the predictions. Give the report another name.")
            write_dossier(path, dossier_of(self._priced, self._project))
            say(self.error, "")
            self.bar.status.setText(f"Wrote {path}.")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field measures, and Escape stops a run before it closes the dialog."""
        entering = event.key() in ENTER_KEYS
        if entering and self.form.isAncestorOf(self.focusWidget()):
            self.form.commit()
            if not self._priced:
                self._measure()
        elif event.key() == Qt.Key.Key_Escape and self.runner.running:
            self.runner.stop()
        else:
            super().keyPressEvent(event)

    def accept(self) -> None:
        if self.form.commit() is None and self._priced:
            use = UseDialog(self, self._store, self._index, self._priced.measurement)
            use.used.connect(self._used)
            use.open()

    def _used(self, sentence: str) -> None:
        self.used.emit(sentence)
        super().accept()

    def done(self, code: int) -> None:
        self._table = None  # a field that loses the focus now must start nothing
        self._pause.stop()
        super().done(code)
