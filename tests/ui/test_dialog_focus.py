"""Every dialog takes what is typed as soon as it opens."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QListWidget, QListWidgetItem, QPushButton

from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.model.fields import specs
from phmroi_gui.model.sockets import Lru
from phmroi_gui.ui.fault_tree.galileo import TextDialog
from phmroi_gui.ui.forms.distribution_dialog import DistributionDialog
from phmroi_gui.ui.forms.fit_dialog.dialog import FitDialog
from phmroi_gui.ui.forms.questions import ask_which
from phmroi_gui.ui.sockets import calculators, dialogs
from phmroi_gui.ui.sockets.library_actions import NameDialog
from phmroi_gui.ui.studies.chooser import InputDialog
from phmroi_gui.ui.studies.doubt import RangesDialog
from phmroi_gui.ui.widgets import Dialog

from .driver import dialog, key, keys, menu_bar

ENTER = Qt.Key.Key_Return


@pytest.fixture
def main(open_window):
    return open_window().show_workspace("main")


def test_a_name_with_a_space_replaces_the_old_one(qtbot, main):
    named = []
    NameDialog(main, "Rename LRU", "Old name", named.append).open()
    dialog(qtbot)
    keys("Radar receiver", ENTER)
    assert named == ["Radar receiver"]


def test_the_title_is_typed_straight_away(qtbot, main):
    menu_bar(qtbot, main.window(), "File", "Project Details…")
    dialog(qtbot)
    keys("North farm", ENTER)
    assert main.store.root.title == "North farm"


def test_the_first_line_of_each_form_takes_the_typing(qtbot, main):
    analysis, project = main.section.analysis, main.project()
    for make in (
        lambda: calculators.UnitsDialog(main, main.store),
        lambda: calculators.LruCalculator(main, main.store, 0),
        lambda: calculators.SystemCalculator(main, main.store),
        lambda: dialogs.ProfileDialog(main, main.store),
        lambda: InputDialog(main, analysis, project, print),
        lambda: RangesDialog(main, analysis, project, (), print),
    ):
        make().open()
        shown = dialog(qtbot)
        lines = [each for each in shown.findChildren(QLineEdit) if each.isVisible()]
        first = min(lines, key=lambda x: x.mapTo(shown, x.rect().topLeft()).toTuple()[::-1])
        keys("1 234")
        assert first.text() == "1 234", shown.windowTitle()
        key(Qt.Key.Key_Escape)


def test_solution_control_starts_in_its_first_field(qtbot, main):
    dialogs.SolutionDialog(main, main.store).open()
    shown = dialog(qtbot)
    first = next(iter(specs(type(main.store.root.solution))))
    assert QApplication.focusWidget().objectName() == first
    shown.reject()


def test_a_letter_chooses_the_distribution(qtbot, main):
    chosen = []
    DistributionDialog(main, specs(Lru)["time_to_failure"], 5000.0, chosen.append).open()
    dialog(qtbot)
    keys("w", ENTER)
    assert chosen[0].kind == "weibull"


def test_a_tree_as_text_is_added_to_and_not_typed_over(qtbot, main):
    TextDialog(main, "Tree", "toplevel A;", print).open()
    shown = dialog(qtbot)
    keys("// a note ")
    assert shown.text.toPlainText() == "// a note toplevel A;"
    shown.reject()


def test_a_letter_chooses_the_sheet(qtbot, main):
    readings = []
    sheets = Ambiguous("Which?", "sheet", {"Parts": "Parts", "Lives": "Lives"})
    ask_which(main, sheets, Reading(), readings.append)
    dialog(qtbot)
    keys("L", ENTER)
    assert readings[0].sheet == "Lives"


def test_a_space_presses_no_button_of_the_fit_dialog(qtbot, main):
    FitDialog(main, print).open()
    shown = dialog(qtbot)
    assert not isinstance(QApplication.focusWidget(), QPushButton)
    keys(" ")
    assert QApplication.activeModalWidget() is shown
    shown.reject()


def test_a_space_ticks_a_line_of_a_list_and_does_not_press_ok(qtbot, main):
    shown, offered = Dialog(main, "Import LRUs"), QListWidget()
    QListWidgetItem("Pump", offered).setCheckState(Qt.CheckState.Checked)
    shown.body.addWidget(offered)
    shown.open()
    dialog(qtbot)
    keys(" ")
    assert shown.isVisible() and offered.item(0).checkState() == Qt.CheckState.Unchecked
    shown.reject()
