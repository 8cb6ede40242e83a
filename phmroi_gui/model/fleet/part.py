"""One kind of part of a fleet's vehicles."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from ..distributions import Uncertain
from ..fields import Inputs, flag, fraction, integer, number, text, uncertain
from ..sources import Source, from_lru
from ..units import HOURS, MONEY, OPERATING_HOURS

MAX_PER_AIRCRAFT = 2000
MAX_STOCK = 1000
MAX_FALSE_ALARMS = 1000
FleetCase = Literal["baseline", "monitored"]
"""Which of the fleet's two sets of care, stock and PHM costs is in force."""
BASELINE: FleetCase = "baseline"
MONITORED: FleetCase = "monitored"
CASE_LABELS = {BASELINE: "Time-based", MONITORED: "Monitored"}
_INHERITED = "Left empty, it is the fleet's."


def stock_fields(case: FleetCase) -> tuple[str, str]:
    """The names of a case's stock level and reorder point, on a part and for the fleet."""
    prefix = "baseline_" if case == BASELINE else ""
    return f"{prefix}stock_level", f"{prefix}reorder_point"


def _own_stock(label: str, help: str) -> Any:
    return integer(label, "", f"{help} {_INHERITED}", None, high=MAX_STOCK, newer=True)


@dataclass(frozen=True, kw_only=True)
class Part(Inputs):
    """A kind of part: its life, its prices, and where it departs from the fleet's inputs."""

    name: str = text("Name", "What this part is called.", attribute=True)
    life: Uncertain = uncertain(
        "Life",
        OPERATING_HOURS,
        "How long a new part lasts in use. A plain number "
        "is a fixed life; for an MTBF of 500, enter exponential(500).",
        above=True,
    )
    quantity: int = integer(
        "Quantity", "", "How many of this part one vehicle holds.", 1, low=1, high=MAX_PER_AIRCRAFT
    )
    price: float = number("Price", MONEY, "What one spare costs without PHM.", 0.0)
    phm_price: float = number(
        "PHM Price", MONEY, "What monitoring adds to the price of each one, fitted or spare.", 0.0
    )
    replacement: Uncertain | None = uncertain(
        "Replacement", HOURS, f"How long changing one takes. {_INHERITED}", None, newer=True
    )
    failure_cost: Uncertain = uncertain(
        "Failure Cost",
        MONEY,
        "What a failure costs beyond a planned change: towing, further damage, penalties.",
        0.0,
        newer=True,
    )
    failure_time: Uncertain = uncertain(
        "Extra Failure Time",
        HOURS,
        "How much longer the work takes after a failure than for a planned change.",
        0.0,
        newer=True,
    )
    initial_age: Uncertain = uncertain(
        "Initial Age",
        OPERATING_HOURS,
        "How long those fitted at the start have run already. A distribution gives each its own.",
        0.0,
        newer=True,
    )
    replacement_age: float = number(
        "Replacement Age",
        OPERATING_HOURS,
        "Without monitoring, it is changed after the first shift that ends at or past this age. "
        "Its spare is ordered ahead. Or never, for its age.",
        math.inf,
        above=True,
        infinite=True,
        newer=True,
    )
    monitored: bool = flag(
        "Monitored",
        "Whether monitoring covers this part. If not, it keeps its time-based maintenance in "
        "both cases, and has no PHM price.",
        True,
        newer=True,
    )
    warning_time: Uncertain | None = uncertain(
        "Warning Time",
        OPERATING_HOURS,
        "How long before a failure the monitor warns (the P-F interval). Left empty, the part's "
        "life is forecast as the fleet's Forecasts say.",
        None,
        newer=True,
    )
    detection_probability: float = fraction(
        "Detection Probability",
        "The share of its lives that get a warning or a forecast. The others fail unannounced.",
        1.0,
        newer=True,
    )
    false_alarms_per_year: float = number(
        "False Alarms",
        "per year",
        "How often the monitor of each one fitted warns for nothing. Each brings an inspection.",
        0.0,
        high=MAX_FALSE_ALARMS,
        newer=True,
    )
    false_alarm_cost: Uncertain = uncertain(
        "False Alarm Cost",
        MONEY,
        "What a false alarm costs, besides the labour and downtime of its inspection.",
        0.0,
        newer=True,
    )
    delivery: Uncertain | None = uncertain(
        "Delivery", HOURS, f"From an order to its arrival. {_INHERITED}", None, newer=True
    )
    baseline_stock_level: int | None = _own_stock(
        "Baseline Stock Level", "The spares held with time-based maintenance."
    )
    baseline_reorder_point: int | None = _own_stock(
        "Baseline Reorder Point", "The reorder point with time-based maintenance."
    )
    stock_level: int | None = _own_stock("Stock Level", "The spares held with monitoring.")
    reorder_point: int | None = _own_stock(
        "Reorder Point", "With monitoring, the stock at which more are ordered."
    )
    repair_share: float = fraction(
        "Share Repaired",
        "The share of removed parts that are repaired and return to the shelf. The others are "
        "scrapped, and new ones are bought.",
        0.0,
        newer=True,
    )
    repair_turnaround: Uncertain = uncertain(
        "Repair Turnaround",
        HOURS,
        "From a part's removal until it is back on the shelf, as good as new.",
        0.0,
        newer=True,
    )
    repair_cost: Uncertain = uncertain(
        "Repair Cost", MONEY, "What repairing one costs.", 0.0, newer=True
    )
    source: Source | None = from_lru()

    @property
    def is_forecast(self) -> bool:
        """Whether monitoring follows it by the forecast model, and not by a warning time."""
        return self.monitored and self.warning_time is None

    def is_watched(self, case: FleetCase) -> bool:
        return self.monitored and case == MONITORED

    def spare_price(self, case: FleetCase) -> float:
        return self.price + (self.phm_price if self.is_watched(case) else 0.0)
