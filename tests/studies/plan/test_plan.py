import json
import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import phmroi_gui as phmroi
from phmroi_gui.engines.portfolio import search
from phmroi_gui.files import project_xml
from phmroi_gui.model.calculators import FleetUnits
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.failure_count import FailureCount
from phmroi_gui.model.option_edits import applied
from phmroi_gui.model.plan import PlanRule, PlanSetup
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.techniques import Sight, Technique
from phmroi_gui.studies.plan import costing, plan, with_plan_as_option
from phmroi_gui.studies.sockets.sampling import project_costs, with_solution
from scripts.plan_promises import trial
from scripts.simulated_plants import simulated_plant

PLANT = with_solution(
    project_xml.load(Path(__file__).parents[2] / "data" / "plan" / "plant.xml"), samples=1000
)
SENSOR = Technique(
    name="Sensor",
    install_cost=1000,
    yearly_cost=100,
    setup_cost=5000,
    sights=(Sight(coverage=0.8, warning_time=1e-3),),
)
PUMP = Lru(
    name="Pump",
    approach="unscheduled",
    time_to_failure=Exponential(6000),
    unscheduled=Action(extra_cost=11_000),
    scheduled=Action(extra_cost=1000),
)
RATE = math.log(1.08)


def small(*lrus, techniques=(SENSOR,), samples=4000, **system):
    """One failure a year, and a sensor that turns 80% of them into planned jobs."""
    system = replace(PLANT.system, notice=0.0, **system)
    project = replace(PLANT, system=system, classes=(), techniques=techniques, lrus=lrus)
    return with_solution(project, samples=samples)


def planned(project, *budgets, rules=(), costed=None):
    return plan(replace(project, plan=PlanSetup(budgets=budgets, rules=rules)), Progress(), costed)


@cache
def of_the_plant():
    return planned(PLANT, 30_000)


def again(*budgets, rules=()):
    return planned(PLANT, *budgets, rules=rules, costed=of_the_plant().costed)


def table(result, title):
    return next(each for each in result.tables if each.title == title)


def is_near(result, exact):
    low, high = result["npv_interval"]
    return abs(result["npv"] - exact) < high - low < 0.1 * abs(exact)


def worth_of_a_sensor(start=0):
    saved = 8000 * (math.exp(-RATE * start) - math.exp(-RATE * 10)) / RATE
    return saved - 1000 * 1.08**-start - sum(100 * 1.08**-year for year in range(start, 10))


def test_one_pump_has_the_closed_form_and_says_so():
    result = planned(small(PUMP))
    assert is_near(result, worth_of_a_sensor() - 5000)
    assert result.verdict.startswith(
        "Fit Sensor to 1 asset, for $6,100 this year. Over 10 years it saves $49,"
    )
    (asset,) = result.assets
    assert (asset.action, asset.outlay, asset.yearly_cost) == ("Fit Sensor", 1000, 100)
    assert (asset.payback_months, asset.mode) == (2, "Other")


def test_the_chance_of_gain_is_that_of_catching_a_failure():
    rare = replace(PUMP, time_to_failure=Exponential(60_000), unscheduled=Action(extra_cost=1e6))
    result = planned(small(rare))
    assert result["chance_of_gain"] == pytest.approx(1 - math.exp(-0.8), abs=0.03)
    assert "insurance" in result.verdict and "pays back" not in result.verdict


def test_equal_assets_have_equal_values_and_luck_of_their_own():
    result = planned(small(*(PUMP.as_new(f"P{x}") for x in range(9)), samples=500))
    assert len({each.npv for each in result.assets}) == 1
    assert is_near(result, 9 * worth_of_a_sensor() - 5000)
    spread = 10_000 * math.sqrt(9 * 0.8 * (1 - math.exp(-20 * RATE)) / (2 * RATE))
    assert np.diff(result["outcome_range"])[0] == pytest.approx(2 * 1.2816 * spread, rel=0.07)
    error = spread * 3 / math.sqrt(result["samples"])
    assert np.diff(result["npv_interval"])[0] == pytest.approx(2 * 1.96 * error, rel=0.1)


def test_later_budgets_start_more_and_pay_for_what_has_started():
    pumps = [PUMP.as_new(name) for name in "ABC"]
    result = planned(small(*pumps), 6100, 1200, 1299)
    assert [(x.name, x.start_year) for x in result.assets] == [("A", 1), ("B", 2), ("C", None)]
    assert result["spend"] == pytest.approx([6100, 1200, 200])
    assert is_near(result, worth_of_a_sensor() + worth_of_a_sensor(1) - 5000)
    assert "for $6,100 this year, $1,200 in year 2 and $200 in year 3." in result.verdict
    assert result.assets[2].why_not.startswith("Over the budget: Sensor would save $5")
    spent = [row[1] for row in table(result, "Spend and saving by year").rows]
    assert spent == pytest.approx([6100, 1200, *[200] * 8])


def test_a_later_start_meets_the_ages_that_today_has_left():
    """It fails once, in year 3. Were it new at the start of year 2, it would fail in year 4."""
    life = Weibull(200, 15_000)
    worn = replace(PUMP, time_to_failure=life, task_required=True)
    result = planned(small(worn, support_life_years=3), 0, 10_000)
    exact = 8000 * 1.08 ** -(life.expectation / 6000) - 6100 / 1.08 - 100 / 1.08**2
    assert result["npv"] == pytest.approx(exact, abs=200) and result.assets[0].start_year == 2


def test_a_fleet_shares_one_setup_and_one_budget():
    fleet = small(PUMP, fleet_units=FleetUnits(systems=10))
    result = planned(fleet, 16_000)
    assert is_near(result, 10 * worth_of_a_sensor() - 5000) and result["spend"] == [16_000]
    assert not planned(fleet, 15_999).bought


def test_a_technique_in_use_needs_no_setup_and_no_budget():
    result = planned(small(PUMP, replace(PUMP.as_new("Watched"), techniques=("Sensor",))), 1100)
    assert is_near(result, worth_of_a_sensor()) and result["spend"] == [1100]
    assert result["assets"][1]["techniques"] == ["Sensor"] and not result.assets[1].start_year


def test_the_option_is_worth_in_an_ordinary_run_what_the_plan_says():
    pair = replace(PLANT.lrus[0], name="Pair", quantity=2, needed=1, standby="idle")
    worn = replace(PLANT.lrus[6], name="Worn", time_to_failure=Weibull(3, 9000), initial_age=4000.0)
    project = replace(PLANT, lrus=(*PLANT.lrus[:8], pair, worn))
    project = with_solution(project, escalation_rate=0.03, base_year=2, samples=3000)
    result = planned(project)
    kept = project_xml.loads(project_xml.dumps(with_plan_as_option(project, result)))
    assert [each.name for each in kept.options] == ["Today", "The plan"]
    today, option = (project_costs(applied(kept, x), Progress()) for x in kept.options)
    assert is_near(result, today.mean - option.mean)
    invested = result.appraisal.chosen.investment
    assert invested == pytest.approx(option.spent_as("investment"), rel=2e-3)
    assert result["outlay"] == pytest.approx(option.outlay)


def test_the_buying_list_and_the_years_add_up_to_the_npv():
    result = of_the_plant()
    assert sum(row[6] for row in result.tables[0].rows) == pytest.approx(result["npv"])
    assert table(result, "Spend and saving by year").rows[-1][4] == pytest.approx(result["npv"])
    worths = [each.npv for each in result.bought]
    assert worths == sorted(worths, reverse=True)
    the_plan, everything, critical = table(result, "Other ways to spend").rows
    assert everything[:2] == ("Wireless vibration on everything", 24)
    assert critical[2] <= 30_000 and critical[3] < the_plan[3]
    assert {row[1] for row in table(result, "What nothing sees").rows} == {"Other"}


def test_row_order_and_threads_change_nothing(monkeypatch):
    plant = with_solution(simulated_plant(30, 0).counted, samples=200)
    forwards = planned(plant, 20_000).to_dict()
    monkeypatch.setenv("PHMROI_THREADS", "1")
    assert planned(replace(plant, lrus=plant.lrus[::-1]), 20_000).to_dict() == forwards


def test_a_new_budget_is_not_costed_again_and_gives_what_a_new_run_does():
    result = again(60_000)
    assert result.costed is of_the_plant().costed
    assert result.to_dict() == planned(PLANT, 60_000).to_dict()
    dearer = replace(PLANT, techniques=(replace(PLANT.techniques[0], install_cost=1),))
    assert not result.costed.fits(dearer)


def test_more_money_stops_paying_where_the_plan_with_no_limit_spends():
    unlimited, last = again(), of_the_plant()["frontier"][-1]
    assert (last["budget"], last["npv"]) == pytest.approx((unlimited.spend[0], unlimited["npv"]))
    assert of_the_plant().support[0].startswith("More money stops paying at $")


def test_noise_does_not_flatter_a_plan():
    """No sensor is worth anything on average, so whatever is chosen was chosen for its luck."""
    fair = replace(SENSOR, install_cost=8000 * (1 - 1.08**-10) / RATE, yearly_cost=0, setup_cost=0)
    pumps = [replace(PUMP.as_new(f"P{x}"), lead_time=1e-6 * x) for x in range(1, 300)]
    result = planned(small(*pumps, techniques=(fair,), samples=200))
    assert result.bought and abs(result["npv"]) < np.diff(result["npv_interval"])[0]


def test_samples_go_to_the_close_choices():
    close = replace(PUMP, name="Close", unscheduled=Action(extra_cost=1310))
    clear = [replace(PUMP.as_new(f"P{x}"), lead_time=1e-6 * x) for x in range(1, 8)]
    costed = planned(small(close, *clear, samples=400)).costed
    errors = {
        kind.lru.name: costed.estimates.error[row + 1]
        / (costed.fresh_worth + costed.charges)[row + 1]
        for kind, row in zip(costed.table.kinds, costed.table.firsts, strict=True)
    }
    assert errors["Close"] < 0.4 * np.median(list(errors.values()))


def test_a_rare_and_costly_failure_is_found_or_named():
    def among_others(years, cost):
        rare = replace(
            PUMP, time_to_failure=Exponential(6000 * years), unscheduled=Action(extra_cost=cost)
        )
        others = [replace(PUMP.as_new(f"P{x}"), lead_time=1e-6 * x) for x in range(1, 40)]
        return planned(small(rare, *others, samples=200))

    result = among_others(2000, 1e8)
    assert "Pump" in [each.name for each in result.bought] and "too rare" not in result.verdict
    assert "Failures of 'Pump' are too rare" in among_others(1e6, 1e10).verdict.replace('"', "'")


def test_pooled_promises_are_kept_and_raw_ones_are_not():
    promised, earned, raw_promised, raw_earned = np.mean([trial(300, x, 150) for x in range(3)], 0)
    assert promised == pytest.approx(earned, rel=0.1) and raw_promised > 1.15 * raw_earned


def test_few_failures_widen_the_range():
    def width(failures):
        count = FailureCount(failures=failures, hours=6000.0 * failures)
        return np.diff(planned(small(replace(PUMP, failure_count=count)))["npv_range"])[0]

    assert width(400) == pytest.approx(2 * 1.645 * 55_800 / 20, rel=0.15)
    assert width(4) > 7 * width(400)


WORN = replace(PUMP, time_to_failure=Weibull(3, 6000))
TIMED = {"approach": "fixed-interval", "maintenance_interval": 500.0}


def test_a_known_shape_gets_the_best_interval():
    """Weibull(3) with failures at 11 times a planned job is best replaced at 0.369 of its scale."""
    result = planned(small(replace(WORN, **TIMED), techniques=()))
    assert result["assets"][0]["interval"] == pytest.approx(0.369 * 6000, rel=0.03)
    assert result.verdict.startswith("Change the planned task on 1 asset, with nothing to buy.")


def test_a_known_constant_rate_loses_its_task():
    (asset,) = planned(small(replace(PUMP, **TIMED))).assets
    assert asset.action == "Fit Sensor and drop today's planned task"


def test_an_assumed_shape_keeps_its_task_at_no_cost_to_the_choice():
    result = planned(small(replace(PUMP, **TIMED, shape_assumed=True)))
    assert result["assets"][0]["interval"] == 500 and is_near(result, worth_of_a_sensor() - 5000)
    (row,) = table(result, "Tasks to review").rows
    assert row == ("Pump", "", "A fixed interval of 500 op. hours")
    assert "Today's planned task stays on 1 asset" in " ".join(result.support)


def test_a_required_task_stays():
    result = planned(small(replace(WORN, **TIMED, task_required=True)))
    assert result["assets"][0]["interval"] == 500 and not result.bought


def test_rules_are_kept_and_priced():
    rules = (PlanRule(kind="forbid", lru="P-107"),)
    result = again(30_000, rules=rules)
    asset = next(each for each in result.assets if each.name == "P-107")
    assert not asset.added and asset.why_not.startswith("A rule forbids it: ")
    assert result["rules_cost"] == pytest.approx(of_the_plant()["npv"] - result["npv"], rel=0.15)
    assert "The rules cost $1" in result.verdict
    assert table(result, "What the rules cost").rows[0][0] == "Forbid any new technique on P-107"


def test_the_closest_rule_holds():
    rules = (
        PlanRule(kind="require", technique="wireless vibration", lru="F-102"),
        PlanRule(kind="forbid", lru_class="fan"),
        PlanRule(kind="require", technique="Oil analysis"),
    )
    result = again(30_000, rules=rules)
    added = {each.name: each.added for each in result.assets if each.lru_class != "Pump"}
    assert added.pop("F-102") == ("Wireless vibration",)
    assert all(("Oil analysis" in x) if name[0] == "G" else not x for name, x in added.items())
    assert result.spend[0] <= 30_000 and "where it would see nothing" in result.warnings[0]


def test_what_is_required_is_planned_at_a_loss_or_refused():
    cheap = small(replace(PUMP, unscheduled=Action(extra_cost=1000)))
    rules = (PlanRule(kind="require"),)
    assert "this year. Over 10 years it loses $6,720." in planned(cheap, rules=rules).verdict
    with pytest.raises(InputError, match=r"cannot be bought with \$6,000.*Raise the budget"):
        planned(cheap, 6000, rules=rules)


def test_a_rule_follows_a_rename_and_is_named_when_its_asset_is_gone():
    setup = PlanSetup(rules=(PlanRule(kind="forbid", lru="Pump"),))
    project = replace(small(replace(PUMP, name="Feed pump")), plan=setup)
    saved = project_xml.loads(project_xml.dumps(project))
    assert saved.plan.rules[0].lru == "Feed pump"
    assert "no technique that the rules allow saves" in plan(saved, Progress()).verdict
    result = plan(replace(project, lrus=(PUMP.as_new("Other"),)), Progress())
    assert result.bought and 'on Pump" was not applied' in result.warnings[0]


@pytest.mark.parametrize(
    ("project", "budgets", "words"),
    [
        (small(PUMP), (6000,), "A budget of $6,000 is too small to buy anything that pays. $6,100"),
        (small(PUMP), (0, 0), "Budgets of $0 and $0 are too small"),
        (small(replace(PUMP, unscheduled=Action(extra_cost=1500))), (), "Buy nothing. On 1 asset,"),
        (small(replace(PUMP, time_to_failure=math.inf)), (1e6,), "Buy nothing."),
        (small(PUMP, techniques=()), (1e6,), "the project has no techniques"),
    ],
)
def test_an_empty_plan_gets_a_plain_answer(project, budgets, words):
    result = planned(project, *budgets)
    assert words in result.verdict and result["npv"] == 0 and not result.bought
    assert result.assets[0].why_not and json.dumps(result.to_dict(), allow_nan=False)


def test_a_search_that_stops_short_says_so_in_the_verdict(monkeypatch):
    monkeypatch.setattr(search, "WHOLE", 0)
    monkeypatch.setattr(search, "_BRANCHES", (1, 1))
    hasty = [again(budget) for budget in range(10_000, 50_000, 5000)]
    said = ["The search stopped at its limit of work: a better plan" in x.verdict for x in hasty]
    assert any(said) and said == [x["gap"] > 0.006 * x["npv"] + 1 for x in hasty]


def test_what_the_counts_lack_is_said():
    count = FailureCount(failures=1, hours=3e4)
    watched = replace(PUMP, techniques=("Sensor",), failure_count=count)
    assert "the faults that it caught are not counted" in planned(small(watched)).warnings[0]
    whole = replace(watched, failure_count=replace(count, caught=0))
    assert not any("caught" in each for each in planned(small(whole)).warnings)


def test_refusals_name_the_asset_and_the_limit(monkeypatch):
    brief = replace(PUMP.as_new("Brief"), time_to_failure=Exponential(0.01))
    with pytest.raises(InputError, match=r"Brief.*lives are so short") as caught:
        planned(small(PUMP, brief))
    assert caught.value.path == ("lrus", 1, "time_to_failure")
    monkeypatch.setattr(costing, "MOST_ROWS", 100)
    with pytest.raises(InputError, match=r"past the limit of 100\. Give fewer budget years"):
        planned(PLANT)


def test_progress_rises_and_a_stop_is_heeded():
    done = []

    def report(share, message):
        done.append(share)
        if share > 0.5:
            progress.cancel()

    progress = Progress(report)
    with pytest.raises(Cancelled):
        plan(PLANT, progress)
    assert np.diff(done).min() > -1e-9 and done[-1] < 0.85


def test_the_api_takes_one_budget_or_several_and_speaks_in_the_currency():
    project = replace(small(PUMP, samples=200), currency="€")
    assert "for €6,100 this year" in phmroi.plan(project, 7000).verdict
    assert phmroi.plan(project, [0, 7000])["assets"][0]["start_year"] == 2
