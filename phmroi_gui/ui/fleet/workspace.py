"""What does monitoring do to a fleet's availability, spares and cost?"""

import dataclasses
from functools import partial
from typing import Any

from ...engines.fleet.run import warm
from ...model.errors import Path
from ...model.fields import BLANK
from ...model.fleet import Fleet, FleetCosts, Naming, Sortie
from ...model.project import Project
from ...studies.catalog import Section
from ...studies.fleet import compare, compare_until_sure
from ...studies.fleet.presets import DEGRADATION_SWEEP, uncertainty_sweep
from ...studies.fleet.runs import fleet_so_far, unused_inputs
from ..library.strip import LibraryStrip
from ..store import Document
from ..studies.tabs import add_studies, run_sweep
from ..widgets import button, label
from ..workspace import Workspace
from .forms import FleetForms
from .pages import StockPage, TimelinePage
from .parts import PartsTabs, new_part

_ABOUT_SUPPLY = "A part may have its own delivery time and stock: see Parts, under Spares."
_ABOUT_FORECASTS = (
    "These apply to monitored parts that have no Warning Time. To describe a monitor as a vendor "
    "does, see Parts, under Monitor."
)
_ABOUT_COSTS = "Each part's price and failure cost are in the Parts tab."


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this workspace with neutral values, and its required numbers blank."""
    blank: Any = BLANK
    fleet = Fleet(
        aircraft=blank,
        years=BLANK,
        sortie=Sortie(flight=BLANK),
        parts=(new_part("Part 1"),),
        costs=FleetCosts(use_project_escalation=True),
        naming=Naming(trip="" if project.noun else "shift"),
    )
    return {("fleet",): fleet}


def _marked_doubts(project: Project) -> object:
    """The verdict draws from them, though they are part of a study's set-up."""
    assert project.fleet is not None
    doubt = project.fleet.studies.doubt
    return doubt.ranges, doubt.draws


class FleetWorkspace(Workspace):
    """The fleet's inputs on the left, and its simulation and studies on the right."""

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        self.library = LibraryStrip(self)
        self.forms, self.parts = FleetForms(self.store), PartsTabs(self.store)
        about = partial(label, role="muted", wrap=True)
        self.add_inputs("Fleet", self.forms.fleet)
        self.add_inputs("Parts", self.parts, scroll=False)
        self.add_inputs("Maintenance", self.forms.maintenance)
        self.add_inputs("Supply", self.forms.supply, about(_ABOUT_SUPPLY))
        self.add_inputs("Forecasts", about(_ABOUT_FORECASTS), self.forms.monitoring)
        self.add_inputs("Costs", self.forms.costs, self.forms.project_rate, about(_ABOUT_COSTS))
        self.comparison = self.add_results(
            "Results", "Press Simulate to compare time-based maintenance with monitoring."
        )
        self.comparison.depends = _marked_doubts
        self.comparison.view.show_page("Side by side")
        self.timeline, self.stock = TimelinePage(self), StockPage(self)
        self.results.addTab(self.timeline, "Timeline")
        self.results.addTab(self.stock, "Cheapest Stock")
        add_studies(self)
        self.add_action("Simulate", self.simulate, "Run the fleet's replications", primary=True)
        self.comparison.offer_until_sure(partial(self.run, self.comparison, compare_until_sure))
        self._presets = (
            button(
                "Sweep Uncertainty",
                self._sweep_uncertainty,
                "Forecast errors from 0 to at least twice yours, servicing a sensor after every "
                "false alarm or never. This takes about 30 runs.",
            ),
            button(
                "Sweep Alarm Limit",
                partial(run_sweep, self, DEGRADATION_SWEEP),
                "From 0 to 100 false alarms before a sensor is serviced, with sensors that drift "
                "fast and slowly. The best limit is marked. This takes 18 runs.",
            ),
        )
        for each in self._presets:
            self.bar.add_at_end(each)
        self._follow()
        self.store.changed.connect(self._follow)
        self.warm_soon(warm)

    def project(self) -> Project:
        """With the project's economics written into the fleet, where it has none of its own.

        The studies can then vary it like any other input.
        """
        project = super().project()
        return dataclasses.replace(project, fleet=fleet_so_far(project))

    def simulate(self) -> None:
        self.run(self.comparison, compare)

    def _sweep_uncertainty(self) -> None:
        self.commit()
        run_sweep(self, uncertainty_sweep(fleet_so_far(self.project())))

    def _follow(self) -> None:
        fleet = fleet_so_far(self.project())
        self.forms.follow(fleet)
        for each in self._presets:
            each.setVisible("monitoring" not in unused_inputs(fleet))


WORKSPACE = FleetWorkspace
