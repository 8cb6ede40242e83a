"""Running the kernel in blocks, for several sets of monitors on the same random numbers."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats
from ...model.progress import Progress
from ..blocks import in_order
from ..compiling import wait_for_kernel
from . import kernel
from .plan import Plan

_MOST_ROWS = 1_000_000  # lives that a caller holds while it waits for the last set's block


@dataclass(frozen=True, eq=False)
class Block:
    """Some lives under one set of monitors."""

    totals: Floats  # a row a life; the columns are named in `kernel`
    sums: NDArray[np.int64]  # of the counts that the plan's slices pick out
    squares: NDArray[np.int64]

    @property
    def costs(self) -> Floats:
        """Each life's life-cycle cost, without the investment."""
        costs: Floats = self.totals[:, kernel.FAILURE_COST :].sum(axis=1)
        return costs


def simulate(
    plan: Plan,
    sets: Sequence[Collection[str]],
    samples: range,
    progress: Progress,
    counted: bool = True,
) -> Iterator[Block]:
    """A block for each set in turn, and then the same for the next samples. Raises Cancelled.

    Without `counted` the blocks have no counts, which saves memory when the sets are many.
    """

    def first_call() -> None:
        arrays: tuple[Any, ...] = plan.arrays(np.zeros(len(plan.units)), 0, 0)
        kernel.advance(*arrays)

    wait_for_kernel("fault tree", first_call, progress)
    chances = np.array([each.detection for each in plan.tree.components])
    size = min(plan.block_size, max(_MOST_ROWS // len(sets), 1))

    def work(task: tuple[int, int]) -> Block:
        first, which = task
        watched = [plan.index[name] for name in sets[which]]
        detection = np.zeros(len(chances))
        detection[watched] = chances[watched]
        count = min(size, samples.stop - first)
        runs, *_, totals, tallies = arrays = plan.arrays(detection, first, count)
        while runs["sample"][0] < count:
            progress.check()
            kernel.advance(*arrays)
        sums, squares = tallies[1:] if counted else np.zeros((2, 0), np.int64)
        return Block(totals, sums, squares)

    tasks = ((first, which) for first in samples[::size] for which in range(len(sets)))
    done = 0
    for block in in_order(work, tasks):
        done += len(block.totals)
        progress.report(done / (len(samples) * len(sets)))
        yield block
