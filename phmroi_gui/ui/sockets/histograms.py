"""Histograms whose bars and width the user sets."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ...model.fields import Inputs, integer, number
from ...studies.sockets.charts import BARS, Spread
from ..charts.view import ChartView
from ..forms.form import Form
from ..store import Store
from ..widgets import ComboBox, label, lay_down, row, say


@dataclass(frozen=True)
class _Bins(Inputs):
    """The user's choice of bars, which is not saved."""

    bars: int = integer("Bars", "", "How many bars the histogram has.", BARS, low=1, high=500)
    width: float | None = number(
        "Width",
        "std. dev.",
        "Standard deviations each side of the mean; blank shows all values.",
        None,
        low=0.01,
        high=100,
    )


class Histograms(QWidget):
    """The tab that shows how a run's samples are spread."""

    def __init__(self, hint: str) -> None:
        super().__init__()
        self._hint = hint
        self._spreads: Sequence[Spread] = ()
        self.which = ComboBox(name="Histogram of", letters=19)
        self.bins = Store(_Bins(), self)
        fields = [Form(self.bins), Form(self.bins)]
        for form, name in zip(fields, ("bars", "width"), strict=True):
            form.add(name)
            form.editor(name).setMaximumWidth(70)
        self.controls = row(self.which, None, *fields)
        self.controls.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.hint = label(hint, "muted", wrap=True)
        self.chart = ChartView()
        lay_down(
            self, self.controls, self.hint, self.chart, tall=self.chart, margin=None
        ).addStretch()
        self.which.currentIndexChanged.connect(self._draw)
        self.bins.changed.connect(self._draw)
        self.show_spreads(())

    def show_spreads(self, spreads: Sequence[Spread], hint: str = "") -> None:
        self._spreads = spreads
        self.which.offer({each.title: each.title for each in spreads}, self.which.currentData())
        self.controls.setVisible(bool(spreads))
        self.chart.setVisible(bool(spreads))
        say(self.hint, hint or ("" if spreads else self._hint))
        self._draw()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw()

    def _draw(self) -> None:
        if not self._spreads:
            self.chart.clear()
        elif self.isVisible():
            bins: _Bins = self.bins.root
            self.chart.show_chart(
                self._spreads[self.which.currentIndex()].plot(bins.bars, bins.width)
            )
