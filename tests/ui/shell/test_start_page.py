"""The start page, and the Examples menu."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMenu, QMessageBox

import phmroi_gui as phmroi
from phmroi_gui.files.resources import example_names
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.ui.shell import menus
from tests.ui.driver import CTRL, LEFT, click, dialog, key, menu_bar, press


def start_page(window):
    press(window, Qt.Key.Key_0, CTRL)
    assert window.start_page.isVisible() and not window.pages.isVisible()
    return window.start_page


@pytest.mark.parametrize("name", SECTIONS)
def test_each_question_leads_to_its_workspace(open_window, name):
    window = open_window(None)
    click(start_page(window).questions[name], "Start Empty")
    held = [key for key, each in SECTIONS.items() if each.is_in(window.document.project)]
    assert held == [name] == [window.pages.current.section.key]
    assert window.pages.current.shown.isVisible() and not window.isWindowModified()
    click(start_page(window).questions[name], "Example")
    assert window.pages.current.section.key == name and window.pages.isVisible()
    SECTIONS[name].require(window.document.project)


def test_the_open_project_is_kept_until_the_user_lets_it_go(qtbot, open_window):
    window = open_window()
    window.document.edit({("title",): "Mine"})
    menu_bar(qtbot, window, "View", "Start Page")
    click(window.start_page.questions["fleet"], "Start Empty")
    click(dialog(qtbot, QMessageBox), "Cancel")
    press(window, Qt.Key.Key_Escape)
    assert window.pages.isVisible() and window.document.project.title == "Mine"
    click(start_page(window).questions["fleet"], "In This Project")
    assert window.pages.current.section.key == "fleet" and window.document.project.title == "Mine"


def test_a_recent_file_opens_and_a_lost_one_is_named(open_window, tmp_path):
    phmroi.save(phmroi.load("example:requirements"), path := tmp_path / "tender.xml")
    window = open_window(path)
    window.file.start_new()
    recent = start_page(window).recent
    QTest.mouseClick(recent.viewport(), LEFT, pos=recent.visualItemRect(recent.item(0)).center())
    assert window.file.name == "tender.xml" and window.pages.isVisible()
    path.unlink()
    start_page(window).recent.setFocus()
    recent.setCurrentRow(0)
    key(Qt.Key.Key_Return)
    assert "tender.xml" in window.message.text() and window.start_page.isVisible()


def test_each_example_opens_where_the_menu_says(open_window):
    window = open_window(None)
    menus.list_examples(menu := QMenu(window), window.file)
    entries = [each for each in menu.actions() if not each.isSeparator()]
    assert len(entries) == len(example_names())
    for entry in {each.text().partition(":")[0]: each for each in entries}.values():
        entry.trigger()
        assert entry.text().startswith(f"{window.pages.current.entry.title}: ")


def test_the_plant_example_opens_on_plan_with_its_budget(open_window):
    window = open_window(None)
    click(start_page(window).questions["plan"], "Example")
    assert window.pages.current.entry.key == "plan" and window.document.project.plan.budgets
