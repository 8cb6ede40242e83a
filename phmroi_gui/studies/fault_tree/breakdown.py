"""The charts and tables of a lifetime run. `names` and `outcomes` start with the baseline."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engines.statistics import UNSEEN_EVENTS, Estimate, count_interval
from ...model.distributions import Floats
from ...model.results import Bars, BarSet, Cell, Chart, Column, Table
from ...model.units import HOURS, MONEY
from .outcomes import PolicyRun

if TYPE_CHECKING:
    from ...engines.fault_tree.plan import TreePlan

_CATEGORIES = (  # as in the last columns of the kernel's totals
    "System failures",
    "Corrective actions",
    "Preventive actions",
    "Lost time",
    "Degraded time",
)
_MOST_BARS = 12
BENEFIT_COLUMNS = (
    Column("Investment", MONEY, 0),
    Column("Cost avoidance", MONEY, 0),
    Column("Net benefit", MONEY, 0),
    Column("Net benefit ±", MONEY, 0),
    Column("ROI", "", 2),
    Column("ROI ±", "", 2),
)
MARGIN_NOTE = "± is half the width of the 95% interval."
_ENDS_NOTE = "Means over the system's life. Low and High are the ends of the 95% interval."


def benefit_cells(investment: float, avoidance: Estimate) -> tuple[Cell, ...]:
    net = avoidance.mean - investment, avoidance.margin
    returns = [each / investment if investment else None for each in net]
    return investment, avoidance.mean, *net, *returns


def costs(outcome: PolicyRun) -> dict[str, float]:
    costs = dict(zip(_CATEGORIES, outcome.category_costs, strict=True))
    if any(part.false_alarms for part in outcome.plan.tree.components):
        costs["False alarms"] = outcome.false_alarm_cost
    return costs


def _count_ends(outcome: PolicyRun, where: slice) -> Floats:
    """A row for each count: its mean, and the ends of its interval."""
    plan, lives = outcome.plan, outcome.counts.count
    mean, margin = outcome.counts.mean[where], outcome.counts.margin[where]
    rows = np.column_stack([mean, np.maximum(mean - margin, 0), mean + margin])
    places: Iterable[int] = range(len(mean))
    if where == plan.preventive:  # the others are 0 for certain
        places = (plan.index[name] for name in outcome.monitors)
    elif where != plan.corrective and plan.guide:  # weights, not counts
        rows[:, 2] += UNSEEN_EVENTS * outcome.weight / lives
        return rows
    for place in places:
        rows[place, 1:] = count_interval(Estimate(mean[place], margin[place]), lives)
    return rows


def _cost_rows(outcomes: list[PolicyRun]) -> dict[str, list[float]]:
    rows = {name: [costs(each)[name] for each in outcomes] for name in costs(outcomes[0])}
    return rows | {"Investment": [each.investment for each in outcomes]}


def _bar_set(name: str, outcome: PolicyRun, where: slice, shown: Sequence[int]) -> BarSet:
    mean, low, high = _count_ends(outcome, where)[shown].T
    return BarSet(name, mean, low, high)


def _busiest(outcomes: list[PolicyRun], *places: slice) -> tuple[list[int], str]:
    """The positions with the highest counts, and a note if others are left out."""
    counts = np.max([sum(each.counts.mean[where] for where in places) for each in outcomes], axis=0)
    note = f"The {_MOST_BARS} highest of {len(counts):,}; the table has them all. "
    shown = np.argsort(-counts, kind="stable")[:_MOST_BARS].tolist()
    return shown, (note if len(counts) > _MOST_BARS else "") + "Whiskers are 95% intervals."


def _causes(plan: "TreePlan") -> list[tuple[str, list[str], slice]]:
    return [
        ("Subsystem", plan.structure.subsystems, plan.subsystems),
        ("Module", [each.name for each in plan.structure.modules], plan.modules),
    ]


def cost_bars(names: list[str], outcomes: list[PolicyRun]) -> Bars:
    by_category = tuple(BarSet(*each) for each in _cost_rows(outcomes).items())
    label = f"Cost over the system's life ({MONEY})"
    return Bars("Cost by category", "Strategy", label, tuple(names), by_category, "stacked", True)


def count_charts(
    plan: "TreePlan", names: list[str], outcomes: list[PolicyRun]
) -> tuple[Chart, ...]:
    drawn = []
    for name, outcome in list(zip(names, outcomes, strict=True))[min(len(names) - 1, 1) :]:
        shown, note = _busiest([outcomes[0], outcome], plan.corrective, plan.preventive)
        sets = [_bar_set("Corrective, no monitors", outcomes[0], plan.corrective, shown)]
        if outcome is not outcomes[0]:
            sets.append(_bar_set("Corrective, with strategy", outcome, plan.corrective, shown))
            sets.append(_bar_set("Preventive, with strategy", outcome, plan.preventive, shown))
        parts = tuple(plan.tree.components[each].name for each in shown)
        drawn.append(_count_bars(f"Actions per component: {name}", "Component", parts, sets, note))
    for kind, labels, where in _causes(plan):
        shown, note = _busiest(outcomes, where)
        sets = [_bar_set(*each, where, shown) for each in zip(names, outcomes, strict=True)]
        parts = tuple(labels[each] for each in shown)
        if parts:
            drawn.append(_count_bars(f"System failures by {kind.lower()}", kind, parts, sets, note))
    return tuple(drawn)


def _count_bars(
    title: str, kind: str, parts: tuple[str, ...], sets: list[BarSet], note: str
) -> Bars:
    label = f"{'Actions' if kind == 'Component' else 'System failures'} in the system's life"
    return Bars(title, kind, label, parts, tuple(sets), horizontal=True, note=note)


def tables(
    plan: "TreePlan", names: list[str], outcomes: list[PolicyRun], best: int
) -> tuple[Table, ...]:
    named = list(zip(names, outcomes, strict=True))
    returns = Table(
        "Strategies",
        (Column("Strategy"), Column("Monitors", "", 0), *BENEFIT_COLUMNS),
        tuple(
            (
                name if each.is_affordable else f"{name} (over budget)",
                len(each.monitors),
                *benefit_cells(each.investment, each.avoidance),
            )
            for name, each in named[1:]
        ),
        (best - 1,),
        MARGIN_NOTE,
    )
    rows = _cost_rows(outcomes) | {"Total": [each.total for each in outcomes]}
    by_category = Table(
        "Cost by category",
        (Column("Category"), *(Column(name, MONEY, 0) for name in names)),
        tuple((category, *amounts) for category, amounts in rows.items()),
        (len(rows) - 1,),
    )
    measures = (("System failures", ""), ("Lost time", HOURS), ("Degraded time", HOURS))
    operation = Table(
        "Failures and hours",
        (Column("Strategy"), *(c for name, unit in measures for c in _with_ends(name, unit))),
        tuple((name, *_service_cells(each)) for name, each in named),
        note=_ENDS_NOTE,
    )
    causes = [
        _counts(f"System failures by {kind.lower()}", kind, labels, [(*x, where) for x in named])
        for kind, labels, where in _causes(plan)
    ]
    columns = [(f"{name}: corrective", each, plan.corrective) for name, each in named]
    columns += [(f"{name}: preventive", each, plan.preventive) for name, each in named[1:]]
    parts = [each.name for each in plan.tree.components]
    actions = _counts("Actions per component", "Component", parts, columns)
    if not best:
        return by_category, operation, *causes, actions
    return returns, by_category, operation, *causes, actions


def _counts(
    title: str, kind: str, labels: list[str], columns: list[tuple[str, PolicyRun, slice]]
) -> Table:
    values = np.column_stack([_count_ends(outcome, where) for _, outcome, where in columns])
    return Table(
        title,
        (Column(kind), *(each for name, *_ in columns for each in _with_ends(name))),
        tuple((label, *row) for label, row in zip(labels, values.tolist(), strict=True)),
        note=_ENDS_NOTE,
    )


def _with_ends(name: str, unit: str = "") -> tuple[Column, ...]:
    return Column(name, unit), Column(f"{name}, low", unit), Column(f"{name}, high", unit)


def _service_cells(outcome: PolicyRun) -> list[Cell]:
    every = outcome.failures, outcome.lost_hours, outcome.degraded_hours
    return [cell for mean, interval in every for cell in (mean, *interval)]
