import pytest
from PySide6.QtCore import Qt

from phmroi_gui.files import project_xml
from phmroi_gui.model.options import Address, Target
from phmroi_gui.model.studies import Range, StudiedInput, Studies, Sweep
from phmroi_gui.ui.studies.chooser import InputDialog
from phmroi_gui.ui.studies.doubt import RangesDialog
from phmroi_gui.ui.studies.tabs import run_sweep, study_tabs
from tests.studies.cases import example
from tests.ui.driver import (
    click,
    current_results,
    dialog,
    field,
    fill,
    find_button,
    finish,
    pick,
    press,
    tab,
    type_in,
)


@pytest.fixture
def open_study(open_window, tmp_path):
    def open_it(title, project=None):
        project_xml.save(project or example(samples=200), tmp_path / "project.xml")
        window = open_window(tmp_path / "project.xml")
        workspace = window.show_workspace("main")
        tab(workspace, "Studies")
        tab(workspace, title)
        return window, workspace, study_tabs(workspace).page(title)

    return open_it


def run(qtbot, page):
    click(page, "Run")
    finish(qtbot, page.workspace)
    return page.result


def search_for(qtbot, words):
    chooser = dialog(qtbot, InputDialog)
    qtbot.waitUntil(chooser.ok.isEnabled)
    type_in(chooser.search, words, Qt.Key.Key_Return)


@pytest.mark.parametrize(
    "title", ["Optimise", "Compare", "Sweep", "Tornado", "Break-even", "Doubt"]
)
def test_each_study_is_one_click_and_leaves_the_project_alone(qtbot, open_study, title):
    window, workspace, page = open_study(title)
    result = run(qtbot, page)
    assert result.charts and result.tables and page.view.verdict.text() == result.verdict
    assert result in current_results(workspace)
    for name in page.view.page_titles():
        page.view.show_page(name)
    assert window.document.history.count() == 0


def of_the_display(name, *parameter):
    return StudiedInput(Address(Target("lru", "Display unit"), (name,)), parameter)


def test_a_sweep_is_set_up_by_keys_saved_and_undone(qtbot, open_study):
    window, _, page = open_study("Sweep")
    click(field(page, "sweep.input"))
    search_for(qtbot, "failure location")
    fill(page, sweep__low="5,000", sweep__high=35_000, sweep__points=4)
    click(field(page, "sweep.second_input"))
    search_for(qtbot, "width")
    fill(page, sweep__second_values="1000 3000")
    pick(field(page, "sweep.output"), "Mean Life Cycle Cost")
    assert window.document.project.studies.sweep == Sweep(
        input=of_the_display("time_to_failure", "weibull", "location"),
        low=5000,
        high=35_000,
        points=4,
        second_input=of_the_display("sustainment_distribution", "width"),
        second_values=(1000, 3000),
        output="mean_life_cycle_cost",
    )
    assert len(run(qtbot, page)["points"]) == 8 and not page.stale
    window.document.history.undo()
    assert page.stale and field(page, "sweep.output").currentText() == "ROI"
    click(field(page, "sweep.input"))
    search_for(qtbot, "base cost")
    assert field(page, "sweep.low").text() == ""
    assert field(page, "sweep.low").placeholderText() == "12,500"
    fill(page.workspace, base_cost=800)
    assert field(page, "sweep.low").placeholderText() == "400"


def test_a_bad_set_up_is_marked_and_stops_only_its_study(qtbot, open_study):
    _, workspace, page = open_study("Sweep")
    fill(page, sweep__points="many")
    assert run(qtbot, page) is None and "not a number" in page.error.text()
    assert field(page, "sweep.points").property("state") == "bad"
    click(workspace, "ROI")
    finish(qtbot, workspace)
    assert workspace.results.widget(0).result["roi"] > 0


def test_a_set_up_whose_lru_is_gone_says_so_until_it_is_chosen_again(qtbot, open_study):
    _, workspace, page = open_study("Sweep")
    run_sweep(workspace, Sweep(input="lru.Pump.base-cost", points=2))
    finish(qtbot, workspace)
    assert page.input.full_text.startswith("Not found") and "choose it again" in page.error.text()
    click(page.input)
    search_for(qtbot, "base cost")
    assert len(run(qtbot, page)["points"]) == 2 and page.error.isHidden()


def test_apply_changes_the_analysed_lru_in_one_undo_step(qtbot, open_study):
    project = example("two-lrus", 200, coincident_time=0)
    window, workspace, page = open_study("Optimise", project)
    workspace.library.setCurrentRow(1)
    assert not find_button(page, "Apply").isEnabled()
    pick(field(page, "optimize.variable"), "Prognostic Distance")
    best, before = run(qtbot, page)["best_value"], window.document.project
    click(page, "Apply")
    first, second = window.document.project.lrus
    assert first == project.lrus[0]
    assert (second.approach, second.prognostic_distance) == ("precursor", best)
    assert page.notice.text().startswith("Applied") and not find_button(page, "Apply").isEnabled()
    window.document.history.undo()
    assert window.document.project == before and find_button(page, "Apply").isEnabled()


def test_advice_older_than_the_inputs_cannot_be_applied(qtbot, open_study):
    window, workspace, page = open_study("Compare")
    run(qtbot, page)
    fill(workspace, base_cost=100)
    assert not find_button(page, "Apply").isEnabled()
    window.document.history.undo()
    click(page, "Apply")
    assert window.document.project.lrus[0].approach == "fixed-interval"


def test_break_even_takes_another_output_and_a_target(qtbot, open_study):
    _, _, page = open_study("Break-even")
    pick(field(page, "breakeven.output"), "Mean PHM Investment")
    assert run(qtbot, page) is None and field(page, "breakeven.target").hasFocus()
    fill(page, breakeven__target="$10,000")
    assert 700 < run(qtbot, page)["break_even_value"] < 850


def test_ranges_are_marked_in_a_dialog(qtbot, open_study):
    window, _, page = open_study("Doubt")
    click(page, "Mark Ranges…")
    ranges = dialog(qtbot, RangesDialog)
    while ranges.rows:
        click(ranges.rows[0], "Remove")
    click(ranges, "Add Input…")
    search_for(qtbot, "non-recurring")
    qtbot.waitUntil(dialog(qtbot, RangesDialog).rows[0].isVisible)
    fill(ranges, range__low=5000, range__high=3900)
    click(ranges, "OK")
    assert "Swap them" in ranges.error.text() and window.document.project.studies == Studies()
    fill(ranges, range__low=700, range__likely=1000)
    click(ranges, "OK")
    wanted = Range(input=of_the_display("non_recurring_cost"), low=700, likely=1000, high=3900)
    assert window.document.project.studies.doubt.ranges == (wanted,)
    fill(page, doubt__draws=20)
    result = run(qtbot, page)
    assert (result["draws"], result["probability"]) == (20, 1)
    [rival] = result.warnings  # and none that this is only an illustration
    assert rival.startswith("PHM is not the cheapest")


def test_stop_keeps_the_draws_so_far(qtbot, open_study):
    _, workspace, page = open_study("Doubt")
    fill(page, doubt__draws=100_000)
    click(page, "Run")
    qtbot.waitUntil(lambda: page.view.result is not None, timeout=30_000)
    press(page.window(), Qt.Key.Key_Escape)
    finish(qtbot, workspace)
    assert page.result.partial and 2 <= page.result["draws"] < 100_000
