"""A pump that is none of the examples, and the four workspaces started from it."""

import dataclasses

from phmroi_gui.model import paths
from phmroi_gui.model.calculators import FleetUnits
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.sources import Source
from phmroi_gui.model.system import OperationalProfile, Phase, System
from phmroi_gui.studies.library.deriving import HOSTS, derived, edited
from phmroi_gui.studies.library.linking import linked
from phmroi_gui.ui.fault_tree import workspace as fault_tree
from phmroi_gui.ui.fleet import workspace as fleet
from phmroi_gui.ui.repair_scenarios import workspace as repair_scenarios
from phmroi_gui.ui.requirements import workspace as requirements

EMPTY = dict(zip(HOSTS, (fault_tree, fleet, requirements, repair_scenarios), strict=True))
PUMP = Lru(
    name="Pump",
    approach="condition",
    quantity=2,
    base_cost=8000,
    phm_cost=300,
    non_recurring_cost=500,
    time_to_failure=Exponential(9000),
    warning_time=120,
    detection_probability=0.75,
    false_alarms_per_year=0.5,
    false_alarm_cost=200,
    false_alarm_time=1,
    lead_time=24,
    unscheduled=Action(time_to_replace=12, visit_cost=1000, extra_cost=15000),
    scheduled=Action(time_to_replace=4, visit_cost=400),
)
SYSTEM = System(
    operational_hours_per_year=4380,
    support_life_years=20,
    socket_cost=2500,
    annual_infrastructure_cost=350,
    operational_profile=OperationalProfile(
        scheduled_value_per_hour=100, during_mission=Phase(percent=100, value_per_hour=250)
    ),
    fleet_units=FleetUnits(systems=10),
)
SOURCE = Source(lru="Pump")


def library(**changes):
    lru = dataclasses.replace(PUMP, **changes)
    return Project(solution=Solution(discount_rate=0.05), system=SYSTEM, lrus=(lru,))


def start(project, key, *sources):
    project = paths.replace(project, EMPTY[key].empty(project))
    return linked(project, key, sources or [SOURCE])


def changed(project, changes):
    """After an edit in the window, with every workspace brought into view."""
    return derived(edited(project, changes))


def with_all(project, *sources):
    for key in HOSTS:
        project = start(project, key, *sources)
    return project
