"""The budget of each year, in a field of its own."""

from dataclasses import dataclass
from typing import Any

from ...model.errors import InputError, Path
from ...model.fields import Inputs, number
from ...model.units import MONEY
from ..forms.form import Form
from ..store import Store

BUDGETS: Path = ("plan", "budgets")
_YEARS = ("first", "second", "third", "fourth", "fifth")
_HELP = (
    "The most to spend on new techniques in that year: its installs and set-ups, and a full year "
    "of subscriptions and rounds for all that has started."
)


def _budget(title: str) -> Any:
    return number(title, MONEY, _HELP, None)


@dataclass(frozen=True, kw_only=True)
class YearlyBudgets(Inputs):
    """The plan's list of budgets, as a form can show it."""

    first: float | None = _budget("This Year")
    second: float | None = _budget("Year 2")
    third: float | None = _budget("Year 3")
    fourth: float | None = _budget("Year 4")
    fifth: float | None = _budget("Year 5")

    @property
    def amounts(self) -> tuple[float, ...]:
        return tuple(x for year in _YEARS if (x := getattr(self, year)) is not None)

    def check(self) -> None:
        if any(getattr(self, year) is None for year in _YEARS[: len(self.amounts)]):
            raise InputError(
                "A year with no limit cannot come before one with a budget. "
                "Give each year a budget, or clear the later ones."
            )


class BudgetForm(Form):
    """Once a year has a budget, the next year's field is offered."""

    def __init__(self, project_store: Store) -> None:
        super().__init__(Store(YearlyBudgets()))
        self.store.setParent(self)
        self.store.undoable = True  # Ctrl+Z is left to the project's history
        self._project_store = project_store
        for year in _YEARS:
            self.add(year)
            self.set_placeholder(year, "optional")
        self.set_placeholder("first", "no limit")
        self._follow()
        self.store.changed.connect(self._hand_over)
        project_store.changed.connect(self._follow)

    def _hand_over(self) -> None:
        self._project_store.edit({BUDGETS: self.store.root.amounts}, "Change Budget")

    def _follow(self) -> None:
        amounts = self._project_store.get(BUDGETS)
        self.store.put(YearlyBudgets(**dict(zip(_YEARS, amounts, strict=False))))
        for place, year in enumerate(_YEARS):
            self.show_row(year, place <= max(len(amounts), 1))
