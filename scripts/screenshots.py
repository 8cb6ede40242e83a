"""Regenerate the pictures in docs/images.

python -m scripts.screenshots   (on Linux without a display: under xvfb-run)
"""

import os
import tempfile
from pathlib import Path
from types import SimpleNamespace

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget
from pytestqt.qt_compat import qt_api
from pytestqt.qtbot import QtBot

from phmroi_gui.files.resources import DOCS
from phmroi_gui.studies.catalog import PLAN, REVIEW, SECTIONS
from phmroi_gui.ui import app, theme
from tests.ui import driver, first_decision, tutorial

PICTURED_STEPS = 3, 5, 8, 12, 13
PICTURED_DECISION_STEPS = 3, 4, 6


def save(widget: QWidget, name: str) -> None:
    QTest.qWait(400)
    (DOCS / "images").mkdir(exist_ok=True)
    picture = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
    picture.save(str(DOCS / "images" / f"{name}.png"), quality=0)


def main() -> None:
    qt_api.set_qt_api("pyside6")
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QLocale.setDefault(QLocale("en_US"))
    with tempfile.TemporaryDirectory() as home:
        os.environ["PHMROI_HOME"] = home
        _, window = app.start(None)
        theme.apply("light")
        window.showNormal()
        window.setGeometry(0, 0, 1366, 768)
        qtbot = QtBot(SimpleNamespace())
        for key, section in {**SECTIONS, PLAN.key: PLAN, REVIEW.key: REVIEW}.items():
            window.file.load(f"example:{section.example}")
            workspace = window.show_workspace(key)
            assert workspace is not None
            if section in (PLAN, REVIEW):
                driver.click(workspace.bar, section.title)
            else:
                workspace.run(*workspace.headline())
            driver.finish(qtbot, workspace)
            workspace.results.setCurrentIndex(0)
            save(window, "window" if key == "main" else key)
            if section is PLAN:
                driver.click(workspace.bar, "Pilot")
                driver.finish(qtbot, workspace)
                save(window, "pilot")
        window.file.start_new()
        for step, widget in tutorial.steps(qtbot, window, Path(home, "tutorial.xml")):
            window.status.clear()  # it names the temporary folder
            if step in PICTURED_STEPS:
                save(widget, f"tutorial-{step}")
        window.file.start_new()
        for step, widget in first_decision.steps(qtbot, window):
            if step in PICTURED_DECISION_STEPS:
                save(widget, f"first-decision-{step}")
        window.dismiss()


if __name__ == "__main__":
    main()
