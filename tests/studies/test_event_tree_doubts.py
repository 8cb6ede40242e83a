"""Marked ranges and fitted lives reach the event trees' verdicts and briefs."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from phmroi_gui.model import paths
from phmroi_gui.model.failure_count import ClassRates, FailureCount
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.studies import Range
from phmroi_gui.studies import repair_scenarios, requirements
from phmroi_gui.studies.brief import brief_in_words
from phmroi_gui.studies.fit import LifeData, fit_models, fitted

from .event_tree_examples import changed
from .library.cases import library, start
from .test_event_tree_verdicts import ONLY, SAVING, WEAR

both = pytest.mark.parametrize(
    ("key", "study", "pump"),
    [
        ("requirements", requirements, ONLY["requirements"]),
        ("repair_scenarios", repair_scenarios, ONLY["repair"]),
    ],
    ids=["requirements", "repairs"],
)


def doubting(project, key, draws, *ranges):
    doubt = (key, "studies", "doubt")
    return paths.replace(project, {(*doubt, "ranges"): ranges, (*doubt, "draws"): draws})


def told(study, project):
    case = study.ANALYSIS.business_case(project, Progress())
    return case.basis, brief_in_words(case)


@both
def test_a_marked_range_is_in_the_npvs_range_and_in_the_fleets_luck(key, study, pump):
    """Each failure that is caught saves $23,000, and each of 50 false alarms costs $600."""
    life = Range(input="time-to-failure", low=10_000, high=60_000)
    result, brief = told(study, doubting(changed(pump, Vibration__price=8000), key, 100, life))
    caught = 0.8 * 400_000 / np.linspace(10_000, 60_000, 2001)
    npvs = 23_000 * caught - 30_000 - 140_000
    assert result["npv_range"] == pytest.approx(np.percentile(npvs, (5, 95)), rel=0.06)
    alarms = np.arange(20, 90)[:, None]
    ahead = stats.poisson.sf((140_000 + 600 * alarms) / 23_000, caught).mean(axis=1)
    chance = ahead @ stats.poisson.pmf(alarms[:, 0], 50)
    assert result["chance_of_gain"] == pytest.approx(chance, abs=0.02)
    assert (npvs > 0).mean() < 0.7 and result["conclusive"] is False
    assert result.verdict == brief.verdict and result.verdict.startswith("Not settled.")
    assert result["npv_range"] == brief["npv_range"]


@both
def test_a_narrow_range_leaves_a_sound_case_settled_and_keeps_a_typed_doubt(key, study, pump):
    price = Range(input="Vibration.price", low=2999, high=3001)
    result, _ = told(study, doubting(changed(pump, failure_probability_doubt=20), key, 100, price))
    low, high = result["npv_range"]
    assert high - low == pytest.approx(0.2 * (SAVING + 30_000) * 2 * 1.645 / 1.96, rel=0.05)
    assert (result["conclusive"], result.warnings) == (True, ())


@both
def test_a_fixed_ages_saving_is_in_doubt_too(key, study, pump):
    wearing = changed(
        pump, time_to_failure=WEAR, failure_probability_doubt=10, Vibration__long_term_miss=0.5
    )
    result, _ = told(study, wearing)
    npv = result.appraisal.chosen.npv
    assert result.appraisal.chosen.course.added
    assert result["npv_range"] == pytest.approx(
        [npv * (1 + x * 0.1645 / 1.96) for x in (-1, 1)], 1e-3
    )


@both
def test_the_price_limit_of_an_unpriced_monitor_has_a_range(key, study, pump):
    unpriced = changed(
        pump, Vibration__price="", Vibration__setup_cost="", Vibration__yearly_cost=""
    )
    alarms = Range(input="Vibration.false-alarms-per-year", low=0, high=10)
    result, _ = told(study, doubting(unpriced, key, 100, alarms))
    (doubt,) = (each for each in result.appraisal.findings if each.unsettles)
    assert doubt.ends == pytest.approx([36_800 - 6000 * x for x in (9.5, 0.5)], abs=600)
    assert "But it may be worth nothing: the doubts put that limit between -$" in result.verdict
    assert result["conclusive"] is False


@both
def test_three_failures_do_not_rule_out_wear_and_their_warning_follows(key, study, pump):
    data = LifeData.of(np.array([4500.0, 6000, 7500]), np.ones(3, bool))
    fit = next(each for each in fit_models(data).fits if each.model == "exponential")
    life, record = fitted(fit, data)
    project = library(
        time_to_failure=life,
        life_fit=record,
        detection_probability=0.4,
        unscheduled=Action(extra_cost=60_000),
    )
    result, brief = told(study, doubting(start(project, key), key, 40))
    low, high = result["npv_range"]
    assert low < result.appraisal.chosen.npv < high and result["conclusive"] is False
    assert "Replacement at a fixed age" in result.verdict and "worth up to" not in result.verdict
    assert "rests on too few failures" in result.warnings[0]
    assert brief.warnings[0] == result.warnings[0]
    sure, _ = told(study, start(replace(project, lrus=library(time_to_failure=life).lrus), key))
    assert (sure["npv_range"], sure["conclusive"], sure.warnings) == (None, True, ())


@both
def test_a_counted_life_gives_the_range_of_its_rate(key, study, pump):
    """Two failures and a class of shape 2 leave a gamma rate of shape 4."""
    rates = ClassRates(shape=2, mtbf=9000)
    count = FailureCount(failures=2, hours=18_000, mean_life=9000, pooled=rates)
    result, _ = told(study, doubting(start(library(failure_count=count), key), key, 100))
    quiet, _ = told(study, start(library(detection_probability=0.375), key))
    on_failures = 2 * (result["net_benefit"] - quiet["net_benefit"])
    ratios = stats.gamma.ppf([0.05, 0.95], 4) / 4
    expected = result["net_benefit"] + (ratios - 1) * on_failures
    assert result["npv_range"] == pytest.approx(expected, abs=0.08 * on_failures)
