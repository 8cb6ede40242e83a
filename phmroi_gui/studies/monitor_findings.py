"""What both event-tree workspaces find about one monitor: its price limit, return and doubt."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from ..engines.event_tree import Quantity
from ..engines.monitor_value import Payoff, is_clear_of
from ..engines.statistics import Z95, Interval
from ..model.findings import Finding, Place
from ..model.numbers import readable
from ..model.wording import in_round_numbers, listed
from .monitor_value import three_digits_down

_BY_AGE = "replacement at a fixed age"


@dataclass(frozen=True)
class PriceLimit(Finding):
    """The price of each monitor at which it just matches the best course without one."""

    place: ClassVar[Place] = "headline"
    monitor: str
    most: float
    each: str  # such as "for each pump"
    rival_is_an_age: bool

    def in_words(self) -> str:
        if self.most <= 0 and self.rival_is_an_age:
            return f"At no price does {self.monitor} beat {_BY_AGE}."
        if self.most <= 0:
            return f"The set-up and yearly costs of {self.monitor} alone take all that it saves."
        against = f", against {_BY_AGE}" if self.rival_is_an_age else ""
        most = in_round_numbers(three_digits_down(self.most))
        return f"{self.monitor} is worth up to {most} {self.each}{against}."


@dataclass(frozen=True)
class ChooseBelowAPrice(PriceLimit):
    """The chosen monitor has no price yet."""

    place = "opening"

    def in_words(self) -> str:
        most = in_round_numbers(three_digits_down(self.most))
        otherwise = f" Above that, {_BY_AGE} is cheaper." if self.rival_is_an_age else ""
        return f"Choose {self.monitor} if it costs under {most} {self.each}.{otherwise}"


@dataclass(frozen=True)
class SavesNothing(Finding):
    """Before its price is counted."""

    place = "headline"
    monitor: str
    loss: float

    def in_words(self) -> str:
        effect = f"adds {in_round_numbers(self.loss)} to costs" if self.loss else "saves no money"
        return f"{self.monitor} {effect}, so no price pays back."


@dataclass(frozen=True)
class MonitorReturn(Finding):
    """What a priced monitor saves and costs over the service."""

    place = "support"
    monitor: str
    today: str
    saving: float
    investment: float
    roi: float

    def in_words(self) -> str:
        return (
            f"Against {self.today}, {self.monitor} saves {in_round_numbers(self.saving)} and costs "
            f"{in_round_numbers(self.investment)}: an ROI of {readable(self.roi, 2)}."
        )


@dataclass(frozen=True)
class ServiceUnknown(Finding):
    """A saving an hour cannot be set against a price."""

    place = "headline"

    def in_words(self) -> str:
        return "What it is worth cannot be told yet, for want of the hours a year and the years."


@dataclass(frozen=True)
class PriceLeftOut(Finding):
    """A monitor's price is known, and cannot be counted."""

    unsettles = True
    place = "headline"
    monitor: str

    def in_words(self) -> str:
        return f"The price of {self.monitor} is left out, for want of the years of service."


@dataclass(frozen=True)
class DoubtCouldReverse(Finding):
    """The 95% range of a monitor's gain on the best course without one includes 0."""

    unsettles = True
    place = "headline"
    monitor: str
    rival: str
    gain: Interval | None  # None where the service is not known

    def in_words(self) -> str:
        if self.gain is None:
            return f"The doubts allow that {self.monitor} saves nothing."
        low, high = map(in_round_numbers, self.gain)
        return (
            f"It is too close to call: the doubts put the gain of {self.monitor} on {self.rival} "
            f"between {low} and {high}."
        )


@dataclass(frozen=True)
class UnpricedRivals(Finding):
    """Monitors with no price save more than the best priced one gains."""

    unsettles = True
    place = "headline"
    names: tuple[str, ...]

    def in_words(self) -> str:
        return f"With no price yet, {listed(self.names, 3)} could prove better."


@dataclass(frozen=True)
class MonitorWorth:
    """One monitor against today's course, and against a fixed age where that does better."""

    name: str
    today: str
    each: str  # what one price is paid for
    is_priced: bool
    saving_per_hour: Quantity
    payoff: Payoff | None  # None where the service is not known
    age_saving: float  # of that fixed age over the service, or 0

    @property
    def is_price_left_out(self) -> bool:
        return self.is_priced and (self.payoff is None or self.payoff.investment is None)

    @property
    def is_settled(self) -> bool:
        return not any(self.open_questions())

    def findings(self, is_unpriced_choice: bool = False) -> Iterator[Finding]:
        """Its return and its price limit."""
        if self.is_price_left_out:
            return
        if (payoff := self.payoff) is None:
            yield ServiceUnknown()
            return
        saving = payoff.saving.mean
        if saving <= 0:
            yield SavesNothing(self.name, -saving)
            return
        if payoff.investment and payoff.roi is not None:
            yield MonitorReturn(self.name, self.today, saving, payoff.investment, payoff.roi)
        kind = ChooseBelowAPrice if is_unpriced_choice else PriceLimit
        yield kind(self.name, payoff.most_against(self.age_saving), self.each, self.age_saving > 0)

    def open_questions(self) -> Iterator[Finding]:
        if self.is_price_left_out:
            yield PriceLeftOut(self.name)
        elif self.payoff is None:
            if not is_clear_of(self.saving_per_hour, 0.0):
                yield DoubtCouldReverse(self.name, self.today, None)
        else:
            saving, to_beat = self.payoff.saving, (self.payoff.investment or 0.0) + self.age_saving
            if not is_clear_of(saving, to_beat):
                gain, reach = saving.mean - to_beat, Z95 * saving.sd
                rival = _BY_AGE if self.age_saving else self.today
                yield DoubtCouldReverse(self.name, rival, (gain - reach, gain + reach))
