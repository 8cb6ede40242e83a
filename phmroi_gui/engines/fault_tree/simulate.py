"""Running the kernel in blocks, for several policies on the same random numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...model.distributions import Floats
from ...model.progress import Progress
from ..blocks import in_order
from ..compiling import wait_for_kernel
from . import kernel, mission, rare
from .plan import Policy, TreePlan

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
    plan: TreePlan,
    policies: Sequence[Policy],
    samples: range,
    progress: Progress,
    counted: bool = True,
    dated: bool = False,
) -> Iterator[Block]:
    """A block for each policy in turn, and then the same for the next samples. Raises Cancelled.

    Without `counted` the blocks have no counts, which saves memory when the policies are many.
    """
    progress.spend(plan.effort * len(samples) * len(policies))
    _wait_for_kernel(plan, progress)
    size = min(plan.block_size, max(_MOST_ROWS // len(policies), 1))

    def work(task: tuple[int, Policy]) -> Block:
        first, policy = task
        world = plan.new_world(policy, first, min(size, samples.stop - first), dated)
        _run_to_the_end(plan, world, progress)
        sums, squares = world.tallies[1:] if counted else np.zeros((2, 0))
        return Block(world.totals, sums, squares, world.dated)

    tasks = ((first, policy) for first in samples[::size] for policy in policies)
    done = 0
    for block in in_order(work, tasks):
        done += len(block.totals)
        progress.report(done / (len(samples) * len(policies)))
        yield block


def simulate_each(
    runs: Sequence[tuple[TreePlan, Policy]], samples: range, progress: Progress
) -> Iterator[Floats]:
    """The totals of many short runs, each of its own tree, shared among the threads."""
    progress.spend(sum(plan.effort for plan, _ in runs) * len(samples))
    for plan in {plan.guide is None: plan for plan, _ in runs}.values():
        _wait_for_kernel(plan, progress)

    def work(run: tuple[TreePlan, Policy]) -> Floats:
        plan, policy = run
        world = plan.new_world(policy, samples.start, len(samples))
        _run_to_the_end(plan, world, progress)
        totals: Floats = world.totals
        return totals

    for done, totals in enumerate(in_order(work, runs), 1):
        progress.report(done / len(runs))
        yield totals


def _kernel_call(plan: TreePlan, world: mission.TreeState) -> Callable[[], None]:
    if plan.guide:
        return partial(rare.advance, *rare.arguments(plan, world))
    return partial(kernel.advance, world)


def _wait_for_kernel(plan: TreePlan, progress: Progress) -> None:
    first_call = _kernel_call(plan, plan.new_world(Policy(), 0, 0))
    wait_for_kernel("fault tree, rare" if plan.guide else "fault tree", first_call, progress)


def _run_to_the_end(plan: TreePlan, world: mission.TreeState, progress: Progress) -> None:
    advance = _kernel_call(plan, world)
    while world.run["sample"] < len(world.totals):
        progress.check()
        advance()
