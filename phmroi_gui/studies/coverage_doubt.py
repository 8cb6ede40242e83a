"""What a technique's coverage could be, given how many faults it rests on."""

import numpy as np

from ..model.coverage import modes_seen
from ..model.distributions import Floats, mean_of
from ..model.own_service import own_hours
from ..model.project import Project
from ..model.techniques import Technique

_NEVER_CERTAIN = 0.02, 0.98


def mean_coverage(project: Project, technique: Technique) -> float | None:
    """Over the modes that it sees, weighed by how often each fails alone. None if it sees none."""
    failures = shown = 0.0
    for lru in project.lrus:
        hours = lru.quantity * own_hours(project.main_system, lru)
        for mode, sights in modes_seen(lru, project.classes, [technique]):
            if not sights:
                continue
            if mode.time_to_failure is None:
                rate = hours * (mode.share or 0.0) / mean_of(lru.time_to_failure)
            else:
                rate = hours / mean_of(mode.time_to_failure)
            failures += rate
            shown += rate * sights[technique.name].coverage
    return float(np.clip(shown / failures, *_NEVER_CERTAIN)) if failures else None


def true_coverages(stated: float, faults: float, levels: Floats) -> Floats:
    """Quantiles of the mean coverage, which is as if seen on this many faults."""
    from scipy.special import betaincinv

    return np.asarray(betaincinv(stated * faults, (1 - stated) * faults, levels))


def moved_with(coverage: float, stated: float, true: Floats) -> Floats:
    """One mode's coverage, whose odds change by the same factor as those of the mean."""
    own = float(np.clip(coverage, *_NEVER_CERTAIN))
    shows, hides = own * true * (1 - stated), (1 - own) * (1 - true) * stated
    return shows / (shows + hides)
