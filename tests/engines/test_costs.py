"""Every engine's Costs: the lines add up to the mean, and fall when and where they should."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from phmroi_gui.engines import blocks
from phmroi_gui.engines.costs import WHOLE_SYSTEM, Category
from phmroi_gui.engines.event_tree import Quantity
from phmroi_gui.engines.fault_tree.plan import Policy
from phmroi_gui.engines.fleet.costs import fleet_costs
from phmroi_gui.engines.monitor_value import Service, even_costs, payoff
from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.economics import Economics
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.event_trees import Monitor
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.solution import Solution
from phmroi_gui.studies.fault_tree.costs import tree_costs
from phmroi_gui.studies.fault_tree.outcomes import lifetime_plan, run_policies
from phmroi_gui.studies.fault_tree.prices import tree_of
from phmroi_gui.studies.fleet.figures import COSTS
from phmroi_gui.studies.fleet.runs import fleet_of, run
from phmroi_gui.studies.sockets.sampling import case_of, project_costs, sample_costs, tally_of

from .fault_tree.trees import tree
from .fleet import cases as fleets
from .sockets import cases as sockets

RATES = Solution(discount_rate=0.07, escalation_rate=0.03, base_year=2)
RISING = Solution(discount_rate=0.02, escalation_rate=0.1, base_year=-1)


def worth(years, rates=RATES):
    """Of a price of 1 today that is paid then."""
    return (1 + rates.escalation_rate) ** years * (1 + rates.discount_rate) ** (
        rates.base_year - years
    )


def evenly(years, rates=RATES):
    growth = math.log((1 + rates.escalation_rate) / (1 + rates.discount_rate))
    return (worth(years, rates) - worth(0, rates)) / growth


def assert_adds_up(costs):
    close = pytest.approx(costs.mean, rel=1e-9, abs=1e-7)
    years, amounts = costs.dated()
    assert (
        amounts * (1 + costs.economics.rate) ** (costs.economics.base_year - years)
    ).sum() == close
    assert sum(costs.by_part().values()) == close
    assert costs.totals.mean() == close
    assert ((years >= 0) & (years <= costs.years)).all()


def payments(costs, part, key):
    lines = [x for x in costs.lines if x.part == part and x.category.key == key]
    years, amounts = replace(costs, lines=tuple(lines)).dated()
    return years[amounts != 0], amounts[amounts != 0]


@settings(max_examples=40, deadline=None, derandomize=True)
@given(sockets.projects())
def test_the_sockets_lines_add_up_in_every_category(project):
    costs = project_costs(project, Progress())
    assert_adds_up(costs)
    assert np.array_equal(costs.totals, sample_costs(project, Progress()))
    by_key = {category.key: value for category, value in costs.by_category().items()}
    for key, total in tally_of(case_of(project), Progress(), False).sums.totals.items():
        assert by_key.get(key, 0.0) == pytest.approx(total / costs.samples, rel=1e-9, abs=1e-7)


@pytest.mark.parametrize("years", [10, 90])
def test_each_lru_pays_its_escalated_price_on_the_day_it_fails(years):
    lrus = sockets.lru("A", 2010, base_cost=100), sockets.lru("B", 2120, base_cost=7)
    project = sockets.simple(
        *lrus, years=years, discount_rate=0.07, escalation_rate=0.03, base_year=2
    )
    costs = project_costs(project, Progress())
    dates, amounts = payments(costs, "A", "replacement_lrus")
    due = np.arange(2.01, years, 2.01)
    assert dates == pytest.approx(due, abs=1 / 12)
    assert amounts == pytest.approx(100 * 1.03**due, rel=0.07 / 12)
    assert [x.tolist() for x in payments(costs, "B", "first_lrus")] == [[0], [pytest.approx(7)]]
    assert costs.outlay == pytest.approx(107)


def test_the_sockets_blocks_are_summed():
    project = sockets.avionics(samples=100_000, quantity=3)
    assert_adds_up(project_costs(project, Progress()))


def test_a_thousand_lrus_take_a_few_megabytes():
    lrus = [sockets.lru(f"P{n}", Exponential(5000), base_cost=9) for n in range(1000)]
    costs = project_costs(sockets.simple(*lrus, samples=200), Progress())
    assert len(costs.by_part()) == 1000
    assert sum(line.amounts.nbytes for line in costs.lines) < 5e6
    assert len(costs.dated()[0]) <= 241


def costs_of_fleet(project, case):
    fleet = fleet_of(project)
    totals = run(fleet, [case], Progress(), dated=True)[case]
    return fleet_costs(fleet, case, totals), totals


FLEETS = ["example:squadron", *sorted(fleets.DATA.glob("*.xml"))]


@pytest.mark.parametrize("case", ["baseline", "monitored"])
@pytest.mark.parametrize("file", FLEETS, ids=lambda file: str(file).rpartition("/")[2])
def test_the_fleets_lines_add_up_in_every_category(file, case):
    project = fleets.changed(
        replace(project_xml.load(file), solution=RATES),
        samples=3,
        use_project_escalation=True,
        labour_rate=70,
        downtime_rate=300,
        aborted_sortie=900,
        holding_rate=0.2,
    )
    costs, totals = costs_of_fleet(project, case)
    assert_adds_up(costs)
    by_key = {category.key: value for category, value in costs.by_category().items()}
    by_key["cost_parts"] = by_key.get("cost_parts", 0.0) + by_key.pop("cost_stock", 0.0)
    for key in COSTS:
        assert by_key.get(key, 0.0) == pytest.approx(totals[key].mean(), rel=1e-9, abs=1e-6), key
    plain = run(fleet_of(project), [case], Progress())[case]
    assert all(np.array_equal(values, totals[key]) for key, values in plain.items())


@pytest.mark.parametrize("rates", [RATES, RISING])
def test_a_fleets_escalated_costs_against_closed_forms(rates):
    """A fails every 10,000 hours. B never does, and two spares of it lie on the shelf."""
    project = fleets.tiny(
        5.5 * 8760,
        (10_000, 1e9),
        cases="monitored",
        use_project_escalation=True,
        holding_rate=0.2,
        phm_support=50,
        phm_development=400,
    )
    project = fleets.with_part(project, 0, failure_cost=1000, monitored=False)
    project = fleets.with_part(project, 1, price=30, stock_level=2, monitored=False)
    costs, _ = costs_of_fleet(replace(project, solution=rates), "monitored")
    failures = np.arange(1, 5) * 10_000 / 8760
    support = sum(worth(year, rates) for year in range(5)) + worth(5, rates) / 2
    assert costs.by_part() == pytest.approx(
        {
            "A": 1000 * worth(failures, rates).sum(),
            "B": 60 * worth(0, rates) + 0.2 * 60 * evenly(5.5, rates),
            WHOLE_SYSTEM: 400 * worth(0, rates) + 50 * support,
        }
    )
    assert_adds_up(costs)
    assert costs.outlay == 460
    assert payments(costs, "A", "cost_failures")[0] == pytest.approx(failures, abs=1 / 24)
    dates, held = payments(costs, "B", "cost_holding")
    assert held == pytest.approx(12 / 36 * (1 + rates.escalation_rate) ** dates, rel=1e-5)


def costs_of_tree(project, *policies):
    plan = lifetime_plan(tree_of(project), Progress())
    outcomes = run_policies(plan, policies, range(plan.tree.samples), Progress(), dated=True)
    return [tree_costs(each) for each in outcomes]


def failing_tree(**inputs):
    """A fails halfway through every fourth mission. Ten missions make a year."""
    part = {"life": 350.0, "corrective_cost": 20, "preventive_cost": 3, "detection": 1}
    part |= {"monitor_cost": 11, "monitor_yearly_cost": 2, "false_alarms": 4}
    usual = {"missions": 55, "mission_length": 100, "hours_per_year": 1000, "samples": 3}
    usual |= {"failure_cost": 500, "hourly_value": 1, "shared_cost": 70, "use_project_rate": True}
    return tree("T or A; A lambda=1;", every=part, **(usual | inputs))


@pytest.mark.parametrize("rates", [RATES, RISING])
def test_a_trees_escalated_costs_against_closed_forms(rates):
    project = Project(solution=rates, fault_tree=failing_tree(use_project_escalation=True))
    today, watched = costs_of_tree(project, Policy(), Policy(["A"]))
    failures, changes = np.arange(4, 56, 4) / 10, np.arange(3, 55, 3) / 10
    each = worth(failures, rates).sum()
    assert today.by_part() == pytest.approx({"A": 20 * each, WHOLE_SYSTEM: 550 * each})
    dates, amounts = payments(today, "A", "corrective")
    assert dates == pytest.approx(failures)
    assert amounts == pytest.approx(20 * (1 + rates.escalation_rate) ** failures)
    yearly = sum(worth(year, rates) for year in range(5)) + worth(5, rates) / 2
    assert {x.key: value for x, value in watched.by_category().items()} == pytest.approx(
        {
            "preventive": 3 * worth(changes, rates).sum(),
            "false_alarms": 12 * evenly(5.5, rates),
            "monitors": 81 * worth(0, rates),
            "monitoring": 2 * yearly,
        }
    )
    assert payments(watched, "A", "preventive")[0] == pytest.approx(changes)
    assert (today.outlay, watched.outlay) == (0, 81)
    assert_adds_up(today)
    assert_adds_up(watched)


def test_a_tree_that_overrides_keeps_level_prices_in_the_money_of_the_start():
    (today,) = costs_of_tree(Project(solution=RATES, fault_tree=failing_tree()), Policy())
    assert today.mean == pytest.approx(570 * (1.07 ** -(np.arange(4, 56, 4) / 10)).sum())


def test_the_base_year_does_not_move_what_a_budget_buys():
    project = Project(
        solution=RATES, fault_tree=failing_tree(use_project_escalation=True, missions=10, budget=83)
    )
    plan = lifetime_plan(tree_of(project), Progress())
    assert run_policies(plan, [Policy(["A"])], range(2), Progress())[0].is_affordable


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"restoration_time": 450.0},
        {"missions": 300_000, "hours_per_year": 100, "samples": 2, "use_project_escalation": False},
    ],
)
def test_the_trees_lines_add_up_whatever_the_threads(inputs, monkeypatch):
    vessel = project_xml.load("example:vessel").fault_tree
    own = {"samples": 600, "use_project_rate": True, "use_project_escalation": True} | inputs
    parts = [replace(part, monitor_yearly_cost=5, false_alarms=1) for part in vessel.components]
    project = Project(solution=RATES, fault_tree=replace(vessel, components=parts, **own))
    policies = Policy(), Policy([part.name for part in parts])
    every = costs_of_tree(project, *policies)
    monkeypatch.setattr(blocks, "MOST_THREADS", 1)
    for costs, again in zip(every, costs_of_tree(project, *policies), strict=True):
        assert sum(costs.by_part().values()) == pytest.approx(costs.mean, rel=1e-9)
        assert np.array_equal(costs.dated(), again.dated())


def test_rare_system_failures_are_dated_too():
    rare = tree("T and A B; A lambda=1e-7; B lambda=1e-7;", missions=50, failure_cost=1e9)
    project = Project(solution=RATES, fault_tree=replace(rare, use_project_rate=True))
    assert lifetime_plan(tree_of(project), Progress()).guide
    (costs,) = costs_of_tree(project, Policy())
    assert costs.mean > 0
    assert_adds_up(costs)


def test_runaway_escalation_is_refused():
    project = Project(
        solution=RISING, fault_tree=failing_tree(use_project_escalation=True, missions=10**6)
    )
    with pytest.raises(InputError, match="Lower the Escalation Rate"):
        tree_of(project)


def test_even_costs_against_closed_forms():
    served = Service(4, 4 * 1000 * 5.5, 5.5, Economics(0.07, 0.03, 2))
    monitor = Monitor(name="M", price=10, setup_cost=100, yearly_cost=3)
    costs = even_costs(served, {Category("failures", "Failures"): 0.5}, monitor, "Pump")
    yearly = sum(worth(year) for year in range(5)) + worth(5) / 2
    assert costs.mean == pytest.approx(2000 * evenly(5.5) + 140 * worth(0) + 12 * yearly)
    assert costs.outlay == 140
    assert_adds_up(costs)


def test_the_most_to_pay_is_a_price_of_today_whatever_the_base_year():
    monitor = Monitor(name="M", price=10, setup_cost=100, yearly_cost=3)
    for base_year in (0, 9):
        served = Service(4, 22_000, 5.5, Economics(0.07, 0.03, base_year))
        most = payoff(served, monitor, Quantity(0.5)).most_against(300)
        at_most = payoff(served, replace(monitor, price=most), Quantity(0.5))
        assert at_most.net_benefit == pytest.approx(300)
