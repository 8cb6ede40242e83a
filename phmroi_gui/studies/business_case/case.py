"""What a brief holds. Money is the whole fleet's, and savings are against what is done today."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engines.discounting import ROUNDING
from ...model.distributions import Floats
from ...model.fault_tree.inputs import FaultTree
from ...model.numbers import significant
from ...model.results import Result, Table
from ...model.wording import amount, counted
from .cash import Flows, payback_year


@dataclass(frozen=True)
class Period:
    """The years that money is counted over, and how it is discounted."""

    years: float
    rate: float
    base_year: float = 0.0

    @property
    def count(self) -> int:
        """Of years, of which the last may be a part."""
        return max(math.ceil(self.years * (1 - ROUNDING)), 1)

    @property
    def in_words(self) -> str:
        rounded = significant(self.years, 3)
        return counted(1, "year") if rounded == 1 else f"{amount(rounded)} years"


@dataclass(frozen=True, eq=False)
class Course:
    """One option. A figure that the inputs do not give is None."""

    name: str
    npv: float | None
    outlay: float | None = 0.0  # on the first day
    interval: tuple[float, float] | None = None  # of the NPV, 95%
    flows: Flows | None = None
    remark: str = ""

    @cached_property
    def irr(self) -> float | None:
        return self.flows.irr() if self.flows and self.npv else None

    def discounted(self, period: Period) -> Floats:
        """By year."""
        return self.flows.by_year(period.rate, period.base_year) if self.flows else np.zeros(0)

    def payback_year(self, period: Period | None) -> int | None:
        return payback_year(self.discounted(period).cumsum()) if period and self.flows else None


@dataclass(frozen=True, eq=False)
class Comparison:
    """The options side by side. Courses are told apart by identity, since names may clash."""

    whole: str  # what the money is for, such as "60 turbines"
    period: Period | None  # None if the years of service are not known
    courses: tuple[Course, ...]
    today: int
    chosen: int
    featured: int | None = None  # whose savings are broken down: the chosen one, unless today's
    savings: tuple[tuple[str, float], ...] = ()  # they add up to the featured course's NPV


@dataclass(frozen=True)
class MonitoredTree:
    title: str
    tree: FaultTree
    monitors: tuple[str, ...]
    note: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Brief(Result):
    """The verdict is the recommendation, and the notes say what the figures rest on."""

    title: str = "Business case"
    comparison: Comparison
    findings: tuple[str, ...] = ()  # paragraphs that support the recommendation
    details: tuple[Table, ...] = ()  # the workspace's own, after the options
    tree: MonitoredTree | None = None
    turning: Table | None = None  # the inputs that would change the decision
    sureness: tuple[str, ...] = ()
    timing: str = ""  # when the money is taken to flow
