"""Compute, ROI, Stop, live mode, plots and the library."""

import gc
import threading

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QColorDialog, QListWidget

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.ui.shell.window import MainWindow
from phmroi_gui.ui.sockets.library_actions import NameDialog
from phmroi_gui.ui.sockets.runs import changes_table
from tests.ui.driver import (
    CTRL,
    click,
    dialog,
    field,
    fill,
    finish,
    give_file,
    history_plots,
    menu_button,
    pick,
    press,
    tab,
    type_in,
)
from tests.ui.tutorial import select_lru


def endless(window):
    window.document.edit({("solution", "samples"): 100_000_000})
    return window.show_workspace("main")


def names(window):
    return [each.name for each in window.document.project.lrus]


def test_roi_gives_the_figures_of_python_and_goes_stale(qtbot, open_window):
    window = open_window()
    main = window.show_workspace("main")
    press(window, Qt.Key.Key_F5)
    finish(qtbot, main)
    assert main.panel.result.to_dict() == phmroi.roi("example:avionics").to_dict()
    low, high = main.panel.result["roi_interval"]
    assert low < 3.14 < high and not main.panel.notice.isVisible()
    fill(main, base_cost=1)
    assert main.panel.notice.isVisible()
    press(window, Qt.Key.Key_Z, CTRL)
    assert not main.panel.notice.isVisible()


def test_a_run_uses_what_is_still_being_typed(qtbot, open_window):
    main = open_window().show_workspace("main")
    type_in(field(main, "quantity"), "2", then=None)
    press(main.window(), Qt.Key.Key_F6)
    finish(qtbot, main)
    assert main.panel.result["sockets"] == 2


def test_histories_grow_and_stop_keeps_what_was_done(qtbot, open_window):
    main = endless(open_window())
    tab(main, "Cost Histories")
    click(main, "ROI")
    qtbot.waitUntil(
        lambda: bool(main.log.runs) and "left" in main.bar.status.text(), timeout=60_000
    )
    first = main.log.runs[0].result["samples"]
    qtbot.waitUntil(lambda: main.log.runs[0].result["samples"] > first, timeout=60_000)
    assert history_plots(main)
    click(main, "Stop")
    finish(qtbot, main)
    assert main.panel.result.partial and first < main.panel.result["samples"] < 100_000_000
    assert len(main.log.runs) == 1 and not main.bar.stop.isEnabled()


def test_a_new_run_replaces_the_old_one(qtbot, open_window):
    window = open_window()
    main = endless(window)
    click(main, "ROI")
    window.document.edit({("solution", "samples"): 100})
    click(main, "Compute")
    finish(qtbot, main)
    qtbot.wait(100)
    assert main.panel.result["samples"] == 100 and "roi" not in main.panel.result.to_dict()


def test_a_refusal_points_at_its_lru_and_field(qtbot, open_window):
    window = open_window("example:two-lrus")
    main = window.show_workspace("main")
    select_lru(main, 1)
    fill(main, maintenance_interval=0.01)
    select_lru(main, 0)
    click(main, "ROI")
    finish(qtbot, main)
    assert "Power supply" in main.panel.error.text() and main.library.index == 1
    assert field(main, "maintenance_interval").property("state") == "bad"
    select_lru(main, 0, tick=True)
    select_lru(main, 1, tick=True)
    click(main, "ROI")
    finish(qtbot, main)
    assert "No LRU is ticked" in main.panel.error.text()


def test_live_mode_recomputes_and_keeps_one_run(qtbot, open_window):
    main = open_window().show_workspace("main")
    click(main, "Live")
    qtbot.waitUntil(lambda: main.panel.result is not None, timeout=30_000)
    first = main.panel.result["roi"]
    type_in(field(main, "non_recurring_cost"), "3884", then=None)
    qtbot.waitUntil(lambda: main.panel.result["roi"] < first - 1, timeout=30_000)
    assert field(main, "non_recurring_cost").hasFocus() and len(main.log.runs) == 1


def test_plots_histograms_and_the_list_of_runs(qtbot, open_window):
    main = open_window().show_workspace("main")
    for cost in 25_000, 30_000:
        fill(main, base_cost=cost)
        click(main, "ROI")
        finish(qtbot, main)
    tab(main, "Cost Histories")
    assert len(history_plots(main)) == 2
    click(main, "Colour…")
    chooser = dialog(qtbot, QColorDialog)
    chooser.setCurrentColor(QColor("#112233"))
    click(chooser, "OK")
    click(main, "Plot Separately")
    (overlaid,) = history_plots(main)
    legend = {each.name: each.colour for each in overlaid.chart.series if each.legend}
    assert legend == {"Run 1": 0, "Run 2": "#112233"}
    click(main, "Clear Plot(s)")
    assert history_plots(main) == []
    tab(main, "Histograms")
    for title in "Cost histogram", "Availability histogram", "Time to failure histogram":
        pick(main.histograms.which, title)
        assert sum(main.histograms.chart.chart.series[0].y) == pytest.approx(100)
    tab(main, "Runs")
    assert changes_table(main.log.runs).rows == ((2, "Base Cost per LRU", "25,000", "30,000"),)
    click(main, "Clear Runs")
    assert main.log.runs == []


def test_the_library(qtbot, open_window):
    window = open_window()
    main = window.show_workspace("main")
    assert not main.library_buttons.delete.isEnabled()
    click(main, "Duplicate")
    type_in(field(main, "base_cost"), "5", then=None)
    select_lru(main, 0)
    click(main, "Add")
    click(main, "Rename")
    box = dialog(qtbot, NameDialog)
    type_in(box.name, "Display unit", then=Qt.Key.Key_Return)
    assert "twice" in box.problem.text()
    type_in(box.name, "<b>=1+1", then=Qt.Key.Key_Return)
    assert names(window) == ["Display unit", "Display unit 2", "<b>=1+1"]
    assert [each.base_cost for each in window.document.project.lrus] == [25_000, 5, 0]
    select_lru(main, 0)
    click(main, "Delete")
    assert field(main, "base_cost").text() == "5"
    for _ in range(5):
        press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == phmroi.load("example:avionics")
    for _ in range(5):
        press(window, Qt.Key.Key_Y, CTRL)
    assert names(window) == ["Display unit 2", "<b>=1+1"]


def test_lrus_come_from_projects_and_go_through_spreadsheets(qtbot, open_window, tmp_path):
    other = paths.replace(phmroi.load("example:two-lrus"), {("lrus", 0, "base_cost"): 7})
    phmroi.save(other, tmp_path / "other.xml")
    window = open_window()
    main = window.show_workspace("main")
    menu_button(qtbot, main, "Import", "From a Project File…")
    give_file(qtbot, tmp_path / "other.xml")
    qtbot.waitUntil(lambda: bool(dialog(qtbot).findChild(QListWidget)))
    offered = dialog(qtbot).findChild(QListWidget)
    for state, can_add in ((Qt.CheckState.Unchecked, False), (Qt.CheckState.Checked, True)):
        for place in range(offered.count()):
            offered.item(place).setCheckState(state)
        assert dialog(qtbot).ok.isEnabled() == can_add
    click(dialog(qtbot), "OK")
    assert names(window) == ["Display unit", "Display unit 2", "Power supply"]
    before = window.document.project
    menu_button(qtbot, main, "Import", "Export to a Spreadsheet…")
    give_file(qtbot, tmp_path / "lrus.xlsx")
    qtbot.waitUntil(lambda: "Exported 3 rows" in window.status.text(), timeout=30_000)
    click(main, "Delete")
    menu_button(qtbot, main, "Import", "From a Spreadsheet…")
    give_file(qtbot, tmp_path / "lrus.xlsx")
    qtbot.waitUntil(lambda: len(names(window)) == 3, timeout=30_000)
    click(dialog(qtbot), "OK")
    assert window.document.project.lrus[2] == before.lrus[2]


def test_200_runs_stopped_or_closed_in_40_windows_leak_nothing(qtbot):
    def cycle(number):
        window = MainWindow("example:avionics")
        window.show()
        main = endless(window)
        for run in range(5):
            click(main, "ROI" if (number + run) % 2 else "Compute")
            QTest.qWait((number + run) % 7)
            if run < 4 or number % 3:  # the others are closed in mid-run
                click(main, "Stop")
                finish(qtbot, main)
        window.dismiss()
        window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def census():
        gc.collect()
        ours = [x for x in gc.get_objects() if str(type(x).__module__).startswith("phmroi_gui.ui")]
        return len(QApplication.allWidgets()), threading.active_count(), len(ours)

    for number in range(3):
        cycle(number)
    before = census()
    for number in range(40):
        cycle(number)
    assert all(now <= then for now, then in zip(census(), before, strict=True)), (before, census())
