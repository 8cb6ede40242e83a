"""A register's assets in a project: questions, marks, updates, work orders and starters."""

from pathlib import Path

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files.resources import RESOURCES
from phmroi_gui.files.sheets.register import read_register
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.studies.register import (
    Assumption,
    Unanswered,
    assumed_figures,
    assumed_in_starter,
    criticality_ranks,
    kept_cell,
    missing_from,
    with_starters,
)
from phmroi_gui.studies.register.findings import about_the_register

DATA = Path(__file__).parents[2] / "data" / "plan"
SITE = phmroi.load(DATA / "site.xml")
FULL = (
    "Tag,Class,Running hours,Points,Failures in 4 years,Repair cost,Planned cost,Downtime,"
    "Planned downtime,Production loss"
)
COSTS = {"failure-cost": 900, "planned-cost": 300, "loss": 0}


def imported(*lines, into=SITE, **options):
    return phmroi.import_register(into, register=Pasted("\n".join(lines)), **options)


def edited(project, **values):
    first, *others = project.lrus
    return project.with_values({"lrus": (first.with_values(values), *others)})


def said(project):
    return " ".join(each.in_words() for each in about_the_register(project))


def test_a_row_becomes_an_lru():
    applied = imported(f"{FULL},Qty,Area", "P-1,Pump,5000,2,3,900,300,8,1,50,2,North")
    (lru,) = applied.project.lrus
    assert (lru.name, lru.identity, lru.quantity, lru.points) == ("P-1", "P-1", 2, 2)
    assert (lru.failure_count.failures, lru.failure_count.hours) == (3, 4 * 5000 * 2)
    assert (lru.unscheduled.extra_cost, lru.unscheduled.time_to_replace) == (900, 8)
    assert (lru.scheduled.extra_cost, lru.scheduled.time_to_replace) == (300, 1)
    assert (lru.base_cost, lru.loss_per_hour, lru.planned_loss_per_hour) == (0, 50, 50)
    assert lru.shape_assumed
    assert kept_cell(lru, "Area") == "North"
    assert (applied.warnings, said(applied.project)) == ((), "")


def test_todays_task():
    applied = imported(
        "Tag,Class,Running hours,MTBF (years),Shape,Task,Interval,Statutory",
        "A,Pump,4000,5,2,Overhaul,6 months,yes",
        "B,Pump,4000,5,,monthly route,Monthly,",
        "C,Pump,4000,5,,Replace oil,1000,",
        assume=COSTS,
    )
    a, b, c = applied.project.lrus
    assert (a.approach, a.maintenance_interval, a.task_required) == ("fixed-interval", 2000, True)
    assert a.time_to_failure.expectation == pytest.approx(20_000, rel=1e-5)
    assert (a.time_to_failure.shape, a.shape_assumed) == (2, False)
    assert (b.approach, b.techniques) == ("unscheduled", ("Monthly route",))
    assert c.approach == "unscheduled"
    assert "are not costed: 'Replace oil'" in applied.warnings[0]


def test_what_is_missing_is_asked_once_and_a_class_comes_before_all():
    lines = "Tag,Class,MTBF,Repair cost", "A,Pump,9000,500", "B,pump,9000,", "C,Fan,9000,"
    register = read_register(Pasted("\n".join(lines)))
    asked = {x.key: x for x in missing_from(register, SITE, [Assumption("loss", 0)])}
    assert [key for key, x in asked.items() if x.needs_answer] == ["failure_cost", "planned_cost"]
    assert asked["planned_cost"].assets == {"Pump": 2, "Fan": 1}
    assert asked["failure_cost"].suggested == {"pump": 500}
    with pytest.raises(Unanswered, match="Cost of a Failure for 2 assets"):
        imported(*lines)
    project = imported(*lines, assume={"Fan.failure-cost": "70", **COSTS}).project
    assert [lru.unscheduled.extra_cost for lru in project.lrus] == [500, 900, 70]
    assert "cost of a failure of $70 to $900, for 2 assets ('B', 'C')" in said(project)
    with pytest.raises(phmroi.InputError, match="no class 'Pomp'"):
        imported(*lines, assume={"Pomp.loss": 1, **COSTS})


def test_a_mark_lasts_through_a_file_until_the_figure_is_replaced(tmp_path):
    project = imported("Tag,Class,MTBF,Points", "A,Pump,9000,2", assume=COSTS).project
    phmroi.save(project, tmp_path / "plant.xml")
    project = phmroi.load(tmp_path / "plant.xml")
    costs = ["Cost of a Failure", "Production Loss", "Cost of a Planned Job"]
    assert assumed_figures(project.lrus[0]) == [*costs, "Running Hours"]
    project = edited(project, running_hours_per_year=7000)
    assert assumed_figures(project.lrus[0]) == costs
    project = imported("Tag,Repair cost", "A,900", into=project).project
    assert assumed_figures(project.lrus[0]) == costs[1:]
    project = imported("Tag,Class", "A,Pump", into=project, assume={"planned-cost": 1}).project
    assert project.lrus[0].scheduled.extra_cost == 1
    assert assumed_figures(project.lrus[0]) == costs[1:]


def test_an_empty_quantity_is_an_assumed_one():
    rest = "Pump,5000,1,3,900,300,8,0,50"
    project = imported(f"{FULL},Qty", f"A,{rest},n/a", f"B,{rest},3").project
    assert [assumed_figures(lru) for lru in project.lrus] == [["Quantity"], []]
    project = imported(f"{FULL},Qty", f"B,{rest},", into=project).project
    assert project.lrus[1].quantity == 3


def test_an_asset_with_no_count_fails_as_its_class_does():
    rows = [f"P-{n},Pump,5000,1,10,900,300,8,0,50" for n in range(20)]
    lru = imported(FULL, *rows, "New,Pump,5000,1,,900,300,8,0,50").project.lrus[-1]
    assert lru.time_to_failure.mean == pytest.approx(4 * 5000 / 10, rel=0.01)
    assert assumed_figures(lru) == ["MTBF"]


def test_a_newer_export_updates_by_tag_and_keeps_edits():
    old = FULL, "A,Pump,5000,1,3,900,300,8,0,50", "B,Pump,5000,1,0,900,300,8,0,50"
    project = imported(*old).project
    assert imported(*old, into=project).project == project
    project = edited(project, loss_per_hour=77, lead_time=100)
    new = FULL, "C,Fan,5000,1,1,900,300,8,0,50", "a,Pump,5000,1,9,1000,300,8,0,60"
    applied = imported(*new, into=project)
    a, b, c = applied.project.lrus
    assert (a.name, b.name, c.name, applied.added, applied.updated) == ("A", "B", "C", 1, 1)
    assert (a.loss_per_hour, a.lead_time, a.unscheduled.extra_cost) == (77, 100, 1000)
    assert a.time_to_failure.mean < project.lrus[0].time_to_failure.mean / 2
    assert "Your own figures were kept" in applied.warnings[0]
    assert "kept as before: 'B'" in applied.notes[-1]
    assert imported(*new, into=applied.project).project.lrus[0].loss_per_hour == 77


@pytest.mark.parametrize(
    ("column", "cell", "asked"),
    [
        ("Task", "Overhaul", "Task Interval"),
        ("Failures", "7", "Years Counted"),
        ("Production loss", "50", "Downtime of a Failure"),
    ],
)
def test_an_update_asks_for_what_it_newly_needs(column, cell, asked):
    project = imported("Tag,Class,Failures in 2 years", "A,Pump,1", assume=COSTS).project
    with pytest.raises(Unanswered, match=f"no {asked} for 'A'"):
        imported(f"Tag,{column}", f"A,{cell}", into=project)


def test_an_entered_life_and_an_itemised_cost_stay():
    project = imported(FULL, "A,Pump,5000,1,3,900,300,8,0,50").project
    project = edited(project, time_to_failure=phmroi.Weibull(2, 40_000), base_cost=500)
    (lru,) = imported(FULL, "A,Pump,5000,1,9,2000,300,8,0,50", into=project).project.lrus
    assert (lru.time_to_failure, lru.unscheduled.extra_cost) == (phmroi.Weibull(2, 40_000), 900)


def test_corrected_hours_are_pointed_out_until_the_count_follows_them():
    lines = FULL, "A,Pump,,1,3,900,300,8,0,50"
    project = edited(imported(*lines).project, running_hours_per_year=1000)
    assert "'A' changed after the failures were counted" in said(project)
    project = imported(*lines, into=project).project
    assert (project.lrus[0].failure_count.hours, said(project)) == (4000, "")


def test_an_unknown_class_and_an_impossible_row_get_plain_answers():
    applied = imported(
        "Tag,Class,MTBF,Qty,Needed", "A,Pumps,9000,1,1", "B,Pump,9000,1,2", assume=COSTS
    )
    assert [lru.name for lru in applied.project.lrus] == ["A"]
    assert "Line 3 ('B'): Needed is 2" in applied.warnings[0]
    assert "The project has no class 'Pumps' (1 asset)" in applied.warnings[1]


def test_the_log_gives_the_counts_of_the_register_that_was_made_from_it():
    logged = phmroi.import_register(
        SITE,
        register=DATA / "assets.csv",
        work_orders=DATA / "orders.csv",
        only="Order type=PM01",
        merge_within=48,
        from_date="2021-01-01",
        to_date="2025-12-31",
    )
    counted = phmroi.import_register(SITE, register=DATA / "register.csv")
    for ours, theirs in zip(logged.project.lrus, counted.project.lrus, strict=True):
        assert ours.failure_count.failures == theirs.failure_count.failures
        assert ours.failure_count.hours == pytest.approx(theirs.failure_count.hours, rel=1e-3)


def test_the_log_gives_only_the_costs_that_the_register_lacks():
    log = Pasted(
        "Asset,Date,Work type,Cost\nA,2021-03-01,Breakdown,100\nA,2022-03-01,Breakdown,300\n"
        "B,2022-05-01,Breakdown,800\nX,2022-06-01,Breakdown,5\nA,2022-07-01,Preventive,60"
    )
    period = {"work_orders": log, "from_date": "2021-01-01", "to_date": "2023-01-01"}
    lines = "Tag,Class,Repair cost", "A,Pump,", "B,Pump,7000", "C,Pump,"
    applied = imported(*lines, assume={"loss": 0}, **period)
    a, _, c = lrus = applied.project.lrus
    assert [x.failure_count.failures for x in lrus] == [2, 1, 0]
    assert [x.unscheduled.extra_cost for x in lrus] == [200, 7000, 400]
    assert ["Cost of a Failure" in assumed_figures(x) for x in (a, c)] == [False, True]
    assert any("1 failure of assets that are not in the register" in x for x in applied.warnings)
    assert phmroi.import_register(applied.project, **period).project == applied.project


@pytest.mark.parametrize("grades", ["B A C", "Medium High Low", "2 1 3", "5 10 1"])
def test_criticality_is_ranked_whichever_way_it_is_written(grades):
    costs = 500, 900, 100
    rows = [f"T{x},9000,{x},{grade}" for x, grade in zip(costs, grades.split(), strict=True)]
    project = imported("Tag,MTBF,Repair cost,Criticality", *rows, assume=COSTS).project
    assert criticality_ranks(project.lrus) == [1, 0, 2]


def test_starters_enter_when_asked_and_are_assumed_until_replaced():
    project = with_starters(SITE, ["pump", "motor", "thermography"])
    assert [x.name for x in project.classes] == ["Pump", "Fan", "Gearbox", "Motor"]
    assert project.classes[0] == SITE.classes[0]
    *own, heat = project.techniques
    assert not any(map(assumed_in_starter, own))
    assert "Assumed for Thermography" in said(project)
    quoted = heat.with_values({"name": "Infrared", "round_cost": 22})
    assert set(assumed_in_starter(heat)) - set(assumed_in_starter(quoted)) == {"Cost of a Round"}


def test_the_example_is_its_register_with_the_starters():
    example = phmroi.load("example:plant")
    empty = example.with_values({"lrus": (), "classes": (), "techniques": ()})
    sheet = RESOURCES / "examples" / "plant-register.csv"
    made = phmroi.import_register(empty, register=sheet, starters=True)
    assert (made.project, made.warnings) == (example, ())


def test_the_plan_and_its_brief_say_what_is_assumed(tmp_path):
    project = imported("Tag,Class,MTBF", "A,Pump,9000", assume=COSTS, starters="motor").project
    result = phmroi.plan(project)
    assert "Some of the figures behind this are assumed." in result.verdict
    phmroi.report(project, tmp_path / "brief.html", "plan", brief=True)
    brief = (tmp_path / "brief.html").read_text(encoding="utf-8")
    assert "Assumed, not from the register: cost of a failure of $900, for 1 asset" in brief
