"""The command, the studies, bad input, and stopping."""

import dataclasses
import json
import subprocess
import sys

import pytest

from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.fleet import TimelineView
from phmroi_gui.model.paths import leaves
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.fleet import ANALYSIS, compare, timeline
from phmroi_gui.studies.fleet.presets import DEGRADATION_SWEEP, uncertainty_sweep
from phmroi_gui.studies.fleet.runs import inputs_read
from phmroi_gui.studies.sensitivity.sweep import sweep
from tests.engines.fleet.cases import changed, squadron, tiny

QUICK = ("fleet", "example:squadron", "--samples", 3, "--set", "years=1")


def with_fleet(project, **fields):
    return dataclasses.replace(project, fleet=dataclasses.replace(project.fleet, **fields))


def test_json_leads_with_the_monitored_case(cli):
    settings = "--set", "uncertainty-factor=0", "--set", "false-alarm-limit=INF"
    code, out, _ = cli(*QUICK, *settings, "--seed", 5, "--json")
    found = json.loads(out)
    assert (code, found["samples"], found["seed"], found["case"]) == (0, 3, 5, "monitored")
    assert found["false_alarms"] == found["failures"] == 0 < found["baseline"]["failures"]
    assert found["baseline"]["operational_availability"] < found["operational_availability"] < 1
    low, high = found["daily_flying_hours_interval"]
    assert low < found["daily_flying_hours"] < high
    saving = found["baseline"]["mean_life_cycle_cost"] - found["mean_life_cycle_cost"]
    assert found["roi"] == pytest.approx(saving / found["mean_investment"])


def test_false_alarms_are_part_of_the_investment():
    result = compare(squadron(years=1, samples=2))
    costs = result["cost_breakdown"]
    assert costs["false_alarms"] > 0
    assert result["mean_investment"] == pytest.approx(costs["phm"] + costs["false_alarms"])


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ((), "costs are illustrative"),
        (("--set", "cases=baseline"), "With time-based maintenance"),
        (("--cheapest-stock", "90%"), "For an availability of 0.9: the time-based fleet needs"),
        (("--timeline", 10, 2), "From day 10 to 12"),
    ],
)
def test_the_command_prints_and_exports(cli, tmp_path, options, said):
    code, out, _ = cli(*QUICK, *options, "--export", tmp_path / "fleet.csv")
    assert code == 0
    assert said in out
    assert "Time-based" in (tmp_path / "fleet.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (("--set", "aircraft=1001"), "at most 1,000"),
        (("--set", "years=101"), "at most 100"),
        (("--set", "crews=0"), "at least 1"),
        (("--set", "false-alarm-limit=1.5"), "whole number"),
        (("--set", "reorder-point=1"), "not below its stock level"),
        (("--set", "A.quantity=2000"), "limit is 2,000"),
        (("--set", "aircraft=1000", "--set", "A.quantity=200"), "limit is 200,000"),
        (("--cheapest-stock", "95"), "at most 1"),
        (("--timeline", 400, 2), "Start it earlier"),
    ],
)
def test_bad_input_gets_a_plain_message(cli, options, said):
    code, out, err = cli(*QUICK, *options)
    assert (code, out) == (2, "")
    assert said in err


@pytest.mark.parametrize(
    ("project", "said"),
    [
        (tiny(flight=1e-9), "shifts, and the limit is"),
        (tiny(lives=(1e-9,)), "to reach hour 0"),
        (tiny(lives=(5,), cases="monitored"), "to reach hour 0"),  # no part lasts a sortie
        (tiny(lives=(5,), cases="monitored", replacement=1e-7), "would pass the limit"),
        (tiny(lives=()), "no parts"),
    ],
)
def test_what_would_never_end_is_refused(project, said):
    with pytest.raises(InputError, match=said) as refusal:
        compare(project)
    assert refusal.value.path[0] == "fleet"


def test_a_timeline_too_long_to_draw_or_of_a_lost_part_is_refused():
    with pytest.raises(InputError, match="Show fewer days"):
        timeline(with_fleet(squadron(), timeline=TimelineView(days=5000)))
    with pytest.raises(InputError, match="No part is called 'Pump'"):
        timeline(with_fleet(squadron(), timeline=TimelineView(part="Pump")))


def stopping_at(share):
    reported = []

    def report(done, message):
        reported.append(done)
        if done > share:
            progress.cancel()

    progress = Progress(report)
    return progress, reported


def test_a_cancel_stops_one_huge_replication_at_its_next_check():
    progress, reported = stopping_at(0)
    with pytest.raises(Cancelled):
        compare(squadron(aircraft=1000, years=100, samples=1), progress)
    assert 0 < max(reported) < 0.001


def test_a_stop_keeps_the_replications_done(monkeypatch):
    monkeypatch.setenv("PHMROI_THREADS", "1")
    result = compare(squadron(), stopping_at(0.015)[0])
    assert (result.partial, result["samples"]) == (True, 2)
    assert result["roi"] == compare(squadron(samples=2))["roi"]
    with pytest.raises(Cancelled):
        ANALYSIS.evaluate(squadron(), stopping_at(0.025)[0])


def test_the_papers_sweeps_run_and_only_a_choice_is_marked_best():
    project = squadron(years=2, samples=2, cases="monitored")
    result = sweep(ANALYSIS, project, uncertainty_sweep(project.fleet), Progress())
    assert len(result["points"]) == 28
    assert result["best"] == []  # how good a forecast is, is nobody's choice
    result = sweep(ANALYSIS, project, DEGRADATION_SWEEP, Progress())
    assert [marker.label for marker in result.charts[0].markers] == ["Best", "Best"]
    assert all(best["value"] > 0 for best in result["best"])


@pytest.mark.parametrize("cases", ["both", "baseline", "monitored"])
def test_studies_are_offered_what_is_computed_and_what_has_an_effect(cases):
    project = squadron(aircraft=2, years=1, samples=1, cases=cases)
    figures = ANALYSIS.evaluate(project, Progress())
    assert {each.key for each in ANALYSIS.outputs(project)} <= set(figures)
    idle = [each for each in leaves(project, ("fleet",)) if not ANALYSIS.matters(project, each)]
    for leaf in idle:
        if leaf.is_number and leaf.spec.name not in ("samples", "seed", "reorder_point"):
            moved = changed(project, **{leaf.name: 3 if leaf.value > 1 else 1})
            assert ANALYSIS.evaluate(moved, Progress()) == figures, leaf.name


def test_opening_the_workspace_does_not_import_numba():
    code = "import sys, phmroi_gui.ui.fleet.workspace; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_inputs_read_by_the_baseline_are_all_but_the_monitors():
    """The brief runs a case again only when one of them has changed."""
    project = squadron(cases="baseline")
    read = inputs_read(project.fleet)
    assert inputs_read(changed(project, phm_support=7, **{"A.phm-price": 7}).fleet) == read
    for name in ("A.price", "labour-rate", "aircraft", "costs.discount-rate"):
        assert inputs_read(changed(project, **{name: 1}).fleet) != read
