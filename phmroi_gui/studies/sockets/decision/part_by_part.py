"""A purchase for several LRUs, kept only for those on which it pays."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from ....engines.statistics import beats
from ....model.care import cares_in_words
from ....model.distributions import Floats
from ....model.naming import unused_name
from ....model.progress import Progress
from ....model.project import Project
from ...appraisal.course import Course
from ..sampling import case_of, sample_costs
from ..search.curves import for_rough_search
from ..technique_care import bought_techniques, whole_care_of
from .contenders import Contender


class _Trimmed(NamedTuple):
    """A purchase without the LRUs on which it loses."""

    cost: float  # an estimate
    option: Contender
    project: Project


def where_it_pays(entrants: Mapping[Course, Contender], progress: Progress) -> Contender | None:
    """The most promising of the purchases, with the best care for the LRUs on which it loses.

    It goes by an estimate, so it must still be run.
    """
    unbought = [x for x, each in entrants.items() if not _bought_for(each.project)]
    several = {x: each for x, each in entrants.items() if len(_bought_for(each.project)) > 1}
    if not (unbought and several):
        return None
    rival = min(unbought, key=lambda each: each.cost)
    without = entrants[rival].project
    trimmed = [
        _trimmed_by_trial(course, option, without, progress)
        if case_of(option.project).grouped
        else _trimmed_by_own_costs(course, option, rival, without)
        for course, option in several.items()
    ]
    least = min(each.cost for each in entrants)
    hopeful = [each for each in trimmed if each.cost < least and _bought_for(each.project)]
    if not hopeful:
        return None
    _, option, project = min(hopeful, key=lambda each: each.cost)
    cares = {lru.name: whole_care_of(project, lru) for lru in project.lrus}
    purchases_first = dict(sorted(cares.items(), key=lambda each: not each[1].needs_purchase))
    taken = {each.name for each in entrants}
    return Contender(
        unused_name(f"{option.name}, only where it pays", taken),
        project,
        added=True,
        setting=cares_in_words(purchases_first, by_name=True),
        findings=(*option.findings, *entrants[rival].findings),
    )


def _bought_for(project: Project) -> set[str]:
    return {lru.name for lru in project.lrus if lru.has_phm or bought_techniques(project, lru)}


def _as_in(other: Project, project: Project, names: Collection[str]) -> Project:
    """With these LRUs as they are in the other project."""
    theirs = {lru.name: lru for lru in other.lrus}
    return replace(
        project, lrus=tuple(theirs[x.name] if x.name in names else x for x in project.lrus)
    )


def _trimmed_by_own_costs(
    course: Course, option: Contender, rival: Course, without: Project
) -> _Trimmed:
    """Those leave out a technique's set-up, which the LRUs share."""
    own, theirs = course.known_costs.by_part(), rival.known_costs.by_part()
    losses = {x: own.get(x, 0.0) - theirs.get(x, 0.0) for x in sorted(_bought_for(option.project))}
    losing = {name: loss for name, loss in losses.items() if loss > 0}
    return _Trimmed(
        course.cost - sum(losing.values()), option, _as_in(without, option.project, losing)
    )


def _trimmed_by_trial(
    course: Course, option: Contender, without: Project, progress: Progress
) -> _Trimmed:
    """LRUs that share maintenance have no costs of their own, so each is tried in turn."""

    def costs(project: Project) -> Floats:
        return sample_costs(for_rough_search(project), progress)

    project = option.project
    first = least = costs(project)
    for name in sorted(_bought_for(project)):
        fewer = _as_in(without, project, [name])
        if _bought_for(fewer) and beats(trial := costs(fewer), least):
            project, least = fewer, trial
    return _Trimmed(course.cost - float((first - least).mean()), option, project)
