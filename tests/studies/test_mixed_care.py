"""Part by part: monitors where they pay, ages elsewhere, and spares ordered ahead for both."""

import math
from dataclasses import replace

import pytest

from phmroi_gui.engines.best_care import limits_beside_the_verdict
from phmroi_gui.engines.best_care.search import OnlyCalculated
from phmroi_gui.model import paths
from phmroi_gui.model.fault_tree import edits
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.sources import Source
from phmroi_gui.studies.fault_tree import best_set, lifetime, run_until_sure, set_search
from phmroi_gui.studies.fault_tree.trials import _over_the_same_years
from phmroi_gui.studies.fleet import compare
from phmroi_gui.studies.sockets.decision.decide import decide
from tests.engines.fault_tree.trees import run, tree
from tests.engines.fleet.cases import changed, tiny, with_part
from tests.studies.brief.cases import briefed

from .test_best_care import options_of, purchase


def in_the_tree(project, **inputs):
    return paths.replace(project, {("fault_tree", name): x for name, x in inputs.items()})


# The fleet


def test_a_change_at_an_age_has_its_spare_ordered_ahead_and_no_vehicle_waits():
    """It was ordered on the day, and the vehicle stood for the whole delivery."""
    project = with_part(tiny(lives=(500,), delivery=35), replacement_age=100)
    result = compare(project)
    assert result["operational_availability"] == 1 and result["supply_wait"] == 0
    assert result["life_lost_per_part"] == pytest.approx(400)


def test_a_part_runs_on_past_its_age_while_its_spare_is_late():
    """Each is ordered after its first 10 hours, arrives at 45, and is changed at 50."""
    result = compare(with_part(tiny(lives=(500,), delivery=35), replacement_age=20))
    assert result["operational_availability"] == 1
    assert result["life_lost_per_part"] == pytest.approx(450)


def test_the_fleet_and_decide_agree_that_an_age_beats_the_monitor_where_spares_take_long():
    """The fleet said that monitoring pays $7.4 million."""
    result = compare(purchase("fleet-age-and-stock"))
    assert result.verdict.startswith("Choose Replacement at fixed ages ('Pump' at")
    assert result["saving_against_best"] == pytest.approx(-3.7e6, rel=0.15)
    decision = decide(purchase("fleet-age-and-stock-decide"), Progress())
    options = options_of(decision)
    assert decision["recommended"] == "Best fixed interval"
    gap = options["Best fixed interval"]["fleet_npv"] - options["Monitor"]["fleet_npv"]
    assert gap == pytest.approx(3.7e6, rel=0.1)


def test_a_fleet_monitors_the_gearbox_alone():
    """With the belt monitored too, it was too close to call."""
    project = purchase("fleet-mixed")
    result = compare(project)
    mix = result["best_mix"]
    assert mix["monitored"] == ["Gearbox"] and result["conclusive"]
    assert mix["replacement_ages"]["Belt"] == pytest.approx(1400, abs=150)
    on_today = result["mean_baseline_cost"] - mix["mean_life_cycle_cost"] + mix["saving"]
    assert on_today == pytest.approx(977_000, rel=0.05)
    assert result.verdict.startswith("Choose Monitoring only 'Gearbox' (replacing 'Belt' at")
    assert result["npv"] == pytest.approx(on_today)


def test_an_unmonitored_part_s_poor_age_is_not_held_against_the_monitor():
    project = with_part(purchase("fleet-mixed"), 1, monitored=False, replacement_age=math.inf)
    result = compare(changed(project, samples=10))
    assert result["saving_against_best"] < 0 < result["best_mix"]["saving"]
    assert result.verdict.startswith("Choose Monitoring only 'Gearbox'")


# The fault tree


def test_a_tree_monitors_one_component_and_replaces_the_other():
    """The search monitored both, for $580,000. Replacing B at 7,500 hours gives $673,000."""
    result = best_set(purchase("tree-mixed"), Progress())
    assert result["monitors"] == ["A"] and list(result["replacement_ages"]) == ["B"]
    assert 0.99 * 673_000 < result["net_benefit"] < 1.04 * 673_000
    assert result.verdict.startswith("Monitor 'A' for $20,000, and replace 'B' every")


def test_the_mix_leads_the_strategies_verdict_and_the_brief():
    project = purchase("tree-mixed")
    result = lifetime(project, Progress())
    assert result.verdict.startswith("Monitor 'A' for $20,000, and replace 'B' every")
    assert result["best_mix"]["net_benefit"] == pytest.approx(673_000, rel=0.03)
    assert result["best_strategy"] == "Both" and result["overturned"]
    shown = {each.key: each.value for each in result.figures if each.headline}
    assert "roi" not in shown and shown["npv"] == pytest.approx(673_000, rel=0.03)
    brief, _ = briefed(in_the_tree(project, samples=300))
    assert brief.verdict.startswith("Monitor 'A' for $20,000, and replace 'B' every")
    assert brief.tree.monitors == ("A",)


def test_a_strategy_that_an_age_overturns_is_not_run_on():
    project = purchase("tree-short")
    result = run_until_sure(lifetime, project, Progress())
    assert result.verdict.startswith("Replace 'A' every 18,000 hours of use, with no monitor.")
    assert result["overturned"] and result["recommended"] == "Replacement at fixed ages"
    assert result["samples"] == project.fault_tree.samples


def test_a_component_with_no_preventive_cost_is_not_replaced_for_nothing():
    project = paths.replace(
        purchase("tree-mixed"),
        {("fault_tree", "components", 1, name): 0.0 for name in ("preventive_cost", "detection")},
    )
    result = lifetime(in_the_tree(project, samples=200), Progress())
    assert result["best_without_phm"]["approach"] == "unscheduled"
    assert "No replacement age was tried for 'B', for want of a Preventive Cost." in result.notes


def test_one_monitor_is_exchanged_for_two_that_are_worth_more_at_the_same_price(monkeypatch):
    """Even where the gains, taken to add up, propose nothing better."""
    monkeypatch.setattr(set_search.SetSearch, "_proposals", lambda *_: [])
    monkeypatch.setattr(set_search.SetSearch, "_curve", lambda *_: [])
    rates = {"a": 3, "b": 2.5, "c": 2.5} | dict.fromkeys("defg", 0.01)
    text = "".join(f"{name} lambda={rate * 1e-4};" for name, rate in rates.items())
    inputs = {"missions": 200, "failure_cost": 5000, "budget": 2000, "samples": 300}
    every = {"detection": 0.9, "monitor_cost": 1000}
    plant = tree(f"T or {' '.join(rates)}; {text}", every, {"a": {"monitor_cost": 2000}}, **inputs)
    assert run(best_set, plant)["monitors"] == ["b", "c"]


def test_the_tree_s_brief_finds_its_own_set_where_no_strategy_is_entered():
    """It said "Stay with No monitors" just after the search had found some that pay."""
    project = in_the_tree(purchase("tree-detection"), strategies=(), samples=300, budget=20_000)
    brief, _ = briefed(project)
    assert brief.verdict.startswith("Choose Best set found.")
    assert "The choice is to monitor 'Chiller'." in brief.verdict


def test_a_brief_keeps_the_years_as_a_mission_s_length_moves():
    entered = purchase("tree-mixed").fault_tree
    longer = _over_the_same_years(replace(entered, mission_length=1500), entered)
    assert (longer.missions, longer.years) == (50, pytest.approx(entered.years))
    assert _over_the_same_years(replace(entered, missions=10), entered).missions == 10


def share_prevented(project):
    result = lifetime(project, Progress())
    before, after = result["baseline"], result["strategies"][0]
    return 1 - after["corrective_actions"]["Chiller"] / before["corrective_actions"]["Chiller"]


def test_a_detection_of_a_half_prevents_half_of_the_failures_on_the_failure_basis():
    """For each reading it prevents 61%, which released files keep."""
    project = in_the_tree(purchase("tree-detection"), samples=2000)
    assert share_prevented(project) == pytest.approx(0.61, abs=0.015)
    assert "is for each reading" in " ".join(lifetime(project, Progress()).notes)
    by_failure = in_the_tree(project, detection_basis="failure")
    assert share_prevented(by_failure) == pytest.approx(0.5, abs=0.015)
    assert "is for each reading" not in " ".join(lifetime(by_failure, Progress()).notes)


def test_new_trees_and_components_from_an_lru_go_by_failure():
    released = purchase("tree-detection").fault_tree
    chiller = released.components[0]
    assert edits.empty().detection_basis == "failure" and not released.detects_by_failure(chiller)
    assert released.detects_by_failure(replace(chiller, source=Source(lru="Chiller")))


def test_rare_failures_are_probed_without_bias_on_the_failure_basis():
    every = {"detection": 0.5, "corrective_cost": 1, "dormancy": 0.3}
    inputs = {"missions": 40, "mission_length": 100, "failure_cost": 1000, "samples": 6000}
    text = "T wsp a b; a lambda=0.002; b lambda=0.002;"
    plant = tree(text, every, monitors="ab", detection_basis="failure", **inputs)
    counted, probed = (run(lifetime, plant, few=few) for few in (0, 10**9))
    assert counted["method"] != probed["method"]
    assert probed["system_failures"] == pytest.approx(counted["system_failures"], rel=0.12)


# The search's limit of work


def test_a_search_that_was_cut_short_is_named_beside_any_verdict():
    limits = [OnlyCalculated(("Pump",))]
    (finding,) = limits_beside_the_verdict(limits, lead=40, rival_cost=1000)
    assert finding.place == "headline" and "'Pump' was cut short" in finding.in_words()
    for lead in (60, -40):
        (finding,) = limits_beside_the_verdict(limits * 2, lead, 1000)
        assert finding.place == "support" and "'Pump' without a purchase" in finding.in_words()
    assert limits_beside_the_verdict([], 40, 1000) == ()


def test_the_fleet_s_verdict_names_a_search_that_could_reverse_it(monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.fleet.care._WORK", 1)
    project = changed(purchase("fleet-mixed"), samples=10)
    project = paths.replace(project, {("fleet", "parts"): project.fleet.parts[:1]})
    wide = compare(project)
    assert "cut short" not in wide.verdict and "its limit of work" in " ".join(wide.notes)
    dearer = changed(project, **{"phm-development": 0.97 * wide["saving_against_best"]})
    assert "That lead is narrow, and the search for the best care of 'Gearbox'" in (
        compare(dearer).verdict
    )
