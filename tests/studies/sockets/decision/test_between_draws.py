"""Draws that are read off a curve, against formulas and against runs of their own."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import Range
from phmroi_gui.studies.sensitivity.draws import evidence_doubts
from phmroi_gui.studies.sockets.decision import doubted
from phmroi_gui.studies.sockets.decision.between_draws import costs_between, places_of
from phmroi_gui.studies.sockets.decision.decide import decide
from phmroi_gui.studies.sockets.sampling import sample_costs, with_solution

CHILLERS = Path(__file__).parents[3] / "data" / "equipment" / "3-of-4-running.xml"
PLACES = np.random.default_rng(1).normal(size=(200, 2))
LUCK = np.random.default_rng(2).normal(size=1000)


def between(means):
    ran = []

    def run(draw):
        ran.append(draw)
        return means[:, draw, None] + LUCK

    return costs_between(PLACES, run, np.tile(LUCK, (2, 1)), 100), ran


def test_smooth_costs_are_found_from_a_few_draws_and_keep_their_paired_luck():
    x, y = PLACES.T
    means = np.array([1000 * np.exp(0.6 * x + 0.2 * y), 500 + 400 * np.exp(0.3 * x) + 20 * y**2])
    costs, ran = between(means)
    assert len(ran) == len(set(ran)) <= 30 and costs.shape == (2, 200, 100)
    assert np.all((costs.mean(axis=2) - means).std(axis=1) < 0.1 * means.std(axis=1))
    assert costs.std(axis=2).mean() == pytest.approx(1, abs=0.1)
    assert (costs[0] - costs[1]).std(axis=1).max() < 1e-9


def test_a_saving_that_follows_no_curve_is_left_to_be_run_though_each_cost_does():
    smooth = 10_000 + 1000 * PLACES[:, 0]
    assert between(np.array([smooth, smooth + 10 * LUCK[:200]]))[0] is None


def test_fitted_lives_are_all_run():
    project = project_xml.load(str(CHILLERS.parents[1] / "purchases" / "fit-against-its-doubt.xml"))
    doubts = evidence_doubts(project, 20)
    assert doubts and places_of(doubts) is None


def doubted_chillers():
    project = with_solution(project_xml.load(str(CHILLERS)), samples=3000)
    return replace(project, techniques=(replace(project.techniques[0], evidence=5.0),))


def test_standby_runs_few_draws_and_the_others_cost_what_their_own_runs_do(monkeypatch):
    runs = []
    monkeypatch.setattr(doubted, "sample_costs", lambda *x: runs.append(x) or sample_costs(*x))
    decision = decide(doubted_chillers(), Progress())
    draws = decision.appraisal.draws
    (coverages,) = draws.doubts.values()
    assert len(coverages) == 200 and len(runs) < 25
    monitor = next(each for each in draws.means if each.name == "Monitor")
    project = with_solution(decision.runs[monitor].contender.project, samples=2500)
    as_entered = sample_costs(project, Progress()).mean()
    for draw in np.argsort(coverages)[[20, 100, 180]]:
        path = ("techniques", 0, "sights", 0, "coverage")
        own = sample_costs(paths.replace(project, {path: float(coverages[draw])}), Progress())
        moved = draws.means[monitor][draw] - monitor.cost
        assert moved == pytest.approx(
            own.mean() - as_entered, abs=0.05 * draws.means[monitor].std()
        )


def test_a_range_that_cannot_be_used_leaves_the_evidence_in():
    marked = {("studies", "doubt", "ranges"): (Range(input="lead-time", low=9, high=1),)}
    decision = decide(paths.replace(doubted_chillers(), marked), Progress())
    (said,) = (each for each in decision.warnings if "left out" in each)
    assert said.startswith("The ranges marked under Doubt are left out.") and "Swap them" in said
    assert len(decision.appraisal.draws.doubts) == 1
