"""The renewal calculation, against closed forms and a plain simulation."""

import math

import numpy as np
import pytest

from phmroi_gui.engines.best_care import ServicePeriod, Upkeep
from phmroi_gui.engines.best_care.renewal import Renewal
from phmroi_gui.model.distributions import Exponential, Uniform, Weibull

LIVES = 40_000


def simulated(approach, interval, hours, decay, oldest, residual):
    """Weibull(3, 1000) lives, from even ages up to `oldest`. A job costs 1, and a failure 8."""
    random = np.random.default_rng(1)
    age = random.uniform(0, oldest, LIVES)
    now, costs, going = np.zeros(LIVES), np.zeros(LIVES), np.ones(LIVES, bool)
    while going.any():
        life = 1000 * ((age / 1000) ** 3 + random.exponential(size=LIVES)) ** (1 / 3)
        fails, due = now + life - age, now + np.maximum(interval - age, 0)
        if approach == "block":
            due = (np.floor(now / interval + 1e-9) + 1) * interval
        then = np.minimum(fails, due)
        ends = going & (then >= hours - 1e-6)
        left = np.maximum(1 - (age + hours - now) / (1000 * math.gamma(4 / 3)), 0)
        costs -= ends * residual * left * math.exp(-decay * hours)
        going &= ~ends
        costs += going * np.where(fails < due, 8, 1) * np.exp(-decay * then)
        now, age = then, 0.0
    return costs.mean(), costs.std() / math.sqrt(LIVES)


@pytest.mark.parametrize("approach", ["fixed-interval", "block"])
@pytest.mark.parametrize("interval", [499.0, 500.0, 1300.0])
@pytest.mark.parametrize(
    ("decay", "oldest", "residual"), [(0, 0, 0), (3e-4, 1200, 0), (-3e-4, 0, 1), (1e-4, 700, 1)]
)
def test_the_cost_over_a_period_is_that_of_a_simulation(
    approach, interval, decay, oldest, residual
):
    upkeep = Upkeep(Weibull(3, 1000), 1, 8, Uniform(0, oldest), residual_value=residual)
    (cost,) = Renewal(upkeep, ServicePeriod(2000, decay)).costs(approach, np.array([interval]))
    mean, error = simulated(approach, interval, 2000, decay, oldest, residual)
    assert cost == pytest.approx(mean, abs=4 * error)


@pytest.mark.parametrize("lives", [0.01, 3, 5000])
def test_random_failures_cost_their_rate_however_many_there_are(lives):
    renewal = Renewal(Upkeep(Exponential(1000), 1, 8), ServicePeriod(1000 * lives))
    assert renewal.run_to_failure == pytest.approx(8 * lives, rel=0.005)


def test_minimal_repair_pays_for_the_whole_hazard():
    renewal = Renewal(Upkeep(Weibull(2, 1000), 1, 8, minimal_repair=True), ServicePeriod(2000))
    assert renewal.run_to_failure == pytest.approx(8 * 2**2, rel=0.001)
    assert renewal.fixed_age(np.array([500.0])) == pytest.approx(3 + 4 * 8 * 0.5**2, rel=0.001)
