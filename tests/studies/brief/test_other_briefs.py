"""The other four workspaces' briefs agree with their own analyses, and their parts add up."""

import math
from dataclasses import replace
from pathlib import Path

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.errors import Cancelled
from phmroi_gui.model.findings import without_advice
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.brief import brief_of
from phmroi_gui.studies.catalog import SECTIONS

from .cases import briefed, example
from .test_main_brief import number_in

DATA = Path(__file__).parents[2] / "data"
# A repair leaves an exponential life as it was, so the monitor saves the same in every year.
TREE = """<phmroi version="1" noun="plant"><fault-tree top="Stop"><samples>1500</samples>
  <mission-length>876</mission-length><missions>40</missions><failure-cost>5000</failure-cost>
  <gate name="Stop" kind="or"><input>Fan</input><input>Valve</input></gate>
  <component name="Fan"><life><exponential mean="8000"/></life>
    <corrective-cost>1000</corrective-cost><preventive-cost>1000</preventive-cost>
    <monitor-cost>6000</monitor-cost><detection>0.8</detection></component>
  <component name="Valve"><life>INF</life></component>
  <strategy name="Listen"><monitor>Fan</monitor></strategy>
</fault-tree></phmroi>"""


def scenarios():
    served = {"hours_per_year": 4000, "years": 12, "systems": 50, "discount_rate": 0.05}
    changes = {("repair_scenarios", name): value for name, value in served.items()}
    changes |= {("repair_scenarios", "monitoring", at, "price"): at * 2.0 for at in (1, 2)}
    return paths.replace(example("repair-scenarios"), changes)


def fleet():
    project = project_xml.load(DATA / "fleet" / "fleet-flies-more.xml")
    changes = {("fleet", "samples"): 6, ("fleet", "years"): 2.5, ("fleet", "aircraft"): 3}
    changes |= {("fleet", "costs", "phm_support"): 1000, ("solution", "discount_rate"): 0.06}
    return paths.replace(project, changes)


def tree(budget=None):
    return paths.replace(project_xml.loads(TREE.encode()), {("fault_tree", "budget"): budget})


@pytest.mark.parametrize(
    ("case", "key"),
    [
        (lambda: example("requirements"), "net_benefit"),
        (scenarios, "net_benefit"),
        (tree, "net_benefit"),
        (fleet, "mean_saving"),
    ],
)
def test_the_npv_is_the_analysiss_own_and_both_its_breakdowns_add_up(case, key):
    brief, basis = briefed(case())
    purchase = next(
        each for each in brief.appraisal.ranked if each.investment and each.course.allowed
    )
    assert purchase.npv == pytest.approx(basis[key], rel=1e-12)
    for option in (each for each in brief.appraisal.ranked if each.flows):
        assert sum(option.by_category().values()) == pytest.approx(option.npv, rel=1e-9)
        assert sum(option.by_part().values()) == pytest.approx(option.npv, rel=1e-9)
        assert option.discounted.sum() == pytest.approx(option.npv, rel=1e-9)
    assert brief.warnings == tuple(map(without_advice, basis.warnings)) and brief.turning.rows


def test_a_tool_pays_back_and_returns_what_its_even_saving_gives():
    brief, basis = briefed(example("requirements"))
    assert brief.verdict.startswith("Choose Wear trend.") and brief["outlay"] == 60_000
    yearly = (basis["net_benefit"] + 90_000) / 10
    assert brief["payback_year"] == math.ceil(60_000 / (yearly - 3000))
    growth = math.log1p(brief["irr_percent"] / 100)
    saved = yearly * -math.expm1(-10 * growth) / growth
    paid = 60_000 + 3000 * sum(math.exp(-growth * year) for year in range(10))
    assert saved == pytest.approx(paid, rel=1e-4)


def test_a_tool_that_misses_the_targets_is_not_recommended_however_well_it_pays():
    project = example("requirements")
    only = replace(project.requirements, tools=project.requirements.tools[1:2])
    brief, basis = briefed(replace(project, requirements=only))
    assert basis["net_benefit"] > 0
    assert brief.verdict.startswith("Buy no monitor yet: no candidate meets the targets.")


def test_the_best_tool_changes_at_a_turning_point():
    project = example("requirements")
    row = next(x for x in briefed(project)[0].turning.rows if x[0] == "Time Reduction")

    def best(percent):
        changed = paths.replace(project, {("requirements", "time_reduction"): percent})
        return SECTIONS["requirements"].analysis.headline(changed, Progress())["best_tool"]

    scale = project.requirements.time_reduction / number_in(row[1])
    assert best(scale * (number_in(row[2]) - 0.1)) == "Wear trend"
    assert row[3].startswith(best(scale * (number_in(row[2]) + 0.1)))


def test_without_prices_no_npv_is_made_up():
    brief, _ = briefed(example("repair-scenarios"))
    assert "cannot be told yet" in brief.verdict and "no NPV" in brief.notes[0]
    assert all(each.npv is None for each in brief.appraisal.ranked)


def test_the_trees_brief_names_its_monitors_and_dates_their_saving():
    brief, basis = briefed(tree())
    assert "on a plant" in brief.verdict and "The choice is to monitor 'Fan'." in brief.verdict
    assert brief.tree.monitors == ("Fan",) and brief.details[0].rows[0][:3] == ("Fan", 6000, 80)
    saved, yearly = brief.appraisal.chosen.discounted, basis["cost_avoidance"] / 4
    saved[0] += 6000
    error = 5000 * math.sqrt(yearly / 5000 / 1500)  # of a Poisson count of avoided failures
    assert saved == pytest.approx([yearly] * 4, abs=4 * error)


def test_the_brief_finds_a_better_set_than_the_strategy_that_fits_the_budget():
    """The valve's monitor alone fits, but the fan's alone does better."""
    valve = (
        '<life><exponential mean="40000"/></life><monitor-cost>500</monitor-cost>'
        "<detection>0.8</detection>"
    )
    small = '<monitor>Valve</monitor></strategy><strategy name="Small"><monitor>Valve</monitor>'
    text = TREE.replace("<life>INF</life>", valve).replace("</strategy>", f"{small}</strategy>")
    project = paths.replace(project_xml.loads(text.encode()), {("fault_tree", "budget"): 6200})
    said = briefed(project)[0].verdict
    assert "Within the budget: Choose Best set found." in said
    assert "The choice is to monitor 'Fan'." in said


def test_a_set_over_the_budget_does_not_hand_the_decision_to_a_worse_option():
    """The fan's monitor alone would fit, and pay."""
    both = TREE.replace("</monitor>", "</monitor><monitor>Valve</monitor>").replace(
        "<life>INF</life>", "<life>INF</life><monitor-cost>2000</monitor-cost>"
    )
    project = paths.replace(project_xml.loads(both.encode()), {("fault_tree", "budget"): 7000})
    said = briefed(project)[0].verdict
    assert "Choose Best set found." in said and "The choice is to monitor 'Fan'." in said


@pytest.mark.parametrize("rate", [0.0, 0.05])
def test_a_briefs_captions_say_discounted_only_if_it_is(rate):
    brief, _ = briefed(
        paths.replace(example("requirements"), {("solution", "discount_rate"): rate})
    )
    notes = [each.note for each in (*brief.tables, *brief.charts[:2])]
    assert len(notes) == 3
    assert ["discounted" in each.lower() for each in notes] == [bool(rate)] * 3


def test_a_brief_in_closed_form_can_be_stopped():
    progress = Progress(lambda done, message: done > 0.5 and progress.cancel())
    with pytest.raises(Cancelled):
        brief_of(SECTIONS["requirements"], example("requirements"), progress)


def test_monitors_over_the_budget_are_named_and_not_recommended():
    brief, _ = briefed(tree(budget=5000))
    assert "over the budget of $5,000. Within the budget: Stay with No monitors." in brief.verdict
    assert brief.turning.rows == (
        ("Fan: Monitor Cost", "$6,000", "below $5,000", "Listen is better"),
    )


def test_a_fleet_of_one_case_recommends_nothing():
    brief, basis = briefed(paths.replace(fleet(), {("fleet", "compare"): "monitored"}))
    assert "nothing is recommended" in brief.verdict and brief.verdict == basis.verdict
