"""What the main form shows, folds away and says."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QWidget

from phmroi_gui.model.distributions import Exponential, Triangular
from phmroi_gui.model.fields import specs
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.system import OperationalProfile, System
from phmroi_gui.studies.sockets.sketch import sketch
from phmroi_gui.ui.sockets.library_actions import NameDialog
from phmroi_gui.ui.sockets.runs import changes_table
from tests.ui.driver import click, dialog, fill, finish, type_in

from .test_forms import said, shows

FAILURE_RATE = "operational_profile.during_mission.value_per_hour"


def test_every_input_has_a_field(open_window):
    main = open_window(None).show_workspace("main")
    wanted = [x for kind in (Lru, System) for x, s in specs(kind).items() if s.kind != "group"]
    wanted += [f"{side}.{x}" for side in ("scheduled", "unscheduled") for x in specs(Action)]
    (window := main.window()).show_page("equipment")
    assert [x for x in wanted if not window.findChild(QWidget, x)] == ["name", "techniques"]


def test_the_form_shows_what_any_option_reads(open_window):
    main = open_window("example:wind-gearbox").show_workspace("main")
    assert shows(main, "warning_time") and shows(main, "inspection_cost")
    assert not shows(main, "prognostic_distance")
    assert "Does not affect the result: the options set their own." in said(main.lru_form)
    assert "Paid once" in said(main.system_form)
    main.store.edit({("options",): ()})
    assert not shows(main, "warning_time") and not shows(main, "socket_cost")
    click(main.lru_form.unused)
    fill(main, prognostic_distance=40)
    assert main.store.root.lrus[0].prognostic_distance == 40
    assert "nothing is repaired" in said(main.lru_form)
    fill(main, scheduled__replacement_fraction="50%")
    assert "nothing is repaired" not in said(main.lru_form)


def test_the_rate_after_a_failure_is_enough_alone(qtbot, open_window):
    main = open_window(None).show_workspace("main")
    main.store.edit({("system", "operational_profile"): OperationalProfile()})
    fill(main, operational_hours_per_year=1000, support_life_years=1, time_to_failure=400)
    fill(main, notice=0)
    assert "a failure takes no time" in said(main.system_form)
    fill(main, unscheduled__time_to_replace=3, **{FAILURE_RATE: "2400/day"})
    fill(main, system__fleet_units__systems=12, noun="bus", currency="£")
    click(main, "Compute")
    finish(qtbot, main)
    assert main.panel.result["mean_life_cycle_cost"] == pytest.approx(2 * 3 * 100)
    assert "£" in main.panel.view.verdict.text() and "$" not in said(main)


def test_mission_phases_are_summed_up_in_place_of_the_rate(open_window):
    main = open_window().show_workspace("main")
    phases = main.store.root.system.operational_profile.phases
    mean = sum(each.percent * each.value_per_hour for each in phases) / 100
    assert not shows(main, FAILURE_RATE) and f"${mean:.0f} an hour on average" in said(main)


def test_the_calculator_counts_sockets_from_the_fleets_size(qtbot, open_window):
    main = open_window(None).show_workspace("main")
    fill(main, system__fleet_units__systems=25, quantity=4)
    click(main, "LRU Implementation Costs…")
    box = dialog(qtbot)
    fill(box, implementation_costs__training__cost=5000)
    click(box, "OK")
    assert main.store.root.lrus[0].non_recurring_cost == 50 and not main.fleet_line.note.text()
    fill(main, system__fleet_units__systems=10)
    assert "still one socket's share in a fleet of 25" in main.fleet_line.note.text()


@pytest.mark.parametrize("example", ["avionics", "wind-gearbox"])
def test_the_form_fits_in_480_pixels(qtbot, open_window, example):
    window = open_window(f"example:{example}")
    main = window.show_workspace("main")
    window.resize(960, 510)
    for fold in (main.lru_form.unused, main.system_form.unused):
        fold.setChecked(True)
    qtbot.wait(20)
    assert main.inputs.width() <= 480
    assert main.inputs.findChild(QScrollArea).horizontalScrollBar().maximum() == 0


def test_what_changed_lists_the_edits_of_a_renamed_lru(qtbot, open_window):
    main = open_window().show_workspace("main")
    main.store.edit({("solution", "samples"): 50})
    click(main, "Compute")
    finish(qtbot, main)
    click(main, "Rename")
    type_in(dialog(qtbot, NameDialog).name, "Screen", Qt.Key.Key_Return)
    fill(main, base_cost=100)
    click(main, "Compute")
    finish(qtbot, main)
    assert changes_table(main.log.runs).rows == (
        (2, "LRUs", "Display unit", "Screen"),
        (2, "Base Cost per LRU", "25,000", "100"),
    )


def test_live_roi_shows_its_figures_before_its_rivals(qtbot, open_window):
    main, found = open_window().show_workspace("main"), []
    main.store.edit({("solution", "samples"): 300})
    main.runner.finished.connect(found.append)
    click(main, "Live")
    qtbot.waitUntil(lambda: len(found) == 2, timeout=60_000)
    assert found[0]["best_without_phm"] is None and found[1]["best_without_phm"]
    assert found[0]["roi"] == found[1]["roi"] and len(main.log.runs) == 1


def test_condition_monitoring_is_sketched_by_its_warning_time():
    life, warning = Exponential(900), Triangular(50, 100, 400)
    lru = Lru(name="A", approach="condition", time_to_failure=life, warning_time=warning)
    assert [(x.name, list(x.x)) for x in sketch(lru).series[1:]] == [("Warning time", [800, 900])]
