"""The workspace switcher. A workspace is built when it is first shown."""

from importlib import import_module
from types import ModuleType
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QTabWidget

from ...files import project_xml
from ...files.resources import EXAMPLE_PREFIX
from ...model.errors import Path
from ...model.project import MAIN, Project
from ...studies.catalog import SECTIONS, Section
from ...studies.library.equipment import usable_lrus
from ..store import Document
from ..widgets import button, column, label, row
from ..workspace import Workspace


class Page(QStackedWidget):
    """A workspace, or an offer to start one if the project lacks its section."""

    file_action = Signal(str)
    said = Signal(str)

    def __init__(self, section: Section) -> None:
        super().__init__()
        self.section = section
        self.document: Document | None = None
        self.workspace: Workspace | None = None
        question = label(section.question, "title")
        about = label(f"This project has no {section.title} inputs yet.", "muted")
        for each in (question, about):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        tip = "Copy the example's inputs into this project, to edit from there"
        example = button("Start from the Example", self._start_from_example, tip)
        tip = "Neutral values, with the required fields left for you to fill in"
        empty = button("Start Empty", self._start_empty, tip, "primary")
        tip = "Take equipment that you have entered in LRU ROI, with its system's hours and years"
        self._library = button("Start from the LRU Library…", self._start_from_library, tip)
        buttons = row(None, self._library, empty, example, None)
        self._offer = column(None, question, about, buttons, None)
        self.addWidget(self._offer)

    def follow(self, build: bool) -> None:
        present = self.document is not None and self.section.is_in(self.document.project)
        if present and build and self.workspace is None:
            workspace: Workspace = self._module().WORKSPACE(self.document, self.section)
            workspace.file_action.connect(self.file_action)
            workspace.said.connect(self.said)
            self.addWidget(workspace)
            self.workspace = workspace
        if self.document is not None and not present:
            takes_lrus = self.section.scope != MAIN
            self._library.setVisible(takes_lrus and bool(usable_lrus(self.document.project)))
        self.setCurrentWidget(self.workspace if present and self.workspace else self._offer)

    @property
    def shown(self) -> Workspace | None:
        return self.workspace if self.currentWidget() is self.workspace else None

    def release(self) -> None:
        if workspace := self.workspace:
            self.workspace = None
            workspace.store.detach()
            workspace.shutdown()
            self.removeWidget(workspace)
            workspace.deleteLater()

    def _module(self) -> ModuleType:
        """It has `WORKSPACE` and `empty`."""
        return import_module(f"phmroi_gui.ui.{self.section.package}.workspace")

    def empty(self, project: Project) -> dict[Path, Any]:
        """The edits that give a project this workspace, with nothing entered."""
        edits: dict[Path, Any] = self._module().empty(project)
        return edits

    def _start_from_library(self) -> None:
        from ..library.dialog import LibraryDialog

        assert self.document is not None
        LibraryDialog(self, self.document, self.section, self.empty(self.document.project)).open()

    def _start_empty(self) -> None:
        assert self.document is not None
        self.document.edit(self.empty(self.document.project), f"Add {self.section.title}")

    def _start_from_example(self) -> None:
        assert self.document is not None
        example, project = (
            project_xml.load(EXAMPLE_PREFIX + self.section.example),
            self.document.project,
        )
        missing = [name for name in self.section.scope if not getattr(project, name)]
        self.document.edit(
            {(n,): getattr(example, n) for n in missing}, f"Add {self.section.title}"
        )


class Pages(QTabWidget):
    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.pages = {key: Page(section) for key, section in SECTIONS.items()}
        for place, page in enumerate(self.pages.values()):
            self.addTab(page, page.section.title)
            self.setTabToolTip(place, f"{page.section.question} (Ctrl+{place + 1})")
        self.currentChanged.connect(self.follow)

    @property
    def current(self) -> Page:
        return list(self.pages.values())[self.currentIndex()]

    def workspaces(self) -> list[Workspace]:
        return [page.shown for page in self.pages.values() if page.shown]

    def set_document(self, document: Document) -> None:
        """Stay in the current workspace if the project has it, or go to the first that it has."""
        for page in self.pages.values():
            page.release()
            page.document = document
        document.changed.connect(self.follow)
        held = [
            x for x in (self.current, *self.pages.values()) if x.section.is_in(document.project)
        ]
        self.setCurrentWidget(held[0] if held else self.current)
        self.follow()

    def follow(self) -> None:
        for page in self.pages.values():
            page.follow(build=page is self.current)

    def release(self) -> None:
        for page in self.pages.values():
            page.release()
            page.document = None
