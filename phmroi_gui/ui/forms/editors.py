"""One editor for each kind of field."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QCheckBox, QLineEdit, QToolButton, QWidget

from ...model.distributions import Distribution
from ...model.fields import BLANK, Spec
from ...model.measures import Terms
from ...model.units import InCurrency
from ..notation import written
from ..theme import set_look
from ..widgets import ENTER_KEYS, ComboBox, delayed, lay_across, tooltip, tooltip_with_money
from . import text

TYPING_PAUSE_MS = 250


def _tip_of(spec: Spec, opens: str = "Enter", more: str = "") -> str:
    def words() -> str:
        return text.explanation(spec, opens) + more

    return tooltip_with_money(words) if isinstance(spec.unit, InCurrency) else tooltip(words())


class Editor(QWidget):
    """Shows a value, and says when the user has changed it. `input` takes the keys and clicks."""

    edited = Signal()
    finished = Signal()  # the user has left this entry, so the next edit is a new undo step

    def __init__(self, spec: Spec, input: QWidget) -> None:
        super().__init__()
        self.spec, self.input = spec, input
        self._layout = lay_across(self, input, wide=input)
        self._layout.setSpacing(2)
        self.setFocusProxy(input)
        self.setToolTip(_tip_of(spec))
        self.terms: Callable[[], Terms] = lambda: text.terms_at(None, ())
        self.unit = spec.unit  # what typed units are turned into
        self.takes_blank = False  # a required number may be cleared
        self.reading = ""  # what was made of a unit or a sum that was typed
        self.rewrite()

    def rewrite(self) -> None:
        self.input.setAccessibleName(written(self.spec.title))

    def value(self) -> Any:
        """What is on screen. Raises InputError if that is no valid value."""
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def set_bad(self, bad: bool) -> None:
        """Mark the editor as holding a bad value, or clear that."""

    def flush(self) -> None:
        """Report typing that has not been reported yet."""


class FlagEditor(Editor):
    """A check box."""

    def __init__(self, spec: Spec) -> None:
        self.box = QCheckBox()
        super().__init__(spec, self.box)
        self.box.clicked.connect(self.edited)
        self.box.clicked.connect(self.finished)

    def value(self) -> bool:
        return self.box.isChecked()

    def set_value(self, value: bool) -> None:
        self.box.setChecked(value)


class ChoiceEditor(Editor):
    """A drop-down list of a field's choices."""

    def __init__(self, spec: Spec) -> None:
        self.box = ComboBox(spec.choices)
        super().__init__(spec, self.box)
        self.box.currentIndexChanged.connect(self.edited)
        self.box.currentIndexChanged.connect(self.finished)

    def value(self) -> Any:
        return self.box.currentData()

    def set_value(self, value: str) -> None:
        with QSignalBlocker(self.box):
            self.box.select(value)


class _TextLine(QLineEdit):
    """The line of a text editor, with the keys that open its dialog."""

    entered = Signal()
    leaves_undo = False  # to the window, whose history covers every field
    opening_keys: tuple[Qt.Key, ...] = ()  # they emit `entered`

    def event(self, event: QEvent) -> bool:
        keys = QKeySequence.StandardKey
        if (
            self.leaves_undo
            and isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and (event.matches(keys.Undo) or event.matches(keys.Redo))
        ):
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in self.opening_keys:
            event.accept()
            self.entered.emit()


class TextEditor(Editor):
    """Numbers and text. An edit is reported when typing pauses, and when the field is left."""

    def __init__(self, spec: Spec, undoable: bool) -> None:
        self.line = _TextLine()
        super().__init__(spec, self.line)
        self.line.leaves_undo = undoable
        self.line.setMinimumWidth(64)
        if spec.optional:
            self.line.setPlaceholderText("optional")
        elif spec.may_be_blank:
            self.line.setPlaceholderText("required")
        self._value: Any = None
        self._read: Any = None  # the value that `reading` speaks of
        self._shown = ""
        self._when_empty: int | None = None
        self._pause = delayed(self, TYPING_PAUSE_MS, self.edited.emit)
        self.line.textEdited.connect(self._typed)
        self.line.editingFinished.connect(self._left)

    def show_as_empty(self, value: int, placeholder: str) -> None:
        """For a value that stands for "not given", as a fleet of 0 does."""
        self._when_empty = value
        self.line.setPlaceholderText(placeholder)
        self.set_value(self._value)

    def value(self) -> Any:
        typed = self.line.text()
        if self._when_empty is not None and not typed.strip():
            return self._when_empty
        if typed == self._shown:  # what is shown may be rounded
            return self._value
        if self.takes_blank and self.spec.may_be_blank and not typed.strip():
            return BLANK
        spec = replace(self.spec, unit=self.unit)
        self._read, self.reading = text.understood(spec, typed, self.terms(), self._value)
        return self._read

    def set_value(self, value: Any) -> None:
        self._pause.stop()
        self._value, self._shown = value, text.editable(self.spec, value)
        if value == self._when_empty:
            self._shown = ""
        if value != self._read:
            self.reading = ""
        if self.line.text() != self._shown:
            self.line.setText(self._shown)
            self.line.setCursorPosition(0)
        self.set_bad(False)

    def set_bad(self, bad: bool) -> None:
        uncertain = isinstance(self._value, Distribution) and self.line.text() == self._shown
        set_look(self.line, "state", "bad" if bad else "uncertain" if uncertain else "")

    def flush(self) -> None:
        if self._pause.isActive():
            self._pause.stop()
            self.edited.emit()

    @property
    def typing(self) -> bool:
        return self._pause.isActive()

    def _typed(self) -> None:
        self.reading = ""
        self._pause.start()

    def _left(self) -> None:
        self.flush()
        self.finished.emit()


class UncertainEditor(TextEditor):
    """A number or a distribution, with a button for the distribution dialog."""

    dialog_wanted = Signal()

    def __init__(self, spec: Spec, undoable: bool) -> None:
        super().__init__(spec, undoable)
        self._opens = "Enter"
        self.line.opening_keys = (*ENTER_KEYS, Qt.Key.Key_F4)
        self.line.entered.connect(self.dialog_wanted)
        self.button = QToolButton()
        self.button.setText("…")
        self.button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Enter in the field does the same
        self.button.setToolTip("Choose a distribution (Enter)")
        self.button.setAccessibleName(f"Distribution of {spec.label}")
        self.button.clicked.connect(self._left)
        self.button.clicked.connect(self.dialog_wanted)
        self._layout.addWidget(self.button)

    def leave_enter(self) -> None:
        """For a dialog in which Enter moves on. F4 still opens the distribution dialog."""
        self._opens, self.line.opening_keys = "F4", (Qt.Key.Key_F4,)
        self.button.setToolTip("Choose a distribution (F4)")

    def set_value(self, value: Any) -> None:
        super().set_value(value)
        held = f"\n{self._shown}" if isinstance(value, Distribution) else ""
        self.setToolTip(_tip_of(self.spec, self._opens, held))


def editor_for(spec: Spec, undoable: bool) -> Editor:
    if spec.kind == "flag":
        return FlagEditor(spec)
    if spec.kind == "choice":
        return ChoiceEditor(spec)
    return (UncertainEditor if spec.kind == "uncertain" else TextEditor)(spec, undoable)
