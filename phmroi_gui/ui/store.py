"""Where the inputs being edited are kept."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ..model import paths
from ..model.errors import Path
from ..model.project import Project
from ..studies.catalog import Section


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
        after = paths.replace(self.project, changes)
        if after != self.project:
            self.history.push(_Edit(self, after, next(iter(changes)), text, run))


class _Edit(QUndoCommand):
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
    """The document as one workspace sees it: the root is a project that holds its section."""

    undoable = True

    def __init__(self, document: Document, section: Section, parent: QObject) -> None:
        super().__init__(document.project, parent)
        self._document, self._section = document, section
        document.changed.connect(self._follow)

    def edit(self, changes: Mapping[Path, Any], text: str = "Edit", run: object = None) -> None:
        if self._section.is_in(self._document.project):
            self._document.edit(changes, text, run)

    @property
    def saved(self) -> Project | None:
        return self._document.saved

    def detach(self) -> None:
        """Stop following the document, and stop writing to it."""
        self._document.changed.disconnect(self._follow)
        self._document = Document(self.root, self)

    def _follow(self) -> None:
        if self._section.is_in(self._document.project):
            self.put(self._document.project)
