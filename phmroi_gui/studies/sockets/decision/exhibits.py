"""Decide's charts and tables. Money is the fleet's where its size is known."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....engines.sockets.ledger import CATEGORIES
from ....model.results import Bars, BarSet, Cell, Column, Plot, Table
from ....model.units import MONEY, PERCENT
from ....model.wording import money_decimals, one, shared_decimals, titled
from ...business_case.case import Comparison, Course, Period
from ...business_case.exhibits import cash_flow_plot, if_discounted, remark_on, saving_bars
from ..figures import per, whole_fleet
from .appraisal import Appraisal
from .weighing import Standings

_IN_PLAIN_WORDS = {
    "first_lrus": "Parts fitted at the start",
    "replacement_lrus": "Replacement parts",
    "extra_costs": "Extra costs of replacements",
    "scheduled_downtime": "Planned downtime",
    "unscheduled_downtime": "Unplanned downtime",
    "phm_non_recurring": "Setting up monitoring",
    "phm_sockets": "Installing monitors",
    "phm_lrus": "Monitors built into parts",
    "phm_infrastructure": "Running the monitoring",
}


class Exhibits:
    def __init__(self, ranked: Sequence[Appraisal], standings: Standings) -> None:
        appraised = {each.outcome: each for each in ranked}
        self.ranked, self.chosen = ranked, appraised[standings.chosen]
        self.featured = appraised[standings.featured] if standings.featured else None
        self.today = today = standings.today
        self.scale, self.whole = whole_fleet(today.case)
        self.decimals = money_decimals(today.cost * self.scale)
        self.others = [each for each in ranked if not each.outcome.is_same(today)]
        self.comparison = self._compared(standings)

    def _money(self, label: str) -> Column:
        return Column(label, MONEY, self.decimals)

    def _compared(self, standings: Standings) -> Comparison:
        case, place = self.today.case, standings.ranked.index
        savings: list[tuple[str, float]] = []
        if featured := standings.featured:
            before, after = self.today.breakdown, featured.breakdown
            savings = [
                (_IN_PLAIN_WORDS.get(key, label), (before[key] - after[key]) * self.scale)
                for key, label in CATEGORIES.items()
            ]
        return Comparison(
            self.whole,
            Period(case.clock.life, case.solution.discount_rate, case.solution.base_year),
            tuple(_course(each, self.scale) for each in self.ranked),
            place(self.today),
            place(standings.chosen),
            place(featured) if featured else None,
            tuple(savings),
        )

    def charts(self) -> tuple[Bars | Plot, ...]:
        if self.featured is None:
            return ()
        drawn = cash_flow_plot(self.comparison), self.npv_bars(), saving_bars(self.comparison)
        return tuple(filter(None, drawn))

    def tables(self) -> tuple[Table, ...]:
        years = (self.cash_flow_table(self.featured),) if self.featured else ()
        return self.options_table(), self.service_table(), self.category_table(), *years

    def npv_bars(self) -> Bars:
        values, margins = np.array([(x.npv.mean, x.npv.margin) for x in self.others]).T * self.scale
        band = (values - margins, values + margins) if margins.any() else (None, None)
        return Bars(
            f"Net present value against {self.today.name}",
            "Option",
            titled(f"NPV for {self.whole}", MONEY),
            tuple(each.name for each in self.others),
            (BarSet("NPV", values, *band),),
            horizontal=True,
        )

    def options_table(self) -> Table:
        doubted = self.chosen.chance_of_best is not None
        columns = (
            Column("Option"),
            self._money("NPV"),
            Column("IRR", PERCENT, 0),
            Column("Payback Year", "", 0),
            Column("ROI", "", 2),
            self._money("Outlay"),
            self._money("Life Cycle Cost"),
            *([Column("Chance of Being Best", PERCENT, 0)] if doubted else []),
            Column("Remark"),
        )

        def row(each: Appraisal) -> tuple[Cell, ...]:
            chance = [100 * (each.chance_of_best or 0.0)] if doubted else []
            return (
                each.name,
                each.npv.mean * self.scale,
                None if each.irr is None else 100 * each.irr,
                each.payback_year,
                each.roi,
                each.outlay * self.scale,
                each.outcome.cost * self.scale,
                *chance,
                remark_on(self.comparison, self.ranked.index(each)),
            )

        note = (
            f"For {self.whole}. NPV (net present value) is the discounted saving against "
            f"{self.today.name}. IRR is the discount rate at which that saving is 0."
        )
        rows = tuple(map(row, self.ranked))
        return Table("Options", columns, rows, (self.ranked.index(self.chosen),), note)

    def service_table(self) -> Table:
        keys = (
            "failures",
            "false_alarms",
            "mean_availability_percent",
            "mean_overall_availability_percent",
        )
        columns = [Column("Option"), Column("Failures", "", 2), Column("False Alarms", "", 2)]
        for label, key in zip(
            ("Operational Availability", "Counting All Maintenance"), keys[2:], strict=True
        ):
            digits = shared_decimals(x.outcome.figures[key].decimals or 0 for x in self.ranked)
            columns.append(Column(label, PERCENT, digits))
        rows = tuple((x.name, *(x.outcome.figures[key].value for key in keys)) for x in self.ranked)
        case = self.today.case
        note = f"Means for {one(per(case))} over {case.system.support_life_years:g} years."
        return Table("Failures and availability", tuple(columns), rows, note=note)

    def category_table(self) -> Table:
        outcomes = [self.today, *(each.outcome for each in self.others)]
        rows: list[tuple[Cell, ...]] = [
            (label, *(each.breakdown[key] * self.scale for each in outcomes))
            for key, label in CATEGORIES.items()
            if any(each.breakdown[key] for each in outcomes)
        ]
        total: tuple[Cell, ...] = ("Total", *(each.cost * self.scale for each in outcomes))
        columns = Column("Category"), *(self._money(each.name) for each in outcomes)
        return Table(
            "Cost by category",
            columns,
            (*rows, total),
            (len(rows),),
            f"For {self.whole}{if_discounted(self.comparison)}.",
        )

    def cash_flow_table(self, option: Appraisal) -> Table:
        amounts = np.column_stack(
            [option.undiscounted, option.discounted, option.discounted.cumsum()]
        )
        rows = tuple((year, *each) for year, each in enumerate((amounts * self.scale).tolist(), 1))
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


def _course(found: Appraisal, scale: float) -> Course:
    ends = found.npv_interval
    return Course(
        found.name,
        found.npv.mean * scale,
        found.outlay * scale,
        (ends[0] * scale, ends[1] * scale) if ends and found.npv.margin else None,
        replace(found.savings, amounts=found.savings.amounts * scale) if found.npv.mean else None,
        found.outcome.contender.setting,
    )
