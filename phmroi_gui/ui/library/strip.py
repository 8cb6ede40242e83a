"""The line above a workspace that says which LRUs it refers to, and what it overrides."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from ...model.errors import Path, quoted
from ...model.project import Project
from ...model.sources import problem_in, putting_back
from ...model.wording import counted, first_few
from ...studies.library.equipment import usable_lrus
from ...studies.library.linking import linked, sources_of
from ...studies.library.listing import listed_inputs
from ...studies.library.remarks import remarks_on
from ..theme import set_look
from ..widgets import button, delayed, label, lay_across
from ..workspace import Workspace
from .dialog import LibraryDialog

_DELAY_MS = 150
_NAMED = 3
_MOST_LRUS = 50


class LibraryStrip(QWidget):
    """Puts itself under the workspace's run buttons. It is empty while there is no library."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._store = workspace, workspace.store
        (self._name,) = workspace.section.scope
        self._choose = button(
            "From LRU Library…", self._open, "Choose LRUs, or see what is taken from them"
        )
        self.status = label(wrap=True)
        self.status.setIndent(6)
        self._put_back = button(
            "Put All Back", self._drop_overrides, "Drop every override, and follow the library"
        )
        self._unlink = button("Unlink", self._forget, "Keep these values, and follow no LRU")
        lay_across(self, self._choose, self.status, self._put_back, self._unlink, wide=self.status)
        outer = workspace.layout()
        assert isinstance(outer, QBoxLayout)
        outer.insertWidget(outer.indexOf(workspace.bar) + 1, self)
        self._timer = delayed(self, _DELAY_MS, self._refresh_if_shown)
        self._store.changed.connect(self._timer.start)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._store.catch_up()
        self._refresh()

    def _refresh_if_shown(self) -> None:
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        project = self._store.root
        section = getattr(project, self._name)
        names = [quoted(project.lru_name(each.lru)) for each in sources_of(section)]
        has_library, problem = bool(usable_lrus(project)), problem_in(section)
        overrides = [x.label for x in listed_inputs(project, self._name, only_overrides=True)]
        text = "Use equipment that you have entered in LRU ROI."
        if names:
            text = problem or self._summary(project, names, overrides)
        self.status.setText(text)
        set_look(self.status, "role", "warning" if problem else "muted")
        self.status.setVisible(has_library or bool(names))
        self._choose.setVisible(has_library)
        self._put_back.setVisible(bool(overrides))
        self._unlink.setVisible(bool(names))

    def _summary(self, project: Project, names: list[str], overrides: list[str]) -> str:
        text = f"Values in italics follow {first_few(names, _NAMED, '; ')} in LRU ROI."
        if overrides:
            text += f" {counted(len(overrides), 'override')}: {first_few(overrides, _NAMED, '; ')}."
        if remarks_on(project, self._name, _MOST_LRUS).left_out:
            text += " From LRU Library names what is not carried over."
        return text

    def _open(self) -> None:
        self._workspace.commit()
        LibraryDialog(self, self._store, self._workspace.section).open()

    def _drop_overrides(self) -> None:
        self._workspace.commit()
        project = self._store.root
        overrides = [x.path for x in listed_inputs(project, self._name, only_overrides=True)]
        self._store.edit(putting_back(project, overrides), "Put Back the Library's Values")
        self._refresh()

    def _forget(self) -> None:
        self._workspace.commit()
        path: Path = (self._name,)
        alone = getattr(linked(self._store.root, self._name, ()), self._name)
        self._store.edit({path: alone}, "Unlink from the Library")
        self._refresh()
