"""The cost and the time of each of the six outcomes."""

from ...model.fields import Inputs
from ...model.requirements import OUTCOMES, CostParts, MaintenanceEvent, Requirements
from ..event_tree import Quantity
from ..monitor_value import doubted

HEALTHY = "healthy"


def stated(owner: Inputs, name: str, mean: float) -> Quantity:
    """The mean with the doubt that is entered for the field `name`, or else its variance."""
    return doubted(mean, getattr(owner, f"{name}_doubt"), getattr(owner, f"{name}_variance"))


def built_costs(parts: CostParts) -> dict[str, Quantity]:
    """Each outcome's cost from independent parts."""

    def part(name: str) -> Quantity:
        return stated(parts, name, getattr(parts, name))

    def replacement(kind: str, hours: Quantity) -> Quantity:
        component = part(f"{kind}_component") * Quantity(1 - parts.parts_warranty)
        labour = part(f"{kind}_labour") * hours * Quantity(1 - parts.labour_warranty)
        return component + labour + part("flight_test")

    repair, detection = part("repair_time"), part("detection_time")
    disruption = part("compensation") + part("lost_income")
    unplanned = replacement("unscheduled", repair) + disruption
    searched = replacement("unscheduled", repair + detection + part("localization_time"))
    return {
        "long_term": replacement("scheduled", repair) + part("long_term_life_lost"),
        "short_term": unplanned + part("short_term_life_lost"),
        "diagnosed": unplanned + part("secondary_damage"),
        "missed": searched + disruption + part("secondary_damage"),
        "false_alarm": part("false_alarm_component") + part("unscheduled_labour") * detection,
    }


def costs(inputs: Requirements) -> dict[str, Quantity]:
    """What is typed, or else what the parts give."""
    by_outcome = {HEALTHY: Quantity(0.0)}
    for name, built in built_costs(inputs.parts).items():
        typed: MaintenanceEvent = getattr(inputs, name)
        by_outcome[name] = doubted(
            built.mean if typed.cost is None else typed.cost,
            typed.cost_doubt,
            built.variance if typed.cost_variance is None else typed.cost_variance,
        )
    return by_outcome


def times(inputs: Requirements) -> dict[str, Quantity]:
    by_outcome = {HEALTHY: Quantity(0.0)}
    for name in OUTCOMES:
        typed: MaintenanceEvent = getattr(inputs, name)
        by_outcome[name] = stated(typed, "time", typed.time)
    return by_outcome


def not_entered(inputs: Requirements) -> list[str]:
    """The outcomes that cost nothing only because no cost was typed, and no part gives one."""
    built = built_costs(inputs.parts)
    return [
        name for name in OUTCOMES if getattr(inputs, name).cost is None and not built[name].mean
    ]


def with_downtime(inputs: Requirements) -> dict[str, Quantity]:
    """Each outcome's cost, and its time at the cost of an hour down."""
    hours = times(inputs)
    rates = dict.fromkeys(hours, inputs.downtime_cost) | {"long_term": inputs.planned_hour_cost}
    return {
        name: cost + hours[name] * Quantity(rates[name]) for name, cost in costs(inputs).items()
    }
