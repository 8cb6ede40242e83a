"""Asking what an ambiguous table means."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QPushButton, QWidget

from ...files.tables.grid import Ambiguous, Reading, Way
from ...files.tables.skipping import Unreadable
from ..item_views import tick
from ..widgets import ComboBox, Dialog, ask, button, label, lay_across

_MOST_BUTTONS = 5


def ask_which(
    parent: QWidget, error: Ambiguous, reading: Reading, then: Callable[[Reading], object]
) -> None:
    """Put an ambiguity to the user, and go on with the answer."""

    def answer(value: str) -> None:
        change: dict[str, Any] = {error.option: value}
        then(dataclasses.replace(reading, **change))

    if isinstance(error, Unreadable):
        skip = partial(then, dataclasses.replace(reading, skip_bad_rows=True))
        offer = {error.ways[0].label: skip, "Cancel": None}
        ask(parent, "Rows That Cannot Be Read", error.message, offer)
        return
    if error.option != "sheet":
        answers = {text: partial(answer, value) for value, text in error.choices.items()}
        ask(parent, "Which Is Meant?", error.message, {**answers, "Cancel": None})
        return
    dialog, sheet = Dialog(parent, "Choose a Sheet"), ComboBox(error.choices, "Sheet")
    dialog.add(label("More than one sheet of the workbook could be meant. Read:"), sheet)
    dialog.accepted.connect(lambda: answer(sheet.currentData()))
    dialog.open()


def is_about_reading(error: Ambiguous) -> bool:
    """Whether `ask_which` can put it: its answer is part of a Reading."""
    return error.option in {each.name for each in dataclasses.fields(Reading)}


class AnswerButtons(QWidget):
    """A button for each answer to a question that stands in a dialog."""

    answered = Signal(object)  # a Way

    def __init__(self) -> None:
        super().__init__()
        self._row = lay_across(self, None)
        self.buttons: list[QPushButton] = []
        self.hide()

    def offer(self, ways: Sequence[Way] = ()) -> None:
        for each in self.buttons:
            each.hide()
            each.deleteLater()
        self.buttons = [
            button(way.label[:60].replace("&", "&&"), partial(self.answered.emit, way))
            for way in (ways if len(ways) <= _MOST_BUTTONS else ())
        ]
        for index, each in enumerate(self.buttons):
            self._row.insertWidget(index, each)
        self.setVisible(bool(self.buttons))


def ask_for_several(
    parent: QWidget,
    title: str,
    text: str,
    offered: Mapping[str, bool],
    then: Callable[[tuple[str, ...]], object],
) -> None:
    """Have the user tick at least one of some names. `offered` says which start ticked."""
    dialog, names = Dialog(parent, title), QListWidget()
    names.setAccessibleName(title)
    for name, on in offered.items():
        QListWidgetItem(name, names).setCheckState(tick(on))

    def ticked() -> tuple[str, ...]:
        states = (names.item(index).checkState() for index in range(names.count()))
        return tuple(x for x, s in zip(offered, states, strict=True) if s == Qt.CheckState.Checked)

    dialog.add(label(text, wrap=True), names)
    dialog.ok.setEnabled(bool(ticked()))
    names.itemChanged.connect(lambda: dialog.ok.setEnabled(bool(ticked())))
    dialog.accepted.connect(lambda: then(ticked()))
    names.setCurrentRow(0)
    names.setFocus()
    dialog.open()
