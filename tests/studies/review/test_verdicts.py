"""What a review learns and advises, against closed forms."""

import datetime

import numpy as np
import pytest
from pytest import approx

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model.option_edits import changes_at
from phmroi_gui.model.plan import PlanRule
from phmroi_gui.model.renaming import with_lrus, with_techniques
from phmroi_gui.studies.review import dossier_of, warned_of_days_to_come, with_approved

from .cases import PUMPS, SENSOR, UNAPPROVED, logged, rows, sensor, with_twin


@pytest.fixture(autouse=True)
def _quick_forecasts(monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)


def said(result):
    return " ".join((result.verdict, *result.support, *result.warnings))


def test_the_years_ahead_follow_from_the_log_and_leave_out_what_is_spent():
    result = phmroi.review(sensor(3, 6))
    assert result["share_caught"] == approx(6 / 14, abs=0.002)
    assert result["fault_rate_ratios"]["Unit"] == approx(19 / 20, abs=0.005)
    assert result["npv"] == approx(9 * 10_000 * 9.5 * 6 / 14, rel=0.01)
    assert result["spent"] == 550_000 and result["avoided_cost"] == 30_000
    assert result.verdict.startswith("Renew Sensor. Over 9 years it saves $36")
    assert "The life entered for Unit counts as 10 failures against the log's." in result.support
    assert "So far it has not paid for itself" in said(result) and result["conclusive"]


def test_money_ahead_is_discounted_and_subscriptions_are_paid_in_advance():
    result = phmroi.review(phmroi.change(sensor(6, 4, 200), {"discount-rate": 0.1}))
    evenly, in_advance = (1 - 1.1**-9) / np.log(1.1), (1 - 1.1**-9) / (1 - 1 / 1.1)
    assert result["npv"] == approx(60_000 * evenly - 20_000 * in_advance, rel=0.015)
    assert "The years ahead are at the new prices" in said(result)


def test_a_poor_log_cancels_what_costs_money_to_keep():
    result = phmroi.review(sensor(1, 9, 550))
    assert result["npv"] == approx(9 * (100_000 * 4 / 15 - 55_000), rel=0.01)
    assert result.verdict.startswith("Cancel Sensor. Keeping it would lose $25")
    assert "fewer than luck would explain" in said(result) and result["advice"] == "cancel"


def test_a_close_call_waits_for_as_long_as_a_log_needs():
    result = phmroi.review(sensor(5, 5, 550))
    months = result["months_to_tell"]
    assert result.verdict.startswith(f"Too early to tell: expect to need another {months} months")
    assert "Keep Sensor running meanwhile." in result.verdict and not result["conclusive"]
    random, years, settled = np.random.default_rng(1), months / 12, []
    for _ in range(400):  # futures from Beta(8, 7) and Gamma(20) / 2, each judged exactly
        faults = random.poisson(random.gamma(20) / 2 * years)
        caught = random.binomial(faults, random.beta(8, 7))
        shares = random.beta(8 + caught, 7 + faults - caught, 500)
        chance = (shares * random.gamma(20 + faults, size=500) / (2 + years) > 5.5).mean()
        settled.append(not 0.2 < chance < 0.8)
    assert np.mean(settled) == approx(0.5, abs=3 * (0.25 / 400) ** 0.5)


def test_with_no_time_left_to_learn_it_goes_by_the_average():
    result = phmroi.review(sensor(50, 40, 570, to_date="2035-12-31"))
    assert result["advice"] == "cancel" and 0.2 < result["chance_of_paying"] < 0.5
    assert "It is a close call" in result.verdict


def test_an_empty_log_is_evidence_of_the_rate_and_not_of_the_coverage():
    result = phmroi.review(sensor(0, 0))
    assert result["fault_rate_ratios"]["Unit"] == approx(10 / 20, abs=0.005)
    assert result["share_caught"] == approx(0.6, abs=1e-4)
    assert "So far it has cost $550,000, and avoided nothing." in result.support
    assert "The log has no events, where 10 faults were forecast" in result.warnings[0]


def test_catches_that_far_outnumber_the_failures_are_not_believed():
    result = phmroi.review(sensor(40, 4))
    assert result.verdict.startswith("Not settled.") and not result["conclusive"]
    assert "The 40 catches far outnumber the 10 failures" in result.verdict
    assert result["avoided_cost"] == 400_000 and "nearer $101,000" in result.verdict
    assert result["share_caught"] == approx(13 / 19, abs=0.005)
    assert phmroi.review(sensor(14, 4))["conclusive"]


def test_a_log_of_alarms_alone_is_warned_of():
    assert "If it lists only alarms, add the failures" in said(phmroi.review(sensor(6, 0)))


def test_false_alarms_are_learnt_and_priced_by_the_log():
    alarms = rows(4, "false alarm", cost=3000)
    result = phmroi.review(logged(SENSOR, rows(6, "caught"), rows(4, "missed"), alarms))
    assert result["techniques"][0]["false_alarms_per_year"] == approx(4 / 2 / 100)
    assert result["npv"] == approx(9 * (60_000 - 2 * 3000), rel=0.01)
    assert result["spent"] == 562_000


def pumps(*entries):
    project = logged(PUMPS, *entries)
    return phmroi.review(project.with_values({"lrus": project.lrus[:2]}))


def test_only_a_miss_of_a_claimed_mode_counts_against_a_technique():
    stated = 5 / 7  # bearings are 50% of the faults and 80% show; impellers, 20% and 50%
    seals, bearings, unnamed = (
        pumps(rows(3, "missed", "Cooling pumps", mode=mode)) for mode in ("seal", "Bearing", "")
    )
    assert seals["share_caught"] == approx(stated, abs=1e-3)
    assert "never claimed to see Seal, so 3 misses do not count against" in said(seals)
    mean = np.linspace(0, 1, 2001)[1:-1]
    before = mean ** (5 * stated - 1) * (1 - mean) ** (5 * (1 - stated) - 1)
    odds = mean / (1 - mean) * (1 - stated) / stated
    bearing, impeller = 1 / (1 + 4 * odds), 1 / (1 + odds)
    for result, chance in ((bearings, bearing), (unnamed, 0.5 * bearing + 0.3 + 0.2 * impeller)):
        assert result["share_caught"] == approx(
            np.average(mean, None, before * chance**3), abs=0.01
        )


def test_a_catch_avoids_its_own_modes_failure_less_what_its_job_cost():
    result = pumps(rows(1, "caught", "Feed pumps", mode="Bearing", cost=3200))
    assert result["avoided_cost"] == 9000 + 4000 + 16 * 1500 - 3200


def test_it_extends_to_other_assets_only_where_that_very_likely_pays():
    result = phmroi.review(with_twin(sensor(9, 1), 20_000))
    assert result.verdict.startswith("Renew Sensor, and extend it to 1 more asset for $550,000.")
    assert result["npv"] == approx(9 * 0.8 * 300_000 - 550_000, rel=0.02)
    assert phmroi.review(with_twin(sensor(9, 1), 8500))["advice"] == "renew"  # pays on average
    assert phmroi.review(with_twin(sensor(1, 0), 15_000))["advice"] == "renew"  # half the faults


def test_a_log_with_no_catch_is_no_ground_for_extending():
    assert phmroi.review(with_twin(sensor(0, 0), 90_000)).verdict.startswith("Renew Sensor. ")


def test_a_forecast_saved_by_an_earlier_release_keeps_its_figures_through_any_edit():
    project = logged(SENSOR, rows(3, "caught"), rows(6, "missed", "Motor"))
    renamed = with_lrus(project, [project.lrus[0].with_values({"name": "Motor"})]).project
    edits = {"time-to-failure": 500, "coverage": 0.1, "unscheduled.extra-cost": 7}
    edited = project_xml.loads(project_xml.dumps(phmroi.change(renamed, edits)))
    other = [edited.lrus[0].as_new("Fan")]
    gone = logged(with_lrus(edited, other).project, rows(3, "caught"), rows(6, "missed"))
    gone = gone.with_values({"options": (), "techniques": ()})
    for each in (edited, project_xml.loads(project_xml.dumps(gone))):
        result = phmroi.review(each)
        assert (result["expected_caught"], result["avoided_cost"]) == (6.03875, 30_000)
        assert result["npv"] == approx(366_400, rel=0.01) and result["missed"] == 6
        assert "approved on 1 December 2026, whose NPV was $47,500" in result.notes[0]
    assert "The project no longer has Sensor by that name" in result.warnings[0]


def renamed(project, name):
    return with_techniques(project, [project.techniques[0].with_values({"name": name})]).project


def test_a_renamed_technique_is_followed_and_the_forecast_stays_as_approved():
    log = rows(1, "caught", technique="Sensor"), rows(9, "missed")
    project = renamed(renamed(logged(SENSOR, *log), "Clamp"), "Probe")
    project = phmroi.change(project, {"technique.Probe.yearly-cost": 550})
    result = phmroi.review(project_xml.loads(project_xml.dumps(project)))
    assert result.verdict.startswith("Cancel Probe. Keeping it would lose $25")
    assert not result.warnings
    after = phmroi.take_in(result).project
    assert after.techniques[0].sights[0].coverage == approx(4 / 15, abs=0.002)
    assert after.review.forecast == result.project.review.forecast
    assert after.review.forecast.watchers == phmroi.load(SENSOR).review.forecast.watchers
    assert not renamed(project, "Sensor").review.renamed


def test_a_renamed_option_keeps_its_own_running_price():
    project = logged(SENSOR, rows(1, "caught"), rows(9, "missed"))
    dearer = changes_at(project, {("techniques", 0, "yearly_cost"): 550.0})
    today, monitor = project.options
    options = today, monitor.with_changes(dearer).with_values({"name": "Bought"})
    setup = project.review.with_option_renamed(monitor.name, "Bought")
    project = project.with_values({"options": options, "review": setup})
    result = phmroi.review(project_xml.loads(project_xml.dumps(project)))
    assert result.verdict.startswith("Cancel Sensor. Keeping it would lose $25")


def test_a_plans_rule_follows_a_renamed_technique():
    project = phmroi.load(SENSOR)
    setup = project.plan.with_values({"rules": [PlanRule(kind="forbid", technique="Sensor")]})
    assert renamed(project.with_values({"plan": setup}), "Probe").plan.rules[0].technique == "Probe"


def test_an_asset_outside_the_forecast_is_asked_about():
    project = logged(with_twin(sensor(0, 0), 100), rows(2, "caught", "twin"), rows(1, "missed"))
    with pytest.raises(phmroi.InputError, match="Rows 1, 2: 'twin' is in the project, but not in"):
        phmroi.review(project)
    assert phmroi.review(project, means={"asset": {"Twin": "Unit"}})["caught"] == 2
    result = phmroi.review(project, means={"asset": {"*": "none"}})
    assert "Left out of the log: rows 1, 2 (by choice)." in result.warnings
    assert (result["caught"], result["missed"]) == (0, 1)


def test_approving_an_asset_brings_back_its_rows():
    without = phmroi.review(sensor(3, 6), means={"asset": {"Unit": "none"}}).project
    again = with_approved(without, without.review.forecast, datetime.date(2027, 1, 1))
    assert phmroi.review(again)["caught"] == 3


def test_days_to_come_are_warned_of_and_change_no_figure():
    result = phmroi.review(sensor(3, 6))
    assert warned_of_days_to_come(result, datetime.date(2027, 12, 31)) is result
    early = warned_of_days_to_come(result, datetime.date(2027, 8, 31))
    assert "so it counts 4 months still to come as time without a fault" in early.warnings[0]
    assert early.figures == result.figures


def test_taking_a_log_in_never_counts_it_twice():
    first = phmroi.review(logged(UNAPPROVED, rows(3, "caught"), rows(6, "missed")))
    assert "No forecast was approved" in first.warnings[0]
    once = phmroi.take_in(first).project
    (technique,), (unit,) = once.techniques, once.lrus
    assert (technique.sights[0].coverage, technique.evidence) == approx((6 / 14, 14), rel=0.02)
    assert unit.time_to_failure.mean == approx(80_000 / 0.95, rel=0.02)
    again = phmroi.review(project_xml.loads(project_xml.dumps(once)))
    assert again["share_caught"] == first["share_caught"]
    assert phmroi.take_in(again).project == once
    with pytest.raises(phmroi.InputError, match="31 December 2027, which would be lost"):
        phmroi.take_in(phmroi.review(logged(once, from_date="2028-01-01", to_date="2028-12-31")))
    anew = once.with_values({"review": once.review.with_values({"forecast": None})})
    later = rows(6, "caught", date="2028-03-01")
    longer = phmroi.review(logged(anew, once.review.entries, later, to_date="2028-12-31"))
    assert longer["share_caught"] == approx(12 / 20, abs=0.01) and longer["caught"] == 9


def own_monitor(approach="condition"):
    changes = {"approach": approach, "detection-probability": 0.6, "warning-time": 1}
    changes |= {"phm-cost": 1000, "annual-infrastructure-cost": 100, "prognostic-distance": 5}
    project = phmroi.load(UNAPPROVED).with_values({"options": (), "techniques": ()})
    return logged(phmroi.change(project, changes), rows(3, "caught"), rows(6, "missed"))


def test_an_lrus_own_monitor_is_reviewed_and_updated():
    result = phmroi.review(own_monitor())
    assert result["share_caught"] == approx(6 / 14, abs=0.005) and result["spent"] == 110_000
    assert "counts as a maker's claim, worth 5 faults" in said(result)
    # Each part that is bought has a monitor too: 1,000 a fault, which moves with the saving.
    assert result["npv"] == approx(9 * (9.5 * (6 - 1) / 6 * 10_000 * 6 / 14 - 10_000), rel=0.03)
    (unit,) = phmroi.take_in(result).project.lrus
    assert unit.detection_probability == approx(6 / 14, abs=0.005)


def test_what_has_no_alarms_is_refused():
    with pytest.raises(phmroi.InputError, match="describe the monitor as Condition Monitoring"):
        phmroi.review(own_monitor("precursor"))
    with pytest.raises(phmroi.InputError, match="'Today' adds no monitoring"):
        phmroi.review(logged(UNAPPROVED), option="Today")


def test_dropping_a_useless_task_is_not_put_down_to_the_monitor():
    task = {
        "approach": "fixed-interval",
        "maintenance-interval": 8000,
        "scheduled.extra-cost": 1000,
    }
    project = phmroi.change(phmroi.load(UNAPPROVED), task)
    project = phmroi.change(project, {"option.Monitor.approach": "unscheduled"})
    result = phmroi.review(logged(project, rows(6, "caught"), rows(4, "missed")))
    assert result["npv"] == approx(9 * 6 * 9000, rel=0.04)


def test_twice_the_early_faults_of_new_equipment_is_not_twice_the_later_ones():
    wearing = {"time-to-failure": phmroi.Weibull(2, 25_000), "scheduled.extra-cost": 8000}
    project = phmroi.change(phmroi.load(UNAPPROVED), wearing)
    result = phmroi.review(logged(project, rows(12, "caught"), rows(18, "missed")))
    ratio = result["fault_rate_ratios"]["Unit"]
    (unit,) = phmroi.take_in(result).project.lrus
    assert ratio == approx(2, rel=0.03)
    assert unit.time_to_failure.scale == approx(25_000 / ratio**0.5, rel=0.04)


def test_a_plan_is_reviewed_technique_by_technique():
    project = with_twin(phmroi.load(UNAPPROVED), 10_000)
    good = project.techniques[0].with_values({"install_cost": 0, "yearly_cost": 400})
    sees = [(good.sights[0].with_values({"lru_class": name}),) for name in "AB"]
    project = project.with_values(
        {
            "techniques": [
                good.with_values({"name": name, "sights": sights})
                for name, sights in zip(("Oil", "Heat"), sees, strict=True)
            ],
            "lrus": [
                x.with_values({"lru_class": y}) for x, y in zip(project.lrus, "AB", strict=True)
            ],
            "options": (),
        }
    )
    approved = phmroi.approve(project, plan=True, samples=2000)
    log = rows(9, "caught"), rows(1, "missed"), rows(10, "missed", "Twin")
    result = phmroi.review(logged(approved, *log))
    assert result.verdict.startswith("Renew Oil, but cancel Heat.")
    assert [x["coverage"] for x in result["techniques"]] == approx([12 / 15, 3 / 15], abs=0.02)
    assert result["npv"] == approx(9 * (80_000 - 40_000), rel=0.05)


def test_the_brief_is_one_page(qapp):
    from phmroi_gui.files.report.content import build_report
    from phmroi_gui.ui.report.pdf import report_pdf

    project = phmroi.load(PUMPS)
    result = phmroi.review(project.with_values({"lrus": project.lrus[:2]}))
    dossier = dossier_of(project, result)
    assert dossier.brief.verdict == result.verdict
    assert b"/Count 1\n" in report_pdf(build_report(dossier))
