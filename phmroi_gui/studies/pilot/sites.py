"""The assets that a technique could be tried on: their faults, and what it costs there."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...engines.discounting import Discounting
from ...model.coverage import whole_life
from ...model.distributions import Exponential, Floats
from ...model.progress import Progress
from ...model.project import Project
from ...model.techniques import Technique
from ..coverage_doubt import CoverageDraws, moved_with
from ..expected_faults import AssetFaults, expected_faults, watch_of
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
    most_a_year: float  # that it may be said to save, after that cost


def months_open(project: Project) -> tuple[int, ...]:
    """A pilot leaves at least half of the years of service in which to gain by it."""
    return tuple(x for x in MONTHS if x <= 6 * project.main_system.support_life_years)


def sites_of(
    proposal: Proposal, drawn: CoverageDraws, npvs: Mapping[int, float], progress: Progress
) -> tuple[PilotSite, ...]:
    """Those that show most faults for their cost first. The proposal adds only that technique.

    `npvs` are by the place of each LRU, as the purchase was costed. A pilot is held to them, since
    its faults are priced more roughly and must not earn more than they would if it were bought.
    """
    project, places = proposal.proposed, list(npvs)
    years = np.array(months_open(project)) / 12
    if not (len(years) and places):
        return ()
    ends = [float(years[-1])]
    lives = (whole_life(project.lrus[place]) for place in places)
    if ends[0] > 1 and not all(isinstance(x, Exponential) and not x.location for x in lives):
        ends.insert(0, 1.0)  # equipment that wears has its faults unevenly
    counts = [expected_faults(proposal, progress.part(0, 0), end, places) for end in ends]
    sites = []
    for assets in zip(*counts, strict=True):
        so_far = [end * _claimed(x, drawn.technique) for end, x in zip(ends, assets, strict=True)]
        if so_far[-1]:
            faults = np.interp(years, [0, *ends], np.maximum.accumulate([0, *so_far]))
            sites.append(_site(project, assets[-1], drawn, faults, npvs[assets[-1].place]))
    return tuple(sorted(sites, key=_cost_of_a_fault))


def _claimed(asset: AssetFaults, technique: Technique) -> float:
    return sum(mode.faults for mode in asset.modes if technique.name in mode.claims)


def _cost_of_a_fault(site: PilotSite) -> tuple[float, float]:
    return (site.outlay + site.yearly_cost) / site.faults[-1], -site.faults[-1]


def _site(
    project: Project, asset: AssetFaults, drawn: CoverageDraws, faults: Floats, npv: float
) -> PilotSite:
    technique, name = drawn.technique, drawn.technique.name
    caught, saved = np.zeros((2, len(drawn.true)))
    for mode in (each for each in asset.modes if name in each.claims):
        true = moved_with(mode.claims[name], drawn.stated, drawn.true)
        own = np.minimum(mode.caught_by[name] * true / mode.claims[name], mode.faults)
        others = mode.chance_with({name: np.zeros(1)}) * mode.faults
        caught += own
        saved += np.minimum(own, mode.faults - others) * (mode.failure_cost - asset.planned_cost)
    units = max(round(asset.units), 1)
    of_one = watch_of(technique, asset.lru, 1 / asset.lru.quantity)
    claimed = _claimed(asset, technique)
    outlay, economics = of_one.install, project.economics
    years = Discounting(economics).evenly(project.main_system.support_life_years)
    return PilotSite(
        asset.lru.name,
        asset.place,
        units,
        faults / units,
        caught / claimed,
        saved / claimed,
        outlay,
        of_one.yearly + of_one.false_alarms * of_one.alarm_cost,
        (npv / units / economics.at_start + outlay) / years,
    )
