"""A pump, typed into each workspace from its empty start."""

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.paths import replace
from phmroi_gui.model.project import Project
from phmroi_gui.ui.repair_scenarios import workspace as repair_scenarios
from phmroi_gui.ui.requirements import workspace as requirements
from tests.studies.test_event_tree_verdicts import CASES, INVESTMENT, SAVING

from ..driver import click, field, fill, pick, tab
from .live import click_cell, every_page, settled


def begin(qtbot, open_window, tmp_path, module, key):
    project = Project(noun="pump")
    phmroi.save(replace(project, module.empty(project)), tmp_path / "pump.xml")
    workspace = open_window(tmp_path / "pump.xml").show_workspace(key)
    qtbot.waitUntil(lambda: "MTBF or Life" in workspace.overview.error.text())
    fill(workspace, systems=10, hours_per_year=4000, years=10, time_to_failure="5 years")
    fill(workspace, downtime_cost=500)
    return workspace


def add_monitor(qtbot, workspace, monitors):
    click(workspace, "Add")
    qtbot.waitUntil(monitors.form.isVisible)
    assert field(workspace, "short_term_miss").text() == ""
    assert monitors.table.model.shown(0, 2) == ""
    fill(workspace, name="Vibration", long_term_miss="20%", false_alarms_per_year=0.5)
    fill(workspace, price=3000, setup_cost=20000, yearly_cost=400)


def assert_pays(qtbot, workspace):
    result = settled(qtbot, workspace)[0]
    assert result["roi"] == pytest.approx(SAVING / INVESTMENT - 1)
    assert "up to $27,800 for each pump" in workspace.overview.view.verdict.text()
    assert result.warnings == () and every_page(qtbot, workspace)
    workspace.store.edit({("solution", "discount_rate"): 0.08})
    assert settled(qtbot, workspace)[0]["roi"] < result["roi"]


def test_requirements(qtbot, open_window, tmp_path):
    workspace = begin(qtbot, open_window, tmp_path, requirements, "requirements")
    fill(workspace, cost_reduction="20%", time_reduction="40%")
    assert settled(qtbot, workspace)[0].verdict.startswith("Enter the cost of a failure")
    tab(workspace, "Outcomes")
    fill(workspace, missed__cost=12000, missed__time=40, missed__cost_doubt="10%")
    fill(workspace, long_term__cost=5000, long_term__time=8, false_alarm__cost=600)
    tab(workspace, "Candidate Tools")
    add_monitor(qtbot, workspace, workspace.tools)
    assert_pays(qtbot, workspace)


def test_repair_scenarios(qtbot, open_window, tmp_path):
    workspace = begin(qtbot, open_window, tmp_path, repair_scenarios, "repair-scenarios")
    tab(workspace, "Repair Routes")
    fill(workspace, scheduled_part=5000, unscheduled_part=12000, false_alarm_part=600)
    fill(workspace, repair_time=40, planned_downtime=8)
    tab(workspace, "Monitoring Options")
    add_monitor(qtbot, workspace, workspace.options)
    click_cell(workspace.options.table, 0)
    assert field(workspace, "long_term_miss").text() == ""
    assert_pays(qtbot, workspace)


def test_the_published_costing_is_warned_of_until_it_is_corrected(qtbot, open_window):
    window = open_window(CASES / "undetected-failure-is-free.xml")
    workspace = window.show_workspace("repair-scenarios")
    assert all("Set Costing to Corrected" in x.warnings[0] for x in settled(qtbot, workspace))
    pick(field(workspace, "costing"), "Corrected")
    assert settled(qtbot, workspace)[0].warnings == ()
    assert workspace.overview.view.verdict.text().startswith("Prognosis with Replace costs least")


def test_a_variance_shows_as_the_doubt_that_it_has_become(qtbot, open_window):
    workspace = open_window("example:requirements").show_workspace("requirements")
    fill(workspace, failure_probability=8e-5)
    assert field(workspace, "failure_probability_doubt").placeholderText() == "470 by variance"
    assert "2.4 times its mean" in settled(qtbot, workspace)[0].warnings[0]
    fill(workspace, failure_probability_doubt=10)
    assert settled(qtbot, workspace)[0].warnings == ()
