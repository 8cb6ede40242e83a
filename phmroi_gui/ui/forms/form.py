"""The form of the workspaces, whose uncertain fields open the distribution dialog."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QLineEdit, QStyle

from ...model.errors import Path
from ...model.sources import DerivedInput, derived_input, putting_back
from ..store import Store
from ..widgets import tooltip
from . import origins
from .binding import Field
from .editors import Editor, TextEditor, UncertainEditor
from .plain_form import PlainForm

if TYPE_CHECKING:
    from ...studies.fit import Fitted


class Form(PlainForm):
    """It also shows which values come from an LRU, and lets an override be put back."""

    def __init__(self, store: Store, base: Path = (), columns: int = 1) -> None:
        super().__init__(store, base, columns)
        self._derived: dict[Path, DerivedInput | None] = {}
        self._put_back: dict[Path, QAction] = {}

    def refresh(self) -> None:
        super().refresh()
        for field in self._fields.values():
            self._show_origin(field)

    def _show_origin(self, field: Field) -> None:
        try:
            derived = derived_input(self.store.root, self.base + field.path)
        except (IndexError, AttributeError):
            return  # what was shown is gone; the owner is about to set another base
        if derived == self._derived.get(field.path) or not isinstance(field.editor, TextEditor):
            return
        self._derived[field.path] = derived
        line = field.editor.line
        line.setFont(origins.font_for(derived))
        origin = origins.origin_in_words(derived, field.editor.spec) if derived else ""
        line.setToolTip(tooltip(origin) if origin else "")
        if field.path not in self._put_back:
            self._put_back[field.path] = self._put_back_action(line)
        self._put_back[field.path].setVisible(bool(derived and derived.is_overridden))
        self._show_notes(field)

    def _put_back_action(self, line: QLineEdit) -> QAction:
        icon = self.style().standardIcon(QStyle.StandardPixmap.SP_ArrowBack)
        action = line.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
        action.setText(origins.PUT_BACK)
        action.setToolTip(f"{origins.PUT_BACK_TIP} ({origins.PUT_BACK_KEY})")
        action.setShortcut(QKeySequence(origins.PUT_BACK_KEY))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(self._drop_override)
        return action

    def _drop_override(self) -> None:
        path = next(x for x, action in self._put_back.items() if action is self.sender())
        self.store.edit(putting_back(self.store.root, [self.base + path]), origins.PUT_BACK)
        self.discard(path)

    def _override_note(self, field: Field) -> str:
        derived = self._derived.get(field.path)
        if derived and derived.is_overridden:
            return origins.origin_in_words(derived, field.editor.spec)
        return ""

    def _added(self, editor: Editor) -> None:
        self._show_origin(next(x for x in reversed(self._fields.values()) if x.editor is editor))
        if isinstance(editor, UncertainEditor):
            editor.dialog_wanted.connect(self._open_distribution)

    def _open_distribution(self) -> None:
        from .distribution_dialog import DistributionDialog  # it loads the charts

        field = self._sender()
        path, spec = self.base + field.path, field.editor.spec

        def chosen(value: Any) -> None:
            changes = {path: value}
            if dialog.holds_life:
                changes[(*path[:-1], "life_fit")] = dialog.life_fit
            self.store.edit(changes, f"Change {spec.label}")
            self._reset(field)

        in_library = path[0] == "lrus" and spec.name == "time_to_failure"
        owner, add = self.store.get(path[:-1]), self._add_parts if in_library else None
        dialog = DistributionDialog(self, spec, field.known, chosen, owner, add)
        dialog.open()

    def _add_parts(self, parts: Mapping[str, "Fitted"]) -> None:
        from .fit_dialog.parts import add_to_library

        add_to_library(self.store, parts)
