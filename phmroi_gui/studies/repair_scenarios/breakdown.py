"""One pair in detail: its 28-case tree, and what each case and cost item contributes."""

from collections.abc import Sequence
from typing import TypeVar

from ...engines import event_tree
from ...engines.repair_scenarios.cases import VEHICLE_LOST, tree
from ...engines.repair_scenarios.pairs import Pair, cheapest
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.repair_scenarios import Monitoring, RepairScenarios, Route
from ...model.results import Bars, BarSet, Cell, Column, EventTree, Figure, Result, Table
from ...model.units import MONEY, PERCENT
from ..checks import input_warnings
from ..monitor_value import payoff_figures
from ..named_items import called
from .comparison import COST, DOWNTIME, LOSSES, choice_of, losses_label
from .findings import MILLION, LargestItem, RunningCostFinding
from .verdict import about_the_costing, cost_items, worth_of

Named = TypeVar("Named", Monitoring, Route)
_EACH = Column("Probability"), Column("Cost", MONEY), Column("Downtime", "hours")


def breakdown(
    project: Project, progress: Progress, monitoring: str | None = None, repair: str | None = None
) -> Result:
    """The pair with these names. Where one is not given, the best choice stands in."""
    choice = choice_of(project, progress)
    inputs = choice.inputs
    options = _called(inputs.monitoring, monitoring, "monitoring option")
    routes = _called(inputs.routes, repair, "repair route")
    allowed = [x for x in choice.pairs if x.monitoring in options and x.route in routes]
    pair = next((each for each in allowed if each is choice.best), None) or cheapest(allowed)
    shown = cost_items(project, pair)
    spent = dict(sorted(((k, v) for k, v in shown.items() if v), key=lambda item: -item[1]))
    findings: list[Finding] = [RunningCostFinding(pair.name, pair.cost, pair.downtime)]
    if spent:
        item, cost = next(iter(spent.items()))
        findings.append(LargestItem(item, cost / pair.cost))
    made, data = figures(pair, losses_label(project)), {}
    worth = worth_of(project, choice, pair)
    if worth.payoff and not pair.monitoring.catches_nothing and pair is not choice.baseline:
        findings += [*worth.findings(), *worth.open_questions()]
        made += tuple(payoff_figures(worth.payoff, worth.each, worth.age_saving))
        data["conclusive"] = worth.is_settled and not any(about_the_costing(choice))
    labels = {
        number: " › ".join(path[1:])
        for number, _, path in event_tree.routes(tree(inputs, pair.monitoring, pair.route))
    }
    charts = (_tree(inputs, pair), _case_bars(pair, labels), _item_bars(pair, spent))
    return Result(
        pair.name,
        " ".join(worded(findings)),
        made,
        charts if pair.cost else charts[:1],
        (_case_table(inputs, pair, labels), _item_table(pair, spent)),
        tuple(input_warnings("repair-scenarios", project)),
        data={"pair": _data(pair), **data},
    )


def _called(every: Sequence[Named], name: str | None, what: str) -> tuple[Named, ...]:
    if name is None:
        return tuple(every)
    return (called({each.name: each for each in every}, name, what),)


def figures(pair: Pair, losses_title: str) -> tuple[Figure, ...]:
    made = tuple(
        Figure(f"{key}_per_million_hours", label, MILLION * hourly, unit, headline=True)
        for key, label, hourly, unit in (
            ("cost", "Cost", pair.cost, COST),
            ("downtime", "Downtime", pair.downtime, DOWNTIME),
            ("vehicles_lost", losses_title, pair.vehicle_loss, LOSSES),
        )
    )
    return made if pair.vehicle_loss else made[:2]


def _each(inputs: RepairScenarios, pair: Pair, number: int) -> tuple[Cell, ...]:
    """A case's probability per operating hour, and what one occurrence takes."""
    case, lost = pair.cases[number], number in VEHICLE_LOST
    cost = inputs.vehicle_loss_cost if lost else case.cost
    return pair.chances[number], cost, None if lost else case.downtime


def _tree(inputs: RepairScenarios, pair: Pair) -> EventTree:
    root = event_tree.drawing(
        "Operating hour",
        tree(inputs, pair.monitoring, pair.route),
        lambda number: (number, *_each(inputs, pair, number)),
    )
    return EventTree("Event tree", root, (Column("Case"), *_EACH), f"For {pair.name}.")


def _case_bars(pair: Pair, labels: dict[int, str]) -> Bars:
    shares = {
        number: (
            _share(chance * pair.cases[number].cost, pair.cost),
            _share(chance * pair.cases[number].downtime, pair.downtime),
        )
        for number, chance in pair.chances.items()
    }
    shown = sorted((n for n in shares if max(shares[n]) >= 0.01), key=lambda n: -shares[n][0])
    sets = tuple(
        BarSet(name, [shares[number][place] for number in shown])
        for place, name in enumerate(("Cost", "Downtime"))
    )
    return Bars(
        "By case",
        "Case",
        "Share of the total (%)",
        tuple(f"{n}: {labels[n]}" for n in shown),
        sets,
        horizontal=True,
        note=f"For {pair.name}. Cases under 0.01% of both are left out.",
    )


def _item_bars(pair: Pair, spent: dict[str, float]) -> Bars:
    costs = BarSet("Cost", [MILLION * each for each in spent.values()])
    return Bars(
        "By cost item",
        "Cost item",
        f"Cost ({COST})",
        tuple(spent),
        (costs,),
        horizontal=True,
        note=f"For {pair.name}.",
    )


def _share(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0


def _case_table(inputs: RepairScenarios, pair: Pair, labels: dict[int, str]) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (
            number,
            labels[number],
            *_each(inputs, pair, number),
            MILLION * pair.chances[number] * case.cost,
            MILLION * pair.chances[number] * case.downtime,
        )
        for number, case in sorted(pair.cases.items())
    ]
    rows.append((None, "Total", 1.0, None, None, MILLION * pair.cost, MILLION * pair.downtime))
    columns = (
        Column("Case"),
        Column("Path"),
        *_EACH,
        Column("Adds", COST),
        Column("Adds", DOWNTIME),
    )
    note = f"For {pair.name}. Probabilities are per operating hour."
    return Table("Cases", columns, tuple(rows), (len(rows) - 1,), note)


def _item_table(pair: Pair, spent: dict[str, float]) -> Table:
    lines = [*spent.items(), ("Total", pair.cost)]
    rows = tuple((item, MILLION * cost, _share(cost, pair.cost)) for item, cost in lines)
    columns = Column("Cost item"), Column("Cost", COST), Column("Share", PERCENT, 1)
    return Table("Cost items", columns, rows, (len(rows) - 1,), f"For {pair.name}.")


def _data(pair: Pair) -> dict[str, object]:
    cases = [
        {"case": n, "probability": pair.chances[n], "cost": case.cost, "downtime": case.downtime}
        for n, case in sorted(pair.cases.items())
    ]
    names = {"monitoring": pair.monitoring.name, "repair": pair.route.name}
    return {**names, "cases": cases, "cost_items_per_hour": pair.cost_items()}
