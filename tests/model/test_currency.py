"""The project's currency in results."""

import dataclasses

import pytest

import phmroi_gui as phmroi
from phmroi_gui.files.result_tables import amount
from phmroi_gui.files.sheets.items import export_items, read_sheet
from phmroi_gui.files.sheets.merging import merge
from phmroi_gui.model import paths
from phmroi_gui.model.currency import currency_of, in_currency
from phmroi_gui.model.sockets import Lru
from phmroi_gui.model.units import MONEY
from phmroi_gui.model.wording import money, with_unit


def avionics(currency, name="Unit"):
    changes = {("currency",): currency, ("lrus", 0, "name"): name, ("solution", "samples"): 200}
    return paths.replace(phmroi.load("example:avionics"), changes)


@pytest.mark.parametrize(
    ("currency", "start"), [("€", "Costs €7"), ("CHF", "Costs CHF 7"), ("A$", "Costs A$7")]
)
def test_the_verdict_cards_and_charts_are_in_the_currency(currency, start):
    project = avionics(currency)
    result = in_currency(phmroi.compute(project), project)
    assert result.verdict.startswith(start)
    assert amount(result.figures[0])[0].startswith(start.removeprefix("Costs "))
    assert result.charts[0].y_label == f"Cost so far ({currency}/socket)"
    assert result["currency"] == currency


def test_a_dollar_sign_in_a_name_stays():
    assert phmroi.compute(avionics("€", "The $5 pump")).title.count("The $5 pump") == 1


def test_so_does_one_in_the_name_of_an_option_or_a_system():
    changes = {("options", 1, "name"): "$", ("noun",): "$2 mill", ("currency",): "CHF"}
    result = phmroi.decide(
        paths.replace(phmroi.load("example:wind-gearbox"), changes), samples=2000
    )
    assert "$" in [row[0] for table in result.tables for row in table.rows]
    assert "CHF/$2 mill" in [each.unit for each in result.figures]
    assert "$2 mill" in result.verdict and "CHF " in result.verdict


def test_a_currency_ends_with_its_job_and_a_result_keeps_its_own():
    unit = phmroi.compute(avionics("A$")).figures[0].unit
    assert money(5) == "$5.00"
    with currency_of(avionics("€")):
        assert (money(-1250), f"{MONEY.per('hour')}") == ("-€1,250", "€/hour")
        assert with_unit("7", unit) == "A$7/socket"


@pytest.mark.parametrize("currency", ["€", "CHF"])
def test_a_sheet_of_lrus_has_the_currency_and_is_read_back(tmp_path, currency):
    project, file = avionics(currency), tmp_path / "lrus.csv"
    export_items(tmp_path / "dollars.csv", Lru, project.lrus)
    with currency_of(project):
        export_items(file, Lru, project.lrus)
        for each in (file, tmp_path / "dollars.csv"):
            assert merge(read_sheet(each, Lru), project.lrus).items == project.lrus
    text = file.read_text("utf-8-sig")
    assert f"({currency}/socket)" in text and "$" not in text


@pytest.mark.parametrize("currency", ["", "1", "euros a year"])
def test_what_is_no_currency_is_refused(currency):
    with pytest.raises(phmroi.InputError, match="such as € or CHF"):
        dataclasses.replace(phmroi.Project(), currency=currency)
