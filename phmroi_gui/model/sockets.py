"""An LRU: its sockets, its life, its jobs and how it is cared for."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .ages import ListedAges, MixedAges
from .approaches import APPROACHES
from .calculators import LruCosts
from .distributions import Uncertain
from .errors import InputError, quoted
from .failure_count import FailureCount
from .fields import (
    LARGEST,
    Inputs,
    choice,
    flag,
    fraction,
    group,
    integer,
    items,
    names,
    number,
    text,
    uncertain,
)
from .life_fit import LifeFit
from .modes import MAX_MODES, FailureMode, check_modes, class_key
from .register import RegisterEntry
from .units import HOURS, MONEY, OPERATING_HOURS, Percent

MAX_LRUS = 20_000
MAX_SOCKETS = 1000  # of one LRU, and in a system whose sockets share maintenance
MAX_INDEPENDENT_SOCKETS = 100_000
MAX_ACTIONS = 100_000
PLAIN_APPROACHES = {key: each.name for key, each in APPROACHES.items()} | {
    "unscheduled": "Run to Failure"
}


@dataclass(frozen=True, kw_only=True)
class Action(Inputs):
    """What one kind of maintenance action, scheduled or unscheduled, takes."""

    time_to_repair: Uncertain = uncertain(
        "Time to Repair", HOURS, "Time out of service when the LRU is repaired.", 0.0
    )
    time_to_replace: Uncertain = uncertain(
        "Time to Replace",
        HOURS,
        "Time out of service when a new LRU is fitted.",
        0.0,
        plain="Time Down",
    )
    repair_materials_cost: Uncertain = uncertain(
        "Cost of Repair Materials", MONEY, "What one repair uses.", 0.0
    )
    replacement_fraction: float = fraction(
        "Fraction Requiring Replacement",
        "The share of these actions that buy a new LRU; the others repair.",
        1.0,
    )
    visit_cost: Uncertain = uncertain(
        "Visit Cost",
        MONEY,
        "Bringing the crew, crane or vessel. LRUs that share a visit pay only the "
        "largest of theirs.",
        0.0,
        plain="Call-out",
        newer=True,
    )
    extra_cost: Uncertain = uncertain(
        "Extra Cost",
        MONEY,
        "Labour, secondary damage and penalties, for each LRU that is repaired or replaced.",
        0.0,
        plain="Other Costs",
        newer=True,
    )


@dataclass(frozen=True, kw_only=True)
class Lru(Inputs):
    """A line-replaceable unit and how it is maintained.

    Options and other workspaces refer to it by `identity`: the name that it was made or loaded
    with, which a rename keeps. That is never shown or saved, and no result depends on it.
    """

    name: str = text("Name", "What this LRU is called.", attribute=True)
    identity: str = field(default="", compare=False, repr=False)
    approach: str = choice(
        "Sustainment Approach",
        "How this LRU is maintained.",
        {key: each.label for key, each in APPROACHES.items()},
        plain="Approach",
        plain_choices=PLAIN_APPROACHES,
    )
    quantity: int = integer(
        "Quantity",
        "sockets",
        "How many of this LRU one system holds.",
        1,
        low=1,
        high=MAX_SOCKETS,
        plain="Installed",
        plain_unit="",
    )
    base_cost: Uncertain = uncertain(
        "Base Cost per LRU", MONEY, "The price of one LRU without PHM.", 0.0, plain="Price"
    )
    phm_cost: Uncertain = uncertain(
        "PHM Cost per LRU", MONEY, "What PHM adds to the price of each LRU bought.", 0.0
    )
    non_recurring_cost: Uncertain = uncertain(
        "Non-Recurring Cost",
        MONEY.per("socket"),
        "One installed LRU's share of developing the PHM, paid once at the start.",
        0.0,
        plain="Monitor's Set-up Share",
    )
    time_to_failure: Uncertain = uncertain(
        "Time to Failure",
        OPERATING_HOURS,
        "The wear-out life, which PHM can foresee.",
        plain="Life",
        above=True,
        infinite=True,
    )
    random_failure_percent_per_year: float = number(
        "Random Failure Rate", Percent("%/year"), "Failures that no forecast can see.", 0.0
    )
    maintenance_interval: float = number(
        "Fixed Maintenance Interval",
        OPERATING_HOURS,
        "The age at which a fixed-interval LRU is serviced. Under block replacement, the time "
        "between dates.",
        0.0,
        infinite=True,
    )
    prognostic_distance: float = number(
        "Prognostic Distance",
        OPERATING_HOURS,
        "How long before its own failure an LRU's precursor is meant to call for maintenance.",
        0.0,
    )
    safety_margin: float = number(
        "Safety Margin",
        OPERATING_HOURS,
        "How long before the nominal time to failure an LRU-independent "
        "forecast is meant to call for maintenance.",
        0.0,
    )
    sustainment_distribution: Uncertain = uncertain(
        "Sustainment Distribution",
        OPERATING_HOURS,
        "The error of the PHM forecast. Only its scatter about "
        "its nominal value counts, so a plain number is a perfect forecast.",
        0.0,
        plain="Error of the Forecast",
        low=-LARGEST,
    )
    environmental_stress: Uncertain = uncertain(
        "Env Stress Distribution",
        OPERATING_HOURS,
        "How the environment lengthens or shortens a life. Only "
        "its scatter about its nominal value counts, so a plain number has no effect.",
        0.0,
        plain="Scatter from the Environment",
        low=-LARGEST,
    )
    false_alarm_fraction: float = fraction(
        "False Alarm Threshold", "The share of PHM indications that are false.", 0.0, below=True
    )
    false_alarm_time: Uncertain = uncertain(
        "False Alarm Time", HOURS, "Time to clear one false alarm, at the scheduled rate.", 0.0
    )
    restoration_factor: float = fraction(
        "Restoration Factor",
        "The share of its age that a repair takes off an LRU: "
        "1 is good as new, 0 is as old as before.",
        1.0,
    )
    initial_age: Uncertain = uncertain(
        "Initial Age",
        OPERATING_HOURS,
        "How long the first LRU has already run. A distribution gives each unit its own age. "
        "Also mixed, for the ages that years of today's care leave, or the real ones, as in "
        "ages(1200, 8000).",
        0.0,
        plain="Age Now",
        also=(MixedAges, ListedAges),
        newer=True,
    )
    warning_time: Uncertain = uncertain(
        "Warning Time",
        OPERATING_HOURS,
        "The P-F interval: how long before it wears out an LRU shows a "
        "defect that a monitor or an inspection can see.",
        0.0,
        newer=True,
    )
    detection_probability: float = fraction(
        "Detection Probability",
        "Under PHM, the share of lives that get a warning. Under "
        "inspection, the chance that one inspection finds a defect that shows.",
        1.0,
        newer=True,
    )
    false_alarms_per_year: float = number(
        "False Alarms a Year",
        "per socket",
        "Alarms with nothing wrong. They cost, and change no life.",
        0.0,
        newer=True,
    )
    false_alarm_cost: Uncertain = uncertain(
        "False Alarm Cost", MONEY, "Paid for each false alarm, besides its time.", 0.0, newer=True
    )
    inspection_interval: float = number(
        "Inspection Interval",
        OPERATING_HOURS,
        "The time between rounds of inspection, whatever the LRU's age.",
        0.0,
        infinite=True,
        newer=True,
    )
    inspection_cost: Uncertain = uncertain(
        "Inspection Cost", MONEY, "What one inspection of one LRU costs.", 0.0, newer=True
    )
    inspection_time: Uncertain = uncertain(
        "Inspection Time",
        HOURS,
        "Time out of service for one inspection, at the scheduled rate.",
        0.0,
        newer=True,
    )
    lead_time: Uncertain = uncertain(
        "Lead Time",
        HOURS,
        "Calendar time to get the part, crew or crane. After a failure the system "
        "waits for it; after a warning it runs on meanwhile.",
        0.0,
        plain="Wait for the Part",
        newer=True,
    )
    unscheduled: Action = group(Action, "Unscheduled", Action(), plain="After a Failure")
    scheduled: Action = group(Action, "Scheduled", Action(), plain="When Planned")
    lru_class: str = text(
        "Class",
        "The kind of equipment, such as Pump. An option can change all LRUs of a class at once.",
        "",
        attribute=True,
        newer=True,
        tag="class",
    )
    running_hours_per_year: float | None = number(
        "Running Hours",
        "hours/year",
        "How long this LRU runs in a year. Omitted, as long as the system.",
        None,
        above=True,
        high=8784,
        newer=True,
    )
    loss_per_hour: Uncertain | None = uncertain(
        "Loss per Hour",
        MONEY.per("hour"),
        "The value of an hour down after this LRU fails. Omitted, the system's usual loss.",
        None,
        newer=True,
    )
    planned_loss_per_hour: Uncertain | None = uncertain(
        "Planned Loss per Hour",
        MONEY.per("hour"),
        "The value of an hour down for planned work on this LRU. Omitted, the system's usual loss.",
        None,
        newer=True,
    )
    techniques: tuple[str, ...] = names(
        "Techniques",
        "The techniques that watch this LRU, with commas between.",
        commas=True,
        newer=True,
    )
    points: int = integer(
        "Measuring Points",
        "per socket",
        "Multiplies each technique's install, yearly and round cost.",
        1,
        low=1,
        high=10_000,
        newer=True,
    )
    needed: int | None = integer(
        "Needed",
        "sockets",
        "How many of those installed must work. The others are standby. Omitted, all.",
        None,
        plain_unit="",
        low=1,
        high=MAX_SOCKETS,
        newer=True,
    )
    standby: str = choice(
        "Standby",
        "Whether the units beyond those needed run too, or stand idle and do not age.",
        {"running": "Running", "idle": "Idle"},
        "running",
        newer=True,
    )
    takeover_failure: float = fraction(
        "Takeover Failure",
        "The share of failures at which the group stops all the same: a standby that does not "
        "start, or a common cause.",
        0.0,
        newer=True,
    )
    modes: tuple[FailureMode, ...] = items(
        FailureMode, "The list of failure modes", tag="mode", high=MAX_MODES, newer=2
    )
    implementation_costs: LruCosts | None = group(
        LruCosts, "LRU Implementation Costs", None, aside=True
    )
    life_fit: LifeFit | None = group(LifeFit, "Fit from Field Data", None, aside=True)
    failure_count: FailureCount | None = group(FailureCount, "Failures Counted", None, aside=True)
    register: RegisterEntry | None = group(RegisterEntry, "From the Register", None, aside=True)
    shape_assumed: bool = flag(
        "Shape Is Assumed",
        "Only the mean life is known, so nothing shows whether planned work helps. A plan keeps "
        "today's task, and lists it for review.",
        aside=True,
    )
    task_required: bool = flag(
        "Task Is Required",
        "Today's planned task is required, for safety or by law. A plan always keeps it.",
        aside=True,
    )

    @classmethod
    def implied_by(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """An LRU whose modes all have lives needs none of its own."""
        modes = values.get("modes", ())
        if modes and all(mode.share is None for mode in modes):
            return {"time_to_failure": math.inf}
        return {}

    def check(self) -> None:
        if not self.identity:
            object.__setattr__(self, "identity", self.name)
        if self.modes:
            check_modes(self.modes)
        if self.needed is not None and self.needed > self.quantity:
            raise InputError(
                f"Needed is {self.needed:,}, but the Quantity installed is {self.quantity:,}. "
                "Lower Needed, or raise the number installed.",
                ("needed",),
            )
        for place, name in enumerate(self.techniques):
            if name in self.techniques[:place]:
                raise InputError(
                    f"Techniques has {quoted(name)} twice. Remove one.", ("techniques",)
                )

    def as_new(self, name: str) -> "Lru":
        """Another LRU with the same inputs. What refers to this one does not refer to it."""
        return replace(self, name=name, identity="")

    @property
    def class_key(self) -> str:
        return class_key(self.lru_class)

    @property
    def is_monitored(self) -> bool:
        """By an approach with PHM, or by a technique."""
        return self.has_phm or bool(self.techniques)

    @property
    def has_phm(self) -> bool:
        return APPROACHES[self.approach].is_phm
