"""A Plot: lines, bands, points, areas and histograms against two numeric axes."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...model.distributions import Floats
from ...model.results import Plot, Series
from .axes import Axis, Viewport, extent, positions
from .drawing import Drawing, Key, PointerReading, sized, whisker
from .palette import COLOURS, Look, faded
from .shapes import Band, Dots, Polyline, jagged

SYMBOLS = "o", "s", "t1", "d", "t", "p"
_STROKES = Qt.PenStyle.SolidLine, Qt.PenStyle.DashDotLine, Qt.PenStyle.DotLine
_MOST_LABELS = 150


@dataclass(frozen=True, eq=False)
class _PlacedSeries:
    """A series as positions along the axes."""

    series: Series
    ink: QColor
    x: Floats  # a histogram's are the middles of its bars
    y: Floats
    low: Floats
    high: Floats
    edges: Floats


class PlotDrawing(Drawing):
    """Lays out a plot's series as shapes, and chooses its axes."""

    def __init__(self, plot: Plot, look: Look) -> None:
        super().__init__(look)
        self.plot = plot
        self.traces = [self._trace(each, index) for index, each in enumerate(plot.series)]
        self._set_axes()
        scatters = 0
        for index, trace in enumerate(self.traces):
            match trace.series.style:
                case "points":
                    key = self._points(trace, SYMBOLS[scatters % len(SYMBOLS)])
                    scatters += 1
                case "faint":
                    key = self._histories(trace)
                case "histogram":
                    key = self._histogram(trace)
                case "area":
                    key = self._area(trace)
                case _:
                    lap = index // COLOURS if trace.series.colour is None else 0
                    key = self._line(trace, _STROKES[lap % len(_STROKES)])
            if trace.series.legend and key.name and key not in self.keys:
                self.keys.append(key)

    def _trace(self, series: Series, index: int) -> _PlacedSeries:
        x = edges = positions(series.x, self.plot.log_x)
        if series.style == "histogram":
            x = (edges[:-1] + edges[1:]) / 2
        y, low, high = (
            sized(positions(each, self.plot.log_y), len(x))
            for each in (series.y, series.low, series.high)
        )
        ink = self.look.series(index if series.colour is None else series.colour)
        return _PlacedSeries(series, ink, x, np.where(np.isnan(x), np.nan, y), low, high, edges)

    def _set_axes(self) -> None:
        plot, traces = self.plot, self.traces
        xs = [each.edges for each in traces]
        ys = [part for each in traces for part in (each.y, each.low, each.high)]
        xs.append(positions([m.x for m in plot.markers if m.x is not None], plot.log_x))
        ys.append(positions([m.y for m in plot.markers if m.y is not None], plot.log_y))
        styles = {each.style for each in plot.series}
        grounded = not plot.log_y and any(
            each.style == "histogram" or (each.style == "area" and each.low is None)
            for each in plot.series
        )
        side = 0.05 if "points" in styles else 0.02 if plot.markers or grounded else 0.01
        whole = not plot.log_x and all(np.array_equal(x, np.round(x), equal_nan=True) for x in xs)
        self.x = Axis(plot.x_label, *extent(xs, side, side), plot.log_x, whole=whole)
        places = positions([place for place, _ in plot.y_ticks], plot.log_y).tolist()
        fixed = tuple(zip(places, (text for _, text in plot.y_ticks), strict=True))
        above = 0.1 if plot.markers or any(each.labels for each in plot.series) else 0.05
        ys.append(np.zeros(int(grounded)))
        span = extent(ys, 0.05, above, 0.0 if grounded and "points" not in styles else None)
        self.y = Axis(plot.y_label, *span, plot.log_y, fixed)

    @property
    def _ground(self) -> float:
        return self.y.low if self.y.log else 0.0

    def _curve(self, x: Floats, y: Floats, pen: QPen, hairline: bool = False) -> None:
        if np.isfinite(y).any():
            self.shapes.append(Polyline(x, y, pen, hairline or jagged(y)))

    def _line(self, trace: _PlacedSeries, stroke: Qt.PenStyle) -> Key:
        stroke = Qt.PenStyle.DashLine if trace.series.style == "dashed" else stroke
        x, y, low, high = trace.x, trace.y, trace.low, trace.high
        if self.y.log and trace.series.low is not None:  # a band may reach zero or below
            low = np.where(np.isnan(low), self.y.low, low)
        if trace.series.style == "step":
            x = np.repeat(x, 2)[1:]
            y, low, high = (np.repeat(each, 2)[:-1] for each in (y, low, high))
        band = faded(trace.ink, 0.22) if np.isfinite(low + high).any() else None
        if band:
            self.shapes.append(Band(x, low, high, band))
        if any(each.style == "faint" for each in self.plot.series):  # or it is lost among them
            self._curve(x, y, QPen(faded(self.look.named("base"), 0.85), 5))
        pen = QPen(trace.ink, 2, stroke, Qt.PenCapStyle.FlatCap)
        self._curve(x, y, pen)
        known = np.r_[False, np.isfinite(y), False]
        if (alone := known[1:-1] & ~known[:-2] & ~known[2:]).any():  # no line would show these
            self.shapes.append(Dots(x[alone], y[alone], trace.ink, "o", 6))
        return Key(trace.series.name, trace.ink, stroke, band)

    def _histories(self, trace: _PlacedSeries) -> Key:
        count = np.isnan(trace.y).sum() + 1
        opacity = float(np.clip(2.2 / np.sqrt(count), 0.09, 0.6))
        self._curve(trace.x, trace.y, QPen(faded(trace.ink, opacity)), hairline=True)
        return Key(trace.series.name, faded(trace.ink, 0.4), Qt.PenStyle.SolidLine)

    def _area(self, trace: _PlacedSeries) -> Key:
        low = np.full(len(trace.x), self._ground) if trace.series.low is None else trace.low
        fill = faded(trace.ink, 0.3)
        self.shapes.append(Band(trace.x, low, trace.y, fill))
        self._curve(trace.x, trace.y, QPen(trace.ink, 1.2))
        return Key(trace.series.name, trace.ink, fill=fill)

    def _histogram(self, trace: _PlacedSeries) -> Key:
        alone = sum(each.style == "histogram" for each in self.plot.series) == 1
        fill = faded(trace.ink, 0.8 if alone else 0.5)
        outline = QPen(faded(self.look.named("base"), 0.7), 0.8)
        ground = np.full(len(trace.y), self._ground)
        heights = np.where(trace.y == ground, np.nan, trace.y)
        pen = outline if len(heights) <= 80 else None
        self.add_boxes(trace.edges[:-1], trace.edges[1:], ground, heights, fill, pen)
        return Key(trace.series.name, trace.ink, fill=fill)

    def _points(self, trace: _PlacedSeries, symbol: str) -> Key:
        known = np.isfinite(trace.y)
        size = 9 if known.sum() <= 30 else 6 if known.sum() <= 500 else 4
        if known.any():
            self.shapes.append(Dots(trace.x[known], trace.y[known], trace.ink, symbol, size))
        return Key(trace.series.name, trace.ink, symbol=symbol)

    def annotate(self, painter: QPainter, view: Viewport) -> None:
        labels = self.labeller(painter, view)
        named: list[tuple[str, QPointF]] = []
        for trace in self.traces:
            if trace.series.style in ("points", "histogram"):
                painter.setPen(QPen(trace.ink, 1.2))
                for at in np.flatnonzero(np.isfinite(trace.x + trace.low + trace.high))[:2000]:
                    ends = (view.point(trace.x[at], end[at]) for end in (trace.low, trace.high))
                    whisker(painter, next(ends), next(ends), 3)
            for text, x, y in zip(trace.series.labels, trace.x, trace.y, strict=False):
                if text and np.isfinite(y) and view.rect.contains(point := view.point(x, y)):
                    named.append((text, point))
        for _, point in named[:_MOST_LABELS]:
            labels.avoid(QRectF(point.x() - 4, point.y() - 4, 8, 8))
        self.mark(painter, view, self.plot.markers, labels)
        for text, point in named[:_MOST_LABELS]:
            labels.put(text, point)

    def read(self, point: QPointF, view: Viewport) -> PointerReading | None:
        """The nearest point. The faint histories are read only where there is nothing else."""
        best: tuple[float, _PlacedSeries, int] | None = None
        solid = [each for each in self.traces if each.series.style != "faint"]
        for trace in solid or self.traces:
            across, down = view.x(trace.x) - point.x(), view.y(trace.y) - point.y()
            distance = np.hypot(across, down * (1 if trace.series.style == "points" else 0.2))
            if np.isfinite(distance).any():
                index = int(np.nanargmin(distance))
                if best is None or distance[index] < best[0]:
                    best = float(distance[index]), trace, index
        if best is None:
            return None
        _, trace, at = best
        across = self.x.text(trace.x[at])
        if trace.series.style == "histogram":
            across = f"{self.x.text(trace.edges[at])} to {self.x.text(trace.edges[at + 1])}"
        lines = [trace.series.name, *trace.series.labels[at : at + 1]]
        lines += [f"{self.x.label}: {across}", f"{self.y.label}: {self.y.text(trace.y[at])}"]
        if np.isfinite(trace.low[at] + trace.high[at]):
            lines.append(f"Range: {self.y.text(trace.low[at])} to {self.y.text(trace.high[at])}")
        return PointerReading(lines, view.point(trace.x[at], trace.y[at]))
