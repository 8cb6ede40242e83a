"""A base for diagrams, with zoom, fit, and copying and saving as PNG and SVG."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView, QWidget

from .. import theme
from ..widgets import button, row
from .commands import Commands
from .picture import Picture

_LEAST_ZOOM, _MOST_ZOOM = 0.01, 6.0


class Canvas(QGraphicsView):
    """A subclass gives `paint`, and calls `show_area` whenever the diagram has changed.

    Until the user zooms, the diagram is kept fitted to the widget, though never smaller than
    `legible`. `commands` is the context menu, and `tools()` makes a row of buttons.
    """

    zoomed = Signal()
    legible = 0.6

    def __init__(self, name: str = "Diagram") -> None:
        super().__init__()
        self.fitted = True
        self.setScene(QGraphicsScene(self))
        self.setAccessibleName(name)
        self.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        self.setDragMode(self.DragMode.ScrollHandDrag)
        self.commands = Commands(self, lambda: name)
        self.commands.add_picture(self.picture)
        self.commands.addSeparator()
        self.commands.add_zoom(self.zoom_by)
        self.commands.add("&Fit All", self.fit, "0")
        self.commands.add("&Actual Size", lambda: self.zoom_by(1 / self.zoom), "1")

    def sizeHint(self) -> QSize:
        return QSize(320, 150)

    def tools(self) -> QWidget:
        steps = (
            button("−", lambda: self.zoom_by(0.8), "Zoom out (- or Ctrl+wheel)"),
            button("+", lambda: self.zoom_by(1.25), "Zoom in (+ or Ctrl+wheel)"),
        )
        for each, name in zip(steps, ("Zoom out", "Zoom in"), strict=True):
            each.setAccessibleName(name)
            each.setFixedWidth(each.sizeHint().height() + 4)
        return row(*steps, button("Fit", self.fit, "Show all of it (0)"), self.commands.opener())

    def paint(self, painter: QPainter, area: QRectF) -> None:
        """Paint at least this part of the diagram."""
        raise NotImplementedError

    def drawBackground(self, painter: QPainter, area: QRectF) -> None:  # type: ignore[override]
        self.paint(painter, area)

    def show_area(self, whole: QRectF) -> None:
        self.scene().setSceneRect(whole)
        if self.fitted:
            self.reset_zoom()
        self.viewport().update()

    @property
    def zoom(self) -> float:
        return self.transform().m11()

    def zoom_by(self, factor: float) -> None:
        self.fitted = False
        self._set_zoom(self.zoom * factor)

    def fit(self) -> None:
        """Show the whole diagram, however small that makes it."""
        self.fitted = min(self._fitting()) >= self.legible
        self._set_zoom(min(*self._fitting(), 1.0))

    def reset_zoom(self) -> None:
        """Show as much as stays legible."""
        self.fitted = True
        across, down = self._fitting()
        if down < self.legible:  # it will scroll downwards anyway, so it need only fit across
            bar = self.verticalScrollBar().sizeHint().width()
            across, down = across * (1 - bar / max(self.width(), 2 * bar)), 1.0
        self._set_zoom(max(min(across, down, 1.0), self.legible))

    def _fitting(self) -> tuple[float, float]:
        area, room = self.sceneRect(), self.maximumViewportSize()
        return (room.width() - 4) / max(area.width(), 1), (room.height() - 4) / max(
            area.height(), 1
        )

    def _set_zoom(self, zoom: float) -> None:
        zoom = min(max(zoom, _LEAST_ZOOM), _MOST_ZOOM)
        if zoom != self.zoom:
            self.setTransform(QTransform.fromScale(zoom, zoom))
        self.zoomed.emit()

    def picture(self) -> Picture:
        """The whole diagram at its actual size."""
        source = self.sceneRect()
        target = QRectF(QPointF(), source.size())

        def paint(painter: QPainter) -> None:
            painter.fillRect(target, theme.colour("base"))
            painter.translate(-source.topLeft())
            self.paint(painter, source)

        return Picture(source.width(), source.height(), paint)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.setTransformationAnchor(self.ViewportAnchor.AnchorUnderMouse)
            self.zoom_by(1.25 ** (event.angleDelta().y() / 120))
            self.setTransformationAnchor(self.ViewportAnchor.AnchorViewCenter)
            event.accept()
        else:
            super().wheelEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.fitted:
            self.reset_zoom()
