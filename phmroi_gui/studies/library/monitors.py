"""All that watches one socket, its approach of PHM and its techniques, as one monitor."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...model.approaches import APPROACHES
from ...model.distributions import Uncertain, mean_of
from ...model.numbers import significant
from ...model.own_service import running_units, spare_units
from ...model.sockets import Lru
from ...model.system import System
from ...model.units import HOURS_PER_YEAR
from .jobs import MeanJob, failure_with
from .lives import Foresight, foresight
from .sighting import InService


@dataclass(frozen=True)
class SocketMonitor:
    """The monitor of one socket. By default there is none: it sees nothing and costs nothing."""

    sees: Foresight = dataclasses.field(default_factory=Foresight)
    warning: Uncertain | None = None  # operating hours ahead of a failure
    warned: float = 1.0  # the share of failures that get that warning, in time or not
    installation: float = 0.0
    development: float = 0.0  # this socket's share
    support: float = 0.0  # a year
    unit_price: float = 0.0  # what it adds to each LRU that is bought
    renewals: float = 0.0  # a year's mean of that
    false_alarms: float = 0.0  # a year
    false_alarm_cost: float = 0.0
    false_alarm_hours: float = 0.0
    is_by_money: bool = False  # its share caught is weighed by what the failures cost


def is_watched(lru: Lru) -> bool:
    return APPROACHES[lru.approach].is_phm or bool(lru.techniques)


def duty_of(hours_per_year: float) -> float:
    """The operating hours in an hour of the calendar."""
    return min(hours_per_year / HOURS_PER_YEAR, 1.0)


def monitor_of(
    unit: InService, system: System, failure: MeanJob, planned: MeanJob, users: Mapping[str, int]
) -> SocketMonitor:
    """`users` has, for each technique, the fleet's sockets that share its set-up."""
    lru = unit.lru
    if not is_watched(lru):
        return SocketMonitor()
    counted = sees = foresight(unit)
    if spare_units(lru) or any(x.mode.extra_cost or x.mode.extra_time for x in unit.modes):
        sees = _by_money(counted, failure_with(counted.missed, unit, system), failure, planned)
    warning: Uncertain = lru.warning_time
    warned = significant(lru.detection_probability * sees.wear_share, 4)
    is_by_money = sees != counted
    if lru.approach != "condition" or any(
        (lru.techniques, unit.notice, is_by_money, spare_units(lru))
    ):
        # It is as good as a warning that comes one wait before the planned change.
        warning = significant(sees.hours_lost + failure.wait * duty_of(unit.hours_per_year))
        warned = sees.caught
    monitor = SocketMonitor(sees, warning, warned, is_by_money=is_by_money)
    if APPROACHES[lru.approach].is_phm:
        monitor = _with_own_phm(monitor, counted, unit, system)
    return _with_techniques(monitor, unit, users)


def _by_money(sees: Foresight, missed: MeanJob, failure: MeanJob, planned: MeanJob) -> Foresight:
    """With the share caught that saves as much, where every failure costs the same.

    The failures that a monitor misses may be its dearer modes, or overlap less in a standby group.
    """
    if failure.total <= planned.total or not sees.caught:
        return sees
    left = (1 - sees.caught) * (missed.total - planned.total) / (failure.total - planned.total)
    caught = significant(min(max(1 - left, 0.0), 1.0), 4)
    lost = significant(sees.hours_lost * sees.caught / caught, 4) if caught else 0.0
    return replace(sees, caught=caught, hours_lost=lost)


def _with_own_phm(
    monitor: SocketMonitor, sees: Foresight, unit: InService, system: System
) -> SocketMonitor:
    lru, changes = unit.lru, unit.hours_per_year / sees.cycle
    bought = sees.caught * lru.scheduled.replacement_fraction
    bought += (1 - sees.caught) * lru.unscheduled.replacement_fraction
    false_share = 0.0 if lru.approach == "condition" else lru.false_alarm_fraction
    by_threshold = changes * lru.detection_probability * false_share / (1 - false_share)
    fitted = _fitted_for_each(lru)
    price = mean_of(lru.phm_cost)
    return replace(
        monitor,
        installation=fitted * mean_of(system.socket_cost) + (fitted - 1) * price,
        development=fitted * mean_of(lru.non_recurring_cost),
        support=fitted * mean_of(system.annual_infrastructure_cost),
        unit_price=price,
        renewals=changes * bought * price,
        false_alarms=significant(lru.false_alarms_per_year + by_threshold),
        false_alarm_cost=mean_of(lru.false_alarm_cost),
        false_alarm_hours=0.0 if spare_units(lru) else significant(mean_of(lru.false_alarm_time)),
    )


def _with_techniques(
    monitor: SocketMonitor, unit: InService, users: Mapping[str, int]
) -> SocketMonitor:
    points, fitted = unit.lru.points, _fitted_for_each(unit.lru)
    for each in unit.techniques:
        yearly = points * each.yearly_cost + each.setup_yearly_cost / users[each.name]
        alarms = monitor.false_alarms + each.false_alarms_per_year
        its_share = each.false_alarms_per_year / (alarms or 1.0)
        monitor = replace(
            monitor,
            installation=monitor.installation + fitted * points * each.install_cost,
            development=monitor.development + fitted * each.setup_cost / users[each.name],
            support=monitor.support
            + fitted * yearly
            + points * each.rounds_per_year * each.round_cost,
            false_alarms=significant(alarms),
            false_alarm_cost=monitor.false_alarm_cost * (1 - its_share)
            + each.false_alarm_cost * its_share,
            false_alarm_hours=significant(monitor.false_alarm_hours * (1 - its_share)),
        )
    return monitor


def _fitted_for_each(lru: Lru) -> float:
    """Idle units are equipped too, and those that run bear the cost."""
    return lru.quantity / running_units(lru)
