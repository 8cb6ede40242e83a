"""The fleet's input forms."""

import math

from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet
from ..forms.form import Form
from ..store import Store

BASE = ("fleet",)
_STOCK = ("stock_level", "reorder_point")


def fleet_form(store: Store) -> Form:
    form = Form(store, BASE)
    form.add_heading("Fleet")
    for name in ("aircraft", "years", "compare", "samples", "seed"):
        form.add(name)
    form.add_heading("Sortie Cycle")
    return form.add_all("sortie")


def maintenance_form(store: Store) -> Form:
    form = Form(store, BASE)
    form.add_heading("Maintenance")
    form.add_all("maintenance")
    form.add_heading("Time-Based Baseline")
    return form.add_all("baseline")


def supply_form(store: Store) -> Form:
    form = Form(store, (*BASE, "supply"), columns=2)
    form.add_heading("Supply")
    for name in ("delivery", "receipt", "one_by_one"):
        form.add(name)
    form.add_heading("Stock", *CASE_LABELS.values())
    for name in _STOCK:
        title = name.replace("_", " ").title()
        form.add(f"baseline_{name}", name, title=title)
    return form


def monitoring_form(store: Store) -> Form:
    form = Form(store, (*BASE, "monitoring"))
    for heading, names in {
        "Forecasts": ("uncertainty_factor", "sharpening_life", "growth_factor"),
        "Acting on Them": ("safety_factor", "maintenance_window", "lead_time_window"),
        "False Alarms": ("false_alarm_limit", "sensor_service"),
    }.items():
        form.add_heading(heading)
        for name in names:
            form.add(name)
    return form


def costs_form(store: Store) -> Form:
    form = Form(store, (*BASE, "costs"))
    for heading, names in {
        "Running Costs": ("labour_rate", "downtime_rate", "aborted_sortie", "holding_rate"),
        "PHM Investment": ("phm_development", "phm_installation", "phm_support"),
        "Cost of Money": ("discount_rate",),
    }.items():
        form.add_heading(heading)
        for name in names:
            form.add(name)
    return form


class FleetForms:
    """The forms, which grey out the inputs of a case that is not run."""

    def __init__(self, store: Store) -> None:
        self.fleet, self.maintenance = fleet_form(store), maintenance_form(store)
        self.supply, self.monitoring = supply_form(store), monitoring_form(store)
        self.costs = costs_form(store)

    def enable_for(self, fleet: Fleet) -> None:
        timed, watched = BASELINE in fleet.cases, MONITORED in fleet.cases
        cycles = timed and math.isfinite(fleet.baseline.preventive_cycle)
        for name in vars(fleet.baseline):
            in_use = cycles if name == "cycle_inspection" else timed
            self.maintenance.enable(("baseline", name), in_use)
        for name in vars(fleet.monitoring):
            self.monitoring.enable(name, watched)
        for name in _STOCK:
            self.supply.enable(f"baseline_{name}", timed)
            self.supply.enable(name, watched)
        for name in ("phm_development", "phm_installation", "phm_support"):
            self.costs.enable(name, watched)
