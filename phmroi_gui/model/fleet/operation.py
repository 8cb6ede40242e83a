"""How a fleet is used, maintained, supplied, monitored and paid for."""

import math
from dataclasses import dataclass

from ..distributions import Uncertain, mean_of
from ..economics import own_base_year, own_escalation_rate, project_escalation_flag
from ..errors import InputError
from ..fields import Inputs, flag, fraction, integer, number, uncertain
from ..units import HOURS, MONEY, OPERATING_HOURS, Fraction
from ..vocabulary import NO_LIMIT
from .part import CASE_LABELS, MAX_STOCK, FleetCase, stock_fields


@dataclass(frozen=True, kw_only=True)
class Sortie(Inputs):
    """The stages of one trip, and how long each takes."""

    standby: Uncertain = uncertain(
        "Idle Time", HOURS, "How long a serviceable vehicle stands between two shifts.", 0.0
    )
    preparation: Uncertain = uncertain(
        "Preparation", HOURS, "Fuelling and loading before a shift, in which no part ages.", 0.0
    )
    taxi: Uncertain = uncertain(
        "Warm-up", HOURS, "Running before the work starts, as in taxiing. Parts age.", 0.0
    )
    flight: Uncertain = uncertain(
        "Time in Use", HOURS, "The length of one shift, trip or flight.", above=True
    )
    landing: Uncertain = uncertain(
        "Run-down", HOURS, "Running after the work ends, as in landing. Parts age.", 0.0
    )

    @property
    def running_hours(self) -> float:
        """The mean hours by which one sortie ages the parts."""
        return mean_of(self.taxi) + mean_of(self.flight) + mean_of(self.landing)

    @property
    def cycle_hours(self) -> float:
        """The mean hours from one sortie's start to the next, if nothing breaks."""
        return mean_of(self.standby) + mean_of(self.preparation) + self.running_hours


@dataclass(frozen=True, kw_only=True)
class Maintenance(Inputs):
    """The crews, and how long their jobs take."""

    inspection: Uncertain = uncertain(
        "Inspection", HOURS, "Looking into one failure, alarm or planned change.", 0.0
    )
    replacement: Uncertain = uncertain(
        "Replacement", HOURS, "Changing one part, unless it has a time of its own.", 0.0
    )
    crews: float = integer(
        "Crews",
        "crews",
        "How many vehicles can be worked on at once. With no limit, nobody waits.",
        math.inf,
        plain_infinity=NO_LIMIT,
        low=1,
        infinite=True,
    )


@dataclass(frozen=True, kw_only=True)
class Baseline(Inputs):
    """How the fleet is maintained without monitoring."""

    preventive_cycle: float = number(
        "Preventive Cycle",
        OPERATING_HOURS,
        "At this interval, parts that are within one cycle of "
        "their mean life are replaced. Enter never to run all to failure.",
        math.inf,
        above=True,
        infinite=True,
    )
    cycle_inspection: Uncertain = uncertain(
        "Cycle Inspection",
        HOURS,
        "The downtime of one preventive cycle, before any part is changed.",
        0.0,
    )
    routine_inspection: Uncertain = uncertain(
        "Routine Inspection",
        HOURS,
        "The check after each shift, which monitoring does away "
        "with. It costs labour, but the vehicle counts as up.",
        0.0,
    )
    no_fault_found: float = fraction(
        "No Fault Found",
        "The share of shifts after which a reported fault is inspected and nothing is found.",
        0.0,
    )


@dataclass(frozen=True, kw_only=True)
class Supply(Inputs):
    """How spares are stocked, ordered and delivered."""

    delivery: Uncertain = uncertain(
        "Delivery", HOURS, "From an order to its arrival, unless the part has its own.", 0.0
    )
    receipt: Uncertain = uncertain(
        "Receipt", HOURS, "From an order's arrival until its parts can be used.", 0.0
    )
    one_by_one: bool = flag(
        "Spares One by One",
        "A vehicle asks for each spare only when it has fitted the last, so "
        "its waits add up. Otherwise it asks for each as soon as the need is known.",
    )
    stock_level: int = integer(
        "Stock Level",
        "of each part",
        "The spares held with monitoring. 0 orders on demand.",
        0,
        high=MAX_STOCK,
    )
    reorder_point: int = integer(
        "Reorder Point",
        "of each part",
        "With monitoring, stock is ordered back up to its level "
        "when the spares held and on order, less those spoken for, fall to this.",
        0,
        high=MAX_STOCK,
    )
    baseline_stock_level: int = integer(
        "Baseline Stock Level",
        "of each part",
        "The spares held with time-based maintenance. 0 orders on demand.",
        0,
        high=MAX_STOCK,
    )
    baseline_reorder_point: int = integer(
        "Baseline Reorder Point",
        "of each part",
        "The reorder point with time-based maintenance.",
        0,
        high=MAX_STOCK,
    )

    def stock(self, case: FleetCase) -> tuple[int, int]:
        level, point = stock_fields(case)
        return getattr(self, level), getattr(self, point)

    def check(self) -> None:
        for case in CASE_LABELS:
            level, point = self.stock(case)
            if point and point >= level:
                raise InputError(
                    f"The {CASE_LABELS[case].lower()} case's reorder point, {point}, is not below "
                    f"its stock level, {level}. Lower the one or raise the other.",
                    (stock_fields(case)[1],),
                )


@dataclass(frozen=True, kw_only=True)
class FleetMonitoring(Inputs):
    """How sharp the forecasts of remaining life are, and when they are acted on."""

    uncertainty_factor: float = number(
        "Forecast Error",
        OPERATING_HOURS,
        "The uncertainty factor: the standard deviation of a forecast of remaining "
        "life, from a fresh sensor and far from failure. 0 is a perfect forecast.",
        0.0,
    )
    sharpening_life: float = number(
        "Error Halves with Life Left",
        OPERATING_HOURS,
        "Forecasts sharpen as failure nears: with this much life "
        "left, they have half the forecast error. 0: they never sharpen.",
        0.0,
    )
    growth_factor: float = number(
        "Sensor Drifts 10 Hours Every",
        OPERATING_HOURS,
        "The growth factor: each time a sensor has run this long, "
        "its forecasts' standard deviation has grown by 10 hours. Or never.",
        math.inf,
        low=0.001,
        infinite=True,
    )
    safety_factor: float = number(
        "Alarm at Life Left",
        OPERATING_HOURS,
        "The safety factor: a forecast below this plus the rest of the shift raises an alarm.",
        0.0,
    )
    lead_time_window: float = number(
        "Order at Life Left",
        OPERATING_HOURS,
        "The lead-time window: a forecast below this has a spare ordered ahead.",
        0.0,
    )
    maintenance_window: float = number(
        "Change at Life Left",
        OPERATING_HOURS,
        "The maintenance window: a forecast below this has the part changed "
        "between shifts, if a spare is on the shelf and the work fits.",
        0.0,
    )
    false_alarm_limit: float = integer(
        "False Alarms Before Service",
        "alarms",
        "A sensor that raises more false alarms than this is "
        "serviced. 0 services it after each one. Or never.",
        math.inf,
        infinite=True,
    )
    sensor_service: Uncertain = uncertain(
        "Sensor Service", HOURS, "The downtime to make one sensor as good as new.", 0.0
    )


@dataclass(frozen=True, kw_only=True)
class FleetCosts(Inputs):
    """The fleet's prices and rates."""

    labour_rate: float = number(
        "Labour", MONEY.per("hour"), "One crew's hour of inspection, replacement or service.", 0.0
    )
    holding_rate: float = number(
        "Stock Holding",
        Fraction("fraction/year"),
        "The share of its price that a spare costs for a year on the shelf.",
        0.0,
        high=10,
    )
    downtime_rate: float = number(
        "Downtime", MONEY.per("hour"), "What an hour of one vehicle being down costs.", 0.0
    )
    aborted_sortie: float = number(
        "Aborted Shift",
        MONEY,
        "What a shift or trip costs that is given up once it is prepared.",
        0.0,
    )
    phm_development: float = number(
        "PHM Development", MONEY, "Paid once for the whole fleet, at the start.", 0.0
    )
    phm_installation: float = number(
        "PHM Installation", MONEY, "Paid for each vehicle, at the start.", 0.0
    )
    phm_support: float = number(
        "PHM Support",
        MONEY.per("year"),
        "Paid for the whole fleet at the start of each year, and pro rata for a part year.",
        0.0,
    )
    discount_rate: float | None = fraction(
        "Fleet's Own Discount Rate",
        "The yearly cost of money: 0.07 is 7%, and 0 ignores it. Left empty, it is the project's.",
        None,
    )
    use_project_escalation: bool = project_escalation_flag()
    escalation_rate: float = own_escalation_rate()
    base_year: float = own_base_year()
    idle_work_is_free: bool = flag(
        "No Downtime Cost While Idle",
        "Planned work is done between shifts, and only what overruns the idle time is charged as "
        "downtime. Labour is paid either way.",
        newer=True,
    )

    @property
    def own_rate(self) -> float | None:
        return self.discount_rate
