"""Lists of inputs to and from spreadsheets."""

import csv
import dataclasses
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from phmroi_gui.files.project_xml import load
from phmroi_gui.files.sheets.items import MAX_ITEMS, export_items, read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.model.approaches import APPROACHES
from phmroi_gui.model.calculators import LruCosts
from phmroi_gui.model.distributions import Custom, Lognormal, Weibull
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.paths import get
from phmroi_gui.model.sockets import Action, Lru
from tests.files.helpers import workbook, written
from tests.files.opening import items_in

PUMP = Lru(name="Pump", approach="precursor", time_to_failure=Weibull(2, 1000), base_cost=1234.5)
FAN = Lru(name="Fan", approach="unscheduled", time_to_failure=9000, base_cost=80)
HEADER = "Name,Sustainment Approach,Time to Failure,Base Cost per LRU ($)\n"
ROWS = 'Pump,precursor,"weibull(shape=2, scale=1000)",1234.5\nFan,unscheduled,9000,80\n'

AWKWARD = ["=1+1", "'=1", "-5", "@x", "#1", "Total", "007", " a ", "'a '", 'a,"b";c', "<b>", "Name"]
AWKWARD += [
    "1,234",
    "TRUE",
    "#N/A",
    "sep=;",
    "weibull(",
    "---",
    "_x0041_",
    "$",
    "hours",
    "ü\u2028x",
]
sizes = st.floats(1e-9, 1e12) | st.sampled_from([1.234, 0.1 + 0.2, 1000.0])
values = sizes | st.builds(Weibull, st.floats(1, 9), sizes) | st.just(Custom((1.0, 2.5, 1234.0)))
letters = st.characters(categories=["L", "N", "P", "S", "Zs"])
lrus = st.builds(
    Lru,
    name=st.sampled_from(AWKWARD) | st.text(letters, min_size=1, max_size=8).filter(str.strip),
    approach=st.sampled_from(list(APPROACHES)),
    time_to_failure=values | st.just(float("inf")),
    base_cost=values,
    environmental_stress=st.floats(-1e6, 1e6) | st.just(Lognormal(-1.5, 0.25)),
    scheduled=st.builds(Action, time_to_repair=values),
)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@given(items=st.lists(lrus, max_size=4, unique_by=lambda lru: lru.name))
def test_export_then_import_is_the_identity(tmp_path_factory, ending, items):
    path = tmp_path_factory.getbasetemp() / f"identity.{ending}"
    export_items(path, Lru, items)
    assert items_in(path, Lru) == tuple(items)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_awkward_names_come_back_and_are_never_formulas(tmp_path, ending):
    items = tuple(dataclasses.replace(PUMP, name=name) for name in AWKWARD)
    export_items(path := tmp_path / f"lrus.{ending}", Lru, items)
    assert items_in(path, Lru) == items
    if ending == "csv":
        rows = list(csv.reader(path.read_bytes().decode("utf-8-sig").split("\r\n")))
        assert rows[1][0] == "'=1+1"
    else:
        name, _, quantity, cost, *_ = load_workbook(path).active[2]
        assert (name.value, name.data_type, quantity.value, cost.value) == ("=1+1", "s", 1, 1234.5)


@pytest.mark.parametrize(
    "text",
    [
        HEADER + ROWS,
        "BASE-COST;time_to_failure;approach;name\n1.234,5;weibull(2; 1000);PHM – Precursor to "
        "Failure;Pump\n80;9.000;Unscheduled;Fan",
        "name\tapproach\tTime to Failure [h]\tBase Cost per LRU (EUR)\n"
        "Pump\tprecursor\tWeibull(2, 1000)\t$1,234.50\nFan\tunscheduled\t9,000\t$80",
        "LRU list, 2024\n\n" + HEADER + "-,-,hours,$\n# spares\n" + ROWS + "Total,,,1314.5\nBy QA",
    ],
)
def test_layouts(text):
    assert merge(read_sheet(Pasted(text), Lru)).items == (PUMP, FAN)


def test_rows_left_out_and_empty_cells_are_named(tmp_path):
    sheet = read_sheet(written(tmp_path, HEADER + ROWS + "Total,,,1314.5"), Lru)
    assert "line 4 ('Total 1314.5')" in " ".join(merge(sheet).notes)
    sheet = read_sheet(written(tmp_path, HEADER + "Fan,unscheduled,9000,"), Lru)
    assert re.search("Empty.*Base Cost per LRU in line 2", " ".join(merge(sheet).notes))


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("example", "path"),
    [("vessel", ("fault_tree", "components")), ("squadron", ("fleet", "parts"))],
)
def test_the_other_workspaces_lists_come_back(tmp_path, ending, example, path):
    items = get(load(f"example:{example}"), path)
    export_items(sheet := tmp_path / f"list.{ending}", type(items[0]), items)
    assert items_in(sheet, type(items[0])) == items


def test_fields_of_groups():
    text = "name,approach,time-to-failure,scheduled.time-to-repair,Unscheduled: Time to Repair\n"
    (lru,) = merge(read_sheet(Pasted(text + "A,precursor,5,2,8"), Lru)).items
    assert (lru.scheduled.time_to_repair, lru.unscheduled.time_to_repair) == (2, 8)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER.replace("$", "k$") + ROWS, r"The unit 'k\$' is not that of"),
        (HEADER + "-,-,years,$\n" + ROWS, "The unit 'years' is not that of"),
        ("name,approach,base-cost,Base Cost per LRU\n", "Two columns give"),
        ("name,approach\nA,precursor", "no column 'Time to Failure'"),
        (ROWS, "No row names the columns"),
        (HEADER + ROWS + "Fan,precursor,1,1", "Line 4: The name 'Fan' is on line 3 too"),
        (HEADER + "Total,precursor,5,1\n" * 3000, "Line 3: The name 'Total' is on line 2 too"),
        (HEADER + "A,precursor,5,-1", "Line 2: Base Cost per LRU is -1"),
        (HEADER + "A,precursor,,1", "Line 2: Time to Failure is empty"),
        (HEADER + "A,precursor,5,25,000", "Line 2: It has 5 cells, for 4 columns"),
        (HEADER + "A,precursor,5,1\n" * (MAX_ITEMS + 200), "limit of 10,000 rows"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_sheets(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        items_in(written(tmp_path, text), Lru)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER.replace("Base Cost", "Bse Cost") + ROWS, "Did you mean 'Base Cost per LRU'"),
        (
            "name,approach,time-to-failure,Time to Repair\nA,precursor,5,1",
            "'Time to Repair' is not",
        ),
    ],
)
def test_unknown_columns_are_named(tmp_path, text, message):
    assert message in " ".join(read_sheet(written(tmp_path, text), Lru).unknown)


def test_an_ambiguous_number_takes_an_option(tmp_path):
    path = written(tmp_path, "name;approach;time-to-failure\nA;precursor;1.234")
    with pytest.raises(Ambiguous):
        items_in(path, Lru)
    assert items_in(path, Lru, Reading(decimal="comma"))[0].time_to_failure == 1234


def test_percent_cells_and_formulas_of_a_workbook(tmp_path):
    header = ["name", "approach", "time-to-failure", "Random Failure Rate", "False Alarm Threshold"]
    path = workbook(tmp_path / "a.xlsx", Notes=[["Read me"]], LRUs=[header, ["A", "precursor", 5]])
    book = load_workbook(path)
    for place in ("D2", "E2"):
        book["LRUs"][place] = 0.07
        book["LRUs"][place].number_format = "0%"
    book.save(path)
    (lru,) = merge(read_sheet(path, Lru)).items
    assert (lru.random_failure_percent_per_year, lru.false_alarm_fraction) == (7, 0.07)
    book["LRUs"]["C2"] = "=2+3"
    book.save(path)
    with pytest.raises(InputError, match=r"Row 2: The formula '=2\+3' has no saved value"):
        read_sheet(path, Lru)


def test_a_known_name_is_updated_and_keeps_what_the_sheet_lacks():
    old = dataclasses.replace(PUMP, name="Oil pump", implementation_costs=LruCosts(hardware=5))
    merged = merge(read_sheet(Pasted("Name\tQuantity\nOil\u00a0pump\t3"), Lru), (FAN, old))
    assert merged[:3] == ((FAN, dataclasses.replace(old, quantity=3)), 0, 1)
