"""What is kept of the samples: sums, moments and a bounded subset, so that memory stays flat."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from ..statistics import Moments
from .causes import CauseBook
from .dated import DatedBook
from .ledger import Ledger


@dataclass(frozen=True, eq=False)
class Sums:
    """Over the samples, under one set of approaches."""

    cost: Moments
    lost_hours: Moments
    actions: Moments  # all actions, and failures
    totals: dict[str, float]
    counts: dict[str, float]
    flow: Floats  # cost by period
    invested: Floats
    dated: DatedBook | None
    causes: CauseBook | None

    @classmethod
    def of(cls, ledger: Ledger) -> "Sums":
        return cls(
            Moments.of(ledger.cost),
            Moments.of(ledger.lost_hours),
            Moments.of(ledger.actions, ledger.failures),
            ledger.totals,
            ledger.counts,
            ledger.cost_by_period(),
            ledger.invested[:-1],
            ledger.dated,
            ledger.causes,
        )

    def __add__(self, other: "Sums") -> "Sums":
        return Sums(
            self.cost + other.cost,
            self.lost_hours + other.lost_hours,
            self.actions + other.actions,
            {name: value + other.totals[name] for name, value in self.totals.items()},
            {name: value + other.counts[name] for name, value in self.counts.items()},
            self.flow + other.flow,
            self.invested + other.invested,
            self.dated and other.dated and self.dated + other.dated,
            self.causes and other.causes and self.causes + other.causes,
        )


@dataclass(frozen=True, eq=False)
class Comparison:
    """The case against its baseline, sample by sample."""

    baseline: Sums
    paired: Moments  # saving, investment, extra LRU purchases, extra repair materials
    gains: int

    def __add__(self, other: "Comparison") -> "Comparison":
        return Comparison(
            self.baseline + other.baseline, self.paired + other.paired, self.gains + other.gains
        )


@dataclass(frozen=True, eq=False)
class Kept:
    """The values of one block's first samples, and the histories of its watched ones."""

    cost: Floats
    lost_hours: Floats
    saving: Floats
    histories: Floats  # cost so far, at the end of each period


@dataclass(frozen=True, eq=False)
class Tally:
    """The outcome of some samples. Those of successive blocks add up."""

    sums: Sums
    comparison: Comparison | None
    kept: tuple[Kept, ...]

    @classmethod
    def of(cls, ledgers: Sequence[Ledger], keep: int) -> "Tally":
        case, comparison, saving = ledgers[0], None, np.zeros(0)
        if len(ledgers) > 1:
            baseline = ledgers[1]
            saving = baseline.cost - case.cost
            extras = case.purchases - baseline.purchases, case.materials - baseline.materials
            paired = Moments.of(saving, case.investment, *extras)
            comparison = Comparison(Sums.of(baseline), paired, int(np.count_nonzero(saving > 0)))
        kept = Kept(
            case.cost[:keep].copy(),
            case.lost_hours[:keep].copy(),
            saving[:keep].copy(),
            case.histories[:, :-1].cumsum(axis=1),
        )
        return cls(Sums.of(case), comparison, (kept,) if keep or kept.histories.size else ())

    def __add__(self, other: "Tally") -> "Tally":
        comparison = self.comparison and other.comparison and self.comparison + other.comparison
        return Tally(self.sums + other.sums, comparison, self.kept + other.kept)

    @property
    def samples(self) -> int:
        return self.sums.cost.count

    def subset(self, name: str) -> Floats:
        """One of the fields of Kept, over all blocks."""
        return np.concatenate([getattr(each, name) for each in self.kept])
