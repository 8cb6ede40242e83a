"""The fleet's input forms, which speak the user's words and show only what the fleet has."""

from collections.abc import Mapping

from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet, stock_fields
from ...studies.fleet.runs import unused_inputs
from ..forms.economics import ESCALATION_ROWS, ProjectEconomics, show_own_escalation
from ..forms.form import Form
from ..forms.plain_form import align_forms
from ..store import Store
from ..widgets import check_box

_FLEET = ("fleet",)
_STAGES = ("sortie.preparation", "sortie.taxi", "sortie.landing")
_GLOSSES = {
    "preventive_cycle": "A check this often changes the parts that are near their mean life.",
    "routine_inspection": "After each spell of work. Monitoring does away with it.",
    "no_fault_found": "The share of spells that end in a reported fault that is not there.",
    "receipt": "Handling after delivery, before a spare can be used.",
    "one_by_one": "Each spare is asked for only when the last is fitted.",
    "uncertainty_factor": "The standard deviation of a forecast, far from failure.",
    "sharpening_life": "Forecasts sharpen as failure nears. 0: they never do.",
    "growth_factor": "An ageing sensor adds to the error. Enter never if it does not age.",
    "safety_factor": "A forecast below this stops the work at once.",
    "maintenance_window": "A forecast below this has the part changed while idle.",
    "lead_time_window": "A forecast below this has a spare ordered.",
}


def _under(group: str, *names: str) -> tuple[str, ...]:
    return tuple(f"{group}.{name}" for name in names)


def _form(store: Store, sections: Mapping[str, tuple[str, ...]], columns: int = 1) -> Form:
    form = Form(store, _FLEET, columns)
    form.add_sections(sections, _GLOSSES)
    return form


def _supply_form(store: Store) -> Form:
    form = _form(store, {"Supply": _under("supply", "delivery", "receipt", "one_by_one")}, 2)
    form.add_heading("Stock", *CASE_LABELS.values())
    titles = "Stock Level", "Reorder Point"
    for title, *names in zip(titles, stock_fields(BASELINE), stock_fields(MONITORED), strict=True):
        form.add(*_under("supply", *names), title=title)
    return form


class FleetForms:
    """The forms of the fleet's tabs, which are reworded and shown together."""

    def __init__(self, store: Store) -> None:
        self._store = store
        size = (*_under("naming", "noun", "trip"), "aircraft", "years")
        cycle = _under("sortie", "standby", "preparation", "taxi", "flight", "landing")
        self.fleet = _form(store, {"Fleet": size, "Work Cycle": cycle})
        self.stages = check_box(
            "Show the stages before and after the work",
            "Preparation, and running before and after, such as taxiing and landing",
        )
        self.fleet.add_widget(self.stages)
        self.fleet.add_sections({"Simulation": ("compare", "samples", "seed")})
        checks = "preventive_cycle", "cycle_inspection", "routine_inspection", "no_fault_found"
        self.maintenance = _form(
            store,
            {
                "Maintenance": _under("maintenance", "inspection", "replacement", "crews"),
                "Time-Based Baseline": _under("baseline", *checks),
            },
        )
        self.supply = _supply_form(store)
        errors = "uncertainty_factor", "sharpening_life", "growth_factor"
        acting = "safety_factor", "maintenance_window", "lead_time_window"
        self.monitoring = _form(
            store,
            {
                "Forecasts of Remaining Life": _under("monitoring", *errors),
                "Acting on Them": _under("monitoring", *acting),
                "False Alarms": _under("monitoring", "false_alarm_limit", "sensor_service"),
            },
        )
        running = "labour_rate", "downtime_rate", "idle_work_is_free", "aborted_sortie"
        invested = "phm_development", "phm_installation", "phm_support"
        self.costs = _form(
            store,
            {
                "Running Costs": _under("costs", *running, "holding_rate"),
                "PHM Investment": _under("costs", *invested),
                "Cost of Money": _under("costs", "discount_rate", *ESCALATION_ROWS),
            },
        )
        self.project_rate = ProjectEconomics(store)
        align_forms(self.costs, self.project_rate)
        self.costs.set_placeholder("costs.discount_rate", "the project's")
        self._unused = {
            form: form.add_fold("Not used by this fleet")
            for form in (self.fleet, self.maintenance, self.supply, self.monitoring, self.costs)
        }
        self._stages_shown: set[str] = set()
        self.stages.toggled.connect(self._toggle_stages)

    def follow(self, fleet: Fleet) -> None:
        """Fold away what cannot affect the result, and put the labels in the fleet's words."""
        words, unused = fleet.words, unused_inputs(fleet) - {"samples", "seed"}
        for form, fold in self._unused.items():
            for path in form.paths:
                form.enable(path, unused.isdisjoint(path))
                if label := words.label(str(path[-1])):
                    form.reword(path, label)
            form.fold_disabled(fold)
        own = self.costs.store.get(self.costs.base).costs  # as entered, without the project's
        show_own_escalation(self.costs, own, "costs.")
        self.project_rate.follow(own)
        self.fleet.reword("aircraft", unit="")
        self.fleet.set_placeholder("naming.noun", words.noun)
        self.fleet.set_placeholder("naming.trip", words.trip)
        self._show_stages()

    def _toggle_stages(self) -> None:
        self._stages_shown.clear()
        self._show_stages()

    def _show_stages(self) -> None:
        """A stage that has been in use stays, so that it does not vanish while it is retyped."""
        used = {name for name in _STAGES if self._store.get((*_FLEET, *name.split(".")))}
        self._stages_shown |= used
        for name in _STAGES:
            self.fleet.show_row(name, self.stages.isChecked() or name in self._stages_shown)
        hidden = len(self._stages_shown) < len(_STAGES)
        self.fleet.show_row(self.stages, hidden or self.stages.isChecked())
