"""A large tree's searches go module by module, and find what the whole tree would."""

from dataclasses import replace

import pytest

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.fault_tree import alone, best_set, ranking, screening, set_search
from phmroi_gui.studies.fault_tree.care import policy_of
from phmroi_gui.studies.fault_tree.outcomes import lifetime_plan
from phmroi_gui.studies.fault_tree.prices import tree_of
from tests.engines.fault_tree.trees import run, tree
from tests.studies.brief.cases import briefed

from .test_choosing import plant


@pytest.fixture
def by_modules(monkeypatch):
    monkeypatch.setattr(screening, "MOST_WHOLE_WORK", 0)


def test_the_modules_add_up_to_the_whole_vessel():
    """Uncorrected for the hours that the system is down or already degraded, they are 13% over."""
    vessel = tree_of(load("example:vessel"))
    plan, lives = lifetime_plan(vessel, Progress()), range(400)
    policies = [policy_of(x, {}) for x in ((), *(each.monitors for each in vessel.strategies))]
    apart = screening.screening_for(plan, lives, 100, Progress())
    assert isinstance(apart, screening.ByModules)
    _, *sums = apart.tried(policies, Progress())
    _, *wholes = screening.WholeTree(plan, lives).tried(policies, Progress())
    assert [x.avoided.mean for x in sums] == pytest.approx(
        [x.avoided.mean for x in wholes], rel=0.08
    )


@pytest.mark.parametrize("budget", [850, 2000, None])
def test_the_search_by_modules_finds_the_whole_tree_s_set(monkeypatch, budget):
    whole = run(best_set, plant(budget=budget))
    monkeypatch.setattr(screening, "MOST_WHOLE_WORK", 0)
    apart = run(best_set, plant(budget=budget))
    assert (apart["monitors"], apart["net_benefit"]) == (whole["monitors"], whole["net_benefit"])
    said = "screened module by module"
    assert said in " ".join(apart.notes) and said not in " ".join(whole.notes)


def test_a_brief_by_modules_finds_the_life_at_which_a_monitor_stops_paying(by_modules):
    """It spares 80% of failures of 5,000, so three in the 10,000 hours repay its 12,000."""
    text = "T or a b; a lambda=0.0004; b lambda=0.0001;"
    monitor = {"a": {"detection": 0.8, "monitor_cost": 12_000, "preventive_cost": 1}}
    inputs = {"missions": 1000, "mission_length": 10, "failure_cost": 5000, "samples": 400}
    brief, _ = briefed(Project(fault_tree=tree(text, {}, monitor, "a", **inputs)))
    (limit,) = (row[2] for row in brief.turning.rows if row[0].startswith("a: Life"))
    assert float(limit.split()[1].replace(",", "")) == pytest.approx(3333, rel=0.08)


def test_a_search_that_reaches_its_last_round_says_so(monkeypatch):
    monkeypatch.setattr(set_search, "_MOST_ROUNDS", 1)
    result = run(best_set, plant())
    assert "a better set may exist" in result.verdict and not result["conclusive"]


@pytest.mark.parametrize("hourly_value", [0, 30])
def test_a_screened_monitor_s_interval_holds_the_whole_tree_s_figure(
    by_modules, monkeypatch, hourly_value
):
    large = plant(hourly_value=hourly_value, degraded_share=0.5, samples=1000)
    whole = {x["component"]: x for x in run(ranking, replace(large, samples=10_000))["ranking"]}
    monkeypatch.setattr(alone, "MOST_WHOLE_RUNS", 3)
    result = run(ranking, large)
    assert [each["screened_only"] for each in result["ranking"]] == [False] * 3 + [True] * 5
    for each in result["ranking"][3:]:
        low, high = each["net_benefit_interval"]
        assert low < whole[each["component"]]["net_benefit"] < high
    assert "The others were run on their own module only" in " ".join(result.notes)


def test_a_monitor_that_the_limit_of_whole_runs_leaves_open_is_named(by_modules, monkeypatch):
    avoided = {x["component"]: x["cost_avoidance"] for x in run(ranking, plant())["ranking"]}
    parts = [replace(x, monitor_cost=avoided[x.name]) for x in plant().components]
    monkeypatch.setattr(alone, "MOST_WHOLE_RUNS", 3)
    result = run(ranking, replace(plant(), components=tuple(parts)))
    assert "runs of the whole tree left 5 monitors too close to call" in result.verdict
    assert not result["conclusive"]
