"""What a return has to beat: the best course without PHM, and a baseline that foresees nothing."""

import dataclasses
import math
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from ...engines.sockets.tally import Tally
from ...engines.statistics import Estimate, is_conclusive
from ...model import paths
from ...model.care import Cares
from ...model.errors import InputError, Path
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ..appraisal.course import UnseenFailure
from ..mixed_ages import with_ages_settled
from ..pacing import step
from .care import Searched, best_lru_care, care_of
from .figures import SAVING, named_roi_figures
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
from .sureness import stakes_of
from .technique_care import best_whole_care, bought_techniques, with_whole_cares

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
    lrus = [lru for lru in project.lrus if lru.is_monitored or not case.has_phm or case.grouped]
    others = {lru.name: care_of(lru) for lru in lrus if case.has_phm and not lru.is_monitored}
    searching = step(progress.part(0, 0.7), 0, 1, _CAPTION)
    # Where nothing is bought, the return is that of the techniques in use. They are no rivals.
    buys = any(lru.has_phm or bought_techniques(project, lru) for lru in lrus)
    barred = () if buys else {name for lru in lrus for name in lru.techniques}
    search = partial(best_lru_care, searched=Searched())
    bare = dict.fromkeys((lru.name for lru in lrus), ())
    best = best_whole_care(project, bare, search, searching, barred)
    baseline = {
        lru.name: care_of(dataclasses.replace(lru, approach=approach.key))
        for lru, approach in zip(project.lrus, case.baseline, strict=True)
        if lru.name in bare
    }
    paired = tally.comparison.paired
    low, high = paired.interval(SAVING) or (0.0, 0.0)
    saving = Estimate(paired.mean(SAVING), (high - low) / 2)
    stake = stakes_of(case, tally.comparison.baseline).cost
    cares: Cares = baseline
    if best.cares != baseline:
        part = step(progress.part(0.7, 0.9), 0, 1, _CAPTION)
        with suppress(InputError):
            against = _saving_against(with_whole_cares(project, best.cares), tally, stake, part)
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
