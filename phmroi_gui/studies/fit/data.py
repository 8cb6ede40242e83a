"""Field data: how many units failed, and how many were still working, at each time."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fields import LARGEST
from ...model.wording import counted

MAX_QUANTITY = 1e9
HOURS_NAME = "hours"
_SHARING_ROUNDS = 200


class Spans(NamedTuple):
    """Failures that are known only to lie after `lower` and by `upper`."""

    lower: Floats
    upper: Floats
    units: Floats


class Entries(NamedTuple):
    """The ages, above 0, at which units came under observation."""

    ages: Floats
    units: Floats


def no_spans() -> Spans:
    return Spans(np.empty(0), np.empty(0), np.empty(0))


def no_entries() -> Entries:
    return Entries(np.empty(0), np.empty(0))


@dataclass(frozen=True, eq=False)
class LifeData:
    """Build it with `of` or `between`, which sort the times and merge equal ones."""

    times: Floats
    failed: Floats  # units at each time
    suspended: Floats
    notes: tuple[str, ...] = ()  # how the data were read
    warnings: tuple[str, ...] = ()
    spans: Spans = field(default_factory=no_spans)
    entries: Entries = field(default_factory=no_entries)
    unit: str = ""  # such as "cycles"; empty if nothing names it
    read: str = ""  # what the lives are, to follow their counts

    @classmethod
    def of(
        cls, times: ArrayLike, failed: ArrayLike = True, quantities: ArrayLike = 1
    ) -> "LifeData":
        """One record a time: whether it is a failure, and how many units it stands for."""
        ages, flags, units = _arrays(times, failed, quantities)
        if not np.all((flags == 0) | (flags == 1)):
            raise InputError("Each status must be true (failed) or false (suspended).")
        return cls.between(ages, np.where(flags == 1, ages, np.inf), units)

    @classmethod
    def between(
        cls, lower: ArrayLike, upper: ArrayLike, quantities: ArrayLike = 1, entry: ArrayLike = 0
    ) -> "LifeData":
        """Lives that end between two ages. Equal ages are exact, and an infinite one a suspension.

        `entry` is the age at which a unit came under observation.
        """
        low, high, units, entered = _arrays(lower, upper, quantities, entry)
        if not np.all((low >= 0) & (low <= LARGEST) & ((high <= LARGEST) | (high == np.inf))):
            raise InputError(f"Each time must be a number from 0 to {LARGEST:g}.")
        if not np.all((entered >= 0) & (entered <= low) & (low <= high)):
            raise InputError("Each entry age, lower bound and upper bound must be in that order.")
        if not np.all((units >= 0) & (units <= MAX_QUANTITY) & (units == np.floor(units))):
            raise InputError(f"Each quantity must be a whole number from 0 to {MAX_QUANTITY:,.0f}.")
        exact, running = (low == high) & (units > 0), (high == np.inf) & (units > 0)
        timed, spanned = exact | running, ~exact & ~running & (units > 0)
        late = (entered > 0) & (units > 0)
        times, failed = _merged(low[timed], (units * exact)[timed])
        _, suspended = _merged(low[timed], (units * running)[timed])
        ends, place = np.unique(
            np.column_stack([low[spanned], high[spanned]]), axis=0, return_inverse=True
        )
        within = np.bincount(place.ravel(), units[spanned]).astype(float)
        return cls(
            times,
            failed,
            suspended,
            spans=Spans(ends[:, 0], ends[:, 1], within),
            entries=Entries(*_merged(entered[late], units[late])),
        )

    @property
    def failures(self) -> int:
        return int(self.failed.sum() + self.spans.units.sum())

    @property
    def suspensions(self) -> int:
        return int(self.suspended.sum())

    @property
    def failure_times(self) -> Floats:
        """The times at which, or by which, units failed."""
        return np.union1d(self.times[self.failed > 0], self.spans.upper)

    @property
    def longest(self) -> float:
        return float(max(self.times.max(initial=0), self.spans.upper.max(initial=0)))

    @property
    def is_plain(self) -> bool:
        """Whether every unit was watched from new, and every failure has a time."""
        return not (self.spans.units.size or self.entries.units.size)

    @property
    def counts(self) -> str:
        """Such as "21 failures and 19 suspensions"."""
        return f"{counted(self.failures, 'failure')} and {counted(self.suspensions, 'suspension')}"

    @property
    def first_watched(self) -> float:
        """The youngest age at which any unit was under observation."""
        all_late = self.entries.units.sum() >= self.failures + self.suspensions > 0
        return float(self.entries.ages[0]) if all_late else 0.0

    def plotting_positions(self) -> Floats:
        """The share failed by each failure time, of the units that lasted to `first_watched`.

        Plain data get Benard's formula on Johnson's adjusted ranks. Units that fail together take
        their mean rank, and fail before those suspended then.
        """
        if not self.is_plain:
            return self._product_limit()
        units = self.failed + self.suspended
        total = float(units.sum())
        at_risk = total - np.cumsum(units) + units
        after = (total + 1) * np.cumprod(1 - self.failed / (at_risk + 1))
        before = np.concatenate([[total + 1], after[:-1]])
        rank = total + 1 - before + before / (at_risk + 1) * (self.failed + 1) / 2
        positions: Floats = (rank[self.failed > 0] - 0.3) / (total + 0.4)
        return positions

    def _product_limit(self) -> Floats:
        """Each span's failures are shared among the times inside it, until the shares settle."""
        times, spans = self.failure_times, self.spans
        size = len(times)
        exact = np.zeros(size)
        exact[np.searchsorted(times, self.times[self.failed > 0])] = self.failed[self.failed > 0]
        first = np.searchsorted(times, spans.lower, "right")
        after = np.searchsorted(times, spans.upper, "right")
        gone = _sums(self.suspended)[np.searchsorted(self.times, times)]
        entered = _sums(self.entries.units)[np.searchsorted(self.entries.ages, times, "right")]
        present = self.failures + self.suspensions - gone - (self.entries.units.sum() - entered)
        shares = np.arange(1, size + 1) / (size + 1)
        for _ in range(_SHARING_ROUNDS if spans.units.size else 1):
            reached = np.concatenate([[0], shares])
            rate = spans.units / np.maximum(reached[after] - reached[first], 1e-12)
            steps = np.bincount(first, rate, size + 1) - np.bincount(after, rate, size + 1)
            failed = exact + np.maximum(np.cumsum(steps)[:-1], 0) * np.diff(reached)
            at_risk = np.maximum(present - _sums(failed)[:-1], failed)
            shares = 1 - np.cumprod(1 - failed / (at_risk + 1))
        return shares.clip(1e-12, 1 - 1e-9)


def _arrays(*lists: ArrayLike) -> list[Floats]:
    try:
        return list(np.broadcast_arrays(*(np.ravel(np.asarray(x, dtype=float)) for x in lists)))
    except (TypeError, ValueError):
        message = "Times, statuses and quantities must be lists of numbers of one length."
        raise InputError(message) from None


def _merged(ages: Floats, units: Floats) -> tuple[Floats, Floats]:
    distinct, place = np.unique(ages, return_inverse=True)
    return distinct, np.bincount(place, units).astype(float)


def _sums(units: Floats) -> Floats:
    """How many come before each position, and then how many there are."""
    return np.concatenate([[0], np.cumsum(units)])
