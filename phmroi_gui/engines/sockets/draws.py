"""Inputs drawn for many lanes at once, or at their nominal values with Monte Carlo off."""

import copy
import math
from collections.abc import Sequence
from typing import Self, TypeAlias

import numpy as np

from ...model.distributions import Distribution, Floats, Uncertain, nominal
from .case import Flags, Indices
from .streams import Keys, Stream, Use

Amount: TypeAlias = Floats | float
"""One value a lane, or the same for all."""


def drawn(value: Uncertain, stream: Stream, use: Use) -> Amount:
    if isinstance(value, Distribution):
        return value.nonnegative_ppf(stream.uniform(use))
    return value


class Draws:
    """From place number `turn` in each lane's stream. One use gives the same luck each time."""

    def __init__(self, keys: Keys, turn: int | Indices) -> None:
        self.keys, self.stream = keys, Stream(keys, turn)

    def event(self, keys: Keys, number: int) -> Self:
        """The draws of one false alarm or round, from streams that were branched off."""
        made = copy.copy(self)
        made.keys, made.stream = keys, Stream(keys, number)
        return made

    def branch(self, keys: Keys, number: int) -> "Draws":
        """As `event`, with nothing but the draws."""
        return Draws(keys, number)

    def bare(self) -> "Draws":
        """The same draws, for what a subclass holds: held by that itself, it would not be freed."""
        made = self.branch(self.keys, 0)
        made.stream = self.stream
        return made

    def drawn(self, value: Uncertain, use: Use) -> Amount:
        return drawn(value, self.stream, use)

    def picked(self, codes: Indices, options: Sequence[Uncertain], use: Use) -> Floats:
        """Each lane draws from the option that its code numbers."""
        plain = [0.0 if isinstance(each, Distribution) else each for each in options]
        values = np.array(plain).take(codes, mode="clip")
        if uncertain := [(i, x) for i, x in enumerate(options) if isinstance(x, Distribution)]:
            u = self.stream.uniform(use)
            for code, option in uncertain:
                lanes = np.flatnonzero(codes == code)
                values[lanes] = option.nonnegative_ppf(u[lanes])
        return values

    def life_left(self, life: Uncertain, worn: Floats | None) -> Floats:
        if not isinstance(life, Distribution):
            return np.full(self.keys.shape, life) if worn is None else np.maximum(life - worn, 0.0)
        if worn is None:
            return life.nonnegative_ppf(self.stream.uniform(Use.LIFE))
        return life.remaining_ppf(worn, self.stream.uniform(Use.LIFE))

    def by_share(self, shares: Sequence[float]) -> Indices:
        """The number of one of them, for each lane."""
        return np.searchsorted(np.cumsum(shares[:-1]), self.stream.uniform(Use.PHASE), "right")

    def shows(self, coverage: Amount) -> Flags:
        """What shows at one coverage shows at every higher one."""
        if isinstance(coverage, float):
            return self.stream.chance(Use.DETECTION, coverage)
        return self.stream.uniform(Use.DETECTION) < coverage

    def misses(self, detection: float) -> Amount:
        """How many rounds in a row overlook a defect that shows."""
        if detection == 1:
            return 0.0
        return np.floor(np.log1p(-self.stream.uniform(Use.DETECTION)) / math.log1p(-detection))


class NominalDraws(Draws):
    """Nominal values, the likeliest choice, and no misses."""

    def branch(self, keys: Keys, number: int) -> Draws:
        return NominalDraws(keys, number)

    def drawn(self, value: Uncertain, use: Use) -> Amount:
        return nominal(value)

    def picked(self, codes: Indices, options: Sequence[Uncertain], use: Use) -> Floats:
        return super().picked(codes, [nominal(each) for each in options], use)

    def life_left(self, life: Uncertain, worn: Floats | None) -> Floats:
        return super().life_left(nominal(life), worn)

    def by_share(self, shares: Sequence[float]) -> Indices:
        return np.full(self.keys.shape, np.argmax(shares))

    def shows(self, coverage: Amount) -> Flags:
        return np.broadcast_to(np.greater(coverage, 0), self.keys.shape)

    def misses(self, detection: float) -> Amount:
        return 0.0
