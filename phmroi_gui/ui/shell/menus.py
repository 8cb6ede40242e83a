"""The menu bar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from ...files import project_xml
from ...files.resources import EXAMPLE_PREFIX, example_names
from .. import theme
from ..settings import settings
from .project_file import ProjectFile, recent_files

if TYPE_CHECKING:
    from .window import MainWindow

Key = QKeySequence.StandardKey


def _add(menu: QMenu, text: str, slot: Callable[[], object], *keys: Key | str) -> QAction:
    action = menu.addAction(text)
    bindings = [
        each
        for key in keys
        for each in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    ]
    action.setShortcuts(list({each.toString(): each for each in bindings}.values()))
    action.triggered.connect(lambda: slot())
    return action


def build_menus(window: "MainWindow") -> tuple[QAction, QAction]:
    """Returns Undo and Redo."""
    bar, file = window.menuBar(), window.file
    menu = bar.addMenu("&File")
    _add(menu, "&New", file.new, Key.New)
    _add(menu, "&Open…", file.choose, Key.Open)
    recent = menu.addMenu("Open &Recent")
    recent.aboutToShow.connect(partial(_list_recent, recent, file))
    menu.addSeparator()
    _add(menu, "&Save", file.save, Key.Save)
    _add(menu, "Save &As…", file.save_as, "Ctrl+Shift+S")
    _add(menu, "Project &Title…", window.edit_title)
    menu.addSeparator()
    _add(menu, "Export Re&port…", partial(window.export, report=True), "Ctrl+P")
    _add(menu, "&Export Results…", partial(window.export, report=False), "Ctrl+E")
    menu.addSeparator()
    _add(menu, "&Quit", window.close, "Ctrl+Q")

    menu = bar.addMenu("&Edit")
    undo = _add(menu, "&Undo", window.undo, Key.Undo)
    redo = _add(menu, "&Redo", window.redo, "Ctrl+Y", Key.Redo)
    menu.addSeparator()
    _add(menu, "Remove This &Workspace's Inputs", window.remove_section)

    menu = bar.addMenu("&View")
    for place, (key, page) in enumerate(window.pages.pages.items(), 1):
        _add(menu, page.section.title, partial(window.show_workspace, key), f"Ctrl+{place}")
    menu.addSeparator()
    _add_appearances(menu.addMenu("&Appearance"))

    examples = bar.addMenu("E&xamples")
    examples.aboutToShow.connect(partial(_list_examples, examples, file))
    examples.addAction("…")  # macOS hides a menu that is empty

    menu = bar.addMenu("&Help")
    _add(menu, "&Manual", window.show_help, "F1")
    _add(menu, "&Tutorial", partial(window.show_help, "tutorial"))
    _add(menu, "&About PHM ROI", window.about)
    return undo, redo


def _add_appearances(menu: QMenu) -> None:
    def choose(mode: str) -> None:
        settings().setValue("appearance", mode)
        theme.apply(mode)

    group = QActionGroup(menu)
    for mode, text in theme.MODES.items():
        action = group.addAction(_add(menu, text, partial(choose, mode)))
        action.setCheckable(True)
        action.setChecked(mode == settings().value("appearance", "system"))


def _list_recent(menu: QMenu, file: ProjectFile) -> None:
    menu.clear()
    for path in recent_files():
        _add(menu, path.replace("&", "&&"), partial(file.open, path))
    if menu.isEmpty():
        menu.addAction("No recent files").setEnabled(False)


def _list_examples(menu: QMenu, file: ProjectFile) -> None:
    if len(menu.actions()) == 1:
        menu.clear()
        for source in (EXAMPLE_PREFIX + name for name in example_names()):
            _add(menu, project_xml.load(source).title, partial(file.open, source))
