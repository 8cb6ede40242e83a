"""File > New: three pages of questions, or an empty project."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QStackedWidget, QToolButton, QWidget

from ...model.answers import UNANSWERED
from ...model.errors import InputError
from ...model.project import Project
from ..focus import start_typing_in, tab_stops
from ..forms.plain_form import align_forms
from ..store import Store
from ..widgets import ENTER_KEYS, Dialog, ask, button, column, label, row, scrolled, show_in
from ..workspace import reveal
from . import building
from .pages import CostsPage, GuideEquipmentPage, GuideOptionsPage

_CHECKS = (building.check_equipment, building.check_costs, building.project_from)


class GuidedStart(Dialog):
    """`begin` gets the project on Finish, or None on Start Empty."""

    def __init__(self, parent: QWidget, begin: Callable[[Project | None], object]) -> None:
        super().__init__(parent, "New Project")
        self._begin = begin
        self.answers = Store(UNANSWERED, self)
        self.pages = [
            kind(self.answers) for kind in (GuideEquipmentPage, CostsPage, GuideOptionsPage)
        ]
        self._stack = QStackedWidget()
        for page in self.pages:
            self._stack.addWidget(scrolled(column(page, None, margin=4)))
        self.heading, self.place = label(role="title"), label(role="muted")
        self.about = label(role="muted", wrap=True)
        self.add(row(self.heading, None, self.place), self.about, self._stack, tall=self._stack)
        tip = "Skip the questions, and fill in the main form yourself"
        self._empty = button("Start Empty", partial(self._unless_typed, self._start_empty), tip)
        self.back = button("Back", self._go_back)
        self.buttons.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.add(row(self._empty, None, self.back, self.buttons))
        self.answers.changed.connect(self._show_currency)
        self._show_currency()
        align_forms(*self.pages)
        self.resize(660, 700)
        self._show_page(0)

    def accept(self) -> None:
        """Next, and on the last page Finish."""
        at = self._stack.currentIndex()
        try:
            for page, check in zip(self.pages[: at + 1], _CHECKS, strict=False):
                if problem := page.commit():
                    raise problem
                project = check(self.answers.root)
        except InputError as error:
            self._point_at(error)
            return
        if project is None:
            self._show_page(at + 1)
        else:
            super().accept()
            self._begin(project)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes to the next answer, and from the last to the next page."""
        page = self.pages[self._stack.currentIndex()]
        stops = [x for x in tab_stops(page) if not isinstance(x, QPushButton | QToolButton)]
        entered, focus = event.key() in ENTER_KEYS, self.focusWidget()
        if entered and focus in stops[:-1]:
            start_typing_in(following := stops[stops.index(focus) + 1])
            reveal(following)
        elif entered and isinstance(focus, QPushButton):
            focus.click()
        else:
            super().keyPressEvent(event)

    def reject(self) -> None:
        self._unless_typed(partial(self.done, self.DialogCode.Rejected))

    def _start_empty(self) -> None:
        self.done(self.DialogCode.Accepted)
        self._begin(None)

    def _unless_typed(self, leave: Callable[[], object]) -> None:
        problems = [page.commit() for page in self.pages]
        if self.answers.root == UNANSWERED and not any(problems):
            leave()
        else:
            text = "Your answers have not been made into a project yet."
            box = ask(self, "New Project", text, {"Discard Them": leave, "Keep Answering": None})
            if isinstance(keep := box.escapeButton(), QPushButton):  # a stray Enter loses nothing
                box.setDefaultButton(keep)
                keep.setFocus()

    def _go_back(self) -> None:
        self._show_page(self._stack.currentIndex() - 1)

    def _show_page(self, at: int) -> None:
        page, last = self.pages[at], len(self.pages) - 1
        self._stack.setCurrentIndex(at)
        self.heading.setText(page.title)
        self.about.setText(page.about)
        self.place.setText(f"{at + 1} of {len(self.pages)}")
        self.ok.setText("Finish" if at == last else "Next")
        if first := next(tab_stops(page), None):
            start_typing_in(first)
        self.back.setEnabled(at > 0)

    def _point_at(self, error: InputError) -> None:
        for at, page in enumerate(self.pages):
            if field := page.field_at(error.path):
                self._show_page(at)
                if page.problem is None:
                    page.point_at(error)
                reveal(field)
                field.setFocus()
                return
        raise error

    def _show_currency(self) -> None:
        show_in(Project(currency=self.answers.root.equipment.currency), self)
