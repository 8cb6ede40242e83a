"""How often one component fails, if it is renewed whenever it does."""

from ..model.distributions import Distribution, Uncertain, mean_of
from .best_care import ServicePeriod, Upkeep
from .best_care.renewal import Renewal

_SETTLED_AFTER = 20  # mean lives, by when new parts fail as often as those of mixed ages


def failures_from_new(life: Distribution, hours: float) -> float:
    """The renewal function."""
    return Renewal(
        Upkeep(life, planned_cost=0.0, failure_cost=1.0), ServicePeriod(hours)
    ).run_to_failure


def new_against_mixed(life: Uncertain, hours: float, share: float) -> tuple[float, float] | None:
    """The failures of a new part, and of one of mixed ages, if they differ by over this share."""
    steady = hours / mean_of(life)
    if not (isinstance(life, Distribution) and 0.01 < steady < _SETTLED_AFTER):
        return None
    new = failures_from_new(life, hours)
    return (new, steady) if abs(new - steady) > share * steady else None
