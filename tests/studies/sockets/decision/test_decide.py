"""Options, the decision and its finance, against cases worked by hand."""

import dataclasses
import json
import math

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model import option_edits, paths
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.options import ChangeText, Option
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.model.studies import BreakEven, Doubt, Range
from phmroi_gui.studies.sensitivity.break_even import break_even
from phmroi_gui.studies.sockets import ANALYSIS
from tests.engines.sockets.cases import avionics, changed, lru, simple


def option(name, optimize="", **settings):
    changes = (
        ChangeText(input=key.replace("__", "."), value=str(x)) for key, x in settings.items()
    )
    return Option(name=name, optimize=optimize, changes=tuple(changes))


def with_options(project, *options):
    return dataclasses.replace(project, options=options)


def wind(**settings):
    return changed(phmroi.load("example:wind-gearbox"), **{"samples": 2000, **settings})


def named(result):
    return {each["name"]: each for each in result["options"]}


def by_hand(price=100, **solution):
    """One failure, at 2.5 years of 4, which costs 400 unless a monitor foresees it."""
    unit = lru(life=2500, hours=0, warning_time=1e-6, unscheduled=Action(extra_cost=400))
    project = simple(unit, years=4, monte_carlo=False, discount_rate=0.1, **solution)
    return with_options(
        project, option("Today"), option("Sensor", approach="condition", socket_cost=price)
    )


def test_the_finance_of_one_avoided_failure():
    found = named(phmroi.decide(by_hand()))["Sensor"]
    assert found["npv"] == pytest.approx(400 / 1.1**2.5 - 100)
    assert found["roi"] == pytest.approx(found["npv"] / 100)
    assert found["irr"] == pytest.approx(4 ** (1 / 2.5) - 1, rel=1e-6)
    assert (found["payback_year"], found["outlay"]) == (3, pytest.approx(100))
    assert [x["undiscounted"] for x in found["cash_flow"]] == pytest.approx([-100, 0, 400, 0])
    assert sum(x["discounted"] for x in found["cash_flow"]) == pytest.approx(found["npv"])


def test_escalation_and_the_base_year():
    found = named(phmroi.decide(by_hand(escalation_rate=0.05, base_year=2)))["Sensor"]
    assert found["npv"] == pytest.approx((400 * (1.05 / 1.1) ** 2.5 - 100) * 1.21)
    assert found["irr"] == pytest.approx(1.05 * 4 ** (1 / 2.5) - 1, rel=1e-6)
    assert found["cash_flow"][2]["undiscounted"] == pytest.approx(400 * 1.05**2.5)


@pytest.mark.parametrize(("price", "irr"), [(0, None), (500, 0.8 ** (1 / 2.5) - 1)])
def test_an_irr_needs_an_outlay_and_may_be_negative(price, irr):
    assert named(phmroi.decide(by_hand(price)))["Sensor"]["irr"] == pytest.approx(irr)


def test_the_irr_is_the_discount_rate_at_which_the_npv_is_gone():
    found = phmroi.decide(wind())
    again = named(phmroi.decide(wind(discount_rate=found["irr"])))["Vibration monitoring"]
    assert abs(again["npv"]) < 1e-4 * found["npv"]


def test_the_verdict_names_what_to_buy_in_the_users_words():
    result = phmroi.decide("example:wind-gearbox")
    assert result.verdict.startswith(
        "Choose Vibration monitoring. Over 25 years it saves €3.10 million on 60 turbines against "
        "Run to failure, for an outlay of €540,000, and pays back in year 7."
    )
    assert result["conclusive"] and result.warnings == ()
    assert result["fleet_npv"] == pytest.approx(60 * result["npv"])
    assert [x["name"] for x in result["options"] if x["added"]] == ["Best fixed interval"]


def test_staying_is_a_verdict():
    project = with_options(
        wind(), option("As now"), option("Sensor", approach="condition", socket_cost=2e5)
    )
    result = phmroi.decide(project)
    assert result.verdict.startswith("Stay with As now. The next best, Sensor, would leave you €")
    assert result["recommended"] == "As now" and result["conclusive"]


def test_within_noise_the_smaller_outlay_is_preferred():
    sensor = {"approach": "condition", "detection_probability": 0.8}
    first = phmroi.decide(with_options(wind(), option("Now"), option("Sensor", **sensor)))
    price = first["npv"] - 50  # so that it leads by 50
    result = phmroi.decide(
        with_options(wind(), option("Now"), option("Sensor", **sensor, socket_cost=price))
    )
    assert result["options"][0]["name"] == "Sensor" and result["recommended"] == "Now"
    assert "Too close to call against Sensor" in result.verdict
    assert "the one that commits less money is preferred" in result.verdict
    assert not result["conclusive"]


def test_without_options_the_baseline_is_today_and_the_rivals_join():
    project = avionics(samples=2000)
    result, roi = phmroi.decide(project), phmroi.roi(project)
    assert result["today"] == "Run to failure" and result["recommended"] == "Best fixed interval"
    own = named(result)["Precursor to Failure"]
    assert (own["npv"], own["roi"]) == pytest.approx((roi["mean_saving"], roi["roi"]))


def test_running_to_failure_is_added_when_today_is_something_else():
    project = with_options(wind(), option("Yearly", approach="block", maintenance_interval=7000))
    assert phmroi.decide(project)["recommended"] == "Run to failure"


def test_an_option_has_its_setting_optimised_first():
    """The bench case: the best age is 493 hours in the long run."""
    unit = lru(
        life=Weibull(2.5, 1000),
        hours=0,
        scheduled=Action(extra_cost=1),
        unscheduled=Action(extra_cost=5),
    )
    aged = option("By age", optimize="maintenance-interval", approach="fixed-interval")
    result = phmroi.decide(with_options(simple(unit, years=30, samples=3000), option("Now"), aged))
    assert list(named(result)) == ["By age", "Now"]
    assert float(named(result)["By age"]["setting"].split()[1]) == pytest.approx(493, rel=0.12)


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        (option("X", approach="inspection"), "needs an Inspection Interval"),
        (
            option("X", approach="inspection", inspection_interval=1),
            "175,000 rounds, past the limit",
        ),
        (option("X", approach="block"), "needs a Fixed Maintenance Interval"),
        (option("X", lru__Pump__base_cost=1), "No input is called 'lru.Pump.base_cost'"),
        (option("X", detection_probability=1.2), "Detection Probability is 1.2"),
        (option("X", support_life_years=3), "must be the same in every option"),
        (option("X", optimize="base-cost"), "cannot be optimised"),
        (option("X", approach="condition", false_alarms_per_year=1e6), "Lower the False Alarms"),
    ],
)
def test_a_bad_option_is_refused_by_name(bad, words):
    with pytest.raises(phmroi.InputError, match="Option 'X'") as refusal:
        phmroi.decide(with_options(wind(), option("Now"), bad))
    assert words in refusal.value.message and refusal.value.path == ("options", 1)


def test_an_option_that_changes_nothing_that_counts_is_named():
    result = phmroi.decide(with_options(wind(), option("Now"), option("Sensor", socket_cost=9000)))
    assert "'Sensor' costs exactly what 'Now' does" in result.warnings[0]


def test_there_are_at_most_twenty_options():
    with pytest.raises(phmroi.InputError, match=r"has 21 entries\. Keep at most 20"):
        with_options(wind(), *(option(str(number)) for number in range(21)))


def test_options_are_saved_and_follow_an_lru():
    project = wind()
    assert project_xml.loads(project_xml.dumps(project)) == project
    renamed = dataclasses.replace(project.lrus[0], name="Drive v1.2")
    both = dataclasses.replace(project, lrus=(renamed, renamed.as_new("Blade")))
    assert phmroi.decide(both, lrus=renamed.name)["npv"] == phmroi.decide(project)["npv"]
    assert [x.approach for x in option_edits.applied(both, both.options[2]).lrus] == [
        "condition",
        "unscheduled",
    ]
    assert phmroi.decide(both, lrus="Blade")["recommended"] == "Run to failure"


def test_break_even_varies_what_the_option_itself_sets():
    setup = BreakEven(input="socket-cost", output="npv:Sensor")
    found = break_even(ANALYSIS, by_hand(), setup, Progress())
    assert found["break_even_value"] == pytest.approx(400 / 1.1**2.5, rel=1e-3)
    assert "NPV of Sensor reaches $0" in found.verdict and "It is $100 now" in found.verdict


def test_a_shared_input_varies_today_too():
    setup = BreakEven(input="unscheduled.extra-cost", output="npv:Sensor")
    found = break_even(ANALYSIS, by_hand(), setup, Progress())
    assert found["break_even_value"] == pytest.approx(100 * 1.1**2.5, rel=1e-3)


def test_doubts_give_the_chance_of_being_best():
    project = wind(samples=500)
    worth = 9000 + phmroi.decide(project)["npv"]
    doubt = Doubt(ranges=(Range(input="socket-cost", low=0, high=4 * worth),), draws=40)
    result = phmroi.decide(paths.replace(project, {("studies", "doubt"): doubt}))
    chances = {name: each["chance_of_best"] for name, each in named(result).items()}
    assert chances["Vibration monitoring"] == pytest.approx(0.25, abs=0.051)
    assert math.fsum(chances.values()) == pytest.approx(1)
    assert "It is the cheapest in 2" in result.verdict


def test_the_commands(cli):
    code, out, _ = cli("decide", "example:wind-gearbox", "--samples", 300, "--until-sure", "--json")
    assert code == 0 and json.loads(out)["recommended"] == "Vibration monitoring"
    code, out, _ = cli("life", "example:wind-gearbox", "--option", "Yearly borescope", "--json")
    life = json.loads(out)
    assert sum(x["event"] == "Inspection" for x in life["events"]) == 24
    assert sum(x["discounted"] or 0 for x in life["events"]) == pytest.approx(
        life["life_cycle_cost"]
    )


def test_two_quotes_for_one_monitor_are_told_apart_by_their_price():
    quotes = (
        option(name, approach="condition", socket_cost=price)
        for name, price in (("Dear", 9050), ("Cheap", 9000))
    )
    found = phmroi.decide(with_options(wind(), option("Today", approach="unscheduled"), *quotes))
    assert found["conclusive"]
    assert found.verdict.startswith("Choose Cheap")
    assert "too close" not in found.verdict


@pytest.mark.parametrize("rate", [0.0, 0.07])
def test_the_charts_say_discounted_only_at_a_rate_above_0(rate):
    result = phmroi.decide(wind(discount_rate=rate))
    flows, _, _, savings = result.charts
    categories = next(each for each in result.tables if each.title == "Cost by category")
    for each in (flows, savings, categories):
        assert ("discounted" in each.note.lower()) == bool(rate)


def test_the_irr_is_a_headline_only_where_there_is_an_outlay():
    """A fixed interval costs nothing at first, and the rate on its first small loss is huge."""
    free = phmroi.decide("example:avionics-3")
    assert (free["outlay"], free["irr"] > 10) == (0, True)
    assert not free.figure("irr_percent").headline
    assert phmroi.decide(by_hand()).figure("irr_percent").headline
