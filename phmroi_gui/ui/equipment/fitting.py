"""Filling an LRU's modes from field data."""

from functools import partial

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from ...model.errors import InputError
from ...model.modes import FailureMode
from ...model.wording import counted
from ...studies.fit import Fitted
from ...studies.fit.by_mode import fitted_modes, with_fitted_modes
from ..forms.fit_dialog.dialog import FitDialog
from ..jobs import JobRunner
from ..widgets import button, refusal_said, say
from .modes_table import ModesTable


class ModesFitDialog(FitDialog):
    """Use takes the fit of the mode in view, and Use All Modes fits each of them."""

    def __init__(self, parent: QWidget, modes: ModesTable) -> None:
        super().__init__(parent, self._take_one)
        self._modes = modes
        tip = "Give each mode in the data its best fit. Other failures count as suspensions."
        self.use_all = button("Use All Modes", self._fit_modes, tip)
        self.buttons.addButton(self.use_all, QDialogButtonBox.ButtonRole.ActionRole)
        self.ok.setText("Use This Mode")
        self.modes_runner = JobRunner(self)
        self.modes_runner.finished.connect(self._take_all)
        self.modes_runner.refused.connect(lambda error: say(self.error, error.message))

    def _take_one(self, fitted: Fitted) -> None:
        if not (name := self.mode.currentData()):
            raise InputError("This fit is of all failures. Choose one mode, or Use All Modes.")
        fit = FailureMode(name=name, time_to_failure=fitted.life, life_fit=fitted.record)
        self._modes.put_modes(with_fitted_modes(self._modes.stored(), [fit]), "Fit a Mode")

    def _fit_modes(self) -> None:
        self.table.commit()
        self.conversion.commit()
        with refusal_said(self.error):
            outcome = self._outcome
            if self.runner.running or not (outcome and outcome.understood and outcome.modes):
                raise InputError("Open a table, and choose its column of failure modes.")
            field, part = outcome.understood.field, outcome.selection.part or None
            job = partial(fitted_modes, field, part, self.conversion.value(), self._source_text)
            self.modes_runner.start(job)

    def _take_all(self, fits: tuple[FailureMode, ...]) -> None:
        with refusal_said(self.error):
            modes = with_fitted_modes(self._modes.stored(), fits)
            self._modes.put_modes(modes, "Fit the Modes", are_all=True)
            said = f"Fitted {counted(len(fits), 'mode')}."
            if all(each.share is None for each in modes):
                said += " They hold every failure, so the LRU has no Life of its own now."
            self._modes.tell(said)
            self.reject()
