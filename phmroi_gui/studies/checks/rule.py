"""The list of rules, and how one joins it."""

from collections.abc import Callable, Iterable
from typing import TypeVarTuple

from ...model.errors import InputError
from ...model.project import Project

Check = Callable[[Project], Iterable[str]]
Parts = TypeVarTuple("Parts")
PartCheck = Callable[[*Parts], Iterable[str]]


RULES: dict[str, list[Check]] = {}  # by the keys of the catalogue's SECTIONS


def rule(workspace: str) -> Callable[[Check], Check]:
    """Declare a function of the project that yields warnings."""

    def add(check: Check) -> Check:
        RULES.setdefault(workspace, []).append(check)
        return check

    return add


def rule_about(
    workspace: str, parts_of: Callable[[Project], tuple[*Parts] | None]
) -> Callable[[PartCheck[*Parts]], PartCheck[*Parts]]:
    """Likewise, for a function of what `parts_of` takes from the project, unless that is None.

    Inputs that give no result at all are refused by the run, and need no warning.
    """

    def add(check: PartCheck[*Parts]) -> PartCheck[*Parts]:
        @rule(workspace)
        def of_project(project: Project) -> list[str]:
            try:
                return list(check(*parts)) if (parts := parts_of(project)) else []
            except InputError:
                return []

        return check

    return add
