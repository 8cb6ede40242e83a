"""Each course's costs in draws from the project's doubts, and what its evidence warned of."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ....model.distributions import Floats
from ....model.errors import InputError
from ....model.findings import Finding
from ....model.option_edits import applied, as_read, option_between
from ....model.progress import Progress
from ....model.project import Project
from ...analysis import Analysis
from ...appraisal.cost_draws import CostDraws
from ...appraisal.course import Course
from ...appraisal.learning import given_each
from ...coverage_doubt import coverage_label, pointing_to_a_pilot
from ...fit.doubt import about_the_fits, fitted_lives
from ...measured_monitors import about_the_measurements, measured_monitors
from ...pacing import step
from ...sensitivity.draws import DoubtDraws, DrawnDoubt, evidence_doubts, in_draw, saved_draws
from ...sensitivity.variables import label_of
from ..sampling import expected_actions, sample_costs, with_solution
from .focus import npv_outputs

_SAMPLES_A_DRAW = 200, 2000  # the fewest and the most
_MOST_DRAWS = 400
_MOST_ACTIONS = 4e6  # in all the draws together
_SAMPLE_SETS = 10  # the draws take turns with them, so that no set's luck is in every draw


@dataclass(frozen=True)
class DoubtsLeftOut(Finding):
    """The ranges marked under Doubt could not be drawn from."""

    reason: str

    def in_words(self) -> str:
        return f"The doubts are left out. {self.reason}"


def about_the_evidence(projects: Iterable[Project]) -> Iterator[Finding]:
    """What was warned of when these projects' inputs were fitted or measured."""
    projects = list(projects)
    lives = {life.name: life for each in projects for life in fitted_lives(each)}
    yield from about_the_fits(lives.values())
    yield from about_the_measurements(x for each in projects for _, x in measured_monitors(each))


def about_a_pilot(project: Project, draws: CostDraws) -> Iterator[Finding]:
    labels = {coverage_label(each.name): each.name for each in project.techniques}
    if not labels.keys().isdisjoint(draws.doubts):
        costs = np.array(list(draws.means.values()))
        given = given_each(costs[0] - costs, draws.doubts)
        yield from pointing_to_a_pilot({labels[x]: given[x] for x in labels if x in given})


def cost_draws(
    analysis: Analysis, project: Project, courses: Mapping[Course, Project], progress: Progress
) -> CostDraws | None:
    """None without doubts. Raises InputError for a marked range that cannot be used.

    A draw has fewer samples than the course's own run, so their error on the inputs as entered
    is taken off. What is left of it evens out over several sets of samples.
    """
    has_evidence = any(_doubts_that_count(each, 1) for each in courses.values())
    if not (project.studies.doubt.ranges or has_evidence):
        return None
    count = min(project.studies.doubt.draws, _MOST_DRAWS)
    actions = count * sum(1 + expected_actions(each) for each in courses.values())
    samples = int(np.clip(_MOST_ACTIONS / actions, *_SAMPLES_A_DRAW))
    samples = min(project.solution.samples, samples)
    draws = saved_draws(analysis, with_solution(_centre(project, courses), samples=samples), count)
    acts = {course: as_read(own) for course, own in courses.items()}
    distinct = {own: course for course, own in reversed(list(acts.items()))}
    doubted = [_DoubtedCourse(x, courses[x], draws, samples) for x in distinct.values()]
    rows: dict[int, list[Floats]] = {}
    for index in range(count):
        part = step(progress, index, count, "Drawing from the doubts").part(0, 0)
        try:
            centre = draws.within_ranges(draws.project, index)
            rows[index] = [each.costs(centre, index, part) for each in doubted]
        except InputError:
            continue
    if not rows:
        return None
    totals = {}
    for place, each in enumerate(doubted):
        errors = each.errors(progress)[np.array(list(rows)) % _SAMPLE_SETS]
        totals[each.course] = np.array([row[place] for row in rows.values()]) - errors[:, None]
    totals = {course: totals[distinct[own]] for course, own in acts.items()}
    labels = (label_of(each, draws.project) for each in draws.ranges)
    values = dict(zip(labels, draws.values.T, strict=True))
    values |= {doubt.label: doubt.values for each in doubted for doubt in each.doubts}
    kept = {label: each[list(rows)] for label, each in values.items()}
    return CostDraws(totals, kept, count - len(rows))


def _doubts_that_count(project: Project, count: int) -> list[DrawnDoubt]:
    """Not the coverage of a technique that it does not use."""
    used = {name for lru in project.lrus for name in lru.techniques}
    idle = {coverage_label(each.name) for each in project.techniques if each.name not in used}
    return [each for each in evidence_doubts(project, count) if each.label not in idle]


def _centre(project: Project, courses: Mapping[Course, Project]) -> Project:
    """A range is about the option whose NPV the Doubt study has as its output."""
    keys = [each.key for each in npv_outputs(project, "")]
    wanted = next((x for x in keys if x == project.studies.doubt.output), next(iter(keys), ""))
    centre = next((own for x, own in courses.items() if f"npv:{x.name}" == wanted), project)
    return replace(centre, options=())


class _DoubtedCourse:
    """A course, as it differs from the project that the ranges are marked on."""

    def __init__(self, course: Course, project: Project, draws: DoubtDraws, samples: int) -> None:
        self.course = course
        self._project = with_solution(replace(project, options=()), samples=samples)
        self._option = None
        self._sets: dict[int, Floats] = {}
        if draws.ranges:
            self._option = option_between(course.name, draws.project, self._project)
        every = _doubts_that_count(self._project, len(draws.values))
        self.doubts: list[DrawnDoubt] = [each for each in every if not draws.is_overruled(each)]

    def costs(self, centre: Project, index: int, progress: Progress) -> Floats:
        if not (self._option or self.doubts):
            return self._as_entered(index % _SAMPLE_SETS, progress)
        project = applied(centre, self._option) if self._option else self._project
        return _costs_on_its_set(in_draw(project, self.doubts, index), index, progress)

    def errors(self, progress: Progress) -> Floats:
        """Of each set of samples."""
        part = progress.part(1, 1)
        means = [self._as_entered(x, part).mean() for x in range(_SAMPLE_SETS)]
        return np.asarray(np.array(means) - self.course.cost)

    def _as_entered(self, number: int, progress: Progress) -> Floats:
        if number not in self._sets:
            self._sets[number] = _costs_on_its_set(self._project, number, progress)
        return self._sets[number]


def _costs_on_its_set(project: Project, draw: int, progress: Progress) -> Floats:
    seed = project.solution.seed ^ (draw % _SAMPLE_SETS)
    return sample_costs(with_solution(project, seed=seed), progress)
