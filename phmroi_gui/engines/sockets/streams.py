"""Random numbers that are a function of where they are used.

Each socket of each sample (a lane) has its own SplitMix64 stream, and each use in each life has
its own place in that stream. So the k-th LRU in a socket is the same under every approach and
input, and no figure depends on the order, the blocks or the threads in which lanes are run.
"""

from enum import IntEnum, auto

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats
from ..splitmix import STEP, mixed, scrambled
from .case import Flags, Indices

Keys = NDArray[np.uint64]
_PLACES = 32  # for each life; changing it, or the order of Use, changes every seeded figure
_WORD = 2**64


class Use(IntEnum):
    """What a random number is for. Each use has a stream of its own."""

    LIFE = 0
    STRESS = auto()
    RANDOM_FAILURE = auto()
    FORECAST = auto()
    FALSE_ALARMS = auto()
    REPLACE = auto()
    PHASE = auto()
    HOURS = auto()
    MATERIALS = auto()
    RATE = auto()
    ALARM_STREAM = auto()
    BASE_COST = auto()
    PHM_COST = auto()
    NON_RECURRING = auto()
    SOCKET_COST = auto()
    INFRASTRUCTURE = auto()
    INITIAL_AGE = auto()
    WARNING = auto()
    DETECTION = auto()
    LEAD = auto()
    VISIT = auto()
    EXTRA = auto()
    ALARM_COST = auto()
    YEARLY_ALARM_STREAM = auto()
    GAP = auto()
    INSPECTION_STREAM = auto()
    INSPECTION_COST = auto()
    MODE_STREAM = auto()
    TECHNIQUE_STREAM = auto()
    TAKEOVER = auto()


def lane_keys(seed: int, lru: int, sockets: range, samples: range) -> Keys:
    """A stream for each of these sockets of one LRU in each sample, socket after socket."""
    start = mixed(np.array([(seed << 20 | lru) * STEP % _WORD], dtype=np.uint64) + np.uint64(1))
    which = np.arange(sockets.start, sockets.stop, dtype=np.uint64)[:, None] << np.uint64(32)
    lanes = (which | np.arange(samples.start, samples.stop, dtype=np.uint64)).ravel()
    lanes *= np.uint64(STEP)
    lanes += start
    return mixed(lanes)


class Stream:
    """The random numbers of life number `turn` in some lanes."""

    def __init__(self, keys: Keys, turn: int | Indices) -> None:
        self._keys, self._offset = keys, 0
        if isinstance(turn, int):
            self._offset = turn * _PLACES
        else:
            self._keys = keys + turn.astype(np.uint64) * np.uint64(_PLACES * STEP % _WORD)
        self._bits: dict[Use, Keys] = {}

    def _state(self, use: Use) -> Keys:
        return self._keys + np.uint64((self._offset + use) * STEP % _WORD)

    def uniform(self, use: Use) -> Floats:
        """At least 0 and below 1."""
        bits = scrambled(self._state(use))
        bits >>= np.uint64(12)
        bits |= np.uint64(0x3FF << 52)  # now the floats from 1 up to 2
        values = bits.view(np.float64)
        values -= 1.0
        return values

    def chance(self, use: Use, probability: float) -> Flags:
        """`uniform(use) < probability`, but quicker."""
        if not 0 < probability < 1:
            return np.full(self._keys.shape, probability >= 1)
        if use not in self._bits:
            self._bits[use] = scrambled(self._state(use))
        return self._bits[use] < np.uint64(int(probability * _WORD))

    def branch(self, use: Use) -> Keys:
        """Keys of further streams, for a use that needs any number of draws."""
        return mixed(self._state(use))
