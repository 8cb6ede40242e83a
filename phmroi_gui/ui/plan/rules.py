"""The choices that the user requires or forbids."""

from collections.abc import Sequence

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QWidget

from ...model.errors import Path
from ...model.plan import PlanRule
from ...model.project import Project
from ...studies.plan.rules import rule_in_words
from ..store import Store
from ..widgets import banner, button, label, lay_down, row

RULES: Path = ("plan", "rules")
_LINES_SHOWN = 3


def with_rules(rules: Sequence[PlanRule], new: Sequence[PlanRule]) -> tuple[PlanRule, ...]:
    """The new rules, each for an LRU, take the place of those that they repeat or contradict."""
    by_lru = {rule.lru: rule for rule in new}
    kept = (x for x in rules if x.lru not in by_lru or not _clash(x, by_lru[x.lru]))
    return (*kept, *new)


def _clash(one: PlanRule, other: PlanRule) -> bool:
    if one.technique == other.technique:
        return True
    forbids_all = any(x.kind == "forbid" and not x.technique for x in (one, other))
    return forbids_all and one.kind != other.kind


class RuleList(QWidget):
    """It is hidden while there are none. `cost` is for the page to say what they cost."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._words: list[str] = []
        self.list = QListWidget()
        self.list.setUniformItemSizes(True)
        self.list.setAccessibleName("Your rules")
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.cost = banner("strong")
        remove = button("Remove", self._remove, "Drop the selected rules (Delete)")
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.list, self._remove)
        delete.setContext(delete.context().WidgetShortcut)
        heading = row(label("Your rules", "heading"), None, remove)
        lay_down(self, heading, self.list, self.cost).setSpacing(3)

    def follow(self) -> None:
        project: Project = self._store.root
        words = [rule_in_words(project, rule) for rule in project.plan.rules]
        self.setVisible(bool(words))
        if words and words != self._words:
            self.list.clear()
            self.list.addItems(words)
            self.list.setCurrentRow(len(words) - 1)
            lines = min(len(words), _LINES_SHOWN)
            self.list.setFixedHeight(lines * self.list.sizeHintForRow(0) + 6)
        self._words = words

    def _remove(self) -> None:
        dropped = {index.row() for index in self.list.selectedIndexes()}
        rules = (x for place, x in enumerate(self._store.get(RULES)) if place not in dropped)
        self._store.edit({RULES: tuple(rules)}, "Remove Rule")
