"""The main window."""

from functools import partial

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt
from PySide6.QtGui import (
    QAction,
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QGuiApplication,
    QResizeEvent,
)
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from ...model import paths
from ...model.errors import Path
from ...model.project import MAIN, Project
from ...version import VERSION
from .. import notation
from ..defaults import default_project
from ..focus import move_focus
from ..forms.draft_dialog import DraftDialog
from ..forms.form import Form
from ..project_page import A_REGISTER, WORK_ORDERS, ProjectPage
from ..settings import remembered, settings
from ..store import Document
from ..widgets import button, delayed, label, lay_down, row, selectable, show_in, tell
from ..workspace import Workspace
from . import menus
from .page_list import home_page
from .pages import Pages
from .project_file import ProjectFile, recent_files
from .start_page import StartPage

_MESSAGE_MS = 10_000
_FRAME = QSize(16, 60)  # room for the title bar and the borders, which a size leaves out
_NARROWEST = 900  # a 1920-pixel screen at 200% is 960 wide


class MainWindow(QMainWindow):
    """Holds the open document, the menus, and a tab for each page."""

    def __init__(self, source: str | None = None) -> None:
        super().__init__()
        self._dismissed = False
        self.pages = Pages()
        self.message = selectable(label(role="error", wrap=True))
        self.banner = row(self.message, button("Dismiss", self._hide_message), wide=self.message)
        self.banner.setContentsMargins(6, 4, 6, 4)
        self.banner.hide()
        self.start_page = StartPage()
        self._shown = QStackedWidget()
        self._shown.addWidget(self.pages)
        self._shown.addWidget(self.start_page)
        self.setCentralWidget(centre := QWidget())
        lay_down(centre, self.banner, self._shown, tall=self._shown).setSpacing(0)
        self.status = label(role="muted")
        self.status.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._status_timer = delayed(self, _MESSAGE_MS, self.status.clear)
        self.pages.setCornerWidget(self.status)
        self.pages.setMinimumWidth(_NARROWEST)
        self.setAcceptDrops(True)
        self.file = ProjectFile(self)
        self._undo, self._redo = self._build_menus()
        self.file.about_to_use.connect(self._commit)
        self.file.replaced.connect(self._show_document)
        self.file.state_changed.connect(self._show_state)
        self.file.said.connect(self._saved)
        self.file.refused.connect(self.show_problem)
        for page in self.pages.pages.values():
            page.file_action.connect(self._file_action, Qt.ConnectionType.QueuedConnection)
            page.said.connect(self.say)
            page.turned_to.connect(self._turn_to)
        self._connect_start_page()
        if not (source and self.file.load(source)):
            problem = self.message.text()
            self.file.start_new()
            self.show_problem(problem)
        self._restore_geometry()

    @property
    def document(self) -> Document:
        return self.file.document

    def show_page(self, key: str) -> ProjectPage | None:
        """Switch to a page. None if the project lacks its section."""
        self.pages.setCurrentWidget(self.pages.pages[key])
        self._leave_start_page()
        return self.pages.current.shown

    def show_workspace(self, key: str) -> Workspace | None:
        """As `show_page`, for a page that runs analyses."""
        page = self.show_page(key)
        return page if isinstance(page, Workspace) else None

    def _turn_to(self, key: str, subject: object) -> None:
        if page := self.show_page(key):
            page.take_up(subject)

    def say(self, text: str) -> None:
        room = self.status.width() - 12
        self.status.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, room))
        self._status_timer.start()

    def show_problem(self, text: str) -> None:
        self.message.setText(text)
        self.banner.setVisible(bool(text))

    # Menu commands

    def show_start_page(self) -> None:
        self._commit()
        has_project = self.document.project != default_project()
        self.start_page.refresh(recent_files(), has_project)
        self._shown.setCurrentWidget(self.start_page)
        self.start_page.setFocus()

    def new(self) -> None:
        """The open project stays until the guided start is finished."""
        from ..guide.dialog import GuidedStart

        self.file.confirm(lambda: GuidedStart(self, self._begin).open())

    def _begin(self, project: Project | None) -> None:
        self.file.start_new()
        if project is None:
            self.show_page("main")
            return
        self.document.edit({(): project}, "Guided Start")
        page = self.show_workspace("decide")
        assert page is not None
        page.run(*page.headline())

    def _start_empty(self, key: str, subject: object = None) -> None:
        def start() -> None:
            empty = paths.replace(Project(), self.pages.pages[key].empty(Project()))
            self.file.start_new(empty)
            self._turn_to(key, subject)

        self.file.confirm(start)

    def undo(self) -> None:
        self._commit()
        workspace = self.pages.current.shown
        if not (workspace and workspace.discard_bad_input()):
            self.document.history.undo()

    def redo(self) -> None:
        self._commit()
        self.document.history.redo()

    def remove_section(self) -> None:
        self._leave_start_page()
        self._commit()
        section, empty = self.pages.current.section, Project()
        changes: dict[Path, object] = {(name,): getattr(empty, name) for name in section.scope}
        if section.scope == MAIN:
            changes["options",] = ()
        self.document.edit(changes, f"Remove {section.title}")

    def edit_details(self) -> None:
        edited = [("title",), ("currency",), ("noun",)]
        dialog = DraftDialog(self, "Project Details", self.document, edited)
        form = Form(dialog.draft)
        form.add("title")
        form.add("currency", gloss="A symbol or a code, such as € or CHF. No amount is converted.")
        form.add("noun", gloss="Such as turbine or bus. Verdicts and reports use it.")
        dialog.add(form)
        dialog.setMinimumWidth(460)
        dialog.open()

    def export(self, report: bool) -> None:
        from ..report.exporter import Exporter

        self._leave_start_page()
        workspace = self.pages.current.shown
        if workspace and not isinstance(workspace, Workspace):  # it has no results of its own
            workspace = self.show_workspace(self._page_with_results())
        if isinstance(workspace, Workspace):
            Exporter(workspace, self.file.name, self.say).begin(report)
        else:
            self.show_problem("This workspace has no inputs yet, so there is nothing to export.")

    def _page_with_results(self) -> str:
        is_planned = self.pages.pages["plan"].shown and not self.document.project.options
        return "plan" if is_planned or home_page(self.document.project).key == "plan" else "decide"

    def show_help(self, page: str = "") -> None:
        from .help import HelpWindow

        shown = [each for each in self.findChildren(HelpWindow) if each.isVisible()]
        manual = shown[0] if shown else HelpWindow(self)
        manual.show_page(page or self.pages.current.entry.manual)
        manual.show()
        manual.activateWindow()

    def about(self) -> None:
        text = (
            f"PHM ROI {VERSION}\n\nWhether prognostics and health management pays on your "
            "equipment: by how much, how surely, and why.\n\nAn independent replication of the "
            "CALCE PHM ROI tool, with four more published models. It uses Qt and PySide6 under the "
            "GNU LGPL, version 3."
        )
        tell(self, "About PHM ROI", text, problem=False)

    def dismiss(self) -> None:
        """Close without asking, dropping unsaved edits."""
        self._dismissed = True
        self.close()

    # Events

    def closeEvent(self, event: QCloseEvent) -> None:
        self._commit()
        if self.document.modified and not self._dismissed:
            event.ignore()
            self.file.confirm(self.dismiss)
            return
        settings().setValue("geometry", self.saveGeometry())
        self.pages.release()
        self.file.recovery.forget()
        notation.follow(Project())
        event.accept()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowUnblocked and self.isVisible():
            self._follow_notation()  # a dialog may have shown its own draft's currency
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.status.setFixedWidth(
            max(self.width() - self.pages.tabBar().sizeHint().width() - 40, 0)
        )
        self.status.setIndent(0)  # drops its old size hint, which would crowd the tabs out

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward) or super().focusNextPrevChild(forward)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if files := [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]:
            event.acceptProposedAction()
            self.file.open(files[0])

    def _build_menus(self) -> tuple[QAction, QAction]:
        """Returns Undo and Redo."""
        bar, file = self.menuBar(), self.file
        menu = bar.addMenu("&File")
        menus.add(menu, "&New…", self.new, menus.Key.New)
        menus.add(menu, "&Open…", file.choose, menus.Key.Open)
        recent = menu.addMenu("Open &Recent")
        recent.aboutToShow.connect(partial(menus.list_recent, recent, file))
        menu.addSeparator()
        menus.add(menu, "&Save", file.save, menus.Key.Save)
        menus.add(menu, "Save &As…", file.save_as, "Ctrl+Shift+S")
        menus.add(menu, "Project &Details…", self.edit_details)
        menu.addSeparator()
        menus.add(menu, "Export Re&port…", partial(self.export, report=True), "Ctrl+P")
        menus.add(menu, "&Export Results…", partial(self.export, report=False), "Ctrl+E")
        menu.addSeparator()
        menus.add(menu, "&Quit", self.close, "Ctrl+Q")

        menu = bar.addMenu("&Edit")
        undo = menus.add(menu, "&Undo", self.undo, menus.Key.Undo)
        redo = menus.add(menu, "&Redo", self.redo, "Ctrl+Y", menus.Key.Redo)
        menu.addSeparator()
        menus.add(menu, "Remove This &Workspace's Inputs", self.remove_section)

        menu = bar.addMenu("&View")
        menus.add(menu, "&Start Page", self.show_start_page, "Ctrl+0")
        for key, page in self.pages.pages.items():
            menus.add(
                menu, page.entry.title, partial(self.show_page, key), self.pages.shortcut(key)
            )
        menu.addSeparator()
        menus.add_appearances(menu.addMenu("&Appearance"))

        examples = bar.addMenu("E&xamples")
        examples.aboutToShow.connect(partial(menus.list_examples, examples, file))
        examples.addAction("…")  # macOS hides a menu that is empty

        menu = bar.addMenu("&Help")
        menus.add(menu, "&Manual", self.show_help, "F1")
        menus.add(menu, "&Your First Decision", partial(self.show_help, "first-decision"))
        menus.add(menu, "&Tutorial", partial(self.show_help, "tutorial"))
        menus.add(menu, "&About PHM ROI", self.about)
        return undo, redo

    def _connect_start_page(self) -> None:
        page = self.start_page
        page.guided.connect(self.new)
        page.emptied.connect(self._start_empty)
        page.registered.connect(partial(self._start_empty, "plan", A_REGISTER))
        page.ordered.connect(partial(self._start_empty, "equipment", WORK_ORDERS))
        page.opened.connect(self.file.open)
        page.browsed.connect(self.file.choose)
        page.visited.connect(self.show_page)
        page.left.connect(self._leave_start_page)

    def _leave_start_page(self) -> None:
        self._shown.setCurrentWidget(self.pages)

    def _restore_geometry(self) -> None:
        if not self.restoreGeometry(remembered("geometry", QByteArray())):
            room = QGuiApplication.primaryScreen().availableSize()
            self.resize(QSize(1440, 940).boundedTo(room - _FRAME))
            small = room.width() <= 1440 or room.height() <= 940
            if small and QGuiApplication.platformName() != "offscreen":
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def _file_action(self, action: str) -> None:
        file = self.file
        {"new": self.new, "open": file.choose, "save": file.save, "save_as": file.save_as}[action]()

    def _hide_message(self) -> None:
        self.show_problem("")

    def _commit(self) -> None:
        for workspace in self.pages.workspaces():
            workspace.commit()

    def _saved(self, text: str) -> None:
        self.say(text)
        if problem := next(filter(None, (x.commit() for x in self.pages.workspaces())), None):
            self.show_problem(f"Saved with the last good value of one input. {problem.message}")

    def _show_document(self) -> None:
        self.show_problem("")
        self._follow_notation()
        self.document.changed.connect(self._follow_notation)  # before any workspace hears of it
        self.pages.set_document(
            self.document, stay=self.pages.isVisible() and bool(self.file.origin.path)
        )
        self._leave_start_page()
        self.document.revisited.connect(self._revisit)
        self.document.history.indexChanged.connect(self._show_state)

    def _follow_notation(self) -> None:
        show_in(self.document.project, self)

    def _show_state(self) -> None:
        history = self.document.history
        self.setWindowTitle(f"{self.file.name.replace('[*]', '[*][*]')}[*] - PHM ROI")
        self.setWindowModified(self.document.modified)
        self._undo.setText(f"&Undo {history.undoText()}".strip())
        self._redo.setText(f"&Redo {history.redoText()}".strip())
        self._redo.setEnabled(history.canRedo())

    def _revisit(self, path: Path) -> None:
        """Show where an undo or a redo took effect."""
        if path and (page := self.pages.editing(str(path[0]))):
            shown = self.show_page(page.entry.key)
            if shown:
                shown.revisit(path)
