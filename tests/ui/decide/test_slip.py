"""A life that was typed in years is asked about before the long run that it causes."""

import pytest
from PySide6.QtWidgets import QMessageBox

from phmroi_gui.cli import common
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.errors import InputError
from tests.ui.driver import activate, click, dialog


def test_the_window_asks_before_it_runs(qtbot, open_window):
    window = open_window("example:wind-gearbox")
    page = window.show_workspace("decide")
    window.document.edit({("lrus", 0, "time_to_failure"): Weibull(1.9, 10)})
    for answer, runs in (("Go Back", False), ("Run Anyway", True)):
        activate(window)
        click(page, "Decide")
        question = dialog(qtbot, QMessageBox)
        assert "If years were meant, enter" in question.text() and not page.runner.running
        click(question, answer)
        assert page.runner.running == runs


@pytest.mark.parametrize(("life", "asked"), [("weibull(1.9, 10)", True), ("70000", False)])
def test_the_terminal_says_so_before_it_runs(cli, monkeypatch, life, asked):
    def stop(*_):
        raise InputError("The run would start here.")

    monkeypatch.setattr(common, "run", stop)
    _, _, said = cli("decide", "example:wind-gearbox", "--set", f"time-to-failure={life}")
    assert ("Is the life in hours?" in said) == asked and "The run would start here" in said
