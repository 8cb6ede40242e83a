"""What a threshold would have done to each unit.

A signal alarms at or below the threshold, so a score comes here with its sign turned.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats

_ROUNDING = 1e-12  # of a life: 0.1 + 0.2 is not before 0.3, and nor is 0.7 + 0.1 before 0.8


@dataclass(frozen=True, eq=False)
class UnitResults:
    """One policy's result for each unit."""

    missed: NDArray[np.bool_]  # it failed before it was replaced
    time_in_use: Floats


class Replay:
    """Rows come sorted by unit and then by age. A row whose signal is NaN does not count."""

    def __init__(
        self,
        lives: Floats,
        unit: NDArray[np.intp],
        age: Floats,
        signal: Floats,
        lead_time: float,
        in_a_row: int = 1,
    ) -> None:
        self.lives, self.lead_time = lives, lead_time
        known = np.isfinite(signal)
        unit, age = unit[known], age[known]
        signal = _sustained(unit, signal[known], in_a_row)
        # Only a unit's new lows can be its first alarm.
        lows = _new_lows(unit, signal) & np.isfinite(signal)
        self._unit, self._age, self.levels = unit[lows], age[lows], signal[lows]
        self._starts = np.diff(self._unit, prepend=-1) != 0

    def alarm_ages(self, threshold: float) -> Floats:
        """Each unit's age at its first alarm; infinite if there is none."""
        passed = self.levels <= threshold
        first = passed & (self._starts | ~np.roll(passed, 1))
        ages = np.full(len(self.lives), np.inf)
        ages[self._unit[first]] = self._age[first]
        return ages

    def outcome(self, threshold: float) -> UnitResults:
        return replaced_at(self.lives, self.alarm_ages(threshold) + self.lead_time)

    @cached_property
    def critical(self) -> Floats:
        """The least threshold that catches each unit in time; infinite if none does."""
        in_time = ~replaced_at(self.lives[self._unit], self._age + self.lead_time).missed
        least = np.full(len(self.lives), np.inf)
        np.minimum.at(least, self._unit[in_time], self.levels[in_time])
        return least

    def mean_times_in_use(self, thresholds: Floats) -> Floats:
        """As the mean of `outcome` gives them, for many thresholds at once."""
        lives = self.lives[self._unit]
        ends = np.minimum(self._age + self.lead_time, lives)
        is_last = np.roll(self._starts, -1)
        shortened_by = np.where(is_last, lives, np.roll(ends, -1)) - ends
        order = np.argsort(self.levels, kind="stable")
        lost = np.concatenate([[0.0], np.cumsum(shortened_by[order])])
        passed = np.searchsorted(self.levels[order], thresholds, side="right")
        times: Floats = np.maximum(self.lives.mean() - lost[passed] / len(self.lives), 0.0)
        return times


def replaced_at(lives: Floats, ages: Floats | float) -> UnitResults:
    """A replacement at the very age of failure is too late."""
    return UnitResults(ages >= lives * (1 - _ROUNDING), np.minimum(ages, lives))


def _sustained(unit: NDArray[np.intp], signal: Floats, count: int) -> Floats:
    """The highest of each row's signal and those just before it, `count` in all."""
    highest = signal.copy()
    for back in range(1, count):
        earlier = np.full(len(signal), np.inf)
        earlier[back:] = np.where(unit[back:] == unit[:-back], signal[:-back], np.inf)
        np.maximum(highest, earlier, out=highest)
    return highest


def _new_lows(unit: NDArray[np.intp], signal: Floats) -> NDArray[np.bool_]:
    # Each unit's ranks are moved below all earlier ones, so one running minimum serves all units.
    ranks = np.unique(signal, return_inverse=True)[1] - unit * len(signal)
    lows = np.ones(len(signal), dtype=bool)
    lows[1:] = ranks[1:] < np.minimum.accumulate(ranks)[:-1]
    return lows
