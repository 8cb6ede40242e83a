"""Replacement at an age, against closed forms."""

import math

import numpy as np
import pytest

from phmroi_gui.engines.best_care.long_run import AgeTable, best_fixed_age
from phmroi_gui.model.distributions import Normal, Weibull


@pytest.mark.parametrize("age", [20.0, 500.0, 1400.0, 1e6])
def test_the_cost_of_replacing_at_an_age_is_the_closed_form(age):
    share_failed = -math.expm1(-((age / 1000) ** 2))
    in_use = 1000 * math.sqrt(math.pi) / 2 * math.erf(age / 1000)
    (rate,) = AgeTable.of(Weibull(2, 1000), np.array([age])).cost_rates(1.0, 50.0)
    assert rate == pytest.approx((1 + 49 * share_failed) / in_use, rel=1e-5)


def test_a_life_with_no_scatter_is_replaced_just_in_time():
    found = best_fixed_age(Normal(1000, 0), 1.0, 5000.0)
    assert (found.age, found.cost_per_hour) == pytest.approx((1000, 0.001))
