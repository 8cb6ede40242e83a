"""Running blocks of samples on all cores, with figures that do not depend on their number."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Block = TypeVar("Block")
T = TypeVar("T")
MOST_THREADS = 16  # each holds a block in memory


def thread_count() -> int:
    """PHMROI_THREADS if it is set, and otherwise the cores that this process may use."""
    if (asked := os.environ.get("PHMROI_THREADS", "")).isdecimal() and int(asked) > 0:
        return min(int(asked), 256)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_THREADS)


def in_order(work: Callable[[Block], T], blocks: Iterable[Block]) -> Iterator[T]:
    """`map(work, blocks)` on threads, a few blocks ahead. `work` should check for a cancel."""
    threads = thread_count()
    if threads == 1:
        yield from map(work, blocks)
        return
    waiting: deque[Future[T]] = deque()
    pool = ThreadPoolExecutor(threads, thread_name_prefix="phmroi-block")
    try:
        for block in blocks:
            waiting.append(pool.submit(work, block))
            if len(waiting) > threads + 1:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
