"""Bars by category: grouped, stacked, overlaid (a tornado) or as a waterfall."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from ...model.distributions import Floats
from ...model.results import Bars
from .axes import Axis, Viewport, extent, positions, precise
from .drawing import Drawing, Key, PointerReading, sized, whisker
from .lettering import wrapped, write
from .palette import COLOURS, Look, faded

_GROUP = 0.76  # the share of a category's room that its bars take
_MOST_UPRIGHT = 12


@dataclass(frozen=True, eq=False)
class _Set:
    """One bar a category, from `start` to `end`, `offset` from the category's middle."""

    name: str
    values: Floats
    start: Floats
    end: Floats
    low: Floats
    high: Floats
    offset: float
    width: float


class BarsDrawing(Drawing):
    """Lays out bars, upright if their labels fit and otherwise on their side."""

    def __init__(self, bars: Bars, look: Look, width: float) -> None:
        """`width` is that of the whole chart: names that would not fit in it turn the bars."""
        super().__init__(look)
        self.bars = bars
        self.count = len(bars.categories)
        self.sideways = bars.horizontal or not self._fits_upright(width)
        self.sets = self._laid_out()
        ends = [part for each in self.sets for part in (each.start, each.end, each.low, each.high)]
        known = np.concatenate([[], *(each.values[np.isfinite(each.values)] for each in self.sets)])
        self._spread = float(np.ptp(known)) if known.size else 0.0
        few = len(self.sets) <= 2 if self.sideways else self.count * len(self.sets) <= 16
        self.labelled = bars.layout == "waterfall" or (bars.layout == "grouped" and few)
        margin = 0.12 if self.labelled else 0.04
        if self.labelled and self.sideways:
            text = look.metrics.horizontalAdvance(f"+{np.abs(known).max(initial=0):,.0f}")
            margin = min(max(text + 8, 50) / max(width * 0.6 - text, 1), 0.6)
        floor = None if bars.layout == "overlaid" else self._base
        self.value = Axis(bars.value_label, *extent(ends, margin, margin, floor))
        names = Axis.of_names(bars.category_label, bars.categories)
        self.x, self.y = (self.value, names) if self.sideways else (names, self.value)
        if self.sideways:
            abreast = len(self.sets) if bars.layout == "grouped" else 1
            self.row_height = max(look.metrics.height() + 4, abreast * 7 / _GROUP)
            if self.labelled and self.count <= _MOST_UPRIGHT:
                self.roomy_row_height = abreast * (look.metrics.height() - 1) / _GROUP
        if bars.layout == "waterfall":
            self._add_waterfall()
        else:
            self._add_sets()

    @property
    def _base(self) -> float:
        base = self.bars.base if self.bars.layout in ("overlaid", "grouped") else 0.0
        return float(np.nan_to_num(positions([base]))[0])

    def _fits_upright(self, width: float) -> bool:
        room = (width - 90) / max(self.count, 1) - 6
        if self.bars.layout == "waterfall" and self.bars.sets:  # its steps need their values
            largest = np.nanmax(np.abs(positions(self.bars.sets[0].values)), initial=0)
            if self.look.metrics.horizontalAdvance(f"+{largest:,.0f}") > room - 4:
                return False
        return self.count <= _MOST_UPRIGHT and not any(
            "…" in "".join(wrapped(name, self.look.metrics, room, 3))
            for name in self.bars.categories
        )

    def _laid_out(self) -> list[_Set]:
        layout, number = self.bars.layout, len(self.bars.sets)
        above, below = np.zeros(self.count), np.zeros(self.count)
        sets = []
        for index, each in enumerate(self.bars.sets[: 1 if layout == "waterfall" else None]):
            values, low, high = (
                sized(positions(part), self.count) for part in (each.values, each.low, each.high)
            )
            start, offset, width = np.zeros(self.count), 0.0, _GROUP
            steps = np.nan_to_num(values)
            if layout == "stacked":
                start = np.where(steps < 0, below, above)
                above, below = above + np.maximum(steps, 0), below + np.minimum(steps, 0)
            elif layout == "waterfall":
                start[1:-1] = np.cumsum(steps)[:-2]
            elif layout == "grouped":
                width = _GROUP / number
                offset = (index + 0.5) * width - _GROUP / 2
            elif index:  # thinner, so that two bars on one side of the base both show
                width = np.nan
            end, low, high = start + values, start + low, start + high
            sets.append(_Set(each.name, values, start + self._base, end, low, high, offset, width))
        return sets

    def _add(self, each: _Set, fill: QColor, chosen: NDArray[np.bool_] | None = None) -> None:
        middle = np.arange(self.count) + each.offset
        half = np.full(self.count, each.width / 2)
        if np.isnan(each.width):
            first = self.sets[0]
            same_side = (first.end - first.start) * (each.end - each.start) > 0
            half = np.where(same_side, _GROUP / 4, _GROUP / 2)
        along = each.start, each.end if chosen is None else np.where(chosen, each.end, np.nan)
        across = middle - half, middle + half
        self.add_boxes(*along, *across, fill) if self.sideways else self.add_boxes(
            *across, *along, fill
        )

    def _add_sets(self) -> None:
        for index, each in enumerate(self.sets):
            ink = self.look.series(index)
            ink = faded(ink, 1 / (1 + index // COLOURS))
            self._add(each, ink)
            if each.name and (len(self.sets) > 1 or each.name not in self.bars.value_label):
                self.keys.append(Key(each.name, ink, fill=ink))

    def _add_waterfall(self) -> None:
        for each in self.sets:
            total = np.isin(np.arange(self.count), (0, self.count - 1))
            for name, place, chosen in (
                ("Total", 0, total),
                ("Decrease", 2, ~total & (each.values < 0)),
                ("Increase", 3, ~total & (each.values > 0)),
            ):
                if chosen.any():
                    ink = self.look.series(place)
                    self._add(each, ink, chosen)
                    self.keys.append(Key(name, ink, fill=ink))

    def _point(self, view: Viewport, place: float, value: float) -> QPointF:
        return view.point(value, place) if self.sideways else view.point(place, value)

    def annotate(self, painter: QPainter, view: Viewport) -> None:
        ink = self.look.named("text")
        first, last = (view.top, view.bottom) if self.sideways else (view.left, view.right)
        shown = range(max(round(first), 0), min(round(last) + 1, self.count))
        painter.setPen(QPen(self.look.named("muted"), 1))
        painter.drawLine(self._point(view, first, self._base), self._point(view, last, self._base))
        for each in self.sets:
            for index in shown:
                place = index + each.offset
                if self.bars.layout == "waterfall" and index + 1 < self.count:
                    level = float(np.nan_to_num(each.end[index], nan=each.start[index]))
                    painter.setPen(QPen(self.look.named("muted"), 1))
                    ends = (
                        self._point(view, place + d, level) for d in (_GROUP / 2, 1 - _GROUP / 2)
                    )
                    painter.drawLine(next(ends), next(ends))
                if each.high[index] > each.low[index]:
                    painter.setPen(QPen(ink, 1))
                    ends = (self._point(view, place, end[index]) for end in (each.low, each.high))
                    whisker(painter, next(ends), next(ends), 2.5)
            if self.labelled:
                self._write_values(painter, view, each, shown, ink)

    def _write_values(
        self, painter: QPainter, view: Viewport, each: _Set, shown: range, ink: QColor
    ) -> None:
        metrics = self.look.metrics
        across = self._point(view, each.width, 0) - self._point(view, 0, 0)
        room = abs(across.y() if self.sideways else across.x()) / (
            _GROUP if len(self.sets) == 1 else 1
        )
        texts = {at: self._value_text(each, at) for at in shown if np.isfinite(each.values[at])}
        widest = max(map(metrics.horizontalAdvance, texts.values()), default=0)
        if room < (metrics.height() - 3 if self.sideways else widest + 2):
            return
        for at, text in texts.items():
            ends = each.start[at], each.end[at], each.low[at], each.high[at]
            up = each.end[at] >= each.start[at] or (
                self.bars.layout == "waterfall" and max(ends[:2]) > 0
            )
            point = self._point(view, at + each.offset, (np.nanmax if up else np.nanmin)(ends))
            box = QRectF(0, 0, metrics.horizontalAdvance(text), metrics.height())
            if self.sideways:
                box.moveCenter(point + QPointF((box.width() / 2 + 5) * (1 if up else -1), 0))
            else:
                box.moveCenter(point - QPointF(0, (box.height() / 2 + 1) * (1 if up else -1)))
            if view.rect.adjusted(-1, -3, 8, 3).contains(box):  # half a number would mislead
                write(painter, text, box.left(), box.top(), ink=ink)

    def _value_text(self, each: _Set, at: int) -> str:
        step = self.bars.layout == "waterfall" and 0 < at < self.count - 1
        value = float(each.values[at])
        whole = abs(value) >= 1000 or (abs(value) >= 10 and self.value.high - self.value.low > 1000)
        # Values that differ only far down, such as availabilities, need those digits.
        text = f"{value:,.0f}" if whole and abs(value) < 1e15 else precise(value, self._spread * 10)
        if abs(value) < min(1e-4, (self.value.high - self.value.low) * 1e-4):
            return "0"  # less than any coin, and far too small to see on this axis
        if 1e-9 <= abs(value) < 1e-4:
            text = np.format_float_positional(value, 3, fractional=False, trim="-")
        return self.look.numbers(f"+{text}" if step and value > 0 else text)

    def read(self, point: QPointF, view: Viewport) -> PointerReading | None:
        at = round(view.position(point)[self.sideways])
        if not 0 <= at < self.count:
            return None
        lines = [self.bars.categories[at], self.bars.value_label]
        for each in self.sets:
            text = self._value_text(each, at)
            if np.isfinite(each.low[at] + each.high[at]):
                shift = each.end[at] - each.values[at]
                low, high = (self.value.text(end[at] - shift) for end in (each.low, each.high))
                text += f" ({low} to {high})"
            lines.append(f"{each.name}: {text}" if each.name else text)
        return PointerReading(lines)
