"""What could be done in place of the monitoring, with no purchase."""

from collections import defaultdict
from typing import NamedTuple

from ...model.care import Care
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ..pacing import step
from ..proposal import Proposal
from ..sockets.care import Searched
from ..sockets.technique_care import (
    Names,
    best_whole_care,
    bought_techniques,
    free_techniques,
    with_whole_cares,
)

_BEST = "the best care without a purchase"


class OtherCares(NamedTuple):
    """Each watched asset's best care without a purchase is its care in one of the projects."""

    projects: list[Project]
    in_words: str


def unwatched(proposal: Proposal) -> Project:
    """The proposal without its new monitoring, and with its other changes."""
    lrus = list(proposal.proposed.lrus)
    for place in proposal.watched:
        old, new = proposal.today.lrus[place], lrus[place]
        kept = [each for each in new.techniques if each in old.techniques]
        approach = "unscheduled" if new.has_phm and new.approach != old.approach else new.approach
        lrus[place] = new.with_values({"techniques": kept, "approach": approach})
    return proposal.proposed.with_values({"lrus": lrus})


def other_cares(proposal: Proposal, progress: Progress) -> OtherCares:
    project = unwatched(proposal)
    barred = {place: _barred(proposal, place) for place in proposal.watched}
    groups: dict[Names, dict[str, Names]] = defaultdict(dict)
    bound: dict[int, Names] = {}
    for place, names in barred.items():
        lru = project.lrus[place]
        if lru.task_required or lru.has_phm:
            bound[place] = tuple(x for x in free_techniques(project, lru) if x not in names)
        else:
            groups[names][lru.name] = bought_techniques(project, lru)
    cares: dict[str, Care] = {}
    words = _BEST
    for done, (names, kept) in enumerate(groups.items()):
        part = step(progress, done, len(groups), "Finding the best care without it")
        best = best_whole_care(project, kept, Searched(), part, barred=names)
        cares |= best.cares
        if best.findings:
            words = f"{_BEST}, from a search that reached a limit, so a better one may exist"
    projects = [with_whole_cares(project, cares)]
    free = dict.fromkeys(name for names in bound.values() for name in names)
    for tried in (*({name} for name in free), set(free)):
        lrus = list(project.lrus)
        for place, names in bound.items():
            lrus[place] = _also_with(lrus[place], [x for x in names if x in tried])
        projects.append(project.with_values({"lrus": lrus}))
    return OtherCares(projects, words)


def _barred(proposal: Proposal, place: int) -> Names:
    """Where nothing was bought, it is the free techniques themselves that would be cancelled."""
    old, new = proposal.today.lrus[place], proposal.proposed.lrus[place]
    added, bought = proposal.added(place), bought_techniques(proposal.proposed, new)
    if set(added) & set(bought) or (new.has_phm and new.approach != old.approach):
        return ()
    return added


def _also_with(lru: Lru, names: list[str]) -> Lru:
    return lru.with_values({"techniques": tuple(dict.fromkeys((*lru.techniques, *names)))})
