"""Choosing one input out of thousands: a button that names it, and a list to search."""

from collections.abc import Callable
from functools import partial
from itertools import chain

from PySide6.QtCore import QEvent, QObject, QSize, QStringListModel, Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QListView, QPushButton, QSizePolicy, QWidget

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.project import Project
from ...model.studied_inputs import input_name
from ...model.studies import StudiedInput
from ...model.wording import amount
from ...studies.analysis import Analysis
from ...studies.sensitivity.variables import (
    Variable,
    default_variable,
    find_variable,
    label_of,
    library_variables,
    same_variable_in,
    variables,
)
from ..jobs import JobRunner
from ..notation import written
from ..widgets import Dialog, banner, label, refusal_said, tooltip

Entry = tuple[str, str, str]  # the dotted name, the line in the list, and what a search reads
NONE = "(none)"
_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def _entries(analysis: Analysis, project: Project, progress: Progress) -> list[Entry]:
    entries = []
    for variable in chain(variables(analysis, project), library_variables(analysis, project)):
        progress.check()
        line = f"{label_of(variable, project)}  =  {amount(variable.value, variable.spec.unit)}"
        entries.append(
            (variable.name, line, f"{' '.join(variable.labels)} {variable.name}".casefold())
        )
    return entries


class SearchDialog(Dialog):
    """Lists the inputs that a job finds. Typing narrows the list, word by word.

    `chosen` gets each name that is selected, and may refuse them with an InputError.
    """

    def __init__(
        self,
        parent: QWidget,
        entries: Callable[[Progress], list[Entry]],
        chosen: Callable[..., object],
        note: str,
        current: str = "",
        optional: bool = False,
    ) -> None:
        super().__init__(parent, "Choose an Input")
        self._chosen, self._current, self._note = chosen, current, note
        self._all: list[Entry] = [("", NONE, NONE)] if optional else []
        self._shown: list[Entry] = []
        self.search = QLineEdit(placeholderText="Search", clearButtonEnabled=True)
        self.search.setObjectName("search")
        self.search.setAccessibleName("Search the inputs")
        self.search.installEventFilter(self)
        self._lines = QStringListModel(self)
        self.list = QListView(uniformItemSizes=True)
        self.list.setAccessibleName("Inputs")
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setModel(self._lines)
        self.count = label("Listing the inputs…", "muted", wrap=True)
        self.error = banner("error")
        self.add(self.search, self.list, self.count, self.error)
        self.resize(680, 480)
        self.ok.setEnabled(False)
        self.search.textChanged.connect(self._narrow)
        self.list.doubleClicked.connect(self.accept)
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._listed)
        self._runner.refused.connect(self._refused)
        self._runner.start(entries)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in _LIST_KEYS:
            return QApplication.sendEvent(self.list, event)
        return False

    def accept(self) -> None:
        rows = (index.row() for index in self.list.selectionModel().selectedIndexes())
        if picked := [self._shown[row][0] for row in rows]:
            with refusal_said(self.error):
                self._chosen(*picked)
                super().accept()

    def _listed(self, entries: list[Entry]) -> None:
        self._all += entries
        self._narrow()

    def _refused(self, error: InputError) -> None:
        self.count.setText(error.message)

    def _narrow(self) -> None:
        words = self.search.text().casefold().split()
        self._shown = [each for each in self._all if all(word in each[2] for word in words)]
        self._lines.setStringList([written(each[1]) for each in self._shown])
        names = [each[0] for each in self._shown]
        row = names.index(self._current) if self._current in names and not words else 0
        self.list.setCurrentIndex(self._lines.index(row))
        self.ok.setEnabled(bool(self._shown))
        shown, every = (sum(1 for each in part if each[0]) for part in (self._shown, self._all))
        self.count.setText(f"{shown:,} of {every:,} inputs. {self._note}")


class InputDialog(SearchDialog):
    """The numbers that the model uses now."""

    def __init__(
        self,
        parent: QWidget,
        analysis: Analysis,
        project: Project,
        chosen: Callable[[str], object],
        current: str = "",
        optional: bool = False,
    ) -> None:
        entries, note = partial(_entries, analysis, project), "Those not in use now are left out."
        super().__init__(parent, entries, chosen, note, current, optional)


class InputButton(QPushButton):
    """Names the chosen input, shortened to fit. Without `optional`, no name means the default."""

    def __init__(self, title: str, optional: bool = False) -> None:
        super().__init__()
        self.optional = optional
        self.variable: Variable | None = None
        self._project: Project | None = None  # in which `variable` was found
        self.full_text = ""
        self.setAutoDefault(False)
        self.setAccessibleName(title)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_input(self, analysis: Analysis, project: Project, given: StudiedInput | str) -> None:
        known, name = None, input_name(project, given)
        if self.variable and self._project and self.variable.name == name:
            known = same_variable_in(self.variable, self._project, project)
        self.variable, self._project, text, tip = None, project, NONE, "Choose an input."
        try:
            if name:
                self.variable = known or find_variable(analysis, project, given)
            elif not self.optional:
                self.variable = default_variable(analysis, project)
        except InputError as error:
            text, tip = (f"Not found: {name}" if name else NONE), error.message
        if variable := self.variable:
            text = label_of(variable, project)
            now = amount(variable.value, variable.spec.unit)
            tip = f"{text}\nNow {now}. Click to choose another."
        self.full_text = written(text)
        self.setToolTip(tooltip(tip))
        self.setAccessibleDescription(self.full_text)
        self._fit()

    def sizeHint(self) -> QSize:
        return QSize(200, super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return QSize(110, super().minimumSizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        metrics, middle = self.fontMetrics(), Qt.TextElideMode.ElideMiddle
        text = metrics.elidedText(self.full_text, middle, self.width() - 32)
        self.setText(f"{text.replace('&', '&&')} ▾")
