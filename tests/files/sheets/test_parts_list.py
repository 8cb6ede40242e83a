"""An ordinary parts list as LRUs."""

import pytest

from phmroi_gui.files.sheets.items import read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.model.distributions import Exponential, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.sockets import Lru
from tests.files.helpers import LIFE_DATA
from tests.files.opening import items_in


def merged(text, existing=(), **reading):
    return merge(read_sheet(Pasted(text.replace("|", "\n")), Lru, Reading(**reading)), existing)


@pytest.mark.parametrize(
    "header",
    [
        "Description,Part Number,Qty,Unit Cost,MTBF,Shape,Scale",
        "Nomenclature,P/N,QPA,Price ($),MTTF (hrs),Beta,Eta [h]",
        "Item,Name,Quantity,Base Cost per LRU,mtbf_hours,Shape (beta),Characteristic life",
    ],
)
def test_a_parts_list(header):
    found = merged(
        f"Spares|{header}|Fan,F-1,2,90,5000,,|Pump,P-7,1,400,,2.1,7200|Belt,B-2,3,15,800,3,"
    )
    fan, pump, belt = found.items
    assert fan == Lru(
        name="F-1",
        approach="unscheduled",
        quantity=2,
        base_cost=90,
        time_to_failure=Exponential(5000),
    )
    assert pump.time_to_failure == Weibull(2.1, 7200)
    assert (belt.time_to_failure.shape, belt.time_to_failure.expectation) == pytest.approx((3, 800))
    said = " ".join(found.notes)
    assert "does not wear out" in said and "Check Sustainment Approach" in said


def test_it_leaves_what_it_does_not_give():
    pump = Lru(name="P-7", approach="precursor", base_cost=9, time_to_failure=5)
    (after,) = merged("Part No,MTBF|P-7,300", [pump]).items
    assert (after.approach, after.base_cost, after.time_to_failure.mean) == ("precursor", 9, 300)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Part,MTBF (years)|A,3", "The unit 'years' is not that of"),
        ("Part,MTBF cycles|A,3", "The unit 'cycles' is not that of"),
        ("Part,Shape,Scale|A,,300", "Line 2: The Weibull Shape is empty"),
        ("Part,Shape,Scale|A,2,", "Line 2: The Weibull Scale is empty"),
        ("Part,Qty|A,2", "There is no column 'Time to Failure'"),
        ("Part,Shape,Scale|A,7200,2.1", "may be swapped"),
        ("Part,MTBF|A,0.00004", "may be a failure rate"),
    ],
)
def test_what_it_refuses(text, message):
    with pytest.raises(InputError, match=message):
        merged(text)


def test_a_weibull_the_wrong_way_round_is_queried():
    path = LIFE_DATA.parent / "field-data" / "lru_swapped_weibull.csv"
    with pytest.raises(Ambiguous, match=r"Line 2: .*is shape 2\.1 and scale 7,200 meant"):
        items_in(path, Lru)
    for answer, life in (("mend", Weibull(2.1, 7200)), ("keep", Weibull(7200, 2.1))):
        (lru,) = merge(read_sheet(path, Lru, Reading(parameters=answer))).items
        assert lru.time_to_failure == life
    named = "Name;Approach;Time to Failure|A;unscheduled;weibull(shape=7200, scale=2.1)"
    assert merged(named).items[0].time_to_failure == Weibull(7200, 2.1)
