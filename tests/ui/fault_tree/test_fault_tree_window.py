"""The fault-tree workspace, by clicks and keys."""

from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.ui.fault_tree import layout
from phmroi_gui.ui.fault_tree.galileo import TextDialog
from phmroi_gui.ui.studies.chooser import SearchDialog
from tests.engines.fault_tree.trees import chain, wide
from tests.files.opening import tree_in
from tests.ui.driver import current_results

from ..driver import (
    CTRL,
    LEFT,
    click,
    dialog,
    field,
    fill,
    finish,
    give_file,
    pick,
    press,
    tab,
    type_in,
)

Key = Qt.Key
PAIR = 'toplevel "Pair";\n"Pair" and "Sonar" "Pump";\n"Sonar" lambda=0.001;\n"Pump" lambda=0.002;\n'


@pytest.fixture
def window(open_window, tmp_path):
    project = project_xml.load("example:vessel")
    quick = replace(project.fault_tree, samples=20, missions=200, failure_cost=500_000)
    project_xml.save(replace(project, fault_tree=quick), tmp_path / "vessel.xml")
    return open_window(tmp_path / "vessel.xml")


@pytest.fixture
def space(window):
    return window.show_workspace("fault-tree")


def tree_of(space):
    return space.project().fault_tree


def gate(space, name):
    return next(each for each in tree_of(space).gates if each.name == name)


def choose(space, name):
    """Click a row of the outline."""
    outline = space.editor.outline
    item = outline.item_at(space.state.home[name])
    outline.scrollToItem(item)
    QTest.mouseClick(outline.viewport(), LEFT, pos=outline.visualItemRect(item).center())
    assert space.state.current.name == name


def type_over(window, text):
    """Type into whatever has the focus."""
    QTest.keyClicks(window.focusWidget(), text)
    press(window, Key.Key_Tab)


def undo(window):
    press(window, Key.Key_Z, CTRL)


def spot(diagram, name, down=10):
    diagram.finish()
    box = next(each for each in diagram.plan.boxes if each.place.name == name)
    diagram.centerOn(box.x, box.y)
    return diagram.mapFromScene(QPointF(box.x, box.y + down))


def test_a_tree_is_built_from_nothing_and_solved(qtbot, window, space):
    original = tree_of(space)
    click(space, "New Tree")
    click(space, "Add Gate")
    type_over(window, "Pumps")
    pick(field(space, "kind"), "Cold spare")
    for name in ("Main", "Spare"):
        click(space, "Add Component")
        type_over(window, name)
        fill(space, life="120")
    choose(space, "Component 1")
    press(window, Key.Key_Delete)
    assert [(g.name, g.kind, g.inputs) for g in tree_of(space).gates] == [
        ("System", "or", ("Pumps",)),
        ("Pumps", "csp", ("Main", "Spare")),
    ]
    tab(space, "Unreliability")
    for time, chance in ((239, 0), (241, 1)):
        fill(space, unreliability_time=time)
        click(space, "Unreliability")
        finish(qtbot, space)
        assert space.unreliability.result["unreliability"] == chance
    while window.document.history.canUndo():
        undo(window)
    assert tree_of(space) == original


def test_a_new_name_reaches_gates_and_strategies_in_one_step(window, space):
    before = tree_of(space)
    choose(space, "Encryption unit")
    fill(space, name="<b>Crypto")
    assert "<b>Crypto" in gate(space, "Communication").inputs
    assert "<b>Crypto" in tree_of(space).strategies[0].monitors
    assert space.editor.outline.currentItem().text(0) == "<b>Crypto"
    undo(window)
    assert tree_of(space) == before
    assert field(space, "name").text() == "Encryption unit"


def test_a_name_in_use_is_marked_and_nothing_is_merged(space):
    before = tree_of(space)
    choose(space, "Encryption unit")
    fill(space, name="Sonar")
    assert "in use" in space.commit().message
    assert tree_of(space) == before


def test_inputs_are_reordered_detached_and_shared(qtbot, window, space):
    choose(space, "Spare switch")
    click(space, "Up")
    assert gate(space, "Network").inputs == ("Spare switch", "Main switch")
    click(space, "Detach")
    qtbot.waitUntil(lambda: "Not connected" in space.editor.warning.text())
    click(space, "Add Existing…")
    chooser = dialog(qtbot, SearchDialog)
    qtbot.waitUntil(chooser.ok.isEnabled)
    type_in(chooser.search, "vessel", Key.Key_Return)
    assert "cycle" in chooser.error.text()
    type_in(chooser.search, "spare sw", Key.Key_Return)
    assert gate(space, "Network").inputs == ("Main switch", "Spare switch")


def test_deleting_a_gate_takes_only_what_is_its_own(space):
    choose(space, "Power")
    click(space, "Expand All")
    choose(space, "Port genset")
    click(space, "Delete")
    names = {each.name for each in tree_of(space).components}
    assert "Port generator" not in names
    assert "Standby generator" in names
    assert "Port generator" not in tree_of(space).strategies[1].monitors


def test_an_unfinished_gate_is_pointed_out(qtbot, space):
    choose(space, "Network")
    pick(field(space, "kind"), "k of n")
    fill(space, k=3)
    qtbot.waitUntil(lambda: "has only 2" in space.editor.error.text())
    choose(space, "Vessel")
    click(space, "Simulate")
    finish(qtbot, space)
    assert "has only 2" in space.lifetime.error.text()
    assert space.lifetime.isVisible()
    assert space.state.current.name == "Network"


def test_the_diagram_selects_opens_and_saves(space, tmp_path):
    diagram = space.diagram_page.diagram
    QTest.mouseClick(diagram.viewport(), LEFT, pos=spot(diagram, "Power"))
    assert space.editor.outline.currentItem().text(0) == "Power"
    QTest.mouseDClick(diagram.viewport(), LEFT, pos=spot(diagram, "Power"))
    QTest.mouseClick(diagram.viewport(), LEFT, pos=spot(diagram, "Batteries", 78))  # on its +
    diagram.finish()
    assert {"Power", "Batteries"} <= diagram.plan.opened
    assert space.editor.outline.currentItem().isExpanded()
    click(space, "Expand All")
    diagram.picture().save(str(tmp_path / "tree.svg"))
    diagram.picture().save(str(tmp_path / "tree.png"))
    assert "Switchboard" in (tmp_path / "tree.svg").read_text(encoding="utf-8")
    assert QImage(str(tmp_path / "tree.png")).width() > 3000
    assert {box.place.name for box in diagram.plan.boxes} == set(space.state.home)
    for a, b in combinations(diagram.plan.boxes, 2):
        assert abs(a.x - b.x) > layout.WIDTH or abs(a.y - b.y) > layout.HEIGHT + 20
    click(space, "Collapse All")
    diagram.finish()
    assert len(diagram.plan.boxes) == 6


def test_the_table_takes_pasted_rows_and_keeps_references(window, space):
    tab(space, "Components")
    QGuiApplication.clipboard().setText(
        "Name\tLife\tMonitor cost\nSonar\tweibull(2, 9000)\t1234\nBilge pump\texponential(500)\t7\n"
    )
    click(space, "Paste")
    parts = {each.name: each for each in tree_of(space).components}
    assert (parts["Sonar"].life, parts["Sonar"].monitor_cost) == (Weibull(2, 9000), 1234)
    assert (parts["Sonar"].corrective_cost, parts["Bilge pump"].monitor_cost) == (16_000, 7)
    view = space.components.view
    view.setFocus()
    press(window, Key.Key_Home, CTRL)
    press(window, Key.Key_F2)
    type_in(window.focusWidget(), "Diesel", Key.Key_Return)
    space.commit()
    assert gate(space, "Port genset").inputs == ("Diesel", "Standby generator")
    space.components.select_row(0)
    click(space, "Remove")
    assert gate(space, "Port genset").inputs == ("Standby generator",)


def test_a_strategy_is_added_ticked_and_compared(qtbot, window, space):
    tab(space, "Strategies")
    click(space, "Add")
    click(space, "Critical")
    assert tree_of(space).strategies[2].monitors == tree_of(space).strategies[0].monitors
    click(space, "None")
    monitors = space.strategies.monitors
    QTest.mouseClick(
        monitors.viewport(), LEFT, pos=monitors.visualRect(monitors.model().index(2, 0)).center()
    )
    press(window, Key.Key_Space)
    assert tree_of(space).strategies[2].monitors == ("Starboard generator",)
    press(window, Key.Key_F5)
    finish(qtbot, space)
    assert space.lifetime.result["strategies"][2]["investment"] == 112_000
    click(space, "All")
    assert space.lifetime.stale


def test_the_best_set_becomes_a_strategy(qtbot, space):
    tab(space, "Ranking")
    click(space, "Rank Monitors")
    finish(qtbot, space)
    tab(space, "Best Set")
    fill(space, budget="200000")
    tab(space, "Best Set")
    click(space, "Find Best Set")
    finish(qtbot, space)
    assert 0 < space.best.result["investment"] <= 200_000
    click(space, "Add as Strategy")
    assert list(tree_of(space).strategies[-1].monitors) == space.best.result["monitors"]
    assert current_results(space) == [space.ranking.result, space.best.result]
    fill(space, budget="100000")
    assert current_results(space) == [space.ranking.result]
    assert not space.keep.isEnabled()


def test_import_keeps_costs_and_is_one_undo_step(qtbot, window, space, tmp_path):
    before = tree_of(space)
    (tmp_path / "pair.dft").write_text(PAIR, encoding="utf-8")
    click(space, "Import…")
    give_file(qtbot, tmp_path / "pair.dft")
    after = tree_of(space)
    assert [(c.name, c.corrective_cost) for c in after.components] == [
        ("Sonar", 16_000),
        ("Pump", 0),
    ]
    assert [each.monitors for each in after.strategies] == [("Sonar",), ("Sonar",)]
    click(space, "Export…")
    give_file(qtbot, tmp_path / "out.dft")
    assert tree_in(tmp_path / "out.dft").gates == after.gates
    undo(window)
    assert tree_of(space) == before


def test_a_syntax_error_is_shown_at_its_line_and_can_be_mended(qtbot, space, tmp_path):
    before = tree_of(space)
    (tmp_path / "bad.dft").write_bytes(
        PAIR.replace('r" lam', 'r" xlam').replace("\n", "\r\n").encode()
    )
    space.galileo.import_from(tmp_path / "bad.dft")
    shown = dialog(qtbot, TextDialog)
    assert shown.error.text().startswith("Line 3: the attribute 'xlambda'")
    assert shown.text.textCursor().blockNumber() == 2
    assert tree_of(space) == before
    for key in [Key.Key_Right] * 8 + [Key.Key_Delete]:
        QTest.keyClick(shown.text, key)
    click(shown, "OK")
    assert tree_of(space).top == "Pair"


def test_a_missing_file_is_told_of(qtbot, space, tmp_path):
    space.galileo.import_from(tmp_path / "none.dft")
    box = dialog(qtbot, QMessageBox)
    assert "no such file" in box.text()
    click(box, "OK")


def test_text_that_is_not_changed_changes_nothing(qtbot, window, space):
    click(space, "Edit as Text…")
    click(dialog(qtbot, TextDialog), "OK")
    assert not window.document.history.canUndo()


@pytest.mark.parametrize(
    ("text", "last"), [(chain(200), "G200"), (wide(10_000), "B9998")], ids=["deep", "wide"]
)
def test_trees_at_the_limits_open_and_any_node_can_be_shown(qtbot, space, tmp_path, text, last):
    (tmp_path / "large.dft").write_text(text, encoding="utf-8")
    click(space, "Expand All")
    space.diagram_page.diagram.finish()
    click(space, "Fit")
    space.galileo.import_from(tmp_path / "large.dft")
    qtbot.waitUntil(lambda: last in space.state.home, timeout=60_000)
    click(space, "Expand All")
    assert space.diagram_page.diagram.zoom >= 0.75
    for name in (last, "B3"):
        choose(space, name)
        qtbot.waitUntil(
            lambda n=name: any(b.place.name == n for b in space.diagram_page.diagram.plan.boxes)
        )
