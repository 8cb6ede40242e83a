"""Importing a parts list, with a role above each column."""

from PySide6.QtWidgets import QMessageBox

from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.ui.forms.table.columns_dialog import ColumnsDialog
from tests.files.helpers import written
from tests.ui.driver import click, dialog, finish, give_file, menu_button, pick


def importing(qtbot, window, path):
    menu_button(qtbot, window, "Import", "From a Spreadsheet…")
    give_file(qtbot, path)


def test_columns_that_no_header_names_are_chosen(qtbot, open_window, tmp_path):
    window = open_window()
    importing(qtbot, window, written(tmp_path, "Teil,Lebensdauer\nFan,5000\n"))
    columns = dialog(qtbot, ColumnsDialog)
    pick(columns.preview.boxes[1], "MTBF")
    finish(qtbot, columns)
    click(columns, "Import")
    assert "There is no column 'Name'" in columns.error.text()
    pick(columns.preview.boxes[0], "Name")
    finish(qtbot, columns)
    click(columns, "Import")
    click(dialog(qtbot, QMessageBox), "OK")
    lru = window.document.project.lrus[-1]
    assert (lru.name, lru.time_to_failure) == ("Fan", Exponential(5000))


def test_a_parts_list_with_swapped_parameters(qtbot, open_window, tmp_path):
    window = open_window()
    text = 'Part Number,Qty,Supplier,Time to Failure\nT-1,2,Acme,"Weibull(7200, 2.1)"\n'
    importing(qtbot, window, written(tmp_path, text))
    click(dialog(qtbot, QMessageBox), "Take shape 2.1 and scale 7,200")
    finish(qtbot, columns := dialog(qtbot, ColumnsDialog))
    roles = [box.currentText() for box in columns.preview.boxes]
    assert roles == ["Name", "Quantity", "Not used", "Time to Failure"]
    click(columns, "Import")
    click(dialog(qtbot, QMessageBox), "OK")
    lru = window.document.project.lrus[-1]
    assert (lru.quantity, lru.time_to_failure) == (2, Weibull(2.1, 7200))
