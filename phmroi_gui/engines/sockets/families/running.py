"""Running members in batches, on all cores. No figure depends on who shares a batch."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from ....model.approaches import APPROACHES, Approach
from ....model.distributions import Floats
from ....model.errors import InputError
from ....model.progress import Progress
from ....model.techniques import Technique
from ...blocks import Meter, in_order
from ..case import Case
from ..independent import run_lru
from ..ledger import Ledger
from .books import AgeLedger, FamilyLedger, steps_a_year, steps_in
from .lanes import FamilyLives
from .members import AGES, Member

T = TypeVar("T")
_LANES = 30_000  # in a batch
_MOST_ARMS = 16  # in a run
_AGE_SAMPLES = range(2**31, 2**31 + 8 * AGES)


class LruRequest(NamedTuple):
    """One LRU, to be run under each of some sets of techniques."""

    name: str  # for a refusal
    member: Member
    techniques: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, eq=False)
class LruValues:
    """Present values of one LRU under one set of techniques, without what those cost."""

    totals: Floats  # by sample
    by_step: Floats  # means, by month or year
    by_cause: Floats  # means, as `FamilyLedger` keeps them


def months_of(years: float) -> Floats:
    """The ends of the steps that costs are kept by, in years: months, but for a very long life."""
    per_year = steps_a_year(years)
    return np.minimum(np.arange(1, steps_in(years, per_year) + 1) / per_year, years)


def outcomes(
    case: Case, requests: Sequence[LruRequest], samples: range, progress: Progress, start: int = 0
) -> Iterator[tuple[int, list[LruValues]]]:
    """The place of each request, and its outcomes, from year `start` on as if that were year 0."""
    years = case.system.support_life_years
    system = replace(case.system, support_life_years=years - start)
    case, count = _bare(replace(case, system=system)), len(samples)

    def run(batch: Sequence[LruRequest]) -> list[list[LruValues]]:
        lives, sets, ledgers = _lives(case, batch, samples), batch[0].techniques, []
        for first in range(0, len(sets), _MOST_ARMS):
            some = sets[first : first + _MOST_ARMS]
            ledgers += [FamilyLedger(lives.case, lives, steps_a_year(years)) for _ in some]
            _run(lives, some, ledgers[first:], progress)
        books = [
            (x.cost.reshape(-1, count), x.by_step / count, x.by_cause / count) for x in ledgers
        ]
        return [
            [LruValues(totals[row], steps[row], causes[:, row]) for totals, steps, causes in books]
            for row in range(len(batch))
        ]

    return _in_batches(run, requests, count, progress)


def ages_after(
    case: Case, requests: Sequence[LruRequest], years: int, progress: Progress
) -> Iterator[tuple[int, tuple[float, ...]]]:
    """The place of each request, and a table of its ages after these years under its first set."""
    system = replace(case.system, support_life_years=years, residual_value=True)
    case = _bare(replace(case, system=system))

    def run(batch: Sequence[LruRequest]) -> list[tuple[float, ...]]:
        lives = _lives(case, batch, _AGE_SAMPLES, quantity=1, needed=None)
        ledger = AgeLedger(lives.case, lives.size)
        _run(lives, batch[0].techniques[:1], [ledger], progress)
        ages = np.sort(ledger.ages.reshape(len(batch), -1)).reshape(len(batch), AGES, -1)
        return list(map(tuple, ages.mean(axis=2).tolist()))

    return _in_batches(run, requests, len(_AGE_SAMPLES), progress)


def _bare(case: Case) -> Case:
    """Without what is the same in every sample and so is cheaper to cost apart."""
    free = tuple(
        Technique(
            name=each.name,
            rounds_per_year=each.rounds_per_year,
            round_detection=each.round_detection,
            sights=each.sights,
        )
        for each in case.techniques
    )
    system = replace(case.system, already_installed=True, coincident_time=0.0)
    return replace(case, system=system, techniques=free, lrus=())


def _lives(
    case: Case, batch: Sequence[LruRequest], samples: range, **changes: object
) -> FamilyLives:
    name, member, _ = batch[0]
    if member.ages and not member.pattern.initial_age:
        changes["initial_age"] = 1.0  # which has the engine ask for them
    pattern = member.pattern.with_values({"name": name, **changes})
    return FamilyLives(replace(case, lrus=(pattern,)), [each.member for each in batch], samples)


def _run(
    lives: FamilyLives,
    sets: Sequence[tuple[str, ...]],
    ledgers: Sequence[Ledger],
    progress: Progress,
) -> None:
    case = lives.case
    arms = [(_watched(case, names),) for names in sets]
    try:
        run_lru(case, 0, arms, ledgers, range(lives.size), lambda _: progress.check(), lives)
    except InputError as error:  # its path is the pattern's
        raise InputError(error.message) from None


def _watched(case: Case, names: tuple[str, ...]) -> Approach:
    approach = APPROACHES[case.lrus[0].approach]
    used = tuple(each for each in case.techniques if each.name in names)
    return replace(approach, techniques=used) if used else approach


def _in_batches(
    run: Callable[[Sequence[LruRequest]], list[T]],
    requests: Sequence[LruRequest],
    samples: int,
    progress: Progress,
) -> Iterator[tuple[int, T]]:
    meter = Meter(len(requests), progress)

    def work(places: list[int]) -> list[tuple[int, T]]:
        answers = run([requests[place] for place in places])
        meter.part(len(places))(1.0)
        return list(zip(places, answers, strict=True))

    np.empty(4_000_000)  # as in `simulate`, so that glibc keeps freed memory
    for answers in in_order(work, _batches(requests, samples)):
        yield from answers


def _batches(requests: Sequence[LruRequest], samples: int) -> Iterator[list[int]]:
    """Members with like lives go together, since a run lasts as long as its busiest lane."""
    families: dict[object, list[int]] = {}
    for place, (_, member, sets) in enumerate(requests):
        key = member.pattern, sets, bool(member.ages), None if member.numbers else place
        families.setdefault(key, []).append(place)
    for places in families.values():
        places.sort(key=lambda place: requests[place].member.life)
        lanes = len(places) * samples * requests[places[0]].member.pattern.quantity
        for batch in np.array_split(places, min(lanes // _LANES + 1, len(places))):
            yield batch.tolist()
