"""An axis's range and ticks. Ticks are real values with enough digits to tell them apart."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from ...model.distributions import Floats
from ...model.results import Values

Tick = tuple[float, str]
_HUGE = 1e150  # squares of anything larger overflow in Qt's transforms


@dataclass(frozen=True)
class Axis:
    """Positions are the values, their logarithms, or the places of `names`."""

    label: str
    low: float
    high: float
    log: bool = False
    fixed: tuple[Tick, ...] = ()
    names: tuple[str, ...] | None = None
    whole: bool = False  # a count, which has no ticks between whole numbers
    thinned: bool = False  # names in order, of which some may be left out

    @classmethod
    def of_names(cls, label: str, names: Iterable[str], thinned: bool = False) -> "Axis":
        listed = tuple(names)
        return cls(label, -0.5, max(len(listed), 1) - 0.5, names=listed, thinned=thinned)

    def ticks(
        self, low: float, high: float, pixels: float, room: Callable[[str], float]
    ) -> list[Tick]:
        """The ticks between two positions. `room` gives the pixels that a label needs."""
        scale = max(pixels, 1) / (high - low)
        if self.names is not None:
            places = range(max(math.ceil(low), 0), min(math.floor(high) + 1, len(self.names)))
            every = 1
            if self.thinned and places:
                every = math.ceil(max(room(self.names[each]) for each in places) / scale)
            return [(float(each), self.names[each]) for each in places[::every]]
        if self.fixed:
            kept: list[Tick] = []
            for tick in sorted(each for each in self.fixed if low <= each[0] <= high):
                if not kept or (tick[0] - kept[-1][0]) * scale >= room(tick[1]) * 0.75:
                    kept.append(tick)
            return kept
        marks: list[Tick] = []
        for most in range(max(min(int(pixels / 26), 11), 4), 1, -1):
            marks = log_ticks(low, high, most) if self.log else ticks(low, high, most, self.whole)
            pairs = pairwise(marks)
            if all((b - a) * scale >= (room(s) + room(t)) / 2 for (a, s), (b, t) in pairs):
                break
        return marks

    def text(self, position: float) -> str:
        """The value at a position, for a read-out."""
        if self.fixed:
            below = [text for place, text in sorted(self.fixed) if place <= position][-1:]
            above = [text for place, text in sorted(self.fixed) if place >= position][:1]
            if below and above:
                return below[0] if below == above else f"between {below[0]} and {above[0]}"
            return f"above {below[0]}" if below else f"below {above[0]}" if above else "undefined"
        if self.log:
            return precise(10.0 ** min(position, 300), 0)
        span = self.high - self.low
        return "0" if abs(position) < 1e-4 and span >= 100 else precise(position, span)


@dataclass(frozen=True)
class Viewport:
    """The pixels of the plot, and the positions at its edges."""

    rect: QRectF
    left: float
    right: float
    bottom: float
    top: float

    def x(self, position: Any) -> Any:
        share = (position - self.left) / (self.right - self.left)
        return self.rect.left() + share * self.rect.width()

    def y(self, position: Any) -> Any:
        share = (position - self.top) / (self.bottom - self.top)
        return self.rect.top() + share * self.rect.height()

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.x(x), self.y(y))

    def position(self, point: QPointF) -> tuple[float, float]:
        across = (point.x() - self.rect.left()) / self.rect.width()
        down = (point.y() - self.rect.top()) / self.rect.height()
        return self.left + across * (self.right - self.left), (
            self.top + down * (self.bottom - self.top)
        )


def positions(values: Values | None, log: bool = False) -> Floats:
    """Where values lie along an axis: NaN for those that cannot be drawn."""
    places = np.array(() if values is None else values, dtype=float)
    if log:
        places = np.log10(np.where(places > 0, places, np.nan))
    places[~(np.abs(places) < _HUGE)] = np.nan
    return places


def extent(
    parts: Iterable[Floats], before: float = 0.04, after: float = 0.04, floor: float | None = None
) -> tuple[float, float]:
    """A range around all that is finite, with margins. It is never empty.

    `floor` is where bars start: it is in the range, and gets no margin.
    """
    known = [each[np.isfinite(each)] for each in parts]
    ends = [float(end) for each in known if each.size for end in (each.min(), each.max())]
    ends += [] if floor is None else [floor]
    low, high = min(ends, default=0.0), max(ends, default=1.0)
    if high - low <= max(abs(high) * 1e-12, 1 / _HUGE):
        half = abs(high) * 0.05 if abs(high) > 1 / _HUGE else 1.0
        return low - (0 if low == floor or low == 0 else half), high + half
    span = high - low
    return low - span * before * (low != floor), high + span * after * (high != floor)


def ticks(low: float, high: float, most: int, whole: bool = False) -> list[Tick]:
    """About `most` round values."""
    rough = (high - low) / most
    power = math.floor(math.log10(rough))
    digit = next((each for each in (1, 2, 5) if each * 10.0**power >= rough * 0.999), None)
    if digit is None or (whole and power < 0):
        digit, power = 1, max(power + 1, 0) if whole else power + 1
    step = digit * 10.0**power
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    size = max(abs(low), abs(high))
    if 1e-4 <= size < 1e12:
        return [(n * step, f"{n * step + 0.0:,.{max(-power, 0)}f}") for n in counts]
    return [(n * step, _scientific(n * step, math.floor(math.log10(size)) - power)) for n in counts]


def log_ticks(low: float, high: float, most: int) -> list[Tick]:
    """Ticks between two logarithms: decades, their round multiples, or within one decade any."""
    low, high = max(low, -300), min(high, 300)
    if high <= low:
        return []
    if high - low < 0.9:
        return [(math.log10(v), text) for v, text in ticks(10**low, 10**high, most) if v > 0]
    digits: tuple[int, ...] = (
        (1, 2, 5) if (high - low) * 3 <= most + 1 or high - low < 1.5 else (1,)
    )
    if digits == (1,) and (high - low) * 2 <= most + 1:
        digits = (1, 3)
    every = max(math.ceil((high - low) / (most + 1)), 1)
    plain = low > -5 and high < 10
    marks = []
    for power in range(math.floor(low) // every * every, math.ceil(high) + 1, every):
        for digit in digits:
            if low - 1e-9 <= (place := power + math.log10(digit)) <= high + 1e-9:
                text = f"{digit * 10.0**power:,.{max(-power, 0)}f}" if plain else f"{digit}e{power}"
                marks.append((place, text))
    return marks


def _scientific(value: float, decimals: int) -> str:
    if value == 0:
        return "0"
    digits, power = f"{value:.{max(decimals, 0)}e}".split("e")
    return f"{digits.rstrip('0').rstrip('.') if '.' in digits else digits}e{int(power)}"


def precise(value: float, span: float) -> str:
    """Four significant digits, or as many as tell apart the values in a range `span` wide."""
    if not math.isfinite(value):
        return "undefined"
    if value == 0:
        return "0"
    size = math.floor(math.log10(abs(value)))
    digits = min(max(4, size - math.floor(math.log10(span)) + 3) if span > 0 else 4, 14)
    if not -5 < size < 15:
        return _scientific(value, digits - 1)
    text = f"{value:,.{max(digits - 1 - size, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
