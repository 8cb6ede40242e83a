"""Running the kernel in blocks, for several policies on the same random numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...model.distributions import Floats
from ...model.progress import Progress
from ..blocks import in_order
from ..compiling import wait_for_kernel
from . import kernel, mission, rare
from .plan import Plan, Policy

_MOST_ROWS = 1_000_000  # lives that a caller holds while it waits for the last policy's block


@dataclass(frozen=True, eq=False)
class Block:
    """Some lives under one policy."""

    totals: Floats  # a row a life; the columns are named in `mission`
    sums: Floats  # of the counts that the plan's slices pick out
    squares: Floats
    dated: Floats  # their dated book, if it was asked for

    @property
    def costs(self) -> Floats:
        """Each life's life-cycle cost, without the investment."""
        costs: Floats = self.totals[:, mission.FAILURE_COST :].sum(axis=1)
        return costs


def simulate(
    plan: Plan,
    policies: Sequence[Policy],
    samples: range,
    progress: Progress,
    counted: bool = True,
    dated: bool = False,
) -> Iterator[Block]:
    """A block for each policy in turn, and then the same for the next samples. Raises Cancelled.

    Without `counted` the blocks have no counts, which saves memory when the policies are many.
    """
    advance: Any = rare.advance if plan.guide else kernel.advance

    def arguments(world: mission.World) -> tuple[Any, ...]:
        return rare.arguments(plan, world) if plan.guide else (world,)

    def first_call() -> None:
        advance(*arguments(plan.new_world(Policy(), 0, 0)))

    progress.spend(plan.effort * len(samples) * len(policies))
    wait_for_kernel("fault tree, rare" if plan.guide else "fault tree", first_call, progress)
    size = min(plan.block_size, max(_MOST_ROWS // len(policies), 1))

    def work(task: tuple[int, Policy]) -> Block:
        first, policy = task
        count = min(size, samples.stop - first)
        world = plan.new_world(policy, first, count, dated)
        given = arguments(world)
        while world.run["sample"] < count:
            progress.check()
            advance(*given)
        sums, squares = world.tallies[1:] if counted else np.zeros((2, 0))
        return Block(world.totals, sums, squares, world.dated)

    tasks = ((first, policy) for first in samples[::size] for policy in policies)
    done = 0
    for block in in_order(work, tasks):
        done += len(block.totals)
        progress.report(done / (len(samples) * len(policies)))
        yield block
