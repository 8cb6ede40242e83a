"""Monitoring against the baseline as entered, against its rivals, and on fairer terms.

A rival is the baseline done better, with no monitoring. A mix monitors some parts, and gives the
others the best rival's care. A footing changes both cases alike.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ...engines.statistics import Estimate, Interval, is_conclusive
from ...model import paths
from ...model.errors import Path, quoted
from ...model.findings import Finding
from ...model.fleet import BASELINE, MONITORED, Fleet, FleetCase
from ...model.wording import amount, joined
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from .figures import Runs

MATERIAL = 0.1  # a share of the saving or the investment, whichever is larger
MOST_AGES_NAMED = 3
Fleets = Mapping[FleetCase, Fleet]  # what each case is run with


@dataclass(frozen=True)
class Challenge:
    """Another comparison than the one entered. `label` follows "against" or "with"."""

    key: str
    label: str
    remedy: str
    ages: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Matchup:
    """Monitoring against one way of doing without it."""

    challenge: Challenge
    fleets: Fleets
    runs: Runs
    saving: Estimate  # of monitoring
    change: Estimate  # in that saving, from the comparison as entered
    investment: float
    baseline_cost: float
    course: Course | None = None  # the way without monitoring, or the mix; a footing has none

    @property
    def roi(self) -> float | None:
        return self.saving.mean / self.investment if self.investment > 0 else None

    @property
    def samples(self) -> int:
        return len(self.runs[BASELINE]["flight"])

    @property
    def saving_interval(self) -> Interval | None:
        return self.saving.interval if self.samples > 1 else None

    @property
    def is_beyond_noise(self) -> bool:
        return is_conclusive(self.saving_interval)

    @property
    def material_amount(self) -> float:
        """A change in the saving that is worth telling."""
        return MATERIAL * max(abs(self.saving.mean), self.investment)

    @property
    def hourly_cost(self) -> float | None:
        """The baseline's cost for each hour of work."""
        hours = float(self.runs[BASELINE]["flight"].mean())
        return self.baseline_cost / hours if hours else None

    def reverses(self, before: "Matchup") -> bool:
        return (self.saving.mean > 0) != (before.saving.mean > 0)

    def changes_the_answer(self, before: "Matchup") -> bool:
        """In kind, or by much, and beyond chance."""
        moved = abs(self.saving.mean - before.saving.mean)
        if moved <= max(self.change.margin, before.change.margin):
            return False
        return self.reverses(before) or moved > before.material_amount


@dataclass(frozen=True, eq=False)
class Matchups:
    """All that were tried."""

    monitoring: Course
    entered: Matchup
    rivals: tuple[Matchup, ...]
    search_limits: tuple[Finding, ...] = ()
    mix: Matchup | None = None  # against the best rival, if it does much better than `monitoring`
    footings: tuple[Matchup, ...] = ()  # each is a change to `measure`

    @property
    def without_monitoring(self) -> dict[Course, Matchup]:
        return {each.course: each for each in (self.entered, *self.rivals) if each.course}

    @cached_property
    def fleets(self) -> dict[Course, tuple[Fleet, FleetCase]]:
        """What each course is run with. Today's is the first, and monitoring the second."""
        fleets: dict[Course, tuple[Fleet, FleetCase]] = {}
        for course, matchup in self.without_monitoring.items():
            fleets[course] = matchup.fleets[BASELINE], BASELINE
            fleets.setdefault(self.monitoring, (matchup.fleets[MONITORED], MONITORED))
        if self.mix and self.mix.course:
            fleets[self.mix.course] = self.mix.fleets[MONITORED], MONITORED
        return fleets

    def changes_of(self, course: Course) -> dict[Path, Any]:
        """The edits that turn the fleet as entered into this course's."""
        entered = {each.path: each.value for each in paths.leaves(self.entered.fleets[BASELINE])}
        own = paths.leaves(self.fleets[course][0])
        return {each.path: each.value for each in own if each.value != entered.get(each.path)}

    @cached_property
    def ranking(self) -> Ranking:
        return Ranking(list(self.fleets))

    @cached_property
    def best(self) -> Matchup:
        """The way without monitoring that the appraisal would choose."""
        return self.without_monitoring[Ranking(list(self.without_monitoring)).chosen]

    @property
    def rival(self) -> Matchup | None:
        """The best rival, if it changes the answer."""
        return self.best if self.best.changes_the_answer(self.entered) else None

    @property
    def measure(self) -> Matchup:
        """The comparison that tells best what monitoring is worth."""
        return self.mix or self.rival or self.entered


def ages_in_words(ages: Mapping[str, float]) -> str:
    if len(ages) > MOST_AGES_NAMED:
        return f"{len(ages)} parts at their best ages"
    return joined([f"{quoted(name)} at {amount(age)} hours" for name, age in ages.items()])
