"""Doubt in the fleet's verdict, on a vehicle whose 20 expected failures a monitor all averts."""

import math

import pytest

from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Doubt, Range
from phmroi_gui.studies.brief import brief_in_words
from phmroi_gui.studies.fleet import ANALYSIS, compare, compare_until_sure, doubts
from phmroi_gui.studies.sensitivity.worlds import CAPTION
from tests.engines.fleet.cases import changed, tiny, with_part
from tests.studies.library.cases import start
from tests.studies.sensitivity.test_worlds import fitted_library


def doubted(low, high, price, samples=100, draws=60, name="failure-cost"):
    """The NPV is 20 x the failure cost - the price."""
    project = tiny(10_000, (Exponential(500),), cases="both", flight=5, samples=samples)
    project = with_part(changed(project, phm_development=price), failure_cost=2000)
    doubt = Doubt(ranges=(Range(input=name, low=low, high=high),), draws=draws)
    return paths.replace(project, {("fleet", "studies", "doubt"): doubt})


def test_a_wide_doubt_unsettles_the_verdict_and_the_brief():
    case = ANALYSIS.business_case(doubted(1000, 3000, price=36_000), Progress())
    result, brief = case.basis, brief_in_words(case)
    noise = 3 * 3000 * math.sqrt(20 / 100)
    assert result["npv_range"] == pytest.approx([-14_000, 22_000], abs=noise)
    assert result["chance_of_best"] == pytest.approx(0.6, abs=0.07)
    assert result["noise_settled"] and not result["conclusive"]
    assert result.verdict.startswith("Not settled. On the figures so far, choose Monitoring.")
    assert "of the cases that the doubts allow, and Time-based maintenance in" in result.verdict
    assert (brief.verdict, brief["npv_range"]) == (result.verdict, result["npv_range"])
    assert result.figure("mean_saving").range_text.startswith("90%: -")


def test_with_one_replication_a_draw_luck_is_in_the_outcomes_and_not_in_the_range(monkeypatch):
    monkeypatch.setattr(doubts, "_WORK", 0)
    result = compare(doubted(1900, 2100, price=10_000, draws=100))
    (low, high), (unlucky, lucky) = result["npv_range"], result["outcome_range"]
    assert high - low == pytest.approx(20 * 180, rel=0.2)
    assert lucky - unlucky == pytest.approx(2 * 1.28 * 2000 * math.sqrt(20), rel=0.3)
    assert result["conclusive"] and "cheapest in over 97% of the cases" in " ".join(result.support)


def test_run_until_sure_stops_where_only_doubt_is_left():
    result = compare_until_sure(doubted(1000, 3000, price=34_000, samples=150, draws=20))
    assert result["samples"] == 150 and "What is left is doubt about the inputs" in result.notes[0]


def test_a_fitted_life_brings_its_doubt_and_its_warning():
    project = changed(start(fitted_library(), "fleet"), samples=10, years=3, aircraft=4)
    project = paths.replace(project, {("fleet", "studies", "doubt", "draws"): 20})
    result = compare(project)
    low, high = result.appraisal.featured.npv_range
    assert low < high and result["chance_of_best"] is not None
    assert any("too few failures" in each for each in result.warnings)
    assert "Allowing for the doubts" in result.notes[0] and "as true" not in result.notes[0]


def test_a_stop_among_the_draws_keeps_the_rivals_and_settles_nothing():
    progress = Progress(lambda done, message: message == CAPTION and progress.cancel())
    result = compare(doubted(1900, 2100, price=10_000, samples=10), progress)
    assert result.partial and not result["conclusive"] and "rivals" in result.data
    assert "The doubts about the inputs have not been tried" in result.verdict


def test_draws_that_cannot_be_run_are_counted():
    project = doubted(0, 3, price=10_000, samples=10, draws=20, name="supply.reorder-point")
    result = compare(changed(project, **{"supply.stock-level": 2}))
    assert any(each.startswith("10 of 20 draws from the doubts") for each in result.warnings)


def test_without_doubt_nothing_is_drawn():
    result = compare(changed(tiny(cases="both", samples=3), phm_development=5))
    assert result["npv_range"] is None and result["chance_of_best"] is None


def test_a_rival_keeps_its_own_age_in_every_draw():
    """A life of 500 hours is changed just before, so that no failure's cost matters."""
    project = with_part(doubted(1000, 3000, price=10_000, samples=2, draws=10), life=500, price=10)
    result = compare(project)
    assert result["recommended"] == "Replacement at fixed ages"
    costs = result.appraisal.draws.means[result.appraisal.ranking.chosen]
    assert costs.min() == costs.max() < 300
