"""The tutorial by clicks and keys. The test checks its results; a script takes its pictures."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from phmroi_gui.ui.forms.distribution_dialog import DistributionDialog
from phmroi_gui.ui.sockets.library_actions import NameDialog

from .driver import (
    CTRL,
    LEFT,
    click,
    click_into,
    dialog,
    field,
    fill,
    finish,
    give_file,
    key,
    menu_button,
    pick,
    press,
    tab,
    type_in,
)


def select_lru(workspace, row, tick=False):
    library = workspace.library
    place = library.visualItemRect(library.item(row))
    on_box = QPoint(place.left() + 9, place.center().y())
    QTest.mouseClick(library.viewport(), LEFT, pos=on_box if tick else place.center())


def open_distribution(qtbot, parent, name):
    click_into(field(parent, name))
    key(Qt.Key.Key_Return)
    return dialog(qtbot, DistributionDialog)


def start_empty(qtbot, window):
    press(window, Qt.Key.Key_N, CTRL)
    click(dialog(qtbot), "Start Empty")
    return window.show_workspace("main")


def steps(qtbot, window, path):
    """Yields (the step just done, the widget worth a picture)."""
    main = start_empty(qtbot, window)
    click(main, "Default")
    click(dialog(qtbot), "Replace")
    yield 1, window

    click(main, "Solution Control…")
    control = dialog(qtbot)
    assert field(control, "monte_carlo").isChecked()
    fill(control, samples="2,000")
    click(control, "OK")
    click(main, "Rename")
    type_in(dialog(qtbot, NameDialog).name, "Radar receiver", then=Qt.Key.Key_Return)
    pick(field(main, "approach"), "PHM - Precursor to Failure")
    fill(main, base_cost="18,000", phm_cost=200, non_recurring_cost=900, prognostic_distance=600)
    yield 2, window

    life = open_distribution(qtbot, main, "time_to_failure")
    pick(life.kind, "Weibull")
    fill(life, shape=2, scale=2500, location="19,900")
    yield 3, life
    click(life, "OK")

    tab(main, "Cost Histories")
    assert main.histories.singles.isChecked()
    yield 4, window

    click(main, "Compute")
    finish(qtbot, main)
    yield 5, window

    menu_button(qtbot, main, "Save As", "File…")
    give_file(qtbot, path)
    yield 6, window

    pick(field(main, "approach"), "Fixed Interval Scheduled Maintenance")
    fill(main, base_cost=4000, maintenance_interval="10,500")
    fill(main, time_to_failure="normal(12000, 900)")
    yield 7, window

    menu_button(qtbot, main, "Save As", "LRU…")
    naming = dialog(qtbot, NameDialog)
    type_in(naming.name, "Cooling fan", then=None)
    yield 8, naming
    click(naming, "OK")
    qtbot.waitUntil(lambda: not window.isWindowModified())

    click(start_empty(qtbot, window), "Load")
    dialog(qtbot, QFileDialog)
    give_file(qtbot, path)
    main = window.show_workspace("main")
    select_lru(main, 1)
    assert field(main, "base_cost").text() == "4000"
    select_lru(main, 0)
    assert field(main, "base_cost").text() == "18,000"
    yield 9, window

    tab(main, "Cost Histories")
    click(main, "Plot Separately")
    yield 10, window

    pick(main.mode, "Multi LRUs")
    fill(main, coincident_time="1,000")
    click(main, "Compute")
    yield 11, window

    finish(qtbot, main)
    tab(main, "Results")
    yield 12, window

    select_lru(main, 0)
    life = open_distribution(qtbot, main, "time_to_failure")
    fill(life, location=8000)
    click(life, "OK")
    press(window, Qt.Key.Key_S, CTRL)
    tab(main, "Cost Histories")
    click(main, "Compute")
    finish(qtbot, main)
    yield 13, window
