"""Solution Control, and the Operational Profile."""

from dataclasses import dataclass

from PySide6.QtWidgets import QGroupBox, QWidget

from ...model.errors import InputError, Path
from ...model.fields import Inputs, flag, integer, number
from ...model.units import MONEY
from ...model.vocabulary import term
from ...studies.sockets.implementation import profile_from_flights
from ..forms.draft_dialog import DraftDialog
from ..forms.form import Form
from ..store import Store
from ..widgets import banner, button, label, lay_down, row, say

PROFILE = ("system", "operational_profile")
_PERIODS = {
    "before_mission": "Event before mission (during preparation)",
    "during_mission": "Event during mission",
    "after_mission": "Event after mission (during downtime)",
}


class SolutionDialog(DraftDialog):
    """Edits the Solution: samples, seed, rates and baseline."""

    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent, term("Solution Control", "Run Settings"), store, [("solution",)])
        self.form = Form(self.draft, ("solution",)).add_all()
        self.add(self.form, None)
        self.setMinimumWidth(460)
        self.draft.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for name in ("samples", "seed"):
            self.form.enable(name, self.draft.root.solution.monte_carlo)


@dataclass(frozen=True)
class _Day(Inputs):
    """A day's flying, from which the profile's percentages can be filled in."""

    flights: int = integer("Flights per Day", "flights", "Or missions of any kind.", 7, low=1)
    flight_minutes: float = number("Flight Time", "minutes", "Of one flight.", 125.0, above=True)
    turnaround_minutes: float = number("Turnaround", "minutes", "Between two flights.", 45.0)
    whole: bool = flag("Round to Whole Percent", "Otherwise to two decimals.", True)


class ProfileDialog(DraftDialog):
    """Edits the OperationalProfile, and shows what its percentages add up to."""

    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent, "Operational Profile", store, [PROFILE])
        form = self.form = Form(self.draft, PROFILE, columns=2)
        form.add("hours_per_mission")
        form.add("scheduled_value_per_hour")
        form.add_heading("Unscheduled maintenance", "Time (%)", "Value per hour out of service")
        for name, title in _PERIODS.items():
            form.add(
                f"{name}.percent", f"{name}.value_per_hour", title=title, unit=MONEY.per("hour")
            )
        self.total = label()
        form.add_widget(self.total, "Sum")
        self.day = Form(Store(_Day(), self)).add_all()
        self.day_problem = banner("problem")
        helper = QGroupBox("Work out the percentages from a day's flights")
        fill_in = row(None, button("Fill In the Percentages", self._fill_in))
        lay_down(helper, self.day, self.day_problem, fill_in, margin=None)
        self.add(form)
        self.body.addSpacing(8)
        self.add(helper, None)
        self.setMinimumWidth(720)
        form.validity_changed.connect(self._add_up)
        self.draft.changed.connect(self._add_up)
        self._add_up()

    def _add_up(self) -> None:
        try:
            total = sum(self.form.editor(f"{name}.percent").value() for name in _PERIODS)
        except InputError:
            self.total.setText("")
            return
        good = abs(total - 100) <= 1e-6
        self.total.setText(f"{total:.10g}%" + (" ✓" if good else ", and it must be 100%"))

    def _fill_in(self) -> None:
        if self.day.commit():
            return
        day: _Day = self.day.store.root
        try:
            shares = profile_from_flights(
                day.flights, day.flight_minutes, day.turnaround_minutes, 0 if day.whole else 2
            )
        except InputError as error:
            say(self.day_problem, error.message)
            return
        say(self.day_problem, "")
        changes: dict[Path, float] = {
            (*PROFILE, name, "percent"): x for name, x in zip(_PERIODS, shares, strict=True)
        }
        self.draft.edit({**changes, (*PROFILE, "hours_per_mission"): day.flight_minutes / 60})
        self.form.discard(*(f"{name}.percent" for name in _PERIODS))
        self._add_up()
