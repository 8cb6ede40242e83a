"""The Plan page: the budget, and the buying list that makes the most of it."""

from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ...model.sockets import Lru
from ...model.wording import counted, in_round_numbers
from ...studies.analysis import Study
from ...studies.catalog import Section
from ...studies.dossier import Dossier
from ...studies.pilot import pilot_of_plan
from ...studies.plan import CostedChoices, Plan, dossier_of, plan, with_plan_as_option
from ..charts.view import ChartView
from ..defaults import default_project
from ..forms.form import Form
from ..forms.plain_form import align_forms
from ..jobs import Job
from ..panel import ResultPanel
from ..pilot_panel import PilotPanel
from ..project_page import A_REGISTER
from ..review import approve_button
from ..sockets.dialogs import SolutionDialog
from ..sockets.store import OPTIONS, MainStore
from ..store import Document
from ..widgets import button, delayed, label, lay_down, refusal_told, row, say, scrolled
from ..workspace import Workspace
from .budgets import BudgetForm
from .row_actions import RowActions
from .rules import RuleList

_HINT = (
    "Enter this year's budget, or none for no limit, and press Plan. It finds what to fit, where, "
    "and in what order."
)
_NO_EQUIPMENT = "There is no equipment yet. Import your asset register, as CSV or Excel."
_NO_TECHNIQUES = (
    "There is nothing to buy yet. Start from a few common techniques, or enter your own on the "
    "Techniques page."
)
_HOURS = "system.operational_hours_per_year"
_REQUIRED = {
    "support_life_years": "the years to look ahead, such as 10",
    "notice": "the notice that a planned job needs, such as 1 week",
    "operational_hours_per_year": "the usual running hours a year",
}
_KEPT_AS = "The plan"
_AT_ONCE_MS = 1000  # a plan that takes longer to follow an edit is marked as out of date
_ALONE = "Here it bears each whole set-up cost, which the plan shares"


class PlanWorkspace(Workspace):
    """Once there is a plan, a new budget or rule is answered at once, from the same costing."""

    store_class = MainStore
    store: MainStore
    inputs_width = 390
    exports_brief = True

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self._costed: CostedChoices | None = None
        self._elsewhere = InputError("")
        tip = "Choose what to fit to each asset, for the greatest saving within the budget"
        self.add_action("Plan", self.plan, tip, primary=True)
        self.pilot = PilotPanel(self, self._pilot_study, lambda project: project.plan)
        self._overdue = delayed(self, _AT_ONCE_MS, self._mark_stale)
        self._late_starters = button("Add Starter Techniques…", self._offer_starters)
        self.bar.add_at_end(self._late_starters)
        self.stock = label(role="muted")
        self.bar.add_at_end(self.stock)
        tip = "Add or update equipment from an asset register, alone or with its work orders"
        self.bar.add_at_end(button("Import Register…", self.import_register, tip))
        tip = "Samples, seed, discount rate and base year"
        self.bar.add_at_end(button("Run Settings…", self._open_settings, tip))
        self._build_inputs()
        self._build_results()
        self.runner.running_changed.connect(self.mend.hide)
        self.set_live(self._solve_again)
        self.inputs_changed()

    def _build_inputs(self) -> None:
        self.budgets, self.terms_form = BudgetForm(self.store), Form(self.store)
        form = self.terms_form
        form.add("system.support_life_years", title="Years to Look Ahead")
        form.add("solution.discount_rate", unit="a year")
        form.add("system.notice", title="Notice for a Job")
        form.set_placeholder("system.notice", "such as 1 week")
        form.add(_HOURS, title="Running Hours", unit="a year")
        form.show_row(_HOURS, False)
        align_forms(self.budgets, form)
        self.rules, self.frontier = RuleList(self.store), ChartView(header=False)
        self.frontier.tools.setParent(self.frontier)
        self.frontier.tools.hide()  # its menu opens on a right click
        self.frontier.setMinimumHeight(200)
        self._frontier_title = label(role="heading")
        parts = label("Budget", "heading"), self.budgets, label("Over what time", "heading"), form
        left = QWidget()
        layout = lay_down(left, *parts, self.rules, self._frontier_title, margin=8)
        layout.addWidget(self.frontier, 1)
        layout.addStretch(0)
        self.inputs.addTab(scrolled(left), "Budget")
        self.setFocusProxy(self.budgets.editor("first"))

    def _build_results(self) -> None:
        self.outcome = ResultPanel(_HINT, None, lambda project: project.plan)
        self.mend = row(button("Go to That Input", self._go_to_input), None)
        self.outcome.body.insertWidget(1, self.mend)
        self.mend.hide()
        self._import = button("Import a Register…", self.import_register, role="primary")
        self._starters = button("Add Starter Techniques…", self._offer_starters, role="primary")
        view = self.outcome.view
        view.add_under_hint(row(None, self._import, self._starters, None))
        view.table.setSelectionBehavior(view.table.SelectionBehavior.SelectRows)
        self.actions_row = RowActions(self.store, view, approve_button(self, self.outcome))
        self.actions_row.opened.connect(self._open_in_decide)
        self.actions_row.kept.connect(self._keep)
        self.outcome.body.addWidget(self.actions_row)
        self.results.addTab(self.outcome, "Plan")
        self.results.setTabBarAutoHide(True)

    # Planning

    def plan(self, quiet: bool = False) -> None:
        if not quiet and (problem := self.commit() or _still_to_enter(self.project())):
            self.refuse(self.outcome, problem)
            return
        self.run(self.outcome, partial(plan, costed=self._costed), self._planned, quiet)

    def _pilot_study(self) -> Study:
        if problem := self.commit() or self.problem_elsewhere() or _still_to_enter(self.project()):
            return partial(_refusal, problem)
        return partial(pilot_of_plan, costed=self._costed)

    def _solve_again(self) -> None:
        if not self._has_same_equipment():  # costing it again is for the user to ask
            return
        if self.outcome.stale:
            self.plan(quiet=True)
        else:  # back at the plan that is shown
            self.outcome.show_error("")
            self.runner.stop()

    def _has_same_equipment(self) -> bool:
        """Whether there is a plan, and at most its budgets and rules have changed since."""
        panel = self.outcome
        return panel.result is not None and panel.inputs[:-1] == self._fingerprint(panel)[:-1]

    def brief_job(self, project: Project) -> Job:
        if result := self._current():
            return partial(_brief_of, project, result)
        return super().brief_job(project)

    def _planned(self, result: Result) -> None:
        assert isinstance(result, Plan)
        is_first, self._costed = self._costed is None, result.costed
        if is_first and result.tables:
            self.outcome.view.show_page(result.tables[0].title)
        self._show_state()

    def inputs_changed(self) -> None:
        super().inputs_changed()
        if self.outcome.result is None:  # what was asked for may have been entered
            self.outcome.show_error("")
            self.mend.hide()
        if self.outcome.stale and self._has_same_equipment():
            self.outcome.notice.hide()  # it would only flicker
            self._overdue.start()
        self._show_state()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_state()

    def _show_state(self) -> None:
        project: Project = self.store.root
        has_equipment = project.lrus != default_project().lrus
        lacks_techniques = has_equipment and not project.techniques
        self._import.setVisible(not has_equipment)
        self._starters.setVisible(lacks_techniques)
        self._late_starters.setVisible(lacks_techniques and self.outcome.result is not None)
        hint = _NO_TECHNIQUES if lacks_techniques else _HINT
        self.outcome.view.hint.setText(hint if has_equipment else _NO_EQUIPMENT)
        stock = counted(len(project.lrus), "asset"), counted(len(project.techniques), "technique")
        say(self.stock, ", ".join(stock) if has_equipment else "")
        if project.main_system.operational_hours_per_year is BLANK:
            self.terms_form.show_row(_HOURS, has_equipment)
        self.rules.follow()
        self._show_plan()

    def _show_plan(self) -> None:
        result, current = self.outcome.result, self._current()
        chart = result.charts[0] if result and result.charts else None
        if chart is not self.frontier.chart:
            self.frontier.show_chart(chart)
        self.frontier.setVisible(chart is not None)
        say(self._frontier_title, chart.title if chart else "")
        say(self.rules.cost, _cost_of_rules(current))
        self.actions_row.setVisible(result is not None)
        self.actions_row.keep.setEnabled(bool(current and current.bought))
        self.actions_row.follow()

    def _current(self) -> Plan | None:
        result = self.outcome.current
        return result if isinstance(result, Plan) else None

    # Other pages and dialogs

    def take_up(self, subject: object) -> None:
        if subject == A_REGISTER:
            self.import_register()
        super().take_up(subject)

    def import_register(self) -> None:
        from ..register.dialog import open_register

        self.commit()
        open_register(self, self.store, self.said.emit)

    def _open_settings(self) -> None:
        self.commit()
        SolutionDialog(self, self.store).open()

    def _offer_starters(self) -> None:
        from ..techniques.starters import StartersDialog

        self.commit()
        StartersDialog(self, self.store).open()

    def _keep(self) -> None:
        if result := self._current():
            with refusal_told(self, "Keep as an Option"):
                options = with_plan_as_option(self.project(), result, _KEPT_AS).options
                self.store.edit({OPTIONS: options}, "Keep the Plan as an Option")
                is_staged = any(each.start_year != 1 for each in result.bought)
                at_once = ", where all of it starts at once" if is_staged else ""
                self.said.emit(f'Kept as "{_KEPT_AS}" on the Decide page{at_once}')

    def _open_in_decide(self, lrus: list[Lru]) -> None:
        result, project = self._current(), self.project()
        wanted = {lru.identity for lru in lrus}
        if result and (only := [x.identity for x in result.bought if x.identity in wanted]):
            with refusal_told(self, "Open in Decide"):
                options = with_plan_as_option(project, result, "As planned", only=only).options
                self.store.edit({OPTIONS: options}, "Open in Decide")
            if any(x.setup_cost or x.setup_yearly_cost for x in project.techniques):
                self.said.emit(_ALONE)
        self.turned_to.emit("decide", [lru.name for lru in lrus])

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        panel.show_error(error.message)
        self._mark_stale()
        self._elsewhere = error
        is_here = self.mark(error, quiet)
        self.mend.setVisible(panel is self.outcome and not is_here and bool(_page_of(error)))

    def _go_to_input(self) -> None:
        self.turned_to.emit(_page_of(self._elsewhere), self._elsewhere)


def _still_to_enter(project: Project) -> InputError | None:
    """In this page's words, which are not those of the CALCE form."""
    if project.lrus == default_project().lrus:
        return InputError(_NO_EQUIPMENT)
    for name, words in _REQUIRED.items():
        if getattr(project.main_system, name) is BLANK:
            return InputError(f"Enter {words}.", ("system", name))
    return None


def _refusal(problem: InputError, project: Project, progress: Progress) -> Result:
    raise problem


def _brief_of(project: Project, result: Plan, progress: Progress) -> Dossier:
    return dossier_of(project, result)


def _cost_of_rules(result: Plan | None) -> str:
    cost = result.data["rules_cost"] if result else None
    if cost is None:
        return ""
    return f"They give up {in_round_numbers(cost)} of NPV." if cost >= 1 else "They cost nothing."


def _page_of(error: InputError) -> str:
    """The page on which the input that it is about is entered, if that is another."""
    if error.path[:1] == ("techniques",):
        return "techniques"
    return "equipment" if error.path[:1] in (("lrus",), ("system",), ("classes",)) else ""


WORKSPACE = PlanWorkspace
