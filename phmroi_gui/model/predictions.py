"""A prognostic model's output on units that ran to failure, and the terms on which it is priced."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .distributions import Floats
from .errors import InputError
from .fields import LARGEST, Inputs, flag, integer, number, text
from .units import MONEY, OPERATING_HOURS
from .wording import money

MAX_ROWS = 1_000_000
MAX_MODELS = 20
FEWEST_UNITS = 5


@dataclass(frozen=True, kw_only=True)
class Pricing(Inputs):
    """Times are in the unit of the file."""

    planned_cost: float = number(
        "Planned Cost", MONEY, "All that a replacement before failure costs.", above=True
    )
    failure_cost: float = number(
        "Failure Cost",
        MONEY,
        "All that a failure costs, with the new unit, damage and lost service.",
        above=True,
    )
    lead_time: float = number(
        "Lead Time", "", "From the alarm to the replacement, in the file's unit of time.", 0.0
    )
    in_a_row: int = integer(
        "Alarms in a Row",
        "",
        "How many predictions in a row must pass the threshold before anyone acts.",
        1,
        low=1,
        high=100,
    )
    threshold: float | None = number(
        "Threshold",
        "",
        "The prediction at which to alarm. Leave it empty to have it chosen.",
        None,
        low=-LARGEST,
    )
    score: bool = flag(
        "Anomaly Score",
        "The predictions rise towards failure, and alarm at or above the threshold. "
        "Otherwise they are remaining lives, and alarm at or below it.",
    )

    def check(self) -> None:
        if self.failure_cost < self.planned_cost:
            raise InputError(
                f"The Failure Cost, {money(self.failure_cost)}, is below the Planned Cost, "
                f"{money(self.planned_cost)}. Enter all that a failure costs, with the new unit.",
                ("failure_cost",),
            )


@dataclass(frozen=True, kw_only=True)
class Adoption(Inputs):
    """How a measured model becomes an option of the business case."""

    name: str = text("Option Name", "What the new option is called.")
    hours_per_unit: float = number(
        "One Unit of Time Is",
        OPERATING_HOURS,
        "The operational hours in one cycle, or in whatever the file counts time in.",
        above=True,
        high=1e9,
    )
    take_life: bool = flag(
        "Use the Fitted Life",
        "Fit these units' lives, and make that the LRU's Time to Failure in every option.",
    )
    take_lead_time: bool = flag(
        "Use This Lead Time", "Make the measurement's lead time the LRU's, in every option."
    )


@dataclass(frozen=True, eq=False)
class Records:
    """A file's rows, in its order. A missing number is NaN.

    There are true remaining lives, or else ages and failure ages.
    """

    names: tuple[str, ...]  # of the units
    unit: NDArray[np.intp]  # each row's place in `names`
    line: NDArray[np.intp]
    age: Floats | None
    true_rul: Floats | None
    failure_age: Floats | None
    predictions: Mapping[str, Floats]  # by the model's name
    time_unit: str = ""  # such as "cycles", if the file names it
    source: str = ""
    row_word: str = "line"
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    read: str = ""  # a sentence on what was read
    alarms: bool = False  # every prediction is 1 for an alarm, or 0
