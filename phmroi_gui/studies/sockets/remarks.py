"""What a reader should know beside the figures of a run."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...engines.sockets.case import Case
from ...engines.sockets.life import ages_with_repair
from ...engines.sockets.tally import Tally
from ...model.distributions import nominal
from ...model.errors import InputError, quoted
from ...model.findings import Finding, advised
from ...model.numbers import readable
from ...model.own_service import spare_units
from ...model.units import HOURS_PER_YEAR
from ...model.vocabulary import socket
from .figures import per
from .implementation import lru_amounts

FEW_SAMPLES = 100
_MOST_OUT = 0.05  # of the calendar

STANDBY = (
    "With standby, each job is charged the hours for which it is expected to stop its group. So "
    "the mean holds, but one life may lose far more, or nothing: the histograms are too narrow. "
    "The chance of coming out ahead does allow for that luck."
)


@dataclass(frozen=True)
class JoinsAheadOfFailures(Finding):
    """Sockets share maintenance by the next event, which may be a failure."""

    def in_words(self) -> str:
        return advised(
            "Units join an action ahead of failures that nobody could foresee, which flatters "
            "grouping and the options without a monitor.",
            "Set the Coincident Basis to planned time to leave that out.",
        )


@dataclass(frozen=True)
class MonteCarloOff(Finding):
    """Every input was held at its nominal value."""

    def in_words(self) -> str:
        return (
            "Monte Carlo is off: this is one deterministic life from nominal values, with no "
            "random failures, missed warnings or false alarms. It shows no uncertainty, and is "
            "not the mean."
        )


@dataclass(frozen=True)
class RoughIntervals(Finding):
    """The samples are too few for their own scatter to be known."""

    samples: int

    def in_words(self) -> str:
        return advised(
            f"With only {self.samples:,} samples the intervals are rough.", "Use 1,000 or more."
        )


@dataclass(frozen=True)
class DowntimePastTheLife(Finding):
    """The model counts downtime without taking it out of the hours run."""

    def in_words(self) -> str:
        return "The downtime is longer than the support life, so availability is below 0."


@dataclass(frozen=True)
class MuchTimeOut(Finding):
    """Likewise, where that is enough to bias the cost."""

    share: float  # of the calendar
    noun: str

    def in_words(self) -> str:
        return advised(
            f"Maintenance and waiting take {self.share:.1%} of the calendar. This model lets the "
            f"{self.noun} run all its hours regardless, so it overstates the wear and the cost.",
            "The Fleet workspace takes those hours out.",
        )


def about_the_run(case: Case, tally: Tally) -> Iterator[Finding]:
    if not case.solution.monte_carlo:
        yield MonteCarloOff()
    elif tally.samples < FEW_SAMPLES:
        yield RoughIntervals(tally.samples)
    if tally.sums.lost_hours.mean() > case.clock.horizon:
        yield DowntimePastTheLife()
    calendar = HOURS_PER_YEAR * case.system.support_life_years
    if (share := tally.sums.counts["outage_hours"] / tally.samples / calendar) > _MOST_OUT:
        yield MuchTimeOut(round(share, 3), per(case))


def timing(case: Case) -> str:
    solution, rise = case.solution, case.solution.escalation_rate
    return (
        f"Costs are over {case.system.support_life_years:g} years ({case.clock.horizon:,.10g} "
        f"operational hours), discounted at {100 * solution.discount_rate:g}% to year "
        f"{solution.base_year:g}." + (f" They rise by {100 * rise:g}% a year." if rise else "")
    )


def notes(case: Case, tally: Tally) -> Iterator[str]:
    solution = case.solution
    sockets = f" of {case.sockets:,} {socket()}s" if case.sockets > 1 else ""
    yield f"Figures are per {per(case)}{sockets}. {timing(case)}"
    if solution.monte_carlo:
        yield advised(
            f"{tally.samples:,} samples, seed {solution.seed}. An interval is the 95% range of "
            "the mean from sampling alone: it takes the inputs as true.",
            "The Doubt study covers inputs that you are unsure of.",
        )
    yield (
        "Operational availability counts only unscheduled maintenance, and the wait for it, before "
        "or during a mission. Every action that is called for in time is costed as scheduled."
    )
    if not any(map(ages_with_repair, case.lrus)):
        yield "A repaired LRU is as good as new."
    if any(map(spare_units, case.lrus)):
        yield STANDBY
    if case.foresees:
        yield JoinsAheadOfFailures().in_words()
    if tally.comparison:
        yield from _roi_notes(case)


def _roi_notes(case: Case) -> Iterator[str]:
    how = "at their fixed interval" if case.solution.baseline == "fixed-interval" else "to failure"
    who = f"the LRUs with PHM run {how} and any others stay as they are"
    yield (
        "ROI = (baseline cost - PHM cost) / investment, and 0 is break-even. The PHM cost includes "
        f"the investment. In the baseline {who if case.has_phm else 'all LRUs run to failure'}."
    )
    yield "Extended ROI also counts extra LRU purchases and extra repair materials as investment."
    for lru in (each for each in case.lrus if each.has_phm and each.implementation_costs):
        assert lru.implementation_costs is not None
        try:
            calculated = lru_amounts(lru.implementation_costs, case.system)[1].mean
        except InputError:
            continue
        units = case.system.fleet_units
        if len(case.lrus) > 1 and 0 < (held := units.systems * lru.quantity) < units.sockets:
            yield (
                f"LRU {quoted(lru.name)}: the fleet figures count {held:,} of its units, but its "
                f"calculator has {units.sockets:,}, so they hold only part of its per-fleet costs."
            )
        entered = nominal(lru.non_recurring_cost)
        if abs(entered - calculated) > 0.01 * calculated:
            yield (
                f"LRU {quoted(lru.name)}: the Non-Recurring Cost used is {readable(entered)} a "
                f"unit. Its implementation-cost calculator gives {readable(calculated)}."
            )
