"""How the main model is solved."""

from dataclasses import dataclass

from .economics import Economics
from .fields import Inputs, choice, flag, fraction, integer, number
from .units import YEARS

MAX_SAMPLES = 100_000_000
MAX_SEED = 2**32 - 1


@dataclass(frozen=True, kw_only=True)
class Solution(Inputs):
    """How many lives are simulated, and how their money is discounted."""

    monte_carlo: bool = flag(
        "Monte Carlo",
        "Off gives one deterministic life from the nominal values.",
        True,
        attribute=True,
    )
    samples: int = integer(
        "Number of Samples",
        "lives",
        "Four times as many samples halve the interval.",
        10_000,
        low=1,
        high=MAX_SAMPLES,
        attribute=True,
    )
    seed: int = integer(
        "Seed", "", "The same seed gives the same figures.", 1, high=MAX_SEED, attribute=True
    )
    discount_rate: float = fraction(
        "Discount Rate",
        "The yearly cost of money: 0.07 is 7%, and 0 ignores it.",
        0.0,
        attribute=True,
    )
    escalation_rate: float = fraction(
        "Escalation Rate",
        "How much all costs rise each year: 0.02 is 2%. Leave it at 0 "
        "if the discount rate is net of inflation.",
        0.0,
        low=-0.5,
        attribute=True,
        newer=True,
    )
    base_year: float = number(
        "Base Year for Money",
        YEARS,
        "The year whose money the results are in, counted from "
        "the start of the simulation (year 0), not a calendar year.",
        0.0,
        low=-200,
        high=200,
        attribute=True,
    )
    baseline: str = choice(
        "ROI Baseline",
        "How the LRUs with PHM would be maintained without it.",
        {"unscheduled": "Unscheduled Maintenance", "fixed-interval": "Fixed Interval"},
        "unscheduled",
        plain_choices={"unscheduled": "Run to Failure", "fixed-interval": "Fixed Interval"},
        attribute=True,
    )

    def economics_in(self, currency: str) -> Economics:
        return Economics(self.discount_rate, self.escalation_rate, self.base_year, currency)
