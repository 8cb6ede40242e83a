"""Small widgets that every part of the window uses."""

import html
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from PySide6.QtCore import QObject, QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtGui import QShowEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ..model.errors import InputError
from ..model.project import Project
from . import notation
from .focus import focus_first_field, move_focus
from .jobs import JobRunner

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_TIPS_WITH_MONEY: dict[str, Callable[[], str]] = {}  # each as shown, and what words it


class Label(QLabel):
    """Shows the program's words in the project's currency and the locale's number format."""

    _words = ""

    def setText(self, text: str) -> None:
        self._words = text
        super().setText(notation.written(text))

    def clear(self) -> None:
        self.setText("")

    def rewrite(self) -> None:
        self.setText(self._words)


def show_in(project: Project, window: QWidget) -> None:
    """Write in this project's terms. If its currency is new, rewrite all that `window` shows.

    A widget that keeps text of its own takes part by having a method `rewrite`. A dialog may call
    this with its draft: the main window goes back to its own project when the dialog closes.
    """
    before = notation.project().currency
    notation.follow(project)
    if project.currency != before:
        for widget in window.findChildren(QWidget):
            if words := _TIPS_WITH_MONEY.get(widget.toolTip()):
                widget.setToolTip(tooltip_with_money(words))
            if rewrite := getattr(widget, "rewrite", None):
                rewrite()


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """A label whose text is never read as markup. `role` is one of the theme's."""
    made = Label()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    if role:
        made.setProperty("role", role)
    return made


def banner(role: str) -> QLabel:
    """A wrapped label, which is hidden until `say` gives it something to say."""
    made = label(role=role, wrap=True)
    made.hide()
    return made


def selectable(text: QLabel) -> QLabel:
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return text


def say(banner: QLabel, text: str) -> None:
    """Show a label if there is something to say, and hide it otherwise."""
    banner.setText(text)
    banner.setHidden(not text)


@contextmanager
def refusal_said(banner: QLabel) -> Iterator[None]:
    """An InputError ends the block, and its message is shown in `banner`."""
    try:
        yield
    except InputError as error:
        say(banner, error.message)


def tooltip(text: str) -> str:
    """Plain text as a tooltip, which Qt would otherwise read as markup and not wrap."""
    shown = html.escape(notation.written(text)).replace("\n", "<br>")
    return f"<p>{shown}</p>" if text else ""


def tooltip_with_money(words: Callable[[], str]) -> str:
    """A tooltip that `show_in` words anew when the currency changes."""
    tip = tooltip(words())
    _TIPS_WITH_MONEY[tip] = words
    return tip


def button(text: str, slot: Callable[[], object], tip: str = "", role: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setToolTip(tooltip(tip))
    made.setProperty("role", role)
    made.clicked.connect(lambda: slot())
    return made


def check_box(text: str, tip: str = "", checked: bool = False) -> QCheckBox:
    made = QCheckBox(text)
    made.setToolTip(tooltip(tip))
    made.setChecked(checked)
    return made


def delayed(owner: QObject, milliseconds: int, slot: Callable[[], object]) -> QTimer:
    """A timer that calls `slot` once, this long after it was last started."""
    timer = QTimer(owner, singleShot=True, interval=milliseconds)
    timer.timeout.connect(slot)
    return timer


def _fill(layout: QBoxLayout, parts: Iterable[QWidget | None], roomy: QWidget | None) -> None:
    for part in parts:
        if part is None:
            layout.addStretch(1)
        else:
            layout.addWidget(part, part is roomy)


def lay_across(holder: QWidget, *parts: QWidget | None, wide: QWidget | None = None) -> QHBoxLayout:
    """Put widgets side by side in `holder`. None is a stretch, and `wide` takes any spare room."""
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    _fill(layout, parts, wide)
    return layout


def lay_down(
    holder: QWidget, *parts: QWidget | None, tall: QWidget | None = None, margin: int | None = 0
) -> QVBoxLayout:
    """As `lay_across`, but one above another. A `margin` of None is the style's own."""
    layout = QVBoxLayout(holder)
    if margin is not None:
        layout.setContentsMargins(margin, margin, margin, margin)
    _fill(layout, parts, tall)
    return layout


def row(*parts: QWidget | None, wide: QWidget | None = None) -> QWidget:
    """Widgets side by side, in a holder of their own."""
    lay_across(holder := QWidget(), *parts, wide=wide)
    return holder


def column(*parts: QWidget | None, margin: int = 0) -> QWidget:
    """Widgets one above another, in a holder of their own."""
    lay_down(holder := QWidget(), *parts, margin=margin)
    return holder


def scrolled(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(widget)
    widget.setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area


class ComboBox(QComboBox):
    """A list of labels with a value each, which the wheel changes only while it has the focus.

    `name` is for screen readers. It is at least `letters` wide, or else suits its choices.
    """

    def __init__(
        self,
        choices: Mapping[str, str] | None = None,
        name: str = "",
        tip: str = "",
        letters: int = 0,
    ) -> None:
        super().__init__()
        choices = choices or {}
        self.setAccessibleName(name)
        self.setToolTip(tooltip(tip))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(
            letters or min(max(map(len, choices.values()), default=8), 14)
        )
        for value, text in choices.items():
            self.addItem(text, value)

    def offer(self, choices: Mapping[str, str], wanted: object) -> None:
        """Have these choices, and show `wanted` or else the first. No signal is sent."""
        held = [(self.itemData(at), self.itemText(at)) for at in range(self.count())]
        with QSignalBlocker(self):
            if held != list(choices.items()):
                self.clear()
                for value, text in choices.items():
                    self.addItem(text, value)
            self.setCurrentIndex(max(self.findData(wanted), 0))

    def select(self, value: object) -> None:
        self.setCurrentIndex(self.findData(value))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Dialog(QDialog):
    """`add` its widgets, and show it with `open()`. On closing, it ends its jobs and is deleted.

    It opens with the focus in its first field, unless `setFocus` has chosen another by then.
    """

    def __init__(self, parent: QWidget, title: str, cancel: bool = True) -> None:
        super().__init__(parent.window())
        self.opener = parent
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        kinds = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel if cancel else kinds.Close)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.ok = self.buttons.button(kinds.Ok if cancel else kinds.Close)
        self.body = QVBoxLayout()
        layout = QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.buttons)
        self.ok.setDefault(True)  # only now, or the dialog never hears of it

    def add(self, *parts: QWidget | None, tall: QWidget | None = None) -> None:
        """Widgets one above another. None is a stretch, and `tall` takes any spare room."""
        _fill(self.body, parts, tall)

    def open(self) -> None:
        if self.testAttribute(Qt.WidgetAttribute.WA_Resized):
            self.resize(self.size().boundedTo(self.screen().availableSize() - QSize(20, 50)))
        super().open()

    def done(self, code: int) -> None:
        for runner in self.findChildren(JobRunner):
            runner.shutdown()
        super().done(code)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            focus_first_field(self)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward) or super().focusNextPrevChild(forward)


Answers = Mapping[str, Callable[[], object] | None]


def ask(parent: QWidget, title: str, text: str, answers: Answers) -> QMessageBox:
    """Ask a question without blocking. The first answer is the default; Escape gives the last."""
    box = QMessageBox(parent.window())
    box.setWindowTitle(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(notation.written(text))
    box.setIcon(QMessageBox.Icon.Question)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    buttons = [box.addButton(each, QMessageBox.ButtonRole.ActionRole) for each in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    slots = list(answers.values())

    def answered() -> None:
        chosen = box.clickedButton()
        if slot := next((s for b, s in zip(buttons, slots, strict=True) if b is chosen), None):
            slot()

    box.finished.connect(answered)
    box.open()
    return box


def tell(parent: QWidget, title: str, text: str, problem: bool = True) -> QMessageBox:
    box = ask(parent, title, text, {"OK": None})
    box.setIcon(QMessageBox.Icon.Warning if problem else QMessageBox.Icon.Information)
    return box


@contextmanager
def refusal_told(parent: QWidget, title: str) -> Iterator[None]:
    """An InputError ends the block, and its message is shown in a box."""
    try:
        yield
    except InputError as error:
        tell(parent, title, error.message)
