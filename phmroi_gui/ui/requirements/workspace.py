"""How good must a monitoring tool be?"""

from functools import partial
from typing import Any

from ...model.errors import Path
from ...model.project import Project
from ...model.requirements import Requirements, Tool
from ...studies.analysis import Study
from ...studies.catalog import Section
from ...studies.requirements import candidate, overview
from ..event_trees.forms import monitor_list
from ..event_trees.workspace import LiveWorkspace
from ..forms.name_chooser import NameChooser
from ..store import Document
from .forms import BASE, OutcomesForm, PartsForm, TargetsForm, ToolForm

TOOLS = (*BASE, "tools")


class RequirementsWorkspace(LiveWorkspace):
    """The targets and tools on the left, and their assessment, kept up to date, on the right."""

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section, overview)
        store = self.store
        self.chooser = NameChooser(store, TOOLS, "Candidate")
        self.tools = monitor_list(store, TOOLS, Tool, ToolForm)
        self.add_inputs("Component and Targets", TargetsForm(store))
        self.add_inputs("Outcomes", OutcomesForm(store))
        self.add_inputs("Cost Parts", PartsForm(store))
        self.add_inputs("Candidate Tools", self.tools, scroll=False)
        self.start("Requirements", "Candidate", {"Candidate": self.chooser})
        self.overview.view.show_page("For a tender")
        self.tools.table.current_changed.connect(self._follow_list)
        self.store.changed.connect(self._follow_list)
        self.chooser.activated.connect(self.tools.table.select_row)

    def _follow_list(self) -> None:
        self.chooser.setCurrentIndex(self.tools.table.current_row())

    def detail_study(self) -> Study:
        return partial(candidate, name=self.chooser.name)


def empty(project: Project) -> dict[Path, Any]:
    """The edits that start this workspace with nothing entered."""
    return {BASE: Requirements(use_project_escalation=True)}


WORKSPACE = RequirementsWorkspace
