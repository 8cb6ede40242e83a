"""Giving several LRUs the same value of one input."""

from PySide6.QtWidgets import QLineEdit

from ...files.sheets.columns import plain_columns
from ...model.sockets import Lru
from ...model.wording import counted
from ..forms import text
from ..notation import written
from ..widgets import ComboBox, Dialog, banner, label, refusal_said
from .table import EquipmentTable


class EditManyDialog(Dialog):
    """Asks for an input, and the value that all the selected LRUs are to have."""

    def __init__(self, table: EquipmentTable) -> None:
        self._lrus = table.selected_lrus()
        super().__init__(table, f"Edit {counted(len(self._lrus), 'LRU')}")
        self._table, self._columns = table, dict(plain_columns(Lru))
        del self._columns["name"]
        titles = {name: written(column.title) for name, column in self._columns.items()}
        self.input = ComboBox(dict(sorted(titles.items(), key=lambda x: x[1])), "Input", letters=36)
        self.typed, self.chosen = QLineEdit(), ComboBox(name="Value")
        self.typed.setAccessibleName("Value")
        self.about, self.problem = label(role="muted", wrap=True), banner("problem")
        self.add(label("Set"), self.input, label("to"), self.typed, self.chosen)
        self.add(self.about, self.problem, None)
        in_view = ".".join(table.model.columns[max(table.view.currentIndex().column(), 0)].path)
        self.input.select(in_view if in_view in titles else "lru_class")
        self.input.currentIndexChanged.connect(self._show_input)
        self._show_input()
        self.typed.setFocus()

    def _show_input(self) -> None:
        spec = self._columns[self.input.currentData()].spec
        self.chosen.offer(spec.choices or {}, None)
        self.chosen.setVisible(spec.kind == "choice")
        self.typed.setVisible(spec.kind != "choice")
        self.about.setText(spec.help)

    def accept(self) -> None:
        column = self._columns[self.input.currentData()]
        typed = self.chosen.currentData() if column.spec.kind == "choice" else self.typed.text()
        with refusal_said(self.problem):
            value, _ = text.understood(column.spec, typed, self._table.terms())
            self._table.set_all(self._lrus, column, value)
            self._table.tell(f"Set {column.label} of {counted(len(self._lrus), 'LRU')}.")
            super().accept()
