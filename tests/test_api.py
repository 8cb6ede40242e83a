"""Studies, Decide and reports in Python give what the commands give, and show in a notebook."""

import json

import openpyxl
import pytest
from lxml import html

import phmroi_gui as phmroi
from phmroi_gui.model import paths

WIND = "example:wind-gearbox"


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (
            lambda **x: phmroi.sweep(WIND, "socket-cost", [0, 5e4], **x),
            "sweep --input socket-cost --values 0,50000",
        ),
        (lambda **x: phmroi.break_even(WIND, "socket-cost", **x), "break-even --input socket-cost"),
        (
            lambda **x: phmroi.tornado(WIND, only="visit", percent=10, **x),
            "tornado --only visit --percent 10",
        ),
        (
            lambda **x: phmroi.doubt(WIND, {"socket-cost": (0, 1e4, 9e4)}, draws=10, **x),
            "doubt --range socket-cost=0:1e4:9e4 --draws 10",
        ),
        (
            lambda **x: phmroi.optimize(WIND, "maintenance-interval", **x),
            "optimize --variable maintenance-interval",
        ),
        (lambda **x: phmroi.compare(WIND, as_entered=True, **x), "compare --as-entered"),
        (lambda **x: phmroi.decide(WIND, **x), "decide"),
        (
            lambda **x: phmroi.one_life(WIND, 2, "Yearly borescope", **x),
            "life --sample 2 --option Yearly_borescope",
        ),
    ],
)
def test_a_call_gives_its_commands_json(cli, call, words):
    command, *options = (each.replace("_", " ") for each in words.split())
    code, out, err = cli(command, WIND, *options, "--samples", 250, "--json")
    assert code == 0, err
    assert call(samples=250).to_dict() == json.loads(out)


def test_a_report_is_written_and_its_verdict_returned(tmp_path):
    found = phmroi.report(WIND, tmp_path / "case.xlsx", brief=True, samples=300)
    assert found.verdict.startswith("Choose Vibration monitoring")
    assert "Summary" in openpyxl.load_workbook(tmp_path / "case.xlsx").sheetnames


def test_a_notebook_shows_the_verdict_and_tables_with_users_text_as_text():
    name = "<script>alert(1)</script>"
    project = paths.replace(phmroi.load(WIND), {("options", 2, "name"): name})
    result = phmroi.decide(project, samples=300)
    shown = html.fromstring(result._repr_html_())
    assert shown.findtext(".//p/b") == result.verdict and name in result.verdict
    assert shown.findall(".//script") == []
    assert name in [cell.text for cell in shown.iter("td")]


def test_every_exported_name_is_documented():
    from phmroi_gui.files.resources import DOCS

    page = (DOCS / "reference/python.md").read_text(encoding="utf-8")
    assert [x for x in phmroi.__all__ if f"`{x}" not in page and x != "__version__"] == []
    assert all(hasattr(phmroi, name) for name in phmroi.__all__)
