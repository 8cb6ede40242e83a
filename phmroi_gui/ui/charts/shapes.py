"""The data of a chart as shapes, which paint themselves on the screen and in files alike.

They paint in pixels: SVG keeps six digits of a coordinate, too few for an availability, and many
viewers ignore a pen that does not scale.
"""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from ...model.distributions import Floats
from .axes import Viewport

_SYMBOLS = pg.graphicsItems.ScatterPlotItem.Symbols


def jagged(y: Floats) -> bool:
    """Whether a line goes up and down so much that drawing it wide and smooth takes too long."""
    known = y[np.isfinite(y)]
    return known.size > 1 and bool(np.abs(np.diff(known)).sum() > 40 * np.ptp(known))


def paint_symbol(painter: QPainter, symbol: str, middle: QPointF, size: float, ink: QColor) -> None:
    shape = _SYMBOLS[symbol]
    painter.fillPath(QTransform(size, 0, 0, size, middle.x(), middle.y()).map(shape), ink)


@dataclass(frozen=True, eq=False)
class Polyline:
    """A NaN breaks it. A `hairline` is one device pixel wide, which is many times quicker."""

    x: Floats
    y: Floats
    pen: QPen
    hairline: bool = False

    def paint(self, painter: QPainter, view: Viewport) -> None:
        path = pg.arrayToQPath(view.x(self.x), view.y(self.y), connect="finite")
        pen = QPen(self.pen)
        if self.hairline:
            pen.setWidthF(1)
            pen.setCosmetic(True)
        painter.strokePath(path, pen)


@dataclass(frozen=True, eq=False)
class Band:
    """The area between a low and a high curve."""

    x: Floats
    low: Floats
    high: Floats
    fill: QColor

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.fillPath(_outline(view.x(self.x), view.y(self.low), view.y(self.high)), self.fill)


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
    """Rectangles of one colour."""

    x0: Floats
    x1: Floats
    y0: Floats
    y1: Floats
    fill: QColor
    pen: QPen | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.setPen(self.pen or QPen(Qt.PenStyle.NoPen))
        painter.setBrush(self.fill)
        corners = view.x(self.x0), view.y(self.y0), view.x(self.x1), view.y(self.y1)
        for x0, y0, x1, y1 in np.column_stack(corners).tolist():
            if (box := QRectF(x0, y0, x1 - x0, y1 - y0).normalized()).intersects(view.rect):
                painter.drawRect(box)


@dataclass(frozen=True, eq=False)
class Dots:
    """Markers of one colour and symbol."""

    x: Floats
    y: Floats
    ink: QColor
    symbol: str
    size: int

    def paint(self, painter: QPainter, view: Viewport) -> None:
        symbol = QTransform.fromScale(self.size, self.size).map(_SYMBOLS[self.symbol])
        room = view.rect.adjusted(-self.size, -self.size, self.size, self.size)
        for x, y in np.column_stack((view.x(self.x), view.y(self.y))).tolist():
            if room.left() < x < room.right() and room.top() < y < room.bottom():
                painter.fillPath(symbol.translated(x, y), self.ink)


Shape: TypeAlias = Polyline | Band | Boxes | Dots


def paint_shapes(
    painter: QPainter, shapes: list[Shape], view: Viewport, quickly: bool = False
) -> None:
    """`quickly` is for the screen, where smoothing a jagged edge would hold up the window."""
    painter.save()
    painter.setClipRect(view.rect)
    for shape in shapes:
        if quickly:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, not _is_rough(shape))
        shape.paint(painter, view)
    painter.restore()


def _is_rough(shape: Shape) -> bool:
    if isinstance(shape, Band):
        return jagged(shape.high) or jagged(shape.low)
    return isinstance(shape, Polyline) and shape.hairline
