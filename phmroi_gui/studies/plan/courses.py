"""An assignment as a course of action, judged on the fresh samples."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...engines.costs import WHOLE_SYSTEM, CostLine, Costs
from ...engines.dating import Dates
from ...engines.portfolio.problem import NEVER, Indices
from ...engines.sockets.families import months_of
from ...model.distributions import Floats
from ..appraisal.cost_draws import CostDraws
from ..appraisal.course import Course
from .choosing import Assignment
from .costing import DRAWS, CostedChoices
from .fresh import CATEGORIES
from .prices import SETUP

_SAMPLES_A_DRAW = 500


class PlantCosts:
    """For one system. What costs the same in every choice is left out."""

    def __init__(self, costed: CostedChoices) -> None:
        self._costed, self._fresh = costed, costed.fresh
        self._todays = costed.table.firsts[costed.asset_kinds]
        self.as_today = Assignment(self._todays, np.full(costed.table.added.shape[1], NEVER))
        self._years = costed.project.main_system.support_life_years
        ends = months_of(self._years)
        self._dates = Dates((np.r_[0, ends[:-1]] + ends) / 2, costed.project.economics)

    def of(self, assignment: Assignment) -> Costs:
        fresh, economics = self._fresh, self._costed.project.economics
        rows = assignment.rows
        replaced = self._costed.table.today[rows]

        def summed(values: Floats) -> Floats:
            """Today's, with the years from each start as the plan has them."""
            changes = values[rows] - values[replaced]
            return np.asarray(
                values[self._todays].sum(axis=0, dtype=float) + changes.sum(axis=0, dtype=float)
            )

        units = self._units(assignment)
        bought = tuple(self._costed.prices.lines_for(units))
        charges = sum(each.present_value(economics) for each in bought)
        mean = float(summed(fresh.means))
        totals = self._totals(self._todays) + self._totals(rows) - self._totals(replaced)
        return Costs(
            economics=economics,
            years=self._years,
            mean=mean + charges,
            samples=self._independent_samples(rows),
            totals=totals + charges,
            lines=(*self._lines(summed(fresh.by_step), summed(fresh.by_category)), *bought),
            outlay=float((units[:, 0] * self._costed.prices.once).sum()),
        )

    def draws(self, courses: dict[Course, Assignment]) -> CostDraws | None:
        """Of the failure counts and the coverages. None if neither is in doubt."""
        costed, totals = self._costed, {}
        if costed.rates is None and costed.coverages is None:
            return None
        todays = np.zeros(DRAWS)
        if costed.rates is not None:
            todays = np.einsum("a,ad->d", self._fresh.means[self._todays], costed.rates)
        for course, assignment in courses.items():
            saved = costed.drawn_savings(assignment.rows, costed.doubted_techniques).sum(axis=0)
            luck = course.known_costs.totals[:_SAMPLES_A_DRAW]
            totals[course] = course.cost + (todays - saved)[:, None] + (luck - luck.mean())
        return CostDraws(totals, {})

    def _units(self, assignment: Assignment) -> Floats:
        table, rows = self._costed.table, assignment.rows
        units = np.zeros(self._costed.prices.present.shape)
        assets, techniques = np.nonzero(table.added[rows])
        watched = rows[assets]
        np.add.at(units, (techniques, table.start[watched]), table.units[table.kind[watched]])
        bought = np.flatnonzero(assignment.setups < NEVER)
        units[bought, assignment.setups[bought], SETUP] = 1 / self._costed.scale
        return units

    @cached_property
    def _shuffles(self) -> Indices:
        """Equal assets share their samples, but each has luck of its own."""
        samples = np.arange(self._fresh.totals.shape[1])
        return np.random.default_rng(0).permuted(np.tile(samples, (len(self._todays), 1)), axis=1)

    def _totals(self, rows: Indices) -> Floats:
        return np.asarray(
            self._fresh.totals[rows[:, None], self._shuffles].sum(axis=0, dtype=float)
        )

    def _independent_samples(self, rows: Indices) -> int:
        """Of the whole plant. They are fewer where equal assets share their errors."""
        table, totals = self._costed.table, self._fresh.totals
        spreads = (totals[rows] - totals[table.today[rows]]).std(axis=1).astype(float)
        shared = float((np.bincount(table.kind[rows], spreads) ** 2).sum())
        if not shared:
            return self._fresh.samples
        return max(round(self._fresh.samples * float((spreads**2).sum()) / shared), 2)

    def _lines(self, by_step: Floats, by_category: Floats) -> Iterator[CostLine]:
        """Each category has its own present value, and all together their own dates."""
        if not (sizes := np.abs(by_category)).any():
            return
        evenly = np.full(len(by_step), 1 / len(by_step))
        uneven = by_step - by_step.sum() * evenly
        for category, value, size in zip(CATEGORIES, by_category, sizes, strict=True):
            present = value * evenly + size / sizes.sum() * uneven
            yield from self._dates.lines(WHOLE_SYSTEM, category, present)
