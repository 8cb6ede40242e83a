"""What a review finds about its log and its forecast."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...model.findings import Finding, advised
from ...model.numbers import readable, significant
from ...model.review import CAUGHT, FALSE_ALARM, MISSED, day_written
from ...model.wording import counted, first_few, in_round_numbers, joined
from .estimates import USUAL_EVIDENCE, USUAL_FAILURES, LogEstimates, failures_behind
from .keeping import KeepingIt
from .so_far import PeriodSoFar, count_range
from .timeline import in_full, time_in_words

_SURELY_SOME = 3.0  # with so many events expected, none at all is past luck


def about(count: float) -> str:
    """An expected count, for a sentence."""
    return readable(round(count) if count >= 10 else significant(round(count, 2), 2))


@dataclass(frozen=True)
class HowItWent(Finding):
    """The log's counts, beside the forecast's."""

    place = "support"
    years: float
    caught: int
    missed: int
    false_alarms: int
    expected: float  # catches

    def in_words(self) -> str:
        low, high = count_range(self.expected)
        against = "within what luck allows"
        if not low <= self.caught <= high:
            against = f"{'fewer' if self.caught < low else 'more'} than luck would explain"
        return (
            f"In {time_in_words(self.years)} it caught {counted(self.caught, 'fault')}, missed "
            f"{self.missed:,} and raised {counted(self.false_alarms, 'false alarm')}. The forecast "
            f"was {about(self.expected)} caught, so that is {against}."
        )


@dataclass(frozen=True)
class MoneySoFar(Finding):
    """Whether it has paid yet."""

    place = "support"
    avoided: float
    spent: float

    def in_words(self) -> str:
        if not self.avoided:
            return f"So far it has cost {in_round_numbers(self.spent)}, and avoided nothing."
        state = "has" if self.avoided > self.spent else "has not"
        return (
            f"So far it {state} paid for itself: its catches avoided an estimated "
            f"{in_round_numbers(self.avoided)}, against {in_round_numbers(self.spent)} spent on it."
        )


@dataclass(frozen=True)
class TooManyCatches(Finding):
    """They cannot all have been failures."""

    unsettles = True
    caught: int
    faults: float
    believable: float  # of the avoided cost

    def in_words(self) -> str:
        return (
            f"The {self.caught:,} catches far outnumber the {about(self.faults)} failures expected "
            "without it, so they cannot all have been failures: the avoided cost may be nearer "
            f"{in_round_numbers(self.believable)}. The rest are taken as needless jobs."
        )


@dataclass(frozen=True)
class NothingLogged(Finding):
    """No event counts, or no failure does."""

    is_empty: bool
    expected: float

    def in_words(self) -> str:
        if self.is_empty:
            return advised(
                f"The log has no events, where {about(self.expected)} faults were forecast. That "
                "is taken as evidence that faults are rarer.",
                "If events went unrecorded, add them.",
            )
        return advised(
            f"The log has no missed failure, where {about(self.expected)} were forecast.",
            "If it lists only alarms, add the failures: without them the coverage comes out too "
            "high.",
        )


@dataclass(frozen=True)
class NotApproved(Finding):
    """The forecast was made just now."""

    name: str
    approved: str  # the name of another, if there is one

    def in_words(self) -> str:
        reason = "No forecast was approved"
        if self.approved:
            reason = f"The approved forecast is of {self.approved}"
        return f"{reason}, so {self.name} is reviewed against a forecast from today's inputs."


@dataclass(frozen=True)
class KeptUnapproved(Finding):
    """The forecast was kept only so that a log is not counted twice."""

    def in_words(self) -> str:
        return "No forecast was approved. This one is from the inputs before they took in the log."


@dataclass(frozen=True)
class EvidenceAssumed(Finding):
    """A coverage that is taken as certain could learn nothing from a log."""

    techniques: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"Nothing says what the coverage of {joined(self.techniques)} rested on, so it counts "
            f"as a maker's claim, worth {USUAL_EVIDENCE:g} faults."
        )


@dataclass(frozen=True)
class EnteredLivesWeighed(Finding):
    """How far the log can move a life that rests on no records."""

    place = "support"
    assets: tuple[str, ...]

    def in_words(self) -> str:
        which = f"The life entered for {self.assets[0]}"
        if len(self.assets) > 1:
            which = f"Each life entered for {counted(len(self.assets), 'asset')}"
        return f"{which} counts as {USUAL_FAILURES:g} failures against the log's."


@dataclass(frozen=True)
class DaysToCome(Finding):
    """The period ends after today."""

    last: str
    years: float  # of it that have not happened

    def in_words(self) -> str:
        return advised(
            f"The period runs to {self.last}, so it counts {time_in_words(self.years)} still to "
            "come as time without a fault.",
            "End it on the last day that the log covers.",
        )


@dataclass(frozen=True)
class UnclaimedModes(Finding):
    """Events of modes that nothing claimed to see."""

    place = "support"
    outcome: str
    count: int
    modes: tuple[str, ...]

    def in_words(self) -> str:
        how, noun = ("against", "miss") if self.outcome == MISSED else ("for", "catch")
        return (
            f"It never claimed to see {first_few(self.modes, 3)}, so "
            f"{counted(self.count, noun)} {'does' if self.count == 1 else 'do'} not count {how} "
            "its coverage."
        )


@dataclass(frozen=True)
class CountedAlready(Finding):
    """The forecast's inputs had taken in part of this log."""

    until: str

    def in_words(self) -> str:
        return (
            f"The forecast's inputs had taken in a log up to {self.until}, so only later rows "
            "change the estimates."
        )


@dataclass(frozen=True)
class PricesChanged(Finding):
    """Since the forecast was made."""

    place = "support"
    techniques: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The running costs of {joined(self.techniques)} have changed since the forecast. The "
            "years ahead are at the new prices."
        )


@dataclass(frozen=True)
class TechniquesGone(Finding):
    """Removed since the forecast was made."""

    techniques: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The project no longer has {joined(self.techniques)} by that name, so the years ahead "
            "are at the approved prices, and extending it was not weighed."
        )


@dataclass(frozen=True)
class NotStartedYet(Finding):
    """Of a plan that is spread over years."""

    count: int

    def in_words(self) -> str:
        return f"The plan starts on {counted(self.count, 'asset')} later, which this leaves out."


def about_the_period(so_far: PeriodSoFar) -> Iterator[Finding]:
    counts = [so_far.counts[each] for each in (CAUGHT, MISSED, FALSE_ALARM)]
    caught, missed, false_alarms = counts
    yield HowItWent(so_far.years, caught, missed, false_alarms, so_far.expected[CAUGHT][-1])
    spent = so_far.spent_on_monitoring - so_far.gained_by(FALSE_ALARM)
    yield MoneySoFar(so_far.gained_by(CAUGHT), spent)


def about_the_log(so_far: PeriodSoFar, estimates: LogEstimates) -> Iterator[Finding]:
    expected = {outcome: float(totals[-1]) for outcome, totals in so_far.expected.items()}
    if estimates.believed < 1:
        believable = so_far.gained_by(CAUGHT) * estimates.believed
        yield TooManyCatches(estimates.caught, float(estimates.expected_faults.sum()), believable)
    if not so_far.events:
        yield NothingLogged(True, expected[CAUGHT] + expected[MISSED])
    elif not so_far.counts[MISSED] and expected[MISSED] > _SURELY_SOME:
        yield NothingLogged(False, expected[MISSED])
    assets = so_far.forecast.assets
    for outcome in (MISSED, CAUGHT):
        modes = [
            event.mode
            for event in so_far.events
            if event.outcome == outcome
            and any(x.name == event.mode and not x.claims for x in assets[event.asset].modes)
        ]
        if modes:
            yield UnclaimedModes(outcome, len(modes), tuple(dict.fromkeys(modes)))


def about_the_forecast(estimates: LogEstimates, keeping_it: KeepingIt) -> Iterator[Finding]:
    forecast = estimates.forecast
    if certain := [each.name for each in forecast.watchers if each.evidence is None]:
        yield EvidenceAssumed(tuple(certain))
    if entered := [each.name for each in forecast.assets if not failures_behind(each)]:
        yield EnteredLivesWeighed(tuple(entered))
    if estimates.start:
        yield CountedAlready(in_full(day_written(forecast.counted_until)))
    if keeping_it.repriced:
        yield PricesChanged(tuple(keeping_it.repriced))
    if keeping_it.lost:
        yield TechniquesGone(tuple(keeping_it.lost))
    if later := sum(each.start_year - 1 >= estimates.end for each in forecast.assets):
        yield NotStartedYet(later)
