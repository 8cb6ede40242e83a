"""The steps of docs/reference/plan.md: from the start page and a register to a brief."""

from pathlib import Path

import openpyxl
from PySide6.QtCore import Qt

from phmroi_gui.ui.register.dialog import RegisterDialog
from phmroi_gui.ui.techniques.starters import StartersDialog
from tests.ui.driver import CTRL, click, dialog, field, finish, give_file, press, type_in

PLAN_DATA = Path(__file__).parents[2] / "data" / "plan"


def test_a_register_and_three_techniques_give_a_brief_in_under_40_actions(
    qtbot, open_window, tmp_path
):
    window, actions = open_window(None), []
    window.show_start_page()

    def act(count, step, *what):
        """A click or a key is one action, and so is a typed entry."""
        actions.append(count)
        step(*what)

    act(1, click, window.start_page.questions["plan"], "Import a Register…")
    act(2, give_file, qtbot, PLAN_DATA / "register.csv")
    finish(qtbot, register := dialog(qtbot, RegisterDialog))
    assert register.summary.text() == "Import adds 300 assets" and not register.grid.isVisible()
    act(1, click, register, "Import")
    page = window.pages.current.shown
    act(1, click, page, "Add Starter Techniques…")
    act(1, click, starters := dialog(qtbot, StartersDialog), "Thermography")
    act(1, click, starters, "Add")
    for name, typed in {
        "first": "60k",
        "system.support_life_years": "10",
        "solution.discount_rate": "8%",
        "system.notice": "1 week",
    }.items():
        act(2, type_in, field(page, name), typed, None)
    act(1, click, page.bar, "Plan")
    finish(qtbot, page)
    act(1, press, window, Qt.Key.Key_P, CTRL)
    act(1, click, dialog(qtbot), "Export…")
    act(2, give_file, qtbot, brief := tmp_path / "brief.html")
    qtbot.waitUntil(brief.exists, timeout=60_000)
    assert sum(actions) < 40

    project, result = window.document.project, page.outcome.current
    assert (len(project.lrus), len(project.techniques)) == (300, 3)
    assert [each.name for each in project.classes] == ["Pump", "Fan", "Gearbox"]
    assert (project.system.notice, project.solution.discount_rate) == (168, 0.08)
    assert 59_000 < result.spend[0] <= 60_000
    assert page.outcome.view.page_title() == "The buying list" and page.frontier.isVisible()
    text = brief.read_text(encoding="utf-8")
    assert result.verdict[:60] in text and "assumed" in text.partition("The buying list")[0]
    assert text.index("The buying list") < text.index("NPV against budget")
    assert "rate of return" not in text

    press(window, Qt.Key.Key_E, CTRL)
    give_file(qtbot, book := tmp_path / "plan.xlsx")
    qtbot.waitUntil(book.exists, timeout=60_000)
    first = openpyxl.load_workbook(book).active
    assert "buying list" in first.title.lower()
    assert {x.name for x in result.bought} <= {row[0] for row in first.values}
