"""The business case, as a PDF or as one HTML file."""

import math
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication

from ...files import atomic
from ...files.export import FileName
from ...files.report import sheets
from ...files.report.blocks import Drawn
from ...files.report.content import build_report
from ...files.report.html import report_html
from ...files.report.names import is_drawn
from ...model.errors import InputError
from ...studies.dossier import Dossier


def write_dossier(path: FileName, dossier: Dossier) -> None:
    """Write a file of the kind that its name asks for.

    A .pdf or .html file is drawn with Qt, which is started if need be: use the GUI thread.
    """
    if not is_drawn(path):
        sheets.write_sheets(path, dossier)
        return
    start_qt()
    from .pdf import report_pdf
    from .pieces import pictures_of

    def pictures(drawn: Drawn, low: bool) -> Iterator[tuple[bytes, int, int]]:
        for picture in pictures_of(drawn, 900, 300 if low else 400, 1100, 13):
            yield picture.png(), math.ceil(picture.width), math.ceil(picture.height)

    with QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor):  # type: ignore[attr-defined]
        report = build_report(dossier)
        is_pdf = Path(path).suffix.lower() == ".pdf"
        data = report_pdf(report) if is_pdf else report_html(report, pictures)
    atomic.write_bytes(path, data)


def start_qt() -> None:
    """Make sure of a Qt application that can draw text, with or without a display."""
    if QApplication.instance() is None:
        # Offscreen Qt finds no fonts on Windows, whose own platform needs no display.
        if sys.platform == "win32":
            fonts = Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts"
            os.environ.setdefault("QT_QPA_FONTDIR", str(fonts))
        QApplication(["phmroi", "-platform", "windows" if sys.platform == "win32" else "offscreen"])
    if not QFontDatabase.families():
        raise InputError(
            "A report needs a font, and none is installed. On Debian or Ubuntu, run: "
            "sudo apt-get install fonts-dejavu-core"
        )
