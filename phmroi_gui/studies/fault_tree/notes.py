"""The notes on method that the lifetime, the ranking and the search share."""

from ...model.fault_tree.inputs import FaultTree
from ...model.wording import counted
from ..escalation import escalation_notes
from .continuous_plant import standby_notes
from .outcomes import PolicyRun
from .sampling import IMPORTANCE_SAMPLING, SIMULATION


def fdep_notes(tree: FaultTree) -> list[str]:
    note = (
        "When a trigger fails, the gates are evaluated first. Its dependents then fail one at a "
        "time, in the order listed."
    )
    return [note] if any(gate.kind == "fdep" for gate in tree.gates) else []


def lifetime_notes(baseline: PolicyRun) -> list[str]:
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


def run_data(baseline: PolicyRun) -> dict[str, object]:
    method = IMPORTANCE_SAMPLING if baseline.plan.guide else SIMULATION
    return {"samples": baseline.totals.count, "seed": baseline.plan.tree.seed, "method": method}
