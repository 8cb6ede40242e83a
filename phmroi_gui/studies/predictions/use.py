"""A measured model as an option of the business case."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...model import paths
from ...model.addresses import address_at
from ...model.approaches import APPROACHES
from ...model.change_text import parsed_options
from ...model.distributions import Custom, Uncertain
from ...model.errors import InputError, Path, quoted
from ...model.numbers import significant
from ...model.option_edits import applied, changes_at, optimised_paths, option_between
from ...model.options import Address, Change, Option
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ...model.system import System
from ..fit import Fitted, LifeData, fit_models, fitted
from ..library.jobs import failure_job, planned_job
from .measure import Measurement, Model

TODAY = "Today"
AS_ENTERED = "As entered"
_QUANTILES = 41


@dataclass(frozen=True)
class MeasuredMonitor:
    """What the main model needs to know of a measured model, in operational hours."""

    warning_time: Uncertain
    detection_probability: float


def event_costs(lru: Lru, system: System) -> tuple[float, float] | None:
    """The mean cost of a planned job and of a failure in a project, if it has both."""
    planned, failure = planned_job(lru, system).total, failure_job(lru, system).total
    return (round(planned, 2), round(failure, 2)) if 0.01 <= planned < failure else None


def monitor_of(model: Model, hours_per_unit: float) -> MeasuredMonitor:
    """The warning times are of the units caught in time; the rest count as never detected."""
    if not len(times := model.warning_times * hours_per_unit):
        raise InputError(
            f"{quoted(model.name)} catches no failure in time, so there is no monitor to weigh. "
            "Try another threshold or a shorter lead time."
        )
    # The end quantiles are drawn in a little, so that one far unit does not stand for many.
    edge = 0.25 / (_QUANTILES - 1)
    levels = np.clip(np.linspace(0, 1, _QUANTILES), edge, 1 - edge)
    quantiles = tuple(significant(x) for x in np.quantile(times, levels, method="hazen"))
    warning = quantiles[0] if quantiles[0] == quantiles[-1] else Custom(quantiles)
    return MeasuredMonitor(warning, round(model.detection_probability, 6))


def fitted_life(measurement: Measurement, hours_per_unit: float, progress: Progress) -> Fitted:
    """The distribution that best fits the units' lives."""
    data = LifeData.of(measurement.histories.lives)
    fits = fit_models(data, None, progress).fits
    best = next((each for each in fits if not each.unusable), fits[0])
    return fitted(best, data, hours_per_unit, measurement.records.source)


def with_monitor(
    project: Project,
    index: int,
    name: str,
    monitor: MeasuredMonitor,
    life: Fitted | None = None,
    lead_time: float | None = None,
) -> Project:
    """With a last option: what is done today, but with this monitor on the LRU at `index`.

    A life or a lead time belongs to the equipment, so it is set for all options alike.
    """
    name, lru = name.strip(), ("lrus", index)
    options = parsed_options(project) or _first_options(project)
    if any(each.name == name for each in options):
        raise InputError(f"An option is already called {quoted(name)}. Enter another name.")
    shared: dict[Path, Any] = {}
    if life:
        shared[(*lru, "time_to_failure")] = life.life
    if lead_time is not None:
        shared[(*lru, "lead_time")] = lead_time
    # What today's option says of a shared input gives way, wherever an option repeats it.
    outdated = _changes_to(project, options[0], shared)
    options = tuple(_without(option, outdated) for option in options)
    options = tuple(_held_against_groups(project, option, shared) for option in options)
    if life:
        shared[(*lru, "life_fit")] = life.record
    project = paths.replace(project, shared)
    own: dict[Path, Any] = {
        (*lru, "approach"): "condition",
        (*lru, "warning_time"): monitor.warning_time,
        (*lru, "detection_probability"): monitor.detection_probability,
    }
    today = _without(options[0], _changes_to(project, options[0], own))
    option = replace(today, name=name).with_changes(changes_at(project, own))
    # A setting that today's option optimises is still wanted, unless the monitor replaces it.
    if isinstance(today.optimize, Address) and not _still_has_settings(project, today, index):
        option = replace(option, optimize="")
    changed = paths.replace(project, {("options",): (*options, option)})
    for each in changed.options:
        applied(changed, each)  # one that sets a parameter of the old life may no longer fit
    return changed


def _first_options(project: Project) -> tuple[Option, ...]:
    """What Decide weighs while there are no options: the ROI baseline, and any PHM as entered."""
    without_phm: dict[Path, str] = {
        ("lrus", index, "approach"): project.solution.baseline
        for index, lru in enumerate(project.lrus)
        if APPROACHES[lru.approach].is_phm
    }
    today = option_between(TODAY, project, paths.replace(project, without_phm))
    return (today, Option(name=AS_ENTERED)) if without_phm else (today,)


def _still_has_settings(project: Project, today: Option, index: int) -> bool:
    """Whether today's option optimises anything but the setting of the LRU at `index`."""
    return any(x[:2] != ("lrus", index) for x in optimised_paths(applied(project, today), today))


def _changes_to(project: Project, option: Option, inputs: Collection[Path]) -> set[Change]:
    """The option's changes to these inputs, or to their distributions' parameters."""
    addresses = [address_at(project, path) for path in inputs]
    return {
        change
        for change in option.changes
        if isinstance(change, Change) and any(each.holds(change.address) for each in addresses)
    }


def _held_against_groups(project: Project, option: Option, shared: dict[Path, Any]) -> Option:
    """A change that today makes to a class or to all stays, so the LRU needs one of its own."""
    today = parsed_options(project)[:1]
    own: dict[Path, Any] = {}
    for path, value in shared.items():
        lru = project.lrus[int(path[1])]
        repeated = [x for each in today for x in each.reaching(lru.identity, lru.class_key)]
        changes = option.reaching(lru.identity, lru.class_key)
        relevant = [each for each in changes if each.address.input[0] == path[2]]
        if relevant and all(each in repeated for each in relevant):
            own[path] = value
    return option.with_changes(changes_at(project, own))


def _without(option: Option, changes: Collection[Change]) -> Option:
    return replace(option, changes=tuple(x for x in option.changes if x not in changes))
