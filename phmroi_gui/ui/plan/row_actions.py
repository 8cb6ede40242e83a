"""What can be done with the selected rows of a plan's tables."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from ...model.plan import PlanRule
from ...model.project import Project
from ...model.sockets import Lru
from ...model.wording import counted
from ..results.view import ResultView
from ..store import Store
from ..widgets import button, label, lay_across, tooltip
from .rules import RULES, with_rules

_ASSET = "Asset"  # the column by which a table is known to list assets
_HINT = "Select an asset to overrule the plan, or to look into it."


class RowActions(QWidget):
    """They act on any table that lists assets: those bought for, left out or up for review."""

    opened = Signal(list)  # the LRUs to look into
    kept = Signal()

    def __init__(self, store: Store, view: ResultView, approve: QPushButton) -> None:
        super().__init__()
        self._store, self._view = store, view
        self.subject = label(role="muted")
        self.subject.setMinimumWidth(1)
        self._for_rows = (
            self._rule_button("require", "Have the plan fit this, and see what that costs"),
            self._rule_button("forbid", "Have the plan do without this, and see what that costs"),
            button("Open in Decide", self._open, "Weigh the plan's choice here against others"),
        )
        tip = "Add the whole plan to the options on the Decide page"
        self.keep = button("Keep as an Option", self.kept.emit, tip)
        lay_across(self, *self._for_rows, self.subject, self.keep, approve, wide=self.subject)
        view.table.selectionModel().selectionChanged.connect(self.follow)
        view.table.model().modelReset.connect(self.follow)
        view.selector.currentIndexChanged.connect(self.follow)
        view.table.doubleClicked.connect(self._open)

    def _rule_button(self, kind: str, tip: str) -> QPushButton:
        made = QPushButton(kind.capitalize())
        made.setToolTip(tooltip(tip))
        made.setMenu(menu := QMenu(made))
        menu.aboutToShow.connect(partial(self._offer, menu, kind))
        return made

    def selected(self) -> list[Lru]:
        table = self._view.table
        labels = [column.label for column in table.table.columns]
        if table.isHidden() or _ASSET not in labels:
            return []
        place = labels.index(_ASSET)
        names = {cells[place] for cells in table.selected_rows()}
        return [lru for lru in self._store.root.lrus if lru.name in names] if names else []

    def follow(self) -> None:
        lrus = self.selected()
        for each in self._for_rows:
            each.setEnabled(bool(lrus))
        if len(lrus) == 1:
            self.subject.setText(lrus[0].name)
        else:
            self.subject.setText(counted(len(lrus), "asset") if lrus else _HINT)

    def _offer(self, menu: QMenu, kind: str) -> None:
        project: Project = self._store.root
        menu.clear()
        for name in project.technique_called:
            menu.addAction(name.replace("&", "&&"), partial(self._add_rule, kind, name))
        menu.addSeparator()
        menu.addAction("Any New Technique", partial(self._add_rule, kind, ""))

    def _add_rule(self, kind: str, technique: str) -> None:
        new = [PlanRule(kind=kind, technique=technique, lru=x.identity) for x in self.selected()]
        rules = with_rules(self._store.get(RULES), new)
        self._store.edit({RULES: rules}, f"{kind.capitalize()} {technique}".strip())

    def _open(self) -> None:
        if lrus := self.selected():
            self.opened.emit(lrus)
