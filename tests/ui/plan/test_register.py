"""Importing and updating a register in the window."""

import csv
from collections import Counter

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from phmroi_gui.files import project_xml
from phmroi_gui.studies.register import assumed_figures
from phmroi_gui.ui.defaults import default_project
from phmroi_gui.ui.register.dialog import RegisterDialog
from phmroi_gui.ui.register.orders import RegisterOrdersDialog
from tests.ui.driver import (
    CTRL,
    LEFT,
    activate,
    click,
    dialog,
    finish,
    give_file,
    key,
    keys,
    menu_button,
    pick,
    type_in,
)
from tests.ui.forms.test_work_orders import tick

from .test_first_plan import PLAN_DATA

SPARSE = """Tag,Class,Area,Running hours/yr,Failures in last 5 years,Repair cost,Downtime hours,Xyz
P-1,Pump,10,8000,2,9000,0,1
P-2,Pump,9,8000,0,,0,2
F-1,Fan,North,8000,1,4000,0,3
"""


@pytest.fixture
def window(open_window, tmp_path):
    project_xml.save(default_project(), empty := tmp_path / "empty.xml")
    window = open_window(empty)
    window.show_page("equipment")
    return window


def open_register(qtbot, window, path, entry="From an Asset Register…"):
    activate(window)
    menu_button(qtbot, window, "Import", entry)
    give_file(qtbot, path)
    finish(qtbot, register := dialog(qtbot, RegisterDialog))
    return register


def click_cell(view, row, column):
    view.scrollTo(cell := view.model().index(row, column))
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(cell).center())
    return cell


def answer(register, figure, lru_class, text):
    gaps = register.grid.gaps
    row = [each.key for each in gaps.missing].index(figure)
    click_cell(register.grid, row, gaps.classes.index(lru_class))
    keys(text, Qt.Key.Key_Return)


@pytest.fixture
def imported(qtbot, window, tmp_path):
    (path := tmp_path / "sparse.csv").write_text(SPARSE, encoding="utf-8")
    register = open_register(qtbot, window, path, "From a Spreadsheet…")
    pick(register.preview.boxes[7], "Measuring Points")
    finish(qtbot, register)
    click(register, "Import")
    assert "no Cost of a Planned Job" in register.error.text()
    answer(register, "planned_cost", "", "-5")
    finish(qtbot, register)
    click(register, "Import")
    assert register.isVisible() and "Cost of a Planned Job" in register.error.text()
    for figure, lru_class, text in (
        ("planned_cost", "", "2k"),
        ("planned_cost", "Fan", "500"),
        ("planned_downtime", "", "0"),
    ):
        answer(register, figure, lru_class, text)
    click(register, "Import")  # while the last answer may still be worked on
    qtbot.waitUntil(lambda: len(window.document.project.lrus) == 3)
    activate(window)
    return window.pages.current.shown


def test_what_is_missing_is_asked_once_and_stays_marked_until_replaced(window, imported):
    lrus = window.document.project.lrus
    assert [lru.scheduled.extra_cost for lru in lrus] == [2000, 2000, 500]
    assert [lru.points for lru in lrus] == [1, 2, 3]
    assert lrus[1].unscheduled.extra_cost == 9000  # its class's, as the grid showed
    table = imported.table
    column = [x.path for x in table.model.columns].index(("unscheduled", "extra_cost"))
    assert table.model.index(0, column).data(Qt.ItemDataRole.BackgroundRole) is None
    cell = click_cell(table.view, 1, column)
    assert "Assumed" in cell.data(Qt.ItemDataRole.ToolTipRole)
    assert cell.data(Qt.ItemDataRole.BackgroundRole) and "of a Failure" in imported.assumed.text()
    keys("7000", Qt.Key.Key_Return)
    assert cell.data(Qt.ItemDataRole.BackgroundRole) is None
    assert "Cost of a Failure" not in assumed_figures(window.document.project.lrus[1])
    window.document.history.setIndex(0)
    assert window.document.project == default_project()
    assert table.model.columns == table.model.inputs


def test_a_kept_column_sorts_and_filters_and_takes_no_edit(qtbot, window, imported):
    table, before = imported.table, window.document.project
    area = [column.label for column in table.model.columns].index("Area")
    assert table.view.horizontalHeader().visualIndex(area) == 2
    table.sort_by(area)
    assert [lru.name for lru in table.model.items] == ["P-2", "P-1", "F-1"]
    click_cell(table.view, 0, area)
    QGuiApplication.clipboard().setText("South")
    key(Qt.Key.Key_V, CTRL)
    assert table.error.text() == "Area cannot be changed here."
    keys("x", Qt.Key.Key_Return)
    assert window.document.project is before
    type_in(imported.filter, "north", None)
    qtbot.waitUntil(lambda: [lru.name for lru in table.model.items] == ["F-1"])


def test_a_newer_export_updates_by_tag_and_keeps_edits(qtbot, window, imported, tmp_path):
    window.document.edit({("lrus", 0, "unscheduled", "extra_cost"): 1234.0})
    (path := tmp_path / "newer.csv").write_text(SPARSE.replace("4000", "4500"), encoding="utf-8")
    register = open_register(qtbot, window, path)
    assert register.summary.text().startswith("Import updates 3 assets by tag")
    click(register, "Import")
    costs = [lru.unscheduled.extra_cost for lru in window.document.project.lrus]
    assert costs == [1234, 9000, 4500]


def test_work_orders_give_the_counts_that_the_register_lacks(qtbot, window):
    register = open_register(qtbot, window, PLAN_DATA / "assets.csv")
    assert [each.key for each in register.grid.gaps.missing] == ["mtbf"]
    click(register, "Add Work Orders…")
    give_file(qtbot, PLAN_DATA / "orders.csv")
    finish(qtbot, orders := dialog(qtbot, RegisterOrdersDialog))
    tick(qtbot, orders, orders.side.kinds, "PM01", 0)
    type_in(orders.side.merge, "48", Qt.Key.Key_Return)
    finish(qtbot, orders)
    click(orders, "Count These Failures")
    finish(qtbot, register)
    assert register.source_name.text() == "assets.csv, with orders.csv"
    click(register, "Import")
    with (PLAN_DATA / "register.csv").open(encoding="utf-8") as file:
        known = {x["Tag"]: int(x["Failures in last 5 years"]) for x in csv.DictReader(file)}
    counted = {lru.name: lru.failure_count.failures for lru in window.document.project.lrus}
    assert Counter(counted) == Counter(known)


def test_plan_asks_in_its_own_words_for_what_no_register_holds(window, imported):
    page = window.show_workspace("plan")
    click(page.bar, "Plan")
    assert page.outcome.error.text() == "Enter the years to look ahead, such as 10."
    keys("10", Qt.Key.Key_Tab)
    assert window.document.project.system.support_life_years == 10
    assert not page.outcome.error.isVisible()


def test_starters_enter_only_when_asked_and_are_marked(qtbot, window, imported):
    page = window.show_page("techniques")
    assert not window.document.project.techniques and not page.assumed.isVisible()
    click(page, "Starters…")
    click(dialog(qtbot), "Add")
    assert [each.name for each in window.document.project.classes] == ["Pump", "Fan"]
    assert "Wireless vibration" in page.assumed.text() and "the class Fan" in page.assumed.text()
    column = [x.path for x in page.table.model.columns].index(("install_cost",))
    activate(window)
    cell = click_cell(page.table.view, 0, column)
    assert "made up" in cell.data(Qt.ItemDataRole.ToolTipRole)
    keys("750", Qt.Key.Key_Return)
    assert "made up" not in cell.data(Qt.ItemDataRole.ToolTipRole)
