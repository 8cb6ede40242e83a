"""The prospects of a project's options, from the draws that Decide made."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...model.distributions import Floats
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.course import Course
from ..appraisal.learning import given_each, worth_of_knowing
from ..appraisal.returns import Returns
from ..coverage_doubt import coverage_draws, coverage_label
from ..pacing import step
from ..proposal import Proposal
from ..sockets.decision.decide import Decision
from .prospects import Prospects, Sequels, TechniqueOnTrial, noun_for
from .sites import sites_of


def prospects_of_options(project: Project, decision: Decision, progress: Progress) -> Prospects:
    """Every course that Decide ranked counts, with those that need no purchase."""
    appraisal = decision.appraisal
    today, chosen = appraisal.ranking.today, appraisal.ranking.chosen
    if (draws := appraisal.draws) is None:
        return Prospects(project, appraisal, chosen, 0.0, {}, ())
    courses = list(draws.means)
    savings = np.array([appraisal.scale * draws.npvs(each, today) for each in courses])
    given = given_each(savings, draws.doubts)
    names = [each.name for each in project.techniques if coverage_label(each.name) in given]
    techniques = []
    for done, name in enumerate(names):
        label, part = coverage_label(name), step(progress, done, len(names), "Counting faults")
        own = dict(zip(courses, given[label], strict=True))
        techniques.append(_on_trial(decision, name, draws.doubts[label], own, part))
    best, whole = draws.cheapest_on_average, worth_of_knowing(savings)
    return Prospects(
        project,
        appraisal,
        best if best.cost <= today.cost and not best.is_same(chosen) else chosen,
        whole,
        {label: min(worth_of_knowing(own), whole) for label, own in given.items()},
        tuple(filter(None, techniques)),
    )


def _on_trial(
    decision: Decision,
    name: str,
    coverages: Floats,
    savings: Mapping[Course, Floats],
    progress: Progress,
) -> TechniqueOnTrial | None:
    """None if no course would buy it."""
    projects = {course: run.contender.project for course, run in decision.runs.items()}
    today = projects[decision.appraisal.ranking.today]
    places = {course: _places_given(projects[course], today, name) for course in savings}
    if not (buying := [course for course in savings if places[course]]):
        return None
    sequels = _sequels(decision, savings, places, len(today.lrus))
    is_good = coverages >= np.quantile(coverages, 0.75)
    hoped_for = max(buying, key=lambda course: float(savings[course][is_good].mean()))
    first = next(course for course in savings if course.name == sequels.names[0])
    meanwhile = projects[first]
    tried = _with_only(projects[hoped_for], meanwhile, name, places[hoped_for])
    levels = (coverages.argsort().argsort() + 0.5) / len(coverages)
    if (drawn := coverage_draws(tried, lambda _: levels).get(name)) is None:
        return None
    by_part = Returns(hoped_for, first, None, decision.appraisal.scale).by_part()
    npvs = {place: by_part.get(tried.lrus[place].name, 0.0) for place in places[hoped_for]}
    sites = sites_of(Proposal(name, meanwhile, tried), drawn, npvs, progress)
    is_new = not any(name in lru.techniques for lru in today.lrus)
    units = round(decision.appraisal.scale * sum(tried.lrus[x].quantity for x in places[hoped_for]))
    return TechniqueOnTrial(
        name,
        drawn,
        sequels,
        sites,
        units,
        noun_for(tried, decision.appraisal.scale, units, len(places[hoped_for])),
        drawn.technique.setup_cost if is_new else 0.0,
        drawn.technique.setup_yearly_cost if is_new else 0.0,
    )


def _places_given(project: Project, today: Project, name: str) -> list[int]:
    pairs = enumerate(zip(project.lrus, today.lrus, strict=True))
    return [x for x, (new, old) in pairs if name in new.techniques and name not in old.techniques]


def _sequels(
    decision: Decision,
    savings: Mapping[Course, Floats],
    places: Mapping[Course, list[int]],
    lrus: int,
) -> Sequels:
    """Meanwhile the best course is taken that neither has the technique nor needs an outlay."""
    appraisal = decision.appraisal
    at_start = appraisal.today.course.known_costs.economics.at_start
    outlays = {x: at_start * max(appraisal.returns_of(x).outlay or 0.0, 0.0) for x in savings}
    free = (course for course in savings if not places[course] and outlays[course] < 1e-6)
    meanwhile = max(free, key=lambda course: float(savings[course].mean()))
    courses = sorted(savings, key=lambda course: course is not meanwhile)
    now, to_pay = np.array([savings[x] for x in courses]), np.array([[outlays[x]] for x in courses])
    fitted = np.array([np.isin(np.arange(lrus), places[course]) for course in courses])
    return Sequels([x.name for x in courses], now, (now - now[0] + to_pay)[:, None], to_pay, fitted)


def _with_only(option: Project, meanwhile: Project, name: str, places: list[int]) -> Project:
    """The option's inputs, with no new technique but the one that is tried."""
    lrus = list(option.lrus)
    for place in places:
        lrus[place] = replace(lrus[place], techniques=(*meanwhile.lrus[place].techniques, name))
    return replace(option, lrus=tuple(lrus))
