"""The named sets of monitors."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from ...model.fault_tree.inputs import Strategy
from ...model.numbers import readable
from ...model.results import Column
from ...model.units import MONEY
from ...model.wording import money
from ...studies.fault_tree.outcomes import budget_limit
from ...studies.fault_tree.prices import MonitorPrices
from ..forms.table.widget import ItemsTable
from ..item_views import AS_A_NUMBER, FlatModel, Index, Role, tick
from ..widgets import button, label, lay_down, row
from .state import TREE, EditedTree

_HEADERS = (
    Column("Component"),
    Column("Monitor Cost", MONEY),
    Column("Detection"),
    Column("Critical"),
)


class _Monitors(FlatModel):
    """Every component, ticked if the chosen strategy monitors it."""

    def __init__(self, state: EditedTree, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self.strategy = -1
        self.parts = state.tree.components
        self.ticked: set[str] = set()
        self.critical: set[str] = set()

    def show(self, strategy: int) -> None:
        tree = self._state.tree
        self.strategy = strategy if strategy < len(tree.strategies) else -1
        self.ticked = set(tree.strategies[strategy].monitors) if self.strategy >= 0 else set()
        if len(tree.components) != len(self.parts):
            self.beginResetModel()
            self.parts = tree.components
            self.endResetModel()
        self.parts = tree.components
        self.repaint()

    def tick(self, names: Iterable[str]) -> None:
        wanted = set(names)
        monitors = tuple(part.name for part in self.parts if part.name in wanted)
        path = (*TREE, "strategies", self.strategy, "monitors")
        self._state.store.edit({path: monitors}, "Change Monitors")

    def shape(self) -> tuple[int, int]:
        return len(self.parts), len(_HEADERS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        return _HEADERS[section].title if across and role == Role.DisplayRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flag = Qt.ItemFlag
        return flag.ItemIsEnabled | flag.ItemIsSelectable | flag.ItemIsUserCheckable

    def data(self, index: Index, role: int = 0) -> Any:
        part, column = self.parts[index.row()], index.column()
        if role == Role.DisplayRole:
            critical = "Yes" if part.name in self.critical else ""
            cells = part.name, readable(part.monitor_cost, 0), f"{part.detection:g}", critical
            return cells[column]
        if role == Role.CheckStateRole and column == 0:
            return tick(part.name in self.ticked)
        if role == Role.TextAlignmentRole and column:
            return AS_A_NUMBER
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.tick(self.ticked ^ {self.parts[index.row()].name})
        return True


class StrategiesPage(QWidget):
    """Lists the strategies, and ticks the components that each monitors."""

    def __init__(self, state: EditedTree) -> None:
        super().__init__()
        self.state = state
        self.table = ItemsTable(
            state.store, (*TREE, "strategies"), lambda name: Strategy(name=name), ["name"]
        )
        self.table.view.horizontalHeader().setStretchLastSection(True)
        self.model = _Monitors(state, self)
        self.monitors = QTableView()
        self.monitors.setShowGrid(False)
        self.monitors.setWordWrap(False)
        self.monitors.setTabKeyNavigation(False)
        self.monitors.setObjectName("monitors")
        self.monitors.setAccessibleName("Monitored components")
        self.monitors.setModel(self.model)
        self.monitors.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.monitors.verticalHeader().hide()
        self.monitors.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.monitors.horizontalHeader()
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column in range(1, len(_HEADERS)):
            header.resizeSection(column, header.sectionSizeHint(column) + 8)
        self.total = label()
        self.presets = row(
            button(
                "Critical", self._tick_critical, "Monitor the components that fail the system alone"
            ),
            button("All", self._tick_all, "Monitor every component"),
            button("None", self._tick_none, "Monitor no component"),
        )
        layout = lay_down(self, self.table, row(self.total, None, self.presets), tall=self.table)
        layout.addWidget(self.monitors, 3)
        self.table.current_changed.connect(self._refresh)
        state.store.changed.connect(self._refresh)
        state.checked.connect(self._find_critical)
        self._find_critical()

    def _find_critical(self) -> None:
        self.model.critical = set(self.state.structure.critical() if self.state.structure else ())
        self._refresh()

    def _refresh(self) -> None:
        self.model.show(self.table.current_row())
        ticked, chosen = self.model.ticked, self.model.strategy >= 0
        self.monitors.setEnabled(chosen)
        self.presets.setEnabled(chosen)
        tree = self.state.tree.within(self.state.store.root.economics)
        prices = MonitorPrices(tree)
        spent = money(prices.investment(ticked))
        summary = f"Monitors: {len(ticked):,}, investment: {spent}"
        if prices.investment(ticked) > budget_limit(tree):
            summary += ", over budget"
        self.total.setText(summary if chosen else "Add a strategy, then tick its monitors.")

    def _tick_critical(self) -> None:
        if self.state.structure:
            self.model.tick(self.model.critical)

    def _tick_all(self) -> None:
        self.model.tick(self.state.components)

    def _tick_none(self) -> None:
        self.model.tick(())
