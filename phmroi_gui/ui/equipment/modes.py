"""The failure modes of the selected LRU, and those of each class."""

import math

from PySide6.QtWidgets import QWidget

from ...model.coverage import declared_modes
from ...model.modes import class_key, share_left
from ...model.project import Project
from ...model.renaming import all_classes, with_class_renamed
from ...model.sockets import Lru
from ...model.wording import counted, first_few, percent
from ..sockets.library_actions import NameDialog
from ..store import Store
from ..widgets import ComboBox, button, label, lay_down, row
from .modes_table import ModesTable

_NO_MODES = (
    "Give each way of failing its own life, or its share of the LRU's failures. Add them, or "
    "paste them from a worksheet."
)


def how_it_fails(lru: Lru, project: Project) -> str:
    """What the modes and the LRU's own life come to, together."""
    modes = declared_modes(lru, project.classes)
    if not modes:
        return _NO_MODES
    if not lru.modes:
        names = first_few((each.name for each in modes), 5)
        return f"It has the modes of its class: {names}. Any that you add here replace them."
    has_shares = any(each.share is not None for each in modes)
    if lru.time_to_failure == math.inf:
        if has_shares:
            return "A share is of the LRU's own Life, and it has none. Enter that under Details."
        return "It fails by whichever of these modes comes first."
    if not has_shares:
        return 'Besides these modes it fails at its own Life, as the mode "Other".'
    if left := share_left(modes):
        return f'The shares leave {percent(left)} of its failures to the mode "Other".'
    return "The shares account for all the failures at its own Life."


class LruModes(QWidget):
    """The table of one LRU's own failure modes."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.table = ModesTable(store, 0)
        self.about = label(role="muted", wrap=True)
        tip = "Take away the LRU's own Life, so that no failure is counted twice"
        self.only_these = button("It Fails in No Other Way", self._drop_own_life, tip)
        fit = button("Fit from Field Data…", self._fit, "Give each mode the life that records show")
        parts = self.about, self.table, row(fit, self.only_these, None)
        lay_down(self, *parts, tall=self.table, margin=8)

    def show_lru(self, place: int) -> None:
        self.table.show_owner(place)
        lru: Lru = self._store.root.lrus[place]
        self.about.setText(how_it_fails(lru, self._store.root))
        has_lives = bool(lru.modes) and all(each.share is None for each in lru.modes)
        self.only_these.setVisible(has_lives and lru.time_to_failure != math.inf)

    def _drop_own_life(self) -> None:
        self._store.edit({("lrus", self.table.owner, "time_to_failure"): math.inf}, "Change Life")

    def _fit(self) -> None:
        from .fitting import ModesFitDialog

        self.table.commit()
        ModesFitDialog(self, self.table).open()


class ClassModes(QWidget):
    """The table of the failure modes that the LRUs of a class share."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.choice = ComboBox(name="Class", letters=18)
        self.choice.activated.connect(self._chosen)
        self._rename = button("Rename…", self._ask_name, "Rename this class wherever it is named")
        self.about = label(role="muted", wrap=True)
        self.table = ModesTable(store, "")
        heading = row(label("Class"), self.choice, self._rename, None)
        lay_down(self, heading, self.about, self.table, tall=self.table, margin=8)

    def follow(self, wanted: str = "") -> None:
        project: Project = self._store.root
        classes = {class_key(each): each for each in all_classes(project)}
        self.choice.offer(classes, class_key(wanted) or self.choice.currentData())
        name = self.choice.currentText()
        self.table.show_owner(name)
        for each in (self.choice, self._rename, self.table):
            each.setEnabled(bool(classes))
        places = project.class_places.get(class_key(name), ())
        users = counted(sum(not project.lrus[each].modes for each in places), "LRU")
        about = f"They hold for each LRU of the class that has no modes of its own: {users} now."
        none = "Give LRUs a Class, such as Pump. Its modes are then entered here, once for all."
        self.about.setText(about if classes else none)

    def _chosen(self) -> None:
        self.table.commit()
        self.follow()

    def _ask_name(self) -> None:
        def rename(name: str) -> None:
            followed = with_class_renamed(self._store.root, self.choice.currentText(), name)
            self.table.put_followed(followed, "Rename Class")
            self.follow(name)

        self.table.commit()
        NameDialog(self, "Rename Class", self.choice.currentText(), rename).open()
