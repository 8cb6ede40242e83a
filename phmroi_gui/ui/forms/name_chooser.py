"""Choosing an item of a list in the store by its name."""

from ...model.errors import Path
from ..store import Store
from ..widgets import ComboBox


class NameChooser(ComboBox):
    """The choice follows its item through renaming and removal of others.

    `automatic` is the wording of a first entry that stands for no item.
    """

    def __init__(self, store: Store, path: Path, title: str, automatic: str = "") -> None:
        super().__init__(name=title, letters=18)
        self._store, self._path = store, path
        self._automatic = {"": automatic} if automatic else {}
        store.changed.connect(self._refresh)
        self._refresh()

    @property
    def name(self) -> str | None:
        """None for the automatic choice, or if the list is empty."""
        return self.currentData() or None

    def _refresh(self) -> None:
        choices = self._automatic | {each.name: each.name for each in self._store.get(self._path)}
        if list(choices) == [self.itemData(at) for at in range(self.count())]:
            return
        chosen = self.currentData()
        if chosen not in choices and len(choices) == self.count():  # it was renamed
            chosen = list(choices)[self.currentIndex()]
        self.offer(choices, chosen)
        self.setEnabled(choices != self._automatic)
        self.currentIndexChanged.emit(self.currentIndex())


def option_chooser(store: Store) -> NameChooser:
    return NameChooser(store, ("options",), "Option", "The inputs as entered")
