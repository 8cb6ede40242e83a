"""What the search is told about a workspace's parts. All times are hours of use."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...model.approaches import ApproachKey
from ...model.care import Care
from ...model.distributions import Uncertain


@dataclass(frozen=True)
class ServicePeriod:
    """The service over which costs count."""

    hours: float
    decay: float = 0.0  # a cost at t hours counts exp(-decay t) times
    shortest: float = 0.0  # no shorter interval is tried
    mission: float = 0.0  # if above 0, intervals are whole numbers of these
    delay: float = 0.0  # work is done up to this long after it falls due


@dataclass(frozen=True)
class InspectionRound:
    """A round that may find the defect which comes before a failure."""

    cost: float
    warning_time: Uncertain
    detection: float = 1.0
    lead_time: float = 0.0  # from the finding to the work
    waiting_cost: float = 0.0  # the part of a failure's cost that is the wait of one lead time


@dataclass(frozen=True)
class Upkeep:
    """One part on its own, as the renewal calculation sees it. Costs are means."""

    life: Uncertain
    planned_cost: float
    failure_cost: float
    initial_age: Uncertain = 0.0
    stress: Uncertain = 0.0  # its scatter is added to each life
    random_failure_rate: float = 0.0
    residual_value: float = 0.0  # of a new part at the end; it falls to 0 over a mean life
    minimal_repair: bool = False  # a failure leaves the part as old as it was
    inspection: InspectionRound | None = None
    possible_lives: tuple[Uncertain, ...] = ()  # if `life` is in doubt; costs are means over these


@dataclass(frozen=True)
class PartInCare:
    """A part, and the cares that are open to it besides running to failure."""

    name: str
    upkeeps: tuple[Upkeep, ...]  # the likeliest first, where what a job costs is in doubt
    approaches: tuple[ApproachKey, ...] = ("fixed-interval",)  # of equals, the first is taken
    entered: tuple[Care, ...] = ()  # by the user; they are tried as they are
    quantity: int = 1
    is_exact: bool = False  # the engine does to its age and block replacement what `Upkeep` says
    least_job_cost: float = 0.0  # in the engine, if it has no credits; 0 where that is not known

    def over(self, possible_lives: Iterable[Uncertain]) -> "PartInCare":
        """With its costs averaged over the lives that the evidence allows, if those differ."""
        if len(set(lives := tuple(possible_lives))) < 2:
            return self
        return replace(self, upkeeps=tuple(replace(x, possible_lives=lives) for x in self.upkeeps))

    def least_cost(self, care: Care, period: ServicePeriod) -> float:
        """What an interval's jobs must cost, even if nothing ever fails."""
        if care.approach not in ("fixed-interval", "block") or not care.setting:
            return 0.0
        jobs = math.ceil(period.hours / care.setting * (1 - 1e-6)) - 1
        count = float(max(jobs, 0))
        if count and (step := period.decay * care.setting) > 0:
            count = math.expm1(-step * jobs) / math.expm1(-step) * math.exp(-step)
        return self.quantity * self.least_job_cost * count
