"""Field data as maintenance systems export it: each kind, in more shapes than one."""

import datetime
import json
from math import inf

import numpy as np
import pytest

import phmroi_gui
from phmroi_gui.files.life_data.choices import Choices
from phmroi_gui.files.life_data.reader import read_field_data
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.work_orders.reader import read_work_orders
from phmroi_gui.model.errors import InputError
from tests.files.helpers import LIFE_DATA, workbook

FIELD_DATA = LIFE_DATA.parent / "field-data"
EXPECTED = json.loads((FIELD_DATA / "expected.json").read_text(encoding="utf-8"))
OPTIONS = {"repeat_units_meter.csv": ["--repeats", "gaps"]}
FITTED = [name for name, case in EXPECTED.items() if "shape" in case["right"]]


def read(text, reading=None, **choices):
    """A bar stands for a line break."""
    return read_field_data(Pasted(text.replace("|", "\n")), Choices(**choices), reading)


def lives(text, reading=None, **choices):
    """Each unit's bounds, in order."""
    found = read(text, reading, **choices).lives
    return sorted(life[:2] for life in found for _ in range(int(life.units)))


def warned(text, **choices):
    return " ".join(read(text, **choices).warnings)


def by_command(cli, name, *options):
    code, out, error = cli(
        "fit", FIELD_DATA / name, "--distribution", "weibull", "--json", *options
    )
    assert code == 0, error
    return json.loads(out)


def assert_right(found, right):
    assert {key: found[key] for key in right} == pytest.approx(right, rel=2e-5)


@pytest.mark.parametrize("name", FITTED)
def test_the_reference_files(cli, name):
    assert_right(by_command(cli, name, *OPTIONS.get(name, [])), EXPECTED[name]["right"])


def test_parts_are_never_pooled(cli):
    found, right = by_command(cli, "mixed_parts.csv"), EXPECTED["mixed_parts.csv"]["right"]
    assert "shape" not in found and [each["name"] for each in found["groups"]] == list(right)
    for group in found["groups"]:
        assert_right(group, right[group["name"]])
    assert_right(by_command(cli, "mixed_parts.csv", "--group", "bq-771"), right["BQ-771"])
    assert by_command(cli, "mixed_parts.csv", "--group-column", "none")["shape"] < 1.2
    assert (
        "Did you mean 'AX-204'" in cli("fit", FIELD_DATA / "mixed_parts.csv", "--group", "AX204")[2]
    )


def test_each_mode_is_fitted_with_the_others_as_suspensions(cli):
    name = "mode_holds_suspensions.csv"
    modes = {each["name"]: each for each in by_command(cli, name)["modes"]}
    assert {k: (x["failures"], x["suspensions"]) for k, x in modes.items()} == {
        "Shaft wear": (13, 17),
        "Seal leak": (8, 22),
    }
    assert by_command(cli, name, "--mode", "Seal leak")["shape"] == modes["Seal leak"]["shape"]
    assert by_command(cli, name, "--failed", "Seal leak")["shape"] == modes["Seal leak"]["shape"]


def test_each_part_has_its_own_modes():
    rows = [
        f"{part},{mode},{age + len(mode)}"
        for part in "PQ"
        for mode in ("Leak", "Crack")
        for age in (10, 30)
    ]
    result = phmroi_gui.fit(Pasted("\n".join(["Part,Mode,Hours", *rows])), "exponential")
    assert [table.title for table in result.tables] == ["Parts", "Modes of P", "Modes of Q"]
    assert [mode["mean"] for mode in result["groups"][0]["modes"]] == [98 / 2, 98 / 2]


def test_the_command_does_not_offer_an_identifier_as_the_time(cli):
    code, _, error = cli("fit", FIELD_DATA / "id_as_time.csv")
    assert code == 2 and "'stamp'" in error and "--time-column 2" not in error
    advice = "--time-column 1 --unit-column 2 --repeats gaps"
    assert advice in error
    found = by_command(cli, "id_as_time.csv", *advice.split())
    assert {each["name"] for each in found["groups"]} == {"rotor", "belt"}


def test_python_says_which_argument_settles_a_question():
    path = FIELD_DATA / "repeat_units_meter.csv"
    with pytest.raises(InputError, match="Pass repeats='gaps'"):
        phmroi_gui.fit(path)
    life = phmroi_gui.fit(path, "weibull", repeats="gaps").detail
    assert (life.shape, life.scale) == pytest.approx((1.17867, 1353.9), rel=1e-5)


@pytest.mark.parametrize(
    "text",
    [
        "Work Order,Status|51977,F|51790,F|54273,S",
        "Ticket,Status|51977,F|51790,F|54273,S",
        "Cost,Status|120,F|340,F|75,S",
        "Zorble,Status|120,F|340,F|75,S",
        "Date,Time,Status|2024-01-05,07:30,F|2024-02-09,13:10,F|2024-03-01,09:45,S",
        "Date,Downtime,Status|2024-01-05,7,F|2024-02-09,13,F|2024-03-01,9,S",
        "timestamp,machineid,failed|1700000000,3,1|1700090000,4,1|1700190000,3,1",
    ],
)
def test_no_column_is_the_time_for_being_left_over(text):
    with pytest.raises(InputError, match=r"No header says|No column holds times|time could be"):
        read(text)


@pytest.mark.parametrize(
    "name", ["n_obs", "nObs", "No. of units", "Number of items", "# units", "cnt", "Unit count"]
)
def test_counts_by_other_names(name):
    assert lives(f"hours,event,{name}|10,1,2|25,0,3") == [(10, 10)] * 2 + [(25, inf)] * 3


def test_a_count_of_something_else_is_asked_about():
    with pytest.raises(Ambiguous, match="quantity could be in column 'Alarm count', or in none"):
        read("hours,event,Alarm count|10,1,2|25,0,3")


DATED = [(13, 13), (45, 45), (60, inf)]


@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%d",
        "%d/%m/%Y",
        "%m/%d/%Y",
        "%d.%m.%y",
        "%d-%b-%Y",
        "%b %d, %Y",
        "%Y%m%d",
        "%Y-%m-%dT06:30:00Z",
        "%m/%d/%Y 6:30 PM",
        "%d%b%Y",
    ],
)
def test_dates_however_they_are_written(spelling):
    def day(number):
        return f"{datetime.date(2024, 1, 2) + datetime.timedelta(number):{spelling}}"

    text = (
        f"WO;Install date;Removal date;Labor hours;State|7;{day(0)};{day(13)};2;Failed|"
        f"8;{day(20)};{day(65)};3;Failed|9;{day(5)};;1;Running"
    )
    assert np.array(lives(text)) == pytest.approx(np.array(DATED))
    assert read(text).unit == "days"
    assert "up to 7 March 2024, the latest date" in warned(text)
    assert "latest date" not in warned(text, as_of="2024-03-17")
    assert lives(text, as_of="2024-03-17")[-1][0] == pytest.approx(70, abs=0.8)


def test_dates_in_a_workbook_and_as_day_numbers(tmp_path):
    start = datetime.datetime(2024, 1, 2)
    rows = [[start + datetime.timedelta(n) for n in pair] for pair in ((0, 13), (20, 65))]
    rows = [["Fitted", "Removed"], *rows, [start + datetime.timedelta(5)]]
    found = read_field_data(workbook(tmp_path / "a.xlsx", Data=rows))
    assert sorted(life[:2] for life in found.lives) == DATED
    assert "every removal counts as a failure" in " ".join(found.warnings)
    assert lives("Date in,Date out|45293,45306|45313,45358|45298,") == DATED
    assert (
        lives("Installed,Removed|2024-01-02,2024-01-15|2024-01-22,2024-03-07|2024-01-07,9999-12-31")
        == DATED
    )


def test_dates_as_plain_numbers_are_not_subtracted_as_such():
    assert lives("Installed,Removed|20240102,20240115|20240122,20240307|20240107,") == DATED
    with pytest.raises(Ambiguous) as caught:
        read(text := "Installed,Removed|45293,45306|45313,45358")
    assert read(text, **caught.value.ways[0].settings).unit == "days"


def test_the_order_of_day_and_month_is_asked():
    text = "Installed,Removed|01/02/2024,03/04/2024|02/02/2024,05/06/2024"
    with pytest.raises(Ambiguous, match="could be 1 February 2024 or 2 January 2024"):
        read(text)
    assert lives(text, Reading(date_order="dmy")) == [(62, 62), (124, 124)]
    assert lives(text, Reading(date_order="mdy")) == [(62, 62), (94, 94)]


@pytest.mark.parametrize(
    ("text", "choices", "message"),
    [
        ("Installed,Removed|2024-02-01,2024-01-01", {}, "Line 2: The end .* is before the start"),
        (
            "Installed,Removed|2024-02-01,2024-02-30|2024-02-01,2024-02-20",
            {},
            "Line 2: .* not a date",
        ),
        ("Installed,Removed,Status|2024-01-01,2024-02-01,F|2024-01-01,,F", {}, "Line 3: .* no end"),
        (
            "Installed,Removed|2024-01-01,2024-02-01",
            {"as_of": "2024-01-15"},
            "as-of date is before",
        ),
        (
            "Opened,Closed|2024-01-01,2024-01-03|2024-02-01,2024-02-02",
            {},
            "start of each life could",
        ),
        ("hours,entry,event|10,12,1|25,3,1", {}, "Line 2: The entry age .* is above the time"),
        ("lower,upper|10,5|20,30", {}, "Line 2: The age in column 'upper' is below"),
        ("lower,upper,censored|10,15,1|20,20,0", {}, "Line 2: The bounds say that the unit failed"),
        (
            "Age,Inspected,Failed|10,5,7|20,50,3",
            {},
            "Line 2: More units failed than were inspected",
        ),
        ("Hours,Mode|10,Leak|20,Scheduled|30,Wear", {}, "Line 3: .* Say which of 'Leak', 'Sched"),
        ("Hours,Failure code|10,3|20,0|30,7", {}, "Say which of '3', '0', '7'"),
        ("Hours,Status|10,UR|20,SR", {"failed": ("URR",)}, "Did you mean 'UR'"),
        ("Age,Unit,Status|10,hours,F|20,days,F", {}, "mix the units"),
    ],
)
def test_what_cannot_be_settled_is_refused(text, choices, message):
    with pytest.raises(InputError, match=message):
        read(text, **choices)


@pytest.mark.parametrize(
    "text",
    [
        "Lower,Upper,Count|0,500,2|500,900,1|900,,2|700,700,1",
        "left,right,n|NA,500,2|500,900,1|900,Inf,2|700,700,1",
        "Interval start (h),Interval end (h),Number failed|*,500,2|500,900,1|900,*,2|700,700,1",
        "Qty,Last Inspected,State,End Time|2,0,F,500|1,500,F,900|2,900,S,900|1,700,F,700",
        "Last good,Found "
        "failed,Type,Qty|,500,left,2|500,900,interval,1|900,,right,2|700,700,exact,1",
        "Lower   Upper   Count|0       500     2|500     900     1|900             2|700     "
        "700     1",
        "Lower bound\tUpper\tCount|0\t\t500\t2|500\t\t900\t1|900\t\t\t2|700\t\t700\t1",
    ],
)
def test_failures_between_inspections(text):
    assert lives(text) == [(0, 500), (0, 500), (500, 900), (700, 700), (900, inf), (900, inf)]


def test_left_and_right_as_statuses():
    assert lives("Hours,Event|10,Left|20,Failed|30,Right") == [(0, 10), (20, 20), (30, inf)]


def test_start_and_stop_have_three_meanings_and_each_answer_works():
    text = "start,stop,event|5,20,1|0,30,1|10,40,0"
    with pytest.raises(Ambiguous) as caught:
        read(text)
    meter, late, between = (read(text, **way.settings).lives[0] for way in caught.value.ways)
    assert (meter[:4], late[:4], between[:4]) == ((15, 15, 1, 0), (20, 20, 1, 5), (5, 20, 1, 0))


def test_tables_of_units_inspected():
    once = lives("Hours,Inspected,Cracked|10,2,0|20,3,1|30,4,3")
    assert once == [(0, 20), *[(0, 30)] * 3, *[(10, inf)] * 2, *[(20, inf)] * 2, (30, inf)]
    followed = [(0, 10), (10, 20), (10, 20), (20, 30), (30, inf)]
    assert lives("Hours,Inspected,Failed|10,5,1|20,4,2|30,2,1") == followed
    for text, way in (
        ("Hours,Inspected,Failed|10,5,1|20,5,3|30,5,4", "cumulative"),
        ("Hours,Failures,Survivors|10,1,4|20,2,2|30,1,1", "repeated"),
        ("Inspection time,Failures,Suspensions|10,1,0|20,2,0|30,1,1", "repeated"),
    ):
        with pytest.raises(Ambiguous) as caught:
            read(text)
        assert way in caught.value.choices and lives(text, inspections=way) == followed


def test_a_table_of_units_at_risk_counts_each_unit_once():
    text = "time,n.risk,n.event|10,6,1|20,4,2|30,2,1"
    with pytest.raises(Ambiguous, match="When did the failures of a row happen"):
        read(text)
    found = lives(text, inspections="followed")
    assert found == [(10, 10), (10, inf), (20, 20), (20, 20), (30, 30), (30, inf)]


def test_several_rows_for_a_unit():
    meter = "Truck,Odometer,Status|B,70,S|A,10,F|B,40,F|A,35,F|A,50,S"
    assert lives(meter, repeats="gaps") == [(10, 10), (15, inf), (25, 25), (30, inf), (40, 40)]
    sensors = "engine,cycle,temp,failed|1,1,9.5,0|1,2,9.7,0|1,3,9.9,1|2,1,9.4,0|2,2,9.6,0"
    assert lives(sensors, repeats="last") == [(2, inf), (3, 3)]
    for text in (meter, sensors):
        with pytest.raises(Ambiguous, match="has several rows for 2 units"):
            read(text)


def test_a_log_of_replacements_keeps_each_part_apart():
    log = (
        "When,Asset,Component|2024-01-01,A,belt|2024-01-11,A,belt|2024-01-05,A,rotor|"
        "2024-01-25,A,rotor|2024-01-31,A,belt"
    )
    lives = read_work_orders(Pasted(log.replace("|", "\n"))).field.lives
    found = sorted((x.part, x.lower, x.upper) for x in lives)
    assert found == [("belt", 10, 10), ("belt", 20, 20), ("rotor", 6, inf), ("rotor", 20, 20)]


def test_any_statuses():
    text = "Hours,Code,Crew|10,e1,x|20,OK,y|30,E2,x|40,PM,y|50,,x|Total 150,,"
    assert [upper for _, upper in lives(text, failed=("E1", "e2"))] == [10, inf, 30, inf, inf]
    assert lives("time,status|5,1|7,2|9,2.0", failed=("2",)) == [(5, inf), (7, 7), (9, 9)]
    field = read("t,status|5,Broke|6,Faled|7,Failed", failed=("Failed",))
    assert "'Broke' counted as a suspension" in field.warnings[0]
    assert field.notes[0] == "Taken as suspensions: 'Broke', 'Faled'."


@pytest.mark.parametrize("blank", ["", "-", "None", "Censored", "Still running"])
def test_suspensions_in_a_mode_column(blank):
    text = f"Hours,Failure Mode|10,Leak|20,{blank}|30,Suspension arm|40,{blank}|Total,"
    assert lives(text) == [(10, 10), (20, inf), (30, 30), (40, inf)]


def two_kinds(header, second_scale):
    random = np.random.default_rng(1)
    rows = [
        f"{x:.0f},F,{k}"
        for k, scale in (("p", 900), ("q", second_scale))
        for x in scale * random.weibull(3, 20)
    ]
    return "|".join([f"Hours,Status,{header}", *rows])


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Hours,Status,Age at purchase|100,F,40|250,F,0|300,S,120", "'Age at purchase'"),
        ("Hours,Status,t0|100,F,40|250,F,0|300,S,120", "'t0'"),
        (
            "Hours,Status,Seen from|100,F,40|250,F,0|300,S,120",
            "If column 'Seen from' is the entry age",
        ),
        ("Start Hours,Hours,Failed|10,50,1|0,80,1", "'Start Hours' could be the age at which"),
        ("Hours,Status,Pumps|10,F,2|20,F,3|30,S,14|35,F,2", "If column 'Pumps' is a quantity"),
        ("Hours,Type|10,CM|22,PM|20,CM", "Say which of 'CM', 'PM'"),
        ("Hours,Mode|10,Wear|22,End of test|20,Leak", "is 'End of test'"),
        ("Hours,Status,k|1000,F,3|2500,F,2|3000,S,48", "If column 'k' is a quantity"),
        (two_kinds("Supplier", 7000), "Lives differ by column 'Supplier'"),
        (two_kinds("Model", 900), "values of column 'Model' were fitted as one"),
        (
            "Hours,Status,Reason|10,F,leak|20,F,Scheduled|30,F,wear",
            "'Scheduled' in column 'Reason' were counted as failures",
        ),
        (
            "Hours,Installed,Removed|3,2024-01-01,2024-05-01|2,2024-01-01,2024-07-01",
            "dates in column 'Installed' and column 'Removed' were not used",
        ),
        ("Serial,Hours,Status|A,50,F|A,20,F|B,10,F|B,30,F", "Column 'Serial' has several rows"),
        (
            "Rig,Hours,Status|"
            + "|".join(f"{k},{i * 90 + n},F" for n, k in enumerate("XYZ") for i in range(1, 5)),
            "'Rig' has several rows for 3 units",
        ),
        (
            "Date,Hours|" + "|".join(f"2024-01-{10 + i},{i * i + 5}" for i in range(10)),
            "rise with the dates in column 'Date'",
        ),
    ],
)
def test_an_unused_column_that_could_change_the_answer_is_named(text, warning):
    try:
        said = warned(text)
    except Ambiguous as question:
        said = question.message
    assert warning in said


@pytest.mark.parametrize(
    "text",
    [
        two_kinds("Crew", 900),
        "Serial,Hours,Status,Cost,Date|11,100,F,20,2024-01-03|14,250,F,20,2024-01-01|12,300,S,35,2024-01-02",
        "Serial,TBF (h),Status|A,10,F|A,20,F|B,10,F|B,30,S",
        "Part,Hours,Status,Remarks|AX,10,F,noisy|AX,20,F,|AX,30,S,sold",
    ],
)
def test_a_sound_table_gets_no_warning(text):
    assert warned(text) == ""


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Kilocycles|1|2", "kilocycles"),
        ("Life (1000 h)|1.5|2.5", "thousands of hours"),
        ("Millions of revolutions|1|2", "millions of revolutions"),
        ("Life (strokes)|1|2", "strokes"),
        ("Time [min]|1|2", "minutes"),
        ("age|10 days|2 days", "days"),
        ("Age,Unit|10,km|20,km", "km"),
        ("Age,Status|(months),|10,F|20,F", "months"),
    ],
)
def test_the_unit_is_named_in_the_result(text, unit):
    result = phmroi_gui.fit(Pasted(text.replace("|", "\n")), "exponential")
    assert result["unit"] == result.figure("mean").unit == unit and unit in result.verdict
    assert f"seem to be in {unit}" in " ".join(result.warnings)


def test_a_unit_is_converted(cli):
    found = by_command(cli, "unit_kilocycles.csv", "--hours-per-unit", "20")
    assert (found["unit"], found["scale"]) == ("hours", pytest.approx(20 * 299.807, rel=1e-5))
    assert not found["warnings"]


@pytest.mark.parametrize(
    "text",
    [
        "Hours\t\tStatus\tQty|10\t\tFailed\t2|2000000000\tRunning\t1",
        "Hours\tStatus\tQty|10    Failed    2|2000000000\tRunning\t1",
        "10\t\tF|10\t\tF|2000000000\tS",
    ],
)
def test_columns_lined_up_by_hand(text):
    assert lives(text) == [(10, 10), (10, 10), (2e9, inf)]


def test_empty_cells_between_tabs_stay_empty():
    assert lives("Hours\tFailures\tSuspensions|10\t2\t|20\t\t1|30\t1\t1") == [
        (10, 10),
        (10, 10),
        (20, inf),
        (30, 30),
        (30, inf),
    ]
