"""What every workspace's brief gains from the one appraisal: exact dates, and a true headline."""

from dataclasses import replace

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model import paths
from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.brief import trials
from phmroi_gui.studies.catalog import SECTIONS
from phmroi_gui.studies.fleet import contest, matchups

from .cases import briefed, pumps
from .test_other_briefs import DATA, TREE

# In both, a monitor for 4,000 spares one failure of 9,000, after 31,500 hours: in the fourth year.
ONE_FAILURE = {
    "fault-tree": """<fault-tree top="Stop"><samples>4</samples><mission-length>876</mission-length>
      <missions>60</missions><gate name="Stop" kind="or"><input>Fan</input></gate>
      <component name="Fan"><life>31500</life><corrective-cost>9000</corrective-cost>
        <monitor-cost>4000</monitor-cost><detection>1</detection></component>
      <strategy name="Monitoring"><monitor>Fan</monitor></strategy></fault-tree>""",
    "fleet": """<fleet samples="4"><aircraft>1</aircraft><years>6</years>
      <sortie><flight>10</flight></sortie><costs><phm-installation>4000</phm-installation></costs>
      <part name="Fan"><life>31500</life><failure-cost>9000</failure-cost>
        <warning-time>50</warning-time><stock-level>1</stock-level></part></fleet>""",
}


def appraisal_of(workspace, project):
    return SECTIONS[workspace].analysis.business_case(project, Progress()).appraisal


@pytest.mark.parametrize("workspace", ONE_FAILURE)
def test_a_saving_is_dated_when_it_falls(workspace):
    """Corrected: it was spread evenly between the ends of two shorter runs, over years 4 and 5."""
    project = project_xml.loads(f'<phmroi version="1">{ONE_FAILURE[workspace]}</phmroi>'.encode())
    monitoring = next(x for x in appraisal_of(workspace, project).ranked if x.name == "Monitoring")
    years = 31_500 / 8760
    assert monitoring.undiscounted == pytest.approx([-4000, 0, 0, 9000, 0, 0])
    assert monitoring.payback_month == 44
    earliest, latest = ((9 / 4) ** (1 / (years + half)) - 1 for half in (-1 / 24, 1 / 24))
    assert latest < monitoring.irr < earliest


def test_an_age_whose_spare_is_ordered_ahead_is_in_the_headline():
    """Corrected: it led with "Choose Monitoring", above a warning that said the opposite."""
    project = project_xml.load(DATA / "fleet" / "fleet-brief-headline.xml")
    brief, basis = briefed(paths.replace(project, {("fleet", "samples"): 12}))
    assert brief.verdict.startswith("Choose Replacement at fixed ages ('Pump' at")
    assert basis["saving_against_best"] < -601_000


def test_a_footing_that_reverses_the_answer_is_in_the_headline():
    """No age helps a part that does not wear, and a spare on the shelf does what a warning does."""
    project = project_xml.load(DATA / "fleet" / "fleet-brief-headline.xml")
    pump = {"life": Exponential(14_000), "failure_cost": 0.0}
    changes = {("fleet", "parts", 0, name): value for name, value in pump.items()}
    brief, basis = briefed(paths.replace(project, {("fleet", "samples"): 12, **changes}))
    assert basis.verdict == brief.verdict and not basis["conclusive"]
    assert brief.verdict.startswith("Not settled. On the figures so far, choose Monitoring.")
    assert "But with each case at its own best stock" in brief.verdict
    assert "monitoring costs $" in brief.verdict


def test_a_rival_on_fewer_replications_has_the_main_results_cost_and_a_whole_cash_flow(monkeypatch):
    monkeypatch.setattr(contest, "_CHEAP_WORK", 0)
    monkeypatch.setattr(contest, "_QUICK_WORK", 0)
    monkeypatch.setattr(matchups, "MATERIAL", 1.0)
    project = project_xml.load(DATA / "fleet" / "fleet-brief-headline.xml")
    project = paths.replace(project, {("fleet", "samples"): 8})
    chosen = SECTIONS["fleet"].analysis.headline(project, Progress()).appraisal.chosen
    assert "fixed ages" in chosen.name and chosen.course.costs.samples == 8
    project = paths.replace(project, {("fleet", "parts", 0, "detection_probability"): 1.0})
    case = SECTIONS["fleet"].analysis.business_case(project, Progress())
    record = next(each for each in case.basis["rivals"] if each["name"] == "replacement-age")
    option = next(each for each in case.appraisal.ranked if "fixed ages" in each.name)
    assert record["samples"] == 5
    assert option.course.cost == pytest.approx(record["mean_life_cycle_cost"])
    assert option.discounted.sum() == pytest.approx(option.npv)


def test_of_two_strategies_within_noise_the_brief_takes_the_one_that_commits_less():
    """The valve's monitor is priced to save just 1 more than it costs."""
    valve = '<life><exponential mean="9000"/></life><detection>0.8</detection>'
    both = '<strategy name="Both"><monitor>Fan</monitor><monitor>Valve</monitor></strategy>'
    text = TREE.replace("<life>INF</life>", valve).replace("</fault-tree>", f"{both}</fault-tree>")
    project, analysis = project_xml.loads(text.encode()), SECTIONS["fault-tree"].analysis
    one, two = (x["net_benefit"] for x in analysis.headline(project, Progress())["strategies"])
    price = {("fault_tree", "components", 1, "monitor_cost"): two - one - 1}
    case = analysis.business_case(paths.replace(project, price), Progress())
    assert (case.basis["best_strategy"], case.appraisal.chosen.name) == ("Both", "Listen")
    assert "the one that commits less money is preferred." in case.basis.verdict


def test_a_trial_that_is_too_much_work_is_named(monkeypatch):
    assert "too long" not in briefed(pumps())[0].turning.note
    monkeypatch.setattr(trials, "MOST_WORK", 1.1)
    note = briefed(replace(pumps(), title="Impatient"))[0].turning.note
    assert "Not tried, as the runs would be too long: " in note
    assert "Life past 2,500" in note
