"""Fixtures for driving the window. A leaked thread or window fails the test that left it."""

import gc
import threading

import pytest
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtWidgets import QApplication

from phmroi_gui.model.vocabulary import IS_PLAIN
from phmroi_gui.ui import theme
from phmroi_gui.ui.settings import settings


@pytest.fixture(autouse=True)
def _like_the_application(qapp):
    QLocale.setDefault(QLocale("en_US"))
    settings().clear()
    theme.apply("light")
    gc.disable()  # collecting on a worker thread crashes Qt
    yield
    IS_PLAIN.set(False)
    left = [each.name for each in threading.enumerate() if each.name.startswith("phmroi")]
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    shown = [each for each in QApplication.topLevelWidgets() if each.isVisible()]
    gc.collect(1)
    gc.enable()
    assert not left, "threads were left running"
    assert not shown, "windows were left open"


@pytest.fixture
def open_window(qtbot, tmp_path, monkeypatch):
    """Opens the main window at 1366x768 on a file or example."""
    from phmroi_gui.ui.shell import recovery
    from phmroi_gui.ui.shell.window import MainWindow

    monkeypatch.setattr(recovery, "folder", lambda: tmp_path / "recovery")

    def open_it(source="example:avionics"):
        with theme.held_back():
            window = MainWindow(source and str(source))
        qtbot.addWidget(window, before_close_func=lambda each: each.dismiss())
        window.resize(1366, 768)
        with qtbot.waitActive(window):
            window.show()
            window.activateWindow()
        return window

    return open_it
