"""What is done to look after one part."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from .approaches import APPROACHES, ApproachKey
from .units import OPERATING_HOURS
from .wording import amount, joined

_MOST_NAMED = 3
_BEFORE_SETTING = {
    "fixed-interval": "a fixed interval of",
    "inspection": "inspection every",
    "block": "block replacement every",
}


@dataclass(frozen=True)
class Care:
    """An approach, and the interval, distance or margin that times its work, if it has one."""

    approach: ApproachKey = "unscheduled"
    setting: float | None = None

    @property
    def needs_purchase(self) -> bool:
        return APPROACHES[self.approach].is_phm

    @property
    def name(self) -> str:
        """Of the approach."""
        return APPROACHES[self.approach].name

    def in_words(self) -> str:
        """For a sentence, such as "a fixed interval of 25,000 op. hours"."""
        if self.setting is None:
            return "running to failure" if self.approach == "unscheduled" else self.name
        lead = _BEFORE_SETTING.get(self.approach, f"{self.name} at")
        return f"{lead} {amount(self.setting, OPERATING_HOURS)}"


RUN_TO_FAILURE = Care()
Cares: TypeAlias = Mapping[str, Care]
"""By the part's name."""


def cares_in_words(cares: Cares, by_name: bool = False) -> str:
    """For a sentence. Unless all are alike it names a few parts, those with planned work first."""
    if len(set(cares.values())) == 1 and not by_name:
        return next(iter(cares.values())).in_words()
    in_order = sorted(cares, key=lambda name: cares[name] == RUN_TO_FAILURE)
    planned = sum(care != RUN_TO_FAILURE for care in cares.values())
    named = len(cares) if len(cares) <= _MOST_NAMED else min(max(planned, 1), _MOST_NAMED)
    parts = [f"{cares[name].in_words()} for {name}" for name in in_order[:named]]
    if named < len(cares):
        rest = RUN_TO_FAILURE.in_words() if planned <= named else "the best care"
        parts.append(f"{rest} for {len(cares) - named:,} more")
    return joined(parts)
