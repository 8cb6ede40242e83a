"""From work orders to equipment, in the window."""

import datetime

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from phmroi_gui.files import project_xml
from phmroi_gui.files.tables.grid import Reading
from phmroi_gui.files.work_orders.choices import OrderChoices
from phmroi_gui.model.progress import Progress
from phmroi_gui.ui.defaults import default_project
from phmroi_gui.ui.forms.fit_dialog.dialog import FitDialog
from phmroi_gui.ui.forms.work_orders import job
from phmroi_gui.ui.forms.work_orders.dialog import WorkOrdersDialog
from tests.files.helpers import LIFE_DATA
from tests.ui.driver import LEFT, click, dialog, finish, give_file, menu_button, pick, tab, type_in

RECORDS = LIFE_DATA.parent / "records"


@pytest.fixture
def export(tmp_path):
    """Each of two diggers' buckets fails every 20 days, with a follow-up order the day after."""
    rows = ["Date,Asset,Short text,Order type,Cost"]
    for asset in "AB":
        for n in range(6):
            day = datetime.date(2024, 1, 1) + datetime.timedelta(20 * n)
            fault = "tooth lost,PM01,100" if n % 2 else "lip cracked,PM01,700"
            rows.append(f"{day},{asset},Bucket {fault}")
            rows.append(f"{day + datetime.timedelta(1)},{asset},Bucket again,PM01,50")
        rows.append(f"2024-02-01,{asset},Bucket reline,PM02,80")
        rows.append(f"2024-02-05,{asset},Boom leak,PM01,9")
    rows.append("2024-03-01,A,won,t swing,PM01")
    path = tmp_path / "orders.csv"
    path.write_text("\n".join(rows), encoding="utf-8")
    return path


@pytest.fixture
def window(open_window, tmp_path):
    """A fixture, so that it outlives the dialogs that refer to it."""
    project_xml.save(default_project(), empty := tmp_path / "empty.xml")
    return open_window(empty)


@pytest.fixture
def owner(qtbot):
    qtbot.addWidget(made := QWidget())
    made.show()
    return made


def tick(qtbot, orders, table, value, heading):
    cells = table.model()
    [row] = [row for row in range(table.rowCount()) if cells.index(row, 0).data() == value]
    table.scrollTo(box := cells.index(row, 2 + heading))
    place = table.visualRect(box)
    QTest.mouseClick(table.viewport(), LEFT, pos=QPoint(place.left() + 9, place.center().y()))
    finish(qtbot, orders)


def open_orders(qtbot, window, path):
    menu_button(qtbot, window, "Import", "From Work Orders…")
    give_file(qtbot, path)
    finish(qtbot, orders := dialog(qtbot, WorkOrdersDialog))
    return orders


def test_an_export_becomes_an_lru_with_modes_in_one_step(qtbot, window, export):
    before = window.document.project
    orders = open_orders(qtbot, window, export)
    side = orders.side
    roles = [box.currentText() for box in side.preview.boxes]
    assert roles == ["Date", "Asset", "Description", "Kind of work", "Cost"]
    click(orders, "Leave out 1 row")
    finish(qtbot, orders)
    assert "Which of them are failures?" in orders.error.text() and not orders.ok.isEnabled()
    tick(qtbot, orders, side.kinds, "PM01", 0)
    tick(qtbot, orders, side.kinds, "PM02", 1)
    assert side.skipped.toPlainText().startswith("Line 30: The cost in column 'Cost'")
    tab(orders, "Parts and Modes")
    tick(qtbot, orders, side.words, "bucket", 0)
    tick(qtbot, orders, side.words, "tooth", 1)
    assert "merge orders within 48 hours" in orders.results.warnings.text()
    type_in(side.merge, "48", Qt.Key.Key_Return)
    pick(orders.model, "Exponential")
    finish(qtbot, orders)
    assert orders.results.verdict.text().startswith("10 gaps between the dates in 'Date' for each")
    click(orders, "Add to Equipment")
    assert "Enter below" in orders.error.text()
    type_in(orders.a_year, "3652.5", Qt.Key.Key_Return)
    told = dialog(qtbot, QMessageBox)
    assert "12 failures of 2 assets" in told.text() and "no downtime" in told.text()
    click(told, "OK")
    [bucket] = window.document.project.lrus
    assert (bucket.name, bucket.quantity) == ("Bucket", 2)
    assert bucket.time_to_failure.mean == pytest.approx(10 * 101 / 5)
    costs = {mode.name: bucket.unscheduled.extra_cost + mode.extra_cost for mode in bucket.modes}
    assert costs == {"Tooth": 150, "Other": 750} and bucket.scheduled.extra_cost == 80
    assert any("Line 30" in warning for warning in bucket.life_fit.warnings)
    window.document.history.undo()
    assert window.document.project == before


def test_ticked_values_are_kept(qtbot, window):
    orders = open_orders(qtbot, window, RECORDS / "inspections-among-failures.csv")
    assert orders.side.kinds.under(0) == ("CM",)
    tab(orders, "Keep")
    pick(orders.side.keep_column, "Asset")
    tick(qtbot, orders, orders.side.keep, "P-102", 0)
    assert not orders.error.text()
    assert [asset["name"] for asset in orders.results.result["assets"]] == ["P-102"]
    orders.reject()


def test_the_fit_dialog_hands_work_orders_over(qtbot, owner):
    chosen = []
    FitDialog(owner, chosen.append).open()
    click(fitter := dialog(qtbot, FitDialog), "Open File…")
    give_file(qtbot, RECORDS / "malfunction-start-end.csv")
    finish(qtbot, fitter)
    click(fitter, "Work orders: from one 'Malfunction Start' to the next")
    finish(qtbot, orders := dialog(qtbot, WorkOrdersDialog))
    pick(orders.model, "Weibull")
    finish(qtbot, orders)
    type_in(orders.a_year, "365.25", Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is None)
    assert (chosen[0].life.shape, chosen[0].life.scale) == pytest.approx((1.550, 183.4), rel=4e-4)


def test_from_the_start_page_to_a_decision(qtbot, window):
    window.show_start_page()
    click(window, "From Work Orders…")
    give_file(qtbot, RECORDS / "inspections-among-failures.csv")
    finish(qtbot, orders := dialog(qtbot, WorkOrdersDialog))
    type_in(orders.a_year, "4000", Qt.Key.Key_Return)
    click(dialog(qtbot, QMessageBox), "OK")
    equipment = window.pages.current.shown
    equipment.store.edit({("system", "support_life_years"): 2, ("system", "notice"): 0.0}, "Enter")
    click(equipment, "Decide for Selected")
    finish(qtbot, decide := window.pages.current.shown)
    assert "over 2 years" in decide.decision.current.verdict


def test_a_tick_does_not_read_the_rows_again():
    def again(before, **choices):
        return job.read_again(before, Reading(), OrderChoices(**choices), None, Progress())

    path = RECORDS / "inspections-among-failures.csv"
    first = job.open_and_read(path, Reading(), OrderChoices(), None, Progress())
    ticked = again(first, only=(("Asset", ("P-102",)),))
    assert ticked.rows is first.rows and list(ticked.orders.history.watched) == ["P-102"]
    assert len(again(first, columns={"unit": "none"}).orders.history.watched) == 1
