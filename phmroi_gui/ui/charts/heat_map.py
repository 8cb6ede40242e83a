"""A HeatMap: a grid of coloured cells."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...model.distributions import Floats
from ...model.results import HeatMap, Marker
from .axes import Axis, Viewport, extent, positions, precise
from .drawing import Drawing, Key, PointerReading
from .lettering import CENTRE, write
from .palette import Look, ink_on

_SHADES = 64
_FRAME = 3  # the palette's red, which the colour bar lacks


class HeatMapDrawing(Drawing):
    """Lays out the cells of a heat map, and says which is under the pointer."""

    grid = False

    def __init__(self, chart: HeatMap, look: Look) -> None:
        super().__init__(look)
        self.chart = chart
        self.xs, self.ys = np.asarray(chart.x, dtype=float), np.asarray(chart.y, dtype=float)
        self.z = positions(chart.z).reshape(len(self.ys), len(self.xs))
        self.x = Axis.of_names(chart.x_label, _names(self.xs), thinned=True)
        self.y = Axis.of_names(chart.y_label, _names(self.ys), thinned=True)
        self.value = Axis(chart.z_label, *extent([self.z], 0, 0))
        self.shades: list[QColor] = pg.colormap.get("viridis").map(
            np.linspace(0, 1, _SHADES), "qcolor"
        )
        self.scale = self.value, self.shades
        share = (self.z - self.value.low) / (self.value.high - self.value.low)
        self.shade = np.where(np.isnan(share), -1, np.clip(share * _SHADES, 0, _SHADES - 1)).astype(
            int
        )
        for shade in np.unique(self.shade[self.shade >= 0]):
            rows, columns = np.argwhere(self.shade == shade).astype(np.float64).T
            fill = self.shades[shade]
            # The outline closes the hairline gaps that smoothing leaves between cells.
            self.add_boxes(columns - 0.5, columns + 0.5, rows - 0.5, rows + 0.5, fill, QPen(fill))
        self.markers = [
            Marker(each.label, _place(each.x, self.xs), _place(each.y, self.ys))
            for each in chart.markers
        ]
        framed = (each.label for each in self.markers if each.x is not None and each.y is not None)
        self.keys = [
            Key(name, look.series(_FRAME), fill=QColor(0, 0, 0, 0))
            for name in dict.fromkeys(framed)
            if name
        ]

    def annotate(self, painter: QPainter, view: Viewport) -> None:
        size = view.point(1, 0) - view.point(0, 1)
        metrics = self.look.metrics
        if size.y() >= metrics.height() + 2 and self.z.size <= 2500:
            span = (self.value.high - self.value.low) * 10
            texts = {(r, c): precise(self.z[r, c], span) for r, c in np.argwhere(self.shade >= 0)}
            if max(map(metrics.horizontalAdvance, texts.values()), default=0) + 6 <= size.x():
                for (row, column), text in texts.items():
                    middle, fill = view.point(column, row), self.shades[self.shade[row, column]]
                    local = self.look.numbers(text)
                    write(painter, local, middle.x(), middle.y(), CENTRE, 0.5, ink_on(fill))
        lines = tuple(each for each in self.markers if each.x is None or each.y is None)
        self.mark(painter, view, lines, self.labeller(painter, view))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for marker in self.markers:  # a frame, since a ring would hide the cell's value
            if marker.x is not None and marker.y is not None and np.isfinite(marker.x + marker.y):
                middle = view.point(marker.x, marker.y)
                cell = QRectF(middle - size / 2, middle + size / 2).adjusted(1, 1, -1, -1)
                for pen in (QPen(QColor("white"), 4), QPen(self.look.series(_FRAME), 2)):
                    painter.setPen(pen)
                    painter.drawRect(cell)

    def read(self, point: QPointF, view: Viewport) -> PointerReading | None:
        column, row = map(round, view.position(point))
        if not (0 <= column < len(self.xs) and 0 <= row < len(self.ys)):
            return None
        return PointerReading(
            [
                f"{self.value.label}: {self.value.text(self.z[row, column])}",
                f"{self.x.label}: {_names(self.xs)[column]}",
                f"{self.y.label}: {_names(self.ys)[row]}",
            ]
        )


def _names(values: Floats) -> list[str]:
    known = values[np.isfinite(values)]
    span = float(np.ptp(known)) if known.size else 0.0
    return ["∞" if each == np.inf else precise(each, span) for each in values]


def _place(value: float | None, values: Floats) -> float | None:
    """Where a value lies among equal cells."""
    if value is None or not len(values):
        return None
    order = np.argsort(values)
    return float(np.interp(value, values[order], order))
