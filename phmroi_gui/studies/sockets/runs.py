"""The jobs: they run the engine, offer previews, and keep what was done when stopped."""

from collections import deque
from collections.abc import Callable
from functools import partial

from ...engines.sockets import limits
from ...engines.sockets.case import Case
from ...engines.sockets.run import simulate
from ...engines.sockets.tally import Tally
from ...model.distributions import Floats
from ...model.errors import Cancelled
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ..catalog import SECTIONS
from .charts import HISTORIES
from .results import cost_result, roi_result

HISTOGRAM_SAMPLES = 100_000


def case_of(project: Project) -> Case:
    SECTIONS["main"].require(project)
    assert project.system is not None
    return Case(project.solution, project.system, project.lrus)


def expected_actions(project: Project) -> float:
    """Roughly how many actions one system's life has, to which the run time is proportional."""
    case = case_of(project)
    return limits.expected_actions(case, case.approaches)


def runnable(project: Project) -> None:
    """Raise InputError if the project cannot be run."""
    expected_actions(project)


def tally_of(case: Case, progress: Progress, baseline: bool, keep: int = 0) -> Tally:
    """Of all the samples, or Cancelled."""
    return deque(simulate(case, progress, baseline, keep), maxlen=1)[0]


def sample_costs(project: Project, progress: Progress) -> Floats:
    """Each sample's life-cycle cost. Sample i has the same random numbers for any inputs."""
    case = case_of(project)
    return tally_of(case, progress, baseline=False, keep=case.samples).subset("cost")


def compute(project: Project, progress: Progress) -> Result:
    """Life-cycle cost, availability and failures avoided."""
    return _run(case_of(project), progress, cost_result, baseline=False)


def roi(project: Project, progress: Progress) -> Result:
    """Those, and the return against the baseline on the same random numbers."""
    return _run(case_of(project), progress, roi_result, baseline=True)


def _run(
    case: Case, progress: Progress, build: Callable[[Case, Tally], Result], baseline: bool
) -> Result:
    tally = None
    try:
        for tally in simulate(case, progress, baseline, HISTOGRAM_SAMPLES, HISTORIES):
            if tally.samples < case.samples:
                progress.preview(partial(build, case, tally))
    except Cancelled:
        if tally is None:
            raise
    assert tally is not None
    return build(case, tally)
