"""The table of parts."""

from PySide6.QtWidgets import QTabWidget, QWidget

from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.fleet import Part
from ..forms.table.widget import ItemsTable
from ..store import Store
from ..widgets import column, label

PARTS = ("fleet", "parts")
_SHEETS = {
    "Lives": (
        "For an MTBF of 5,000 hours, enter the life as exponential(5000).",
        ("life", "quantity", "price", "initial_age"),
    ),
    "Jobs": (
        "An empty Replacement time is the one in the Maintenance tab.",
        ("replacement", "failure_cost", "failure_time", "replacement_age"),
    ),
    "Monitor": (
        "Enter what the vendor says. With no Warning Time, the Forecasts tab applies.",
        ("monitored", "warning_time", "detection_probability", "phm_price"),
    ),
    "False Alarms": (
        "Each also takes one inspection, whose time is in the Maintenance tab.",
        ("false_alarms_per_year", "false_alarm_cost"),
    ),
    "Spares": (
        "An empty cell has the value in the Supply tab. Cheapest Stock can fill in the stocks.",
        (
            "delivery",
            "baseline_stock_level",
            "baseline_reorder_point",
            "stock_level",
            "reorder_point",
        ),
    ),
    "Repair": (
        "Removed parts that are repaired return to the shelf. The rest are bought new.",
        ("repair_share", "repair_turnaround", "repair_cost"),
    ),
}


class _PartsTable(ItemsTable):
    """Some of the parts' columns."""

    def point_at(self, error: InputError) -> QWidget | None:
        """An error about a column of another sheet is left to that one."""
        field = error.path[len(PARTS) + 1 : len(PARTS) + 2]
        if field and all(each.path != field for each in self.model.columns):
            return None
        return super().point_at(error)


def new_part(name: str) -> Part:
    return Part(name=name, life=BLANK)


class PartsTabs(QTabWidget):
    """The table of parts, as sheets narrow enough for a small screen. Each has every row."""

    def __init__(self, store: Store) -> None:
        super().__init__(documentMode=True)
        self.sheets: dict[str, ItemsTable] = {}
        for title, (about, columns) in _SHEETS.items():
            sheet = self.sheets[title] = _PartsTable(store, PARTS, new_part, ("name", *columns))
            self.addTab(column(label(about, "muted", wrap=True), sheet, margin=2), title)
