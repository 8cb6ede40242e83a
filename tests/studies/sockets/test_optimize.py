import numpy as np
import pytest
from scipy.integrate import quad

from phmroi_gui.model.distributions import Exponential, Normal, Uniform
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Optimize
from phmroi_gui.studies import sockets
from phmroi_gui.studies.sockets.optimize import optimize
from phmroi_gui.studies.sockets.search import curves
from tests.studies.cases import example, renewal, stopping_at


def run(project, progress=None, **setup):
    return optimize(project, Optimize(**setup), progress or Progress())


def long_run_rate(age):
    def surviving(time):
        return np.exp(-((time / 1000) ** 2.5))

    return (1 * surviving(age) + 5 * (1 - surviving(age))) / quad(surviving, 0, age)[0]


def test_it_finds_the_known_best_age_on_a_long_horizon():
    result = run(renewal())
    assert long_run_rate(493.047) == pytest.approx(0.003462043)
    low, high = result["within_noise"]
    assert low <= 493.047 <= high and high - low < 100
    assert long_run_rate(result["best_value"]) < 1.002 * 0.003462043
    # The life in progress at the horizon is unpaid, which takes off less than one action.
    low, high = result["mean_life_cycle_cost_interval"]
    assert result["mean_life_cycle_cost"] == pytest.approx(692.41, abs=1 + (high - low))


@pytest.mark.parametrize("seed", range(4))
def test_nothing_beats_running_to_failure_at_a_constant_hazard(seed):
    project = apply_settings(renewal(Exponential(1000), years=4), [("seed", seed)])
    result = run(project)
    assert result["best_value"] is None and "beats running to failure" in result.verdict
    assert result["mean_life_cycle_cost"] == pytest.approx(50, abs=4 * 5 * (10 / 600) ** 0.5)
    assert result.plan.applied(project).lrus[0].approach == "unscheduled"


def test_it_lands_on_the_right_tooth_of_the_saw():
    # No LRU fails before 900 h, and 6 actions are the fewest that 6,200 h then need. Only
    # intervals from 6,200 / 7 = 885.7 up to 900 get by with those.
    result = run(renewal(Uniform(900, 1000), hours=6200, years=1))
    assert 6200 / 7 < result["best_value"] <= 900
    assert result["mean_life_cycle_cost"] == 6


def test_an_interval_that_just_drops_an_action_is_warned_of():
    result = run(renewal(Normal(1000, 60), hours=1760, years=1, samples=3000))
    assert 880 <= result["best_value"] < 888.8  # two intervals no longer fit in 1,760 h
    assert any("just past the end" in each for each in result.warnings)


def test_a_forecast_is_best_acted_on_just_beyond_its_error():
    # A miss costs 4 more, which the few hours of life that are given up never make up for.
    error = Uniform(-50, 50)
    project = renewal(years=8, approach="precursor", sustainment_distribution=error)
    assert 49 <= run(project)["best_value"] <= 52


def test_with_monte_carlo_off_it_acts_just_before_the_nominal_life():
    result = run(example(monte_carlo=False), variable="maintenance-interval")
    life = example().lrus[0].time_to_failure.nominal
    assert life - 10 <= result["best_value"] < life
    assert "Monte Carlo is off" in result.warnings[0]


def test_the_cost_is_that_of_the_applied_value_on_samples_that_the_search_never_saw():
    project = example()
    result = run(project, variable="safety-margin")
    applied = result.plan.applied(project)
    assert (applied.lrus[0].approach, applied.lrus[0].safety_margin) == (
        "lru-independent",
        result["best_value"],
    )
    again = sockets.compute(applied, Progress())
    assert (result["search_seed"], result["fresh_seed"]) == (2, 1)
    assert result["mean_life_cycle_cost"] == pytest.approx(again["mean_life_cycle_cost"])


def test_phm_that_never_pays_has_no_best_value():
    result = run(example(non_recurring_cost=100_000))
    assert result["best_value"] is None and "more" in result.verdict
    assert 400 < result["cheapest_value_tried"] < 550


def test_the_search_keeps_to_the_range_given():
    result = run(example(), low=100.5, high=200)
    assert all(100.5 <= each["value"] <= 200 for each in result["curve"])
    assert result["within_noise"][1] == 200 and "end of the values tried" in result.warnings[0]


@pytest.mark.parametrize("coincident", [0, 1000])
def test_of_several_lrus_only_the_chosen_one_changes(coincident):
    project = example("two-lrus", 60, coincident_time=coincident)
    result = run(project, lru="Power supply")
    applied = result.plan.applied(project)
    assert applied.lrus[0] == project.lrus[0]
    assert 5000 < applied.lrus[1].maintenance_interval < 8000


def test_a_coincident_time_pays_only_where_there_is_downtime_to_share():
    # Two sockets whose planned ages differ by at most 200 h, and an hour out costs a fortune.
    shared = example(
        samples=100,
        quantity=2,
        scheduled_value_per_hour=1e5,
        approach="lru-independent",
        sustainment_distribution=Uniform(-100, 100),
    )
    assert run(shared, variable="coincident-time")["best_value"] >= 150
    apart = renewal(years=2, quantity=2, approach="precursor", prognostic_distance=1)
    result = run(apart, variable="coincident-time")
    assert result["best_value"] == 0 and "beats independent sockets" in result.verdict


def test_free_maintenance_does_not_lure_it_into_endless_runs(monkeypatch):
    tried, real = [], curves.sample_costs

    def counting(project, progress):
        tried.append(sockets.expected_actions(project))
        return real(project, progress)

    monkeypatch.setattr(curves, "sample_costs", counting)
    monkeypatch.setattr(curves, "_QUICK_RUN", 1.0)
    free = apply_settings(renewal(years=2), [("scheduled.repair-materials-cost", 0)])
    result = run(free)
    assert max(tried) <= 16 * tried[0] and any("left out" in each for each in result.notes)


@pytest.mark.parametrize(
    ("project", "setup", "message"),
    [
        (example(), {"variable": "coincident-time"}, "two or more LRUs"),
        (example(), {"lru": "Display"}, "Did you mean 'Display unit'"),
        (example(), {"low": 5, "high": 5}, "Put To above From"),
        (example(), {"low": 90_000, "high": 99_000}, "No value in the search range"),
        (example(samples=1), {}, "One sample"),
    ],
)
def test_what_cannot_be_optimised_is_refused(project, setup, message):
    with pytest.raises(InputError, match=message):
        run(project, **setup)


def test_a_stop_gives_no_answer():
    with pytest.raises(Cancelled):
        run(example(), stopping_at(0.2))
