"""Running a fleet's replications on all cores. Importing this does not import numba."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fleet import MAX_EVENTS, Fleet, FleetCase
from ...model.progress import Progress
from ..blocks import Meter, in_order
from ..compiling import wait_for_kernel, warm_kernel
from .costs import BOOK, new_book

if TYPE_CHECKING:
    from .replication import PreparedCase
    from .world import FleetState

Totals: TypeAlias = dict[str, Floats]
"""Hours, counts and discounted costs by name, with one value a replication; see `totals`.

Those named `part_...` have a row a replication, and a column a part. A dated run also has
the BOOK of all its replications together; see `costs`.
"""
_Block: TypeAlias = tuple[dict[FleetCase, Totals], dict[FleetCase, Floats]]  # and the dated books
_WORK_PER_BLOCK = 1_000_000  # parts looked at: tiny replications share a block
_MOST_PER_BLOCK = 100
_LOOKS_AN_ACTION = 10  # parts looked at for a unit of a Budget's work


def sorties_at_most(fleet: Fleet) -> float:
    """About how many sorties a replication would hold if nothing ever broke."""
    return fleet.aircraft * fleet.horizon / max(fleet.sortie.cycle_hours, 1e-100)


def work_of(fleet: Fleet) -> float:
    """About how many parts one replication looks at, by which its time goes."""
    return (sorties_at_most(fleet) + fleet.aircraft) * (fleet.parts_per_aircraft + 20)


def check_runnable(fleet: Fleet) -> None:
    if not fleet.parts:
        raise InputError("The fleet has no parts. Add at least one <part>.", ("parts",))
    fleet.economics.refuse_runaway(fleet.years, ("years",))
    if (sorties := sorties_at_most(fleet)) > MAX_EVENTS:
        raise InputError(
            f"One replication would hold about {sorties:.3g} {fleet.words.fill('{trips}')}, and "
            f"the limit is {MAX_EVENTS:,} events. Lengthen the work cycle (its times are in "
            f"hours), or use fewer {fleet.words.nouns} or years.",
            ("sortie", "flight"),
        )


def _first_call() -> None:
    from .replication import warm_up

    warm_up()


def warm() -> None:
    """Start loading or compiling the kernel, and return at once."""
    warm_kernel("fleet", _first_call)


def prepare(fleet: Fleet, cases: Sequence[FleetCase], progress: Progress) -> "list[PreparedCase]":
    """Each case, ready to run. The first call waits for the compiler."""
    check_runnable(fleet)
    wait_for_kernel("fleet", _first_call, progress)
    from .replication import PreparedCase

    return [PreparedCase(fleet, case, progress.check) for case in cases]


def replications(
    fleet: Fleet,
    cases: Sequence[FleetCase],
    progress: Progress,
    dated: bool = False,
    first: int = 0,
) -> Iterator[dict[FleetCase, Totals]]:
    """Blocks of replications in order, each with the same ones of every case.

    With `dated`, the blocks share one BOOK a case, which holds all those that were yielded.
    `first` is the number of the first replication, from which its random numbers follow.
    """
    ready = prepare(fleet, cases, progress)
    progress.spend(work_of(fleet) * fleet.samples * len(cases) / _LOOKS_AN_ACTION)
    size = min(max(int(_WORK_PER_BLOCK / work_of(fleet)), 1), _MOST_PER_BLOCK)
    meter = Meter(fleet.samples * len(cases), progress)

    def one(case: "PreparedCase", replication: int, book: Floats | None) -> "FleetState":
        report = meter.part(1)

        def tick(share: float) -> None:
            progress.check()
            report(share)

        progress.check()
        world = case.run(replication, tick, book=book)
        tick(1.0)
        return world

    def block(start: int) -> _Block:
        totals, books = {}, {name: new_book(fleet) for name in cases if dated}
        numbers = range(first + start, first + min(start + size, fleet.samples))
        for name, case in zip(cases, ready, strict=True):
            totals[name] = case.totals(one(case, each, books.get(name)) for each in numbers)
        return totals, books

    so_far = {name: new_book(fleet) for name in cases if dated}
    for totals, books in in_order(block, range(0, fleet.samples, size)):
        for name, book in books.items():
            so_far[name] += book
            totals[name][BOOK] = so_far[name]
        yield totals


def joined(blocks: Sequence[dict[FleetCase, Totals]]) -> dict[FleetCase, Totals]:
    """Of all the blocks so far."""

    def column(case: FleetCase, key: str) -> Floats:
        if key == BOOK:
            return blocks[-1][case][key].copy()
        return np.concatenate([block[case][key] for block in blocks])

    return {case: {key: column(case, key) for key in totals} for case, totals in blocks[0].items()}


def simulate(
    fleet: Fleet,
    cases: Sequence[FleetCase],
    progress: Progress,
    dated: bool = False,
    first: int = 0,
) -> dict[FleetCase, Totals]:
    """All the replications, or Cancelled."""
    return joined(list(replications(fleet, cases, progress, dated, first)))
