"""Which sockets of an LRU run, and the idle units that take their turn behind them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...model.ages import ListedAges
from ...model.approaches import Approach
from ...model.own_service import idle_units, running_units
from ...model.sockets import Lru
from .life import Life, Past


def has_age_for_each(lru: Lru) -> bool:
    """Whether it lists as many real ages as it has sockets, so that each has its own."""
    return isinstance(lru.initial_age, ListedAges) and len(lru.initial_age.ages) == lru.quantity


def first_past(life: Life, approach: Approach, sockets: range) -> Past:
    """Of life number 0 of these whole sockets."""
    listed = life.lru.initial_age
    if not (isinstance(listed, ListedAges) and has_age_for_each(life.lru)):
        return life.first_past(approach)
    ages = np.array(listed.ages[sockets.start : sockets.stop], dtype=np.float64)
    return life.first_past(approach, np.repeat(ages, life.keys.size // len(sockets)))


def batches(lru: Lru, most: int) -> Iterator[range]:
    """The running sockets, at most so many at a time. Those of a batch have equal standby."""
    running = running_units(lru)
    with_one_more = idle_units(lru) % running
    for start, stop in (0, with_one_more), (with_one_more, running):
        for first in range(start, stop, most):
            yield range(first, min(first + most, stop))


def idle_behind(lru: Lru, sockets: range) -> list[range]:
    """The idle sockets that relieve one batch, in the order that they do."""
    step = running_units(lru)
    starts = range(sockets.start + step, lru.quantity, step)
    return [range(start, start + len(sockets)) for start in starts]


def relieved(served: Past, resting: Sequence[Past], approach: Approach) -> tuple[Past, list[Past]]:
    """After a job the next idle unit takes over, and the one that was served joins the queue."""
    taking_over = replace(resting[0], fitted=served.fitted)
    if approach.key == "block":  # the dates belong to the duty, not to the unit
        taking_over = replace(taking_over, served=served.served)
    return taking_over, [*resting[1:], served]
