"""A family's books, kept apart for each member."""

import math
from typing import cast

import numpy as np

from ....model.approaches import Approach
from ....model.distributions import Floats
from ...dating import MONTHS
from ...discounting import ROUNDING
from ..case import Case, Flags
from ..draws import Amount
from ..ledger import Ledger, Owners, When
from ..life import JobNeeds, Life, Past
from .lanes import FamilyLife, FamilyLives

JOBS, PARTS, OUTAGES = range(3)
"""What is kept by cause: the discounted number of jobs, their own costs, and their downtime's."""
_MOST_MONTHLY_YEARS = 50


def steps_a_year(years: float) -> int:
    return MONTHS if years <= _MOST_MONTHLY_YEARS else 1


def steps_in(years: float, per_year: int) -> int:
    return max(math.ceil(years * per_year * (1 - ROUNDING)), 1)


class FamilyLedger(Ledger):
    """Sums over each member's samples. A cause is a mode, a random failure, or a planned job."""

    def __init__(self, case: Case, family: FamilyLives, per_year: int) -> None:
        super().__init__(case, family.size, np.zeros(0, dtype=np.intp))
        members, self._samples = len(family.members), len(family.samples)
        self._planned = case.modes_of(case.lrus[0]).random + 1
        self._steps_an_hour = per_year / self.clock.hours_per_year
        self.by_step = np.zeros((members, steps_in(self.clock.life, per_year)))
        self.by_cause = np.zeros((3, members, self._planned + 1))
        self._causes = np.zeros(0, dtype=np.intp)

    def parts(
        self,
        life: Life,
        approach: Approach,
        owners: Owners,
        when: When,
        failed: Flags,
        work: JobNeeds,
    ) -> Floats:
        amounts = super().parts(life, approach, owners, when, failed, work)
        self._causes = np.where(failed, life.wear.failing_modes, self._planned)
        self._causes += cast(FamilyLife, life).own.members * (self._planned + 1)
        self._enter(JOBS, when.factors)
        self._enter(PARTS, amounts)
        return amounts

    def outages(
        self,
        life: Life,
        owners: Owners,
        when: When,
        failed: Flags,
        hours: Floats,
        visits: Floats | None,
    ) -> Floats:
        amounts = super().outages(life, owners, when, failed, hours, visits)
        self._enter(OUTAGES, amounts)
        return amounts

    def pay(self, owners: Owners, when: When, amounts: Floats) -> None:
        self._add(self.cost, owners, amounts)
        samples = np.arange(amounts.size) % self.size if owners is None else owners
        cells = samples // self._samples * self.by_step.shape[1] + self._steps(when.times)
        self.by_step += np.bincount(cells, amounts, self.by_step.size).reshape(self.by_step.shape)

    def pay_regularly(
        self,
        category: str,
        life: Life,
        price: Amount,
        times: Floats,
        factors: Floats,
        technique: str = "",
        part: str | None = None,
    ) -> None:
        """Only a family of one has such payments."""
        super().pay_regularly(category, life, price, times, factors, technique, part)
        paid = float(np.mean(price)) * life.keys.size * factors
        self.by_step += np.bincount(self._steps(times), paid, self.by_step.shape[1])

    def _steps(self, times: Floats) -> np.ndarray:
        return np.minimum((times * self._steps_an_hour).astype(np.intp), self.by_step.shape[1] - 1)

    def _enter(self, kind: int, amounts: Floats) -> None:
        sums = self.by_cause[kind]
        sums += np.bincount(self._causes, amounts, sums.size).reshape(sums.shape)


class AgeLedger(Ledger):
    """Keeps the age at the end of each sample, for a system of one socket with residual value."""

    def __init__(self, case: Case, size: int) -> None:
        super().__init__(case, size, np.zeros(0, dtype=np.intp))
        self.ages = np.zeros(size)

    def residual(self, life: Life, owners: Owners, past: Past, in_place: Flags) -> None:
        ages = self.clock.horizon - past.fitted + (0.0 if past.worn is None else past.worn)
        self._add(self.ages, owners, np.where(in_place, ages, 0.0))
