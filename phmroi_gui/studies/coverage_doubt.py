"""What a technique's coverage could be, given how many faults it rests on."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ..model.coverage import modes_seen
from ..model.distributions import Floats, mean_of
from ..model.findings import Finding
from ..model.own_service import own_hours
from ..model.project import Project
from ..model.techniques import Technique
from ..model.wording import joined
from .appraisal.learning import chance_of_regret

NEVER_CERTAIN = 0.02, 0.98
_WORTH_TELLING = 0.1  # the chance that one coverage alone makes another course the better


@dataclass(frozen=True, eq=False)
class CoverageDraws:
    """One technique's mean coverage: as it is stated, and as it is in each draw."""

    technique: Technique
    stated: float
    true: Floats


@dataclass(frozen=True)
class PilotCouldTell(Finding):
    """The doubt in these techniques' coverages is enough to change the choice."""

    place = "support"
    techniques: tuple[str, ...]

    def in_words(self) -> str:
        catch = "catches" if len(self.techniques) == 1 else "catch"
        return (
            f"The best choice turns on how much {joined(self.techniques)} really {catch}. "
            "A pilot may be worth running before you buy."
        )


def coverage_label(technique: str) -> str:
    """What the doubt is called."""
    return f"Coverage of {technique}"


def coverage_draws(project: Project, levels: Callable[[str], Floats]) -> dict[str, CoverageDraws]:
    """By name, of each technique that has evidence and sees something."""
    draws = {}
    for technique in project.techniques:
        if technique.evidence and (stated := mean_coverage(project, technique)) is not None:
            own = levels(coverage_label(technique.name))
            true = true_coverages(stated, technique.evidence, own)
            draws[technique.name] = CoverageDraws(technique, stated, true)
    return draws


def pointing_to_a_pilot(savings: Mapping[str, Floats]) -> Iterator[Finding]:
    """From the savings, by course and draw, if one technique's coverage alone were known."""
    if names := [x for x, own in savings.items() if chance_of_regret(own) >= _WORTH_TELLING]:
        yield PilotCouldTell(tuple(names))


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
    return float(np.clip(shown / failures, *NEVER_CERTAIN)) if failures else None


def true_coverages(stated: float, faults: float, levels: Floats) -> Floats:
    """Quantiles of the mean coverage, which is as if seen on this many faults."""
    from scipy.special import betaincinv

    return np.asarray(betaincinv(stated * faults, (1 - stated) * faults, levels))


def moved_with(coverage: float, stated: float, true: Floats) -> Floats:
    """One mode's coverage, whose odds change by the same factor as those of the mean."""
    own = float(np.clip(coverage, *NEVER_CERTAIN))
    shows, hides = own * true * (1 - stated), (1 - own) * (1 - true) * stated
    return shows / (shows + hides)
