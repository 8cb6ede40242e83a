"""No result depends on the clock."""

import ast
import itertools
import time
from pathlib import Path

import pytest

import phmroi_gui as phmroi
from phmroi_gui.model.progress import Budget, Progress, TooMuchWork
from phmroi_gui.studies.pacing import step

PACKAGE = Path(phmroi.__file__).parent
CLOCKS = {"time", "timeit", "sched"}
CALENDARS = {"today", "now", "utcnow"}
WIND = {"source": "example:wind-gearbox", "samples": 50}


def reads_a_clock(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") in CALENDARS:
            return True
        if isinstance(node, ast.Import) and CLOCKS & {each.name for each in node.names}:
            return True
        if isinstance(node, ast.ImportFrom) and not node.level and node.module in CLOCKS:
            return True
    return False


def test_only_the_pacing_of_previews_reads_a_clock():
    files = [
        x for layer in ("model", "engines", "studies") for x in (PACKAGE / layer).rglob("*.py")
    ]
    assert [each.name for each in files if reads_a_clock(each)] == ["progress.py"]


@pytest.mark.parametrize(
    "run",
    [
        lambda _: phmroi.break_even(**WIND),
        lambda _: phmroi.compare(**WIND),
        lambda _: phmroi.optimize("example:avionics", samples=50),
        lambda folder: phmroi.report(path=folder / "brief.csv", brief=True, **WIND),
        lambda _: phmroi.analyse("example:vessel", samples=50),
    ],
    ids=["break-even", "compare", "optimize", "brief", "fault tree"],
)
def test_a_clock_that_jumps_changes_no_answer(run, tmp_path, monkeypatch):
    def answer():
        result = run(tmp_path)
        return result.to_dict(), repr(result.tables)

    steady, reads = answer(), itertools.count(20)
    for name in ("monotonic", "perf_counter", "process_time"):
        monkeypatch.setattr(time, name, lambda: 2.0 ** min(next(reads), 1000))
    assert answer() == steady


@pytest.mark.parametrize("example", ["avionics", "vessel", "buses"])
def test_every_simulator_asks_its_budget_before_it_runs(example):
    progress = step(Progress().within(Budget(1)), 0, 2, "Trying")
    with pytest.raises(TooMuchWork):
        phmroi.analyse(f"example:{example}", samples=2, progress=progress)


def test_work_grows_with_the_samples():
    few, many = Budget(), Budget()
    for budget, samples in ((few, 10), (many, 30)):
        phmroi.compute("example:avionics", samples=samples, progress=Progress().within(budget))
    assert many.spent == pytest.approx(3 * few.spent) and few.spent > 10
