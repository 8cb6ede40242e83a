"""The sockets' dated book: present values by LRU, category and period, summed over samples."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats
from ..dating import MONTHS, Calendar
from .case import Clock, Flags, Indices

_Key = TypeVar("_Key")
EVENTS = "events"
"""The timing of all that falls when something happens. A regular payment's is its category."""


@dataclass(eq=False)
class DatedBook:
    """Its rows are by part, category and timing, and each may end with its last payment.

    The rows of one timing share their dates, so a part keeps one number for each period.
    """

    clock: Clock
    rows: dict[tuple[str, str, str], Floats] = field(default_factory=dict)
    times: dict[str, Floats] = field(default_factory=dict)  # present value times hours, by timing
    running: Clock = field(init=False)  # of the LRU whose times are being entered

    def __post_init__(self) -> None:
        self.running = self.clock

    @property
    def _pace(self) -> float:
        """The book's hours in one of that LRU's."""
        return self.clock.hours_per_year / self.running.hours_per_year

    @property
    def _splits(self) -> int:
        """Into how many each of the clock's periods is cut, so that none is over a month."""
        return math.ceil(MONTHS / self.clock.per_year)

    @property
    def calendar(self) -> Calendar:
        return Calendar(self.clock.life, self.clock.per_year * self._splits)

    def periods(self, times: Floats, by_the_clock: Indices) -> Indices:
        return by_the_clock if self._splits == 1 else self.running.period(times * self._splits)

    def by_the_clock(self, rows: Iterable[Floats]) -> Floats:
        """The sum of these rows in each of the clock's periods."""
        sums = np.zeros((self.clock.periods + 1) * self._splits)
        for row in rows:
            sums[: row.size] += row
        return np.asarray(sums.reshape(-1, self._splits).sum(axis=1)[:-1])

    def enter(self, part: str, category: str, by_period: NDArray[Any]) -> None:
        """What some events cost one part. Their sum over all categories must be timed too."""
        if by_period.any():
            _add(self.rows, (part, category, EVENTS), by_period)

    def enter_downtime(self, part: str, periods: Indices, amounts: Floats, failed: Flags) -> None:
        """Both kinds in one pass, which takes half the time."""
        cells = 2 * periods
        cells += failed
        both = np.bincount(cells, amounts)
        self.enter(part, "scheduled_downtime", both[::2].copy())
        self.enter(part, "unscheduled_downtime", both[1::2].copy())

    def time(self, periods: Indices, times: Floats, amounts: Floats) -> None:
        _add(self.times, EVENTS, np.bincount(periods, amounts * times) * self._pace)

    def enter_regular(self, part: str, category: str, times: Floats, amounts: Floats) -> None:
        periods = self.periods(times, self.running.period(times))
        _add(self.rows, (part, category, category), np.bincount(periods, amounts))
        _add(self.times, category, np.bincount(periods, amounts * times) * self._pace)

    def dates(self) -> dict[str, Floats]:
        """For each timing, the mean date of each period's payments, in years."""
        calendar = self.calendar
        present = {timing: np.zeros(calendar.periods + 1) for timing in self.times}
        for (_, _, timing), row in self.rows.items():
            present[timing][: row.size] += row
        dates = {}
        for timing, row in self.times.items():
            timed = np.pad(row, (0, calendar.periods + 1 - row.size)) / self.clock.hours_per_year
            dates[timing] = calendar.mean_dates(present[timing][:-1], timed[:-1])
        return dates

    def __add__(self, other: "DatedBook") -> "DatedBook":
        both = DatedBook(self.clock, dict(self.rows), dict(self.times))
        for key, row in other.rows.items():
            _add(both.rows, key, row)
        for timing, row in other.times.items():
            _add(both.times, timing, row)
        return both


def _add(rows: dict[_Key, Floats], key: _Key, row: NDArray[Any]) -> None:
    """No array is changed, so that books can share them."""
    if key in rows:
        shorter, longer = sorted((rows[key], row), key=len)
        row = longer.astype(float)
        row[: shorter.size] += shorter
    rows[key] = row
