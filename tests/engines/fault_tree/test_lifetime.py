"""The lifetime simulation, against closed forms, cases worked by hand and the paper's steps."""

import math
from dataclasses import replace

import pytest
from scipy import stats

from phmroi_gui.files import project_xml
from phmroi_gui.model import distributions as d
from phmroi_gui.model.errors import Cancelled
from phmroi_gui.model.fault_tree.inputs import Strategy
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.studies.fault_tree import lifetime

from . import transcription
from .trees import assert_near, run, tree

COSTS = {"corrective_cost": 100, "preventive_cost": 30, "monitor_cost": 50, "detection": 0.6}
SYSTEM = {"failure_cost": 1000, "hourly_value": 8, "degraded_share": 0.25}


@pytest.fixture(scope="module")
def vessel():
    return project_xml.load("example:vessel").fault_tree


def fixed(text, lives, **inputs):
    """Components of fixed lives, whose histories can be worked by hand."""
    text += "".join(f"{name} lambda=1;" for name in lives)
    each = {name: {"life": life} for name, life in lives.items()}
    for name, fields in inputs.pop("each", {}).items():
        each[name] |= fields
    inputs = {"mission_length": 100, "samples": 2, **SYSTEM, **inputs}
    return run(lifetime, tree(text, COSTS | {"detection": 1}, each, **inputs))


def test_an_exponential_component_fails_missions_at_the_known_rate():
    found = run(lifetime, tree("T lambda=0.002;", missions=50, samples=20_000))["baseline"]
    chance = 1 - math.exp(-0.4)
    assert_near(found, "system_failures", 50 * chance)
    assert_near(found, "lost_hours", 50 * (200 - chance / 0.002))
    assert found["degraded_hours"] == 0


@pytest.mark.parametrize(
    ("life", "hazard"),
    [
        (d.Weibull(2.5, 400), 2.5**2.5),
        (d.Weibull(0.6, 100), 10**0.6),
        (d.Lognormal(4, 0.25), -stats.lognorm.logsf(1000, 0.25, scale=math.exp(4))),
        (d.Normal(700, 60), -stats.norm.logsf(1000, 700, 60)),
        (d.Uniform(500, 1010), math.log(51)),
        (d.Triangular(0, 300, 1100), -stats.triang.logsf(1000, 3 / 11, 0, 1100)),
    ],
)
def test_minimal_repair_gives_the_cumulative_hazard(life, hazard):
    """Missions are so short that next to no operating time is lost."""
    unit = {"life": life, "repair_limit": 10**6}
    inputs = {"missions": 1_000_000, "mission_length": 0.001, "samples": 2000}
    result = run(lifetime, tree("T lambda=1;", unit, **inputs))
    assert_near(result["baseline"], "system_failures", hazard)


def test_two_of_four_is_binomial():
    text = "T 2of4 a b c d;" + "".join(f"{n} lambda=0.002;" for n in "abcd")
    found = run(lifetime, tree(text, missions=20, samples=20_000))["baseline"]
    assert_near(found, "system_failures", 20 * stats.binom.sf(1, 4, 1 - math.exp(-0.4)))


def test_a_monitor_catches_its_share_of_an_exponential_units_failures():
    """A repaired unit has not run, so it is not checked; one that flew a mission is."""
    plan = tree("T lambda=0.002;", COSTS, monitors="T", missions=30, samples=20_000)
    chance, checked, failures = 1 - math.exp(-0.4), 0.0, 0.0
    for _ in range(30):
        fails = chance * (1 - checked * 0.6 * (1 - chance))
        failures, checked = failures + fails, 1 - fails
    assert_near(run(lifetime, plan)["strategies"][0], "system_failures", failures)


def test_a_unit_that_starts_failed_does_so_afresh_each_mission():
    found = run(lifetime, tree("T prob=0.1;", missions=100, samples=5000))["baseline"]
    assert_near(found, "system_failures", 10)
    assert found["lost_hours"] == pytest.approx(200 * found["system_failures"])


def test_equation_three_by_hand():
    # a fails 30 h into missions 2 and 4, and b 50 h into mission 4.
    found = fixed("T and a b;", {"a": 130, "b": 350}, missions=4)["baseline"]
    assert found["corrective_actions"] == {"a": 2, "b": 1}
    assert (found["system_failures"], found["lost_hours"]) == (1, 50)
    assert found["degraded_hours"] == 70 + 20
    assert found["mean_life_cycle_cost"] == 1000 + 3 * 100 + 8 * 50 + 2 * 90


def test_nothing_ages_or_fails_after_a_system_failure():
    found = fixed("T or a b;", {"a": 10, "b": 35}, missions=4)["baseline"]
    assert found["corrective_actions"] == {"a": 3, "b": 1}
    assert found["failures_by_module"] == found["failures_by_subsystem"] == {"a": 3, "b": 1}
    assert found["lost_hours"] == 3 * 90 + 95


def test_a_dependent_is_not_charged_and_does_not_age_while_it_is_out():
    lives = {"a": 45, "b": math.inf, "c": 10}
    found = fixed("T and a b; F fdep c a;", lives, missions=4)["baseline"]
    assert found["corrective_actions"] == {"a": 0, "b": 0, "c": 4}
    assert found["degraded_hours"] == 4 * 90


def test_a_warm_spare_ages_before_it_is_called_on():
    # b gains 50 h in mission 1 and 10 h more while a lasts, and so has 30 h left.
    each = {"b": {"dormancy": 0.5}}
    found = fixed("T wsp a b;", {"a": 120, "b": 90}, missions=2, each=each)["baseline"]
    assert (found["lost_hours"], found["degraded_hours"]) == (50, 30)


def test_roi_by_hand_with_a_shared_investment():
    result = fixed("T or a;", {"a": 250}, missions=6, monitors="a", shared_cost=150)
    assert result["mean_baseline_cost"] == 2 * (1000 + 100 + 8 * 50)
    assert result["strategies"][0]["preventive_actions"] == {"a": 2}
    assert result["investment"] == 200
    assert result["benefit_cost_ratio"] == pytest.approx((3000 - 60) / 200)
    assert result["roi"] == pytest.approx(result["benefit_cost_ratio"] - 1)


def test_a_preventive_action_is_a_minimal_repair_until_the_limit():
    # Before mission 3 a repair leaves it 50 h to live, so it fails, and is then replaced.
    each = {"a": {"repair_limit": 1}}
    found = fixed("T or a;", {"a": 250}, missions=5, monitors="a", each=each)["strategies"][0]
    assert (found["preventive_actions"], found["corrective_actions"]) == ({"a": 1}, {"a": 1})


def test_discounting_by_hand():
    inputs = {"missions": 3, "monitors": "a", "discount_rate": 0.1, "hours_per_year": 100}
    result = fixed("T or a;", {"a": 250}, **inputs)
    assert result["mean_baseline_cost"] == pytest.approx(1500 / 1.1**3)
    assert result["mean_life_cycle_cost"] == pytest.approx(30 / 1.1**2)


def assert_agrees(fault_tree, plain_samples):
    result = run(lifetime, fault_tree)
    for summary in (result["baseline"], result["strategies"][0]):
        plain = transcription.lives(fault_tree, summary["monitors"], plain_samples)
        gaps = transcription.disagreements(plain, summary, fault_tree.samples)
        assert max(gaps.values()) < 4.5, gaps


def test_the_kernel_agrees_with_the_papers_steps_on_every_gate():
    text = """T or A V P N; A and S R; S wsp a s; R wsp b s; V 2of4 c d e f; F fdep g c d;
        P pand h i; N csp j M; M and k W; W wsp l m;"""
    dormancy = {"s": 0.5, "k": 0.2, "l": 0, "m": 0.7}
    for place, name in enumerate("abscdefghijklm"):
        text += f"{name} shape=1.8 rate={500 + 90 * place} dorm={dormancy.get(name, 0)};"
    every = COSTS | {"repair_limit": 2}
    inputs = {"missions": 40, "samples": 20_000, **SYSTEM}
    assert_agrees(tree(text, every, monitors="asceghklm", **inputs), 300)


def test_the_kernel_agrees_with_the_papers_steps_on_the_vessel(vessel):
    assert_agrees(replace(vessel, missions=250, samples=1000), 40)


def test_the_vessel_is_of_the_papers_size_and_its_breakdowns_add_up(vessel):
    assert (len(vessel.components), vessel.missions, vessel.samples) == (71, 1000, 1000)
    result = run(lifetime, replace(vessel, samples=50))
    assert not result.warnings
    for each in (result["baseline"], *result["strategies"]):
        assert len(each["failures_by_subsystem"]) == 5
        assert sum(each["cost_breakdown"].values()) == pytest.approx(each["mean_life_cycle_cost"])
        for key in ("failures_by_module", "failures_by_subsystem"):
            assert sum(each[key].values()) == pytest.approx(each["system_failures"])


def test_figures_do_not_depend_on_the_threads(vessel, monkeypatch):
    found = []
    for threads in ("1", "3"):
        monkeypatch.setenv("PHMROI_THREADS", threads)
        found.append(run(lifetime, replace(vessel, samples=200)).to_dict())
    assert found[0] == found[1]
    assert run(lifetime, replace(vessel, samples=200, seed=2))["roi"] != found[0]["roi"]


def test_strategies_meet_the_same_random_numbers(vessel):
    blind = [replace(part, detection=0) for part in vessel.components]
    result = run(lifetime, replace(vessel, components=tuple(blind), samples=20))
    assert result["cost_avoidance_interval"] == [0, 0]
    assert result["roi"] == -1
    assert result["recommended"] == "Replacement at fixed ages"
    assert any("never alarms" in each for each in result.warnings)


def test_intervals_cover_the_truth_as_often_as_they_say():
    plan = tree("T lambda=0.002;", missions=10, samples=40)
    exact = 10 * (1 - math.exp(-0.4))
    ends = [run(lifetime, replace(plan, seed=n))["system_failures_interval"] for n in range(300)]
    covered = sum(low <= exact <= high for low, high in ends)
    assert abs(covered - 285) < 3.5 * math.sqrt(300 * 0.95 * 0.05)


def test_a_free_strategy_has_no_roi():
    plan = tree("T lambda=0.002;", COSTS | {"monitor_cost": 0}, samples=10)
    result = run(lifetime, replace(plan, strategies=(Strategy(name="Free", monitors=("T",)),)))
    assert result["roi"] is None
    assert "undefined" in " ".join(result.support)


def test_a_stop_keeps_the_lives_that_are_done(vessel):
    progress = Progress(lambda done, _: done > 0.02 and progress.cancel())
    result = lifetime(Project(fault_tree=replace(vessel, samples=20_000)), progress)
    assert result.partial
    assert 2 <= result["samples"] < 2000
    whole = run(lifetime, replace(vessel, samples=result["samples"]))
    assert result["roi"] == whole["roi"]


def test_one_very_long_life_can_be_stopped():
    class Impatient(Progress):
        checks = 0

        def check(self):
            self.checks += 1
            if self.checks > 10:
                raise Cancelled

        def part(self, start, end):
            return self

    run(lifetime, tree("T lambda=1;", samples=2))  # compiled, so that no check is spent on that
    names = [f"B{n}" for n in range(500)]
    text = f"T and {' '.join(names)};" + "".join(f"{name} lambda=1;" for name in names)
    with pytest.raises(Cancelled):
        lifetime(Project(fault_tree=tree(text, missions=1_000_000, samples=2)), Impatient())
