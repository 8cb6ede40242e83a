"""What monitoring saves and returns, from paired replications of the two cases."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...engines.fleet.costs import BOOK
from ...engines.fleet.run import Totals
from ...engines.statistics import Estimate, Interval, Moments, allowing_for_unseen, is_conclusive
from ...model.distributions import Floats
from ...model.fleet import BASELINE, MONITORED, Fleet, Part
from ...model.results import Figure
from ...model.units import MONEY
from .figures import COSTS, INVESTMENT, LIFE_CYCLE_COST, failure_stake, seldom_failing, total

Runs = Mapping[str, Totals]


@dataclass(frozen=True)
class Return:
    saving: Figure
    investment: Figure
    baseline_cost: Figure
    roi: Figure
    rare_part: Part | None  # whose failures, drawn too seldom, have widened the intervals
    rare_failure: float  # what one of them costs; else 0

    def figures(self) -> dict[str, Figure]:
        every = self.roi, self.saving, self.investment, self.baseline_cost
        return {each.key: each for each in every}

    @property
    def mean_saving(self) -> float:
        return self.saving.value or 0.0

    @property
    def conclusive(self) -> bool:
        return is_conclusive(self.saving.interval)


def cost_of(totals: Totals) -> Floats:
    """The life cycle cost of each replication."""
    return total(totals, tuple(COSTS))


def savings_of(runs: Runs) -> Floats:
    return cost_of(runs[BASELINE]) - cost_of(runs[MONITORED])


def first_of(runs: Runs, count: int) -> Runs:
    """Only the first replications, which are those that a shorter run would give."""
    return {
        case: {key: x[:count] for key, x in _undated(totals).items()}
        for case, totals in runs.items()
    }


def _undated(totals: Totals) -> Totals:
    """For totals that are to be changed, so that the dated book would not match them."""
    return {key: values for key, values in totals.items() if key != BOOK}


def _widened(interval: Interval | None, by: float) -> Interval | None:
    return (interval[0] - by, interval[1] + by) if interval else None


def weigh(fleet: Fleet, runs: Runs) -> Return:
    savings = savings_of(runs)
    paired = Moments.of(savings, total(runs[MONITORED], INVESTMENT))
    roi, roi_interval = paired.ratio((1, 0), (0, 1))
    invested = paired.mean((0, 1))
    seldom = {part.name for part in seldom_failing(fleet, runs[MONITORED])}
    rare = [part for part in seldom_failing(fleet, runs[BASELINE]) if part.name in seldom]
    worst = max(rare, key=lambda part: failure_stake(fleet, part, BASELINE), default=None)
    stake = failure_stake(fleet, worst, BASELINE) if worst else 0.0
    stake *= fleet.economics.most_worth(fleet.years)
    drawn = Estimate.of(savings)
    unseen = allowing_for_unseen(drawn, stake, len(savings)).margin - drawn.margin
    before = LIFE_CYCLE_COST.figure(runs[BASELINE])

    def amount(key: str, label: str, value: float | None, interval: Interval | None) -> Figure:
        return Figure(key, label, value, MONEY, interval, 0)

    return Return(
        amount("mean_saving", "Saving", drawn.mean, _widened(paired.interval((1, 0)), unseen)),
        amount("mean_investment", "PHM Investment", invested, paired.interval((0, 1))),
        amount("mean_baseline_cost", "Baseline Life Cycle Cost", before.value, before.interval),
        Figure("roi", "ROI", roi, "", _widened(roi_interval, unseen / (invested or 1.0)), 2),
        worst if unseen else None,
        stake if unseen else 0.0,
    )


def hours_ratio(runs: Runs) -> float | None:
    """The monitored fleet's hours of work over the baseline's; None if either does none."""
    before, after = (float(runs[case]["flight"].mean()) for case in (BASELINE, MONITORED))
    return after / before if before and after else None


def at_equal_hours(runs: Runs) -> Runs:
    """The runs with the monitored fleet's running costs scaled to the baseline's hours of work."""
    monitored, scale = runs[MONITORED], 1 / (hours_ratio(runs) or 1.0)
    fixed = {
        "cost_phm": monitored["fixed_phm"],
        "cost_parts": monitored["present_first_stock"].clip(max=monitored["cost_parts"]),
        "cost_holding": monitored["cost_holding"],
    }
    scaled = {
        name: fixed.get(name, 0.0) + (monitored[name] - fixed.get(name, 0.0)) * scale
        for name in COSTS
    }
    return {BASELINE: runs[BASELINE], MONITORED: _undated(monitored) | scaled}
