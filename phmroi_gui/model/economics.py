"""How money at one date is weighed against money at another. A project has one such rule."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Economics:
    """A price of today grows by `escalation` a year, and is discounted by `rate` a year."""

    rate: float = 0.0
    escalation: float = 0.0
    base_year: float = 0.0  # present values are as of this many years from the start
    currency: str = "$"
