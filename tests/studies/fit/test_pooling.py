import numpy as np
import pytest
from scipy import optimize, stats

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential, Weibull, mean_of
from phmroi_gui.model.failure_count import FailureCount
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Lru
from phmroi_gui.studies.fit.pooling import class_rates, drawn_rates, with_counts_pooled
from phmroi_gui.studies.sensitivity.draws import evidence_doubts, in_draw


def plant(counts, life=None):
    return Project(
        lrus=tuple(
            Lru(
                name=f"A{number}",
                lru_class=key,
                approach="unscheduled",
                time_to_failure=life or Exponential(1.0),
                failure_count=FailureCount(failures=int(failures), hours=hours),
            )
            for number, (key, failures, hours) in enumerate(counts)
        )
    )


def simulated(size, shape=2.5, seed=0):
    random = np.random.default_rng(seed)
    keys = random.choice(["pump", "fan"], size)
    rates = random.gamma(shape, np.where(keys == "pump", 1 / 20_000, 1 / 50_000) / shape)
    hours = random.choice([21_000.0, 42_000.0, 84_000.0], size)
    return list(zip(keys.tolist(), random.poisson(rates * hours), hours, strict=True)), rates


def test_with_many_counts_the_fit_is_that_of_the_negative_binomial():
    counts, _ = simulated(3000)
    keys, failures, hours = map(np.array, zip(*counts, strict=True))

    def misfit(logs):
        shape, pump, fan = np.exp(logs)
        means = hours / np.where(keys == "pump", pump, fan)
        return -stats.nbinom.logpmf(failures, shape, shape / (shape + means)).sum()

    best = optimize.minimize(misfit, np.log([1, 1e4, 1e4]), method="Nelder-Mead")
    rates = class_rates(counts)
    fitted = rates["pump"].shape, rates["pump"].mtbf, rates["fan"].mtbf
    assert fitted == pytest.approx(np.exp(best.x), rel=0.01)


def test_those_that_failed_most_are_promised_the_rates_that_they_have():
    counts, true = simulated(4000)
    pooled = np.array(
        [1 / mean_of(x.time_to_failure) for x in with_counts_pooled(plant(counts)).lrus]
    )
    own = np.array([failures / hours for _, failures, hours in counts])
    worst = np.argsort(-own)[:800]
    error = (pooled - true)[worst].std() / np.sqrt(800)
    assert pooled[worst].mean() == pytest.approx(true[worst].mean(), abs=4 * error)
    assert own[worst].mean() > 1.3 * true[worst].mean()


@pytest.mark.parametrize("counts", [[("a", 0, 1e4)], [("a", 0, 1e4)] * 9 + [("b", 900, 1e4)]])
def test_an_asset_or_a_class_with_no_failure_gets_a_rate_above_0(counts):
    assert 1e4 < mean_of(with_counts_pooled(plant(counts)).lrus[0].time_to_failure) < 1e7


def test_a_small_plant_that_shows_no_spread_keeps_some():
    assert 2 < class_rates([("a", 2, 1e4)] * 6)["a"].shape < 10


def test_row_order_changes_nothing_and_pooling_again_changes_nothing():
    counts, _ = simulated(50)
    assert class_rates(counts) == class_rates(counts[::-1])
    pooled = project_xml.loads(project_xml.dumps(with_counts_pooled(plant(counts))))
    assert with_counts_pooled(pooled) is pooled


def test_a_shape_is_kept_and_so_is_a_life_entered_afterwards():
    first, second = with_counts_pooled(plant([("a", 3, 3e4), ("a", 1, 3e4)], Weibull(3, 5))).lrus
    assert first.time_to_failure.shape == 3 and 1e4 < mean_of(first.time_to_failure) < 1.5e4
    edited = first.with_values({"time_to_failure": Exponential(777)})
    newer = second.with_values({"failure_count": FailureCount(failures=9, hours=3e4)})
    lrus = with_counts_pooled(Project(lrus=(edited, newer))).lrus
    assert lrus[0] == edited and mean_of(lrus[1].time_to_failure) < 5e3


def test_a_life_with_a_shape_fails_as_often_as_was_counted_under_todays_interval():
    (lru,) = plant([("a", 400, 8e6)], Weibull(3, 5)).lrus
    lru = lru.with_values({"approach": "fixed-interval", "maintenance_interval": 5000})
    life = with_counts_pooled(Project(lrus=(lru,))).lrus[0].time_to_failure
    lives = stats.weibull_min(3, scale=life.scale)
    assert lives.expect(lambda x: min(x, 5000)) / lives.cdf(5000) == pytest.approx(2e4, rel=0.01)


def test_faults_that_were_caught_count_with_the_failures():
    (lru,) = plant([("a", 5, 1e4)]).lrus
    caught = lru.with_values({"failure_count": FailureCount(failures=2, caught=3, hours=1e4)})
    lives = [with_counts_pooled(Project(lrus=(x,))).lrus[0].time_to_failure for x in (lru, caught)]
    assert lives[0] == lives[1]


def test_a_count_is_among_the_projects_doubts():
    project = with_counts_pooled(plant([("a", 4, 3e4), ("a", 1, 3e4)]))
    doubts = evidence_doubts(project, 200)
    rates = [1 / mean_of(in_draw(project, doubts, x).lrus[0].time_to_failure) for x in range(200)]
    assert np.mean(rates) == pytest.approx(1 / mean_of(project.lrus[0].time_to_failure))
    assert 0.3 < np.std(rates) / np.mean(rates) < 0.6


def test_the_doubt_is_the_posterior_and_a_class_shares_that_of_its_mean():
    random = np.random.default_rng(0)
    lrus = with_counts_pooled(plant([("a", 0, 1e3), ("a", 1, 1e3), ("b", 400, 1e6)])).lrus
    ratios = drawn_rates(lrus, lambda name: random.random(20_000))
    assert ratios[2].std() == pytest.approx(400**-0.5, rel=0.05)
    assert np.corrcoef(ratios[0], ratios[1])[0, 1] > 0.1
    assert abs(np.corrcoef(ratios[0], ratios[2])[0, 1]) < 0.03
