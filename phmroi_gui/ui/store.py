"""Where the inputs being edited are kept."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack
from PySide6.QtWidgets import QWidget

from ..model import paths
from ..model.errors import Path
from ..model.project import Project
from ..studies.catalog import Section
from ..studies.library.deriving import derived, edited, refers


class Store(QObject):
    """Frozen inputs that are replaced at each edit. On its own, it is a dialog's draft."""

    changed = Signal()
    undoable = False

    def __init__(self, root: Any, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.root = root

    def get(self, path: Path) -> Any:
        return paths.get(self.root, path)

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        """Make `changes` as one step, or raise InputError and change nothing.

        Steps in a row with the same `run`, such as the keystrokes of one entry, are undone as one.
        """
        self.put(paths.replace(self.root, changes))

    def put(self, root: Any) -> None:
        if root != self.root:
            self.root = root
            self.changed.emit()


class Document(Store):
    """The open project, with its undo history."""

    undoable = True
    revisited = Signal(object)  # undo or redo changed the input at this path

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(project, parent)
        self.history = QUndoStack(self)
        self.saved: Project | None = project  # as opened or last saved; None if recovered

    @property
    def modified(self) -> bool:
        return self.project != self.saved

    @property
    def project(self) -> Project:
        project: Project = self.root
        return project

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        after = edited(self.project, changes)
        if after != self.project:
            self.history.push(_Edit(self, after, next(iter(changes)), text, run))


class _Edit(QUndoCommand):
    """One undo step: the whole project before it and after it."""

    def __init__(
        self, document: Document, after: Project, path: Path, text: str, run: object
    ) -> None:
        super().__init__(text.replace("&", "&&"))
        self._document, self._path, self._run = document, path, run
        self._before, self._after = document.project, after
        self._fresh = True

    def id(self) -> int:
        return -1 if self._run is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._run is not self._run:
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document.put(self._after)
        if not self._fresh:
            self._document.revisited.emit(self._path)
        self._fresh = False

    def undo(self) -> None:
        self._document.put(self._before)
        self._document.revisited.emit(self._path)


class SectionStore(Store):
    """The document as one workspace sees it: the root is a project that holds its section.

    What the section takes from the LRU library is derived here, and not while the workspace is
    hidden, so that an edit of an LRU takes no longer for the references to it.
    """

    undoable = True

    def __init__(self, document: Document, section: Section, parent: QWidget) -> None:
        super().__init__(derived(document.project, section.scope), parent)
        self._document, self._section, self._workspace = document, section, parent
        self._followed = document.project
        document.changed.connect(self._follow)
        parent.installEventFilter(self)

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        if not self._section.is_in(self._document.project):
            return
        self.catch_up()
        if refers(self.root, self._section.scope):  # the paths are those of the derived section
            after = paths.replace(self.root, changes)
            if after == self.root:
                return
            changes = {**changes, **{(x,): getattr(after, x) for x in self._section.scope}}
        self._document.edit(changes, text, run)

    def catch_up(self) -> None:
        """Take in the edits that were made to the library while the workspace was hidden."""
        project = self._document.project
        if project is not self._followed and self._section.is_in(project):
            self._followed = project
            self.put(derived(project, self._section.scope))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.catch_up()
        return False

    @property
    def saved(self) -> Project | None:
        return self._document.saved

    def detach(self) -> None:
        """Stop following the document, and stop writing to it."""
        self._document.changed.disconnect(self._follow)
        self._document = Document(self.root, self)

    def _follow(self) -> None:
        project, scope = self._document.project, self._section.scope
        is_untouched = all(getattr(project, x) is getattr(self._followed, x) for x in scope)
        if self._workspace.isVisible() or not (is_untouched and refers(project, scope)):
            self.catch_up()
