"""The 28 cases: how likely each is, what it costs, and how long it stops the system."""

import math
from dataclasses import dataclass

from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ..event_tree import Fork, Quantity, catches, happens
from ..monitor_value import failure_probability, false_alarm_probability

PLANNED, FALSE_ALARM = 1, 22
VEHICLE_LOST = (4, 10)
NO_FAILURE = range(17, 23)
DOWNTIME = "Downtime"
COST_ITEMS = (
    "Parts",
    "Labour",
    "Remaining life lost",
    "Secondary damage",
    "Flight test",
    "Compensation",
    "Lost income",
    "Workshop shipping",
    "Workshop repair",
    "Workshop labour",
    "Lost vehicle",
    DOWNTIME,
)


@dataclass(frozen=True)
class CaseCost:
    """What one occurrence takes."""

    items: dict[str, float]
    downtime: float = 0.0

    @property
    def cost(self) -> float:
        return math.fsum(self.items.values())


def _miss(share: float | None) -> Quantity:
    """A kind of monitoring that is not there misses everything."""
    return Quantity(1.0 if share is None else share)


def tree(inputs: RepairScenarios, monitoring: Monitoring, route: Route) -> Fork[int]:
    """The outcomes are the cases' numbers."""
    capability = Quantity(inputs.reduced_capability_probability)
    repair, search = inputs.repair_grounding_probability, inputs.search_grounding_probability

    def work(grounding: float, in_stock: int, no_stock: int, running: int) -> Fork[int]:
        stock = catches(
            Quantity(route.no_stock_probability),
            ("Stopped, in stock", in_stock),
            ("Stopped, no stock", no_stock),
        )
        return happens(Quantity(grounding), ("", stock), ("Not stopped", running))

    def failed(lost: int, mission: Fork[int], later: Fork[int], mild: Fork[int] | int) -> Fork[int]:
        completed = happens(capability, ("Less capable", later), ("No effect", mild))
        survived = happens(
            Quantity(inputs.mission_loss_probability), ("Job ended", mission), ("", completed)
        )
        return happens(
            Quantity(inputs.vehicle_loss_probability), ("Destroyed", lost), ("", survived)
        )

    def check(grounded: int, running: int) -> Fork[int]:
        grounding = Quantity(inputs.check_grounding_probability)
        return happens(grounding, ("Stopped", grounded), ("Not stopped", running))

    diagnosed = failed(4, work(repair, 5, 24, 6), work(repair, 7, 25, 8), 9)
    undetected = failed(
        10, work(search, 11, 26, 12), work(search, 13, 27, 14), work(search, 15, 28, 16)
    )
    failure = catches(
        _miss(monitoring.false_negative), ("Diagnosed", diagnosed), ("Undiagnosed", undetected)
    )
    failure = catches(
        _miss(monitoring.short_term_miss), ("Late warning", work(repair, 2, 23, 3)), ("", failure)
    )
    failure = catches(_miss(monitoring.long_term_miss), ("Early warning", 1), ("", failure))
    alarm = happens(capability, ("Less capable", check(20, 21)), ("No effect", 22))
    alarm = happens(
        Quantity(inputs.mission_abort_probability), ("Job given up", check(18, 19)), ("", alarm)
    )
    healthy = catches(
        Quantity(false_alarm_probability(inputs, monitoring)),
        ("No alarm", 17),
        ("False alarm", alarm),
    )
    return happens(
        Quantity(failure_probability(inputs)), ("Failure", failure), ("No failure", healthy)
    )


def cases(inputs: RepairScenarios, route: Route) -> dict[int, CaseCost]:
    """Every case by its number. Monitoring changes only how likely each is."""
    search = route.detection_time + route.localization_time
    inspection = route.workshop_detection_time + route.workshop_localization_time
    workshop = {
        "Workshop shipping": route.workshop_shipping,
        "Workshop repair": route.workshop_repair,
    }
    replaced = workshop | {
        "Workshop labour": route.workshop_labour * (route.workshop_repair_time + inspection),
        "Flight test": inputs.flight_test,
    }
    planned = replaced | {
        "Parts": route.scheduled_part,
        "Labour": route.scheduled_labour * route.repair_time,
        "Remaining life lost": inputs.long_term_life_lost,
    }
    unplanned = replaced | {
        "Parts": route.unscheduled_part,
        "Labour": route.unscheduled_labour * route.repair_time,
    }
    foreseen = unplanned | {"Remaining life lost": inputs.short_term_life_lost}
    diagnosed = unplanned | {"Secondary damage": inputs.secondary_damage}
    undetected = diagnosed | {"Labour": route.unscheduled_labour * (route.repair_time + search)}
    searched = {"Labour": route.unscheduled_labour * search}
    alarm = workshop | {
        "Parts": route.false_alarm_part,
        "Labour": route.scheduled_labour * route.detection_time,
        "Workshop labour": route.workshop_labour * inspection,
    }
    corrected = inputs.costing == "corrected"
    if corrected:
        alarm["Workshop repair"] = 0.0
    grounded = {
        "Compensation": 0.0 if inputs.view == "operator" else inputs.compensation,
        "Lost income": 0.0 if inputs.view == "maintainer" else inputs.lost_income,
    }
    delays = route.technical_delay + route.administrative_delay + route.logistic_delay
    waiting = route.check_out_time + delays
    repair, wait = route.repair_time + waiting, route.no_stock_delay
    alike = {
        (PLANNED,): CaseCost(planned, route.planned_downtime),
        (2,): CaseCost(foreseen | grounded, repair),
        (23,): CaseCost(foreseen | grounded, repair + wait),
        (3,): CaseCost(foreseen),
        VEHICLE_LOST: CaseCost({"Lost vehicle": inputs.vehicle_loss_cost or 0.0}),
        (5, 7): CaseCost(diagnosed | grounded, repair),
        (24, 25): CaseCost(diagnosed | grounded, repair + wait),
        (6, 8, 9): CaseCost(diagnosed),
        (11, 13): CaseCost(undetected | grounded, search + repair),
        (26, 27): CaseCost(undetected | grounded, search + repair + wait),
        (12, 14): CaseCost(undetected),
        (15,): CaseCost(searched, search + waiting),
        (28,): CaseCost(searched, search + waiting + wait),
        (16,): CaseCost(searched),
        (17,): CaseCost({}),
        (18, 20): CaseCost(alarm | grounded, route.detection_time),
        (19, 21): CaseCost(alarm, route.detection_time),
        (FALSE_ALARM,): CaseCost(alarm),
    }
    numbered = {number: case for numbers, case in alike.items() for number in numbers}
    if corrected:
        numbered |= {15: numbered[13], 16: numbered[14], 28: numbered[27]}
    rates = dict.fromkeys(numbered, inputs.downtime_cost) | {PLANNED: inputs.planned_hour_cost}
    return {
        number: CaseCost(case.items | {DOWNTIME: rates[number] * case.downtime}, case.downtime)
        for number, case in numbered.items()
    }
