"""The tabs along the top. A page is built when it is first shown."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QTabWidget, QWidget

from ...files import project_xml
from ...files.resources import EXAMPLE_PREFIX
from ...model.errors import InputError, Path
from ...model.project import MAIN, Project
from ...model.vocabulary import IS_PLAIN
from ...studies.library.equipment import usable_lrus
from ..project_page import ProjectPage
from ..store import Document
from ..widgets import button, column, label, row
from .page_list import PAGES, PageEntry, home_page


class Page(QStackedWidget):
    """A page, or an offer to start it if the project lacks its section."""

    file_action = Signal(str)
    said = Signal(str)
    turned_to = Signal(str, object)

    def __init__(
        self, entry: PageEntry, problem_beside: Callable[["Page"], InputError | None]
    ) -> None:
        super().__init__()
        self._problem_beside = problem_beside
        self.entry, self.section = entry, entry.section
        self.document: Document | None = None
        self.workspace: ProjectPage | None = None
        question = label(entry.question, "title")
        lacking = f"{entry.title} inputs" if entry.is_special else "equipment"
        about = label(f"This project has no {lacking} yet.", "muted")
        for each in (question, about):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        tip = "Copy the example's inputs into this project, to edit from there"
        example = button("Start from the Example", self._start_from_example, tip)
        tip = "Neutral values, with the required fields left for you to fill in"
        empty = button("Start Empty", self._start_empty, tip, "primary")
        tip = "Take equipment that you have entered, with its system's hours and years"
        self._library = button("Start from the LRU Library…", self._start_from_library, tip)
        buttons = row(None, self._library, empty, example, None)
        self._offer = column(None, question, about, buttons, None)
        self.addWidget(self._offer)

    def follow(self, build: bool) -> None:
        present = self.document is not None and self.section.is_in(self.document.project)
        if present and build and self.workspace is None:
            kind = import_module(f"phmroi_gui.ui.{self.entry.module}").WORKSPACE
            workspace: ProjectPage = kind(self.document, self.section)
            workspace.file_action.connect(self.file_action)
            workspace.problem_elsewhere = partial(self._problem_beside, self)
            workspace.said.connect(self.said)
            workspace.turned_to.connect(self.turned_to)
            self.addWidget(workspace)
            self.workspace = workspace
        if self.document is not None and not present:
            takes_lrus = self.section.scope != MAIN
            self._library.setVisible(takes_lrus and bool(usable_lrus(self.document.project)))
        self.setCurrentWidget(self.workspace if present and self.workspace else self._offer)

    @property
    def shown(self) -> ProjectPage | None:
        return self.workspace if self.currentWidget() is self.workspace else None

    def release(self) -> None:
        if workspace := self.workspace:
            self.workspace = None
            workspace.store.detach()
            workspace.shutdown()
            self.removeWidget(workspace)
            workspace.deleteLater()

    def empty(self, project: Project) -> dict[Path, Any]:
        """The edits that give a project this workspace, with nothing entered."""
        module = import_module(f"phmroi_gui.ui.{self.entry.module}")
        if not hasattr(module, "empty"):
            module = import_module("phmroi_gui.ui.equipment.page")
        edits: dict[Path, Any] = module.empty(project)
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
    """The pages by task, and after a heading those for special questions."""

    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.tabBar().setProperty("role", "pages")
        self.tabBar().setDrawBase(False)
        self.pages = {entry.key: Page(entry, self._problem_beside) for entry in PAGES}
        first_special = next(entry for entry in PAGES if entry.is_special)
        for page in self.pages.values():
            if page.entry is first_special:
                self.setTabEnabled(self.addTab(QWidget(), "Special questions:"), False)
            place = self.addTab(page, page.entry.title)
            key = self.shortcut(page.entry.key)
            self.setTabToolTip(place, f"{page.entry.question} ({key})")
        self.currentChanged.connect(self.follow)

    def shortcut(self, key: str) -> str:
        """Ctrl+0 is the start page's."""
        number = list(self.pages).index(key) + 1
        return f"Ctrl+{number}" if number < 10 else f"Alt+{number - 10}"

    @property
    def current(self) -> Page:
        page = self.currentWidget()
        assert isinstance(page, Page)
        return page

    def editing(self, part: str) -> Page | None:
        """The page on which a part of the project is edited: that in view, or one visited."""
        pages = [x for x in (self.current, *self.pages.values()) if part in x.entry.edits]
        return next((x for x in pages if x.workspace), next(iter(pages), None))

    def _problem_beside(self, page: Page) -> InputError | None:
        """A refused value stays on its page, and a run elsewhere would use the one before it."""
        for other in self.pages.values():
            is_beside = other is not page and other.section.scope == page.section.scope
            if is_beside and other.shown and (problem := other.shown.commit()):
                return InputError(
                    f"The {other.entry.title} page has a value that was not taken. "
                    f"{problem.message} Correct it there, or take it back there with Undo."
                )
        return None

    def workspaces(self) -> list[ProjectPage]:
        return [page.shown for page in self.pages.values() if page.shown]

    def set_document(self, document: Document, stay: bool) -> None:
        """Go to the project's own page, or `stay` on this one if the project has its inputs."""
        for page in self.pages.values():
            page.release()
            page.document = document
        document.changed.connect(self.follow)
        if not (stay and self.current.section.is_in(document.project)):
            self.setCurrentWidget(self.pages[home_page(document.project).key])
        self.follow()

    def follow(self) -> None:
        IS_PLAIN.set(self.current.entry.is_plain)
        for page in self.pages.values():
            page.follow(build=page is self.current)

    def release(self) -> None:
        IS_PLAIN.set(False)
        for page in self.pages.values():
            page.release()
            page.document = None
