"""The fleet workspace, by clicks and keys."""

import dataclasses

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.fields import specs
from phmroi_gui.model.fleet import Part
from phmroi_gui.model.paths import replace
from phmroi_gui.model.project import Project
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.studies import Range
from phmroi_gui.studies.fleet import compare
from phmroi_gui.ui.fleet.workspace import empty
from phmroi_gui.ui.library.dialog import LibraryDialog
from phmroi_gui.ui.studies.tabs import study_tabs
from tests.engines.fleet.cases import squadron
from tests.ui.driver import (
    CTRL,
    click,
    current_results,
    dialog,
    field,
    fill,
    find_button,
    finish,
    pick,
    press,
    tab,
    type_in,
)


@pytest.fixture
def workspace(open_window, tmp_path):
    fleet = squadron(years=2, samples=3).fleet
    project = dataclasses.replace(project_xml.load("example:two-lrus"), fleet=fleet)
    project_xml.save(project, tmp_path / "fleet.xml")
    return open_window(tmp_path / "fleet.xml").show_workspace("fleet")


def test_marking_a_range_under_doubt_makes_the_verdict_stale(qtbot, workspace):
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    assert not workspace.comparison.stale
    ranges = (Range(input="labour-rate", low=50, high=200),)
    workspace.store.edit({("fleet", "studies", "doubt", "ranges"): ranges})
    qtbot.waitUntil(lambda: workspace.comparison.stale)


def test_simulate_uses_what_is_typed_and_an_edit_makes_it_stale(qtbot, workspace):
    tab(workspace, "Forecasts")
    fill(workspace, monitoring__uncertainty_factor=60, monitoring__false_alarm_limit="INF")
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    same = squadron(years=2, samples=3, uncertainty_factor=60, false_alarm_limit=float("inf"))
    panel = workspace.comparison
    assert panel.result["roi"] == compare(same)["roi"]
    assert panel.view.page_title() == "Side by side"
    for title in panel.view.page_titles():
        panel.view.show_page(title)
        assert not panel.view.grab().isNull()
    fill(workspace, monitoring__safety_factor=12)
    assert panel.stale


def test_the_baseline_alone_greys_out_monitoring(qtbot, workspace):
    pick(field(workspace, "compare"), "Time-based only")
    tab(workspace, "Forecasts")
    assert not workspace.forms.monitoring.editor("monitoring.uncertainty_factor").isVisible()
    click(workspace, "Not used by this fleet")
    assert not field(workspace, "monitoring.uncertainty_factor").isEnabled()
    assert not any(each.isVisible() for each in workspace._presets)
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    assert workspace.comparison.result["case"] == "baseline"


def test_a_run_that_would_never_end_points_at_its_field(qtbot, workspace):
    fill(workspace, **{f"sortie__{n}": 0 for n in ("standby", "preparation", "taxi", "landing")})
    fill(workspace, sortie__flight="1e-6")
    tab(workspace, "Costs")
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    assert "sorties, and the limit is" in workspace.comparison.error.text()
    assert field(workspace, "sortie.flight").hasFocus()


def test_stop_ends_a_huge_run(qtbot, workspace):
    fill(workspace, aircraft=1000, years=100)
    click(workspace, "Simulate")
    click(workspace, "Stop")
    finish(qtbot, workspace)
    assert workspace.comparison.result is None


def test_parts_are_pasted_or_come_from_the_library(qtbot, workspace):
    tab(workspace, "Parts")
    QGuiApplication.clipboard().setText("Name\tLife\tPrice\nPump\tweibull(2, 900)\t1500\n")
    click(workspace, "Paste")
    qtbot.waitUntil(lambda: len(workspace.project().fleet.parts) == 21)
    assert workspace.project().fleet.parts[-1].life == Weibull(2, 900)
    click(workspace, "From LRU Library…")
    chooser = dialog(qtbot, LibraryDialog)
    for each in chooser.choices[:2]:  # the first starts ticked
        click(each.taken)
    click(chooser.ok)
    project = workspace.project()
    assert [part.name for part in project.fleet.parts[20:]] == ["Pump", project.lrus[1].name]


def test_the_timeline_leaves_the_results_current(qtbot, workspace):
    click(workspace, "Simulate")
    finish(qtbot, workspace)
    tab(workspace, "Timeline")
    fill(workspace, timelineview__first_day=100, timelineview__days=5)
    pick(field(workspace, "timelineview.part"), "B")
    click(workspace, "Draw")
    finish(qtbot, workspace)
    result = workspace.timeline.result
    assert (result["last_day"], result.charts[1].y_label) == (105, "Spares of B")
    assert current_results(workspace) == [workspace.comparison.result, result]


def test_the_cheapest_stock_is_applied_in_one_undo_step(qtbot, workspace):
    before = workspace.project().fleet.parts
    tab(workspace, "Cheapest Stock")
    fill(workspace, stocksearch__target="70%")
    click(workspace, "Find")
    finish(qtbot, workspace)
    found = workspace.stock.result["baseline"]
    click(workspace, "Apply")
    fleet = workspace.project().fleet
    stocks = [fleet.stock_of(part, "baseline") for part in fleet.parts]
    assert stocks == [(each["stock_level"], each["reorder_point"]) for each in found["parts"]]
    assert len(set(stocks)) > 1
    assert not find_button(workspace, "Apply").isEnabled()
    workspace.stock.setFocus()
    press(workspace.window(), Qt.Key.Key_Z, CTRL)
    assert workspace.project().fleet.parts == before


@pytest.mark.parametrize(
    ("preset", "points", "best"), [("Sweep Uncertainty", 28, 0), ("Sweep Alarm Limit", 18, 2)]
)
def test_the_papers_sweeps_are_one_click(qtbot, workspace, preset, points, best):
    click(workspace, preset)
    finish(qtbot, workspace)
    page = study_tabs(workspace).page("Sweep")
    assert page.isVisible()
    assert (len(page.result["points"]), len(page.result["best"])) == (points, best)


@pytest.fixture
def started(open_window, tmp_path):
    """An empty fleet, in a project about trams."""
    project = Project(noun="tram", solution=Solution(discount_rate=0.08))
    project_xml.save(replace(project, empty(project)), tmp_path / "empty.xml")
    return open_window(tmp_path / "empty.xml").show_workspace("fleet")


def labels(workspace):
    return {each.text() for each in workspace.findChildren(QLabel) if each.isVisible()}


def type_cells(workspace, sheet, *texts):
    """Type into the first row, from the cell after its name."""
    tab(workspace.parts, sheet)
    view = workspace.parts.sheets[sheet].view
    for place, text in enumerate(texts, 1):
        if text:
            if view.currentIndex().column() != place:
                cell = view.visualRect(view.model().index(0, place)).center()
                QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=cell)

            for letter in text:
                press(workspace.window(), letter)
            press(workspace.window(), Qt.Key.Key_Tab)


def test_an_empty_fleet_asks_for_what_it_needs_and_then_answers(qtbot, started):
    assert {"Number of Trams", "Length of One Shift"} <= labels(started)
    click(started, "Simulate")
    finish(qtbot, started)
    assert "is empty. Enter it" in started.comparison.error.text()
    assert field(started, "aircraft").hasFocus()
    fill(started, aircraft=12, years=5, sortie__standby=8, sortie__flight=16, samples=10)
    tab(started, "Costs")
    fill(started, costs__phm_development=20000)
    click(started, "Simulate")
    finish(qtbot, started)
    assert "Life of 'Part 1'" in started.comparison.error.text()
    assert started.parts.sheets["Lives"].isVisible()
    type_cells(started, "Lives", "exponential(9000)", "", "4000")
    type_cells(started, "Jobs", "", "6000")
    type_cells(started, "Monitor", "", "200", "80%")
    click(started, "Simulate")
    finish(qtbot, started)
    assert started.comparison.error.text() == ""
    result = started.comparison.result
    assert result.verdict.startswith("Choose Monitoring.") and "12 trams" in result.verdict
    assert (result["discount_rate"], result["conclusive"]) == (0.08, True)
    assert result.warnings == ()
    assert started.store.root.fleet.costs.discount_rate is None
    tab(started, "Costs")
    fill(started, discount_rate=0.03)
    assert started.project().solution.discount_rate == 0.03
    assert started.comparison.stale


def test_a_month_is_a_twelfth_of_the_fleets_own_hours_a_year(started):
    fill(started, sortie__standby=12, sortie__flight=12)
    tab(started, "Parts")
    type_cells(started, "Monitor", "", "2 months")
    assert started.project().fleet.parts[0].warning_time == 8760 / 2 / 6


def test_a_sweep_counts_months_as_the_forms_do(started):
    fill(started, sortie__standby=12, sortie__flight=12)
    started.store.edit({("fleet", "parts", 0, "life"): 9000.0})
    tab(started, "Studies")
    study_tabs(started).page("Sweep").bar.put({"input": "fleet.part.Part 1.life"})
    type_in(field(started, "sweep.low"), "2 months")
    assert started.project().fleet.studies.sweep.low == 8760 / 2 / 6


def test_every_tab_of_an_empty_fleet_opens(started):
    for title in ("Timeline", "Cheapest Stock", "Studies", "Tornado", "Break-even", "Doubt"):
        tab(started, title)
        assert not started.grab().isNull()


def test_stages_that_the_fleet_lacks_stay_out_of_sight_until_asked_for(started):
    stages = {"Preparation", "Warm-up", "Run-down"}
    assert not stages & labels(started)
    click(started.forms.stages)
    fill(started, sortie__preparation=1)
    click(started.forms.stages)
    assert stages & labels(started) == {"Preparation"}


def test_the_squadron_keeps_its_words(workspace):
    assert {"Number of Aircraft", "Standby", "Taxi", "Landing"} <= labels(workspace)


def test_the_sheets_hold_every_input_of_a_part(started):
    shown = {x.path[0] for sheet in started.parts.sheets.values() for x in sheet.model.columns}
    assert shown == set(specs(Part)) - {"source"}
