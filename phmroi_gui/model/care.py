"""What is done to look after one part."""

from dataclasses import dataclass

from .approaches import APPROACHES, ApproachKey


@dataclass(frozen=True)
class Care:
    """An approach, and the interval, distance or margin that times its work, if it has one."""

    approach: ApproachKey = "unscheduled"
    setting: float | None = None

    @property
    def needs_purchase(self) -> bool:
        return APPROACHES[self.approach].is_phm


RUN_TO_FAILURE = Care()
