"""Thresholds and ages chosen for units to come, against known truths."""

import math

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.engines.predictions.policies import PricedSetting, best_age, known_age, replayed
from phmroi_gui.engines.predictions.replay import UnitResults
from phmroi_gui.engines.predictions.resampling import Resampler
from phmroi_gui.engines.predictions.tail import Tail
from phmroi_gui.model.predictions import Pricing
from scripts import predictions_validation as validation

PRICING = Pricing(planned_cost=1, failure_cost=10)


def evenly(distribution, count):
    return distribution.ppf((np.arange(count) + 0.5) / count)


@pytest.mark.parametrize(
    "errors",
    ["Normal", "Normal, rounded to tens", "Skewed late (lognormal)", "Normal, 10% never seen"],
)
def test_twenty_units_give_a_threshold_and_a_cost_within_a_fifth(errors):
    found = validation.trial(validation.ERRORS[errors], dearer=20, fleets=40)
    assert found.true_to_optimum < 1.2
    assert 0.8 < found.quoted_to_true < 1.2
    assert found.age_to_optimum < 1.2
    assert found.cheapest_to_optimum > found.true_to_optimum


def test_something_lies_beyond_the_worst_unit():
    values = evenly(stats.norm(), 20)
    beyond = Tail(values, 100).chance_above(values[-1:])[0]
    assert 1 / 40 < beyond < 2 / 21  # for any distribution it is 1 in 21 on average


def test_units_that_are_never_caught_stay_missed_and_do_not_widen_the_tail():
    values = np.concatenate([evenly(stats.norm(), 17), [80, 85, math.inf]])
    assert Tail(values, 100).chance_above(np.array([8.0, 60])) == pytest.approx(0.15, abs=0.002)


def test_many_lives_give_the_textbook_best_age():
    life, ages = stats.weibull_min(3, scale=1000), np.arange(1.0, 2000)
    rates = (1 + 9 * life.cdf(ages)) / np.cumsum(life.sf(ages - 0.5))
    found = best_age(evenly(life, 5000), PRICING)
    assert found.rate == pytest.approx(rates.min(), rel=0.01)
    assert found.setting == pytest.approx(ages[rates.argmin()], rel=0.05)


def test_no_age_pays_for_lives_that_do_not_wear_out():
    lives = evenly(stats.weibull_min(0.9, scale=1000), 200)
    found = best_age(lives, PRICING)
    assert (found.setting, found.rate) == (None, pytest.approx(10 / lives.mean()))


@pytest.mark.parametrize("count", [20, 2000])
def test_a_file_without_a_miss_does_not_rule_one_out(count):
    lives = np.full(count, 2.0)
    policy = replayed(0.0, UnitResults(np.zeros(count, bool), np.ones(count)), PRICING)
    low, high = Resampler(lives, PRICING).interval(policy)
    assert low == pytest.approx(1)
    # Jeffreys' limit. Three standard errors of that quantile of 2,000 draws are 15%.
    assert (high - 1) / 9 == pytest.approx(stats.beta(0.5, count).ppf(0.975), rel=0.15)


def test_bundles_of_units_give_the_binomial_interval():
    missed = np.arange(10_000) < 2000
    policy = replayed(0.0, UnitResults(missed, np.ones(10_000)), PRICING)
    low, high = Resampler(np.ones(10_000), PRICING).interval(policy)
    assert (high - low) / 9 == pytest.approx(2 * 1.96 * math.sqrt(0.2 * 0.8 / 10_000), rel=0.15)


def test_one_step_of_a_rounded_prediction_is_no_wide_gap():
    values, level = np.array([10.0] * 18 + [20] * 2), np.array([50.0])
    assert Tail(values, 200, grain=10).chance_above(level)[0] < 0.01
    assert Tail(values, 200).chance_above(level)[0] > 0.05


def test_the_rate_of_the_known_age_is_as_often_above_the_truth_as_below():
    """The likeliest Weibull's rate is above it for about a third of such samples."""
    ages = np.arange(0.0005, 3, 0.001)
    lasting = np.exp(-(ages**4))
    truth = ((10 - 9 * lasting) / (0.001 * lasting.cumsum())).min()
    unbounded = PricedSetting(1.0, math.inf, 0.0, UnitResults(np.zeros(1, bool), np.ones(1)))
    samples = np.random.default_rng(4).weibull(4, (400, 6))
    above = [known_age(lives, PRICING, unbounded).rate > truth for lives in samples]
    assert np.mean(above) == pytest.approx(0.5, abs=3 * 0.5 / math.sqrt(400))


def missing(count, units):
    return replayed(1.0, UnitResults(np.arange(units) < count, np.ones(units)), PRICING)


def test_a_model_that_missed_nothing_by_luck_is_charged_its_share_of_the_others_misses():
    """The counts are as ten models give that each miss one unit in ten: 0.9 more a unit."""
    models = [missing(count, 10) for count in (0, 0, 0, 1, 1, 1, 1, 2, 2, 2)]
    luck = Resampler(np.ones(10), PRICING).luck_of_the_best(models)
    assert 0.6 < luck < 0.9


def test_a_model_that_is_plainly_better_is_not_charged_the_others_misses():
    models = [missing(count, 400) for count in (0, 40, 80, 120)]
    assert Resampler(np.ones(400), PRICING).luck_of_the_best(models) < 0.05
