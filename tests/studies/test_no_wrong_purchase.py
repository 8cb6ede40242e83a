"""Ordinary cases whose figures were right, and whose verdicts led a buyer astray.

The amounts that are expected come from a separate, plain simulation of the socket model.
"""

from dataclasses import replace

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model import paths
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.fit.doubt import fitted_lives
from phmroi_gui.studies.sensitivity.variables import find_variable, turned
from tests.engines.sockets.cases import DATA

FEW_DRAWS = {("studies", "doubt", "draws"): 60, ("solution", "samples"): 2000}
MONITOR = {"approach": "condition", "detection-probability": 0.85, "socket-cost": 5000}


def case(name):
    return phmroi.load(DATA.parent / "purchases" / f"{name}.xml")


def said(result):
    return " ".join((result.verdict, *result.support))


def fitted_case(name):
    return paths.replace(case(name), FEW_DRAWS)


@pytest.mark.parametrize("order", [1, -1])
def test_a_monitor_is_kept_on_the_one_part_where_it_pays(order):
    project = case("three-parts-one-pays")
    decision = phmroi.decide(replace(project, lrus=project.lrus[::order]))
    assert decision.verdict.startswith("Choose Condition Monitoring, only where it pays.")
    assert decision.support[0].startswith("That means Condition Monitoring for Fan, a fixed")
    assert decision["fleet_npv"] == pytest.approx(1_846_000, rel=0.02)
    assert "for an outlay of $84,000" in decision.verdict


def test_no_smaller_purchase_is_added_where_the_monitor_pays_on_no_part():
    decision = phmroi.decide(case("three-parts-one-pays"), settings={"socket-cost": 200_000})
    assert not any("where it pays" in each["name"] for each in decision["options"])


def test_roi_does_not_dismiss_every_monitor_because_all_together_lose():
    project = case("three-parts-one-pays")
    assert phmroi.roi(project).verdict.endswith("Decide tries it part by part.")
    assert "part by part" not in said(phmroi.roi(project, lrus="Belt"))


def test_work_that_is_due_on_the_first_day_is_named_beside_no_outlay():
    verdict = said(phmroi.decide(case("already-due")))
    assert "with no outlay" in verdict and "'Gearbox' renewed on the first day" in verdict
    assert "first day" not in said(phmroi.decide(case("already-due"), settings={"initial-age": 0}))


def test_the_choice_goes_by_all_that_a_fit_allows():
    """The true life was Weibull(2.4, 24,000), on which the monitor saves $108,000 more."""
    project = fitted_case("fit-against-its-doubt")
    decision = phmroi.decide(project)
    assert decision["options"][0]["name"] == "Best fixed interval"
    assert decision["recommended"] == "Condition Monitoring"
    assert "It is chosen over Best fixed interval" in said(decision)
    assert "dearer on average" in said(decision) and "worse off" not in said(decision)


def test_a_headline_does_not_choose_one_option_and_call_another_cheaper_on_average():
    """On the true modes, Vibration saves $94,000 more than the interval that suits the best fit."""
    decision = phmroi.decide(case("fit-by-mode"))
    assert decision["recommended"] == "Vibration, with the best care"
    assert not decision["conclusive"] and "costs least" not in decision.verdict


def test_the_brief_of_that_choice_does_not_find_it_lost_already(tmp_path):
    brief = phmroi.report(fitted_case("fit-against-its-doubt"), tmp_path / "b.html", brief=True)
    assert "choose Condition Monitoring" in brief.verdict
    changes = next(row[2] for row in brief.turning.rows if row[0].startswith("Detection"))
    assert changes.startswith("below ") and 55 < float(changes[6:-1]) < 75  # it is 80% now


@pytest.mark.parametrize("study", [phmroi.roi, phmroi.compare])
def test_roi_and_compare_rest_on_the_doubt_that_decide_does(study):
    result = study(fitted_case("fit-against-its-doubt"))
    assert "choose Condition Monitoring" in result.verdict and not result["conclusive"]
    low, high = result["npv_range"]
    assert low < high and any("too few failures" in each for each in result.warnings)


def test_optimise_says_that_it_takes_a_fit_as_true():
    assert "may choose otherwise" in said(phmroi.optimize(fitted_case("fit-against-its-doubt")))
    assert "may choose otherwise" not in said(phmroi.optimize(case("already-due")))


def test_the_baseline_has_no_techniques_in_the_draws_either():
    """With them, a saving of $545,000 had a range of $0 to $0."""
    roi = phmroi.roi(fitted_case("fit-by-mode"))
    low, high = roi["npv_range"]
    assert low < 635_000 / 12 < high
    assert roi["chance_of_gain"] > 0.8 and "long shot" not in roi.verdict


def test_each_fitted_mode_is_drawn_once_and_warned_of_once():
    project = fitted_case("fit-by-mode")
    assert [each.name for each in fitted_lives(project)] == ["Mill: Bearing", "Mill: Seal"]
    rough = next(each for each in phmroi.decide(project).warnings if "too few failures" in each)
    assert rough.count("Mill: Bearing") == rough.count("Mill: Seal") == 1


def test_roi_promises_no_payback_year_for_a_long_shot():
    roi = phmroi.roi(case("rare-3-machines"), settings=MONITOR)
    assert "saves an average of" in roi.verdict and "pays back" not in roi.verdict
    assert not next(each for each in roi.figures if each.key == "payback_year").headline


def test_a_free_monitor_that_catches_nothing_loses_nothing():
    verdict = phmroi.roi(case("rare-3-machines"), settings={"approach": "condition"}).verdict
    assert "chance of coming out ahead" in verdict and "loses about" not in verdict


def test_varying_the_length_of_a_mission_keeps_the_years():
    project, analysis = case("tree-mixed"), SECTIONS["fault-tree"].analysis
    length, missions = (find_variable(analysis, project, x) for x in ("mission-length", "missions"))
    assert turned(project, {length: 1000.0}).fault_tree.missions == 75
    assert turned(project, {length: 1000.0, missions: 90}).fault_tree.missions == 90
