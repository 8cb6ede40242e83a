"""Running a case in blocks of samples."""

import math
from collections.abc import Iterator

import numpy as np

from ...model.errors import InputError
from ...model.progress import Progress
from ..blocks import MOST_THREADS, Meter, in_order
from . import grouped, independent
from .case import Case
from .ledger import Ledger
from .life import ages_with_repair, follows_its_past
from .limits import expected_actions
from .standing import pay_setups
from .tally import Tally

_SLOW_BLOCK = 5e6  # actions; about half a second
_GROUPED_WORK = 10  # about how much longer an action takes where sockets may join it
_SLIGHT_RUN = 1e5  # actions; starting a thread would take about as long
_SMALL_BLOCK = 1000
_TRIAL_BLOCK = 100
_MANY_SOCKETS = 500
_MOST_LANES = 2_000_000  # in a grouped block, at about 150 bytes each
_LONG_ARRAY = 20_000  # with shorter ones, threads only queue for the GIL


def simulate(
    case: Case,
    progress: Progress,
    baseline: bool = False,
    keep: int = 0,
    watch: int = 0,
    dated: bool = False,
) -> Iterator[Tally]:
    """The tally so far, after each block. Raises Cancelled, or InputError.

    The values of the first `keep` samples are kept, and the cost histories of at most `watch`,
    spread evenly through the run. `dated` is as for Ledger. A run that is dated or watched is one
    to be shown, and so also has its book of causes.
    """
    arms = [case.approaches, case.baseline] if baseline else [case.approaches]
    actions = [expected_actions(case, approaches, progress.check) for approaches in arms]
    progress.spend(case.samples * sum(actions) * (_GROUPED_WORK if case.grouped else 1))
    run_block = grouped.prepare(progress) if case.grouped else independent.run_block
    stride = math.ceil(case.samples / watch) if watch else 0
    meter = Meter(case.samples, progress)
    refusals: list[InputError] = []  # that of any block ends them all

    def work(samples: range) -> Tally:
        size, unwatched = len(samples), np.zeros(0, dtype=np.intp)
        watched = np.arange(-samples.start % stride, size, stride) if stride else unwatched
        ledgers = [
            Ledger(case, size, unwatched if i else watched, dated, dated or bool(watch))
            for i in range(len(arms))
        ]
        for approaches, ledger in zip(arms, ledgers, strict=True):
            pay_setups(case, approaches, ledger, samples)
        report = meter.part(size, step=0.005)

        def tick(share: float) -> None:
            progress.check()
            if refusals:
                raise refusals[-1]
            report(share)

        try:
            run_block(case, arms, ledgers, samples, tick)
        except InputError as error:
            refusals.append(error)
            raise
        report(1.0)
        return Tally.of(ledgers, max(keep - samples.start, 0))

    # glibc gives freed memory back at once until it has seen one large block freed. Without this
    # every temporary array is paged in anew, which doubles the run time.
    np.empty(4_000_000)
    total = None
    for tally in in_order(work, _blocks(case, actions[0]), _most_threads(case, actions[0])):
        total = tally if total is None else total + tally
        yield total


def _is_stepwise(case: Case) -> bool:
    """Whether grouped sockets go one action at a time, in all of a block's samples at once."""
    arms = case.approaches, case.baseline
    return any(any(map(follows_its_past, case.lrus, approaches)) for approaches in arms)


def _block_size(case: Case, actions: float) -> int:
    """Enough samples to give each LRU long arrays."""
    if not case.grouped:
        return max(independent.LANES * len(case.lrus) // case.sockets, 1)
    if _is_stepwise(case):
        return min(independent.LANES // 2, _MOST_LANES // case.sockets)
    wanted = math.ceil(1.5 * independent.LANES * len(case.lrus) / actions)
    most = min(wanted, independent.LANES // 2, _MOST_LANES // case.sockets)
    return math.ceil(case.samples / math.ceil(case.samples / most))  # alike, to share out evenly


def _most_threads(case: Case, actions: float) -> int:
    if case.samples * actions < _SLIGHT_RUN and case.samples <= _block_size(case, actions):
        return 1
    if not case.grouped:
        return MOST_THREADS
    size = min(_block_size(case, actions), case.samples)
    length = size if _is_stepwise(case) else size * actions / len(case.lrus)
    if length < _LONG_ARRAY:
        return 1
    return max(2, _MOST_LANES // (size * case.sockets) // 2)


def _blocks(case: Case, actions: float) -> Iterator[range]:
    """These follow from the inputs alone. Slow ones start small, to have something to show."""
    full = _block_size(case, actions)
    size = full if min(full, case.samples) * actions < _SLOW_BLOCK else min(full, _SMALL_BLOCK)
    if case.grouped and case.sockets >= _MANY_SOCKETS:  # each block has a high fixed cost
        size = full
    if any(map(ages_with_repair, case.lrus)):  # only a run shows whether ageing lets it end
        size = min(size, _TRIAL_BLOCK)
    start = 0
    while start < case.samples:
        yield range(start, min(start + size, case.samples))
        start, size = start + size, min(size * 4, full)
