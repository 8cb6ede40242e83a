"""Starting the application."""

import gc
import signal
import sys
from functools import partial
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from ..engines.compiling import allow_warming
from ..files import project_xml
from ..files.atomic import is_same_file
from ..files.resources import RESOURCES
from ..model.paths import replace
from ..model.progress import Progress
from ..version import VERSION
from . import theme
from .settings import remembered
from .shell.crash import report_errors
from .shell.window import MainWindow


class _Application(QApplication):
    """Finder's Open With, and a drop on the Dock, send an event in place of an argument."""

    file_given = Signal(str)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QFileOpenEvent):
            return super().event(event)
        if Path(event.file()).is_file() and not is_same_file(event.file(), sys.argv[0]):
            self.file_given.emit(event.file())  # macOS also sends the command line's own words
        return True


class _Collector(QTimer):
    """Python's collector crashes Qt if it frees a widget on a worker thread, so it runs here."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=500)
        gc.disable()
        self.timeout.connect(self._collect)
        self.start()

    def _collect(self) -> None:
        young, middle, old = gc.get_count()
        if young > 700:
            gc.collect(2 if old >= 10 else 1 if middle >= 10 else 0)


def start(source: str | None) -> tuple[QApplication, MainWindow]:
    """The application with its window shown, ready for `exec`."""
    app = QApplication.instance() or _Application(sys.argv[:1])
    assert isinstance(app, QApplication)
    app.setApplicationName("PHM ROI")
    app.setApplicationVersion(VERSION)
    app.setWindowIcon(QIcon(str(RESOURCES / "icon.png")))
    _Collector(app)
    sys.setswitchinterval(0.001)  # a repaint needs the GIL many times, and waits this long for each
    _follow_appearance()
    app.styleHints().colorSchemeChanged.connect(_follow_appearance)
    with theme.held_back():
        window = MainWindow(source)
    if source is None:
        window.show_start_page()
    if isinstance(app, _Application):
        app.file_given.connect(partial(_open_when_free, window))
    report_errors(window)
    window.show()
    QTimer.singleShot(30, window, warm_up)
    QTimer.singleShot(0, window, window.file.offer_recovery)
    return app, window


def run(source: str | None) -> int:
    allow_warming()  # not in `start`: only the commands know how to leave during a compile
    app, window = start(source)
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window, partial(_quit, window)))
    return app.exec()


def _quit(window: MainWindow) -> None:
    """Ctrl+C closes the window, which asks about unsaved edits. A question is not asked twice."""
    if not isinstance(QApplication.activeModalWidget(), QMessageBox):
        window.close()


def _open_when_free(window: MainWindow, file: str) -> None:
    """The project is not replaced under a dialog that is working on it."""
    if QApplication.activeModalWidget():
        QTimer.singleShot(200, window, partial(_open_when_free, window, file))
    else:
        window.file.open(file)


def _follow_appearance() -> None:
    theme.apply(remembered("appearance", "system"))


def warm_up() -> None:
    """With the window up, make a result out of sight, so that the first real one is quick."""
    from ..studies.sockets import roi_alone
    from .results.view import ResultView

    view = ResultView()
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
    brief = replace(project_xml.load("example:avionics"), {("solution", "samples"): 300})
    view.show_result(roi_alone(brief, Progress()))
    view.show()
    view.grab()
    view.hide()
    view.deleteLater()
    import_module("phmroi_gui.ui.equipment.page")  # or its first showing would wait for this
    gc.freeze()  # what has been imported is never garbage, and searching it would stall the window
