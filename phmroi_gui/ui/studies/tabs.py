"""The Studies tab of a workspace. Each study's page is built when it is first shown."""

from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QWidget

from ...model.studies import Sweep
from ..widgets import lay_down
from ..workspace import Workspace, reveal

if TYPE_CHECKING:
    from .page import StudyPage

_SOCKET_STUDIES = (("Optimise", "sockets", "OptimizePage"), ("Compare", "sockets", "ComparePage"))
_GENERAL_STUDIES = (
    ("Sweep", "general", "SweepPage"),
    ("Tornado", "general", "TornadoPage"),
    ("Break-even", "general", "BreakEvenPage"),
    ("Doubt", "doubt", "DoubtPage"),
)


class _Slot(QWidget):
    """Holds a page's place until it is first shown."""

    def __init__(self, workspace: Workspace, module: str, kind: str) -> None:
        super().__init__()
        self._workspace, self._module, self._kind = workspace, module, kind
        self._page: StudyPage | None = None
        self._layout = lay_down(self)

    def page(self) -> "StudyPage":
        if self._page is None:
            kind = getattr(import_module(f"{__package__}.{self._module}"), self._kind)
            self._page = kind(self._workspace)
            self._layout.addWidget(self._page)
            self._page.show()
        return self._page

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.page()


class StudyTabs(QTabWidget):
    """A tab for each study that the workspace has."""

    def page(self, title: str) -> "StudyPage":
        """The study with this tab title."""
        slot = self.widget([self.tabText(i) for i in range(self.count())].index(title))
        assert isinstance(slot, _Slot)
        return slot.page()


def study_tabs(workspace: Workspace) -> StudyTabs:
    tabs = workspace.results.findChild(StudyTabs)
    assert tabs is not None
    return tabs


def add_studies(workspace: Workspace) -> None:
    """The Studies tab. In the main workspace, Optimise and Compare come first."""
    tabs = StudyTabs(documentMode=True)
    own = _SOCKET_STUDIES if workspace.section.key == "main" else ()
    for title, module, kind in (*own, *_GENERAL_STUDIES):
        tabs.addTab(_Slot(workspace, module, kind), title)
    workspace.results.addTab(tabs, "Studies")


def run_sweep(workspace: Workspace, setup: Sweep) -> None:
    """Store a sweep, show its tab and run it."""
    page = study_tabs(workspace).page("Sweep")
    page.bar.commit()
    workspace.store.edit({page.bar.base: setup}, "Change Study Set-up")
    reveal(page)
    page.bar.discard()
    page.run()
