"""The Equipment and Techniques pages, by clicks and keys."""

import math

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from phmroi_gui.model.ages import MixedAges
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.option_edits import applied
from phmroi_gui.ui.equipment.many import EditManyDialog
from tests.ui.decide.test_options import choose_in_cell
from tests.ui.driver import (
    CTRL,
    LEFT,
    activate,
    click,
    click_into,
    dialog,
    field,
    fill,
    finish,
    give_file,
    key,
    keys,
    menu_button,
    pick,
    press,
    tab,
    type_in,
)

ENTER = Qt.Key.Key_Return
REGISTER = """Name,Class,Installed,Needed,Price,MTBF,Loss per Hour,Running Hours
P-2,Pump,2,1,4000,20000,900,8000
F-1,Fan,1,,900,30000,,
P-1,Pump,1,,7000,15000,500,
"""


def click_cell(view, row, column):
    activate(view.window())
    index = view.model().index(row, column)
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())


def shown(page):
    return [lru.name for lru in page.table.model.items]


def paste(parent, text):
    QGuiApplication.clipboard().setText(text)
    click(parent, "Paste")


@pytest.fixture
def plant(qtbot, open_window, tmp_path):
    (path := tmp_path / "register.csv").write_text(REGISTER, encoding="utf-8")
    window = open_window(None)
    window.show_start_page()
    click(window.start_page.questions["equipment"], "Start Empty")
    page = window.pages.current.shown
    menu_button(qtbot, page, "Import", "From a Spreadsheet…")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: not page.table.files.runner.running)
    click(dialog(qtbot).ok)
    qtbot.waitUntil(lambda: len(page.store.root.lrus) > 1)
    activate(window)
    return page


def test_a_register_is_imported_and_the_notice_is_asked_for(qtbot, plant):
    first = plant.store.root.lrus[0]
    assert shown(plant) == ["P-2", "F-1", "P-1"] and plant.store.root.system.notice is BLANK
    assert (first.quantity, first.needed, first.loss_per_hour) == (2, 1, 900)
    assert "How much notice" in plant.shared.asking.text() and plant.shared.asking.isVisible()
    fill(plant, operational_hours_per_year=8000, support_life_years=10)
    click(deciding := plant.window().show_page("decide"), "Decide")
    finish(qtbot, deciding)
    click(deciding, "Go to That Input")
    assert field(plant, "notice").hasFocus()
    keys("2 weeks", Qt.Key.Key_Tab)
    assert plant.store.root.system.notice == 336 and not plant.shared.asking.isVisible()


def test_edits_of_sorted_and_filtered_rows_reach_their_own_lrus(qtbot, plant):
    header = plant.table.view.horizontalHeader()
    QTest.mouseClick(
        header.viewport(), LEFT, pos=header.rect().topLeft() + header.rect().center() / 20
    )
    assert shown(plant) == ["F-1", "P-1", "P-2"]
    type_in(plant.filter, "pump", then=None)
    qtbot.waitUntil(lambda: shown(plant) == ["P-1", "P-2"])
    click_cell(plant.table.view, 0, 4)
    keys("11", ENTER)
    keys("22", ENTER)
    assert [x.base_cost for x in plant.store.root.lrus] == [22, 900, 11]
    tab(plant, "Details")
    assert plant.heading.text() == "P-2" and field(plant, "standby").isVisible()
    fill(plant, initial_age="mixed")
    assert [x.initial_age for x in plant.store.root.lrus] == [MixedAges(), 0, 0]
    click_into(field(plant, "initial_age"))
    key(ENTER)
    click(dialog(qtbot), "Cancel")
    click_cell(plant.table.view, 0, 4)
    assert not plant.details.editor("standby").isVisible()
    key(Qt.Key.Key_A, CTRL)
    click(plant, "Edit Selected…")
    many = dialog(qtbot, EditManyDialog)
    pick(many.input, "Needed")
    type_in(many.typed, "2", ENTER)
    assert many.problem.text().startswith("P-1: Needed is 2")
    pick(many.input, "Wait for the Part (hours)")
    type_in(many.typed, "1 week", ENTER)
    assert [x.lead_time for x in plant.store.root.lrus] == [168, 0, 168]
    click_cell(plant.table.view, 0, 0)
    click(plant.table, "Duplicate")
    click_cell(plant.table.view, 1, 0)
    click(plant.table, "Remove")
    assert [x.name for x in plant.store.root.lrus] == ["F-1", "P-1", "P-1 copy"]


def test_modes_are_pasted_from_a_worksheet(plant):
    tab(plant, "Failure Modes")
    paste(plant.modes, "Failure Mode\tShape\tScale\tMTBF\nBearing\t3\t22000\t\nSeal\t\t\t9000\n")
    lives = [x.time_to_failure for x in plant.store.root.lrus[0].modes]
    assert lives == [Weibull(3, 22000), Exponential(9000)]
    assert 'own Life, as the mode "Other"' in plant.modes.about.text()
    click(plant.modes, "It Fails in No Other Way")
    assert plant.table.model.index(0, 5).data() == "by its modes"
    click_cell(plant.modes.table.view, 0, 2)
    keys("70%", ENTER)
    assert "it has none" in plant.modes.about.text()
    keys("40%", ENTER)
    assert "sum to 1.1" in plant.modes.table.error.text()
    keys("30%", ENTER)
    assert plant.store.root.lrus[0].time_to_failure is BLANK


def test_a_fit_by_mode_counts_every_failure_once(qtbot, plant, tmp_path):
    rows = [f"{age},F,Seal" for age in range(100, 1100, 100)] + ["700,F,Shaft", "300,F,", "500,S,"]
    (path := tmp_path / "lives.csv").write_text("\n".join(["Hours,Status,Mode", *rows]), "utf-8")
    tab(plant, "Failure Modes")
    click(plant.modes, "Fit from Field Data…")
    click(fit := dialog(qtbot), "Open File…")
    give_file(qtbot, path)
    qtbot.waitUntil(fit.ok.isEnabled, timeout=60_000)
    click(fit, "Use All Modes")
    qtbot.waitUntil(lambda: bool(plant.store.root.lrus[0].modes), timeout=20_000)
    lru = plant.store.root.lrus[0]
    assert {x.name: x.life_fit.failures for x in lru.modes} == {"Seal": 10, "Shaft": 1, "Other": 1}
    assert lru.time_to_failure == math.inf
    assert lru.modes[1].time_to_failure.expectation == pytest.approx(7000)  # all the hours, once


def test_the_grid_shows_blind_spots_until_a_technique_warns(plant):
    tab(plant, "Classes")
    pick(plant.classes.choice, "Pump")
    paste(plant.classes, "Mode\tShare\nBearing\t60%\nSeal\t40%\n")
    page = plant.window().show_page("techniques")
    click(page, "Add")
    keys("Vibration", ENTER)
    grid = page.panel.grid
    assert page.panel.sights.blind_spots() == ["Fan: Other failures", "Pump: Bearing", "Pump: Seal"]
    click_cell(grid, 1, 1)
    keys("120%", ENTER)
    assert "at most 1" in page.panel.problem.text() and grid.currentIndex().row() == 1
    keys("80%", ENTER)
    assert "Pump: Bearing" in page.panel.blind.text()  # it gives no warning yet
    click_cell(grid, 1, 2)
    keys("500", ENTER)
    sight = page.store.root.techniques[0].sight_of("Bearing", "Pump")
    assert (sight.coverage, sight.warning_time) == (0.8, 500)
    assert page.panel.blind.text() == "No technique warns of Fan: Other failures; Pump: Seal."
    click_cell(grid, 1, 1)
    key(Qt.Key.Key_Delete)
    assert not page.store.root.techniques[0].sights


def test_options_choose_techniques_and_follow_their_names(qtbot, open_window):
    window = open_window("example:haul-trucks")
    deciding = window.pages.current.shown
    choose_in_cell(qtbot, deciding, "Techniques", "Run to failure", "Oil analysis, Vibration")
    page = window.show_page("techniques")
    click_cell(page.table.view, 0, 0)
    keys("Lab", ENTER)
    project = window.document.project
    assert applied(project, project.options[1]).lrus[0].techniques == ("Lab", "Vibration")
    click(page, "Remove")
    assert "no longer watches for the option 'Run to failure'" in page.table.notice.text()
    press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == project
