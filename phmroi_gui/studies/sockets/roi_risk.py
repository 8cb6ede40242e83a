"""What luck and doubt could make of the saving in an ROI result."""

from dataclasses import dataclass, replace

from ...engines.costs import Costs
from ...engines.sockets.case import Case
from ...engines.sockets.tally import Tally
from ...model import paths
from ...model.care import cares_in_words
from ...model.distributions import Floats
from ...model.errors import InputError, Path
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.wording import in_round_numbers
from ..appraisal.course import Course
from ..appraisal.findings import SAFE_CHANCE, chance_in_words
from ..appraisal.returns import Returns
from ..appraisal.risk import long_shot, with_risk
from ..catalog import SECTIONS
from ..mixed_ages import with_ages_settled
from .decision.doubted import DoubtsLeftOut, cost_draws
from .figures import whole_fleet
from .results import RunResult
from .rivals import Rivals
from .sampling import case_of
from .scope import tuned_to_the_fit
from .technique_care import with_whole_cares


class RoiRisk:
    """`tally` is of the whole ROI run. A stop raises Cancelled."""

    def __init__(self, project: Project, tally: Tally, rivals: Rivals, progress: Progress) -> None:
        case = case_of(project)
        scale, self._whole = whole_fleet(case)
        self._option: Returns | None = None
        self._warnings: tuple[str, ...] = ()
        self._findings: list[Finding] = []
        if case.approaches == case.baseline or not case.solution.monte_carlo:
            return
        assert tally.comparison is not None
        costs, baseline_cost = tally.subset("cost"), tally.comparison.baseline.cost.mean()
        name = "monitoring" if case.has_phm else "this plan"
        own = _course(name, case, tally.sums.cost.mean(), costs)
        baseline = _course("the baseline", case, baseline_cost, costs + tally.subset("saving"))
        project = with_ages_settled(project)
        if project.options:  # the marked ranges are then about an option, which ROI does not run
            project = paths.replace(project, {("options",): (), ("studies", "doubt", "ranges"): ()})
        projects = {baseline: _baseline_of(project, case), own: project}
        rival, lead = None, rivals.saving.mean
        if case.has_phm and not rivals.is_baseline:
            rival = _course(cares_in_words(rivals.cares), case, own.cost + lead, costs + lead)
            projects[rival] = with_whole_cares(project, rivals.cares)
        try:
            draws = cost_draws(SECTIONS["main"].analysis, project, projects, progress)
        except InputError as error:
            draws, self._warnings = None, (DoubtsLeftOut(error.message).in_words(),)
        self._option = Returns(own, baseline, None, scale, draws)
        if draws and rival:
            chance = float((draws.npvs(own, rival) > 0).mean())
            if (chance if lead > 0 else 1 - chance) < SAFE_CHANCE:
                self._findings.append(RivalInDoubt(chance, draws.count))
        if case.has_phm and not self._findings:
            self._findings += tuned_to_the_fit(project)

    @property
    def is_long_shot(self) -> bool:
        return bool(self._option and long_shot(self._option))

    def added_to(self, result: RunResult) -> RunResult:
        if self._option is None:
            return with_risk(result, None, self._whole)
        result = _with_doubt(result, self._option, self._whole)
        if self.is_long_shot:
            figures = (
                replace(x, headline=False) if x.key == "payback_year" else x for x in result.figures
            )
            result = replace(result, figures=tuple(figures))
        holds = not any(each.unsettles for each in self._findings)
        result = replace(
            result,
            verdict=" ".join((result.verdict, *worded(self._findings))),
            warnings=(*result.warnings, *self._warnings),
            data={**result.data, "conclusive": result.data["conclusive"] and holds},
        )
        return with_risk(result, self._option, self._whole)


@dataclass(frozen=True)
class RivalInDoubt(Finding):
    """The doubts leave it open whether PHM beats the best course without it."""

    unsettles = True
    chance: float  # that it does
    draws: int

    def in_words(self) -> str:
        return (
            "Whether PHM beats the best course without it is not settled: it does in "
            f"{chance_in_words(self.chance, self.draws)} of the cases drawn. Use Decide (phmroi "
            "decide) to choose between them."
        )


def _baseline_of(project: Project, case: Case) -> Project:
    """It has no techniques."""
    changes: dict[Path, object] = {}
    for index, approach in enumerate(case.baseline):
        changes["lrus", index, "approach"] = approach.key
        changes["lrus", index, "techniques"] = ()
    return paths.replace(project, changes)


def _course(name: str, case: Case, mean: float, totals: Floats) -> Course:
    return Course(name, Costs(case.economics, case.clock.life, mean, case.samples, totals, ()))


def _with_doubt(result: RunResult, option: Returns, whole: str) -> RunResult:
    if option.draws is None or option.npv_range is None:
        return result
    low, high = option.npv_range
    ends, chance = (low / option.scale, high / option.scale), option.chance_of_paying
    holds = (chance if (option.npv or 0.0) > 0 else 1 - chance) >= SAFE_CHANCE
    said = (
        f" Allowing for your doubts, the saving on {whole} is between {in_round_numbers(low)} and "
        f"{in_round_numbers(high)}, nine times in ten."
    )
    if not holds:
        said += (
            f" That is not settled: it pays in {chance_in_words(chance, option.draws.count)} of "
            "the cases drawn."
        )
    data = {
        "npv_range": ends,
        "noise_settled": result.data["conclusive"],
        "conclusive": result.data["conclusive"] and holds,
    }
    figures = (
        replace(x, doubt_range=ends) if x.key == "mean_saving" else x for x in result.figures
    )
    return replace(
        result, verdict=result.verdict + said, figures=tuple(figures), data={**result.data, **data}
    )
