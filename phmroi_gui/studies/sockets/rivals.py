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
from .decision.contenders import Contender, baseline_and_entered
from .figures import whole_fleet
from .findings import CheaperWithoutPhm, WeakBaseline
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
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
    """The three courses of an ROI. Any of them may be the baseline itself."""

    baseline: Course
    entered: Course
    rival: Course
    projects: dict[Course, Project]  # the baseline's first
    rival_cares: Cares
    search_limits: tuple[Finding, ...]

    @classmethod
    def of(cls, project: Project, tally: Tally, progress: Progress) -> "RoiCourses":
        """`tally` is of the project's own ROI run."""
        project = replace(with_ages_settled(project), options=())
        case, projects = case_of(project), _as_run(project, tally)
        baseline, entered = next(iter(projects)), next(reversed(projects))
        best = best_without_phm(project, progress.part(0, 0.8))
        cares: Cares = {x.name: care_of(x) for x in projects[baseline].lrus if x.name in best.cares}
        rival = baseline
        if best.cares != cares:
            contender, part = as_rival(project, best), step(progress.part(0.8, 1), 0, 1, _CAPTION)
            with suppress(InputError):
                tried = _rival_course(contender, case, baseline, entered, part)
                if tried.cost < baseline.cost:
                    rival, cares = tried, best.cares
                    projects[rival] = contender.project
        return cls(baseline, entered, rival, projects, cares, best.findings)

    @property
    def others_changed(self) -> tuple[str, ...]:
        """LRUs without PHM to which the rival gives another care."""
        others = (lru for lru in self.projects[self.entered].lrus if not lru.is_monitored)
        return tuple(
            x.name for x in others if self.rival_cares.get(x.name) not in (None, care_of(x))
        )


def _as_run(project: Project, tally: Tally) -> dict[Course, Project]:
    """The baseline, and the inputs as entered unless they are the same."""
    assert tally.comparison is not None
    case, totals = case_of(project), tally.subset("cost")
    arms = (tally.comparison.baseline, totals + tally.subset("saving")), (tally.sums, totals)
    unseen = unseen_failures(case, tally.comparison.baseline).cost
    return {
        Course(each.name, costs_by_period(case, *arm), unseen=unseen): each.project
        for each, arm in zip(baseline_and_entered(project), arms, strict=False)
    }


def _rival_course(
    rival: Contender, case: Case, baseline: Course, entered: Course, progress: Progress
) -> Course:
    """On the first samples, and on all of them only if those leave the order in doubt."""
    totals = entered.known_costs.totals

    def run_on(samples: int) -> Course:
        own = case_of(with_solution(rival.project, samples=samples))
        tally = tally_of(own, progress, False, len(totals))
        costs = costs_by_period(own, tally.sums, tally.subset("cost"))
        if samples < case.samples:  # its gap is known better than its mean
            costs = replace(costs, mean=entered.cost + float((costs.totals - totals).mean()))
        return Course(rival.name, costs, rival.setting, added=True, unseen=baseline.unseen)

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
