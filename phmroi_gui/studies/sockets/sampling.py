"""A project's samples, for the studies that need figures and no result."""

from collections import deque
from dataclasses import replace
from typing import Any

from ...engines.costs import Costs
from ...engines.sockets import limits
from ...engines.sockets.case import Case
from ...engines.sockets.costs import costs_of
from ...engines.sockets.run import simulate
from ...engines.sockets.tally import Tally
from ...model.distributions import Floats
from ...model.progress import Progress
from ...model.project import Project
from ...model.solution import MAX_SAMPLES
from ..catalog import SECTIONS
from ..mixed_ages import with_ages_settled

KEPT_SAMPLES = 100_000  # for histograms, and for differences between runs
_MOST_ACTIONS = 2e8  # in all the samples of a run until sure: some seconds


def case_of(project: Project) -> Case:
    SECTIONS["main"].require(project)
    return case_so_far(with_ages_settled(project))


def case_so_far(project: Project) -> Case:
    """For listing what could be studied, which inputs that are still empty do not hinder."""
    SECTIONS["main"].require_present(project)
    return Case.of(project)


def with_solution(project: Project, **changes: Any) -> Project:
    return replace(project, solution=replace(project.solution, **changes))


def expected_actions(project: Project) -> float:
    """Roughly how many actions one system's life has, to which the run time is proportional."""
    case = case_of(project)
    return limits.expected_actions(case, case.approaches)


def most_samples(project: Project) -> int:
    """Of a run until sure."""
    return int(min(_MOST_ACTIONS / (1 + expected_actions(project)), MAX_SAMPLES))


def runnable(project: Project) -> None:
    """Raise InputError if the project cannot be run."""
    expected_actions(project)


def tally_of(
    case: Case, progress: Progress, baseline: bool, keep: int = 0, dated: bool = False
) -> Tally:
    """Of all the samples, or Cancelled."""
    return deque(simulate(case, progress, baseline, keep, dated=dated), maxlen=1)[0]


def project_costs(project: Project, progress: Progress) -> Costs:
    """Of one system, with the LRUs looked after as they are entered."""
    case = case_of(project)
    return costs_of(case, tally_of(case, progress, False, KEPT_SAMPLES, dated=True))


def sample_costs(project: Project, progress: Progress) -> Floats:
    """Each sample's life-cycle cost. Sample i has the same random numbers for any inputs."""
    case = case_of(project)
    return tally_of(case, progress, baseline=False, keep=case.samples).subset("cost")
