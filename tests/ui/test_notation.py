"""One currency and one number format hold throughout a window."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTableView,
    QTabWidget,
    QWidget,
)

from phmroi_gui.files.resources import EXAMPLE_PREFIX
from phmroi_gui.model.project import Project
from phmroi_gui.model.results import Bars, BarSet, Column, Figure, Result, Table
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.ui import notation
from phmroi_gui.ui.charts.bars import BarsDrawing
from phmroi_gui.ui.charts.palette import Look
from phmroi_gui.ui.results.view import ResultView

from .driver import CTRL, dialog, finish, key, keys, menu_bar, press

Key, Role = Qt.Key, Qt.ItemDataRole


@pytest.fixture(autouse=True)
def _plain_afterwards():
    yield
    notation.follow(Project())


def texts_of(widget):
    yield from (widget.toolTip(), widget.accessibleName())
    if isinstance(widget, QLabel | QAbstractButton | QLineEdit):
        yield widget.text()
    elif isinstance(widget, QPlainTextEdit):
        yield widget.toPlainText()
    elif isinstance(widget, QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    elif isinstance(widget, QTableView):
        model = widget.model()
        for row in range(model.rowCount())[:20]:
            yield model.headerData(row, Qt.Orientation.Vertical, Role.DisplayRole)
        for column in range(model.columnCount()):
            for role in (Role.DisplayRole, Role.ToolTipRole):
                yield model.headerData(column, Qt.Orientation.Horizontal, role)
                yield from (model.index(r, column).data(role) for r in range(model.rowCount())[:20])


def everything_in(workspace):
    """Every text, after turning to each tab."""
    for tabs in workspace.findChildren(QTabWidget):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
    found = [text for widget in workspace.findChildren(QWidget) for text in texts_of(widget)]
    found += [
        repr(view.result.charts) for view in workspace.findChildren(ResultView) if view.result
    ]
    return [text for text in found if isinstance(text, str)]


def set_details(qtbot, window, currency):
    menu_bar(qtbot, window, "File", "Project Details…")
    dialog(qtbot)
    key(Key.Key_Tab)
    keys(currency, Key.Key_Return)


def run(qtbot, workspace):
    panel = workspace.panels()[0]
    workspace.run(panel, workspace.section.analysis.headline)
    finish(qtbot, workspace)
    assert panel.result, panel.error.text()
    return panel


@pytest.mark.parametrize("name", SECTIONS)
def test_no_dollar_sign_is_left_under_euros(qtbot, open_window, name):
    window = open_window(EXAMPLE_PREFIX + SECTIONS[name].example)
    workspace = window.show_workspace(name)
    everything_in(workspace)
    set_details(qtbot, window, "€")
    assert run(qtbot, workspace).result.data["currency"] == "€"
    texts = everything_in(workspace)
    assert not [each for each in texts if "$" in each]
    assert any("€" in each for each in texts)


def test_the_options_and_the_decision_are_in_the_projects_currency(qtbot, open_window):
    window = open_window(EXAMPLE_PREFIX + "wind-gearbox")
    window.document.edit({("solution", "samples"): 200})
    main = window.show_workspace("decide")
    for start in (main.decide, main.one_life.run):
        start()
        finish(qtbot, main)
    texts = everything_in(main)
    assert "Inspection Cost (€)" in texts and not [each for each in texts if "$" in each]


def test_the_currency_follows_undo_and_listeners_get_it(qtbot, open_window):
    window = open_window()
    workspace, heard = window.show_workspace("main"), []
    before = set(everything_in(workspace))
    set_details(qtbot, window, "A$")
    assert {each.replace("A$", "$") for each in everything_in(workspace) if "$" in each} == {
        each for each in before if "$" in each
    }
    assert not any(re.search(r"(?<!A)\$", each) for each in everything_in(workspace))
    press(window, Key.Key_Z, CTRL)
    assert not any("A$" in each for each in everything_in(workspace))
    set_details(qtbot, window, "A$")
    workspace.runner.finished.connect(heard.append)
    panel = run(qtbot, workspace)
    assert "A$" in heard[0].verdict and panel.view.verdict.text() == heard[0].verdict


@pytest.mark.parametrize(
    "change", [{("currency",): "€"}, {("noun",): "bus"}, {("solution", "discount_rate"): 0.11}]
)
def test_what_the_project_shares_makes_any_result_stale(qtbot, open_window, change):
    window = open_window(EXAMPLE_PREFIX + SECTIONS["fault-tree"].example)
    workspace = window.show_workspace("fault-tree")
    panel = run(qtbot, workspace)
    workspace.set_live(None)
    window.document.edit({("title",): "Another"})
    assert not panel.stale
    window.document.edit(change)
    assert panel.stale


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("It saves €1,234,567.50, or 12.5%.", "It saves €1_234_567,50, or 12,5%."),
        ("From 1.125 to 1,125, at 8.5e-05.", "From 1,125 to 1_125, at 8,5e-05."),
        ("Mk 2.5 $ pump lasts 2.5 years", "Mk 2.5 $ pump lasts 2,5 years"),
        ("'25,000' is in /data/1.5/run 2.5.xml", "'25,000' is in /data/1.5/run 2.5.xml"),
        ("PHM ROI 0.1.0: weibull(1.5, 2000)", "PHM ROI 0.1.0: weibull(1,5; 2000)"),
    ],
)
def test_sentences_under_a_comma_locale(words, shown):
    QLocale.setDefault(QLocale("de_DE"))
    notation.follow(Project(title="Mk 2.5 $ pump", currency="€"))
    once = notation.written(words)
    assert once.replace(notation.JOINER, "").replace("\u00a0", "_") == shown
    assert notation.written(once) == once


def test_a_result_has_one_format_under_a_comma_locale(qtbot):
    QLocale.setDefault(QLocale("de_DE"))
    bars = Bars("Costs", "", "Cost", ("A", "B"), (BarSet("", [0.25, 0.5]),))
    table = Table("Sums", (Column("Sum", decimals=1),), ((12345.5,),))
    roi = Figure("roi", "ROI", 2.5, interval=(2.25, 2.75), headline=True)
    view = ResultView()
    qtbot.addWidget(view)
    view.resize(700, 600)
    view.show()
    result = Result("R", "ROI is 2.5.", (roi,), (bars,), (table,), ("Only 1,000 lives.",))
    view.show_result(replace(result, support=("Fan saves 1.5.", "Belt saves less.")))
    assert view.support.isVisible() and view.support.text() == "Fan saves 1,5. Belt saves less."
    assert (view.verdict.text(), view.warnings.text()) == ("ROI is 2,5.", "Only 1\u00a0000 lives.")
    assert view.cards.cards[0].interval.text() == "95%: 2,25 to 2,75"
    assert "0,5" in [text for _, text in view.chart.area.frame.y_ticks]
    view.show_page("Sums")
    assert view.table.model().index(0, 0).data() == "12\u00a0345,5"


@pytest.mark.parametrize(("total", "label"), [(5000, "0"), (0.001, "+0.0000553")])
def test_a_tiny_step_of_money_has_no_exponent(total, label):
    steps = (BarSet("", [total, 5.534e-5, total]),)
    bars = Bars("Cost", "", "Cost ($)", ("Before", "Step", "After"), steps, "waterfall")
    drawing = BarsDrawing(bars, Look.on_screen(), 600)
    assert drawing._value_text(drawing.sets[0], 1) == label


def test_long_warnings_leave_room_for_the_figures(qtbot):
    view = ResultView()
    qtbot.addWidget(view)
    view.resize(420, 380)
    view.show()
    roi = Figure("roi", "ROI", 2.5, headline=True)
    view.show_result(Result("R", "It pays.", (roi,), warnings=("Check this input. " * 30,) * 3))
    qtbot.waitUntil(lambda: view.warning_box.verticalScrollBar().maximum() > 0)
    assert view.cards.mapTo(view, view.cards.rect().bottomLeft()).y() < view.height() / 2
