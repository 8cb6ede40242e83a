"""Work orders as maintenance systems export them."""

import datetime
import json
from math import inf
from pathlib import Path

import pytest

import phmroi_gui
from phmroi_gui.files.tables.grid import Ambiguous, Reading
from phmroi_gui.files.tables.reader import Pasted
from phmroi_gui.files.work_orders.choices import OrderChoices
from phmroi_gui.files.work_orders.descriptions import commonest_words
from phmroi_gui.files.work_orders.reader import read_work_orders
from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from tests.files.helpers import LIFE_DATA

RECORDS = LIFE_DATA.parent / "records"
PUBLIC = Path(__file__).resolve().parents[4] / "shared" / "cases" / "public-records"
EXCAVATORS = PUBLIC / "excavator-work-orders.csv"


def pasted(text):
    """A bar stands for a line break."""
    return Pasted(text.replace("|", "\n"))


def read(text, reading=None, **choices):
    return read_work_orders(pasted(text), OrderChoices(**choices), reading)


def lives(text, **choices):
    return sorted(life[:2] for life in read(text, **choices).field.lives)


def totals(text, **choices):
    orders = read(text, **choices)
    return orders.summary(orders.field.parts, Progress())


def fitted(cli, name, *options):
    code, out, error = cli("fit", RECORDS / name, "--distribution", "weibull", "--json", *options)
    assert code == 0, error
    return json.loads(out)


def assert_weibull(result, shape, scale):
    assert result["shape"] == pytest.approx(shape, abs=0.0005)
    assert result["scale"] == pytest.approx(scale, abs=0.05)


@pytest.mark.parametrize(
    ("name", "advice", "shape", "scale"),
    [
        ("malfunction-start-end.csv", "--time-column 3 --repeats orders", 1.550, 183.4),
        ("job-duration.csv", "--time-column 2 --repeats orders", 1.548, 183.3),  # whole days
    ],
)
def test_the_time_of_a_repair_is_no_life(cli, name, advice, shape, scale):
    """Corrects release a9347e5, which fitted means of 0.7 and 17."""
    code, _, error = cli("fit", RECORDS / name)
    assert code == 2 and "looks like work orders" in error and advice in error
    assert_weibull(fitted(cli, name, *advice.split()), shape, scale)


def test_the_first_sentence_says_what_was_read(cli):
    options = "--time-column", "Malfunction Start", "--unit-column", "Equipment"
    result = fitted(cli, "malfunction-start-end.csv", *options, "--repeats", "gaps")
    assert result["verdict"].startswith(
        "20 gaps between the dates in 'Malfunction Start' for each 'Equipment', and 4 still "
        "running at the last date. Weibull"
    )
    first = next(each for each in result["assets"] if each["name"] == "P-101")
    assert first["failures"] == 5
    assert first["total_downtime"] == pytest.approx(21 + 4 + 37 + 8 + 17)


@pytest.mark.parametrize("options", [(), ("--only", "Work Type=CM"), ("--failed", "cm")])
def test_inspections_end_no_life(cli, options):
    assert_weibull(fitted(cli, "inspections-among-failures.csv", *options), 1.548, 183.3)


def test_follow_up_orders_are_warned_of_and_merged(cli):
    unmerged = fitted(cli, "follow-up-orders.csv")
    assert unmerged["shape"] < 0.6
    assert "13 of the 33 gaps are of 48 hours or less" in unmerged["warnings"][0]
    merged = fitted(cli, "follow-up-orders.csv", "--merge-within", "48")
    assert merged["shape"] == pytest.approx(1.55, abs=0.005) and merged["failures"] == 20
    assert not any("gaps are of" in each for each in merged["warnings"])


def test_lives_that_follow_each_other_are_not_orders():
    text = (
        "Unit,Start,End|A,2020-01-01,2020-03-01|A,2020-03-02,2020-07-01|"
        "B,2020-01-01,2020-02-01|B,2020-02-01,2020-09-01"
    )
    result = phmroi_gui.fit(pasted(text), "exponential")
    assert result["mean"] == pytest.approx((60 + 121 + 31 + 213) / 4)


def test_only_keeps_rows_of_lives_too():
    text = "Hours,Site|10,N|30,N|500,S"
    assert phmroi_gui.fit(pasted(text), "exponential", only={"Site": "n"})["mean"] == 20


def test_an_event_is_counted_from_its_first_order_and_adds_up_costs():
    text = (
        "Asset,Date,Cost|A,2024-01-01,100|A,2024-01-03,50|A,2024-01-04,7|A,2024-01-05,-2|"
        "B,2024-01-02,0"
    )
    jobs = read(text, merge_within=48).history.jobs
    assert [(job.asset, job.cost, job.orders) for job in jobs] == [
        ("A", 150, 2),
        ("A", 5, 2),
        ("B", 0, 1),
    ]


def test_overlapping_stops_count_once():
    text = (
        "Equipment,Malfunction Start,Malfunction End|A,2024-01-01 00:00,2024-01-01 10:00|"
        "A,2024-01-01 04:00,2024-01-01 12:00|A,2024-01-01 20:00,2024-01-01 21:00"
    )
    assert read(text, merge_within=24).history.jobs[0].downtime == pytest.approx(13)


KINDS = (
    "Tag,Date,Order type,Cost|A,2024-01-01,PM01,900|A,2024-01-06,PM03,10|A,2024-01-11,PM02,200|"
    "A,2024-01-31,PM01,0|B,2024-01-21,PM01,300|B,2024-02-10,PM03,20"
)


def test_a_site_s_own_codes_are_asked_about():
    with pytest.raises(Ambiguous, match=r"'PM01', 'PM03', 'PM02'\. Which of them are failures"):
        read(KINDS)
    with pytest.raises(InputError, match="No row has 'PM1' in column 'Order type'"):
        read(KINDS, only=(("Order type", ("PM1",)),))


def test_a_code_is_the_same_in_either_encoding():
    text = "Asset,Date,Work Type|A,2024-01-01,D\u00e9faut|A,2024-01-03,De\u0301faut"
    assert lives(text, failed=("d\u00e9faut",)) == [(2, 2)]


def test_only_a_replacement_ends_a_life_as_a_suspension():
    assert lives(KINDS, failed=("PM01",)) == [(10, inf), (20, inf), (30, 30)]
    renewed = lives(KINDS, failed=("PM01",), replaced=("PM02",))
    assert renewed == [(10, inf), (10, inf), (20, 20), (20, inf)]


def test_a_log_of_replacements_reads_as_released():
    log = (
        "Unit,Date,Why|A,2024-01-01,Broke|A,2024-01-11,Swap|A,2024-01-31,Broke|"
        "A,2024-02-05,Inspection|A,2024-02-10,Broke"
    )
    options = {"time_column": "Date", "repeats": "gaps", "failed": "Broke", "as_of": "2024-02-20"}
    result = phmroi_gui.fit(pasted(log), "exponential", **options)
    assert (result["failures"], result["suspensions"], result["mean"]) == (2, 2, 25)


def test_a_cost_of_0_is_unknown_and_an_inspection_is_no_planned_job():
    result = totals(KINDS, failed=("PM01",), planned=("PM02",))
    first, second = result["assets"]
    assert (first["name"], first["failure_cost"], first["planned_cost"]) == ("A", 900, 200)
    assert (first["total_cost"], first["mean_gap"], second["planned_cost"]) == (1110, 40, None)
    assert result.charts[0].categories == ("A", "B")


def test_the_period():
    choices = {"failed": ("PM01",), "from_date": "2024-01-02", "to_date": "2024-03-01"}
    assert lives(KINDS, **choices) == [(30, inf), (40, inf)]
    assert read(KINDS, **choices).history.watched["A"].days == 59
    late = "Asset,Date|A,2024-01-01 08:00|A,2024-01-05 20:00|A,2024-01-06 00:00"
    assert lives(late, to_date="2024-01-05") == [(4.5, 4.5)]


def test_an_asset_with_only_planned_work_was_watched():
    orders = read(KINDS + "|C,2024-01-09,PM02,5", only=(("Order type", ("PM01",)),))
    assert set(orders.history.watched) == {"A", "B", "C"}
    said = " ".join(orders.field.warnings)
    assert "Assets that never failed count as suspensions: 1 of 3." in said
    assert set(read(KINDS, only=(("Tag", ("B",)),), failed=("PM01",)).history.watched) == {"B"}


def test_an_asset_that_left_service_is_asked_about():
    day = datetime.date(2020, 1, 1)
    rows = [
        f"{asset},{day + datetime.timedelta(10 * n)}"
        for asset, orders in (("Sold", 11), ("Kept", 101))
        for n in range(orders)
    ]
    text = "|".join(["Asset,Date", *rows])
    with pytest.raises(Ambiguous, match=r"'Sold' on 10 April 2020\. Did they leave service"):
        read(text)
    assert set(lives(text, quiet_assets="retired")) == {(10, 10)}
    assert (900, inf) in lives(text, quiet_assets="running")


def test_parts_and_modes_by_words():
    text = (
        "Asset,Date,Description|A,2024-01-01,BUCKET TOOTH lost|A,2024-01-04,Boom cracked|"
        "A,2024-01-11,2 buckets' teeth|A,2024-01-31,bucket pin|A,2024-02-01,Bucketeer pinion"
    )
    jobs = read(text, part_words=("bucket",), mode_words=("tooth/teeth", "pin")).history.by_part
    assert [job.mode for job in jobs["Bucket"]] == ["Tooth", "Tooth", "Pin"]
    assert [job.mode for job in jobs["Other"]] == ["Other", "Other"]
    assert commonest_words({"Replace the hose": 3, "hoses and pump": 1}, 5) == {
        "hose": 4,
        "pump": 1,
    }


@pytest.mark.parametrize(
    "text",
    [
        "Order;Order Type;Functional Loc.;Equipment;Bas. start date;Malfunct. start;"
        "Total act.costs;Breakdown dur.|"
        "1;CM;L1;77;20.12.2023;13.01.2024;1.200,50;2,5|2;CM;L1;77;20.12.2023;23.01.2024;200,50-;0",
        "WONUM,ASSETNUM,LOCATION,WORKTYPE,STATUS,REPORTDATE,ACTFINISH,ACTTOTALCOST,Downtime (min)|"
        "1,77,L1,EM,CLOSE,2024-01-13,2024-01-14,1000,150|2,77,L1,CM,COMP,2024-01-23,2024-02-14,0,",
        "Subjects,Equipment,Request Date,Close Date,Maintenance Type,Stage,Cost,Downtime|"
        "Leak,77,2024-01-13,2024-01-14,Corrective,Repaired,1000,2:30|"
        "Noise,77,2024-01-23,,Corrective,New,,",
    ],
    ids=["SAP", "Maximo", "Odoo"],
)
def test_the_usual_columns_need_no_question(text):
    [asset] = totals(text)["assets"]
    keys = "name", "failures", "mean_gap", "total_cost", "failure_downtime"
    assert [asset[key] for key in keys] == ["77", 2, 10, 1000, 2.5]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Malfunct. start,Malfunct. end,Start of Malfunctn (Time),Malfunction end (time)", "0213"),
        ("Malfunction Start,Time,Malfunction End,Time", "0123"),
        ("AUSVN,AUSBS,AUZTV,AUZTB", "0213"),
    ],
)
@pytest.mark.parametrize("clock", ["%H:%M:%S", "%I:%M %p"])
def test_times_of_day_beside_their_dates(header, cells, clock):
    def order(day, hour, down):
        start = datetime.datetime(2024, 1, day, hour)
        ends = start, start + datetime.timedelta(hours=down)
        texts = [f"{end:{form}}" for end in ends for form in ("%Y-%m-%d", clock)]
        return ",".join(["A", *(texts[int(place)] for place in cells)])

    text = "|".join([f"Equipment,{header}", order(1, 22, 3.5), order(2, 3, 1), order(2, 16, 2)])
    jobs = read(text, merge_within=6).history.jobs
    assert [job.downtime for job in jobs] == pytest.approx([4.5, 2])
    assert 24 * (jobs[1].day - jobs[0].day) == pytest.approx(18)


def test_a_duration_beside_the_date_is_no_time_of_day():
    assert lives("Asset,Date,Duration|A,2024-01-01,2:30|A,2024-01-03,8:00") == [(2, 2)]
    with pytest.raises(Ambiguous, match="Line 4: The time of day in column 'Time': 'noon'"):
        read("Asset,Date,Time|A,2024-01-01,2:30|A,2024-01-03,8:00|A,2024-01-04,noon")


def test_day_numbers_under_a_line_of_units():
    text = "Equipment,Malfunction Start,Text,Cost|-,,,$|A,44215.25,x,1|A,44220.75,y,2|A,44230,z,3"
    assert lives(text) == [(5.5, 5.5), (9.25, 9.25)]


def test_two_columns_that_could_be_the_date_are_asked_about():
    with pytest.raises(Ambiguous, match="date of each job could be in column 'Raised' or"):
        read("Asset,Raised,Closed|A,2024-01-01,2024-01-02|A,2024-02-01,2024-02-02")


def test_bad_rows_are_refused_then_listed_and_a_total_is_neither():
    text = (
        "Asset,Date,Cost|A,2024-01-01,5|A,soon,5|,2024-01-05,5|A,2024-01-07,PM01|A,2024-01-11,5|"
        "Total,,20"
    )
    with pytest.raises(Ambiguous, match=r"Line 3: .*'soon' is not a date.* 2 other lines"):
        read(text)
    orders = read(text, Reading(skip_bad_rows=True))
    assert list(orders.skipped) == [3, 4, 5] and orders.field.lives[0].lower == 10
    assert "3 of 5 rows" in orders.field.warnings[0]


def test_reading_reports_progress_and_can_be_stopped():
    def stop_halfway(done, _):
        if done > 0.5:
            progress.cancel()

    progress = Progress(stop_halfway)
    rows = [f"P{n % 50},{datetime.date.fromordinal(730_000 + n)}" for n in range(7000)]
    with pytest.raises(Cancelled):
        read_work_orders(pasted("|".join(["Asset,Date", *rows])), progress=progress)


@pytest.mark.skipif(not EXCAVATORS.exists(), reason="needs the public records")
def test_the_excavators_orders():
    options = {"failed": "PM01", "part_words": "bucket", "quiet_assets": "retired"}
    result = phmroi_gui.fit(EXCAVATORS, "exponential", skip_bad_rows=True, **options)
    rows = [line.split(",") for line in EXCAVATORS.read_text(encoding="utf-8").splitlines()[1:]]
    recorded = sum(float(row[-1]) for row in rows if row[-1] != "PM01")
    assert result["recorded_cost"] == pytest.approx(recorded)
    assert "Line 3454" in " ".join(result["warnings"])
