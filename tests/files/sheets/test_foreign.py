"""Sheets of one workspace's table read into another's, and those of the first release."""

import json
from pathlib import Path

import pytest

from phmroi_gui.files.sheets.header import matched
from phmroi_gui.files.sheets.items import export_items, read_sheet
from phmroi_gui.files.sheets.meanings import KINDS
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.tables.reader import Pasted, read_table
from phmroi_gui.model.distributions import Uniform, Weibull
from phmroi_gui.model.fault_tree.inputs import Component
from phmroi_gui.model.fields import specs
from phmroi_gui.model.fleet import Part
from phmroi_gui.model.project import Project
from phmroi_gui.model.repair_scenarios import Monitoring
from phmroi_gui.model.requirements import Tool
from phmroi_gui.model.sockets import Action, Lru

RELEASED = json.loads(
    (Path(__file__).parents[2] / "data" / "released-headers.json").read_text(encoding="utf-8")
)
LIFE = Weibull(2, 900)
PART = Part(
    name="Pump",
    life=LIFE,
    quantity=4,
    price=1500,
    failure_cost=Uniform(100, 300),
    phm_price=90,
    detection_probability=0.8,
    delivery=48,
)


@pytest.fixture
def moved(tmp_path):
    def move(item, cls, ending="csv"):
        export_items(path := tmp_path / f"rows.{ending}", type(item), [item])
        sheet = read_sheet(path, cls)
        merged = merge(sheet)
        assert not sheet.unknown
        return merged.items[0], " ".join(merged.notes)

    return move


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_part_becomes_a_component(moved, ending):
    found, notes = moved(PART, Component, ending)
    costs = {"preventive_cost": 1500, "corrective_cost": 1700, "monitor_cost": 90}
    assert found == Component(name="Pump", life=LIFE, detection=0.8, false_alarm_cost=0, **costs)
    assert "Corrective Cost from Price and Failure Cost" in notes
    assert "No place here, and so left out: Quantity, Delivery." in notes


def test_a_part_becomes_an_lru_and_comes_back(moved):
    lru, _ = moved(PART, Lru)
    assert (lru.quantity, lru.lead_time, lru.unscheduled.extra_cost) == (4, 48, 200)
    part, _ = moved(lru, Part)
    assert (part.life, part.price, part.failure_cost, part.delivery) == (LIFE, 1500, 200, 48)


def test_an_lru_without_phm_brings_no_perfect_monitor(moved):
    failure = Action(visit_cost=30, extra_cost=5)
    lru = Lru(name="A", approach="unscheduled", time_to_failure=9, base_cost=7, unscheduled=failure)
    component, _ = moved(lru, Component)
    assert (component.detection, component.preventive_cost, component.corrective_cost) == (0, 7, 42)
    assert moved(lru, Part)[0].monitored is False


def test_a_share_caught_becomes_a_share_missed(moved):
    tool, _ = moved(PART, Tool)
    assert (tool.long_term_miss, tool.price) == (0.2, 90)
    doubted = Tool(name="T", false_negative=0.1, false_negative_doubt=20)
    option, notes = moved(doubted, Monitoring)
    assert option == Monitoring(name="T", false_negative=0.1)
    assert "left out: Doubt in Diagnosis Misses" in notes


@pytest.mark.parametrize("cls", KINDS)
def test_a_table_of_its_own_kind_is_not_translated(cls, tmp_path):
    export_items(tmp_path / "empty.csv", cls, [])
    assert not read_sheet(tmp_path / "empty.csv", cls).is_foreign


@pytest.mark.parametrize("table", RELEASED)
def test_every_header_of_the_first_release_means_what_it_meant(table):
    cls = Project
    for name in table.split("."):
        cls = specs(cls)[name].of
    text = Pasted("\t".join(RELEASED[table]))
    found = read_table(text, lambda grid: matched(grid, grid.rows[0], cls))
    assert [".".join(each.path) for each in found.columns.values()] == [*RELEASED[table].values()]
    assert not read_sheet(text, cls).is_foreign
