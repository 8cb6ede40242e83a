"""How money at one date is weighed against money at another. A project has one such rule.

A workspace follows it, but for what it overrides: the discount rate, or escalation and base year.
"""

import math
from dataclasses import dataclass, replace
from typing import Any, Protocol

from .errors import InputError, Path
from .fields import flag, fraction, number
from .units import YEARS

OWN_ESCALATION = ("escalation_rate", "base_year")
"""The inputs of a workspace that are used unless `use_project_escalation` is set."""
_MOST_GROWTH = 50  # of a price, as a natural logarithm


@dataclass(frozen=True)
class Economics:
    """A price of today grows by `escalation` a year, and is discounted by `rate` a year."""

    rate: float = 0.0
    escalation: float = 0.0
    base_year: float = 0.0  # present values are as of this many years from the start
    currency: str = "$"

    @property
    def at_start(self) -> float:
        """The present value of 1 that is paid on the first day."""
        return math.exp(math.log1p(self.rate) * self.base_year)

    def most_worth(self, years: float) -> float:
        """The highest present value that a price of 1 has at any time in these years."""
        growth = math.log1p(self.escalation) - math.log1p(self.rate)
        return self.at_start * math.exp(max(growth * years, 0.0))

    def refuse_runaway(self, years: float, path: Path) -> None:
        """Raise InputError, at this path, if prices escalate too far within these years."""
        if math.log1p(self.escalation) * years > _MOST_GROWTH:
            raise InputError(
                "Costs would grow past all meaning. Lower the Escalation Rate or the support life.",
                path,
            )

    def overridden_by(self, own: "Overrides") -> "Economics":
        """What applies in a workspace."""
        economics = self
        if own.own_rate is not None:
            economics = replace(economics, rate=own.own_rate)
        if not own.use_project_escalation:
            economics = replace(economics, escalation=own.escalation_rate, base_year=own.base_year)
        return economics


class Overrides(Protocol):
    """The inputs by which a workspace departs from the project's economics."""

    @property
    def own_rate(self) -> float | None: ...

    @property
    def use_project_escalation(self) -> bool: ...

    @property
    def escalation_rate(self) -> float: ...

    @property
    def base_year(self) -> float: ...


def project_escalation_flag() -> Any:
    """Off where a file leaves it out, so that one saved without it keeps its figures."""
    return flag(
        "Use the Project's Escalation and Base Year",
        "Let costs rise, and state them in the money of one year, as the project does. Untick it "
        "to give this workspace its own.",
        newer=True,
    )


def own_escalation_rate() -> Any:
    return fraction(
        "Own Escalation Rate",
        "How much all costs rise each year: 0.02 is 2%. Used unless the project's is.",
        0.0,
        low=-0.5,
        newer=True,
    )


def own_base_year() -> Any:
    return number(
        "Own Base Year for Money",
        YEARS,
        "The year whose money the results are in, counted from the start. Used unless the "
        "project's is.",
        0.0,
        low=-200,
        high=200,
        newer=True,
    )
