"""Reading an asset register as it is exported."""

import pytest

from phmroi_gui.files.sheets.register import is_register, read_register
from phmroi_gui.files.sheets.register_headers import figure_called, years_in
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted, read_table
from phmroi_gui.model.errors import InputError
from phmroi_gui.studies.register.assets import CalendarYears


def read(*lines, **reading):
    return read_register(Pasted("\n".join(lines)), Reading(**reading))


@pytest.mark.parametrize(
    ("header", "figure"),
    [
        ("Running hours/yr", "running_hours"),
        ("Annual operating hours", "running_hours"),
        ("Hours per year", "running_hours"),
        ("RunHours", "running_hours"),
        ("No. of failures (2021-2025)", "failures"),
        ("Breakdowns_5y", "failures"),
        ("Avg. repair cost (EUR)", "failure_cost"),
        ("Downtime cost per hour", "loss"),
        ("Production loss (€/h)", "loss"),
        ("Planned downtime hours", "planned_downtime"),
        ("MTBF (years)", "mtbf"),
        ("Hours", None),
        ("Total downtime", None),
        ("Last failure", None),
        ("Failures per year", None),
        ("Replacement value", None),
    ],
)
def test_headers(header, figure):
    assert (figure_called(header) or [None])[0] == figure


@pytest.mark.parametrize(
    ("header", "years"),
    [
        ("Failures in last 5 years", 5),
        ("Failures (18 months)", 1.5),
        ("Failures 2021-2025", 5),
        ("Failures last year", 1),
        ("Failures", None),
    ],
)
def test_the_period_of_a_count(header, years):
    assert years_in(header) == years


def test_times_are_converted_and_gaps_are_no_figures():
    first, second = read(
        "Tag,Running hours per week,Downtime (days),Interval (months),MTBF,Statutory",
        "A,84,1.5,6,20000,x",
        "B,n/a,90 min,Yearly,3 years,",
    ).assets
    assert first.figures == {
        "running_hours": 4380,
        "failure_downtime": 36,
        "interval": 0.5,
        "mtbf": 20000,
        "task_required": True,
    }
    assert second.figures == {
        "failure_downtime": 1.5,
        "interval": 1,
        "mtbf": 3,
        "task_required": False,
    }
    assert isinstance(second.figures["mtbf"], CalendarYears)
    assert not isinstance(first.figures["mtbf"], CalendarYears)


@pytest.mark.parametrize("header", ["Repair cost (k€)", "Production loss ($/day)", "MTBF (km)"])
def test_a_unit_that_cannot_be_converted_is_refused(header):
    with pytest.raises(InputError, match="The unit"):
        read(f"Tag,{header}", "A,5")


def test_a_bad_cell_names_its_row_and_column_and_the_rest_is_kept():
    register = read("Tag,Class,Repair cost", "A,Pump,100", "B,Pump,lots", "C,Fan,300")
    assert [each.tag for each in register.assets] == ["A", "C"]
    (warning,) = register.warnings
    assert "Line 3: in column 'Repair cost'" in warning
    assert "'lots'" in warning


def test_a_repeated_tag_names_both_rows():
    register = read("Tag,Repair cost", "P-1,100", "P-2,200", "p-1 ,300")
    assert [each.figures["failure_cost"] for each in register.assets] == [100, 200]
    assert "'p-1' of line 2 is on line 4 too, with other figures" in register.warnings[0]


def test_two_columns_for_one_figure_are_asked_about():
    lines = "Tag,Repair cost,Breakdown cost", "A,100,900"
    with pytest.raises(Ambiguous, match="'Repair cost' or 'Breakdown cost'"):
        read(*lines)
    assert read(*lines, columns_meant="3").assets[0].figures == {"failure_cost": 900}


def test_other_columns_are_kept_and_a_footer_is_no_asset():
    register = read("Name,Tag,Area,Repair cost", "Feed pump,A,North,100", "Printed by J. Doe")
    (asset,) = register.assets
    assert asset.tag == "A"
    assert [(x.name, x.value) for x in asset.kept] == [("Name", "Feed pump"), ("Area", "North")]


def test_a_register_is_told_from_a_parts_list():
    assert read_table(Pasted("Tag,Class,Repair cost\nA,Pump,1"), is_register)
    assert not read_table(Pasted("Name,Qty,Unit price,MTBF\nA,1,2,3"), is_register)
