"""The compiled loop that takes each sample from one shared action to the next.

It knows nothing of distributions or money. A sample's due times are the leaves of a binary tree in
which each node holds the least below it, so an action never looks at the sockets that it leaves
alone. Node 1 is the root, and the children of node n are 2n and 2n + 1.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....model.distributions import Floats
from ...compiling import kernel, kernel_inline
from ..life import NEVER

WAITING = -1.0  # the due time of a lane whose next life has not been drawn; its sample waits too
LANE = np.dtype(
    [
        ("fitted", "f8"),
        ("lead", "f8"),  # from the alarm to the planned time; infinite where none is waited for
        ("turn", "i4"),
        ("drawn", "i4"),  # how many of its lives have been
        ("covered", "?"),  # standby will keep the system running when this life falls due
    ],
    align=True,
)
ROW = np.dtype(
    [
        ("fitted", "f8"),
        ("time", "f8"),
        ("planned", "f8"),  # ages
        ("failure", "f8"),
        ("worn", "f8"),  # the age with which a stepwise life began; not filled in here
        ("lane", "i4"),
        ("sample", "i4"),
        ("turn", "i4"),
        ("leader", "i4"),  # the row of a failure that caused the action, or else of a job that did
        ("failed", "?"),
        ("waiting", "?"),  # whether the lane needs another life drawn
    ],
    align=True,
)
Log = NDArray[Any]
"""A ROW for each life that has ended."""


class ScheduleState(NamedTuple):
    """Of a block of samples. A lane is socket x samples + sample."""

    lanes: NDArray[Any]  # of LANE
    ages: Floats  # each lane's ring of lives: their planned and failure ages
    due: Floats  # a tree for each sample
    planned: Floats  # likewise; the same array as `due` unless sockets join by their planned times
    now: Floats  # how far each sample has come
    by_plan: bool
    has_standby: bool
    window: float
    end: float

    @classmethod
    def new(
        cls,
        sockets: int,
        size: int,
        depth: int,
        by_plan: bool,
        has_standby: bool,
        window: float,
        end: float,
    ) -> "ScheduleState":
        leaves = 1 << (sockets - 1).bit_length()
        tree = np.full(2 * leaves, np.inf)
        nodes = leaves + np.arange(sockets)
        while nodes[0]:
            tree[nodes] = WAITING
            nodes >>= 1
        lanes = np.zeros(sockets * size, dtype=LANE)
        lanes["lead"] = np.inf
        due = np.tile(tree, (size, 1))
        planned = due.copy() if by_plan else due
        ages = np.empty((lanes.size, depth, 2))
        return cls(
            lanes,
            ages,
            due,
            planned,
            np.zeros(size),
            by_plan,
            has_standby,
            float(window),
            float(end),
        )


@kernel_inline
def _fit(state: ScheduleState, sample: int, leaf: int, lane: int) -> bool:
    """Start the lane's current life, if that has been drawn. The nodes above are left stale."""
    own = state.lanes[lane]
    if own.turn >= own.drawn:
        state.due[sample, leaf] = WAITING
        return False
    slot = own.turn % state.ages.shape[1]
    planned, failure = state.ages[lane, slot, 0], state.ages[lane, slot, 1]
    if state.by_plan:
        state.planned[sample, leaf] = own.fitted + planned
    state.due[sample, leaf] = min(own.fitted + min(planned, failure), NEVER)
    return True


@kernel_inline
def _refresh(state: ScheduleState, sample: int, node: int) -> None:
    due, planned = state.due, state.planned
    due[sample, node] = min(due[sample, 2 * node], due[sample, 2 * node + 1])
    if state.by_plan:
        planned[sample, node] = min(planned[sample, 2 * node], planned[sample, 2 * node + 1])


@kernel_inline
def _resume(state: ScheduleState, sample: int) -> None:
    """Fit the lives that the sample was waiting for."""
    size, leaves = state.due.shape[0], state.due.shape[1] // 2
    while state.due[sample, 1] == WAITING:
        node = 1
        while node < leaves:
            node = 2 * node + int(state.due[sample, 2 * node] != WAITING)
        if not _fit(state, sample, node, (node - leaves) * size + sample):
            return
        while node > 1:
            node //= 2
            _refresh(state, sample, node)


@kernel_inline
def _lane_at(state: ScheduleState, sample: int, leaf: int) -> int:
    return int((leaf - state.due.shape[1] // 2) * state.due.shape[0] + sample)


@kernel_inline
def _service(state: ScheduleState, log: Log, row: int, sample: int, leaf: int, now: float) -> bool:
    """End the life in a socket that is due or nearly so. Says whether it took part."""
    lane = _lane_at(state, sample, leaf)
    own, is_due = state.lanes[lane], state.due[sample, leaf] == now
    slot = own.turn % state.ages.shape[1]
    planned, failure = state.ages[lane, slot, 0], state.ages[lane, slot, 1]
    if state.by_plan and not is_due:
        # The factor lets a round of inspection count as come, whatever the rounding.
        alarm = min(own.fitted + planned, NEVER) * (1 - 1e-12) - own.lead
        if alarm > now:
            return False
    entry = log[row]
    entry.lane, entry.sample, entry.turn = lane, sample, own.turn
    entry.fitted, entry.time = own.fitted, now
    entry.planned, entry.failure = planned, failure
    entry.failed = is_due and failure <= planned
    own.turn += 1
    own.fitted = now
    entry.waiting = not _fit(state, sample, leaf, lane)
    return True


@kernel_inline
def _is_near(state: ScheduleState, sample: int, node: int, now: float, window: float) -> bool:
    """Whether a socket below this node is due, or may join. `|` spares the processor a guess."""
    is_due = state.due[sample, node] == now
    return bool(is_due | (state.planned[sample, node] - now < window))


@kernel_inline
def _stops_the_system(state: ScheduleState, sample: int, now: float) -> bool:
    """Whether any socket that is due now has no standby to cover it."""
    leaves, node = state.due.shape[1] // 2, 1
    while node:
        while node < leaves:
            node = 2 * node + int(state.due[sample, 2 * node] != now)
        if not state.lanes[_lane_at(state, sample, node)].covered:
            return True
        while node > 1 and (node & 1 or state.due[sample, node + 1] != now):
            node >>= 1
        node = node + 1 if node > 1 else 0
    return False


@kernel_inline
def _act(state: ScheduleState, log: Log, rows: int, sample: int) -> int:
    """One action, by a walk from left to right through the nodes that are near."""
    now, leaves = state.due[sample, 1], state.due.shape[1] // 2
    is_stop = not state.has_standby or _stops_the_system(state, sample, now)
    window = state.window if is_stop else -np.inf  # only a stop can be joined
    first = leader = rows
    any_failed = False
    node = 1
    while node:
        while node < leaves:
            node = 2 * node + 1 - _is_near(state, sample, 2 * node, now, window)
        may_lead = state.due[sample, node] == now
        if state.has_standby and is_stop:
            may_lead = may_lead and not state.lanes[_lane_at(state, sample, node)].covered
        if _service(state, log, rows, sample, node, now):
            if may_lead and (log[rows].failed or not any_failed):
                leader, any_failed = rows, log[rows].failed
            rows += 1
        # Climb until a left child has a right one that is near.
        while node > 1 and not ((node & 1 == 0) & _is_near(state, sample, node | 1, now, window)):
            node >>= 1
            _refresh(state, sample, node)
        node = node + 1 if node > 1 else 0
    for row in range(first, rows):
        log[row].leader = leader
    state.now[sample] = now
    return rows


@kernel
def advance(state: ScheduleState, log: Log, rows: int, first: int) -> tuple[int, int]:
    """Run each sample from `first` until it ends or waits, or until the log may overflow.

    Returns the rows now in the log, and the sample to go on with.
    """
    size = state.due.shape[0]
    room = log.size - state.lanes.size // size
    for sample in range(first, size):
        _resume(state, sample)
        while WAITING < state.due[sample, 1] < state.end:
            if rows > room:
                return rows, sample
            rows = _act(state, log, rows, sample)
        if state.due[sample, 1] >= state.end:
            state.now[sample] = state.end
    return rows, size


def warm_up() -> None:
    advance(ScheduleState.new(2, 1, 1, False, False, 1.0, 1.0), np.empty(2, dtype=ROW), 0, 0)
