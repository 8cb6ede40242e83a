"""Each course's costs in draws from the project's doubts, and what its evidence warned of."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ....engines.sockets.standby import SMALL_RUN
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
from ...sensitivity.worlds import CAPTION
from ..sampling import case_of, expected_actions, sample_costs, with_solution
from ..stops import has_standby
from .between_draws import costs_between, places_of
from .focus import npv_outputs

_SAMPLES_A_DRAW = 200, 2000  # the fewest and the most
_MOST_DRAWS = 400
_MOST_ACTIONS = 4e6  # in all the draws together
_SAMPLE_SETS = 10  # the draws take turns with them, so that no set's luck is in every draw

_DrawnCosts = tuple[list[Floats], list[int]]
"""Each course's costs by draw and sample, and which draws those are."""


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
    between = None if draws.ranges else _from_a_few_draws(doubted, count, samples, progress)
    costs, drawn = between or _from_every_draw(doubted, draws, progress)
    if not drawn:
        return None
    totals = dict(zip(distinct.values(), costs, strict=True))
    totals = {course: totals[distinct[own]] for course, own in acts.items()}
    labels = (label_of(each, draws.project) for each in draws.ranges)
    values = dict(zip(labels, draws.values.T, strict=True))
    values |= {doubt.label: doubt.values for each in doubted for doubt in each.doubts}
    kept = {label: each[drawn] for label, each in values.items()}
    return CostDraws(totals, kept, count - len(drawn))


def _from_every_draw(
    doubted: Sequence["_DoubtedCourse"], draws: DoubtDraws, progress: Progress
) -> _DrawnCosts:
    count, rows = len(draws.values), dict[int, list[Floats]]()
    for index in range(count):
        part = step(progress, index, count, CAPTION).part(0, 0)
        try:
            centre = draws.within_ranges(draws.project, index)
            rows[index] = [each.costs(centre, index, part) for each in doubted]
        except InputError:
            continue
    costs = []
    for place, each in enumerate(doubted if rows else ()):
        errors = each.errors(progress)[np.array(list(rows)) % _SAMPLE_SETS]
        costs.append(np.array([row[place] for row in rows.values()]) - errors[:, None])
    return costs, list(rows)


def _from_a_few_draws(
    doubted: Sequence["_DoubtedCourse"], count: int, samples: int, progress: Progress
) -> _DrawnCosts | None:
    """For standby, where even a few samples take long, since each draw needs its own trial.

    None if every draw must be run.
    """
    cases = [case_of(each.project) for each in doubted]
    if not (cases[0].solution.monte_carlo and any(map(has_standby, cases))):
        return None
    places = places_of(doubt for each in doubted for doubt in each.doubts)
    if places is None:
        return None
    many, done = min(_SAMPLE_SETS * samples, SMALL_RUN), itertools.count()
    projects = [with_solution(each.project, samples=many) for each in doubted]

    def run(draw: int) -> Floats:
        part, costs = step(progress, next(done), count, CAPTION).part(0, 0), as_entered.copy()
        for place, each in enumerate(doubted):
            if each.doubts:
                costs[place] = sample_costs(in_draw(projects[place], each.doubts, draw), part)
        return costs

    try:
        as_entered = np.array([sample_costs(each, progress.part(0, 0)) for each in projects])
        costs = costs_between(places, run, as_entered, samples)
    except InputError:
        return None
    if costs is None:
        return None
    errors = as_entered.mean(axis=1) - [each.course.cost for each in doubted]
    return list(costs - errors[:, None, None]), list(range(count))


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
        self.project = with_solution(replace(project, options=()), samples=samples)
        self._option = None
        self._sets: dict[int, Floats] = {}
        if draws.ranges:
            self._option = option_between(course.name, draws.project, self.project)
        every = _doubts_that_count(self.project, len(draws.values))
        self.doubts: list[DrawnDoubt] = [each for each in every if not draws.is_overruled(each)]

    def costs(self, centre: Project, index: int, progress: Progress) -> Floats:
        if not (self._option or self.doubts):
            return self._as_entered(index % _SAMPLE_SETS, progress)
        project = applied(centre, self._option) if self._option else self.project
        return _costs_on_its_set(in_draw(project, self.doubts, index), index, progress)

    def errors(self, progress: Progress) -> Floats:
        """Of each set of samples."""
        part = progress.part(1, 1)
        means = [self._as_entered(x, part).mean() for x in range(_SAMPLE_SETS)]
        return np.asarray(np.array(means) - self.course.cost)

    def _as_entered(self, number: int, progress: Progress) -> Floats:
        if number not in self._sets:
            self._sets[number] = _costs_on_its_set(self.project, number, progress)
        return self._sets[number]


def _costs_on_its_set(project: Project, draw: int, progress: Progress) -> Floats:
    seed = project.solution.seed ^ (draw % _SAMPLE_SETS)
    return sample_costs(with_solution(project, seed=seed), progress)
