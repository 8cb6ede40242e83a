"""What each monitor avoids on its own.

Running the whole tree for each would grow as the square of its size. So in a large tree every
monitor is screened on its own module, and the whole tree is run for those that matter most.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ...engines.statistics import Estimate
from ...model.progress import Progress
from ..appraisal.ranking import Judgement
from .care import policy_of
from .outcomes import PolicyRun, compare
from .prices import MonitorPrices
from .screening import ByModules, modules_apart

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

MOST_WHOLE_RUNS = 32
_LEADERS = 8  # which are run whole before those that the screening leaves in doubt
_LEAST_ALLOWANCE = 0.1


@dataclass(frozen=True)
class MonitorAlone:
    """One monitor against running to failure."""

    component: str
    investment: float
    avoidance: Estimate
    is_screened: bool = False  # only: its margin then allows for the error of that

    @property
    def net(self) -> Estimate:
        return Estimate(self.avoidance.mean - self.investment, self.avoidance.margin)

    @property
    def judgement(self) -> Judgement:
        return Judgement.of(self.net.interval)


@dataclass(frozen=True)
class MonitorsAlone:
    """Every candidate, the best first."""

    baseline: PolicyRun
    ranked: list[MonitorAlone]
    allowance: float = 0.0  # the share of what a screened monitor avoids that is in its margin

    @property
    def screened_only(self) -> list[str]:
        return [each.component for each in self.ranked if each.is_screened]


def each_alone(plan: "TreePlan", names: Sequence[str], progress: Progress) -> MonitorsAlone:
    """Stopped among the runs of the whole tree, it gives the lives so far."""
    screened = _screened(plan, names, progress.part(0, 0.15))
    alarms = MonitorPrices(plan.tree).alarms
    if screened:
        names = _worth_a_whole_run(_allowing(screened, alarms, _LEAST_ALLOWANCE))
    sets = [(name,) for name in names]
    baseline, *runs = compare(plan, sets, progress.part(0.15, 1), keep_partial=True)
    whole = {x.monitors[0]: MonitorAlone(x.monitors[0], x.investment, x.avoidance) for x in runs}
    if not screened:
        return MonitorsAlone(baseline, _best_first(list(whole.values())))
    checked = (each for each in screened if each.component in whole)
    errors = (_error(x, whole[x.component], alarms[x.component]) for x in checked)
    allowance = max(_LEAST_ALLOWANCE, *errors)
    rest = _allowing([each for each in screened if each.component not in whole], alarms, allowance)
    return MonitorsAlone(baseline, _best_first([*whole.values(), *rest]), allowance)


def _screened(plan: "TreePlan", names: Sequence[str], progress: Progress) -> list[MonitorAlone]:
    """Nothing where all can be run on the whole tree, or must be."""
    lives = plan.tree.samples
    if len(names) <= MOST_WHOLE_RUNS:
        return []
    if not (modules := modules_apart(plan, lives * len(names), progress)):
        return []
    policies = [policy_of((), {}), *(policy_of([name], {}) for name in names)]
    _, *tried = ByModules(plan, modules, range(lives)).tried(policies, progress)
    pairs = zip(names, tried, strict=True)
    return [MonitorAlone(name, x.investment, x.avoided, is_screened=True) for name, x in pairs]


def _best_first(monitors: list[MonitorAlone]) -> list[MonitorAlone]:
    return sorted(monitors, key=lambda each: -each.net.mean)


def _allowing(
    screened: list[MonitorAlone], alarms: dict[str, float], share: float
) -> list[MonitorAlone]:
    """For an error of this share of what each avoids before its false alarms, which are exact."""
    widened = []
    for each in screened:
        mean, margin = each.avoidance.mean, each.avoidance.margin
        margin += share * abs(mean + alarms[each.component])
        widened.append(replace(each, avoidance=Estimate(mean, margin)))
    return widened


def _worth_a_whole_run(screened: list[MonitorAlone]) -> list[str]:
    ranked = _best_first(screened)
    rest = sorted(ranked[_LEADERS:], key=lambda each: each.judgement is not Judgement.TOO_CLOSE)
    return [each.component for each in (*ranked[:_LEADERS], *rest)][:MOST_WHOLE_RUNS]


def _error(screened: MonitorAlone, whole: MonitorAlone, alarms: float) -> float:
    """How far the two are apart beyond their noise, as a share of what the screened one avoids."""
    rough, true = screened.avoidance, whole.avoidance
    gap = abs(rough.mean - true.mean) - rough.margin - true.margin
    return gap / max(abs(rough.mean + alarms), gap) if gap > 0 else 0.0
