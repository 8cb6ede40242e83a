"""The rules of Repair Scenarios."""

from collections.abc import Iterator

from ...engines.monitor_value import Service, false_alarm_probability, service
from ...engines.repair_scenarios.cases import FALSE_ALARM, cases
from ...engines.repair_scenarios.choice import Choice, corrected
from ...engines.repair_scenarios.pairs import Pair, crossed
from ...model.findings import advised
from ...model.numbers import readable
from ...model.progress import Progress
from ...model.project import Project
from ...model.repair_scenarios import RepairScenarios
from ...model.wording import money
from .event_trees import about_the_component, about_the_monitors
from .rule import rule_about

_MATTERS = 0.05
_UNDIAGNOSED = 14  # the case of a failure that is found and repaired, with no stoppage


def _in_service(project: Project) -> tuple[RepairScenarios, Service | None] | None:
    inputs = project.repair_scenarios
    if inputs is None or not inputs.monitoring or not inputs.routes:
        return None
    return inputs, service(inputs, project.economics)


_rule = rule_about("repair-scenarios", _in_service)


def _plans(inputs: RepairScenarios) -> bool:
    return any(each.long_term_miss not in (None, 1) for each in inputs.monitoring)


def _gap(one: float, other: float) -> float:
    return abs(one - other) / max(min(one, other), 1e-300)


def _both_ways(old: Pair, new: Pair) -> str:
    said = f"{new.name} costs {money(new.cost)} an operating hour, not {money(old.cost)}"
    if _gap(old.downtime, new.downtime) > _MATTERS:
        hours = [readable(1e6 * each.downtime) for each in (new, old)]
        said += f", and is down {hours[0]} hours in a million, not {hours[1]}"
    return said


@_rule
def _costing(inputs: RepairScenarios, served: Service | None) -> Iterator[str]:
    if inputs.costing == "corrected":
        return
    old, new = Choice(inputs, served, Progress()), Choice(corrected(inputs), served, Progress())
    both = list(zip(old.pairs, new.pairs, strict=True))
    gaps = [max(_gap(a.cost, b.cost), _gap(a.downtime, b.downtime)) for a, b in both]
    wins = ""
    if old.best.name != new.best.name:
        former = next((now for was, now in both if was is old.best), None)
        rival = f", against {money(former.cost)} for {former.name}" if former else ""
        wins = f" {new.best.name} is then best, at {money(new.best.cost)}{rival}."
    elif old.quickest.name != new.quickest.name:
        wins = f" {new.quickest.name} then has the least downtime."
    if wins or max(gaps) > _MATTERS:
        yield advised(
            "Costing is as published, where a false alarm pays for a workshop repair and an "
            "undiagnosed failure with no effect is never repaired. With corrected costing, "
            f"{_both_ways(*both[gaps.index(max(gaps))])}.{wins}",
            "Set Costing to Corrected.",
        )


@_rule
def _unpriced_losses(inputs: RepairScenarios, _: Service | None) -> Iterator[str]:
    if inputs.vehicle_loss_cost is None and inputs.vehicle_loss_probability:
        worst = max(each.vehicle_loss for each in crossed(inputs, inputs.monitoring))
        if worst:
            yield advised(
                f"Up to {readable(1e6 * worst)} failures in a million operating hours "
                "destroy the system. They count as free, which flatters weak monitoring.",
                "Enter the Cost of a Lost System.",
            )


@_rule
def _view(inputs: RepairScenarios, _: Service | None) -> Iterator[str]:
    if inputs.view == "operator" and not inputs.lost_income and not inputs.downtime_cost:
        yield advised(
            "Lost income is 0, so a stoppage costs the operator nothing more than the repair.",
            "Enter it, or the Cost of an Hour Down.",
        )
    if inputs.view == "maintainer" and inputs.lost_income:
        yield advised(
            "Lost income is not counted in the maintainer's view.", "Change the view to count it."
        )


@_rule
def _nothing_stops(inputs: RepairScenarios, _: Service | None) -> Iterator[str]:
    known, unknown = inputs.repair_grounding_probability, inputs.search_grounding_probability
    priced = inputs.downtime_cost or inputs.compensation or inputs.lost_income
    if priced and not known and not unknown:
        yield advised(
            "A stoppage has a cost, but no repair ever stops the system, so it is never paid.",
            "Enter the shares of known and unknown faults that stop work: 1 if all of them do.",
        )
    elif known > unknown and not all(each.catches_nothing for each in inputs.monitoring):
        yield advised(
            f"{known:.0%} of the repairs of a known fault stop the system, but only {unknown:.0%} "
            "of those of an unknown one, so knowing of a fault adds downtime.",
            "Check both shares.",
        )


@_rule
def free_work(inputs: RepairScenarios, _: Service | None) -> Iterator[str]:
    """Work that costs nothing only because a field was left at 0."""
    plans = _plans(inputs)
    alarms = [each for each in inputs.monitoring if false_alarm_probability(inputs, each)]
    for route in inputs.routes:
        route_cases = cases(inputs, route)
        own = {k: v for k, v in route_cases[_UNDIAGNOSED].items.items() if k.startswith("Workshop")}
        labour = route.unscheduled_labour * route.repair_time
        if not (route.unscheduled_part or labour or any(own.values())):
            yield advised(
                f"On {route.name}, repairing a failure takes no part and no paid labour, so it "
                "counts as free.",
                "Enter the route's unscheduled costs and its time to repair.",
            )
        elif plans and route.unscheduled_part and not route.scheduled_part:
            yield advised(
                f"On {route.name}, the part costs {money(route.unscheduled_part)} after a failure "
                "and nothing in a planned change, which flatters early warning.",
                "Enter Part, Scheduled.",
            )
        elif plans and labour and not route.scheduled_labour:
            yield advised(
                f"On {route.name}, labour costs {money(labour)} after a failure and nothing in a "
                "planned change, which flatters early warning.",
                "Enter Labour, Scheduled.",
            )
        elif alarms and not route_cases[FALSE_ALARM].cost:
            yield advised(
                f"On {route.name}, a false alarm takes no part and no paid labour, so those of "
                f"{alarms[0].name} count as free.",
                "Enter the Time to Detect with its labour rate, or Part, False Alarm.",
            )


@_rule
def _planned_in_no_time(inputs: RepairScenarios, _: Service | None) -> Iterator[str]:
    if inputs.planned_hour_cost and _plans(inputs):
        for route in inputs.routes:
            if route.repair_time and not route.planned_downtime:
                yield advised(
                    f"On {route.name}, a planned change causes no downtime, though its hours of "
                    f"repair would cost {money(route.repair_time * inputs.planned_hour_cost)}.",
                    "Enter Downtime of a Planned Change, or 0 as the Cost of a Planned Hour Down.",
                )


_rule(about_the_component)


@_rule
def _monitors(inputs: RepairScenarios, served: Service | None) -> Iterator[str]:
    return about_the_monitors(inputs, inputs.monitoring, served)
