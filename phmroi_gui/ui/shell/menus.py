"""Menu entries, and the menus that fill themselves."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from ...files import project_xml
from ...files.resources import EXAMPLE_PREFIX, example_names
from .. import theme
from ..settings import remembered, settings
from .page_list import PAGES, home_page
from .project_file import ProjectFile, recent_files

Key = QKeySequence.StandardKey


def add(menu: QMenu, text: str, slot: Callable[[], object], *keys: Key | str) -> QAction:
    action = menu.addAction(text)
    bindings = [
        each
        for key in keys
        for each in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    ]
    action.setShortcuts(list({each.toString(): each for each in bindings}.values()))
    action.triggered.connect(lambda: slot())
    return action


def add_appearances(menu: QMenu) -> None:
    def choose(mode: str) -> None:
        settings().setValue("appearance", mode)
        theme.apply(mode)

    group = QActionGroup(menu)
    for mode, text in theme.MODES.items():
        action = group.addAction(add(menu, text, partial(choose, mode)))
        action.setCheckable(True)
        action.setChecked(mode == remembered("appearance", "system"))


def list_recent(menu: QMenu, file: ProjectFile) -> None:
    menu.clear()
    for path in recent_files():
        add(menu, path.replace("&", "&&"), partial(file.open, path))
    if menu.isEmpty():
        menu.addAction("No recent files").setEnabled(False)


def list_examples(menu: QMenu, file: ProjectFile) -> None:
    """In the order of the pages, each with the name of the one that it opens in."""
    if len(menu.actions()) > 1:
        return
    menu.clear()
    waiting = {x: project_xml.load(x) for x in (EXAMPLE_PREFIX + name for name in example_names())}
    for page in PAGES:
        menu.addSeparator()
        for source in [x for x, project in waiting.items() if home_page(project) is page]:
            text = f"{page.title}: {waiting.pop(source).title}".replace("&", "&&")
            add(menu, text, partial(file.open, source))
