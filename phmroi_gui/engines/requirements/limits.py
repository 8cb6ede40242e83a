"""The admissible range of one error probability, and its admissible variance.

In any one probability the mean is linear and the variance quadratic. The standard deviation is
then convex, so at a confidence of 50% or more the admissible values form one interval.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeAlias

from ..event_tree import Quantity
from .targets import Basis, MaintenanceTarget, Performance

Span: TypeAlias = tuple[float, float]
WIDEST_VARIANCE = 0.25
"""Nothing that lies between 0 and 1 varies more."""


@dataclass(frozen=True)
class Limit:
    """Where each target is met, by its name; None where it never is."""

    spans: dict[str, Span | None]

    @property
    def span(self) -> Span | None:
        """Where all the targets are met."""
        met = [each for each in self.spans.values() if each]
        if len(met) < len(self.spans):
            return None
        low, high = max(each[0] for each in met), min(each[1] for each in met)
        return (low, high) if low <= high else None

    @property
    def largest(self) -> float | None:
        return span[1] if (span := self.span) else None

    def by(self, target: str) -> float | None:
        return span[1] if (span := self.spans[target]) else None

    @property
    def binding(self) -> str:
        """The targets that set the limit, or that cannot be met."""
        if (largest := self.largest) is None:
            names = [name for name, span in self.spans.items() if not span] or list(self.spans)
        else:
            ends = {name: span[1] for name, span in self.spans.items() if span and span[1] < 1}
            names = [name for name, end in ends.items() if math.isclose(end, largest)]
        return " and ".join(names) or "neither"


def limit(
    targets: Iterable[MaintenanceTarget], tool: Performance, name: str, basis: Basis
) -> Limit:
    """The admissible values of the probability `name`, with the rest of the tool as it is."""
    return Limit({each.name: admissible(each, tool, name, basis) for each in targets})


def admissible(
    target: MaintenanceTarget, tool: Performance, name: str, basis: Basis
) -> Span | None:
    def at(probability: float) -> Quantity:
        return target.per_hour({**tool, name: Quantity(probability, tool[name].variance)}, basis)

    perfect, useless = target.room(at(0.0).mean), target.room(at(1.0).mean)
    if perfect < 0 and useless < 0:
        return None
    low, high = 0.0, 1.0
    if useless < 0:
        high = perfect / (perfect - useless)
    elif perfect < 0:
        low = perfect / (perfect - useless)
    rooms = max(perfect, 0.0), max(useless, 0.0)
    inside = _confident(rooms, target.z, lambda t: at(low + t * (high - low)).variance)
    return inside and (low + inside[0] * (high - low), low + inside[1] * (high - low))


def _confident(rooms: Span, z: float, variance: Callable[[float], float]) -> Span | None:
    """Where in 0 <= t <= 1 the room, which runs between `rooms`, is z standard deviations or more.

    The room is nowhere negative here, so squaring it brings in no false branch of the parabola.
    """
    needs = [z * math.sqrt(variance(t)) for t in (0.0, 0.5, 1.0)]
    if max(needs) == 0:
        return 0.0, 1.0
    scale = max(*rooms, *needs)
    start, middle, end = ((each / scale) ** 2 for each in needs)
    a, b, c = 2 * (start + end) - 4 * middle, 4 * middle - 3 * start - end, start
    u, w = rooms[0] / scale, (rooms[1] - rooms[0]) / scale
    # The roots of (u + w t)² = a t² + b t + c, arranged so that a small variance is not lost.
    square, half, constant = w * w - a, u * w - b / 2, u * u - c
    discriminant = a * u * u - b * u * w + c * w * w + b * b / 4 - a * c
    cuts = {0.0, 1.0}
    if discriminant >= 0 and (q := -half - math.copysign(math.sqrt(discriminant), half)):
        cuts |= {t for t in (constant / q, q / square if square else 0.0) if 0 < t < 1}
    met = [
        t
        for t, room, need in ((0.0, rooms[0], needs[0]), (1.0, rooms[1], needs[2]))
        if room >= need
    ]
    for left, right in pairwise(sorted(cuts)):
        t = (left + right) / 2
        if (u + w * t) ** 2 >= (a * t + b) * t + c:
            met += [left, right]
    return (min(met), max(met)) if met else None


def largest_variance(
    target: MaintenanceTarget, tool: Performance, name: str, basis: Basis
) -> float | None:
    """The most that the probability `name` may vary; None if even a steady one fails."""
    mean = tool[name].mean
    steady = target.per_hour({**tool, name: Quantity(mean)}, basis)
    widest = target.per_hour({**tool, name: Quantity(mean, WIDEST_VARIANCE)}, basis)
    if not target.is_met(steady):
        return None
    if target.is_met(widest):
        return WIDEST_VARIANCE
    spare = max((target.room(steady.mean) / target.z) ** 2 - steady.variance, 0.0)
    return WIDEST_VARIANCE * spare / (widest.variance - steady.variance)
