"""Inputs that Requirements and Repair Scenarios share: the component, its service, a monitor."""

from dataclasses import dataclass
from typing import Any

from .distributions import Uncertain
from .economics import own_base_year, own_escalation_rate, project_escalation_flag
from .fields import Inputs, fraction, integer, number, text, uncertain
from .sources import Source, from_lru
from .units import MONEY, OPERATING_HOURS, PERCENT, YEARS

PER_HOUR = "per op. hour"
MISSES = ("long_term_miss", "short_term_miss", "false_negative")
"""A monitor's three kinds, in the order in which they meet a failure."""
MOST_YEARS = 1000
PRICES = ("price", "setup_cost", "yearly_cost")


def doubt(of: str) -> Any:
    return number(
        f"Doubt in {of}",
        PERCENT,
        "Plus or minus this percentage of the value, 95 times in 100: with 20, a value of 500 "
        "lies between 400 and 600. It takes the place of any variance.",
        None,
        high=1000,
        newer=True,
    )


def _miss(label: str, help: str) -> Any:
    explained = f"{help} If it catches 80%, enter 20%. Blank if it has no such monitoring."
    return fraction(label, explained, None)


@dataclass(frozen=True, kw_only=True)
class Monitor(Inputs):
    """A monitor lacks each kind of monitoring whose share of misses is blank, or 1."""

    name: str = text("Name", "What this monitor is called.", attribute=True)
    long_term_miss: float | None = _miss(
        "Early Warning Misses",
        "The share of failures that it does not foresee in time for a planned service: the "
        "misses of long-term prognosis (P_LP).",
    )
    short_term_miss: float | None = _miss(
        "Late Warning Misses",
        "Of the failures left, the share that it does not foresee even just before they happen: "
        "the misses of short-term prognosis (P_SP).",
    )
    false_negative: float | None = _miss(
        "Diagnosis Misses",
        "Of the failures that happen, the share whose cause it does not identify: its false "
        "negatives (P_FN).",
    )
    false_alarm: float = number(
        "False Alarms an Hour",
        PER_HOUR,
        "The probability of an alarm in an operating hour without a failure (P_FA). It is not "
        "used if False Alarms a Year is given.",
        0.0,
        high=1,
    )
    false_alarms_per_year: float | None = number(
        "False Alarms a Year",
        "per year",
        "How often one monitor raises an alarm with nothing wrong.",
        None,
        newer=True,
    )
    price: float | None = number(
        "Price of Each",
        MONEY,
        "Paid once, now, for each component that is monitored. Enter 0 for a monitor that you "
        "already have.",
        None,
        newer=True,
    )
    setup_cost: float | None = number(
        "Set-Up Cost",
        MONEY,
        "Paid once, now, for the whole fleet: development, software and training.",
        None,
        newer=True,
    )
    yearly_cost: float | None = number(
        "Yearly Cost of Each",
        MONEY.per("year"),
        "Paid at the start of each year for each component that is monitored.",
        None,
        newer=True,
    )
    source: Source | None = from_lru()

    @property
    def is_priced(self) -> bool:
        return any(getattr(self, name) is not None for name in PRICES)

    @property
    def catches_nothing(self) -> bool:
        return all(getattr(self, name) in (None, 1) for name in MISSES)


@dataclass(frozen=True, kw_only=True)
class ComponentInService(Inputs):
    """How often the component fails, how many there are, and for how long."""

    time_to_failure: Uncertain | None = uncertain(
        "MTBF or Life",
        OPERATING_HOURS,
        "The mean time between failures, or a life distribution, whose mean is then used. A "
        "distribution also lets monitors be compared with replacement at a fixed age.",
        None,
        newer=True,
    )
    failure_probability: float | None = number(
        "Failure Probability",
        PER_HOUR,
        "The probability that the component fails in an operating hour: 1 / MTBF. It is not used "
        "if MTBF or Life is given.",
        None,
        high=1,
    )
    failure_probability_doubt: float | None = doubt("the Failure Rate")
    systems: int = integer(
        "Number of Systems", "", "How many systems the fleet has.", 1, low=1, newer=True
    )
    quantity: int = integer(
        "Quantity on Each",
        "",
        "How many of these components one system has. Each needs its own monitor.",
        1,
        low=1,
        newer=True,
    )
    hours_per_year: float | None = number(
        "Operating Hours a Year",
        OPERATING_HOURS,
        "How long one system runs in a year; 8,760 if it never stops.",
        None,
        above=True,
        high=8784,
        newer=True,
    )
    years: float | None = number(
        "Years of Service",
        YEARS,
        "The years over which a monitor has to repay its price.",
        None,
        above=True,
        high=MOST_YEARS,
        newer=True,
    )
    discount_rate: float | None = fraction(
        "Own Discount Rate",
        "The yearly cost of money, for this workspace alone: 0.07 is 7%. Left blank, it is the "
        "project's.",
        None,
        newer=True,
    )
    use_project_escalation: bool = project_escalation_flag()
    escalation_rate: float = own_escalation_rate()
    base_year: float = own_base_year()
    downtime_cost: float = number(
        "Cost of an Hour Down",
        MONEY.per("hour"),
        "What you lose for each hour that maintenance keeps one system out of service.",
        0.0,
        newer=True,
    )
    planned_downtime_cost: float | None = number(
        "Cost of a Planned Hour Down",
        MONEY.per("hour"),
        "The same for a change that an early warning let you plan. Left blank, it is the Cost of "
        "an Hour Down.",
        None,
        newer=True,
    )
    source: Source | None = from_lru()

    @property
    def own_rate(self) -> float | None:
        return self.discount_rate

    @property
    def components(self) -> int:
        return self.systems * self.quantity

    @property
    def planned_hour_cost(self) -> float:
        own = self.planned_downtime_cost
        return self.downtime_cost if own is None else own
