"""The open project's file: opening and saving it so that nothing is lost."""

import hashlib
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ...files import atomic, project_xml, trees
from ...files.resources import EXAMPLE_PREFIX
from ...model.errors import InputError
from ...model.project import Project
from ..defaults import default_project
from ..file_dialog import choose_file
from ..settings import remembered, settings
from ..store import Document
from ..widgets import Answers, ask
from .recovery import Origin, Orphan, Recovery, find_orphan

PROJECTS = "PHM ROI projects (*.xml)"
OPENABLE = "Projects and fault trees (*.xml *.dft *.opsa);;All files (*)"
_MOST_RECENT = 8
Then = Callable[[], object] | None


def recent_files() -> list[str]:
    stored = remembered("recent", list[object]()) or [remembered("recent", "")]  # one is no list
    return [each for each in stored if isinstance(each, str) and each]


def _origin(path: str, data: bytes) -> Origin:
    return Origin(str(Path(path).absolute()), hashlib.sha256(data).hexdigest())


class ProjectFile(QObject):
    """New, Open and Save, with the questions that they ask first."""

    about_to_use = Signal()  # take in whatever is being typed
    replaced = Signal()  # `document` is a new one
    state_changed = Signal()
    said = Signal(str)
    refused = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.origin, self.name = Origin(), "Untitled"
        self.document = Document(Project(), self)
        self.recovery = Recovery(self)
        self.recovery.failed.connect(self.refused)

    # Opening

    def new(self) -> None:
        self.confirm(self.start_new)

    def start_new(self, project: Project | None = None) -> None:
        self._replace(project or default_project(), Origin(), "Untitled")

    def choose(self) -> None:
        choose_file(self._window, "Open", OPENABLE, self.open)

    def open(self, source: str) -> None:
        self.confirm(partial(self.load, source))

    def load(self, source: str) -> bool:
        """Open a file without asking. If it is bad, the open project stays."""
        try:
            project, _, data = trees.open_file(source)
        except InputError as error:
            self.refused.emit(error.message)
            return False
        if data is None:
            self._replace(project, Origin(), Path(source.removeprefix(EXAMPLE_PREFIX)).stem)
        else:
            self._replace(project, _origin(source, data), Path(source).name)
        self._remember()
        return True

    def offer_recovery(self) -> None:
        if (orphan := find_orphan()) is None:
            return
        name = Path(orphan.origin.path).name or "an unsaved project"
        when = time.strftime("%d %b %Y, %H:%M", time.localtime(orphan.copy.stat().st_mtime))
        text = f"PHM ROI did not close normally. It kept your edits to {name}, as of {when}."
        answers: Answers = {"Recover": partial(self._recover, orphan), "Discard": orphan.discard}
        ask(self._window, "Recover Edits", text, {**answers, "Ask Next Time": orphan.release})

    def _recover(self, orphan: Orphan) -> None:
        try:
            project = project_xml.load(orphan.copy)
        except InputError as error:
            self.refused.emit(error.message)
            orphan.release()
            return
        self._replace(project, orphan.origin, Path(orphan.origin.path).name or "Recovered")
        self.document.saved = None
        self.state_changed.emit()
        if self.recovery.keep_now(project, self.origin):
            orphan.discard()

    def _replace(self, project: Project, origin: Origin, name: str) -> None:
        previous, self.document = self.document, Document(project, self)
        self.origin, self.name = origin, name
        self.document.changed.connect(self._edited)
        self.replaced.emit()
        previous.deleteLater()
        self._edited()

    def _edited(self) -> None:
        if self.document.modified:
            self.recovery.keep(self.document.project, self.origin)
        else:
            self.recovery.forget()
        self.state_changed.emit()

    def _remember(self) -> None:
        if self.origin.path:
            others = [each for each in recent_files() if each != self.origin.path]
            settings().setValue("recent", [self.origin.path, *others][:_MOST_RECENT])

    # Saving

    def confirm(self, then: Callable[[], object]) -> None:
        """Go on once the edits are saved, or the user has let them go."""
        self.about_to_use.emit()
        if not self.document.modified:
            then()
            return
        answers: Answers = {"Save": partial(self.save, then), "Discard": then, "Cancel": None}
        ask(self._window, "Unsaved Changes", f"Save the changes to {self.name}?", answers)

    def save(self, then: Then = None) -> None:
        self.about_to_use.emit()
        path = self.origin.path
        if not path:
            self.save_as(then)
        elif self._changed_on_disk():
            text = (
                f"{self.name} has been changed by another program or person since it was opened "
                "here. Overwriting it loses those changes; reloading it loses yours."
            )
            answers: Answers = {
                "Save As…": partial(self.save_as, then),
                "Overwrite": partial(self._write, then, path),
                "Reload": partial(self.load, path),
                "Cancel": None,
            }
            ask(self._window, "File Changed on Disk", text, answers)
        else:
            self._write(then, path)

    def save_as(self, then: Then = None) -> None:
        self.about_to_use.emit()
        name = self.name if self.origin.path else f"{self.name}.xml"
        choose_file(self._window, "Save As", PROJECTS, partial(self._write_as, then), name)

    def _write_as(self, then: Then, path: str) -> None:
        """No other program could open a project that is named as a workbook or a report."""
        if Path(path).suffix.lower() == ".xml":
            self._write(then, path)
            return
        text = (
            f"A project is saved as an .xml file, so {Path(path).name} was not written. "
            "For a workbook use File > Export Results, and for a PDF use Export Report."
        )
        answers: Answers = {"Save As…": partial(self.save_as, then), "Cancel": None}
        ask(self._window, "Not Saved", text, answers)

    def _changed_on_disk(self) -> bool:
        try:
            data = atomic.read_bytes(self.origin.path, project_xml.SIZE_FACTOR)
            return _origin(self.origin.path, data) != self.origin
        except InputError:
            return Path(self.origin.path).exists()

    def _write(self, then: Then, path: str) -> None:
        project = self.document.project
        try:
            data = project_xml.save(project, path)
        except InputError as error:
            answers: Answers = {"Save As…": partial(self.save_as, then), "Cancel": None}
            ask(self._window, "Not Saved", f"{error.message} Your edits are still here.", answers)
            return
        self.origin, self.name = _origin(path, data), Path(path).name
        self.document.saved = project
        self._remember()
        self._edited()
        self.said.emit(f"Saved {self.origin.path}")
        if then:
            then()
