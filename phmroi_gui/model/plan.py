"""What a plan for a whole plant must keep to: its budgets, and the user's own choices."""

from dataclasses import dataclass

from .errors import InputError
from .fields import Inputs, choice, items, numbers, text
from .units import MONEY

MAX_BUDGET_YEARS = 5
MAX_RULES = 20_000


@dataclass(frozen=True, kw_only=True)
class PlanRule(Inputs):
    """A choice that the user requires or forbids: for one LRU, for a class, or for all."""

    kind: str = choice(
        "Rule",
        "Whether the plan must use the technique, or may not add it.",
        {"require": "Require", "forbid": "Forbid"},
        attribute=True,
    )
    technique: str = text(
        "Technique",
        "What is required or forbidden. Omitted, any that is not used there today.",
        "",
        attribute=True,
        aside=True,
    )
    lru: str = text(
        "LRU", "The one LRU that the rule is for.", "", attribute=True, aside=True, names_lru=True
    )
    lru_class: str = text(
        "Class",
        "The class that the rule is for. With no LRU and no class, it is for all.",
        "",
        attribute=True,
        aside=True,
        tag="class",
    )

    def check(self) -> None:
        if self.lru and self.lru_class:
            raise InputError("A rule is for an LRU or for a class, not both. Remove one.", ("lru",))


@dataclass(frozen=True, kw_only=True)
class PlanSetup(Inputs):
    """The budgets and rules of the project's plan."""

    budgets: tuple[float, ...] = numbers(
        "Budgets",
        MONEY.per("year"),
        "The most to spend on new techniques in the first year, the second, and so on, with "
        "spaces between. With none there is no limit.",
        attribute=True,
        aside=True,
    )
    rules: tuple[PlanRule, ...] = items(PlanRule, "The list of rules", tag="rule", high=MAX_RULES)

    def check(self) -> None:
        if len(self.budgets) > MAX_BUDGET_YEARS:
            raise InputError(
                f"There are budgets for {len(self.budgets):,} years. Give at most "
                f"{MAX_BUDGET_YEARS}: later years have no limit.",
                ("budgets",),
            )

    @property
    def start_years(self) -> int:
        """In how many years something may start."""
        return max(len(self.budgets), 1)
