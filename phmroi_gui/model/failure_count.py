"""How often an LRU has failed, and what pooling that with its class made of it."""

import math
from dataclasses import dataclass

from .distributions import Uncertain, mean_of
from .fields import Inputs, group, integer, number
from .units import OPERATING_HOURS

MAX_FAILURES = 10_000_000
_SAME_LIFE = 1e-4  # a life that was shown to six digits and entered again is the same


@dataclass(frozen=True, kw_only=True)
class ClassRates(Inputs):
    """The gamma distribution of the failure rates in one class, as pooling fitted it."""

    shape: float = number(
        "Shape", "", "The greater, the more alike are the rates.", above=True, attribute=True
    )
    mtbf: float = number(
        "Class MTBF", OPERATING_HOURS, "1 / the class's mean rate.", above=True, attribute=True
    )
    error: float = number(
        "Error", "", "The standard error of that rate's logarithm.", 0.0, high=10, attribute=True
    )


@dataclass(frozen=True, kw_only=True)
class FailureCount(Inputs):
    """Failures in so many hours. Once pooled, it counts only while the life is the pooled one."""

    failures: int = integer(
        "Failures", "", "How many there were in all its units.", high=MAX_FAILURES, attribute=True
    )
    hours: float = number(
        "Hours Run",
        OPERATING_HOURS,
        "By all its units together, while those failures were counted.",
        above=True,
        attribute=True,
    )
    caught: int | None = integer(
        "Faults Caught",
        "",
        "By techniques in use, in the same hours. They count with the failures.",
        None,
        high=MAX_FAILURES,
        attribute=True,
    )
    mean_life: float | None = number(
        "Pooled Mean Life",
        OPERATING_HOURS,
        "What pooling made the mean of the life. Omitted, it has not been pooled yet.",
        None,
        above=True,
        attribute=True,
    )
    pooled: ClassRates | None = group(ClassRates, "Pooled with Its Class", None, aside=True)

    @property
    def faults(self) -> int:
        return self.failures + (self.caught or 0)

    def mtbf_among(self, rates: ClassRates) -> float:
        """1 / the mean of the rate, given both the class and this count."""
        return (rates.shape * rates.mtbf + self.hours) / (rates.shape + self.faults)

    def describes(self, life: Uncertain) -> bool:
        """False before pooling, and once a life with another mean has been entered."""
        if self.pooled is None or self.mean_life is None:
            return False
        return math.isclose(mean_of(life), self.mean_life, rel_tol=_SAME_LIFE)
