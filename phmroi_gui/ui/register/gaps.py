"""The figures that a register lacks, asked once for a class or for all."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from ...model.errors import InputError
from ...model.wording import counted
from ...studies.register import Missing
from .. import theme
from ..forms import text
from ..forms.cell_grid import CellGrid, MovingDown
from ..item_views import AS_A_NUMBER, FlatModel, Index, Role
from ..notation import written
from ..widgets import tooltip
from .job import figure_for


class GapsModel(FlatModel):
    """A row for each figure. The first column is for all assets, and the others for a class."""

    answered = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.missing: Sequence[Missing] = ()
        self.classes = [""]
        self.typed: dict[tuple[str, str], float] = {}
        self.bad: dict[tuple[str, str], tuple[str, str]] = {}  # the text, and what is wrong

    def ask(self, missing: Sequence[Missing]) -> None:
        if missing != self.missing:
            self.beginResetModel()
            self.missing, self.bad = missing, {}
            self.classes = sorted({"", *(name for each in missing for name in each.assets)})
            self.endResetModel()

    def shape(self) -> tuple[int, int]:
        return len(self.missing), len(self.classes)

    def key_at(self, index: Index) -> tuple[str, str]:
        return self.missing[index.row()].key, self.classes[index.column()]

    def _is_asked(self, index: Index) -> bool:
        return (
            not index.column() or self.classes[index.column()] in self.missing[index.row()].assets
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not (index.isValid() and self._is_asked(index)):
            return Qt.ItemFlag.NoItemFlags
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            return (
                (self.classes[section][:30] or "All assets") if role == Role.DisplayRole else None
            )
        missing = self.missing[section]
        if role == Role.DisplayRole:
            return f"{written(missing.spec.title)}, for {counted(missing.count, 'asset')}"
        return tooltip(text.explanation(missing.spec)) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        key, spec = self.key_at(index), self.missing[index.row()].spec
        own = text.editable(spec, self.typed[key]) if key in self.typed else ""
        if key in self.bad:
            own = self.bad[key][0]
        if role == Role.EditRole:
            return own
        if role == Role.DisplayRole:
            return own or self._stand_in(index)
        if role == Role.ForegroundRole and not own:
            return theme.colour("muted")
        if role == Role.BackgroundRole and key in self.bad:
            return theme.colour("bad_fill")
        return AS_A_NUMBER if role == Role.TextAlignmentRole else None

    def _stand_in(self, index: Index) -> str:
        """What an empty cell is taken to mean."""
        missing, name = self.missing[index.row()], self.classes[index.column()]
        if name not in missing.assets:
            return ""
        value = figure_for(missing, name, self.typed)
        return "required" if value is None else text.editable(missing.spec, value)

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        key, spec = self.key_at(index), self.missing[index.row()].spec
        self.typed.pop(key, None)
        self.bad.pop(key, None)
        try:
            if value.strip():
                self.typed[key] = text.understood(spec, value, text.terms_at(None, ()))[0]
        except InputError as error:
            self.bad[key] = value, error.message
        self.repaint()
        self.answered.emit()
        return True


class GapsGrid(CellGrid):
    """Grey figures are those that will be taken if nothing is typed."""

    def __init__(self) -> None:
        super().__init__()
        self.gaps = GapsModel(self)
        self.setModel(self.gaps)
        self.setItemDelegate(MovingDown(self))
        self.setAccessibleName("What the register lacks")
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setDefaultSectionSize(
            self.fontMetrics().horizontalAdvance("0") * 12
        )
        self.gaps.modelReset.connect(self._go_to_start)

    def _go_to_start(self) -> None:
        self.setCurrentIndex(self.gaps.index(0, 0))

    def holds_bad_text(self) -> bool:
        return self.gaps.key_at(self.currentIndex()) in self.gaps.bad
