"""What a prognostic model that was measured from its predictions leaves in the project."""

import math
from dataclasses import dataclass

from .distributions import mean_of
from .fields import Inputs, flag, fraction, integer, names, number, text
from .sockets import Lru
from .units import OPERATING_HOURS


@dataclass(frozen=True, kw_only=True)
class PricedModel(Inputs):
    """The evidence behind a monitor's detection probability."""

    model: str = text("Model", "The column of predictions that was measured.", "", attribute=True)
    used_on: str = text("Used On", "What the LRU was called then.", "", attribute=True)
    units: int = integer("Units", "", "How many it was measured on.", low=1, attribute=True)
    detection: float = fraction(
        "Measured Detection",
        "The record counts only while an LRU's Detection Probability is this.",
        attribute=True,
    )
    mean_warning: float = number(
        "Mean Warning", OPERATING_HOURS, "As measured.", 0.0, attribute=True
    )
    too_few: bool = flag(
        "Too Few Units", "They could not show that it beats the best age.", attribute=True
    )
    warnings: tuple[str, ...] = names("Warnings", "About the measurement.", tag="warning")

    def describes(self, lru: Lru) -> bool:
        """The LRU may have been renamed, or its warning changed, but not both."""
        if lru.approach != "condition" or lru.detection_probability != self.detection:
            return False
        return lru.name == self.used_on or math.isclose(
            mean_of(lru.warning_time), self.mean_warning
        )
