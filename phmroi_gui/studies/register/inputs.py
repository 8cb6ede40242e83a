"""The inputs of an LRU that a register's figures give, and the user's edits of them."""

import math
from collections.abc import Mapping
from functools import reduce
from typing import Any

from ...model.distributions import Distribution, Exponential, Uncertain, Weibull, mean_of
from ...model.failure_count import FailureCount
from ...model.numbers import significant
from ...model.own_service import running_units
from ...model.sockets import Lru
from .assets import Figures
from .tasks import renews

Path = tuple[str, ...]
PATHS: dict[str, Path] = {
    "lru_class": ("lru_class",),
    "quantity": ("quantity",),
    "needed": ("needed",),
    "standby_state": ("standby",),
    "running_hours": ("running_hours_per_year",),
    "points": ("points",),
    "failure_cost": ("unscheduled", "extra_cost"),
    "failure_downtime": ("unscheduled", "time_to_replace"),
    "planned_cost": ("scheduled", "extra_cost"),
    "planned_downtime": ("scheduled", "time_to_replace"),
    "loss": ("loss_per_hour",),
    "planned_loss": ("planned_loss_per_hour",),
    "lead_time": ("lead_time",),
    "interval": ("maintenance_interval",),
    "task_required": ("task_required",),
    "techniques": ("techniques",),
}
"""Where each figure goes. The others make up the approach and the life."""
BLANK_ASSET = Lru(name="Asset", approach="unscheduled", time_to_failure=Exponential(1.0))
_SAME_LIFE = 1e-4


def value_at(lru: Lru, path: Path) -> Any:
    return reduce(getattr, path, lru)


_BLANK_INPUTS = {path: value_at(BLANK_ASSET, path) for path in PATHS.values()}


def _inputs(figures: Figures) -> dict[Path, Any]:
    inputs = _BLANK_INPUTS | {PATHS[key]: x for key, x in figures.items() if key in PATHS}
    inputs["approach",] = "fixed-interval"
    if not (renews(figures) and "interval" in figures):
        inputs["approach",], inputs["maintenance_interval",] = "unscheduled", 0.0
    if "planned_loss" not in figures:
        inputs["planned_loss_per_hour",] = figures.get("loss")
    return inputs


def with_figures(lru: Lru, before: Figures, now: Figures) -> tuple[Lru, bool]:
    """The LRU with the figures of `now`, and whether an edit since `before` overrules any."""
    old, changes, overruled = _inputs(before), {}, False
    for path, value in _inputs(now).items():
        if (current := value_at(lru, path)) == value:
            continue
        if current == old[path] and not _is_split_up(lru, path):
            changes[path] = value
        elif value != _BLANK_INPUTS.get(path, "unscheduled"):
            overruled = True
    return _changed(lru, changes), overruled


def _is_split_up(lru: Lru, path: Path) -> bool:
    """A register's cost or time is that of a whole job, so it is not added to the user's parts."""
    if len(path) == 1:
        return False
    action = getattr(lru, path[0])
    if path[1] == "time_to_replace":
        return bool(action.replacement_fraction < 1)
    return any((lru.base_cost, action.visit_cost, action.repair_materials_cost))


def _changed(lru: Lru, changes: Mapping[Path, Any]) -> Lru:
    values = {path[0]: value for path, value in changes.items() if len(path) == 1}
    for name in ("unscheduled", "scheduled"):
        if inner := {path[1]: value for path, value in changes.items() if path[0] == name}:
            values[name] = getattr(lru, name).with_values(inner)
    return lru.with_values(values) if values else lru


def has_mean_of(lru: Lru, figures: Figures) -> bool:
    """Whether its mean life is still the one that these figures gave it."""
    if lru.failure_count:
        return lru.failure_count.describes(lru.time_to_failure)
    mean = mean_of(lru.time_to_failure)
    return math.isclose(mean, figures.get("mtbf") or 0.0, rel_tol=_SAME_LIFE)


def has_shape_of(life: Uncertain, figures: Figures) -> bool:
    if (shape := figures.get("shape")) is None:
        return isinstance(life, Exponential)
    return isinstance(life, Weibull) and life.shape == shape


def new_life(lru: Lru, figures: Figures) -> dict[str, Any]:
    """The inputs of its life. Pooling sets the mean of one that has a count."""
    mean, shape = figures.get("mtbf", 1.0), figures.get("shape")
    life: Distribution = Exponential(mean)
    if shape is not None:
        life = Weibull(shape, significant(mean / Weibull(shape, 1.0).expectation))
    count = _count(lru, figures)
    return {"time_to_failure": life, "failure_count": count, "shape_assumed": shape is None}


def updated_life(lru: Lru, before: Figures, now: Figures) -> dict[str, Any] | None:
    """As `new_life`, but a shape that the user entered stays. None if the mean is theirs too."""
    life = lru.time_to_failure
    if not (isinstance(life, Distribution) and has_mean_of(lru, before)):
        return None
    inputs = new_life(lru, now)
    if not has_shape_of(life, before):
        inputs["time_to_failure"] = life.scaled(now.get("mtbf", mean_of(life)) / mean_of(life))
        del inputs["shape_assumed"]
    elif lru.shape_assumed != ("shape" not in before):
        del inputs["shape_assumed"]
    return inputs


def _count(lru: Lru, figures: Figures) -> FailureCount | None:
    if "failures" not in figures or "years_counted" not in figures:
        return None
    hours = lru.running_hours_per_year or figures["running_hours"]
    return FailureCount(
        failures=figures["failures"],
        hours=significant(figures["years_counted"] * hours * running_units(lru), 12),
        caught=figures.get("faults_caught"),
    )
