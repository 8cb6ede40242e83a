"""The main workspace's store, which keeps the options and the profile in step with each edit."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtWidgets import QWidget

from ...model.changing import ChangedLru
from ...model.errors import Path
from ...model.option_edits import UnderOption
from ...model.project import Project
from ...model.renaming import with_lrus
from ...model.sockets import Lru
from ...studies.catalog import Section
from ..defaults import default_project, new_lru
from ..store import Document, SectionStore

OPTIONS: Path = ("options",)
DURING_MISSION: Path = ("system", "operational_profile", "during_mission")
FAILURE_RATE: Path = (*DURING_MISSION, "value_per_hour")


class MainStore(SectionStore):
    """It also remembers what is derived from the project, which many views ask for at each edit."""

    def __init__(self, document: Document, section: Section, parent: QWidget) -> None:
        super().__init__(document, section, parent)
        self._under: tuple[Project, list[UnderOption]] | None = None
        self._changed_lrus: dict[str, dict[str, ChangedLru]] = {}  # by the option's name
        self._chosen: tuple[Project, Sequence[int], Project] | None = None

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        entailed = _entailed(self.root, changes)
        super().edit({**changes, **entailed}, text, run)

    def under_options(self) -> list[UnderOption]:
        """The project under each option. Only the LRUs that an edit touched are changed anew."""
        project: Project = self.root
        if self._under is None or self._under[0] is not project:
            known = {x.name: self._changed_lrus.get(x.name, {}) for x in project.options}
            unchanged = self._still_valid(project)
            under = [
                unchanged.get(id(x)) or UnderOption.of(project, x, known[x.name])
                for x in project.options
            ]
            self._under, self._changed_lrus = (project, under), known
        return self._under[1]

    def _still_valid(self, project: Project) -> dict[int, UnderOption]:
        """By its option's id. An edit of one option leaves the project under the others alone."""
        if self._under is None or project.parts_changed_since(self._under[0]) != ["options"]:
            return {}
        return {id(each.option): each for each in self._under[1] if not each.fault}

    def with_only(self, positions: Sequence[int]) -> Project:
        """The project with just these LRUs, and with the options' changes to them."""
        project: Project = self.root
        if len(positions) == len(project.lrus):
            return project
        if self._chosen is None or self._chosen[0] is not project or self._chosen[1] != positions:
            chosen = project.choose(project.lrus[each].name for each in positions)
            self._chosen = project, positions, chosen
        return self._chosen[2]


def _entailed(project: Project, changes: Mapping[Path, Any]) -> dict[Path, Any]:
    """What else must change, in the same undo step."""
    entailed: dict[Path, Any] = {}
    if changes.get(FAILURE_RATE) and not project.main_system.operational_profile.defined:
        entailed[(*DURING_MISSION, "percent")] = 100.0
    if _replaces_empty_lru(project, changes.get(("lrus",), ())):
        changes = {**changes, ("lrus",): changes["lrus",][1:]}
        entailed["lrus",] = changes["lrus",]
    if ("lrus",) in changes and OPTIONS not in changes:
        after = with_lrus(project, changes["lrus",]).project
        entailed |= {(part,): getattr(after, part) for part in after.parts_changed_since(project)}
    return entailed


def _replaces_empty_lru(project: Project, lrus: Sequence[Lru]) -> bool:
    """Whether real LRUs have come after the untouched one with which a new project starts."""
    if project.options or len(project.lrus) > 1 or len(lrus) < 2:
        return False
    is_untouched = project.lrus == (lrus[0],) == default_project().lrus
    return is_untouched and lrus[1] != new_lru(lrus[1].name)
