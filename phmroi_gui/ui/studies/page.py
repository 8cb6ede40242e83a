"""One study's tab: its set-up, its Run button and its result."""

from collections.abc import Callable, Mapping
from typing import Any

from ...model import paths
from ...model.errors import Path
from ...model.project import MAIN, Project
from ...studies.analysis import Study
from ...studies.saved import Runner, runners_of
from ..panel import ResultPanel
from ..widgets import button
from ..workspace import Workspace
from .setup_bar import SetupBar


class SetupPage(ResultPanel):
    """A result under a bar that edits the set-up at `base`. A subclass fills `bar`."""

    def __init__(self, workspace: Workspace, base: Path, runner: Runner, hint: str) -> None:
        analysis = workspace.section.analysis
        bar = SetupBar(workspace.store, base, analysis, workspace.project)

        def depends(project: Project) -> object:
            return paths.get(project, base), project.options if analysis.scope == MAIN else ()

        super().__init__(hint, bar, depends)
        self.workspace, self.bar, self._runner = workspace, bar, runner
        self.applied: Project | None = None  # the project as `apply` last left it

    def set_stale(self, stale: bool) -> None:
        super().set_stale(stale)
        self.bar.follow_project()  # choosing other LRUs changes it, but not the store

    def runner(self) -> Runner:
        return self._runner

    def as_set_up(self) -> Study:
        """The study, with the set-up that the bar holds."""
        runner, setup = self.runner(), self.bar.setup
        return lambda project, progress: runner(project, setup, progress)

    def run(self) -> None:
        self.bar.commit()
        if problem := self.bar.problem:
            self.workspace.refuse(self, problem)
        else:
            self.workspace.run(self, self.as_set_up())

    def apply(self, advised: Callable[[], Mapping[Path, Any]], step: str) -> None:
        """Take in any typing, and then make the edits that are still advised, as one undo step."""
        store = self.workspace.store
        if problem := self.workspace.commit():
            self.workspace.refuse(self, problem)
        elif edits := advised():
            self.applied = paths.replace(store.root, edits)
            store.edit(edits, step)


class StudyPage(SetupPage):
    """`study` is the set-up's attribute in Studies."""

    def __init__(self, workspace: Workspace, study: str, hint: str) -> None:
        section = workspace.section
        base = (*section.analysis.studies, study)
        super().__init__(workspace, base, runners_of(section)[study], hint)
        tip = "Run this study. Stop, or Esc, ends it."
        self.run_button = button("Run", self.run, tip, "primary")
