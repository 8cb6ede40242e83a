"""What the weighing of a pilot finds, in a plant manager's words."""

from dataclasses import dataclass

from ...model.findings import Finding, advised
from ...model.numbers import readable, significant
from ...model.wording import counted, in_round_numbers, percent

_HOW_TO_ENTER = (
    "Say how many faults each technique's coverage rests on, as its Evidence: 3 for a guess, 5 for "
    "the maker's claim, or the count in your own records."
)


def _lead(buys: bool) -> str:
    return "Buy now" if buys else "Do not buy"


def about(faults: float) -> str:
    """An expected number of faults."""
    if faults >= 0.95:
        return f"about {counted(round(faults), 'fault')}"
    return f"about {readable(significant(faults, 1))} faults"


@dataclass(frozen=True)
class PilotFirst(Finding):
    """The best pilot does better than deciding now."""

    place = "opening"
    technique: str
    where: str
    months: int
    cost: float
    catches: int
    faults: int

    def in_words(self) -> str:
        return (
            f"Pilot first: try {self.technique} on {self.where} for {self.months} months, at a "
            f"cost of {in_round_numbers(self.cost)}. Go on if it catches at least "
            f"{self.catches:,} of {counted(self.faults, 'fault')}."
        )


@dataclass(frozen=True)
class WhyPilot(Finding):
    """What the pilot gains, and on what."""

    place = "support"
    gain: float
    otherwise: str  # such as "buying now"
    faults: float
    goes_on: float  # the chance

    def in_words(self) -> str:
        return (
            f"On average that does {in_round_numbers(self.gain)} better than "
            f"{self.otherwise}, after its cost and the savings put off. Expect "
            f"{about(self.faults)}. The chance of going on is {percent(self.goes_on, 2)}."
        )


@dataclass(frozen=True)
class CoverageRestsOn(Finding):
    """The assumption that carries the answer."""

    place = "support"
    technique: str
    stated: float
    faults: float
    ends: tuple[float, float]  # of its 90% range

    def in_words(self) -> str:
        low, high = (percent(round(end, 2)) for end in self.ends)
        return (
            f"The coverage of {self.technique}, {percent(self.stated, 2)}, is trusted as if seen "
            f"on {counted(max(round(self.faults), 1), 'fault')}: it could be {low} to {high}."
        )


@dataclass(frozen=True)
class GainWithinNoise(Finding):
    """The purchase's own saving is known less closely than the pilot's gain needs."""

    place = "support"

    def in_words(self) -> str:
        return "That gain is so small that more samples could undo it."


@dataclass(frozen=True)
class Meanwhile(Finding):
    """What need not wait for the pilot."""

    place = "support"
    course: str

    def in_words(self) -> str:
        return f"This need not wait for the pilot: {self.course}."


@dataclass(frozen=True)
class NoPilotPays(Finding):
    """A pilot could change the choice, but not by enough."""

    place = "opening"
    buys: bool

    def in_words(self) -> str:
        return f"{_lead(self.buys)}: no pilot is worth its cost and the wait."


@dataclass(frozen=True)
class NoResultWouldMatter(Finding):
    """The choice hardly depends on any coverage that is in doubt."""

    place = "opening"
    buys: bool

    def in_words(self) -> str:
        return f"{_lead(self.buys)}: no likely result of a pilot would change the choice."


@dataclass(frozen=True)
class FaultsTooRareToTell(Finding):
    """Even the largest pilot would see next to nothing."""

    place = "opening"

    def in_words(self) -> str:
        return "Faults are too rare for any pilot to tell, so decide on what you know."


@dataclass(frozen=True)
class LargestPilot(Finding):
    """How far the search went, where it found no pilot."""

    place = "support"
    technique: str
    assets: str
    months: int
    faults: float

    def in_words(self) -> str:
        return (
            f"The largest pilot that was weighed, {self.technique} on "
            f"{self.assets} for {self.months} months, would see "
            f"{about(self.faults)}."
        )


@dataclass(frozen=True)
class NoRoomForAPilot(Finding):
    """There is one asset, or too little service left, or nothing to buy this year."""

    place = "opening"
    technique: str

    def in_words(self) -> str:
        return (
            f"There are too few assets or years to try {self.technique} on some first, so decide "
            "on what you know."
        )


@dataclass(frozen=True)
class AtTheEdge(Finding):
    """The best pilot is the longest, or the largest, of those that were weighed."""

    place = "support"
    limits: str

    def in_words(self) -> str:
        return f"No pilot {self.limits} was weighed, and one might do better still."


@dataclass(frozen=True)
class NothingToFindOut(Finding):
    """No technique that could be bought has its coverage in doubt."""

    place = "opening"
    has_other_doubts: bool

    def in_words(self) -> str:
        if self.has_other_doubts:
            return "A pilot measures coverage, and no technique on offer has that in doubt."
        return "No doubt is entered, so a pilot has nothing to find out."


@dataclass(frozen=True)
class HowToEnterDoubt(Finding):
    """For a project that takes every coverage as certain."""

    place = "support"
    has_techniques: bool

    def in_words(self) -> str:
        if self.has_techniques:
            return advised("", _HOW_TO_ENTER)
        return advised("", f"Enter the monitor as a technique. {_HOW_TO_ENTER}")


@dataclass(frozen=True)
class FindOutFirst(Finding):
    """The doubt that it is worth most to settle."""

    place = "support"
    whole: float
    doubt: str  # empty where there is only one
    its_part: float

    def in_words(self) -> str:
        said = (
            f"Knowing the truth beforehand would be worth {in_round_numbers(self.whole)}, so no "
            "trial or study is worth more."
        )
        if not self.doubt:
            return said
        return f"{said} Most worth knowing: {self.doubt} ({in_round_numbers(self.its_part)})."


@dataclass(frozen=True)
class RiskThatRemains(Finding):
    """Of deciding now."""

    place = "support"
    technique: str
    chance: float

    def in_words(self) -> str:
        return (
            f"The chance is {percent(self.chance, 2)} that what {self.technique} really catches "
            "makes another choice clearly better."
        )


@dataclass(frozen=True)
class BetterOverTheDoubts(Finding):
    """The course to take now is not the one that is best on the inputs as entered."""

    place = "support"
    as_entered: str

    def in_words(self) -> str:
        return (
            f"It is better on average than {self.as_entered}, which wins if every input is exact."
        )
