"""Inputs that are missing or cannot be meant, and rules whose side effects decide a result.

They are one list of small rules, written in a module for each workspace. A rule says what is
wrong, by how much and what to do. It is quick, it runs no study, and a sound case trips none.
"""

from ...model.findings import run_together
from ...model.project import Project
from . import (
    economics,
    fault_tree,
    fitted_lives,
    fleet,
    modes,
    references,
    repair_scenarios,
    requirements,
    sockets,
    standby,
)
from .rule import RULES

__all__ = [
    "economics",
    "fault_tree",
    "fitted_lives",
    "fleet",
    "input_warnings",
    "modes",
    "references",
    "repair_scenarios",
    "requirements",
    "sockets",
    "standby",
]
MOST_OF_A_KIND = 4


def input_warnings(workspace: str, project: Project) -> list[str]:
    """What stands beside every verdict of this workspace, its studies' too."""
    warnings: list[str] = []
    for check in RULES.get(workspace, []):
        said = list(dict.fromkeys(check(project)))
        if len(said) > MOST_OF_A_KIND:
            more = f"There are {len(said) - MOST_OF_A_KIND + 1:,} more like this."
            said = [*said[: MOST_OF_A_KIND - 2], run_together([said[MOST_OF_A_KIND - 2], more])]
        warnings += said
    return warnings
