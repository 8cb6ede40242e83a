"""What a policy costs over a system's life, with the dates of the payments."""

from collections.abc import Collection
from dataclasses import replace

from ...engines.costs import MONITORING, MONITORS, WHOLE_SYSTEM, Category, CostLine, Costs
from ...engines.dating import Schedule
from ...model.fault_tree.inputs import FaultTree
from ...model.numbers import significant
from ...model.wording import counted, in_round_numbers, listed
from ..appraisal.course import Course, UnseenFailure
from .luck import real_totals
from .outcomes import PolicyRun
from .prices import false_alarms_a_year

FALSE_ALARMS = Category("false_alarms", "False alarms")
_MOST_NAMED = 3
_REAL_LIVES = 20_000


def tree_costs(outcome: PolicyRun) -> Costs:
    """For one system, from a dated run. The investment is included."""
    from ...engines.fault_tree.dated import lines_of

    assert outcome.book is not None, "the run must be dated"
    tree, lives = outcome.plan.tree, outcome.totals.count
    monitors = _monitor_lines(tree, outcome.monitors)
    return Costs(
        economics=tree.economics,
        years=tree.years,
        mean=outcome.total,
        samples=lives,
        totals=outcome.kept_totals,
        lines=(*lines_of(tree, outcome.book / lives), *monitors),
        outlay=float(sum(line.amounts[0] for line in monitors if line.category is MONITORS)),
        real_totals=real_totals(outcome, _REAL_LIVES) if outcome.plan.guide else None,
    )


def _monitor_lines(tree: FaultTree, monitors: Collection[str]) -> list[CostLine]:
    monitored, schedule = set(monitors), Schedule(tree.economics, tree.years)
    lines: list[CostLine] = []
    for part in (each for each in tree.components if each.name in monitored):
        lines += schedule.evenly(part.name, FALSE_ALARMS, false_alarms_a_year(part))
        lines += schedule.first_day(part.name, MONITORS, part.monitor_cost)
        lines += schedule.yearly(part.name, MONITORING, part.monitor_yearly_cost)
    if monitored:
        lines += schedule.first_day(WHOLE_SYSTEM, MONITORS, tree.shared_cost)
    return lines


def course_of(name: str, run: PolicyRun, baseline: PolicyRun) -> Course:
    """Of a dated run."""
    remark = counted(len(run.monitors), "monitor") if run.monitors else "no monitor"
    if not run.is_affordable:
        remark += ", over the budget"
    unseen = replace(run, baseline=baseline).unseen_failure
    return Course(
        name,
        tree_costs(run),
        remark=remark,
        allowed=run.is_affordable,
        unseen=UnseenFailure(unseen, unseen),
        upkeep=(frozenset(run.monitors), dict(run.policy.replace_at)),
    )


def name_for(run: PolicyRun) -> str:
    """For a set of monitors that the user did not name."""
    name = f"Monitoring {listed(run.monitors, _MOST_NAMED)}"
    return f"{name} with fixed ages" if run.policy.replace_at else name


def advice_for(run: PolicyRun) -> str:
    """A sentence that says what to do, for a run with monitors or ages."""
    ages = run.policy.replace_at
    replaced = f"{len(ages):,} components at fixed ages"
    if len(ages) == 1:
        replaced = f"{listed(ages)} every {significant(max(ages.values()), 4):,g} hours of use"
    if not run.monitors:
        return f"Replace {replaced}, with no monitor."
    advice = f"Monitor {listed(run.monitors, _MOST_NAMED)}"
    if run.investment:
        advice += f" for {in_round_numbers(run.investment)}"
    return f"{advice}, and replace {replaced}." if ages else f"{advice}."
