"""LRUs as parts of a fleet."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...model.distributions import mean_of
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.fleet import Fleet, Part, Sortie
from ...model.fleet.inputs import MAX_AIRCRAFT
from ...model.numbers import significant
from ...model.wording import amount, money, percent
from .equipment import Equipment, cents
from .remarks import Remarks

_DAYS_A_YEAR = 365
_FIRST_RUN_SHIFTS = 10_000_000
_FEWEST_REPLICATIONS = 5
_PLACEHOLDER = Part(name="Part 1", life=BLANK)
_NO_MONITOR: dict[str, Any] = {
    "monitored": False,
    "phm_price": 0.0,
    "warning_time": None,
    "detection_probability": 1.0,
    "false_alarms_per_year": 0.0,
    "false_alarm_cost": 0.0,
}


def with_equipment(fleet: Fleet, equipment: Sequence[Equipment], remarks: Remarks) -> Fleet:
    if fleet.follows_system:
        fleet = _with_system(fleet, equipment, remarks)
    parts = [part for part in fleet.parts if part != _PLACEHOLDER]
    for each in equipment:
        if each.life == math.inf:
            raise InputError(f"{quoted(each.name)} never fails, so it cannot be a part.")
        values = _jobs(fleet, each, remarks) | _monitor(fleet, each, remarks)
        copies = [i for i, x in enumerate(parts) if x.source and x.source.lru == each.name]
        copies = copies or [i for i, x in enumerate(parts) if x.name == each.name]
        if not copies:
            copies = [len(parts)]
            parts.append(Part(name=each.name, life=each.life))
        for place in copies:
            parts[place] = replace(parts[place], **values)
    if fleet.follows_system and any(part.monitored and not part.source for part in parts):
        remarks.restated.append(
            "PHM Development, Installation and Support cover only the parts from the library. "
            "The fleet's other monitored parts add nothing to them."
        )
    return replace(fleet, parts=tuple(parts))


def _with_system(fleet: Fleet, equipment: Sequence[Equipment], remarks: Remarks) -> Fleet:
    first = equipment[0]
    size = first.systems or (1 if fleet.aircraft is BLANK else fleet.aircraft)
    if size > MAX_AIRCRAFT:
        remarks.left_out.append(f"{size - MAX_AIRCRAFT:,} systems, past this workspace's limit.")
        size = MAX_AIRCRAFT
    years, samples = first.system.support_life_years, fleet.samples
    if fleet.aircraft is BLANK:  # a large fleet needs few replications, and takes long over each
        affordable = int(_FIRST_RUN_SHIFTS / (size * years * _DAYS_A_YEAR))
        samples = min(samples, max(affordable, _FEWEST_REPLICATIONS))

    def for_one_system(name: str) -> float:
        return math.fsum(x.lru.quantity * getattr(x.watch, name) for x in equipment if x.watch)

    costs = replace(
        fleet.costs,
        downtime_rate=min(first.failure.rate, first.planned.rate),
        phm_development=cents(size * for_one_system("development")),
        phm_installation=cents(for_one_system("installation")),
        phm_support=cents(size * for_one_system("support")),
    )
    return replace(
        fleet,
        aircraft=size,
        years=years,
        samples=samples,
        sortie=_work_cycle(fleet.sortie, first, remarks),
        costs=costs,
    )


def _work_cycle(sortie: Sortie, first: Equipment, remarks: Remarks) -> Sortie:
    """With the idle time that gives the system's operating hours a year."""
    if sortie.flight is BLANK:
        mission = first.system.operational_profile.hours_per_mission
        day = significant(first.hours_per_year / _DAYS_A_YEAR)  # short missions make one shift
        sortie = replace(sortie, flight=max(mission, day))
    if math.isclose(sortie.running_hours / sortie.cycle_hours, first.duty, rel_tol=1e-3):
        return sortie
    idle = sortie.running_hours * (1 / first.duty - 1) - mean_of(sortie.preparation)
    sortie = replace(sortie, standby=significant(max(idle, 0.0)))
    remarks.restated.append(
        f"{amount(first.hours_per_year)} operating hours a year are shifts of "
        f"{sortie.running_hours:.3g} hours, with {mean_of(sortie.standby):.3g} hours idle between."
    )
    return sortie


def _jobs(fleet: Fleet, each: Equipment, remarks: Remarks) -> dict[str, Any]:
    """A part has one price and one rate of downtime, and a failure adds to them."""
    failure, planned = each.failure, each.planned
    price, at_failure = planned.cost, failure.cost
    if price != mean_of(each.lru.base_cost):
        remarks.restate(
            each,
            f"its Price is {money(price)}, the mean of all that a planned change takes: part or "
            "repair, visit and extra cost. That overstates or understates a spare on the shelf.",
        )
    rate = fleet.costs.downtime_rate
    if not fleet.follows_system:
        if {failure.rate, planned.rate} != {rate}:
            remarks.leave(each, f"its costs of an hour down. The fleet's {money(rate)} applies.")
    else:
        price += planned.hours * (planned.rate - rate)
        at_failure += (dearer := failure.hours_down * (failure.rate - rate))
        if dearer:
            remarks.restate(
                each,
                f"the fleet has one cost of an hour down, {money(rate)}. Its Failure Cost includes "
                f"{money(dearer)} for the dearer hours after a failure, which no stock shortens.",
            )
        if planned.hours and planned.rate > rate:
            remarks.restate(each, "its Price includes the dearer downtime of a planned change.")
    if at_failure < price:
        remarks.leave(each, f"that a failure costs {money(price - at_failure)} less than a plan.")
    if failure.hours < planned.hours:
        sooner = amount(planned.hours - failure.hours)
        remarks.leave(each, f"that the work after a failure is {sooner} hours shorter.")
    return {
        "source": each.source,
        "life": each.life,
        "quantity": each.lru.quantity,
        "initial_age": each.lru.initial_age,
        "price": cents(price),
        "failure_cost": cents(max(at_failure - price, 0.0)),
        "replacement": planned.hours,
        "failure_time": significant(max(failure.hours - planned.hours, 0.0)),
        "delivery": each.lru.lead_time,
        "replacement_age": each.replacement_age,
    }


def _monitor(fleet: Fleet, each: Equipment, remarks: Remarks) -> dict[str, Any]:
    if (watch := each.watch) is None:
        return _NO_MONITOR
    if watch.lru.approach == "condition":
        warning = watch.lru.warning_time
        detection = significant(watch.lru.detection_probability * watch.sees.wear_share, 4)
    else:
        warning = significant(watch.sees.hours_lost + each.failure.wait * each.duty)
        detection = watch.sees.caught
        remarks.restate(
            each,
            f"its forecast is a warning {amount(warning)} operating hours ahead of "
            f"{percent(detection, 3)} of the failures.",
        )
    if not fleet.follows_system and (watch.development or watch.installation or watch.support):
        remarks.leave(
            each,
            f"for each one fitted, {money(watch.development)} of PHM Development, "
            f"{money(watch.installation)} of Installation and {money(watch.support)} a year of "
            "Support. Add them in the Costs tab.",
        )
    return {
        "monitored": True,
        "phm_price": watch.unit_price,
        "warning_time": warning,
        "detection_probability": detection,
        "false_alarms_per_year": watch.false_alarms,
        "false_alarm_cost": cents(each.false_alarm_total),
    }
