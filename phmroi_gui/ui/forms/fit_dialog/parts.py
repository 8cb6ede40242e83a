"""Putting every part of a table of field data into the LRU library."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from ....model.errors import InputError
from ....model.numbers import readable
from ....model.wording import counted
from ....studies.fit import MODELS, Fitted, fitted
from ....studies.fit.result import FEW_FAILURES, parameters
from ....studies.fit.several import Attempt
from ....studies.fit.use import with_fitted_lives
from ...item_views import tick
from ...store import Store
from ...widgets import ComboBox, Dialog, banner, label, refusal_said, row, tooltip

AddParts = Callable[[Mapping[str, Fitted]], object]


def add_to_library(store: Store, parts: Mapping[str, Fitted]) -> None:
    """One undo step."""
    store.edit(
        {("lrus",): with_fitted_lives(store.get(("lrus",)), parts)}, "Add LRUs from Field Data"
    )


class PartsDialog(Dialog):
    """Lists each part's fit, to tick those that become LRUs."""

    def __init__(
        self,
        parent: QWidget,
        attempts: Mapping[str, Attempt],
        factor: float,
        source: str,
        add: AddParts,
    ) -> None:
        super().__init__(parent, "Add Parts to the Library")
        self._attempts, self._factor, self._source, self._add = attempts, factor, source, add
        self._fitted: dict[str, Fitted] = {}
        self.model = ComboBox({"": "The best for each part", **MODELS}, "Model", letters=22)
        self.model.activated.connect(self._show_fits)
        self.parts = QTreeWidget()
        self.parts.setRootIsDecorated(False)
        self.parts.setAccessibleName("Parts")
        self.parts.setHeaderLabels(
            ["Part", "Failures", "Suspensions", "Life", "Mean (op. hours)", "Remarks"]
        )
        self._items = {name: QTreeWidgetItem(self.parts, [name]) for name in attempts}
        self.error = banner("error")
        advice = (
            "Each ticked part becomes an LRU that is run to failure, with no costs yet. If the "
            "library has an LRU of that name, only its life is replaced."
        )
        self.add(
            label(advice, wrap=True), row(label("Model"), self.model, None), self.parts, self.error
        )
        self.ok.setText("Add")
        self.resize(940, 400)
        self._show_fits()

    def _show_fits(self) -> None:
        unticked = {name for name in self._fitted if not self._ticked(name)}
        self._fitted = {}
        for name, item in self._items.items():
            try:
                cells, remark, details = self._fit(name)
            except InputError as error:
                cells, remark, details = ["", "", "not fitted", ""], error.message, error.message
            for index, text in enumerate([*cells, remark], 1):
                item.setText(index, text)
            item.setToolTip(5, tooltip(details))
            item.setDisabled(name not in self._fitted)
            ticked = name in self._fitted and name not in unticked
            item.setCheckState(0, tick(ticked))
        for index in range(5):
            self.parts.resizeColumnToContents(index)

    def _fit(self, name: str) -> tuple[list[str], str, str]:
        """A row's cells, its remark in short, and in full."""
        ranking, model = self._attempts[name], self.model.currentData()
        if isinstance(ranking, InputError):
            raise InputError(ranking.message)
        if model in ranking.unfitted:
            raise InputError(f"Not fitted: {ranking.unfitted[model]}.")
        fit, data = next(each for each in ranking.fits if model in ("", each.model)), ranking.data
        life, _ = self._fitted[name] = fitted(fit, data, self._factor, f"{self._source}, {name}")
        warnings = list(fit.warnings)
        if data.failures < FEW_FAILURES:
            warnings.insert(0, f"Rough: only {counted(data.failures, 'failure')}.")
        if fit.aic - ranking.fits[0].aic > 2 + 1e-6:
            warnings.insert(0, f"{ranking.fits[0].label} fits clearly better.")
        described = f"{fit.label}: {parameters(fit, data.unit)}"
        cells = [
            f"{data.failures:,}",
            f"{data.suspensions:,}",
            described,
            readable(life.expectation),
        ]
        return cells, " ".join(warnings), "\n".join(warnings)

    def _ticked(self, name: str) -> bool:
        return self._items[name].checkState(0) == Qt.CheckState.Checked

    def accept(self) -> None:
        parts = {name: each for name, each in self._fitted.items() if self._ticked(name)}
        with refusal_said(self.error):
            if not parts:
                raise InputError("No part is ticked. Tick at least one.")
            self._add(parts)
            super().accept()
