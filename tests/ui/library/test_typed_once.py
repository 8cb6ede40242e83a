"""One component, typed once by clicks and keys, is answered for in all five workspaces."""

import html

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.fields import BLANK
from phmroi_gui.ui.fault_tree.outline import Outline
from phmroi_gui.ui.forms.table.widget import ItemsTable
from phmroi_gui.ui.guide.dialog import GuidedStart
from phmroi_gui.ui.library.dialog import LibraryDialog
from phmroi_gui.ui.sockets.library_actions import NameDialog
from tests.studies.library.cases import PUMP, library, with_all
from tests.ui.driver import (
    CTRL,
    click,
    click_into,
    dialog,
    field,
    fill,
    finish,
    key,
    keys,
    press,
    tab,
)
from tests.ui.first_decision import answer

PAGES = (
    {
        "equipment.noun": "press",
        "equipment.systems": "8",
        "equipment.currency": "£",
        "equipment.hours_per_year": "6000",
        "equipment.years": "12",
        "equipment.discount_rate": "6%",
        "equipment.name": "Main bearing",
        "equipment.price": "14000",
        "equipment.mtbf": "15000",
    },
    {"failure.hours": "20", "failure.rate": "400", "failure.extra": "30000", "wait": "2 days"},
    {
        "warning": "300",
        "monitor.catches": "70%",
        "monitor.basis": "certain",
        "monitor.false_alarms": "1",
        "monitor.false_alarm_cost": "250",
        "monitor.price": "6000",
        "monitor.yearly": "900",
        "monitor.name": "Oil debris sensor",
    },
)


def start_from_library(qtbot, window, title):
    tab(window, title)
    click(window.pages.current, "Start from the LRU Library…")
    return dialog(qtbot, LibraryDialog)


def test_one_component_gets_five_answers(qtbot, open_window):
    window = open_window(None)
    press(window, Qt.Key.Key_0, CTRL)
    click(window.start_page, "Guided Start…")
    guide = dialog(qtbot, GuidedStart)
    for answers in PAGES:
        answer(guide, answers)
        click(guide.ok)
    finish(qtbot, main := window.pages.current.shown)
    decision = main.decision.result
    assert decision["recommended"] == "Oil debris sensor"
    results = []
    for title, button in (
        ("Fault Tree", "Simulate"),
        ("Fleet", "Simulate"),
        ("Requirements", "Compute"),
        ("Repair Scenarios", "Compute"),
    ):
        chooser = start_from_library(qtbot, window, title)
        assert chooser.fleet is None, "the fleet's size was asked for again"
        assert "$" not in chooser.preview.remarks.toPlainText()
        click(chooser.ok)
        click(workspace := window.pages.current.shown, button)
        finish(qtbot, workspace)
        panel = workspace.headline()[0]
        assert panel.isVisible() and "£" in panel.view.verdict.text()
        assert "follow 'Main bearing'" in workspace.library.status.text()
        results.append(panel.result)
    tree, fleet, requirements, repairs = results
    net_benefits = [
        tree["net_benefit"],
        (fleet["baseline"]["mean_life_cycle_cost"] - fleet["mean_life_cycle_cost"]) / 8,
        requirements["tools"][0]["net_benefit"] / 8,
        repairs["scenarios"][1]["net_benefit"] / 8,
    ]
    # 800 lives leave a standard error of 2.5%; tests/studies/library holds them more tightly.
    assert net_benefits == pytest.approx([decision["npv"]] * 4, rel=0.1)


@pytest.fixture
def saved(tmp_path):
    def save(project):
        phmroi.save(project, tmp_path / "pump.xml")
        return tmp_path / "pump.xml"

    return save


def test_an_edit_of_the_lru_reaches_the_result_and_marks_it_stale(qtbot, open_window, saved):
    window = open_window(saved(with_all(library())))
    main = window.pages.current.shown
    tab(window, "Fault Tree")
    click(workspace := window.pages.current.shown, "Simulate")
    finish(qtbot, workspace)
    panel = workspace.headline()[0]
    before = panel.result["net_benefit"]
    tab(window, "LRU ROI")
    fill(main, **{"unscheduled.extra_cost": 30000})
    click(main, "Rename")
    dialog(qtbot, NameDialog)
    keys("Feed pump", Qt.Key.Key_Return)
    tab(window, "Fault Tree")
    assert panel.stale
    assert workspace.library.status.text() == "Values in italics follow 'Feed pump' in LRU ROI."
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    expected = phmroi.change(library(), {"unscheduled.extra-cost": 30000})
    expected = phmroi.analyse(with_all(expected), "fault-tree")["net_benefit"]
    assert panel.result["net_benefit"] == expected > before


def test_a_component_in_the_tree_is_overridden_and_put_back(open_window, saved):
    window = open_window(saved(with_all(library())))
    workspace = window.show_workspace("fault-tree")
    workspace.findChild(Outline).setFocus()
    key(Qt.Key.Key_End)
    fill(workspace, corrective_cost=5)
    costs = [x.corrective_cost for x in workspace.project().fault_tree.components]
    assert costs == [24000, 5] and field(workspace, "corrective_cost").font().bold()
    click_into(field(workspace, "corrective_cost"))
    key(Qt.Key.Key_B, CTRL)
    assert workspace.project() == with_all(library())


def test_a_field_shows_an_override_and_puts_it_back(qtbot, open_window, saved):
    window = open_window(saved(with_all(library())))
    workspace = window.show_workspace("requirements")
    years = field(workspace, "years")
    assert years.font().italic() and "From the LRU 'Pump'" in html.unescape(years.toolTip())
    fill(workspace, years=12)
    notes = [each.text() for each in workspace.findChildren(QLabel) if each.isVisible()]
    assert years.font().bold() and "Overrides 20 from the LRU 'Pump'." in " ".join(notes)
    qtbot.waitUntil(lambda: "1 override: Years of Service." in workspace.library.status.text())
    click_into(years)
    key(Qt.Key.Key_B, CTRL)
    assert (years.text(), years.font().italic()) == ("20", True)
    press(window, Qt.Key.Key_Z, CTRL)
    assert (years.text(), years.font().bold()) == ("12", True)
    qtbot.waitUntil(lambda: "1 override" in workspace.library.status.text())
    click(workspace.library, "Put All Back")
    assert years.text() == "20" and "override" not in workspace.library.status.text()


def test_a_cell_shows_an_override_and_puts_it_back(qtbot, open_window, saved):
    window = open_window(saved(with_all(library())))
    workspace = window.show_workspace("fleet")
    tab(workspace, "Parts")
    table = next(x for x in workspace.findChildren(ItemsTable) if x.isVisible())
    column = [each.path for each in table.model.columns].index(("quantity",))
    cell = table.model.index(0, column)
    assert cell.data(Qt.ItemDataRole.FontRole).italic()
    place = table.view.visualRect(cell).center()
    QTest.mouseClick(table.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    keys("5", Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: cell.data(Qt.ItemDataRole.FontRole).bold())
    assert "Overrides 2 from the LRU" in cell.data(Qt.ItemDataRole.ToolTipRole)
    click(table, "Put Back")
    assert cell.data() == "2" and cell.data(Qt.ItemDataRole.FontRole).italic()


def test_deleting_the_lru_loses_nothing_and_undo_refers_to_it_again(qtbot, open_window, saved):
    project = paths.replace(with_all(library()), {("lrus",): (PUMP, PUMP.as_new("Fan"))})
    window = open_window(saved(project))
    fill(main := window.pages.current.shown, base_cost=9000)
    click(main, "Delete")
    (part,) = window.show_workspace("fleet").project().fleet.parts
    assert (part.price, part.source) == (9400, None)
    press(window, Qt.Key.Key_Z, CTRL)
    (part,) = window.show_workspace("fleet").project().fleet.parts
    assert (part.price, part.source.lru) == (9400, "Pump")


def test_an_incomplete_lru_is_named_and_can_be_unlinked(open_window, saved):
    project = paths.replace(with_all(library()), {("lrus", 0, "time_to_failure"): BLANK})
    window = open_window(saved(project))
    strip = window.show_workspace("requirements").library
    assert strip.status.text().startswith("Life of 'Pump' is empty.")
    click(strip, "Unlink")
    inputs = window.document.project.requirements
    assert (inputs.source, inputs.tools[0].source) == (None, None)


def test_an_unknown_fleet_size_is_asked_once(qtbot, open_window, saved):
    window = open_window(saved(paths.replace(library(), {("system", "fleet_units", "systems"): 0})))
    before, chooser = window.document.project, start_from_library(qtbot, window, "Fleet")
    fill(chooser, systems=35)
    click(chooser.ok)
    chooser = start_from_library(qtbot, window, "Requirements")
    assert chooser.fleet is None
    click(chooser.ok)
    project = window.document.project
    assert project.fleet.aircraft == project.requirements.systems == 35
    for _ in range(2):
        press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == before
