"""The rules of LRUs with standby."""

from collections.abc import Iterator

from ...engines.sockets.case import Case
from ...engines.sockets.life import ages_with_repair
from ...engines.sockets.limits import expected_actions
from ...engines.sockets.standby import Overlaps, overlaps_of
from ...model.distributions import Distribution
from ...model.errors import InputError
from ...model.findings import advised
from ...model.own_service import idle_units, running_units, spare_units
from ...model.project import Project
from ...model.sockets import Lru
from ...model.wording import counted
from ..mixed_ages import with_ages_settled
from .rule import rule
from .sockets import lru_rule

_MOST_DOWN = 0.02  # of the calendar, for one unit
_MOST_AT_ONCE = 0.1  # units down at once on average, where planned jobs queue for a spare
_FEW_STOPS = 3000  # in a replay of the queue, which give their hours to 5%
_FEW_FAILURES = 400  # in the trial, which give their rate to 10%


@lru_rule
def takeovers_fail_at_times(project: Project, lru: Lru) -> Iterator[str]:
    if spare_units(lru) and not lru.takeover_failure:
        yield advised(
            "a takeover failure of 0 is optimistic: the standby always starts, and nothing stops "
            "two units at once. Even 0.01 can outweigh all other stops.",
            "Enter the share of failures at which the group stopped all the same.",
        )


@lru_rule
def standby_inputs_need_standby(project: Project, lru: Lru) -> Iterator[str]:
    if not spare_units(lru) and (lru.takeover_failure or lru.standby == "idle"):
        yield advised(
            "its standby and takeover failure have no effect, since all its units are needed.",
            "Set Needed below the number installed.",
        )


@lru_rule
def overlaps_are_rare(project: Project, lru: Lru) -> Iterator[str]:
    if not spare_units(lru) or (overlaps := _overlaps(project, lru)) is None:
        return
    at_once = overlaps.unit_down * running_units(lru)
    if overlaps.unit_down > _MOST_DOWN:
        yield (
            f"each unit is down {overlaps.unit_down:.1%} of the time. The hours for which the "
            "group stops are good to 5% only where that is under 2%, so take them as rough."
        )
    elif (
        overlaps.planned_share and at_once > _MOST_AT_ONCE and overlaps.stops_replayed < _FEW_STOPS
    ):
        yield (
            f"on average {at_once:.2g} units are down, so planned "
            "jobs queue. Take the hours for which the group stops as rough."
        )
    if 0 < overlaps.failures_tried < _FEW_FAILURES:
        yield (
            "it fails so seldom that the hours for which the group stops rest on a trial with "
            f"{counted(overlaps.failures_tried, 'failure')}. Take them as rough."
        )


@lru_rule
def units_do_not_fail_in_step(project: Project, lru: Lru) -> Iterator[str]:
    lives = lru.time_to_failure, *(mode.time_to_failure for mode in lru.modes)
    scatters = any(isinstance(each, Distribution) for each in (*lives, lru.environmental_stress))
    if spare_units(lru) and running_units(lru) > 1 and not (scatters or lru.initial_age):
        yield advised(
            "with a plain number for a life, its running units would all fail together, and the "
            "stops shown are far too few.",
            "Enter a distribution as its life.",
        )


@lru_rule
def idle_units_share_the_wear(project: Project, lru: Lru) -> Iterator[str]:
    if idle_units(lru) % running_units(lru) and ages_with_repair(lru):
        yield (
            "each idle unit is taken to relieve the same running one, so the wear that repairs "
            "leave is shared less evenly than in a real rotation. That overstates the failures."
        )


@rule("main")
def standby_has_stops_to_join(project: Project) -> Iterator[str]:
    case = Case.of(project)
    if case.system.coincident_time and all(map(spare_units, case.lrus)) and not case.grouped:
        yield (
            "The coincident time has no effect: work on standby stops nothing, so there is no "
            "stop to join. Analyse the LRUs that stop the system together with these."
        )


def _overlaps(project: Project, lru: Lru) -> Overlaps | None:
    """None if the LRU cannot be run, which the run will say."""
    try:
        case = Case.of(with_ages_settled(project.choose([lru.name]), project)).alone(0)
        expected_actions(case, case.approaches)
    except InputError:
        return None
    return overlaps_of(case, case.approaches[0])
