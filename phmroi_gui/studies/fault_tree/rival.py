"""What a set of monitors has to beat: replacement at fixed ages, and a mix of the two."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ...engines.best_care import BestCare
from ...model.findings import Finding
from ...model.progress import Progress
from .care import best_mix, best_tree_care, policy_of
from .costs import course_of
from .outcomes import PolicyRun, run_policies

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import Policy

_WORTH_A_CHANGE = 0.02  # of a strategy's net benefit: a mix that adds less is not offered


@dataclass(frozen=True)
class TreeRivals:
    """Dated runs on the baseline's lives. Each is None unless it does better than it must."""

    ages: PolicyRun | None = None  # with no monitor; better than running to failure
    mix: PolicyRun | None = None  # monitors on some and ages for others; better than either alone
    search_limits: tuple[Finding, ...] = ()
    ages_in_doubt: PolicyRun | None = None  # that pay over a fit's doubt, and not on the fit itself


def rivals_of(baseline: PolicyRun, sets: Sequence[PolicyRun], progress: Progress) -> TreeRivals:
    """Over the whole tree. The mix is made from these sets, of which the best is first."""
    care = best_tree_care(baseline.plan, progress.part(0, 0.3))
    rivals = aged_rival(care, baseline, progress.part(0.3, 0.5))
    if rivals.ages is None:
        return rivals
    return replace(rivals, mix=_mix(baseline, rivals.ages, sets, progress.part(0.5, 1)))


def aged_rival(care: BestCare, baseline: PolicyRun, progress: Progress) -> TreeRivals:
    if care.intervals:
        aged = _beside(baseline, policy_of((), care.intervals), progress)
        if aged.mean_cost < baseline.mean_cost:
            return TreeRivals(aged, None, care.findings)
        if baseline.plan.variants:
            return TreeRivals(search_limits=care.findings, ages_in_doubt=aged)
    return TreeRivals(search_limits=care.findings)


def _beside(baseline: PolicyRun, policy: "Policy", progress: Progress) -> PolicyRun:
    (run,) = run_policies(
        baseline.plan, [policy], baseline.samples, progress, counted=True, dated=True
    )
    return run


def _mix(
    baseline: PolicyRun, aged: PolicyRun, sets: Sequence[PolicyRun], progress: Progress
) -> PolicyRun | None:
    """It is picked on the search's own lives, and costed on the baseline's."""
    best, monitors = sets[0], [each.monitors for each in sets]
    policy = best_mix(baseline.plan, monitors, aged.policy.replace_at, progress.part(0, 0.6))
    if policy is None or not policy.monitors:
        return None
    if policy.monitors == best.monitors and not policy.replace_at:
        return None
    mixed = _beside(baseline, policy, progress.part(0.6, 1))
    if mixed.total >= aged.total:
        return None
    if aged.total < best.total or not best.is_affordable:
        return mixed
    saving = course_of("", mixed, baseline).saving_on(course_of("", best, baseline))
    least = max(saving.margin, _WORTH_A_CHANGE * abs(best.net.mean))
    return mixed if saving.mean > least else None
