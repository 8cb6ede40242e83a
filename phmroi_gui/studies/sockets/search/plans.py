"""What a study advises, and how that is put into a project."""

from dataclasses import dataclass, field
from typing import Any

from ....model import paths
from ....model.approaches import ApproachKey
from ....model.care import Care, Cares
from ....model.errors import Path
from ....model.project import Project
from ....model.results import Result
from ..care import care_changes
from .ranges import COINCIDENT


@dataclass(frozen=True)
class CarePlan:
    """The care of some LRUs, by name since they may be a few of many, or a coincident time."""

    cares: Cares = field(default_factory=dict)
    coincident_time: float | None = None

    def changes(self, project: Project) -> dict[Path, Any]:
        changes = care_changes(project, self.cares)
        if self.coincident_time is not None:
            changes["system", COINCIDENT] = self.coincident_time
        return changes

    def applied(self, project: Project) -> Project:
        return paths.replace(project, self.changes(project))


def lru_plan(name: str, approach: ApproachKey, setting: float | None = None) -> CarePlan:
    return CarePlan({name: Care(approach, setting)})


@dataclass(frozen=True, eq=False, kw_only=True)
class Advice(Result):
    """A result whose plan can be applied to the inputs."""

    plan: CarePlan
