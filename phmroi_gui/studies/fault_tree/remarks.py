"""The warnings and notes that the lifetime, the ranking and the search share."""

import math

from ...model.fault_tree.inputs import FaultTree
from ...model.project import Project
from ...model.wording import counted, listed
from ..checks import input_warnings
from ..escalation import escalation_notes
from .continuous_plant import standby_notes
from .outcomes import FEW_FAILURES, Outcome
from .sampling import IMPORTANCE_SAMPLING, SIMULATION

RUN_ON = "Use Run Until Sure (--until-sure) to take more samples."


def fdep_notes(tree: FaultTree) -> list[str]:
    note = (
        "When a trigger fails, the gates are evaluated first. Its dependents then fail one at a "
        "time, in the order listed."
    )
    return [note] if any(gate.kind == "fdep" for gate in tree.gates) else []


def lifetime_warnings(project: Project, baseline: Outcome) -> list[str]:
    """What a reader should know before trusting any lifetime figure."""
    plan, tree = baseline.plan, baseline.plan.tree
    found = [*input_warnings("fault-tree", project), *plan.structure.warnings]
    failures = round(baseline.failures[0] * baseline.totals.count)
    if failures < FEW_FAILURES and tree.failure_stake and not plan.guide:
        found.append(
            f"The run without monitors saw only {counted(failures, 'system failure')}, so their "
            f"cost is poorly known. {RUN_ON}"
        )
    if not (tree.failure_stake or baseline.cost[0]):
        found.append("The life-cycle cost is 0. Enter the costs of repairs and of system failure.")
    spent = [
        each.name
        for each in tree.components
        if each.repair_limit and isinstance(each.life, float) and each.life < math.inf
    ]
    if spent:
        found.append(
            f"A unit with a fixed life fails again at once after a minimal repair: {listed(spent)}."
            " Give it a life distribution, or a repair limit of 0."
        )
    return found


def lifetime_notes(baseline: Outcome) -> list[str]:
    tree = baseline.plan.tree
    discounting = "not discounted"
    if tree.discount_rate:
        whose = "the project's" if tree.use_project_rate else "the tree's own"
        discounting = f"discounted at {whose} {100 * tree.discount_rate:.4g}% a year"
    outage = "the rest of its mission"
    if tree.restoration_time:
        outage = f"the restoration time of {tree.restoration_time:,g} hours"
    notes = [
        f"Means of {baseline.totals.count:,} lives of {counted(tree.missions, 'mission')} of "
        f"{tree.mission_length:,g} hours ({tree.years:,.3g} years), seed {tree.seed}, "
        f"{discounting}. A system failure loses {outage}. Every set of monitors meets the same "
        "random numbers. Intervals are 95%, and cover sampling only, not doubt about the inputs.",
        "Net benefit is cost avoidance less investment. ROI is net benefit over investment, and "
        "breaks even at 0. The benefit-cost ratio is ROI + 1.",
        *escalation_notes(tree.economics),
        *standby_notes(tree),
    ]
    if any(0 < x.detection < 1 and not tree.detects_by_failure(x) for x in tree.components):
        notes.append(
            "A detection probability is for each reading. A monitor that missed has another try "
            "when the unit outlasts the mission, so it may foresee more than that share of the "
            "failures. The Detection Basis (detection-basis) can make it one try for each failure."
        )
    if baseline.plan.guide:
        notes.append(
            "System failures are too rare to count, so they were estimated by importance "
            "sampling: missions were made to fail, and each was weighted by its true chance."
        )
    return notes + fdep_notes(tree)


def run_data(baseline: Outcome) -> dict[str, object]:
    method = IMPORTANCE_SAMPLING if baseline.plan.guide else SIMULATION
    return {"samples": baseline.totals.count, "seed": baseline.plan.tree.seed, "method": method}
