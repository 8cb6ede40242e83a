"""The Plan page, on a plant of 24 assets."""

import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from phmroi_gui.model.plan import PlanRule
from phmroi_gui.studies.plan import result as planning
from phmroi_gui.ui.plan.rules import with_rules
from tests.ui.driver import CTRL, LEFT, click, field, finish, menu_button, pick, press, type_in

from .test_first_plan import PLAN_DATA

_COSTED = []


@pytest.fixture
def window(open_window):
    return open_window(PLAN_DATA / "plant.xml")


@pytest.fixture
def costings(monkeypatch):
    """The projects that the page has asked to have costed. The tests share the work."""
    asked, cost_choices = [], planning.cost_choices

    def once(project, progress):
        asked.append(project)
        if not any(each.fits(project) for each in _COSTED):
            _COSTED.append(cost_choices(project, progress))
        return next(each for each in _COSTED if each.fits(project))

    monkeypatch.setattr(planning, "cost_choices", once)
    return asked


@pytest.fixture
def page(qtbot, window, costings):
    page = window.show_workspace("plan")
    type_in(field(page, "first"), "25000")
    click(page.bar, "Plan")
    finish(qtbot, page)
    return page


def solved(qtbot, page):
    qtbot.waitUntil(lambda: page.outcome.current is not None, timeout=60_000)
    return page.outcome.current


def select(page, name):
    table = page.outcome.view.table
    cells = (table.model().index(row, 0) for row in range(table.model().rowCount()))
    table.scrollTo(cell := next(each for each in cells if each.data() == name))
    QTest.mouseClick(table.viewport(), LEFT, pos=table.visualRect(cell).center())


def test_a_new_budget_is_solved_unasked_without_costing_again(qtbot, window, page, costings):
    first = page.outcome.current
    type_in(field(page, "first"), "1,000,000")
    assert not page.outcome.notice.isVisible()
    rich = solved(qtbot, page)
    assert len(costings) == 1 and first.spend[0] <= 25_000 < rich.spend[0]
    assert rich["npv"] == pytest.approx(624_132, abs=15_600)  # checks.json
    press(window, Qt.Key.Key_Z, CTRL)
    assert field(page, "first").text() == "25,000" and solved(qtbot, page)["npv"] == first["npv"]
    type_in(field(page, "system.support_life_years"), "5")
    qtbot.wait(200)
    assert page.outcome.notice.isVisible() and not page.runner.running
    assert not page.actions_row.keep.isEnabled()


def test_each_year_has_a_field_and_none_may_be_skipped(window):
    page = window.show_workspace("plan")
    type_in(field(page, "first"), "25000")
    type_in(field(page, "second"), "40 000")
    type_in(field(page, "third"), "55k")
    assert window.document.project.plan.budgets == (25_000, 40_000, 55_000)
    type_in(field(page, "second"), "")
    click(page.bar, "Plan")
    assert "Give each year a budget" in page.outcome.error.text()
    assert window.document.project.plan.budgets == (25_000, 40_000, 55_000)


def test_a_sorted_row_is_forbidden_then_required_and_its_cost_is_shown(qtbot, window, page):
    free, view = page.outcome.current, page.outcome.view
    best = free.bought[0]
    view.table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    select(page, best.name)
    menu_button(qtbot, page, "Forbid", "Any New Technique")
    without = solved(qtbot, page)
    assert best.name not in [each.name for each in without.bought] and without["npv"] < free["npv"]
    assert page.rules.list.item(0).text() == f"Forbid any new technique on {best.name}"
    assert page.rules.cost.text().startswith("They give up $")
    pick(view.selector, "Assets left out")
    select(page, best.name)
    menu_button(qtbot, page, "Require", best.added[0])
    assert solved(qtbot, page)["npv"] == pytest.approx(free["npv"], rel=0.01)
    assert [rule.kind for rule in window.document.project.plan.rules] == ["require"]
    type_in(field(page, "first"), "1")
    qtbot.waitUntil(page.outcome.error.isVisible, timeout=60_000)
    assert "Raise the budget, or remove a rule" in page.outcome.error.text()
    assert page.outcome.notice.isVisible()
    click(page.rules, "Remove")
    assert not solved(qtbot, page).bought and not page.rules.isVisible()


def test_a_rule_replaces_only_those_that_it_repeats_or_contradicts():
    oil, route = (PlanRule(kind="require", technique=x, lru="a") for x in ("Oil", "Route"))
    elsewhere = PlanRule(kind="require", technique="Oil", lru="b")
    no_oil = PlanRule(kind="forbid", technique="Oil", lru="a")
    nothing = PlanRule(kind="forbid", lru="a")
    assert with_rules([oil, route, elsewhere], [no_oil]) == (route, elsewhere, no_oil)
    assert with_rules([oil, route, elsewhere], [nothing]) == (elsewhere, nothing)


def test_the_plan_is_kept_and_a_row_opens_in_decide(qtbot, window, page):
    bought = page.outcome.current.bought
    click(page, "Keep as an Option")
    today, kept = window.document.project.options
    assert (today.name, kept.name, len(kept.by_target)) == ("Today", "The plan", len(bought))
    assert page.outcome.current is not None
    select(page, bought[0].name)
    click(page, "Open in Decide")
    decide = window.pages.current.shown
    assert decide.choice.caption.text().startswith(f"Options for {bought[0].name}, of 24")
    assert len(window.document.project.options[-1].by_target) == 1
    assert "set-up" in window.status.text()


def test_the_window_stays_live_and_stop_leaves_no_plan(qtbot, window, monkeypatch):
    def endless(project, progress):
        while True:
            progress.report(0.3, "Costing")
            progress.check()
            threading.Event().wait(0.005)

    monkeypatch.setattr(planning, "cost_choices", endless)
    page = window.show_workspace("plan")
    click(page.bar, "Plan")
    qtbot.waitUntil(lambda: "Costing" in page.bar.status.text())
    click(page.bar, "Stop")
    finish(qtbot, page)
    assert page.outcome.result is None and page.outcome.view.hint.isVisible()
