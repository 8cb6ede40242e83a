"""Inputs of the repair-scenarios workspace: monitoring options crossed with repair routes."""

from dataclasses import dataclass
from typing import Any

from .event_trees import MISSES, ComponentInService, Monitor, doubt
from .fields import Inputs, choice, fraction, group, items, number, text
from .sources import Source, from_lru
from .studies import Studies
from .units import HOURS, MONEY

MAX_OPTIONS = 30
"""The most monitoring options, and the most repair routes."""
VIEWS = {
    "maintainer": "Maintainer: pays compensation",
    "operator": "Operator: loses income",
    "both": "Compensation and lost income",
}
COSTINGS = {"corrected": "Corrected", "as-printed": "As published, with its two errors"}


def _share(label: str, help: str) -> Any:
    return fraction(label, help, 0.0)


def _cost(label: str, help: str) -> Any:
    return number(label, MONEY, help, 0.0)


def _rate(label: str, help: str) -> Any:
    return number(label, MONEY.per("hour"), help, 0.0)


def _time(label: str, help: str) -> Any:
    return number(label, HOURS, help, 0.0)


@dataclass(frozen=True, kw_only=True)
class Monitoring(Monitor):
    """A monitoring option. By default it sees nothing."""

    def __post_init__(self) -> None:
        """A blank is kept as 1, a number that the studies can vary."""
        for name in MISSES:
            if getattr(self, name) is None:
                object.__setattr__(self, name, 1.0)
        super().__post_init__()


@dataclass(frozen=True, kw_only=True)
class Route(Inputs):
    """A way to repair: on the system, or by swapping an LRU and sending that to a workshop."""

    name: str = text("Name", "What this repair route is called.", attribute=True)
    scheduled_part: float = _cost(
        "Part, Scheduled", "The part, at a planned service (C_SC); 0 where an LRU is swapped."
    )
    unscheduled_part: float = _cost(
        "Part, Unscheduled", "The part, at short notice (C_UC); 0 where an LRU is swapped."
    )
    false_alarm_part: float = _cost(
        "Part, False Alarm", "The part changed on a false alarm (C_FA); 0 where an LRU is swapped."
    )
    scheduled_labour: float = _rate(
        "Labour, Scheduled", "The rate at a planned service, and for a false alarm (C_SCL)."
    )
    unscheduled_labour: float = _rate("Labour, Unscheduled", "The rate for other work (C_UCL).")
    repair_time: float = _time("Time to Repair", "The repair or the swap itself (MTTR).")
    detection_time: float = _time(
        "Time to Detect", "Identifying an undetected fault, or clearing a false alarm (MTTD)."
    )
    localization_time: float = _time("Time to Localize", "Finding an undetected fault (T_L).")
    check_out_time: float = _time("Check-Out Time", "Confirming that the system is fit (T_check).")
    technical_delay: float = _time("Technical Delay", "Waiting for technical reasons.")
    administrative_delay: float = _time("Administrative Delay", "Waiting for paperwork.")
    logistic_delay: float = _time("Logistic Delay", "Fetching a part that is in stock.")
    planned_downtime: float = number(
        "Downtime of a Planned Change",
        HOURS,
        "How long a change on an early warning stops the system; 0 if it fits into a service "
        "that is due anyway.",
        0.0,
        newer=True,
    )
    no_stock_probability: float = _share(
        "Not in Stock", "The probability that no spare is at hand (P_no_stock)."
    )
    no_stock_delay: float = _time("No-Stock Delay", "The further wait when it is not (T_no_stock).")
    workshop_shipping: float = _cost(
        "Workshop Shipping", "Sending the LRU to the workshop and back (C_LO_LRU)."
    )
    workshop_repair: float = _cost("Workshop Repair", "Mending the part there (C_R_LRU).")
    workshop_labour: float = _rate("Workshop Labour", "The rate there (C_LA_LRU).")
    workshop_repair_time: float = _time(
        "Workshop Time to Repair", "Paid labour that stops no system (MTTR_LRU)."
    )
    workshop_detection_time: float = _time(
        "Workshop Time to Detect", "Paid labour that stops no system (MTTD_LRU)."
    )
    workshop_localization_time: float = _time(
        "Workshop Time to Localize", "Paid labour that stops no system (T_L_LRU)."
    )
    source: Source | None = from_lru()


@dataclass(frozen=True, kw_only=True)
class RepairScenarios(ComponentInService):
    """A component, with the monitoring options and repair routes to compare for it."""

    view: str = choice(
        "View of Costs",
        "Every view counts the maintenance itself. When a repair stops the system, "
        "the maintainer also pays compensation, and the operator loses income.",
        VIEWS,
        "maintainer",
    )
    costing: str = choice(
        "Costing",
        "As published, a false alarm pays for a workshop repair, and an undiagnosed failure with "
        "no effect on operation is never repaired. Corrected costing mends both.",
        COSTINGS,
        "as-printed",
        newer=True,
    )
    cost_doubt: float | None = doubt("All Costs")
    vehicle_loss_probability: float = _share(
        "Failures That Destroy the System",
        "The share of unforeseen failures that destroy the whole system (P_VL).",
    )
    mission_loss_probability: float = _share(
        "Failures That End a Job",
        "Of the failures that the system survives, the share that end the job or mission in hand "
        "(P_MF).",
    )
    mission_abort_probability: float = _share(
        "False Alarms That End a Job",
        "The share of false alarms on which the job or mission in hand is given up (P_MA).",
    )
    reduced_capability_probability: float = _share(
        "Events That Limit Later Jobs",
        "Where the job is completed, the share of failures and false alarms that limit what the "
        "system can do next (P_RC). A diagnosed failure with no effect at all causes no downtime.",
    )
    repair_grounding_probability: float = _share(
        "Known Faults That Stop Work",
        "The share of repairs after a late warning or a diagnosis that take the system out of "
        "service, as opposed to fitting into idle time (P_RA).",
    )
    search_grounding_probability: float = _share(
        "Unknown Faults That Stop Work",
        "The share of undiagnosed failures whose search and repair take the system out of "
        "service, as opposed to fitting into idle time (P_RDA).",
    )
    check_grounding_probability: float = _share(
        "False Alarms That Stop Work",
        "The share of false alarms whose check takes the system out of service (P_CA).",
    )
    long_term_life_lost: float = _cost(
        "Life Lost, Early Warning", "Remaining life thrown away on an early warning (C_RULL)."
    )
    short_term_life_lost: float = _cost(
        "Life Lost, Late Warning", "Remaining life thrown away on a late warning (C_RULS)."
    )
    secondary_damage: float = _cost(
        "Secondary Damage", "Damage to other parts when the component does fail (C_SD)."
    )
    flight_test: float = _cost("Test After Repair", "Paid after each replacement (C_FT).")
    compensation: float = _cost(
        "Compensation a Stoppage", "The maintainer's penalty for each stoppage (C_C)."
    )
    lost_income: float = _cost(
        "Lost Income a Stoppage", "What each stoppage costs the operator (C_LI)."
    )
    vehicle_loss_cost: float | None = number(
        "Cost of a Lost System",
        MONEY,
        "Left blank, a lost system is not priced, and only its probability is reported.",
        None,
    )
    monitoring: tuple[Monitoring, ...] = items(
        Monitoring, "The list of monitoring options", high=MAX_OPTIONS
    )
    routes: tuple[Route, ...] = items(
        Route, "The list of repair routes", tag="repair", high=MAX_OPTIONS
    )
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)
