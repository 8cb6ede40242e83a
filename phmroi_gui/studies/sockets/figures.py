"""The named figures of a run."""

import dataclasses
import math

from ...engines.sockets.case import Case
from ...engines.sockets.tally import Comparison, Sums, Tally
from ...engines.statistics import Interval, Moments
from ...model.distributions import Floats
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ...model.units import MONEY, PERCENT
from ...model.vocabulary import socket, term
from ...model.wording import capitalised, counted, money_decimals, one, plural
from ..appraisal.cash import payback_step
from ..appraisal.course import UnseenFailure
from .sampling import case_of, tally_of
from .unseen import failures_interval, unseen_failures, widened

SAVING, INVESTED = (1, 0, 0, 0), (0, 1, 0, 0)  # weights on Comparison.paired
_TELLING_GAP = 1.0  # points of availability that planned work takes, from which it is a headline


def per(case: Case) -> str:
    return case.noun.strip() or (socket() if case.sockets == 1 else "system")


def lrus_per_socket_label() -> str:
    return term("Average Number of LRUs per Socket", "Jobs on Each LRU, with Its First Fitting")


def fleet_size(case: Case) -> tuple[float, str] | None:
    """How many of what was analysed the fleet holds, and that in words; None if not known."""
    units = case.system.fleet_units
    named = case.noun.strip() and units.systems * case.sockets == units.sockets
    if units.sockets and len(case.lrus) == 1 and not named:
        return case.fleet_size, f"{units.sockets:,} {socket()}s"
    if units.systems:
        return units.systems, counted(units.systems, case.noun.strip() or "system")
    return None


def whole_fleet(case: Case) -> tuple[float, str]:
    """As `fleet_size`, or else the one system that was analysed."""
    return fleet_size(case) or (1.0, one(per(case)))


def _scaled(interval: Interval | None, factor: float, shift: float = 0.0) -> Interval | None:
    if interval is None:
        return None
    low, high = sorted(shift + factor * end for end in interval)
    return low, high


def _within(interval: Interval | None, low: float = 0, high: float = math.inf) -> Interval | None:
    return interval and (max(interval[0], low), min(interval[1], high))


def availability_decimals(unavailable_percent: float) -> int:
    """Enough to show three digits of what is missing from 100."""
    if unavailable_percent <= 0:
        return 2
    return min(max(2 - math.floor(math.log10(unavailable_percent)), 2), 12)


def cost_figures(case: Case, sums: Sums) -> list[Figure]:
    horizon, cost, lost, samples = case.clock.horizon, sums.cost, sums.lost_hours, sums.cost.count
    unit, places = MONEY.per(per(case)), money_decimals(cost.mean())
    each, unseen = f"per {per(case)}", unseen_failures(case, sums)
    missing = 100 * lost.mean() / horizon
    digits = availability_decimals(missing)
    lost_interval = widened(lost.interval(), unseen.hours, samples)
    available = _scaled(lost_interval, -100 / horizon, 100)
    cost_interval = widened(cost.interval(), unseen.cost, samples)
    out_of_service = sums.counts["outage_hours"] / samples
    missing_in_all = 100 * out_of_service / horizon
    failures = failures_interval(sums.actions, unseen)
    avoided, avoided_interval = sums.actions.ratio((100, -100), (1, 0))
    if failures and avoided_interval and failures != _within(sums.actions.interval((0, 1))):
        by_count = _scaled(failures, -100 / sums.actions.mean((1, 0)), 100) or avoided_interval
        avoided_interval = min(*avoided_interval, *by_count), max(*avoided_interval, *by_count)
    return [
        Figure(
            "mean_life_cycle_cost",
            "Mean Life Cycle Cost",
            cost.mean(),
            unit,
            cost_interval,
            places,
            headline=True,
        ),
        Figure(
            "sd_life_cycle_cost",
            "Standard Deviation in Life Cycle Cost",
            cost.sd(),
            unit,
            None,
            places,
        ),
        Figure(
            "mean_availability_percent",
            "Mean Operational Availability",
            100 - missing,
            PERCENT,
            _within(available, -math.inf, 100),
            digits,
            headline=True,
        ),
        Figure(
            "sd_availability_percent",
            "Standard Deviation in Operational Availability",
            100 * lost.sd() / horizon,
            PERCENT,
        ),
        Figure(
            "mean_overall_availability_percent",
            "Availability Counting All Maintenance",
            100 - missing_in_all,
            PERCENT,
            None,
            availability_decimals(missing_in_all),
            headline=missing_in_all - missing >= _TELLING_GAP,
        ),
        Figure(
            "mean_downtime_hours",
            "Downtime When Needed",
            lost.mean(),
            "hours",
            _within(lost_interval),
            headline=True,
        ),
        Figure(
            "mean_out_of_service_hours", "Time Out of Service, All Actions", out_of_service, "hours"
        ),
        Figure(
            "failures_avoided_percent",
            "Failures Avoided",
            avoided,
            PERCENT,
            _within(avoided_interval, 0, 100),
            2,
            headline=True,
        ),
        Figure(
            "cost_per_operational_hour",
            "Cost per Operational Hour",
            cost.mean() / horizon,
            MONEY.per("hour"),
            _scaled(cost_interval, 1 / horizon),
        ),
        Figure(
            "lrus_per_socket",
            lrus_per_socket_label(),
            1 + sums.actions.mean((1, 0)) / case.sockets,
            "",
            _scaled(sums.actions.interval((1, 0)), 1 / case.sockets, 1),
            3,
        ),
        Figure(
            "new_lrus_per_socket",
            term("New LRUs Bought per Socket, with the First", "New Ones Bought for Each LRU"),
            1 + sums.counts["bought"] / samples / case.sockets,
            decimals=3,
        ),
        Figure("failures", "Failures", sums.actions.mean((0, 1)), each, failures),
        Figure("false_alarms", "False Alarms", sums.counts["false_alarms"] / samples, each),
    ]


def cumulative_saving(case: Case, sums: Sums, comparison: Comparison) -> Floats:
    """The mean saving so far, at the end of each year."""
    by_year = case.clock.by_year(comparison.baseline.flow - sums.flow)
    return (by_year / sums.cost.count).cumsum()


def _returns(
    case: Case, paired: Moments, invested: tuple[int, ...], unseen: UnseenFailure
) -> tuple[float | None, Interval | None]:
    if case.approaches == case.baseline:  # unscheduled against itself
        return 0.0, (0.0, 0.0)
    value, interval = paired.ratio(SAVING, invested) if case.has_phm else (None, None)
    if value is None:
        return None, None
    return value, widened(interval, unseen.scaled(1 / paired.mean(invested)), paired.count)


def _roi_decimals(interval: Interval | None) -> int:
    """Two, or as many as it takes for the ends of a narrow interval to differ."""
    width = interval[1] - interval[0] if interval else 0.0
    return min(max(2, -math.floor(math.log10(width))), 5) if 0 < width < 1 else 2


def roi_figures(case: Case, tally: Tally) -> list[Figure]:
    assert tally.comparison is not None
    sums, paired, baseline = tally.sums, tally.comparison.paired, tally.comparison.baseline.cost
    unit, places = MONEY.per(per(case)), money_decimals(sums.cost.mean())
    unseen = (
        UnseenFailure()
        if case.approaches == case.baseline
        else unseen_failures(case, tally.comparison.baseline).cost
    )
    value, interval = _returns(case, paired, INVESTED, unseen)
    extended, extended_interval = _returns(
        case, paired, (0, 1, int(paired.means[2] > 0), 1), unseen
    )
    plain = [dataclasses.replace(each, headline=False) for each in cost_figures(case, sums)]
    cost = dataclasses.replace(
        plain[0], label="Mean PHM Cost" if case.has_phm else plain[0].label, headline=True
    )

    def amount(key: str, label: str, mean: float, ends: Interval | None, headline: bool) -> Figure:
        return Figure(key, label, mean, unit, ends, places, headline)

    before = baseline.mean(), widened(baseline.interval(), unseen, tally.samples)
    invested = paired.mean(INVESTED), paired.interval(INVESTED)
    saved = paired.mean(SAVING), widened(paired.interval(SAVING), unseen, tally.samples)
    amounts = [
        amount("mean_baseline_cost", "Mean Baseline Cost", *before, headline=True),
        cost,
        amount("mean_investment", "Mean PHM Investment", *invested, headline=True),
        amount("mean_saving", "Mean Saving", *saved, headline=False),
    ]
    figures = [
        Figure("roi", "ROI", value, "", interval, _roi_decimals(interval), headline=True),
        *amounts,
        Figure("extended_roi", "Extended ROI", extended, "", extended_interval, 2),
        Figure(
            "payback_year",
            "Payback Year",
            payback_step(cumulative_saving(case, sums, tally.comparison)),
            decimals=0,
        ),
        Figure(
            "share_gaining_percent",
            f"Share of {capitalised(plural(per(case)))} That Gain",
            100 * tally.comparison.gains / tally.samples,
            PERCENT,
            decimals=1,
        ),
    ]
    if fleet := fleet_size(case):
        figures += [
            Figure(
                each.key.replace("mean_", "fleet_"),
                each.label.replace("Mean", "Fleet"),
                (each.value or 0.0) * fleet[0],
                MONEY,
                _scaled(each.interval, fleet[0]),
                places,
            )
            for each in amounts
        ]
    return figures + plain[1:]


def named_roi_figures(project: Project, progress: Progress) -> dict[str, Figure]:
    """Of a run of all the samples, by key."""
    case = case_of(project)
    return {each.key: each for each in roi_figures(case, tally_of(case, progress, baseline=True))}
