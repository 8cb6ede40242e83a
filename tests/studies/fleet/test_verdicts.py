"""Verdicts that would mislead: weak rivals, rare events, side effects and missing inputs."""

import json
import math

import pytest

from phmroi_gui.files import project_xml
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.paths import replace
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.checks import input_warnings
from phmroi_gui.studies.fleet import compare, compare_until_sure, timeline
from phmroi_gui.studies.fleet.care import best_fleet_care, with_cares
from phmroi_gui.studies.fleet.presets import uncertainty_sweep
from phmroi_gui.studies.fleet.runs import fleet_of
from tests.engines.fleet.cases import changed, saved, squadron, tiny, with_part


def buses(**settings):
    return changed(project_xml.load("example:buses"), **settings)


def rival(result, name):
    return next(each for each in result["rivals"] if each["name"] == name)


def warned(result, words):
    return any(words in each for each in result.warnings)


def test_the_squadron_keeps_its_figures_and_loses_to_running_to_failure():
    result = compare(squadron(samples=10))
    assert result["roi"] == pytest.approx(1.08, abs=0.02)
    assert result["roi_against_best"] == pytest.approx(-0.30, abs=0.02)
    assert result["best_without_phm"]["approach"] == "run-to-failure"
    assert result.verdict.startswith("Choose Running to failure. Over 15 years it saves $2")
    assert "The next best, Monitoring, would leave you $6." in result.support[0]
    assert "Against the time-based case as entered, monitoring saves $22." in " ".join(
        result.support
    )
    assert [x.key for x in result.figures[:3]] == ["saving_against_best", "roi_against_best", "roi"]
    assert warned(result, "Set the Preventive Cycle and every Replacement Age to never")


def test_stock_for_the_monitored_case_alone_is_found_out():
    result = compare(saved("stock-only-for-monitored", samples=10))
    assert result["roi"] > 40
    assert rival(result, "same-stock")["roi"] == pytest.approx(-1.02, abs=0.01)
    assert result.verdict.startswith("Choose Time-based maintenance with the monitored case's")


def test_a_baseline_starved_of_spares_is_found_out_though_the_stocks_are_equal():
    project = saved("stock-only-for-monitored", samples=10, reorder_point=0, stock_level=0)
    result = compare(with_part(project, warning_time=150, detection_probability=0.9))
    assert result["roi"] > 20 and rival(result, "best-stock")["roi"] < 0
    assert result.verdict.startswith("Choose Replacement at fixed ages ('A' at")


def test_a_footing_that_takes_much_of_the_saving_is_in_the_verdict():
    project = saved("stock-only-for-monitored", samples=10, reorder_point=0, stock_level=0)
    project = with_part(project, warning_time=150, detection_probability=0.99, failure_cost=20_000)
    result = compare(changed(project, phm_development=1000))
    assert result.verdict.startswith("Choose Monitoring.")
    assert 0 < rival(result, "best-stock")["saving"] < result["mean_saving"] / 10
    assert "at its own best stock, and the baseline replacing 'A' at" in result.verdict


def test_a_baseline_starved_of_crews_is_found_out():
    project = tiny(20_000, (Exponential(500),), cases="both", aircraft=20, crews=1, samples=10)
    project = changed(project, flight=2, replacement=2, downtime_rate=100, phm_development=6e6)
    result = compare(with_part(project, failure_time=40, warning_time=10))
    assert result["roi"] > 0 > rival(result, "enough-crews")["roi"]
    assert "But with enough crews in both cases, monitoring costs" in result.verdict
    assert result.verdict.startswith("Not settled.") and not result["conclusive"]
    assert result["noise_settled"]


def test_a_cycle_that_cannot_replace_early_faces_the_best_age():
    result = compare(saved("fleet-cycle-cannot-replace-early", samples=20, preventive_cycle=160))
    assert result["baseline"]["cost_per_flying_hour"] == pytest.approx(51.55, rel=0.05)
    age = result["best_without_phm"]["value"]
    assert 156 < age <= 160  # so it is changed after the shift that ends at 160
    first_stock = 30 * 2000 / 146_000
    hourly = rival(result, "replacement-age")["cost_per_flying_hour"]
    assert hourly == pytest.approx(18.46 + first_stock, rel=0.05)
    assert f"Replacement at fixed ages ('A' at {age:.0f} hours)" in " ".join(result.support)


def test_a_part_that_does_not_wear_has_no_best_age():
    fleet = saved("fleet-perfect-forecast-by-omission").fleet
    assert not best_fleet_care(fleet, Progress()).intervals


def test_a_fleet_that_flies_more_is_also_compared_at_equal_hours():
    result = compare(saved("fleet-flies-more", samples=20))
    assert result["roi"] == pytest.approx(9.35, abs=0.3)
    assert result["roi_at_equal_hours"] == pytest.approx(20.7, abs=0.3)
    assert warned(result, "operates 25% more")
    assert warned(result, "Counted as down, availability is 0.79")


def rare(**settings):
    """A failure in one replication of 50, always foreseen: the true ROI is 0.02 x 125 - 1 = 1.5."""
    project = tiny(1000, (Exponential(50_000),), cases="both", phm_development=8000, **settings)
    return with_part(project, failure_cost=1e6)


def test_a_rare_costly_failure_is_seldom_conclusive_and_wrong():
    results = [compare(rare(samples=20, seed=seed)) for seed in range(40)]
    unseen = [each for each in results if each["baseline"]["failures"] == 0]
    assert len(unseen) > 15
    for result in unseen:
        assert not result["conclusive"] and result.verdict.startswith("Not settled.")
        assert "drew 0 failures in 20 replications" in result.verdict
        assert result.verdict.endswith("Use Run Until Sure (--until-sure).")
        assert result["baseline"]["failures_interval"][1] > 0
        assert result["baseline"]["parts"][0]["failures_interval"][1] > 0
        assert result["baseline"]["mean_life_cycle_cost_interval"][1] > 20_000
    missed = [x for x in results if not x["roi_interval"][0] <= 1.5 <= x["roi_interval"][1]]
    assert sum(each["conclusive"] for each in missed) <= 0.08 * len(results)


def test_no_failure_drawn_is_not_sure_of_full_availability():
    result = compare(rare(samples=5, replacement=100, seed=2))
    assert result["operational_availability_interval"][0] < result["operational_availability"] == 1


def test_run_until_sure_settles_it(cli, tmp_path):
    project = changed(with_part(rare(samples=4), life=Exponential(1500)), phm_development=1e5)
    assert not compare(project)["conclusive"]
    project_xml.save(project, tmp_path / "rare.xml")
    found = json.loads(cli("fleet", tmp_path / "rare.xml", "--until-sure", "--json")[1])
    assert found["conclusive"] and found["samples"] > 4
    assert found["roi"] == pytest.approx(1e6 / 1.5 / 1e5 - 1, rel=0.2)
    with pytest.raises(InputError, match="needs both cases"):
        compare_until_sure(tiny())


@pytest.mark.parametrize(
    ("investment", "lead", "conclusive"),
    [
        (1e5, "Choose Monitoring. Over 1.14 years it saves $", True),
        (2e6, "Stay with Time-based maintenance. Too close to call against Monitoring", False),
        (
            9e6,
            "Stay with Time-based maintenance. The next best, Monitoring, would leave you $",
            True,
        ),
    ],
)
def test_the_sentence_follows_the_interval(investment, lead, conclusive):
    project = tiny(10_000, (Exponential(500),), cases="both", samples=30, flight=1)
    result = compare(with_part(changed(project, phm_development=investment), failure_cost=1e5))
    assert result.verdict.startswith(lead)
    assert result["conclusive"] is conclusive


def test_a_stop_before_the_rivals_says_so():
    progress = Progress(lambda done, message: message == "Trying the rivals" and progress.cancel())
    result = compare(squadron(years=1, samples=2), progress)
    assert result.partial and not result["conclusive"]
    assert result.verdict.startswith("Not settled.") and "have not been tried" in result.verdict


def test_the_projects_discount_rate_applies_unless_the_fleet_has_its_own():
    project = saved("fleet-ignores-solution-discount")
    inherited, own = compare(project), compare(changed(project, discount_rate=0))
    share = (1 - 1.08**-5) / math.log(1.08) / 5
    assert inherited["mean_life_cycle_cost"] == pytest.approx(
        share * own["mean_life_cycle_cost"], rel=0.01
    )
    assert "Costs are discounted to the start at 8% a year, the project's rate." in inherited.notes
    assert warned(own, "the project's rate is 8%") and not warned(inherited, "8%")
    assert project_xml.loads(project_xml.dumps(project)).fleet.costs.discount_rate is None


def test_the_projects_escalation_is_not_ignored_in_silence():
    project = replace(buses(), {("solution", "escalation_rate"): 0.02})
    (said,) = input_warnings("fleet", project)
    assert "escalate by 2% a year" in said and "(use-project-escalation)" in said
    assert input_warnings("fleet", changed(project, discount_rate=0.0294)) == []


def test_a_part_year_of_support_is_paid_pro_rata():
    result = compare(tiny(2.1 * 8760, (1e6,), cases="both", flight=100, phm_support=1000))
    assert result["mean_investment"] == pytest.approx(2100)


def test_a_sound_case_gets_no_warning_and_speaks_of_no_aircraft():
    project = buses(samples=10)
    ages = best_fleet_care(fleet_of(project), Progress()).cares
    project = replace(project, {("fleet",): with_cares(project.fleet, ages)})
    result = compare(project)
    assert result.warnings == ()
    assert result.verdict.startswith("Choose Monitoring.") and "on 40 buses" in result.verdict
    for each in (result, timeline(project)):
        shown = repr((each.verdict, each.tables, each.charts, each.notes)).lower()
        shown += " ".join(figure.label + figure.unit for figure in each.figures).lower()
        assert [x for x in ("aircraft", "taxi", "sortie", "fly", "flight", "{") if x in shown] == []
    assert "Preparation" not in repr(result.tables)


def test_the_fleets_own_noun_comes_before_the_projects():
    project = replace(tiny(aircraft=3, price=1), {("noun",): "lorry"})
    assert "3 lorries" in compare(project).verdict
    assert (
        "3 {pumps}s" in compare(replace(project, {("fleet", "naming", "noun"): "{pumps}"})).verdict
    )


def test_both_kinds_of_availability_are_shown():
    result = compare(with_part(tiny(replacement=10), replacement_age=10))
    assert result.figure("operational_availability").value == 0.5
    assert result.figure("inherent_availability").value == 1


def test_warnings_that_supply_outruns_are_counted():
    project = saved("stock-only-for-monitored", samples=10, reorder_point=0, stock_level=0)
    result = compare(with_part(changed(project, cases="monitored"), warning_time=20))
    assert warned(result, "About 100% of the warnings for 'A' come too late")


@pytest.mark.parametrize("own", [0, 0.3, 20, 51, 200, 7000])
def test_the_uncertainty_sweep_covers_the_users_value(own):
    values = uncertainty_sweep(squadron(uncertainty_factor=own).fleet).values
    assert own in values and values[0] == 0
    assert 2 * own <= values[-1] <= (20 * own or 100)


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"Gearbox.life": "weibull(7200, 2.1)"}, "if the two are swapped"),
        ({"Alternator.life": "exponential(0.00004)"}, "If 4e-05 is a failure rate"),
        ({"Alternator.life": 30000}, "enter exponential(30000)"),
        ({"Gearbox.initial-age": 60000}, "Enter the hours since it was fitted, not the bus's"),
        ({"Gearbox.warning-time": 7}, "shorter than one shift of 14. A warning"),
        ({"Gearbox.warning-time": 15000}, "is 77% of its mean life"),
        ({"Gearbox.repair-share": 0}, "No 'Gearbox' is ever repaired"),
        ({"Gearbox.repair-turnaround": 0}, "40% of 'Gearbox' are repaired in no time"),
        ({"Gearbox.repair-cost": 0}, "repaired for nothing"),
        ({"Gearbox.stock-level": 9}, "none is ordered until 0 are left"),
        ({"inspection": 0}, "of 'Air compressor' and 1 more, 50 a year in the fleet, cost nothing"),
        (
            {"Gearbox.detection-probability": 1, "Gearbox.false-alarms-per-year": 0},
            "The monitor of 'Gearbox' is perfect",
        ),
        (
            {f"{x}.monitored": False for x in ("Gearbox", "Air compressor", "Door drive")},
            "No part is monitored",
        ),
    ],
)
def test_an_input_that_cannot_be_meant_is_named(settings, said):
    assert any(said in each for each in input_warnings("fleet", buses(**settings)))


def test_a_perfect_forecast_by_omission_is_named():
    result = compare(saved("fleet-perfect-forecast-by-omission", samples=10))
    assert "foresees every failure, even of lives that show no wear" in result.warnings[0]


def test_planned_changes_that_never_happen_are_named():
    project = tiny(lives=(Weibull(3, 600),), cases="both", standby=4, maintenance_window=30)
    project = changed(project, uncertainty_factor=5, stock_level=2, inspection=1, replacement=3)
    assert input_warnings("fleet", project) == []
    (said,) = input_warnings("fleet", changed(project, replacement=3.1))
    assert "do not fit: inspection and replacement take 4.1 hours, and the idle time is 4" in said
    (said,) = input_warnings("fleet", changed(project, stock_level=0))
    assert "No planned change of 'A' is ever made" in said
    (said,) = input_warnings("fleet", changed(project, phm_development=1000))
    assert "A failure costs no more than a planned change" in said
