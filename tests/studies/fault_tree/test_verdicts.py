"""Verdicts that a buyer could sign: rivals, rare failures, doubtful inputs and the sentences."""

import math
from dataclasses import replace

import pytest

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fault_tree.inputs import Strategy
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.studies import Sweep
from phmroi_gui.studies import fault_tree as studies
from phmroi_gui.studies.checks import input_warnings
from phmroi_gui.studies.fault_tree import best_set, lifetime, outcomes, ranking, unreliability
from phmroi_gui.studies.sensitivity.sweep import sweep
from scripts import coverage_fault_tree as coverage
from tests.engines.fault_tree.trees import assert_near, run, tree

RARE = load(coverage.CASE).fault_tree
COSTED = {"corrective_cost": 500, "preventive_cost": 200, "monitor_cost": 2000, "detection": 0.8}


def series(each=None, **inputs):
    """Two units, each of which fails the system, and a strategy for one and for both."""
    inputs = {"missions": 200, "mission_length": 50, "failure_cost": 5000, "samples": 300, **inputs}
    found = tree("T or a b; a lambda=0.001; b lambda=0.0005;", COSTED, each, **inputs)
    strategies = Strategy(name="One", monitors=("a",)), Strategy(name="Both", monitors=("a", "b"))
    return replace(found, strategies=strategies)


# Sure of what was never sampled


@pytest.mark.parametrize("study", [lifetime, ranking, best_set])
def test_a_rare_costly_failure_is_found_to_pay(study):
    result = run(study, RARE)
    assert coverage.true_roi(RARE) == pytest.approx(3.56, abs=0.005)
    assert_near(result.to_dict(), "net_benefit", 10_000 * coverage.true_roi(RARE))
    assert (result["conclusive"], result["method"]) == (True, "importance sampling")
    assert not result.warnings


def test_a_failure_ten_thousand_times_rarer_is_no_harder():
    parts = tuple(replace(part, life=Exponential(2e6)) for part in RARE.components)
    rarer = replace(RARE, components=parts, failure_cost=2e12)
    result = run(lifetime, rarer)
    assert_near(result.to_dict(), "roi", coverage.true_roi(rarer))
    assert result["roi_interval"][1] - result["roi_interval"][0] < 0.1


def test_few_conclusive_runs_miss_the_truth():
    _, seeds, conclusive, misses = coverage.row(25)
    assert conclusive == seeds
    assert misses <= 5  # of which 5% a seed gives more once in 800


@pytest.mark.parametrize("study", [lifetime, ranking, best_set])
def test_without_a_guide_it_says_that_it_cannot_tell(monkeypatch, study):
    monkeypatch.setattr(outcomes, "guide_for", lambda *_: None)
    result = run(study, RARE)
    assert not result["conclusive"]
    assert "Too close to call" in result.verdict
    assert "Run Until Sure" in result.verdict
    assert "saw only 0 system failures" in result.warnings[0]


def test_a_costly_repair_that_was_never_drawn_leaves_it_open():
    unit = COSTED | {"corrective_cost": 1e9}
    result = run(lifetime, tree("T lambda=1e-10;", unit, monitors="T", samples=100))
    assert result["cost_avoidance"] == 0
    assert not result["conclusive"]


def test_counts_never_run_from_zero_to_zero_or_below_it():
    result = run(lifetime, replace(RARE, failure_cost=0, samples=20))
    assert result["system_failures_interval"] == pytest.approx([0, 3.689 / 20], abs=1e-4)
    assert result["lost_hours_interval"][0] == 0 < result["lost_hours_interval"][1]
    by_module = next(each for each in result.tables if each.title == "System failures by module")
    assert by_module.rows[0][1:4] == pytest.approx((0, 0, 3.689 / 20), abs=1e-4)


def test_until_sure_needs_a_strategy():
    with pytest.raises(InputError, match="no strategy"):
        studies.run_until_sure(
            lifetime, Project(fault_tree=replace(RARE, strategies=())), Progress()
        )


def test_a_rough_unreliability_is_not_conclusive():
    assert not run(unreliability, RARE, samples=1000)["conclusive"]
    assert run(unreliability, RARE)["conclusive"]


# The rival


def wearing(detection, price):
    unit = COSTED | {"detection": detection, "monitor_cost": price, "corrective_cost": 1000}
    inputs = {"missions": 400, "mission_length": 50, "failure_cost": 5000, "samples": 300}
    return tree("T shape=5 rate=2000;", unit, monitors="T", **inputs)


def test_the_search_buys_no_monitor_that_loses_to_replacement_by_age():
    result = run(best_set, wearing(0.5, 2000))
    assert result["monitors"] == [] and result["conclusive"]
    assert result.verdict.startswith("No set of monitors was found to pay. Replace 'T' every")


@pytest.mark.parametrize("study", [lifetime, ranking])
def test_a_monitor_that_pays_but_loses_to_replacement_by_age_says_so(study):
    result = run(study, wearing(0.5, 2000))
    assert result["net_benefit"] > 0 > result["saving_against_best"]
    assert "hours of use, with no monitor. Over 2.28 years it saves" in result.verdict
    assert result["recommended"] == "Replacement at fixed ages"
    best = result["best_without_phm"]
    age = 2000 * (200 / (4 * 5800)) ** (1 / 5)  # the classic optimum, while failures are few
    assert best["approach"] == "age-replacement"
    assert best["value"]["T"] == pytest.approx(age, abs=50)
    failing = -math.expm1(-((age / 2000) ** 5))
    assert best["mean_life_cycle_cost"] == pytest.approx(
        20_000 / age * (200 + 5800 * failing), rel=0.1
    )


def test_a_sweep_of_its_return_names_the_rival_too():
    setup = Sweep(input="monitor-cost", values=(1000, 2000))
    result = sweep(studies.ANALYSIS, Project(fault_tree=wearing(0.5, 2000)), setup, Progress())
    assert "more. Replace 'T' every" in result.warnings[0]


def test_the_ranking_counts_the_shared_investment_against_the_rival():
    assert "best, 'T': Monitor 'T' for $100." in run(ranking, wearing(1, 100)).verdict
    result = run(ranking, replace(wearing(1, 100), shared_cost=30_000))
    assert "best, 'T': Replace 'T' every" in result.verdict


def test_the_ranking_says_that_several_monitors_may_repay_the_shared_investment():
    said = run(ranking, series(shared_cost=45_000)).verdict
    assert said.startswith("2 of 2 monitors clearly pay on their own. For the best, 'a':")
    assert "Stay with No monitors" in said and "of $45,000, which several monitors may" in said


def test_a_monitor_that_beats_its_rival_says_so():
    result = run(lifetime, wearing(1, 100))
    assert "next best, Replacement at fixed ages, would" in " ".join(result.support + result.notes)


def test_random_failures_have_no_rival_but_running_to_failure():
    result = run(lifetime, series())
    assert result["best_without_phm"]["approach"] == "unscheduled"
    assert result["saving_against_best"] == result["net_benefit"]
    assert "fixed ages" not in result.verdict


# The sentence and the figure


def test_the_headline_is_within_the_budget():
    assert run(lifetime, series())["best_strategy"] == "Both"
    result = run(lifetime, series(budget=3000))
    assert (result["best_strategy"], result["investment"]) == ("One", 2000)
    assert "over the budget of $3,000. Within the budget: Choose One." in result.verdict
    result = run(lifetime, series(budget=1000))
    assert "no strategy is within the budget of $1,000. Use Find Best Set" in result.verdict
    assert result["recommended"] == "No monitors" and not result["conclusive"]


def test_it_is_net_benefits_that_cannot_be_told_apart():
    result = run(lifetime, series({"b": {"monitor_cost": 21_000}}))
    assert "Too close to call against Both" in result.verdict and not result["conclusive"]


def test_does_not_pay_and_too_close_to_call():
    alone = replace(series({"a": {"monitor_cost": 1e6}}), strategies=series().strategies[:1])
    result = run(lifetime, alone)
    assert result.verdict.startswith("Stay with No monitors. The next best, One, would leave")
    assert result["conclusive"]
    even = series({"a": {"monitor_cost": result["cost_avoidance"] + 1}})
    result = run(lifetime, replace(even, strategies=alone.strategies))
    assert result.verdict.startswith("Stay with No monitors. Too close to call against One")
    assert not result["conclusive"]


def test_a_strategy_that_does_not_pay_is_no_verdict_on_other_monitors():
    dear = series({"a": {"monitor_cost": 1e6}})
    assert "leave out" not in run(lifetime, dear).verdict
    result = run(lifetime, replace(dear, strategies=dear.strategies[:1]))
    assert "leave out 1 other monitor. Use Find Best Set" in result.verdict


def test_the_best_set_names_its_monitors():
    assert run(best_set, series()).verdict.startswith("Monitor 'a', 'b' for $4,000. Over")


def test_a_sweep_shows_where_the_best_strategy_changes():
    setup = Sweep(input="b.monitor-cost", values=(1000, 50_000))
    result = sweep(studies.ANALYSIS, Project(fault_tree=series()), setup, Progress())
    assert [each["best_strategy_number"] for each in result["points"]] == [2, 1]
    assert any("not that of one alternative throughout" in each for each in result.warnings)
    assert "Best strategy: 1 One, 2 Both" in [each.label for each in result.tables[-1].columns]


def test_importance_stands_beside_the_ranking():
    first = run(ranking, series())["ranking"][0]
    assert first["importance"]["birnbaum"] == pytest.approx(math.exp(-0.025))


# Inputs that cannot be meant


def standby(**spare):
    text = "T csp a b; a lambda=0.001; b lambda=0.001;"
    return tree(text, COSTED, {"b": spare}, failure_cost=5000, samples=50)


@pytest.mark.parametrize(
    ("fault_tree", "words"),
    [
        (series({"a": {"life": 30_000.0}}), "If you mean an MTBF, enter exponential(30000)."),
        (series({"a": {"life": Weibull(7200, 2.1)}}), "enter Weibull(2.1, 7200)"),
        (series({"a": {"life": Exponential(4e-5)}}), "25,000 hours"),
        (series({"a": {"start_failure": 0.1}}), "no spare gate calls on it"),
    ],
)
@pytest.mark.parametrize("study", [lifetime, ranking, best_set, unreliability])
def test_a_doubtful_life_stands_beside_every_verdict(study, fault_tree, words):
    assert words in run(study, replace(fault_tree, samples=10)).warnings[0]


@pytest.mark.parametrize(
    ("fault_tree", "words"),
    [
        (standby(probability=0.02), "about 20 missions, needed or not, for $10,000"),
        (series({"a": {"life": Exponential(20)}}), "less than one mission of 50 hours"),
        (series(mission_length=720, hourly_value=10), "about 360 hours, or $3,600"),
        (series({"a": {"monitor_cost": 0}}), "costs nothing, so it cannot but pay"),
        (series({"a": {"preventive_cost": 0}}), "nothing after an alarm"),
        (series(failure_cost=0), "A system failure costs nothing"),
        (series(use_project_rate=True, discount_rate=0.05), "own discount rate of 5% is not used"),
    ],
)
def test_each_rule_names_the_trouble_and_its_size(fault_tree, words):
    (warning,) = input_warnings("fault-tree", Project(fault_tree=fault_tree))
    assert words in warning


@pytest.mark.parametrize(
    "fault_tree",
    [
        series(),
        standby(start_failure=0.02),
        series(mission_length=720, hourly_value=10, restoration_time=48),
        replace(load("example:vessel").fault_tree, samples=20),
    ],
)
def test_a_sound_case_gets_no_warning(fault_tree):
    assert not run(lifetime, fault_tree).warnings


def test_the_discount_rate_is_the_projects_unless_the_tree_has_its_own():
    def in_project(fault_tree):
        project = Project(solution=Solution(discount_rate=0.08), fault_tree=fault_tree)
        return lifetime(project, Progress())

    following, released = in_project(series(use_project_rate=True)), in_project(series())
    assert following["roi"] == run(lifetime, series(discount_rate=0.08))["roi"] < released["roi"]
    assert "the project's 8% a year" in " ".join(following.notes)
    assert not following.warnings
    assert released["roi"] == run(lifetime, series())["roi"]
    assert "its own 0% a year, not at the project's 8%" in released.warnings[0]
