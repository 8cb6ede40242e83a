"""Fitting field data in the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QListWidget, QMessageBox, QWidget

from phmroi_gui.model.distributions import Weibull
from phmroi_gui.ui.forms.fit_dialog.dialog import FitDialog
from phmroi_gui.ui.forms.fit_dialog.parts import PartsDialog
from phmroi_gui.ui.widgets import ComboBox
from tests.files.helpers import LIFE_DATA, workbook, written
from tests.ui.driver import (
    CTRL,
    LEFT,
    activate,
    click,
    dialog,
    field,
    finish,
    give_file,
    menu_button,
    pick,
    press,
    type_in,
)

FIELD_DATA = LIFE_DATA.parent / "field-data"


@pytest.fixture
def chosen():
    return []


@pytest.fixture
def fitter(qtbot, chosen):
    owner = QWidget()
    qtbot.addWidget(owner)
    owner.show()
    FitDialog(owner, chosen.append).open()
    yield dialog(qtbot, FitDialog)
    for each in owner.findChildren(FitDialog):
        each.reject()


def paste(qtbot, fitter, text):
    QApplication.clipboard().setText(text)
    press(fitter, Qt.Key.Key_V, CTRL)
    finish(qtbot, fitter)


def roles(fitter):
    preview = fitter.table.preview
    names = (preview.horizontalHeaderItem(index).text() for index in range(len(preview.boxes)))
    return {name: box.currentText() for name, box in zip(names, preview.boxes, strict=True)}


def load(qtbot, fitter, path):
    click(fitter, "Open File…")
    give_file(qtbot, path)
    finish(qtbot, fitter)
    activate(fitter)


def choose_model(fitter, name):
    (item,) = fitter.fits.ranking.findItems(name, Qt.MatchFlag.MatchExactly)
    QTest.mouseClick(
        fitter.fits.ranking.viewport(), LEFT, pos=fitter.fits.ranking.visualItemRect(item).center()
    )


def test_from_a_file_to_a_distribution(qtbot, fitter, chosen):
    assert not fitter.ok.isEnabled()
    click(fitter, "Open File…")
    give_file(qtbot, LIFE_DATA / "censored-column.csv")
    finish(qtbot, fitter)
    assert fitter.table.counts.text() == "22 failures and 8 suspensions read"
    assert roles(fitter).items() >= {"operating_hours": "Time", "censored": "Status"}.items()
    choose_model(fitter, "Weibull")
    for counts in ("8 failures", "22 failures"):  # the model stays chosen through a refit
        click(fitter.table.flip)
        assert not fitter.ok.isEnabled()
        finish(qtbot, fitter)
        assert fitter.table.counts.text().startswith(counts)
    assert fitter.fits.chart.isVisible() and "Shape 3.005 (" in fitter.fits.intervals.text()
    click(fitter, "Use")
    assert isinstance(life := chosen[0].life, Weibull)
    assert (life.shape, life.scale) == pytest.approx((3.004737, 461.247), rel=2e-6)


def test_too_few_failures_show_the_counts_and_can_be_flipped(qtbot, fitter):
    paste(qtbot, fitter, "10\t0\n25\t0\n31\t0\n40\t1\n")
    assert "at least two failures" in fitter.error.text() and not fitter.ok.isEnabled()
    assert fitter.table.counts.text() == "1 failure and 3 suspensions read"
    click(fitter.table.flip)
    finish(qtbot, fitter)
    assert fitter.ok.isEnabled() and fitter.error.isHidden()
    assert "only 3 failures" in fitter.fits.warnings.text()


def test_a_column_and_a_decimal_mark_are_asked_for(qtbot, fitter):
    paste(qtbot, fitter, "hours\tcycles\tevent\n1,200\t30\t1\n2,345\t70\t1\n")
    assert "'hours' or column 'cycles'" in fitter.error.text()
    click(fitter, "Column 'hours'")
    click(dialog(qtbot, QMessageBox), "It means 1200")
    finish(qtbot, fitter)
    choose_model(fitter, "Exponential")
    assert fitter.selected()["mean"] == (1200 + 2345) / 2
    pick(fitter.table.preview.boxes[1], "Time")
    finish(qtbot, fitter)
    assert fitter.selected()["mean"] == 50


def test_a_sheet_is_asked_for(qtbot, fitter, tmp_path):
    click(fitter, "Open File…")
    give_file(qtbot, workbook(tmp_path / "a.xlsx", Fans=[[5], [9]], Pumps=[[3], [8], [20]]))
    finish(qtbot, fitter)
    question = dialog(qtbot)
    pick(question.findChild(ComboBox), "Pumps")
    click(question.ok)
    finish(qtbot, fitter)
    assert fitter.table.counts.text().startswith("3 failures")
    assert fitter.source_name.text() == "a.xlsx, sheet Pumps"


def test_bad_data_withdraw_the_last_fit(qtbot, fitter, chosen):
    paste(qtbot, fitter, "10\n25\n31")
    paste(qtbot, fitter, "no numbers here")
    press(fitter, Qt.Key.Key_Return)
    assert "no rows under the header" in fitter.error.text() and chosen == []


def test_closing_stops_the_job(fitter, chosen):
    QApplication.clipboard().setText("\n".join(map(str, range(1, 50_000, 2))))
    click(fitter, "Paste")
    click(fitter, "Cancel")
    assert not fitter.runner.running and chosen == []


def test_a_fit_reaches_the_project_through_the_distribution_dialog(qtbot, open_window):
    window = open_window()
    QTest.keyClick(field(window, "time_to_failure"), Qt.Key.Key_Return)
    distributions = dialog(qtbot)
    click(distributions, "Fit from Field Data…")
    fitter = dialog(qtbot, FitDialog)
    paste(qtbot, fitter, (LIFE_DATA / "time-event.csv").read_text(encoding="utf-8"))
    choose_model(fitter, "Weibull")
    click(fitter, "Use")
    click(distributions.ok)
    life = window.document.project.lrus[0].time_to_failure
    assert (life.shape, life.scale) == pytest.approx((1.999031, 10298.601), rel=2e-6)
    record = window.document.project.lrus[0].life_fit
    assert record.describes(life) and (record.failures, record.suspensions) == (21, 19)
    window.document.history.undo()
    assert window.document.project.lrus[0].life_fit is None
    assert not window.document.modified


def test_a_fit_that_was_typed_over_can_be_restored_or_forgotten(qtbot, open_window):
    def details():
        QTest.keyClick(field(window, "time_to_failure"), Qt.Key.Key_Return)
        return dialog(qtbot)

    window = open_window()
    click(distributions := details(), "Fit from Field Data…")
    paste(qtbot, fitter := dialog(qtbot, FitDialog), "10\n25\n31\n47")
    click(fitter, "Use")
    assert "Fitted to 4 failures" in distributions.fit_note.text()
    click(distributions.ok)
    fitted = window.document.project.lrus[0]
    type_in(field(window, "time_to_failure"), "5000")
    distributions = details()
    assert "doubt is ignored" in distributions.fit_note.text()
    click(distributions, "Restore Fit")
    click(distributions.ok)
    assert window.document.project.lrus[0] == fitted
    click(distributions := details(), "Forget Fit")
    click(distributions.ok)
    lru = window.document.project.lrus[0]
    assert (lru.time_to_failure, lru.life_fit) == (fitted.time_to_failure, None)


def test_days_are_not_used_as_hours(qtbot, fitter, chosen):
    load(qtbot, fitter, FIELD_DATA / "dates_work_orders.csv")
    assert list(roles(fitter).values()) == ["Not used", "Installed", "Removed", "Status"]
    assert fitter.table.lives.table.rows[0] == ("2", "Suspended at", 786)
    choose_model(fitter, "Weibull")
    click(fitter, "Use")
    assert "The times are in days" in fitter.error.text() and chosen == []
    QTest.keyClicks(QApplication.focusWidget(), "16")
    press(fitter, Qt.Key.Key_Return)
    assert chosen[0].life.scale == pytest.approx(16 * 678.979, rel=1e-5)


def test_an_as_of_date_is_typed_without_pressing_use(qtbot, fitter, chosen):
    paste(
        qtbot,
        fitter,
        "Installed,Removed\n2020-01-01,2020-01-11\n2020-01-01,2020-01-31\n2020-01-21,",
    )
    choose_model(fitter, "Exponential")
    assert fitter.selected()["mean"] == (10 + 30 + 10) / 2
    type_in(fitter.table.as_of, "2020-02-10", Qt.Key.Key_Return)
    finish(qtbot, fitter)
    assert fitter.selected()["mean"] == (10 + 30 + 20) / 2 and chosen == []


def test_a_question_about_repeated_units_has_its_answers_as_buttons(qtbot, fitter):
    load(qtbot, fitter, FIELD_DATA / "repeat_units_meter.csv")
    assert "several rows for 12 units" in fitter.error.text() and not fitter.ok.isEnabled()
    click(fitter, "Lives are the gaps between them")
    finish(qtbot, fitter)
    choose_model(fitter, "Weibull")
    assert fitter.selected()["shape"] == pytest.approx(1.17867, rel=1e-5)


def test_unknown_statuses_are_ticked(qtbot, fitter):
    paste(qtbot, fitter, "Hours,Status\n10,UR\n25,SR\n31,UR\n40,IS")
    question = dialog(qtbot)
    assert question.findChild(QListWidget).count() == 3 and not question.ok.isEnabled()
    press(question, Qt.Key.Key_Space)
    click(question.ok)
    finish(qtbot, fitter)
    assert fitter.table.counts.text() == "2 failures and 2 suspensions read"


def test_a_column_that_is_not_used_stays_so(qtbot, fitter):
    load(qtbot, fitter, FIELD_DATA / "count_name.csv")
    pick(fitter.table.preview.boxes[2], "Not used")
    finish(qtbot, fitter)
    assert roles(fitter) == {"hours": "Time", "event": "Status", "n_obs": "Not used"}
    assert fitter.table.counts.text().startswith("7 failures")


def test_an_encoding_is_chosen(qtbot, fitter, tmp_path):
    text = "Hours,Mode\n10,Течь\n25,Течь\n31,Износ\n45,Износ"
    load(qtbot, fitter, written(tmp_path, text.encode("cp1251")))
    pick(fitter.encoding, "Cyrillic")
    finish(qtbot, fitter)
    pick(fitter.mode, "Течь")
    finish(qtbot, fitter)
    assert fitter.table.counts.text() == "2 failures and 2 suspensions read"


def test_a_model_that_cannot_be_used_is_shown_but_not_taken(qtbot, fitter):
    load(qtbot, fitter, FIELD_DATA / "huge_scale_burn_in.csv")
    choose_model(fitter, "Weibull")
    assert "cannot be used" in fitter.fits.warnings.text() and not fitter.ok.isEnabled()


@pytest.mark.parametrize("from_the_field", [False, True])
def test_all_parts_enter_the_library_in_one_step(qtbot, open_window, from_the_field):
    window = open_window()
    before = window.document.project
    if from_the_field:
        QTest.keyClick(field(window, "time_to_failure"), Qt.Key.Key_Return)
        click(dialog(qtbot), "Fit from Field Data…")
    else:
        menu_button(qtbot, window, "Import", "From Field Data…")
    load(qtbot, fitter := dialog(qtbot, FitDialog), FIELD_DATA / "mixed_parts.csv")
    click(fitter, "Add All Parts to Library…")
    parts = dialog(qtbot, PartsDialog)
    pick(parts.model, "Weibull")
    click(parts, "Add")
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is None)
    added = window.document.project.lrus[len(before.lrus) :]
    scales = {lru.name: lru.time_to_failure.scale for lru in added}
    assert scales == pytest.approx({"AX-204": 858.936, "BQ-771": 7877.49}, rel=1e-5)
    assert all(lru.life_fit.describes(lru.time_to_failure) for lru in added)
    window.document.history.undo()
    assert window.document.project == before


def test_a_bad_row_is_left_out_by_the_button(qtbot, fitter):
    load(qtbot, fitter, FIELD_DATA.parent / "records" / "first-row-na.csv")
    assert "Line 2: The time in column 'Hours'" in fitter.error.text()
    click(fitter, "Leave out 1 row")
    finish(qtbot, fitter)
    assert fitter.selected().warnings[0].startswith("Left out as unreadable: 1 of 30 rows.")


def test_a_left_censored_code_is_ticked(qtbot, fitter):
    paste(qtbot, fitter, "Hours,Status\n10,2\n25,1\n31,1\n40,0\n45,1")
    question = dialog(qtbot)
    for key in (Qt.Key.Key_Space, Qt.Key.Key_Down, Qt.Key.Key_Space):
        press(question, key)
    click(question.ok)
    finish(qtbot, fitter)
    click(fitter.table.earlier)
    question = dialog(qtbot)
    press(question, Qt.Key.Key_Space)
    click(question.ok)
    finish(qtbot, fitter)
    assert "1 of the failures are known only to lie between" in " ".join(fitter.selected().notes)
