"""Which LRUs the Decide page is about."""

from collections.abc import Collection

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ...model.project import Project
from ..forms.questions import ask_for_several
from ..store import Store
from ..widgets import button, label, lay_across

_MOST_NAMES = 3


class LruChoice(QWidget):
    """All the LRUs, until some are chosen. The choice follows them through a rename."""

    changed = Signal()

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._identities: set[str] = set()
        self.caption = label(role="strong", wrap=True)
        self._some = button("Choose LRUs…", self._ask, "Decide for some of the equipment only")
        self._all = button("All LRUs", lambda: self.choose(()), "Decide for all the equipment")
        lay_across(self, self.caption, self._all, self._some, wide=self.caption)

    def places(self) -> list[int]:
        project: Project = self._store.root
        known = project.lru_places
        chosen = sorted(known[each] for each in self._identities if each in known)
        return chosen or list(range(len(project.lrus)))

    def choose(self, names: Collection[str]) -> None:
        """No names stands for all."""
        wanted = set(names)
        self._identities = {x.identity for x in self._store.root.lrus if x.name in wanted}
        self.changed.emit()

    def follow(self) -> None:
        lrus, places = self._store.root.lrus, self.places()
        is_all = len(places) == len(lrus)
        subject = ", ".join(lrus[each].name[:40] for each in places[:_MOST_NAMES])
        if len(places) > _MOST_NAMES:
            subject = f"all {len(lrus):,} LRUs" if is_all else f"{len(places):,} LRUs"
        if not is_all:
            subject += f", of {len(lrus):,} in the project"
        self.caption.setText(f"Options for {subject}")
        self._some.setVisible(len(lrus) > 1)
        self._all.setVisible(not is_all)

    def _ask(self) -> None:
        ticked = {x.name: x.identity in self._identities for x in self._store.root.lrus}
        ask_for_several(self, "Choose LRUs", "Tick the LRUs to decide for.", ticked, self.choose)
