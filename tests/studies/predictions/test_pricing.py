"""Which units count, what they cost, and the sentences that say so."""

import numpy as np
import pytest

from phmroi_gui import InputError
from tests.predictions_samples import LIVES, priced, rows

MANY = tuple(range(60, 460, 10))


def noisy(spread, seed=1):
    errors = np.random.default_rng(seed).normal(0, spread, 100)
    return lambda unit, rul: round(rul + errors[unit], 2)


def test_a_replay_by_hand():
    # U0 is thought 30 healthier, so it alarms at its failure. The others are replaced 25 early.
    body = rows(predict=lambda unit, rul: rul + 30 * (unit == 0))
    result = priced(body, threshold=30, lead_time=5)
    model = result["models"][0]
    assert model["cost_rate"] == pytest.approx((1000 + 4 * 100) / (700 - 4 * 25))
    assert (model["detection_probability"], model["mean_warning_time"]) == (0.8, 30)
    assert model["rmse"] == pytest.approx((10 * 900 / 70) ** 0.5)
    assert (result["run_to_failure_rate"], result["perfect_rate"]) == (1000 / 140, 100 / 140)


def test_alarms_in_a_row_ignore_a_blip():
    body = rows(predict=lambda unit, rul: 0 if rul == 80 else rul)
    rates = [priced(body, threshold=30, in_a_row=n)["cost_rate"] for n in (1, 2)]
    assert rates == pytest.approx([500 / (700 - 400), 500 / (700 - 100)])


def test_a_score_is_a_remaining_life_turned_round():
    lives = priced(rows(MANY, noisy(5)))
    scores = priced(rows(MANY, lambda *at: -noisy(5)(*at)), "unit,cycle,rul,score", score=True)
    assert scores["cost_rate"] == lives["cost_rate"]
    assert scores["models"][0]["threshold"] == -lives["models"][0]["threshold"]
    assert scores["models"][0]["rmse"] is None


def test_a_capped_truth_gives_the_same_lives():
    result = priced([[u, age, min(rul, 50), p] for u, age, rul, p in rows()])
    assert result["mean_life"] == 140
    assert any("capped at 50" in note for note in result.notes)


def test_without_ages_a_life_is_the_largest_true_rul():
    result = priced([[u, rul, p] for u, _, rul, p in rows()], "unit,true_rul,pred")
    assert result["mean_life"] == 130
    assert "no age column" in " ".join(result.warnings)
    capped = priced([[u, min(rul, 50), p] for u, _, rul, p in rows()], "unit,true_rul,pred")
    assert "no life can seem longer" in " ".join(capped.warnings)


def test_units_cut_short_or_without_predictions_are_left_out_and_counted():
    body = [row for row in rows((*LIVES, 300, 300)) if row[0] != "U5" or row[1] < 200]
    result = priced([[*row[:3], "" if row[0] == "U6" else row[3]] for row in body])
    assert [result[f"units{x}"] for x in ("", "_stopped_early", "_without_rows")] == [5, 1, 1]
    assert result["mean_life"] == 140
    assert "stops long before failure: 1 unit ('U5')" in " ".join(result.warnings)


def test_repeats_and_rows_after_failure_change_nothing():
    extra = [*rows()[:3], ["U0", 110, 0, 5], ["U0", 120, -20, 5]]
    assert priced(rows() + extra)["models"] == priced()["models"]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        (rows(LIVES[:4]), "Only 4 units can be used, and pricing needs 5"),
        ([row for row in rows() if row[2] > 40], r"every unit \(5\) stops long before its failure"),
        ([*rows(), ["U0", 10, 90, 3]], "Lines 2 and 72 give unit 'U0' different figures"),
        ([[u, 3 * age, rul, p] for u, age, rul, p in rows()], "same unit of time"),
        ([[u, age - 20, rul, p] for u, age, rul, p in rows()], "Line 2: the age is -10"),
        ([[u, age + 17e8, rul, p] for u, age, rul, p in rows()], "seem to be clock times"),
        ([row for row in rows() if row[2] == 10], "Most units have only one row"),
    ],
)
def test_refusals_give_the_reason(body, reason):
    with pytest.raises(InputError, match=reason):
        priced(body)


def test_a_mistyped_name_is_pointed_out():
    result = priced([*rows(), ["UO", 95, 5, 6]])
    assert "only one row for 1 unit ('UO')" in " ".join(result.warnings)


def test_records_of_only_the_end_of_life_and_shares_of_life_are_warned_of():
    late = priced([row for row in rows() if row[2] <= 35])
    assert "starts 79% of the way through" in " ".join(late.warnings)
    shares = [[u, rul / (age + rul), p / 200] for u, age, rul, p in rows()]
    assert "shares of a life" in " ".join(priced(shares, "unit,rul,pred").warnings)


def test_swapped_costs_are_refused():
    with pytest.raises(InputError, match="is below the Planned Cost"):
        priced(planned_cost=2000)


def test_a_good_model_surely_pays_and_gets_no_warning():
    result = priced(rows(MANY, noisy(4)))
    gap = result["best_age_rate"] - result["perfect_rate"]
    share = (result["best_age_rate"] - result["cost_rate"]) / gap
    assert f"closes {share:.0%} of the gap between the best age replacement" in result.support[0]
    assert (result["conclusive"], result.warnings) == (True, ())


def test_few_units_leave_it_open():
    result = priced(rows(predict=noisy(4)), failure_cost=5000)
    assert "seems to pay, but 5 units are too few to be sure" in result.verdict
    assert result["conclusive"] is False
    assert "no price is safe yet" in result.verdict and "Add more units" in result.verdict


def test_age_replacement_is_as_good_where_lives_are_alike():
    result = priced(rows([200, 210] * 30, noisy(40)))
    assert ". Choose replacement at age 185.3. 'predicted_rul' saves nothing." in result.verdict


def test_a_model_that_says_nothing_is_worth_nothing():
    result = priced(rows(MANY, lambda *_: 100))
    assert "is worth nothing here" in result.verdict
    assert result["models"][0]["threshold"] is None
    assert result["cost_rate"] == result["run_to_failure_rate"]


def test_an_alarm_on_every_new_unit_has_no_rate():
    result = priced([[u, age - 10, rul, p] for u, age, rul, p in rows()], threshold=999)
    assert "as soon as it is fitted" in result.verdict
    assert result["cost_rate"] is None


def test_models_are_ranked_and_a_close_second_is_named():
    body = [
        [*row, noisy(60)(int(row[0][1:]), row[2]), row[3] + 0.5] for row in rows(MANY, noisy(4))
    ]
    result = priced(body, "unit,cycle,true_rul,pred_a,pred_poor,pred_b")
    assert result["models"][-1]["name"] == "pred_poor"
    assert "cannot tell 'pred_a' from 'pred_b'" in " ".join(result.warnings)


@pytest.mark.parametrize(
    ("predict", "options", "warning", "conclusive"),
    [
        (lambda _, rul: -rul, {}, "Turn Anomaly Score (--score) on", False),
        (lambda _, rul: rul + 1, {"score": True}, "Turn Anomaly Score (--score) off", False),
        (lambda _, rul: rul, {"prediction_column": "4"}, "equals the true RUL in every row", False),
        (lambda unit, _: MANY[unit] + 3, {}, "seems to predict the age at failure", False),
        (noisy(4), {"threshold": 90}, "does better with a threshold of", None),
        (noisy(4), {"lead_time": 75}, "as long as the whole life of 2 units", None),
    ],
)
def test_what_cannot_be_meant_is_said(predict, options, warning, conclusive):
    result = priced(rows(MANY, predict), **options)
    assert warning in " ".join(result.warnings)
    assert conclusive in (None, result["conclusive"])


def test_a_threshold_on_the_edge_of_the_worst_unit_is_warned_of():
    edge = max(noisy(4)(unit, 10) for unit in range(20))
    result = priced(rows(MANY[:20], noisy(4)), threshold=edge, failure_cost=3000)
    assert result["models"][0]["detection_probability"] == 1
    assert "only just catches the worst of these units" in " ".join(result.warnings)
