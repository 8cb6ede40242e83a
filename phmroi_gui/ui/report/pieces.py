"""A report's blocks as pieces: strips of a page that no page break may cut."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from ...files.report.blocks import Block, Drawn, Headlines, Style, Text
from ...files.report.columns import column_parts, widened
from ...files.result_tables import amount, cell_text, full_rows, numeric_columns
from ...model.results import Figure, Table
from ...studies.appraisal.case import MonitoredTree
from ..charts.lettering import LEFT, RIGHT, wrapped, write
from ..charts.palette import Look
from ..charts.picture import Picture
from ..charts.printing import chart_pictures
from .tree import tree_picture

INK, MUTED, ACCENT, RULE = map(QColor, ("#1c2128", "#59636e", "#0b62a4", "#cfd4db"))
_TINT, _HEADER, _WARNING, _FAINT_RULE = map(QColor, ("#eef5fc", "#e8edf3", "#fff3cd", "#e4e7eb"))
_CELL_PIXELS = 10
_CELL_SIDE = 5
_MOST_LINES = 30  # of a paragraph or a row, before it has to go on in another piece
_CHART_HEIGHT, _LOW_CHART_HEIGHT = 262, 180


@dataclass(frozen=True)
class Piece:
    """A strip of a page: its height, how to paint it, and how it keeps with its neighbours."""

    height: float
    paint: Callable[[QPainter], object]  # with the origin at its top left
    before: float = 0.0  # room above it, except at the top of a page
    keep: bool = False  # on the same page as the next piece
    header: "Piece | None" = None  # repeated above it at the top of a page


@dataclass(frozen=True)
class _Style:
    """The type, colour and spacing of one kind of text."""

    pixels: int
    before: float
    bold: bool = False
    ink: str = INK.name()
    fill: QColor | None = None


_STYLES: dict[Style, _Style] = {
    "title": _Style(24, 0, True),
    "section": _Style(17, 26, True, ACCENT.name()),
    "caption": _Style(12, 16, True),
    "verdict": _Style(15, 16, True, fill=_TINT),
    "finding": _Style(12, 4, fill=_TINT),
    "warning": _Style(11, 7, fill=_WARNING),
    "body": _Style(11, 6),
    "point": _Style(11, 4),
    "muted": _Style(10, 4, ink=MUTED.name()),
}


def font(pixels: int, bold: bool = False) -> QFont:
    look = Look.on_paper(pixels)
    return look.bold if bold else look.font


def pieces(block: Block, width: float, page_height: float, low: bool) -> Iterator[Piece]:
    """With `low`, a chart takes less height."""
    if isinstance(block, Text):
        yield from _text(block, width)
    elif isinstance(block, Headlines):
        yield from _cards(block.figures, width)
    else:
        note = list(_text(Text("muted", block.note), width)) if block.note else []
        if isinstance(block, Table):
            *body, last = _table(block, width)
        else:
            tallest = page_height - 150 - sum(each.height for each in note[:1])
            *body, last = _chart(block, width, _LOW_CHART_HEIGHT if low else _CHART_HEIGHT, tallest)
        yield from (*body, replace(last, keep=bool(note)), *note)


def _text(text: Text, width: float) -> Iterator[Piece]:
    style = _STYLES[text.style]
    face = font(style.pixels, style.bold)
    metrics = QFontMetricsF(face)
    left = 14 if style.fill or text.style == "point" else 0
    pad = 8 if style.fill else 0
    step = metrics.height() * 1.12
    lines = wrapped(text.text, metrics, width - left - pad)

    def paint(part: list[str], height: float, first: bool, painter: QPainter) -> None:
        painter.setFont(face)
        if style.fill:
            painter.fillRect(QRectF(0, 0, width, height), style.fill)
            painter.fillRect(
                QRectF(0, 0, 4, height), ACCENT if style.fill is _TINT else QColor("#d9a400")
            )
        if text.style == "point" and first:
            write(painter, "•", 2, 0, ink=ACCENT)
        if text.style == "section":
            painter.fillRect(QRectF(0, height - 5, width, 0.8), RULE)
        for index, line in enumerate(part):
            write(painter, line, left, pad + index * step, ink=QColor(style.ink))

    for start in range(0, len(lines), _MOST_LINES):
        part = lines[start : start + _MOST_LINES]
        height = len(part) * step + 2 * pad + {"section": 7, "caption": 3}.get(text.style, 0)
        keep = text.style in ("title", "section", "caption", "finding")
        yield Piece(
            height, partial(paint, part, height, not start), style.before * (not start), keep
        )


def _cards(figures: tuple[Figure, ...], width: float) -> Iterator[Piece]:
    small, large, gap, side = font(10), font(17, True), 8, 9
    metrics, large_metrics = QFontMetricsF(small), QFontMetricsF(large)

    def interval(figure: Figure) -> str:
        return figure.range_text

    def needs(figure: Figure) -> float:
        number, unit = amount(figure)
        value = large_metrics.horizontalAdvance(number) + metrics.horizontalAdvance(f" {unit}")
        return max(value, metrics.horizontalAdvance(interval(figure)), 80) + 2 * side

    most = max(int((width + gap) / (max(map(needs, figures)) + gap)), 1)
    across = math.ceil(len(figures) / math.ceil(len(figures) / most))
    each = (width + gap) / max(across, min(most, 3)) - gap

    def paint(
        row: tuple[Figure, ...], names: list[list[str]], height: float, painter: QPainter
    ) -> None:
        top = 7 + max(map(len, names)) * metrics.height() + 2
        for index, (figure, name) in enumerate(zip(row, names, strict=True)):
            left = index * (each + gap)
            painter.setPen(QPen(RULE, 0.8))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(QRectF(left + 0.5, 0.5, each - 1, height - 1), 4, 4)
            number, unit = amount(figure)
            painter.setFont(large)
            write(painter, number, left + side, top, ink=INK)
            painter.setFont(small)
            after = left + side + large_metrics.horizontalAdvance(number) + 3
            painter.drawText(QPointF(after, top + large_metrics.ascent()), unit)
            write(painter, name, left + side, 7, ink=MUTED)
            write(painter, interval(figure), left + side, top + large_metrics.height() + 1)

    for start in range(0, len(figures), across):
        row = figures[start : start + across]
        names = [wrapped(figure.label, metrics, each - 2 * side) for figure in row]
        lines = max(map(len, names)) + any(figure.range_text for figure in row)
        height = 17 + lines * metrics.height() + large_metrics.height()
        yield Piece(height, partial(paint, row, names, height), gap)


def _chart(chart: Drawn, width: float, height: float, tallest: float) -> Iterator[Piece]:
    pictures = pictures_of(chart, width, height, max(tallest, 300), _CELL_PIXELS)
    for part, picture in enumerate(pictures):
        yield from _caption(chart.title, part, width)
        yield Piece(picture.height, picture.paint)


def _caption(title: str, part: int, width: float) -> Iterator[Piece]:
    if part:
        title += " (continued)"
    return _text(Text("caption", title), width)


def _table(table: Table, width: float, pixels: int = _CELL_PIXELS) -> Iterator[Piece]:
    """Text wraps and numbers never do. A table that is too wide is set smaller, then in parts."""
    plain, bold = font(pixels), font(pixels, True)
    advance = (
        cache(QFontMetricsF(plain).horizontalAdvance),
        cache(QFontMetricsF(bold).horizontalAdvance),
    )
    rows = [list(map(cell_text, table.columns, row)) for row in full_rows(table)]
    marked, numeric = set(table.marked), numeric_columns(table)
    least, content, titles = [], [], []
    for index, column in enumerate(table.columns):
        cells = [(advance[number in marked], row[index]) for number, row in enumerate(rows)]
        content.append(max((size(text) for size, text in cells), default=0))
        titles.append(advance[1](column.title))
        words = [size(word) for size, text in cells for word in text.split(" ")]
        word = max([0, *words, *map(advance[1], column.title.split()), titles[-1] / 3.5])
        least.append(min(max(word, min(content[-1], 130)), width * 0.42))
    gap = 2 * _CELL_SIDE
    parts = list(column_parts(table, least, gap, width - gap))
    if len(parts) > 1 and pixels == _CELL_PIXELS:
        yield from _table(table, width, pixels - 1)
        return
    for part, chosen in enumerate(parts or [[]]):
        room = width - gap * len(chosen)
        widths = [least[index] for index in chosen]
        for wanted in (content, titles, [width] * len(least)):
            widths = widened(widths, [wanted[index] for index in chosen], room)
        row_pieces = partial(_row, widths, [numeric[index] for index in chosen])
        header, *_ = row_pieces([table.columns[index].title for index in chosen], bold, _HEADER)
        yield from _caption(table.title, part, width)
        yield replace(header, keep=bool(rows))
        for number, row in enumerate(rows):
            look = (bold, _TINT) if number in marked else (plain, None)
            # A short table stays whole, and a long one leaves no row by itself on a page.
            keep = number < len(rows) - 1 and (len(rows) <= 10 or not 2 <= number < len(rows) - 3)
            for piece in row_pieces([row[index] for index in chosen], *look):
                yield replace(piece, keep=keep, header=header)


def _row(
    widths: list[float], numeric: list[bool], texts: list[str], face: QFont, fill: QColor | None
) -> Iterator[Piece]:
    metrics = QFontMetricsF(face)
    cells = [wrapped(text, metrics, width) for text, width in zip(texts, widths, strict=True)]
    whole = sum(widths) + 2 * _CELL_SIDE * len(widths)

    def paint(part: list[list[str]], height: float, painter: QPainter) -> None:
        if fill:
            painter.fillRect(QRectF(0, 0, whole, height), fill)
        painter.fillRect(QRectF(0, height - 0.6, whole, 0.6), _FAINT_RULE)
        painter.setFont(face)
        left, low = float(_CELL_SIDE), fill is _HEADER
        for lines, width, right in zip(part, widths, numeric, strict=True):
            top = height - 3 if low else 2.5
            write(painter, lines, left + width * right, top, RIGHT if right else LEFT, low, INK)
            left += width + 2 * _CELL_SIDE

    for start in range(0, max(map(len, cells), default=1), _MOST_LINES):
        part = [lines[start : start + _MOST_LINES] for lines in cells]
        height = max(map(len, part), default=1) * metrics.height() + 5.5
        yield Piece(height, partial(paint, part, height))


def pictures_of(
    drawn: Drawn, width: float, height: float, tallest: float, text_pixels: int
) -> list[Picture]:
    if isinstance(drawn, MonitoredTree):
        return [tree_picture(drawn, width, min(2.1 * height, tallest))]
    return chart_pictures(drawn, width, height, tallest, text_pixels)
