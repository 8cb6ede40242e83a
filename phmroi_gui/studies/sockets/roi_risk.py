"""What luck and doubt could make of the saving in an ROI result."""

from dataclasses import replace

from ...engines.costs import Costs
from ...engines.sockets.case import Case
from ...engines.sockets.tally import Tally
from ...model import paths
from ...model.distributions import Floats
from ...model.errors import InputError, Path
from ...model.progress import Progress
from ...model.project import Project
from ...model.wording import in_round_numbers
from ..appraisal.course import Course
from ..appraisal.findings import SAFE_CHANCE, chance_in_words
from ..appraisal.returns import Returns
from ..appraisal.risk import with_risk
from ..catalog import SECTIONS
from .decision.doubted import DoubtsLeftOut, cost_draws
from .figures import whole_fleet
from .results import RunResult


def with_its_risk(
    result: RunResult, project: Project, tally: Tally, progress: Progress
) -> RunResult:
    """`tally` is of the whole ROI run. A stop raises Cancelled."""
    case = result.case
    scale, whole = whole_fleet(case)
    if case.approaches == case.baseline or not case.solution.monte_carlo:
        return with_risk(result, None, whole)
    assert tally.comparison is not None
    costs, baseline_cost = tally.subset("cost"), tally.comparison.baseline.cost.mean()
    name = "monitoring" if case.has_phm else "this plan"
    own = _course(name, case, tally.sums.cost.mean(), costs)
    baseline = _course("the baseline", case, baseline_cost, costs + tally.subset("saving"))
    if project.options:  # the marked ranges are then about an option, which ROI does not run
        project = paths.replace(project, {("options",): (), ("studies", "doubt", "ranges"): ()})
    keys: dict[Path, str] = {("lrus", i, "approach"): x.key for i, x in enumerate(case.baseline)}
    projects = {baseline: paths.replace(project, keys), own: project}
    try:
        draws = cost_draws(SECTIONS["main"].analysis, project, projects, progress)
    except InputError as error:
        draws = None
        result = replace(
            result, warnings=(*result.warnings, DoubtsLeftOut(error.message).in_words())
        )
    option = Returns(own, baseline, None, scale, draws)
    return with_risk(_with_doubt(result, option, whole), option, whole)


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
