import json
from pathlib import Path

import openpyxl
import pytest

import phmroi_gui as phmroi
from phmroi_gui.cli.main import main

DATA = Path(__file__).parents[1] / "data" / "plan"
CHECKS = json.loads((DATA / "checks.json").read_text())
QUICK = ["plan", str(DATA / "plant.xml"), "--samples", "200"]


@pytest.mark.parametrize("case", CHECKS, ids=lambda case: " ".join(case["args"][1:4]))
def test_the_answers_of_an_independent_planner(case, capfd, monkeypatch):
    monkeypatch.chdir(DATA)
    assert main([*case["args"], "--json"]) == 0
    answer = json.loads(capfd.readouterr().out)
    (check,) = case["checks"]
    assert answer["npv"] == pytest.approx(check["value"], abs=check["tolerance"])
    budgets = map(float, case["args"][-1].split(","))
    assert all(spent <= most for spent, most in zip(answer["spend"], budgets, strict=True))
    assert {"name", "techniques", "interval", "start_year", "npv"} <= set(answer["assets"][0])
    assert set(answer["frontier"][0]) == {"budget", "npv"} and answer["chance_of_gain"] > 0.9


def test_the_workbook_opens_on_the_buying_list_and_the_brief_is_written(tmp_path, capsys):
    book, page = tmp_path / "plan.xlsx", tmp_path / "plan.html"
    assert main([*QUICK, "--budget", "20000", "--export", str(book), "--report", str(page)]) == 0
    verdict = capsys.readouterr().out.splitlines()[1]
    workbook = openpyxl.load_workbook(book)
    assert workbook.active.title == "The buying list" and "Assets left out" in workbook.sheetnames
    rows = list(workbook.active.values)
    assert rows[0][0] == verdict and rows[3][:4] == ("Asset", "Class", "Start year", "What to do")
    assert rows[4][3:5] == ("Set up Monthly route", 6000) and rows[5][0] == "P-107"
    assert workbook.active.auto_filter.ref.startswith("A4:")
    text = page.read_text(encoding="utf-8")
    assert "The buying list" in text and "NPV against budget" in text and "What it rests on" in text


def test_a_saved_plan_has_its_budgets_and_is_an_option(tmp_path, capsys):
    saved = str(tmp_path / "kept.xml")
    assert main([*QUICK, "--budget", "2e4", "--save", saved, "--json"]) == 0
    first = json.loads(capsys.readouterr().out)
    assert main(["plan", saved, "--save", saved, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == first
    assert [each.name for each in phmroi.load(saved).options] == ["Today", "The plan"]
    assert main(["plan", saved, "--budget", "none", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["npv"] > first["npv"]


@pytest.mark.parametrize(
    ("budget", "words"),
    [
        ("150,000", "For one, write 150000"),
        ("1,2,3,4,5,6", "Give at most 5"),
        ("-5", "must be at least 0"),
        ("lots", "--budget: "),
        ("", "--budget has no amount"),
    ],
)
def test_a_bad_budget_is_refused(budget, words, capsys):
    assert main([*QUICK, f"--budget={budget}"]) == 2
    assert words in capsys.readouterr().err


def test_a_plant_where_nothing_pays_has_a_brief_too(tmp_path):
    brief = phmroi.report(
        DATA / "plant.xml", tmp_path / "brief.xlsx", "plan", brief=True, samples=200, lrus="F-102"
    )
    assert brief.verdict.startswith("Buy nothing.")
