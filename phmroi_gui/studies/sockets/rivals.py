"""What PHM as entered has to beat: its baseline, and the best course without it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from ...engines.best_care import BestCare
from ...engines.sockets.case import Case
from ...engines.sockets.costs import costs_by_period
from ...engines.sockets.tally import Tally
from ...model.care import Cares, cares_in_words
from ...model.errors import InputError
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ..appraisal.course import Course
from ..appraisal.ranking import Judgement, Ranking
from ..mixed_ages import with_ages_settled
from ..pacing import step
from .care import Searched, care_of
from .decision.contenders import Contender, baseline_and_entered, with_the_best_care
from .figures import whole_fleet
from .findings import CheaperWithoutPhm, WeakBaseline
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
from .stops import has_standby, standby_stops
from .technique_care import best_whole_care, bought_techniques, with_whole_cares
from .unseen import unseen_failures

_CAPTION = "Trying the alternatives without PHM"
_TELLING = 0.1  # the share of the saving that a rival must take to be worth a word


def best_without_phm(project: Project, progress: Progress) -> BestCare:
    """Of the LRUs with PHM, and of those whose care bears on theirs."""
    case = case_of(project)
    # An LRU that shares no maintenance with those that have PHM costs both sides the same.
    lrus = [lru for lru in project.lrus if lru.is_monitored or not case.has_phm or case.grouped]
    # Where nothing is bought, the return is that of the techniques in use. They are no rivals.
    buys = any(lru.has_phm or bought_techniques(project, lru) for lru in lrus)
    barred = () if buys else {name for lru in lrus for name in lru.techniques}
    bare = dict.fromkeys((lru.name for lru in lrus), ())
    return best_whole_care(project, bare, Searched(), step(progress, 0, 1, _CAPTION), barred)


def as_rival(project: Project, best: BestCare) -> Contender:
    name, setting = cares_in_words(best.cares, by_name=len(best.cares) < len(project.lrus)), ""
    if len(set(best.cares.values())) > 1:
        name, setting = "the best care without a purchase", name
    return Contender(name, with_whole_cares(project, best.cares), True, setting, best.findings)


@dataclass(frozen=True)
class RoiCourses:
    """The courses of an ROI. Those that are named here may all be the baseline itself."""

    baseline: Course
    entered: Course
    rival: Course
    projects: dict[Course, Project]  # the baseline's first, and last any PHM with the best care
    rival_cares: Cares
    search_limits: tuple[Finding, ...]

    @classmethod
    def of(cls, project: Project, tally: Tally, progress: Progress) -> "RoiCourses":
        """`tally` is of the project's own ROI run."""
        project = replace(with_ages_settled(project), options=())
        case, projects = case_of(project), _as_run(project, tally)
        baseline, entered = next(iter(projects)), next(reversed(projects))
        best = best_without_phm(project, progress.part(0, 0.5))
        cares: Cares = {x.name: care_of(x) for x in projects[baseline].lrus if x.name in best.cares}
        rival, limits = baseline, best.findings
        if best.cares != cares:
            contender, part = as_rival(project, best), progress.part(0.5, 0.6)
            with suppress(InputError):
                tried = _added_course(contender, case, baseline, entered, part)
                if tried.cost < baseline.cost:
                    rival, cares = tried, best.cares
                    projects[rival] = contender.project
        if _may_gain_from_care(project, cares, is_beaten=rival.cost < entered.cost):
            own, part = Contender(entered.name, project), progress.part(0.6, 0.9)
            for each in with_the_best_care(own, cares, Searched(), part):
                course = _added_course(each, case, baseline, entered, progress.part(0.9, 1))
                projects[course], limits = each.project, (*limits, *each.findings)
        return cls(baseline, entered, rival, projects, cares, limits)


def _may_gain_from_care(project: Project, rivals: Cares, is_beaten: bool) -> bool:
    """Whether PHM must be tried with planned work too, or the rival would have that to itself."""
    if any(lru.techniques for lru in project.lrus):
        return True
    others = (lru for lru in project.lrus if lru.name in rivals and not lru.is_monitored)
    changes_others = any(rivals[lru.name] != care_of(lru) for lru in others)
    return is_beaten and changes_others and case_of(project).has_phm


def _as_run(project: Project, tally: Tally) -> dict[Course, Project]:
    """The baseline, and the inputs as entered unless they are the same."""
    assert tally.comparison is not None
    case, totals = case_of(project), tally.subset("cost")
    arms = (tally.comparison.baseline, totals + tally.subset("saving")), (tally.sums, totals)
    unseen = unseen_failures(case, tally.comparison.baseline).cost
    return {
        Course(
            each.name,
            costs_by_period(case, sums, values),
            unseen=unseen,
            events=standby_stops(case, sums),
        ): each.project
        for each, (sums, values) in zip(baseline_and_entered(project), arms, strict=False)
    }


def _added_course(
    rival: Contender, case: Case, baseline: Course, entered: Course, progress: Progress
) -> Course:
    """On the first samples, and on all of them only if those leave the order in doubt."""
    totals = entered.known_costs.totals

    def run_on(samples: int) -> Course:
        own = case_of(with_solution(rival.project, samples=samples))
        tally = tally_of(own, step(progress, 0, 1, _CAPTION), False, len(totals), has_standby(own))
        costs = costs_by_period(own, tally.sums, tally.subset("cost"))
        if samples < case.samples:  # its gap is known better than its mean
            costs = replace(costs, mean=entered.cost + float((costs.totals - totals).mean()))
        stops = standby_stops(own, tally.sums)
        return Course(
            rival.name, costs, rival.setting, added=True, unseen=baseline.unseen, events=stops
        )

    course = run_on(len(totals))
    if len(totals) < case.samples and Ranking([baseline, entered, course]).tied:
        return run_on(case.samples)
    return course


def lost_to_rival(project: Project, progress: Progress) -> Iterator[Finding]:
    """What a study of PHM's return must say besides its own finding."""
    project = with_solution(project, samples=min(project.solution.samples, KEPT_SAMPLES))
    case = case_of(project)
    if not case.has_phm:
        return
    tally = tally_of(case, progress.part(0, 0.2), baseline=True, keep=case.samples)
    courses = RoiCourses.of(project, tally, progress.part(0.2, 1))
    rival, entered, (scale, whole) = courses.rival, courses.entered, whole_fleet(case)
    if rival is courses.baseline:
        return
    if Ranking(list(courses.projects)).judge(rival, entered) is Judgement.PAYS:
        yield CheaperWithoutPhm(rival.title, scale * (entered.cost - rival.cost), whole)
    elif (gap := courses.baseline.cost - rival.cost) > _TELLING * abs(rival.cost - entered.cost):
        yield WeakBaseline(rival.title, scale * gap, whole)
