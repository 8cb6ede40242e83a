"""What every page of the window has: a store, and editors whose typing can be taken in."""

from collections.abc import Callable
from typing import Any, Protocol, runtime_checkable

from PySide6.QtCore import QEvent, Signal
from PySide6.QtWidgets import QApplication, QScrollArea, QStackedWidget, QTabWidget, QWidget

from ..model.errors import InputError, Path
from ..model.measures import Terms
from ..model.project import Project
from ..studies.catalog import Section
from .forms.form import Form
from .forms.plain_form import PlainForm
from .forms.text import terms_at
from .jobs import JobRunner
from .store import Document, SectionStore

A_REGISTER = "a register"  # as a subject for the Plan page: ask for one to import
WORK_ORDERS = "work orders"  # likewise, for the Equipment page


@runtime_checkable
class Committing(Protocol):
    """A widget that may hold input that the store does not have yet: a form, table or editor."""

    def commit(self) -> InputError | None: ...

    def point_at(self, error: InputError) -> QWidget | None: ...


class ProjectPage(QWidget):
    """It edits through `store`, whose root is always a project that holds the page's section."""

    file_action = Signal(str)  # asks the window to "new", "open", "save" or "save_as"
    said = Signal(str)  # a passing message
    turned_to = Signal(str, object)  # asks for the page of this key, and hands it a subject
    store_class = SectionStore

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__()
        self.section = section
        self.store = self.store_class(document, section, self)
        self.problem_elsewhere: Callable[[], InputError | None] = lambda: None
        """The first bad value on another page that edits the same inputs. The window sets it."""

    def project(self) -> Project:
        """What an analysis is given."""
        self.store.catch_up()
        project: Project = self.store.root
        return project

    def terms(self) -> Terms:
        """What typed units mean on this page."""
        return terms_at(self.store.root, self.section.scope[:1])

    def take_up(self, subject: object) -> None:
        """Show what another page has handed over with `turned_to`."""
        if isinstance(subject, InputError):
            self.revisit(subject.path)
            self.mark(subject)

    def commit(self) -> InputError | None:
        """Take in whatever is being typed. Returns the first bad value that is on screen."""
        problems = [each.commit() for each in self._editors()]
        return next(filter(None, problems), None)

    def discard_bad_input(self) -> bool:
        """Put the stored values back where bad ones are typed. Says whether there were any."""
        editors: list[Any] = self._editors()
        bad = [each for each in editors if hasattr(each, "discard") and each.commit()]
        for each in bad:
            each.discard()
        return bool(bad)

    def mark(self, error: InputError, quiet: bool = False) -> bool:
        """Mark the field that an error is about, and say whether this page has it."""
        for each in self._editors():
            if error.path and (field := each.point_at(error)):
                if not quiet:
                    reveal(field)
                    field.setFocus()
                return True
        return False

    def revisit(self, path: Path) -> None:
        """Bring into view the field that an undo or a redo has changed."""
        for form in self.findChildren(Form):
            if form.window() is self.window() and (field := form.field_at(path)):
                reveal(field)
                return

    def shutdown(self) -> None:
        for runner in self.findChildren(JobRunner):
            runner.shutdown()

    def _editors(self) -> list[Committing]:
        kinds: dict[type, bool] = {}
        children: list[Any] = list(self.findChildren(QWidget))
        for each in children:
            if type(each) not in kinds:
                kinds[type(each)] = issubclass(type(each), Committing)
        return [each for each in children if kinds[type(each)]]


def reveal(widget: QWidget) -> None:
    """Bring a widget into view, through whatever tabs and scroll areas hold it."""
    child: QWidget = widget
    while (parent := child.parentWidget()) is not None:
        if isinstance(parent, QStackedWidget):
            tabs = parent.parentWidget()
            (tabs if isinstance(tabs, QTabWidget) else parent).setCurrentWidget(child)
        elif isinstance(parent, PlainForm):
            parent.unfold(widget)
        elif isinstance(parent, QScrollArea):
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)  # of an opened fold
            parent.ensureWidgetVisible(widget)
        child = parent
