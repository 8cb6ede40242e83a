"""Which figures of an LRU were assumed, and have not been replaced since."""

from typing import Any

from ...model.fields import specs
from ...model.register import RegisterRow
from ...model.sockets import Lru
from .assets import Figures
from .inputs import PATHS, has_mean_of, has_shape_of, value_at
from .tasks import renews


def imported_figures(lru: Lru) -> dict[str, Any]:
    """What the last import gave it, with what was assumed."""
    if lru.register is None:
        return {}
    return {
        key: value
        for key, spec in specs(RegisterRow).items()
        if (value := getattr(lru.register.figures, key)) != spec.default
    }


def assumed_keys(lru: Lru) -> list[str]:
    """Those of `imported_figures` that the register did not give."""
    return [name.replace("-", "_") for name in lru.register.assumed] if lru.register else []


def still_holding(lru: Lru, newer: Figures) -> dict[str, Any]:
    """Those of `imported_figures` that make sense beside a newer row's."""
    outdated = set()
    if "task" in newer:
        outdated.add("techniques")
        if not renews({"task": newer["task"]}):
            outdated.add("interval")
    if "failures" in newer:
        outdated |= {"faults_caught", "years_counted"} - set(assumed_keys(lru))
    elif "mtbf" in newer:
        outdated |= {"failures", "years_counted", "faults_caught"}
    return {key: x for key, x in imported_figures(lru).items() if key not in outdated}


def assumed_values(lru: Lru) -> dict[str, float]:
    """By the names of `RegisterRow`'s fields."""
    if not (keys := assumed_keys(lru)):
        return {}
    figures = imported_figures(lru)
    return {key: figures[key] for key in keys if key in figures and _stands(lru, key, figures)}


def _stands(lru: Lru, key: str, figures: dict[str, Any]) -> bool:
    if key in PATHS:
        return bool(value_at(lru, PATHS[key]) == figures[key])
    if key == "shape":
        return has_shape_of(lru.time_to_failure, figures)
    is_used = (key == "mtbf") == (lru.failure_count is None)
    return is_used and has_mean_of(lru, figures)


def assumed_figures(lru: Lru) -> list[str]:
    """Their labels."""
    return [specs(RegisterRow)[key].label for key in assumed_values(lru)]
