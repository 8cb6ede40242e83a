"""The data of a chart as shapes, each a pyqtgraph item on screen and painted directly in a file.

A file needs pixels: SVG keeps six digits of a coordinate, too few for an availability, and many
viewers ignore a pen that does not scale.
"""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPathItem

from ...model.distributions import Floats
from .axes import Viewport


def _unscaled(pen: QPen | None, ratio: float) -> QPen:
    """The pen for an item: the zoom does not widen it, and so neither does a dense screen."""
    made = QPen(Qt.PenStyle.NoPen) if pen is None else QPen(pen)
    made.setWidthF(made.widthF() * ratio)
    made.setCosmetic(True)
    return made


def jagged(y: Floats) -> bool:
    """Whether a line goes up and down so much that drawing it wide and smooth takes too long."""
    known = y[np.isfinite(y)]
    return known.size > 1 and bool(np.abs(np.diff(known)).sum() > 40 * np.ptp(known))


def paint_symbol(painter: QPainter, symbol: str, middle: QPointF, size: float, ink: QColor) -> None:
    shape = pg.graphicsItems.ScatterPlotItem.Symbols[symbol]
    painter.fillPath(QTransform(size, 0, 0, size, middle.x(), middle.y()).map(shape), ink)


@dataclass(frozen=True, eq=False)
class Curve:
    """A NaN breaks it. A `hairline` is one device pixel wide, which is many times quicker."""

    x: Floats
    y: Floats
    pen: QPen
    hairline: bool = False

    def _pen(self, ratio: float) -> QPen:
        return _unscaled(self.pen, 1 / self.pen.widthF() if self.hairline else ratio)

    def item(self, ratio: float) -> Any:
        pen, smooth = self._pen(ratio), not self.hairline
        item = pg.PlotCurveItem(self.x, self.y, pen=pen, connect="finite", antialias=smooth)
        item.setSegmentedLineMode("off")
        if self.hairline:  # the read-out then moves over it without redrawing it
            item.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        return item

    def paint(self, painter: QPainter, view: Viewport) -> None:
        path = pg.arrayToQPath(view.x(self.x), view.y(self.y), connect="finite")
        painter.strokePath(path, self._pen(1) if self.hairline else self.pen)


@dataclass(frozen=True, eq=False)
class Band:
    x: Floats
    low: Floats
    high: Floats
    fill: QColor

    def item(self, _ratio: float) -> Any:
        kind = _RoughPath if jagged(self.high) or jagged(self.low) else QGraphicsPathItem
        item = kind(_outline(self.x, self.low, self.high))
        item.setPen(QPen(Qt.PenStyle.NoPen))
        item.setBrush(self.fill)
        return item

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.fillPath(_outline(view.x(self.x), view.y(self.low), view.y(self.high)), self.fill)


class _RoughPath(QGraphicsPathItem):
    def paint(self, painter: QPainter, *others: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        super().paint(painter, *others)


def _outline(x: Floats, low: Floats, high: Floats) -> QPainterPath:
    path = QPainterPath()
    known = np.flatnonzero(np.isfinite(x + low + high))
    for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
        if len(run) > 1:
            around = np.r_[x[run], x[run[::-1]]], np.r_[high[run], low[run[::-1]]]
            path.addPath(pg.arrayToQPath(*around, connect="all"))
    return path


@dataclass(frozen=True, eq=False)
class Boxes:
    x0: Floats
    x1: Floats
    y0: Floats
    y1: Floats
    fill: QColor
    pen: QPen | None = None

    def item(self, ratio: float) -> Any:
        pen = _unscaled(self.pen, ratio)
        return pg.BarGraphItem(
            x0=self.x0, x1=self.x1, y0=self.y0, y1=self.y1, brush=self.fill, pen=pen
        )

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.setPen(self.pen or QPen(Qt.PenStyle.NoPen))
        painter.setBrush(self.fill)
        corners = view.x(self.x0), view.y(self.y0), view.x(self.x1), view.y(self.y1)
        for x0, y0, x1, y1 in np.column_stack(corners).tolist():
            if (box := QRectF(x0, y0, x1 - x0, y1 - y0).normalized()).intersects(view.rect):
                painter.drawRect(box)


@dataclass(frozen=True, eq=False)
class Dots:
    x: Floats
    y: Floats
    ink: QColor
    symbol: str
    size: int

    def item(self, _ratio: float) -> Any:
        return pg.ScatterPlotItem(
            self.x, self.y, symbol=self.symbol, size=self.size, brush=self.ink, pen=None
        )

    def paint(self, painter: QPainter, view: Viewport) -> None:
        for x, y in zip(view.x(self.x), view.y(self.y), strict=True):
            paint_symbol(painter, self.symbol, QPointF(x, y), self.size, self.ink)


Shape: TypeAlias = Curve | Band | Boxes | Dots
