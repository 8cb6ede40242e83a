"""A tree of plant that never stops is pointed to standby."""

from dataclasses import replace

from phmroi_gui.model.distributions import Exponential
from phmroi_gui.model.fault_tree.inputs import Component, FaultTree, Gate
from phmroi_gui.studies.fault_tree.continuous_plant import standby_notes

NAMES = "A", "B", "C", "D"
CHILLERS = FaultTree(
    top="Chillers",
    mission_length=168,
    missions=520,
    gates=(Gate(name="Chillers", kind="vote", k=2, inputs=NAMES),),
    components=tuple(Component(name=name, life=Exponential(17_500)) for name in NAMES),
)


def test_like_units_that_run_all_year_are_pointed_to_standby():
    (note,) = standby_notes(CHILLERS)
    assert "'Chillers' waits for the end of its mission of 168 hours" in note
    assert "one LRU with a Quantity and the number Needed" in note


def test_missions_with_time_between_them_are_not():
    assert standby_notes(replace(CHILLERS, hours_per_year=3000)) == []


def test_a_vote_gate_says_when_it_stops():
    assert CHILLERS.gates[0].caption == "Stops when 2 of 4 have failed"
