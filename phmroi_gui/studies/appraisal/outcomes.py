"""What a fleet of this size may really gain or lose: its luck and the doubts, together.

A draw from the doubts holds for the whole fleet. Within it, each system has luck of its own.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...engines.statistics import Z95, Interval
from ...model.distributions import Floats
from .course import ChanceEvents, Course

_FLEETS = 20_000
_FEWEST_FLEETS_A_DRAW = 500
_SMALL_FLEET = 0.05  # of the samples; beside the luck of a smaller one their noise is slight
_MOST_EVENTS = 1e15
Events = Sequence[ChanceEvents]


@dataclass(frozen=True, eq=False)
class Outcomes:
    """Equally likely savings of the whole fleet on today's course, as present values."""

    savings: Floats
    cases: int  # independent ones, which limit how near to 0 or 1 a chance can be told
    evens_out_costs: bool  # it gains most where today's course would cost most

    @classmethod
    def of_samples(cls, todays: Floats, savings: Floats, npv: float, systems: float) -> "Outcomes":
        """From one system's cost today and its saving, by sample. `npv` is the fleet's."""
        random = np.random.default_rng(0)
        fleets = _fleets(savings[None, :], systems, _FLEETS, random)[0]
        fleets += npv - systems * savings.mean()
        if systems > max(1.0, _SMALL_FLEET * len(savings)):
            error = systems * savings.std() / math.sqrt(len(savings))
            fleets += error * random.standard_normal(len(fleets))
        return cls(fleets, len(savings), _evens_out(todays, savings))

    @classmethod
    def of_real_samples(cls, todays: Floats, savings: Floats, systems: float) -> "Outcomes":
        """Likewise, where their mean need not be the NPV, which rests on rarer events too."""
        fleets = _fleets(savings[None, :], systems, _FLEETS, np.random.default_rng(0))[0]
        return cls(fleets, len(savings), _evens_out(todays, savings))

    @classmethod
    def of_draws(cls, todays: Floats, savings: Floats, systems: float) -> "Outcomes":
        """Likewise, with a row for each draw from the doubts."""
        fleets = _fleets(savings, systems, _FEWEST_FLEETS_A_DRAW, np.random.default_rng(0))
        return cls(fleets.ravel(), len(savings), _evens_out(todays, savings))

    @classmethod
    def of_events(cls, course: Course, today: Course, npv: float) -> "Outcomes":
        """For a closed form, whose events are counted as Poisson's."""
        random = np.random.default_rng(0)
        savings = npv + course.doubt / Z95 * random.standard_normal(_FLEETS)
        return cls(savings, _FLEETS, False).with_events(course, today, random)

    @classmethod
    def of_drawn_events(
        cls, own: Sequence[Events], todays: Sequence[Events], npvs: Floats
    ) -> "Outcomes":
        """Likewise, with the events and the NPV of each draw from the doubts."""
        random, draws = np.random.default_rng(0), list(zip(own, todays, strict=True))
        luck = np.array([_luck(*each, _FEWEST_FLEETS_A_DRAW, random) for each in draws])
        averts = np.mean([_averts_failures(*each) for each in draws]) > 0.5
        return cls((npvs[:, None] + luck).ravel(), len(draws), bool(averts))

    def with_events(
        self, course: Course, today: Course, random: np.random.Generator | None = None
    ) -> "Outcomes":
        """With the luck of the events that the costs hold only at their expected number."""
        random = random or np.random.default_rng(1)
        savings = self.savings + _luck(course.events, today.events, len(self.savings), random)
        averts = _averts_failures(course.events, today.events)
        return Outcomes(savings, self.cases, self.evens_out_costs or averts)

    @cached_property
    def _rounding(self) -> float:
        return 1e-9 * float(np.abs(self.savings).mean())

    @cached_property
    def chance_of_gain(self) -> float:
        return float((self.savings > self._rounding).mean())

    @cached_property
    def range(self) -> Interval:
        """From the 10th to the 90th percentile."""
        low, high = np.percentile(self.savings, (10, 90)).tolist()
        return low, high

    @property
    def usual_loss(self) -> float:
        """The median of the outcomes that are no gain."""
        losses = -self.savings[self.savings <= 0]
        loss = float(np.median(losses)) if len(losses) else 0.0
        return loss if loss > self._rounding else 0.0


def _luck(own: Events, todays: Events, fleets: int, random: np.random.Generator) -> Floats:
    """By how much each of these fleets saves more than is expected."""
    alarms = [(x.expected, -x.cost) for x in own if not x.is_failure]
    alarms += [(x.expected, x.cost) for x in todays if not x.is_failure]
    luck = np.zeros(fleets)
    for expected, saving in (*_saved_on_failures(own, todays), *alarms):
        count = min(expected, _MOST_EVENTS)
        luck += saving * (random.poisson(count, fleets) - count)
    return luck


def _averts_failures(own: Events, todays: Events) -> bool:
    return sum(count * saving for count, saving in _saved_on_failures(own, todays)) > 0


def _saved_on_failures(own: Events, todays: Events) -> list[tuple[float, float]]:
    """Expected counts, and the saving on each. The dearest of each course's are the same faults.

    A failure that one course does not have costs it nothing.
    """
    ladders = []
    for events in (own, todays):
        failures = sorted((x for x in events if x.is_failure), key=lambda x: -x.cost)
        costs = np.array([*(each.cost for each in failures), 0.0])
        ladders.append((np.cumsum([each.expected for each in failures]), costs))
    ends = np.unique(np.concatenate([[0.0], *(counts for counts, _ in ladders)]))
    own_costs, todays_costs = (costs[np.searchsorted(up_to, ends[1:])] for up_to, costs in ladders)
    return list(zip(np.diff(ends).tolist(), (todays_costs - own_costs).tolist(), strict=True))


def _evens_out(todays: Floats, savings: Floats) -> bool:
    return bool((todays - savings).var(axis=-1).mean() < todays.var(axis=-1).mean())


def _fleets(savings: Floats, systems: float, fewest: int, random: np.random.Generator) -> Floats:
    """Sums over `systems` samples of each row, with the row's own mean kept exactly.

    A fleet is built up from fleets of 1, 2, 4, ... systems, so that its size hardly matters.
    """
    part = np.tile(savings, math.ceil(fewest / savings.shape[1]))
    size = max(round(systems), 1)
    fleets = np.zeros_like(part)
    for bit in range(size.bit_length()):
        if bit:
            part = part + part[:, random.permutation(part.shape[1])]
        if size >> bit & 1:
            fleets += part[:, random.permutation(part.shape[1])]
    return fleets * (systems / size)
