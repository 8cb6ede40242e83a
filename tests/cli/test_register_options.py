"""The options of phmroi plan that bring in a register."""

import json
from pathlib import Path

import pytest

import phmroi_gui as phmroi

SITE = Path(__file__).parents[1] / "data" / "plan" / "site.xml"
ASSUMED = ["--assume", "loss=0", "--assume", "Pump.planned-cost=300"]


@pytest.fixture
def sheet(tmp_path):
    path = tmp_path / "register.csv"
    path.write_text("Tag,Class,MTBF,Avg. job\nA,Pump,9000,900\nB,Pump,soon,900\n")
    return path


def test_what_is_missing_is_asked_for_with_the_flags_that_answer(cli, sheet):
    code, _, error = cli("plan", SITE, "--register", sheet, *ASSUMED)
    assert code != 0
    assert "gives no Cost of a Failure for 'A'" in error
    assert "--assume failure-cost=VALUE" in error and "--column failure-cost=HEADER" in error


def test_the_plan_tells_of_rows_left_out_and_saves_the_assets(cli, sheet, tmp_path):
    saved, page = tmp_path / "plant.xml", tmp_path / "brief.html"
    more = ["--column", "failure-cost=Avg. job", "--starters", "motor", "--json"]
    outputs = ["--save", saved, "--report", page]
    code, out, _ = cli("plan", SITE, "--register", sheet, *ASSUMED, *more, *outputs)
    assert code == 0
    assert "Line 3: in column 'MTBF'" in json.loads(out)["warnings"][0]
    assert "Left out as unreadable: 1 of 2 rows" in page.read_text(encoding="utf-8")
    project = phmroi.load(saved)
    assert (project.lrus[0].unscheduled.extra_cost, project.classes[-1].name) == (900, "Motor")


def test_an_option_that_would_do_nothing_is_refused(cli, sheet):
    code, _, error = cli("plan", SITE, "--register", sheet, "--merge-within", 48)
    assert code != 0 and "'merge-within' is for work orders" in error


def test_the_register_is_not_written_over(cli, sheet):
    code, _, error = cli("plan", SITE, "--register", sheet, "--export", sheet)
    assert code != 0 and "is being read" in error


def test_the_api_takes_the_same_options(sheet):
    result = phmroi.plan(
        SITE,
        register=sheet,
        columns={"failure_cost": "Avg. job"},
        assume={"loss": 0, "planned_cost": 300},
    )
    assert [each["name"] for each in result["assets"]] == ["A"]
    with pytest.raises(TypeError, match="regster"):
        phmroi.plan(SITE, regster=sheet)
