"""Keeping and extending are weighed against the best care without a purchase."""

import pytest
from pytest import approx

import phmroi_gui as phmroi
from phmroi_gui.model.plan import PlanRule

from .cases import UNAPPROVED, logged, rows, sensor, with_twin


@pytest.fixture(autouse=True)
def _quick_forecasts(monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)


def with_rounds(project, coverage):
    """They cost nothing, and see the same faults as the sensor."""
    bought = project.techniques[0]
    sights = [bought.sights[0].with_values({"coverage": coverage})]
    free = {"name": "Rounds", "install_cost": 0, "yearly_cost": 0, "evidence": None}
    rounds = bought.with_values({**free, "sights": sights})
    return project.with_values({"techniques": (bought, rounds)})


@pytest.mark.parametrize("task", [{}, {"task_required": True}])
def test_it_is_not_extended_where_free_rounds_do_as_well(task):
    project = with_twin(sensor(9, 1), 20_000)
    project = project.with_values({"lrus": (project.lrus[0], project.lrus[1].with_values(task))})
    # On the twin the sensor saves 9 x 0.8 x 200,000 less 550,000, and rounds 9 x 0.5 x 200,000.
    assert phmroi.review(with_rounds(project, 0.5)).verdict.startswith("Renew Sensor. ")
    result = phmroi.review(with_rounds(project, 0.1))
    assert result.verdict.startswith("Renew Sensor, and extend it to 1 more asset")
    assert result["npv"] == approx(9 * (0.8 * 300_000 - 0.1 * 200_000) - 550_000, rel=0.03)


@pytest.mark.parametrize("rules", [[], [PlanRule(kind="require", technique="Rounds")]])
def test_a_plans_sensor_is_cancelled_where_free_rounds_would_do_better(rules):
    project = phmroi.change(phmroi.load(UNAPPROVED), {"install-cost": 0, "yearly-cost": 200})
    project = with_rounds(project.with_values({"options": ()}), 0.3)
    project = project.with_values({"plan": project.plan.with_values({"rules": rules})})
    approved = phmroi.approve(project, plan=True, samples=2000)
    log = rows(6, "caught"), rows(4, "missed")
    dearer = phmroi.change(logged(approved, *log), {"technique.Sensor.yearly-cost": 500})
    result = phmroi.review(dearer)
    assert result.verdict.startswith("Cancel Sensor. Keeping it would lose"), result.verdict
    assert result["npv"] == approx(9 * (60_000 - 30_000 - 50_000), rel=0.1)
    assert "Cancelling means the best care without a purchase" in result.notes[1]


def test_a_limit_of_the_search_for_the_rival_is_told(monkeypatch):
    monkeypatch.setattr("phmroi_gui.engines.best_care.BestCare.findings", ("a limit",))
    assert "so a better one may exist" in phmroi.review(logged(UNAPPROVED)).notes[1]


def test_a_plans_sensor_is_cancelled_where_an_age_limit_would_do_better():
    inputs = {"install-cost": 0, "time-to-failure": phmroi.Weibull(8, 20_000)}
    inputs |= {"scheduled.extra-cost": 500, "coverage": 1.0, "yearly-cost": 1000}
    project = phmroi.change(phmroi.load(UNAPPROVED).with_values({"options": ()}), inputs)
    with pytest.raises(phmroi.InputError, match="The plan fits no monitoring"):
        phmroi.approve(project, plan=True, samples=500)
    setup = project.plan.with_values({"rules": [PlanRule(kind="require", technique="Sensor")]})
    project = project.with_values({"plan": setup})
    # It saves some $360,000 a year on running to failure, and costs $100,000.
    log = rows(15, "caught")
    result = phmroi.review(logged(project, log, to_date="2028-12-31"), plan=True, samples=2000)
    assert result.estimates.forecast.assets[0].approved.approach == "unscheduled"
    assert result.verdict.startswith("Cancel Sensor."), result.verdict
