"""What a field's unit measures, and how long each unit of time is in it."""

import re
from dataclasses import dataclass

from .errors import InputError
from .units import HOURS, HOURS_PER_YEAR, MONEY, OPERATING_HOURS, Fraction, Money, Percent
from .wording import amount

_IN_HOURS = {"second": 1 / 3600, "minute": 1 / 60, "hour": 1.0}
_IN_YEARS = {"day": 1 / 365, "week": 7 / 365, "month": 1 / 12, "year": 1.0}
_SPELLINGS = {
    "second": "s sec secs seconds",
    "minute": "min mins minutes",
    "hour": "h hr hrs hours",
    "day": "d days",
    "week": "w wk wks weeks",
    "month": "mo mos mth mths months",
    "year": "y yr yrs years annum",
}
TIMES = {word: name for name, words in _SPELLINGS.items() for word in (name, *words.split())}
"""Each way to write a unit of time, and its name."""


@dataclass(frozen=True)
class Terms:
    """What typed text leaves unsaid."""

    year_hours: float | None = None  # operational hours a year; None if not entered yet
    currency: str = MONEY
    decimal: str = "."
    mission_hours: bool = False  # plain hours may be hours of running, as in a fault tree


class ParsedUnit:
    """A unit taken apart: "$/socket/year" is money, with time to the power -1, in years."""

    def __init__(self, unit: str, terms: Terms) -> None:
        self.unit, self.terms = unit, terms
        self.money, self.share = isinstance(unit, Money), isinstance(unit, Fraction | Percent)
        self.words = set(re.findall(r"[a-z]+", unit.lower()))
        above, *below = (part.split() for part in re.split(r"/|\bper\b", unit))
        length = TIMES.get(above[-1], "") if above else ""
        period = next((TIMES[part[-1]] for part in below if part and part[-1] in TIMES), "")
        self.time = length or period
        self.power = 1 if length else -1 if period else 0
        self.period = period if length else ""  # the year of "hours a year"
        self.bases: dict[str, str] = {}  # the length taken for each unit, to tell the user

    def length_of(self, name: str) -> float:
        """How many of the field's own units of time one hour, week or year is."""
        if isinstance(self.unit, Fraction) and name != self.time:  # 1% a month is not 12% a year
            raise InputError(f"A rate like this may compound. Enter it for a whole {self.time}.")
        for lengths in (_IN_HOURS, _IN_YEARS):
            if name in lengths and self.time in lengths:
                return lengths[name] / lengths[self.time]
        long, short = (name, self.time) if name in _IN_YEARS else (self.time, name)
        hours = _IN_YEARS[long] * self._year(long)
        self.bases[long] = f"a {long} is {amount(hours)} hours"
        ratio = hours / _IN_HOURS[short]
        return ratio if name == long else 1 / ratio

    def _year(self, asked: str) -> float:
        hours = self.terms.year_hours
        if self.words & {"flying", "engine"}:
            raise InputError(
                f"How many {'flying' if 'flying' in self.words else 'engine'} hours a {asked} "
                "holds is not known here. Use hours."
            )
        if self.terms.mission_hours and self.unit == HOURS and hours not in (None, HOURS_PER_YEAR):
            raise InputError(
                f"A {asked} could be counted in mission hours or by the calendar, and here they "
                "differ. Use hours."
            )
        rate_of_events = self.power < 0 and not self.money
        if self.unit != OPERATING_HOURS and not rate_of_events:
            return HOURS_PER_YEAR
        if hours is None or not hours > 0:
            raise InputError(
                f"A {asked} cannot be turned into operational hours until the operational hours "
                "a year are entered. Enter those first."
            )
        return hours
