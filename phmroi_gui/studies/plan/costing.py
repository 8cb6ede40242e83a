"""Every care of every asset, costed once. Any budget can then be solved without costing again."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engines.discounting import ROUNDING
from ...engines.portfolio.problem import Indices
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.findings import Finding
from ...model.options import Option
from ...model.plan import PlanRule
from ...model.progress import Progress
from ...model.project import MAIN, Project
from ..checks import input_warnings
from ..coverage_doubt import coverage_draws
from ..fit.pooling import drawn_rates, with_counts_pooled
from ..sensitivity.draws import levels_of
from ..sockets.figures import whole_fleet
from ..sockets.sampling import case_of, with_solution
from .cautions import about_the_inputs
from .coverages import CoverageEffects
from .estimates import Estimates, FailuresTooRare, estimated
from .fresh import FreshCosts, fresh_costs
from .kinds import actions_in_all, add_other_tasks, kinds_of
from .prices import TechniquePrices, prices_of
from .table import CareTable

MOST_ROWS = 800_000
DRAWS = 200  # from the doubt in the failure rates and the coverages
_ASSET_SAMPLES = 400_000  # of all kinds together, which give a plant's NPV to about 1%
_ENOUGH_SAMPLES = 400  # of each kind, to choose well however many kinds there are
_FEWEST_SAMPLES = 60
_MOST_ACTIONS = 3e8  # in the fresh samples, unless the fewest take more
_KEPT_SAMPLES = 2_000_000  # of all assets together, for the luck of the whole plant


@dataclass(frozen=True, eq=False)
class CostedChoices:
    """Money is for one system, of which the fleet has `scale`. Assets are in `order`."""

    entered: Project
    project: Project  # with its counts pooled
    scale: float
    fleet: str  # in words
    table: CareTable
    prices: TechniquePrices
    charges: Floats  # the present value of each row's new techniques, without set-ups
    spend: Floats  # on them, by row and budget year
    estimates: Estimates
    fresh: FreshCosts
    rates: NDArray[Any] | None  # each asset's failure rate in each draw, over its mean, less 1
    coverages: CoverageEffects | None  # None where no coverage is in doubt
    findings: tuple[Finding, ...]
    warnings: tuple[str, ...]
    frontiers: dict[tuple[PlanRule, ...], Any] = field(default_factory=dict)  # a cache

    def fits(self, project: Project) -> bool:
        """Whether costing this project would give the same."""
        if start_years(project) != self.table.years:
            return False
        inputs = (*MAIN, "currency", "noun", "priced_models", "studies")
        return any(
            all(getattr(project, name) == getattr(own, name) for name in inputs)
            and project.lru_places == own.lru_places
            for own in (self.entered, self.project)
        )

    @cached_property
    def order(self) -> Indices:
        """The assets' places in the project, by kind and then by name."""
        return np.array([place for kind in self.table.kinds for place in kind.places])

    @cached_property
    def asset_kinds(self) -> Indices:
        return np.repeat(np.arange(len(self.table.kinds)), self.table.sizes)

    @cached_property
    def fresh_worth(self) -> Floats:
        """As `estimates.worth`, from the fresh samples."""
        return self.fresh.means[self.table.today] - self.fresh.means - self.charges

    def drawn_savings(
        self, rows: Indices, techniques: Collection[str], with_rates: bool = True
    ) -> Floats:
        """By row and draw, how much more it saves on today's care than as entered.

        The `techniques` have their true coverages. With rates there must be a row for each asset,
        and what an asset's jobs cost is taken to be in proportion to its failure rate.
        """
        more = np.zeros((len(rows), DRAWS))
        if self.coverages and techniques:
            more = self.coverages.savings(rows, techniques)
        if with_rates and self.rates is not None:
            saved = self.fresh.means[self.table.today[rows]] - self.fresh.means[rows]
            more += (saved[:, None] + more) * self.rates
        return more

    @property
    def doubted_techniques(self) -> tuple[str, ...]:
        return tuple(self.coverages.doubts) if self.coverages else ()


def start_years(project: Project) -> int:
    """Nothing starts after the support life has ended."""
    years = math.ceil(project.main_system.support_life_years * (1 - ROUNDING))
    return min(project.plan.start_years, years)


def cost_choices(entered: Project, progress: Progress) -> CostedChoices:
    progress.report(0, "Reading the assets")
    project = with_counts_pooled(entered)
    sampled = with_solution(project, monte_carlo=True).with_values({"options": ()})
    case, years = case_of(_as_today(sampled)), start_years(project)
    kinds = kinds_of(sampled, case, progress)
    _refuse_too_many(sum(len(each.cares) for each in kinds) * years)
    actions = actions_in_all(case, kinds, progress) * years
    add_other_tasks(sampled, case, kinds, progress.part(0.02, 0.05, "Finding intervals"))
    _refuse_too_many(sum(len(each.cares) for each in kinds) * years)
    table, prices = CareTable(case, kinds, years), prices_of(sampled, years, progress)
    table.age(progress.part(0.05, 0.05))
    charges, spend = _charges(table, prices)
    samples = _samples(project, len(kinds), actions)
    estimates = estimated(
        table,
        charges,
        spend[:, 0],
        max(samples // 4, 30),
        progress.part(0.05, 0.45, "Costing the choices"),
    )
    kept = min(samples, max(_KEPT_SAMPLES // len(case.lrus), _FEWEST_SAMPLES))
    fresh = fresh_costs(table, samples, kept, progress.part(0.45, 1, "Costing on fresh samples"))
    order = [place for kind in kinds for place in kind.places]
    rare = sorted(project.lrus[x].name for kind in estimates.too_rare for x in kinds[kind].places)
    doubts = coverage_draws(project, levels_of(project, DRAWS))
    return CostedChoices(
        entered,
        project,
        *whole_fleet(case),
        table,
        prices,
        charges,
        spend,
        estimates,
        fresh,
        _rates(project, order),
        CoverageEffects(sampled, table, fresh, doubts) if doubts else None,
        (*about_the_inputs(project), *([FailuresTooRare(tuple(rare))] if rare else [])),
        tuple(input_warnings("main", sampled)),
    )


def _as_today(project: Project) -> Project:
    """A mixed age is left by today's care, which in a plan is each LRU's own."""
    return project.with_values({"options": (Option(name="Today"),)})


def _refuse_too_many(rows: int) -> None:
    if rows > MOST_ROWS:
        raise InputError(
            f"The plan would have {rows:,} choices to cost, past the limit of {MOST_ROWS:,}. "
            "Give fewer budget years, remove techniques, or plan the plant in parts."
        )


def _samples(project: Project, kinds: int, actions: float) -> int:
    """For each kind. The project's number is the most, for each asset."""
    wanted = max(_ASSET_SAMPLES / kinds, _ENOUGH_SAMPLES)
    wanted = max(min(wanted, _MOST_ACTIONS / actions), _FEWEST_SAMPLES)
    most = project.solution.samples * len(project.lrus) / kinds
    return max(int(min(wanted, most)), 2)


def _charges(table: CareTable, prices: TechniquePrices) -> tuple[Floats, Floats]:
    charges, spend = np.zeros(len(table.kind)), np.zeros((len(table.kind), table.years))
    for technique, added in enumerate(table.added.T):
        units, starts = table.units[table.kind[added]], table.start[added]
        charges[added] += (prices.present[technique, starts] * units).sum(axis=1)
        spend[added] += (prices.spend[technique, starts] * units[:, :, None]).sum(axis=1)
    return charges, spend


def _rates(project: Project, order: list[int]) -> NDArray[Any] | None:
    if not (ratios := drawn_rates(project.lrus, levels_of(project, DRAWS))):
        return None
    rates = np.zeros((len(order), DRAWS), dtype=np.float32)
    for asset, place in enumerate(order):
        if place in ratios:
            rates[asset] = ratios[place] - 1
    return rates
