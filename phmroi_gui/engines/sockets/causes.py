"""Why jobs were done: counts and costs by failure mode and by technique, summed over samples."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeVar

import numpy as np

from ...model.distributions import Floats
from .case import Flags, Indices
from .life import Life

_Key = TypeVar("_Key")
RANDOM_FAILURE = "Random failure"


class Cause(NamedTuple):
    """A job follows a failure, or an alarm that caught a defect, or else it was planned."""

    lru: str
    outcome: Literal["failure", "catch", "planned"]
    mode: str = ""
    technique: str = ""  # whose alarm came first


def causes_of(life: Life, failed: Flags, run: Floats) -> tuple[list[Cause], Indices]:
    """The causes that the life's jobs can have, and each lane's, for jobs done after `run`."""
    lru, names = life.lru.name, [mode.name for mode in life.table.modes]
    causes = [Cause(lru, "failure", name) for name in (*names, RANDOM_FAILURE)]
    causes.append(Cause(lru, "planned"))
    codes = np.full(failed.shape, len(causes) - 1)
    if life.alarms:
        lookouts, modes = life.alarms.raised_by()
        came = life.alarms.earliest <= run * (1 + 1e-9) + 1e-9
        np.copyto(codes, len(causes) + lookouts * len(names) + modes, where=came)
        causes += [Cause(lru, "catch", x, by.name) for by in life.alarms.lookouts for x in names]
    np.copyto(codes, life.wear.failing_modes, where=failed)
    return causes, codes


@dataclass(eq=False)
class CauseBook:
    """Costs are discounted. An action that sockets share is put down to the one that led it."""

    jobs: dict[Cause, float] = field(default_factory=dict)
    costs: dict[Cause, float] = field(default_factory=dict)
    false_alarms: dict[str, float] = field(default_factory=dict)  # by technique
    spent: dict[str, float] = field(default_factory=dict)  # on each technique

    def count(self, causes: Sequence[Cause], codes: Indices, happens: Flags) -> None:
        _enter(self.jobs, causes, np.bincount(codes, happens).tolist())

    def pay(self, causes: Sequence[Cause], codes: Indices, amounts: Floats) -> None:
        _enter(self.costs, causes, np.bincount(codes, amounts).tolist())

    def spend(self, technique: str, amount: float, false_alarms: float = 0.0) -> None:
        self.spent[technique] = self.spent.get(technique, 0.0) + amount
        self.false_alarms[technique] = self.false_alarms.get(technique, 0.0) + false_alarms

    def __add__(self, other: "CauseBook") -> "CauseBook":
        return CauseBook(
            _summed(self.jobs, other.jobs),
            _summed(self.costs, other.costs),
            _summed(self.false_alarms, other.false_alarms),
            _summed(self.spent, other.spent),
        )


def _summed(first: dict[_Key, float], second: dict[_Key, float]) -> dict[_Key, float]:
    return {key: first.get(key, 0.0) + second.get(key, 0.0) for key in first | second}


def _enter(book: dict[Cause, float], causes: Sequence[Cause], sums: list[float]) -> None:
    for cause, amount in zip(causes, sums, strict=False):
        if amount:
            book[cause] = book.get(cause, 0.0) + amount
