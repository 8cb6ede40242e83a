"""What must hold for any inputs."""

import dataclasses
import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from scipy import stats

import phmroi_gui as phmroi
from phmroi_gui.engines.sockets import independent
from phmroi_gui.engines.sockets.grouped import lanes, pricing, run
from phmroi_gui.engines.sockets.journal import journal
from phmroi_gui.engines.sockets.streams import Stream, Use, lane_keys
from phmroi_gui.model import paths
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sockets import Action
from phmroi_gui.studies.sockets import runs, sample_costs
from phmroi_gui.studies.sockets.sampling import case_of, tally_of

from . import reference
from .cases import avionics, changed, projects, watched_projects


def agrees_with_the_reference(project):
    case = case_of(project)
    tally = tally_of(case, Progress(), baseline=True, keep=case.samples, dated=case.has_causes)
    for approaches, sums in (
        (case.approaches, tally.sums),
        (case.baseline, tally.comparison.baseline),
    ):
        each = [reference.one_sample(project, approaches, n) for n in range(case.samples)]
        books = Counter()
        for one in each:
            books.update(one)
        assert sums.totals == pytest.approx({k: books[k] for k in sums.totals}, rel=1e-7, abs=1e-7)
        assert sums.counts["false_alarms"] == books["#false_alarms"]
        assert sums.counts["bought"] == books["#bought"]
        assert sums.actions.means * case.samples == pytest.approx(
            [books["#actions"], books["#failures"]]
        )
        assert sums.lost_hours.mean() * case.samples == pytest.approx(books["#lost_hours"])
        if sums.causes:
            jobs = sums.causes.jobs.items()
            counted = {"#" + " ".join(x): n for x, n in jobs if x.outcome != "planned"}
            assert counted == {k: n for k, n in books.items() if " " in k}
            of_jobs = ["replacement_lrus", "repair_materials", "visits", "extra_costs"]
            least = sum(books[k] for k in (*of_jobs, "scheduled_downtime", "unscheduled_downtime"))
            paid = sum(sums.causes.costs.values())
            assert least * (1 - 1e-7) <= paid <= (least + books["phm_lrus"]) * (1 + 1e-7)
        if sums is tally.sums:
            costs = [sum(v for k, v in one.items() if k[0] != "#") for one in each]
            assert tally.subset("cost") == pytest.approx(costs)


@settings(max_examples=80)
@given(projects(samples=4))
def test_the_engine_agrees_with_the_plain_rules(project):
    agrees_with_the_reference(project)


@settings(max_examples=80, phases=[Phase.generate])  # shrinking one takes minutes
@given(watched_projects(samples=4))
def test_so_do_modes_and_techniques(project):
    agrees_with_the_reference(project)


@settings(max_examples=8)
@given(projects(coincident=(60,), quantities=(27,), samples=2))
def test_so_does_a_system_of_many_grouped_sockets(project):
    agrees_with_the_reference(project)


@given(projects(samples=3) | watched_projects(samples=3))
def test_a_journal_sums_to_its_samples_cost(project):
    entries = journal(case_of(project), 2, Progress())
    books = reference.one_sample(project, case_of(project).approaches, 2)
    assert sum(each.amount for each in entries) == pytest.approx(
        sample_costs(project, Progress())[2]
    )
    events = Counter(each.event for each in entries)
    assert events["Failure"] == books["#failures"]
    assert events["Failure"] + events["Planned work"] == books["#actions"]
    assert events["false_alarms"] == books["#false_alarms"]


@given(projects(samples=50) | watched_projects(samples=50))
def test_breakdowns_and_histories_sum_to_the_total(project):
    result = runs.roi_alone(project, Progress())
    for prefix, total in ("", "mean_life_cycle_cost"), ("baseline_", "mean_baseline_cost"):
        assert sum(result[f"{prefix}cost_breakdown"].values()) == pytest.approx(result[total])
        assert sum(result[f"{prefix}cost_by_year"]) == pytest.approx(result[total])
    invested = sum(v for k, v in result["cost_breakdown"].items() if k.startswith(("phm", "false")))
    assert invested == pytest.approx(result["mean_investment"])
    singles, mean, _ = result.histories.series
    ends = singles.y[np.flatnonzero(np.isnan(singles.y)) - 1]
    assert ends == pytest.approx(sample_costs(project, Progress()))
    assert mean.y[-1] == pytest.approx(result["mean_life_cycle_cost"])


@given(projects(coincident=(0,), samples=20))
def test_coincident_time_0_is_the_sum_of_independent_sockets(project):
    def only(index):  # the others cost nothing, and keep their places in the random streams
        idle = {"approach": "unscheduled", "base_cost": 0, "unscheduled": Action(), "lead_time": 0}
        lrus = [
            x if i == index else dataclasses.replace(x, **idle) for i, x in enumerate(project.lrus)
        ]
        return sample_costs(dataclasses.replace(project, lrus=lrus), Progress())

    together = sample_costs(project, Progress())
    assert sum(map(only, range(len(project.lrus)))) == pytest.approx(together)


@given(projects(coincident=(0,), samples=20))
def test_a_socket_that_does_not_join_keeps_its_clock(project):
    """With a window that only exact ties fall in, every socket has the lives it has alone."""
    alone = phmroi.compute(project)
    narrow = phmroi.compute(paths.replace(project, {("system", "coincident_time"): 1e-9}))
    for key in ("failures", "lrus_per_socket", "false_alarms"):
        assert narrow[key] == pytest.approx(alone[key])
    for key in ("replacement_lrus", "repair_materials"):
        assert narrow["cost_breakdown"][key] == pytest.approx(alone["cost_breakdown"][key])


@pytest.mark.parametrize("example", ["avionics-2", "two-lrus"])
def test_figures_do_not_depend_on_threads_or_blocks(example, monkeypatch):
    project = changed(phmroi.load(f"example:{example}"), samples=3000)
    whole = sample_costs(project, Progress())
    for module in (independent, lanes, pricing, run):
        monkeypatch.setattr(module, "LANES", 2048)
    monkeypatch.setattr(run, "_ROWS_A_KIND", 1)  # the log overflows, and the rings go round
    monkeypatch.setattr(lanes, "_MOST_LIVES", 1)
    monkeypatch.setattr("phmroi_gui.engines.sockets.run._LONG_ARRAY", 1)
    found = []
    for threads in "135":
        monkeypatch.setenv("PHMROI_THREADS", threads)
        found.append(phmroi.roi(project).to_dict())
    assert found[0] == found[1] == found[2]
    assert sample_costs(project, Progress()) == pytest.approx(whole, rel=1e-12)


def test_compute_and_roi_agree_and_the_baseline_is_a_run_of_its_own():
    result = phmroi.roi(avionics())
    assert result["mean_life_cycle_cost"] == phmroi.compute(avionics())["mean_life_cycle_cost"]
    unscheduled = phmroi.compute(avionics(approach="unscheduled"))
    assert result["mean_baseline_cost"] == unscheduled["mean_life_cycle_cost"]


def test_streams_are_uniform_and_unrelated():
    count = 100_000
    draws = [
        Stream(lane_keys(seed, lru, range(socket, socket + 1), range(count)), turn).uniform(use)
        for seed, lru, socket, turn, use in [
            (1, 0, 0, 0, Use.LIFE),
            (2, 0, 0, 0, Use.LIFE),
            (1, 1, 0, 0, Use.LIFE),
            (1, 0, 1, 0, Use.LIFE),
            (1, 0, 0, 1, Use.LIFE),
            (1, 0, 0, 0, Use.STRESS),
            (0, 0, 0, 0, Use.LIFE),
        ]
    ]
    assert min(stats.kstest(each, "uniform").pvalue for each in draws) > 1e-4
    related = np.corrcoef([*draws, np.roll(draws[0], 1)]) - np.eye(len(draws) + 1)
    assert np.abs(related).max() < 5 / math.sqrt(count)
