"""What the dialogs that read a user's table share: getting it, and asking what it means."""

from dataclasses import replace

from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...files.tables.grid import Ambiguous, Reading, Way
from ...files.tables.reader import FILE_FILTER, Pasted, Source
from ...files.tables.skipping import SKIP, Unreadable
from ...files.text import ENCODINGS
from ..file_dialog import choose_file
from ..jobs import JobRunner
from ..widgets import ComboBox, Dialog, banner, button, label, row, say
from .questions import AnswerButtons, ask_which, is_about_reading


class TableDialog(Dialog):
    """A subclass reads the table on `runner`. `data` says what it holds, such as Field Data."""

    asks_at_the_top = True  # otherwise a subclass gives `error` and `answers` their place

    def __init__(self, parent: QWidget, title: str, data: str, *more_sources: QWidget) -> None:
        super().__init__(parent, title)
        self._data = data
        self.runner = JobRunner(self)
        self.error = banner("error")
        self.answers = AnswerButtons()
        self.answers.answered.connect(self._way_chosen)
        self._asked_about = Reading()
        self.source_name = label("No data yet.", "muted")
        self.source_name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        sources = row(
            button("&Open File…", self.choose, "Read a CSV, text or xlsx file (Ctrl+O)"),
            button("&Paste", self.paste, "Read the cells that you copied (Ctrl+V)"),
            *more_sources,
            self.source_name,
            wide=self.source_name,
        )
        tip = "Choose another if letters look wrong."
        self.encoding = ComboBox({"": "Automatic", **ENCODINGS}, tip=tip, letters=24)
        self.encoding.setEnabled(False)
        self.encoding.activated.connect(self._encoding_chosen)
        caption = label("&Encoding")
        caption.setBuddy(self.encoding)
        self.add(row(sources, caption, self.encoding, wide=sources))
        if self.asks_at_the_top:
            self.add(self.error, self.answers)
        QShortcut(QKeySequence.StandardKey.Paste, self, self.paste)
        QShortcut(QKeySequence.StandardKey.Open, self, self.choose)
        self.resize(1320, 700)

    def load(self, source: Source) -> None:
        raise NotImplementedError

    def read_as(self, reading: Reading) -> None:
        raise NotImplementedError

    def read_in(self, encoding: str | None) -> None:
        raise NotImplementedError

    def answered(self, way: Way) -> None:
        raise NotImplementedError

    def choose(self) -> None:
        choose_file(self, f"Open {self._data}", FILE_FILTER, self.load)

    def paste(self) -> None:
        if (copied := QGuiApplication.clipboard().text()).strip():
            self.load(Pasted(copied))
        else:
            say(self.error, "There is nothing to paste. Copy some cells first.")

    def _encoding_chosen(self) -> None:
        self.read_in(self.encoding.currentData() or None)

    def ask(self, error: Ambiguous, reading: Reading) -> None:
        self._asked_about = reading
        if is_about_reading(error) and not isinstance(error, Unreadable):
            ask_which(self, error, reading, self.read_as)
        else:
            self.answers.offer(error.ways)

    def _way_chosen(self, way: Way) -> None:
        if SKIP in way.settings:
            self.read_as(replace(self._asked_about, skip_bad_rows=True))
        else:
            self.answered(way)
