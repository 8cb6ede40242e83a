"""The table of items, by clicks and keys."""

from dataclasses import dataclass

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fields import Inputs, flag, items, number
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Lru
from phmroi_gui.ui import theme
from phmroi_gui.ui.forms.table.widget import ItemsTable
from phmroi_gui.ui.project_page import Committing
from phmroi_gui.ui.store import Document, Store
from tests.ui.driver import CTRL, LEFT, click, dialog, give_file, key, keys

Key = Qt.Key
COLUMNS = ("name", "approach", "quantity", "base_cost", "time_to_failure")


def new_lru(name, **values):
    return Lru(**{"name": name, "approach": "unscheduled", "time_to_failure": 1000, **values})


PUMP = new_lru("Pump", base_cost=1234.567, time_to_failure=Weibull(2, 1000 / 3))
FAN = new_lru("=1+1", quantity=2)


@pytest.fixture
def show(qtbot):
    def show_it(store, *arguments, **options):
        table = ItemsTable(store, *arguments, **options)
        qtbot.addWidget(table)
        table.resize(540, 300)
        with qtbot.waitActive(table):
            table.show()
            table.activateWindow()
        table.view.setFocus()
        return table

    return show_it


@pytest.fixture
def table(show):
    return show(Document(Project(lrus=(PUMP, FAN))), ("lrus",), new_lru, COLUMNS)


def lrus(table):
    return table.store.root.lrus


def go(table, row, column):
    index = table.model.index(row, column)
    table.view.scrollTo(index)
    table.view.clearSelection()
    QTest.mouseClick(table.view.viewport(), LEFT, pos=table.view.visualRect(index).center())


def type_in_cell(table, row, column, text, then=Key.Key_Return):
    go(table, row, column)
    keys(text)
    if then:
        key(then)
        QApplication.processEvents()


def paste(table, text):
    QApplication.clipboard().setText(text)
    key(Key.Key_V, CTRL)


def fill_of(table, row, column):
    return table.model.index(row, column).data(Qt.ItemDataRole.BackgroundRole)


def test_it_fits_a_narrow_pane_and_shows_units_and_distributions(table):
    assert isinstance(table, Committing) and table.minimumSizeHint().width() <= 520
    assert table.model.headerData(3, Qt.Orientation.Horizontal, 0).endswith("($)")
    assert (fill_of(table, 0, 4), fill_of(table, 1, 4)) == (theme.colour("uncertain"), None)


def test_typing_is_one_undo_step(table):
    type_in_cell(table, 1, 3, "$25,000")
    assert lrus(table)[1].base_cost == 25_000 and table.store.history.count() == 1
    table.store.history.undo()
    assert table.model.index(1, 3).data() == "0"


def test_opening_a_cell_does_not_round_it(table):
    go(table, 0, 4)
    key(Key.Key_F2)
    assert table.view.editor() is not None and table.commit() is None
    assert lrus(table)[0] == PUMP


def test_a_bad_value_stays_marked_until_it_is_mended(table):
    type_in_cell(table, 0, 2, "-3", then=None)
    assert table.commit().path == ("lrus", 0, "quantity")
    type_in_cell(table, 0, 3, "7")
    assert table.model.index(0, 2).data() == "-3" and lrus(table)[0].quantity == 1
    assert fill_of(table, 0, 2) == theme.colour("bad_fill") and "Row 1" in table.error.text()
    type_in_cell(table, 0, 2, "3")
    assert table.commit() is None and table.error.isHidden()
    type_in_cell(table, 1, 0, "Pump")
    assert "twice" in table.error.text()


def test_a_choice_by_keyboard(table):
    go(table, 0, 1)
    key(Key.Key_F2)
    key(Key.Key_Down)
    table.commit()
    assert lrus(table)[0].approach == "fixed-interval"


def test_enter_opens_the_distribution_dialog(qtbot, table):
    go(table, 0, 4)
    key(Key.Key_Return)
    opened = dialog(qtbot)
    assert "Time to Failure" in opened.windowTitle()
    click(opened.ok)
    assert isinstance(lrus(table)[0].time_to_failure, Weibull)


def test_add_duplicate_and_remove(table):
    seen = []
    table.current_changed.connect(seen.append)
    click(table, "Add")
    go(table, 0, 0)
    key(Key.Key_D, CTRL)
    assert [lru.name for lru in lrus(table)] == ["Pump", "Pump copy", "=1+1", "LRU 1"]
    assert 2 in seen and seen[-1] == table.current_row() == 1
    key(Key.Key_A, CTRL)
    click(table, "Remove")
    assert lrus(table) == () and seen[-1] == -1 and table.store.history.count() == 3


def test_the_owner_hears_when_another_item_takes_the_current_row(table):
    seen = []
    table.current_changed.connect(seen.append)
    click(table, "Remove")
    assert lrus(table) == (FAN,) and seen == [0]


def test_a_block_is_pasted_at_the_current_cell_and_adds_rows(table):
    go(table, 1, 3)
    paste(table, "10\tweibull(2, 500)\r\n1,500.5\t700\r\n")
    assert [(lru.base_cost, lru.time_to_failure) for lru in lrus(table)[1:]] == [
        (10, Weibull(2, 500)),
        (1500.5, 700),
    ]
    assert table.store.history.count() == 1


def test_one_cell_fills_the_selection(table):
    go(table, 0, 4)
    key(Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    paste(table, "weibull(3, 50)")
    assert {lru.time_to_failure for lru in lrus(table)} == {Weibull(3, 50)}


@pytest.mark.parametrize(
    ("text", "message"), [("5\nabc", "Line 2: Base Cost per LRU"), ("1\t2\t3", "only 2 fit")]
)
def test_a_bad_paste_changes_nothing(table, text, message):
    go(table, 0, 3)
    paste(table, text)
    assert lrus(table) == (PUMP, FAN) and message in table.error.text()


def test_an_ambiguous_paste_is_asked_about(qtbot, table):
    go(table, 1, 3)
    paste(table, "2,500")
    click(dialog(qtbot, QMessageBox), "It means 2500")
    assert lrus(table)[1].base_cost == 2500


def test_whole_rows_with_and_without_a_header(qtbot, table):
    QApplication.clipboard().setText("Valve\tprecursor\t4\t90\t300\n")
    click(table, "Paste")
    assert lrus(table)[2] == new_lru(
        "Valve", approach="precursor", quantity=4, base_cost=90, time_to_failure=300
    )
    paste(table, "Quantity,Colour,Name\n6,red,Pump\n7,blue,Seal")
    question = dialog(qtbot, QMessageBox)
    assert "'Colour' is not known" in question.text()
    click(question, "Leave Them Out")
    assert [lru.quantity for lru in lrus(table)] == [6, 2, 4, 7]
    assert "Added 1 row and updated 1" in table.notice.text()
    assert "Check Sustainment Approach, Time to Failure" in table.notice.text()


@pytest.mark.parametrize("locale", ["en_US", "de_DE"])
@pytest.mark.parametrize("header", [CTRL, CTRL | Qt.KeyboardModifier.ShiftModifier])
def test_what_is_copied_pastes_back_exactly(table, locale, header):
    QLocale.setDefault(QLocale(locale))
    key(Key.Key_A, CTRL)
    key(Key.Key_C, header)
    assert ("1234,567" in QApplication.clipboard().text()) == (locale == "de_DE")
    click(table, "Remove")
    key(Key.Key_V, CTRL)
    assert lrus(table) == (PUMP, FAN)


def test_many_rows_are_pasted_off_the_gui_thread(qtbot, table):
    QApplication.clipboard().setText("".join(f"P{i}\tprecursor\t1\t{i}\t9\n" for i in range(500)))
    click(table, "Paste")
    assert table.intake.runner.running
    qtbot.waitUntil(lambda: len(lrus(table)) == 502, timeout=60_000)
    assert lrus(table)[-1].base_cost == 499 and table.store.history.count() == 1
    go(table, 0, 3)
    paste(table, "7\n" * 500)
    table.store.history.undo()
    qtbot.waitUntil(lambda: "changed meanwhile" in table.error.text(), timeout=60_000)
    assert lrus(table) == (PUMP, FAN)


def test_export_and_import(qtbot, table, tmp_path):
    click(table, "Export…")
    give_file(qtbot, tmp_path / "lrus.xlsx")
    qtbot.waitUntil(lambda: "Exported 2 rows" in table.notice.text(), timeout=60_000)
    table.store.edit({("lrus",): ()})
    click(table, "Import…")
    give_file(qtbot, tmp_path / "lrus.xlsx")
    qtbot.waitUntil(lambda: lrus(table) == (PUMP, FAN), timeout=60_000)


def test_an_error_from_a_run_points_at_its_cell(table):
    assert table.point_at(InputError("No.", ("system",))) is None
    assert table.point_at(InputError("Too short.", ("lrus", 1, "time_to_failure"))) is table.view
    assert table.current_row() == 1 and fill_of(table, 1, 4) == theme.colour("bad_fill")


def test_the_owner_may_write_or_refuse(show):
    def put(new, text):
        raise InputError(f"Not now: {text}, leaving {len(new)}.")

    table = show(Store(Project(lrus=(PUMP,))), ("lrus",), new_lru, put=put)
    click(table, "Remove")
    assert table.error.text() == "Not now: Remove Rows, leaving 0." and lrus(table) == (PUMP,)


@dataclass(frozen=True)
class Span(Inputs):
    low: float = number("Low", "", "", 0.0)
    high: float = number("High", "", "", 1.0)
    used: bool = flag("Used", "")

    def check(self):
        if self.low > self.high:
            raise InputError("Low is above High.", ("low",))


@dataclass(frozen=True)
class Spans(Inputs):
    spans: tuple[Span, ...] = items(Span, "Spans", tag="span")


def test_cells_that_are_only_valid_together_and_a_tick_box(show):
    table = show(Store(Spans((Span(),))), ("spans",), lambda name: Span())
    type_in_cell(table, 0, 0, "5")
    assert "above High" in table.error.text()
    type_in_cell(table, 0, 1, "9")
    key(Key.Key_Right)
    key(Key.Key_Space)
    assert table.store.root.spans == (Span(5, 9, True),) and table.commit() is None
