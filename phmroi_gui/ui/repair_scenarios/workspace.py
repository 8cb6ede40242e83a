"""Which monitoring option and repair route cost least, in money and in downtime?"""

from functools import partial
from typing import Any

from ...model.errors import Path
from ...model.project import Project
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ...studies.analysis import Study
from ...studies.catalog import Section
from ...studies.repair_scenarios import breakdown, comparison
from ..event_trees.forms import DOWNTIME_COSTS, ComponentForm, MonitorForm, monitor_list
from ..event_trees.lists import ListWithForm
from ..event_trees.workspace import LiveWorkspace
from ..forms.form import Form
from ..forms.name_chooser import NameChooser
from ..store import Document, Store

BASE = ("repair_scenarios",)
MONITORING, ROUTES = (*BASE, "monitoring"), (*BASE, "routes")
_EFFECTS = {
    "Share of Repairs and Checks That Cause Downtime": (
        "repair_grounding_probability",
        "search_grounding_probability",
        "check_grounding_probability",
    ),
    "What an Event Does to the System": (
        "vehicle_loss_probability",
        "mission_loss_probability",
        "mission_abort_probability",
        "reduced_capability_probability",
    ),
    "Costs on Every Route": (
        "secondary_damage",
        "long_term_life_lost",
        "short_term_life_lost",
        "flight_test",
        "compensation",
        "lost_income",
        "vehicle_loss_cost",
    ),
}
_GLOSSES = {
    "repair_grounding_probability": "After a late warning or diagnosis; the rest use idle time.",
    "search_grounding_probability": "Failures that first have to be traced, as without monitoring.",
    "short_term_life_lost": "The value of the life that is left in a part when it is changed.",
}
_ROUTE_HEADINGS = {
    "name": "Selected Route",
    "scheduled_part": "Costs on the System",
    "repair_time": "Times on the System",
    "no_stock_probability": "Stock",
    "workshop_shipping": "Workshop, Where an LRU Is Swapped",
}
_ROUTE_COLUMNS = ("name", "repair_time", "unscheduled_labour", "no_stock_probability")


def _route_form(store: Store, path: Path) -> Form:
    return Form(store, path).add_all(_ROUTE_HEADINGS)


def _component_form(store: Store) -> Form:
    form = ComponentForm(store, BASE)
    form.add_sections({"Downtime and Costs": (*DOWNTIME_COSTS, "cost_doubt", "view", "costing")})
    form.set_placeholder("cost_doubt", "exact")
    form.show_hints()
    return form


def _effects_form(store: Store) -> Form:
    form = Form(store, BASE)
    form.add_sections(_EFFECTS, _GLOSSES)
    return form


class RepairScenariosWorkspace(LiveWorkspace):
    """The options and routes on the left, and their ranking, kept up to date, on the right."""

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section, comparison)
        store = self.store
        self.option = NameChooser(store, MONITORING, "Monitoring option", "The best")
        self.route = NameChooser(store, ROUTES, "Repair route", "The best")
        self.options = monitor_list(store, MONITORING, Monitoring, MonitorForm)
        self.routes = ListWithForm(
            store, ROUTES, Route, _ROUTE_COLUMNS, partial(_route_form, store), heights=(190, 380)
        )
        self.add_inputs("Component", _component_form(store))
        self.add_inputs("Effects", _effects_form(store))
        self.add_inputs("Monitoring Options", self.options, scroll=False)
        self.add_inputs("Repair Routes", self.routes, scroll=False)
        self.start("All Pairs", "One Pair", {"Monitoring": self.option, "Repair": self.route})
        self.overview.view.show_page("All pairs")

    def detail_study(self) -> Study:
        return partial(breakdown, monitoring=self.option.name, repair=self.route.name)


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this workspace with nothing entered.

    Every failure ends the job, and every repair stops the system, so that times count as typed.
    """
    inputs = RepairScenarios(
        use_project_escalation=True,
        view="both",
        costing="corrected",
        mission_loss_probability=1.0,
        repair_grounding_probability=1.0,
        search_grounding_probability=1.0,
        monitoring=(Monitoring(name="No monitoring"),),
        routes=(Route(name="Replace"),),
    )
    return {BASE: inputs}


WORKSPACE = RepairScenariosWorkspace
