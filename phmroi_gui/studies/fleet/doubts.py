"""What each of a fleet's courses would cost in draws from the project's doubts."""

import math
from dataclasses import dataclass, replace

from ...engines.fleet.run import work_of
from ...model import paths
from ...model.distributions import Floats
from ...model.findings import Finding
from ...model.fleet import Fleet
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.cost_draws import CostDraws
from ..appraisal.course import Course
from ..catalog import SECTIONS
from ..sensitivity.worlds import CAPTION, drawn_worlds
from .care import PossibleLives
from .figures import cost_of
from .matchups import Matchups
from .runs import fleet_of, fleet_so_far, run

_DRAWS = 100, 200  # the most for a large fleet, and for a small one
_LIVES_SEARCHED = 20
_WORK = 4e8  # parts looked at in all the draws together, if each has several replications
_MOST_REPLICATIONS = 8000  # likewise


@dataclass(frozen=True)
class DoubtsUndrawn(Finding):
    """The run was stopped first, or no draw could be run."""

    unsettles = True
    place = "headline"

    def in_words(self) -> str:
        return "The doubts about the inputs have not been tried, and could change this."


@dataclass(frozen=True)
class DrawsRefused(Finding):
    """In some draws the inputs contradicted each other, or the run would never end."""

    count: int
    kept: int

    def in_words(self) -> str:
        return (
            f"{self.count:,} of {self.count + self.kept:,} draws from the doubts could not be run, "
            "and the chances and ranges leave them out. Doubt, under Studies, says why."
        )


@dataclass(frozen=True)
class FleetDoubts:
    """The draws, if any were made, and what is to be said of them."""

    draws: CostDraws | None = None
    findings: tuple[Finding, ...] = ()
    is_of_evidence: bool = False  # alone, with no range that the user marked


NO_DOUBTS = FleetDoubts()


def possible_lives(project: Project, progress: Progress) -> PossibleLives:
    """Over which ages are searched for. A range that the user marked is not evidence."""
    if fleet_of(project).studies.doubt.ranges:
        return ()
    worlds = drawn_worlds(SECTIONS["fleet"].analysis, project, _LIVES_SEARCHED, progress)
    fleets = map(fleet_so_far, worlds.projects if worlds else ())
    lives = [{part.name: part.life for part in fleet.parts} for fleet in fleets]
    return lives if any(each != lives[0] for each in lives) else ()


def drawn_doubts(project: Project, matchups: Matchups, progress: Progress) -> FleetDoubts:
    """Each course keeps its own ages and stock in every draw.

    The draws take turns through the run's own replications. So together they hold its luck, and
    each one's luck is known from that run, and is taken off its mean.
    """
    fleet, courses = fleet_of(project), list(matchups.fleets)
    affordable = min(int(_WORK / work_of(fleet)), _MOST_REPLICATIONS) // len(courses)
    count = min(fleet.studies.doubt.draws, min(max(affordable, _DRAWS[0]), _DRAWS[1]))
    worlds = drawn_worlds(SECTIONS["fleet"].analysis, project, count, progress)
    if worlds is None:
        return NO_DOUBTS
    if not (worlds.projects or worlds.left_out):
        return FleetDoubts(None, worlds.findings)
    turns = math.ceil(fleet.samples / max(affordable // count, 1))
    samples = fleet.samples // turns  # of one draw
    changes = {course: matchups.changes_of(course) for course in courses}

    def first_of(draw: int) -> int:
        return draw % turns * samples

    def simulated(course: Course, own: Fleet, draw: int = 0) -> Floats:
        case, done = matchups.fleets[course][1], draw / count
        runs = run(own, [case], progress.part(done, done, CAPTION), first=first_of(draw))
        return cost_of(runs[case])

    as_entered = {course: course.known_costs.totals for course in courses}
    for course, (own, _) in matchups.fleets.items():
        if len(as_entered[course]) < fleet.samples:
            as_entered[course] = simulated(course, own)

    def cost(course: Course, world: Project, draw: int) -> Floats:
        own = paths.replace(replace(fleet_so_far(world), samples=samples), changes[course])
        return simulated(course, own, draw)

    def error(course: Course, draw: int) -> float:
        return float(as_entered[course][first_of(draw) :][:samples].mean()) - course.cost

    draws = worlds.cost_draws(courses, cost, progress, error)
    if draws is None:
        return FleetDoubts(None, (*worlds.findings, DoubtsUndrawn()))
    findings = worlds.findings
    if draws.left_out:
        findings += (DrawsRefused(draws.left_out, draws.count),)
    return FleetDoubts(draws, findings, not fleet.studies.doubt.ranges)
