"""Mixed initial ages, worked out as the ages that years of today's care leave."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..engines.sockets.case import Case
from ..engines.sockets.life import Life
from ..engines.sockets.limits import expected_actions
from ..engines.sockets.streams import lane_keys
from ..model.ages import MixedAges
from ..model.distributions import Custom, Uncertain
from ..model.errors import InputError
from ..model.numbers import significant
from ..model.option_edits import applied
from ..model.project import Project
from ..model.solution import Solution

_TRIAL_LIVES = 50_000
_SLICES = 200


def with_ages_settled(project: Project, entered: Project | None = None) -> Project:
    """With a distribution in place of each mixed age, so that no change of care moves it.

    Today's care is that of the first option of `entered`, which is by default the project itself.
    With no options it is the ROI baseline for an LRU with PHM or techniques, and
    otherwise the LRU's own.
    """
    mixed = [isinstance(lru.initial_age, MixedAges) for lru in project.lrus]
    if not any(mixed):
        return project
    today = _today(entered or project)
    places = {lru.identity: place for place, lru in enumerate(today.lrus)}
    lrus = (
        replace(lru, initial_age=_ages_left_by(today.alone(places[lru.identity])))
        if is_mixed
        else lru
        for lru, is_mixed in zip(project.lrus, mixed, strict=True)
    )
    return replace(project, lrus=tuple(lrus))


def _today(project: Project) -> Case:
    if project.options:
        with suppress(InputError):  # the Options tab says what is wrong with it
            return Case.of(applied(project, project.options[0]))
    case = Case.of(project)
    if not case.has_phm:
        return case
    approaches = zip(case.lrus, case.baseline, strict=True)
    return replace(
        case, lrus=tuple(replace(lru, approach=each.key, techniques=()) for lru, each in approaches)
    )


@lru_cache(maxsize=1024)
def _ages_left_by(alone: Case) -> Uncertain:
    """A unit is met at an age in proportion to the share of lives that reach it."""
    case = replace(alone, solution=Solution(), lrus=(replace(alone.lrus[0], initial_age=0.0),))
    (lru,), (approach,) = case.lrus, case.approaches
    if approach.key == "block":  # the support life starts on one of its dates
        return 0.0
    expected_actions(case, case.approaches)
    life = Life(case, lru, lane_keys(0, 0, range(1), range(_TRIAL_LIVES)), 0)
    lengths = np.sort(np.minimum(*life.ages(approach)))
    if not 0 < lengths[-1] < math.inf:
        return 0.0
    lengths = np.r_[0.0, lengths]
    time_below = np.r_[0.0, np.cumsum(np.diff(lengths) * np.arange(_TRIAL_LIVES, 0, -1))]
    ages = np.interp(np.linspace(0, 1, 2 * _SLICES + 1), time_below / time_below[-1], lengths)
    quantiles = ages[::2]
    # A straight line to the longest life would overweight the tail.
    quantiles[-1] = min(quantiles[-1], 2 * ages[-2] - quantiles[-2])
    return Custom(tuple(map(significant, quantiles)))
