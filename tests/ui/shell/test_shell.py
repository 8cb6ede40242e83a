"""Nothing is lost: saving, prompts, recovery, and errors."""

import gc
import os
import subprocess
import sys
import textwrap

import pytest
from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.ui import app, theme
from phmroi_gui.ui.shell import crash
from phmroi_gui.ui.shell.help import HelpWindow
from phmroi_gui.user_folder import log_file
from tests.ui.driver import (
    CTRL,
    LEFT,
    click,
    dialog,
    field,
    fill,
    finish,
    give_file,
    menu_bar,
    press,
    tab,
    type_in,
)


@pytest.fixture
def saved(tmp_path):
    phmroi.save(phmroi.load("example:avionics"), path := tmp_path / "mine & more.xml")
    return path


def cost_in(path):
    return phmroi.load(path).lrus[0].base_cost


def edited(window, cost=111):
    type_in(field(window.show_workspace("main"), "base_cost"), str(cost), then=None)
    return window


def test_closing_asks_about_edits_even_those_being_typed(qtbot, open_window, saved):
    window = edited(open_window(saved))
    press(window, Qt.Key.Key_Q, CTRL)
    click(dialog(qtbot, QMessageBox), "Cancel")
    assert window.isVisible() and window.isWindowModified() and cost_in(saved) == 25_000
    press(window, Qt.Key.Key_Q, CTRL)
    click(dialog(qtbot, QMessageBox), "Save")
    assert not window.isVisible() and cost_in(saved) == 111


def test_a_failed_save_keeps_the_file_the_edits_and_the_window(qtbot, open_window, saved, tmp_path):
    window = edited(open_window(saved))
    saved.chmod(0o444)
    press(window, Qt.Key.Key_Q, CTRL)
    click(dialog(qtbot, QMessageBox), "Save")
    box = dialog(qtbot, QMessageBox)
    assert "read-only" in box.text() and window.isVisible() and cost_in(saved) == 25_000
    click(box, "Save As…")
    give_file(qtbot, tmp_path / "copy")
    assert cost_in(tmp_path / "copy.xml") == 111 and not window.isVisible()
    saved.chmod(0o644)


def test_a_file_changed_on_disk_is_noticed(qtbot, open_window, saved):
    window = edited(open_window(saved))
    phmroi.save(paths.replace(phmroi.load(saved), {("lrus", 0, "base_cost"): 222}), saved)
    for answer, on_disk in ("Cancel", 222), ("Overwrite", 111):
        press(window, Qt.Key.Key_S, CTRL)
        click(dialog(qtbot, QMessageBox), answer)
        assert cost_in(saved) == on_disk
    press(edited(window, 333), Qt.Key.Key_S, CTRL)
    assert cost_in(saved) == 333 and not window.isWindowModified()


def test_a_bad_file_leaves_the_project_open(qtbot, open_window, saved, tmp_path):
    (tmp_path / "cut.xml").write_bytes(saved.read_bytes()[:900])
    window = open_window(saved)
    press(window, Qt.Key.Key_O, CTRL)
    give_file(qtbot, tmp_path / "cut.xml")
    assert window.message.isVisible() and "cut off" in window.message.text()
    assert window.file.name == saved.name
    assert "cut off" in open_window(tmp_path / "cut.xml").message.text()


def test_examples_recent_files_and_dropping(qtbot, open_window, saved, tmp_path):
    window = open_window(saved)
    menu_bar(
        qtbot, window, "Examples", f"Requirements: {phmroi.load('example:requirements').title}"
    )
    assert window.pages.current.section.key == "requirements"
    menu_bar(qtbot, window, "File", "Open Recent", str(saved).replace("&", ""))
    assert window.file.name == saved.name and window.pages.current.section.key == "main"
    (tree := tmp_path / "tree.dft").write_text("toplevel A; A lambda=0.1;", encoding="ascii")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(tree))])
    how = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    try:
        entering = QDragEnterEvent(QPointF(9, 9), *how)
    except TypeError:  # the oldest Qt takes whole pixels only, which the newest deprecates
        entering = QDragEnterEvent(QPoint(9, 9), *how)
    QApplication.sendEvent(window, entering)
    QApplication.sendEvent(window, QDropEvent(QPointF(9, 9), *how))
    assert window.pages.current.section.key == "fault-tree" and window.pages.current.shown


def test_one_file_holds_every_workspace(qtbot, open_window, saved):
    window = open_window(saved)
    for title in "Fault Tree", "Fleet", "Requirements", "Repair Scenarios":
        tab(window, title)
        click(window.pages.current, "Start from the Example")
        assert window.pages.current.shown
    press(window, Qt.Key.Key_S, CTRL)
    assert all(section.is_in(phmroi.load(saved)) for section in SECTIONS.values())
    for _ in range(4):
        press(window, Qt.Key.Key_Z, CTRL)
    assert window.document.project == phmroi.load("example:avionics")
    assert window.pages.current.shown is None


def test_layout_and_appearance_are_remembered(qtbot, open_window):
    window = open_window()
    handle = window.show_workspace("main").splitter.handle(1)
    QTest.mousePress(handle, LEFT)
    QTest.mouseMove(handle, handle.rect().center() + QPoint(90, 0))
    QTest.mouseRelease(handle, LEFT)
    sizes = window.show_workspace("main").splitter.sizes()
    menu_bar(qtbot, window, "View", "Appearance", "Dark")
    assert theme.is_dark() and sizes[0] > 600
    window.close()
    assert open_window().show_workspace("main").splitter.sizes() == pytest.approx(sizes, abs=4)


def test_f1_opens_the_manual_at_the_workspace(open_window):
    window = open_window("example:requirements")
    press(window, Qt.Key.Key_F1)
    manual = window.findChild(HelpWindow)
    assert "miss probability" in manual.browser.toPlainText()
    manual.show_page("tutorial")
    assert "Radar receiver" in manual.browser.toPlainText()
    listed = [manual.contents.item(row).text() for row in range(manual.contents.count())]
    assert listed.index("Guide") < listed.index("Reference") < listed.index("The project")
    manual.browser.anchorClicked.emit(QUrl("../reference/model.md#standby-ours"))
    assert manual.browser.cursorForPosition(QPoint(30, 8)).block().text() == "Standby (ours)"
    manual.close()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_a_report_and_the_window_lives_on(qtbot, open_window, monkeypatch):
    window = open_window()
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    crash.report_errors(window)
    main = window.show_workspace("main")
    main.run(main.panel, lambda project, progress: 1 / 0)
    report = dialog(qtbot, crash.ErrorReport)
    click(report, "Copy Report")
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    assert str(log_file()) in QApplication.clipboard().text()
    assert "ZeroDivisionError" in log_file().read_text(encoding="utf-8")
    click(report, "Close")
    click(main, "ROI")
    finish(qtbot, main)
    assert main.panel.result["roi"] > 3


def test_warming_up_leaves_nothing_behind(monkeypatch):
    monkeypatch.setattr(gc, "freeze", lambda: None)
    before = set(QApplication.topLevelWidgets())
    app.warm_up()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert set(QApplication.topLevelWidgets()) <= before


DOOMED = """
    import os, sys, time
    from PySide6.QtCore import QTimer
    from phmroi_gui.ui import app

    def wait_for_the_kill(*_):
        print("ready", flush=True)
        time.sleep(600)

    def once_kept():
        if not window.file.recovery.copy.exists():
            QTimer.singleShot(20, once_kept)
        elif sys.argv[2] == "save":  # half-way: written, but not yet renamed
            os.fsync = wait_for_the_kill
            window.file.save()
        else:
            assert main.runner.running
            wait_for_the_kill()

    application, window = app.start(sys.argv[1])
    window.document.edit({("lrus", 0, "base_cost"): 111, ("solution", "samples"): 10**8})
    main = window.show_workspace("main")
    main.run(main.panel, main.section.analysis.headline)
    QTimer.singleShot(0, once_kept)
    application.exec()
"""


@pytest.mark.parametrize("moment", ["run", "save"])
def test_being_killed_loses_nothing(qtbot, open_window, saved, tmp_path, moment):
    command = [sys.executable, "-c", textwrap.dedent(DOOMED), str(saved), moment]
    home = {**os.environ, "PHMROI_HOME": str(tmp_path)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=home, text=True) as doomed:
        try:
            assert doomed.stdout.readline().strip() == "ready"
            window = open_window(None)
            window.file.offer_recovery()
            assert QApplication.activeModalWidget() is None, "a running window's copy is its own"
        finally:
            doomed.kill()
    assert cost_in(saved) == 25_000
    window.file.offer_recovery()
    click(dialog(qtbot, QMessageBox), "Recover")
    assert window.isWindowModified() and window.file.name == saved.name
    press(window, Qt.Key.Key_S, CTRL)
    assert cost_in(saved) == 111 and not list((tmp_path / "recovery").glob("*.xml"))


def test_undoing_to_the_saved_state_drops_the_recovery_copy(qtbot, open_window):
    window = open_window()
    fill(window.show_workspace("main"), base_cost=5)
    qtbot.waitUntil(window.file.recovery.copy.exists)
    press(window, Qt.Key.Key_Z, CTRL)
    assert not window.file.recovery.copy.exists()


def test_a_project_is_not_saved_under_a_workbook_s_name(qtbot, open_window, tmp_path):
    window = open_window()
    press(window, Qt.Key.Key_S, CTRL)
    give_file(qtbot, tmp_path / "results.xlsx")
    box = dialog(qtbot, QMessageBox)
    assert "results.xlsx was not written. For a workbook use File > Export Results" in box.text()
    click(box, "Save As…")
    give_file(qtbot, tmp_path / "results")
    assert [each.name for each in tmp_path.glob("results*")] == ["results.xml"]
