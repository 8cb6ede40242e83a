"""How often a sure ROI interval misses the truth, where a few costly failures carry the answer."""

import math
from dataclasses import dataclass

from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Exponential, Lognormal, Uncertain
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.system import OperationalProfile, Phase, System
from phmroi_gui.studies.sockets import roi_alone

HORIZON = 40_000


@dataclass(frozen=True)
class Case:
    """Failures at a constant rate, each of which a monitor turns into free planned work."""

    title: str
    mean_life: float
    outage: Uncertain
    mean_outage: float
    investment: float
    samples: int

    @property
    def truth(self) -> float:
        return HORIZON / self.mean_life * self.mean_outage / self.investment - 1

    def project(self) -> Project:
        profile = OperationalProfile(during_mission=Phase(percent=100, value_per_hour=self.outage))
        system = System(
            operational_hours_per_year=HORIZON / 10,
            support_life_years=10,
            operational_profile=profile,
        )
        lru = Lru(
            name="A",
            approach="precursor",
            prognostic_distance=1e-3,
            time_to_failure=Exponential(self.mean_life),
            non_recurring_cost=self.investment,
            unscheduled=Action(time_to_replace=1),
        )
        return Project(solution=Solution(samples=self.samples), system=system, lrus=(lru,))


_TAIL = Lognormal(8, 2.5), math.exp(8 + 2.5**2 / 2)
CASES = {
    "rare event": Case("One failure in 10,000 lives, 10,000 samples", 4e8, 5e7, 5e7, 2000, 10_000),
    "long tail": Case("Lognormal outage cost, sigma 2.5, 1,000 samples", 4e4, *_TAIL, 5000, 1000),
    "long tail, more": Case(
        "Lognormal outage cost, sigma 2.5, 10,000 samples", 4e4, *_TAIL, 5000, 10_000
    ),
}


def row(case: Case, seeds: int = 200) -> tuple[str, int, int, int]:
    """The title, the seeds, how many were conclusive, and how many of those missed the truth."""
    sure = missed = 0
    for seed in range(1, seeds + 1):
        result = roi_alone(paths.replace(case.project(), {("solution", "seed"): seed}), Progress())
        low, high = result["roi_interval"]
        sure += result["conclusive"]
        missed += result["conclusive"] and not low <= case.truth <= high
    return case.title, seeds, sure, missed


if __name__ == "__main__":
    for each in CASES.values():
        print(*row(each), sep=" | ")
