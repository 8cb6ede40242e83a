"""Cost histories of the runs, each on its own plot or overlaid."""

import dataclasses

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QColor, QPixmap, QShowEvent
from PySide6.QtWidgets import QColorDialog, QListWidget, QListWidgetItem, QWidget

from ...model.results import Plot, Series
from ...model.units import MONEY
from ..charts import palette
from ..charts.view import ChartView
from ..item_views import tick
from ..widgets import button, check_box, column, label, lay_down, row, scrolled
from .runs import Run, RunLog

_SHORTEST_PLOT = 250
_PAUSE_MS = 80
_MOST_SEPARATE = 6
_MOST_WITH_SINGLES = 3


def _series(run: Run, singles: bool, alone: bool) -> list[Series]:
    """A run's series in its own colour. Overlaid, it has one entry in the legend."""
    series = []
    for each in run.result.histories.series:
        if each.style == "line":
            series.append(dataclasses.replace(each, name=each.name if alone else run.name))
        elif alone if each.style == "dashed" else singles:
            series.append(dataclasses.replace(each, legend=alone))
    return [dataclasses.replace(each, colour=run.colour) for each in series]


def _separate(run: Run, singles: bool) -> Plot:
    series = tuple(_series(run, singles, alone=True))
    return dataclasses.replace(
        run.result.histories, title=f"{run.name}: cost histories", series=series
    )


def _overlaid(runs: list[Run], singles: bool) -> Plot:
    detailed = runs[-_MOST_WITH_SINGLES:] if singles else []
    series = tuple(each for run in runs for each in _series(run, run in detailed, alone=False))
    note = "Each run's mean, with its 5th to 95th percentile band."
    if singles:
        note += f" Thin lines are some samples of the newest {_MOST_WITH_SINGLES} runs."
    return Plot("Cost histories", "Time (years)", f"Cost so far ({MONEY})", series, note=note)


class HistoriesTab(QWidget):
    """Plots the runs that are ticked in its list."""

    def __init__(self, log: RunLog) -> None:
        super().__init__()
        self._log = log
        self._listed: list[Run] = []
        self._drawn: dict[ChartView, object] = {}
        self._views: dict[Run, ChartView] = {}
        tip = "Draw single histories as well as the mean and the band"
        self.singles = check_box("Plot Socket Costs", tip, checked=True)
        tip = "A plot for each run; otherwise the runs are overlaid"
        self.separately = check_box("Plot Separately", tip, checked=True)
        self.runs = QListWidget()
        self.runs.setAccessibleName("Runs to plot")
        self.runs.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.runs.setFixedHeight(self.fontMetrics().height() * 4)
        self.colour = button("Colour…", self._choose_colour, "The colour of the selected run")
        self.hint = label("Press Compute or ROI. The histories grow here as the run goes.", "muted")
        self._stack = lay_down(plots := QWidget())
        area = scrolled(plots)
        clear = button("Clear Plot(s)", self._clear, "Empty the plots; the runs stay in the list")
        controls = row(self.runs, column(self.singles, self.separately), column(self.colour, clear))
        lay_down(self, controls, self.hint, area, tall=area, margin=None)
        self.singles.toggled.connect(self._draw)
        self.separately.toggled.connect(self._draw)
        self.runs.itemChanged.connect(self._ticked)
        log.changed.connect(self._list)
        self._list()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._list()

    def _list(self) -> None:
        newest_first = self._log.runs[::-1]
        selected = self.runs.currentRow() if newest_first == self._listed else 0
        self._listed = newest_first
        with QSignalBlocker(self.runs):
            self.runs.clear()
            for run in self._listed:
                swatch = QPixmap(12, 12)
                swatch.fill(self._colour_of(run))
                item = QListWidgetItem(swatch, f"{run.name}. {run.result.title}", self.runs)
                item.setCheckState(tick(run.plotted))
            self.runs.setCurrentRow(selected)
        self.colour.setEnabled(bool(self._listed))
        self._draw()

    @staticmethod
    def _colour_of(run: Run) -> QColor:
        return QColor(run.colour if isinstance(run.colour, str) else palette.colour(run.colour))

    def _ticked(self, item: QListWidgetItem) -> None:
        self._listed[self.runs.row(item)].plotted = item.checkState() == Qt.CheckState.Checked
        self._draw()

    def _clear(self) -> None:
        for run in self._listed:
            run.plotted = False
        self._list()

    def _choose_colour(self) -> None:
        run = self._listed[max(self.runs.currentRow(), 0)]
        dialog = QColorDialog(self._colour_of(run), self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def chosen(colour: QColor) -> None:
            run.colour = colour.name()
            self._list()

        dialog.colorSelected.connect(chosen)
        dialog.open()

    def _draw(self) -> None:
        runs, singles = [run for run in self._listed if run.plotted], self.singles.isChecked()
        if runs and not self.isVisible():
            return
        apart = self.separately.isChecked()
        groups = [[run] for run in runs[:_MOST_SEPARATE]]
        if runs and not apart:
            groups = [runs[::-1]]
        more = f"The newest {_MOST_SEPARATE} ticked runs are shown. Untick some to see the others."
        empty = "Press Compute or ROI, or tick a run. The histories grow here as the run goes."
        self.hint.setText(more if runs else empty)
        self.hint.setVisible(not runs or (apart and len(runs) > _MOST_SEPARATE))
        for run in [each for each in self._views if each not in [group[-1] for group in groups]]:
            gone = self._views.pop(run)
            self._drawn.pop(gone, None)
            gone.hide()
            gone.deleteLater()
        for place, group in enumerate(groups):
            is_new = group[-1] not in self._views
            view = self._view_of(group[-1], place)
            if is_new and group[-1].provisional:  # in a run, make room now and draw a moment later
                QTimer.singleShot(_PAUSE_MS, self, self._draw)
                continue
            state = [(run.result, run.colour) for run in group], singles, apart
            if self._drawn.get(view) != state:
                self._drawn[view] = state
                view.show_chart(
                    _separate(group[0], singles) if apart else _overlaid(group, singles)
                )

    def _view_of(self, run: Run, place: int) -> ChartView:
        """A run keeps its view, so that a new run does not make the others draw again."""
        if run not in self._views:
            self._views[run] = ChartView()
            self._views[run].setMinimumHeight(_SHORTEST_PLOT)
            self._stack.insertWidget(place, self._views[run])
            self._views[run].show()
        return self._views[run]
