"""Modes and techniques go with their LRUs, or the user is told what stays behind."""

import dataclasses

import pytest
from PySide6.QtCore import Qt

import phmroi_gui as phmroi
from phmroi_gui.model.excerpts import excerpt_of, with_rows_of
from phmroi_gui.model.fields import BLANK
from phmroi_gui.model.modes import EquipmentClass, FailureMode
from tests.ui.driver import CTRL, activate, click, dialog, give_file, key, menu_button

from .test_pages import click_cell


@pytest.fixture
def trucks():
    project = phmroi.load("example:haul-trucks")
    oil = project.techniques[0].name
    drive = dataclasses.replace(project.lrus[0], techniques=(oil,), warning_time=77)
    pump = dataclasses.replace(drive.as_new("P-1"), modes=(), lru_class="Pump", time_to_failure=9)
    pumps = EquipmentClass(name="Pump", modes=(FailureMode(name="Seal", share=0.6),))
    return dataclasses.replace(project, lrus=(drive, pump), classes=(pumps,))


@pytest.fixture
def saved(trucks, tmp_path):
    phmroi.save(trucks, path := tmp_path / "trucks.xml")
    return str(path)


def table_of(window, page):
    window.show_page(page)
    activate(window)
    return window.pages.current.shown.table


def copy_all_and_paste_in_a_new_project(window, page):
    click_cell(table_of(window, page).view, 0, 0)
    key(Qt.Key.Key_A, CTRL)
    key(Qt.Key.Key_C, CTRL)
    window.file.new()
    click(table := table_of(window, page), "Paste")
    return table


def test_copied_rows_bring_their_modes_techniques_and_hidden_inputs(open_window, trucks, saved):
    window = open_window(saved)
    table = copy_all_and_paste_in_a_new_project(window, "equipment")
    pasted = window.document.project
    assert [dataclasses.astuple(x)[2:] for x in pasted.lrus] == [
        dataclasses.astuple(x)[2:] for x in trucks.lrus
    ]
    assert (pasted.techniques, pasted.classes) == (trucks.techniques[:1], trucks.classes)
    assert "With them came the technique" in table.notice.text()
    click(table, "Paste")
    assert "here already" in table.notice.text()


def test_copied_techniques_bring_what_they_see(open_window, trucks, saved):
    window = open_window(saved)
    copy_all_and_paste_in_a_new_project(window, "techniques")
    assert window.document.project.techniques == trucks.techniques


def test_a_project_keeps_its_own_technique_and_says_so(trucks):
    dearer = dataclasses.replace(trucks.techniques[0], round_cost=1e6)
    other = dataclasses.replace(trucks, lrus=(), options=(), techniques=(dearer,))
    after, remark = with_rows_of(other, excerpt_of(trucks, trucks.lrus))
    assert after.techniques == (dearer,) and "keeps its own, different figures" in remark


def test_an_export_says_what_it_leaves_out(qtbot, open_window, saved, tmp_path):
    table = table_of(open_window(saved), "equipment")
    click(table, "Export…")
    give_file(qtbot, tmp_path / "out.csv")
    qtbot.waitUntil(lambda: "Exported" in table.notice.text())
    assert "leaves out failure modes, the techniques' prices and what" in table.notice.text()
    assert "copy whole rows on the Equipment page" in table.notice.text()


def test_lrus_from_another_project_bring_the_same_and_ask_for_the_notice(qtbot, open_window, saved):
    window = open_window("example:avionics")
    menu_button(qtbot, window.show_workspace("main"), "Import", "From a Project File…")
    give_file(qtbot, saved)
    click(dialog(qtbot).ok)
    told = dialog(qtbot).text()
    assert "the modes of the class 'Pump'" in told and "Notice that a planned job needs" in told
    assert len(window.document.project.techniques) == len(window.document.project.classes) == 1


def test_a_new_project_asks_for_the_notice(open_window):
    window = open_window("example:avionics")
    window.file.new()
    assert window.document.project.system.notice is BLANK
