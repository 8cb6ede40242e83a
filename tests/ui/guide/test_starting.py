"""File > New, and the empty starts."""

from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox

from phmroi_gui.model import paths
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.project import MAIN
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.ui.forms.fit_dialog.dialog import FitDialog
from tests.ui.driver import CTRL, click, dialog, field, finish, give_file, key, keys, press
from tests.ui.first_decision import answer, open_guide

RECORDS = Path(__file__).parents[2] / "data" / "life-data" / "time-event.csv"


def said(parent):
    return "\n".join(each.text() for each in parent.findChildren(QLabel) if each.isVisible())


def not_neutral(project):
    leaves = paths.leaves(project, MAIN)
    return {x.spec.name: x.value for x in leaves if x.value != x.spec.default}


@pytest.mark.parametrize("source", [None, "example:avionics"])
def test_an_empty_project_holds_no_examples_values(qtbot, open_window, source):
    window = open_window(source)
    if source:
        click(open_guide(qtbot, window), "Start Empty")
    main = window.show_workspace("main")
    assert not window.isWindowModified()
    click(main, "Add")
    assert not_neutral(window.document.project) == {
        "operational_hours_per_year": BLANK,
        "support_life_years": BLANK,
        "coincident_basis": "planned",
        "notice": BLANK,
        "percent": 100,
        "approach": "unscheduled",
        "time_to_failure": BLANK,
    }
    assert field(main, "time_to_failure").text() == ""
    click(deciding := window.show_workspace("decide"), "Decide")
    finish(qtbot, deciding)
    assert "Running Hours" in deciding.decision.error.text()
    click(deciding, "Go to That Input")
    assert field(window, "operational_hours_per_year").property("state") == "bad"


@pytest.mark.parametrize("name", SECTIONS)
def test_every_workspace_can_start_empty(open_window, name):
    window = open_window(None)
    if name == "main":
        window.remove_section()
    assert window.show_workspace(name) is None
    before = window.document.project
    click(window.pages.current, "Start Empty")
    assert window.pages.current.shown and SECTIONS[name].is_in(window.document.project)
    press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == before


def test_a_page_asks_for_what_is_missing_and_leaving_asks_first(qtbot, open_window):
    window = open_window()
    before, guide = window.document.project, open_guide(qtbot, window)
    keys("bus", Qt.Key.Key_Return)
    assert field(guide, "equipment.systems").hasFocus()
    click(guide, "Next")
    assert field(guide, "equipment.hours_per_year").hasFocus()
    assert '"Hours each runs a year" is empty' in said(guide)
    keys("9000")
    click(guide, "Next")
    assert "at most 8,784" in said(guide) and guide.place.text() == "1 of 3"
    answer(guide, {"equipment.currency": "£"})
    assert "£" in said(guide) and "$" not in said(guide)
    key(Qt.Key.Key_Escape)
    click(dialog(qtbot, QMessageBox), "Keep Answering")
    assert field(dialog(qtbot), "equipment.noun").text() == "bus"
    click(guide, "Cancel")
    click(dialog(qtbot, QMessageBox), "Discard Them")
    assert window.document.project == before
    qtbot.waitUntil(lambda: "$" in said(window) and "£" not in said(window))


def test_enter_alone_goes_through_the_questions(qtbot, open_window):
    window = open_window(None)
    open_guide(qtbot, window)
    equipment = ["", "", "", "3000", "5", "", "", "", "", "70", "", "", "900", "", ""]
    for text in [*equipment, "2", "10", *[""] * 7, *[""] * 18]:
        keys(text, Qt.Key.Key_Return)
    lru = window.document.project.lrus[0]
    assert (lru.base_cost, lru.time_to_failure.mean, lru.scheduled.time_to_replace) == (70, 900, 2)
    assert window.pages.current.shown.decision.isVisible()


def test_modes_and_a_further_part_are_typed_in_tables(qtbot, open_window):
    guide = open_guide(qtbot, window := open_window(None))
    typed = {"hours_per_year": "4000", "years": "2", "price": "10"}
    answer(guide, {f"equipment.{name}": text for name, text in typed.items()})
    for name in ("Seal", "Rotor"):
        click(guide, "Add a Failure Mode")
        keys(name, Qt.Key.Key_Return)
    click(guide, "Next")
    assert "Give 'Seal' its own Life" in said(guide)
    for life in ("exponential(2 years)", "weibull(2, 9000)"):  # Enter moves down
        keys(life, Qt.Key.Key_Return)
    click(guide, "Next")
    answer(guide, {"failure.visit": "70"})
    click(guide, "Add Another Part")
    keys("Fan", Qt.Key.Key_Return)
    click(guide, "Next")
    assert "The Life of 'Fan' needs a distribution" in said(guide)
    keys("exponential(700)", Qt.Key.Key_Return)
    click(guide, "Next")
    click(guide, "Finish")
    part, fan = window.document.project.lrus
    assert [mode.name for mode in part.modes] == ["Seal", "Rotor"]
    assert (part.modes[0].time_to_failure.mean, fan.time_to_failure.mean) == (8000, 700)
    assert fan.unscheduled.visit_cost == 70
    decision = window.pages.current.shown.decision
    assert "Working it out" in said(decision) and "Press Decide" not in said(decision)


def test_standby_ages_and_notice_are_asked_for(qtbot, open_window):
    guide = open_guide(qtbot, window := open_window(None))
    typed = {"hours_per_year": "8000", "years": "2", "price": "10", "mtbf": "5000", "needed": "3"}
    answer(guide, {f"equipment.{name}": text for name, text in typed.items()})
    click(guide, "Next")
    assert "More must work than each system has" in said(guide)
    answer(guide, {"equipment.quantity": "4", "equipment.age": "ages(100, 900)"})
    assert field(guide, "equipment.standby").isVisible()
    click(guide, "Next")
    click(guide, "Next")
    answer(guide, {"notice": "1 week"})
    click(guide, "Finish")
    project = window.document.project
    lru = project.lrus[0]
    assert (lru.needed, lru.initial_age.ages, project.system.notice) == (3, (100, 900), 168)


def test_a_fitted_life_keeps_the_record_of_its_fit(qtbot, open_window):
    window = open_window(None)
    click(window, "Guided Start…")
    guide = dialog(qtbot)
    typed = {"hours_per_year": "8 hours a day", "years": "2", "price": "10", "mtbf": "5"}
    answer(guide, {f"equipment.{name}": text for name, text in typed.items()})
    click(guide, "Fit from Field Data…")
    fit = dialog(qtbot, FitDialog)
    click(fit, "Open File…")
    give_file(qtbot, RECORDS)
    qtbot.waitUntil(fit.ok.isEnabled, timeout=60_000)
    click(fit.ok)
    for text in ("Next", "Next", "Finish"):
        click(guide, text)
    project = window.document.project
    assert project.lrus[0].life_fit.describes(project.lrus[0].time_to_failure)
    assert project.system.operational_hours_per_year == 2920
