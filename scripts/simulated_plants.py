"""Made-up plants whose true failure rates are known, for benchmarks and for checking a plan."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.failure_count import FailureCount
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Action, Lru

SITE = Path(__file__).parents[1] / "tests" / "data" / "plan" / "plant.xml"
MTBFS = {"Pump": 22_000, "Fan": 35_000, "Gearbox": 45_000}
YEARS_COUNTED = 5


@dataclass(frozen=True)
class SimulatedPlant:
    """The same assets, as a register shows them and as they really are."""

    counted: Project
    true: Project


def simulated_plant(assets: int, seed: int, shape: float = 2.0) -> SimulatedPlant:
    """Three classes and three techniques. No two assets have the same hours, rate or costs."""
    random = np.random.default_rng(seed)
    counted, true = [], []
    for number in range(assets):
        kind = list(MTBFS)[number % len(MTBFS)]
        rate = random.gamma(shape, 1 / shape / MTBFS[kind])
        quantity, hours = int(random.choice([1, 1, 1, 2])), random.uniform(4000, 8700)
        repair = random.uniform(2000, 15_000)
        lru = Lru(
            name=f"{kind[0]}-{number:05}",
            lru_class=kind,
            approach="unscheduled",
            quantity=quantity,
            points=4 if kind == "Gearbox" else 2,
            running_hours_per_year=hours,
            time_to_failure=Exponential(1 / rate),
            loss_per_hour=float(random.choice([0, 0, 1000, 2500, 5000])),
            unscheduled=Action(time_to_replace=random.uniform(4, 14), extra_cost=repair),
            scheduled=Action(extra_cost=repair / 2),
            shape_assumed=True,
        )
        run = YEARS_COUNTED * hours * quantity
        count = FailureCount(failures=int(random.poisson(rate * run)), hours=run)
        true.append(lru)
        counted.append(replace(lru, time_to_failure=Exponential(1.0), failure_count=count))
    site = project_xml.load(SITE)
    return SimulatedPlant(replace(site, lrus=tuple(counted)), replace(site, lrus=tuple(true)))
