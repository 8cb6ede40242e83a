"""Every control of every page is pressed, empty and filled. An error in a slot fails the test."""

import random

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtGui import QDesktopServices
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QDialog, QTabBar, QTableView
from shiboken6 import isValid

from phmroi_gui.ui.jobs import JobRunner
from phmroi_gui.ui.shell.page_list import PAGES

from . import driver

CELLS_OF_A_TABLE = 6


def close_what_opened():
    while top := QApplication.activePopupWidget() or QApplication.activeModalWidget():
        if isinstance(top, QDialog):
            top.reject()
        top.close()


class Presser:
    """Works through a page in a seeded order, and undoes each press so that the next finds it."""

    def __init__(self, window, page):
        self.window, self.page, self.random = window, page, random.Random(1)
        self.pressed = set()
        self.start = window.document.history.index()

    def _new(self, kind):
        widgets = self.page.findChildren(kind)
        self.random.shuffle(widgets)
        for each in widgets:
            if isValid(each) and each not in self.pressed and each.isVisible() and each.isEnabled():
                self.pressed.add(each)
                yield each

    def _settle(self):
        close_what_opened()
        for runner in self.window.findChildren(JobRunner):
            runner.shutdown()
        self.window.document.history.setIndex(self.start)
        self.window.pages.setCurrentWidget(self.page)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        QApplication.processEvents()

    def press_all(self):
        for button in self._new(QAbstractButton):
            driver.click(button)
            self._settle()
            if isValid(button) and button.property("role") == "fold" and not button.isChecked():
                driver.click(button)
        for combo in self._new(QComboBox):
            QTest.keyClick(combo, self.random.choice((Qt.Key.Key_Down, Qt.Key.Key_End)))
            self._settle()
        for table in self._new(QTableView):
            self._open_cells(table)
        for bar in self._new(QTabBar):
            for index in range(bar.count()):
                QTest.mouseClick(bar, driver.LEFT, pos=bar.tabRect(index).center())
                self._settle()
                self.press_all()

    def _open_cells(self, table):
        model = table.model()
        columns = [x for x in range(model.columnCount()) if not table.isColumnHidden(x)]
        for column in self.random.sample(columns, min(len(columns), CELLS_OF_A_TABLE)):
            if not (isValid(table) and model.rowCount()):
                return
            cell = model.index(self.random.randrange(model.rowCount()), column)
            table.scrollTo(cell)
            right = table.visualRect(cell).center() + QPoint(table.columnWidth(column) // 2 - 8, 0)
            QTest.mouseClick(table.viewport(), driver.LEFT, pos=right)
            QTest.keyClick(table, Qt.Key.Key_F4)
            self._settle()


@pytest.mark.parametrize("filled", [False, True], ids=["empty", "filled"])
@pytest.mark.parametrize("entry", PAGES, ids=lambda entry: entry.key)
def test_no_control_raises(open_window, monkeypatch, entry, filled):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: True)
    window = open_window(f"example:{entry.section.example}" if filled else None)
    window.pages.setCurrentWidget(page := window.pages.pages[entry.key])
    if not page.shown:
        driver.click(page, "Start Empty")
    closer = QTimer(window, interval=50)  # a menu holds the click until it closes
    closer.timeout.connect(close_what_opened)
    closer.start()
    presser = Presser(window, page)
    presser.press_all()
    presser.press_all()  # what the folds have opened
    closer.stop()
    assert len(presser.pressed) >= 3 and window.isVisible()
