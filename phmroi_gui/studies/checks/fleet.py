"""The rules of the fleet."""

from collections.abc import Iterator

from ...model import paths
from ...model.distributions import Distribution, Exponential, Uncertain, Weibull, mean_of
from ...model.errors import quoted
from ...model.findings import advised
from ...model.fleet import CASE_LABELS, MONITORED, Fleet, Part, stock_fields
from ...model.numbers import readable
from ...model.project import Project
from ...model.wording import amount, listed
from .lives import implausible_life
from .rule import rule, rule_about

_SELDOM = 0.01


def _complete_fleet(project: Project) -> tuple[Fleet] | None:
    if project.fleet is None or any(paths.blanks(project, ("fleet",))):
        return None
    return (project.fleet.within(project.economics, project.noun),)


_fleet_rule = rule_about("fleet", _complete_fleet)


def _watched(fleet: Fleet) -> list[Part]:
    return [part for part in fleet.parts if part.monitored and MONITORED in fleet.cases]


def _named(parts: list[Part]) -> str:
    return listed((part.name for part in parts), 1)


def _share_below(value: Uncertain, limit: float) -> float:
    if isinstance(value, Distribution):
        return float(value.cdf(limit))
    return float(value < limit)


def _does_not_wear(life: Uncertain) -> bool:
    flat = isinstance(life, Exponential) or (isinstance(life, Weibull) and life.shape <= 1)
    return flat and getattr(life, "location", 0) <= 0


@_fleet_rule
def fixed_life(fleet: Fleet) -> Iterator[str]:
    if fixed := [part for part in fleet.parts if not isinstance(part.life, Distribution)]:
        others = f", as do {len(fixed) - 1} more" if len(fixed) > 1 else ""
        yield advised(
            f"Part {quoted(fixed[0].name)} has a fixed life{others}.",
            f"If that number is an MTBF, enter exponential({fixed[0].life:g}).",
        )


@_fleet_rule
def life_that_cannot_be_meant(fleet: Fleet) -> Iterator[str]:
    for part in fleet.parts:
        yield from implausible_life(f"Part {quoted(part.name)}", part.life)


@_fleet_rule
def older_than_its_life(fleet: Fleet) -> Iterator[str]:
    for part in fleet.parts:
        age = mean_of(part.initial_age)
        if age and _share_below(part.life, age) > 1 - _SELDOM:
            yield advised(
                f"Fewer than {_SELDOM:.0%} of {quoted(part.name)} last to its initial age of "
                f"{amount(age)} hours: its mean life is {readable(mean_of(part.life))}.",
                f"Enter the hours since it was fitted, not the {fleet.words.noun}'s.",
            )


@_fleet_rule
def perfect_monitor(fleet: Fleet) -> Iterator[str]:
    watch = fleet.monitoring
    exact = not watch.uncertainty_factor and watch.growth_factor == float("inf")
    perfect = [
        part
        for part in _watched(fleet)
        if part.detection_probability == 1
        and (exact if part.is_forecast else not part.false_alarms_per_year)
    ]
    if perfect:
        sudden = ""
        if any(_does_not_wear(x.life) for x in perfect):
            sudden = ", even of lives that show no wear"
        yield advised(
            f"The monitor of {_named(perfect)} is perfect: it foresees every failure{sudden}, and "
            "never raises a false alarm. No real one does, so its saving is an upper bound.",
            "Enter a Warning Time, Detection Probability and False Alarms, or a Forecast Error.",
        )


@_fleet_rule
def nothing_monitored(fleet: Fleet) -> Iterator[str]:
    if MONITORED in fleet.cases and fleet.parts and not _watched(fleet):
        yield advised(
            "No part is monitored, so PHM is paid for and does nothing.", "Tick Monitored on some."
        )


@_fleet_rule
def planned_changes_do_not_fit(fleet: Fleet) -> Iterator[str]:
    if not fleet.monitoring.maintenance_window:
        return
    idle, standby = fleet.sortie.standby, fleet.words.fill("{standby}")
    forecast = [part for part in _watched(fleet) if part.is_forecast]
    if long := [part for part in forecast if _share_below(idle, fleet.change_hours(part)) > 0.5]:
        yield advised(
            f"Planned changes of {_named(long)} do not fit: inspection and replacement take "
            f"{readable(fleet.change_hours(long[0]))} hours, and the {standby} is "
            f"{readable(mean_of(idle))}. Such parts run on until an alarm or a failure.",
            "Check those times, or give the part a Warning Time, under which a change may overrun.",
        )


@_fleet_rule
def planned_changes_have_no_spare(fleet: Fleet) -> Iterator[str]:
    watch = fleet.monitoring
    if watch.maintenance_window and not watch.lead_time_window:
        forecast = [part for part in _watched(fleet) if part.is_forecast]
        if bare := [part for part in forecast if not fleet.stock_of(part, MONITORED)[0]]:
            yield advised(
                f"No planned change of {_named(bare)} is ever made, because it needs a spare on "
                "the shelf and none is held or ordered ahead.",
                "Enter a Stock Level, or the life left at which to order.",
            )


@_fleet_rule
def warning_too_short_or_too_long(fleet: Fleet) -> Iterator[str]:
    sortie, trip = fleet.sortie.running_hours, fleet.words.trip
    for part in _watched(fleet):
        if part.warning_time is None:
            continue
        warning, life = mean_of(part.warning_time), mean_of(part.life)
        start = f"The warning time of {quoted(part.name)}, {readable(warning)} hours,"
        if warning < sortie:
            yield advised(
                f"{start} is shorter than one {trip} of {readable(sortie)}. A warning is acted on "
                f"when the {trip} ends, so about {1 - warning / sortie:.0%} come too late.",
                f"It is in operating hours; if work can be stopped sooner, shorten the {trip}.",
            )
        elif warning > life / 2:
            yield advised(
                f"{start} is {warning / life:.0%} of its mean life. A part is changed as soon as "
                "it warns and a spare is there, so that life is thrown away.",
                "Enter the notice that you would act on, in operating hours.",
            )


@_fleet_rule
def free_false_alarms(fleet: Fleet) -> Iterator[str]:
    costs = fleet.costs
    hourly = costs.labour_rate + (0.0 if costs.idle_work_is_free else costs.downtime_rate)
    if len(fleet.cases) < 2 or hourly * mean_of(fleet.maintenance.inspection):
        return
    if free := [x for x in _watched(fleet) if x.false_alarms_per_year and not x.false_alarm_cost]:
        yearly = fleet.aircraft * sum(x.false_alarms_per_year * x.quantity for x in free)
        yield advised(
            f"The false alarms of {_named(free)}, {readable(yearly)} a year in the fleet, cost "
            "nothing.",
            "Enter a False Alarm Cost, or an Inspection time and a Labour rate.",
        )


@_fleet_rule
def failures_cost_no_more(fleet: Fleet) -> Iterator[str]:
    costs, watched = fleet.costs, _watched(fleet)
    invested = costs.phm_development + costs.phm_installation + costs.phm_support
    if len(fleet.cases) < 2 or not watched or not (invested or any(x.phm_price for x in watched)):
        return
    by_part = any(x.failure_cost or (x.failure_time and costs.labour_rate) for x in watched)
    if not (by_part or costs.downtime_rate or costs.aborted_sortie):
        yield advised(
            "A failure costs no more than a planned change here, so foreseeing one saves nothing.",
            "Enter what downtime costs, or each part's Failure Cost.",
        )


@_fleet_rule
def half_a_repair_loop(fleet: Fleet) -> Iterator[str]:
    for part in fleet.parts:
        if not part.repair_share and (part.repair_turnaround or part.repair_cost):
            yield advised(
                f"No {quoted(part.name)} is ever repaired: its share repaired is 0.", "Enter it."
            )
        elif part.repair_share and not part.repair_turnaround:
            yield advised(
                f"{part.repair_share:.0%} of {quoted(part.name)} are repaired in no time, and so "
                "need no spare.",
                "Enter its Repair Turnaround.",
            )
        elif part.repair_share and part.price and not part.repair_cost:
            yield advised(
                f"{part.repair_share:.0%} of {quoted(part.name)} are repaired for nothing.",
                "Enter its Repair Cost.",
            )


@_fleet_rule
def own_level_with_the_fleets_point(fleet: Fleet) -> Iterator[str]:
    for case in fleet.cases:
        for part in fleet.parts:
            own_level, own_point = (getattr(part, name) for name in stock_fields(case))
            level, point = fleet.stock_of(part, case)
            low = own_level and own_point is None and level > 2 * (point + 1)
            if low and part.repair_share < 1 and fleet.resupply_hours(part):
                yield advised(
                    f"In the {CASE_LABELS[case].lower()} case, {quoted(part.name)} has a stock of "
                    f"{level:,} but the fleet's reorder point, so none is ordered until {point:,} "
                    "are left.",
                    f"Give it its own: {level - 1:,} reorders after every use.",
                )


@rule("fleet")
def own_rate_of_zero(project: Project) -> Iterator[str]:
    fleet, rate = project.fleet, project.solution.discount_rate
    if (
        fleet
        and (rate > project.solution.escalation_rate or fleet.costs.use_project_escalation)
        and rate
        and fleet.costs.discount_rate == 0
    ):
        yield advised(
            f"The fleet's costs are not discounted, though the project's rate is {rate * 100:g}%: "
            "the fleet sets a rate of its own, 0.",
            "Empty that field to use the project's.",
        )
