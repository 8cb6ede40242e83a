"""A table of failure modes."""

import math

from PySide6.QtWidgets import QWidget

from ...model import paths
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.modes import FailureMode, class_key
from ...model.renaming import class_modes, with_modes
from ..forms.table.edits import Items
from ..forms.table.widget import ItemsTable
from ..store import Store

MODE_COLUMNS = ("name", "time_to_failure", "share", "extra_cost", "extra_time")


class ModesTable(ItemsTable):
    """Of its `owner`: an LRU's position, or a class's name."""

    def __init__(self, store: Store, owner: int | str) -> None:
        self.owner = owner
        shown = [x for x in MODE_COLUMNS if isinstance(owner, int) or x != "time_to_failure"]
        super().__init__(store, ("lrus", 0, "modes"), new_mode, shown, put=self.put_modes)
        self.show_owner(owner)

    def point_at(self, error: InputError) -> QWidget | None:
        return super().point_at(error) if self.stored() else None

    def stored(self) -> Items:
        if isinstance(self.owner, str):
            return class_modes(self.store.root, self.owner)
        modes: Items = self.store.root.lrus[self.owner].modes
        return modes

    def show_owner(self, owner: int | str) -> None:
        if owner != self.owner:
            self.owner = owner
            self.discard()
        if isinstance(owner, int):
            self.path = ("lrus", owner, "modes")
        else:
            keys = [class_key(each.name) for each in self.store.root.classes]
            self.path = ("classes", [*keys, class_key(owner)].index(class_key(owner)), "modes")
        self.refresh()

    def put_modes(self, modes: Items, step: str, are_all: bool = False) -> None:
        """An LRU needs no life of its own if its modes have theirs, and `are_all` its modes."""
        followed = with_modes(self.store.root, self.owner, modes)
        if isinstance(self.owner, int):
            own = ("lrus", self.owner, "time_to_failure")
            life = paths.get(followed.project, own)
            has_lives = bool(modes) and all(each.share is None for each in modes)
            had_lives = bool(self.stored()) and life == math.inf
            if has_lives and (are_all or life is BLANK):
                life = math.inf
            elif had_lives and not any(each.share is None for each in modes):
                life = BLANK  # or it would never fail
            followed = followed._replace(project=paths.replace(followed.project, {own: life}))
        self.put_followed(followed, step)


def new_mode(name: str) -> FailureMode:
    return FailureMode(name=name, share=0.0)
