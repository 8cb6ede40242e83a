"""The main workspace's brief, against a case that is worked out by hand."""

import re

import pytest
from scipy.optimize import brentq

from phmroi_gui.files import project_xml
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.sockets.decision.decide import decide

from .cases import PUMPS, briefed, example, pump_npv, pumps


def number_in(text):
    return float(re.search(r"\d[\d,]*\.?\d*", text)[0].replace(",", ""))


def test_it_recommends_in_the_users_words_for_the_whole_fleet():
    brief, _ = briefed(pumps())
    assert brief.verdict.startswith(
        "Choose =Watch. Over 9 years it saves CHF 44,500 on 10 stations"
    )
    name, outlay, npv, irr, payback, remark = brief.tables[0].rows[0]
    assert (name, outlay, payback, remark) == ("=Watch", 120_000, 6, "Recommended")
    assert npv == pytest.approx(pump_npv(0.1), abs=0.01)
    assert irr == pytest.approx(100 * brentq(pump_npv, 0, 1), abs=1e-4)
    assert "$" not in repr((brief.tables, brief.charts, brief.turning, brief.notes))


def test_the_charts_start_at_the_outlay_and_add_up_to_the_npv():
    cash, savings = briefed(pumps())[0].charts
    line = cash.series[0].y
    assert (line[0], line[-1]) == pytest.approx((-120_000, pump_npv(0.1)), abs=0.01)
    *parts, net = savings.sets[0].values
    assert sum(parts) == net == round(pump_npv(0.1))
    assert dict(zip(savings.categories, parts, strict=False))["Installing monitors"] == -120_000


def test_the_three_nearest_turning_points_are_where_the_npv_is_zero():
    rows = {row[0]: row for row in briefed(pumps())[0].turning.rows}
    spare = pump_npv(0.1) / 10
    cost = 10_000 - spare / sum(1.1**-year for year in (2.5, 5, 7.5))
    _, now, changes, then = rows["After a Failure: Other Costs"]
    assert (now, then) == ("CHF 10,000", "Wait is better") and changes.startswith("below CHF ")
    assert number_in(changes) == pytest.approx(cost, abs=5)  # three digits
    # The monitor's price would turn it too, but has further to go than those that are shown.
    ratios = [number_in(row[2]) / number_in(row[1]) for row in rows.values()]
    assert max(max(each, 1 / each) for each in ratios) < (12_000 + spare) / 12_000
    assert len(rows) == 3


def test_when_nothing_pays_it_says_what_the_monitor_may_cost():
    brief, _ = briefed(project_xml.loads(PUMPS.replace("12000", "18000").encode()))
    assert brief.verdict.startswith("Stay with Wait.") and not brief.figures
    assert brief.charts[1].title == "What =Watch would save and cost"
    row = next(each for each in brief.turning.rows if each[0].endswith("(=Watch)"))
    assert number_in(row[2]) == pytest.approx(12_000 + pump_npv(0.1) / 10, abs=50)
    assert row[3] == "=Watch is better"


def test_decide_changes_its_mind_at_a_turning_point_of_a_random_case():
    project = example("wind-gearbox", samples=2000)
    brief, decision = briefed(project)
    row = next(each for each in brief.turning.rows if each[0] == "When Planned: Call-out")

    def cheapest(factor):
        changed = apply_settings(
            project, [("lru.Gearbox.scheduled.visit-cost", factor * number_in(row[2]))]
        )
        return decide(changed, Progress()).appraisal.ranked[0].name

    assert cheapest(0.99) == decision["recommended"] != cheapest(1.01)
    assert row[3] == f"{cheapest(1.01)} is better"
    assert brief["npv"] == pytest.approx(decision["fleet_npv"], rel=1e-12)
