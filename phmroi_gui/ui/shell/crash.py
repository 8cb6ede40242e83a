"""An unexpected error is shown as a report to copy, and the window lives on."""

import platform
import sys
import traceback
from pathlib import Path
from types import TracebackType

import PySide6
from PySide6.QtGui import QFontDatabase, QGuiApplication
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from ...log import LOG, start_log
from ...version import VERSION
from ..widgets import Dialog, button, label

_MOST_REPORTS = 5  # an error in a paint event comes again and again


class ErrorReport(Dialog):
    """Shows what went wrong, with a button that copies the details."""

    def __init__(self, parent: QWidget, log: Path | None) -> None:
        super().__init__(parent, "Unexpected Error", cancel=False)
        about = (
            "Something went wrong inside PHM ROI. Your inputs are still here; save them before you "
            "go on. Please send this report, and what you were doing, to the maintainers."
        )
        self.text = QPlainTextEdit(readOnly=True)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.setPlainText(
            f"PHM ROI {VERSION}, Python {platform.python_version()}, PySide6 "
            f"{PySide6.__version__}, {platform.platform()}\n"
            + (f"Log file: {log}\n" if log else "")
        )
        self.reports = 0
        self.add(label(about, wrap=True), self.text)
        copy = button("Copy Report", self._copy)
        self.buttons.addButton(copy, self.buttons.ButtonRole.ActionRole)
        self.resize(760, 420)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(self.text.toPlainText())


def report_errors(window: QWidget) -> None:
    """Send every uncaught exception of the GUI thread, and so of its jobs, to a dialog."""
    log = start_log()

    def hook(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        LOG.error("Unexpected error", exc_info=(kind, error, trace))
        if sys.__stderr__:  # or else standard error is the log, which has it already
            sys.__excepthook__(kind, error, trace)
        shown = [each for each in window.findChildren(ErrorReport) if each.isVisible()]
        dialog = shown[0] if shown else ErrorReport(window, log)
        if dialog.reports < _MOST_REPORTS:
            dialog.reports += 1
            dialog.text.appendPlainText("".join(traceback.format_exception(kind, error, trace)))
        if not shown:
            dialog.open()

    sys.excepthook = hook
