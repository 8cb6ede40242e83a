"""The assets that a technique could be tried on: their faults, and what it costs there."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.coverage import whole_life
from ...model.distributions import Exponential, Floats
from ...model.progress import Progress
from ...model.project import Project
from ...model.techniques import Technique
from ..coverage_doubt import CoverageDraws, moved_with
from ..expected_faults import AssetFaults, expected_faults
from ..proposal import Proposal

MONTHS = 3, 6, 9, 12, 18, 24, 30, 36
"""The lengths of pilot that are weighed."""


@dataclass(frozen=True, eq=False)
class PilotSite:
    """One LRU, of which the fleet has `units`. The rest is for one unit, in today's money."""

    name: str
    place: int  # among the project's LRUs
    units: int
    faults: Floats  # of the modes that the technique claims, by the end of each length of pilot
    catches: Floats  # by draw, the share of those that it catches in time
    saves: Floats  # by draw, what that saves for each such fault
    outlay: float
    yearly_cost: float


def months_open(project: Project) -> tuple[int, ...]:
    """A pilot leaves at least half of the years of service in which to gain by it."""
    return tuple(x for x in MONTHS if x <= 6 * project.main_system.support_life_years)


def sites_of(
    proposal: Proposal, drawn: CoverageDraws, places: Sequence[int], progress: Progress
) -> tuple[PilotSite, ...]:
    """Those that show most faults for their cost first. The proposal adds only that technique."""
    years = np.array(months_open(proposal.proposed)) / 12
    if not (len(years) and places):
        return ()
    ends = [float(years[-1])]
    lives = (whole_life(proposal.proposed.lrus[place]) for place in places)
    if ends[0] > 1 and not all(isinstance(x, Exponential) and not x.location for x in lives):
        ends.insert(0, 1.0)  # equipment that wears has its faults unevenly
    counts = [expected_faults(proposal, progress.part(0, 0), end, places) for end in ends]
    sites = []
    for assets in zip(*counts, strict=True):
        so_far = [end * _claimed(x, drawn.technique) for end, x in zip(ends, assets, strict=True)]
        if so_far[-1]:
            faults = np.interp(years, [0, *ends], np.maximum.accumulate([0, *so_far]))
            sites.append(_site(assets[-1], drawn, faults))
    return tuple(sorted(sites, key=_cost_of_a_fault))


def _claimed(asset: AssetFaults, technique: Technique) -> float:
    return sum(mode.faults for mode in asset.modes if technique.name in mode.claims)


def _cost_of_a_fault(site: PilotSite) -> tuple[float, float]:
    return (site.outlay + site.yearly_cost) / site.faults[-1], -site.faults[-1]


def _site(asset: AssetFaults, drawn: CoverageDraws, faults: Floats) -> PilotSite:
    technique, name = drawn.technique, drawn.technique.name
    caught, saved = np.zeros((2, len(drawn.true)))
    for mode in (each for each in asset.modes if name in each.claims):
        true = moved_with(mode.claims[name], drawn.stated, drawn.true)
        own = np.minimum(mode.caught_by[name] * true / mode.claims[name], mode.faults)
        others = mode.chance_with({name: np.zeros(1)}) * mode.faults
        caught += own
        saved += np.minimum(own, mode.faults - others) * (mode.failure_cost - asset.planned_cost)
    units, points = max(round(asset.units), 1), asset.lru.points
    when_running = points * technique.rounds_per_year * technique.round_cost
    when_running += technique.false_alarms_per_year * technique.false_alarm_cost
    claimed = _claimed(asset, technique)
    return PilotSite(
        asset.lru.name,
        asset.place,
        units,
        faults / units,
        caught / claimed,
        saved / claimed,
        points * technique.install_cost,
        points * technique.yearly_cost + when_running * asset.running / asset.units,
    )
