"""Asking what the log's unknown words mean."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QWidget

from ...model.errors import quoted
from ...model.review import LogMeaning
from ...model.wording import capitalised
from ...studies.review.matching import UnknownWord, rows_in_words
from ..widgets import ComboBox, Dialog, button, label, scrolled

_MOST_AT_ONCE = 50
_LEFT_OUT, _NOT_KNOWN = "Leave these rows out", "Not known"


def meaning_in_words(meaning: LogMeaning) -> str:
    return f"{quoted(meaning.word)}: {meaning.means or _without(meaning.column).lower()}"


def _without(column: str) -> str:
    return _LEFT_OUT if column in ("asset", "outcome") else _NOT_KNOWN


class WordsDialog(Dialog):
    """Only an asset outside the forecast starts with an answer, which is to leave it out.

    Words past the first few are asked about next.
    """

    def __init__(
        self,
        parent: QWidget,
        words: Sequence[UnknownWord],
        then: Callable[[list[LogMeaning]], object],
    ) -> None:
        super().__init__(parent, "What Does the Log Mean?")
        self._words, self._then = words, then
        self.boxes: list[ComboBox] = []
        form = QFormLayout(holder := QWidget())
        for word in words[:_MOST_AT_ONCE]:
            choices = {each: each for each in word.choices} | {"": _without(word.column)}
            self.boxes.append(box := ComboBox(choices, word.word, "", 22))
            box.setPlaceholderText("Choose…")
            box.setCurrentIndex(len(word.choices) if word.is_unwatched else -1)
            box.currentIndexChanged.connect(self._follow)
            what = quoted(word.word) if word.word else "left empty"
            if word.is_unwatched:
                what += " (not in the forecast)"
            form.addRow(
                label(f"{capitalised(word.column)} {what}, {rows_in_words(word.rows)}"), box
            )
        said = "Say what each of these means, or leave its rows out."
        self.add(label(said, wrap=True), area := scrolled(holder), tall=area)
        if len(words) > 3:
            tip = "Their rows are counted and listed with the result"
            rest = button("Leave Out the Rest", self._without_the_rest, tip)
            self.buttons.addButton(rest, QDialogButtonBox.ButtonRole.ActionRole)
        self.resize(600, min(100 + 32 * len(self.boxes), 560))
        self.accepted.connect(self._answer)
        self._takes_all = False
        self._follow()

    def _follow(self) -> None:
        self.ok.setEnabled(all(each.currentIndex() >= 0 for each in self.boxes))

    def _without_the_rest(self) -> None:
        self._takes_all = True
        self.accept()

    def _answer(self) -> None:
        meant = [each.currentData() or "" for each in self.boxes]
        if self._takes_all:
            meant += [""] * (len(self._words) - len(meant))
        pairs = zip(self._words, meant, strict=False)
        self._then([LogMeaning(column=x.column, word=x.word, means=means) for x, means in pairs])
