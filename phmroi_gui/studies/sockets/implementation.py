"""The implementation-cost calculators: from their lines to the four costs that the model uses."""

from dataclasses import dataclass

import numpy as np

from ...model.calculators import LruCosts, OneOffCost, RunningCost, SystemCosts
from ...model.distributions import Custom, Distribution, Floats, Uncertain, draw, nominal
from ...model.errors import InputError
from ...model.fields import specs
from ...model.numbers import significant
from ...model.system import System

_SAMPLES = 20_000
_QUANTILES = 201


@dataclass(frozen=True)
class Amount:
    """A sum of independent lines, each with the factor that brings it to the common unit."""

    lines: tuple[tuple[Uncertain, float], ...]

    @property
    def uncertain(self) -> bool:
        return any(isinstance(value, Distribution) for value, _ in self.lines)

    @property
    def mean(self) -> float:
        return float(self.samples().mean())

    def samples(self) -> Floats:
        """A Latin hypercube with a fixed seed, so that the same lines give the same result."""
        if not self.uncertain:
            return np.array([sum(nominal(value) * factor for value, factor in self.lines)], float)
        levels, shuffler = (np.arange(_SAMPLES) + 0.5) / _SAMPLES, np.random.default_rng(0)
        total = np.zeros(_SAMPLES)
        for value, factor in self.lines:
            total += draw(value, shuffler.permutation(levels)) * factor
        return total

    def value(self) -> Uncertain:
        """A number, or a custom distribution with the samples' mean."""
        samples = self.samples()
        if samples.min() == samples.max():
            return float(samples[0])
        quantiles = np.quantile(samples, np.linspace(0, 1, _QUANTILES))
        # A straight line to the most extreme sample would overweight a long tail, so each end
        # is placed where its slice keeps the mean that it has.
        ordered, share = np.sort(samples), _SAMPLES // (_QUANTILES - 1)
        quantiles[0] = max(2 * ordered[:share].mean() - quantiles[1], 0.0)
        quantiles[-1] = 2 * ordered[-share:].mean() - quantiles[-2]
        quantiles = np.sort(quantiles) * (
            samples.mean() / np.trapezoid(quantiles, dx=share / _SAMPLES)
        )
        return Custom(tuple(significant(each, 10) for each in quantiles))


def _lines(costs: LruCosts | SystemCosts) -> list[tuple[str, OneOffCost | RunningCost]]:
    """The lines that have a basis and are not 0, with their labels."""
    labelled = ((spec.label, getattr(costs, name)) for name, spec in specs(type(costs)).items())
    return [
        (label, line)
        for label, line in labelled
        if isinstance(line, OneOffCost | RunningCost) and line.cost != 0
    ]


def lru_amounts(costs: LruCosts, system: System) -> tuple[Amount, Amount]:
    """The PHM cost of each LRU, and the non-recurring cost of each socket."""
    units, over_lrus = system.fleet_units, costs.spread_over == "lrus"
    divisor = units.lrus if over_lrus else units.sockets
    one_off = []
    for label, line in _lines(costs):
        if line.per == "fleet" and not divisor:
            wanted = "Number of LRUs" if over_lrus else "Number of Sockets"
            raise InputError(
                f"{label} is per fleet, so it needs the {wanted}. Enter that under Select Units "
                "for Calculations."
            )
        one_off.append((line.cost, 1 / divisor if line.per == "fleet" else 1.0))
    recurring = tuple((each, 1.0) for each in (costs.hardware, costs.assembly, costs.installation))
    return Amount(recurring), Amount(tuple(one_off))


def share_borne(costs: LruCosts, system: System) -> float | None:
    """How much of the per-fleet costs the fleet's sockets pay between them, if that is known."""
    units = system.fleet_units
    if costs.spread_over == "sockets":
        return 1.0
    return units.sockets / units.lrus if units.sockets and units.lrus else None


def system_amounts(costs: SystemCosts, system: System) -> tuple[Amount, Amount]:
    """The recurring cost of each socket, and its infrastructure cost a year."""
    running = tuple(
        (line.cost, _missions_a_year(label, system) if line.per == "mission" else 1.0)
        for label, line in _lines(costs)
    )
    return Amount(((costs.installation, 1.0), (costs.hardware, 1.0))), Amount(running)


def _missions_a_year(label: str, system: System) -> float:
    units = system.fleet_units
    if hours := system.operational_profile.hours_per_mission:
        return system.operational_hours_per_year / hours
    if units.missions and units.sockets:
        return units.missions / units.sockets / system.support_life_years
    raise InputError(
        f"{label} is per mission, so it needs Operational Hours per Mission (in the Operational "
        "Profile), or the Number of Missions and of Sockets. Enter one of those."
    )


def profile_from_flights(
    flights: int, flight_minutes: float, turnaround_minutes: float, decimals: int
) -> tuple[float, float, float]:
    """The percentages of a day before, during and after missions, with turnarounds between."""
    before, during = max(flights - 1, 0) * turnaround_minutes, flights * flight_minutes
    if before + during > 1440:
        raise InputError(
            f"The flights and turnarounds take {before + during:,.10g} minutes, and a day has "
            "1,440. Lower one of them."
        )
    first, second = round(before / 14.4, decimals), round(during / 14.4, decimals)
    second = min(second, round(100 - first, 2))
    return first, second, round(100 - first - second, 2) + 0.0
