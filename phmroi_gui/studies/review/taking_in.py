"""A review's estimates, taken into the project's inputs.

Each input is set from the forecast and the whole log, and never from what it is now. So taking in
the same log again changes nothing, and a longer log replaces what a shorter one gave.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...model import paths
from ...model.approaches import APPROACHES
from ...model.distributions import Distribution, Exponential, Uncertain
from ...model.errors import InputError, Path
from ...model.failure_count import FailureCount
from ...model.forecast import ForecastAsset
from ...model.numbers import significant
from ...model.option_edits import changes_at
from ...model.own_service import own_hours
from ...model.project import Project
from ...model.renaming import Followed
from ...model.review import CAUGHT, MISSED, day_written
from ...model.sockets import Lru
from ...model.wording import counted, listed
from ..coverage_doubt import moved_with
from ..expected_faults import OWN_MONITOR
from ..fit.doubt import current_fit
from ..fit.pooling import with_counts_pooled
from .estimates import LogEstimates, running_in
from .result import Review
from .timeline import in_full, time_watched


def with_log_taken_in(project: Project, result: Review) -> Followed:
    """A forecast that was not approved is kept too: the new inputs could not give it again."""
    estimates, forecast, setup = result.estimates, result.estimates.forecast, project.review
    _refuse_to_forget(project, result)
    changes: dict[Path, Any] = dict(_of_techniques(project, estimates))
    lost = [x for x in estimates.watchers if x != OWN_MONITOR and x not in project.technique_called]
    lives, kept = 0, []
    for place, asset in enumerate(forecast.assets):
        if not time_watched(asset, estimates.start, estimates.end):
            continue
        if (at := project.lru_places.get(asset.lru)) is None:
            lost.append(asset.name)
        elif values := _of_a_life(project, result, place):
            changes |= {("lrus", at, name): value for name, value in values.items()}
            lives += 1
        else:
            kept.append(project.lrus[at].name)
    first = setup.taken_from if forecast.counted_until else result.period.first.isoformat()
    last = max(result.period.last.isoformat(), forecast.counted_until)
    taken = {"taken_from": first, "taken_until": last, "forecast": setup.forecast or forecast}
    changes["review",] = setup.with_values({**taken, "option": "", "of_plan": False})
    after = _with_own_monitors(paths.replace(project, changes), estimates)
    if any(path[-1] == "failure_count" for path in changes):
        after = with_counts_pooled(after)
    return Followed(after, _in_words(estimates, lives, kept, lost))


def _refuse_to_forget(project: Project, result: Review) -> None:
    setup, forecast, period = project.review, result.estimates.forecast, result.period
    if setup.forecast and setup.forecast.name != forecast.name:
        raise InputError(
            f"The approved forecast is of {setup.forecast.name}, and would be lost. Approve "
            f"{forecast.name} first."
        )
    if not setup.taken_from or setup.taken_until == forecast.counted_until:
        return
    first, last = day_written(setup.taken_from), day_written(setup.taken_until)
    if period.last < last or (period.first > first and not forecast.counted_until):
        raise InputError(
            f"The project has taken in the log from {in_full(first)} to {in_full(last)}, which "
            "would be lost. Review a period that covers that too, or approve again first."
        )


def _in_words(estimates: LogEstimates, lives: int, kept: list[str], lost: list[str]) -> str:
    said = [
        f"{name} now has a coverage of {belief.mean:.0%}, which rests on "
        f"{counted(max(round(belief.evidence), 1), 'fault')}. It was "
        f"{estimates.watchers[name].coverage:.0%}."
        for name, belief in estimates.coverages.items()
        if name not in lost
    ]
    rates = f", and the failure rate of {counted(lives, 'asset')}" if lives else ""
    said.append(f"Updated the false alarms{rates}.")
    if kept:
        said.append(
            f"Kept the life of {listed(kept)}: a life that was fitted, edited since, or is cut "
            "short by planned work is better fitted again with the new failures."
        )
    if lost:
        said.append(f"No longer in the project: {listed(lost)}.")
    return " ".join(said)


def _moved(coverage: float, estimates: LogEstimates, name: str) -> float:
    stated, mean = estimates.watchers[name].coverage, estimates.coverages[name].mean
    if abs(mean - stated) < 1e-3:
        return coverage
    return significant(float(moved_with(coverage, stated, np.full(1, mean))[0]), 4)


def _alarms(estimates: LogEstimates, name: str) -> float:
    return significant(float(estimates.drawn_false_alarms[name].mean()), 4)


def _of_techniques(project: Project, estimates: LogEstimates) -> Iterator[tuple[Path, Any]]:
    """What a technique has been said to see since the forecast stays as it is."""
    approved = {each.name: each for each in estimates.forecast.techniques}
    for place, technique in enumerate(project.techniques):
        if (name := technique.name) not in estimates.watchers or name not in approved:
            continue
        was = {each.key: each.coverage for each in approved[name].sights}
        sights = [
            x.with_values({"coverage": _moved(was[x.key], estimates, name)})
            if was.get(x.key)
            else x
            for x in technique.sights
        ]
        values = {
            "sights": sights,
            "evidence": significant(estimates.coverages[name].evidence, 3),
            "false_alarms_per_year": _alarms(estimates, name),
        }
        yield ("techniques", place), technique.with_values(values)


def _with_own_monitors(project: Project, estimates: LogEstimates) -> Project:
    """In the approved option, if the project still has it, and in the LRUs themselves."""
    values: dict[Path, Any] = {}
    for asset in estimates.forecast.assets:
        place = project.lru_places.get(asset.lru)
        if asset.approved.approach == "condition" and place is not None:
            detection = _moved(asset.approved.detection_probability, estimates, OWN_MONITOR)
            values["lrus", place, "detection_probability"] = detection
            values["lrus", place, "false_alarms_per_year"] = _alarms(estimates, OWN_MONITOR)
    names = [each.name for each in project.options]
    if not values or (name := project.review.option_of(estimates.forecast)) not in names:
        return paths.replace(project, values)
    place = names.index(name)
    option = project.options[place].with_changes(changes_at(project, values))
    return paths.replace(project, {("options", place): option})


def _of_a_life(project: Project, result: Review, place: int) -> dict[str, Any]:
    """Nothing where the log cannot be worked into it."""
    estimates = result.estimates
    asset = estimates.forecast.assets[place]
    before, now = asset.before, project.lrus[project.lru_places[asset.lru]]
    was_taken_in = project.review.taken_until != estimates.forecast.counted_until
    if _lives(before) != _lives(asset.approved):  # the log is of other equipment
        return {}
    count = before.failure_count
    if count and (own := now.failure_count) and before.approach == asset.approved.approach:
        is_unedited = was_taken_in or (own.faults, own.hours) == (count.faults, count.hours)
        return {"failure_count": _with_the_log(count, estimates, place)} if is_unedited else {}
    if current_fit(now) or any(map(current_fit, now.modes)) or _is_cut_short(asset):
        return {}
    if _lives(now) != _lives(before) and not (was_taken_in and len(now.modes) == len(before.modes)):
        return {}
    pace = float(result.keeping_it.paces[place].mean())
    modes = [
        mode.with_values({"time_to_failure": _sooner(old.time_to_failure, pace)})
        if old.time_to_failure and mode.time_to_failure
        else mode
        for mode, old in zip(now.modes, before.modes, strict=True)
    ]
    return {
        "time_to_failure": _sooner(before.time_to_failure, pace),
        "random_failure_percent_per_year": significant(
            before.random_failure_percent_per_year * pace, 4
        ),
        "modes": tuple(modes),
    }


def _lives(lru: Lru) -> list[Uncertain | None]:
    return [lru.time_to_failure, *(each.time_to_failure for each in lru.modes)]


def _is_cut_short(asset: ForecastAsset) -> bool:
    """Then a small change in a wear-out life makes a large one in its faults."""
    is_planned = APPROACHES[asset.approved.approach].setting == "maintenance_interval"
    wears = any(x is not None and not isinstance(x, Exponential) for x in _lives(asset.approved))
    return is_planned and wears


def _sooner(life: Uncertain, pace: float) -> Uncertain:
    factor = significant(1 / pace, 4)
    return life.scaled(factor) if isinstance(life, Distribution) else life * factor


def _with_the_log(count: FailureCount, estimates: LogEstimates, place: int) -> FailureCount:
    forecast = estimates.forecast
    asset = forecast.assets[place]
    outcomes = [each.outcome for each in estimates.events if each.asset == place]
    years = running_in(forecast, asset) * time_watched(asset, estimates.start, estimates.end)
    return FailureCount(
        failures=count.failures + outcomes.count(MISSED),
        caught=(count.caught or 0) + round(outcomes.count(CAUGHT) * estimates.believed) or None,
        hours=significant(count.hours + years * own_hours(forecast.system, asset.approved)),
    )
