"""Field data whose headers mislead. Each was once misread in silence, or refused."""

import json
import re
import zipfile
from math import inf
from pathlib import Path

import pytest

import phmroi_gui
from phmroi_gui.files.life_data.reader import read_field_data
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.tables.skipping import Unreadable
from phmroi_gui.model.errors import InputError
from tests.files.helpers import LIFE_DATA, workbook
from tests.files.life_data.test_exports import lives, read

RECORDS = LIFE_DATA.parent / "records"


def weibull(name, **options):
    result = phmroi_gui.fit(RECORDS / name, "weibull", **options)
    return pytest.approx((result["shape"], result["scale"]), rel=3e-4)


def question(name):
    with pytest.raises(Ambiguous) as asked:
        phmroi_gui.fit(RECORDS / name)
    return asked.value


def test_true_under_preventive_is_no_failure():
    assert weibull("preventive-true.csv") == (2.539, 848.0)
    assert (
        phmroi_gui.fit(RECORDS / "preventive-true.csv")
        .verdict.split(". ")[0]
        .endswith("suspensions from the ages in 'hours', with False in 'preventive' as a failure")
    )


def test_a_multiple_of_hours_is_an_age():
    assert weibull("kilohours.csv") == (2.993, 0.8233)
    assert read("Megarevs,Status|1.5,F|2,S").unit == "millions of revolutions"


def test_a_covariate_named_age_is_not_taken_unasked():
    assert "'Belt age' or column 'Survival'" in question("age-beside-survival.csv").message
    assert weibull("age-beside-survival.csv", time_column="Survival") == (2.217, 45.76)


def test_survivors_at_one_largest_value_show_the_lives_under_any_header():
    rows = "6,16.8,F|7,42.9,F|3,45,S|2,45,S|9,12.3,F|4,45,S"
    with pytest.raises(Ambiguous, match="'Driver age' or column 'Zorble'"):
        read(f"Driver age,Zorble,Status|{rows}")
    assert lives(f"Zorble,Hours,Status|{rows}")[0] == (12.3, 12.3)


def test_readings_of_one_unit_are_no_separate_lives_under_any_header():
    name = "repeats-under-computer.csv"
    assert "'computer' has several rows for 6 units" in question(name).message
    assert weibull(name, repeats="gaps") == (2.074, 130.05)
    assert phmroi_gui.fit(RECORDS / name, repeats="gaps").verdict.startswith(
        "Read 29 failures and 6 suspensions from the gaps between the readings in 'days' for each "
        "'computer', with Failed in 'event' as a failure. "
    )
    header, *rows = (RECORDS / name).read_text().split()
    with pytest.raises(Ambiguous, match="several rows for 6 units"):
        read("|".join([header, *sorted(rows, key=lambda row: int(row.split(",")[1]))]))


@pytest.mark.parametrize(
    ("name", "cell", "rows"),
    [("first-life-na.csv", "'RunningTime': 'NA'", 17), ("first-row-na.csv", "'Hours': 'n/a'", 30)],
)
def test_a_bad_first_row_is_named_and_can_be_left_out(cli, name, cell, rows):
    code, _, error = cli("fit", RECORDS / name)
    said = " ".join(error.split())
    assert code == 2 and f"Line 2: The time in column {cell}" in said
    assert "Or add --skip-bad-rows to leave out 1 row." in said
    result = json.loads(cli("fit", RECORDS / name, "--skip-bad-rows", "--json")[1])
    header, _, *others = (RECORDS / name).read_text().splitlines()
    assert result["aic"] == phmroi_gui.fit(Pasted("\n".join([header, *others])))["aic"]
    assert result["warnings"][0].startswith(f"Left out as unreadable: 1 of {rows} rows. Line 2: ")


def test_every_bad_row_is_counted_before_any_is_left_out():
    with pytest.raises(Unreadable, match=r"Line 3: .* 2 other lines cannot be read either: 5, 6"):
        read("hours,event|10,1|x,1|20,0|,1|-4,1|30,1")


def test_skipping_is_not_offered_where_no_row_would_be_left():
    with pytest.raises(InputError) as refused:
        read("hours,event|-1,1|-2,1")
    assert not isinstance(refused.value, Unreadable)


def test_empty_rows_do_not_count():
    assert lives("Hours,Status,,|10,F,,|20,S,,|" + ",,,|" * 500_000) == [(10, 10), (20, inf)]


@pytest.mark.parametrize(
    "header", ["hours cause status", "hours,cause,status", "hours\tcause\tstatus"]
)
def test_rows_lined_up_under_a_header_that_is_not(header):
    rows = "  523 worn       F| 1702 seal leak  F|   98 none       S|  340 worn       F"
    assert lives(f"{header}|{rows}") == [(98, inf), (340, 340), (523, 523), (1702, 1702)]


def test_two_columns_in_one_cell_name_the_separator():
    with pytest.raises(InputError, match=r"'523 worn' is not a number.*--separator space"):
        read("hours,event|523 worn,1|600,1|700,0")


def test_a_strict_open_xml_workbook(tmp_path):
    usual = workbook(tmp_path / "a.xlsx", Data=[["Hours", "Status"], [10, "F"], [20, "S"]])
    name = re.compile(rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006")
    with zipfile.ZipFile(usual) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as strict:
        for part in old.namelist():
            strict.writestr(part, name.sub(rb"purl.oclc.org/ooxml/\1", old.read(part)))
    assert [x[:2] for x in read_field_data(tmp_path / "b.xlsx").lives] == [(10, 10), (20, inf)]


@pytest.mark.parametrize("header", ["type", "code", "d", "outcome", "failures", "status"])
def test_codes_that_are_not_plain_are_asked_about(header):
    with pytest.raises(Ambiguous):
        read(f"time,{header}|523,1|611,0|1702,2|340,1")


def test_ones_and_zeros_under_a_header_that_does_not_say_are_asked_about():
    with pytest.raises(Ambiguous, match="'Overhauled' holds '1', '0', and could say") as asked:
        read(text := "Hours,Overhauled|10,1|20,0")
    as_status, unused = (lives(text, **way.settings) for way in asked.value.ways)
    assert (as_status, unused) == ([(10, 10), (20, inf)], [(10, 10), (20, 20)])


def test_a_code_can_be_named_as_left_censored():
    text = "time,status|523,1|611,0|1702,2"
    right = [(0, 1702), (523, 523), (611, inf)]
    assert lives(text, failed_earlier=("2",)) == right
    assert lives(text, failed=("1", "2"), failed_earlier=("2",)) == right
    assert "If one is left-censored" in read(text, failed=("1", "2")).warnings[0]
    result = phmroi_gui.fit(Pasted(text.replace("|", "\n")), "exponential", failed_earlier="2")
    assert "1 of the failures are known only to lie between" in " ".join(result.notes)


def test_a_locked_file_says_to_close_excel(monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Permission denied")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="Close it in Excel"):
        patch.setattr(Path, "open", locked)
        read_field_data(RECORDS / "kilohours.csv")


def test_a_reading_without_its_unit_is_a_bad_row():
    text = "Truck,Odometer|A,10|#REF!,20|A,35|\uff21,50"
    with pytest.raises(Unreadable, match="Line 3: The unit in column 'Truck' is '#REF!'"):
        read(text, repeats="gaps")
    field = read(text, Reading(skip_bad_rows=True), repeats="gaps")
    assert [life.lower for life in field.lives] == [10, 25, 15]
    assert "joins two gaps" in field.warnings[1]


def test_two_columns_that_could_be_the_mode_are_asked_about():
    rows = "|10,1,Wear,Noise|25,1,Dirt,Noise|31,1,Wear,Leak"
    with pytest.raises(Ambiguous, match="could be in column 'Cause' or column 'Symptom'"):
        read(f"hours,event,Cause,Symptom{rows}")
    assert read(f"hours,event,Failure mode,Cause{rows}").mode_column == "column 'Failure mode'"
