"""The rules about a workspace that escalates its costs otherwise than the project."""

from collections.abc import Iterator
from functools import partial

from ...model.economics import Overrides
from ...model.findings import advised
from ...model.project import Project
from ...model.wording import amount, percent
from .rule import rule

_FLAG = "Use the Project's Escalation and Base Year (use-project-escalation)"
_INPUTS = {
    "fault-tree": "fault_tree",
    "fleet": "fleet",
    "requirements": "requirements",
    "repair-scenarios": "repair_scenarios",
}


def escalation_differs(inputs: str, project: Project) -> Iterator[str]:
    workspace = getattr(project, inputs)
    if workspace is None:
        return
    own: Overrides = workspace.costs if inputs == "fleet" else workspace
    shared = project.economics
    if not own.use_project_escalation:
        same_rate = own.own_rate in (None, shared.rate)  # another may be net of escalation
        if shared.escalation and not own.escalation_rate and same_rate:
            yield advised(
                f"The project's costs escalate by {percent(shared.escalation, 3)} a year, but "
                "this workspace's do not.",
                f"Tick {_FLAG}, unless that is meant.",
            )
        return
    if own.escalation_rate not in (0, shared.escalation):
        yield advised(
            f"The own escalation rate of {percent(own.escalation_rate, 3)} is not used: the "
            f"project's {percent(shared.escalation, 3)} is.",
            f"Untick {_FLAG}, or set it to 0.",
        )
    if own.base_year not in (0, shared.base_year):
        yield advised(
            f"The own base year of {amount(own.base_year)} is not used: the project's "
            f"{amount(shared.base_year)} is.",
            f"Untick {_FLAG}, or set it to 0.",
        )


for _workspace, _inputs in _INPUTS.items():
    rule(_workspace)(partial(escalation_differs, _inputs))
