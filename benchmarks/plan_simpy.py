"""A plain SimPy model of the plants that `bench_plan` costs, written as a modeller would.

It knows exponential lives, modes by share, and continuous or periodic techniques. One process is
one socket under one set of techniques, and the sets share their random numbers.
"""

import itertools
import math
import random
from collections.abc import Generator, Sequence

import simpy

from phmroi_gui.model.coverage import SeenMode, modes_seen
from phmroi_gui.model.distributions import Uniform, mean_of
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Lru
from phmroi_gui.model.techniques import Technique


class Socket:
    """Time is in years."""

    def __init__(
        self, project: Project, lru: Lru, modes: Sequence[SeenMode], used: Sequence[Technique]
    ) -> None:
        self.project, self.modes, self.used = project, modes, used
        self.shares = [each.mode.share or 0.0 for each in modes]
        self.hours = lru.running_hours_per_year or 1.0
        self.rate = self.hours / mean_of(lru.time_to_failure)
        loss = mean_of(lru.unscheduled.time_to_replace) * mean_of(lru.loss_per_hour or 0.0)
        self.failure_cost = mean_of(lru.unscheduled.extra_cost) + loss
        self.planned_cost = mean_of(lru.scheduled.extra_cost)
        self.cost = 0.0

    def live(
        self, env: simpy.Environment, luck: random.Random
    ) -> Generator[simpy.Event, None, None]:
        notice = self.project.main_system.notice / 8760
        while True:
            fails = env.now + luck.expovariate(self.rate)
            (mode,) = luck.choices(self.modes, self.shares)
            shows, quantile = luck.random(), luck.random()
            misses = {each.name: luck.random() for each in self.project.techniques}
            alarm = math.inf
            for technique in self.used:
                sight = mode.sights.get(technique.name)
                if sight is None or shows >= sight.coverage:
                    continue
                warning = sight.warning_time
                assert isinstance(warning, Uniform)
                ahead = (warning.low + quantile * (warning.high - warning.low)) / self.hours
                seen = max(fails - ahead, env.now)
                if rounds := technique.rounds_per_year:
                    number = math.floor(seen * rounds) + 1
                    if technique.round_detection < 1:
                        chance = 1 - technique.round_detection
                        number += int(math.log(1 - misses[technique.name], chance))
                    seen = number / rounds
                alarm = min(alarm, seen)
            yield env.timeout(min(alarm + notice, fails) - env.now)
            price = self.planned_cost if alarm + notice < fails else self.failure_cost
            self.cost += price * (1 + self.project.solution.discount_rate) ** -env.now


def savings(project: Project, lru: Lru, samples: int) -> dict[tuple[str, ...], float]:
    """The mean saving on its jobs under each set of techniques that see something on it."""
    modes = modes_seen(lru, project.classes, project.techniques)
    seeing = [x for x in project.techniques if any(x.name in mode.sights for mode in modes)]
    costs = {}
    for used in (x for count in range(4) for x in itertools.combinations(seeing, count)):
        socket, luck = Socket(project, lru, modes, used), random.Random(lru.name)
        env = simpy.Environment()
        for _ in range(samples * lru.quantity):
            env.process(socket.live(env, random.Random(luck.getrandbits(32))))
        env.run(project.main_system.support_life_years)
        costs[tuple(each.name for each in used)] = socket.cost / samples
    return {names: costs[()] - cost for names, cost in costs.items()}
