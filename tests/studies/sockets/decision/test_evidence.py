"""A verdict is no surer than the fit or the measurement that it rests on."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.predictions import Adoption, Pricing, Records
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fit import LifeData, fit_models, fitted
from phmroi_gui.studies.fit.doubt import lives_at
from phmroi_gui.studies.predictions.adoption import adopted
from phmroi_gui.studies.predictions.result import price
from tests.studies.brief.cases import briefed

CASES = Path(__file__).parents[3] / "data" / "purchases"
LEVELS = np.random.default_rng(0).random((2000, 3))


def pumps(changes=()):
    quick = {("studies", "doubt", "draws"): 60, ("solution", "samples"): 2000}
    return paths.replace(phmroi.load(CASES / "fit-exponential.xml"), quick | dict(changes))


def field_data(name):
    rows = np.loadtxt(CASES / name, str, delimiter=",", skiprows=1)
    return LifeData.of(rows[:, 0].astype(float), rows[:, 1] == "F", rows[:, 2].astype(float))


def with_fit(data, model=None):
    life, record = fitted(fit_models(data, model).fits[0], data)
    return pumps({("lrus", 0, "time_to_failure"): life, ("lrus", 0, "life_fit"): record})


def shapes(project):
    return [x.shape for x in lives_at(project.lrus[0].life_fit, LEVELS) if isinstance(x, Weibull)]


def test_three_close_failures_do_not_prove_a_shape_of_56():
    """Decide once said "cheapest in 100%"."""
    project = with_fit(data := field_data("fit-3-failures.csv"), "weibull")
    # With the scale integrated out, the posterior of the shape has a closed form.
    grid = np.geomspace(0.1, 200, 4000)
    ages, units = data.times / 8174, data.failed + data.suspended
    exposure = (ages ** grid[:, None] * units).sum(axis=1)
    density = grid**2 * ages[data.failed > 0].prod() ** grid / exposure**3
    cumulative = (density * stats.norm(np.log(2), 0.7).pdf(np.log(grid))).cumsum()
    exact = np.interp([0.1, 0.5, 0.9], cumulative / cumulative[-1], grid)
    assert project.lrus[0].time_to_failure.shape > 50
    assert np.percentile(shapes(project), (10, 50, 90)) == pytest.approx(exact, rel=0.1)
    result, (brief, _) = phmroi.decide(project), briefed(project)
    assert not result["conclusive"] and result.verdict.startswith("Not settled")
    for each in (result, brief):
        said = " ".join(each.warnings)
        assert "'Pump' (3 failures) rests on too few failures" in said
        assert "From the fit of 'Pump'" in said and "extrapolated" in said
    (npv,) = (each for each in result.figures if each.key == "npv")
    assert npv.range_text.startswith("90%") and list(npv.doubt_range) == result["npv_range"]
    assert np.ptp(result["npv_range"]) > 10 * np.ptp(result["npv_interval"])


@pytest.mark.parametrize("saved", [True, False])
def test_an_exponential_fit_does_not_rule_out_wear(saved):
    """The saved fit, which holds no doubt about its shape, once gave 94% to the wrong option."""
    project = pumps() if saved else with_fit(field_data("fit-exponential.csv"), "exponential")
    assert np.percentile(shapes(project), 95) > 2
    result = phmroi.decide(paths.replace(project, {("studies", "doubt", "draws"): 200}))
    options = {each["name"]: each for each in result["options"]}
    assert options["Run to failure"]["chance_of_best"] < 0.8 and not result["conclusive"]
    assert options["Monitor"]["npv_range"][0] < 0 < options["Monitor"]["npv_range"][1]
    assert "Not settled" in result.verdict and "It is the cheapest in" in result.verdict


def test_an_interval_is_tuned_against_the_doubt():
    """For a shape of 56 the best age is just short of the failures, where other shapes fail."""
    data = LifeData.of([7791, 8136, 8166])
    project = paths.replace(
        with_fit(data, "weibull"), {("lrus", 0, "unscheduled", "extra_cost"): 2e5}
    )
    ages = []
    for each in (project, paths.replace(project, {("lrus", 0, "life_fit"): None})):
        (run,) = (x for x in phmroi.decide(each).runs.values() if x.course.name.startswith("Best"))
        ages.append(run.contender.project.lrus[0].maintenance_interval)
    assert 0 < ages[0] < 5000 and ages[1] > 6500


def test_ample_data_give_a_settled_verdict_and_no_warning():
    result = phmroi.decide(with_fit(LifeData.of(Weibull(1.8, 12_000).ppf(LEVELS[:300, 0]))))
    assert result["conclusive"] and not result.warnings and "Not settled" not in result.verdict


def test_run_until_sure_stops_when_only_doubt_is_left():
    result = phmroi.decide(with_fit(field_data("fit-3-failures.csv"), "weibull"), until_sure=True)
    assert result["samples"] == 2000 and not result["conclusive"]
    assert "which more samples cannot shrink" in result.notes[0]


def records(name):
    rows = np.loadtxt(CASES / name, str, delimiter=",", skiprows=1)
    names, unit = np.unique(rows[:, 0], return_inverse=True)
    age, rul, predicted = rows[:, 1:4].astype(float).T
    line = np.arange(len(unit))
    return Records(tuple(names.tolist()), unit, line, age, rul, None, {"Model": predicted})


def pricing(failure_cost):
    return Pricing(planned_cost=1000, failure_cost=failure_cost, lead_time=30)


def test_caution_about_the_best_age_is_not_counted_as_the_models_saving():
    """The limit was once $3.23 an hour, which is all of the gap to the cautious rate.

    The truth is $1.51. These ten lives happen to show less wear than their kind has.
    """
    result = price(records("predictions-ten-units.csv"), pricing(10_000))
    low, high = result["saving_rate_interval"]
    assert 0 < low < 1.51 < high and result["known_age_rate"] < 0.95 * result["best_age_rate"]
    assert result["saving_rate"] == pytest.approx(result["known_age_rate"] - result["cost_rate"])
    assert f"It is safe to pay up to ${low - 0.0005:.3f} per" in result.verdict
    assert "Once more lives are known, the best age should cost about" in result.verdict


def test_the_best_of_ten_equal_models_has_its_luck_taken_off():
    one, random = records("predictions-ten-units.csv"), np.random.default_rng(1)
    models = {f"M{x}": one.true_rul + random.normal(0, 60, 10)[one.unit] for x in range(10)}
    result = price(replace(one, predictions=models), pricing(10_000))
    alone = price(
        replace(one, predictions={"M": models[result["models"][0]["name"]]}), pricing(1e4)
    )
    assert result["saving_rate"] < alone["saving_rate"] - 0.01
    assert "It is the best of 10 models" in result.verdict and "best of" not in alone.verdict


def test_a_measurements_doubt_follows_it_into_decide_and_the_brief(tmp_path):
    priced = price(records("predictions-twelve-units.csv"), pricing(20_000))
    assert "12 units are too few to be sure" in priced.verdict
    measurement, terms = priced.measurement, Adoption(name="Measured", hours_per_unit=10)
    start = pumps({("lrus", 0, "life_fit"): None})
    project = adopted(start, 0, measurement, measurement.models[0], terms, Progress())
    phmroi.save(project, tmp_path / "a.xml")
    assert phmroi.load(tmp_path / "a.xml").priced_models == project.priced_models
    result, (brief, _) = phmroi.decide(tmp_path / "a.xml"), briefed(project)
    for each in (result, brief):
        assert "measured on 12 units, which are too few to be sure" in " ".join(each.warnings)
    (drawn,) = result.appraisal.draws.doubts.values()
    caught = 12 * measurement.models[0].detection_probability
    assert drawn.mean() == pytest.approx((caught + 0.5) / 13, abs=0.01)
