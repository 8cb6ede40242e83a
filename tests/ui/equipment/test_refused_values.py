"""A refused value stays in view until it is mended, and no page runs without it."""

from PySide6.QtCore import Qt

from tests.ui.driver import activate, click, keys, tab

from .test_pages import click_cell

ENTER = Qt.Key.Key_Return


def page_of(window, key):
    window.show_page(key)
    activate(window)
    return window.pages.current.shown


def test_a_share_is_taken_once_another_row_makes_room(open_window):
    window = open_window("example:haul-trucks")
    page = page_of(window, "equipment")
    tab(page, "Failure Modes")
    table = page.modes.table
    for row, share in (0, "0.55"), (1, "0.6"):
        click_cell(table.view, row, 2)
        keys(share, ENTER)
    assert "sum to 1.15" in table.error.text()
    click(deciding := page_of(window, "decide"), "Decide")
    assert "The Equipment page has a value that was not taken" in deciding.decision.error.text()
    assert not deciding.runner.running
    page_of(window, "equipment")
    click_cell(table.view, 0, 2)
    keys("0.4", ENTER)
    assert [mode.share for mode in window.document.project.lrus[0].modes[:2]] == [0.4, 0.6]
    assert not table.error.text()


def test_a_refused_coverage_outlasts_the_next_entry(open_window):
    window = open_window("example:haul-trucks")
    panel = page_of(window, "techniques").panel
    click_cell(panel.grid, 0, 1)
    keys("60", Qt.Key.Key_Tab)
    keys("300", ENTER)
    assert panel.sights.index(0, 1).data() == "60" and "was not taken" in panel.problem.text()
    click(deciding := page_of(window, "decide"), "Decide")
    assert "The Techniques page has a value" in deciding.decision.error.text()
    page_of(window, "techniques")
    window.undo()
    assert not panel.problem.text() and panel.sights.index(0, 1).data().endswith("%")
