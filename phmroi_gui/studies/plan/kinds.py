"""A plant's assets, with equal ones taken together, and the cares that are open to each."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

from ...engines.best_care.long_run import best_fixed_age
from ...engines.sockets import limits
from ...engines.sockets.case import Case
from ...engines.sockets.families import LruRequest, Member, member_of, outcomes
from ...engines.sockets.families.books import JOBS
from ...model.approaches import APPROACHES
from ...model.care import Care
from ...model.coverage import SeenMode, modes_seen, whole_life
from ...model.distributions import Exponential
from ...model.errors import InputError
from ...model.numbers import significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.sockets import Lru
from ..sockets.care import lru_in_care

MOST_TECHNIQUES = 3  # on one asset
_BY_THE_CLOCK = "fixed-interval", "block"
_TASK_SAMPLES = range(2**29, 2**29 + 300)


@dataclass(eq=False)
class AssetKind:
    """LRUs that are equal but for their names. The first of its cares is today's."""

    lru: Lru  # the first of them by name
    places: list[int]  # in the project, by name
    member: Member
    modes: tuple[SeenMode, ...]
    cares: list[Care] = field(default_factory=list)

    @property
    def may_change_task(self) -> bool:
        lru = self.lru
        return not (lru.shape_assumed or lru.task_required or lru.has_phm)

    def requests(self, member: Member) -> Iterator[tuple[list[int], LruRequest]]:
        """Runs that cost all its cares, each with the numbers of those that it costs."""
        by_task: dict[tuple[str, float | None], list[int]] = {}
        for number, care in enumerate(self.cares):
            by_task.setdefault((care.approach, care.setting), []).append(number)
        for numbers in by_task.values():
            care, under = self.cares[numbers[0]], member
            if numbers[0]:
                under = member.with_task(care.approach, care.setting or 0.0)
            sets = tuple(self.cares[each].techniques for each in numbers)
            yield numbers, LruRequest(self.lru.name, under, sets)


def kinds_of(project: Project, case: Case, progress: Progress) -> list[AssetKind]:
    """In an order that follows from their inputs alone, and with today's task only."""
    kinds: dict[object, AssetKind] = {}
    seen: dict[object, tuple[SeenMode, ...]] = {}
    for place in sorted(range(len(case.lrus)), key=lambda each: case.lrus[each].name):
        progress.check()
        lru = case.lrus[place]
        member = member_of(case.system, _as_costed(lru))
        key = member, lru.points, lru.shape_assumed, lru.task_required, _task_of(lru)
        if key not in kinds:
            if member.pattern not in seen:
                seen[member.pattern] = modes_seen(lru, project.classes, project.techniques)
            kinds[key] = kind = AssetKind(lru, [], member, seen[member.pattern])
            task = _task_of(lru)
            kind.cares = [replace(task, techniques=each) for each in _sets(project, kind)]
        kinds[key].places.append(place)
    return sorted(kinds.values(), key=lambda each: (each.member.luck, each.lru.name))


def _task_of(lru: Lru) -> Care:
    setting = APPROACHES[lru.approach].setting
    return Care(APPROACHES[lru.approach].key, getattr(lru, setting) if setting else None)


def _as_costed(lru: Lru) -> Lru:
    """A task that changes no failure of an assumed life costs the same in every choice."""
    life = whole_life(lru)
    is_constant = isinstance(life, Exponential) and not life.location
    if lru.shape_assumed and is_constant and lru.approach in _BY_THE_CLOCK:
        return lru.with_values({"approach": "unscheduled"})
    return lru


def _sets(project: Project, kind: AssetKind) -> Iterator[tuple[str, ...]]:
    """Today's techniques, and those with others added that see something. None is taken away."""
    today = kind.lru.techniques
    seeing = [
        each.name
        for each in project.techniques
        if each.name not in today and any(each.name in mode.sights for mode in kind.modes)
    ]
    for count in range(max(MOST_TECHNIQUES - len(today), 0) + 1):
        yield from ((*today, *added) for added in combinations(seeing, count))


def actions_in_all(case: Case, kinds: Sequence[AssetKind], progress: Progress) -> float:
    """Roughly, in one sample of every care. Raises InputError for an LRU that cannot be run.

    Of each family only the member with the shortest life is tried, which is the hardest to run.
    """
    families: dict[Lru, list[AssetKind]] = {}
    for kind in kinds:
        families.setdefault(kind.member.pattern, []).append(kind)
    total = 0.0
    for family in families.values():
        progress.check()
        busiest = min(family, key=_shortest_gap)
        _actions(case, busiest, busiest.cares[-1].techniques)
        actions = _actions(case, busiest, busiest.lru.techniques) * _shortest_gap(busiest)
        total += sum(len(x.cares) * (1 + actions / _shortest_gap(x)) for x in family)
    return total


def _shortest_gap(kind: AssetKind) -> float:
    has_task = kind.member.pattern.approach == "fixed-interval"
    return min(kind.member.life, kind.member.interval if has_task else math.inf)


def _actions(case: Case, kind: AssetKind, techniques: tuple[str, ...]) -> float:
    lru = _as_costed(kind.lru).with_values({"techniques": techniques})
    alone = replace(case, system=replace(case.system, coincident_time=0.0), lrus=(lru,))
    try:
        return limits.expected_actions(alone, alone.approaches)
    except InputError as error:
        if error.path[:1] != ("lrus",):
            raise
        raise InputError(error.message, ("lrus", kind.places[0], *error.path[2:])) from None


def add_other_tasks(
    project: Project, case: Case, kinds: Sequence[AssetKind], progress: Progress
) -> None:
    """Where the task may change, open each set of techniques with none and with the best interval.

    That is the best in the long run, given what a life that ends unplanned costs under the set.
    """
    wearing: list[tuple[AssetKind, LruRequest]] = []
    for kind in (each for each in kinds if each.may_change_task):
        sets = tuple(each.techniques for each in kind.cares)
        if kind.lru.approach != "unscheduled":
            kind.cares += [Care(techniques=each) for each in sets]
        life = whole_life(kind.lru)
        if not isinstance(life, Exponential) or life.location:
            member = kind.member.with_task("unscheduled")
            wearing.append((kind, LruRequest(kind.lru.name, member, sets)))
    bare = project.with_values({"options": ()})
    for place, answers in outcomes(case, [x for _, x in wearing], _TASK_SAMPLES, progress):
        kind, request = wearing[place]
        upkeep = lru_in_care(bare.with_values({"lrus": (kind.lru,)}), kind.lru).upkeeps[0]
        for techniques, outcome in zip(request.techniques, answers, strict=True):
            jobs, *costs = (float(each.sum()) for each in outcome.by_cause[JOBS:])
            unplanned = sum(costs) / jobs if jobs else 0.0
            if best := best_fixed_age(whole_life(kind.lru), upkeep.planned_cost, unplanned):
                care = Care("fixed-interval", significant(best.age, 3), techniques)
                if care not in kind.cares:
                    kind.cares.append(care)
