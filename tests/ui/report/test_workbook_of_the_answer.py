"""Ctrl+E on the Decide page writes the workbook of the tab that is in view."""

from dataclasses import replace

import openpyxl
from PySide6.QtCore import Qt

import phmroi_gui as phmroi
from phmroi_gui.model.studies import Doubt
from scripts.pilot_truths import SensorOffer

from ..driver import CTRL, click, finish, give_file, press


def test_it_opens_on_the_pilot_or_on_the_decision(qtbot, open_window, tmp_path):
    project = SensorOffer("A guess", evidence=3).project(500)
    project = replace(project, studies=replace(project.studies, doubt=Doubt(draws=30)))
    phmroi.save(project, tmp_path / "offer.xml")
    window = open_window(tmp_path / "offer.xml")
    page = window.show_workspace("decide")
    finish(qtbot, page)
    click(page.bar, "Pilot")
    finish(qtbot, page)
    for panel, opening in ((page.pilot, "Pilot first"), (page.decision, "Not settled")):
        page.results.setCurrentWidget(panel)
        press(window, Qt.Key.Key_E, CTRL)
        give_file(qtbot, book := tmp_path / f"{opening}.xlsx")
        qtbot.waitUntil(book.exists, timeout=30_000)
        top = [str(row[0]) for row in openpyxl.load_workbook(book).active.values][:4]
        assert opening in " ".join(top), top
