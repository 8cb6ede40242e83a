"""phmroi approve and phmroi review, and how the log is read."""

import json

import pytest
from pytest import approx

import phmroi_gui as phmroi
from tests.studies.review.cases import LOG, SENSOR, UNAPPROVED

PERIOD = "--from", "2027-01-01", "--to", "2027-12-31"


@pytest.fixture
def reviewed(cli, tmp_path):
    """Of a log with this text: the JSON, or else the refusal."""

    def run(text, *flags):
        (log := tmp_path / "log.csv").write_text(text, encoding="utf-8")
        code, out, err = cli("review", SENSOR, log, *PERIOD, "--json", *flags)
        return json.loads(out) if code == 0 else " ".join(err.split())

    return run


def test_the_closed_form_case(cli):
    code, out, _ = cli("review", UNAPPROVED, LOG, "--option", "Monitor", *PERIOD, "--json")
    keys = json.loads(out)
    assert (code, keys["caught"], keys["missed"], keys["false_alarms"]) == (0, 3, 6, 3)
    assert keys["expected_caught"] == approx(6.0, abs=0.3)
    assert keys["share_caught"] == approx(0.428571429, abs=0.00857)
    assert keys["avoided_cost"] == approx(30_000, abs=300)


def test_unknown_words_name_their_rows_and_are_answered_by_flags(reviewed):
    log = "Date,Asset,Outcome\n2027-02-01,U1,caught\n2027-03-01,unit,Alarm\n2027-04-01,U1,Failed\n"
    refusal = reviewed(log)
    assert "Rows 2, 4: the asset 'U1' is not known" in refusal and '--asset "U1=Unit"' in refusal
    assert "Row 3: the outcome 'Alarm' is not known" in refusal
    keys = reviewed(log, "--asset", "U1=Unit", "--outcome", "alarm=false alarm")
    assert (keys["caught"], keys["missed"], keys["false_alarms"]) == (1, 1, 1)
    keys = reviewed(log, "--asset", "U1=none", "--outcome", "Alarm=caught")
    assert keys["caught"] == 1 and "rows 2, 4 (by choice)" in keys["warnings"][-1]


def test_other_dates_and_unreadable_rows_are_asked_about_and_then_listed(reviewed):
    log = "Date,Outcome\n2027-12-31,missed\n2028-01-01,missed\nsoon,caught\n2027-01-01,missed\n"
    assert "Line 4" in reviewed(log) and "--skip-bad-rows" in reviewed(log)
    assert "Row 3: the date is outside the period" in reviewed(log, "--skip-bad-rows")
    keys = reviewed(log, "--skip-bad-rows", "--skip-outside")
    assert keys["missed"] == 2 and "Line 4" in " ".join(keys["warnings"])
    assert "row 3 (outside the period)" in keys["warnings"][-1]


def test_two_columns_that_could_have_a_role_are_asked_about(reviewed):
    log = "Raised,Closed,Asset,Outcome\n2027-02-01,2027-02-09,Unit,caught\n"
    assert "--time-column 1" in reviewed(log)
    assert reviewed(log, "--time-column", "Raised")["caught"] == 1


@pytest.mark.parametrize("text", ["", "Date,Asset,Outcome\n"])
def test_an_empty_log_is_reviewed(reviewed, text):
    assert "The log has no events" in reviewed(text)["warnings"][-1]


def test_a_period_that_has_not_ended_is_warned_of(reviewed):
    late = reviewed("", "--from", "2999-01-01", "--to", "2999-12-31")
    assert "counts 12 months still to come" in late["warnings"][0]
    past = reviewed("", "--from", "2020-01-01", "--to", "2020-12-31")
    assert past["warnings"] == late["warnings"][1:] and past["npv"] == late["npv"]


def test_a_log_past_the_limit_is_refused(reviewed):
    assert "limit of 20,000 rows" in reviewed("Date,Outcome\n" + "2027-01-01,caught\n" * 20_200)


def test_approving_keeps_a_forecast_and_never_replaces_one_unasked(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("phmroi_gui.studies.expected_faults._LIVES", 1e5)
    project = phmroi.load(UNAPPROVED)
    certain = [project.techniques[0].with_values({"evidence": None})]
    phmroi.save(project.with_values({"techniques": certain}), path := tmp_path / "plant.xml")
    flags = "--option", "Monitor", "--samples", "500", "--date", "2026-12-01"
    assert "approved on 1 December 2026" in cli("approve", path, *flags)[1]
    assert "--replace" in cli("approve", path, *flags)[2]
    assert cli("review", path, LOG, *PERIOD, "--save", path, "--take-in")[0] == 0
    saved = phmroi.load(path)
    assert saved.solution.samples == 100_000 and len(saved.review.entries) == 12
    assert saved.techniques[0].evidence == approx(14, rel=0.02)
    assert json.loads(cli("review", path, "--json")[1])["share_caught"] == approx(6 / 14, abs=0.01)
