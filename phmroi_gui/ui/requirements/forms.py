"""The requirements workspace's forms."""

from ...engines.event_tree import Quantity
from ...engines.monitor_value import failure_probability
from ...engines.requirements import outcomes
from ...engines.requirements.targets import FALSE_ALARM, STAGES
from ...model.errors import InputError, Path
from ...model.fields import specs
from ...model.requirements import OUTCOMES, CostParts, Requirements, Tool
from ...model.units import Money
from ..event_trees.forms import (
    DOUBT_COLUMN,
    DOWNTIME_COSTS,
    ComponentForm,
    MonitorForm,
    doubt_hint,
    short,
)
from ..forms.form import Form
from ..store import Store
from ..widgets import label

BASE = ("requirements",)
_PARTS = [name for name in specs(CostParts) if f"{name}_doubt" in specs(CostParts)]
_VARIANCES = "Variances, Which Count Where No Doubt Is Typed"


class TargetsForm(ComponentForm):
    """The component, its service and the targets."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, BASE)
        self.add("remaining_flying_hours", title="Or the Fleet's Hours Left")
        self.add_sections({"Downtime": DOWNTIME_COSTS})
        self.add_heading("Targets", "Reduction", "Confidence")
        self.add("cost_reduction", "cost_confidence", title="Maintenance Cost")
        self.add("time_reduction", "time_confidence", title="Maintenance Time")
        self.add("judge_by")
        self.add_fold(_VARIANCES)
        self.add("failure_probability_variance", title="Failure Probability")
        self.show_hints()

    def show_hints(self) -> None:
        super().show_hints()
        inputs: Requirements = self.store.get(BASE)
        if inputs.remaining_flying_hours and inputs.hours_per_year:
            years = inputs.remaining_flying_hours / inputs.hours_per_year / inputs.components
            self.set_placeholder("years", f"{short(years)} from the hours left")
        self.set_placeholder("remaining_flying_hours", "if there are no years")
        try:
            failure = Quantity(failure_probability(inputs), inputs.failure_probability_variance)
        except InputError:
            return
        self.set_placeholder("failure_probability_doubt", doubt_hint(failure))


class OutcomesForm(Form):
    """What each kind of event costs and takes. A blank cost shows what its parts give."""

    _ORDER = ("missed", *(each for each in OUTCOMES if each != "missed"))

    def __init__(self, store: Store) -> None:
        super().__init__(store, BASE, columns=2)
        for what, title in (("cost", "Cost of One"), ("time", "Time Down for One")):
            self.add_heading(title, "Value", DOUBT_COLUMN)
            for outcome in self._ORDER:
                name = f"{outcome}.{what}"
                self.add(name, f"{name}_doubt", title=specs(Requirements)[outcome].label)
        explained = (
            "An early warning comes in time for a planned service, and a late one just before the "
            "failure. Leave out the kinds that no candidate has."
        )
        self.add_widget(label(explained, "muted", wrap=True))
        self.add_fold(_VARIANCES)
        self.add_heading("Outcome", "Of Its Cost", "Of Its Time")
        for outcome in self._ORDER:
            names = f"{outcome}.cost_variance", f"{outcome}.time_variance"
            self.add(*names, title=specs(Requirements)[outcome].label, unit="unit²")
            self.set_placeholder(names[0], "from parts")
        store.changed.connect(self._show_hints)
        self._show_hints()

    def _show_hints(self) -> None:
        inputs: Requirements = self.store.get(BASE)
        for outcome, cost in outcomes.built_costs(inputs.parts).items():
            blank = "required" if outcome == "missed" else "not entered"
            self.set_placeholder(
                f"{outcome}.cost", f"{short(cost.mean)} from parts" if cost.mean else blank
            )
        for what, values in (("cost", outcomes.costs(inputs)), ("time", outcomes.times(inputs))):
            for outcome in OUTCOMES:
                self.set_placeholder(f"{outcome}.{what}_doubt", doubt_hint(values[outcome]))


class PartsForm(Form):
    """The items from which the outcomes' costs are built, where those are left blank."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, (*BASE, "parts"), columns=2)
        explained = "Optional. These build each cost that is left blank under Outcomes."
        self.add_widget(label(explained, "muted", wrap=True))
        for title, money in (("Costs", True), ("Paid Labour Time", False)):
            self.add_heading(title, "Value", DOUBT_COLUMN)
            for name in _PARTS:
                if isinstance(specs(CostParts)[name].unit, Money) == money:
                    self.add(name, f"{name}_doubt")
        self.add_sections({"Warranty": ("parts_warranty", "labour_warranty")})
        self.add_fold(_VARIANCES)
        for name in _PARTS:
            self.add(f"{name}_variance", title=specs(CostParts)[name].label)
        store.changed.connect(self._show_hints)
        self._show_hints()

    def _show_hints(self) -> None:
        parts = self.store.get(self.base)
        for name in _PARTS:
            stated = outcomes.stated(parts, name, getattr(parts, name))
            self.set_placeholder(f"{name}_doubt", doubt_hint(stated))


class ToolForm(MonitorForm):
    """The form of one candidate tool."""

    def __init__(self, store: Store, path: Path) -> None:
        super().__init__(store, path, doubts=True)
        self.add_fold(_VARIANCES)
        for name in (*STAGES, FALSE_ALARM):
            self.add(f"{name}_variance", title=specs(Tool)[name].label)

    def show_hints(self) -> None:
        super().show_hints()
        if tool := self.monitor():
            for name in (*STAGES, FALSE_ALARM):
                share = Quantity(getattr(tool, name) or 0.0, getattr(tool, f"{name}_variance"))
                self.set_placeholder(f"{name}_doubt", doubt_hint(share))
