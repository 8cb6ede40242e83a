"""phmroi predictions"""

import json
import re
import shlex
from functools import reduce
from operator import getitem

import pytest
from openpyxl import load_workbook

from phmroi_gui.files.resources import DOCS
from tests.predictions_samples import DATA, rows, text

COSTS = ("--planned-cost", 1000, "--failure-cost", 5000)
PAGE = (DOCS / "reference/predictions.md").read_text("utf-8")


@pytest.mark.parametrize("case", json.loads((DATA / "checks.json").read_text("utf-8")))
def test_independent_replays(cli, monkeypatch, case):
    monkeypatch.chdir(DATA)
    code, out, _ = cli(*case["args"], "--json")
    assert code == 0
    for check in case["checks"]:
        found = reduce(getitem, check["path"], json.loads(out))
        assert found == pytest.approx(check["value"], abs=check.get("tolerance", 0))


def test_the_manual_is_true(cli):
    command = re.search("```sh\nphmroi (.*)\n", PAGE)[1]
    found = json.loads(cli(*shlex.split(command), "--json")[1])
    assert found["verdict"] == " ".join(re.findall("^> (.*)", PAGE, re.MULTILINE))
    assert found["models"][1]["cost_rate"] > found["best_age_rate"]
    keys = (DOCS / "reference/json.md").read_text("utf-8")
    assert [key for key in [*found, *found["models"][0]] if f"`{key}`" not in keys] == []


def test_reports_hold_the_verdict_in_the_currency(cli, qapp, tmp_path):
    paths = [tmp_path / f"worth.{ending}" for ending in ("pdf", "html", "xlsx")]
    reports = [word for path in paths for word in ("--report", path)]
    code, out, _ = cli("predictions", DATA / "plain.csv", *COSTS, "--currency", "€", *reports)
    assert code == 0
    assert "$" not in out
    assert paths[0].read_bytes().startswith(b"%PDF")
    page = paths[1].read_text("utf-8")
    assert all(each in page for each in ("perfect foresight", "€5,000", "plain.csv"))
    assert "It is safe to pay up to €" in load_workbook(paths[2])["Summary"]["A2"].value


def test_a_report_never_replaces_the_predictions(cli, tmp_path):
    (path := tmp_path / "runs.csv").write_text(text())
    code, _, err = cli("predictions", path, *COSTS, "--report", path)
    assert (code, path.read_text()) == (2, text())
    assert "holds the predictions" in err


def test_a_question_names_the_options_that_answer_it(cli, tmp_path):
    path = tmp_path / "runs.csv"
    path.write_text(text([[*row, row[3]] for row in rows()], "unit,cycle,rul,a,b"))
    code, _, err = cli("predictions", path, *COSTS)
    assert code == 2
    assert "runs.csv" in err
    assert "--prediction-column 4 (column 'a')" in err
