"""What monitoring's rivals, and the fairer footings, have to say."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...model.errors import quoted
from ...model.findings import Finding, advised, run_together
from ...model.fleet import BASELINE
from ...model.numbers import readable
from ...model.wording import capitalised, counted, in_round_numbers, money
from .footings import EQUAL_HOURS
from .matchups import Challenge, Matchup, Matchups
from .rivals import SAME_STOCK


@dataclass(frozen=True)
class SavingAndRoi:
    """Of monitoring, in one comparison."""

    saving: float
    roi: float | None = None

    @classmethod
    def of(cls, matchup: Matchup) -> "SavingAndRoi":
        return cls(matchup.saving.mean, matchup.roi)

    def __str__(self) -> str:
        said = f"saves {in_round_numbers(self.saving)}"
        if self.saving < 0:
            said = f"costs {in_round_numbers(-self.saving)} more"
        return said if self.roi is None else f"{said} (ROI {readable(self.roi, 2)})"


@dataclass(frozen=True)
class RivalsUntried(Finding):
    """The run is still going, or was stopped."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "The rivals have not been tried, so the baseline may be a weak one."


@dataclass(frozen=True)
class TooFewFailures(Finding):
    """A costly failure was drawn too seldom to tell monitoring from its rival."""

    unsettles = True
    place = "headline"
    part: str
    cost: float
    failures: int
    replications: int

    def in_words(self) -> str:
        return (
            f"A failure of {quoted(self.part)} costs about {in_round_numbers(self.cost)}, and the "
            f"time-based case drew {counted(self.failures, 'failure')} in "
            f"{counted(self.replications, 'replication')}: too few to settle the saving."
        )


@dataclass(frozen=True)
class WorthOfMonitoring(Finding):
    """Monitoring, or its best mix, against one way of doing without it."""

    place = "support"
    monitoring: str
    against: str
    worth: SavingAndRoi

    def in_words(self) -> str:
        return f"Against {self.against}, {self.monitoring} {self.worth}."


@dataclass(frozen=True)
class WeakFleetBaseline(Finding):
    """A rival does so much better than the baseline that it changes what monitoring is worth."""

    rival: Challenge
    cheaper_by: float
    worth: SavingAndRoi  # against the rival
    hour: str  # such as "operating hour"
    hourly_costs: tuple[float | None, float | None]  # the rival's, and the baseline's

    def in_words(self) -> str:
        hourly, (now, was) = "", self.hourly_costs
        if now and was:
            hourly = f" ({money(now)} per {self.hour}, not {money(was)})"
        return advised(
            f"{capitalised(self.rival.label)} costs {in_round_numbers(self.cheaper_by)} less than "
            f"the baseline{hourly}. Against that, monitoring {self.worth}.",
            self.rival.remedy,
        )


@dataclass(frozen=True)
class OtherFooting(Finding):
    """On fairer terms, much of monitoring's saving is gone."""

    place = "headline"
    label: str
    saving: float

    def in_words(self) -> str:
        return f"With {self.label}, monitoring {SavingAndRoi(self.saving)}."


@dataclass(frozen=True)
class OppositeFooting(OtherFooting):
    """On fairer terms, the answer is the other one."""

    unsettles = True

    def in_words(self) -> str:
        return f"But with {self.label}, monitoring {SavingAndRoi(self.saving)}: see the warnings."


@dataclass(frozen=True)
class UnevenFooting(Finding):
    """How far fairer terms move monitoring's saving, and what to do about it."""

    footing: Challenge
    monitoring: str
    is_against_a_rival: bool
    then: SavingAndRoi
    now: SavingAndRoi

    def in_words(self) -> str:
        against = " against its best rival" if self.is_against_a_rival else ""
        effect = (
            f"With {self.footing.label}, {self.monitoring} {self.then}{against}, where now it "
            f"{self.now}."
        )
        return run_together([effect, self.footing.remedy])


def about_the_rivals(matchups: Matchups) -> Iterator[Finding]:
    entered, best = matchups.entered, matchups.best
    if mix := matchups.mix:
        yield WorthOfMonitoring(mix.challenge.label, best.challenge.label, SavingAndRoi.of(mix))
    for each in filter(None, (matchups.rival, entered)):
        yield WorthOfMonitoring("monitoring", each.challenge.label, SavingAndRoi.of(each))
    hour = f"{entered.fleets[BASELINE].words.operating} hour"
    for each in matchups.rivals:
        worth_naming = each is best or each.challenge.key == SAME_STOCK
        if worth_naming and each.change.mean < 0 and each.changes_the_answer(entered):
            hourly = each.hourly_cost, entered.hourly_cost
            yield WeakFleetBaseline(
                each.challenge, -each.change.mean, SavingAndRoi.of(each), hour, hourly
            )


def about_the_footings(matchups: Matchups) -> Iterator[Finding]:
    """One that reverses the answer, or takes much of a saving away, is in the headline too."""
    measure = matchups.measure
    monitoring = matchups.mix.challenge.label if matchups.mix else "monitoring"
    for each in matchups.footings:
        saving, is_material = each.saving.mean, each.changes_the_answer(measure)
        if each.reverses(measure):
            if is_material or each.is_beyond_noise:
                yield OppositeFooting(each.challenge.label, saving)
        elif is_material and max(saving, 0) < measure.saving.mean:
            yield OtherFooting(each.challenge.label, saving)
        pays_all_the_more = 0 < measure.saving.mean < saving
        misreads_the_roi = each.challenge.key == EQUAL_HOURS
        if is_material and (misreads_the_roi or not pays_all_the_more):
            worths = SavingAndRoi.of(each), SavingAndRoi.of(measure)
            against_a_rival = measure is not matchups.entered
            yield UnevenFooting(each.challenge, monitoring, against_a_rival, *worths)
