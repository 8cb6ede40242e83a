"""Waiting for a live workspace, and typing into its tables."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ..driver import LEFT, type_in


def settled(qtbot, workspace):
    """The overview and the detail, once both follow from the inputs."""
    panels = workspace.overview, workspace.detail
    qtbot.waitUntil(lambda: all(each.result and not each.stale for each in panels), timeout=30_000)
    return [each.result for each in panels]


def click_cell(table, row, column=0):
    place = table.view.visualRect(table.model.index(row, column)).center()
    QTest.mouseClick(table.view.viewport(), LEFT, pos=place)


def type_in_cell(table, row, column, text):
    if table.view.currentIndex() != table.model.index(row, column):
        click_cell(table, row, column)
    QTest.keyClick(table.view, Qt.Key.Key_F2)
    type_in(table.view.editor(), text, then=Qt.Key.Key_Return)
    QTest.qWait(1)  # Qt commits a cell's editor from its event queue


def every_page(qtbot, workspace):
    """Draw each chart and table of both live tabs; gives their titles."""
    titles = []
    for panel in (workspace.overview, workspace.detail):
        workspace.results.setCurrentWidget(panel)
        for title in panel.view.page_titles():
            panel.view.show_page(title)
            assert not panel.grab().isNull()
            titles.append(panel.view.page_title())
    return titles
