"""Failure modes and techniques, against closed forms and an independent simulator's answers."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.coverage import whole_life
from phmroi_gui.model.distributions import Exponential, Weibull, mean_of
from phmroi_gui.model.modes import FailureMode
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.techniques import Sight, Technique
from phmroi_gui.studies.sockets.care import best_lru_care
from phmroi_gui.studies.sockets.sampling import sample_costs

from .cases import DATA, changed, lru, simple

EQUIPMENT = DATA.parent / "equipment"
RUNS = json.loads((EQUIPMENT / "checks.json").read_text(encoding="utf-8"))


def watched(project, *techniques):
    names = [each.name for each in techniques]
    lrus = [replace(each, techniques=names) for each in project.lrus]
    return replace(project, techniques=techniques, lrus=lrus)


def sensor(name="Sensor", coverage=1, warning=100, mode="", **more):
    sight = Sight(mode=mode, coverage=coverage, warning_time=warning)
    return Technique(name=name, sights=[sight], **more)


def costs(project):
    return sample_costs(project, Progress())


@pytest.mark.parametrize("run", RUNS[:2], ids=lambda run: run["args"][1])
def test_the_independent_simulators_answers(run):
    options = {x["name"]: x for x in phmroi.decide(EQUIPMENT / run["args"][1])["options"]}
    for check in run["checks"]:
        _, name, key = check["path"]
        assert options[name][key] == pytest.approx(check["value"], abs=check["tolerance"]), check


def device_g(years=20):
    """From Meeker and Escobar. A planned job costs 1, and a failure 10."""
    modes = [
        FailureMode(name="Surge", time_to_failure=Weibull(0.671, 449.47)),
        FailureMode(name="Wear", time_to_failure=Weibull(4.337, 340.38)),
    ]
    jobs = {"scheduled": Action(extra_cost=1), "unscheduled": Action(extra_cost=10)}
    return simple(lru(life=math.inf, modes=modes, **jobs), years=years, samples=4000)


def test_device_g_has_its_mean_life():
    assert mean_of(whole_life(device_g().lrus[0])) == pytest.approx(196.0, abs=0.05)


@pytest.mark.parametrize(
    ("cared_for", "rate"),
    [
        (lambda x: x, 0.05102),
        (lambda x: changed(x, approach="fixed-interval", maintenance_interval=205.4), 0.03864),
        (lambda x: watched(x, sensor(coverage=0.9, warning=30, mode="Wear")), 0.03286),
    ],
    ids=["run to failure", "best age", "monitor of wear"],
)
def test_device_g_has_its_long_run_rates(cared_for, rate):
    later = (costs(cared_for(device_g(22))) - costs(cared_for(device_g(2)))) / 20_000
    assert later.mean() == pytest.approx(rate, abs=4 * later.std() / math.sqrt(later.size))


def test_the_search_finds_device_gs_best_age():
    best = best_lru_care(device_g(), ["A"], Progress()).cares["A"]
    assert (best.approach, best.setting) == ("fixed-interval", pytest.approx(205.4, rel=0.03))


def test_exponential_modes_fail_at_their_own_rates():
    modes = [
        FailureMode(name="Seal", share=0.25),
        FailureMode(name="Gear", time_to_failure=Exponential(5000)),
    ]
    unit = lru(life=Exponential(1000), modes=modes, random_failure_percent_per_year=10)
    result = phmroi.compute(simple(unit, samples=20_000))
    expected = {"Seal": 2.5, "Gear": 2, "Other": 7.5, "Random failure": 1}
    failures = {each["mode"]: each["failures"] for each in result["by_mode"]}
    assert failures.keys() == expected.keys()
    for name, mean in expected.items():
        assert failures[name] == pytest.approx(mean, abs=4 * math.sqrt(mean / 20_000))


def test_a_second_sensor_of_the_same_kind_adds_nothing():
    project = simple(lru(life=Exponential(1000)), samples=200)
    one, twin = (sensor(name, coverage=0.6, warning=Exponential(80)) for name in ("One", "Twin"))
    assert np.array_equal(costs(watched(project, one)), costs(watched(project, one, twin)))


def test_condition_monitoring_is_a_technique_inside_the_lru():
    unit = lru(life=Weibull(2, 1000), lead_time=400)
    warning = Exponential(80)
    own = replace(unit, approach="condition", warning_time=warning, detection_probability=0.7)
    declared = watched(simple(unit, samples=200), sensor(coverage=0.7, warning=warning))
    assert costs(declared) == pytest.approx(costs(simple(own, samples=200)))


@pytest.mark.parametrize(
    ("notice", "lead_time", "cost"),
    [(99, 0, 1), (101, 0, 10), (500, 60, 10), (500, 130, 10 * (1 + 30))],
)
def test_notice_delays_the_job_and_adds_no_wait_to_a_failure(notice, lead_time, cost):
    project = watched(simple(lru(life=8000, lead_time=lead_time), hours=8760, years=1), sensor())
    assert costs(changed(project, notice=notice)) == pytest.approx(cost)


def test_a_techniques_prices_go_by_points_and_its_set_up_by_the_fleet():
    technique = sensor(
        rounds_per_year=4,
        round_cost=1,
        install_cost=100,
        yearly_cost=10,
        setup_cost=5000,
        setup_yearly_cost=500,
    )
    units = lru("A", math.inf, quantity=2, points=3), lru("B", math.inf)
    project = watched(simple(*units), technique)
    result = phmroi.compute(paths.replace(project, {("system", "fleet_units", "systems"): 5}))
    total = 7 * (39 + 100 + 10 * 10) + (5000 + 10 * 500) / 5
    assert result["mean_life_cycle_cost"] == pytest.approx(total)
    assert result["by_technique"][0]["cost"] == pytest.approx(total)


def test_with_monte_carlo_off_the_earliest_nominal_life_ends_each():
    modes = [
        FailureMode(name="Seal", time_to_failure=3000, extra_cost=50, extra_time=2),
        FailureMode(name="Gear", time_to_failure=4000, extra_cost=900),
    ]
    project = simple(lru(life=math.inf, modes=modes), monte_carlo=False)
    assert costs(project) == pytest.approx(3 * (50 + 10 * 3))
