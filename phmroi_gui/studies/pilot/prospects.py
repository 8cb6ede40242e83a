"""What hangs on the doubts, in the form that a pilot is weighed in. Money is the fleet's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engines.discounting import Discounting
from ...engines.sockets.case import Flags
from ...model.distributions import Floats
from ...model.project import Project
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.learning import worth_of_knowing
from ..coverage_doubt import CoverageDraws
from .sites import PilotSite


@dataclass(frozen=True, eq=False)
class Sequels:
    """The courses that could follow a pilot, against the first, which is taken meanwhile."""

    names: Sequence[str]
    savings: Floats  # by course and draw, against today, if it were taken now
    running: Floats  # by course, start year and draw: what it saves on the first, but for outlays
    outlays: Floats  # by course and start year: present values of what the first has not bought
    fitted: Flags  # by course and LRU: whether it has the technique that is tried
    in_common: str = ""  # a name for any of those that have it, if they are variants of one


@dataclass(frozen=True, eq=False)
class TechniqueOnTrial:
    """A technique that could be bought, with the draws varying only in its coverage."""

    name: str
    drawn: CoverageDraws
    sequels: Sequels
    sites: tuple[PilotSite, ...]  # the most telling first; none if no result could matter
    assets: int  # to which it might be fitted in the end
    noun: str  # for one of those
    setup: float  # paid once, on the first day
    yearly_setup: float

    @cached_property
    def worth_of_knowing(self) -> float:
        return worth_of_knowing(self.sequels.savings)


@dataclass(frozen=True, eq=False)
class Prospects:
    """`appraisal` is Decide's or the plan's, and `best_now` one of its courses."""

    project: Project
    appraisal: Appraisal
    best_now: Course
    perfect_information: float
    parts: Mapping[str, float]  # what it is worth to know each doubt alone, by its label
    techniques: tuple[TechniqueOnTrial, ...]


def noun_for(project: Project, systems: float, assets: int, lrus: int) -> str:
    """A plan calls an LRU an asset, whatever its quantity."""
    if assets == systems > 1 and project.noun.strip():
        return project.noun.strip()
    return "asset" if assets == lrus else "unit"


def if_put_off(project: Project, sequels: Sequels, years: float) -> Floats:
    """By course and draw, what each saves on the first if nothing starts for so many years.

    The service ends when it would have, and savings are taken to come evenly until then.
    """
    money, life = Discounting(project.economics), project.main_system.support_life_years
    saved = np.zeros(sequels.savings.shape)
    for start in range(sequels.outlays.shape[1]):
        wait = max(years - start, 0.0)
        left = 1 - money.evenly(wait) / money.evenly(life - start)
        outlays = np.exp(-money.decay(wait)) * sequels.outlays[:, start, None]
        saved += left * sequels.running[:, start] - outlays
    return saved
