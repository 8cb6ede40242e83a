"""Each LRU's approaches, at their optima, ranked by cost."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ....engines.best_care import BestCare
from ....engines.statistics import Estimate, excess, is_conclusive
from ....model.approaches import APPROACHES, ApproachKey
from ....model.care import RUN_TO_FAILURE, Care
from ....model.errors import InputError
from ....model.findings import Finding
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure
from ....model.sockets import Lru
from ....model.studies import Compare
from ...appraisal.course import Course
from ...appraisal.ranking import Ranking
from ...pacing import step
from ..care import best_lru_care, care_of
from ..courses import course_of
from ..figures import cost_figures, roi_figures
from ..sampling import case_of, tally_of, with_solution
from ..scope import has_phm_price
from ..stops import has_standby
from .curves import (
    CostCurve,
    affected,
    costs_if_quick,
    for_polishing,
    for_scouting,
    on_search_seed,
    setting_curve,
)
from .plans import CarePlan
from .ranges import SETTING_OF

MOST_PASSES = 3
_FORECASTS = "precursor", "lru-independent"
Curves = dict[ApproachKey, CostCurve]
Intervals = dict[ApproachKey, BestCare]


@dataclass(frozen=True)
class Unranked:
    """An approach that is no option. One without a setting has no interval that pays."""

    care: Care
    problem: str


@dataclass(frozen=True)
class Contest:
    """One LRU's approaches at their best settings."""

    cares: list[Care]
    unranked: list[Unranked]
    lacks: dict[ApproachKey, str]  # for each approach, as `lacking` says
    findings: tuple[Finding, ...] = ()  # limits of the search


@dataclass(frozen=True, eq=False)
class RankedCare:
    """A care, as costed on fresh samples."""

    care: Care
    course: Course
    figures: dict[str, Figure]

    def value(self, key: str) -> float | None:
        return self.figures[key].value if key in self.figures else None


@dataclass(frozen=True, eq=False)
class ApproachRanking:
    """One LRU's approaches on fresh samples, cheapest first, and those that are no option."""

    name: str
    entries: list[RankedCare]
    winner: RankedCare
    others: list[Unranked]
    whole_system: bool
    findings: tuple[Finding, ...]

    @property
    def open(self) -> list[RankedCare]:
        """Those that could be chosen."""
        return [each for each in self.entries if each.course.allowed]

    def won_by(self, care: Care) -> "ApproachRanking":
        return replace(self, winner=next(each for each in self.entries if each.care == care))

    def gap(self, entry: RankedCare) -> Estimate:
        """How much dearer it is than the cheapest."""
        return self.entries[0].course.saving_on(entry.course)

    def tied(self) -> list[RankedCare]:
        return [x for x in self.open if x is not self.winner and are_close(self.winner, x)]


def are_close(one: RankedCare, other: RankedCare) -> bool:
    return not is_conclusive(one.course.saving_on(other.course).interval)


def is_coupled(project: Project) -> bool:
    return bool(len(project.lrus) > 1 and project.system and project.system.coincident_time)


def settle(
    project: Project, setup: Compare, progress: Progress
) -> tuple[dict[str, Contest], Project, bool]:
    """Each LRU's contest; the project with the cheapest of each; and whether those held still.

    With a coincident time each LRU's best depends on the others', so they take turns: on few
    samples until no approach changes, and then once on more.
    """
    names, coupled = [lru.name for lru in project.lrus], is_coupled(project)
    curves: dict[str, Curves] = {name: {} for name in names}
    contests: dict[str, Contest] = {}
    intervals: dict[str, Intervals] = {}
    entered = {lru.name: lru for lru in project.lrus}
    passes, share = (MOST_PASSES, 0.5) if coupled else (0, 0.0)
    scouting, ending = progress.part(0, share), progress.part(share, 1)
    steady = not coupled
    searched_in: dict[str, Project] = {}  # the others, as they were when each was last searched
    for turn in range(passes):
        before = [lru.approach for lru in project.lrus]
        for index, name in enumerate(names):
            part = step(scouting, turn * len(names) + index, MOST_PASSES * len(names))
            few = for_scouting(on_search_seed(project))
            if setup.as_entered:
                contests[name] = _as_entered(project, entered[name])
            elif not _others_alike(searched_in.get(name), few, name):
                curves[name] = _scouted(few, entered[name], curves[name], part)
                intervals[name] = _intervals(project, entered[name], part.part(1, 1))
                contests[name] = _contest(project, entered[name], curves[name], intervals[name])
                searched_in[name] = few
            project = _cheapest(few, name, contests[name], part.part(1, 1)).applied(project)
        if steady := before == [lru.approach for lru in project.lrus]:
            break
    for index, name in enumerate(names):
        part, some = step(ending, index, len(names)), on_search_seed(project)
        if coupled:
            some = for_polishing(some)
        if setup.as_entered:
            contests[name] = _as_entered(project, entered[name])
        else:
            if coupled:
                final = _polished(some, curves[name], part)
            else:
                final = _scouted(some, entered[name], {}, part)
            if not _others_alike(searched_in.get(name), some, name):
                intervals[name] = _intervals(project, entered[name], part.part(1, 1))
            contests[name] = _contest(project, entered[name], final, intervals[name])
        if coupled:
            project = _cheapest(some, name, contests[name], part.part(1, 1)).applied(project)
    return contests, project, steady


def _others_alike(then: Project | None, now: Project, name: str) -> bool:
    """Whether the other LRUs are maintained nearly as they were, so that a search still holds."""
    if then is None:
        return False
    for old, new in zip(then.lrus, now.lrus, strict=True):
        setting = APPROACHES[new.approach].setting
        # A change of interval adds up from one action to the next; one of a distance does not.
        trifle = now.main_system.coincident_time / 20 if new.has_phm else 0.0
        moved = setting and not math.isclose(
            getattr(old, setting), getattr(new, setting), rel_tol=0.02, abs_tol=trifle
        )
        if old.name != name and (old.approach != new.approach or moved):
            return False
    return True


def can_inspect(lru: Lru) -> bool:
    return bool(lru.warning_time and (lru.inspection_interval or lru.inspection_cost))


def candidates(lru: Lru) -> list[ApproachKey]:
    """The approaches whose inputs this LRU has, and its own."""
    forecast = lru.sustainment_distribution or lru.prognostic_distance or lru.safety_margin
    visits = lru.scheduled.visit_cost or lru.unscheduled.visit_cost
    given = {
        # A monitor that is described by its warning time has no forecast to rank.
        "precursor": forecast or not lru.warning_time,
        "lru-independent": forecast or not lru.warning_time,
        "condition": lru.warning_time,
        "inspection": can_inspect(lru),
        "block": lru.maintenance_interval and visits,
    }
    keys = (each.key for each in APPROACHES.values())
    return [key for key in keys if given.get(key, True) or key == lru.approach]


def lacking(project: Project, lru: Lru, approach: ApproachKey) -> str:
    """What must be entered before this PHM could be chosen, unless it is the LRU's own.

    Without it the monitor would be free or never wrong, and would beat everything.
    """
    if approach == lru.approach or not APPROACHES[approach].is_phm:
        return ""
    if not has_phm_price(project, lru):
        return "a price"
    if (
        approach in _FORECASTS
        and lru.approach not in _FORECASTS
        and not lru.sustainment_distribution
    ):
        return "a forecast's error"
    return ""


def _scouted(project: Project, lru: Lru, earlier: Curves, progress: Progress) -> Curves:
    """A curve for each PHM approach that has a setting. One that was searched is only polished."""
    curves = {}
    timed = [x for x in candidates(lru) if x in SETTING_OF and APPROACHES[x].is_phm]
    for index, approach in enumerate(timed):
        part = step(progress, index, len(timed))
        if approach in earlier:
            curves[approach] = earlier[approach].polished(project, part)
        else:
            curves[approach] = setting_curve(project, lru.name, approach, part)
    return curves


def _polished(project: Project, scouted: Curves, progress: Progress) -> Curves:
    curves = dict(scouted)
    for index, (approach, curve) in enumerate(scouted.items()):
        if not _is_hopeless(curve, scouted.values()):
            curves[approach] = curve.polished(project, step(progress, index, len(scouted)))
    return curves


def _is_hopeless(curve: CostCurve, others: Iterable[CostCurve]) -> bool:
    """Whether its best is so far above another's that no closer search could make it the winner."""
    leader = min(others, key=lambda each: each.means[each.best])
    gap = excess(curve.costs[curve.best], leader.costs[leader.best])
    return gap.mean > 5 * gap.margin


def _as_entered(project: Project, lru: Lru) -> Contest:
    lacks = {each: lacking(project, lru, each) for each in candidates(lru)}
    return Contest([care_of(replace(lru, approach=each)) for each in lacks], [], lacks)


def _intervals(project: Project, lru: Lru, progress: Progress) -> Intervals:
    """The best care under each approach that is timed and needs no purchase.

    An LRU on its own has block replacement unasked, where that is its best care of all.
    """
    timed = [x for x in candidates(lru) if x in SETTING_OF and not APPROACHES[x].is_phm]
    if not project.solution.monte_carlo:
        return {each: _just_in_time(project, lru, each, progress) for each in timed}
    intervals: Intervals = {}
    if not case_of(project).grouped:
        best = best_lru_care(project, [lru.name], progress)
        if best.intervals:
            intervals[best.cares[lru.name].approach] = best
    for approach in timed:
        if approach not in intervals:
            intervals[approach] = best_lru_care(project, [lru.name], progress, only=approach)
    return intervals


def _just_in_time(
    project: Project, lru: Lru, approach: ApproachKey, progress: Progress
) -> BestCare:
    """With Monte Carlo off, the interval that suits the one nominal life."""
    curve = setting_curve(project, lru.name, approach, progress)
    return BestCare({lru.name: Care(approach, curve.best) if curve.pays else RUN_TO_FAILURE})


def _contest(project: Project, lru: Lru, curves: Curves, intervals: Intervals) -> Contest:
    cares, unranked = [], []
    for approach in dict.fromkeys((*candidates(lru), *intervals)):
        if approach in curves:
            cares.append(Care(approach, curves[approach].best))
        elif approach not in intervals:
            cares.append(Care(approach))
        elif intervals[approach].intervals:
            cares.append(intervals[approach].cares[lru.name])
        else:
            unranked.append(Unranked(Care(approach), "No interval beats running to failure."))
    findings = (each for best in intervals.values() for each in best.findings)
    lacks = {each.approach: lacking(project, lru, each.approach) for each in cares}
    return Contest(cares, unranked, lacks, tuple(dict.fromkeys(findings)))


def _cheapest(project: Project, name: str, contest: Contest, progress: Progress) -> CarePlan:
    plans = [CarePlan({name: care}) for care in contest.cares if not contest.lacks[care.approach]]
    costs = [costs_if_quick(each.applied(project), progress) for each in plans]
    known = [(float(x.mean()), index) for index, x in enumerate(costs) if x is not None]
    return plans[min(known)[1]] if known else CarePlan()


def rank(project: Project, name: str, contest: Contest, progress: Progress) -> ApproachRanking:
    scope = with_solution(affected(project, name), baseline="unscheduled")
    entries, others = [], list(contest.unranked)
    techniques = next(lru.techniques for lru in project.lrus if lru.name == name)
    for index, care in enumerate(contest.cares):
        trial = CarePlan({name: care}).applied(scope)
        part = step(progress, index, len(contest.cares))
        try:
            case = case_of(trial)
            # A system's ROI is not this LRU's, and without PHM nothing is invested.
            has_roi = len(scope.lrus) == 1 and case.has_phm
            tally = tally_of(
                case, part, baseline=has_roi, keep=case.samples, dated=has_standby(case)
            )
        except InputError as error:
            if care == RUN_TO_FAILURE:
                raise
            others.append(Unranked(care, error.message))
            continue
        figures = roi_figures(case, tally) if has_roi else cost_figures(case, tally.sums)
        course = course_of(replace(care, techniques=techniques).in_words(), case, tally)
        if lacks := contest.lacks[care.approach]:
            course = replace(course, allowed=False, remark=f"Not chosen for want of {lacks}")
        entries.append(RankedCare(care, course, {each.key: each for each in figures}))
    failing_first = sorted(entries, key=lambda each: each.care != RUN_TO_FAILURE)
    chosen = Ranking([each.course for each in failing_first]).chosen
    winner = next(each for each in entries if each.course is chosen)
    entries.sort(key=lambda each: each.course.cost)
    return ApproachRanking(name, entries, winner, others, len(scope.lrus) > 1, contest.findings)
