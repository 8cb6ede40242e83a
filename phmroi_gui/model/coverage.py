"""How an LRU fails, with its class's modes and "Other" filled in, and what sees each way."""

import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from .distributions import Distribution, Uncertain, nominal
from .earliest import EarliestLife
from .modes import OTHER, EquipmentClass, FailureMode, class_key, share_left
from .sockets import Lru
from .techniques import Sight, Technique

_ALL_OTHER = FailureMode(name=OTHER, share=1.0)


class SeenMode(NamedTuple):
    """A mode of one LRU. A technique that is blind to it, or has no coverage, has no sight."""

    mode: FailureMode
    sights: Mapping[str, Sight]  # by the technique's name


def modes_seen(
    lru: Lru, classes: Iterable[EquipmentClass], techniques: Iterable[Technique]
) -> tuple[SeenMode, ...]:
    """Each mode of the LRU, and what each of these techniques would see of it, in use or not.

    The shares sum to 1, unless all the LRU's failures are by modes with lives of their own.
    """
    modes = declared_modes(lru, classes)
    if not modes:
        modes = (_ALL_OTHER,)
    elif lru.time_to_failure != math.inf and (left := share_left(modes)):
        modes = (*modes, FailureMode(name=OTHER, share=left))
    watching = tuple(techniques)
    return tuple(SeenMode(mode, _sights(mode, lru, watching)) for mode in modes)


def declared_modes(lru: Lru, classes: Iterable[EquipmentClass]) -> tuple[FailureMode, ...]:
    """The LRU's own, or else those of its class."""
    if lru.modes or not (key := lru.class_key):
        return lru.modes
    return next((each.modes for each in classes if class_key(each.name) == key), ())


def whole_life(lru: Lru) -> Uncertain:
    """Until it wears out in any way: the earliest of its own life and those of its modes."""
    lives = [mode.time_to_failure for mode in lru.modes if mode.time_to_failure is not None]
    if not lives:
        return lru.time_to_failure
    return _earliest(tuple(x for x in (lru.time_to_failure, *lives) if x != math.inf))


@lru_cache(maxsize=256)  # which keeps its table
def _earliest(lives: tuple[Uncertain, ...]) -> Uncertain:
    if len(lives) > 1 and any(isinstance(each, Distribution) for each in lives):
        return EarliestLife(lives)
    return min(lives, key=nominal, default=math.inf)


def _sights(mode: FailureMode, lru: Lru, techniques: Iterable[Technique]) -> dict[str, Sight]:
    closest = ((each.name, each.sight_of(mode.name, lru.lru_class)) for each in techniques)
    return {name: sight for name, sight in closest if sight and sight.coverage}
