"""The guided start's three pages. An empty field says what it will be taken to mean."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from ...model.answers import COURSES
from ...model.errors import InputError, Path
from ...model.fields import BLANK
from ..equipment.modes_table import MODE_COLUMNS, new_mode
from ..forms.editors import Editor, UncertainEditor
from ..forms.form import Form
from ..forms.ticks import NameTicks
from ..project_page import reveal
from ..store import Store
from ..widgets import button, column, label, row
from .building import LIFE, MODES, MORE_PARTS, like_the_first
from .tables import PART_COLUMNS, AnswerTable

if TYPE_CHECKING:
    from ...studies.fit import Fitted

_MODES = "Give each mode its own Life, such as weibull(2, 50000), or its Share of the life above."
_MORE_PARTS = "Each starts with the jobs above. The options on the next page apply to every part."
_SAME = "as after a failure"


class GuidePage(Form):
    """One page of questions, as a form on the draft of the answers."""

    title = ""
    about = ""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.year_hours = partial(_year_hours, store)
        self.table: AnswerTable | None = None

    def add_table(self, table: AnswerTable, about: str) -> None:
        """It shows while it has rows."""
        self.table = table
        self._listed = column(label(about, "remark", wrap=True), table)
        self.add_widget(self._listed)
        self.store.changed.connect(self._show_table)
        self._show_table()

    def add_table_row(self) -> None:
        assert self.table is not None
        self.commit()
        self.show_row(self._listed, True)
        reveal(self.table)
        self.table.add()

    def _show_table(self) -> None:
        self.show_row(self._listed, bool(self.table and self.table.stored()))

    def commit(self) -> InputError | None:
        return super().commit() or (self.table.commit() if self.table else None)

    def field_at(self, path: Path) -> QWidget | None:
        if self.table and path[: len(self.table.path)] == self.table.path:
            return self.table.view
        return super().field_at(path)

    def point_at(self, error: InputError) -> QWidget | None:
        return (self.table and self.table.point_at(error)) or super().point_at(error)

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
        self.add_heading("The part (the other pages call it an LRU)")
        self.ask("equipment.name", "such as gearbox or pump")
        self.ask("equipment.quantity", "1")
        self.ask("equipment.needed", "all")
        self.add("equipment.standby")
        self.ask("equipment.price")
        self.add("equipment.installed")
        self.ask("equipment.age", "new; or mixed, or ages(1200, 8000)")
        self.add_heading("Its life, in one of these ways")
        self.ask("equipment.mtbf", "")
        self.ask("equipment.shape", "1: no wear-out; 2 to 4 if it wears")
        self.ask(".".join(map(str, LIFE)), "such as weibull(2, 50000)", title="Or a distribution")
        fit = button("Fit from Field Data…", self._fit, "Fit failure and suspension records")
        modes = button("Add a Failure Mode", self.add_table_row, "If it fails in several ways")
        self.add_widget(row(fit, modes, None), "Or")
        self.add_table(AnswerTable(self, MODES, new_mode, MODE_COLUMNS), _MODES)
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
        more = button("Add Another Part", self.add_table_row, "To decide for several together")
        self.add_widget(row(more, None))
        table = AnswerTable(
            self, MORE_PARTS, lambda name: like_the_first(store.root, name), PART_COLUMNS
        )
        self.add_table(table, _MORE_PARTS)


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
        self.seen = NameTicks()
        self.seen.ticked.connect(self._see_only)
        self.add_widget(self.seen, "The modes that it can see")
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
        store.changed.connect(self._show_what_applies)
        self._show_what_applies()

    def _show_what_applies(self) -> None:
        self.show_row("monitor.records", self.store.root.monitor.basis == "records")
        modes, blind_to = self._modes(), self.store.root.monitor.blind_to
        self.seen.offer({name: name not in blind_to for name in modes})
        self.show_row(self.seen, bool(modes))
        share = "Share of those that it catches" if modes else "Share of failures it catches"
        self.reword("monitor.catches", share)

    def _modes(self) -> list[str]:
        return [mode.name for mode in self.store.get(MODES)]

    def _see_only(self, seen: tuple[str, ...]) -> None:
        unseen = tuple(name for name in self._modes() if name not in seen)
        self.store.edit({("monitor", "blind_to"): unseen})
