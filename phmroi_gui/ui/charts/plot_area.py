"""The widget that shows a chart with axes: zoom, scrolling through long lists, and the read-out."""

import math

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QFrame, QLabel

from ...model.results import Bars, HeatMap, Plot, Timeline
from ..widgets import label
from .bars import BarsDrawing
from .drawing import Drawing, Ranges
from .frame import Frame
from .heat_map import HeatMapDrawing
from .lettering import shortened
from .lines import PlotDrawing
from .palette import Look
from .shapes import paint_shapes
from .timeline import TimelineDrawing

AxesChart = Plot | Bars | HeatMap | Timeline
_DEEPEST_ZOOM = 1e-4
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
    Qt.Key.Key_PageUp: (0, 8),
    Qt.Key.Key_PageDown: (0, -8),
}


def draw(chart: AxesChart, look: Look, width: float) -> Drawing:
    match chart:
        case Plot():
            return PlotDrawing(chart, look)
        case Bars():
            return BarsDrawing(chart, look, width)
        case HeatMap():
            return HeatMapDrawing(chart, look)
        case Timeline():
            return TimelineDrawing(chart, look)


def rows_that_fit(drawing: Drawing, size: QSizeF) -> int:
    """How many of a sideways chart's rows have room at once."""
    height = Frame(drawing, size, drawing.ranges).view.rect.height()
    return max(min(int(height / drawing.row_height + 0.01), len(drawing.y.names or ())), 1)


class PlotArea(pg.GraphicsView):  # type: ignore[misc]
    """Drag to zoom, Ctrl+wheel to zoom, double-click to reset. The plain wheel scrolls rows."""

    moved = Signal()  # the zoom or the rows in view have changed

    def __init__(self) -> None:
        self.drawing: Drawing | None = None
        self.frame: Frame | None = None
        super().__init__(useOpenGL=False, background=None)
        self.setAntialiasing(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.setViewportUpdateMode(self.ViewportUpdateMode.BoundingRectViewportUpdate)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # the owner's is shown
        self.box = pg.ViewBox(enableMenu=False, defaultPadding=0)
        self.box.setMouseMode(pg.ViewBox.RectMode)
        self.box.disableAutoRange()
        self.box.sigRangeChangedManually.connect(self._dragged)
        self.box.rbScaleBox.setPen(pg.mkPen(60, 130, 200))
        self.box.rbScaleBox.setBrush(pg.mkBrush(60, 130, 200, 50))
        self.addItem(self.box)
        self.zoom: Ranges | None = None
        self.first_row = 0
        self.rows_shown = 0
        self._data: QPixmap | None = None  # kept, so that the read-out moves without a redraw
        self.readout: QLabel = label()
        self._spot = QFrame()
        for each in (self._spot, self.readout):
            each.setParent(self)
            each.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            each.hide()

    def sizeHint(self) -> QSize:
        return QSize(320, 150)

    @property
    def rows(self) -> int:
        return len(self.drawing.y.names or ()) if self.drawing and self.drawing.row_height else 0

    def show_drawing(self, drawing: Drawing | None) -> None:
        """Replace what is drawn, and keep the zoom."""
        self.drawing, self.frame = drawing, None
        if drawing:
            self.box.invertY(bool(drawing.row_height))
        self.lay_out()

    def lay_out(self) -> None:
        self._hide_readout()
        self._data = None
        if drawing := self.drawing:
            size = QSizeF(self.size())
            xs, ys = self.zoom or drawing.ranges
            if drawing.row_height:
                self.rows_shown = rows_that_fit(drawing, size)
                self.first_row = max(min(self.first_row, self.rows - self.rows_shown), 0)
                ys = self.first_row - 0.5, self.first_row + self.rows_shown - 0.5
            self.frame = Frame(drawing, size, (xs, ys))
            self.box.setGeometry(self.frame.view.rect)
            self.box.setRange(xRange=xs, yRange=ys, padding=0)
            self.box.updateMatrix()
        self.viewport().update()
        self.moved.emit()

    def zoom_suits(self, drawing: Drawing) -> bool:
        """Whether the zoomed part is still a part of this newer drawing."""
        old = self.drawing
        if not (old and self.zoom) or (old.x.names, old.y.names) != (
            drawing.x.names,
            drawing.y.names,
        ):
            return False
        pairs = zip(self.zoom, (drawing.x, drawing.y), strict=True)
        return all(low < axis.high and high > axis.low for (low, high), axis in pairs)

    def reset_zoom(self) -> None:
        self.zoom = None
        self.lay_out()

    def scroll_to(self, row: int) -> None:
        if row != self.first_row:
            self.first_row = row
            self.lay_out()

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        if self.frame:
            view = self.frame.view
            x, y = view.position(view.rect.center() if about is None else about)
            self._zoom_to(
                [x + (end - x) / factor for end in (view.left, view.right)],
                [y + (end - y) / factor for end in (view.bottom, view.top)],
            )

    def _zoom_to(self, xs: list[float], ys: list[float]) -> None:
        """Show these ranges, as far as they lie within the whole chart."""
        assert self.drawing
        ranges = []
        for axis, ends in ((self.drawing.x, sorted(xs)), (self.drawing.y, sorted(ys))):
            whole = axis.high - axis.low
            least = max(whole * _DEEPEST_ZOOM, abs(axis.high) * 1e-13) if axis.names is None else 1
            span = max(ends[1] - ends[0], least)
            if span >= whole * 0.999 or (axis.names is not None and not axis.thinned):
                ranges.append((axis.low, axis.high))
            else:
                low = min(max(ends[0], axis.low), axis.high - span)
                ranges.append((low, low + span))
        self.zoom = None if tuple(ranges) == self.drawing.ranges else (ranges[0], ranges[1])
        self.lay_out()

    def _dragged(self) -> None:
        if self.drawing:
            self._zoom_to(*self.box.viewRange())

    # Painting

    def drawBackground(self, painter: QPainter, _area: QRectF) -> None:
        if self.frame:
            painter.save()
            self.frame.paint_under(painter)
            painter.restore()
            painter.drawPixmap(0, 0, self._painted(self.frame))

    def _painted(self, frame: Frame) -> QPixmap:
        ratio = self.devicePixelRatioF()
        if self._data is None or self._data.devicePixelRatio() != ratio:
            self._data = QPixmap(self.size() * ratio)
            self._data.setDevicePixelRatio(ratio)
            self._data.fill(Qt.GlobalColor.transparent)
            with QPainter(self._data) as painter:
                paint_shapes(painter, frame.drawing.shapes, frame.view, quickly=True)
        return self._data

    def drawForeground(self, painter: QPainter, _area: QRectF) -> None:
        if self.frame:
            self.frame.paint_over(painter)

    # Events

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.drawing and event is not None:
            self.lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = event.angleDelta().y() / 120
        before = self.first_row
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(1.25**notches, event.position())
            event.accept()
            return
        if self.rows > self.rows_shown:
            self.scroll_to(before - int(math.copysign(math.ceil(abs(notches) * 3), notches)))
        event.setAccepted(self.first_row != before)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self.frame or event.key() not in _ARROWS:
            event.ignore()
            return
        across, up = _ARROWS[Qt.Key(event.key())]
        view = self.frame.view
        if self.rows and up:
            self.first_row -= up if abs(up) == 1 else up // 8 * self.rows_shown
        dx, dy = across * (view.right - view.left) / 8, up * (view.top - view.bottom) / 8
        self._zoom_to([view.left + dx, view.right + dx], [view.bottom + dy, view.top + dy])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_zoom()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        reading, frame = None, self.frame
        if frame and not event.buttons() and frame.view.rect.contains(event.position()):
            reading = frame.drawing.read(event.position(), frame.view)
        if frame is None or reading is None:
            self._hide_readout()
            return
        look = frame.drawing.look
        ink, base, edge = (look.named(name).name() for name in ("text", "base", "disabled"))
        lines = [shortened(each, look.metrics, self.width() - 30) for each in reading.lines if each]
        _style(
            self.readout,
            f"color: {ink}; background: {base}; border: 1px solid {edge}; padding: 3px;",
        )
        self.readout.setText("\n".join(lines))
        self.readout.adjustSize()
        at, size = event.position().toPoint(), self.readout.size()
        left = (
            at.x() + 16 if at.x() + 16 + size.width() < self.width() else at.x() - 16 - size.width()
        )
        self.readout.move(max(left, 0), max(min(at.y() + 16, self.height() - size.height()), 0))
        self.readout.show()
        self._spot.setVisible(reading.point is not None and frame.view.rect.contains(reading.point))
        if reading.point is not None and self._spot.isVisible():
            _style(self._spot, f"background: {base}; border: 2px solid {ink}; border-radius: 5px;")
            corner = reading.point.toPoint() - QPoint(5, 5)
            self._spot.setGeometry(corner.x(), corner.y(), 10, 10)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hide_readout()

    def _hide_readout(self) -> None:
        self.readout.hide()
        self._spot.hide()


def _style(widget: QFrame, sheet: str) -> None:
    if widget.styleSheet() != sheet:
        widget.setStyleSheet(sheet)
