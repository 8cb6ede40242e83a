"""The studies that a report from the window can hold: those that were run, and those saved."""

from dataclasses import dataclass, replace

from ...model import paths
from ...model.fields import specs
from ...model.project import Project
from ...model.results import Result
from ...model.studies import Studies
from ...studies.analysis import Study
from ...studies.saved import saved_names, study_named
from ...studies.sockets.decision.decide import Decision
from ...studies.sockets.results import RunResult
from ..panel import ResultPanel
from ..studies.page import StudyPage
from ..workspace import Workspace

APPLIED = (
    "This study's advice has been applied, so the rest of the report follows it. Here, the inputs "
    "now are those from before that."
)


@dataclass(frozen=True, eq=False)
class Offered:
    """A study that the report dialog lists, with its result if it has been run."""

    title: str
    result: Result | None  # None unless it can be reported as it stands
    study: Study | None = None  # what brings it up to date
    state: str = ""
    was_run: bool = True

    @property
    def caption(self) -> str:
        title = self.title if len(self.title) <= 44 else f"{self.title[:43]}…"
        return f"{title} ({self.state})" if self.state else title


def offered(workspace: Workspace) -> list[Offered]:
    section, offers, run = workspace.section, [], set()
    for panel in workspace.panels():
        if panel.result and not _is_main(workspace, panel):
            offers.append(_of_panel(panel, panel.result))
            run |= {panel.bar.base[-1]} if isinstance(panel, StudyPage) else set()
    return offers + [
        Offered(specs(Studies)[name].label, None, study_named(section, name), "not run", False)
        for name in saved_names(section, workspace.project())
        if name not in run
    ]


def as_run(workspace: Workspace) -> Project:
    """The project, with more samples if Run Until Sure took more for the result on screen."""
    project = workspace.project()
    shown = (x.current for x in workspace.panels() if _is_main(workspace, x))
    most = max((each.data.get("samples", 0) for each in shown if each), default=0)
    for leaf in paths.leaves(project, workspace.section.scope):
        if leaf.spec.name == "samples":
            return paths.replace(project, {leaf.path: max(leaf.value, most)})
    return project


def _is_main(workspace: Workspace, panel: ResultPanel) -> bool:
    """A report runs these itself."""
    return panel is workspace.headline()[0] or isinstance(panel.result, Decision | RunResult)


def _of_panel(panel: ResultPanel, result: Result) -> Offered:
    if not (panel.stale or result.partial):
        return Offered(result.title, result)
    if panel.was_applied:
        kept = replace(result, verdict=f"{result.verdict} {APPLIED}")
        return Offered(result.title, kept, state="applied")
    study = panel.as_set_up() if isinstance(panel, StudyPage) else panel.study
    return Offered(result.title, None, study, "out of date" if panel.stale else "stopped")
