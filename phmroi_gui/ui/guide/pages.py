"""The guided start's three pages. An empty field says what it will be taken to mean."""

from functools import partial
from typing import TYPE_CHECKING

from ...model.answers import COURSES
from ...model.fields import BLANK
from ..forms.editors import Editor, UncertainEditor
from ..forms.form import Form
from ..store import Store
from ..widgets import button, label, row
from .building import LIFE

if TYPE_CHECKING:
    from ...studies.fit import Fitted

_AFTERWARDS = "Afterwards, Decide takes more options, and Equipment takes failure modes."
_SAME = "as after a failure"


class GuidePage(Form):
    """One page of questions, as a form on the draft of the answers."""

    title = ""
    about = ""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.year_hours = partial(_year_hours, store)

    def _added(self, editor: Editor) -> None:
        super()._added(editor)
        if isinstance(editor, UncertainEditor):
            editor.leave_enter()

    def ask(self, name: str, if_empty: str = "required", gloss: str = "", title: str = "") -> None:
        self.add(name, gloss=gloss, title=title or None)
        self.set_placeholder(name, if_empty)


def _year_hours(store: Store) -> float | None:
    hours: float = store.root.equipment.hours_per_year
    return None if hours is BLANK else hours


class GuideEquipmentPage(GuidePage):
    """Asks about the fleet, the part and its life."""

    title = "The equipment"
    about = "Fields take units and sums, such as 8 years, 7% or 230k + 120k."

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.ask("equipment.noun", "such as turbine or bus")
        self.ask("equipment.systems", "figures are for one")
        self.ask("equipment.currency")
        self.ask("equipment.hours_per_year", "required, such as 16 hours a day")
        self.ask("equipment.years")
        self.ask("equipment.discount_rate", "none")
        self.add_heading("The part")
        self.ask("equipment.name", "such as gearbox or pump")
        self.ask("equipment.quantity", "1")
        self.ask("equipment.needed", "all")
        self.add("equipment.standby")
        self.ask("equipment.price")
        self.add("equipment.installed")
        self.ask("equipment.age", "new; or mixed, or ages(1200, 8000)")
        self.add_heading("Its life, in one of three ways")
        self.ask("equipment.mtbf", "")
        self.ask("equipment.shape", "1: no wear-out; 2 to 4 if it wears")
        self.ask(".".join(map(str, LIFE)), "such as weibull(2, 50000)", title="Or a distribution")
        fit = button("Fit from Field Data…", self._fit, "Fit failure and suspension records")
        self.add_widget(row(fit, None), "Or your own records")
        store.changed.connect(self._show_standby)
        self._show_standby()

    def _show_standby(self) -> None:
        self.show_row("equipment.standby", self.store.root.equipment.needed is not BLANK)

    def _fit(self) -> None:
        from ..forms.fit_dialog.dialog import FitDialog

        self.commit()
        FitDialog(self, self._take_fit).open()

    def _take_fit(self, fitted: "Fitted") -> None:
        self.store.edit(
            {
                LIFE: fitted.life,
                (*LIFE[:-1], "life_fit"): fitted.record,
                ("equipment", "mtbf"): BLANK,
                ("equipment", "shape"): BLANK,
            }
        )


class CostsPage(GuidePage):
    """Asks what a failure and a planned job cost."""

    title = "What a failure and a planned job cost"
    about = "Each also buys a new part, at the price on the page before."

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.add_heading("After a failure")
        for name in ("hours", "rate", "visit", "extra"):
            self.ask(f"failure.{name}", "none")
        self.ask(
            "wait", "none", "After a failure it stands still meanwhile; after a warning it runs."
        )
        self.add_heading("A planned job")
        for name in ("hours", "rate", "visit"):
            self.ask(f"planned.{name}", _SAME)
        self.ask("planned.extra", "none")


class GuideOptionsPage(GuidePage):
    """Asks what is done today, and what else might be."""

    title = "The options to weigh"
    about = (
        "Fill in those that you could take, and leave the others empty. Running to failure and "
        "the best fixed age are always weighed."
    )

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.add("today")
        self.ask("warning", "for a monitor or an inspection, such as 3 months")
        self.ask("notice", "only the wait for the part; or such as 2 weeks")
        self.add_heading(COURSES["monitor"])
        self.ask("monitor.catches", "")
        self.add("monitor.basis")
        for name in ("records", "false_alarms", "false_alarm_cost", "price"):
            self.ask(f"monitor.{name}", "")
        self.ask("monitor.yearly", "none")
        self.ask("monitor.set_up", "none")
        self.ask("monitor.name", COURSES["monitor"])
        self.add_heading(COURSES["inspection"])
        self.ask("inspection.interval", "the best interval is found")
        self.ask("inspection.cost", "")
        self.ask("inspection.catches", "")
        self.ask("inspection.hours", "none")
        self.ask("inspection.name", COURSES["inspection"])
        self.add_heading(COURSES["age"])
        self.ask("age.age", "")
        self.ask("age.name", COURSES["age"])
        self.add_widget(label(_AFTERWARDS, "remark", wrap=True))
        store.changed.connect(self._show_records)
        self._show_records()

    def _show_records(self) -> None:
        self.show_row("monitor.records", self.store.root.monitor.basis == "records")
