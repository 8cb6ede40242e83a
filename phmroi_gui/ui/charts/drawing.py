"""What each kind of chart gives the plot area to show."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...model.distributions import Floats
from ...model.results import Marker
from .axes import Axis, Viewport, positions
from .lettering import Labeller
from .palette import Look, faded
from .shapes import Boxes, Shape

Ranges = tuple[tuple[float, float], tuple[float, float]]


@dataclass(frozen=True)
class Key:
    """An entry of the legend: a line, a filled box, a symbol, or several of them."""

    name: str
    ink: QColor
    line: Qt.PenStyle | None = None
    fill: QColor | None = None  # a clear one is drawn as a frame
    symbol: str = ""


@dataclass(frozen=True)
class PointerReading:
    """What is under the pointer, and the point of the data that it is about, if there is one."""

    lines: list[str]
    point: QPointF | None = None


class Drawing:
    """Axes, shapes and legend. With a `row_height`, y has names that run downwards."""

    x: Axis
    y: Axis
    row_height = 0.0
    roomy_row_height = 0.0  # with room for the values too
    grid = True
    scale: tuple[Axis, list[QColor]] | None = None  # a colour bar

    def __init__(self, look: Look) -> None:
        self.look = look
        self.shapes: list[Shape] = []
        self.keys: list[Key] = []

    @property
    def ranges(self) -> Ranges:
        """Of x and y, when the whole chart is shown."""
        return (self.x.low, self.x.high), (self.y.low, self.y.high)

    def annotate(self, painter: QPainter, view: Viewport) -> None:
        """Write over the data, in pixels."""

    def read(self, point: QPointF, view: Viewport) -> PointerReading | None:
        raise NotImplementedError

    def labeller(self, painter: QPainter, view: Viewport) -> Labeller:
        return Labeller(
            painter, view.rect, self.look.named("text"), faded(self.look.named("base"), 0.8)
        )

    def add_boxes(
        self, x0: Floats, x1: Floats, y0: Floats, y1: Floats, fill: QColor, pen: QPen | None = None
    ) -> None:
        if (known := np.isfinite(x0 + x1 + y0 + y1)).any():
            self.shapes.append(Boxes(x0[known], x1[known], y0[known], y1[known], fill, pen))

    def mark(
        self, painter: QPainter, view: Viewport, markers: Iterable[Marker], labels: Labeller
    ) -> None:
        ink, room = self.look.named("text"), view.rect
        # Lines first, since their labels have only one good place.
        for marker in sorted(dict.fromkeys(markers), key=lambda m: None not in (m.x, m.y)):
            (x,) = view.x(positions([np.nan if marker.x is None else marker.x], self.x.log))
            (y,) = view.y(positions([np.nan if marker.y is None else marker.y], self.y.log))
            on_x = room.left() - 1 <= x <= room.right() + 1
            on_y = room.top() - 1 <= y <= room.bottom() + 1
            painter.setPen(QPen(faded(ink, 0.7), 1, Qt.PenStyle.DashLine))
            if on_x and on_y:
                painter.setBrush(Qt.BrushStyle.NoBrush)
                for pen in (QPen(self.look.named("base"), 4), QPen(ink, 2)):
                    painter.setPen(pen)
                    painter.drawEllipse(QPointF(x, y), 6, 6)
                labels.avoid(QRectF(x - 7, y - 7, 14, 14))
                labels.put(marker.label, QPointF(x, y), 10, needed=True)
            elif on_x and marker.y is None:
                painter.drawLine(QPointF(x, room.top()), QPointF(x, room.bottom()))
                labels.put(marker.label, QPointF(x, room.top() + 1), 2, needed=True)
            elif on_y and marker.x is None:
                painter.drawLine(QPointF(room.left(), y), QPointF(room.right(), y))
                labels.put(marker.label, QPointF(room.right(), y), 3, needed=True)


def whisker(painter: QPainter, start: QPointF, end: QPointF, cap: float) -> None:
    """An error bar with a cap at each end."""
    across = QPointF(cap, 0) if start.x() == end.x() else QPointF(0, cap)
    painter.drawLine(start, end)
    for point in (start, end):
        painter.drawLine(point - across, point + across)


def sized(values: Floats, count: int) -> Floats:
    """Exactly `count` values: those that are missing are NaN."""
    if len(values) >= count:
        return values[:count]
    return np.concatenate([values, np.full(count - len(values), np.nan)])
