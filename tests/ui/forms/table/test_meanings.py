"""Cells copied in one table and pasted into another."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.fault_tree import edits
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.fleet import Fleet, Part, Sortie
from phmroi_gui.model.project import Project
from phmroi_gui.model.sources import Source
from phmroi_gui.ui.forms.table.widget import ItemsTable
from phmroi_gui.ui.store import Document
from tests.ui.driver import CTRL, activate, click, dialog, key

from .test_table import go

Key, SHIFT = Qt.Key, Qt.KeyboardModifier.ShiftModifier
PUMP = Part(
    name="Pump",
    life=Weibull(2, 900),
    quantity=4,
    price=1500,
    failure_cost=200,
    source=Source(lru="Pump"),
)


@pytest.fixture
def tables(qtbot):
    fleet = Fleet(aircraft=1, years=1, sortie=Sortie(flight=1), parts=(PUMP,))
    store = Document(Project(fleet=fleet, fault_tree=edits.empty()))

    def parts(*columns):
        return ItemsTable(store, ("fleet", "parts"), lambda x: Part(name=x, life=BLANK), columns)

    made = {
        "lives": parts("name", "life", "quantity", "price"),
        "jobs": parts("name", "replacement", "failure_cost", "failure_time"),
        "tree": ItemsTable(store, ("fault_tree", "components"), edits.new_component),
    }
    for table in made.values():
        qtbot.addWidget(table)

    def at(name, column):
        made[name].show()
        activate(made[name])
        go(made[name], 0, column)
        return made[name]

    return at


def copy(tables, first, last):
    tables("lives", first)
    for _ in range(first, last):
        key(Key.Key_Right, SHIFT)
    key(Key.Key_C, CTRL)


def test_a_fleet_row_goes_into_the_tree_by_meaning(tables):
    copy(tables, 0, 3)
    tree = tables("tree", 0)
    key(Key.Key_V, CTRL)
    pump = tree.store.root.fault_tree.components[-1]
    assert (pump.name, pump.life, pump.dormancy) == ("Pump", PUMP.life, None)
    assert (pump.preventive_cost, pump.corrective_cost) == (1500, 1700)
    assert "No place here, and so left out: Quantity." in tree.notice.text()


def test_cells_without_a_name_go_to_the_current_row_by_meaning(tables):
    copy(tables, 1, 2)
    tree = tables("tree", 1)
    key(Key.Key_V, CTRL)
    (only,) = tree.store.root.fault_tree.components
    assert (only.life, only.dormancy) == (PUMP.life, None) and "Quantity" in tree.notice.text()


def test_one_cell_goes_where_it_is_put(tables):
    copy(tables, 3, 3)
    tree = tables("tree", 3)
    key(Key.Key_V, CTRL)
    assert tree.store.root.fault_tree.components[0].corrective_cost == 1500


def test_a_row_keeps_its_meaning_between_two_sheets_of_one_table(tables):
    copy(tables, 0, 3)
    jobs = tables("jobs", 0)
    key(Key.Key_V, CTRL)
    assert jobs.store.root.fleet.parts == (PUMP,) and not jobs.error.text()


def test_a_duplicate_is_no_copy_of_the_lru(tables):
    lives = tables("lives", 0)
    click(lives, "Duplicate")
    assert [part.source for part in lives.store.root.fleet.parts] == [PUMP.source, None]


def test_a_paste_that_needs_two_answers_asks_each_once(qtbot, tables):
    lives = tables("lives", 0)
    QApplication.clipboard().setText("Fan\tweibull(9000, 2)\t1\t1.500\n")
    click(lives, "Paste")
    asked = []
    for _ in range(2):
        box = dialog(qtbot, QMessageBox)
        asked.append(box.text())
        click(box.buttons()[0])
    assert QApplication.activeModalWidget() is None and asked[0] != asked[1]
    assert lives.store.root.fleet.parts[-1].life == Weibull(2, 9000)
    assert "column 2 as Life, column 3 as Quantity, column 4 as Price." in lives.notice.text()
