"""Random fleets against closed forms, an independent model, and the published study."""

import math

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.engines.fleet.run import prepare, simulate
from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import (
    Custom,
    Exponential,
    Lognormal,
    Normal,
    Triangular,
    Uniform,
    Weibull,
)
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fleet import ANALYSIS, compare

from .cases import changed, squadron, tiny


def agrees(result, key, expected):
    """Within 4 standard errors, and those small enough to mean something."""
    low, high = result[f"{key}_interval"]
    assert high - low < 0.06 * expected
    assert result[key] == pytest.approx(expected, abs=high - low)


@pytest.mark.parametrize(
    ("life", "mean"),
    [
        (Exponential(50), 50),
        (Weibull(0.7, 40), 40 * math.gamma(1 + 1 / 0.7)),
        (Lognormal(3, 1), math.exp(3.5)),
        (Normal(20, 30), stats.truncnorm(-2 / 3, np.inf, 20, 30).mean()),
        (Triangular(10, 20, 90), 40),
        (Uniform(0, 100), 50),
        (Custom((0, 10, 100)), 30),
    ],
)
def test_availability_is_mean_life_over_the_mean_cycle(life, mean):
    result = compare(tiny(400_000, (life,), replacement=Exponential(25), samples=30))
    agrees(result, "operational_availability", mean / (mean + 25))


def test_limited_crews_make_the_machine_repair_queue():
    aircraft, crews, load = 6, 2, 30 / 100
    weights = [1.0]
    for down in range(aircraft):
        weights.append(weights[-1] * (aircraft - down) * load / min(down + 1, crews))
    expected = 1 - np.average(range(aircraft + 1), weights=weights) / aircraft
    settings = {"aircraft": aircraft, "crews": crews, "replacement": Exponential(30)}
    result = compare(tiny(200_000, (Exponential(100),), samples=30, **settings))
    agrees(result, "operational_availability", expected)


def test_shared_stock_follows_palms_theorem():
    """The orders under way form a birth-death process, whatever the delivery's distribution."""
    aircraft, level, load = 4, 2, 80 / 100
    working = [aircraft - max(orders - level, 0) for orders in range(aircraft + level + 1)]
    weights = [1.0]
    for orders, count in enumerate(working[:-1]):
        weights.append(weights[-1] * count * load / (orders + 1))
    project = tiny(
        200_000,
        (Exponential(100),),
        aircraft=aircraft,
        baseline_stock_level=level,
        baseline_reorder_point=level - 1,
        delivery=Lognormal.from_moments(80, 40),
        samples=30,
    )
    expected = np.average(working, weights=weights) / aircraft
    agrees(compare(project), "operational_availability", expected)


def test_a_forecast_is_lognormal_with_the_true_life_as_its_mean():
    import numba

    from phmroi_gui.engines.fleet import draws

    forecast_below = numba.njit(lambda u, life, sd, limit: draws.forecast_below(u, life, sd, limit))
    out_of_reach = draws.out_of_reach.py_func
    for life in np.geomspace(0.1, 3000, 60):
        for spread in np.geomspace(0.01, 1000, 30):
            forecast = Lognormal.from_moments(life, spread)
            chance = float(forecast.cdf(15))
            if out_of_reach(life, spread, 15):
                assert chance < 1e-10
            elif 1e-15 < chance < 0.999:
                assert forecast_below(chance * 0.9999, life, spread, 15)
                assert not forecast_below(chance * 1.0001, life, spread, 15)


@pytest.mark.parametrize(
    ("case", "settings"),
    [
        ("baseline", {}),
        ("baseline", {"one_by_one": False, "crews": 1, "baseline_reorder_point": 0}),
        ("monitored", {"growth_factor": 50, "false_alarm_limit": 2, "crews": 1}),
        ("monitored", {"safety_factor": 0, "maintenance_window": 0, "lead_time_window": 20}),
    ],
)
def test_the_kernel_agrees_with_a_simpy_model(case, settings):
    pytest.importorskip("simpy")
    from benchmarks import fleet_simpy

    project = squadron(aircraft=4, years=1, samples=40, flight=Uniform(2, 6), **settings)
    ours = simulate(changed(project, samples=400).fleet, [case], Progress())[case]
    gaps = fleet_simpy.standard_errors_apart(ours, fleet_simpy.simulate(project.fleet, case))
    assert max(gaps.values()) < 4.5, gaps


def test_95_percent_intervals_cover_the_long_run_figures():
    project = squadron(aircraft=2, years=0.5, uncertainty_factor=60, phm_development=0)
    truth = ANALYSIS.evaluate(changed(project, samples=6000, seed=999), Progress())
    runs = [ANALYSIS.evaluate(changed(project, samples=30, seed=x), Progress()) for x in range(100)]
    for key in ("roi", "daily_flying_hours", "life_lost_per_part"):
        hits = sum(low < truth[key].value < high for low, high in (x[key].interval for x in runs))
        assert 87 <= hits < 100


def test_figures_depend_on_the_seed_and_not_on_the_threads(monkeypatch):
    project, found = squadron(years=3, samples=9), []
    for threads in "1", "4":
        monkeypatch.setenv("PHMROI_THREADS", threads)
        found.append(compare(project).to_dict())
    assert found[0] == found[1]
    assert compare(changed(project, seed=2))["roi"] != found[0]["roi"]


def test_a_case_run_alone_gives_the_same_figures():
    project = squadron(years=1, samples=4)
    both = compare(project)
    assert compare(changed(project, cases="monitored"))["supply_wait"] == both["supply_wait"]
    alone = compare(changed(project, cases="baseline"))
    assert alone["supply_wait"] == both["baseline"]["supply_wait"]


@pytest.mark.parametrize(
    ("settings", "published", "tolerance"),
    [
        ({"uncertainty_factor": 0}, 35.98, 0.02),
        ({"uncertainty_factor": 100, "false_alarm_limit": 0}, 16.94, 0.02),
        ({"cases": "baseline"}, 27.94, 0.02),
        (
            {"cases": "baseline", "baseline_reorder_point": 0, "baseline_stock_level": 1},
            18.36,
            0.02,
        ),
        ({"uncertainty_factor": 100}, 32.52, 0.1),  # the only one here that is not calibrated
    ],
)
def test_the_example_keeps_its_calibration(settings, published, tolerance):
    result = compare(squadron(**{"cases": "monitored", "samples": 10, **settings}))
    assert result["daily_flying_hours"] == pytest.approx(published, rel=tolerance)


@pytest.mark.parametrize("case", ["baseline", "monitored"])
def test_quiet_shifts_taken_together_give_what_they_do_one_by_one(case):
    """A vehicle that is on the timeline has an event for each shift."""
    times = {"flight": Uniform(5, 20), "standby": Uniform(0, 9), "taxi": 0.3, "landing": 0.1}
    buses = changed(project_xml.load("example:buses"), aircraft=5, years=3, **times)
    together, one_by_one = prepare(
        changed(buses, preventive_cycle=3000).fleet, [case] * 2, Progress()
    )
    one_by_one.rules["log_aircraft"] = 5
    quick, slow = (each.run(0, lambda share: None) for each in (together, one_by_one))
    assert quick.clock["events"] < slow.clock["events"] / 3
    for name, expected in one_by_one.totals([slow]).items():
        assert together.totals([quick])[name] == pytest.approx(expected, rel=1e-10), name
