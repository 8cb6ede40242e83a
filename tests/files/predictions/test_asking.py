"""Predictions whose headers mislead, or whose rows are laid out in another way."""

import json
from pathlib import Path

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files.tables.grid import Ambiguous
from phmroi_gui.model.errors import InputError
from tests.predictions_samples import HEADER, priced, rows, text

RECORDS = Path(__file__).parents[2] / "data" / "records"
COSTS = {"planned_cost": 1000, "failure_cost": 10_000, "lead_time": 5}
BODY = rows(predict=lambda _, rul: rul + 0.25)
RATE = 500 / (700 - 5 * 20)  # at a threshold of 25, each of five units gives up 20 cycles


def rates(result):
    return {model["name"]: round(model["cost_rate"], 3) for model in result["models"]}


def test_predictions_clipped_at_zero_pay():
    """Corrected: the threshold was 0, and the model was said to save nothing."""
    path = RECORDS / "clipped-at-zero.csv"
    chosen = phmroi.predictions(path, **COSTS)
    assert 20 <= chosen["models"][0]["threshold"] <= 40 and "saves nothing" not in chosen.verdict
    assert chosen["cost_rate"] < 0.65 * chosen["best_age_rate"]
    assert rates(phmroi.predictions(path, threshold=25, **COSTS)) == {"pred_rul": 5.714}


@pytest.mark.parametrize("options", [{}, {"rul_column": "rul"}, {"rul_column": "rul_capped"}])
def test_a_second_truth_is_no_model(options):
    """Corrected: it was priced, and won."""
    result = phmroi.predictions(RECORDS / "capped-truth.csv", **COSTS, **options)
    assert list(rates(result)) == ["y_pred"]
    assert "which is not priced as a model" in " ".join(result.notes)


@pytest.mark.parametrize(
    ("name", "copy"),
    [
        ("RUL_piecewise", lambda age, rul: min(rul, 60)),
        ("rul_norm", lambda age, rul: round(rul / (age + rul), 4)),
        ("rul_scaled", lambda age, rul: min(rul, 80) / 80),
        ("rul_class", lambda age, rul: (rul <= 30) + (rul <= 10)),
        ("pred_oracle", lambda age, rul: rul),
    ],
)
def test_the_truth_in_any_disguise_is_no_model(name, copy):
    body = [[*row, copy(row[1], row[2])] for row in BODY]
    assert rates(priced(body, f"{HEADER},{name}", threshold=25)) == {"predicted_rul": 0.833}


def test_a_lone_model_that_equals_the_truth_is_asked_about():
    with pytest.raises(Ambiguous, match="'predicted_rul' equals the true RUL"):
        priced(rows(predict=lambda _, rul: min(rul, 90)))


@pytest.mark.parametrize(
    ("name", "right"),
    [
        ("label-beside-rul.csv", {"Predicted RUL": 5.970}),
        ("residual.csv", {"predicted_RUL": 5.970}),
        ("true-false-alarm.csv", {"alarm": 5.970}),
        ("one-model-a-row.csv", {"forest": 5.970, "lstm": 17.687}),
    ],
)
def test_the_reference_files(cli, name, right):
    costs = ["--planned-cost", "1000", "--failure-cost", "10000", "--lead-time", "5"]
    code, out, error = cli("predictions", RECORDS / name, *costs, "--threshold", "40", "--json")
    assert code == 0, error
    assert rates(json.loads(out)) == right


def test_a_label_of_three_classes_is_not_the_truth():
    body = [[*row, (row[2] <= 30) + (row[2] <= 10)] for row in BODY]
    result = priced(body, "unit,cycle,RUL,pred,label", threshold=25)
    assert result["cost_rate"] == pytest.approx(RATE)


@pytest.mark.parametrize("states", [("False", "True"), ("no", "yes"), (0, 1)])
def test_alarms_need_no_threshold(states):
    result = priced(rows(predict=lambda _, rul: states[rul <= 20]), "unit,cycle,RUL,alert")
    assert result["cost_rate"] == pytest.approx(RATE)
    assert result.verdict.startswith(
        "Read 5 units named by 'unit', with the age in 'cycle', the true RUL in 'RUL' and alarms "
        "in 'alert'. "
    )
    assert "threshold" not in " ".join([result.verdict, *result.warnings])


def in_two_sets():
    other = rows((150, 90, 110, 130, 120), lambda _, rul: rul + 0.25)
    return [[name, *row] for name, body in (("FD1", BODY), ("FD2", other)) for row in body]


@pytest.mark.parametrize("units", [None, "U", ["set", "U"], "set,U"])
def test_unit_numbers_that_start_again(units):
    header = "set,U,cycle,true_rul,pred" if units else f"set,{HEADER}"
    result = priced(in_two_sets(), header, threshold=25, unit_column=units)
    assert (result["units"], result["cost_rate"]) == (10, pytest.approx(1000 / (1300 - 200)))
    assert "Read 10 units named by 'set' and " in result.verdict


def test_data_sets_and_models_in_one_table():
    body = [
        [*row[:4], row[4] + late, name]
        for name, late in (("a", 0), ("b", 10))
        for row in in_two_sets()
    ]
    result = priced(body, f"set,{HEADER},method", threshold=25)
    assert rates(result) == {"a": round(1000 / 1100, 3), "b": round(1000 / 1200, 3)}


def test_without_ages_data_sets_are_not_taken_for_models():
    body = [[name, unit, rul, p + (name == "FD2")] for name, unit, _, rul, p in in_two_sets()]
    with pytest.raises(Ambiguous, match="could name models, or data sets") as asked:
        priced(body, header := "set,unit,true_rul,pred")
    assert priced(body, header, **asked.value.ways[-1].settings)["units"] == 10


def test_bad_rows_are_offered_to_be_left_out_and_then_listed(cli, tmp_path):
    (path := tmp_path / "runs.csv").write_text(text([*BODY, ["U1", 5, 115, "oops"], ["", 5, 9, 9]]))
    command = ("predictions", path, "--planned-cost", "100", "--failure-cost", "1000")
    assert "Or add --skip-bad-rows to leave out 2 rows." in " ".join(cli(*command)[2].split())
    result = json.loads(cli(*command, "--skip-bad-rows", "--threshold", "25", "--json")[1])
    assert result["cost_rate"] == pytest.approx(RATE)
    assert "2 of 72 rows. Line 72: In column 'predicted_rul', 'oops'" in result["warnings"][0]


@pytest.mark.parametrize(("start", "name"), [(b"PAR1\x15\x04", "Parquet"), (b"ARROW1", "Feather")])
def test_column_stores_are_named(tmp_path, start, name):
    (path := tmp_path / "runs.bin").write_bytes(start + b"\0\0\xff\xfe" * 9)
    with pytest.raises(InputError, match=f"This is a {name} file.* Save it as CSV"):
        phmroi.predictions(path, **COSTS)


def test_a_model_is_one_however_its_name_is_typed():
    body = [[*row[:3], row[3] + late, name] for name, late in (("a", 0), ("b", 10)) for row in BODY]
    body[3][4] = "A"
    assert list(rates(priced(body, f"{HEADER},model", threshold=25))) == ["b", "a"]
