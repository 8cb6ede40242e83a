"""What a return has to beat: the best course without PHM, and a baseline that foresees nothing."""

import dataclasses
import math
from contextlib import suppress
from dataclasses import dataclass

from ...engines.sockets.tally import Tally
from ...engines.statistics import Estimate, is_conclusive
from ...model import paths
from ...model.care import RUN_TO_FAILURE, Care, Cares
from ...model.errors import InputError, Path
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ..appraisal.course import UnseenFailure
from ..mixed_ages import with_ages_settled
from ..pacing import step
from .care import best_lru_care, care_of, with_cares
from .figures import SAVING, named_roi_figures
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
from .sureness import stakes_of

_CAPTION = "Trying the alternatives without PHM"


@dataclass(frozen=True)
class Rivals:
    """What the return of the inputs as entered is set against."""

    cares: Cares  # the cheapest course found with nothing bought
    saving: Estimate  # of the inputs as entered, against that
    is_baseline: bool
    unforeseen: dict[str, Figure] | None  # ROI's figures if sockets join only by their plan
    findings: tuple[Finding, ...] = ()  # limits of the search
    others_changed: tuple[str, ...] = ()  # LRUs without PHM to which `cares` gives another care


def face_rivals(project: Project, tally: Tally, progress: Progress) -> Rivals:
    """`tally` is of the project's own ROI run."""
    assert tally.comparison is not None
    case = case_of(project)
    project = dataclasses.replace(with_ages_settled(project), options=())
    # An LRU that shares no maintenance with those that have PHM costs both sides the same.
    lrus = [lru for lru in project.lrus if lru.has_phm or not case.has_phm or case.grouped]
    others = {lru.name: care_of(lru) for lru in lrus if case.has_phm and not lru.has_phm}
    searching = step(progress.part(0, 0.7), 0, 1, _CAPTION)
    best = best_lru_care(project, [lru.name for lru in lrus], searching)
    baseline = {lru.name: RUN_TO_FAILURE for lru in lrus}
    if case.has_phm and project.solution.baseline == "fixed-interval":
        baseline = {lru.name: Care("fixed-interval", lru.maintenance_interval) for lru in lrus}
    baseline |= others
    paired = tally.comparison.paired
    low, high = paired.interval(SAVING) or (0.0, 0.0)
    saving = Estimate(paired.mean(SAVING), (high - low) / 2)
    stake = stakes_of(case, tally.comparison.baseline).cost
    cares: Cares = baseline
    if best.cares != baseline:
        part = step(progress.part(0.7, 0.9), 0, 1, _CAPTION)
        with suppress(InputError):
            against = _saving_against(with_cares(project, best.cares), tally, stake, part)
            if against.mean < saving.mean:
                cares, saving = best.cares, against
    if cares is baseline:
        saving = stake.allowed_for(saving, tally.samples)
    unforeseen = _unforeseen(project, progress.part(0.9, 1))
    changed = tuple(name for name, care in others.items() if cares[name] != care)
    return Rivals(cares, saving, cares is baseline, unforeseen, best.findings, changed)


def _saving_against(
    rival: Project, own: Tally, stake: UnseenFailure, progress: Progress
) -> Estimate:
    """On the first samples, and on all of them only if those leave the sign in doubt."""
    costs = own.subset("cost")
    first = case_of(with_solution(rival, samples=len(costs)))
    gap = Estimate.of(tally_of(first, progress, False, len(costs)).subset("cost") - costs)
    if not first.solution.monte_carlo or not (gap.mean or gap.margin):
        return gap
    saving = stake.allowed_for(gap, len(costs))
    if own.samples == len(costs) or is_conclusive(saving.interval):
        return saving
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
