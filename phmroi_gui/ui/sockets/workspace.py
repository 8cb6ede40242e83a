"""The LRU ROI page, which is the CALCE tool's."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame

from ...engines.sockets.grouped import warm as warm_grouped
from ...model.errors import InputError, Path
from ...model.fields import BLANK
from ...model.project import MAIN, Project
from ...model.results import Result
from ...studies import sockets
from ...studies.analysis import Study
from ...studies.catalog import Section
from ...studies.sockets.charts import life_spread
from ...studies.sockets.results import RunResult
from ..defaults import default_project, example_values
from ..forms.plain_form import align_forms
from ..panel import STALE
from ..store import Document
from ..studies.tabs import add_studies
from ..widgets import ComboBox, ask, button, check_box, column, delayed, label, row, scrolled
from ..workspace import Workspace
from .calculators import LruCalculator, SystemCalculator, UnitsDialog
from .details import FleetLine, LruDetails, MoneyDetails, SystemDetails
from .dialogs import ProfileDialog, SolutionDialog
from .histograms import Histograms
from .histories import HistoriesTab
from .library import LruList
from .library_actions import LibraryButtons
from .one_life import OneLifeTab
from .relevance import analysed_lrus
from .runs import RunLog, RunsTab
from .store import MainStore

_HINT = "Press ROI to see whether PHM pays, or Compute for the life-cycle cost alone."
_EMPTY_HINT = (
    'Fill in the fields marked "required", and press ROI. Or let the guided start ask '
    "for your case in plain words."
)
_AS_ENTERED = "Compute and ROI take the inputs as entered. The options are on the Decide page."
_MOST_LIFE_HISTOGRAMS = 20
_RIVALS_DELAY_MS = 600
_ABOVE_THE_BUTTON = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom


class SocketWorkspace(Workspace):
    """The LRUs and their system on the left, and the runs and studies on the right."""

    store_class = MainStore
    store: MainStore

    def __init__(self, document: Document, section: Section) -> None:
        self._ready = False
        super().__init__(document, section)
        self._last_study: Study = sockets.roi
        self._rivals_timer = delayed(self, _RIVALS_DELAY_MS, self._add_rivals)
        self._live_run = False
        self._build_inputs()
        self._build_bar()
        self._build_results()
        self._ready = True
        system = self.store.root.system
        if len(self.library.lrus) > 1 and system.coincident_time > 0:
            self.mode.select("multi")
        self.inputs_changed()

    def _build_inputs(self) -> None:
        self.library = LruList(self.store)
        self.library_buttons = LibraryButtons(self, self.library)
        library = row(self.library, self.library_buttons, wide=self.library)
        library.setFixedHeight(self.library_buttons.sizeHint().height() + 4)
        self.library.about_to_switch.connect(self.commit)
        self.library.choice_changed.connect(self.inputs_changed)
        self.fleet_line = FleetLine(self.store)
        self.lru_form, self.system_form = LruDetails(self.store), SystemDetails(self.store)
        money_form = MoneyDetails(self.store)
        widest = self.fontMetrics().horizontalAdvance("Sustainment Distribution") + 12
        align_forms(self.lru_form, self.system_form, money_form, widest=widest)
        lru_costs = button(
            "LRU Implementation Costs…",
            lambda: self._open(LruCalculator, self.library.index),
            "Work out the PHM cost and the non-recurring cost from their parts",
        )
        system_costs = button(
            "System Implementation Costs…",
            lambda: self._open(SystemCalculator, sum(x.quantity for x in self.project().lrus)),
            "Work out the socket and infrastructure costs from their parts",
        )
        profile = button(
            "Operational Profile…",
            lambda: self._open(ProfileDialog),
            "Mission phases: when failures fall, and what an hour out of service costs in each",
        )
        units = button("Unit Choices…", lambda: self._open(UnitsDialog), "Other fleet counts")
        details = scrolled(
            column(
                row(label("LRU Details", "heading"), None, lru_costs),
                self.lru_form,
                QFrame(frameShape=QFrame.Shape.HLine, frameShadow=QFrame.Shadow.Sunken),
                row(label("System Details", "heading"), None, system_costs),
                self.system_form,
                money_form,
                row(None, profile, units),
                None,
                margin=2,
            )
        )
        details.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        heading = label("Available LRUs", "heading")
        self.add_inputs("Inputs", self.fleet_line, heading, library, details, scroll=False)

    def _build_bar(self) -> None:
        tip = "Life-cycle cost, availability and failures avoided"
        self.add_action("Compute", lambda: self.analyse(sockets.compute), tip, "F6")
        tip = "Return on investment against the baseline"
        self.add_action("ROI", lambda: self.analyse(sockets.roi), tip, primary=True)
        tip = "The LRU on screen, or the ticked LRUs as one system"
        self.mode = ComboBox(
            {"single": "Single LRU", "multi": "Multi LRUs"}, "LRUs to analyse", tip
        )
        self.mode.currentIndexChanged.connect(self._mode_changed)
        self.live = check_box("Live", "Repeat the last Compute or ROI after each edit")
        self.live.toggled.connect(self._live_toggled)
        self.bar.add_after_stop(self.mode)
        self.bar.add_after_stop(self.live)
        tip = "Monte Carlo, samples, seed, discount rate, base year and ROI baseline"
        self.bar.add_at_end(button("Solution Control…", lambda: self._open(SolutionDialog), tip))
        tip = "Put the avionics example's values everywhere"
        self.bar.add_at_end(button("Default", self._confirm_default, tip))

    def _build_results(self) -> None:
        self.panel = self.add_results("Results", _HINT)
        self.panel.offer_until_sure(self._run_until_sure)
        self.guide = row(None, button("Guided Start…", lambda: self.file_action.emit("new")), None)
        self.panel.body.addWidget(self.guide, 1, Qt.AlignmentFlag.AlignTop)
        self._as_entered = label(_AS_ENTERED, "muted", wrap=True)
        self.panel.body.insertWidget(0, self._as_entered)
        self.one_life = OneLifeTab(self)
        self.results.addTab(self.one_life, "One Life")
        self.log = RunLog(self)
        self.histories = HistoriesTab(self.log)
        self.histograms = Histograms("Run Compute or ROI with Monte Carlo on to see histograms.")
        self.runs = RunsTab(self.log)
        self.results.addTab(self.histories, "Cost Histories")
        self.results.addTab(self.histograms, "Histograms")
        self.results.addTab(self.runs, "Runs")
        add_studies(self)
        self._histograms_of: object = None
        self.runner.previewed.connect(self._record_preview)
        self.runner.finished.connect(self._record_result)
        self.results.currentChanged.connect(self._show_histograms)

    def project(self) -> Project:
        return self.store.with_only(self.library.chosen())

    def locate(self, error: InputError) -> InputError:
        chosen = self.library.chosen()
        if not chosen:
            return InputError("No LRU is ticked. Tick one or more under Available LRUs.")
        if error.path[:1] == ("lrus",) and len(error.path) > 1 and int(error.path[1]) < len(chosen):
            index = chosen[int(error.path[1])]
            if not self._live_run:
                self.library.setCurrentRow(index)
            return InputError(error.message, ("lrus", index, *error.path[2:]))
        return error

    def revisit(self, path: Path) -> None:
        if path[:1] == ("lrus",) and len(path) > 1:
            self.library.setCurrentRow(int(path[1]))
        super().revisit(path)

    def inputs_changed(self) -> None:
        if not self._ready:
            return
        self.library.follow()
        several = len(self.library.lrus) > 1
        self.mode.setEnabled(several)
        self.library_buttons.delete.setEnabled(several)
        if not several:
            self.mode.select("single")
        self.lru_form.set_base(("lrus", self.library.index))
        if self.isVisible():  # otherwise it would slow typing on other pages
            self._fit_forms()
        self._rivals_timer.stop()
        super().inputs_changed()
        self._show_hint()
        self._show_histograms()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_forms()

    def _fit_forms(self) -> None:
        """Show the selected LRU, and grey what has no effect under any option."""
        project = self.project()
        units = sum(lru.quantity for lru in project.lrus)
        grouped = project.main_system.coincident_time > 0 and units > 1
        if grouped:
            self.warm_soon(warm_grouped)
        under = self.store.under_options()
        cases = analysed_lrus(self.store.root, self.library.chosen(), under)
        self.fleet_line.show_for(project.main_system, cases)
        self.lru_form.show_lru(self.library.index, under, grouped)
        self.system_form.show_for(under, cases)

    def shutdown(self) -> None:
        self._rivals_timer.stop()
        super().shutdown()

    def analyse(self, study: Study, live: bool = False) -> None:
        """Compute or ROI. Whoever is watching the plots or the runs is left there."""
        self._last_study, self._live_run = study, live
        self._rivals_timer.stop()
        watched, panel = self.results.currentWidget(), self.panel
        if live and study is sockets.roi:  # its rivals are searched for once the typing pauses
            self.run(panel, sockets.roi_alone, lambda _: self._rivals_timer.start(), quiet=True)
            return
        self.run(panel, study, quiet=live)
        plots = self.histories, self.histograms, self.runs
        if self.runner.running and watched in plots:
            self.results.setCurrentWidget(watched)

    def _add_rivals(self) -> None:
        if self.runner.running:
            self._rivals_timer.start()
        elif not self.panel.stale:
            self._live_run = True
            self.run(self.panel, sockets.roi, quiet=True)

    def _run_until_sure(self) -> None:
        self._last_study, self._live_run = sockets.roi, False
        self.run(self.panel, sockets.roi_until_sure)

    def _show_hint(self) -> None:
        """An empty project's Results tab points to the guided start."""
        project: Project = self.store.root
        empty = project.main_system.support_life_years is BLANK and self.panel.result is None
        self.panel.view.hint.setAlignment(
            _ABOVE_THE_BUTTON if empty else Qt.AlignmentFlag.AlignCenter
        )
        self.panel.view.hint.setText(_EMPTY_HINT if empty else _HINT)
        self.guide.setVisible(empty)
        self._as_entered.setVisible(bool(project.options))

    def _mode_changed(self) -> None:
        self.library.set_multi(self.mode.currentData() == "multi")

    def _live_toggled(self, on: bool) -> None:
        self.set_live(self._repeat if on else None)

    def _repeat(self) -> None:
        if not self.panel.current:
            self.analyse(self._last_study, live=True)

    def _open(self, dialog: type, *more: object) -> None:
        self.commit()
        dialog(self, self.store, *more).open()

    def _confirm_default(self) -> None:
        text = (
            "Replace the LRUs, options, System Details and Solution Control with the values of "
            "the avionics example? Undo brings them back."
        )
        ask(self, "Default", text, {"Replace": self._default, "Cancel": None})

    def _default(self) -> None:
        self.commit()
        default = example_values()
        self.store.edit({(x,): getattr(default, x) for x in (*MAIN, "options")}, "Default")
        self.discard_bad_input()

    def _record_preview(self, result: Result) -> None:
        if isinstance(result, RunResult):
            self.log.record(result, provisional=True)

    def _record_result(self, result: Result) -> None:
        if isinstance(result, RunResult):
            self.log.record(result, provisional=self._live_run)
            self._live_run = False
            self._show_histograms()

    def _show_histograms(self) -> None:
        result = self.panel.result
        if not isinstance(result, RunResult) or self.results.currentWidget() is not self.histograms:
            return
        if self._histograms_of != (state := (result, self.panel.stale)):
            self._histograms_of = state
            indices = range(min(len(result.case.lrus), _MOST_LIFE_HISTOGRAMS))
            lives = filter(None, (life_spread(result.case, index) for index in indices))
            self.histograms.show_spreads([*result.spreads, *lives], STALE * self.panel.stale)


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this workspace with nothing entered."""
    new = default_project()
    return {(name,): getattr(new, name) for name in MAIN if not getattr(project, name)}


WORKSPACE = SocketWorkspace
