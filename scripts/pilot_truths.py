"""Does following Pilot's advice beat deciding at once? Tried on simulated true coverages.

python -m scripts.pilot_truths

Each case is a fleet of like units that fail at random, so its money has a closed form. The pilot is
played out fault by fault, and nothing here uses the product's own valuation.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

import phmroi_gui as phmroi
from phmroi_gui.model.calculators import FleetUnits
from phmroi_gui.model.distributions import Exponential, Floats
from phmroi_gui.model.option_edits import option_between
from phmroi_gui.model.options import Option
from phmroi_gui.model.project import Project
from phmroi_gui.model.results import Result
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.techniques import Sight, Technique

from .simulated_plants import SITE

HOURS, YEARS, FAILURE, PLANNED = 8000, 10, 12_000, 2000


@dataclass(frozen=True)
class SensorOffer:
    """A sensor for every unit of a fleet."""

    name: str
    units: int = 100
    faults_a_year: float = 1.0  # of one unit
    coverage: float = 0.6
    evidence: float = 3.0
    install: float = 30_000
    yearly: float = 1500
    setup: float = 50_000
    rate: float = 0.08

    def project(self, samples: int = 100_000) -> Project:
        site = phmroi.load(SITE)
        sensor = Technique(
            name="Sensor",
            install_cost=self.install,
            yearly_cost=self.yearly,
            setup_cost=self.setup,
            evidence=self.evidence,
            sights=(Sight(coverage=self.coverage, warning_time=1.0),),
        )
        unit = Lru(
            name="Pump",
            approach="unscheduled",
            time_to_failure=Exponential(HOURS / self.faults_a_year),
            unscheduled=Action(extra_cost=FAILURE),
            scheduled=Action(extra_cost=PLANNED),
        )
        system = replace(
            site.main_system,
            operational_hours_per_year=HOURS,
            support_life_years=YEARS,
            notice=0.0,
            fleet_units=FleetUnits(systems=self.units),
        )
        solution = replace(site.solution, samples=samples, discount_rate=self.rate)
        today = Project(solution=solution, system=system, techniques=(sensor,), lrus=(unit,))
        fitted = replace(today, lrus=(replace(unit, techniques=("Sensor",)),))
        return replace(today, options=(Option(name="Today"), option_between("Fit", today, fitted)))

    def one_unit(self, coverages: Floats, start: float, end: float = YEARS) -> Floats:
        """What a sensor saves between two dates, after its subscription and before its price."""
        decay = math.log1p(self.rate)
        years = (
            (math.exp(-decay * start) - math.exp(-decay * end)) / decay if decay else end - start
        )
        paid = np.arange(start, end)  # at the start of each year, and pro rata for the last
        subscription = self.yearly * (np.exp(-decay * paid) * np.minimum(end - paid, 1)).sum()
        return np.asarray(
            coverages * self.faults_a_year * (FAILURE - PLANNED) * years - subscription
        )

    def bought_now(self, coverages: Floats) -> Floats:
        return self.units * (self.one_unit(coverages, 0) - self.install) - self.setup


class PlayedOut(NamedTuple):
    """Mean NPVs over the truths."""

    at_once: float  # of the better of buying and not buying
    advised: float
    error: float  # the standard error of their difference
    knowing: float  # with the truth known beforehand


def played_out(offer: SensorOffer, advice: Result, truths: int = 200_000) -> PlayedOut:
    random, stated = np.random.default_rng(0), offer.coverage
    true = random.beta(stated * offer.evidence, (1 - stated) * offer.evidence, truths)
    buying = offer.bought_now(true)
    at_once = buying * (offer.bought_now(np.array(stated)) > 0)
    if advice["pilot"]:
        advised = _piloted(offer, advice, true, random)
    else:
        advised = buying * (not advice["recommended"].startswith("Today"))
    error = float((advised - at_once).std()) / math.sqrt(truths)
    return PlayedOut(at_once.mean(), advised.mean(), error, buying.clip(min=0).mean())


def _piloted(
    offer: SensorOffer, advice: Result, true: Floats, random: np.random.Generator
) -> Floats:
    pilot = advice["pilot"]
    units, years = pilot["assets"], pilot["months"] / 12
    marks = np.array([math.inf if each is None else each for each in pilot["pass_marks"]])
    faults = random.poisson(units * years * offer.faults_a_year, len(true)).clip(max=len(marks) - 1)
    goes_on = random.binomial(faults, true) >= marks[faults]
    meanwhile = units * (offer.one_unit(true, 0, years) - offer.install) - offer.setup
    the_rest = (offer.units - units) * offer.install * (1 + offer.rate) ** -years
    return np.asarray(meanwhile + goes_on * (offer.units * offer.one_unit(true, years) - the_rest))


OFFERS = (
    SensorOffer("Near break-even"),
    SensorOffer("The maker's claim", evidence=5),
    SensorOffer("Own records of 40 faults", evidence=40),
    SensorOffer("A loss as entered", install=35_000),
    SensorOffer("A clear gain", install=8000),
    SensorOffer("A clear loss", install=60_000),
    SensorOffer("Slower faults", faults_a_year=0.2, install=6000, yearly=300, setup=10_000),
    SensorOffer("Rare faults", 6, faults_a_year=0.05, install=1900, yearly=0, setup=0),
)


def table() -> Iterator[str]:
    yield "| Case | Of | Advice | At once | As advised | Gain | Promised gain |"
    yield "|---|---|---|--:|--:|--:|--:|"
    for offer in OFFERS:
        for of in ("options", "plan") if offer is OFFERS[0] else ("options",):
            advice = phmroi.pilot(offer.project(), plan=of == "plan")
            said, played = advice["advice"], played_out(offer, advice)
            if pilot := advice["pilot"]:
                said += f" {pilot['assets']} for {pilot['months']} months"
            yield (
                f"| {offer.name} | {of} | {said} | {played.at_once:,.0f} | {played.advised:,.0f} "
                f"| {played.advised - played.at_once:,.0f} ± {2 * played.error:,.0f} "
                f"| {advice.to_dict().get('pilot_gain', 0):,.0f} |"
            )


if __name__ == "__main__":
    print(*table(), sep="\n")
