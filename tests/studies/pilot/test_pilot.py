"""Pilots, against closed forms and against truths that a plain simulator plays out."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import phmroi_gui as phmroi
from phmroi_gui.cli.main import main
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.plan import PlanRule, PlanSetup
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Doubt, Range
from phmroi_gui.studies.appraisal.learning import given_each, worth_of_knowing
from phmroi_gui.studies.pilot import pilot_of_plan
from phmroi_gui.studies.pilot.of_plan import prospects_of_plan
from phmroi_gui.studies.pilot.prospects import if_put_off
from phmroi_gui.studies.pilot.search import PilotDesign
from phmroi_gui.studies.pilot.watching import COUNTS, chances_of_counts, worth_of_faults
from phmroi_gui.studies.plan import plan
from phmroi_gui.studies.plan.costing import cost_choices
from phmroi_gui.studies.sensitivity.draws import drawn_coverages, in_draw, levels_of
from phmroi_gui.studies.sockets.sampling import with_solution
from scripts.pilot_truths import SensorOffer, played_out

DATA = Path(__file__).parents[2] / "data"
FILE = DATA / "purchases" / "coverage-in-doubt.xml"
OFFER = SensorOffer("Near break-even")


@cache
def advised(offer, plan=True, samples=4000):
    return phmroi.pilot(offer.project(samples), plan=plan)


@cache
def guessed_plant():
    project = with_solution(phmroi.load(DATA / "plan" / "plant.xml"), samples=500)
    guesses = tuple(replace(each, evidence=3.0) for each in project.techniques)
    project = replace(project, techniques=guesses, plan=PlanSetup(budgets=(30_000,)))
    return project, plan(project, Progress())


@pytest.mark.parametrize(
    ("faults", "worth", "tolerance", "flags"),
    [
        ("5", 39_285.7143, 3140, []),
        ("20", 52_888.1988, 4230, []),
        ("5", 39_285.7143, 3140, ["--plan"]),
    ],
)
def test_the_closed_forms_of_a_coverage_seen_on_five_faults(
    capsys, faults, worth, tolerance, flags
):
    assert main(["pilot", str(FILE), "--faults", faults, "--json", *flags]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["perfect_information"] == pytest.approx(61_309.1875, abs=3680)
    assert result["value_of_faults"] == pytest.approx(worth, abs=tolerance)
    assert result["advice"] == "buy"
    assert result["verdict"].startswith("Buy now: no pilot is worth its cost and the wait.")
    assert "Sensor on 50 units for 36 months, would see about 15 faults" in result["support"][0]


def test_the_worth_of_faults_is_exact_on_exact_draws():
    true = stats.beta(3, 2).ppf((np.arange(4000) + 0.5) / 4000)
    savings = np.array([0 * true, 1e6 * true - 550_000])
    assert worth_of_knowing(savings) == pytest.approx(61_309.1875, rel=1e-3)
    assert worth_of_faults(5, true, savings) == pytest.approx(39_285.7143, rel=1e-3)
    assert worth_of_faults(20, true, savings) == pytest.approx(52_888.1988, rel=1e-3)


def test_faults_come_at_random():
    assert chances_of_counts(4.0)[:20] == pytest.approx(stats.poisson(4).pmf(COUNTS[:20]))
    assert chances_of_counts(5000.0)[-1] == pytest.approx(1)


def test_each_doubt_is_credited_with_its_own_part():
    """For a normal saving about 0, knowing it is worth its spread over the root of 2 pi."""
    levels = (np.arange(400) + 0.5) / 400
    a, b, c = (np.random.default_rng(x).permutation(stats.norm.ppf(levels)) for x in range(3))
    given = given_each(np.array([0 * a, 300 * a + 100 * b]), {"a": a, "b": b, "idle": c})
    parts = [worth_of_knowing(given[name]) * (2 * np.pi) ** 0.5 for name in ("a", "b", "idle")]
    assert parts == pytest.approx([300, 100, 0], abs=2)


@pytest.mark.parametrize("of_the_plan", [False, True])
def test_a_pilot_gains_what_it_promises_on_simulated_truths(of_the_plan):
    """The promise rests on 4,000 samples, whose error is about 4% of it."""
    result = advised(OFFER, of_the_plan)
    pilot, played = result["pilot"], played_out(OFFER, result)
    assert played.advised - played.at_once == pytest.approx(result["pilot_gain"], rel=0.08)
    assert result["pilot_gain"] > 20 * played.error
    assert pilot["expected_faults"] == pytest.approx(pilot["assets"] * pilot["months"] / 12, 0.02)
    cost = 50_000 + pilot["assets"] * (30_000 + 1500 * pilot["months"] / 12)
    assert result["pilot_cost"] == pytest.approx(cost)
    assert result.verdict.startswith(
        f"Pilot first: try Sensor on {pilot['assets']} of the 100 units for {pilot['months']} mon"
    )
    assert result.verdict.endswith(
        f"Go on if it catches at least {pilot['catches']} of {pilot['of_faults']} faults."
    )
    assert "is trusted as if seen on 3 faults: it could be 17% to 95%" in " ".join(result.support)
    assert pilot["pass_marks"][pilot["of_faults"]] == pilot["catches"]


def test_a_purchase_that_loses_as_entered_may_still_deserve_a_pilot():
    offer = replace(OFFER, install=35_000)
    result = advised(offer, samples=50_000)  # whose error is 4% of the gain
    assert result["advice"] == "pilot" and "deciding against it now" in result.support[0]
    assert result["pilot"]["pass_marks"][0] is None
    assert played_out(offer, result).advised == pytest.approx(result["pilot_gain"], rel=0.12)


@pytest.mark.parametrize(
    ("changes", "advice", "opening"),
    [
        ({"install": 5000, "evidence": 40}, "buy", "Buy now: no likely result of a pilot would"),
        ({"install": 60_000}, "do not buy", "Do not buy: no likely result of a pilot would"),
        ({"install": 31_500, "setup": 1.5e6}, "do not buy", "Do not buy: no pilot is worth its"),
        (
            {"units": 6, "faults_a_year": 0.05, "install": 1900, "yearly": 0, "setup": 0},
            "too rare",
            "Faults are too rare for any pilot to tell",
        ),
        ({"units": 1, "setup": 0}, "buy", "There are too few assets or years to try Sensor"),
    ],
)
def test_where_no_pilot_is_advised_the_verdict_says_why(changes, advice, opening):
    result = advised(replace(OFFER, **changes))
    assert (result["advice"], result["pilot"]) == (advice, None)
    assert result.verdict.startswith(opening)


def test_new_equipment_that_wears_shows_too_few_faults():
    project = OFFER.project(4000)
    wearing = replace(project.lrus[0], time_to_failure=Weibull(6, 50_000))
    wearing = replace(wearing, task_required=True)
    sensor = replace(project.techniques[0], install_cost=3500, yearly_cost=0, setup_cost=0)
    result = phmroi.pilot(replace(project, lrus=(wearing,), techniques=(sensor,)), plan=True)
    assert result["advice"] == "too rare"


def test_a_limit_of_the_search_is_named_where_the_best_pilot_is_at_it():
    result = advised(replace(OFFER, units=4, install=0, yearly=5400, setup=0))
    assert result["pilot"]["assets"] == 2
    assert any("on more than 2 units was weighed" in each for each in result.support)


def test_a_gain_that_sampling_could_explain_is_named():
    for samples, is_named in (20, True), (4000, False):
        result = advised(OFFER, samples=samples)
        assert any("more samples could undo" in x for x in result.support) == is_named


@pytest.mark.parametrize("of_the_plan", [False, True])
def test_with_no_doubt_it_says_how_to_enter_some(of_the_plan):
    result = advised(replace(OFFER, evidence=None), of_the_plan)
    assert result.verdict.startswith("No doubt is entered, so a pilot has nothing to find out.")
    assert "3 for a guess" in result.support[0] and result["perfect_information"] == 0


def test_a_free_rival_that_is_as_good_leaves_nothing_to_find_out():
    """A part that fails at a known age is best replaced just before, whatever a sensor sees."""
    project = OFFER.project(500)
    wearing = replace(project.lrus[0], time_to_failure=Weibull(40, 8000))
    studies = replace(project.studies, doubt=Doubt(draws=30))
    result = phmroi.pilot(replace(project, lrus=(wearing,), studies=studies))
    assert result["advice"] == "do not buy" and result["recommended"] == "Best fixed interval"


@pytest.mark.parametrize("faults", ["0", "1001"])
def test_a_number_of_faults_out_of_range_is_refused(capsys, faults):
    assert main(["pilot", str(FILE), "--faults", faults]) == 2
    assert "from 1 to 1,000" in capsys.readouterr().err


def test_the_doubt_of_a_coverage_reaches_the_plans_verdict():
    result = phmroi.plan(FILE)
    ends = 1e6 * stats.beta(3, 2).ppf([0.05, 0.95]) - 550_000
    assert result["npv_range"] == pytest.approx(ends, abs=15_000)
    assert result["chance_of_gain"] == pytest.approx(0.6, abs=0.04)
    assert not result["conclusive"] and result.verdict.startswith("Not settled")
    assert not any("other doubts" in each for each in result.warnings)


@pytest.mark.parametrize("study", [phmroi.decide, phmroi.plan])
def test_a_verdict_that_turns_on_a_coverage_points_to_a_pilot(study):
    def points(offer):
        project = offer.project(1000)
        project = replace(project, studies=replace(project.studies, doubt=Doubt(draws=40)))
        return any("turns on how much Sensor really catches" in x for x in study(project).support)

    assert points(OFFER) and points(replace(OFFER, install=35_000))
    assert not points(replace(OFFER, install=5000, evidence=40))


def test_a_plans_draws_agree_with_costing_the_plant_again():
    project, planned = guessed_plant()
    costed, doubts = planned.costed, list(drawn_coverages(project, levels_of(project, 200)))
    drawn = costed.drawn_savings(planned.chosen.rows, costed.doubted_techniques).sum(axis=0)
    draw = int(drawn.argsort()[10])
    again = planned.chosen.npv(cost_choices(in_draw(project, doubts, draw), Progress()))
    assert drawn[draw] == pytest.approx(again - planned.chosen.npv(costed), rel=0.1)


def test_a_marked_range_is_ranked_too_and_monte_carlo_is_always_on():
    project = with_solution(OFFER.project(300), monte_carlo=False)
    doubt = Doubt(draws=40, ranges=(Range(input="unscheduled.extra-cost", low=9000, high=15_000),))
    result = phmroi.pilot(replace(project, studies=replace(project.studies, doubt=doubt)))
    coverage, cost = (each["name"] for each in result["doubts"])
    assert result["advice"] == "pilot" and coverage == "Coverage of Sensor"
    assert "cost" in cost.lower()


def test_the_pass_marks_are_listed_without_a_gap():
    result = advised(OFFER)
    marks, listed = result["pilot"]["pass_marks"], []
    for faults, words, *_ in result.tables[0].rows:
        first, *last = map(int, faults.split(" to "))
        listed += range(first, max([first, *last]) + 1)
        assert marks[first] is None or words in (f"At least {marks[first]}", "Go on in any case")
    assert listed == list(range(listed[0], listed[-1] + 1)) and len(listed) > 8


def test_the_coverage_of_a_technique_that_no_option_buys_is_no_doubt():
    project = replace(OFFER.project(200), options=OFFER.project().options[:1])
    assert phmroi.decide(project).appraisal.draws is None
    assert phmroi.pilot(project).verdict.startswith("A pilot measures coverage, and no technique")


def test_in_a_staged_plan_no_wait_puts_nothing_off():
    project, _ = guessed_plant()
    rules = (PlanRule(kind="require", technique="Monthly route", lru_class="Fan"),)
    project = replace(project, plan=PlanSetup(budgets=(20_000, 45_000), rules=rules))
    project = with_solution(replace(project, lrus=project.lrus[:9]), samples=100)
    for each in prospects_of_plan(project, plan(project, Progress()), Progress()).techniques:
        savings = each.sequels.savings
        assert if_put_off(project, each.sequels, 0) == pytest.approx(savings - savings[0], abs=0.1)


def test_what_a_rule_requires_does_not_wait_for_a_pilot():
    required = PlanSetup(rules=(PlanRule(kind="require", technique="Sensor"),))
    assert phmroi.pilot(replace(OFFER.project(300), plan=required), plan=True)["advice"] == "buy"


def test_a_pilot_earns_no_more_than_the_purchase_would_meanwhile():
    """Were every asset in it, it would be the purchase, and could gain only by what it tells."""
    project, planned = guessed_plant()
    for technique in prospects_of_plan(project, planned, Progress()).techniques[1:]:
        every = tuple((site, site.units) for site in technique.sites)
        design, savings = PilotDesign(project, technique, every, 36), technique.sequels.savings
        going_on = design.own_saving + design.afterwards[1].mean()
        assert 0.97 < going_on / (savings[1] - savings[0]).mean() <= 1 + 1e-6


def test_a_plant_is_told_what_to_find_out_first():
    project, planned = guessed_plant()
    result = pilot_of_plan(project, Progress(), costed=planned.costed)
    assert "Most worth knowing: Coverage of Monthly route" in result.support[-1]
    assert result["value_of_faults"] < result["doubts"][0]["worth"] <= result["perfect_information"]
