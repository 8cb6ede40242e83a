import dataclasses

import pytest

from phmroi_gui.model.distributions import Exponential, Uniform
from phmroi_gui.model.errors import Cancelled
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Compare, Optimize
from phmroi_gui.studies import sockets
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.optimize import optimize
from tests.studies.cases import example, renewal, stopping_at


def run(project, progress=None, **setup):
    return compare(project, Compare(**setup), progress or Progress())


def ranking(result, index=0):
    return {each["approach"]: each for each in result["lrus"][index]["ranking"]}


def test_each_approach_is_ranked_at_its_own_optimum():
    found = ranking(run(example()))
    assert list(found) == ["fixed-interval", "precursor", "lru-independent", "unscheduled"]
    alone = optimize(example(), Optimize(variable="maintenance-interval"), Progress())
    assert found["fixed-interval"]["value"] == alone["best_value"]
    assert found["fixed-interval"]["mean_life_cycle_cost"] == alone["mean_life_cycle_cost"]
    assert not any(each["within_noise_of_best"] for each in found.values())


def test_approaches_that_cost_the_same_are_said_to():
    # With one life for all, free and perfect forecasts know no more than an interval does.
    result = run(renewal(1000.0, years=2, samples=50))
    found = ranking(result)
    assert [each["mean_life_cycle_cost"] for each in found.values()] == [5, 5, 5, 20]
    assert result.verdict.startswith("Choose a fixed interval")
    assert [row[-1] for row in result.tables[0].rows].count("Not chosen for want of a price") == 2


@pytest.mark.parametrize(
    ("inputs", "lacks"),
    [
        ({"sustainment_distribution": Uniform(-1, 1)}, "a price"),
        ({"non_recurring_cost": 1}, "a forecast's error"),
    ],
)
def test_a_free_or_perfect_monitor_is_ranked_and_not_chosen(inputs, lacks):
    result = run(renewal(years=4, samples=200, **inputs))
    assert next(iter(ranking(result))) == "precursor"
    assert result.tables[0].rows[0][-1] == f"Not chosen for want of {lacks}"
    assert result["best_approach"] != "precursor" and "Precursor" not in result.verdict
    assert "only as a free or perfect monitor" in " ".join(result.support)


@pytest.mark.parametrize("study", [run, lambda project: sockets.roi(project, Progress())])
def test_the_lru_s_own_monitor_is_no_settled_choice_until_it_has_a_price(study):
    result = study(renewal(years=4, samples=200, approach="precursor", prognostic_distance=1))
    assert result.verdict.endswith("That takes the monitoring to be free. Enter its price.")
    assert "Not settled" in result.verdict and not result["conclusive"]


def test_a_recommendation_has_its_chance_range_and_chart():
    for result in (run(example()), optimize(example(), Optimize(), Progress())):
        low, high = result["outcome_range"]
        assert 0 < low < high and result["chance_of_gain"] > 0.99
        assert "What 1,004 sockets may gain or lose" in [each.title for each in result.charts]


def test_at_a_constant_hazard_an_interval_is_no_option():
    result = run(example(time_to_failure=Exponential(20_000)))
    assert list(ranking(result)) == ["precursor", "unscheduled", "lru-independent"]
    assert result["lrus"][0]["not_ranked"][0]["approach"] == "fixed-interval"


@pytest.mark.parametrize("coincident", [0, 5])
def test_each_lru_gets_its_own_approach(coincident):
    forecast = {"non_recurring_cost": 3, "sustainment_distribution": Uniform(-1, 1)}
    project = renewal(years=1.5, samples=100, **forecast)
    wearing = dataclasses.replace(project.lrus[0], name="Belt", time_to_failure=Uniform(900, 950))
    random = dataclasses.replace(project.lrus[0], name="Board", time_to_failure=Exponential(900))
    dear = dataclasses.replace(random, name="Relay", non_recurring_cost=500)
    project = dataclasses.replace(project, lrus=(wearing, random, dear))
    settings = [("coincident-time", coincident), ("coincident-basis", "planned")]
    project = apply_settings(project, settings)
    result = run(project)
    applied = result.plan.applied(project)
    assert [lru.approach for lru in applied.lrus] == ["fixed-interval", "precursor", "unscheduled"]
    again = sockets.compute(applied, Progress())
    assert result["mean_life_cycle_cost"] == pytest.approx(again["mean_life_cycle_cost"])


def test_as_entered_it_uses_the_settings_in_the_project():
    result = run(example(maintenance_interval=0), as_entered=True)
    assert [each["value"] for each in ranking(result).values()] == [485, 490, None]
    assert "Fixed Interval is not ranked" in result.warnings[0]


def test_a_stop_gives_no_answer():
    with pytest.raises(Cancelled):
        run(example(), stopping_at(0.3))
