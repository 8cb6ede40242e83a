"""The ranking, the budget search, and what the general studies are given."""

from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phmroi_gui.model.errors import InputError
from phmroi_gui.model.fault_tree.inputs import Strategy
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.fault_tree import ANALYSIS, best_set, lifetime, ranking
from phmroi_gui.studies.fault_tree.set_search import knapsack
from tests.engines.fault_tree.trees import assert_near, run, tree

NAMES = "abcdefgh"


def subsets(names):
    return [each for size in range(len(names) + 1) for each in combinations(names, size)]


def plant(**inputs):
    """Two redundant pairs, whose monitors take from each other, and four critical units."""
    text = "T or A B e f g h; A and a b; B csp c d;"
    each = {}
    for name, scale, price in zip(
        NAMES, (6, 6, 7, 7, 30, 45, 60, 500), (30, 35, 40, 20, 60, 45, 25, 50), strict=True
    ):
        text += f"{name} lambda={1 / (90 * scale)};"
        each[name] = {"monitor_cost": 20 * price}
    every = {"corrective_cost": 20, "preventive_cost": 15, "detection": 0.9}
    inputs = {"missions": 60, "samples": 150, "failure_cost": 1000, **inputs}
    return tree(text, every, each, **inputs)


def with_sets(fault_tree, sets):
    named = [Strategy(name=f"Set {n}", monitors=tuple(each)) for n, each in enumerate(sets)]
    return replace(fault_tree, strategies=tuple(named))


@pytest.fixture(scope="module")
def every_set():
    return run(lifetime, with_sets(plant(), subsets(NAMES)))["strategies"]


def test_the_ranking_is_each_monitor_alone_without_the_shared_cost(every_set):
    alone = {s["monitors"][0]: s["net_benefit"] for s in every_set if len(s["monitors"]) == 1}
    found = run(ranking, plant(shared_cost=500))["ranking"]
    assert [each["component"] for each in found] == sorted(alone, key=alone.get, reverse=True)
    assert {each["component"]: each["net_benefit"] for each in found} == pytest.approx(alone)


@pytest.mark.parametrize("budget", [500, 850, 1500, 2000, 2900, None])
def test_the_search_finds_what_trying_every_set_finds(every_set, budget):
    allowed = [each for each in every_set if each["investment"] <= (budget or 1e9)]
    best = max(allowed, key=lambda each: each["net_benefit"])
    result = run(best_set, plant(budget=budget))
    assert result["monitors"] == best["monitors"]
    assert result["search_net_benefit"] == pytest.approx(best["net_benefit"])


def test_the_winner_is_confirmed_on_fresh_samples():
    result = run(best_set, plant())
    assert result["net_benefit"] != result["search_net_benefit"]
    precise = run(lifetime, with_sets(plant(samples=20_000, seed=9), [result["monitors"]]))
    assert_near(result.to_dict(), "net_benefit", precise["net_benefit"])


def test_monitors_that_only_pay_together_are_found():
    best_alone = run(ranking, plant())["ranking"][0]["net_benefit"]
    result = run(best_set, plant(shared_cost=1.2 * best_alone))
    assert len(result["monitors"]) > 1
    assert result["search_net_benefit"] > 0


@pytest.mark.parametrize("inputs", [{"budget": 0}, {"failure_cost": 0}, {"shared_cost": 1e6}])
def test_it_says_so_when_nothing_pays(inputs):
    result = run(best_set, plant(**inputs))
    assert result["monitors"] == []
    assert result.verdict.startswith("No set")


def test_there_must_be_something_to_monitor():
    with pytest.raises(InputError, match="detection probability"):
        run(ranking, tree("T lambda=1;"))


@given(st.lists(st.tuples(st.integers(-5, 30), st.integers(0, 20)), max_size=8), st.integers(0, 60))
def test_the_knapsack_is_exact(items, room):
    gains, costs = ({str(n): item[side] for n, item in enumerate(items)} for side in (0, 1))
    chosen = knapsack(gains, costs, room)
    fitting = [each for each in subsets(gains) if sum(costs[n] for n in each) <= room]
    assert sum(costs[n] for n in chosen) <= room
    assert sum(gains[n] for n in chosen) == max(sum(gains[n] for n in each) for each in fitting)


@pytest.mark.parametrize("sets", [[], ["e"], ["e", "ab"]])
def test_every_output_is_evaluated_as_the_headline_has_it(sets):
    project = Project(fault_tree=with_sets(plant(), sets))
    figures = ANALYSIS.evaluate(project, Progress())
    outputs = ANALYSIS.outputs(project)
    assert all(figures[each.key].value is not None for each in outputs)
    assert figures[outputs[0].key].value == ANALYSIS.headline(project, Progress())[outputs[0].key]
