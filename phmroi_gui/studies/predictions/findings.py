"""What a measurement finds about the worth of its cheapest model."""

from dataclasses import dataclass

from ...engines.statistics import Interval
from ...model.errors import quoted
from ...model.findings import Finding
from ...model.numbers import readable
from ...model.wording import amount, counted, money
from ..monitor_value import three_digits_down


@dataclass(frozen=True)
class HowItWasRead(Finding):
    """The columns that the reader took, in its own words."""

    place = "opening"
    account: str

    def in_words(self) -> str:
        return self.account


@dataclass(frozen=True)
class NoVerdict(Finding):
    """The cheapest model's figures mean nothing."""

    place = "opening"
    model: str

    def in_words(self) -> str:
        return f"There is no verdict on {quoted(self.model)}."


@dataclass(frozen=True)
class AlarmsAtOnce(Finding):
    """At the threshold that was given, no unit is ever in use."""

    place = "opening"
    model: str

    def in_words(self) -> str:
        return (
            f"At this threshold {quoted(self.model)} alarms on every unit as soon as it is fitted. "
            "Choose another threshold, or have it chosen."
        )


@dataclass(frozen=True)
class WorthNothing(Finding):
    """No threshold of the model helps."""

    place = "headline"
    model: str
    failing_rate: float
    time_unit: str

    def in_words(self) -> str:
        return (
            f"{quoted(self.model)} is worth nothing here: no threshold beats running to failure, "
            f"at {money(self.failing_rate)} per {self.time_unit}."
        )


@dataclass(frozen=True)
class NoSaving(Finding):
    """The model does no better than the best course without one."""

    place = "headline"
    model: str
    at_a_given_threshold: bool

    def in_words(self) -> str:
        given = " with the threshold that was given" if self.at_a_given_threshold else ""
        return f"{quoted(self.model)} saves nothing{given}."


@dataclass(frozen=True)
class SafeToPay(Finding):
    """The model surely saves something, and monitoring that costs less than that surely pays."""

    place = "opening"
    model: str
    saving: float
    interval: Interval
    time_unit: str

    def in_words(self) -> str:
        low, high = self.interval
        safe = money(three_digits_down(low))
        return (
            f"It is safe to pay up to {safe} per {self.time_unit} for each unit that "
            f"{quoted(self.model)} monitors. It could save {safe} to {money(high)}, and the best "
            f"estimate is {money(self.saving)}."
        )


@dataclass(frozen=True)
class SeemsToPay(Finding):
    """The interval of the model's saving includes 0."""

    unsettles = True
    place = "opening"
    model: str
    units: int
    saving: float
    interval: Interval
    time_unit: str

    def in_words(self) -> str:
        low, high = map(money, self.interval)
        return (
            f"{quoted(self.model)} seems to pay, but {counted(self.units, 'unit')} are too few to "
            f"be sure, so no price is safe yet. It saves about {money(self.saving)} per "
            f"{self.time_unit} for each unit ({low} to {high}). Add more units that ran to failure."
        )


@dataclass(frozen=True)
class MightStillPay(Finding):
    """No model seems to save anything, and the units cannot rule it out."""

    unsettles = True
    place = "headline"
    model: str
    units: int
    most: float

    def in_words(self) -> str:
        return (
            f"But {counted(self.units, 'unit')} are too few to be sure: {quoted(self.model)} could "
            f"save up to {money(self.most)}."
        )


@dataclass(frozen=True)
class CostRates(Finding):
    """Of the model, and of the best course without one."""

    place = "headline"
    threshold: float | None  # None where the file holds alarms
    rate: float
    age: float | None  # None where no age beats running to failure
    age_rate: float
    time_unit: str

    def in_words(self) -> str:
        acted_on = "With its alarms as they are"
        if self.threshold is not None:
            acted_on = f"At a threshold of {amount(self.threshold)}"
        rival = "running to failure, which no age replacement beats"
        if self.age is not None:
            rival = f"replacing at age {readable(self.age)}"
        return (
            f"{acted_on} it costs {money(self.rate)} per {self.time_unit}, against "
            f"{money(self.age_rate)} for {rival}."
        )


@dataclass(frozen=True)
class GapClosed(Finding):
    """How far the model goes towards perfect foresight."""

    place = "support"
    model: str
    share: float
    rival_is_an_age: bool

    def in_words(self) -> str:
        start = "the best age replacement" if self.rival_is_an_age else "running to failure"
        return (
            f"{quoted(self.model)} closes {self.share:.0%} of the gap between {start} and perfect "
            "foresight."
        )


@dataclass(frozen=True)
class AgeWillImprove(Finding):
    """One reason why the saving is less than the gap between the two rates."""

    place = "headline"
    known_rate: float

    def in_words(self) -> str:
        return (
            f"Once more lives are known, the best age should cost about {money(self.known_rate)}."
        )


@dataclass(frozen=True)
class LuckOfTheBest(Finding):
    """The other reason."""

    place = "headline"
    models: int
    luck: float

    def in_words(self) -> str:
        return (
            f"It is the best of {self.models:,} models, so {money(self.luck)} of its lead is put "
            "down to luck."
        )


@dataclass(frozen=True)
class CannotTellApart(Finding):
    """The two cheapest models both pay, and either could be the better."""

    cheapest: str
    second: str
    dearer_by: float

    def in_words(self) -> str:
        return (
            f"These units cannot tell {quoted(self.cheapest)} from {quoted(self.second)}, which "
            f"costs {money(self.dearer_by)} more. Take the one that is cheaper to run, or add "
            "units."
        )


@dataclass(frozen=True)
class LeadTimeOutlastsUnits(Finding):
    """That points to a slip in the unit of time."""

    lead_time: float
    units: int
    time_unit: str | None

    def in_words(self) -> str:
        return (
            f"The Lead Time of {amount(self.lead_time)} is as long as the whole life of "
            f"{counted(self.units, 'unit')}, which no alarm can save. Check that it is in "
            f"{self.time_unit or 'the unit of time of the file'}."
        )
