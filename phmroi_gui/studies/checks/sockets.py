"""The rules of the main workspace."""

import dataclasses
import math
from collections.abc import Callable, Iterator

import numpy as np

from ...engines.sockets.case import Case
from ...engines.sockets.life import Life
from ...engines.sockets.streams import lane_keys
from ...model import paths
from ...model.ages import MixedAges
from ...model.approaches import APPROACHES
from ...model.coverage import whole_life
from ...model.distributions import Distribution, Floats, Uncertain, draw, mean_of, nominal
from ...model.errors import quoted
from ...model.fields import specs
from ...model.findings import advised, run_together
from ...model.numbers import readable
from ...model.own_service import own_hours, own_system
from ...model.project import Project
from ...model.sockets import Action, Lru
from ...model.units import HOURS_PER_YEAR
from ...model.wording import money
from .lives import implausible_life
from .rule import Check, rule

LruCheck = Callable[[Project, Lru], Iterator[str]]
_MOST_LRUS = 50  # for a rule that tries lives
_TRIAL_LIVES = 20_000
_LIVES_OF_A_LONG_RUN = 2e7  # some seconds


def lru_rule(check: LruCheck) -> Check:
    """A rule about each LRU. Its sentences follow the LRU's name."""

    def for_each(project: Project) -> Iterator[str]:
        for lru in project.lrus:
            yield from (run_together([f"LRU {quoted(lru.name)}:", x]) for x in check(project, lru))

    return rule("main")(for_each)


def _planned_loss(project: Project, lru: Lru) -> Uncertain:
    return own_system(project.main_system, lru).operational_profile.scheduled_value_per_hour


def _is_tried(project: Project, lru: Lru) -> bool:
    approach = APPROACHES[lru.approach]
    runnable = not approach.on_dates or getattr(lru, approach.setting) > 0
    return runnable and any(lru is each for each in project.lrus[:_MOST_LRUS])


def _trial(project: Project, lru: Lru) -> tuple[Floats, Floats]:
    """The planned ages and failure ages of many new LRUs."""
    case = Case.of(project)
    life = Life(case, lru, lane_keys(0, 0, range(1), range(_TRIAL_LIVES)), 0)
    planned, failure = life.ages(APPROACHES[lru.approach])
    return np.broadcast_to(planned, failure.shape), failure


@rule("main")
def hours_fit_the_year(project: Project) -> Iterator[str]:
    system = project.main_system
    profile, hours = system.operational_profile, system.operational_hours_per_year
    needed = (profile.before_mission.percent + profile.during_mission.percent) / 100
    if profile.defined and hours > needed * HOURS_PER_YEAR * (1 + 1e-9):
        yield advised(
            f"{hours:,.10g} operational hours a year do not fit in the {needed:.1%} of 8,760 "
            "hours that is before or during missions.",
            "Check the hours a year and the Operational Profile.",
        )


@rule("main")
def rates_are_yearly_fractions(project: Project) -> Iterator[str]:
    for name in ("discount_rate", "escalation_rate"):
        if (rate := getattr(project.solution, name)) >= 0.4:
            yield advised(
                f"The {specs(type(project.solution))[name].label} is {rate:.0%} a year.",
                f"If {10 * rate:g}% was meant, enter {10 * rate:g}% or {rate / 10:g}.",
            )


@rule("main")
def lives_can_be_meant(project: Project) -> Iterator[str]:
    for lru in project.lrus:
        if said := list(implausible_life(f"LRU {quoted(lru.name)}", lru.time_to_failure)):
            yield from said
        else:
            yield from _seems_in_years(project, lru)


def _seems_in_years(project: Project, lru: Lru) -> Iterator[str]:
    hours, mean = own_hours(project.main_system, lru), mean_of(lru.time_to_failure)
    if 0 < mean <= 40 and hours / mean > 50:
        yield advised(
            f"LRU {quoted(lru.name)}: the mean life is {readable(mean)} operational hours, so it "
            f"fails {hours / mean:,.0f} times a year.",
            f"If years were meant, enter {mean * hours:.0f} hours.",
        )


def slip_before_a_long_run(project: Project) -> str:
    """A warning that should not wait for the result, since its cause makes the run long."""
    if (system := project.system) is None or not project.solution.monte_carlo:
        return ""
    for lru in project.lrus:
        for said in _seems_in_years(project, lru):
            hours = own_hours(system, lru) * system.support_life_years * project.solution.samples
            if hours / mean_of(lru.time_to_failure) > _LIVES_OF_A_LONG_RUN:
                return said
    return ""


@lru_rule
def a_plain_life_is_no_mtbf(project: Project, lru: Lru) -> Iterator[str]:
    life, stressed = lru.time_to_failure, isinstance(lru.environmental_stress, Distribution)
    if (
        project.solution.monte_carlo
        and isinstance(life, float)
        and life < math.inf
        and not stressed
    ):
        yield advised(
            f"the life is a plain number, so every one lasts exactly {readable(life)} hours and a "
            "fixed interval never misses.",
            f"If that is an MTBF, enter exponential({life:g}), or a Weibull if it wears out.",
        )


@lru_rule
def scatter_is_what_counts(project: Project, lru: Lru) -> Iterator[str]:
    life = lru.time_to_failure
    if isinstance(life, Distribution) and life.share_below_zero > 0.01:
        share = f"{life.share_below_zero:.1%}"
        yield f"{share} of the life distribution is below 0, and is left out."
    scatters = {
        "environmental_stress": "environmental stress",
        "sustainment_distribution": "forecast error",
    }
    for name, label in scatters.items():
        value = getattr(lru, name)
        if APPROACHES[lru.approach].reads(name) and isinstance(value, float) and value != 0:
            yield f"the {label} is a plain number, which has no effect. Only scatter counts."


@lru_rule
def called_as_soon_as_fitted(project: Project, lru: Lru) -> Iterator[str]:
    if not (lru.has_phm and _is_tried(project, lru)):
        return
    project = paths.replace(project, {("system", "notice"): 0.0})
    alarms = _trial(project, dataclasses.replace(lru, lead_time=0.0))[0]
    if (share := float(np.mean(alarms == 0))) >= 0.02:
        yield advised(
            f"about {share:.0%} of new ones are called for maintenance the moment they are fitted.",
            "Check that the forecast's lead or the Warning Time is not too long.",
        )


@lru_rule
def there_is_time_to_act(project: Project, lru: Lru) -> Iterator[str]:
    approach = APPROACHES[lru.approach]
    if approach.alarms and not lru.warning_time:
        yield advised(
            f"the warning time is 0, so {approach.name.lower()} sees no defect before the failure "
            "and avoids none.",
            "Enter how long before a failure the defect shows.",
        )
    elif approach.is_phm and approach.setting and getattr(lru, approach.setting) == 0:
        label = specs(Lru)[approach.setting].label
        yield advised(
            f"the {label.lower()} is 0, so forecasts leave no time to act.",
            "Optimise finds the best one.",
        )


@lru_rule
def the_monitor_is_not_perfect(project: Project, lru: Lru) -> Iterator[str]:
    if lru.detection_probability < 1 or lru.random_failure_percent_per_year:
        return
    if lru.approach == "precursor" and lru.sustainment_distribution == 0:
        yield advised(
            "its forecast is credited with no error at all, so it catches every failure.",
            "Enter the forecast's error, or a Detection Probability.",
        )
    if lru.approach == "condition" and not lru.false_alarms_per_year:
        yield advised(
            "the monitor is taken to see every failure coming and never to raise a false alarm.",
            "Enter its Detection Probability and its False Alarms a Year.",
        )


@lru_rule
def false_alarms_cost_something(project: Project, lru: Lru) -> Iterator[str]:
    valued = lru.false_alarm_time and _planned_loss(project, lru)
    if lru.has_phm and lru.false_alarms_per_year and not (lru.false_alarm_cost or valued):
        count = readable(lru.false_alarms_per_year * project.main_system.support_life_years)
        yield advised(f"its {count} false alarms a unit cost nothing.", "Enter a False Alarm Cost.")


@lru_rule
def inspections_cost_something(project: Project, lru: Lru) -> Iterator[str]:
    valued = lru.inspection_time and _planned_loss(project, lru)
    if lru.approach == "inspection" and not (lru.inspection_cost or valued):
        yield advised(
            "its inspections cost nothing, so more are always better.", "Enter an Inspection Cost."
        )


@lru_rule
def planned_work_takes_something(project: Project, lru: Lru) -> Iterator[str]:
    after = lru.unscheduled
    hours = max(mean_of(after.time_to_repair), mean_of(after.time_to_replace))
    plans = lru.approach != "unscheduled" or lru.techniques
    if plans and lru.scheduled == Action() and (hours or after.visit_cost):
        visit = f" and a visit of {money(mean_of(after.visit_cost))}" if after.visit_cost else ""
        yield advised(
            "planned work is taken to be instant and to need no visit, where a failure takes "
            f"{readable(hours)} hours{visit}.",
            "Enter the scheduled times and costs.",
        )


@lru_rule
def the_threshold_takes_true_alarms(project: Project, lru: Lru) -> Iterator[str]:
    reads = APPROACHES[lru.approach].reads("false_alarm_fraction")
    if not (reads and lru.false_alarm_fraction and _is_tried(project, lru)):
        return
    without = dataclasses.replace(lru, false_alarm_fraction=0.0)
    now, before = (float(np.mean(np.less(*_trial(project, each)))) for each in (lru, without))
    if before - now > 0.05:
        yield advised(
            f"a false alarm threshold of {lru.false_alarm_fraction:g} calls the earliest "
            f"forecasts false, so PHM catches {readable(100 * now, 2 if now < 0.01 else 0)}% of "
            f"failures and not {before:.0%}.",
            "For false alarms that change no life, use False Alarms a Year.",
        )


@lru_rule
def the_fuse_aims_at_a_typical_life(project: Project, lru: Lru) -> Iterator[str]:
    life = whole_life(lru)
    if lru.approach != "lru-independent" or not isinstance(life, Distribution):
        return
    if nominal(life) < 0.5 * mean_of(life):
        yield advised(
            f"the fuse is set from the most likely life, {readable(nominal(life))} hours, which "
            f"is far below the mean of {readable(mean_of(life))}, and a small change of shape "
            "moves it a long way. Such a life hardly wears out.",
            "Weigh condition monitoring.",
        )


@lru_rule
def the_initial_age_can_be_reached(project: Project, lru: Lru) -> Iterator[str]:
    if isinstance(lru.initial_age, MixedAges):
        return
    life, age = whole_life(lru), float(draw(lru.initial_age, 0.5))
    gone = float(life.cdf(age)) if isinstance(life, Distribution) else float(age >= life)
    if age and gone > 0.999:
        yield advised(
            f"fewer than 1 in 1,000 would last to the initial age of {readable(age)} hours, so "
            "the first ones fail almost at once.",
            "Check that age, and the life.",
        )
