"""The CALCE tool's words stay on its own page."""

import dataclasses
import math
import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLabel,
    QLineEdit,
    QTableView,
    QTabWidget,
    QWidget,
)

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.fields import specs
from phmroi_gui.model.project import Project
from phmroi_gui.model.texts import with_each
from phmroi_gui.model.vocabulary import vocabulary
from phmroi_gui.ui.shell.page_list import PAGES
from phmroi_gui.ui.workspace import Workspace

from .driver import click, dialog, field, finish, type_in

JARGON = re.compile(r"(?i:\bsockets?\b|sustainment|solution control)|\bINF\b")
ROLES = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole


def texts_of(widget):
    yield from (widget.toolTip(), widget.accessibleName(), widget.windowTitle())
    if isinstance(widget, QLabel | QAbstractButton | QLineEdit):
        yield widget.text()
    if isinstance(widget, QLineEdit):
        yield widget.placeholderText()
    if isinstance(widget, QComboBox):
        yield from map(widget.itemText, range(widget.count()))
    if isinstance(widget, QTabWidget):
        yield from map(widget.tabText, range(widget.count()))
    if isinstance(widget, QTableView) and (model := widget.model()):
        rows, columns = range(min(model.rowCount(), 30)), range(model.columnCount())
        for role in ROLES:
            yield from (model.headerData(x, Qt.Orientation.Horizontal, role) for x in columns)
            yield from (model.headerData(x, Qt.Orientation.Vertical, role) for x in rows)
            yield from (model.index(row, x).data(role) for row in rows for x in columns)


def jargon_in(page):
    """On any tab, folded or not, and anywhere in the results but their JSON."""
    for tabs in page.findChildren(QTabWidget):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
    texts = [text for each in (page, *page.findChildren(QWidget)) for text in texts_of(each)]
    for result in (x.result for x in page.panels()) if isinstance(page, Workspace) else ():
        if result:
            shown = result.verdict, result.support, result.warnings, result.notes
            parts = shown, result.figures, result.tables, result.charts
            with_each(parts, str, lambda text: texts.append(text) or text)
    return {text for text in texts if isinstance(text, str) and JARGON.search(text)}


def with_every_section():
    project = project_xml.load("example:avionics")
    for entry in PAGES:
        if entry.is_special:
            (name,) = entry.section.scope
            example = project_xml.load(f"example:{entry.section.example}")
            project = dataclasses.replace(project, **{name: getattr(example, name)})
    changes = {("solution", "samples"): 200, ("lrus", 0, "inspection_interval"): math.inf}
    return paths.replace(
        project, changes | {("fault_tree", "samples"): 20, ("fleet", "samples"): 4}
    )


def test_no_page_but_lru_roi_has_its_words(qtbot, open_window):
    window = open_window()
    window.document.edit({(): with_every_section()})
    assert "Sustainment Approach" in jargon_in(window.show_page("main"))
    for entry in (each for each in PAGES if each.is_plain):
        page = window.show_page(entry.key)
        if isinstance(page, Workspace) and entry.key != "review":
            page.run(*page.headline())
            finish(qtbot, page)
            assert page.headline()[0].result, page.headline()[0].error.text()
        assert not jargon_in(page), entry.key
    click(window.show_page("decide"), "Run Settings…")
    settings = dialog(qtbot)
    assert not jargon_in(settings)
    settings.reject()


def test_no_input_has_them_in_plain_words():
    def declared(cls):
        for spec in specs(cls).values():
            if spec.name not in ("implementation_costs", "fleet_units"):  # LRU ROI's calculators
                yield from (spec.title, spec.help, *spec.choices.values())
                yield from declared(spec.of) if spec.of else ()

    with vocabulary(is_plain=True):
        assert not [text for text in declared(Project) if JARGON.search(text)]


@pytest.mark.parametrize("typed", ["never", "No limit", "INF"])
def test_infinity_is_typed_in_any_words_and_shown_in_the_pages_own(open_window, typed):
    window = open_window()
    life = field(window.show_page("equipment"), "time_to_failure")
    type_in(life, typed)
    assert (window.document.project.lrus[0].time_to_failure, life.text()) == (math.inf, "never")
    assert field(window.show_page("main"), "time_to_failure").text() == "INF"


def test_a_message_names_a_field_as_its_page_does(open_window):
    window = open_window()
    for key, name in (("equipment", "Price"), ("main", "Base Cost per LRU")):
        page = window.show_page(key)
        type_in(field(page, "base_cost"), "-1")
        assert page.commit().message.startswith(f"{name} is -1.")
        page.discard_bad_input()


def test_a_card_has_the_headline_s_three_digits_and_its_tooltip_all(qtbot, open_window):
    page = open_window("example:wind-gearbox").show_workspace("decide")
    click(page, "Decide")
    finish(qtbot, page)
    panel = page.results.currentWidget()
    card, npv = panel.view.cards.cards[0], panel.result["fleet_npv"]
    assert f"€{float(f'{npv:.3g}'):,.0f}<" in card.value.text()
    assert f"€{npv:,.0f}" in card.toolTip()
