"""Monitoring's saving and ROI as entered, from paired replications of the two cases."""

from dataclasses import dataclass

from ...engines.fleet.costs import BOOK
from ...engines.fleet.run import Totals
from ...engines.statistics import Estimate, Interval, Moments, allowing_for_unseen
from ...model.distributions import Floats
from ...model.fleet import BASELINE, MONITORED, Fleet, Part
from ...model.results import Figure
from ...model.units import MONEY
from .figures import (
    INVESTMENT,
    LIFE_CYCLE_COST,
    Runs,
    cost_of,
    cost_of_a_failure,
    seldom_failing,
    total,
)


@dataclass(frozen=True)
class PairedFigures:
    """The outputs that need both cases. They judge nothing: the appraisal does."""

    saving: Figure
    investment: Figure
    baseline_cost: Figure
    roi: Figure
    rare_part: Part | None  # whose failures, drawn too seldom, have widened the intervals
    rare_failure: float  # what one of them costs; else 0

    def by_key(self) -> dict[str, Figure]:
        every = self.roi, self.saving, self.investment, self.baseline_cost
        return {each.key: each for each in every}


def paired_figures(fleet: Fleet, runs: Runs) -> PairedFigures:
    savings = savings_of(runs)
    paired = Moments.of(savings, total(runs[MONITORED], INVESTMENT))
    roi, roi_interval = paired.ratio((1, 0), (0, 1))
    invested = paired.mean((0, 1))
    seldom = {part.name for part in seldom_failing(fleet, runs[MONITORED])}
    rare = [part for part in seldom_failing(fleet, runs[BASELINE]) if part.name in seldom]
    worst = max(rare, key=lambda part: cost_of_a_failure(fleet, part, BASELINE), default=None)
    failure = cost_of_a_failure(fleet, worst, BASELINE) if worst else 0.0
    failure *= fleet.economics.most_worth(fleet.years)
    drawn = Estimate.of(savings)
    unseen = allowing_for_unseen(drawn, failure, len(savings)).margin - drawn.margin
    if not unseen:
        worst, failure = None, 0.0
    before = LIFE_CYCLE_COST.figure(runs[BASELINE])

    def amount(key: str, label: str, value: float | None, interval: Interval | None) -> Figure:
        return Figure(key, label, value, MONEY, interval, 0)

    return PairedFigures(
        amount("mean_saving", "Saving", drawn.mean, _widened(paired.interval((1, 0)), unseen)),
        amount("mean_investment", "PHM Investment", invested, paired.interval((0, 1))),
        amount("mean_baseline_cost", "Baseline Life Cycle Cost", before.value, before.interval),
        Figure("roi", "ROI", roi, "", _widened(roi_interval, unseen / (invested or 1.0)), 2),
        worst,
        failure,
    )


def savings_of(runs: Runs) -> Floats:
    return cost_of(runs[BASELINE]) - cost_of(runs[MONITORED])


def first_of(runs: Runs, count: int) -> Runs:
    """Only the first replications, which are those that a shorter run would give."""
    return {
        case: {key: x[:count] for key, x in undated(totals).items()}
        for case, totals in runs.items()
    }


def undated(totals: Totals) -> Totals:
    """For totals that are to be changed, so that the dated book would not match them."""
    return {key: values for key, values in totals.items() if key != BOOK}


def _widened(interval: Interval | None, by: float) -> Interval | None:
    return (interval[0] - by, interval[1] + by) if interval else None
