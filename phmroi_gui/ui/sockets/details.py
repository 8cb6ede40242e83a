"""The forms of the main workspace: the fleet, LRU Details, System Details and the money."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from ...model.distributions import Distribution, Uncertain, nominal
from ...model.fields import called
from ...model.option_edits import UnderOption
from ...model.sockets import Lru
from ...model.system import OperationalProfile, System
from ...model.units import MONEY
from ...model.vocabulary import IS_PLAIN, socket, term
from ...model.wording import with_unit
from ..forms.editors import TextEditor
from ..forms.form import Form
from ..forms.text import number_text
from ..store import Store
from ..widgets import banner, label, lay_down, row, say, tooltip
from . import relevance
from .calculators import RECURRING

_BEFORE_TOTAL = ("lru_class", "approach", "quantity", "base_cost", "phm_cost")
_AFTER_TOTAL = (
    "non_recurring_cost",
    "time_to_failure",
    "warning_time",
    "maintenance_interval",
    "inspection_interval",
    "inspection_cost",
    "inspection_time",
    "prognostic_distance",
    "safety_margin",
    "sustainment_distribution",
    "detection_probability",
    "false_alarms_per_year",
    "false_alarm_fraction",
    "false_alarm_cost",
    "false_alarm_time",
)
_ACTION = (
    "time_to_replace",
    "visit_cost",
    "extra_cost",
    "replacement_fraction",
    "time_to_repair",
    "repair_materials_cost",
)
_LIFE = ("initial_age", "random_failure_percent_per_year", "environmental_stress")
_GLOSSES = {
    "lru_class": "Such as Pump, so that an option can change all of them",
    "base_cost": "The price of one line-replaceable unit: the part that is swapped",
    "non_recurring_cost": "One socket's share of developing the monitoring, paid once",
    "time_to_failure": "Its life. For an MTBF of 9000, type exponential(9000).",
    "warning_time": "How long before a failure the defect shows (the P-F interval)",
    "prognostic_distance": "How far ahead of each failure the forecast calls for work",
    "safety_margin": "How far ahead of a typical life the fuse calls for work",
    "sustainment_distribution": "The error of the forecast",
    "false_alarm_fraction": "The share of forecasts, the earliest, that are false",
    "environmental_stress": "Extra scatter in the life, from how and where it is used",
    "restoration_factor": "After a repair: 1 is good as new, 0 as old as before",
    "lead_time": "The wait for the part, crew or crane",
}
_ELSEWHERE = {
    "modes": "failure modes",
    "techniques": "techniques",
    "needed": "standby",
    "running_hours_per_year": "its own hours",
    "loss_per_hour": "its own loss per hour",
    "planned_loss_per_hour": "its own planned loss",
}
_PHM_COSTS = ("socket_cost", "annual_infrastructure_cost")
_GROUPING = ("coincident_time", "coincident_basis")
_FAILURE_RATE = "operational_profile.during_mission.value_per_hour"
_PLANNED_RATE = "operational_profile.scheduled_value_per_hour"
_NOT_USED = "Not used by this approach"


class FleetLine(QWidget):
    """The fleet's size, the user's word for one system, and the currency, side by side."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        size, noun, currency = Form(store), Form(store), Form(store)
        size.add("system.fleet_units.systems", title="Fleet of", unit="")
        noun.add("noun", title="each called")
        currency.add("currency")
        noun.set_placeholder("noun", "system")
        systems = size.editor("system.fleet_units.systems")
        assert isinstance(systems, TextEditor)
        systems.show_as_empty(0, "1")
        systems.setMaximumWidth(70)
        currency.editor("currency").setMaximumWidth(70)
        self.remark = label(role="remark", wrap=True)
        self.note = banner("warning")
        self._shares: list[Uncertain] = []  # the non-recurring costs, when they last changed
        self._is_calce, self._socket = not IS_PLAIN.get(), socket()
        self._share_label = called(Lru, "non_recurring_cost")
        self._shared_by = 0  # and the fleet's size then
        lay_down(self, row(size, noun, currency, wide=noun), self.remark, self.note).setSpacing(3)

    def show_for(self, system: System, cases: Sequence[Sequence[Lru]]) -> None:
        """`cases` are the LRUs that are analysed, as entered and under each option."""
        units, lrus = system.fleet_units, cases[0]
        shares = [x.non_recurring_cost for case in cases for x in case if x.non_recurring_cost]
        if shares != self._shares:
            self._shares, self._shared_by = shares, units.systems
        differs = len(lrus) == 1 and units.sockets not in (0, units.systems * lrus[0].quantity)
        where = "Unit Choices" if self._is_calce else "Unit Choices, on the LRU ROI page"
        remark = f"Fleet totals go by the {units.sockets:,} {self._socket}s under {where}."
        say(self.remark, remark if differs else "")
        note = (
            f"The {self._share_label} is still one {self._socket}'s share in a fleet of "
            f"{self._shared_by:,}. If the total stays the same, enter the new share."
        )
        say(self.note, note if shares and self._shared_by not in (0, units.systems) else "")


class LruDetails(Form):
    """The selected LRU's inputs, under the names that the CALCE tool gives them."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ("lrus", 0), columns=2)
        self.recurring = label()
        self.recurring.setIndent(4)
        self.recurring.setToolTip(tooltip("The base cost, and the PHM cost under a PHM approach."))
        self.elsewhere = label(role="remark", wrap=True)
        self.add_widget(self.elsewhere)
        self.add_each(*_BEFORE_TOTAL, glosses=_GLOSSES)
        self.add_widget(self.recurring, RECURRING)
        self.add_each(*_AFTER_TOTAL, glosses=_GLOSSES)
        self.add_heading("Maintenance actions", "Unscheduled", "Scheduled")
        self.scheduled_note = label(role="remark", wrap=True)
        self.add_widget(self.scheduled_note)
        for name in _ACTION:
            self.add(f"unscheduled.{name}", f"scheduled.{name}")
        self.add_each("restoration_factor", "lead_time", glosses=_GLOSSES)
        self.add_sections({"Age and other failures": _LIFE}, _GLOSSES)
        self.unused = self.add_fold(_NOT_USED)
        self.end_fold()
        self._idle: dict[str, str] = {}

    def _show_the_rest(self, lru: Lru) -> None:
        """What the CALCE tool has no field for counts here too, so it is named."""
        labels = [x for name, x in _ELSEWHERE.items() if getattr(lru, name) not in (None, ())]
        self.show_row(self.elsewhere, bool(labels))
        self.elsewhere.setText(f"Also counted, from the Equipment page: {', '.join(labels)}.")

    def show_lru(self, index: int, under: Sequence[UnderOption], grouped: bool) -> None:
        """Show an LRU. What neither its approach nor any option's reads is folded away."""
        self.set_base(("lrus", index))
        lru: Lru = self.store.get(self.base)
        self._show_the_rest(lru)
        variants = relevance.lru_variants(self.store.root, index, under)
        baseline = self.store.root.solution.baseline
        names = _BEFORE_TOTAL + _AFTER_TOTAL
        self.fold_away(
            self.unused, *(x for x in names if not relevance.readers(variants, x, baseline))
        )
        idle = relevance.idle_in_lru(variants, baseline)
        for name in {*self._idle, *idle}:
            self.set_no_effect(name, idle.get(name, ""))
        self._idle = idle
        note = "Unscheduled is after a failure, and scheduled is planned work."
        if not grouped and all(each.inputs.approach == "unscheduled" for each in variants):
            note += " Under this approach, only Decide and the studies try planned work."
        self.scheduled_note.setText(note)
        parts = [lru.base_cost, lru.phm_cost] if lru.has_phm else [lru.base_cost]
        rough = " nominal" if any(isinstance(each, Distribution) for each in parts) else ""
        self.recurring.setText(
            with_unit(number_text(round(sum(map(nominal, parts)), 2)), MONEY) + rough
        )


class SystemDetails(Form):
    """The system's inputs, which LRU ROI and Equipment both show."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ("system",), columns=2)
        self._captions = not IS_PLAIN.get()  # LRU ROI leaves an idle field where its guide has it
        self.add("operational_hours_per_year", unit="hours/year")
        self.add("support_life_years")
        self.add("socket_cost", gloss="Paid once, for the monitor at each place that holds an LRU")
        self.add("annual_infrastructure_cost", unit=MONEY.per("year"), gloss=f"For each {socket()}")
        after_failure = term("Downtime After a Failure", "Loss per Hour")
        self.add(_FAILURE_RATE, title=after_failure)
        self.by_phase = label(wrap=True)
        self.by_phase.setIndent(4)
        self.add_widget(self.by_phase, after_failure)
        self.add(_PLANNED_RATE, title=term("Downtime When Planned", "Planned Loss per Hour"))
        self.add("notice", gloss="From an alarm to the planned job, such as 2 weeks, or 0")
        self.add("coincident_time", gloss="Work that is due this soon shares a visit")
        self.add("coincident_basis")
        self.add("already_installed")
        self.add("residual_value")
        self.unused = self.add_fold(term("Not used by these LRUs", "Not used now"))
        self.end_fold()

    def show_for(self, under: Sequence[UnderOption], cases: Sequence[Sequence[Lru]]) -> None:
        """`cases` are the LRUs that are analysed, as entered and under each option."""
        systems = relevance.system_variants(self.store.root, under)
        monitored = [
            system
            for system, lrus in zip(systems, cases, strict=True)
            if any(lru.has_phm for lru in lrus)
        ]
        several = any(sum(lru.quantity for lru in lrus) > 1 for lrus in cases)
        unused = [*(() if monitored else _PHM_COSTS), *(() if several else _GROUPING)]
        idle = {
            name: relevance.SET_BY_OPTIONS
            for name in _PHM_COSTS
            if relevance.is_overridden(monitored, name)
        }
        if not any(each.inputs.coincident_time for each in systems):
            idle["coincident_basis"] = "the Coincident Time is 0"
        if self._captions:
            for name in (*_PHM_COSTS, "coincident_basis"):
                self.set_no_effect(name, idle.get(name, ""))
        else:
            unused += idle
        self.fold_away(self.unused, *unused)
        self._show_rates(self.store.root.main_system, [lru for lrus in cases for lru in lrus])

    def _show_rates(self, system: System, lrus: Sequence[Lru]) -> None:
        profile = system.operational_profile
        phased = profile.defined and profile.during_mission.percent != 100
        self.show_row(_FAILURE_RATE, not phased)
        self.show_row(self.by_phase, phased)
        self.by_phase.setText(_mean_rate(profile) if phased else "")
        if not self._captions:
            return
        stops = any(map(relevance.stops_after_failure, lrus))
        self.set_no_effect(_FAILURE_RATE, "" if stops else "a failure takes no time")
        stops = any(map(relevance.stops_as_planned, lrus))
        self.set_no_effect(_PLANNED_RATE, "" if stops else "planned work takes no time")


def _mean_rate(profile: OperationalProfile) -> str:
    mean = profile.mean_value_per_hour
    rate = with_unit(number_text(round(mean, 0 if mean > 100 else 2)), MONEY)
    return f"{rate} an hour on average, by the mission phases of the Operational Profile"


class MoneyDetails(Form):
    """The discount and escalation rates."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ("solution",), columns=2)
        self.add("discount_rate", gloss="The yearly cost of money, such as 7%")
        self.add("escalation_rate", gloss="How much all costs rise each year")
