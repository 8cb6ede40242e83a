import pytest
from PySide6.QtCore import Qt

from phmroi_gui.model.studies import Range, Sweep
from phmroi_gui.ui.studies.tabs import run_sweep, study_tabs
from tests.ui.driver import current_results

from ..driver import CTRL, click, field, fill, finish, pick, press, tab, type_in
from ..event_trees.live import click_cell, every_page, settled, type_in_cell


@pytest.fixture
def workspace(qtbot, open_window):
    opened = open_window("example:requirements").show_workspace("requirements")
    settled(qtbot, opened)
    return opened


def test_results_follow_typing_without_leaving_the_field(qtbot, workspace):
    assert workspace.overview.result["long_term"]["limit_at_confidence"] == pytest.approx(
        0.26914, abs=5e-6
    )
    line = field(workspace, "time_reduction")
    type_in(line, "0.3", then=None)
    qtbot.waitUntil(
        lambda: workspace.overview.result["long_term"]["limit_exact_data"] == pytest.approx(0.5)
    )
    assert line.hasFocus() and line.text() == "0.3"
    press(workspace.window(), Qt.Key.Key_Z, CTRL)
    assert settled(qtbot, workspace)[0]["long_term"]["limit_exact_data"] == pytest.approx(1 / 3)


def test_a_cost_is_built_from_its_parts_until_it_is_typed(qtbot, workspace):
    tab(workspace, "Cost Parts")
    fill(workspace, secondary_damage=227.8)
    tab(workspace, "Outcomes")
    assert field(workspace, "missed.cost").placeholderText() == "1419.825 from parts"
    assert settled(qtbot, workspace)[0]["today_cost_per_hour"] == pytest.approx(0.004 * 1419.825)
    fill(workspace, missed__cost=2000)
    assert settled(qtbot, workspace)[0]["today_cost_per_hour"] == pytest.approx(8)
    fill(workspace, missed__cost="")
    assert settled(qtbot, workspace)[0]["today_cost_per_hour"] == pytest.approx(0.004 * 1419.825)


def test_a_bad_probability_is_marked_and_stops_compute(workspace):
    fill(workspace, failure_probability=1.5)
    assert field(workspace, "failure_probability").property("state") == "bad"
    click(workspace, "Compute")
    assert "at most 1" in workspace.overview.error.text()
    assert workspace.project().requirements.failure_probability == 0.004


def test_impossible_targets_are_said_and_every_page_still_draws(qtbot, workspace):
    fill(workspace, time_reduction="70%")
    settled(qtbot, workspace)
    assert workspace.overview.view.verdict.text().startswith("No tool can meet the targets")
    assert {"Diagnosis", "Time densities", "Event tree"} <= set(every_page(qtbot, workspace))


def test_a_new_candidate_of_two_kinds_is_judged(qtbot, workspace):
    tab(workspace, "Candidate Tools")
    click(workspace, "Add")
    fill(workspace, name="<b>Mine", long_term_miss=0.5)
    assert settled(qtbot, workspace)[1].verdict.startswith("<b>Mine fails")
    type_in_cell(workspace.tools.table, 4, 2, "0.2")
    overview, detail = settled(qtbot, workspace)
    assert detail.verdict.startswith("<b>Mine meets both")
    assert overview["tools"][4]["time_per_hour"] == pytest.approx(0.004 * (0.9 * 1.35 + 0.3375))


def test_the_list_and_the_chooser_show_the_same_candidate(qtbot, workspace):
    tab(workspace, "Candidate Tools")
    tab(workspace, "Candidate")
    pick(workspace.chooser, "Built-in test")
    assert field(workspace, "false_negative").text() == "0.01"
    click_cell(workspace.tools.table, 1)
    assert settled(qtbot, workspace)[1].verdict.startswith("Vibration alert fails")
    click(workspace, "Remove")
    assert field(workspace, "name").text() == workspace.chooser.name == "Built-in test"
    press(workspace.window(), Qt.Key.Key_Z, CTRL)
    assert field(workspace, "name").text() == workspace.chooser.name


def test_the_list_can_be_emptied_and_filled_again(qtbot, workspace):
    tab(workspace, "Candidate Tools")
    for _ in range(4):
        click(workspace, "Remove")
    assert settled(qtbot, workspace)[0]["tools"] == []
    click(workspace, "Add")
    qtbot.waitUntil(workspace.tools.form.isVisible)
    fill(workspace, long_term_miss=0.1)
    assert settled(qtbot, workspace)[0]["tools"][0]["passes"]


def test_compute_gets_what_was_just_typed(qtbot, workspace):
    type_in(field(workspace, "cost_reduction"), "0.5", then=None)
    click(workspace, "Compute")
    overview, detail = settled(qtbot, workspace)
    assert overview["target_cost_per_hour"] == pytest.approx(0.5 * 5.2793)
    assert detail.verdict.startswith("Wear trend fails")


def test_a_sweep_runs_beside_the_live_results(qtbot, workspace):
    run_sweep(
        workspace,
        Sweep(input="time-reduction", values=(0.3, 0.4), output="long_term_limit_exact_data"),
    )
    finish(qtbot, workspace)
    line = study_tabs(workspace).page("Sweep").result.charts[0].series[0]
    assert list(line.y) == pytest.approx([0.5, 1 / 3])
    assert len(current_results(workspace)) == 3


def test_an_edit_that_a_study_overtakes_is_still_computed(qtbot, workspace):
    fill(workspace, cost_reduction=0.1)
    run_sweep(workspace, Sweep(input="time-reduction", values=(0.3, 0.4)))
    finish(qtbot, workspace)
    tab(workspace, "Candidate")
    assert settled(qtbot, workspace)[0]["target_cost_per_hour"] == pytest.approx(0.9 * 5.2793)


def test_a_range_marked_under_doubt_reaches_the_verdict_at_once(qtbot, workspace):
    assert workspace.overview.result["conclusive"]
    price = Range(input="Wear trend.price", low=1000, high=15_000)
    workspace.store.edit({("requirements", "studies", "doubt", "ranges"): (price,)})
    assert settled(qtbot, workspace)[0].verdict.startswith("Not settled.")
