"""The chance that this fleet comes out ahead, against closed forms."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.studies import Doubt, Range
from phmroi_gui.studies.appraisal.course import ChanceEvents, Course
from phmroi_gui.studies.appraisal.outcomes import Outcomes
from tests.studies.brief.cases import briefed, example

RARE = Path(__file__).parents[2] / "data" / "purchases" / "rare-3-machines.xml"
NONE_CAUGHT = math.exp(-3 * 0.85 * 15 * 6000 / 2e6)


def test_a_monitor_for_a_rare_failure_on_three_machines_is_called_insurance():
    """The brief once said only that it saves $107,000 and pays back in year 1."""
    result, (brief, _) = phmroi.decide(RARE), briefed(phmroi.load(RARE))
    assert result["chance_of_gain"] == pytest.approx(1 - NONE_CAUGHT, abs=0.018)
    assert result["outcome_range"][0] == pytest.approx(-35_000, rel=0.1)
    assert brief["chance_of_gain"] == result["chance_of_gain"]
    for each in (result, brief):
        assert "saves an average of" in each.verdict and "It is insurance" in each.verdict
        assert "loses about $35," in each.verdict and "pays back" not in each.verdict
        assert "payback_year" not in [x.key for x in each.figures if x.headline]
        (chart,) = (x for x in each.charts if x.title == "What 3 machines may gain or lose")
        behind, ahead = (sum(series.y) for series in chart.series)
        assert (behind, ahead) == pytest.approx((100 * NONE_CAUGHT, 100 - behind), abs=1.8)


def test_the_same_monitor_on_a_large_fleet_gets_a_plain_verdict():
    result = phmroi.decide(
        paths.replace(phmroi.load(RARE), {("system", "fleet_units", "systems"): 300})
    )
    assert result["chance_of_gain"] > 0.99 and "pays back" in result.verdict
    assert "insurance" not in result.verdict and "long shot" not in result.verdict


def test_roi_says_so_too():
    settings = {"approach": "condition", "detection-probability": 0.85, "socket-cost": 12_000}
    result = phmroi.roi(paths.replace(phmroi.load(RARE), {("options",): ()}), settings=settings)
    assert result["chance_of_gain"] == pytest.approx(1 - NONE_CAUGHT, abs=0.018)
    assert "It is insurance" in result.verdict


def test_a_gain_that_hangs_on_a_doubt_is_a_long_shot_however_large_the_fleet():
    doubt = Doubt(ranges=(Range(input="socket-cost", low=0, high=140_000),), draws=50)
    changes = {("studies", "doubt"): doubt, ("system", "fleet_units", "systems"): 100_000}
    result = phmroi.decide(paths.replace(phmroi.load(RARE), changes))
    break_even = result["npv"] + 5000
    assert result["chance_of_gain"] == pytest.approx(break_even / 140_000, abs=0.03)
    ends = [break_even - 133_000, break_even - 7000]
    assert result["npv_range"] == pytest.approx(ends, abs=4500)
    assert "It is also a long shot" in result.verdict and "Not settled" in result.verdict
    assert not result["conclusive"]


@pytest.mark.parametrize("systems", [1, 7, 100])
def test_a_fleets_outcome_is_the_sum_of_independent_systems(systems):
    savings = np.r_[np.full(200, 60.0), np.full(9800, -1.0)]
    outcomes = Outcomes.of_samples(savings, savings, systems * savings.mean(), systems)
    exact = stats.binom(systems, 0.02).sf(systems // 61)
    assert outcomes.chance_of_gain == pytest.approx(exact, abs=0.015)
    assert outcomes.savings.mean() == pytest.approx(systems * savings.mean())


def test_a_closed_form_gains_only_if_enough_failures_are_caught():
    today = Course("Today", None, events=(ChanceEvents(2.0, 1000.0),))
    monitor = Course("Monitor", None, events=(ChanceEvents(1.5, 100), ChanceEvents(0.5, 1000)))
    outcomes = Outcomes.of_events(monitor, today, npv=1.5 * 900 - 1000)
    assert outcomes.chance_of_gain == pytest.approx(stats.poisson(1.5).sf(1), abs=0.015)
    assert outcomes.range == pytest.approx((-1000, 1700))


@pytest.mark.parametrize("name", ["requirements", "repair-scenarios"])
def test_the_event_trees_give_the_chance_and_the_range(name):
    project = example(name)
    if inputs := project.repair_scenarios:  # the paper gives no service and no prices
        priced = tuple(replace(each, price=1.0) for each in inputs.monitoring[1:])
        monitoring = (inputs.monitoring[0], *priced)
        inputs = replace(inputs, years=20, hours_per_year=3000, monitoring=monitoring)
        project = replace(project, repair_scenarios=inputs)
    result, (brief, _) = phmroi.analyse(project), briefed(project)
    low, high = result["outcome_range"]
    assert low < brief.appraisal.chosen.npv < high
    assert result["chance_of_gain"] == brief["chance_of_gain"] > 0
    for each in (result, brief):
        assert ("is insurance" in each.verdict) == (result["chance_of_gain"] < 0.8)
