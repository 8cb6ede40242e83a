"""The Options table, Decide, and the studies under an option."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Uniform
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.options import ChangeText
from phmroi_gui.model.studies import Range
from phmroi_gui.ui.sockets.library_actions import NameDialog
from phmroi_gui.ui.studies.tabs import study_tabs
from tests.ui.driver import (
    CTRL,
    activate,
    click,
    dialog,
    field,
    fill,
    finish,
    key,
    keys,
    pick,
    press,
    tab,
    type_in,
)
from tests.ui.first_decision import ENTER, cell, click_cell, search_for, type_in_cell
from tests.ui.tutorial import select_lru

MONITOR, BORESCOPE = "Vibration monitoring", "Yearly borescope"


@pytest.fixture
def main(open_window):
    window = open_window("example:wind-gearbox")
    window.document.edit({("solution", "samples"): 400})
    return window.show_workspace("decide")


def names(main):
    return [each.name for each in main.store.root.options]


def under(main, name):
    project = main.store.root
    return applied(project, project.options[names(main).index(name)])


def choose_in_cell(qtbot, main, title, option, text):
    click_cell(main, title, option)
    key(ENTER)
    qtbot.waitUntil(lambda: QApplication.activePopupWidget() is not None)
    box = main.options.view.indexWidget(main.options.view.currentIndex())
    key(Qt.Key.Key_Home)
    for _ in range(box.findText(text)):
        key(Qt.Key.Key_Down)
    key(ENTER)
    activate(main.window())


def test_options_are_built_from_nothing_and_undone(qtbot, open_window):
    window = open_window()
    main, before = window.show_workspace("decide"), window.document.project
    click(main, "Add Option")
    keys("Borescope & oil", ENTER)
    choose_in_cell(qtbot, main, "Approach", "Borescope & oil", "Inspection")
    click_cell(main, "Inspection Interval", "Borescope & oil")
    keys("6 months", ENTER)
    assert '"6 months" is 3504 op. hours' in main.options.reading.text()
    keys("1.2k + 300", ENTER)
    click(main, "Add Input…")
    search_for(qtbot, "lead time")
    activate(window)
    keys("uniform(1 day, 1 week)", ENTER)
    choose_in_cell(qtbot, main, "Optimise", "Borescope & oil", "Inspection Interval")
    lru = under(main, "Borescope & oil").lrus[0]
    assert (lru.approach, lru.inspection_interval) == ("inspection", 3504)
    assert (lru.inspection_cost, lru.lead_time) == (1500, Uniform(24, 168))
    assert main.store.root.options[1].optimize.input == ("inspection_interval",)
    click(main, "Duplicate")
    click(main, "Move Left")
    click(main, "Move Left")
    assert names(main) == ["Borescope & oil 2", "As today", "Borescope & oil"]
    click(main, "Remove")
    click_cell(main, "Wait for the Part", "As today")
    click(main, "Remove Input")
    assert under(main, "Borescope & oil").lrus[0].lead_time == 0
    assert window.document.project.lrus == before.lrus
    for _ in range(window.document.history.count()):
        press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == before and main.options.table.columnCount() == 0


def test_a_cell_takes_a_distribution_from_its_dialog(qtbot, main):
    click_cell(main, "Inspection Cost", BORESCOPE)
    click(main, "Distribution…")
    box = dialog(qtbot)
    pick(box.kind, "Uniform")
    fill(box, low=1000, high=4000)
    click(box, "OK")
    assert under(main, BORESCOPE).lrus[0].inspection_cost == Uniform(1000, 4000)
    assert cell(main, "Inspection Cost", BORESCOPE).data() == "Uniform(1000, 4000)"


def test_a_bad_cell_is_marked_in_place_and_stops_a_run(main):
    before = main.store.root
    type_in_cell(main, "Detection", MONITOR, "1.3")
    bad = cell(main, "Detection", MONITOR)
    assert bad.data() == "1.3" and bad.data(Qt.ItemDataRole.BackgroundRole) is not None
    click(main, "Decide")
    assert not main.runner.running and main.options.view.currentIndex() == bad
    for message in (main.decision.error, main.options.problems):
        assert message.isVisible() and MONITOR in message.text() and "at most 1" in message.text()
    press(main.window(), Qt.Key.Key_Z, CTRL)
    assert bad.data() == "0.8" and main.store.root == before
    type_in_cell(main, "Name", MONITOR, BORESCOPE)
    assert "twice" in main.options.problems.text() and main.store.root == before


def test_an_input_that_is_gone_is_shown_and_can_be_removed(qtbot, main):
    gone = (ChangeText(input="lru.Blade.base-cost", value="5"),)
    main.store.edit({("options", 0, "changes"): gone})
    assert "No input is called 'lru.Blade.base-cost'" in main.options.problems.text()
    click_cell(main, "lru.Blade", "Run to failure")
    click(main, "Remove Input")
    assert not main.store.root.options[0].changes and not main.options.problems.isVisible()
    click_cell(main, "Inspection Interval", BORESCOPE)
    key(Qt.Key.Key_Delete)
    click(main, "Decide")
    finish(qtbot, main)
    assert BORESCOPE in main.decision.error.text() and "Interval" in main.decision.error.text()


def test_decide_takes_what_is_being_typed_and_goes_stale(qtbot, main):
    click_cell(main, "Monitor's Price", MONITOR)
    keys("900k")
    press(main.window(), Qt.Key.Key_F7)
    finish(qtbot, main)
    assert main.decision.result["recommended"] != MONITOR and not main.decision.stale
    doubt = Range(input="base-cost", low=1e5, high=3e5)
    for changes in (
        {("lrus", 0, "lead_time"): 5.0},
        {("options", 1, "name"): "Another"},
        {("studies", "doubt", "ranges"): (doubt,)},
    ):
        main.store.edit(changes)
        assert main.decision.notice.isVisible()
        press(main.window(), Qt.Key.Key_Z, CTRL)
        assert not main.decision.stale
        tab(main.window(), "Decide")


def test_run_until_sure_is_offered_beside_a_verdict_that_needs_it(qtbot, main):
    main.store.edit({("solution", "samples"): 20_000})
    click(main, "Decide")
    finish(qtbot, main)
    assert main.decision.result["conclusive"] and not main.decision.until_sure.isVisible()
    main.store.edit({("solution", "samples"): 10})
    click(main, "Decide")
    finish(qtbot, main)
    click(main, "Run Until Sure")
    finish(qtbot, main)
    sure = main.decision.result
    assert sure["recommended"] == MONITOR and sure["conclusive"] and sure["samples"] > 400
    main.store.edit({(): applied(main.store.root, main.store.root.options[2])})
    roi = main.window().show_workspace("main")
    click(roi, "ROI")
    finish(qtbot, roi)
    click(roi, "Run Until Sure")
    finish(qtbot, roi)
    assert roi.panel.result["roi"] > 0 and "Run Until Sure took" in roi.panel.result.notes[0]


def test_options_follow_their_lru_through_the_library(qtbot, main):
    window = main.window()
    click(roi := window.show_workspace("main"), "Duplicate")
    assert [x.approach for x in under(main, MONITOR).lrus] == ["condition", "unscheduled"]
    main.take_up([main.store.root.lrus[1].name])
    assert "not being analysed" in main.options.left_out.text()
    tab(window, "Decide")
    click(main, "All LRUs")
    assert not main.options.left_out.text()
    click(main, "Choose LRUs…")
    dialog(qtbot)
    keys(" ", ENTER)
    tab(window, "LRU ROI")
    select_lru(roi, 0)
    click(roi, "Rename")
    type_in(dialog(qtbot, NameDialog).name, "Main gearbox", ENTER)
    tab(window, "Decide")
    assert main.choice.caption.text() == "Options for Main gearbox, of 2 in the project"
    click(main, "Decide")
    finish(qtbot, main)
    alone = phmroi.load("example:wind-gearbox")
    assert main.decision.result["recommended"] == MONITOR
    assert main.project().lrus == paths.replace(alone, {("lrus", 0, "name"): "Main gearbox"}).lrus
    tab(window, "LRU ROI")
    click(roi, "Delete")
    assert [x.approach for x in under(main, MONITOR).lrus] == ["unscheduled"]
    press(main.window(), Qt.Key.Key_Z, CTRL)
    assert under(main, MONITOR).lrus[0].detection_probability == 0.8


def test_a_study_of_an_option_offers_its_values_and_follows_it(qtbot, main):
    tab(main, "Studies")
    tab(main, "Sweep")
    page = study_tabs(main).page("Sweep")
    for option, value in ((MONITOR, "0.8"), (BORESCOPE, "0.9")):
        pick(field(page, "sweep.output"), f"NPV of {option}")
        click(field(page, "sweep.input"))
        assert search_for(qtbot, "detection").startswith(f"Detection Probability  =  {value}")
    type_in(field(page, "sweep.points"), "2")
    click(page, "Run")
    finish(qtbot, main)
    assert page.result and not page.stale
    type_in_cell(main, "Inspection Cost", BORESCOPE, "5")
    assert page.stale
    type_in_cell(main, "Name", BORESCOPE, "Scope")
    assert field(page, "sweep.output").currentText() == "NPV of Scope"


def test_optimise_finds_an_options_inspection_interval(qtbot, main):
    type_in_cell(main, "Inspection Cost", BORESCOPE, "200")
    tab(main, "Studies")
    page, entered = study_tabs(main).page("Optimise"), main.store.root.lrus
    pick(field(page, "optimize.variable"), "Inspection Interval")
    assert page.options.name == BORESCOPE
    click(page, "Run")
    finish(qtbot, main)
    best = page.result["best_value"]
    click(page, "Apply")
    assert under(main, BORESCOPE).lrus[0].inspection_interval == best < 7000
    assert main.store.root.lrus == entered


def test_one_life_takes_any_sample_and_refuses_others(qtbot, main):
    tab(main, "One Life")
    pick(main.one_life.options, BORESCOPE)
    type_in(main.one_life.sample, "399", ENTER)
    click(main, "Next Sample")
    finish(qtbot, main)
    events = [each["event"] for each in main.one_life.result["events"]]
    assert main.one_life.result["sample"] == 400 and events.count("Inspection") == 24
    click(main, "Next Sample")
    finish(qtbot, main)
    assert "from 1 to 400" in main.one_life.error.text()


def test_a_row_changes_a_class_or_all_and_the_closest_wins(qtbot, main):
    gearbox = paths.replace(main.store.root.lrus[0], {("lru_class",): "Gears"})
    fan = paths.replace(gearbox.as_new("Fan"), {("lru_class",): ""})
    main.store.edit({("lrus",): (gearbox, gearbox.as_new("Yaw"), fan)})
    for words, typed in (("class gears base cost", "7"), ("all lrus base cost", "9")):
        click_cell(main, "Name", MONITOR)
        click(main, "Add Input…")
        search_for(qtbot, words)
        activate(main.window())
        keys(typed, ENTER)
    assert [lru.base_cost for lru in under(main, MONITOR).lrus] == [7, 7, 9]
    main.store.edit({("lrus", 2, "base_cost"): 1.0})
    assert cell(main, "All LRUs › Price", BORESCOPE).data() == "varies"
    main.store.edit({("lrus", place, "lru_class"): "" for place in (0, 1)})
    assert "No LRU has the class 'Gears'" in main.options.problems.text()
