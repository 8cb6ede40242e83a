"""Finding every value of one input at which an output passes a target."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...model.numbers import significant
from ...model.progress import Progress
from ...model.units import Money
from ..pacing import step
from .evaluation import Evaluator, Point
from .variables import Variable, tidy

MOST_CROSSINGS = 6
_EVEN_POINTS = 17
_TOLERANCE = 1e-6  # of the value, where the output has no noise
_NOISY_TOLERANCE = 1e-4
_JUMP = 0.02  # the share of a bracket's rise that, left at the end, makes the crossing a jump
_STEPS = 50  # about how many runs a search takes, for the progress bar


@dataclass(frozen=True)
class Crossing:
    """A value of the input at which the output passes the target, or jumps over it."""

    value: float
    rising: bool  # the output is above the target at higher values
    jump: bool  # it steps past the target without taking its value
    interval: tuple[float, float] | None


class _Undefined(Exception):
    """The output has no value somewhere inside a bracket."""


class CrossingSearch:
    """`points` holds every value that was tried."""

    def __init__(
        self,
        evaluator: Evaluator,
        variable: Variable,
        target: float,
        base: Point,
        progress: Progress,
    ) -> None:
        self.evaluator, self.variable, self.target = evaluator, variable, target
        self._base, self._progress = base, progress
        self._noisy = base.interval(evaluator.output.key) is not None
        self.points: dict[float, Point] = {}
        self.scanned: set[float] = set()  # those not tried only to close in on a crossing
        self.more = False  # there are crossings besides those returned

    def run(self, low: float | None, high: float | None) -> list[Crossing]:
        """The crossings between `low` and `high`, least first."""
        least, most = (-math.inf if low is None else low), (math.inf if high is None else high)
        near, far_down, far_up = _grid(self.variable, low, high)
        self._walk([x for x in near if x >= self.variable.value and least <= x <= most])
        self._walk([x for x in near[::-1] if x < self.variable.value and least <= x <= most])
        for far in (far_up, far_down):
            if not self._brackets():
                self._walk([x for x in far if least <= x <= most], until_crossed=True)
        self._probe_edges()
        if not self._brackets():
            self._probe_near_miss()
        self.scanned = set(self.points)
        now = self.variable.value if math.isfinite(self.variable.value) else 0.0
        brackets = sorted(self._brackets(), key=lambda ends: abs(sum(ends) / 2 - now))
        self.more = len(brackets) > MOST_CROSSINGS
        return [self._crossing(*ends) for ends in sorted(brackets[:MOST_CROSSINGS])]

    def gap(self, value: float) -> float:
        """The output less the target; NaN where there is no output."""
        value = float(round(value)) if self.variable.whole else tidy(value)
        if value == self.variable.value:
            self.points[value] = self._base
        elif value not in self.points:
            done = len(self.points)
            part = step(self._progress, done, max(_STEPS, done + 5), f"Trying {value:,.6g}")
            self.points[value] = self.evaluator.at({self.variable: value}, part)
        return self.points[value].value(self.evaluator.output.key) - self.target

    def meets(self, value: float) -> bool:
        """The target is a floor, except for an output that is better low."""
        return self.gap(value) <= 0 if self.evaluator.output.best == "low" else self.gap(value) >= 0

    def known(self) -> list[float]:
        return [x for x in sorted(self.points) if not math.isnan(self.gap(x))]

    def _walk(self, values: list[float], until_crossed: bool = False) -> None:
        for value in values:
            self.gap(value)
            too_slow = self.points.get(value, Point()).too_slow
            if too_slow or (until_crossed and self._brackets()):
                return

    def _brackets(self) -> list[tuple[float, float]]:
        return [(a, b) for a, b in pairwise(self.known()) if self.meets(a) != self.meets(b)]

    def _probe_edges(self) -> None:
        """An output often runs away just before it is undefined, as an ROI does at no cost."""
        for a, b in list(pairwise(sorted(self.points))):
            good, bad = (a, b) if math.isnan(self.gap(b)) else (b, a)
            if math.isnan(self.gap(good)) or not math.isnan(self.gap(bad)):
                continue
            for _ in range(0 if self.points[bad].too_slow else 4):
                middle = (good + bad) / 2
                if math.isnan(self.gap(middle)):
                    bad = middle
                elif abs(self.gap(middle)) < abs(self.gap(good)):
                    good = middle
                else:
                    break
                if self.points.get(tidy(middle), Point()).too_slow:
                    break

    def _probe_near_miss(self) -> None:
        """A peak may reach the target between two points of the grid."""
        for _ in range(6):
            known = self.known()
            if self._brackets() or len(known) < 3:
                return
            nearest = min(range(len(known)), key=lambda index: abs(self.gap(known[index])))
            if nearest in (0, len(known) - 1):
                return
            for other in (known[nearest - 1], known[nearest + 1]):
                self.gap((known[nearest] + other) / 2)

    def _crossing(self, low: float, high: float) -> Crossing:
        rise = self.gap(high) - self.gap(low)
        self._close_in(low, high)
        inside = [ends for ends in self._brackets() if low <= ends[0] and ends[1] <= high]
        a, b = min(inside, key=lambda ends: ends[1] - ends[0])
        left = min(abs(self.gap(a)), abs(self.gap(b)))
        jump = not self.variable.whole and left > _JUMP * abs(rise)
        if jump or self.variable.whole:
            value = a if self.meets(a) else b
        else:
            value = a + (b - a) * self.gap(a) / (self.gap(a) - self.gap(b))
        return Crossing(value, rise > 0, jump, self._interval(value, rise / (high - low)))

    def _close_in(self, low: float, high: float) -> None:
        from scipy.optimize import brentq  # slow to import

        if self.variable.whole:
            while high - low > 1 and not math.isnan(self.gap(middle := (low + high) // 2)):
                low, high = (
                    (middle, high) if self.meets(middle) == self.meets(low) else (low, middle)
                )
            return

        def signed(value: float) -> float:
            if math.isnan(gap := self.gap(value)):
                raise _Undefined
            # On a stretch that equals the target, the crossing is where the stretch begins.
            return gap or math.ulp(self.target) * (-1 if self.evaluator.output.best == "low" else 1)

        tolerance = _NOISY_TOLERANCE if self._noisy else _TOLERANCE
        try:
            brentq(
                signed,
                low,
                high,
                xtol=(high - low) * tolerance**2,
                rtol=tolerance,
                maxiter=60,
                disp=False,
            )
        except _Undefined:
            return

    def _interval(self, value: float, slope: float) -> tuple[float, float] | None:
        """The values about a crossing at which the output's 95% interval holds the target."""
        nearest = min(self.known(), key=lambda x: abs(x - value))
        band = self.points[nearest].interval(self.evaluator.output.key)
        if band is None or band[0] == band[1]:
            return None
        known = self.known()
        for side in (-1, 1):
            reach = side * 0.6 * (band[1] - band[0]) / abs(slope)
            self.gap(min(max(value + reach, known[0]), known[-1]))
        known = self.known()
        below, above = [x for x in known[::-1] if x <= value], [x for x in known if x >= value]
        return self._band_leaves(below), self._band_leaves(above)

    def _band_leaves(self, outward: list[float]) -> float:
        def clearance(value: float) -> float:  # above 0 once the band has left the target
            point, key = self.points[value], self.evaluator.output.key
            low, high = point.interval(key) or (point.value(key),) * 2
            return max(low - self.target, self.target - high)

        if clearance(outward[0]) > 0:
            return outward[0]
        for a, b in pairwise(outward):
            if clearance(b) > 0:
                return a + (b - a) * clearance(a) / (clearance(a) - clearance(b))
        return outward[-1]


def _grid(
    variable: Variable, low: float | None, high: float | None
) -> tuple[list[float], list[float], list[float]]:
    """The values always tried; and those tried, downwards and upwards, while none crosses."""
    spec, now = variable.spec, variable.value

    def allowed(values: list[float]) -> list[float]:
        kept = (float(round(x)) if variable.whole else significant(x) for x in values)
        return [
            x
            for x in dict.fromkeys(kept)
            if (x > spec.low if spec.above else x >= spec.low)
            and (x < spec.high if spec.below else x <= spec.high)
        ]

    given = [x for x in (low, high, now) if x is not None and math.isfinite(x)]
    anchor = now if now and math.isfinite(now) else next((x for x in (high, low) if x), 0.0)
    if low is not None and anchor > 0:
        anchor = max(anchor, low)
    if high is not None and high > 0:
        anchor = min(anchor, high)
    if anchor:
        near = [0.0, *(anchor * 2 ** (power / 2) for power in range(-6, 7))]
        # A price changes no event, so any price runs as fast as any other.
        powers = range(4, 25, 2) if isinstance(spec.unit, Money) else range(4, 9)
        small, large = ([anchor * 2.0 ** (sign * power) for power in powers] for sign in (-1, 1))
    else:
        near = [0.0, *(10 ** (power / 2) for power in range(-2, 5))]
        small, large = [], [10 ** (power / 2) for power in (*range(5, 12), *range(12, 25, 2))]
    ends = (low, high) if low is not None and high is not None else None
    if ends is None and spec.high - spec.low <= 400:
        margin = (spec.high - spec.low) / 100
        ends = spec.low + margin * spec.above, spec.high - margin * spec.below
    if ends:
        near += np.linspace(*ends, _EVEN_POINTS).tolist()
    return sorted({*allowed(near), *given}), allowed(small), allowed(large)
