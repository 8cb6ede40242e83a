"""What an ROI run finds: CALCE's figure first, and then how its courses stand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...engines.best_care import limits_beside_the_verdict
from ...engines.sockets.case import Case
from ...engines.sockets.tally import Tally
from ...model import paths
from ...model.errors import InputError, Path
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.findings import SAFE_CHANCE
from ..appraisal.ranking import Judgement
from ..appraisal.returns import Returns
from .decision.standings import Standings
from .figures import SAVING, named_roi_figures, per, roi_figures
from .findings import (
    FewCostlyFailures,
    ForesightDecides,
    ForesightMovesTheSaving,
    ItsOwnBaseline,
    LostAsAWhole,
    MayPayOnSome,
    PhmIsBeaten,
    ReturnOnInvestment,
)
from .rivals import RoiCourses
from .sampling import KEPT_SAMPLES, case_of
from .scope import free_monitoring, options_left_out, without_options

_TELLING = 0.25  # a change in the saving, as a share of it, that is worth a warning
_MOSTLY_UNSEEN = 1.5  # times the width of the interval that the samples alone give


@dataclass(frozen=True)
class RoiAppraisal:
    """The appraisal, and which of its courses is which."""

    courses: RoiCourses
    appraisal: Appraisal

    @classmethod
    def of(cls, project: Project, tally: Tally, progress: Progress) -> "RoiAppraisal":
        """`tally` is of the whole ROI run. A stop raises Cancelled."""
        case = case_of(project)
        courses = RoiCourses.of(project, tally, progress.part(0, 0.45))
        by_plan = _without_foresight(project, progress.part(0.45, 0.5))
        entered = without_options(project)
        standings = Standings.in_doubt(entered, courses.projects, progress.part(0.5, 1))
        findings = (
            *about_the_return(project, case, tally, by_plan),
            *_about_the_rival(case, courses, standings),
        )
        return cls(courses, standings.appraisal(case, findings))

    @property
    def entered(self) -> Returns:
        return self.appraisal.returns_of(self.courses.entered)


def return_of(case: Case, named: Mapping[str, Figure]) -> ReturnOnInvestment:
    saving = named["mean_saving"]
    ends = saving.interval or (saving.value or 0.0, saving.value or 0.0)
    return ReturnOnInvestment(named["roi"], saving, per(case), Judgement.of(ends))


def about_the_return(
    project: Project, case: Case, tally: Tally, by_plan: ReturnOnInvestment | None = None
) -> Iterator[Finding]:
    """Of the inputs as entered against the baseline, which needs no rival."""
    left_out = tuple(options_left_out(project, case.has_phm))
    yield from left_out
    if case.approaches == case.baseline:
        if not left_out:  # an ROI of 0 would answer nothing
            yield ItsOwnBaseline()
        return
    own = return_of(case, {each.key: each for each in roi_figures(case, tally)})
    saving = own.saving.value or 0.0
    if by_plan and by_plan.judgement is _opposite(saving):
        yield ForesightDecides(own, by_plan)
    else:
        yield own
        if own.judgement is Judgement.TOO_CLOSE and _is_mostly_unseen(tally, own.saving):
            yield FewCostlyFailures()
    yield from _foresight_warnings(saving, by_plan)


def foresight_warnings(project: Project, progress: Progress) -> Iterator[Finding]:
    """For a study of the return."""
    if by_plan := _without_foresight(project, progress.part(0, 0.5)):
        entered = _return_on_fewer(project, {}, progress.part(0.5, 1))
        yield from _foresight_warnings(entered.saving.value or 0.0, by_plan)


def _foresight_warnings(saving: float, by_plan: ReturnOnInvestment | None) -> Iterator[Finding]:
    if by_plan and abs((by_plan.saving.value or 0.0) - saving) > _TELLING * abs(saving):
        yield ForesightMovesTheSaving(saving, by_plan)


def _opposite(saving: float) -> Judgement:
    return Judgement.DOES_NOT_PAY if saving > 0 else Judgement.PAYS


def _is_mostly_unseen(tally: Tally, saving: Figure) -> bool:
    assert tally.comparison is not None
    plain, honest = tally.comparison.paired.interval(SAVING), saving.interval
    if plain is None or honest is None:
        return False
    return honest[1] - honest[0] > _MOSTLY_UNSEEN * (plain[1] - plain[0])


def _without_foresight(project: Project, progress: Progress) -> ReturnOnInvestment | None:
    """If sockets that foresee failures were to join an action only by their plan."""
    if not case_of(project).foresees:
        return None
    try:
        return _return_on_fewer(project, {("system", "coincident_basis"): "planned"}, progress)
    except InputError:
        return None


def _return_on_fewer(
    project: Project, changes: dict[Path, object], progress: Progress
) -> ReturnOnInvestment:
    samples = min(project.solution.samples, KEPT_SAMPLES)
    changed = paths.replace(project, {**changes, ("solution", "samples"): samples})
    return return_of(case_of(changed), named_roi_figures(changed, progress))


def _about_the_rival(case: Case, courses: RoiCourses, standings: Standings) -> Iterator[Finding]:
    entered, rival, ranking = courses.entered, courses.rival, standings.ranking
    buys = case.has_phm and ranking.chosen is entered
    lead = rival.cost - entered.cost if buys else 0.0
    yield from limits_beside_the_verdict(courses.search_limits, lead, rival.cost)
    if not case.has_phm:
        return
    yield from free_monitoring(entered.name, courses.projects[entered], buys)
    if ranking.chosen is rival and ranking.judge(entered, courses.baseline) is Judgement.PAYS:
        purchases = (x for x in courses.projects if x not in (rival, courses.baseline))
        if all(_surely_beats(standings, rival, each) for each in purchases):
            yield PhmIsBeaten()
    if sum(lru.is_monitored for lru in case.lrus) > 1:
        yield LostAsAWhole() if ranking.chosen in (rival, courses.baseline) else MayPayOnSome()


def _surely_beats(standings: Standings, course: Course, other: Course) -> bool:
    """Beyond the noise, and in nearly all the draws."""
    if standings.draws and (standings.draws.npvs(course, other) > 0).mean() < SAFE_CHANCE:
        return False
    return standings.ranking.judge(course, other) is Judgement.PAYS
