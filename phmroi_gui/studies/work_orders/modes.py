"""A part's failure modes: which have enough failures for a life of their own, and those lives."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from math import inf
from typing import NamedTuple

from ...model.errors import InputError
from ...model.modes import MAX_MODES, OTHER
from ...model.progress import Progress
from ..fit import Fit, LifeData, ObservedLife
from ..fit.by_mode import best_fit
from ..fit.result import FEW_FAILURES
from .history import Job
from .tally import failures_by_mode

REST = ""
"""Stands for all the modes that have no life of their own."""
_FEWEST_IN_THE_REST = 2


class ModeFit(NamedTuple):
    """The life until some of a part's modes, with failures of the others as suspensions."""

    data: LifeData
    fit: Fit


def modes_of(jobs: Iterable[Job]) -> dict[str, list[Job]]:
    """Failures with no mode, and those of the rarest modes beyond an LRU's limit, are "Other"."""
    by_mode = failures_by_mode(jobs)
    named = [mode for mode in by_mode if mode.casefold() not in ("", OTHER.casefold())]
    kept = {mode: by_mode[mode] for mode in named[: MAX_MODES - 1]}
    if others := [
        job for mode, failures in by_mode.items() if mode not in kept for job in failures
    ]:
        kept[OTHER] = others
    return kept


def fit_modes(
    modes: Collection[str], lives: Sequence[ObservedLife], model: str | None, progress: Progress
) -> dict[str, ModeFit]:
    """Of each mode with enough failures, and of the `REST`. Empty if all are to go by share."""
    if len(modes) < 2:
        return {}
    failures = Counter(life.mode for life in lives if life.upper != inf)
    own = [mode for mode in modes if mode != OTHER and failures[mode] >= FEW_FAILURES]
    rest = failures.total() - sum(failures[mode] for mode in own)
    if own and len(own) < len(modes) and rest < _FEWEST_IN_THE_REST:
        own.pop()  # the rarest joins the rest, whose failures would give no life alone
    if not own:
        return {}
    groups = {mode: {mode} for mode in own}
    if len(own) < len(modes):
        groups[REST] = failures.keys() - own
    ages, fits = [life.lower for life in lives], {}
    for name, group in groups.items():
        progress.check()
        failed = [life.upper != inf and life.mode in group for life in lives]
        data = LifeData.of(ages, failed, [life.units for life in lives])
        try:
            fits[name] = ModeFit(data, best_fit(data, model, progress))
        except InputError:
            return {}
    return {} if any(each.fit.unusable for each in fits.values()) else fits
