"""Refusing, quickly, what the model cannot run."""

import dataclasses
import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ...model.approaches import APPROACHES, UNSCHEDULED, Approach
from ...model.distributions import Weibull
from ...model.errors import InputError, quoted
from ...model.fields import specs
from ...model.numbers import readable
from ...model.own_service import own_hours
from ...model.sockets import MAX_ACTIONS, MAX_INDEPENDENT_SOCKETS, MAX_SOCKETS, Lru
from ...model.techniques import Technique
from ...model.wording import one
from .case import Approaches, Case
from .life import ages_with_repair, life_of
from .standing import inspections_vary
from .streams import lane_keys

_STEEPEST_SHAPE = 50  # that a Weibull life is likely to have
_TRIAL_LIVES = 2048
_SHORTEST_HORIZON = 1e-6
_OWN_HOURS = "running_hours_per_year"
_LIMIT = f"the limit of {MAX_ACTIONS:,} actions a socket life"


def expected_actions(
    case: Case, approaches: Approaches, check: Callable[[], None] = lambda: None
) -> float:
    """Roughly how many actions one system's life has. Raises InputError if it cannot be run."""
    most = MAX_SOCKETS if case.grouped else MAX_INDEPENDENT_SOCKETS
    if case.sockets > most:
        shared = " whose sockets share maintenance" if case.grouped else ""
        raise InputError(
            f"The quantities add up to {case.sockets:,} sockets, past the limit of "
            f"{most:,} a system{shared}. Lower a Quantity, or analyse fewer LRUs together."
        )
    if case.system.horizon < _SHORTEST_HORIZON:
        message = "Operational Time times Operation and Support Life is next to 0. Raise one."
        raise InputError(message, ("system", "support_life_years"))
    case.economics.refuse_runaway(case.system.support_life_years, ("solution", "escalation_rate"))
    if case.grouped:
        _check_shared_hours(case)
    total = 0.0
    for index, (lru, approach) in enumerate(zip(case.lrus, approaches, strict=True)):
        check()
        try:
            alone = case.alone(index)
            _check_inputs(alone, lru, approach)
            total += lru.quantity * _checked_actions(alone, lru, approach)
        except InputError as error:
            path = error.path if error.path[0] == "system" else ("lrus", index, *error.path)
            raise InputError(f"LRU {quoted(lru.name)}: {error.message}", path) from None
    return total


def _check_shared_hours(case: Case) -> None:
    first = case.lrus[0]
    for index, lru in enumerate(case.lrus):
        hours = own_hours(case.system, first), own_hours(case.system, lru)
        if hours[0] != hours[1]:
            raise InputError(
                f"{quoted(first.name)} runs {readable(hours[0])} hours a year and "
                f"{quoted(lru.name)} {readable(hours[1])}, but LRUs that join by a Coincident Time "
                "must share their hours. Give them the same Running Hours "
                "(running-hours-per-year), or set the Coincident Time to 0.",
                ("lrus", index if lru.running_hours_per_year else 0, _OWN_HOURS),
            )


def _check_inputs(case: Case, lru: Lru, approach: Approach) -> None:
    if case.system.horizon < _SHORTEST_HORIZON:
        message = "its Running Hours times the support life is next to 0. Raise one."
        raise InputError(message, (_OWN_HOURS,))
    if approach.setting and not approach.is_phm:
        spec, interval = specs(Lru)[approach.setting], getattr(lru, approach.setting)
        if interval == 0:
            who = "the approach" if lru.approach == approach.key else "the ROI baseline"
            raise InputError(
                f"{who} is {approach.name}, so it needs {one(spec.label)} ({spec.tag}) above 0. "
                "Enter one.",
                (spec.name,),
            )
        if approach.on_dates and (rounds := case.system.horizon / interval) > MAX_ACTIONS + 1:
            raise InputError(
                f"it would have {readable(rounds)} rounds, past the limit of {MAX_ACTIONS:,} a "
                f"socket life. Lengthen the {spec.label} ({spec.tag}), which is in operational "
                "hours, or shorten the support life.",
                (spec.name,),
            )
    alarms = lru.false_alarms_per_year * case.system.support_life_years
    if approach.is_phm and alarms > MAX_ACTIONS:
        raise InputError(
            f"it would have about {readable(alarms)} false alarms, past {_LIMIT}. Lower the False "
            "Alarms a Year (false-alarms-per-year).",
            ("false_alarms_per_year",),
        )
    for technique in approach.techniques:
        _check_technique(technique, case.system.support_life_years)
    takes_time = lru.unscheduled.time_to_repair or lru.unscheduled.time_to_replace or lru.lead_time
    takes_time = takes_time or case.modes_of(lru).has_extra_times
    if takes_time and not case.system.operational_profile.defined:
        raise InputError(
            "its failures take time, so the Operational Profile needs percentages that sum to "
            "100; they sum to 0. Enter them.",
            ("system", "operational_profile"),
        )


def _check_technique(technique: Technique, years: float) -> None:
    for name in ("rounds_per_year", "false_alarms_per_year"):
        if (count := getattr(technique, name) * years) > MAX_ACTIONS + 1:
            spec = specs(Technique)[name]
            raise InputError(
                f"{quoted(technique.name)} would have {readable(count)} "
                f"{spec.label.lower().removesuffix(' a year')}, past the limit of {MAX_ACTIONS:,} "
                f"a socket life. Lower its {spec.label} ({spec.tag}), or shorten the support life.",
                ("techniques",),
            )


def lives_a_socket(case: Case, lru: Lru, approach: Approach) -> float:
    """Roughly, from a trial of new LRUs that are maintained on their own."""
    return _trial(dataclasses.replace(case, lrus=(lru,)), approach)


@lru_cache(maxsize=4 * MAX_SOCKETS)  # a search runs many cases that differ in one LRU
def _trial(case: Case, approach: Approach) -> float:
    keys = lane_keys(0, 0, range(1), range(_TRIAL_LIVES))
    planned, failure = life_of(case, case.lrus[0], keys, 0).ages(approach)
    ages = np.minimum(np.minimum(planned, failure), case.clock.horizon)
    return case.clock.horizon / mean if (mean := float(ages.mean())) > 0 else math.inf


def _checked_actions(case: Case, lru: Lru, approach: Approach) -> float:
    actions = lives_a_socket(case, lru, approach)
    if actions > MAX_ACTIONS + 1:
        plain = APPROACHES[approach.key]
        calm = dataclasses.replace(lru, random_failure_percent_per_year=0.0)
        life = lru.time_to_failure
        if isinstance(life, Weibull) and life.shape > max(life.scale, _STEEPEST_SHAPE):
            name = "time_to_failure"
            remedy = (
                "A Weibull's shape comes first: if it and the scale are swapped, enter "
                f"Weibull({life.scale:g}, {life.shape:g}) as the Time to Failure"
            )
        elif lives_a_socket(case, calm, UNSCHEDULED) > MAX_ACTIONS + 1:
            name, remedy = "time_to_failure", "Lengthen the Time to Failure"
        elif lives_a_socket(case, lru, UNSCHEDULED) > MAX_ACTIONS + 1:
            name, remedy = "random_failure_percent_per_year", "Lower the Random Failure Rate"
        elif approach.techniques and lives_a_socket(case, lru, plain) <= MAX_ACTIONS + 1:
            name, remedy = "techniques", "Shorten the Warning Time of its Techniques"
        else:
            name = approach.setting or "warning_time"
            change = "Shorten" if approach.is_phm else "Lengthen"
            remedy = f"{change} the {specs(Lru)[name].label}"
        need = f"about {readable(actions)}" if math.isfinite(actions) else "endless"
        raise InputError(
            f"its lives are so short that it would need {need} actions, past {_LIMIT}. "
            f"{remedy} ({name.replace('_', '-')}), or shorten the support life.",
            (name,),
        )
    if approach.reads("false_alarm_fraction") and case.solution.monte_carlo:
        actions /= 1 - lru.false_alarm_fraction
        if actions > MAX_ACTIONS + 1:
            raise InputError(
                f"with its false alarms it would need about {readable(actions)} actions, past "
                f"{_LIMIT}. Lower the False Alarm Threshold (false-alarm-fraction).",
                ("false_alarm_fraction",),
            )
    return actions + _other_events(case, lru, approach)


def _other_events(case: Case, lru: Lru, approach: Approach) -> float:
    """Those that take about as long to simulate as an action."""
    alarms = sum(each.false_alarms_per_year for each in approach.techniques)
    if approach.is_phm:
        alarms += lru.false_alarms_per_year
    events = alarms * case.system.support_life_years
    if approach.key == "inspection" and inspections_vary(lru, case.system):
        events += case.system.horizon / lru.inspection_interval
    return events


class Pace:
    """Watches a run for what a trial of new LRUs cannot show: ageing, and grouping."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._last = (0.0, 0.0)

    @staticmethod
    def due(rounds: int) -> bool:
        return rounds >= 128 and rounds & (rounds - 1) == 0

    def check(self, index: int, actions: float, time: float) -> None:
        """Refuse if the pace since the last call, kept up, would triple the limit."""
        (before, then), self._last = self._last, (actions, time)
        end = self._case.clock_of(self._case.lrus[index]).end
        room = (3 * MAX_ACTIONS - actions) * (time - then)
        if actions >= 256 and (actions - before) * (end - time) > room:
            raise self.refusal(index)

    def refusal(self, index: int) -> InputError:
        lru = self._case.lrus[index]
        name, remedy = "time_to_failure", "Lengthen its lives"
        if ages_with_repair(lru):
            name = "restoration_factor"
            remedy = "Raise the Restoration Factor or the Fraction Requiring Replacement"
        elif self._case.grouped:
            remedy += ", lower the Coincident Time"
        return InputError(
            f"LRU {quoted(lru.name)}: its lives become so short that it passes {_LIMIT}. "
            f"{remedy}, or shorten the support life.",
            ("lrus", index, name),
        )
