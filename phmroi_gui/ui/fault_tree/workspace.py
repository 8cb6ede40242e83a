"""The fault-tree workspace: which components deserve a condition monitor?"""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtGui import QKeySequence, QShortcut

from ...engines.fault_tree.warming import warm
from ...files.sheets.columns import columns_of
from ...model.errors import InputError, Path
from ...model.fault_tree import edits
from ...model.fault_tree.inputs import Component, Strategy
from ...model.project import Project
from ...model.results import Result
from ...studies import fault_tree as studies
from ...studies.analysis import Study
from ...studies.catalog import Section
from ..forms.economics import ESCALATION_ROWS, ProjectEconomics, show_own_escalation
from ..forms.form import Form
from ..forms.plain_form import align_forms
from ..forms.table.widget import ItemsTable
from ..library.strip import LibraryStrip
from ..panel import ResultPanel
from ..store import Document
from ..studies.tabs import add_studies
from ..widgets import button, row
from ..workspace import Workspace, reveal
from .diagram import DiagramPage
from .editor import TreeEditor
from .galileo import GalileoBar
from .state import TREE, EditedTree
from .strategies import StrategiesPage

_FORM = {
    "Missions": ("mission_length", "missions", "hours_per_year"),
    "When the System Fails": ("failure_cost", "hourly_value", "restoration_time", "degraded_share"),
    "Monitors": ("detection_basis",),
    "Investment": ("shared_cost", "budget"),
    "Simulation": ("samples", "seed"),
    "Discounting": ("use_project_rate", "discount_rate", *ESCALATION_ROWS),
}
_FIRST_COLUMNS = (
    "name",
    "life",
    "monitor_cost",
    "detection",
    "monitor_yearly_cost",
    "false_alarms",
    "false_alarm_cost",
    "corrective_cost",
    "preventive_cost",
)
_TABLE_SHARE = 0.75  # of the window's width, while the table of components is in view


def _budget(project: Project) -> float | None:
    return project.fault_tree.budget if project.fault_tree else None


def _time(project: Project) -> float | None:
    return project.fault_tree.unreliability_time if project.fault_tree else None


class FaultTreeWorkspace(Workspace):
    """The tree and its strategies on the left, and their analyses on the right."""

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.library = LibraryStrip(self)
        self.state = EditedTree(self.store, self)
        self._usual_sizes: list[int] = []
        self._add_input_tabs()
        self._add_result_tabs()
        self.add_action(
            "Simulate", self.simulate, "Compare the strategies with no monitors", primary=True
        )
        QShortcut(QKeySequence("Shift+F5"), self, self.run_until_sure)
        self.results.setCurrentWidget(self.diagram_page)
        self.inputs.currentChanged.connect(self._input_tab_changed)
        self.editor.outline.clicked.connect(self._show_diagram)
        self.inputs.currentChanged.connect(self._fit_table)
        self.state.reshaped.connect(self._input_tab_changed)
        self.warm_soon(warm)
        self._enable_inputs()

    def _add_input_tabs(self) -> None:
        self.editor = TreeEditor(self.state)
        self.galileo = GalileoBar(self.state)
        every = (each.path[0] for each in columns_of(Component))
        columns = list(dict.fromkeys((*_FIRST_COLUMNS, *every)))
        self.components = ItemsTable(
            self.store,
            (*TREE, "components"),
            edits.new_component,
            columns,
            put=self._put_components,
        )
        self.strategies = StrategiesPage(self.state)
        self.form = Form(self.store, TREE)
        self.form.add_sections(_FORM)
        self.project_rate = ProjectEconomics(self.store)
        align_forms(self.form, self.project_rate)
        self.add_inputs("Tree", self.editor, self.galileo, scroll=False)
        self.add_inputs("Components", self.components, scroll=False)
        self.add_inputs("Missions and Costs", self.form, self.project_rate)
        self.add_inputs("Strategies", self.strategies, scroll=False)

    def _add_result_tabs(self) -> None:
        self.lifetime = self.add_results(
            "Lifetime", "Press Simulate to compare each strategy with having no monitors."
        )
        self.lifetime.depends = _budget
        self.diagram_page = DiagramPage(self.state)
        self.results.addTab(self.diagram_page, "Diagram")
        tip = "Find what each monitor is worth alone"
        self.ranking = ResultPanel(
            "Press Rank Monitors to see what each monitor is worth on its own.",
            row(self.run_button("Rank Monitors", self.rank, tip, "F6"), None),
        )
        self.results.addTab(self.ranking, "Ranking")
        tip = "Search for the best monitors within the budget"
        search = self.run_button("Find Best Set", self.search, tip, "F7")
        tip = "Find the chance that a new system fails in a mission"
        find = self.run_button("Unreliability", self.find_unreliability, tip, "F8")
        self.keep = button("Add as Strategy", self._keep_best, "Save this set among the strategies")
        self.best = ResultPanel(
            "Enter a budget, or leave it blank, and press Find Best Set.",
            row(self._field("budget"), search, None, self.keep),
            _budget,
        )
        self.unreliability = ResultPanel(
            "Press Unreliability for the chance that a new system fails within this time, or "
            "within one mission if it is blank, with its cut sets and each component's importance.",
            row(self._field("unreliability_time"), find, None),
            _time,
        )
        self.results.addTab(self.best, "Best Set")
        self.results.addTab(self.unreliability, "Unreliability")
        for panel in (self.lifetime, self.ranking, self.best):
            panel.offer_until_sure(self.run_until_sure)
        add_studies(self)

    def _field(self, name: str) -> Form:
        form = Form(self.store, TREE)
        form.add(name)
        return form

    def simulate(self) -> None:
        self.run(self.lifetime, studies.lifetime)

    def rank(self) -> None:
        self.run(self.ranking, studies.ranking)

    def search(self) -> None:
        self.run(self.best, studies.best_set, lambda _: self._enable_inputs())

    def find_unreliability(self) -> None:
        self.run(self.unreliability, studies.unreliability, lambda _: self._show_importance())

    def run_until_sure(self) -> None:
        panel: ResultPanel = self.lifetime
        study: Study = studies.lifetime
        if self.results.currentWidget() is self.ranking:
            panel, study = self.ranking, studies.ranking
        elif self.results.currentWidget() is self.best:
            panel, study = self.best, studies.best_set
        self.run(panel, partial(studies.run_until_sure, study), lambda _: self._enable_inputs())

    def run(
        self,
        panel: ResultPanel,
        study: Study,
        then: Callable[[Result], object] | None = None,
        quiet: bool = False,
    ) -> None:
        super().run(panel, study, then, quiet)
        self._give_width_back()

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        super().refuse(panel, error, quiet)
        if error.path[:2] == (*TREE, "gates") and not quiet:
            gates, index = self.state.tree.gates, int(error.path[2])
            if index < len(gates):
                self.state.select(self.state.home[gates[index].name])
            reveal(self.editor)
            reveal(panel)

    def inputs_changed(self) -> None:
        super().inputs_changed()
        self._show_importance()
        self._enable_inputs()

    def ignored_by(self, panel: ResultPanel) -> tuple[str, ...]:
        """Choosing monitors from the ranking or the best set does not make those stale."""
        return ("strategies",) if panel in (self.ranking, self.best, self.unreliability) else ()

    def _enable_inputs(self) -> None:
        tree = self.store.get(TREE)
        self.form.show_row("discount_rate", not tree.use_project_rate or tree.discount_rate > 0)
        show_own_escalation(self.form, tree)
        self.project_rate.follow(tree)
        self.keep.setEnabled(bool(self.best.current and self.best.current.data["monitors"]))

    def _put_components(self, components: tuple[Component, ...], text: str) -> None:
        self.state.edit(edits.with_components(self.state.tree, components), text)

    def _keep_best(self) -> None:
        if best := self.best.current:
            before = self.state.tree.strategies
            name = edits.free_name("Best set", {each.name for each in before})
            new = Strategy(name=name, monitors=best.data["monitors"])
            self.store.edit({(*TREE, "strategies"): (*before, new)}, "Add Strategy")
            self.strategies.table.select_row(len(before))
            reveal(self.strategies)

    def _input_tab_changed(self) -> None:
        if self.editor.isVisible():
            self._show_diagram()

    def _fit_table(self) -> None:
        """The table of components borrows width from the results, for its monitor columns."""
        sizes = self.splitter.sizes()
        wanted = round(_TABLE_SHARE * sum(sizes))
        if not self.components.isVisible():
            self._give_width_back()
        elif sizes[0] < wanted:
            self._usual_sizes = sizes
            self.splitter.setSizes([wanted, sum(sizes) - wanted])

    def _give_width_back(self) -> None:
        if self._usual_sizes:
            self.splitter.setSizes(self._usual_sizes)
            self._usual_sizes = []

    def _show_importance(self) -> None:
        result = self.unreliability.current
        rows = result.data["importance"] if result else ()
        self.diagram_page.diagram.show_importance({each["name"]: each for each in rows})

    def _show_diagram(self) -> None:
        if not self.runner.running:
            self.results.setCurrentWidget(self.diagram_page)


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this workspace with nothing entered."""
    return {TREE: edits.empty()}


WORKSPACE = FaultTreeWorkspace
