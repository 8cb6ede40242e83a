"""Pilot on one LRU, and on the plan of 1,000 assets. Each includes Decide or the plan itself.

python -m benchmarks.bench_pilot
"""

from dataclasses import replace
from functools import partial

import phmroi_gui as phmroi
from scripts.pilot_truths import OFFERS
from scripts.simulated_plants import simulated_plant

from .bench_plan import BUDGET_AN_ASSET, timed

ASSETS = 1000


def main() -> None:
    plant = simulated_plant(ASSETS, 1).counted
    plant = replace(plant, techniques=tuple(replace(x, evidence=3.0) for x in plant.techniques))
    budget = BUDGET_AN_ASSET * ASSETS
    for title, limit, job in (
        ("One LRU, 100,000 samples", 5, partial(phmroi.pilot, OFFERS[0].project(100_000))),
        (f"{ASSETS:,} assets, 3 techniques", 30, partial(phmroi.pilot, plant, budget=budget)),
        ("  with no budget", 30, partial(phmroi.pilot, plant)),
    ):
        result, wall, cpu = timed(job)
        print(f"{title:32} {wall:6.2f} s wall {cpu:6.2f} s CPU (aim: {limit} s)   {result.verdict}")


if __name__ == "__main__":
    main()
