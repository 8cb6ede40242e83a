"""The line above a workspace that says how its copies stand to the LRU library."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from ...model.errors import InputError, quoted
from ...model.source_edits import usable_lrus
from ...model.wording import counted, first_few
from ...studies.library.copies import copied, sources_of, updated
from ..theme import set_look
from ..widgets import button, delayed, label, lay_across
from ..workspace import Workspace
from .dialog import LibraryDialog

_DELAY_MS = 150
_NAMED = 3


class LibraryStrip(QWidget):
    """Puts itself under the workspace's run buttons. It is empty while there is no library."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._store, self._key = workspace, workspace.store, workspace.section.key
        self._choose = button(
            "From LRU Library…", self._open, "Copy LRUs, or see how the copies differ from them"
        )
        self.status = label(wrap=True)
        self.status.setIndent(6)
        self._update = button("Update", self._bring_up_to_date, "Take the library's values again")
        self._unlink = button("Unlink", self._forget, "Keep these values, and forget their source")
        lay_across(self, self._choose, self.status, self._update, self._unlink, wide=self.status)
        outer = workspace.layout()
        assert isinstance(outer, QBoxLayout)
        outer.insertWidget(outer.indexOf(workspace.bar) + 1, self)
        self._timer = delayed(self, _DELAY_MS, self._refresh_if_shown)
        self._store.changed.connect(self._timer.start)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh_if_shown(self) -> None:
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        project = self._store.root
        names = [quoted(each.lru) for each in sources_of(project, self._key)]
        has_library = bool(usable_lrus(project))
        text, role, differs = "Use equipment that you have entered in LRU ROI.", "muted", False
        if names:
            text = f"Copied from {first_few(names, _NAMED, '; ')}, and the same as the library."
            try:
                copy = updated(project, self._key)
            except InputError as error:
                text, role = f"{error.message} The copy here is as it was.", "warning"
            else:
                labels = [each.label for each in copy.differences]
                if left_out := len(copy.remarks.left_out):
                    text += f" From LRU Library names {counted(left_out, 'thing')} left behind."
                if differs := bool(labels):
                    text = f"Differs from the library in {counted(len(labels), 'input')}"
                    text, role = f"{text}: {first_few(labels, _NAMED, '; ')}.", "warning"
        self.status.setText(text)
        set_look(self.status, "role", role)
        self.status.setVisible(has_library or bool(names))
        self._choose.setVisible(has_library)
        self._update.setVisible(differs)
        self._unlink.setVisible(bool(names))

    def _open(self) -> None:
        self._workspace.commit()
        LibraryDialog(self, self._store, self._workspace.section).open()

    def _bring_up_to_date(self) -> None:
        self._workspace.commit()
        try:
            changes = updated(self._store.root, self._key).changes
            self._store.edit(changes, "Update from the Library")
        except InputError:
            pass  # the strip is about to say why
        self._refresh()

    def _forget(self) -> None:
        self._workspace.commit()
        changes = copied(self._store.root, self._key, (), with_system=False).changes
        self._store.edit(changes, "Unlink from the Library")
        self._refresh()
