"""The chance of failing within one mission, estimated by the simulator."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ...model.distributions import Floats
from ...model.errors import Cancelled
from ...model.progress import Progress

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

MARKOV, IMPORTANCE_SAMPLING, SIMULATION = "Markov chain", "importance sampling", "simulation"


@dataclass(frozen=True, eq=False)
class FailureCurve:
    """The chance of having failed by each time, with its 95% interval."""

    method: str
    mean: Floats
    low: Floats
    high: Floats
    samples: int = 0
    failures: int = 0
    causes: tuple[float, ...] = ()  # for each of the structure's modules
    partial: bool = False


def exact_interval(failures: Any, samples: int) -> tuple[Any, Any]:
    """Clopper and Pearson's 95% interval, which holds however few the failures."""
    from scipy.special import betaincinv

    low = betaincinv(np.maximum(failures, 1), samples - failures + 1, 0.025)
    high = betaincinv(failures + 1, np.maximum(samples - failures, 1), 0.975)
    return np.where(failures == 0, 0.0, low), np.where(failures == samples, 1.0, high)


def sampled(
    plan: "TreePlan", times: Floats, fewest: int, most: int, enough: int, progress: Progress
) -> FailureCurve:
    """Takes `fewest` samples, and then goes on toward `enough` failures, up to `most` samples.

    With a guide, every sample has the same weight, so the binomial interval holds for it too.
    """
    from ...engines.fault_tree import mission
    from ...engines.fault_tree.plan import Policy
    from ...engines.fault_tree.simulate import simulate

    by_time = np.zeros(len(times), np.int64)
    causes = np.zeros(len(plan.structure.modules))
    done, failures, target, weight, partial = 0, 0, fewest, 1.0, False
    try:
        while done < target:
            part = progress.part(done / target, 1)
            for block in simulate(plan, [Policy()], range(done, target), part):
                failed = block.totals[block.totals[:, mission.SYSTEM_FAILURES] > 0]
                lost = failed[:, mission.LOST_HOURS] / failed[:, mission.SYSTEM_FAILURES]
                by_time += np.searchsorted(np.sort(plan.length - lost), times, side="right")
                causes += block.sums[plan.modules]
                done, failures = done + len(block.totals), failures + len(failed)
                if plan.guide:
                    weight = float(block.totals[0, mission.PROBE_WEIGHT])
            if target == fewest and weight:
                target = min(most, done * enough // max(failures, 1))
    except Cancelled:
        if done == 0:
            raise
        partial = True
    by_time[-1] = failures
    low, high = exact_interval(by_time, done)
    method = IMPORTANCE_SAMPLING if plan.guide else SIMULATION
    mean, by_module = weight * by_time / done, tuple(causes.tolist())
    return FailureCurve(
        method, mean, weight * low, weight * high, done, failures, by_module, partial
    )
