"""The commands that charts, diagrams and tables share, as a menu, keys and a button."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from ..file_dialog import choose_file
from ..widgets import button, refusal_told
from .picture import Picture

_KINDS = {"png": "PNG picture", "svg": "SVG drawing", "csv": "CSV file", "xlsx": "Excel workbook"}


class Commands(QMenu):
    """A widget's context menu. Its keys work while the focus is within that widget."""

    def __init__(self, owner: QWidget, name: Callable[[], str]) -> None:
        """`name` gives the file name to suggest."""
        super().__init__(owner)
        self._owner, self._name = owner, name
        owner.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        owner.customContextMenuRequested.connect(self._open_at)

    def add(self, text: str, slot: Callable[[], object], *keys: str) -> QAction:
        action = self.addAction(text)
        action.triggered.connect(lambda: slot())
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self._owner.addAction(action)
        return action

    def add_save(self, text: str, ending: str, save: Callable[[str], object]) -> QAction:
        def write(path: str) -> None:
            with refusal_told(self._owner, "Not saved"):
                save(path)

        def ask() -> None:
            name = f"{self._name()[:80].strip() or 'Untitled'}.{ending}"
            title = text.replace("&", "").removesuffix("…")
            choose_file(self._owner, title, f"{_KINDS[ending]} (*.{ending})", write, name)

        return self.add(text, ask)

    def add_picture(self, picture: Callable[[], Picture]) -> None:
        self.add("&Copy Picture", lambda: picture().copy(), "Ctrl+C")
        self.add_save("Save as &PNG…", "png", lambda path: picture().save(path))
        self.add_save("Save as &SVG…", "svg", lambda path: picture().save(path))

    def add_zoom(self, zoom: Callable[[float], object]) -> None:
        self.add("Zoom &In", lambda: zoom(1.25), "+", "=")
        self.add("Zoom &Out", lambda: zoom(0.8), "-")

    def opener(self) -> QPushButton:
        """A button that opens this menu."""
        made = button("Export ▾", lambda: None, "Copy or save this")
        made.clicked.connect(lambda: self.popup(made.mapToGlobal(made.rect().bottomLeft())))
        made.setAccessibleName("Export")
        return made

    def _open_at(self, point: QPoint) -> None:
        self.popup(self._owner.mapToGlobal(point))
