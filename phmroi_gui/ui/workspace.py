"""What the pages that run analyses share: inputs on the left, results on the right, and jobs."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QByteArray, QObject, Qt, QTimer
from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QPushButton, QSplitter, QTabWidget, QWidget

from ..model.currency import in_currency, run_study
from ..model.errors import InputError
from ..model.fields import specs
from ..model.project import MAIN, Project
from ..model.results import Result
from ..model.vocabulary import IS_PLAIN, vocabulary
from ..studies.analysis import Study
from ..studies.catalog import Section
from ..studies.dossier import gather
from .jobs import Job, JobRunner
from .panel import ResultPanel
from .project_page import ProjectPage
from .project_page import reveal as reveal
from .run_bar import RunBar
from .settings import remembered, settings
from .store import Document
from .widgets import ask, button, column, delayed, lay_down, scrolled

LIVE_DELAY_MS = 60
_WARMING_DELAY_MS = 300  # the workspace is drawn first, and the application's own warm-up is done


class Workspace(ProjectPage):
    """A subclass adds input tabs, result tabs and run buttons in its constructor.

    Its first result tab shows the section's headline analysis.
    """

    inputs_width = 560
    exports_brief = False  # whether the brief's workbook has all the results

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.runner = JobRunner(self)
        self.bar = RunBar(self.runner)
        self.inputs = QTabWidget()
        self.results = QTabWidget()
        self.inputs.setTabBarAutoHide(True)
        self.results.setMinimumWidth(300)  # less than it would ask for, to fit a small screen
        self.splitter = QSplitter(childrenCollapsible=False)
        self.splitter.addWidget(self.inputs)
        self.splitter.addWidget(self.results)
        self.splitter.setStretchFactor(1, 1)
        self.splitter.setSizes([self.inputs_width, 790])
        self.splitter.splitterMoved.connect(self._remember_layout)
        if sizes := remembered(f"splitter/{section.key}", QByteArray()):
            self.splitter.restoreState(sizes)
        lay_down(self, self.bar, self.splitter, tall=self.splitter).setContentsMargins(6, 4, 6, 4)
        self._target: tuple[ResultPanel, Any, Callable[[Result], object] | None] | None = None
        self._quiet = False
        self._is_plain = IS_PLAIN.get()
        self._slips_meant = {""}
        self._live: Callable[[], object] | None = None
        self._live_timer = delayed(self, LIVE_DELAY_MS, self._run_live)
        self.store.changed.connect(self.inputs_changed)
        self.runner.finished.connect(self._finished)
        self.runner.previewed.connect(self._previewed)
        self.runner.refused.connect(self._refused)
        self.runner.stopped.connect(self._stopped)
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self, self.runner.stop)

    # Building

    def add_inputs(self, title: str, *parts: QWidget, scroll: bool = True) -> QWidget:
        """A tab on the left. Without `scroll`, its parts share the height (a table, an editor)."""
        page = scrolled(column(*parts, None, margin=8)) if scroll else column(*parts, margin=8)
        self.inputs.addTab(page, title)
        return page

    def add_results(self, title: str, hint: str) -> ResultPanel:
        """A tab on the right. `hint` says what to press while it is empty."""
        panel = ResultPanel(hint)
        self.results.addTab(panel, title)
        return panel

    def add_action(
        self, text: str, slot: Callable[[], object], tip: str, key: str = "", primary: bool = False
    ) -> QPushButton:
        """A button before Stop. The primary one has the key F5."""
        made = self.run_button(text, slot, tip, key or ("F5" if primary else ""))
        made.setProperty("role", "primary" if primary else "")
        self.bar.add_before_stop(made)
        return made

    def run_button(
        self, text: str, slot: Callable[[], object], tip: str, key: str = ""
    ) -> QPushButton:
        """For the tab whose result it gives. Its key works anywhere on the page."""
        made = button(text, slot, f"{tip} ({key})" if key else tip)
        if key:
            QShortcut(QKeySequence(key), self, made.click)
        return made

    def set_live(self, refresh: Callable[[], object] | None) -> None:
        """Call `refresh` now, and a moment after each edit. It should `run` with `quiet`."""
        self._live = refresh
        if refresh:
            self._live_timer.start()

    def warm_soon(self, warm: Callable[[], None]) -> None:
        """Have an engine compiled while the inputs are being read and typed."""
        start_timer = partial(QTimer.singleShot, _WARMING_DELAY_MS, self, warm)
        QTimer.singleShot(0, self, start_timer)  # at start-up, count from when events flow

    # Running

    def run(
        self,
        panel: ResultPanel,
        study: Study,
        then: Callable[[Result], object] | None = None,
        quiet: bool = False,
    ) -> None:
        """Run `study` on what is on screen, and show its result in `panel`.

        A quiet run leaves the focus, the tabs and the typing alone.
        """
        if not quiet:
            reveal(panel)
            if problem := self.commit() or self.problem_elsewhere():
                self.refuse(panel, problem)
                return
            self._live_timer.stop()
            if self._asks_first(partial(self.run, panel, study, then)):
                return
        if self.runner.running:
            self._stopped()
        self._target, self._quiet = (panel, self._fingerprint(panel), then), quiet
        panel.study = study
        panel.show_error("")
        panel.show_running(True)
        project = self.project()
        with vocabulary(self._is_plain):  # a live run may start while another page is in view
            job = partial(run_study, study, project)
            self.runner.start(job, partial(in_currency, project=project))

    def _asks_first(self, run: Callable[[], None]) -> bool:
        """About a likely slip that would make the run long. Each is asked about once."""
        from ..studies.checks.sockets import slip_before_a_long_run

        slip = slip_before_a_long_run(self.project()) if self.section.scope == MAIN else ""
        if slip in self._slips_meant:
            return False

        def run_anyway() -> None:
            self._slips_meant.add(slip)
            run()

        answers = {"Run Anyway": run_anyway, "Go Back": None}
        ask(self, "Is the life in hours?", f"{slip} As it stands, the run will be long.", answers)
        return True

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        """Show a message in the panel, and mark the field that it is about."""
        panel.show_error(error.message)
        if not quiet:
            reveal(panel)
        self.mark(error, quiet)

    def locate(self, error: InputError) -> InputError:
        """An analysis's error with its path in the store, if `project` differs from that."""
        return error

    def ignored_by(self, panel: ResultPanel) -> tuple[str, ...]:
        """The section's fields that a panel's result does not follow from."""
        return ()

    def panels(self) -> list[ResultPanel]:
        return list(_panels_in(self.results))

    def headline(self) -> tuple[ResultPanel, Study]:
        """The analysis that a report cannot do without, and where it is shown."""
        panel = self.results.widget(0)
        assert isinstance(panel, ResultPanel)
        return panel, self.section.analysis.headline

    def brief_job(self, project: Project) -> Job:
        """What gives the Dossier of a brief alone."""
        return partial(gather, project, self.section, parts=None)

    def inputs_changed(self) -> None:
        self._mark_stale()
        if self._live:
            self._live_timer.start()

    def shutdown(self) -> None:
        self._live_timer.stop()
        self._live = None
        super().shutdown()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Until the user moves the divider, the results get at least half of the width."""
        super().resizeEvent(event)
        narrow = min(self.width(), event.oldSize().width()) < 2 * self.inputs_width
        if narrow and not settings().contains(f"splitter/{self.section.key}"):
            inputs = min(self.inputs_width, self.splitter.width() // 2)
            self.splitter.setSizes([inputs, self.splitter.width() - inputs])

    def _remember_layout(self) -> None:
        settings().setValue(f"splitter/{self.section.key}", self.splitter.saveState())

    def _fingerprint(self, panel: ResultPanel) -> Any:
        project = self.project()
        parts = [getattr(project, name) for name in self.section.scope]
        if self.section.scope != MAIN:  # a section also holds the set-ups of its studies
            aside = {x.name for x in specs(type(parts[0])).values() if x.aside}
            aside.update(self.ignored_by(panel))
            parts = [value for name, value in vars(parts[0]).items() if name not in aside]
        shared = project.economics, project.noun
        return parts, shared, panel.depends(project)

    def _mark_stale(self) -> None:
        for panel in self.panels():
            panel.set_stale(panel.result is not None and panel.inputs != self._fingerprint(panel))

    def _run_live(self) -> None:
        if self.runner.running and not self._quiet:  # never cancel what the user asked for
            self._live_timer.start()
        elif self._live:
            self._live()

    def _previewed(self, result: Result) -> None:
        if self._target:
            panel = self._target[0]
            if not (self._quiet and panel.current):  # it would only flicker
                panel.show_preview(result)

    def _finished(self, result: Result) -> None:
        if self._target:
            panel, inputs, then = self._target
            self._target = None
            panel.show_result(result, inputs)
            self._mark_stale()
            if then:
                then(result)

    def _refused(self, error: InputError) -> None:
        if self._target:
            panel = self._target[0]
            self._stopped()
            self.refuse(panel, self.locate(error), self._quiet)

    def _stopped(self) -> None:
        if self._target:
            panel = self._target[0]
            panel.show_running(False)
            if panel.result is None:
                panel.clear()  # of any preview
        self._target = None


def _panels_in(widget: QObject | None) -> Iterator[ResultPanel]:
    """In the order of the tabs, which Qt's order of children does not keep."""
    if isinstance(widget, ResultPanel):
        yield widget
    elif isinstance(widget, QTabWidget):
        for index in range(widget.count()):
            yield from _panels_in(widget.widget(index))
    elif widget is not None:
        for child in widget.children():
            yield from _panels_in(child)
