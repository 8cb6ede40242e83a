"""Approving a decision, and reviewing it."""

import datetime

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMessageBox
from pytest import approx

import phmroi_gui as phmroi
from phmroi_gui.ui.review.words import WordsDialog
from tests.studies.review.cases import SENSOR, UNAPPROVED, logged, rows, with_twin
from tests.ui.driver import activate, click, dialog, fill, finish, give_file, keys, pick

LOG = (
    "When;Tag;Result\n14/02/2027;U1;confirmed\n21/05/2027;Unit;breakdown\n20/12/2026;Unit;caught\n"
)


def test_a_decision_is_approved_from_beside_its_result(qtbot, open_window, tmp_path, monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)
    project = phmroi.change(phmroi.load(UNAPPROVED), {"samples": 2000, "install-cost": 100})
    certain = [project.techniques[0].with_values({"evidence": None})]
    phmroi.save(project.with_values({"techniques": certain}), path := tmp_path / "plant.xml")
    window = open_window(path)
    click(page := window.show_workspace("decide"), "Decide")
    finish(qtbot, page)
    click(page, "Approve…")
    click(dialog(qtbot), "Approve")
    qtbot.waitUntil(lambda: window.pages.current.entry.key == "review", timeout=60_000)
    assert window.document.project.review.forecast.npv == page.decision.result["fleet_npv"]
    assert "Monitor (for 100 systems), approved on" in window.pages.current.shown.forecast.text()


def test_approving_again_asks_and_can_be_undone(qtbot, open_window, tmp_path, monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)
    project = phmroi.change(phmroi.load(SENSOR), {"samples": 500, "install-cost": 100})
    certain = [project.techniques[0].with_values({"evidence": None})]
    phmroi.save(project.with_values({"techniques": certain}), path := tmp_path / "plant.xml")
    window = open_window(path)
    click(page := window.show_workspace("decide"), "Decide")
    finish(qtbot, page)
    click(page, "Approve…")
    click(dialog(qtbot), "Replace the Forecast")
    qtbot.waitUntil(lambda: window.pages.current.entry.key == "review", timeout=60_000)
    assert window.document.project.review.forecast.npv != 47_500
    window.undo()
    assert window.document.project.review.forecast.npv == 47_500


def test_the_log_ends_today_unless_told_and_a_later_end_is_warned_of(qtbot, open_window):
    window, today = open_window(SENSOR), datetime.date.today()
    page = window.pages.current.shown
    fill(page, review__from_date=str(today - datetime.timedelta(200)))
    click(page, "Review")
    finish(qtbot, page)
    assert page.outcome.current.period.last >= today
    assert "still to come" not in page.outcome.current.warnings[0]
    fill(page, review__to_date=str(today + datetime.timedelta(91)))
    click(page, "Review")
    finish(qtbot, page)
    assert "3 months still to come" in page.outcome.current.warnings[0]


def test_a_log_is_typed_imported_asked_about_and_taken_in(qtbot, open_window, tmp_path):
    window = open_window(SENSOR)
    page = window.pages.current.shown
    click(page, "Review")
    finish(qtbot, page)
    assert page.outcome.error.text().startswith("Enter the day on which the monitoring started, as")
    fill(page, review__from_date="2027-01-01", review__to_date="2027-12-31")
    click(page.log, "Add")
    for text in ("25 Nov 2027", "Unit", "caught"):
        keys(text, Qt.Key.Key_Tab)
    (log := tmp_path / "log.csv").write_text(LOG)
    for count in ("Added 3 rows.", "Added 0 rows. The log had 3 of them already."):
        click(page.log, "Import…")
        give_file(qtbot, log)
        qtbot.waitUntil(lambda count=count: page.log.notice.text().startswith(count))
    activate(window)
    QGuiApplication.clipboard().setText("2027-08-01\tUnit\tmissed\n2027-09-01\tUnit\tmissed\n")
    click(page.log, "Paste")
    qtbot.waitUntil(lambda: page.log.notice.text().startswith("Added 2 rows."))
    click(page, "Review")
    words = dialog(qtbot, WordsDialog)
    assert not words.ok.isEnabled()
    for box, meaning in zip(words.boxes, ("Unit", "caught"), strict=True):
        pick(box, meaning)
    click(words.ok)
    click(dialog(qtbot, QMessageBox), "Leave Out 1 Row")
    qtbot.waitUntil(lambda: page.outcome.current is not None)
    assert (page.outcome.current["caught"], page.outcome.current["missed"]) == (2, 3)
    click(page, "Update the Project")
    click(dialog(qtbot, QMessageBox), "OK")
    finish(qtbot, page)
    assert window.document.project.techniques[0].sights[0].coverage == approx(0.5, abs=0.002)
    assert page.outcome.current["share_caught"] == approx(0.5, abs=0.002)
    window.undo()
    assert window.document.project.techniques[0].evidence == 5


def test_a_log_is_typed_row_after_row(qtbot, open_window):
    page = open_window(SENSOR).pages.current.shown
    fill(page, review__from_date="2020-01-01", review__to_date="2020-12-31")
    click(page.log, "Add")
    for day, outcome in (("2020-03-01", "caught"), ("2020-04-01", "missed")):
        keys(day, Qt.Key.Key_Tab)
        keys("", Qt.Key.Key_Tab)
        keys(outcome, Qt.Key.Key_Return)
    assert [each.asset for each in page.log.model.items] == ["Unit"] * 3
    click(page, "Review")
    finish(qtbot, page)
    assert "it caught 1 fault, missed 1 and" in " ".join(page.outcome.current.support)


def test_an_asset_outside_the_forecast_is_shown_and_settled(qtbot, open_window, tmp_path):
    project = logged(with_twin(phmroi.load(SENSOR), 100), rows(2, "missed", "Twin"))
    phmroi.save(project, path := tmp_path / "plant.xml")
    click(page := open_window(path).pages.current.shown, "Review")
    words = dialog(qtbot, WordsDialog)
    assert words.boxes[0].currentText() == "Leave these rows out"
    click(words.ok)
    qtbot.waitUntil(lambda: page.outcome.current is not None)
    assert "Left out of the log: rows 1, 2 (by choice)." in page.outcome.current.warnings


def test_the_start_pages_example_opens_on_review(qtbot, open_window):
    window = open_window(None)
    window.show_start_page()
    click(window.start_page.questions["review"], "Example")
    click(page := window.pages.current.shown, "Review")
    finish(qtbot, page)
    assert page.outcome.current.verdict.startswith("Renew Wireless vibration.")
