import pytest
from PySide6.QtCore import Qt

from tests.ui.driver import current_results

from ..driver import CTRL, click, field, fill, pick, press, tab
from ..event_trees.live import click_cell, every_page, settled, type_in_cell


@pytest.fixture
def workspace(qtbot, open_window):
    opened = open_window("example:repair-scenarios").show_workspace("repair-scenarios")
    settled(qtbot, opened)
    return opened


def costs(result):
    return {(s["monitoring"], s["repair"]): 1e6 * s["cost_per_hour"] for s in result["scenarios"]}


def test_the_example_opens_with_every_page(qtbot, workspace):
    assert workspace.overview.view.verdict.text().startswith("IVHM-3 with Repair-4 costs least")
    wanted = {"All pairs", "Cost", "Downtime", "Event tree", "By case", "By cost item"}
    assert wanted <= set(every_page(qtbot, workspace))


def test_the_operators_view_counts_lost_income(qtbot, workspace):
    pick(field(workspace, "view"), "Operator: loses income")
    tab(workspace, "Effects")
    fill(workspace, lost_income=106)
    assert costs(settled(qtbot, workspace)[0])["IVHM-1", "Repair-1"] == pytest.approx(780.8 + 280)


def test_the_form_edits_the_selected_route(qtbot, workspace):
    tab(workspace, "Repair Routes")
    click_cell(workspace.routes.table, 1)
    fill(workspace, workshop_repair=5)
    found = costs(settled(qtbot, workspace)[0])
    assert found["IVHM-1", "Repair-1"] == pytest.approx(780.8)
    assert found["IVHM-1", "Repair-2"] == pytest.approx(656.8 - 80)


def test_a_chosen_pair_survives_renaming_and_removal(qtbot, workspace):
    tab(workspace, "One Pair")
    pick(workspace.option, "IVHM-2")
    pick(workspace.route, "Repair-3")
    assert settled(qtbot, workspace)[1]["cost_per_million_hours"] == pytest.approx(680.82, abs=0.01)
    tab(workspace, "Monitoring Options")
    type_in_cell(workspace.options.table, 1, 0, "Alert")
    click_cell(workspace.options.table, 0)
    click(workspace, "Remove")
    assert settled(qtbot, workspace)[1].title == "Alert with Repair-3"
    click(workspace, "Remove")
    assert settled(qtbot, workspace)[1].title == "IVHM-3 with Repair-3"


def test_an_added_option_is_compared_and_a_bad_cell_is_refused(qtbot, workspace):
    tab(workspace, "Monitoring Options")
    click(workspace, "Add")
    type_in_cell(workspace.options.table, 3, 1, "1.2")
    assert "at most 1" in workspace.options.table.error.text()
    type_in_cell(workspace.options.table, 3, 1, "0")
    found = costs(settled(qtbot, workspace)[0])
    assert len(found) == 16
    assert list(found.values())[-1] == pytest.approx(8 * 47)


def test_an_empty_list_clears_the_results_until_it_is_undone(qtbot, workspace):
    tab(workspace, "Repair Routes")
    for _ in range(4):
        click(workspace, "Remove")
    qtbot.waitUntil(lambda: "no repair route" in workspace.detail.error.text())
    assert current_results(workspace) == [] and workspace.overview.view.result is None
    press(workspace.window(), Qt.Key.Key_Z, CTRL)
    assert len(costs(settled(qtbot, workspace)[0])) == 3
    assert workspace.overview.error.isHidden() and workspace.detail.error.isHidden()
    assert field(workspace, "name").text() == "Repair-4"
