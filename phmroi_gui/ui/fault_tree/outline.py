"""The tree as an indented list."""

from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from .state import EditedTree, Place

_MOST_INDENT = 220  # pixels, shared among the levels so that deep names stay in view
_ROLES = {"csp": "primary", "wsp": "primary", "hsp": "primary", "fdep": "trigger"}


class Outline(QTreeWidget):
    """A gate's rows are made when it is first opened."""

    def __init__(self, state: EditedTree) -> None:
        super().__init__()
        self._tree = state
        self._filled: dict[str, QTreeWidgetItem] = {}
        self._syncing = False
        self.setObjectName("outline")
        self.setAccessibleName("Gates and components")
        self.setHeaderLabels(["Name", "Kind"])
        self.setUniformRowHeights(True)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(
            1, self.fontMetrics().horizontalAdvance("Stops when 2 of 4 have failed, top") + 16
        )
        self.currentItemChanged.connect(self._moved)
        self.itemExpanded.connect(self._toggled)
        self.itemCollapsed.connect(self._toggled)
        state.reshaped.connect(self._rebuild)
        state.opened.connect(self._show_open)
        state.selected.connect(self._show_current)
        self._rebuild()
        self._show_current()

    def item_at(self, place: Place) -> QTreeWidgetItem | None:
        if place.parent is None:
            return self.topLevelItem(self._tree.roots.index(place))
        parent = self._filled.get(place.parent)
        return parent.child(place.position) if parent else None

    def _place(self, item: QTreeWidgetItem) -> Place:
        if (parent := item.parent()) is None:
            return Place(item.text(0))
        return Place(item.text(0), parent.text(0), parent.indexOfChild(item))

    def _items(self, places: list[Place]) -> list[QTreeWidgetItem]:
        state, items = self._tree, []
        for place in places:
            gate = state.gates.get(place.name)
            kind = gate.caption if gate else "Component"
            if place.parent is None:
                if place.name == state.tree.top:
                    kind += ", top"
                elif gate is None or gate.kind not in ("fdep", "seq"):
                    kind += ", loose"
            elif place.position == 0 and (role := _ROLES.get(state.gates[place.parent].kind)):
                kind += f", {role}"
            if state.uses[place.name] > 1:
                kind += ", shared"
            item = QTreeWidgetItem([place.name, kind])
            if gate and state.opens(place):
                item.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)
            items.append(item)
        return items

    def _rebuild(self) -> None:
        scrolled = self.verticalScrollBar().value()
        self._syncing = True
        self._filled.clear()
        self.clear()
        self.addTopLevelItems(self._items(self._tree.roots))
        self._show_open()
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def _show_open(self) -> None:
        state, self._syncing = self._tree, True
        self.scheduleDelayedItemsLayout()  # one layout for all, in place of one a gate
        waiting = [place for place in state.roots if place.name in state.open]
        depths: dict[str | None, int] = {None: 0}
        for place in waiting:
            if state.opens(place) and (item := self.item_at(place)):
                depths[place.name] = depths[place.parent] + 1
                inputs = state.inputs(place.name)
                if place.name not in self._filled:
                    self._filled[place.name] = item
                    item.addChildren(self._items(inputs))
                waiting += (each for each in inputs if each.name in state.open)
        self.setIndentation(min(max(_MOST_INDENT // (max(depths.values()) + 1), 1), 16))
        for name, item in self._filled.items():
            if item.isExpanded() != (name in state.open):
                item.setExpanded(name in state.open)
        self._syncing = False

    def _show_current(self) -> None:
        if (item := self.item_at(self._tree.current)) and item is not self.currentItem():
            self._syncing = True
            self.setCurrentItem(item)
            self._syncing = False

    def _moved(self, item: QTreeWidgetItem | None) -> None:
        if item and not self._syncing:
            self._tree.select(self._place(item))

    def _toggled(self, item: QTreeWidgetItem) -> None:
        if not self._syncing:
            self._tree.set_open(item.text(0), item.isExpanded())
