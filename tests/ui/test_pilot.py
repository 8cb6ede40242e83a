"""Pilot on the Decide and Plan pages, and the evidence that it needs."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

import phmroi_gui as phmroi
from phmroi_gui.model.studies import Doubt
from phmroi_gui.ui.techniques.starters import StartersDialog
from scripts.pilot_truths import SensorOffer
from tests.studies.review.cases import UNAPPROVED

from .driver import CTRL, click, dialog, find_button, finish, give_file, pick, press


@pytest.fixture
def window(open_window, tmp_path):
    project = SensorOffer("Certain", evidence=None).project(500)
    project = replace(project, studies=replace(project.studies, doubt=Doubt(draws=30)))
    phmroi.save(project, tmp_path / "offer.xml")
    return open_window(tmp_path / "offer.xml")


def piloted(qtbot, page):
    click(page.bar, "Pilot")
    finish(qtbot, page)
    return page.pilot.view.verdict.text()


@pytest.mark.parametrize("name", ["decide", "plan"])
def test_from_no_doubt_to_a_pilots_brief(qtbot, window, tmp_path, name):
    page = window.show_workspace(name)
    finish(qtbot, page)
    assert piloted(qtbot, page).startswith("No doubt is entered")

    click(page.pilot, "Enter the Evidence")
    pick(window.pages.current.shown.evidence.words, "a guess")
    window.show_workspace(name)
    assert page.pilot.stale and not find_button(page.pilot, "Save Brief…").isEnabled()
    assert piloted(qtbot, page).startswith("Pilot first: try Sensor on")

    assert not page.pilot._approve.isVisible()
    click(page.pilot, "Save Brief…")
    give_file(qtbot, brief := tmp_path / "brief.html")
    qtbot.waitUntil(brief.exists, timeout=30_000)
    text = brief.read_text(encoding="utf-8")
    assert "Go on if it catches at least" in text and "Try it on Pump" in text


def test_buy_now_is_approved_from_beside_the_pilots_result(
    qtbot, open_window, monkeypatch, tmp_path
):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)
    project = phmroi.change(phmroi.load(UNAPPROVED), {"samples": 500, "install-cost": 100})
    phmroi.save(project.with_values({"options": ()}), path := tmp_path / "cheap.xml")
    window = open_window(path)
    page = window.show_workspace("plan")
    finish(qtbot, page)
    assert piloted(qtbot, page).startswith("Buy now")
    click(page.pilot, "Approve…")
    click(dialog(qtbot), "Approve")
    qtbot.waitUntil(lambda: window.pages.current.entry.key == "review", timeout=60_000)
    assert window.pages.current.shown.forecast.text().startswith("The plan (for 100 systems)")


def test_evidence_is_asked_in_words_and_nothing_new_is_certain(qtbot, window):
    page = window.show_page("techniques")

    def evidence():
        return [each.evidence for each in page.store.root.techniques]

    assert page.evidence.words.currentText() == "certain"
    pick(page.evidence.words, "from our own records")
    page.evidence.count.setValue(12)
    assert evidence() == [12]
    pick(page.evidence.words, "the maker's claim")
    assert evidence() == [5]
    press(window, Qt.Key.Key_Z, CTRL)
    assert (page.evidence.words.currentData(), page.evidence.count.value()) == ("records", 12)

    click(page.table, "Add")
    assert evidence() == [12, 3] and page.evidence.words.currentText() == "a guess"
    click(page, "Starters…")
    click(dialog(qtbot, StartersDialog), "Add")
    assert evidence() == [12, 3, 3, 3, 3, 3]
