"""The Decide page: the options, their ranking, and the studies."""

from functools import partial

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from ...model.errors import InputError, Path
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ...studies.analysis import Study
from ...studies.catalog import Section
from ...studies.sockets.decision.decide import Decision, decide, decide_until_sure
from ..panel import ResultPanel
from ..pilot_panel import PilotPanel
from ..review import approve_button
from ..sockets.dialogs import SolutionDialog
from ..sockets.one_life import OneLifeTab
from ..sockets.store import OPTIONS, MainStore
from ..store import Document
from ..studies.tabs import add_studies
from ..widgets import button, check_box, lay_down, row, say
from ..workspace import Workspace
from .options.page import OptionsPage
from .subject import LruChoice

_HINT = (
    "Press Decide to rank the courses of action. Running to failure and the best fixed interval "
    "are always among them."
)
_LEFT_OUT = (
    "The options change LRUs that are not being analysed, and those changes are left out. "
    "To include them, press All LRUs."
)


class DecideWorkspace(Workspace):
    """The equipment is entered on other pages, to which a message about it leads."""

    exports_brief = True
    store_class = MainStore
    store: MainStore

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.choice = LruChoice(self.store)
        self.choice.setContentsMargins(8, 8, 8, 0)
        self.options = OptionsPage(self, self.store)
        lay_down(left := QWidget(), self.choice, self.options, tall=self.options).setSpacing(0)
        self.inputs.addTab(left, "Options")
        self.add_action("Decide", self.decide, "Rank the options, and say which to take", "", True)
        self.pilot = PilotPanel(self, self._pilot_study, _besides_the_equipment)
        QShortcut(QKeySequence("F7"), self, self.decide)
        self.live = check_box("Live", "Decide again after each edit")
        self.live.toggled.connect(lambda on: self.set_live(self._repeat if on else None))
        self.bar.add_after_stop(self.live)
        tip = "Samples, seed, discount rate and base year"
        self.bar.add_at_end(button("Run Settings…", self._open_settings, tip))
        self._build_results()
        self.choice.changed.connect(self.inputs_changed)
        self.inputs_changed()

    def _build_results(self) -> None:
        self.decision = ResultPanel(_HINT, None, _besides_the_equipment)
        self._elsewhere = InputError("")
        self.mend = row(button("Go to That Input", self._go_to_input), None)
        self.decision.body.insertWidget(1, self.mend)
        self.mend.hide()
        self.decision.offer_until_sure(self.decide_until_sure)
        self.approve = row(None, approve_button(self, self.decision))
        self.decision.body.addWidget(self.approve)
        self.approve.hide()
        self.runner.finished.connect(self._offer_approval)
        self.runner.running_changed.connect(self._hide_remedies)
        self.one_life = OneLifeTab(self)
        self.results.addTab(self.decision, "Decision")
        self.results.addTab(self.one_life, "One Life")
        add_studies(self)

    def project(self) -> Project:
        return self.store.with_only(self.choice.places())

    def headline(self) -> tuple[ResultPanel, Study]:
        return self.decision, decide

    def decide(self) -> None:
        self.run(self.decision, decide)

    def decide_until_sure(self) -> None:
        self.run(self.decision, decide_until_sure)

    def _pilot_study(self) -> Study:
        self.commit()
        return partial(_pilot, self.project(), self.decision.current)

    def take_up(self, subject: object) -> None:
        """A list of names is the LRUs to decide for, at once."""
        if isinstance(subject, list):
            self.choice.choose(subject)
            self.decide()
        super().take_up(subject)

    def locate(self, error: InputError) -> InputError:
        places = self.choice.places()
        match error.path:
            case ("lrus", int(place), *inside) if place < len(places):
                return InputError(error.message, ("lrus", places[place], *inside))
        return error

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        super().refuse(panel, error, quiet)
        self._elsewhere = error
        is_equipment = error.path[:1] in (("lrus",), ("system",))
        self.mend.setVisible(panel is self.decision and is_equipment)

    def revisit(self, path: Path) -> None:
        if path[:1] != OPTIONS:
            super().revisit(path)

    def inputs_changed(self) -> None:
        self.choice.follow()
        say(self.options.left_out, _LEFT_OUT if self._leaves_changes_out() else "")
        super().inputs_changed()

    def _leaves_changes_out(self) -> bool:
        project: Project = self.store.root
        left_out = set(range(len(project.lrus))) - set(self.choice.places())
        if not left_out:
            return False
        targets = (x for each in self.store.under_options() for x in each.option.by_target)
        return any(not left_out.isdisjoint(project.places_of(x)) for x in targets)

    def _offer_approval(self) -> None:
        self.approve.setVisible(self.decision.result is not None)

    def _hide_remedies(self, running: bool) -> None:
        if running:
            self.mend.hide()

    def _repeat(self) -> None:
        if not self.decision.current:
            self.run(self.decision, decide, quiet=True)

    def _go_to_input(self) -> None:
        self.turned_to.emit("equipment", self._elsewhere)

    def _open_settings(self) -> None:
        self.commit()
        SolutionDialog(self, self.store).open()


def _besides_the_equipment(project: Project) -> object:
    return project.options, project.studies.doubt


def _pilot(decided: Project, shown: Result | None, project: Project, progress: Progress) -> Result:
    """A report may run this again on later inputs, which the decision that was shown is not of."""
    from ...studies.pilot import pilot_of_options

    decision = shown if isinstance(shown, Decision) and project == decided else None
    return pilot_of_options(project, progress, decision=decision)


WORKSPACE = DecideWorkspace
