"""Decide's charts and tables. Money is the fleet's where its size is known."""

from collections.abc import Mapping

import numpy as np

from ....engines.sockets.costs import BY_KEY
from ....model.results import Bars, BarSet, Cell, Column, Plot, Table
from ....model.units import MONEY, PERCENT
from ....model.wording import money_decimals, one, shared_decimals, titled
from ...appraisal import savings
from ...appraisal.appraisal import Appraisal
from ...appraisal.course import Course
from ...appraisal.exhibits import HIGHEST_IRR, cash_flow_plot, if_discounted, remark_on
from ...appraisal.returns import Returns
from ...appraisal.risk import outcomes_plot
from ..by_cause import CauseExhibits, Causes
from ..figures import per
from .option_runs import OptionRun

_AVAILABILITIES = {
    "mean_availability_percent": "Operational Availability",
    "mean_overall_availability_percent": "Counting All Maintenance",
}


def by_cause(appraisal: Appraisal, runs: Mapping[Course, OptionRun]) -> CauseExhibits:
    """Of the recommended option, against today's."""
    chosen, today = appraisal.chosen.course, appraisal.today.course
    own, before = (Causes(runs[each].case, runs[each].tally.sums) for each in (chosen, today))
    against = None if chosen is today else before
    return CauseExhibits(own, appraisal.whole, appraisal.scale, against, (chosen.name, today.name))


class DecisionExhibits:
    """`chances` are each option's of being best, by name, if any inputs are in doubt."""

    def __init__(
        self, appraisal: Appraisal, runs: Mapping[Course, OptionRun], chances: Mapping[str, float]
    ) -> None:
        self.appraisal, self.runs, self.chances = appraisal, runs, chances
        self.today, self.scale, self.whole = appraisal.today, appraisal.scale, appraisal.whole
        self.decimals = money_decimals(self.today.course.cost * self.scale)
        self.others = [x for x in appraisal.ranked if not x.course.is_same(self.today.course)]

    def _money(self, label: str) -> Column:
        return Column(label, MONEY, self.decimals)

    def charts(self) -> tuple[Bars | Plot, ...]:
        if self.appraisal.featured is None:
            return ()
        drawn = (
            cash_flow_plot(self.appraisal),
            self.npv_bars(),
            outcomes_plot(self.appraisal.featured, self.whole),
            savings.bars_by_category(self.appraisal),
            savings.bars_by_part(self.appraisal),
        )
        return tuple(filter(None, drawn))

    def tables(self) -> tuple[Table, ...]:
        tables = [self.options_table(), self.service_table()]
        tables += [*by_cause(self.appraisal, self.runs).tables(), self.category_table()]
        if featured := self.appraisal.featured:
            tables.append(self.cash_flow_table(featured))
        return tuple(tables)

    def npv_bars(self) -> Bars:
        estimates = [(x.saving.mean, x.saving.margin) for x in self.others if x.saving]
        values, margins = np.array(estimates).T
        band = (values - margins, values + margins) if margins.any() else (None, None)
        if self.appraisal.draws:
            lows, highs = np.array([x.npv_range for x in self.others]).T
            band = np.minimum(lows, values), np.maximum(highs, values)
        return Bars(
            f"Net present value against {self.today.name}",
            "Option",
            titled(f"NPV for {self.whole}", MONEY),
            tuple(each.name for each in self.others),
            (BarSet("NPV", values, *band),),
            horizontal=True,
        )

    def options_table(self) -> Table:
        columns = [
            Column("Option"),
            self._money("NPV"),
            Column("IRR", PERCENT, 0, HIGHEST_IRR),
            Column("Payback Year", "", 0),
            Column("ROI", "", 2),
            self._money("Outlay"),
            self._money("Life Cycle Cost"),
        ]
        if self.chances:
            columns.append(Column("Chance of Being Best", PERCENT, 0))
        note = (
            f"For {self.whole}. NPV (net present value) is the discounted saving against "
            f"{self.today.name}. IRR is the discount rate at which that saving is 0."
        )
        ranked = self.appraisal.ranked
        rows, marked = tuple(map(self._option_row, ranked)), (ranked.index(self.appraisal.chosen),)
        return Table("Options", (*columns, Column("Remark")), rows, marked, note)

    def _option_row(self, option: Returns) -> tuple[Cell, ...]:
        has_outlay = (option.outlay or 0.0) > 0
        cells: list[Cell] = [
            option.name,
            option.npv,
            100 * option.irr if has_outlay and option.irr is not None else None,
            option.payback_year if has_outlay else None,
            option.roi,
            option.outlay,
            option.course.cost * self.scale,
        ]
        if self.chances:
            cells.append(100 * self.chances[option.name])
        return (*cells, remark_on(self.appraisal, option))

    def service_table(self) -> Table:
        runs = [self.runs[each.course] for each in self.appraisal.ranked]
        columns = [Column("Option"), Column("Failures", "", 2), Column("False Alarms", "", 2)]
        for key, label in _AVAILABILITIES.items():
            digits = shared_decimals(each.figures[key].decimals or 0 for each in runs)
            columns.append(Column(label, PERCENT, digits))
        keys = "failures", "false_alarms", *_AVAILABILITIES
        rows = tuple((x.course.name, *(x.figures[key].value for key in keys)) for x in runs)
        case = self.runs[self.today.course].case
        note = f"Means for {one(per(case))} over {case.system.support_life_years:g} years."
        return Table("Failures and availability", tuple(columns), rows, note=note)

    def category_table(self) -> Table:
        runs = [self.runs[each.course] for each in (self.today, *self.others)]
        rows: list[tuple[Cell, ...]] = [
            (category.label, *(each.breakdown[key] * self.scale for each in runs))
            for key, category in BY_KEY.items()
            if any(each.breakdown[key] for each in runs)
        ]
        total: tuple[Cell, ...] = ("Total", *(each.course.cost * self.scale for each in runs))
        columns = Column("Category"), *(self._money(each.course.name) for each in runs)
        note = f"For {self.whole}{if_discounted(self.appraisal)}."
        return Table("Cost by category", columns, (*rows, total), (len(rows),), note)

    def cash_flow_table(self, option: Returns) -> Table:
        discounted = option.discounted
        amounts = np.column_stack([option.undiscounted, discounted, discounted.cumsum()])
        rows = tuple((year, *each) for year, each in enumerate(amounts.tolist(), 1))
        columns = (
            Column("Year", "", 0),
            self._money("Saving"),
            self._money("Discounted"),
            self._money("Discounted, So Far"),
        )
        note = (
            f"For {self.whole}, against {self.today.name}. Year 1 holds the outlay. Each cost is "
            "discounted from its own day, not from the end of its year."
        )
        return Table(f"Cash flow of {option.name}", columns, rows, note=note)
