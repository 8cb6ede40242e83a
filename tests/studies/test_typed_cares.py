"""In every workspace, no care that a user could type for some parts beats the rival.

The projects are random, with several parts in any order. A typed plan changes one part or all.
"""

import random
from dataclasses import replace

import numpy as np
import pytest
from scipy import integrate, stats

from phmroi_gui.engines.predictions.policies import best_age
from phmroi_gui.engines.statistics import Estimate
from phmroi_gui.model.care import Care
from phmroi_gui.model.distributions import Uniform, Weibull
from phmroi_gui.model.fleet import BASELINE, Fleet, FleetCosts, Maintenance, Part, Sortie
from phmroi_gui.model.predictions import Pricing
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.studies import Compare
from phmroi_gui.model.system import System
from phmroi_gui.studies import fleet as fleet_studies
from phmroi_gui.studies.fault_tree import lifetime, outcomes
from phmroi_gui.studies.fault_tree.care import policy_of
from phmroi_gui.studies.fault_tree.prices import tree_of
from phmroi_gui.studies.fleet import care as fleet_care
from phmroi_gui.studies.fleet.figures import cost_of
from phmroi_gui.studies.fleet.runs import fleet_of, run
from phmroi_gui.studies.sockets import roi, sample_costs
from phmroi_gui.studies.sockets.care import with_cares
from phmroi_gui.studies.sockets.compare import compare
from phmroi_gui.studies.sockets.decision.decide import decide
from tests.engines.fault_tree.trees import tree

SEEDS = range(3)


def lives_of(pick):
    names = pick.sample("ABC", pick.choice((2, 3)))
    return {
        x: Weibull(pick.choice((1.2, 2.5, 5)), pick.choice((3000, 9000, 30_000))) for x in names
    }


def an_age(pick, life):
    return pick.choice((0.0, 0.5 * life.scale, Uniform(0, life.scale)))


def typed_plans(pick, lives, best, approaches=("fixed-interval",)):
    def typed(name):
        return Care(pick.choice(approaches), lives[name].scale * pick.uniform(0.1, 1.3))

    yield {name: typed(name) for name in lives}
    for name in lives:
        yield from (best | {name: care} for care in (Care(), typed(name), typed(name)))


def assert_unbeaten(rival, typed, about):
    """By more than four standard errors, and the 1% that the search's own samples can miss."""
    gap = Estimate.of(rival - typed)
    assert gap.mean <= 2 * gap.margin + 0.01 * abs(rival.mean()), about


def sockets(pick, lives, coincident_time=0.0):
    lrus = (
        Lru(
            name=name,
            approach="unscheduled",
            time_to_failure=life,
            base_cost=1000,
            initial_age=an_age(pick, life),
            scheduled=Action(visit_cost=500),
            unscheduled=Action(extra_cost=pick.choice((2000, 30_000)), visit_cost=500),
        )
        for name, life in lives.items()
    )
    system = System(
        operational_hours_per_year=4000,
        support_life_years=pick.choice((2, 6)),
        coincident_time=coincident_time,
        coincident_basis="planned",
    )
    return Project(solution=Solution(samples=500), system=system, lrus=tuple(lrus))


def cares_by_roi(project):
    rival = roi(project, Progress())["best_without_phm"]
    return {x["name"]: Care(x["approach"], x["value"]) for x in rival["lrus"]}


def chosen_by_decide(project):
    decision = decide(project, Progress())
    return decision.runs[decision.appraisal.ranking.cheapest_first[0]].contender.project


@pytest.mark.parametrize("seed", SEEDS)
def test_in_roi_decide_and_compare(seed):
    pick = random.Random(seed)
    project = sockets(pick, lives := lives_of(pick))
    best = cares_by_roi(project)
    chosen = {
        "ROI": with_cares(project, best),
        "Decide": chosen_by_decide(project),
        "Compare": compare(project, Compare(), Progress()).plan.applied(project),
    }
    costs = {name: sample_costs(each, Progress()) for name, each in chosen.items()}
    for plan in typed_plans(pick, lives, best, ("fixed-interval", "block")):
        typed = sample_costs(with_cares(project, plan), Progress())
        for name, rival in costs.items():
            assert_unbeaten(rival, typed, (name, best, plan))


def test_roi_searches_an_lru_that_shares_its_visits_with_a_monitored_one():
    """It searched only those with PHM, where Decide searched all."""
    lives = {"Watched": Weibull(1, 30_000), "Worn": Weibull(5, 9000)}
    project = sockets(random.Random(1), lives, coincident_time=200.0)
    watched, worn = project.lrus
    watched = replace(watched, approach="condition", warning_time=500, non_recurring_cost=100)
    worn = replace(worn, unscheduled=Action(extra_cost=90_000))
    result = roi(replace(project, lrus=(watched, worn)), Progress())
    cares = {each["name"]: each["approach"] for each in result["best_without_phm"]["lrus"]}
    assert cares["Worn"] != "unscheduled" and result["saving_against_best"] < 0
    assert "Choose the best care without a purchase" in result.verdict
    assert "for Worn" in " ".join(result.support)


@pytest.mark.parametrize("seed", SEEDS)
def test_in_a_fleet(seed):
    pick = random.Random(seed)
    lives = lives_of(pick)
    parts = (
        Part(
            name=name,
            life=life,
            price=1000,
            failure_cost=pick.choice((2000, 30_000)),
            initial_age=an_age(pick, life),
            delivery=pick.choice((0, 400)),
            baseline_stock_level=pick.choice((0, 2)),
            warning_time=300,
        )
        for name, life in lives.items()
    )
    entered = Fleet(
        aircraft=4,
        years=pick.choice((2, 5)),
        samples=60,
        sortie=Sortie(standby=50, flight=100),
        maintenance=Maintenance(replacement=4),
        costs=FleetCosts(downtime_rate=50, phm_development=10_000),
        parts=tuple(parts),
    )
    project = Project(fleet=entered)
    ages = fleet_studies.compare(project)["best_without_phm"]["replacement_ages"]
    backwards = replace(fleet_of(project), parts=entered.parts[::-1])
    if seed == SEEDS[2]:
        assert ages and fleet_care.best_fleet_care(backwards, Progress()).intervals == ages
    best = {name: Care("fixed-interval", ages[name]) if name in ages else Care() for name in lives}

    def cost(cares):
        cared_for = fleet_care.with_cares(fleet_of(project), cares)
        return cost_of(run(cared_for, [BASELINE], Progress())[BASELINE])

    rival = cost(best)
    for plan in typed_plans(pick, lives, best):
        assert_unbeaten(rival, cost(plan), (best, plan))


@pytest.mark.parametrize("seed", SEEDS)
def test_in_a_fault_tree(seed):
    """Only the first component has a monitor. A tree's components start new."""
    pick = random.Random(seed)
    lives = lives_of(pick)
    first, *rest = lives
    text = f"T or {first} G; G {pick.choice(('or', 'and', 'csp'))} {' '.join(rest)};"
    text += "".join(f"{name} lambda=1;" for name in lives)
    every = {"corrective_cost": 1500, "preventive_cost": 1000, "detection": 0.5}
    inputs = {"mission_length": 300, "missions": pick.choice((30, 90)), "failure_cost": 30_000}
    plant = tree(text, every, {x: {"life": y} for x, y in lives.items()}, [first], **inputs)
    project = Project(fault_tree=plant)
    ages = lifetime(project, Progress())["best_without_phm"]["value"] or {}
    best = {name: Care("fixed-interval", ages[name]) if name in ages else Care() for name in lives}
    plan = outcomes.lifetime_plan(tree_of(project), Progress())
    for cares in typed_plans(pick, lives, best):
        typed = {name: care.setting for name, care in cares.items() if care.setting}
        policies = [policy_of((), ages), policy_of((), typed)]
        rival, other = outcomes.run_policies(plan, policies, range(1000), Progress())
        gap = other.avoidance_as_sampled
        assert gap.mean <= 2 * gap.margin + 0.01 * rival.mean_cost, (ages, typed)


@pytest.mark.parametrize("seed", range(8))
def test_in_predictions(seed):
    """By the true cost of each age. The 3% is for an age that is picked from 2,000 lives."""
    pick = random.Random(seed)
    life = stats.weibull_min(pick.choice((1.2, 2.5, 5)), scale=200)
    failed = pick.choice((2, 5, 20))

    def true_rate(age):
        return (1 + (failed - 1) * life.cdf(age)) / integrate.quad(life.sf, 0, age)[0]

    lives = life.rvs(2000, random_state=np.random.default_rng(seed))
    rival = best_age(lives, Pricing(planned_cost=1, failure_cost=failed))
    typed = min(true_rate(pick.uniform(10, 400)) for _ in range(20))
    assert true_rate(rival.setting or 3000) <= 1.03 * typed
