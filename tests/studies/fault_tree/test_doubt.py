"""A tree's verdict allows for doubt about its inputs, and for the luck of one system."""

import math
from dataclasses import replace

import pytest
from scipy import stats

from phmroi_gui.model import paths
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.studies import Range
from phmroi_gui.studies.fault_tree import (
    ANALYSIS,
    best_set,
    doubt,
    lifetime,
    ranking,
    run_until_sure,
)
from phmroi_gui.studies.fault_tree.care import policy_of
from phmroi_gui.studies.fault_tree.outcomes import plan_for, run_policies, structure_of
from phmroi_gui.studies.fault_tree.prices import tree_of
from phmroi_gui.studies.sensitivity.worlds import drawn_worlds
from tests.engines.fault_tree.trees import run, tree
from tests.studies.brief.cases import briefed
from tests.studies.library.cases import library, start
from tests.studies.test_no_wrong_purchase import case

from .test_verdicts import RARE

STUDIES = lifetime, ranking, best_set
DOUBT = "fault_tree", "studies", "doubt"


def marked(fault_tree, name, low, high, draws=100):
    ranges = (Range(input=name, low=low, high=high),)
    changes = {(*DOUBT, "ranges"): ranges, (*DOUBT, "draws"): draws}
    return paths.replace(Project(fault_tree=fault_tree), changes)


def unit(price, **inputs):
    """Its monitor spares 80% of 10 failures, and so 8 times the cost of one."""
    monitor = {"detection": 0.8, "monitor_cost": price}
    inputs = {"missions": 10_000, "mission_length": 1, "failure_cost": 5000, **inputs}
    return tree("T lambda=0.001;", monitor, monitors="T", samples=2000, **inputs)


@pytest.mark.parametrize("study", STUDIES)
def test_a_marked_range_gives_the_npv_s_range_and_the_chance_of_being_best(study):
    """It pays where a failure costs over 4,000, which is 70% of the range."""
    result = study(marked(unit(32_000), "failure-cost", 2500, 7500), Progress())
    assert result["npv_range"] == pytest.approx([-10_000, 26_000], abs=1500)
    assert result["chance_of_best"] == pytest.approx(0.7, abs=0.04)
    assert not result["conclusive"] and result["noise_settled"]
    assert "Not settled" in result.verdict and "that the doubts allow" in result.verdict


def test_a_choice_that_survives_its_doubt_is_conclusive_and_shows_the_range():
    project = marked(unit(10_000), "T.monitor-cost", 5000, 15_000)
    result = lifetime(project, Progress())
    assert result["conclusive"] and result["chance_of_best"] == 1
    assert result.figure("net_benefit").doubt_range == pytest.approx((25_500, 34_500), abs=700)
    brief, _ = briefed(project)
    assert brief["npv_range"] == result["npv_range"]
    assert "nine times in ten" in " ".join(brief.precision)


def test_without_doubt_there_is_no_range():
    result = run(lifetime, unit(10_000))
    assert result["npv_range"] is result["chance_of_best"] is None


def test_a_strategy_over_the_budget_is_never_the_best_in_a_draw():
    result = lifetime(marked(unit(10_000, budget=5000), "failure-cost", 4000, 6000), Progress())
    assert (result["recommended"], result["chance_of_best"]) == ("No monitors", 1)


def test_more_samples_are_not_taken_for_doubt():
    result = run_until_sure(lifetime, marked(unit(32_000), "failure-cost", 2500, 7500), Progress())
    assert result["samples"] == 2000 and "doubt about the inputs" in result.notes[0]


def fitted_tree():
    fitted = case("fit-against-its-doubt").lrus[0]
    changes = {("lrus", 0, x): getattr(fitted, x) for x in ("time_to_failure", "life_fit")}
    project = start(paths.replace(library(quantity=1), changes), "fault_tree")
    return paths.replace(project, {("fault_tree", "samples"): 1000, (*DOUBT, "draws"): 60})


def test_a_referred_fit_s_doubt_and_warning_reach_the_verdict():
    result = lifetime(fitted_tree(), Progress())
    low, high = result["npv_range"]
    assert high - low > 3 * (result["net_benefit_interval"][1] - result["net_benefit_interval"][0])
    assert result["conclusive"] == (result["chance_of_best"] >= 0.8)
    assert any("too few failures" in each for each in result.warnings)


def test_an_age_is_searched_for_against_a_fit_s_doubt(monkeypatch):
    """The best fit wears out more surely than its six failures show."""
    project = fitted_tree()
    tuned = lifetime(project, Progress())["best_without_phm"]["value"]
    monkeypatch.setattr(doubt.TreeDoubts, "variants_of", lambda *_: [])
    on_the_fit = lifetime(project, Progress())["best_without_phm"]["value"]
    policies, saving = [policy_of((), on_the_fit), policy_of((), tuned)], 0.0
    for world in drawn_worlds(ANALYSIS, project, 50).projects:
        plan = plan_for(structure_of(tree_of(world)), Progress())
        saving += run_policies(plan, policies, range(300), Progress())[1].avoidance.mean / 50
    assert saving > 300


@pytest.mark.parametrize("study", STUDIES)
def test_every_recommendation_has_its_chance_of_gain_and_its_chart(study):
    """It gains if it spares 7 failures or more, of a Poisson count of mean 8."""
    result = run(study, unit(32_000))
    chance = stats.poisson(8).sf(6)
    assert result["chance_of_gain"] == pytest.approx(chance, abs=4 * math.sqrt(0.25 / 2000))
    assert result["outcome_range"][1] == pytest.approx(12 * 5000 - 32_000)
    assert "long shot" in result.verdict or "insurance" in result.verdict
    assert result.charts[-1].title == "What a system may gain or lose"


@pytest.mark.parametrize("is_doubted", [False, True])
def test_a_failure_that_was_only_estimated_is_no_sure_gain(is_doubted):
    """One life in 4,000 has the failure. Each sample holds a share of its cost, and so gained."""
    project = Project(fault_tree=replace(RARE, samples=300))
    if is_doubted:
        project = marked(project.fault_tree, "failure-cost", 1.5e8, 2.5e8, 20)
    result = lifetime(project, Progress())
    assert result["method"] == "importance sampling" and result["net_benefit"] > 30_000
    assert result["chance_of_gain"] < 0.002 and "insurance" in result.verdict
    assert result["outcome_range"][0] == pytest.approx(-10_000)
    if is_doubted:
        assert result["npv_range"] == pytest.approx([25_500, 45_700], rel=0.05)
