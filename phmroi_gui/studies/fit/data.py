"""Field data: how many units failed, and how many were still working, at each time."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fields import LARGEST

MAX_QUANTITY = 1e9


@dataclass(frozen=True, eq=False)
class LifeData:
    """Build it with `of`, which sorts the times and merges equal ones."""

    times: Floats
    failed: Floats  # units at each time
    suspended: Floats
    notes: tuple[str, ...] = ()  # how the data were read
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(
        cls, times: ArrayLike, failed: ArrayLike = True, quantities: ArrayLike = 1
    ) -> "LifeData":
        """One record a time: whether it is a failure, and how many units it stands for."""
        try:
            ages, flags, units = np.broadcast_arrays(
                *(np.ravel(np.asarray(each, dtype=float)) for each in (times, failed, quantities))
            )
        except (TypeError, ValueError):
            message = "Times, statuses and quantities must be lists of numbers of one length."
            raise InputError(message) from None
        if not np.all((ages >= 0) & (ages <= LARGEST)):
            raise InputError(f"Each time must be a number from 0 to {LARGEST:g}.")
        if not np.all((flags == 0) | (flags == 1)):
            raise InputError("Each status must be true (failed) or false (suspended).")
        if not np.all((units >= 0) & (units <= MAX_QUANTITY) & (units == np.floor(units))):
            raise InputError(f"Each quantity must be a whole number from 0 to {MAX_QUANTITY:,.0f}.")
        ages, flags, units = (each[units > 0] for each in (ages, flags, units))
        distinct, place = np.unique(ages, return_inverse=True)
        return cls(
            distinct,
            np.bincount(place, units * flags).astype(float),
            np.bincount(place, units * (1 - flags)).astype(float),
        )

    @property
    def failures(self) -> int:
        return int(self.failed.sum())

    @property
    def suspensions(self) -> int:
        return int(self.suspended.sum())

    @property
    def failure_times(self) -> Floats:
        return self.times[self.failed > 0]

    @property
    def counts(self) -> str:
        """Such as "21 failures and 19 suspensions"."""
        pairs = (self.failures, "failure"), (self.suspensions, "suspension")
        return " and ".join(f"{size:,} {noun}{'s' * (size != 1)}" for size, noun in pairs)

    def plotting_positions(self) -> Floats:
        """The share failed by each failure time: Benard's formula on Johnson's adjusted ranks.

        Units that fail together take their mean rank, and fail before those suspended then.
        """
        units = self.failed + self.suspended
        total = float(units.sum())
        at_risk = total - np.cumsum(units) + units
        after = (total + 1) * np.cumprod(1 - self.failed / (at_risk + 1))
        before = np.concatenate([[total + 1], after[:-1]])
        rank = total + 1 - before + before / (at_risk + 1) * (self.failed + 1) / 2
        positions: Floats = (rank[self.failed > 0] - 0.3) / (total + 0.4)
        return positions
