"""The dialog of work orders, when all that is wanted of them is each asset's jobs."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QWidget

from ...studies.work_orders.history import History
from ..forms.work_orders.dialog import WorkOrdersDialog
from ..forms.work_orders.job import OrdersAttempt


class RegisterOrdersDialog(WorkOrdersDialog):
    """Calls `use` with the jobs and the name of their file. No life need be fitted."""

    def __init__(self, parent: QWidget, use: Callable[[History, str], object]) -> None:
        super().__init__(parent, lambda parts, a_year: None, None)
        self._use = use
        self.setWindowTitle("The Register's Work Orders")
        self.ok.setText("Count These Failures")

    def _show_table(self, shown: bool) -> None:
        super()._show_table(shown)
        self._conversion.hide()

    def _finished(self, attempt: OrdersAttempt) -> None:
        super()._finished(attempt)
        self.ok.setEnabled(attempt.orders is not None)

    def accept(self) -> None:
        if self.side.commit() and self.ok.isEnabled() and self._attempt and self._attempt.orders:
            self._use(self._attempt.orders.history, self._source_text)
            QDialog.accept(self)
