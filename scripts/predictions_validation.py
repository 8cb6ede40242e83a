"""Thresholds and ages chosen from 20 made-up units, tried on many more of the same kind.

Run `python -m scripts.predictions_validation`. The truth is replayed here, by code of its own.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from phmroi_gui.engines.predictions.policies import Thresholds, best_age
from phmroi_gui.engines.predictions.replay import Replay
from phmroi_gui.engines.predictions.resampling import Resampler
from phmroi_gui.model.distributions import Floats
from phmroi_gui.model.predictions import Pricing

UNITS = 20
FLEETS = 200
POPULATION = 10_000
LEAD_TIME = 10.0
SCALE = 220.0  # of the Weibull lives
STEP = 2.0
AGES = np.arange(STEP, 500, STEP)
Errors = Callable[[np.random.Generator, Floats], Floats]
"""From true remaining lives, a unit a row, to predictions."""


def normal(random: np.random.Generator, rul: Floats) -> Floats:
    return rul + random.normal(0, 8, (len(rul), 1)) + random.normal(0, 3, rul.shape)


def skewed_late(random: np.random.Generator, rul: Floats) -> Floats:
    """A few units are thought far healthier than they are."""
    return rul + random.lognormal(1.8, 0.8, (len(rul), 1)) - 8 + random.normal(0, 3, rul.shape)


def skewed_early(random: np.random.Generator, rul: Floats) -> Floats:
    return rul - random.exponential(8, (len(rul), 1)) + 8 + random.normal(0, 3, rul.shape)


def proportional(random: np.random.Generator, rul: Floats) -> Floats:
    factor = random.lognormal(0, 0.4, (len(rul), 1)) * random.lognormal(0, 0.15, rul.shape)
    return (rul + 5) * factor


def some_unseen(random: np.random.Generator, rul: Floats) -> Floats:
    """One unit in ten looks new until it fails."""
    blind = random.random((len(rul), 1)) < 0.1
    return np.where(blind, 250 + random.normal(0, 3, rul.shape), normal(random, rul))


def coarse(random: np.random.Generator, rul: Floats) -> Floats:
    return np.round(normal(random, rul), -1)


ERRORS: dict[str, Errors] = {
    "Normal": normal,
    "Skewed late (lognormal)": skewed_late,
    "Skewed early (exponential)": skewed_early,
    "Proportional (lognormal)": proportional,
    "Normal, 10% never seen": some_unseen,
    "Normal, rounded to tens": coarse,
}


class Fleet:
    def __init__(
        self, errors: Errors, count: int, random: np.random.Generator, shape: float = 4
    ) -> None:
        self.lives = np.clip(SCALE * random.weibull(shape, count), 2 * STEP, AGES[-1])
        rul = self.lives[:, None] - AGES
        self.predictions = np.where(rul > 0, errors(random, np.maximum(rul, 0)), np.inf)

    def replay(self) -> Replay:
        unit, step = np.nonzero(np.isfinite(self.predictions))
        return Replay(self.lives, unit, AGES[step], self.predictions[unit, step], LEAD_TIME)

    def replacements(self, threshold: float) -> Floats:
        alarms = self.predictions <= threshold
        return np.where(alarms.any(axis=1), AGES[alarms.argmax(axis=1)] + LEAD_TIME, np.inf)

    def rate(self, replacements: Floats | float, pricing: Pricing) -> float:
        costs = np.where(replacements < self.lives, pricing.planned_cost, pricing.failure_cost)
        return float(costs.sum() / np.minimum(replacements, self.lives).sum())


@dataclass(frozen=True)
class Trial:
    """Means over the fleets."""

    true_to_optimum: float
    quoted_to_true: float
    covered: float  # the share of intervals that hold the true cost
    cheapest_to_optimum: float  # the same two, for the threshold that is cheapest on the file
    cheapest_quoted_to_true: float
    age_to_optimum: float
    age_quoted_to_true: float


def trial(errors: Errors, dearer: float, fleets: int = FLEETS, seed: int = 2024) -> Trial:
    """A failure costs `dearer` times a planned replacement."""
    random = np.random.default_rng(seed)
    pricing = Pricing(planned_cost=1.0, failure_cost=dearer, lead_time=LEAD_TIME)
    everyone = Fleet(errors, POPULATION, random)
    levels = np.concatenate([np.arange(-10.0, 100), np.arange(100.0, 300, 4)])
    truths = [everyone.rate(everyone.replacements(level), pricing) for level in levels]
    age_truths = [everyone.rate(age, pricing) for age in AGES]
    found = []
    for _ in range(fleets):
        fleet = Fleet(errors, UNITS, random)
        replay = fleet.replay()
        chosen, age = Thresholds(replay, pricing).best(), best_age(fleet.lives, pricing)
        true = np.interp(-np.inf if chosen.setting is None else chosen.setting, levels, truths)
        true_of_age = np.interp(age.setting or np.inf, AGES, age_truths)
        low, high = Resampler(fleet.lives, pricing).interval(chosen)
        edges = replay.critical[np.isfinite(replay.critical)]
        quoted, edge = min((fleet.rate(fleet.replacements(x), pricing), x) for x in edges)
        true_of_edge = np.interp(edge, levels, truths)
        found.append(
            (
                true / min(truths),
                chosen.rate / true,
                low <= true <= high,
                true_of_edge / min(truths),
                quoted / true_of_edge,
                true_of_age / min(age_truths),
                age.rate / true_of_age,
            )
        )
    return Trial(*np.mean(found, axis=0).tolist())


def table() -> str:
    lines = [
        "| Errors | Failure cost / planned | True cost / optimum | Quoted / true | Interval holds "
        "the truth | Cheapest on the file: true / optimum, quoted / true | Best age: true / "
        "optimum, quoted / true |",
        "|---|---|---|---|---|---|---|",
    ]
    for name, errors in ERRORS.items():
        for dearer in (5, 20):
            found = trial(errors, dearer)
            lines.append(
                f"| {name} | {dearer} | {found.true_to_optimum:.2f} | {found.quoted_to_true:.2f} "
                f"| {found.covered:.0%} "
                f"| {found.cheapest_to_optimum:.2f}, {found.cheapest_quoted_to_true:.2f} "
                f"| {found.age_to_optimum:.2f}, {found.age_quoted_to_true:.2f} |"
            )
    return "\n".join(lines)


if __name__ == "__main__":
    print(table())
