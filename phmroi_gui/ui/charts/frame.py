"""What surrounds the data: legend, ticks, axis labels and colour bar."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QPen

from .axes import Axis, Tick, Viewport
from .drawing import Drawing, Key, Ranges
from .lettering import CENTRE, LEFT, RIGHT, shortened, wrapped, write
from .palette import faded
from .shapes import paint_symbol

_PAD = 8
_SWATCH = 20
_BAR = 14
_MOST_LEGEND_ROWS = 6
_TALLEST_ROW = 90


class Frame:
    """The layout of a drawing in `size`, while it shows `ranges` of x and y."""

    def __init__(self, drawing: Drawing, size: QSizeF, ranges: Ranges) -> None:
        self.drawing, self.size = drawing, size
        self.metrics = metrics = drawing.look.metrics
        self.line = line = metrics.height()
        (x0, x1), (y0, y1) = ranges
        x, y = drawing.x, drawing.y
        self.legend, legend_rows = self._lay_out_legend()
        top = _PAD + (legend_rows * (line + 3) + 3 if legend_rows else line / 4)
        self.x_label = wrapped(x.label, metrics, size.width() - 4 * _PAD, 2) if x.label else []
        name_lines = 1
        if x.names is not None and not x.thinned:
            room = (size.width() - 90) / (x1 - x0) - 6
            name_lines = max((len(wrapped(name, metrics, room, 3)) for name in x.names), default=1)
        below = 6 + (name_lines + len(self.x_label)) * line + 3 + _PAD / 2
        height = max(size.height() - top - below, 20)
        if drawing.row_height:
            height = min(height, (y1 - y0) * _TALLEST_ROW)
        self.y_ticks = self._ticks(y, y0, y1, height, lambda _: line + 4)
        self.y_label = self._upright(y.label, height)
        self.y_room = self._widest([text for _, text in self.y_ticks])
        if drawing.row_height:  # the same however far the names are scrolled
            longest = sorted(y.names or (), key=len)[-20:]
            self.y_room = min(self._widest(longest), size.width() * 0.42)
        left = _PAD + len(self.y_label) * line + 6 * bool(self.y_label) + self.y_room + 7
        right = 2.0 * _PAD
        if drawing.scale:
            value = drawing.scale[0]
            self.z_ticks = self._ticks(value, value.low, value.high, height, lambda _: line + 4)
            self.z_label = self._upright(value.label, height)
            right += (
                _BAR + 18 + self._widest([t for _, t in self.z_ticks]) + len(self.z_label) * line
            )
        width = max(size.width() - left - right, 20)
        self.x_ticks = self._ticks(
            x, x0, x1, width, lambda text: metrics.horizontalAdvance(text) + 14
        )
        ends = (y1, y0) if drawing.row_height else (y0, y1)
        self.view = Viewport(
            QRectF(round(left), round(top), round(width), round(height)), x0, x1, *ends
        )
        self._name_lines = name_lines

    def _ticks(
        self, axis: Axis, low: float, high: float, pixels: float, room: Callable[[str], float]
    ) -> list[Tick]:
        marks = axis.ticks(low, high, pixels, room)
        return [(place, self.drawing.look.numbers(text)) for place, text in marks]

    def _widest(self, texts: list[str]) -> float:
        return max(map(self.metrics.horizontalAdvance, texts), default=0)

    def _upright(self, label: str, height: float) -> list[str]:
        return wrapped(label, self.metrics, height + 2 * self.line, 3) if label else []

    def _lay_out_legend(self) -> tuple[list[tuple[Key | None, str, float, int]], int]:
        """Each entry with its text, its distance from the left, and its row."""
        room = self.size.width() - 3 * _PAD
        most = min(_MOST_LEGEND_ROWS, max(int(self.size.height() * 0.3 / (self.line + 3)), 1))
        placed: list[tuple[Key | None, str, float, int]] = []
        left, row = 0.0, 0
        for index, key in enumerate(self.drawing.keys):
            text = shortened(key.name, self.metrics, room - _SWATCH - 6)
            width = _SWATCH + 6 + self.metrics.horizontalAdvance(text)
            if left and left + width > room:
                if row + 1 == most:
                    _, _, left, _ = placed.pop()
                    placed.append(
                        (None, f"and {len(self.drawing.keys) - index + 1} more", left, row)
                    )
                    break
                left, row = 0.0, row + 1
            placed.append((key, text, left, row))
            left += width + 16
        self._legend_width = room if row else left - 16
        return placed, row + 1 if placed else 0

    def paint_over(self, painter: QPainter) -> None:
        """Paint what goes on top of the data."""
        look, rect = self.drawing.look, self.view.rect
        painter.save()
        painter.setFont(look.font)
        painter.setClipRect(rect.adjusted(-1, -1, 8, 1))
        if not self.drawing.shapes:
            middle = rect.center()
            write(
                painter, "Nothing to draw", middle.x(), middle.y(), CENTRE, 0.5, look.named("muted")
            )
        self.drawing.annotate(painter, self.view)
        painter.restore()

    def paint_under(self, painter: QPainter) -> None:
        look, view, rect = self.drawing.look, self.view, self.view.rect
        painter.fillRect(QRectF(QPointF(), self.size), look.named("base"))
        painter.setFont(look.font)
        self._paint_rules(painter)
        x, y, ink = self.drawing.x, self.drawing.y, look.named("text")
        x_ink, y_ink = (look.named("muted") if axis.names is None else ink for axis in (x, y))
        for place, text in self.x_ticks:
            lines, middle = [text], view.x(place)
            if x.names is not None and not x.thinned:
                lines = wrapped(text, self.metrics, view.x(1) - view.x(0) - 4, self._name_lines)
            half = self._widest(lines) / 2
            middle = min(middle, self.size.width() - half - 2)
            write(painter, lines, middle, rect.bottom() + 6, CENTRE, 0, x_ink)
        rows = max(int(abs(view.y(1) - view.y(0)) / self.line), 1) if self.drawing.row_height else 1
        for place, text in self.y_ticks:
            lines = wrapped(text, self.metrics, self.y_room, min(rows, 3))
            write(painter, lines, rect.left() - 7, view.y(place), RIGHT, 0.5, y_ink)
        top = rect.bottom() + 9 + self._name_lines * self.line
        half = self._widest(self.x_label) / 2
        write(
            painter,
            self.x_label,
            min(rect.center().x(), self.size.width() - half - 4),
            top,
            CENTRE,
            0,
            ink,
        )
        self._write_upright(painter, self.y_label, _PAD)
        self._paint_legend(painter)
        if self.drawing.scale:
            self._paint_colour_bar(painter)

    def _paint_rules(self, painter: QPainter) -> None:
        look, view, rect = self.drawing.look, self.view, self.view.rect
        grid, edge = QPen(faded(look.named("line"), 0.5), 1), QPen(look.named("disabled"), 1)
        bottom, left = rect.bottom() + 0.5, rect.left() - 0.5

        def ruled(axis: Axis, ticks: list[Tick]) -> list[float]:
            return [place for place, _ in ticks] if self.drawing.grid and axis.names is None else []

        painter.setPen(grid)
        for place in ruled(self.drawing.x, self.x_ticks):
            at = int(view.x(place)) + 0.5
            painter.drawLine(QPointF(at, rect.top()), QPointF(at, bottom + 4))
        for place in ruled(self.drawing.y, self.y_ticks):
            at = int(view.y(place)) + 0.5
            painter.drawLine(QPointF(left - 4, at), QPointF(rect.right(), at))
        painter.setPen(edge)
        painter.drawLine(QPointF(left, rect.top()), QPointF(left, bottom))
        painter.drawLine(QPointF(left, bottom), QPointF(rect.right(), bottom))

    def _write_upright(self, painter: QPainter, lines: list[str], left: float) -> None:
        painter.save()
        painter.translate(left, max(self.view.rect.center().y(), self._widest(lines) / 2 + 2))
        painter.rotate(-90)
        write(painter, lines, 0, 0, CENTRE, 0, self.drawing.look.named("text"))
        painter.restore()

    def _paint_legend(self, painter: QPainter) -> None:
        start = max(
            min(self.view.rect.left(), self.size.width() - 2 * _PAD - self._legend_width), _PAD
        )
        for key, text, left, row in self.legend:
            left, middle = start + left, _PAD - 2 + row * (self.line + 3) + self.line / 2
            if key:
                _paint_key(painter, key, QRectF(left, middle - 5, _SWATCH, 10))
                left += _SWATCH + 6
            write(painter, text, left, middle, LEFT, 0.5, self.drawing.look.named("text"))

    def _paint_colour_bar(self, painter: QPainter) -> None:
        assert self.drawing.scale
        (value, shades), rect = self.drawing.scale, self.view.rect
        left, step = rect.right() + 12, rect.height() / len(shades)
        for index, shade in enumerate(reversed(shades)):
            top = rect.top() + index * step
            painter.fillRect(QRectF(left, top, _BAR, min(step + 1, rect.bottom() - top)), shade)
        bar = Viewport(rect, 0, 1, value.low, value.high)
        painter.setPen(self.drawing.look.named("muted"))
        for place, text in self.z_ticks:
            write(painter, text, left + _BAR + 5, bar.y(place), LEFT, 0.5)
        self._write_upright(
            painter, self.z_label, self.size.width() - _PAD - len(self.z_label) * self.line
        )


def _paint_key(painter: QPainter, key: Key, box: QRectF) -> None:
    if key.fill is not None:
        hollow = key.fill.alpha() == 0
        painter.setPen(QPen(key.ink, 2) if hollow else QPen(Qt.PenStyle.NoPen))
        painter.setBrush(key.fill)
        painter.drawRect(box)
    middle = box.center()
    if key.line is not None:
        painter.setPen(QPen(key.ink, 2, key.line, Qt.PenCapStyle.FlatCap))
        painter.drawLine(QPointF(box.left(), middle.y()), QPointF(box.right(), middle.y()))
    if key.symbol:
        paint_symbol(painter, key.symbol, middle, 9, key.ink)
