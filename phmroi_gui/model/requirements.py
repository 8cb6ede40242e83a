"""Inputs of the requirements workspace: how good must a monitoring tool be?"""

from dataclasses import dataclass
from typing import Any

from .event_trees import ComponentInService, Monitor, doubt
from .fields import Inputs, choice, fraction, group, items, number
from .studies import Studies
from .units import FRACTION, HOURS, MONEY, OPERATING_HOURS, InCurrency, Money

MAX_TOOLS = 100
OUTCOMES = ("long_term", "short_term", "diagnosed", "missed", "false_alarm")
"""The outcomes that cost something. The sixth is a healthy component that is left alone."""
_RATE = MONEY.per("hour")


def _variance(of: str, unit: str = "") -> Any:
    explained = "The square of the standard deviation; 0 if the value is exact."
    if not unit:
        return number(f"Variance of {of}", f"{FRACTION}²", explained, 0.0, high=0.25)
    squared = "(" + unit + ")²" if "/" in unit else unit + "²"
    if isinstance(unit, Money):
        squared = InCurrency(squared)
    return number(f"Variance of {of}", squared, explained, 0.0)


@dataclass(frozen=True, kw_only=True)
class MaintenanceEvent(Inputs):
    """What one maintenance event of this kind takes."""

    cost: float | None = number(
        "Cost",
        MONEY,
        "The mean cost of one such event. Left blank, it is built from the cost parts.",
        None,
    )
    cost_variance: float | None = number(
        "Variance of Cost",
        Money(MONEY + "²"),
        "The square of the standard deviation. Left blank, it is "
        "built from the variances of the cost parts.",
        None,
    )
    time: float = number(
        "Time", HOURS, "The mean time that one such event keeps the system in maintenance.", 0.0
    )
    time_variance: float = _variance("Time", "hours")
    cost_doubt: float | None = doubt("Cost")
    time_doubt: float | None = doubt("Time")


@dataclass(frozen=True, kw_only=True)
class CostParts(Inputs):
    """What the outcomes' costs are built from, where they are not typed."""

    scheduled_component: float = number(
        "Component, Scheduled", MONEY, "The part, when it is changed at a planned service.", 0.0
    )
    scheduled_component_variance: float = _variance("Component, Scheduled", MONEY)
    scheduled_component_doubt: float | None = doubt("Component, Scheduled")
    unscheduled_component: float = number(
        "Component, Unscheduled", MONEY, "The part, when it is needed at short notice.", 0.0
    )
    unscheduled_component_variance: float = _variance("Component, Unscheduled", MONEY)
    unscheduled_component_doubt: float | None = doubt("Component, Unscheduled")
    false_alarm_component: float = number(
        "Component, False Alarm", MONEY, "What a false alarm costs in parts.", 0.0
    )
    false_alarm_component_variance: float = _variance("Component, False Alarm", MONEY)
    false_alarm_component_doubt: float | None = doubt("Component, False Alarm")
    scheduled_labour: float = number(
        "Labour, Scheduled", _RATE, "The labour rate at a planned service.", 0.0
    )
    scheduled_labour_variance: float = _variance("Labour, Scheduled", _RATE)
    scheduled_labour_doubt: float | None = doubt("Labour, Scheduled")
    unscheduled_labour: float = number(
        "Labour, Unscheduled", _RATE, "The labour rate for all other work.", 0.0
    )
    unscheduled_labour_variance: float = _variance("Labour, Unscheduled", _RATE)
    unscheduled_labour_doubt: float | None = doubt("Labour, Unscheduled")
    long_term_life_lost: float = number(
        "Life Lost, Early Warning",
        MONEY,
        "The value of the remaining life thrown away by a change on an early warning.",
        0.0,
    )
    long_term_life_lost_variance: float = _variance("Life Lost, Early Warning", MONEY)
    long_term_life_lost_doubt: float | None = doubt("Life Lost, Early Warning")
    short_term_life_lost: float = number(
        "Life Lost, Late Warning",
        MONEY,
        "The value of the remaining life thrown away by a change on a late warning.",
        0.0,
    )
    short_term_life_lost_variance: float = _variance("Life Lost, Late Warning", MONEY)
    short_term_life_lost_doubt: float | None = doubt("Life Lost, Late Warning")
    secondary_damage: float = number(
        "Secondary Damage", MONEY, "Damage to other parts when the component does fail.", 0.0
    )
    secondary_damage_variance: float = _variance("Secondary Damage", MONEY)
    secondary_damage_doubt: float | None = doubt("Secondary Damage")
    flight_test: float = number("Test After Repair", MONEY, "Paid after each replacement.", 0.0)
    flight_test_variance: float = _variance("Test After Repair", MONEY)
    flight_test_doubt: float | None = doubt("Test After Repair")
    compensation: float = number(
        "Compensation", MONEY, "A penalty paid for each unscheduled replacement.", 0.0
    )
    compensation_variance: float = _variance("Compensation", MONEY)
    compensation_doubt: float | None = doubt("Compensation")
    lost_income: float = number(
        "Lost Income", MONEY, "Income lost with each unscheduled replacement.", 0.0
    )
    lost_income_variance: float = _variance("Lost Income", MONEY)
    lost_income_doubt: float | None = doubt("Lost Income")
    repair_time: float = number(
        "Time to Repair", HOURS, "Paid labour for each replacement (MTTR).", 0.0
    )
    repair_time_variance: float = _variance("Time to Repair", "hours")
    repair_time_doubt: float | None = doubt("Time to Repair")
    detection_time: float = number(
        "Time to Detect",
        HOURS,
        "Paid labour to identify a missed fault, or to clear a false alarm (MTTD).",
        0.0,
    )
    detection_time_variance: float = _variance("Time to Detect", "hours")
    detection_time_doubt: float | None = doubt("Time to Detect")
    localization_time: float = number(
        "Time to Localize", HOURS, "Paid labour to find where a missed fault is.", 0.0
    )
    localization_time_variance: float = _variance("Time to Localize", "hours")
    localization_time_doubt: float | None = doubt("Time to Localize")
    parts_warranty: float = fraction(
        "Warranty on Parts",
        "The share of a replacement's component cost that the supplier pays.",
        0.0,
    )
    labour_warranty: float = fraction(
        "Warranty on Labour",
        "The share of a replacement's labour cost that the supplier pays.",
        0.0,
    )


@dataclass(frozen=True, kw_only=True)
class Tool(Monitor):
    """A candidate, with the doubt in each of its errors."""

    long_term_miss_variance: float = _variance("Long-Term Miss")
    short_term_miss_variance: float = _variance("Short-Term Miss")
    false_negative_variance: float = _variance("False Negative")
    false_alarm_variance: float = _variance("False Alarm")
    long_term_miss_doubt: float | None = doubt("Early Warning Misses")
    short_term_miss_doubt: float | None = doubt("Late Warning Misses")
    false_negative_doubt: float | None = doubt("Diagnosis Misses")
    false_alarm_doubt: float | None = doubt("False Alarms")


def _confidence(of: str) -> Any:
    return fraction(
        f"{of} Confidence",
        f"How sure you must be of the {of.lower()} target: 0.95 is "
        "95%. At 0.5 only the mean counts; any less would pass a tool whose mean misses it.",
        0.95,
        low=0.5,
        below=True,
    )


@dataclass(frozen=True, kw_only=True)
class Requirements(ComponentInService):
    """A component, the savings that are wanted of it, and the tools that might give them."""

    failure_probability_variance: float = _variance("Failure Probability")
    remaining_flying_hours: float | None = number(
        "Remaining Operating Hours",
        OPERATING_HOURS,
        "Of all these components in the whole fleet together. It is not used if Years of Service "
        "and Operating Hours a Year are given.",
        None,
    )
    cost_reduction: float = fraction(
        "Cost Reduction",
        "The cut that is wanted in today's maintenance cost per operating hour: 0.15 is 15%.",
        0.0,
    )
    time_reduction: float = fraction(
        "Time Reduction",
        "The cut that is wanted in today's maintenance time per operating hour: 0.4 is 40%.",
        0.0,
    )
    cost_confidence: float = _confidence("Cost")
    time_confidence: float = _confidence("Time")
    judge_by: str = choice(
        "Doubts Are Combined",
        "How the doubts in the inputs add up to decide pass or fail; both ways are shown. The "
        "published shortcut ignores that every outcome shares one failure rate, which usually "
        "overstates confidence.",
        {"exact": "Exactly", "paper": "By the published shortcut (optimistic)"},
        "exact",
    )
    long_term: MaintenanceEvent = group(
        MaintenanceEvent, "Change on Early Warning", MaintenanceEvent()
    )
    short_term: MaintenanceEvent = group(
        MaintenanceEvent, "Change on Late Warning", MaintenanceEvent()
    )
    diagnosed: MaintenanceEvent = group(MaintenanceEvent, "Diagnosed Failure", MaintenanceEvent())
    missed: MaintenanceEvent = group(MaintenanceEvent, "Failure, as Today", MaintenanceEvent())
    false_alarm: MaintenanceEvent = group(MaintenanceEvent, "False Alarm", MaintenanceEvent())
    parts: CostParts = group(CostParts, "Cost Parts", CostParts())
    tools: tuple[Tool, ...] = items(Tool, "The list of candidate tools", tag="tool", high=MAX_TOOLS)
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)
