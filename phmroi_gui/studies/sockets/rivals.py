"""What a return has to beat: the best course without PHM, and a baseline that foresees nothing."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...engines.sockets.tally import Tally
from ...engines.statistics import Estimate, is_conclusive
from ...model import paths
from ...model.approaches import APPROACHES
from ...model.errors import InputError, Path
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ...model.sockets import Lru
from ..appraisal.course import UnseenFailure
from ..pacing import step
from .figures import SAVING, named_roi_figures
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
from .search.plans import Plan, lru_plan
from .search.without_phm import best_intervals
from .sureness import stakes_of

_CAPTION = "Trying the alternatives without PHM"


@dataclass(frozen=True)
class Rivals:
    plan: Plan  # the cheapest course found with nothing bought
    saving: Estimate  # of the inputs as entered, against that
    is_baseline: bool
    unforeseen: dict[str, Figure] | None  # ROI's figures if sockets join only by their plan


def face_rivals(project: Project, tally: Tally, progress: Progress) -> Rivals:
    """`tally` is of the project's own ROI run."""
    assert tally.comparison is not None
    case = case_of(project)
    project = dataclasses.replace(project, options=())
    lrus = [lru for lru in project.lrus if lru.has_phm or not case.has_phm]
    searching = step(progress.part(0, 0.7), 0, 1, _CAPTION)
    searched = best_intervals(project, [lru.name for lru in lrus], searching, inspections=True)
    baseline = _each(lrus, project.solution.baseline if case.has_phm else "unscheduled")
    plans = [searched, _each(lrus, "unscheduled"), _each(lrus, "fixed-interval")]
    plans = [each for index, each in enumerate(plans) if each not in (baseline, *plans[:index])]
    paired = tally.comparison.paired
    low, high = paired.interval(SAVING) or (0.0, 0.0)
    best, saving = baseline, Estimate(paired.mean(SAVING), (high - low) / 2)
    stake = stakes_of(case, tally.comparison.baseline).cost
    for index, plan in enumerate(plans):
        try:
            part = step(progress.part(0.7, 0.9), index, len(plans), _CAPTION)
            found = _saving_against(plan.applied(project), tally, stake, part)
        except InputError:
            continue
        if found.mean < saving.mean:
            best, saving = plan, found
    if best is baseline:
        saving = stake.allowed_for(saving, tally.samples)
    return Rivals(best, saving, best is baseline, _unforeseen(project, progress.part(0.9, 1)))


def _each(lrus: list[Lru], approach: str) -> Plan:
    """All at their entered interval, if that is the approach and they have one."""
    found: dict[str, Mapping[str, Any]] = {}
    for lru in lrus:
        if APPROACHES[approach].setting and lru.maintenance_interval:
            found |= lru_plan(lru.name, approach, lru.maintenance_interval).lrus
        else:
            found |= lru_plan(lru.name, "unscheduled").lrus
    return Plan(found)


def _saving_against(
    rival: Project, own: Tally, stake: UnseenFailure, progress: Progress
) -> Estimate:
    """On the first samples, and on all of them only if those leave the sign in doubt."""
    costs = own.subset("cost")
    first = case_of(with_solution(rival, samples=len(costs)))
    gap = Estimate.of(tally_of(first, progress, False, len(costs)).subset("cost") - costs)
    if not first.solution.monte_carlo or not (gap.mean or gap.margin):
        return gap
    found = stake.allowed_for(gap, len(costs))
    if own.samples == len(costs) or is_conclusive(found.interval):
        return found
    mean = tally_of(case_of(rival), progress, False).sums.cost.mean() - own.sums.cost.mean()
    margin = gap.margin * math.sqrt(len(costs) / own.samples)
    return stake.allowed_for(Estimate(mean, margin), own.samples)


def _unforeseen(project: Project, progress: Progress) -> dict[str, Figure] | None:
    if not case_of(project).foresees:
        return None
    samples = min(project.solution.samples, KEPT_SAMPLES)
    changes: dict[Path, object] = {
        ("system", "coincident_basis"): "planned",
        ("solution", "samples"): samples,
    }
    try:
        return named_roi_figures(paths.replace(project, changes), progress)
    except InputError:
        return None
