"""The guide's first decision by clicks and keys. A test checks it; a script takes its pictures."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

from phmroi_gui.ui.guide.dialog import GuidedStart
from phmroi_gui.ui.studies.chooser import SearchDialog
from phmroi_gui.ui.studies.tabs import study_tabs

from .driver import (
    CTRL,
    LEFT,
    activate,
    click,
    dialog,
    field,
    finish,
    key,
    keys,
    pick,
    press,
    tab,
    type_in,
)

ENTER = Qt.Key.Key_Return
EQUIPMENT = {
    "equipment.noun": "turbine",
    "equipment.systems": "60",
    "equipment.currency": "€",
    "equipment.hours_per_year": "7000",
    "equipment.years": "25",
    "equipment.discount_rate": "7%",
    "equipment.name": "Gearbox",
    "equipment.price": "230000",
    "equipment.life.time_to_failure": "weibull(1.9, 87000)",
}
COSTS = {
    "failure.hours": "72",
    "failure.rate": "95",
    "failure.visit": "120000",
    "failure.extra": "40000",
    "wait": "6 weeks",
}
OPTIONS = {
    "warning": "triangular(500, 1750, 4000)",
    "monitor.catches": "80%",
    "monitor.basis": "certain",
    "monitor.false_alarms": "1/4",
    "monitor.false_alarm_cost": "1500",
    "monitor.price": "9000",
    "monitor.yearly": "1200",
    "monitor.name": "Vibration monitoring",
    "inspection.interval": "1 year",
    "inspection.cost": "2000",
    "inspection.catches": "90%",
    "inspection.name": "Yearly borescope",
    "age.age": "10 years",
    "age.name": "Replace at ten years",
}


def open_guide(qtbot, window):
    press(window, Qt.Key.Key_N, CTRL)
    return dialog(qtbot, GuidedStart)


def answer(guide, answers):
    for name, text in answers.items():
        editor = field(guide, name)
        (pick if isinstance(editor, QComboBox) else type_in)(editor, text)


def cell(main, title, option):
    """The Options table's cell in the row whose title starts so, under an option's name."""
    table = main.options.table
    titles = [table.grid.title(row) for row in table.grid.rows]
    (row,) = [place for place, each in enumerate(titles) if each.startswith(title)]
    return table.index(row, [each.name for each in table.grid.options].index(option))


def click_cell(main, title, option):
    view, index = main.options.view, cell(main, title, option)
    activate(main.window())
    view.scrollTo(index)
    if index != view.currentIndex():  # a second click would open its editor
        QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())
    view.setFocus()


def type_in_cell(main, title, option, text):
    click_cell(main, title, option)
    keys(text, ENTER)


def search_for(qtbot, words):
    chooser = dialog(qtbot, SearchDialog)
    qtbot.waitUntil(chooser.ok.isEnabled, timeout=30_000)
    keys(words)
    line = chooser.list.currentIndex().data()
    key(ENTER)
    return line


def steps(qtbot, window):
    """Yields (the step just done, the widget worth a picture)."""
    guide = open_guide(qtbot, window)
    answer(guide, EQUIPMENT)
    click(field(guide, "equipment.installed"))
    yield 1, guide

    click(guide, "Next")
    answer(guide, COSTS)
    yield 2, guide

    click(guide, "Next")
    answer(guide, OPTIONS)
    yield 3, guide

    click(guide, "Finish")
    main = window.show_workspace("decide")
    finish(qtbot, main)
    yield 4, window

    type_in_cell(main, "Detection Probability", "Vibration monitoring", "60%")
    click(main, "Decide")
    finish(qtbot, main)
    yield 5, window
    press(window, Qt.Key.Key_Z, CTRL)

    tab(main, "One Life")
    pick(main.one_life.options, "Vibration monitoring")
    finish(qtbot, main)
    yield 6, window

    tab(main, "Studies")
    tab(main, "Break-even")
    page = study_tabs(main).page("Break-even")
    click(field(page, "breakeven.input"))
    search_for(qtbot, "price fitted")
    click(page, "Run")
    finish(qtbot, main)
    yield 7, window
