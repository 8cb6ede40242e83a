"""A purchase for several LRUs, kept only for those on which it pays."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ....model.care import cares_in_words
from ....model.naming import unused_name
from ....model.project import Project
from ....model.sockets import Lru
from ...appraisal.course import Course
from ..technique_care import bought_techniques, whole_care_of
from .contenders import Contender


def where_it_pays(entrants: Mapping[Course, Contender]) -> Contender | None:
    """The most promising of the purchases, with the best care for the LRUs on which it loses.

    It goes by each LRU's own costs, which leave out what is shared, so it must still be run.
    """
    unbought = [x for x, each in entrants.items() if not _bought_for(each.project)]
    if not unbought:
        return None
    rival = min(unbought, key=lambda each: each.cost)
    trimmed = list(_trimmed(entrants, rival))
    if not trimmed:
        return None
    cost, option, project = min(trimmed, key=lambda each: each[0])
    if cost >= min(each.cost for each in entrants):
        return None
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


def _trimmed(
    entrants: Mapping[Course, Contender], rival: Course
) -> Iterator[tuple[float, Contender, Project]]:
    """Each purchase that pays on some of its LRUs and not on all, with its estimated cost."""
    without = rival.known_costs.by_part()
    cared_for: dict[str, Lru] = {lru.name: lru for lru in entrants[rival].project.lrus}
    for course, option in entrants.items():
        if len(bought := _bought_for(option.project)) < 2:
            continue
        own = course.known_costs.by_part()
        losses = {name: own.get(name, 0.0) - without.get(name, 0.0) for name in sorted(bought)}
        losing = {name: loss for name, loss in losses.items() if loss > 0}
        if 0 < len(losing) < len(bought):
            lrus = tuple(cared_for[x.name] if x.name in losing else x for x in option.project.lrus)
            yield course.cost - sum(losing.values()), option, replace(option.project, lrus=lrus)
