"""The main result: cost and downtime of every monitoring option with every repair route."""

from typing import Any

from ...engines.monitor_value import service
from ...engines.repair_scenarios.choice import Choice
from ...engines.repair_scenarios.pairs import Pair, cheapest, quickest, unbeaten
from ...model.progress import Progress
from ...model.project import Project
from ...model.repair_scenarios import RepairScenarios
from ...model.results import Bars, BarSet, Cell, Column, Figure, Plot, Series, Table
from ...model.units import MONEY
from ..catalog import SECTIONS, located
from ..checks import input_warnings
from ..monitor_courses import AppraisedResult
from ..monitor_value import each_one, noun_of, payoff_data, payoff_figures, service_notes
from .findings import MILLION
from .verdict import appraised

COST = MONEY.per("million op. hours")
DOWNTIME = "hours/million op. hours"
LOSSES = "per million op. hours"
VIEW_NOTES = {
    "maintainer": "The maintainer's view: maintenance and compensation, without lost income.",
    "operator": "The operator's view: maintenance and lost income, without compensation.",
    "both": "Costs count maintenance, compensation and lost income.",
}
_MOST_LABELS = 16


def inputs_of(project: Project) -> RepairScenarios:
    SECTIONS["repair-scenarios"].require(project)
    assert project.repair_scenarios is not None
    return project.repair_scenarios


def choice_of(project: Project, progress: Progress) -> Choice:
    inputs = inputs_of(project)
    with located("repair_scenarios"):
        return Choice(inputs, service(inputs, project.economics), progress)


def losses_label(project: Project) -> str:
    return f"Losses of the {noun_of(project)}"


def _best_figures(pairs: list[Pair]) -> tuple[Figure, Figure]:
    cost, downtime = MILLION * cheapest(pairs).cost, MILLION * quickest(pairs).downtime
    return (
        Figure("lowest_cost_per_million_hours", "Lowest cost", cost, COST, headline=True),
        Figure(
            "least_downtime_per_million_hours", "Least downtime", downtime, DOWNTIME, headline=True
        ),
    )


def comparison(project: Project, progress: Progress) -> AppraisedResult:
    choice = choice_of(project, progress)
    inputs, pairs = choice.inputs, choice.pairs
    marks = unbeaten(pairs)
    scenarios = [
        {
            "monitoring": each.monitoring.name,
            "repair": each.route.name,
            "cost_per_hour": each.cost,
            "downtime_per_hour": each.downtime,
            "vehicle_loss_per_hour": each.vehicle_loss,
            "unbeaten": mark,
            "saving_per_hour": choice.saving(each).mean,
            **payoff_data(choice.payoff(each)),
        }
        for each, mark in zip(pairs, marks, strict=True)
    ]
    charts = (
        _bars(inputs, "Cost", COST, [each.cost for each in pairs]),
        _bars(inputs, "Downtime", DOWNTIME, [each.downtime for each in pairs]),
        _trade_off(pairs, marks),
    )
    notes = (
        VIEW_NOTES[inputs.view],
        "The figures are for one failure mode of one component. Cost counts the hours down at "
        "their price, and leaves out the price of the monitoring itself.",
        f"Savings and returns are against {choice.baseline.name}, the cheapest pair for which no "
        "monitor has to be bought.",
        *service_notes(choice.served, inputs),
    )
    each = each_one(project, inputs)
    subject = choice.best_monitored
    returns = choice.payoff(subject) if subject else None
    figures = [*_best_figures(pairs)]
    if returns:
        figures += payoff_figures(returns, each, choice.fixed_age_saving)
    tables = [_table(pairs, marks, losses_label(project))]
    if choice.served:
        tables.append(_returns_table(choice))
    net = returns.net_benefit if returns else None
    return AppraisedResult.of(
        appraised(project, choice, progress),
        "Repair scenarios",
        figures,
        charts,
        tables,
        input_warnings("repair-scenarios", project),
        notes,
        {
            "view": inputs.view,
            "costing": inputs.costing,
            "scenarios": scenarios,
            "best": {"monitoring": choice.best.monitoring.name, "repair": choice.best.route.name},
            "best_without_phm": _rival_data(choice),
            "saving_against_best": None if net is None else net - choice.fixed_age_saving,
        },
    )


def _rival_data(choice: Choice) -> dict[str, Any]:
    if choice.fixed_age:
        route, rival = choice.fixed_age
        way = {"approach": "fixed-interval", "value": rival.age, "monitoring": None}
        return way | {"repair": route.name, "cost_per_hour": rival.cost_per_hour}
    base = choice.baseline
    way = {"approach": "unscheduled", "value": None, "monitoring": base.monitoring.name}
    return way | {"repair": base.route.name, "cost_per_hour": base.cost}


def _returns_table(choice: Choice) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for each in choice.pairs:
        returns = choice.payoff(each)
        assert returns is not None
        most = None if each.monitoring.catches_nothing else returns.most_for_each
        figures = returns.roi, returns.net_benefit, most, returns.saving.mean, returns.investment
        rows.append((each.monitoring.name, each.route.name, *figures))
    columns = (
        Column("Monitoring"),
        Column("Repair"),
        Column("ROI", "", 2),
        Column("Net benefit", MONEY),
        Column("Most to pay for each", MONEY),
        Column("Saves", MONEY),
        Column("Monitoring costs", MONEY),
    )
    marked = tuple(place for place, each in enumerate(choice.pairs) if each is choice.best)
    note = f"For the whole fleet's service, against {choice.baseline.name}. The best is marked."
    return Table("Returns", columns, tuple(rows), marked, note)


def _bars(inputs: RepairScenarios, what: str, unit: str, values: list[float]) -> Bars:
    count = len(inputs.routes)
    sets = tuple(
        BarSet(route.name, [MILLION * each for each in values[place::count]])
        for place, route in enumerate(inputs.routes)
    )
    options = tuple(each.name for each in inputs.monitoring)
    return Bars(what, "Monitoring option", f"{what} ({unit})", options, sets)


def _trade_off(pairs: list[Pair], marks: list[bool]) -> Plot:
    series = []
    for name, wanted in (("Unbeaten", True), ("Beaten", False)):
        if own := [each for each, mark in zip(pairs, marks, strict=True) if mark == wanted]:
            named = (len(own) if wanted else len(pairs)) <= _MOST_LABELS
            series.append(
                Series(
                    name,
                    [MILLION * each.cost for each in own],
                    [MILLION * each.downtime for each in own],
                    "points",
                    labels=tuple(each.name for each in own) if named else (),
                )
            )
    downtimes = [each.downtime for each in pairs]
    return Plot(
        "Cost against downtime",
        f"Cost ({COST})",
        f"Downtime ({DOWNTIME})",
        tuple(series),
        log_y=0 < 30 * min(downtimes) < max(downtimes),
        note="A pair is beaten if another is better on one count and no worse on the other.",
    )


def _table(pairs: list[Pair], marks: list[bool], losses_title: str) -> Table:
    losses = any(each.vehicle_loss for each in pairs)
    columns = (
        Column("Monitoring"),
        Column("Repair"),
        Column("Cost", COST),
        Column("Downtime", DOWNTIME),
        Column("Unbeaten"),
        Column("Cost", MONEY.per("op. hour")),
        Column("Downtime", "hours/op. hour"),
        *([Column(losses_title, LOSSES)] if losses else []),
    )
    rows = tuple(
        (
            each.monitoring.name,
            each.route.name,
            MILLION * each.cost,
            MILLION * each.downtime,
            "yes" if mark else "no",
            each.cost,
            each.downtime,
            *([MILLION * each.vehicle_loss] if losses else []),
        )
        for each, mark in zip(pairs, marks, strict=True)
    )
    marked = tuple(place for place, mark in enumerate(marks) if mark)
    note = "No pair beats a marked one on both counts. The monitors' prices are not counted here."
    return Table("All pairs", columns, rows, marked, note)
