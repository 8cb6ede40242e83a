"""A user's own tree in the window: from nothing, or from an Open-PSA file."""

import math
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.project import Project
from phmroi_gui.ui.fault_tree.workspace import empty

from ..driver import click, dialog, field, fill, finish, give_file, keys, pick, tab

COOLING = Path(__file__).parents[2] / "data" / "open-psa" / "cooling.xml"


@pytest.fixture
def space(open_window, tmp_path):
    project_xml.save(paths.replace(Project(), empty(Project())), tmp_path / "new.xml")
    return open_window(tmp_path / "new.xml").show_workspace("fault-tree")


def run(qtbot, space, button):
    click(space, button)
    finish(qtbot, space)


def test_a_pumping_station_from_nothing_to_a_sure_verdict(qtbot, space):
    run(qtbot, space, "Simulate")
    assert "Mission Length (mission-length) is empty" in space.lifetime.error.text()
    fill(space, mission_length=168, missions=1040, hourly_value=900, restoration_time=36, samples=5)
    run(qtbot, space, "Simulate")
    assert "Life of 'Component 1' (life) is empty" in space.lifetime.error.text()
    tab(space, "Tree")
    space.state.select(space.state.home["Component 1"])
    fill(space, name="Duty pump", life="exponential(9000)", corrective_cost=8000)
    fill(space, preventive_cost=2500, monitor_cost=12_000, detection="80%")
    click(space, "Add Component")
    keys("Standby pump", Qt.Key.Key_Tab)
    fill(space, life="exponential(9000)")
    click(space, "Standby, repairs and running costs")
    fill(space, start_failure="3%")
    space.state.select(space.state.home["System"])
    pick(field(space, "kind"), "Cold spare")
    tab(space, "Unreliability")
    run(qtbot, space, "Unreliability")
    ages = 168 / 9000
    exact = 1 - math.exp(-ages) * (1 + 0.97 * ages)
    assert space.unreliability.result["unreliability"] == pytest.approx(exact)
    tab(space, "Strategies")
    click(space, "Add")
    click(space, "All")
    run(qtbot, space, "Simulate")
    run(qtbot, space, "Run Until Sure")
    result = space.lifetime.result
    assert result["conclusive"]
    assert result["samples"] > 5
    assert result["roi"] > 1


def test_the_projects_discount_rate_is_used_until_it_is_unticked(space):
    tab(space, "Missions and Costs")
    fill(space, discount_rate="8%")
    assert space.project().solution.discount_rate == 0.08
    click(field(space, "use_project_rate"))
    fill(space, discount_rate="3%")
    assert space.project().fault_tree.discount_rate == 0.03
    assert space.project().solution.discount_rate == 0.08


def test_an_open_psa_file_opens_and_its_importance_is_drawn(qtbot, open_window):
    space = open_window(COOLING).show_workspace("fault-tree")
    tab(space, "Unreliability")
    run(qtbot, space, "Unreliability")
    diagram = space.diagram_page.diagram

    def written():
        return {text.strip() for text in ElementTree.fromstring(diagram.picture().svg()).itertext()}

    fan = space.unreliability.result["importance"][0]
    assert f"{fan['fussell_vesely']:.0%}" in written()
    fill(space, unreliability_time=5)
    assert not any(text.endswith("%") for text in written())


def test_open_psa_is_imported_or_refused_by_line(qtbot, space, tmp_path):
    (tmp_path / "bad.xml").write_bytes(COOLING.read_bytes().replace(b"and>", b"xor>"))
    space.galileo.import_from(tmp_path / "bad.xml")
    box = dialog(qtbot, QMessageBox)
    assert "bad.xml, line 9: <xor>" in box.text()
    click(box, "OK")
    click(space, "Import…")
    give_file(qtbot, COOLING)
    assert space.project().fault_tree.top == "No cooling"


def test_the_monitor_columns_are_on_screen(qtbot, open_window):
    space = open_window("example:vessel").show_workspace("fault-tree")
    before = space.splitter.sizes()
    tab(space, "Components")
    view = space.components.view
    last = [each.spec.name for each in view.model().columns].index("false_alarm_cost")
    qtbot.waitUntil(lambda: view.columnViewportPosition(last + 1) < view.viewport().width())
    tab(space, "Tree")
    assert space.splitter.sizes() == before


def test_a_life_in_years_is_refused_where_mission_hours_and_the_calendar_differ(space):
    space.store.edit({("fault_tree", "hours_per_year"): 2000.0})
    space.state.select(space.state.home["Component 1"])
    fill(space, life="exponential(2 years)")
    assert space.state.node.life is BLANK
    assert "mission hours or by the calendar" in space.commit().message


def test_import_asks_for_the_other_files_of_a_model(qtbot, space):
    records = COOLING.parents[1] / "records"
    click(space, "Import…")
    give_file(qtbot, records / "tree-only.xml")
    box = dialog(qtbot, QMessageBox)
    assert "'a' is not defined. Define it. Or add another file" in box.text()
    click(box, "Add a File…")
    give_file(qtbot, records / "tree-data.xml")
    assert [each.probability for each in space.project().fault_tree.components] == [0.02, 0.05]


def test_identical_units_are_added_to_a_gate_in_one_step(qtbot, space):
    tab(space, "Tree")
    space.state.select(space.state.home["Component 1"])
    fill(space, name="Pump 1", life="exponential(9000)")
    click(space, "Add Identical…")
    dialog(qtbot)
    keys("3", Qt.Key.Key_Return)
    tree = space.state.tree
    assert tree.gates[0].inputs == ("Pump 1", "Pump 2", "Pump 3", "Pump 4")
    assert {each.life.mean for each in tree.components} == {9000}
