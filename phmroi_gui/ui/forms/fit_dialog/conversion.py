"""From the unit of the data to that of the field which takes the fit."""

import math

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from ....files.life_data import time_units
from ....model.errors import InputError
from ....model.numbers import parse_typed
from ....studies.fit.data import HOURS_NAME
from ...notation import decimal_mark
from ...widgets import ComboBox, label, lay_across, tooltip


class Conversion(QWidget):
    """Asks how many of the field's units one unit of the data is."""

    unit_chosen = Signal(str)

    def __init__(self, target: str) -> None:
        super().__init__()
        self._target, self._own = target, time_units.unit_named(target) or target
        self._shown: str | None = None
        tip = "The unit of the times. Type any other."
        self.unit = ComboBox({name: name for name in time_units.NAMES}, tip=tip, letters=17)
        self.unit.setEditable(True)
        self.unit.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.unit.activated.connect(self.commit)
        if line := self.unit.lineEdit():
            line.editingFinished.connect(self.commit)
        self.factor = QLineEdit()
        self.factor.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 12)
        self.factor.setAccessibleName(f"{target} in one unit of the data")
        self.factor.setToolTip(
            tooltip(
                f"Use multiplies the fitted life by this. For calendar time, give the {target} "
                "that a unit runs in that time."
            )
        )
        caption = label("&Times are in")
        caption.setBuddy(self.unit)
        self._conversion = (label("and each is"), self.factor, label(target))
        lay_across(self, caption, self.unit, *self._conversion, None)

    def start_afresh(self) -> None:
        self._shown = None
        self.hide()

    def show_unit(self, unit: str) -> None:
        """Data that name no unit are shown as being in the field's own."""
        unit = unit or self._own
        self.show()
        self.unit.setEditText(unit)
        if unit == self._shown:
            return
        self._shown = unit
        known = time_units.hours_in(unit) if self._own == HOURS_NAME else None
        self.factor.setText("" if known is None else f"{known:.10g}".replace(".", decimal_mark()))
        for part in self._conversion:
            part.setHidden(unit == self._own)

    def commit(self) -> None:
        typed = self.unit.currentText().strip()
        if typed and self._shown is not None and typed != self._shown:
            self.show_unit(typed)
            self.unit_chosen.emit(typed)

    def value(self) -> float:
        """Raises InputError until a usable factor is entered."""
        if self._shown in (None, self._own):
            return 1.0
        self.factor.setFocus()
        if not self.factor.text().strip():
            raise InputError(
                f"The times are in {self._shown}, and the field is in {self._target}. Enter below "
                f"how many {self._target} each of them is."
            )
        factor = parse_typed(self.factor.text(), decimal_mark())
        if not 0 < factor < math.inf:
            raise InputError(f"The {self._target} in one unit of the data must be above 0.")
        return factor
