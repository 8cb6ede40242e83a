"""Predictions with a floor, against what their threshold costs on a large fleet."""

import numpy as np
import pytest

from phmroi_gui.engines.predictions.policies import Thresholds, replayed
from phmroi_gui.engines.predictions.replay import Replay
from phmroi_gui.model.predictions import Pricing

PRICING = Pricing(planned_cost=1000, failure_cost=10_000, lead_time=5)
FLOORS = {
    "clipped at 0": lambda rul: np.maximum(rul, 0).round(1),
    "nearing 0": lambda rul: np.logaddexp(0, rul),
    "clipped, in tens": lambda rul: np.maximum(rul, 0).round(-1),
}


def fleet(random, count, floor):
    rows = np.maximum(np.round(23 * random.weibull(4, count)), 3).astype(int)
    unit, lives = np.repeat(np.arange(count), rows), 10.0 * rows
    age = np.concatenate([10.0 * np.arange(1, each + 1) for each in rows])
    errors = random.normal(-10, 20, count)[unit] + random.normal(0, 4, len(unit))
    return Replay(lives, unit, age, floor(lives[unit] - age + errors), PRICING.lead_time)


@pytest.mark.parametrize("floor", FLOORS)
def test_twenty_units_give_nearly_the_best_threshold_and_its_true_cost(floor):
    """Corrected: units above the floor were strays, which nearly tripled the cost."""
    random = np.random.default_rng(1)
    many = fleet(random, 3000, FLOORS[floor])

    def true_rate(threshold):
        return replayed(threshold, many.outcome(threshold), PRICING).rate

    chosen = [Thresholds(fleet(random, 20, FLOORS[floor]), PRICING).best() for _ in range(20)]
    true = np.mean([true_rate(each.setting) for each in chosen])
    assert true < 1.1 * min(map(true_rate, range(0, 100, 2)))
    assert np.mean([each.rate for each in chosen]) == pytest.approx(true, rel=0.2)
