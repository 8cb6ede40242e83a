"""Planning made-up plants, and costing their choices beside a plain SimPy model.

python -m benchmarks.bench_plan [speed] [simpy] [harder] [noise]   (by default all)
"""

import sys
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np

from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.plan import PlanSetup
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.plan import CostedChoices, Plan, costing, plan
from phmroi_gui.studies.plan.choosing import Chooser
from phmroi_gui.studies.plan.fresh import fresh_costs
from phmroi_gui.studies.sockets.sampling import with_solution
from scripts.simulated_plants import simulated_plant

from .plan_simpy import savings

T = TypeVar("T")
BUDGET_AN_ASSET = 250.0


def timed(job: Callable[[], T]) -> tuple[T, float, float]:
    """What it returns, and its seconds of wall and of processor time."""
    wall, cpu = time.perf_counter(), time.process_time()
    return job(), time.perf_counter() - wall, time.process_time() - cpu


def planned(
    title: str, project: Project, *shares: float, costed: CostedChoices | None = None
) -> Plan:
    budgets = tuple(share * BUDGET_AN_ASSET * len(project.lrus) for share in shares)
    project = replace(project, plan=PlanSetup(budgets=budgets))
    result, wall, cpu = timed(partial(plan, project, Progress(), costed))
    margin = (result["npv_interval"][1] - result["npv"]) / result["npv"]
    print(
        f"{title:44} {wall:6.2f} s wall {cpu:6.2f} s CPU   NPV good to {margin:.2%}, "
        f"gap {result['gap'] / result['npv']:.3%}{peak_memory()}",
        flush=True,
    )
    return result


def peak_memory() -> str:
    if sys.platform != "linux":
        return ""
    import resource

    return f", peak {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3:,.0f} MB"


def speed() -> None:
    for assets in 1000, 10_000, 20_000:
        project = simulated_plant(assets, 1).counted
        costed = planned(f"{assets:,} assets", project, 1).costed
        planned("  a new budget", project, 0.6, costed=costed)
        del costed


def harder() -> None:
    project = simulated_plant(1000, 1).counted
    for years in 3, 5:
        costed = planned(f"1,000 assets, {years} budget years", project, *[1] * years).costed
        planned("  new budgets", project, *np.linspace(0.4, 1.2, years), costed=costed)
    worn = (replace(x, time_to_failure=Weibull(2.5, 1), shape_assumed=False) for x in project.lrus)
    planned("1,000 assets with known shapes", replace(project, lrus=tuple(worn)), 1)
    pairs = (replace(x, quantity=2, needed=1, standby="idle") for x in project.lrus[:100])
    planned(
        "1,000 assets, 100 with standby", replace(project, lrus=(*pairs, *project.lrus[100:])), 1
    )


def beside_simpy(assets: int = 30) -> None:
    """Both cost every choice on as many paired samples, which gives them equal precision."""
    project = simulated_plant(1000, 1).true
    costed = costing.cost_choices(project, Progress())
    table, samples = costed.table, costed.fresh.samples
    fresh, _, ours = timed(partial(fresh_costs, table, samples, samples, Progress()))
    kinds = table.kinds[:assets]
    answers, _, theirs = timed(lambda: [savings(project, each.lru, samples) for each in kinds])
    rows = table.firsts[:assets] + table.counts[:assets] - 1
    gaps = fresh.totals[table.today[rows]] - fresh.totals[rows]
    total = sum(
        answer[table.care_in(row).techniques] for answer, row in zip(answers, rows, strict=True)
    )
    theirs *= len(table.kinds) / assets
    print(
        f"Every choice of 1,000 assets on {samples} samples: {ours:.2f} s CPU. SimPy takes "
        f"{theirs:.0f} s, from {assets} assets, or {theirs / ours:.0f} times as long.\n"
        f"  With all techniques those save {gaps.mean(axis=1).sum():,.0f}, and in SimPy "
        f"{total:,.0f}; each has a standard error of {gaps.sum(axis=0).std() / samples**0.5:,.0f}."
    )


def noise() -> None:
    """Plans from two seeds, judged on a costing with ten times the samples."""
    project, budgets = simulated_plant(1000, 1).counted, (1000 * BUDGET_AN_ASSET,)
    costings = [costing.cost_choices(with_solution(project, seed=x), Progress()) for x in (1, 2)]
    costing._ENOUGH_SAMPLES *= 10
    fine = costing.cost_choices(with_solution(project, seed=9), Progress())
    costing._ENOUGH_SAMPLES //= 10
    best = Chooser(fine, (), 1).best(budgets, Progress())
    for costed in costings:
        chosen = Chooser(costed, (), 1).best(budgets, Progress())
        assert chosen and best
        print(
            f"Promised {chosen.npv(costed):,.0f}, worth {chosen.npv(fine):,.0f}, which is "
            f"{1 - chosen.npv(fine) / best.npv(fine):.2%} short of the finer plan"
        )


if __name__ == "__main__":
    parts = {"speed": speed, "simpy": beside_simpy, "harder": harder, "noise": noise}
    plan(simulated_plant(3, 1).counted, Progress())  # so that imports are not timed
    for name in sys.argv[1:] or parts:
        parts[name]()
