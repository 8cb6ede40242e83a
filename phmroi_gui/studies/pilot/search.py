"""The best pilot of one technique: on which assets, for how long, and when to go on."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engines.discounting import Discounting
from ...model.distributions import Floats
from ...model.progress import Progress
from ...model.project import Project
from .prospects import TechniqueOnTrial, if_put_off
from .sites import PilotSite, months_open
from .watching import COUNTS, chances_of_catches, chances_of_counts, weighed

_SIZES = 16
_UNLIKELY = 1e-6  # a count of faults that is this rare is left out, with all that it would save


@dataclass(frozen=True, eq=False)
class PilotDesign:
    """A technique on some units of some LRUs, for some months. Money is in present values."""

    project: Project
    technique: TechniqueOnTrial
    fitted: tuple[tuple[PilotSite, int], ...]  # with the number of units
    months: int

    @property
    def assets(self) -> int:
        return sum(units for _, units in self.fitted)

    @cached_property
    def faults_by_site(self) -> list[float]:
        length = months_open(self.project).index(self.months)
        return [units * float(site.faults[length]) for site, units in self.fitted]

    @property
    def faults(self) -> float:
        """To expect."""
        return sum(self.faults_by_site)

    @cached_property
    def shares(self) -> Floats:
        """By draw, that one of its faults is caught."""
        catches = [site.catches for site, _ in self.fitted]
        return np.asarray(np.average(catches, axis=0, weights=np.add(self.faults_by_site, 1e-30)))

    @property
    def outlay(self) -> float:
        return self.technique.setup + sum(units * site.outlay for site, units in self.fitted)

    @property
    def yearly_cost(self) -> float:
        own = sum(units * site.yearly_cost for site, units in self.fitted)
        return self.technique.yearly_setup + own

    @property
    def cost(self) -> float:
        """As it is paid."""
        return self.outlay + self.yearly_cost * self.months / 12

    @cached_property
    def own_saving(self) -> float:
        """What it catches while it runs, less its cost."""
        economics, years = self.project.economics, self.months / 12
        a_year = -self.technique.yearly_setup
        for (site, units), faults in zip(self.fitted, self.faults_by_site, strict=True):
            saves = faults * float(site.saves.mean()) / years - units * site.yearly_cost
            a_year += min(saves, units * site.most_a_year)
        return economics.at_start * (a_year * Discounting(economics).evenly(years) - self.outlay)

    @cached_property
    def afterwards(self) -> Floats:
        """By course and draw. One that goes on need not buy again what the pilot has bought."""
        economics, years, sequels = self.project.economics, self.months / 12, self.technique.sequels
        places = [site.place for site, _ in self.fitted]
        outlays = np.array([units * site.outlay for site, units in self.fitted])
        bought = (sequels.fitted[:, places] * outlays).sum(axis=1)
        bought += self.technique.setup * sequels.fitted.any(axis=1)
        bought *= economics.at_start * np.exp(-Discounting(economics).decay(years))
        return np.asarray(if_put_off(self.project, sequels, years) + bought[:, None])

    def _chances(self) -> Floats:
        """By each number of faults and of catches, and by draw."""
        chances = zip(COUNTS.tolist(), chances_of_counts(self.faults), strict=True)
        results = [
            chance * chances_of_catches(faults, self.shares)
            for faults, chance in chances
            if chance > _UNLIKELY
        ]
        return np.vstack(results)

    @cached_property
    def gain(self) -> float:
        """On deciding now. No more is credited to it than what it finds out is worth."""
        savings = self.technique.sequels.savings.mean(axis=1)
        results = weighed(self._chances(), self.afterwards)
        informed, blind = results.max(axis=1).sum(), results.sum(axis=0).max()
        return float(min(savings[0] + self.own_saving + informed - savings.max(), informed - blind))

    def chance_of_going_on(self) -> float:
        chances = self._chances()
        sequels = weighed(chances, self.afterwards).argmax(axis=1)
        return float(chances[self.technique.sequels.fitted[sequels].any(axis=1)].sum())

    def sequels_after(self, faults: int) -> list[int]:
        """The course to take after each number of catches, from none."""
        chances = chances_of_catches(faults, self.shares) + 1e-300
        chances /= chances.max(axis=1, keepdims=True)
        return list(weighed(chances, self.afterwards).argmax(axis=1).tolist())

    def pass_mark(self, faults: int) -> int | None:
        """The fewest catches from which to go on. None if even all of them would not do."""
        goes_on = self.technique.sequels.fitted[self.sequels_after(faults)].sum(axis=1) > 0
        if not goes_on[-1]:
            return None
        return int(np.flatnonzero(~goes_on).max(initial=-1)) + 1


def most_assets(technique: TechniqueOnTrial) -> int:
    """More than half of them would be the purchase itself."""
    return min(technique.assets // 2, sum(site.units for site in technique.sites))


def designs(project: Project, technique: TechniqueOnTrial, progress: Progress) -> list[PilotDesign]:
    """Each size of pilot at each length, valued."""
    if not (most := most_assets(technique)):
        return []
    every = []
    for size in np.unique(np.geomspace(1, most, _SIZES).round()).astype(int).tolist():
        fitted = tuple(_first(technique, size))
        every += [PilotDesign(project, technique, fitted, x) for x in months_open(project)]
    for done, design in enumerate(every):
        progress.report(done / len(every), f"Weighing pilots of {technique.name}")
        _ = design.gain
    return every


def _first(technique: TechniqueOnTrial, assets: int) -> Iterator[tuple[PilotSite, int]]:
    for site in technique.sites:
        if assets > 0:
            yield site, min(site.units, assets)
        assets -= site.units
