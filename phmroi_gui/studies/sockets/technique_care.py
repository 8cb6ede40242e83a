"""The best care of LRUs with their techniques too. One that needs no purchase is open to all."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from ...engines.best_care import BestCare
from ...engines.statistics import beats
from ...model.care import Care, Cares
from ...model.coverage import modes_seen
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ...model.solution import MAX_SEED
from ..mixed_ages import with_ages_settled
from .care import Searched, SocketCosting, best_lru_care, care_of, with_cares
from .sampling import case_of, expected_actions, with_solution

Names = tuple[str, ...]

_MOST_IN_EVERY_SET = 3  # of more techniques than this, one is added at a time
_WORK_A_RUN = 3e5  # actions
_SAMPLES = 500, 20_000


def whole_care_of(project: Project, lru: Lru) -> Care:
    return _with_names(project, care_of(lru), lru.techniques)


def with_whole_cares(project: Project, cares: Cares) -> Project:
    """Each LRU has its care's techniques, and no others."""
    timed = with_cares(project, cares)
    return _with_techniques(timed, {name: care.techniques for name, care in cares.items()})


def bought_techniques(project: Project, lru: Lru) -> Names:
    return tuple(x for x in lru.techniques if project.technique_called[x].needs_purchase)


def free_techniques(project: Project, lru: Lru) -> Names:
    """Those that need no purchase, and would see something of this LRU."""
    free = [each for each in project.techniques if not each.needs_purchase]
    modes = modes_seen(lru, project.classes, free) if free else ()
    seeing = {name for x in modes for name, sight in x.sights.items() if sight.warning_time}
    return tuple(each.name for each in free if each.name in seeing)


def best_whole_care(
    project: Project,
    kept: Mapping[str, Names],
    searched: Searched,
    progress: Progress,
    barred: Collection[str] = (),
) -> BestCare:
    """For the LRUs named in `kept`, which keep those techniques and may add any that are free.

    Each set of techniques is judged at its own best interval. `barred` techniques are not added.
    """
    project = _with_techniques(with_ages_settled(project), kept)
    open_to = {
        lru.name: free
        for lru in project.lrus
        if lru.name in kept
        and (free := [x for x in free_techniques(project, lru) if x not in barred])
    }
    if not open_to:
        return _searched(project, kept, searched, progress)
    grouped, chosen = case_of(project).grouped, dict(kept)
    apart = replace(project.main_system, coincident_time=0.0) if grouped else project.main_system
    for done, lru in enumerate(each for each in project.lrus if each.name in open_to):
        alone = replace(project, system=apart, lrus=(lru,), options=())
        part = progress.part(0.9 * done / len(open_to), 0.9 * (done + 1) / len(open_to))
        chosen[lru.name] = _best_set(alone, open_to[lru.name], searched, part)
    best = _searched(project, chosen, searched, progress.part(0.9, 1))
    if grouped and chosen != kept:  # shared visits may leave the techniques too little to save
        plain, quiet = _searched(project, kept, searched, progress.part(1, 1)), progress.part(1, 1)
        if not beats(_costs(project, best.cares, quiet), _costs(project, plain.cares, quiet)):
            best = plain
    rough = (name for name, free in open_to.items() if grouped or len(free) > _MOST_IN_EVERY_SET)
    return replace(best, only_calculated=tuple(dict.fromkeys((*best.only_calculated, *rough))))


def _best_set(alone: Project, free: Sequence[str], searched: Searched, progress: Progress) -> Names:
    """More techniques are taken only if they save beyond the noise."""
    lru, quiet = alone.lrus[0], progress.part(0, 0)

    def costs(added: Names) -> Floats:
        best = _searched(alone, {lru.name: (*lru.techniques, *added)}, searched, quiet)
        return _costs(alone, best.cares, quiet)

    leader: Names = ()
    least = costs(leader)
    for size in range(1, len(free) + 1):
        progress.tick((size - 1) / len(free))
        sets = list(combinations(free, size))
        if len(free) > _MOST_IN_EVERY_SET:
            sets = [x for x in sets if len(leader) == size - 1 and set(leader) < set(x)]
        tried = []
        for added in sets:
            try:
                tried.append((costs(added), added))
            except InputError:  # such as an alarm at every fitting: it is no rival
                continue
        if tried and beats((best := min(tried, key=lambda x: float(x[0].mean())))[0], least):
            least, leader = best
    return (*lru.techniques, *leader)


def _searched(
    project: Project, techniques: Mapping[str, Names], searched: Searched, progress: Progress
) -> BestCare:
    equipped = _with_techniques(project, techniques)
    best = best_lru_care(equipped, list(techniques), progress, searched=searched)
    cares = {x: _with_names(project, care, techniques[x]) for x, care in best.cares.items()}
    return replace(best, cares=cares)


def _costs(project: Project, cares: Cares, progress: Progress) -> Floats:
    """On the search's seed, and with a number of samples that does not depend on the cares."""
    failing = with_whole_cares(project, dict.fromkeys(cares, Care()))
    samples = min(max(int(_WORK_A_RUN / (1 + expected_actions(failing))), _SAMPLES[0]), _SAMPLES[1])
    seed = (project.solution.seed + 1) % (MAX_SEED + 1)
    cared_for = with_whole_cares(project, cares)
    return SocketCosting.of(with_solution(cared_for, seed=seed), samples).costs({}, progress)


def _with_names(project: Project, care: Care, names: Collection[str]) -> Care:
    used = [each for each in project.techniques if each.name in names]
    buys = any(each.needs_purchase for each in used)
    return replace(care, techniques=tuple(each.name for each in used), buys_technique=buys)


def _with_techniques(project: Project, techniques: Mapping[str, Names]) -> Project:
    if not project.techniques:
        return project
    order = list(project.technique_called).index
    lrus = (
        lru.with_values({"techniques": sorted(techniques[lru.name], key=order)})
        if lru.name in techniques
        else lru
        for lru in project.lrus
    )
    return project.with_values({"lrus": lrus})
