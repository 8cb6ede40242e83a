"""Cheapest Stock, part by part."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.paths import replace
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fleet import cheapest_stock, compare
from phmroi_gui.studies.fleet.figures import AVAILABILITY
from phmroi_gui.studies.fleet.pipeline import (
    backorders,
    frontier,
    marginal_path,
    one_for_one,
    stocked,
)
from phmroi_gui.studies.fleet.runs import run
from tests.engines.fleet.cases import changed, tiny, with_part

TARGET = ("fleet", "stock_search", "target")
LEVELS = np.arange(12)
COSTS = np.array([[7.0], [3.0], [1.0]]) * LEVELS
LOSSES = backorders(np.array([[0.8], [2.0], [4.0]]), LEVELS)


def test_backorders_are_poissons():
    expected = [stats.poisson(2).expect(lambda n, s=s: n - s, lb=s) for s in LEVELS]
    assert LOSSES[1] == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("allowed", [3.0, 1.0, 0.2, 0.03])
def test_the_frontier_starts_at_the_cheapest_of_all_stocks(allowed):
    every = np.array(list(product(LEVELS, repeat=3)))
    cost, loss = (table[np.arange(3), every].sum(axis=1) for table in (COSTS, LOSSES))
    found, _, levels = frontier(COSTS, LOSSES, allowed)
    assert found[0] == COSTS[np.arange(3), levels[0]].sum() == cost[loss <= allowed].min()


def test_marginal_analysis_buys_the_best_spare_first():
    path = marginal_path(COSTS, LOSSES, 100)
    levels = np.zeros(3, int)
    for point in path[:15]:
        assert point.tolist() == levels.tolist()
        rows = np.arange(3)
        levels[((LOSSES[rows, levels] - LOSSES[rows, levels + 1]) / COSTS[:, 1]).argmax()] += 1


def three_parts(**settings):
    lives = Weibull(2.5, 9000), Exponential(4000), Weibull(4, 1500)
    project = tiny(20_000, lives, aircraft=8, samples=6, flight=40, replacement=5, **settings)
    for place, (price, delivery) in enumerate([(18_000, 900), (2500, 500), (400, 250)]):
        project = with_part(project, place, price=price, delivery=delivery, warning_time=200)
    return with_part(project, 1, detection_probability=0.6, false_alarms_per_year=1)


@pytest.mark.parametrize("case", ["baseline", "monitored"])
def test_the_search_finds_what_trying_every_stock_finds(case):
    project, tried = three_parts(cases=case), []
    for levels in product(range(4), range(6), range(7)):
        fleet = stocked(project.fleet, case, one_for_one(levels))
        totals = run(fleet, [case], Progress())[case]
        tried.append((totals["stock_cost"].mean(), AVAILABILITY.figure(totals).value))
    for target in (0.85, 0.92, 0.96, 0.98):
        found = cheapest_stock(replace(project, {TARGET: target}))[case]
        low, high = found["operational_availability_interval"]
        noise = (high - low) / 4  # about one standard error
        assert found["operational_availability"] >= target
        assert found["stock_cost"] <= min(cost for cost, up in tried if up >= target + noise)


def test_fast_wearing_pads_buy_no_gearboxes_and_the_warning_saves_spares():
    project = changed(project_xml.load("example:buses"), samples=5, years=4)
    project = changed(project, **{"Brake pads.replacement-age": "INF"})  # none is ordered ahead
    result = cheapest_stock(project)
    baseline, monitored = result["baseline"], result["monitored"]
    stock = {each["name"]: each["stock_level"] for each in baseline["parts"]}
    assert stock["Brake pads"] > 2 * stock["Gearbox"]
    assert baseline["stock_outlay"] < 0.7 * baseline["same_for_all_outlay"]
    assert result["spares_saving"] == baseline["stock_outlay"] - monitored["stock_outlay"] > 0
    assert f"Monitoring saves ${result['spares_saving']:,.0f} in spares." in result.verdict
    applied = compare(replace(project, result.edits))
    assert (applied["roi"], applied["conclusive"]) == (result["roi"], result["conclusive"])
    assert applied["operational_availability"] == monitored["operational_availability"] >= 0.99
    economic = compare(replace(project, result.economic_edits))
    assert economic["roi"] == result["roi_at_lowest_cost"]
    assert economic["mean_life_cycle_cost"] < applied["mean_life_cycle_cost"]
    for record in (baseline, monitored):
        curve = record["curve"]
        on_curve = np.interp(record["stock_outlay"], curve["outlay"], curve["availability"])
        assert on_curve == pytest.approx(record["operational_availability"], abs=0.003)


def test_a_part_without_a_price_is_named():
    result = cheapest_stock(with_part(three_parts(), 2, price=0))
    assert "Part 'C' has no price, so its spares seem free. Enter it." in result.warnings


def test_a_target_beyond_the_limit_on_stock_says_so():
    project = tiny(1500, (Exponential(50),), aircraft=100, delivery=1e4)
    assert "cannot get there with the limit of 1,000 of each" in cheapest_stock(project).verdict
