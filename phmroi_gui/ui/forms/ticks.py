"""A few names, each with a tick box."""

from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from ..widgets import check_box


class NameTicks(QWidget):
    """The boxes stand two abreast. After a click, `ticked` gives all the names that are ticked."""

    ticked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 2, 0, 2)

    def offer(self, names: Mapping[str, bool]) -> None:
        if list(self.boxes) != list(names):
            for box in self.boxes.values():
                box.hide()
                box.deleteLater()
            self.boxes = {name: check_box(name[:30].replace("&", "&&")) for name in names}
            for index, box in enumerate(self.boxes.values()):
                box.clicked.connect(self._clicked)
                self._grid.addWidget(box, index // 2, index % 2)
        for name, box in self.boxes.items():
            box.setChecked(names[name])

    def _clicked(self) -> None:
        self.ticked.emit(tuple(name for name, box in self.boxes.items() if box.isChecked()))
