"""A plan's tables and its chart of NPV against budget."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...engines.portfolio.problem import NEVER
from ...engines.sockets.causes import RANDOM_FAILURE
from ...model.care import Care
from ...model.plan import PlanRule
from ...model.project import Project
from ...model.results import Cell, Column, Marker, Plot, Series, Table
from ...model.units import MONEY
from ...model.wording import capitalised, titled
from ..appraisal.cash import Flows
from ..appraisal.returns import Returns
from .alternatives import BudgetPoint
from .assets import AssetPlan
from .choosing import Assignment
from .costing import CostedChoices
from .prices import SETUP
from .rules import rule_in_words

BUYING_LIST, LEFT_OUT, TO_REVIEW = "The buying list", "Assets left out", "Tasks to review"
FRONTIER = "NPV against budget"
_MOST_UNSEEN = 10


def _money(label: str) -> Column:
    return Column(label, MONEY, 0)


def buying_list(costed: CostedChoices, chosen: Assignment, assets: Sequence[AssetPlan]) -> Table:
    """Its NPVs add up to the plan's."""
    prices, rows = costed.prices, list[tuple[Cell, ...]]()
    for number, technique in enumerate(costed.project.techniques):
        year = int(chosen.setups[number])
        if year < NEVER and (cost := float(prices.present[number, year, SETUP])):
            once, yearly = float(prices.once[number, SETUP]), float(prices.yearly[number, SETUP])
            action = f"Set up {technique.name}"
            rows.append(("Whole plant", "", year + 1, action, once, yearly, -cost, None, ""))
    rows += [
        (
            x.name,
            x.lru_class,
            x.start_year,
            x.action,
            x.outlay,
            x.yearly_cost,
            x.npv,
            x.payback_months,
            x.mode,
        )
        for x in assets
        if x.start_year
    ]
    columns = (
        Column("Asset"),
        Column("Class"),
        Column("Start year", "", 0),
        Column("What to do"),
        _money("Outlay"),
        _money("Yearly cost"),
        _money("NPV"),
        Column("Payback", "months", 0),
        Column("Earned on"),
    )
    note = (
        "Each NPV is after that row's own costs, and they add up to the plan's. Outlays and yearly "
        "costs are at today's prices. Payback is of the outlay, at the asset's average saving."
    )
    by_year = sorted(rows, key=lambda row: float(row[2] or 0))
    return Table(BUYING_LIST, columns, tuple(by_year), note=note)


def tasks_to_review(project: Project, assets: Sequence[AssetPlan]) -> Table:
    rows = []
    for asset in assets:
        lru = project.lrus[project.lru_places[asset.identity]]
        is_planned = lru.approach != "unscheduled" and not lru.has_phm
        if lru.shape_assumed and is_planned and not lru.task_required:
            task = Care(asset.care.approach, asset.care.setting)
            rows.append((asset.name, asset.lru_class, capitalised(task.in_words())))
    note = "Only a life's shape can show whether a planned task helps, and these are assumed."
    columns = Column("Asset"), Column("Class"), Column("Task that stays")
    return Table(TO_REVIEW, columns, tuple(sorted(rows)), note=note)


def left_out(assets: Sequence[AssetPlan]) -> Table:
    rows = tuple((x.name, x.lru_class, x.why_not) for x in assets if not x.start_year)
    columns = Column("Asset"), Column("Class"), Column("Why")
    return Table(LEFT_OUT, columns, rows, note="The costliest today come first.")


def by_year(plan: Returns) -> Table:
    columns = (
        Column("Year", "", 0),
        _money("Spent on techniques"),
        _money("Saved on upkeep"),
        _money("Net"),
        _money("NPV so far"),
    )
    rows: tuple[tuple[Cell, ...], ...] = ()
    if plan.flows and plan.period:
        spent = np.zeros(plan.period.count)
        for line in plan.course.known_costs.lines:
            if line.category.spending == "investment":
                spent += Flows(line.years, plan.scale * line.amounts).by_year(plan.period)
        net = plan.undiscounted
        figures = np.column_stack([spent, net + spent, net, plan.discounted.cumsum()])
        rows = tuple((year, *row) for year, row in enumerate(figures.tolist(), 1))
    note = "Only the last column is discounted. Spending here includes false alarms."
    return Table("Spend and saving by year", columns, rows, note=note)


def other_ways(costed: CostedChoices, ways: Mapping[str, Assignment]) -> Table:
    """The plan is the first."""
    rows = tuple(
        (
            name,
            int(np.count_nonzero(costed.table.care[way.rows])),
            float(way.spend(costed)[0]),
            way.npv(costed),
        )
        for name, way in ways.items()
    )
    columns = Column("Way"), Column("Assets", "", 0), _money("First year's spend"), _money("NPV")
    note = (
        "Everything is every asset on which it sees something. The most critical are those whose "
        "failure costs most, as far as the budget goes."
    )
    return Table("Other ways to spend", columns, rows if len(rows) > 1 else (), (0,), note)


def unseen(costed: CostedChoices) -> Table:
    costs = sorted(_unseen_costs(costed), key=lambda row: (-row[2], row[0]))
    note = "No technique in the project sees these. The cost is today's, over the whole period."
    if len(costs) > _MOST_UNSEEN:
        note += f" They are the costliest of {len(costs):,}."
    columns = Column("Asset"), Column("Mode"), _money("Cost of its failures")
    return Table("What nothing sees", columns, tuple(costs[:_MOST_UNSEEN]), note=note)


def _unseen_costs(costed: CostedChoices) -> Iterator[tuple[str, str, float]]:
    table, lrus = costed.table, costed.project.lrus
    by_mode = (costed.scale * costed.fresh.by_mode[table.firsts]).tolist()
    for kind, costs in zip(table.kinds, by_mode, strict=True):
        modes = [*("" if x.sights else x.mode.name for x in kind.modes), RANDOM_FAILURE]
        for mode, cost in zip(modes, costs, strict=False):
            if mode and cost > 0:
                yield from ((lrus[place].name, mode, cost) for place in kind.places)


def rules_table(project: Project, costs: Mapping[PlanRule | None, float]) -> Table:
    rows = tuple(
        (rule_in_words(project, rule) if rule else "All the rules together", cost)
        for rule, cost in costs.items()
    )
    note = "Against the best plan without the rule, under the same budgets."
    return Table("What the rules cost", (Column("Rule"), _money("NPV given up")), rows, note=note)


def frontier_plot(points: Sequence[BudgetPoint], spend: Sequence[float], npv: float) -> Plot | None:
    if len(points) < 2:
        return None
    budgets, npvs = zip(*points, strict=True)
    note = "The best plan for each budget."
    if len(spend) > 1:
        note = "The line starts everything in the first year. This plan has later starts too."
    return Plot(
        FRONTIER,
        titled("First year's budget", MONEY),
        titled("NPV", MONEY),
        (Series("Best plan", budgets, npvs, legend=False),),
        (Marker("This plan", spend[0], npv), Marker("No gain beyond", budgets[-1])),
        note=note,
    )
