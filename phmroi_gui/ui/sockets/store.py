"""The main workspace's store, which keeps options, profile and copies in step with each edit."""

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any

from ...model.errors import Path
from ...model.option_edits import with_full_names, with_lru_renamed
from ...model.options import Option
from ...model.project import Project
from ...model.source_edits import following_renames
from ..store import SectionStore

OPTIONS: Path = ("options",)
DURING_MISSION: Path = ("system", "operational_profile", "during_mission")
FAILURE_RATE: Path = (*DURING_MISSION, "value_per_hour")


class MainStore(SectionStore):
    _basis: object = None  # the options and the LRUs' names, when they were last resolved
    _in_full: tuple[Option, ...] = ()
    _chosen: tuple[tuple[str, ...], tuple[Option, ...]] | None = None

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        entailed = _entailed(self.root, changes) | following_renames(self.root, changes)
        super().edit({**changes, **entailed}, text, run)

    def options_in_full(self) -> tuple[Option, ...]:
        """The options with their inputs' full names. Finding those is too slow for every edit."""
        project: Project = self.root
        basis = project.options, [lru.name for lru in project.lrus]
        if basis != self._basis:
            self._basis, self._in_full, self._chosen = basis, with_full_names(project), None
        return self._in_full

    def with_only(self, positions: Sequence[int]) -> Project:
        """The project with just these LRUs, and with the options' changes to them."""
        project: Project = self.root
        if len(positions) == len(project.lrus):
            return project
        lrus = tuple(project.lrus[each] for each in positions)
        names = tuple(lru.name for lru in lrus)
        self.options_in_full()
        if self._chosen is None or self._chosen[0] != names:
            self._chosen = names, project.choose(names).options
        return dataclasses.replace(project, lrus=lrus, options=self._chosen[1])


def _entailed(project: Project, changes: Mapping[Path, Any]) -> dict[Path, Any]:
    """What else must change, in the same undo step."""
    found: dict[Path, Any] = {}
    if changes.get(FAILURE_RATE) and not project.main_system.operational_profile.defined:
        found[(*DURING_MISSION, "percent")] = 100.0
    if project.options and OPTIONS not in changes:
        if ("lrus",) in changes:
            staying = {lru.name for lru in changes["lrus",]} & {lru.name for lru in project.lrus}
            in_full = dataclasses.replace(project, options=with_full_names(project))
            found[OPTIONS] = in_full.choose(staying).options
        for index, lru in enumerate(project.lrus):
            if (name := changes.get(("lrus", index, "name"), lru.name)) != lru.name:
                found[OPTIONS] = with_lru_renamed(project, lru.name, name)
    return found
