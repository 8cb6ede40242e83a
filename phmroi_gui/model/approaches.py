"""The ways of maintaining an LRU, each declared once.

The engine's rule for each is in `Life.planned_age`, whose match mypy holds to be exhaustive.
"""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from .techniques import Technique

ApproachKey: TypeAlias = Literal[
    "unscheduled",
    "fixed-interval",
    "precursor",
    "lru-independent",
    "condition",
    "inspection",
    "block",
]


@dataclass(frozen=True, kw_only=True)
class Approach:
    """A way of maintaining an LRU, and which of the LRU's inputs it reads."""

    key: ApproachKey
    label: str  # as the CALCE tool's guide has it, if it does
    name: str  # short, for sentences and charts
    is_phm: bool = False  # it pays the PHM costs, and has an ROI
    alarms: bool = False  # it acts one lead time after it has seen a defect
    on_dates: bool = False  # its setting is a period on the system's clock, not an age
    setting: str = ""  # the input of an LRU that times its work, which Optimise can find
    inputs: tuple[str, ...] = ()  # further inputs that it reads and some others do not
    techniques: tuple[Technique, ...] = ()  # that watch one LRU besides, in a run

    @property
    def watches(self) -> bool:
        """Whether it or a technique looks out for defects."""
        return self.alarms or bool(self.techniques)

    def reads(self, name: str) -> bool:
        """Whether this input of an LRU takes part. Most do under every approach."""
        return name == self.setting or name in self.inputs or name not in _READ_BY_SOME


_PHM = (
    "phm_cost",
    "non_recurring_cost",
    "detection_probability",
    "false_alarms_per_year",
    "false_alarm_cost",
    "false_alarm_time",
)
_FORECAST = (*_PHM, "sustainment_distribution", "false_alarm_fraction")
_DECLARED = (
    Approach(key="unscheduled", label="Unscheduled Maintenance", name="Unscheduled"),
    Approach(
        key="fixed-interval",
        label="Fixed Interval Scheduled Maintenance",
        name="Fixed Interval",
        setting="maintenance_interval",
    ),
    Approach(
        key="precursor",
        label="PHM - Precursor to Failure",
        name="Precursor to Failure",
        is_phm=True,
        setting="prognostic_distance",
        inputs=_FORECAST,
    ),
    Approach(
        key="lru-independent",
        label="PHM - Fuse (LRU Independent)",
        name="LRU Independent",
        is_phm=True,
        setting="safety_margin",
        inputs=_FORECAST,
    ),
    Approach(
        key="condition",
        label="PHM - Condition Monitoring",
        name="Condition Monitoring",
        is_phm=True,
        alarms=True,
        inputs=(*_PHM, "warning_time"),
    ),
    Approach(
        key="inspection",
        label="Periodic Inspection",
        name="Inspection",
        alarms=True,
        on_dates=True,
        setting="inspection_interval",
        inputs=("warning_time", "detection_probability", "inspection_cost", "inspection_time"),
    ),
    Approach(
        key="block",
        label="Block Replacement",
        name="Block Replacement",
        on_dates=True,
        setting="maintenance_interval",
    ),
)
APPROACHES: dict[str, Approach] = {each.key: each for each in _DECLARED}
_READ_BY_SOME = {name for each in _DECLARED for name in (each.setting, *each.inputs)}
UNSCHEDULED = APPROACHES["unscheduled"]
