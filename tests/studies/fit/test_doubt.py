"""What a project keeps of a fit, and the lives that are drawn from it."""

import numpy as np
import pytest

import phmroi_gui
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Lognormal, Normal, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.sockets import Lru
from phmroi_gui.studies.fit import LifeData, fit_caveats, fit_models, fitted, mean_life_range
from phmroi_gui.studies.fit.doubt import lives_at
from phmroi_gui.studies.fit.use import with_fitted_lives
from tests.studies.cases import example

LEVELS = np.random.default_rng(0).random((4000, 3))


def sample(size=400, limit=1500, seed=1, life=None):
    lives = (life or Weibull(2.2, 1000, 500)).ppf(np.random.default_rng(seed).random(size))
    return LifeData.of(np.minimum(lives, limit), lives <= limit)


TRUTHS = {
    "weibull": Weibull(2.2, 1000),
    "weibull3": Weibull(2.2, 1000, 500),
    "lognormal": Lognormal(6.5, 0.6),
    "normal": Normal(1000, 200),
}


@pytest.mark.parametrize("model", TRUTHS)
def test_with_ample_data_drawn_lives_span_the_fits_own_intervals_in_hours(model):
    data = sample(4000, life=TRUTHS[model])
    fit = fit_models(data, model).fits[0]
    life, record = fitted(fit, data, 24.0)
    assert life.expectation == pytest.approx(24 * fit.mean_life)
    lives = lives_at(record, LEVELS)
    for share in (0.1, 0.5):  # a quantile depends on the parameters together
        low, high = 24 * np.ravel(fit.life_interval(np.array([share])))
        drawn = np.percentile([each.ppf(share) for each in lives], (2.5, 97.5))
        assert drawn == pytest.approx((low, high), abs=0.07 * (high - low))


def test_the_range_of_the_mean_covers_the_truth_under_heavy_censoring():
    truth, trials, hits = Weibull(2, 1000), 120, 0
    for seed in range(trials):
        data = sample(200, 350, seed, truth)
        low, high = mean_life_range(fitted(fit_models(data, "weibull").fits[0], data).record)
        hits += low <= truth.expectation <= high
    assert hits / trials == pytest.approx(0.95, abs=3 * (0.95 * 0.05 / trials) ** 0.5)


@pytest.mark.parametrize("model", ["weibull3", "normal"])
def test_the_record_is_saved_whole(tmp_path, model):
    data = sample()
    life, record = fitted(fit_models(data, model).fits[0], data, 1 / 3, "a\nb.csv")
    changes = {("lrus", 0, "time_to_failure"): life, ("lrus", 0, "life_fit"): record}
    phmroi_gui.save(project := paths.replace(example(), changes), tmp_path / "a.xml")
    loaded = phmroi_gui.load(tmp_path / "a.xml")
    assert loaded == project and loaded.lrus[0].life_fit.describes(loaded.lrus[0].time_to_failure)


def test_the_caveat_gives_the_width_of_the_fit():
    data = LifeData.of(np.linspace(100, 1900, 25))
    fit = fitted(fit_models(data, "exponential").fits[0], data)
    (lru,) = with_fitted_lives((), {"Pump": fit})
    (said,) = fit_caveats([lru])
    assert "takes the fitted life as true" in said and "'Pump' rests on 25 failures" in said
    reach = 2.064 * data.times.std(ddof=1) / 5  # Student's interval, since these lives wear out
    assert mean_life_range(fit.record) == pytest.approx((1000 - reach, 1000 + reach), abs=60)
    assert fit_caveats(example().lrus) == []


def test_a_part_that_is_in_the_library_keeps_its_costs():
    data = sample()
    fit = fitted(fit_models(data).fits[0], data)
    pump = Lru(name="Pump", approach="precursor", base_cost=90, time_to_failure=5)
    (after,) = with_fitted_lives([pump], {"PUMP": fit})
    assert (after.base_cost, after.approach, after.time_to_failure) == (90, "precursor", fit.life)
    with pytest.raises(InputError, match="Enter more than 0"):
        fitted(fit_models(data).fits[0], data, 0)
