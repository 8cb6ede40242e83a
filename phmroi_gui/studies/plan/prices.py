"""What techniques cost. That takes no luck with lives, so one run gives it for every asset."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...engines.costs import WHOLE_SYSTEM, CostLine
from ...model.calculators import FleetUnits
from ...model.distributions import Floats
from ...model.own_service import running_units
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ...model.techniques import Technique
from ..sockets.sampling import project_costs

FITTED, VISITED, RUNNING, SETUP = range(4)
"""What a payment is for: each point, each point that runs, each running socket, or the fleet."""
_PAID_FOR = {"phm_rounds": VISITED, "false_alarms": RUNNING}
_FALSE_ALARMS = 4e5  # in a run, which gives their cost to 0.2%
_MOST_SAMPLES = 100_000


def units_of(lru: Lru) -> tuple[int, int, int, int]:
    """How many of each thing that is paid for it has."""
    running = running_units(lru)
    return lru.points * lru.quantity, lru.points * running, running, 0


@dataclass(frozen=True, eq=False)
class TechniquePrices:
    """By technique, start year and what is paid for, for one of that. A set-up in use is free."""

    lines: dict[tuple[int, int, int], list[CostLine]]
    present: Floats
    spend: Floats  # what counts against a budget, with a last axis for the budget years
    once: Floats  # by technique and what is paid for, in the first day's money
    yearly: Floats  # likewise, without false alarms

    def lines_for(self, units: Floats) -> Iterator[CostLine]:
        """`units` is shaped as `present`."""
        for key, lines in self.lines.items():
            if units[key]:
                yield from (replace(each, amounts=each.amounts * units[key]) for each in lines)


def prices_of(project: Project, years: int, progress: Progress) -> TechniquePrices:
    in_use = {name for lru in project.lrus for name in lru.techniques}
    count, economics = len(project.techniques), project.economics
    lines: dict[tuple[int, int, int], list[CostLine]] = {}
    present, (once, yearly) = np.zeros((count, years, 4)), np.zeros((2, count, 4))
    for number, technique in enumerate(project.techniques):
        if technique.name in in_use:
            technique = replace(technique, setup_cost=0.0, setup_yearly_cost=0.0)
        rounds = technique.rounds_per_year * technique.round_cost
        once[number] = technique.install_cost, 0, 0, technique.setup_cost
        yearly[number] = technique.yearly_cost, rounds, 0, technique.setup_yearly_cost
        for start in range(years):
            for paid_for, line in _payments(project, technique, start, progress):
                lines.setdefault((number, start, paid_for), []).append(line)
                present[number, start, paid_for] += line.present_value(economics)
    starts, year = np.arange(years)[:, None, None], np.arange(years)
    spend = once[:, None, :, None] * (year == starts) + yearly[:, None, :, None] * (year >= starts)
    return TechniquePrices(lines, present, spend * (1 + economics.escalation) ** year, once, yearly)


def _payments(
    project: Project, technique: Technique, start: int, progress: Progress
) -> Iterator[tuple[int, CostLine]]:
    """On one point of a socket that never fails."""
    system = replace(
        project.main_system,
        support_life_years=project.main_system.support_life_years - start,
        already_installed=True,
        residual_value=False,
        fleet_units=FleetUnits(),
    )
    alarms = technique.false_alarms_per_year * system.support_life_years
    samples = min(math.ceil(_FALSE_ALARMS / alarms), _MOST_SAMPLES) if alarms else 1
    lru = Lru(
        name=technique.name,
        approach="unscheduled",
        time_to_failure=math.inf,
        techniques=(technique.name,),
    )
    solution = replace(project.solution, samples=samples)
    alone = Project(solution=solution, system=system, techniques=(technique,), lrus=(lru,))
    growth = (1 + project.economics.escalation) ** start
    for line in project_costs(alone, progress.part(0, 0)).lines:
        paid_for = SETUP if line.part == WHOLE_SYSTEM else _PAID_FOR.get(line.category.key, FITTED)
        later = CostLine(WHOLE_SYSTEM, line.category, line.years + start, line.amounts * growth)
        yield paid_for, later
