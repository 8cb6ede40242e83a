"""What is done to look after one part."""

from collections.abc import Mapping
from dataclasses import dataclass, field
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
    """An approach, any interval, distance or margin that times its work, and any techniques."""

    approach: ApproachKey = "unscheduled"
    setting: float | None = None
    techniques: tuple[str, ...] = ()
    buys_technique: bool = field(default=False, compare=False)  # one of them needs a purchase

    @property
    def needs_purchase(self) -> bool:
        return APPROACHES[self.approach].is_phm or self.buys_technique

    @property
    def name(self) -> str:
        """Of the approach and the techniques."""
        if self.techniques and self.approach == "unscheduled":
            return " + ".join(self.techniques)
        return " + ".join((*self.techniques, APPROACHES[self.approach].name))

    def in_words(self) -> str:
        """For a sentence, such as "a fixed interval of 25,000 op. hours"."""
        if not self.techniques:
            return self._approach_in_words()
        if self.approach == "unscheduled":
            return joined(self.techniques)
        return f"{joined(self.techniques)} with {self._approach_in_words()}"

    def _approach_in_words(self) -> str:
        name = APPROACHES[self.approach].name
        if self.setting is None:
            return "running to failure" if self.approach == "unscheduled" else name
        lead = _BEFORE_SETTING.get(self.approach, f"{name} at")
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
