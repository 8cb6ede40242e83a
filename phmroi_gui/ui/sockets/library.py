"""Available LRUs: which one is shown, and which are analysed."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ...model.sockets import Lru
from ..item_views import tick
from ..store import Store
from ..widgets import tooltip


class LruList(QListWidget):
    """With `multi`, each LRU has a tick box that includes it in the analysis."""

    about_to_switch = Signal()
    choice_changed = Signal()

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._names: list[str] = []
        self._left_out: set[str] = set()
        self.multi = False
        self.index = 0
        self.setAccessibleName("Available LRUs")
        self.setToolTip(
            tooltip("Select an LRU to edit it. With Multi LRUs, tick those to analyse.")
        )
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.follow()
        self.currentRowChanged.connect(self._switch)
        self.itemChanged.connect(self._ticked)

    @property
    def lrus(self) -> tuple[Lru, ...]:
        lrus: tuple[Lru, ...] = self._store.root.lrus
        return lrus

    def chosen(self) -> list[int]:
        """The positions of the LRUs that an analysis takes."""
        if not self.multi:
            return [self.index]
        return [i for i, name in enumerate(self._names) if name not in self._left_out]

    def set_multi(self, multi: bool) -> None:
        self.multi = multi
        self._fill()
        self.choice_changed.emit()

    def follow(self) -> None:
        """Catch up with the store. The selection follows its LRU, and stays put over a rename."""
        names = [lru.name for lru in self.lrus]
        if names == self._names:
            return
        shown = self._names[self.index] if self._names else ""
        if len(names) == len(self._names):
            renamed = zip(self._names, names, strict=True)
            gone = self._left_out - set(names)
            self._left_out |= {new for old, new in renamed if old in gone}
        self._left_out &= set(names)
        self.index = names.index(shown) if shown in names else min(self.index, len(names) - 1)
        self._names = names
        self._fill()

    def _fill(self) -> None:
        with QSignalBlocker(self):
            while self.count() > len(self._names):  # clearing a long list would be felt
                self.takeItem(self.count() - 1)
            for row, name in enumerate(self._names):
                item = self.item(row) or QListWidgetItem(self)
                item.setText(name)
                ticked = tick(name not in self._left_out) if self.multi else None
                item.setData(Qt.ItemDataRole.CheckStateRole, ticked)
            self.setCurrentRow(self.index)

    def _switch(self, row: int) -> None:
        if row < 0 or row == self.index:
            return
        self.about_to_switch.emit()
        self.index = row
        self.choice_changed.emit()

    def _ticked(self, item: QListWidgetItem) -> None:
        self._left_out.discard(item.text())
        if item.checkState() != Qt.CheckState.Checked:
            self._left_out.add(item.text())
        self.choice_changed.emit()
