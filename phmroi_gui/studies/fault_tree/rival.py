"""What a set of monitors has to beat: replacement at fixed ages, and a mix of the two."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...engines.best_care import BestCare, limits_beside_the_verdict
from ...engines.statistics import Estimate
from ...model.errors import Cancelled
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.results import Column, Table
from ...model.units import HOURS
from ...model.wording import first_few, listed, money
from .care import best_mix, best_tree_care, policy_of
from .costs import course_of
from .outcomes import Outcome, run_policies

_WORTH_A_CHANGE = 0.02  # of a strategy's net benefit: a mix that adds less is not offered


def ages_in_words(ages: Mapping[str, float]) -> str:
    """What follows "replacing"."""
    if len(ages) > 1:
        return f"{len(ages):,} components at fixed ages"
    ((name, age),) = ages.items()
    return f"“{name}” every {age:,g} hours of use"


def ages_table(title: str, ages: Mapping[str, float], note: str) -> Table:
    columns = Column("Component"), Column("Replace at", HOURS, 0)
    note = f"Each action is at its preventive cost. {note}"
    return Table(title, columns, tuple(ages.items()), note=note)


@dataclass(frozen=True)
class MonitorsAndAges:
    """Monitors on some components and fixed ages for others, which beats either alone."""

    outcome: Outcome
    net_benefit: float  # against running to failure
    on_strategy: float  # its saving on the best strategy as entered
    on_ages: Estimate  # and on fixed ages with no monitor

    @property
    def sentence(self) -> str:
        advice = f"Monitor {first_few((f'“{name}”' for name in self.outcome.monitors), 5)}"
        if ages := self.outcome.policy.replace_at:
            advice += f", and replace {ages_in_words(ages)}"
        said = (
            f"{advice}: a net benefit of {money(self.net_benefit)}, which is "
            f"{money(self.on_strategy)} more than the best strategy as entered"
        )
        if self.on_ages.interval[0] <= 0:
            return f"{said}. But fixed ages with no monitor may be as cheap."
        return f"{said}, and {money(self.on_ages.mean)} more than fixed ages with no monitor."

    def data(self) -> dict[str, Any]:
        return {
            "monitors": self.outcome.monitors,
            "replacement_ages": dict(self.outcome.policy.replace_at),
            "investment": self.outcome.investment,
            "net_benefit": self.net_benefit,
            "saving_against_best": self.on_ages.mean,
            "saving_against_best_interval": self.on_ages.interval,
        }


@dataclass(frozen=True)
class Rival:
    """The cheapest way found to do without monitors."""

    ages: dict[str, float]  # none: running to failure
    cost: float
    saving: Estimate  # of the monitors against it, after their investment
    outcome: Outcome | None = None  # of the ages
    search_limits: tuple[Finding, ...] = ()
    mix: MonitorsAndAges | None = None

    @property
    def wins(self) -> bool:
        return bool(self.ages) and self.saving.mean < 0

    @property
    def may_win(self) -> bool:
        return bool(self.ages) and self.saving.interval[0] <= 0

    @property
    def surely_wins(self) -> bool:
        return bool(self.ages) and self.saving.interval[1] < 0

    @property
    def telling_limits(self) -> tuple[Finding, ...]:
        lead = self.mix.on_ages if self.mix else self.saving
        return limits_beside_the_verdict(self.search_limits, lead.mean, self.cost)

    @property
    def sentence(self) -> str:
        if not self.ages:
            return ""
        what, gap = ages_in_words(self.ages), money(abs(self.saving.mean))
        if self.surely_wins:
            return f" But replacing {what}, with no monitor, is {gap} cheaper."
        if self.may_win:
            return f" But replacing {what}, with no monitor, may be as cheap."
        return f" It also beats replacing {what}, by {gap}."

    def data(self) -> dict[str, Any]:
        best = {
            "approach": "age-replacement" if self.ages else "unscheduled",
            "value": self.ages or None,
            "mean_life_cycle_cost": self.cost,
        }
        return {
            "best_without_phm": best,
            "saving_against_best": self.saving.mean,
            "saving_against_best_interval": self.saving.interval,
        }

    def tables(self) -> tuple[Table, ...]:
        tables = []
        if self.mix and (ages := self.mix.outcome.policy.replace_at):
            note = f"The monitors are on {listed(self.mix.outcome.monitors, 40)}."
            tables.append(ages_table("Replacement at fixed ages, beside the monitors", ages, note))
        if self.ages:
            note = f"The life-cycle cost is {money(self.cost)}."
            tables.append(
                ages_table(
                    "Replacement at fixed ages, with no monitors",
                    self.ages,
                    " ".join((note, *worded(self.search_limits))),
                )
            )
        return tuple(tables)


def rival_of(
    chosen: Outcome, progress: Progress, others: Iterable[Collection[str]] = ()
) -> Rival | None:
    """Over the whole tree, with the best mix made from these sets too. None if it was stopped."""
    try:
        care = best_tree_care(chosen.plan, progress.part(0, 0.4))
        rival = faced_with(care, chosen, progress.part(0.4, 0.5))
        if not rival.ages:
            return rival
        return replace(rival, mix=_mix(rival, chosen, others, progress.part(0.5, 1)))
    except Cancelled:
        return None


def rival_on_its_own_components(chosen: Outcome, progress: Progress) -> Rival | None:
    """With the rest of the tree run to failure. None if it was stopped."""
    try:
        care = best_tree_care(chosen.plan, progress.part(0, 0.7), only=chosen.monitors)
        return faced_with(care, chosen, progress.part(0.7, 1))
    except Cancelled:
        return None


def faced_with(care: BestCare, chosen: Outcome, progress: Progress, first_sample: int = 0) -> Rival:
    """That care, or running to failure, whichever costs less on the lives that `chosen` met."""
    assert chosen.baseline is not None
    failing = Rival({}, chosen.baseline.cost[0], chosen.net, None, care.findings)
    if not care.intervals:
        return failing
    samples = range(first_sample, first_sample + chosen.totals.count)
    policies = [chosen.policy, policy_of((), care.intervals)]
    _, aged = run_policies(chosen.plan, policies, samples, progress, counted=True, dated=True)
    if aged.cost[0] >= failing.cost:
        return failing
    saving = Estimate(-aged.avoidance.mean - chosen.investment, aged.avoidance.margin)
    return Rival(care.intervals, aged.cost[0], saving, aged, care.findings)


def _mix(
    rival: Rival, chosen: Outcome, others: Iterable[Collection[str]], progress: Progress
) -> MonitorsAndAges | None:
    """It is picked on the search's own lives, and costed on those that `chosen` met."""
    assert rival.outcome is not None
    plan, sets = chosen.plan, [chosen.monitors, *others]
    policy = best_mix(plan, sets, rival.ages, progress.part(0, 0.8))
    if not policy.monitors or (policy.monitors == chosen.monitors and not policy.replace_at):
        return None
    samples, rest = range(chosen.totals.count), progress.part(0.8, 1)
    _, mixed = run_policies(plan, [chosen.policy, policy], samples, rest, counted=True, dated=True)
    on_strategy = mixed.avoidance.mean + chosen.investment - mixed.investment
    on_ages = course_of("", mixed).saving_on(course_of("", rival.outcome))
    least = max(mixed.avoidance.margin, _WORTH_A_CHANGE * abs(chosen.net.mean))
    if on_ages.mean <= 0 or (on_strategy <= least and not rival.wins):
        return None
    return MonitorsAndAges(mixed, chosen.net.mean + on_strategy, on_strategy, on_ages)
