"""Field data as they come."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phmroi_gui.files.life_data.choices import Choices
from phmroi_gui.files.life_data.reader import read_field_data
from phmroi_gui.files.sheets.items import read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.tables.write import delimited
from phmroi_gui.model.errors import InputError
from phmroi_gui.model.sockets import Lru
from tests.files.helpers import workbook, written

RECORDS = [(120.5, 1, 0), (1340, 2, 0), (2000, 0, 3), (2750.25, 1, 0)]
UNITS = [(1340, True), (120.5, True), *[(2000, False)] * 3, (2750.25, True), (1340, True)]


def read_life_data(*arguments, **named):
    return read_field_data(*arguments, **named).data()


def read(text, **choices):
    return read_life_data(Pasted(text), Choices(**choices))


def records(data):
    return list(zip(data.times, data.failed, data.suspended, strict=True))


STATUSES = [
    ("event", "1", "0"),
    ("censored", "0", "1"),
    ("Censored?", "FALSE", "TRUE"),
    ("Failed", "yes", "no"),
    ("status", "F", "S"),
    ("State", "Failed", "Still running"),
    ("Category", "failure", "right-censored"),
    ("censored", "F", "T"),
    ("event", "1.0", "0.0"),
    ("status (1=suspended)", "0", "1"),
    ("isFailed", "Y", "N"),
    ("Result", "failed", "not failed"),
    ("censored", "F", "S"),
    ("Zensiert", "FALSCH", "WAHR"),
    ("In service", "no", "yes"),
]
SPELLINGS = [
    lambda x: f"{x:g}",
    lambda x: f"{x:g}".replace(".", ","),
    lambda x: f"{x:,}",
    lambda x: f"{x:,}".translate(str.maketrans(",.", ".,")),
    lambda x: f"{x:,}".replace(",", "\u00a0").replace(".", ","),
    lambda x: f"{x:E}",
]


@settings(max_examples=300)
@given(
    status=st.sampled_from(STATUSES),
    spell=st.sampled_from(SPELLINGS),
    time=st.sampled_from(["time", "Operating Hours", "Time to failure (h)", "TSN", "value"]),
    order=st.permutations(range(4)),
    extras=st.sets(st.sampled_from([2, 3])),
    separator=st.sampled_from(",;\t"),
    title=st.sampled_from(["", "Pump failures, site A\n\n", "# exported 2024\n", "Units:{}7\n"]),
    footer=st.sampled_from(["", "\nEnd of report\n", "# checked\n"]),
)
def test_any_layout_gives_the_same_data(
    status, spell, time, order, extras, separator, title, footer
):
    rows = [[time, status[0], "Serial number", "Remarks"]]
    for index, (age, failed) in enumerate(UNITS):
        rows.append([spell(age), status[2 - failed], str(9001 + 7 * index), "seal, worn"])
    rows = [[row[column] for column in order if column in {0, 1, *extras}] for row in rows]
    text = title.format(separator) + delimited(rows, separator) + footer
    assert records(read(text)) == RECORDS


@pytest.mark.parametrize(
    "text",
    [
        "Qty,Hours,Status\n1,120.5,F\n2,1340,F\n3,2000,S\n1,2750.25,F\n0,9,F\nTotal,6210.75,",
        "Number in State\tState F or S\tState End Time\n1\tF\t120.5\n2\tF\t1340\n3\tS\t2000\n"
        "1\tF\t2750.25",
        "120.5 F 1\n1340 F 2\n2000 S 3\n2750.25 F 1",
        "1,120.5\n1,1340\n1,1340\n0,2000\n0,2000\n0,2000\n1,2750.25",
        "hours,failures,suspensions\n120.5,1,0\n1340,2,\n2000,0,3\n2750.25,1,0",
        "Failures;Suspensions\n120,5;2000\n1340;2000\n1340;2000\n2750,25;",
        "120.5\n1340\n1340\n2000+\n2000 +\n>2000\n2750.25",
        "time,n,failed\n120:30,1,x\n1340:00,2,x\n2000:00,3,\n2750:15,1,x",
        "time,count,event\n(h),,\n120.5 h,1,1\n1340 h,2,1\ntime,count,event\n"
        "2000 h,3,0\n2750.25 h,1,1",
        "Operating hours   Unit state   Qty\n120.5   failed   1\n1340   failed   2\n"
        "2000   still running   3\n2750.25   failed   1",
        "# time event qty\n120.5 1 1\n1340 1 2\n#1400 1 1\n2000 0 3\n2750.25 1 1",
        ",time,event,qty\n0,120.5,1,1\n1,1340,1,2\n2,2000,0,3\n3,2750.25,1,1",
        "Service hours,Failures,Suspensions\n120.5,1,0\n1340,2,0\n2000,0,3\n2750.25,1,0",
        "Hours in service,Failure code,Operating,Total Qty\n120.5,7,0,1\n1340,12,0,2\n2000,,1,3\n"
        "2750.25,7,0,1",
        "120.5, 1340, 1340, 2000+, 2000+, 2000+, 2750.25",
    ],
)
def test_other_layouts(text):
    assert records(read(text)) == RECORDS


@pytest.mark.parametrize(
    "text",
    [
        "time,status\n1,F\n2,F\n3,F\n4,F\n5,F\n" + "6,S\n" * 100,
        "1,F,1\n2,F,1\n3,F,1\n4,F,1\n5,F,1\n6,S,100",
        "1,1,1\n2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,0,100",
        "1,1\n2,1\n3,1\n4,1\n5,1\n" + "6,0\n" * 100,
        "time,event,count\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n5,1,1\n6,0,100",
    ],
    ids=lambda text: text[:12],
)
def test_small_whole_times_are_not_row_numbers(text):
    assert records(read(text)) == [*((time, 1, 0) for time in range(1, 6)), (6, 0, 100)]


def test_a_count_of_failures_is_a_quantity():
    assert records(read("Hours,Number failed\n100,2\n200,3")) == [(100, 2, 0), (200, 3, 0)]


def test_event_and_censored_are_opposites_and_can_be_flipped():
    rows = "\n1,1\n2,1\n3,0"
    assert read("t,event" + rows).counts == "2 failures and 1 suspension"
    assert read("t,censored" + rows).counts == "1 failure and 2 suspensions"
    assert read("t,censored" + rows, flip=True).counts == "2 failures and 1 suspension"
    assert "with 0 in 'censored' as a failure" in read("t,censored" + rows).read


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("hours\n10\n25", "no status column"),
        ("hours,status\n10,1\n25,0", "Nothing says what the codes in column 'status' mean"),
        ("hours,event\n10,1\n25,1\nTotal,35", "line 4 ('Total 35')"),
        ("hours\n10\n25\n31\n44\n110", "Line 6 was counted, but its time is the sum"),
        ("unit,hours,event\nA,10,1\n#B,25,1", "Line 3 starts like a comment"),
        ("hours,lot,event\n10,1,1\n25,1,1\n40,30,0", "If column 'lot' is a quantity"),
        ('hours,event\n"1,200",1\n950,1', "read as a thousands separator"),
    ],
)
def test_doubtful_readings_are_warned_of(text, warning):
    assert warning in " ".join(read(text).warnings)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,event\n1,1\nabc,1\n3,1", "Line 3: The time in column 'time': 'abc' is not a number"),
        ("time,event\n1,1\n2,1\n,1", "Line 4: The time in column 'time' is empty"),
        ("time,event\n100,1\n200,0\n300", "Line 4: The status in column 'event' is empty"),
        ("100,1\n200,0\n300", "Line 3: The status in column 2 is empty"),
        ("hours\n100\n200\nn/a", "Line 4: The time in column 'hours': 'n/a'"),
        ("hours,reason\n1,failed\n5,scheduled\n9,scheduled", "Line 3: .* is 'scheduled'"),
        ("time,event\n-1,1\n2,1", "Line 2: The time is '-1'"),
        ("time,status\n1,F\n2,?\n3,S", "Line 3: The status in column 'status' is '\\?'"),
        ("time,status\n5,1\n7,2\n9,2", "Line 3: The status in column 'status' is '2'"),
        ("time,status\n1,\n2,", "Line 2: The status in column 'status' is empty"),
        ("time,qty\n1,1.5\n2,1", "Line 2: The quantity is '1.5'"),
        ("12O,F\n150,F\n170,S", "Line 1: The time in column 1: '12O'"),
        ("100\n150\n17O", "Line 3: The time in column 1: '17O'"),
        ("time,event\n950,1\n1,200,1\n800,0", "Line 3: It has 3 cells"),
        ("950,1\n1,200,1\n800,0\n700,1", "Line 2: "),
        ("age\n10 h\n2 days", "mix the units"),
        ("date,event\n2024-01-02,1\n2024-02-03,0", "No column holds times|not a number"),
    ],
)
def test_no_bad_row_is_passed_over(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_columns_that_could_each_be_meant_are_asked_about():
    text = "hours,cycles,repair time,event\n10,3,1,1\n25,9,2,1"
    with pytest.raises(Ambiguous, match="time could be in column 'hours' or column 'cycles'\\."):
        read(text)
    assert list(read(text, time_column="CYCLES").times) == [3, 9]
    assert list(read(text, time_column="1").times) == [10, 25]
    with pytest.raises(InputError, match="Did you mean 'hours'"):
        read(text, time_column="hour")


def test_a_column_called_number_is_no_quantity_without_asking():
    text = "Number,hours,event\n4,10,1\n1,25,1\n3,31,0\n2,40,1"
    with pytest.raises(Ambiguous, match="quantity could be in column 'Number', or in none"):
        read(text)
    assert read(text, quantity_column="none").failures == 3
    assert read(text, quantity_column="Number").failures == 7


def test_the_sheet_with_the_data_is_found_or_asked_for(tmp_path):
    data = [["Pumps"], [], ["Hours", "Failed"], *UNITS]
    path = workbook(tmp_path / "a.xlsx", About=[["Read me"]], Pumps=data)
    assert records(read_life_data(path)) == RECORDS
    workbook(path, Fans=[["Hours"], [5], ["oops"], [7]], Pumps=data)
    with pytest.raises(Ambiguous, match="'Fans', 'Pumps'"):
        read_life_data(path)
    assert records(read_life_data(path, reading=Reading(sheet="pumps"))) == RECORDS


def test_a_formula_without_a_value_matters_only_where_it_is_used(tmp_path):
    rows = [["Hours", "Failed", "Check"], *([*unit, "=A1"] for unit in UNITS)]
    assert records(read_life_data(workbook(tmp_path / "a.xlsx", Data=rows))) == RECORDS
    with pytest.raises(InputError, match=r"Row 9: .*formula '=5\*2' has no saved value"):
        read_life_data(workbook(tmp_path / "a.xlsx", Data=[*rows, ["=5*2", True]]))


def test_unicode_text_from_a_german_excel(tmp_path):
    text = "Gerät\tStunden\tZustand\r\nA\t1.340,5\tAusfall\r\nB\t2.000\tintakt\r\n"
    for encoding in ("utf-16", "cp1252"):
        data = read_life_data(written(tmp_path, text.encode(encoding)))
        assert records(data) == [(1340.5, 1, 0), (2000, 0, 1)]


PIECES = [*',,;;\t \n\n\n"#+.-:', "0", "1", "1", "25", "1,234", "1e999", "inf", "F", "S", "x", "²"]
PIECES += ["time", "event", "qty", "censored", "Total", "sep=", "name", "approach", "precursor"]
PIECES += ["time-to-failure", "weibull(", ")", "%", "failures", "suspensions", "h", "'", "="]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_junk_gives_data_or_a_message(text):
    with contextlib.suppress(InputError):
        assert all(read(text).times >= 0)
    with contextlib.suppress(InputError):
        assert all(isinstance(lru, Lru) for lru in merge(read_sheet(Pasted(text), Lru)).items)
