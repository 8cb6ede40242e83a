"""What Compute, ROI, Optimise and Compare may find, besides what any appraisal does."""

from dataclasses import dataclass
from typing import ClassVar

from ...model.findings import Finding, Place
from ...model.results import Figure
from ...model.units import MONEY
from ...model.wording import capitalised, in_round_numbers, money, one, with_unit
from ..appraisal.ranking import Judgement

FleetSize = tuple[float, str]  # how many of what was analysed, and that in words


def _with_interval(figure: Figure) -> str:
    return f", 95% interval {figure.interval_text}" if figure.interval else ""


@dataclass(frozen=True)
class MeanCost(Finding):
    """What Compute answers."""

    place = "opening"
    cost: Figure
    noun: str
    years: float
    fleet: FleetSize | None

    def in_words(self) -> str:
        said = (
            f"Costs {with_unit(self.cost.text, MONEY)} {one(self.noun)} over {self.years:g} "
            f"years{_with_interval(self.cost)}."
        )
        if self.fleet:
            size, whole = self.fleet
            said += f" That is {money((self.cost.value or 0.0) * size)} for {whole}."
        return said


@dataclass(frozen=True)
class PartOfTheSamples(Finding):
    """A run that is still going, or was stopped."""

    place = "headline"
    done: int
    asked: int

    def in_words(self) -> str:
        return f"From {self.done:,} of {self.asked:,} samples."


@dataclass(frozen=True)
class ReturnOnInvestment(Finding):
    """CALCE's figure, of the inputs as entered against the baseline."""

    place = "opening"
    roi: Figure
    saving: Figure
    noun: str
    judgement: Judgement

    @property
    def claim(self) -> str:
        if self.roi.value is not None:
            return f"ROI is {self.roi.text}{_with_interval(self.roi)}"
        amount = f"{with_unit(self.saving.text, MONEY)} {one(self.noun)}"
        return f"the saving against the baseline is {amount}{_with_interval(self.saving)}"

    def in_words(self) -> str:
        if self.judgement is Judgement.TOO_CLOSE:
            return f"{capitalised(self.claim)}, so it may or may not pay."
        if self.roi.value is None:
            return f"{capitalised(self.claim)}. Nothing is invested in PHM, so there is no ROI."
        if self.judgement is Judgement.DOES_NOT_PAY:
            return f"PHM does not pay: {self.claim}."
        return f"Returns {self.roi.text} per unit invested{_with_interval(self.roi)}."


@dataclass(frozen=True)
class ItsOwnBaseline(Finding):
    """The inputs as entered run everything to failure."""

    place = "opening"

    def in_words(self) -> str:
        return "ROI is 0: unscheduled maintenance is its own baseline. For an ROI, enter PHM."


@dataclass(frozen=True)
class FewCostlyFailures(Finding):
    """The interval is mostly an allowance for failures that were not sampled."""

    place = "opening"

    def in_words(self) -> str:
        return "A few costly failures would decide it."


@dataclass(frozen=True)
class ForesightDecides(Finding):
    """PHM pays, or does not, only because sockets join an action ahead of their failures."""

    unsettles = True
    place = "opening"
    as_entered: ReturnOnInvestment
    by_plan: ReturnOnInvestment

    def in_words(self) -> str:
        return (
            "The answer rests on foreseeing failures, which nobody can. As entered, LRUs join "
            f"an action ahead of them and {self.as_entered.claim}. If they join only by their "
            f"plan, {self.by_plan.claim}."
        )


@dataclass(frozen=True)
class ForesightMovesTheSaving(Finding):
    """By enough to be told, whether or not it changes the answer."""

    saving: float
    by_plan: ReturnOnInvestment

    def in_words(self) -> str:
        planned = self.by_plan
        without = f"{money(planned.saving.value or 0.0)} {one(planned.noun)}"
        if planned.roi.value is not None:
            without += f", an ROI of {planned.roi.text}"
        return (
            "LRUs join an action ahead of failures that nobody could foresee, in the baseline "
            f"too. Without that foresight the saving is {without}, not {money(self.saving)}. Set "
            "the Coincident Basis to planned time."
        )


@dataclass(frozen=True)
class RivalsNotTried(Finding):
    """The run was whole, and the search for its rivals was not."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "It was stopped before the alternatives without PHM had been tried."


@dataclass(frozen=True)
class PhmIsBeaten(Finding):
    """PHM beats its baseline, and the course that the headline goes on to choose beats PHM."""

    place = "opening"

    def in_words(self) -> str:
        return "But PHM is not the cheapest."


@dataclass(frozen=True)
class CheaperWithoutPhm(Finding):
    """For a study of PHM's return, which has no recommendation of its own."""

    rival: str
    gap: float
    whole: str

    def in_words(self) -> str:
        gap = in_round_numbers(self.gap)
        return f"PHM is not the cheapest: {self.rival} is cheaper by {gap} on {self.whole}."


@dataclass(frozen=True)
class WeakBaseline(Finding):
    """Likewise, where PHM may still be the cheapest."""

    rival: str
    gap: float
    whole: str

    def in_words(self) -> str:
        return (
            f"The baseline is not the best course without PHM: {self.rival} is cheaper than it by "
            f"{in_round_numbers(self.gap)} on {self.whole}, which comes off any saving."
        )


@dataclass(frozen=True)
class MayPayOnSome(Finding):
    """PHM on several LRUs was judged as one purchase."""

    place: ClassVar[Place] = "support"

    def in_words(self) -> str:
        return "Monitoring may pay on only some of these LRUs: Decide tries it part by part."


@dataclass(frozen=True)
class LostAsAWhole(MayPayOnSome):
    """That purchase lost, which must not be read as a verdict on each monitor."""

    place = "headline"


@dataclass(frozen=True)
class AnotherOptionPays(Finding):
    """For a study of one option's NPV, which is against today's course alone."""

    option: str
    other: str
    today: str
    saving: float  # of the other
    whole: str

    def in_words(self) -> str:
        return (
            f"{self.other} also beats {self.today}, by {in_round_numbers(self.saving)} on "
            f"{self.whole}. {self.option} is the one to take only while it saves more than that."
        )
