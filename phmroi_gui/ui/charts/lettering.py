"""Plain text on a painter: wrapping, shortening and placing."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0


def shortened(text: str, metrics: QFontMetricsF, width: float) -> str:
    """The middle goes, since names often differ only at their end."""
    if metrics.horizontalAdvance(text) <= width + 0.5:
        return text
    return metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, width)


def wrapped(text: str, metrics: QFontMetricsF, width: float, most: int | None = None) -> list[str]:
    """Lines no wider than `width`. With `most` lines, text that does not fit is shortened."""
    lines: list[str] = []
    rest = " ".join(text.split()) if "\u00a0" not in text else text
    while metrics.horizontalAdvance(rest) > width + 0.5 and len(lines) + 1 != most:
        fits = _fitting(rest, metrics, width)
        cut = max(rest.rfind(" ", 0, fits + 1), *(rest.rfind(x, 1, fits) + 1 for x in "-_"))
        if cut <= 0 and most:  # a label's long word is shortened, not broken
            cut = rest.find(" ")
            if cut <= 0:
                break
        cut = cut if cut > 0 else fits
        lines.append(shortened(rest[:cut], metrics, width) if most else rest[:cut])
        rest = rest[cut:].lstrip()
        if not rest:
            return lines
    return [*lines, shortened(rest, metrics, width)]


def _fitting(text: str, metrics: QFontMetricsF, width: float) -> int:
    low, high = 1, min(len(text), 400)
    while low < high:
        middle = (low + high + 1) // 2
        if metrics.horizontalAdvance(text[:middle]) <= width:
            low = middle
        else:
            high = middle - 1
    return low


def write(
    painter: QPainter,
    lines: str | list[str],
    x: float,
    y: float,
    across: float = LEFT,
    down: float = 0.0,
    ink: QColor | None = None,
) -> None:
    """Write lines so that the point `across` and `down` their block, from 0 to 1, is at x, y."""
    lines = [lines] if isinstance(lines, str) else lines
    metrics = QFontMetricsF(painter.font())
    if ink is not None:
        painter.setPen(ink)
    top = y - down * len(lines) * metrics.height() + metrics.ascent()
    for index, line in enumerate(lines):
        left = x - across * metrics.horizontalAdvance(line) if across else x
        painter.drawText(QPointF(left, top + index * metrics.height()), line)


class Labeller:
    """Puts labels near points, inside `room` and clear of each other."""

    def __init__(self, painter: QPainter, room: QRectF, ink: QColor, backing: QColor) -> None:
        self._painter, self._room, self._ink, self._backing = painter, room, ink, backing
        self._taken: list[QRectF] = []

    def avoid(self, area: QRectF) -> None:
        self._taken.append(area)

    def put(self, text: str, point: QPointF, gap: float = 6, needed: bool = False) -> None:
        """A label that finds no free place is left out, unless it is `needed`."""
        if not text:
            return
        metrics = QFontMetricsF(self._painter.font())
        text = shortened(text, metrics, self._room.width() * 0.6)
        width, height = metrics.horizontalAdvance(text) + 6, metrics.height()
        # Beside the point if there is room, and otherwise further off with a line to it.
        offsets = [
            QPointF(shift, drop)
            for far in (0, 1, 2, 3)
            for drop in (-gap + 1 - height * (far + 1), gap - 1 + height * far, -height / 2)
            for shift in (gap, -gap - width, -width / 2)
        ]
        places = [QRectF(point + offset, QSizeF(width, height)) for offset in offsets]
        beside = QRectF(point, point).adjusted(-1, -1, 1, 1)
        free = (
            each
            for each in places
            if self._room.contains(each) and not any(map(each.intersects, (beside, *self._taken)))
        )
        place = next(free, None)
        if place is None:
            if not needed:
                return
            place = places[0]
            place.moveLeft(max(min(place.left(), self._room.right() - width), self._room.left()))
            place.moveTop(max(place.top(), self._room.top()))
        nearest = QPointF(
            min(max(point.x(), place.left()), place.right()),
            min(max(point.y(), place.top()), place.bottom()),
        )
        if abs(nearest.y() - point.y()) > gap + height / 2:
            self._painter.setPen(QPen(self._ink, 0.5))
            self._painter.drawLine(point, nearest)
        self._taken.append(place)
        self._painter.fillRect(place, self._backing)
        write(self._painter, text, place.left() + 3, place.top(), ink=self._ink)
