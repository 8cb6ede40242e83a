"""The selected LRU in plain words, and what holds for all the equipment."""

import math
from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from ...model.fields import BLANK
from ...model.option_edits import UnderOption
from ...model.project import Project
from ...model.sockets import Lru
from ..forms.form import Form
from ..forms.plain_form import align_forms
from ..forms.ticks import NameTicks
from ..sockets import relevance
from ..sockets.details import FleetLine, MoneyDetails, SystemDetails
from ..sockets.store import MainStore
from ..store import Store
from ..widgets import banner, label, lay_down, say

_OF_AN_APPROACH = (
    "maintenance_interval",
    "inspection_interval",
    "inspection_cost",
    "inspection_time",
    "warning_time",
    "prognostic_distance",
    "safety_margin",
    "sustainment_distribution",
    "detection_probability",
    "false_alarms_per_year",
    "false_alarm_fraction",
    "false_alarm_cost",
    "false_alarm_time",
    "phm_cost",
    "non_recurring_cost",
)
_JOB = ("time_to_replace", "visit_cost", "extra_cost")
_REPAIR = ("replacement_fraction", "time_to_repair", "repair_materials_cost")
_USUAL = "as under All Equipment"
NOTICE_WANTED = (
    "How much notice does a planned job need? Enter it below, such as 2 weeks. At 0, a warning "
    "of one hour is as good as a month's."
)


class PlainDetails(Form):
    """A row that cannot affect the result is left out, and keeps its value."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ("lrus", 0), columns=2)
        self._ask("lru_class", "such as Pump")
        self._ask("base_cost")
        self._ask("time_to_failure", "required, such as weibull(2, 50000)")
        self._by_modes = label("It has no life of its own, and fails by its modes", "remark")
        self.add_widget(self._by_modes)
        self._ask("shape_assumed")
        self._ask("initial_age", gloss="Or mixed, or the real ones, as in ages(1200, 8000)")
        self._ask("running_hours_per_year", _USUAL)
        self.add("quantity", "needed", title="Installed, Needed", unit="")
        self.set_placeholder("needed", "all")
        self._ask("standby")
        self._ask(
            "takeover_failure", gloss="The share of failures that stop the group all the same"
        )
        self.add_heading("A replacement", "After a Failure", "When Planned")
        for name in _JOB:
            self.add(f"unscheduled.{name}", f"scheduled.{name}")
        self.add("loss_per_hour", "planned_loss_per_hour")
        for name in ("loss_per_hour", "planned_loss_per_hour"):
            self.set_placeholder(name, "usual")
        self._ask("lead_time")
        self.add_heading("Its care, unless an option changes that")
        self._ask("approach")
        for name in _OF_AN_APPROACH:
            self._ask(name)
        self._ask("task_required")
        self.techniques = NameTicks()
        self.techniques.ticked.connect(self._watch_with)
        self.add_widget(self.techniques, "Techniques")
        self._ask("points")
        self.add_fold("Repairs and other failures")
        for name in _REPAIR:
            self.add(f"unscheduled.{name}", f"scheduled.{name}")
        for name in (
            "restoration_factor",
            "random_failure_percent_per_year",
            "environmental_stress",
        ):
            self._ask(name)
        self.end_fold()

    def _ask(self, name: str, if_empty: str = "", gloss: str = "") -> None:
        self.add(name, gloss=gloss)
        if if_empty:
            self.set_placeholder(name, if_empty)

    def show_lru(self, place: int, under: Sequence[UnderOption]) -> None:
        self.set_base(("lrus", place))
        project: Project = self.store.root
        lru = project.lrus[place]
        self.show_row(self._by_modes, bool(lru.modes) and lru.time_to_failure == math.inf)
        variants = relevance.lru_variants(project, place, under)
        for name in _OF_AN_APPROACH:
            readers = relevance.readers(variants, name, project.solution.baseline)
            self.show_row(name, bool(readers) and not relevance.is_overridden(readers, name))
        cases: list[Lru] = [each.inputs for each in variants]
        has_standby = any(x.needed is not None and x.needed < x.quantity for x in cases)
        self.show_row("standby", has_standby)
        self.show_row("takeover_failure", has_standby)
        self.show_row("task_required", lru.task_required or lru.approach != "unscheduled")
        self.show_row("points", bool(project.techniques))
        self.show_row(self.techniques, bool(project.techniques))
        self.techniques.offer({name: name in lru.techniques for name in project.technique_called})

    def _watch_with(self, names: tuple[str, ...]) -> None:
        self.store.edit({(*self.base, "techniques"): names}, "Change Techniques")


class SharedDetails(QWidget):
    """The fleet, its hours and years, the usual losses and the money."""

    def __init__(self, store: MainStore) -> None:
        super().__init__()
        self._store = store
        self.fleet, self.system = FleetLine(store), SystemDetails(store)
        money = MoneyDetails(store)
        align_forms(self.system, money)
        self.asking = banner("warning")
        self.asks_notice = False  # an import has brought equipment, and no notice was given
        lay_down(self, self.asking, self.fleet, self.system, money, None, margin=8)

    def follow(self) -> None:
        project: Project = self._store.root
        under, system = self._store.under_options(), project.main_system
        cases = [project.lrus, *(each.project.lrus for each in under)]
        self.fleet.show_for(system, cases)
        self.system.show_for(under, cases)
        is_wanted = self.asks_notice or bool(project.techniques)
        asks = system.notice is BLANK or (is_wanted and not system.notice)
        say(self.asking, NOTICE_WANTED if asks else "")
