"""The first thing shown: which question does the user have?"""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFrame, QGridLayout, QListWidget, QListWidgetItem, QWidget

from ...files.resources import EXAMPLE_PREFIX
from ..widgets import button, column, label, lay_down, row, scrolled, tooltip
from .page_list import PAGES, PageEntry

_WIDEST = 1000
_QUESTIONS = {
    "decide": (
        "Does monitoring pay on one machine, and what else could I do?",
        "Weighs a monitor against inspection, replacement by age and running to failure.",
    ),
    "equipment": (
        "What should watch my equipment, and which failures would it miss?",
        "A register of any length, with failure modes and standby. The example is illustrative.",
    ),
    "main": (
        "What is the return on PHM for these LRUs?",
        "The CALCE tool's form, calculators, cost histories and histograms.",
    ),
    "fault-tree": (
        "Which components of my system deserve a monitor?",
        "For a system with backups, in which not every failure stops it.",
    ),
    "fleet": (
        "What does monitoring do to my fleet's availability and spares?",
        "For vehicles or machines that share spares and crews.",
    ),
    "requirements": (
        "How good must a monitor be, and what may it cost?",
        "Limits on misses and false alarms, to put in a tender.",
    ),
    "repair-scenarios": (
        "Which monitor and which way of repairing cost least together?",
        "Every pair of the two, in money and in downtime.",
    ),
}
_FIRST_EXAMPLES = {"decide": "wind-gearbox", "equipment": "haul-trucks", "fleet": "buses"}


class StartPage(QWidget):
    guided = Signal()
    emptied = Signal(str)  # a new project, with nothing entered in the workspace of this key
    opened = Signal(str)  # a file or an example
    browsed = Signal()
    visited = Signal(str)  # this workspace of the open project
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.questions: dict[str, QWidget] = {}
        self._in_project: list[QWidget] = []
        self.back = button("Back to the Project", self.left.emit, "Leave this page (Esc)")
        self._guide = button(
            "Guided Start…",
            self.guided.emit,
            "Three pages of questions, then the answer",
            "primary",
        )
        self.recent = QListWidget()
        self.recent.setAccessibleName("Recent files")
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setSizeAdjustPolicy(QListWidget.SizeAdjustPolicy.AdjustToContents)
        self.recent.itemActivated.connect(self._open_recent)
        self.recent.itemClicked.connect(self._open_recent)
        self._none_yet = label("Projects that you open or save are listed here.", "muted")
        asked = [next(page for page in PAGES if page.key == key) for key in _QUESTIONS]
        content = column(
            row(label("What do you want to know?", "title"), None, self.back),
            *(self._question(each) for each in asked if not each.is_special),
            label("Special questions, which can take their equipment from the above", "heading"),
            *(self._question(each) for each in asked if each.is_special),
            row(label("Recent Files", "heading"), None, button("Open…", self.browsed.emit)),
            self.recent,
            self._none_yet,
            None,
            margin=16,
        )
        content.setMaximumWidth(_WIDEST)
        lay_down(self, scrolled(row(content, wide=content)))
        self.setFocusProxy(self._guide)
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self, self.left.emit)

    def _question(self, page: PageEntry) -> QWidget:
        key = page.key
        question, about = _QUESTIONS[key]
        example = EXAMPLE_PREFIX + _FIRST_EXAMPLES.get(key, page.section.example)
        here = button(
            "In This Project", partial(self.visited.emit, key), f"Go to its {page.title} tab"
        )
        tip = f"A new project, with nothing entered in {page.title}"
        buttons = (
            here,
            button("Start Empty", partial(self.emptied.emit, key), tip),
            button("Example", partial(self.opened.emit, example), f"Open {example}"),
        )
        if key == "decide":
            buttons[1].hide()  # its start is the guided one
        for each in buttons:
            each.setAccessibleName(f"{page.title}: {each.text()}")
        self._in_project.append(here)
        made = self.questions[key] = QFrame(frameShape=QFrame.Shape.StyledPanel)
        grid = QGridLayout(made)
        grid.setContentsMargins(12, 6, 12, 6)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        grid.addWidget(label(question, "strong", wrap=True), 0, 0)
        grid.addWidget(label(f"{page.title}. {about}", "muted", wrap=True), 1, 0)
        grid.addWidget(row(*([self._guide] if key == "decide" else []), *buttons), 0, 1, 2, 1)
        return made

    def refresh(self, recent: list[str], has_project: bool) -> None:
        for each in (self.back, *self._in_project):
            each.setVisible(has_project)
        self.recent.clear()
        for path in map(Path, recent):
            item = QListWidgetItem(f"{path.name}    {path.parent}", self.recent)
            item.setData(Qt.ItemDataRole.UserRole, str(path))
            item.setToolTip(tooltip(str(path)))
        self.recent.setVisible(bool(recent))
        self._none_yet.setVisible(not recent)

    def _open_recent(self, item: QListWidgetItem) -> None:
        if self.isVisible() and self.isActiveWindow():  # some desktops send a click twice
            self.opened.emit(item.data(Qt.ItemDataRole.UserRole))
