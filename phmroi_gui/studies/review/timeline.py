"""The period under review, and what a forecast expects between two dates."""

import datetime
from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.forecast import ApprovedForecast, ForecastAsset
from ...model.review import ReviewSetup, day_written
from ...model.wording import counted
from ..appraisal.cash import MONTHS
from ..expected_faults import ModeFaults

_MOST_YEARS = 100
_DAY = datetime.timedelta(days=1)


@dataclass(frozen=True)
class ReviewPeriod:
    """Both days count whole. Times are in years from the start of the first."""

    first: datetime.date
    last: datetime.date

    @classmethod
    def of(cls, setup: ReviewSetup) -> "ReviewPeriod":
        wanted = {
            "from_date": "the day on which the monitoring started (--from)",
            "to_date": "the last day that the log covers (--to)",
        }
        for name, words in wanted.items():
            if not getattr(setup, name).strip():
                raise InputError(f"Enter {words}, as in 2027-01-31.", ("review", name))
        first, last = day_written(setup.from_date), day_written(setup.to_date)
        if last < first:
            message = "The period ends before it starts. Swap its dates."
            raise InputError(message, ("review", "to_date"))
        if last.year - first.year > _MOST_YEARS or last.year > 9000:
            message = f"The period is over {_MOST_YEARS} years long. Correct its dates."
            raise InputError(message, ("review", "to_date"))
        return cls(first, last)

    def until(self, day: datetime.date) -> float:
        """To the end of that day. A year is one whatever its length."""
        end = day + _DAY
        whole = end.year - self.first.year
        whole -= self._anniversary(whole) > end
        start = self._anniversary(whole)
        return whole + (end - start) / (self._anniversary(whole + 1) - start)

    def _anniversary(self, years: int) -> datetime.date:
        month = self.first.replace(year=self.first.year + years, day=1)
        return month + (self.first.day - 1) * _DAY

    @property
    def years(self) -> float:
        return self.until(self.last)

    @property
    def in_words(self) -> str:
        return f"{in_full(self.first)} to {in_full(self.last)}"


def in_full(day: datetime.date) -> str:
    return f"{day.day} {day:%B} {day.year}"


def time_in_words(years: float) -> str:
    months = round(years * MONTHS)
    if months < 2:
        return counted(max(round(years * 365), 1), "day")
    return counted(months, "month") if months < 3 * MONTHS else counted(round(years), "year")


def running_total(
    years: tuple[float, ...], totals: tuple[float, ...] | Floats, at: Floats
) -> Floats:
    """In straight lines between a forecast's dates, and at its last pace beyond them."""
    dates, values = np.r_[0.0, years], np.r_[0.0, totals]
    pace = (values[-1] - values[-2]) / (dates[-1] - dates[-2])
    return np.asarray(np.interp(at, dates, values) + pace * np.maximum(at - dates[-1], 0.0))


def time_watched(asset: ForecastAsset, start: float, end: float) -> float:
    """In a plan, an asset may start in a later year."""
    return max(end - max(start, asset.start_year - 1.0), 0.0)


def own_times(asset: ForecastAsset, times: Floats) -> Floats:
    return np.maximum(times - (asset.start_year - 1), 0.0)


def faults_between(
    forecast: ApprovedForecast, asset: ForecastAsset, start: float, end: float
) -> tuple[ModeFaults, ...]:
    """Totals, not rates."""
    times = own_times(asset, np.array([start, end]))

    def between(totals: tuple[float, ...]) -> float:
        before, after = running_total(forecast.years, totals, times).tolist()
        return float(after - before)

    return tuple(
        ModeFaults(
            mode.name,
            {each.name: each.coverage for each in mode.claims},
            {each.name: between(each.caught) for each in mode.claims},
            between(mode.missed),
            mode.failure_cost,
        )
        for mode in asset.modes
    )


def pace_for(
    forecast: ApprovedForecast, asset: ForecastAsset, end: float, ratios: Floats
) -> Floats:
    """How much faster its lives must pass, to give these multiples of its faults by `end`.

    For equipment that is new and wears out, twice the early faults is far from twice the pace.
    """
    (own_end,) = own_times(asset, np.array([end]))
    dates = np.r_[0.0, forecast.years, 1e3 * max(forecast.years[-1], end)]
    totals = running_total(forecast.years, all_faults(asset), dates)
    so_far = float(np.interp(own_end, dates, totals))
    if so_far <= 0 or totals[-1] <= so_far:
        return np.ones_like(ratios)
    return np.asarray(np.interp(ratios * so_far, totals, dates) / own_end)


def all_faults(asset: ForecastAsset) -> Floats:
    """Running totals, at the forecast's dates."""
    caught = [claim.caught for mode in asset.modes for claim in mode.claims]
    return np.asarray(np.sum([*caught, *(mode.missed for mode in asset.modes)], axis=0))
