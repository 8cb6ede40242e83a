"""What plans promise against what they earn, on made-up plants whose true rates are known.

    python -m scripts.plan_promises [PLANTS] [ASSETS]

What a plan earns is found without the planner: its choices are made in the true plant, which an
ordinary run of the socket engine then costs. It fails if the pooled promises are out by over 10%.
"""

import sys
from dataclasses import replace

import numpy as np

from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.plan import PlanSetup
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.plan import Plan, plan
from phmroi_gui.studies.sockets.sampling import sample_costs, with_solution

from .simulated_plants import simulated_plant

BUDGET_AN_ASSET = 250
TOLERANCE = 0.1


def unpooled(counted: Project) -> Project:
    """Each asset at the rate of its own count."""
    lrus = []
    for lru in counted.lrus:
        assert lru.failure_count
        mtbf = lru.failure_count.hours / max(lru.failure_count.failures, 1e-6)
        lrus.append(replace(lru, time_to_failure=Exponential(mtbf), failure_count=None))
    return replace(counted, lrus=tuple(lrus))


def earned(true: Project, result: Plan, samples: int = 400) -> float:
    added = {each.name: each.added for each in result.bought}
    today = replace(true, lrus=tuple(lru for lru in true.lrus if lru.name in added))
    if not today.lrus:
        return 0.0
    planned = replace(today, lrus=tuple(replace(x, techniques=added[x.name]) for x in today.lrus))
    before, after = (
        sample_costs(with_solution(each, samples=samples), Progress()) for each in (today, planned)
    )
    return float((before - after).mean())


def trial(assets: int, seed: int, samples: int = 400) -> list[float]:
    """What is promised and earned by the pooled plan, and then by one from raw counts."""
    plant, figures = simulated_plant(assets, seed), []
    for project in plant.counted, unpooled(plant.counted):
        project = replace(project, plan=PlanSetup(budgets=(BUDGET_AN_ASSET * assets,)))
        result = plan(with_solution(project, samples=samples), Progress())
        figures += [result["npv"], earned(plant.true, result, samples)]
    return figures


def main(plants: int = 30, assets: int = 240) -> int:
    print("Plant   Pooled: promised      earned   Own counts: promised      earned")
    rows = []
    for seed in range(plants):
        rows.append(trial(assets, seed))
        print("{:5} {:18,.0f} {:11,.0f} {:22,.0f} {:11,.0f}".format(seed, *rows[-1]), flush=True)
    table = np.array(rows)
    means = table.mean(axis=0)
    print(" Mean {:18,.0f} {:11,.0f} {:22,.0f} {:11,.0f}".format(*means))
    for name, first in ("Pooled", 0), ("Own counts", 2):
        excess = (table[:, first] - table[:, first + 1]) / means[first + 1]
        error = excess.std(ddof=1) / np.sqrt(plants)
        print(
            f"{name}: promises {excess.mean():+.1%} on what it earns (standard error {error:.1%})"
        )
    return int(abs(means[0] / means[1] - 1) > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
