"""The parts of a form that ask about the component, its service and a monitor."""

import dataclasses
from collections.abc import Callable
from typing import Any

from ...engines.event_tree import Quantity
from ...engines.monitor_value import doubt_of
from ...files.sheets.columns import SheetColumn
from ...model.errors import Path
from ...model.event_trees import MISSES, PRICES
from ...model.numbers import readable, significant
from ...model.project import Project
from ...model.wording import amount
from ..forms.economics import ESCALATION_ROWS, show_own_escalation
from ..forms.editors import TextEditor
from ..forms.form import Form
from ..forms.text import number_text
from ..store import Store
from ..widgets import label
from .lists import ListWithForm

DOUBT_COLUMN = "Doubt (± %)"
DOWNTIME_COSTS = ("downtime_cost", "planned_downtime_cost")
_MONITOR_COLUMNS = ("name", *MISSES, "price")
_MONITOR_HELP = (
    "A monitor that catches 80% misses 20%. Leave a share blank if it has no such monitoring, and "
    "fill in several for a combination."
)


def short(value: float) -> str:
    return number_text(significant(value, 7))


def doubt_hint(value: Quantity) -> str:
    """What holds while no doubt is typed."""
    if not value.variance:
        return "exact"
    return f"{readable(significant(doubt_of(value), 2))} by variance" if value.mean else "variance"


class ComponentForm(Form):
    """A section's form, which starts with how often the component fails."""

    def __init__(self, store: Store, base: Path) -> None:
        super().__init__(store, base, columns=2)
        self.add_heading("How Often It Fails")
        self.add("time_to_failure")
        self.add("failure_probability", title="Or Failure Probability")
        self.add("failure_probability_doubt", unit="± %")
        self.add_heading("Fleet and Service")
        self.add_each("systems", "quantity", "hours_per_year", "years", "discount_rate")
        self.add_each(*ESCALATION_ROWS)
        store.changed.connect(self.show_hints)

    def show_hints(self) -> None:
        project: Project = self.store.root
        inputs = self.store.get(self.base)
        chance = inputs.failure_probability
        self.set_placeholder("time_to_failure", "required" if chance is None else "")
        if chance:
            self.set_placeholder("time_to_failure", short(1 / chance))
        self.set_placeholder("failure_probability", "if there is no MTBF")
        self.set_placeholder("failure_probability_doubt", "exact")
        for name in ("hours_per_year", "years"):
            self.set_placeholder(name, "needed for ROI")
        rate = amount(100 * project.solution.discount_rate)
        self.set_placeholder("discount_rate", f"the project's {rate}%")
        show_own_escalation(self, inputs)
        self.set_placeholder("planned_downtime_cost", "the same")
        replaced = inputs.time_to_failure is not None and chance is not None
        self.set_no_effect("failure_probability", "the MTBF or life is used" if replaced else "")


class MonitorForm(Form):
    """One monitor, alike in both workspaces. One that misses all of a kind shows a blank there."""

    def __init__(self, store: Store, path: Path, doubts: bool = False) -> None:
        super().__init__(store, path, columns=2)
        self.add("name")
        self.add_heading("Its Errors", *(("Value", DOUBT_COLUMN) if doubts else ()))
        for name in (*MISSES, "false_alarms_per_year"):
            doubt = f"{name.removesuffix('s_per_year')}_doubt"
            self.add(name, *([doubt] if doubts else []))
        self.add("false_alarm", title="Or False Alarms an Hour")
        self.add_heading("Its Price")
        self.add_each(*PRICES)
        self.add_widget(label(_MONITOR_HELP, "muted", wrap=True))
        for name in MISSES:
            self.set_placeholder(name, "has none")
            self.editor(name).finished.connect(self.show_hints)
        store.changed.connect(self.show_hints)

    def set_base(self, base: Path) -> None:
        super().set_base(base)
        self.show_hints()

    def monitor(self) -> Any:
        """None just after its row was removed."""
        monitors, row = self.store.get(self.base[:-1]), int(self.base[-1])
        return monitors[row] if row < len(monitors) else None

    def show_hints(self) -> None:
        for name in MISSES:
            editor = self.editor(name)
            assert isinstance(editor, TextEditor)
            if editor.line.text() == "1" and not editor.line.isModified():
                editor.set_value(None)


class _MissColumn(SheetColumn):
    """A monitor's share of misses, which is blank if it misses everything."""

    def value(self, item: Any) -> Any:
        share = super().value(item)
        return None if share == 1 else share


def monitor_list(
    store: Store, path: Path, kind: type, form: Callable[[Store, Path], MonitorForm]
) -> ListWithForm:
    """Its table shows a kind of monitoring that misses everything as a blank, as the form does."""

    def make_form(at: Path) -> Form:
        made = form(store, at)
        made.show_hints()
        return made

    monitors = ListWithForm(store, path, kind, _MONITOR_COLUMNS, make_form, heights=(220, 350))
    model = monitors.table.model
    model.columns = tuple(
        _MissColumn(*(getattr(each, x.name) for x in dataclasses.fields(each)))
        if each.path[0] in MISSES
        else each
        for each in model.columns
    )
    return monitors
