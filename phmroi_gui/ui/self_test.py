"""A check that an installed or built program's window works, where no test tools are present."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication, QTabWidget

from ..files.resources import EXAMPLE_PREFIX
from ..model.results import Result
from ..studies.catalog import SECTIONS
from . import app
from .shell.help import HelpWindow

_PATIENCE = 600  # seconds; the kernels may have to be compiled


def _wait(until: Callable[[], object]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not until() and time.monotonic() < deadline:
        QApplication.processEvents()
        time.sleep(0.01)


def run(folder: str) -> int:
    """Run each workspace's example and open every tab. Writes pictures and window.json."""
    application, window = app.start(None)
    application.processEvents()
    report: dict[str, object] = {"shown_at": time.time(), "platform": application.platformName()}
    report["start_page"] = window.start_page.isVisible()
    errors: list[str] = []
    sys.excepthook = lambda kind, error, trace: errors.append(repr(error))
    for key, section in SECTIONS.items():
        window.file.load(EXAMPLE_PREFIX + section.example)
        workspace = window.show_workspace(key)
        assert workspace is not None
        results: list[Result] = []
        workspace.run(*workspace.headline(), results.append)
        _wait(lambda done=results, at=workspace: done or not at.runner.running)  # type: ignore[misc]
        report[key] = results[0].verdict if results else None
        window.grab().save(str(Path(folder, f"{key}.png")))
        for tabs in workspace.findChildren(QTabWidget):
            for index in range(tabs.count()):
                tabs.setCurrentIndex(index)
                application.processEvents()
    window.show_help("tutorial")
    report["help"] = [each.browser.toPlainText()[:40] for each in window.findChildren(HelpWindow)]
    report |= {"icon": not window.windowIcon().pixmap(32).isNull(), "errors": errors}
    window.dismiss()
    Path(folder, "window.json").write_text(json.dumps(report), encoding="utf-8")
    return 1 if errors else 0
