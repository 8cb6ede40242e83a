"""Measure from Predictions, by clicks and keys."""

import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

import phmroi_gui as phmroi
from phmroi_gui.model.distributions import mean_of
from phmroi_gui.model.option_edits import applied
from phmroi_gui.ui.predictions import job
from phmroi_gui.ui.predictions.dialog import PredictionsDialog
from phmroi_gui.ui.predictions.use_dialog import UseDialog
from phmroi_gui.ui.store import Document
from tests.predictions_samples import DATA, rows, text
from tests.ui import driver


@pytest.fixture
def document():
    return Document(phmroi.load("example:wind-gearbox"))


@pytest.fixture
def said():
    return []


@pytest.fixture
def dialog(qtbot, document, said):
    parent = QWidget()
    qtbot.addWidget(parent)
    parent.show()
    opened = PredictionsDialog(parent, document, 0)
    opened.used.connect(said.append)
    opened.open()
    closed = []
    opened.finished.connect(closed.append)
    driver.activate(opened)
    yield opened
    if not closed:
        opened.reject()


def open_file(qtbot, dialog, path):
    driver.click(dialog, "Open File…")
    driver.give_file(qtbot, path)
    qtbot.waitUntil(lambda: not dialog.runner.running, timeout=20_000)
    driver.activate(dialog)


def measured(qtbot, dialog):
    qtbot.waitUntil(dialog.ok.isEnabled, timeout=20_000)
    return dialog.view.result


def test_from_a_file_to_an_option_and_back(qtbot, dialog, document, said, tmp_path):
    before = document.project
    open_file(qtbot, dialog, DATA / "plain.csv")
    driver.fill(dialog, planned_cost=1000, failure_cost=5000, lead_time=10, threshold=21)
    assert not dialog.ok.isEnabled()
    result = measured(qtbot, dialog)
    assert result["cost_rate"] == pytest.approx(5.91366056)
    assert "€5.91 per cycle" in result.verdict
    for title in dialog.view.page_titles():
        dialog.view.show_page(title)
    driver.click(dialog, "Save Report…")
    driver.give_file(qtbot, tmp_path / "worth.html")
    assert "€5.91 per cycle" in (tmp_path / "worth.html").read_text("utf-8")
    driver.activate(dialog)
    driver.click(dialog.ok)
    use = driver.dialog(qtbot, UseDialog)
    driver.click(use.ok)
    assert driver.field(use, "hours_per_unit").hasFocus()
    driver.keys("100")
    driver.click(driver.field(use, "take_life"))
    driver.click(use.ok)
    qtbot.waitUntil(lambda: bool(said), timeout=20_000)
    assert "price" in said[0]
    project = document.project
    assert len(project.options) == len(before.options) + 1
    lru = applied(project, project.options[-1]).lrus[0]
    assert mean_of(lru.warning_time) == pytest.approx(2805, rel=0.01)
    assert mean_of(project.lrus[0].time_to_failure) == pytest.approx(18715, rel=0.02)
    document.history.undo()
    assert document.project == before


def test_a_question_is_answered_and_a_second_model_added(qtbot, dialog, tmp_path):
    path = tmp_path / "runs.csv"
    path.write_text(text([[*row, row[3] + 9] for row in rows()], "unit,cycle,rul,a,b"))
    open_file(qtbot, dialog, path)
    assert "could be in any of" in dialog.error.text()
    driver.click(dialog, "Column 'a'")
    assert len(measured(qtbot, dialog)["models"]) == 1
    driver.pick(dialog.preview.boxes[4], "Prediction")
    assert {x["name"] for x in measured(qtbot, dialog)["models"]} == {"a", "b"}
    driver.pick(dialog.preview.boxes[0], "Not used")
    qtbot.waitUntil(lambda: "No column names the unit" in dialog.error.text())
    assert (dialog.ok.isEnabled(), dialog.view.result) == (False, None)


def test_a_bad_entry_withdraws_the_result_until_it_is_mended(qtbot, dialog):
    driver.click(dialog, "Example")
    first = measured(qtbot, dialog)
    driver.fill(dialog, lead_time="soon")
    qtbot.waitUntil(lambda: "Correct the entry" in dialog.view.hint.text(), timeout=20_000)
    assert not dialog.ok.isEnabled()
    driver.fill(dialog, lead_time=0)
    assert measured(qtbot, dialog).verdict == first.verdict


def test_escape_stops_a_run_and_keeps_the_dialog(qtbot, dialog, monkeypatch):
    def endless(records, pricing, progress):
        while True:
            progress.check()
            threading.Event().wait(0.005)

    monkeypatch.setattr(job, "price", endless)
    driver.click(dialog, "Example")
    driver.key(Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: "Stopped" in dialog.view.hint.text(), timeout=20_000)
    assert dialog.isVisible()


def test_the_library_opens_it_and_a_project_without_options_gets_today_first(qtbot, open_window):
    window = open_window("example:avionics")
    driver.menu_button(qtbot, window, "Import", "Measure from Predictions…")
    dialog = driver.dialog(qtbot, PredictionsDialog)
    driver.click(dialog, "Example")
    measured(qtbot, dialog)
    driver.click(dialog.ok)
    use = driver.dialog(qtbot, UseDialog)
    assert "pays the PHM costs that the project has now" in use.summary.text()
    driver.click(use.ok)
    qtbot.waitUntil(lambda: bool(window.document.project.options), timeout=20_000)
    names = [option.name for option in window.document.project.options]
    assert names == ["Today", "As entered", "Monitor with predicted_by_vibration"]
    assert window.document.history.count() == 1


def test_one_model_a_row_with_a_bad_row_left_out_by_the_button(qtbot, dialog, tmp_path):
    saved = (DATA.parent / "records" / "one-model-a-row.csv").read_text() + "1,30,170,?!,lstm\n"
    (path := tmp_path / "models.csv").write_text(saved)
    open_file(qtbot, dialog, path)
    assert "Line 158: In column 'prediction'" in dialog.error.text()
    driver.click(dialog, "Leave out 1 row")
    driver.fill(dialog, planned_cost=1000, failure_cost=10000, lead_time=5, threshold=40)
    result = measured(qtbot, dialog)
    assert [round(model["cost_rate"], 3) for model in result["models"]] == [5.970, 17.687]
    assert "for each 'model'" in result.verdict and "1 of 157 rows" in result.warnings[0]
