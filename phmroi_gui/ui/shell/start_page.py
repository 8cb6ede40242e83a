"""The first thing shown: which question does the user have?"""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QWidget,
)

from ...files.resources import EXAMPLE_PREFIX
from ...model.wording import capitalised
from ..widgets import button, column, label, lay_down, row, scrolled, tooltip
from .page_list import PAGES, PageEntry

_WIDEST = 1000
_QUESTIONS = {
    "decide": (
        "One machine: does monitoring pay, and what else could I do?",
        "Weighs a monitor against inspection, age limits and running to failure.",
    ),
    "plan": (
        "A whole plant: what do I fit, where, and in what order?",
        "From your asset register and a budget to a buying list.",
    ),
    "review": (
        "Did it pay: should I renew, extend or cancel?",
        "Sets a log of alarms and failures against the forecast. The example is illustrative.",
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
_LEADING = ("decide", "plan", "review")


class StartPage(QWidget):
    """The questions that lead to the pages, with the examples and the recent files."""

    guided = Signal()
    registered = Signal()  # a new project, from an asset register
    ordered = Signal()  # a new project, from work orders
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
        tip = "A new project from your asset register, as CSV or Excel"
        register = button("Import a Register…", self.registered.emit, tip, "primary")
        tip = "A new project from your maintenance system's export, with one row a job"
        self._orders = button("From Work Orders…", self.ordered.emit, tip)
        tip = "The project on which you decided to buy"
        bought = button("Open a Project…", self.browsed.emit, tip, "primary")
        self._starts = {"decide": self._guide, "plan": register, "review": bought}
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
            row(*(self._leading_question(each) for each in asked if each.key in _LEADING)),
            *(self._question(x) for x in asked if not x.is_special and x.key not in _LEADING),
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

    def _buttons(self, page: PageEntry) -> list[QWidget]:
        """A leading question has a start of its own in place of the empty one."""
        key = page.key
        example = EXAMPLE_PREFIX + _FIRST_EXAMPLES.get(key, page.section.example)
        here = button(
            "In This Project", partial(self.visited.emit, key), f"Go to its {page.title} tab"
        )
        tip = f"A new project, with nothing entered in {page.title}"
        start = self._starts.get(key) or button("Start Empty", partial(self.emptied.emit, key), tip)
        buttons = [
            here,
            start,
            button("Example", partial(self.opened.emit, example), f"Open {example}"),
        ]
        for each in buttons:
            each.setAccessibleName(f"{page.title}: {each.text()}")
        self._in_project.append(here)
        return [*buttons]

    def _leading_question(self, page: PageEntry) -> QWidget:
        question, about = _QUESTIONS[page.key]
        subject, _, question = question.partition(": ")
        here, start, example = self._buttons(page)
        made = self.questions[page.key] = QFrame(frameShape=QFrame.Shape.StyledPanel)
        made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)  # equal widths
        words = label(capitalised(question), "strong", wrap=True), label(about, "muted", wrap=True)
        other_starts = [self._orders] if start is self._guide else []
        buttons = column(row(start, *other_starts, None), row(example, here, None))
        lay_down(made, label(subject, "title"), *words, None, buttons, margin=12).setSpacing(4)
        return made

    def _question(self, page: PageEntry) -> QWidget:
        question, about = _QUESTIONS[page.key]
        made = self.questions[page.key] = QFrame(frameShape=QFrame.Shape.StyledPanel)
        grid = QGridLayout(made)
        grid.setContentsMargins(12, 4, 12, 4)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        grid.addWidget(label(question, "strong", wrap=True), 0, 0)
        grid.addWidget(label(f"{page.title}. {about}", "muted", wrap=True), 1, 0)
        grid.addWidget(row(*self._buttons(page)), 0, 1, 2, 1)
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
