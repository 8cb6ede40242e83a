"""One candidate tool in detail: its event tree, and how much worse it could afford to be."""

from ...engines import event_tree
from ...engines.monitor_value import doubt_of
from ...engines.requirements.limits import largest_variance, limit
from ...engines.requirements.targets import tree
from ...model.findings import worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.requirements import Tool
from ...model.results import Cell, Column, EventTree, Figure, Result, Table
from ...model.units import MONEY, PERCENT, InCurrency
from ..checks import input_warnings
from ..monitor_value import payoff_figures, service_notes
from ..named_items import called
from .assessment import BASIS_LABELS, KINDS, Assessment, Candidate
from .charts import MOST_DENSITIES, UNITS, densities
from .findings import judgement
from .overview import or_none

_OUTCOMES = {
    "long_term": "Change on early warning",
    "short_term": "Change on late warning",
    "diagnosed": "Diagnosed failure",
    "missed": "Failure, as today",
    "healthy": "No action",
    "false_alarm": "False alarm",
}


def candidate(project: Project, progress: Progress, name: str | None = None) -> Result:
    """By default the first candidate; with none in the list, today's state."""
    assessed = Assessment(project)
    tools = {each.name: each for each in assessed.inputs.tools}
    first = next(iter(tools.values()), Tool(name="Having no tool"))
    tool = first if name is None else called(tools, name, "candidate tool")
    one = Candidate(assessed, tool)
    left_out = tool in assessed.inputs.tools[MOST_DENSITIES:]  # of the overview's densities
    own = [
        densities(assessed, each, [one], f"Its {each.name} density") for each in assessed.targets
    ]
    findings = [judgement(assessed, one)]
    if not one.lacks:
        findings += [*one.money.findings(), *one.money.open_questions()]
    return Result(
        f"Candidate: {one.name}",
        " ".join(worded(findings)),
        () if one.lacks else figures(assessed, one),
        (_tree(assessed, one), *(own if left_out else ())),
        (_totals(assessed, one), _margins(assessed, one), _outcomes(assessed, one)),
        tuple(input_warnings("requirements", project)),
        tuple(service_notes(assessed.served, assessed.inputs)),
        {"conclusive": one.conclusive},
    )


def figures(assessed: Assessment, one: Candidate) -> tuple[Figure, ...]:
    made = [
        Figure(
            f"{each.name}_confidence_percent",
            f"{each.name.capitalize()} confidence",
            100 * one.confidence(each),
            PERCENT,
            decimals=2,
            headline=True,
        )
        for each in assessed.targets
    ]
    if one.payoff:
        made += payoff_figures(one.payoff, assessed.each_one, assessed.fixed_age_saving)
        made.append(Figure("max_tool_cost", "Most it may cost in all", one.worth, MONEY))
    made += [
        Figure(
            f"{each.name}_per_hour",
            f"Maintenance {each.name}",
            one.total(each).mean,
            UNITS[each.name],
        )
        for each in assessed.targets
    ]
    return tuple(made)


def _tree(assessed: Assessment, one: Candidate) -> EventTree:
    def cells(outcome: str) -> tuple[Cell, ...]:
        return one.chances[outcome], *(each.values[outcome].mean for each in assessed.targets)

    root = event_tree.drawing("Operating hour", tree(assessed.cost.failure, one.performance), cells)
    columns = Column("Probability"), Column("Cost", MONEY), Column("Time", "hours")
    note = f"For {one.name}. A kind of monitoring that it lacks misses every failure."
    return EventTree("Event tree", root, columns, note)


def _totals(assessed: Assessment, one: Candidate) -> Table:
    lines: list[tuple[str, list[float]]] = [
        ("Today", [each.today.mean for each in assessed.targets]),
        ("Target", [each.level for each in assessed.targets]),
        ("With this tool", [one.total(each).mean for each in assessed.targets]),
    ]
    for basis in (assessed.basis, assessed.other_basis):
        by = BASIS_LABELS[basis]
        lines += [
            (f"Standard deviation, {by}", [one.total(t, basis).sd for t in assessed.targets]),
            (f"Confidence, {by} (%)", [100 * one.confidence(t, basis) for t in assessed.targets]),
        ]
    columns = (Column(each.name.capitalize(), UNITS[each.name]) for each in assessed.targets)
    rows: tuple[tuple[Cell, ...], ...] = tuple((label, *values) for label, values in lines)
    return Table("Totals", (Column("Figure"), *columns), rows, (2,), f"For {one.name}.")


def _margins(assessed: Assessment, one: Candidate) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for kind in KINDS:
        if own := one.performance.get(kind.name):
            allowed = limit(assessed.targets, one.performance, kind.name, assessed.basis)
            each = [
                largest_variance(target, one.performance, kind.name, assessed.basis)
                for target in assessed.targets
            ]
            widest = None if None in each else min(v for v in each if v is not None)
            rows.append(
                (
                    kind.label,
                    own.mean,
                    or_none(allowed.largest),
                    allowed.binding,
                    own.variance,
                    or_none(widest),
                    doubt_of(event_tree.Quantity(own.mean, widest))
                    if own.mean and widest
                    else None,
                )
            )
    titles = "Error", "Probability", "Most allowed", "Limited by", "Variance", "Largest variance"
    return Table(
        "Margins",
        (*map(Column, titles), Column("As a doubt", PERCENT)),
        tuple(rows),
        note=f"For {one.name}, {BASIS_LABELS[assessed.basis]}. Each limit holds with the rest of "
        "the tool as it is.",
    )


def _outcomes(assessed: Assessment, one: Candidate) -> Table:
    columns = (
        Column("Outcome"),
        Column("Probability"),
        Column("Cost", MONEY),
        Column("Variance", InCurrency(MONEY + "²")),
        Column("Time", "hours"),
        Column("Variance", "hours²"),
    )
    rows = []
    for outcome, chance in one.chances.items():
        cost, time = assessed.cost.values[outcome], assessed.time.values[outcome]
        rows.append(
            (_OUTCOMES[outcome], chance, cost.mean, cost.variance, time.mean, time.variance)
        )
    return Table(
        "Outcomes",
        columns,
        tuple(rows),
        note=f"For {one.name}. Probabilities are per operating hour.",
    )
