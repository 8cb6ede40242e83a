"""The jobs: they run the engine, offer previews, and keep what was done when stopped."""

from collections.abc import Callable
from functools import partial

from ...engines.sockets.case import Case
from ...engines.sockets.run import simulate
from ...engines.sockets.tally import Tally
from ...model.errors import Cancelled
from ...model.findings import worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ..checks import input_warnings
from ..fit.doubt import fit_caveats
from ..until_sure import until_sure
from .charts import HISTORIES
from .decision.doubted import about_the_evidence
from .results import RunResult, cost_result, early_roi_result, roi_result
from .roi_appraisal import RoiAppraisal
from .sampling import KEPT_SAMPLES, case_of, most_samples
from .stops import has_standby

_OWN_SHARE = 0.7  # of ROI's progress bar; the rest is its rivals' and its doubts'


def compute(project: Project, progress: Progress) -> RunResult:
    """Life-cycle cost, availability and failures avoided."""
    case = case_of(project)
    build = partial(cost_result, case, input_warnings("main", project))
    return build(_sampled(case, progress, 1.0, build, baseline=False))


def roi_alone(project: Project, progress: Progress) -> RunResult:
    """Those, and the return against the baseline on the same random numbers."""
    case = case_of(project)
    build = partial(early_roi_result, project, case, _cautions(project))
    return build(_sampled(case, progress, 1.0, build, baseline=True))


def roi(project: Project, progress: Progress) -> RunResult:
    """That result, offered at once as a preview, and then set against its rivals."""
    case, cautions = case_of(project), _cautions(project)
    build = partial(early_roi_result, project, case, cautions)
    tally = _sampled(case, progress, _OWN_SHARE, build, baseline=True)
    if tally.samples < case.samples:
        return build(tally)
    progress.offer(partial(build, tally))
    try:
        appraised = RoiAppraisal.of(project, tally, progress.part(_OWN_SHARE, 1))
    except Cancelled:
        return build(tally, stopped=True)
    result = roi_result(case, cautions, tally, appraised)
    progress.report(1)
    return result


def roi_until_sure(project: Project, progress: Progress) -> Result:
    if not project.solution.monte_carlo:
        return roi(project, progress)
    most, samples = most_samples(project), ("solution", "samples")
    return until_sure(roi, project, progress, samples=samples, most=most, key="mean_saving")


def _cautions(project: Project) -> list[str]:
    evidence = worded(about_the_evidence([project]))
    return [*input_warnings("main", project), *fit_caveats(project.lrus), *evidence]


def _sampled(
    case: Case, progress: Progress, share: float, build: Callable[[Tally], Result], baseline: bool
) -> Tally:
    """Stopped, it gives the samples so far, if there are any."""
    tally = None
    try:
        part, dated = progress.part(0, share), baseline and has_standby(case)
        for tally in simulate(case, part, baseline, KEPT_SAMPLES, HISTORIES, dated):
            if tally.samples < case.samples:
                progress.preview(partial(build, tally))
    except Cancelled:
        if tally is None:
            raise
    assert tally is not None
    return tally
