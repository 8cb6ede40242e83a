"""Tables of predictions as people save them."""

from pathlib import Path

import pytest
from openpyxl import Workbook

import phmroi_gui as phmroi
from phmroi_gui import InputError
from phmroi_gui.files import atomic
from phmroi_gui.files.tables.reader import Pasted
from tests.predictions_samples import HEADER, priced, rows, text

TURBOFAN = Path(__file__).resolve().parents[4] / "shared/cases/predictions/public-turbofan.csv"
TERMS = {"planned_cost": 100, "failure_cost": 1000, "threshold": 25}
RATE = 500 / (700 - 5 * 20)
BODY = rows(predict=lambda _, rul: rul + 0.25)


@pytest.mark.parametrize(
    "header",
    [
        "engine_id,time_in_cycles,RUL,RUL_pred",
        "unit_nr,time,y_true,y_pred",
        "Serial No,Age (h),Actual RUL (h),Predicted RUL (h)",
        "battery,cycle,rul_true,lstm",
        "id,t,target,prediction",
        "Bearing,Operating hours,Time to failure,Estimate",
        "asset,cycle,RUL,RUL_xgboost",
        "machineID,step,ground_truth,yhat",
        "name,days,remaining_useful_life,forecast",
        "unit,cycle,RUL_actual,RUL_hat",
    ],
)
def test_usual_headers_are_understood(header):
    assert priced(BODY, header, **TERMS)["cost_rate"] == pytest.approx(RATE)


def test_a_failure_age_stands_for_the_true_rul():
    body = [[u, age, age + rul if age == 10 else "", p] for u, age, rul, p in BODY]
    assert priced(body, "unit,age,failure_age,pred", **TERMS)["cost_rate"] == pytest.approx(RATE)


def test_an_index_sensors_and_bounds_are_no_models():
    body = [[n, *row, row[3] - 5, 3.5, n % 7, "FD1"] for n, row in enumerate(BODY)]
    result = priced(body, f",{HEADER},pred_lower,pred_std,sensor_2,dataset", **TERMS)
    assert [model["name"] for model in result["models"]] == ["predicted_rul"]
    assert result["cost_rate"] == pytest.approx(RATE)


@pytest.mark.parametrize(
    "saved",
    [
        text(BODY).replace(",", ";").replace(".", ","),
        text(BODY).replace(",", "\t"),
        f"Run of 3 May\n\n{text(BODY)}Total,,,\n# checked\n",
        text(BODY[:30]) + text(BODY[30:]),
        text([[*row[:3], "NaN" if row[1] == 10 else row[3]] for row in BODY[::-1]]),
    ],
)
def test_other_spellings_give_the_same_rate(saved):
    assert phmroi.predictions(Pasted(saved), **TERMS)["cost_rate"] == pytest.approx(RATE)


def test_thousands_are_told_from_decimals():
    lines = [f"{u};{age * 10:,};{rul * 10:,};{p * 10:,.1f}" for u, age, rul, p in BODY]
    german = "\n".join(["unit;hours;rul;pred", *lines]).translate(str.maketrans(",.", ".,"))
    result = phmroi.predictions(Pasted(german), **TERMS | {"threshold": 250})
    assert result["cost_rate"] == pytest.approx(RATE / 10)


def test_a_workbook_gives_its_only_sheet_of_predictions(tmp_path):
    book = Workbook()
    book.active.append(["Made by", "the lab"])
    sheet = book.create_sheet("Runs")
    for row in [HEADER.split(","), *([int(u[1:]), *rest] for u, *rest in BODY)]:
        sheet.append(row)
    book.save(tmp_path / "runs.xlsx")
    assert phmroi.predictions(tmp_path / "runs.xlsx", **TERMS)["cost_rate"] == pytest.approx(RATE)


def test_unnamed_models_are_asked_about_and_can_be_chosen():
    body, header = [[*row, row[3] + 10] for row in BODY], "unit,cycle,rul,lstm,forest"
    with pytest.raises(InputError, match=r"any of column 'lstm', column 'forest'.*prediction_col"):
        priced(body, header)
    found = priced(body, header, prediction_column=["lstm", "5"], **TERMS)["models"]
    assert {x["name"]: x["mean_warning_time"] for x in found} == {"lstm": 20, "forest": 10}


@pytest.mark.parametrize(
    ("body", "header", "reason"),
    [
        ([row[1:] for row in BODY], "cycle,true_rul,pred", "No column names the unit"),
        ([[u, a, p] for u, a, _, p in BODY], "unit,cycle,pred", "No column holds the true RUL"),
        ([row[:3] for row in BODY], "unit,cycle,true_rul", "No column holds predictions"),
        ([*BODY, ["U1", 5, 115, "1O4"]], HEADER, "Line 72: In column 'predicted_rul', '1O4'"),
        ([*BODY, ["U1", 5, 115, "inf"]], HEADER, "Line 72: .* is too large"),
        ([*BODY, ["", 5, 115, 104]], HEADER, "Line 72: It names no unit"),
        ([*BODY, ["U1", 5, 115, 104, 5]], HEADER, "Line 72: It has 5 cells"),
        (BODY, "unit,hours,rul (days),pred", "different units of time: hours and days"),
    ],
)
def test_bad_tables_are_refused_with_the_place(body, header, reason):
    with pytest.raises(InputError, match=reason):
        priced(body, header)


def test_a_file_may_be_five_times_the_usual_size_and_no_more(tmp_path, monkeypatch):
    (path := tmp_path / "runs.csv").write_bytes(text(BODY).encode())
    monkeypatch.setattr(atomic, "MAX_FILE_BYTES", len(text(BODY)) // 4)
    assert phmroi.predictions(path, **TERMS)["cost_rate"] == pytest.approx(RATE)
    monkeypatch.setattr(atomic, "MAX_FILE_BYTES", len(text(BODY)) // 6)
    with pytest.raises(InputError, match="larger than the limit of 100 MB"):
        phmroi.predictions(path, **TERMS)
    with pytest.raises(InputError, match="no such file"):
        phmroi.predictions(tmp_path / "other.csv", **TERMS)


def test_more_than_a_million_rows_are_refused():
    with pytest.raises(InputError, match="limit of 1,000,000 rows"):
        phmroi.predictions(Pasted(HEADER + "\n1,1,1,1" * 1_000_200), **TERMS)


@pytest.mark.skipif(not TURBOFAN.exists(), reason="the public file is not here")
def test_real_predictions_open_untouched():
    result = phmroi.predictions(TURBOFAN, planned_cost=1000, failure_cost=5000, lead_time=10)
    assert (result["units"], [x["name"] for x in result["models"]]) == (20, ["pred_rul"])
    assert "no age column" in result.warnings[0]
